# Pack FICTIF : il montre comment transcrire un règlement local et n'en reproduit aucun.
format: 3
pack:
  id: pprif-fictif
  title: PPRIF fictif de démonstration
  fictitious: oui
  effective_from: 2025-01-01

documents:
  reglement: Règlement du PPRIF fictif de démonstration
  arrete: Arrêté préfectoral fictif de démonstration

# Des valeurs qui remplacent celles des règles intégrées.
parameters:
  opening_resistance: {value: EI30, reference: {document: reglement, at: article 3}}
  clearing_depth_min_m: {value: 100, reference: {document: reglement, at: article 5}}
  # Une valeur par zone. Ailleurs, celle de Lisière demeure.
  clearing_plan_depth_m:
    reference: {document: reglement, at: article 5}
    values:
      - {value: 150, zones: [r1]}
      - {value: 100, zones: [b2]}
    examples:
      - {rule: defendability.clearing-plan-depth, given: {zoning.zone: r1, depth_m: 150}, expect: pass}
      - {rule: defendability.clearing-plan-depth, given: {zoning.zone: r1, depth_m: 149}, expect: fail}
  # Un arrêté préfectoral de débroussaillement : qui en est dispensé, puis ce qu'il demande.
  clearing_woods_min_ha: {value: 4, reference: {document: arrete, at: article 1}}
  clearing_exempt_below_m2: {value: 20, reference: {document: arrete, at: article 1}}
  clearing_road_depth_min_m: {value: 10, reference: {document: arrete, at: article 2}}
  # Chacune des quatre valeurs suivantes active sa règle, et 0 la désactive.
  clearing_crown_spacing_min_m:
    reference: {document: arrete, at: article 3}
    values: [{value: 3}, {value: 0, zones: [b2]}]
  clearing_building_gap_min_m:
    reference: {document: arrete, at: article 3}
    values: [{value: 3}, {value: 5, zones: [b2, r1], reference: {document: reglement, at: article 5}}]
  clearing_pruning_height_min_m:
    reference: {document: arrete, at: article 3}
    values: [{value: 2.5}, {value: 0, zones: [b2]}]
  clearing_road_gauge_min_m: {value: 4, reference: {document: arrete, at: article 4}}
  hydrant_distance_max_m:
    value: 150
    unit: m
    label: Distance maximale à un hydrant
    reference: {document: reglement, at: article 4}

# Les zones du plan, et la zone intégrée dont chacune suit les règles.
zones:
  b1: {label: B1, like: blue}
  b2: {label: B2, like: blue}
  r1: {label: R1, like: red}

# Une sorte d'élément de plus, à décrire ou à déclarer absente en zone B1.
kinds:
  local_fence: {label: clôture, help: Clôture ou brise-vue en limite de terrain., zones: [b1]}

# Des données que Lisière ne demande pas de lui-même.
questions:
  barbecue_near_trees:
    type: boolean
    label: barbecue fixe sous des arbres
    help: Un barbecue maçonné se trouve-t-il sous des branches ?
  fence_infill:
    type: choice
    about: element
    label: remplissage de la clôture
    choices: {masonry: maçonnerie, wire: grillage, wood: bois, brushwood: brande ou canisse}
  hydrant_tested:
    type: boolean
    about: water_point
    label: débit contrôlé depuis moins de trois ans
  near_crown_spacing_m:
    type: number
    label: écart entre les houppiers à moins de 25 m du bâtiment
  roof_cleaned:
    type: boolean
    label: toit et gouttières nettoyés

