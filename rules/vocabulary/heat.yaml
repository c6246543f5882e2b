# The keys and computed fields of the heat transfer calculation.
keys:
  study:
    temperatures_from: {label: origine des températures, help: "Mesurées ou simulées par l'organisme, ou calculées par Lisière à travers chaque paroi. Une valeur mesurée l'emporte toujours."}
  element:
    solid: {label: matériau plein, aliases: [plein, pleine], help: &solid "Pour le calcul des températures : béton banché, brique pleine, métal massif. Sinon, le béton et la brique sont tenus pour creux."}
    pane_mm: {label: épaisseur de la vitre extérieure, help: "Pour le calcul des températures : 4 mm pour un double vitrage 4/16/4."}
    conductivity_w_mk: &conductivity {label: conductivité thermique, aliases: [conductivité], help: &own "Pour le calcul des températures, si Lisière ne connaît pas ce matériau ou pour remplacer sa valeur."}
    density_kg_m3: &density {label: masse volumique, help: *own}
    heat_capacity_j_kgk: &capacity {label: chaleur massique, aliases: [capacité thermique massique], help: *own}
  shutter:
    solid: {label: volet massif, aliases: [massif], help: "Pour le calcul des températures : non pour des lames creuses, ou deux tôles autour d'une âme."}
    conductivity_w_mk: {label: conductivité thermique du volet, aliases: [conductivité], help: *own}
    density_kg_m3: {label: masse volumique du volet, aliases: [masse volumique], help: *own}
    heat_capacity_j_kgk: {label: chaleur massique du volet, aliases: [chaleur massique], help: *own}
  layer:
    solid: {label: couche pleine, aliases: [plein, pleine], help: *solid}
    air_gap_mm: &gap {label: lame d'air derrière la couche, aliases: [lame d'air], help: Pour le calcul des températures.}
    conductivity_w_mk: {label: conductivité thermique de la couche, aliases: [conductivité], help: *own}
    density_kg_m3: {label: masse volumique de la couche, aliases: [masse volumique], help: *own}
    heat_capacity_j_kgk: {label: chaleur massique de la couche, aliases: [chaleur massique], help: *own}
  computed:
    milder_exposure: {label: moins exposé qu'ailleurs, help: Vrai si l'élément reçoit ailleurs un feu au moins aussi fort et aussi long ; c'est là qu'il est calculé.}
    calculation_done: {label: calcul du transfert thermique effectué, help: "Inconnu s'il manque une épaisseur, un matériau ou une propriété."}
    calculation_limit: {label: hors du domaine du calcul, help: La raison pour laquelle le calcul ne prouve rien.}
    calculated_glass_c: {label: "température calculée de la vitre, marge comprise"}
    calculated_glass_rise_c: {label: "écart maximal calculé entre milieu et bord de la vitre, marge comprise", help: Le bord est tenu à la température ambiante.}
    calculated_inner_face_c: {label: "température calculée de la face non exposée, marge comprise"}
    calculated_insulated_face_c: {label: "température calculée de la face intérieure sans déperdition, marge comprise", help: Inconnue derrière une vitre nue.}
    calculated_screen_back_c: {label: "température calculée derrière l'écran, marge comprise"}
  # The file of `lisiere calc heat-transfer`.
  heat_problem:
    format: format
    layers: {label: couches, help: De l'extérieur vers l'intérieur.}
    fire: feu
    front: face exposée
    back: face non exposée
    ambient_c: {label: température ambiante, help: 20 °C par défaut.}
    until_min: {label: durée suivie, help: "Par défaut, jusqu'après le maximum de chaque face."}
  heat_layer:
    material: {label: matériau, help: "Un matériau de projet, ou « air » pour une lame d'air."}
    thickness_mm: épaisseur
    solid: {label: plein, aliases: [pleine], help: *solid}
    air_gap_mm: *gap
    conductivity_w_mk: *conductivity
    density_kg_m3: *density
    heat_capacity_j_kgk: *capacity
  heat_fire:
    flux_kw_m2: {label: flux, help: "Le flux incident, en plus de ce que rayonnent les gaz."}
    gas_c: température des gaz
    curve: courbe
    fds: série FDS
    duration_min: {label: durée, help: "Par défaut, toute la durée suivie ou toute la série."}
  heat_series:
    file: fichier
    flux_kw_m2: capteur de flux
    flux_quantity: {label: grandeur du flux, aliases: [grandeur, quantity]}
    gas_c: capteur de température des gaz
  heat_face:
    emissivity: émissivité
    convection_w_m2k: {label: coefficient d'échange, aliases: [convection]}
values:
  temperatures_from:
    measured: {label: mesurées par l'organisme, aliases: [mesurées, mesuré]}
    calculated: {label: calculées par Lisière, aliases: [calculées, calculé]}
  fire_curve:
    iso834: {label: ISO 834, aliases: [iso]}
