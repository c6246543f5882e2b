# Non-ruin and non-ignition of walls and roofs: the same limits in Tables 9-2 and 9-9.
format: 1
facts:
  - id: exposed
    label: voit un foyer
    holds:
      any: [duration_min: {above: 0}, flux_kw_m2: {above: 0}]
  - id: whole_fire
    label: feu jugé sur tous les critères
    holds: {weak_points_only: {given: false}}
  - id: brief
    label: exposition brève
    holds: {duration_min: {at_most: $short_exposure_max_min}}
  - id: under_ignition_limit
    label: flux sous la limite de ruine et d'inflammation
    holds:
      any:
        - flux_kw_m2: {below: $long_flux_limit_kw_m2}
        - {brief: true, flux_kw_m2: {below: $short_flux_limit_kw_m2}}
  - id: combustible_facing
    label: combustible devant le gros œuvre
    holds:
      any: [outer_face_burns: true, fuel_before_body: {given: true, is: true}]
  - id: bare_concrete
    label: béton nu
    holds: {combustible_facing: false, material: concrete, kind: {in: [wall, attachment, roof]}}
  - id: concrete_criterion
    label: maçonnerie lourde, dalle de béton ou béton EI30
    holds:
      combustible_facing: false
      any:
        - heavy_masonry: true
          any: [kind: {in: [wall, attachment]}, {kind: roof, material: concrete}]
        - {bare_concrete: true, resistance: {given: true, meets: EI30}}
  - id: part_of_envelope
    label: paroi de l'enveloppe
    holds:
      any: [not: {kind: attachment}, opens_on_house: true]
  - id: mineral_roof
    label: couverture de tuile, d'ardoise ou de pierre
    holds: {kind: roof, material: {in: [clay_tile, concrete_tile, slate, stone]}, combustible_facing: false}
  - id: incombustible_casing
    label: enveloppe incombustible
    holds:
      any: [deemed_a1: true, {reaction: {given: true}, non_combustible: true}]

