# The result in an owner's words. No figure is written here: {name} is a parameter of the rules.
verdicts:
  compliant:
    title: Votre maison satisfait aux règles vérifiées
    text: "D'après vos réponses, rien n'est à corriger. Aucune maison n'est pour autant sans risque : gardez les gestes ci-dessous."
  non_compliant:
    title: Votre maison a des points faibles
    text: D'après vos réponses, au moins une règle n'est pas satisfaite. Voici par quoi commencer.
  incomplete:
    title: Il manque des réponses pour conclure
    text: Aucun défaut n'est établi, mais ce que l'on ignore ne compte jamais comme conforme.
  study_required:
    title: Un spécialiste doit regarder votre cas
    text: Aucun défaut n'est établi, mais votre situation sort de ce que cette méthode sait juger.

approaches:
  simplified: La maison est jugée d'après la chaleur que lui enverrait ce que vous avez dessiné.
  descriptive: La maison est jugée sur des règles fixes, les mêmes quel que soit le jardin.
  optimal: La maison est jugée d'après l'étude d'un organisme compétent.

# From the coolest up. A band ends at the parameter that `below` names.
heat:
  - {level: none, label: Rien en vue}
  - {level: low, label: Chaleur faible, below: glazing_flux_limit_kw_m2}
  - {level: high, label: Chaleur forte, below: short_flux_limit_kw_m2}
  - {level: severe, label: Chaleur extrême}
  - {level: flames, label: Dans les flammes}

# What can be put on the plan. `shape` and `size` (m) are only the first sketch.
palette:
  - {label: Haie, look: hedge, id: haie, shape: line, size: 12, types: {cypress_hedge: Haie}}
  - {label: Arbre ou arbustes, look: tree, id: arbre, shape: point, types: {shrub_clump: Arbre ou arbustes}}
  - label: Lisière de forêt
    look: forest
    id: forêt
    shape: polygon
    size: 60
    types: {pine_oak: Pins et chênes, pine_plantation: Pinède, holm_oak: Chênes verts, maquis: Maquis, garrigue: Garrigue}
  - {label: Herbes hautes, look: grass, id: herbes, shape: polygon, size: 9, types: {tall_grass: Herbes hautes}}
  - {label: Abri, look: shed, id: abri, shape: point, types: {wood_shed: Abri en bois, plastic_shed: Abri en plastique, steel_shed: Abri en métal}}
  - {label: Voiture, look: car, id: voiture, shape: point, types: {car: Voiture}}

