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

# In this order. The first screen that takes a question shows it.
#   follows: screens whose answers can bring up its questions; the countdown counts it meanwhile
#   layout:  `guesses` takes what the maps gave, to confirm at once; `checklist` makes one list of
#            every "is there any?"; `buildings` and `plants` ask about sources on the map
screens:
  cartes: {step: lieu, title: Ce que disent les cartes, layout: guesses}
  debroussaillement: {step: jardin, title: Le débroussaillement, takes: [zoning.distance_to_forest_m, defendability.clearing.*], follows: [cartes]}
  equipements: {step: braises, title: Ce qu'a votre maison, layout: checklist}
  air: {step: braises, title: Aérations et cheminée, takes: [vent, vent.*, chimney.*], follows: [equipements]}
  bord-du-toit: {step: braises, title: Le haut et le bas des murs, takes: [eaves, eaves.*, gutter, gutter.*, wall_base, wall_base.*]}
  fenetres: {step: maison, title: Les fenêtres, takes: [window, window.*], follows: [plan, equipements]}
  portes: {step: maison, title: Les portes, takes: [door, door.*], follows: [plan]}
  murs: {step: maison, title: Les murs et le toit, takes: [wall, wall.*, roof, roof.*, solar_panel.*], follows: [plan, cartes, equipements]}
  objets: {step: jardin, title: Ce que vous rangez dehors, takes: [stored_fuels, stored_fuels.*]}
  vegetation: {step: jardin, title: Ce qui peut brûler autour, layout: plants, takes: [sources, sources.*], follows: [plan]}
  voisins: {step: maison, title: Les bâtiments voisins, layout: buildings, follows: [plan, fenetres, portes, murs]}
  contre-les-murs:
    step: braises
    title: Contre les murs
    takes: [pipe.*, duct.*, equipment.*, canopy.*, attachment.*, recess.*, climber.*, deck.*]
    follows: [equipements]
  batiment:
    step: lieu
    title: La maison et son terrain
    takes: [project.*, building.use, building.upper_floors, building.height_m, building.footprint, building.sheltered_room, building.n50*, assessment.date, assessment.approach, assessment.strategy, site.max_slope_deg, site.ridge_or_valley, site.neighbours*, site.parcel*, site.outbuildings]
    follows: [plan, fenetres, portes, murs, vegetation]
  chemin: {step: acces, title: Le chemin d'accès, takes: [defendability.access.*]}
  autres: {step: lieu, title: Autres précisions, takes: ["*"], follows: [cartes, batiment]}

# Never asked: the letter requests them, and this screen takes the reply.
town_hall:
  step: mairie
  title: La réponse de la mairie
  takes:
    - zoning.document
    - zoning.zone
    - zoning.clearing_zone
    - zoning.plan_clearing_m
    - zoning.performance_approach_allowed
    - site.mean_wind_kmh
    - defendability.access.inner_radius_m
    - defendability.access.bend_width_m
    - defendability.access.load_kn
    - defendability.water
    - defendability.water.*

# What the letter asks for, while the question has no answer.
letter:
  zoning.document: &map "le document qui règle le risque d'incendie de forêt sur ce terrain (plan de prévention, porter à connaissance ou carte d'aléa), et la zone où il le classe"
  zoning.zone: *map
  zoning.clearing_zone: si le terrain est dans la zone où le débroussaillement est obligatoire
  zoning.plan_clearing_m: la distance à débroussailler que fixe le plan de prévention, s'il y en a un
  defendability.clearing.land_status: si le terrain est en zone urbaine, dans un lotissement ou dans une zone d'aménagement concerté
  zoning.performance_approach_allowed: "si la commune admet que la protection d'une maison soit justifiée par le calcul de la chaleur qu'elle recevrait (« approche performantielle »)"
  site.mean_wind_kmh: la vitesse moyenne du vent retenue pour le risque d'incendie dans ce secteur
  defendability.access.inner_radius_m: &bend le rayon intérieur et la largeur du virage le plus serré sur la voie qui dessert la maison
  defendability.access.bend_width_m: *bend
  defendability.access.load_kn: le tonnage que supportent cette voie et ses ouvrages
  defendability.water: &water "l'emplacement du point d'eau incendie le plus proche, son débit et la durée pendant laquelle il est garanti, ou son volume"
  defendability.water.kind: *water
  defendability.water.distance_m: *water
  defendability.water.flow_m3h: *water
  defendability.water.duration_h: *water
  defendability.water.volume_m3: *water

# What public data gave and no field can show. Any other such guess is shown with its own note.
confirmations:
  building.footprint: {label: Contour de la maison, ask: "Le contour de la maison est-il juste sur le plan ?", help: "Celui du plan, garage accolé et véranda compris."}
  sources: {label: Plan complet, ask: "Le plan montre-t-il tout ce qui peut brûler autour ?", help: "Les cartes ignorent les haies de jardin, les clôtures, les arbres isolés, les abris et les voitures, chez vos voisins aussi."}
  site.neighbours: {label: Parcelles voisines, ask: "Les terrains voisins sont-ils tous à d'autres que vous ?", help: Elles sont toutes à d'autres que vous.}
# In place of `sources`, where a map could not be fetched.
unmapped: {label: Plan complet, ask: "Avez-vous dessiné vous-même tous les bois, les haies et les bâtiments des alentours ?", help: "Une carte n'a pas répondu. Sans eux, la chaleur reste inconnue."}
