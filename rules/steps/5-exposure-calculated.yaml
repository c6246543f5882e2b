# Table 9-2, against the temperatures that Lisière calculates where the body measured none.
# `checker/assessment/heat` gives the `calculated_` fields, and reads the `_to_calculate` facts.
format: 1
facts:
  - id: temperatures_calculated
    label: températures calculées par Lisière
    holds: {assessment.study.temperatures_from: {given: true, is: calculated}}
  - id: judged_by_calculation
    label: soumis au calcul du transfert thermique
    holds: {temperatures_calculated: true, judged_by_study: true, milder_exposure: {given: false}}
  - id: calculation_counts
    label: calcul effectué, dans son domaine
    holds: {judged_by_calculation: true, calculation_done: {given: true}, calculation_limit: {given: false}}
  - id: glass_to_calculate
    label: échauffement du vitrage non mesuré
    holds:
      glazed: true
      any: [measured.glazing_temperature_c: {given: false}, measured.glazing_gradient_c: {given: false}]
  - id: inner_face_to_calculate
    label: face non exposée non mesurée
    holds:
      any: [measured.back_face_max_c: {given: false}, measured.back_face_mean_c: {given: false}]
  - id: room_to_calculate
    label: température de la pièce non mesurée
    holds: {bounds_shelter: true, measured.room_temperature_c: {given: false}}
  - id: screen_to_calculate
    label: température derrière l'écran non mesurée
    holds: {hidden_fuel: true, screen: true, behind_heavy_masonry: false, screen.back_temperature_c: {given: false}}

notices:
  - id: exposure.calculation-offered
    kind: advisory
    for_each: &parts [wall, window, door, roof]
    when: {assessment.study.temperatures_from: {given: false}, judged_by_study: true, inner_face_to_calculate: true}
    text: >-
      Lisière peut calculer les températures que l'organisme n'a pas mesurées : indiquez « calculées »
      pour l'origine des températures (assessment.study.temperatures_from).
    reference: {document: efectis, at: section 9.2.1}
  - id: exposure.calculated-sheltered-room
    kind: assumption
    for_each: *parts
    when: {judged_by_calculation: true, falls_back: false, bounds_shelter: false, measured.room_temperature_c: {given: false}}
    decisions: sheltered-room
    text: >-
      Les occupants gagnent une pièce sans face exposée avant l'arrivée du feu. La température des autres
      n'est pas vérifiée : ce ne sont pas des abris.
    reference: {document: efectis, at: note sous la table 9-9}