# Why a rule matters and, where its own remedy is technical, what to do.
# A rule that is not listed, or that a pack changes, speaks for itself.
advice:
  zoning.red-zone: {why: Le danger y est trop grand pour construire.}
  defendability.access-width: &truck {why: "Si le camion ne passe pas, les pompiers ne peuvent pas défendre la maison."}
  defendability.access-slope: *truck
  defendability.access-radius: *truck
  defendability.access-clearance: *truck
  defendability.access-load: {<<: *truck, do: Faire renforcer le chemin et ses ponts pour un camion de pompiers.}
  defendability.turning-area: {why: Les pompiers ne s'engagent pas là d'où ils ne peuvent pas repartir vite.}
  defendability.gate: {why: Le courant est souvent coupé pendant un incendie.}
  defendability.water: {why: Un camion vide sa cuve en quelques minutes.}
  defendability.clearing-depth: {why: "Privé de broussailles, le feu faiblit avant d'atteindre la maison."}
  approach.regulatory-opening: {why: "Sans cet accord, le calcul de la chaleur n'a pas de valeur.", do: "Demander l'accord de la mairie, ou juger la maison sur des règles fixes."}
  approach.wind: &gases {why: "Avec ce vent, ce relief ou cette hauteur, l'air brûlant peut atteindre la maison, ce que le calcul ignore.", do: "Consulter un bureau d'études en sécurité incendie, ou juger la maison sur des règles fixes."}
  approach.slope: *gases
  approach.relief: *gases
  approach.floors: *gases
  approach.source-slope: *gases
  approach.source-type: {why: La méthode ne sait pas comment cela brûle., do: "L'enlever, ou le faire étudier par un spécialiste."}
  approach.ornamental-height: {why: La méthode ne couvre pas une plante de jardin aussi haute., do: "Tailler plus bas, ou faire étudier cette plante par un spécialiste."}
  envelope.opening: {why: "Si une ouverture cède, le feu entre.", do: "Poser un volet ou une menuiserie certifiés contre le feu (classement {opening_resistance})."}
  envelope.wall-screen: &layer {why: Un isolant peut prendre feu à l'intérieur de la paroi., do: Faire protéger l'isolant par une couche certifiée contre le feu.}
  envelope.roof-screen: *layer
  exposure.masonry: &long {why: "La chaleur est trop forte pour durer aussi longtemps que brûle un abri ou une voiture.", do: "Éloigner ce qui chauffe le plus la maison, ou ce qui brûle longtemps (abris, voitures)."}
  exposure.mineral-roof: *long
  exposure.wood-closure: *long
  exposure.light-construction: {why: La chaleur reçue peut l'enflammer ou le faire céder., do: "Éloigner, tailler ou enlever ce qui peut brûler en face."}
  exposure.external-insulation: {why: La méthode ne sait pas juger un isolant posé côté feu.}
  exposure.equipment: {why: "Le plastique fond, puis brûle contre le mur.", do: Éloigner ou enlever ce qui peut brûler en face de l'appareil.}
  exposure.glazing: {why: "La chaleur brise une vitre nue, et le feu entre.", do: "Poser des volets pleins en bois de plus de {timber_thickness_mm} mm, sans fente, ou éloigner ce qui peut brûler en face."}
  exposure.light-closure: {why: "Le PVC, l'aluminium et le bois mince cèdent sous cette chaleur.", do: "Poser un volet ou une porte en bois de plus de {timber_thickness_mm} mm, ou éloigner ce qui peut brûler en face."}
  exposure.other-closure: {why: La méthode ne connaît pas la tenue de ce matériau., do: "Faire étudier ce volet ou cette porte, ou éloigner ce qui peut brûler en face."}
  exposure.shelter: &room {why: Il ferait trop chaud derrière cette paroi pour y rester., do: "Prévoir de s'abriter dans une pièce qui ne donne pas sur le feu, ou éloigner ce qui peut brûler."}
  exposure.shelter-other: *room
  particular.pipe: {why: Un tuyau qui fond ouvre un passage dans le mur.}
  particular.pipe-seal: {why: Les braises passent autour du tuyau.}
  particular.gutter-canopy: &wick {why: "En brûlant, cela porte le feu au toit ou au mur.", do: "Le remplacer par du métal, de la maçonnerie ou un produit certifié peu combustible."}
  particular.duct-attachment: *wick
  particular.climber: {why: "En brûlant, elle fait éclater la vitre."}
  particular.junction: {why: Les braises s'y logent et y couvent., do: L'habiller de maçonnerie ou de métal.}
  particular.genoise: {why: Les creux des tuiles mènent les braises à la charpente.}
  embers.vent-mesh: {why: Une seule braise aspirée peut mettre le feu à l'intérieur.}
  embers.chimney-damper: {why: Les braises et la fumée descendent par le conduit.}
  embers.mineral-strip: {why: L'herbe sèche amène les flammes jusqu'au mur.}
  embers.pool-deck: {why: Une terrasse en feu brûle longtemps.}
  embers.flush-shutter: {why: Les braises s'entassent sur le rebord et enflamment le volet., do: "Reposer le volet au ras du mur, sans rebord devant lui."}
  embers.recess: {why: Les braises s'y entassent comme les feuilles., do: "Couvrir ce recoin de métal ou de maçonnerie, ou l'incliner de {recess_slope_min_deg}° au moins."}
  embers.equipment-cage: {why: Les braises entrent dans l'appareil et l'enflamment.}
  toxicity.house: {why: "Si l'air entre trop vite, la fumée rend la maison irrespirable.", do: "Faire boucher les fuites d'air, puis refaire le test d'étanchéité."}
  toxicity.limit: {why: "Hors d'une maison individuelle, l'étanchéité à la fumée s'étudie au cas par cas.", do: Faire fixer par un spécialiste l'étanchéité à l'air nécessaire.}
  operation.movable-fuel: {do: "Ranger ce qui brûle à plus de {fuel_distance_m} m de la maison, ou dans un local fermé à plus de {fuel_room_distance_m} m.", why: "Une braise suffit à l'allumer, tout près des murs."}