rules:
  - id: exposure.inventory
    title: Élément décrit ou déclaré absent
    authority: guide
    reference: {document: efectis, at: table 8-1}
    for_each: inventory
    when: {performance: true, main_part: true, wrongly_absent: false}
    require: {declared_absent: true}
    requirement: décrire ces éléments ou les déclarer absents
    remedy: Décrire ces éléments ou, s'il n'y en a pas, les déclarer absents.
    otherwise: missing
    assuming: {assessment.approach: simplified, kind: window}
    examples:
      - {given: {declared_absent: true}, expect: pass}
      - {given: {}, expect: missing}

  - id: exposure.always-there
    title: Élément que toute maison possède
    authority: interpretation
    reference: {document: efectis, at: table 8-1}
    decisions: in-every-house
    for_each: inventory
    when: {performance: true, main_part: true, wrongly_absent: true}
    require: {declared_absent: false}
    requirement: décrire ces éléments, que toute maison possède
    otherwise: missing
    contradiction: Ces éléments sont déclarés absents, alors que toute maison en a.
    remedy: Les retirer des éléments absents, et les décrire.
    assuming: {assessment.approach: simplified, kind: door, in_every_house: true, in_refuge: false}
    examples:
      - {given: {declared_absent: false}, expect: pass}
      - {given: {declared_absent: true}, expect: missing}

  - id: exposure.build-up
    title: Ordre et nature des couches connus
    authority: interpretation
    reference: {document: efectis, at: table 9-9}
    decisions: layers
    for_each: [wall, roof]
    when:
      must_stand: true
      on_target: true
      exposed: true
      any: [layers: {given: true}, order_in_doubt: true]
    require: {layers: {given: true}, layers_known: true}
    requirement: les couches, de l'extérieur vers l'intérieur, avec le matériau ou la classe de chacune
    otherwise: missing
    remedy: Décrire la paroi couche par couche, en commençant par l'extérieur.
    assuming: {<<: &judged {assessment.approach: simplified, assessment.strategy: 3, on_target: true}, flux_kw_m2: 1}
    examples:
      - {given: {layers: décrites, layers_known: true}, expect: pass}
      - {given: {layers: décrites}, expect: missing}
      - {given: {material: plastic, screen.material: plaster}, expect: missing}
      - {given: {external_insulation: true, screen.material: brick, screen.thickness_mm: 150}, expect: missing}
      - {given: {material: timber_frame, screen.material: plaster}, expect: not_applicable}

  - id: exposure.outer-face
    title: Maçonnerie sans revêtement combustible
    authority: interpretation
    reference: {document: efectis, at: table 9-9}
    decisions: outer-face
    since_format: 2
    for_each: [wall, roof]
    when: {must_stand: true, on_target: true, layers: {given: false}, concrete_criterion: true, under_ignition_limit: false}
    require: {combustible_layer: {given: true}}
    requirement: dire si un bardage, une étanchéité ou un isolant combustible fait partie de la paroi
    otherwise: missing
    remedy: Dire si la paroi a une couche combustible, ou la décrire couche par couche.
    assuming: {<<: *judged, material: brick, thickness_mm: 150, flux_kw_m2: 25, duration_min: 2}
    examples:
      - {given: {combustible_layer: false}, expect: pass}
      - {given: {}, expect: missing}
      - {given: {flux_kw_m2: 24.99}, expect: not_applicable}

  - id: exposure.masonry
    title: Non-ruine d'une maçonnerie lourde
    authority: guide
    reference: {document: efectis, at: "tables 9-2 et 9-9, critère 1b"}
    decisions: heavy-masonry-1b
    for_each: [wall, roof]
    when:
      must_stand: true
      on_target: true
      any: [concrete_criterion: true, bare_concrete: true]
    require:
      any: [brief: true, flux_kw_m2: {below: $masonry_flux_limit_kw_m2}]
    requirement: tout flux est admis jusqu'à {short_exposure_max_min} min, immersion comprise ; au-delà, flux < {masonry_flux_limit_kw_m2} kW/m²
    remedy: Éloigner ou supprimer les foyers qui brûlent longtemps ou, à défaut, ceux qui chauffent le plus.
    advice: &why-masonry {why: Cette chaleur serait supportable quelques minutes mais pas une demi-heure., do: "Éloigner ce qui brûle longtemps, ou ce qui chauffe le plus la maison."}
    assuming: {<<: *judged, material: brick, thickness_mm: 150}
    examples:
      - {given: {flux_kw_m2: immersion, duration_min: 2}, expect: pass}
      - {given: {flux_kw_m2: 19.99, duration_min: 30}, expect: pass}
      - {given: {flux_kw_m2: 20, duration_min: 30}, expect: fail}
      - {given: {flux_kw_m2: 20, duration_min: 30, material: concrete, thickness_mm: 100}, expect: fail}
      - {given: {flux_kw_m2: 20, duration_min: 30, assessment.strategy: 2, confinement_room: false}, expect: fail}
      - {given: {flux_kw_m2: 20, duration_min: 30, assessment.strategy: 1, in_refuge: false}, expect: not_applicable}
      - {given: {}, expect: missing}

  - id: exposure.thin-concrete
    title: Non-pénétration du feu à travers un béton mince
    authority: interpretation
    reference: {document: efectis, at: "table 9-9, critère 4"}
    decisions: thin-concrete
    for_each: [wall, roof]
    when: {judged_by_table: true, whole_fire: true, bare_concrete: true, concrete_criterion: false}
    require: {under_ignition_limit: true}
    requirement: >-
      {heavy_masonry_min_mm} mm ou un classement EI30 ; sinon, flux < {short_flux_limit_kw_m2} kW/m² jusqu'à
      {short_exposure_max_min} min, < {long_flux_limit_kw_m2} kW/m² au-delà
    otherwise: study
    remedy: Fournir le classement EI30 de la paroi, la faire étudier par un organisme compétent, ou éloigner les foyers.
    advice: {why: "Ce béton tient, mais la méthode ne dit pas s'il arrête la chaleur."}
    assuming: {<<: *judged, material: concrete, thickness_mm: 199}
    examples:
      - {given: {flux_kw_m2: 24.99, duration_min: 2}, expect: pass}
      - {given: {flux_kw_m2: 25, duration_min: 2}, expect: study}
      - {given: {flux_kw_m2: 8, duration_min: 30, kind: roof}, expect: study}
      - {given: {flux_kw_m2: 25, duration_min: 2, thickness_mm: null}, expect: missing}
      - {given: {flux_kw_m2: immersion, duration_min: 2, resistance: REI 120}, expect: not_applicable}

  - id: exposure.mineral-roof
    title: Non-ruine d'une couverture minérale
    authority: interpretation
    reference: &ruin {document: efectis, at: "tables 9-2 et 9-9, critères 1a et 3"}
    decisions: mineral-roof
    for_each: roof
    when: {must_stand: true, mineral_roof: true}
    require:
      any: [brief: true, flux_kw_m2: {below: $long_flux_limit_kw_m2}]
    requirement: tout flux est admis jusqu'à {short_exposure_max_min} min, immersion comprise ; au-delà, flux < {long_flux_limit_kw_m2} kW/m²
    remedy: Éloigner ou supprimer les foyers qui brûlent longtemps ou, à défaut, ceux qui chauffent le plus.
    advice: *why-masonry
    assuming: {<<: *judged, material: clay_tile}
    examples:
      - {given: {flux_kw_m2: immersion, duration_min: 2}, expect: pass}
      - {given: {flux_kw_m2: 7.99, duration_min: 30}, expect: pass}
      - {given: {flux_kw_m2: 8, duration_min: 30}, expect: fail}
      - {given: {}, expect: missing}

  - id: exposure.light-construction
    title: Non-ruine et non-inflammation d'une paroi légère
    authority: guide
    reference: *ruin
    for_each: [wall, roof, solar_panel]
    when:
      must_stand: true
      on_target: true
      concrete_criterion: false
      bare_concrete: false
      mineral_roof: false
      not: {kind: solar_panel, whole_fire: false}
    require: {under_ignition_limit: true}
    requirement: >-
      flux < {short_flux_limit_kw_m2} kW/m² jusqu'à {short_exposure_max_min} min,
      < {long_flux_limit_kw_m2} kW/m² au-delà
    remedy: Éloigner, réduire ou supprimer les foyers qui rayonnent le plus sur cette paroi, ou déposer son revêtement combustible s'il couvre une maçonnerie lourde.
    advice: {why: La chaleur reçue peut l'enflammer ou le faire céder., do: "Éloigner, tailler ou enlever ce qui peut brûler en face."}
    assuming: {<<: *judged, material: timber_frame}
    examples:
      - {given: {flux_kw_m2: 24.99, duration_min: 2}, expect: pass}
      - {given: {flux_kw_m2: 25, duration_min: 2}, expect: fail}
      - {given: {flux_kw_m2: 7.99, duration_min: 30}, expect: pass}
      - {given: {flux_kw_m2: 8, duration_min: 30}, expect: fail}
      - {given: {flux_kw_m2: 8, duration_min: 30, material: brick, thickness_mm: 149}, expect: fail}
      - {given: {flux_kw_m2: 25, duration_min: 2, material: brick, thickness_mm: 200, reaction: E}, expect: fail}
      - {given: {flux_kw_m2: 25, duration_min: 2, kind: roof, material: slate, external_fire: Froof(t3)}, expect: fail}
      - {given: {flux_kw_m2: 25, duration_min: 2, material: brick, thickness_mm: 200, outer_layer_burns: true}, expect: fail}
      - {given: {flux_kw_m2: 25, duration_min: 2, material: brick, thickness_mm: 200, combustible_layer: true, screen: none}, expect: fail}
      - {given: {flux_kw_m2: 25, duration_min: 2, kind: roof, material: concrete, thickness_mm: 199}, expect: not_applicable}
      - {given: {flux_kw_m2: 25, duration_min: 2, kind: roof, material: slate, combustible_layer: true, screen: none}, expect: not_applicable}
      - {given: {flux_kw_m2: 8, duration_min: 30, material: null}, expect: missing}

  - id: exposure.attached-room
    title: Parois d'une véranda ou d'un garage ouvert sur la maison
    authority: interpretation
    reference: {document: efectis, at: "section 8 ; tables 9-2 et 9-9, critères 1 et 3"}
    decisions: attached-room
    for_each: attachment
    when: {must_stand: true, on_target: true, opens_on_house: true}
    require:
      any:
        - under_ignition_limit: true
        - concrete_criterion: true
          any: [brief: true, flux_kw_m2: {below: $masonry_flux_limit_kw_m2}]
    requirement: >-
      flux < {short_flux_limit_kw_m2} kW/m² jusqu'à {short_exposure_max_min} min, < {long_flux_limit_kw_m2} kW/m² au-delà ;
      pour une maçonnerie lourde, tout flux puis < {masonry_flux_limit_kw_m2} kW/m²
    remedy: Fermer la maison derrière lui par des ouvertures décrites, ou éloigner les foyers.
    advice: {why: "S'il cède, le feu entre dans la maison."}
    assuming: {<<: *judged, separated: false, material: steel}
    examples:
      - {given: {flux_kw_m2: 24.99, duration_min: 2}, expect: pass}
      - {given: {flux_kw_m2: 25, duration_min: 2}, expect: fail}
      - {given: {flux_kw_m2: immersion, duration_min: 2, material: brick, thickness_mm: 150}, expect: pass}
      - {given: {flux_kw_m2: 19.99, duration_min: 30, material: brick, thickness_mm: 150}, expect: pass}
      - {given: {flux_kw_m2: 20, duration_min: 30, material: brick, thickness_mm: 150}, expect: fail}
      - {given: {flux_kw_m2: 25, duration_min: 2, material: null}, expect: missing}
      - {given: {flux_kw_m2: 25, duration_min: 2, separated: true}, expect: not_applicable}

  - id: exposure.external-insulation
    title: Isolation par l'extérieur exposée
    authority: guide
    reference: {document: efectis, at: "table 9-9, note (*)"}
    for_each: [wall, roof, attachment]
    when:
      assessment.approach: simplified
      must_stand: true
      part_of_envelope: true
      on_target: true
      external_insulation: true
      all:
        - any: [kind: wall, external_insulation: {given: true}]
        # Beside a masonry building, it is a weak point where a light wall would be one.
        - any: [whole_fire: true, under_ignition_limit: false]
    require: {exposed: false}
    requirement: pas d'isolant extérieur sur une paroi exposée
    otherwise: study
    remedy: Faire étudier la paroi et son isolant par un organisme compétent.
    advice: {why: La méthode ne sait pas juger un isolant posé côté feu.}
    assuming: {<<: *judged, external_insulation: true, flux_kw_m2: 1, duration_min: 2}
    examples:
      - {given: {flux_kw_m2: 0, duration_min: 0}, expect: pass}
      - {given: {}, expect: study}
      - {given: {weak_points_only: true, flux_kw_m2: 25}, expect: study}
      - {given: {weak_points_only: true, flux_kw_m2: 24.99}, expect: not_applicable}
      - {given: {external_insulation: null}, expect: missing}
      - {given: {external_insulation: false}, expect: not_applicable}

  - id: exposure.equipment
    title: Équipement extérieur combustible
    authority: guide
    reference: {document: efectis, at: annexe B}
    for_each: equipment
    when: {protected: true, on_target: true, whole_fire: true, incombustible_casing: false}
    require: &plastic {flux_kw_m2: {below: $plastic_flux_limit_kw_m2}}
    remedy: Supprimer ou éloigner les foyers qui exposent cet équipement, ou faire étudier sa protection par un organisme compétent.
    advice: {why: "Le plastique fond, puis brûle contre le mur.", do: Éloigner ou enlever ce qui peut brûler en face de l'appareil.}
    assuming: {<<: *judged, material: plastic}
    examples:
      - {given: {flux_kw_m2: 7.99}, expect: pass}
      - {given: {flux_kw_m2: 8}, expect: fail}
      - {given: {flux_kw_m2: immersion, material: steel}, expect: not_applicable}
      - {given: {flux_kw_m2: 8, material: null}, expect: missing}

  - id: exposure.particular-element
    title: Élément particulier jugé par son flux
    authority: guide
    reference: {document: efectis, at: note sous la table 10-1}
    for_each: [pipe, duct, gutter, canopy, deck, attachment, eaves, wall_base]
    when: {performance: true, judged_by_flux: true, on_target: true, whole_fire: true}
    require:
      any:
        - *plastic
        - {material: {given: true, in: [wood, wood_panel, timber_frame]}, under_ignition_limit: true}
    requirement: >-
      flux < {plastic_flux_limit_kw_m2} kW/m² ; pour du bois, < {short_flux_limit_kw_m2} kW/m² jusqu'à
      {short_exposure_max_min} min
    remedy: Éloigner les foyers, ou choisir un matériau de la classe que demande la table 10-1.
    assuming: {<<: *judged, judged_by_flux: true}
    examples:
      - {given: {flux_kw_m2: 7.99}, expect: pass}
      - {given: {flux_kw_m2: 8}, expect: fail}
      - {given: {flux_kw_m2: 24.99, duration_min: 2, material: wood}, expect: pass}
      - {given: {flux_kw_m2: 25, duration_min: 2, material: wood}, expect: fail}
      - {given: {flux_kw_m2: 8, duration_min: 30, material: wood}, expect: fail}
      - {given: {flux_kw_m2: 8, on_target: null}, expect: missing}

  - id: exposure.outer-edge
    title: Bord extérieur d'un élément en saillie situé
    authority: interpretation
    reference: {document: efectis, at: note sous la table 10-1}
    for_each: [canopy, deck, attachment]
    when: {performance: true, flux_measured: false, judged_by_flux: {given: true, is: true}, whole_fire: true}
    require: {position: {given: true}}
    requirement: la position de son bord le plus proche des foyers, qui reçoit plus que la façade
    otherwise: missing
    remedy: Indiquer la position de son bord extérieur.
    assuming: {<<: *judged, judged_by_flux: true}
    examples:
      - {given: {position: indiquée}, expect: pass}
      - {given: {}, expect: missing}
      - {given: {judged_by_flux: null}, expect: not_applicable}
