# The keys of the duty to clear: the ground around the site, and what has been cleared.
keys:
  zoning:
    clearing_zone: {label: dans le zonage préfectoral du débroussaillement, help: "Oui si la carte du préfet y range le terrain : l'obligation vaut alors quelle que soit la distance au bois. Non s'il est hors des territoires classés : seul un PPRIF peut alors l'imposer."}
    plain_zone: {label: zone sans indice, help: "Oui si le plan appelle cette zone seulement rouge ou bleue, par exemple, à côté d'autres comme R0 ou B1. Ne sert que si un pack en définit."}
    woods_area_ha: {label: surface du massif, help: "Du plus grand ensemble de bois, landes, maquis ou garrigues d'un seul tenant à moins de 200 m. Ne sert que si un pack fixe un seuil."}
  element:
    laminated: {label: verre feuilleté, help: Ne sert que si un pack l'exige.}
  site:
    parcel_id: {label: référence de la parcelle, aliases: [référence cadastrale], help: "Section et numéro, pour les courriers : AB 12."}
    outbuildings: {label: autres constructions, aliases: [annexes], help: "Contours des garages, abris, piscines et autres installations du même propriétaire. Une liste vide déclare qu'il n'y en a pas."}
    private_roads: {label: voies privées, help: "Axe de chaque voie privée qui mène aux constructions, y compris chez les voisins."}
    neighbours: {label: parcelles voisines, aliases: [voisins, neighbors], help: "Une par parcelle cadastrale, y compris les autres parcelles du propriétaire."}
  neighbour:
    id: {label: référence cadastrale, aliases: [identifiant, référence], help: "Section et numéro : AB 13."}
    parcel: {label: contour de la parcelle, aliases: [parcelle, contour], help: Dans le même repère que le bâtiment.}
    buildings: {label: constructions, aliases: [bâtiments], help: "Leurs contours, ou « aucune » pour une parcelle nue."}
    private_roads: {label: voies privées, help: Axe de chaque voie privée qui mène à ses constructions.}
    owner: {label: propriétaire, help: Les parcelles qui portent le même nom sont à la même personne.}
    same_owner: {label: même propriétaire que le projet, help: Oui si cette parcelle appartient au propriétaire du bâtiment évalué.}
    whole_plot: {label: à débroussailler en entier, aliases: [bound], help: "Oui si elle est soumise à l'obligation par elle-même, bâtie ou non : zone urbaine, lotissement, camping."}
    exempt: {label: hors obligation, help: "Oui si son propriétaire ne doit rien pour elle, même bâtie, parce qu'elle est trop loin des bois."}
    owner_address: {label: adresse du propriétaire, help: Pour le courrier ; la mairie peut la communiquer.}
    occupant: {label: occupant, help: "Le locataire ou l'exploitant, s'il y en a un : il reçoit aussi un courrier."}
  neighbours_reference:
    file: {label: fichier, help: Fichier du dossier du projet.}
    crs: {label: système de coordonnées, aliases: [scr, projection]}
    layer: {label: couche, aliases: [calque, dossier]}
    where: {label: filtre, aliases: [où]}
    unit: unité
    columns: colonnes
    defaults: {label: valeurs par défaut, aliases: [par défaut, défauts]}
    buildings: {label: constructions, aliases: [bâtiments], help: La couche des bâtiments ; chacun va à la parcelle qui le porte.}
  clearing:
    private_road: {label: accès par une voie privée, help: "Une allée ou un chemin privé mène-t-il au bâtiment ?", since_format: 2}
    road_depth_m: {label: profondeur débroussaillée le long de la voie privée, help: "De chaque côté, depuis son bord, sur toute sa longueur.", since_format: 2}
    land_status: {label: situation du terrain, help: "La mairie vous dira s'il est en zone urbaine (zone U du plan local d'urbanisme) ou dans un lotissement.", since_format: 2}
    whole_plot_cleared: {label: terrain débroussaillé en entier, help: "Jusqu'à ses limites, même loin du bâtiment.", since_format: 2}
    crown_spacing_m: {label: écart entre les houppiers, help: Le plus petit écart entre les feuillages de deux arbres ou bouquets d'arbres., since_format: 2}
    building_gap_m: {label: écart entre la végétation et le bâtiment, help: "De la branche la plus proche au mur ou au toit.", since_format: 2}
    pruning_height_m: {label: hauteur d'élagage, help: La hauteur des branches les plus basses des arbres conservés., since_format: 2}
    tree_height_m: {label: hauteur des arbres conservés, help: "Celle des plus hauts. Ne sert que si un pack en fait dépendre l'élagage."}
    small_building_slept_in: {label: petite construction où l'on dort, help: "Dort-on dans une construction plus petite que le seuil d'exemption de l'arrêté ? Ne sert que si un pack fixe ce seuil."}
    road_gauge_m: {label: gabarit dégagé de la voie privée, help: "La plus petite des deux mesures libres de végétation, en largeur et en hauteur.", since_format: 2}
  computed:
    zoned_rules: {label: valeurs locales par zone, help: Vrai si un pack en vigueur fixe un paramètre zone par zone.}
    finer_zones: {label: zones du pack qui changeraient un constat, help: "Parmi celles qui suivent la zone du projet ; inconnu s'il n'y en a aucune."}
    plan_depth_m: {label: profondeur fixée par le PPRIF, help: "La plus grande de celle du projet et de celle d'un pack ; inconnue s'il n'y en a pas."}
    plan_depth_ruled: profondeur du PPRIF fixée par un pack
    footprint_area_m2: surface d'emprise du bâtiment
    largest_construction_m2: {label: surface de la plus grande construction, help: "Bâtiment, refuge, annexes et abris du terrain."}
    largest_woods_ha: {label: surface du massif, help: "Celle que le projet déclare, ou celle de ses bois tracés si elle est plus grande."}
    on_roof: situé en toiture
    has_private_road: accès par une voie privée
    crown_spacing_ruled: écart entre les houppiers fixé par un arrêté
    building_gap_ruled: écart au bâtiment fixé par un arrêté
    pruning_height_ruled: hauteur d'élagage fixée par un arrêté
    road_gauge_ruled: gabarit de la voie fixé par un arrêté
values:
  land_status:
    urban: {label: zone urbaine, aliases: [zone U, urbaine, urbain]}
    subdivision: {label: "lotissement, ZAC ou association foncière urbaine", aliases: [lotissement, ZAC, AFU]}
    campsite: {label: "camping, parc résidentiel de loisirs ou terrain pour caravanes", aliases: [camping, PRL]}
    other: {label: aucun de ces cas, aliases: [autre, hors zone urbaine]}