rules:
  - id: defendability.hydrant
    title: Un hydrant à proximité
    authority: regulation
    reference: {document: reglement, at: article 4}
    for_any: water_point
    require:
      kind: hydrant
      flow_m3h: {at_least: $water_flow_min_m3h}
      distance_m: {at_most: $hydrant_distance_max_m}
    remedy: Faire poser un poteau d'incendie à {hydrant_distance_max_m} m au plus.
    examples:
      - {given: {kind: hydrant, flow_m3h: 60, distance_m: 150}, expect: pass}
      - {given: {kind: hydrant, flow_m3h: 60, distance_m: 151}, expect: fail}
      - {given: {kind: reserve}, expect: fail}
      - {given: {kind: hydrant}, expect: missing}

  - id: defendability.hydrant-tested
    title: Hydrant contrôlé
    authority: regulation
    reference: {document: reglement, at: article 4}
    for_each: water_point
    when: {zoning.zone: b1, kind: hydrant}
    require: {local.hydrant_tested: oui}
    remedy: Demander à la mairie de contrôler le débit de cet hydrant.
    assuming: {zoning.zone: b1, kind: hydrant}
    examples:
      - {given: {local.hydrant_tested: oui}, expect: pass}
      - {given: {local.hydrant_tested: non}, expect: fail}
      - {given: {}, expect: missing}

  - id: particular.fence
    title: Clôture incombustible
    authority: regulation
    reference: {document: reglement, at: article 7}
    for_each: local_fence
    require: {local.fence_infill: {in: [masonry, wire]}}
    remedy: Remplacer la clôture par un mur ou un grillage.
    advice: {why: Une clôture en feu mène les flammes jusqu'à la maison.}
    examples:
      - {given: {local.fence_infill: grillage}, expect: pass}
      - {given: {local.fence_infill: brushwood}, expect: fail}
      - {given: {}, expect: missing}

  - id: operation.barbecue
    title: Pas de barbecue sous les arbres
    authority: regulation
    reference: {document: reglement, at: article 6}
    for_each: site
    when: {zoning.zone: b1}
    require: {site.local.barbecue_near_trees: non}
    remedy: Déplacer le barbecue ou élaguer au-dessus.
    assuming: {zoning.zone: b1}
    examples:
      - {given: {site.local.barbecue_near_trees: non}, expect: pass}
      - {given: {site.local.barbecue_near_trees: oui}, expect: fail}
      - {given: {}, expect: missing}
      - {given: {zoning.zone: blue}, expect: not_applicable}

  # Des travaux imposés à l'existant, avec leur échéance et leur plafond.
  - id: envelope.existing-roof
    title: Couverture d'un bâtiment existant
    authority: regulation
    reference: &existant {document: reglement, at: article 8}
    for_each: roof
    <<: &travaux {zones: [b2, r1], stages: existing, deadline: 2029-12-31, cost_cap_pct: 10}
    require:
      any: [external_fire: {meets: Broof(t3)}, deemed_broof: oui]
    remedy: Refaire la couverture en matériaux classés Broof(t3).
    advice: {done: {material: clay_tile, reaction: null, external_fire: null}}
    assuming: &en_b2 {zoning.zone: b2, project.stage: existing}
    examples:
      - {given: {material: clay_tile}, expect: pass}
      - {given: {external_fire: Froof(t3)}, expect: fail}
      - {given: {external_fire: Froof(t3), zoning.zone: b1}, expect: not_applicable}
      - {given: {external_fire: Froof(t3), project.stage: new}, expect: not_applicable}

  - id: particular.existing-roof-window
    title: Fenêtre de toit en verre feuilleté
    authority: regulation
    reference: *existant
    for_each: window
    <<: *travaux
    when: {on_roof: oui}
    require: {laminated: oui}
    remedy: Remplacer le vitrage par du verre feuilleté.
    assuming: {<<: *en_b2, on_roof: oui}
    examples:
      - {given: {laminated: oui}, expect: pass}
      - {given: {laminated: non}, expect: fail}
      - {given: {laminated: non, on_roof: non}, expect: not_applicable}

  - id: particular.existing-gutter
    title: Gouttière d'un bâtiment existant
    authority: regulation
    reference: *existant
    for_each: gutter
    <<: *travaux
    require:
      any: [reaction: {meets: M1}, outer_face_deemed_a1: oui]
    remedy: Remplacer la gouttière par du métal ou un matériau classé M1.
    advice: {done: {material: zinc, reaction: null}}
    assuming: *en_b2
    examples:
      - {given: {material: zinc}, expect: pass}
      - {given: {material: pvc, reaction: M1}, expect: pass}
      - {given: {material: pvc, reaction: M2}, expect: fail}

  - id: envelope.existing-insulation
    title: Isolation par l'extérieur d'un bâtiment existant
    authority: regulation
    reference: *existant
    for_each: wall
    <<: *travaux
    when: {external_insulation: oui}
    require: {reaction: {meets: "C-s3,d0"}}
    remedy: Remplacer l'isolation par un système classé C-s3,d0 ou mieux.
    assuming: {<<: *en_b2, external_insulation: oui}
    examples:
      - {given: {reaction: "C-s3,d0"}, expect: pass}
      - {given: {reaction: "D-s1,d0"}, expect: fail}

  # Une part d'une autre mesure, avec un plafond.
  - id: defendability.pruning-third
    title: Élagage au tiers de la hauteur
    authority: regulation
    reference: {document: arrete, at: article 3}
    for_each: clearing
    zones: [b2]
    when: {any_clearing_due: oui}
    require:
      pruning_height_m: {at_least: {of: tree_height_m, divided_by: 3, capped_at: 4}}
    remedy: Élaguer les arbres sur le tiers de leur hauteur, 4 m au plus.
    assuming: {zoning.zone: b2}
    examples:
      - {given: {tree_height_m: 9, pruning_height_m: 3}, expect: pass}
      - {given: {tree_height_m: 9, pruning_height_m: 2.9}, expect: fail}
      - {given: {tree_height_m: 18, pruning_height_m: 4}, expect: pass}
      - {given: {pruning_height_m: 3.9}, expect: missing}

  # Une exigence propre à certaines communes, ici deux codes qui ne servent que d'exemple.
  - id: defendability.near-crowns
    title: Houppiers écartés près du bâtiment
    authority: regulation
    reference: {document: arrete, at: article 3}
    for_each: clearing
    zones: [b2]
    when: {project.insee: ["83998", "83999"]}
    require: {site.local.near_crown_spacing_m: {at_least: 3}}
    remedy: Éclaircir les arbres à moins de 25 m du bâtiment, pour laisser 3 m entre leurs houppiers.
    assuming: {zoning.zone: b2, project.insee: "83999"}
    examples:
      - {given: {site.local.near_crown_spacing_m: 3}, expect: pass}
      - {given: {site.local.near_crown_spacing_m: 2.9}, expect: fail}
      - {given: {site.local.near_crown_spacing_m: 0, project.insee: "83997"}, expect: not_applicable}

  # Une exemption sous une taille.
  - id: operation.roof-cleaning
    title: Toit et gouttières nettoyés
    authority: regulation
    reference: {document: arrete, at: article 5}
    for_each: site
    zones: [b2, r1]
    when: {footprint_area_m2: {at_least: 20}}
    require: {site.local.roof_cleaned: oui}
    remedy: Ôter les feuilles et les aiguilles du toit et des gouttières.
    advice: {who: owner, effort: hours}
    assuming: {zoning.zone: b2, footprint_area_m2: 20}
    examples:
      - {given: {site.local.roof_cleaned: oui}, expect: pass}
      - {given: {site.local.roof_cleaned: non}, expect: fail}
      - {given: {site.local.roof_cleaned: non, footprint_area_m2: 19.9}, expect: not_applicable}
