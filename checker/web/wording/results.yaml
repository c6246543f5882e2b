# The result in an owner's words. The advice on each rule stands beside that rule.
verdicts:
  compliant:
    title: Votre maison satisfait aux règles vérifiées
    text: "D'après vos réponses, rien n'est à corriger. Aucune maison n'est pour autant sans risque."
  non_compliant:
    title: Votre maison a des points faibles
    text: D'après vos réponses, au moins une règle n'est pas satisfaite.
  incomplete:
    title: Il manque des réponses pour conclure
    text: Aucun défaut n'est établi, mais ce que l'on ignore ne compte jamais comme conforme.
  study_required:
    title: Un spécialiste doit regarder votre cas
    text: Aucun défaut n'est établi, mais votre situation sort de ce que cette méthode sait juger.

unmapped: "La chaleur que recevrait la maison reste inconnue : une carte des bois, des haies ou des bâtiments n'a pas répondu."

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
# `named` offers species in place of the types; each gives the shape its name.
palette:
  - label: Haie
    look: hedge
    id: haie
    shape: line
    size: 12
    types: {cypress_hedge: Haie}
    named:
      - {label: Haie de cyprès, type: cypress_hedge, species: cyprès}
      - {label: Haie de thuyas, type: cypress_hedge, species: thuya}
      - {label: Haie de bambous, type: cypress_hedge, species: bambou}
      - {label: Autre haie, name: Haie, type: cypress_hedge}
  - label: Arbre
    look: tree
    id: arbre
    shape: point
    types: {shrub_clump: Arbustes}
    named:
      - {label: Pin, type: pine_oak, species: pin}
      - {label: Cyprès, type: cypress_hedge, species: cyprès}
      - {label: Autre arbre, name: Arbre, type: pine_oak}
      - {label: Arbustes, type: shrub_clump}
  - label: Bois
    look: forest
    id: forêt
    shape: polygon
    size: 60
    types: {pine_oak: Pins et chênes, pine_plantation: Pinède, holm_oak: Chênes verts, maquis: Maquis, garrigue: Garrigue}
  - {label: Herbes hautes, look: grass, id: herbes, shape: polygon, size: 9, types: {tall_grass: Herbes hautes}}
  - {label: Clôture qui brûle, look: fence, id: clôture, shape: line, size: 12, types: {fence: "Palissade, brande ou canisse"}}
  - {label: Abri, look: shed, id: abri, shape: point, types: {wood_shed: Abri en bois, plastic_shed: Abri en plastique, steel_shed: Abri en métal}}
  - {label: Autre bâtiment, look: neighbour, id: bâtiment voisin, shape: polygon, size: 15, types: {building: Maison voisine ou grange}}
  - {label: Voiture, look: car, id: voiture, shape: point, types: {car: Voiture}}

# Patterns in sentences written for an assessor, and what an owner reads instead, tried in order.
# The dossier keeps the figures.
jargon:
  'Bâtiment BATIMENT\d+': Contour de la maison
  ' ; indiquez votre parcelle, et le plan en tiendra compte': ""
  'leurs fentes et leurs jours ne doivent pas totaliser plus de [\d,]+ mm²': "fermés, ils ne doivent pas laisser passer le jour"
  'donnerait moins de [\d,]+ kW/m²': chaufferait très peu la maison
  ', [\d,]+ kW/m²,': ","
  '[\d,]+ (?:kW/m²|mm²)': la limite de la méthode
