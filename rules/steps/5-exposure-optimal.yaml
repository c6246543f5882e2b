# Table 9-2, against a competent body's results. Criteria 1 and 3 for walls and roofs are shared
# with the simplified approach. What the body left to the calculation is in 5-exposure-calculated.yaml.
format: 1
facts:
  - id: judged_by_study
    label: soumis aux critères de la table 9-2
    holds:
      assessment.approach: optimal
      protected: true
      on_target: true
      any: [exposed: true, measured: {given: true}]
  - id: thick_wood_may_char
    label: exposition qu'un bois épais supporte
    holds:
      any: [brief: true, flux_kw_m2: {below: $timber_flux_limit_kw_m2}]

notices:
  - id: exposure.measured-origin
    kind: assumption
    for_each: [wall, window, door, roof]
    when: {assessment.approach: optimal, measured.origin: {given: true}}
    decisions: measured-duration
    text: Les résultats de l'organisme sont repris tels quels ; Lisière ne juge ni l'essai ni la simulation.
    reference: {document: efectis, at: section 9.2.1}

rules:
  - id: exposure.optimal-closure
    title: Non-inflammation d'un volet ou d'une porte
    authority: guide
    reference: {document: efectis, at: "table 9-2, critères 1a et 3"}
    for_each: [window, door]
    when:
      judged_by_study: true
      thick_wood_closure: false
      any: [kind: door, shutter: true]
    require: {under_ignition_limit: true}
    requirement: >-
      flux < {short_flux_limit_kw_m2} kW/m² jusqu'à {short_exposure_max_min} min,
      < {long_flux_limit_kw_m2} kW/m² au-delà
    remedy: Poser une fermeture en bois de plus de {timber_thickness_mm} mm, ou éloigner les foyers.
    assuming:
      <<: &study {assessment.approach: optimal, assessment.strategy: 3, on_target: true, flux_kw_m2: 5, duration_min: 2}
      shutter.material: pvc
    examples:
      - {given: {flux_kw_m2: 24.99}, expect: pass}
      - {given: {flux_kw_m2: 25}, expect: fail}
      - {given: {flux_kw_m2: null}, expect: missing}

  - id: exposure.optimal-wood-closure
    title: Tenue d'un volet ou d'une porte en bois épais, ou EI30
    authority: interpretation
    reference: {document: efectis, at: "table 9-2, critères 1a et 3 ; table 9-9, note (***)"}
    decisions: optimal-closures
    for_each: [window, door]
    when: {judged_by_study: true, thick_wood_closure: true}
    require: {thick_wood_may_char: true}
    requirement: tout flux est admis jusqu'à {short_exposure_max_min} min, immersion comprise ; au-delà, flux < {timber_flux_limit_kw_m2} kW/m²
    remedy: Éloigner ou supprimer les foyers qui brûlent longtemps (abris, véhicules).
    assuming: {<<: *study, shutter.material: wood, shutter.thickness_mm: 12.1, shutter.gap_area_mm2: 0}
    examples:
      - {given: {flux_kw_m2: immersion}, expect: pass}
      - {given: {flux_kw_m2: 24.99, duration_min: 30}, expect: pass}
      - {given: {flux_kw_m2: 25, duration_min: 2.1}, expect: fail}
      - {given: {flux_kw_m2: 25, duration_min: null}, expect: missing}

  - id: exposure.optimal-glazing-load
    title: Dose ou flux reçus par le vitrage
    authority: guide
    reference: &two {document: efectis, at: "table 9-2, critère 2"}
    for_each: &parts [wall, window, door, roof]
    when:
      judged_by_study: true
      glazed: true
      not: {kind: {in: [window, door]}, tight_shutter: true}
    require:
      if: {brief: true}
      then: {thermal_dose: {below: $glazing_dose_limit}}
      else: {flux_kw_m2: {below: $glazing_flux_limit_kw_m2}}
    requirement: >-
      dose < {glazing_dose_limit} (kW/m²)^(4/3)·s jusqu'à {short_exposure_max_min} min,
      flux < {glazing_flux_limit_kw_m2} kW/m² au-delà
    remedy: &vitrage Éloigner les foyers ou protéger le vitrage, puis reprendre l'étude.
    assuming: &glass {<<: *study, material: glass, shutter: none}
    examples:
      - {given: {thermal_dose: 1839, flux_kw_m2: 20}, expect: pass}
      - {given: {thermal_dose: 1840}, expect: fail}
      - {given: {flux_kw_m2: 7.99, duration_min: 30}, expect: pass}
      - {given: {flux_kw_m2: 8, duration_min: 2.1, thermal_dose: 100}, expect: fail}
      - {given: {}, expect: missing}

  - id: exposure.optimal-glazing-temperature
    title: Échauffement du vitrage
    authority: guide
    reference: *two
    for_each: *parts
    when:
      judged_by_study: true
      glazed: true
      any: [temperatures_calculated: false, measured.glazing_temperature_c: {given: true}, measured.glazing_gradient_c: {given: true}]
    require:
      all:
        - any:
            - measured.glazing_temperature_c: {below: $glazing_temperature_limit_c}
            - {temperatures_calculated: true, measured.glazing_temperature_c: {given: false}}
        - any:
            - measured.glazing_gradient_c: {below: $glazing_gradient_limit_c}
            - {temperatures_calculated: true, measured.glazing_gradient_c: {given: false}}
    requirement: vitrage < {glazing_temperature_limit_c} °C, et écart < {glazing_gradient_limit_c} °C entre son milieu et son bord
    remedy: *vitrage
    assuming: *glass
    examples:
      - {given: {measured.glazing_temperature_c: 149.9, measured.glazing_gradient_c: 57.9}, expect: pass}
      - {given: {measured.glazing_temperature_c: 150}, expect: fail}
      - {given: {measured.glazing_gradient_c: 58}, expect: fail}
      - {given: {measured.glazing_temperature_c: 100}, expect: missing}

  - id: exposure.optimal-back-face
    title: Non-pénétration du feu
    authority: guide
    reference: {document: efectis, at: "table 9-2, critère 4"}
    for_each: *parts
    when:
      judged_by_study: true
      any: [temperatures_calculated: false, measured.back_face_max_c: {given: true}, measured.back_face_mean_c: {given: true}]
    require:
      all:
        - any:
            - measured.back_face_max_c: {below: {of: $ambient_c, plus: $back_face_max_rise_c}}
            - {temperatures_calculated: true, measured.back_face_max_c: {given: false}}
        - any:
            - measured.back_face_mean_c: {below: {of: $ambient_c, plus: $back_face_mean_rise_c}}
            - {temperatures_calculated: true, measured.back_face_mean_c: {given: false}}
    requirement: >-
      un échauffement de la face non exposée < {back_face_mean_rise_c} °C en moyenne et
      < {back_face_max_rise_c} °C en tout point
    remedy: &paroi Éloigner les foyers ou renforcer la paroi, puis reprendre l'étude.
    assuming: *study
    examples:
      - {given: {measured.back_face_max_c: 199.9, measured.back_face_mean_c: 159.9}, expect: pass}
      - {given: {measured.back_face_max_c: 200}, expect: fail}
      - {given: {measured.back_face_mean_c: 160}, expect: fail}
      - {given: {}, expect: missing}
      - {given: {flux_kw_m2: 0, duration_min: 0}, expect: not_applicable}
      - {given: {flux_kw_m2: 0, duration_min: 0, measured.back_face_max_c: 900}, expect: fail}

  - id: exposure.optimal-room
    title: Température supportable en confinement
    authority: guide
    reference: {document: efectis, at: "table 9-2, critère 5"}
    for_each: *parts
    when:
      judged_by_study: true
      any: [temperatures_calculated: false, measured.room_temperature_c: {given: true}]
    require: {measured.room_temperature_c: {below: $room_temperature_limit_c}}
    requirement: température moyenne < {room_temperature_limit_c} °C dans la pièce où l'on s'abrite
    remedy: *paroi
    assuming: *study
    examples:
      - {given: {measured.room_temperature_c: 59.9}, expect: pass}
      - {given: {measured.room_temperature_c: 60}, expect: fail}
      - {given: {}, expect: missing}

  - id: exposure.optimal-screen
    title: Écran thermique devant un combustible caché
    authority: guide
    reference: &six {document: efectis, at: "table 9-2, critère 6"}
    for_each: [wall, roof]
    when: {judged_by_study: true, hidden_fuel: true}
    require:
      any: [behind_heavy_masonry: true, {non_combustible_screen: true, screen.resistance: {meets: EI30}}]
    remedy: Poser un écran EI30 et A2-s1,d0 devant le matériau combustible.
    assuming: &hidden {<<: *study, assessment.strategy: 4, combustible_layer: true}
    examples:
      - {given: {screen.resistance: CF 1/2 h, screen.material: plaster}, expect: pass}
      - {given: {screen.resistance: E30}, expect: fail}
      - {given: {screen.resistance: EI30}, expect: missing}

  - id: exposure.optimal-pyrolysis
    title: Pas de pyrolyse derrière l'écran
    authority: guide
    reference: *six
    decisions: pyrolysis-comparison
    for_each: [wall, roof]
    when:
      judged_by_study: true
      hidden_fuel: true
      screen: true
      not: {temperatures_calculated: true, screen_to_calculate: true}
    require:
      any:
        - behind_heavy_masonry: true
        - pyrolysis_temperature_c: {above: {of: screen.back_temperature_c, plus_pct: $optimal_pyrolysis_margin_pct}}
    remedy: Choisir un écran plus isolant ou un matériau qui se décompose à plus haute température.
    assuming: {<<: *hidden, screen.back_temperature_c: 200}
    examples:
      - {given: {pyrolysis_temperature_c: 240.1}, expect: pass}
      - {given: {pyrolysis_temperature_c: 240}, expect: fail}
      - {given: {}, expect: missing}