rules:
  - id: exposure.calculation
    title: Calcul du transfert thermique dans son domaine
    authority: interpretation
    reference: {document: efectis, at: section 9.2.1}
    decisions: [calculated-temperatures, calculation-range]
    for_each: *parts
    when:
      judged_by_calculation: true
      any: [inner_face_to_calculate: true, glass_to_calculate: true, room_to_calculate: true, screen_to_calculate: true]
    require: {calculation_done: true, calculation_limit: {given: false}}
    requirement: des couches connues, qui restent dans le domaine de leurs propriétés
    otherwise: study
    remedy: Faire mesurer ou simuler les températures de cet élément par l'organisme, ou éloigner les foyers.
    assuming: &calculated
      assessment.approach: optimal
      assessment.strategy: 3
      assessment.study.temperatures_from: calculated
      building.sheltered_room: false
      on_target: true
      flux_kw_m2: 5
      duration_min: 2
      calculation_done: true
    examples:
      - {given: {}, expect: pass}
      - {given: {calculation_limit: le polystyrène fond}, expect: study}
      - {given: {calculation_done: null}, expect: missing}
      - {given: {calculation_done: null, milder_exposure: true}, expect: not_applicable}
      - {given: {assessment.study.temperatures_from: measured}, expect: not_applicable}

  - id: exposure.calculated-glazing-temperature
    title: Échauffement calculé du vitrage
    authority: guide
    reference: &two {document: efectis, at: "table 9-2, critère 2"}
    for_each: *parts
    when: {calculation_counts: true, glazed: true, measured.glazing_temperature_c: {given: false}}
    require: {calculated_glass_c: {below: $glazing_temperature_limit_c}}
    requirement: vitre < {glazing_temperature_limit_c} °C
    remedy: Éloigner les foyers, ou protéger le vitrage par un volet en bois épais et sans jour.
    assuming: &glass {<<: *calculated, material: glass}
    examples:
      - {given: {calculated_glass_c: 149.9}, expect: pass}
      - {given: {calculated_glass_c: 150}, expect: fail}
      - {given: {}, expect: missing}
      - {given: {calculated_glass_c: 150, measured.glazing_temperature_c: 90}, expect: not_applicable}
      - {given: {calculated_glass_c: 30, calculation_limit: le PVC fond}, expect: not_applicable}

  - id: exposure.calculated-glazing-gradient
    title: Écart calculé entre milieu et bord du vitrage
    authority: interpretation
    reference: *two
    decisions: glass-edge
    for_each: *parts
    when: {calculation_counts: true, glazed: true, measured.glazing_gradient_c: {given: false}}
    require: {calculated_glass_rise_c: {below: $glazing_gradient_limit_c}}
    requirement: écart < {glazing_gradient_limit_c} °C
    otherwise: study
    remedy: Faire mesurer ou simuler cet écart par l'organisme, ou mieux protéger le vitrage par un volet en bois épais et sans jour.
    assuming: *glass
    examples:
      - {given: {calculated_glass_rise_c: 57.9}, expect: pass}
      - {given: {calculated_glass_rise_c: 58}, expect: study}
      - {given: {}, expect: missing}

  - id: exposure.calculated-back-face
    title: Non-pénétration du feu, par le calcul
    authority: guide
    reference: {document: efectis, at: "table 9-2, critère 4"}
    for_each: *parts
    when: {calculation_counts: true, inner_face_to_calculate: true}
    require:
      all:
        - any:
            - measured.back_face_max_c: {given: true}
            - calculated_inner_face_c: {below: {of: $ambient_c, plus: $back_face_max_rise_c}}
        - any:
            - measured.back_face_mean_c: {given: true}
            - measured.back_face_max_c: {given: true, below: {of: $ambient_c, plus: $back_face_mean_rise_c}}
            - calculated_inner_face_c: {below: {of: $ambient_c, plus: $back_face_mean_rise_c}}
    requirement: >-
      un échauffement de la face non exposée < {back_face_mean_rise_c} °C en moyenne et
      < {back_face_max_rise_c} °C en tout point
    remedy: Éloigner les foyers, ou épaissir ou isoler cette paroi.
    assuming: *calculated
    examples:
      - {given: {calculated_inner_face_c: 159.9}, expect: pass}
      - {given: {calculated_inner_face_c: 160}, expect: fail}
      - {given: {calculated_inner_face_c: 199.9, measured.back_face_mean_c: 100}, expect: pass}
      - {given: {calculated_inner_face_c: 200, measured.back_face_mean_c: 100}, expect: fail}
      - {given: {calculated_inner_face_c: 300, measured.back_face_max_c: 159.9}, expect: pass}
      - {given: {calculated_inner_face_c: 300, measured.back_face_max_c: 160}, expect: fail}
      - {given: {}, expect: missing}

  - id: exposure.calculated-room
    title: Température supportable en confinement, par le calcul
    authority: interpretation
    reference: {document: efectis, at: "table 9-2, critère 5"}
    decisions: insulated-face
    for_each: *parts
    when: {calculation_counts: true, room_to_calculate: true}
    require: {calculated_insulated_face_c: {below: $room_temperature_limit_c}}
    requirement: une face intérieure opaque < {room_temperature_limit_c} °C, ou la température de la pièce
    otherwise: missing
    remedy: Faire établir la température de la pièce par l'organisme, ou s'abriter dans une pièce sans face exposée.
    assuming: *calculated
    examples:
      - {given: {calculated_insulated_face_c: 59.9}, expect: pass}
      - {given: {calculated_insulated_face_c: 60}, expect: missing}
      - {given: {}, expect: missing}
      - {given: {building.sheltered_room: true}, expect: not_applicable}

  - id: exposure.calculated-pyrolysis
    title: Pas de pyrolyse derrière l'écran, par le calcul
    authority: guide
    reference: {document: efectis, at: "table 9-2, critère 6"}
    decisions: pyrolysis-comparison
    for_each: [wall, roof]
    when: {calculation_counts: true, screen_to_calculate: true}
    require:
      pyrolysis_temperature_c: {above: {of: calculated_screen_back_c, plus_pct: $optimal_pyrolysis_margin_pct}}
    requirement: une température de pyrolyse qui dépasse de plus de {optimal_pyrolysis_margin_pct} % celle atteinte derrière l'écran
    remedy: Choisir un écran plus isolant ou un matériau qui se décompose à plus haute température.
    assuming: {<<: *calculated, assessment.strategy: 4, combustible_layer: true, screen.material: plaster, calculated_screen_back_c: 200}
    examples:
      - {given: {pyrolysis_temperature_c: 240.1}, expect: pass}
      - {given: {pyrolysis_temperature_c: 240}, expect: fail}
      - {given: {}, expect: missing}
      - {given: {pyrolysis_temperature_c: 240, screen.back_temperature_c: 100}, expect: not_applicable}
