# Table 9-9, criteria 5 and 6: a bearable shelter, and no pyrolysis out of sight.
format: 1
facts:
  - id: light_boundary
    label: mur combustible, porte ou fenêtre
    decisions: shelter-a-fortiori
    holds:
      any:
        - {kind: wall, material: {in: $combustible_materials}}
        - kind: {in: [door, window]}
  - id: hidden_fuel
    label: couche combustible en stratégie 4
    holds: {performance: true, assessment.strategy: 4, on_target: true, whole_fire: true, holds_fuel: true}
  - id: mineral_lining
    label: derrière une maçonnerie lourde ou du plâtre épais
    holds:
      any:
        - heavy_masonry: true
          not:
            any: [fuel_before_body: {given: true, is: true}, external_insulation: {given: true, is: true}]
        - heavy_screen: true
        - {screen: true, screen.material: plaster, screen.thickness_mm: {at_least: $plaster_thickness_min_mm}}
  - id: timber_lining
    label: derrière du bois épais
    holds:
      screen: true
      screen.material: {in: [wood, wood_panel, timber_frame]}
      screen.thickness_mm: {at_least: $timber_thickness_mm}

rules:
  - id: exposure.shelter
    title: Température supportable dans la pièce de confinement
    authority: guide
    reference: &five {document: efectis, at: "table 9-9, critère 5"}
    for_each: [wall, window, door]
    when: {judged_by_table: true, whole_fire: true, bounds_shelter: true, light_boundary: true}
    require: {brief: true, flux_kw_m2: {below: $shelter_flux_limit_kw_m2}}
    requirement: flux < {shelter_flux_limit_kw_m2} kW/m² pendant {short_exposure_max_min} min au plus
    remedy: Prévoir le confinement dans une pièce sans face exposée, ou éloigner les foyers.
    advice: &why-shelter {why: Il ferait trop chaud derrière cette paroi pour y rester., do: "Prévoir de s'abriter dans une pièce qui ne donne pas sur le feu, ou éloigner ce qui peut brûler."}
    assuming:
      <<: &shelter {assessment.approach: simplified, assessment.strategy: 3, on_target: true, building.sheltered_room: false}
      material: timber_frame
    examples:
      - {given: {flux_kw_m2: 7.99, duration_min: 2}, expect: pass}
      - {given: {flux_kw_m2: 0, duration_min: 0}, expect: pass}
      - {given: {flux_kw_m2: 8, duration_min: 2}, expect: fail}
      - {given: {flux_kw_m2: 0.1, duration_min: 30}, expect: fail}
      - {given: {flux_kw_m2: 3, duration_min: 30, kind: window, shutter: none}, expect: fail}
      - {given: {flux_kw_m2: 8, duration_min: 2, building.sheltered_room: null}, expect: missing}
      - {given: {flux_kw_m2: 8, duration_min: 2, building.sheltered_room: true}, expect: not_applicable}
      - {given: {flux_kw_m2: 8, duration_min: 2, building.sheltered_room: true, assessment.strategy: 2, confinement_room: true}, expect: fail}

  - id: exposure.shelter-other
    title: Paroi de la pièce de confinement absente de la table
    authority: interpretation
    reference: *five
    decisions: uncovered-build-up
    for_each: [wall, roof]
    when:
      judged_by_table: true
      whole_fire: true
      bounds_shelter: true
      light_boundary: false
      concrete_criterion: false
      mineral_roof: false
    require: {brief: true, flux_kw_m2: {below: $shelter_flux_limit_kw_m2}}
    requirement: flux < {shelter_flux_limit_kw_m2} kW/m² pendant {short_exposure_max_min} min au plus
    otherwise: study
    remedy: Faire calculer la température de la pièce par un organisme compétent, ou s'abriter ailleurs.
    advice: *why-shelter
    assuming: {<<: *shelter, material: steel}
    examples:
      - {given: {flux_kw_m2: 7.99, duration_min: 2}, expect: pass}
      - {given: {flux_kw_m2: 8, duration_min: 2}, expect: study}
      - {given: {}, expect: missing}
      - {given: {flux_kw_m2: 8, duration_min: 2, kind: roof}, expect: study}
      - {given: {material: stone, thickness_mm: 200}, expect: not_applicable}

  - id: exposure.tile-support
    title: Ce qui porte la couverture
    authority: interpretation
    reference: {document: efectis, at: "table 9-9, critère 6"}
    decisions: layers
    since_format: 3
    for_each: roof
    when: {performance: true, assessment.strategy: 4, whole_fire: true, exposed: true, rigid_cover: true}
    require:
      any: [layer_count: {at_least: 2}, combustible_layer: {given: true, is: true}]
    requirement: les couches du toit, charpente ou dalle comprise
    otherwise: missing
    remedy: Décrire le toit couche par couche ; des liteaux ou une charpente en bois sont une couche combustible.
    assuming: {assessment.approach: simplified, assessment.strategy: 4, flux_kw_m2: 1, material: clay_tile, layer_count: 0}
    examples:
      - {given: {layer_count: 2}, expect: pass}
      - {given: {combustible_layer: true}, expect: pass}
      - {given: {combustible_layer: false}, expect: missing}
      - {given: {assessment.strategy: 3}, expect: not_applicable}

  - id: exposure.pyrolysis
    title: Pas de pyrolyse derrière un écran minéral
    authority: guide
    reference: {document: efectis, at: "table 9-9, critère 6"}
    for_each: [wall, roof]
    when:
      assessment.approach: simplified
      hidden_fuel: true
      any: [mineral_lining: true, timber_lining: false]
    require:
      any: [mineral_lining: true, exposed: false]
    requirement: >-
      le combustible derrière une maçonnerie lourde, {plaster_thickness_min_mm} mm de plâtre ou
      {timber_thickness_mm} mm de bois
    otherwise: study
    remedy: Poser {plaster_thickness_min_mm} mm de plâtre devant le combustible, ou faire étudier la paroi.
    assuming: &hidden
      {assessment.approach: simplified, assessment.strategy: 4, on_target: true, combustible_layer: true, material: timber_frame, flux_kw_m2: immersion, duration_min: 30}
    examples:
      - {given: {screen.material: plaster, screen.thickness_mm: 20}, expect: pass}
      - {given: {material: brick, thickness_mm: 150}, expect: pass}
      - {given: {screen.material: plaster, screen.thickness_mm: 19}, expect: study}
      - {given: {screen.material: wood, screen.thickness_mm: 11}, expect: study}
      - {given: {screen: none}, expect: study}
      - {given: {}, expect: missing}
      - {given: {assessment.strategy: 3}, expect: not_applicable}

  - id: exposure.pyrolysis-timber
    title: Pas de pyrolyse derrière un écran en bois
    authority: guide
    reference: {document: efectis, at: "table 9-9, critère 6b"}
    for_each: [wall, roof]
    when: {assessment.approach: simplified, hidden_fuel: true, timber_lining: true, mineral_lining: false}
    require:
      any: [brief: true, flux_kw_m2: {below: $timber_flux_limit_kw_m2}]
    requirement: tout flux est admis jusqu'à {short_exposure_max_min} min, immersion comprise ; au-delà, flux < {timber_flux_limit_kw_m2} kW/m²
    remedy: Éloigner les foyers qui brûlent longtemps, ou poser {plaster_thickness_min_mm} mm de plâtre.
    assuming: {<<: *hidden, screen.material: wood, screen.thickness_mm: 12}
    examples:
      - {given: {duration_min: 2}, expect: pass}
      - {given: {flux_kw_m2: 24.99}, expect: pass}
      - {given: {flux_kw_m2: 25}, expect: fail}
      - {given: {screen.thickness_mm: null}, expect: missing}

notices:
  - id: exposure.sheltered-room
    kind: assumption
    for_each: [wall, window, door]
    when: {judged_by_table: true, falls_back: false, bounds_shelter: false, exposed: true}
    decisions: sheltered-room
    text: Les occupants gagnent une pièce sans face exposée ; la température des autres n'est pas vérifiée.
    reference: {document: efectis, at: note sous la table 9-9}
  - id: exposure.sheltered-room-stretched
    kind: warning
    for_each: [wall, window, door]
    when:
      judged_by_table: true
      falls_back: false
      bounds_shelter: false
      any: [brief: false, flux_kw_m2: {above: $short_flux_limit_kw_m2}]
    text: >-
      Les pièces exposées ne sont pas des abris. Le guide ne dispense de les vérifier que pour des végétaux,
      sous {short_flux_limit_kw_m2} kW/m² ; ici le flux est plus fort ou l'exposition plus longue. Les
      occupants doivent avoir gagné la pièce sans face exposée avant l'arrivée du feu.
    reference: {document: efectis, at: note sous la table 9-9}
