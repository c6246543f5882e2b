# Pack FICTIF : il montre comment transcrire un règlement local et n'en reproduit aucun.
format: 1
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
  # Un arrêté préfectoral de débroussaillement. Chacune des quatre dernières valeurs active sa règle.
  clearing_road_depth_min_m: {value: 10, reference: {document: arrete, at: article 2}}
  clearing_crown_spacing_min_m: {value: 3, reference: {document: arrete, at: article 3}}
  clearing_building_gap_min_m: {value: 3, reference: {document: arrete, at: article 3}}
  clearing_pruning_height_min_m: {value: 2.5, reference: {document: arrete, at: article 3}}
  clearing_road_gauge_min_m: {value: 4, reference: {document: arrete, at: article 4}}
  hydrant_distance_max_m:
    value: 150
    unit: m
    label: Distance maximale à un hydrant
    reference: {document: reglement, at: article 4}

# Les zones du plan, et la zone intégrée dont chacune suit les règles.
zones:
  b1: {label: B1, like: blue}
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
