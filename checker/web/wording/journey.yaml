# How the questions are laid out. A question goes by its path, without the id of its item and with
# an element's kind for `elements`: `window.shutter`, `sources.height_m`. `vent` asks if there is any.

# Put after the plan, one to a screen, before the first actions. Each is seen from the garden.
first:
  bois: zoning.distance_to_forest_m
  broussailles: defendability.clearing.depth_m
  volets: window.shutter
  grilles: vent
  pied-des-murs: wall_base.mineral_strip_m
  dehors: stored_fuels
  rangement: stored_fuels.distance_m

# The first screen that takes a question shows it. One that none takes goes under its own title.
screens:
  mairie:
    step: mairie
    title: La réponse de la mairie
    takes:
      - zoning.document
      - zoning.zone
      - zoning.performance_approach_allowed
      - site.mean_wind_kmh
      - defendability.access.inner_radius_m
      - defendability.access.load_kn
      - defendability.water.flow_m3h
      - defendability.water.duration_h
  batiment: {step: lieu, title: Votre maison, takes: [project.*, building.use, building.upper_floors, building.height_m, building.footprint, building.sheltered_room, assessment.date]}
  terrain: {step: lieu, title: Le terrain, takes: [zoning.distance_to_forest_m, zoning.clearing_zone, site.max_slope_deg, site.ridge_or_valley, site.neighbours*, site.parcel*, site.outbuildings]}
  methode: {step: lieu, title: La façon de juger, takes: [assessment.approach, assessment.strategy]}
  voisins: {step: jardin, title: Les bâtiments voisins, takes: [sources.store]}
  vegetation: {step: jardin, title: Ce qui peut brûler autour, takes: [sources, sources.*]}
  debroussaillement: {step: jardin, title: Le débroussaillement, takes: [defendability.clearing.*]}
  objets: {step: jardin, title: Ce que vous rangez dehors, takes: [stored_fuels, stored_fuels.*]}
  chemin: {step: acces, title: Le chemin d'accès, takes: [defendability.access.*]}
  eau: {step: acces, title: L'eau pour les pompiers, takes: [defendability.water, defendability.water.*]}
  murs: {step: maison, title: Les murs, takes: [wall, wall.*, wall_base, wall_base.*]}
  fenetres: {step: maison, title: Les fenêtres, takes: [window, window.*]}
  portes: {step: maison, title: Les portes, takes: [door, door.*]}
  toit: {step: maison, title: Le toit, takes: [roof, roof.*, solar_panel, solar_panel.*, roof_window]}
  etancheite: {step: maison, title: L'étanchéité à l'air, takes: [building.n50*]}
  air: {step: braises, title: Aérations et cheminée, takes: [vent, vent.*, chimney, chimney.*]}
  bord-du-toit: {step: braises, title: Le bord du toit, takes: [eaves, eaves.*, gutter, gutter.*]}
  contre-les-murs: {step: braises, title: "Qu'y a-t-il contre les murs ?", takes: [pipe, duct, equipment, canopy, attachment, recess]}
  terrasse: {step: jardin, title: Terrasse et plantes grimpantes, takes: [climber, climber.*, deck, deck.*]}

# What the letter asks for, while the question has no answer.
letter:
  zoning.document: &map "le document qui règle le risque d'incendie de forêt sur ce terrain (plan de prévention, porter à connaissance ou carte d'aléa), et la zone où il le classe"
  zoning.zone: *map
  defendability.clearing.land_status: si le terrain est en zone urbaine, dans un lotissement ou dans une zone d'aménagement concerté
  zoning.performance_approach_allowed: "si la commune admet que la protection d'une maison soit justifiée par le calcul de la chaleur qu'elle recevrait (« approche performantielle »)"
  site.mean_wind_kmh: la vitesse moyenne du vent retenue pour le risque d'incendie dans ce secteur
  defendability.access.inner_radius_m: le rayon intérieur du virage le plus serré sur la voie qui dessert la maison
  defendability.access.load_kn: le tonnage que supportent cette voie et ses ouvrages
  defendability.water: &water "l'emplacement du point d'eau incendie le plus proche, son débit et la durée pendant laquelle il est garanti, ou son volume"
  defendability.water.flow_m3h: *water
  defendability.water.duration_h: *water
  defendability.water.volume_m3: *water

# What public data gave and no field can show. Any other such guess is shown with its own note.
confirmations:
  building.footprint: {label: Contour de la maison, ask: "Le contour de la maison est-il juste sur le plan ?", help: Un garage accolé ou une véranda en fait partie.}
  sources: {label: Plan complet, ask: "Le plan montre-t-il tout ce qui peut brûler autour ?", help: "Les cartes ignorent les haies de jardin, les arbres isolés, les abris et les voitures, chez vos voisins aussi."}
  site.neighbours: {label: Parcelles voisines, ask: "Les terrains voisins sont-ils tous à d'autres que vous ?", help: Le cadastre ne dit pas qui les possède. Cela décide de qui débroussaille quoi.}
