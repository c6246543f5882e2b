format: 1
facts:
  - id: clearing_due
    label: débroussaillement obligatoire
    holds:
      any:
        - zoning.distance_to_forest_m: {below: $clearing_due_within_m}
        - nearest_forest_m: {below: $clearing_due_within_m}
        - zoning.document: {given: true, is: near_woods}
        - zoning.clearing_zone: {given: true, is: true}
  # Narrower than `clearing_due`, which errs towards asking: one tree makes no legal duty.
  - id: clearing_binds
    label: débroussaillement imposé par la loi
    holds:
      not: {zoning.clearing_zone: {given: true, is: false}}
      any:
        - zoning.distance_to_forest_m: {below: $clearing_due_within_m}
        - drawn_woods_m: {below: $clearing_due_within_m}
        - zoning.document: {given: true, is: near_woods}
        - zoning.clearing_zone: {given: true, is: true}

rules:
  - id: defendability.clearing-depth
    title: Débroussaillement autour des constructions
    authority: regulation
    reference: {document: code_forestier, at: "article L134-6, 1°"}
    for_each: clearing
    when: {clearing_due: true}
    require: {depth_m: {at_least: $clearing_depth_min_m}}
    not_applicable: Le bâtiment est à {clearing_due_within_m} m ou plus de tout bois.
    remedy: Débroussailler sur {clearing_depth_min_m} m autour de chaque construction, chez les voisins aussi, selon l'arrêté préfectoral.
    advice:
      why: Privé de broussailles, le feu faiblit avant d'atteindre la maison.
      gain: La maison devient plus facile à défendre.
      who: owner
      effort: days
      law_if: clearing_binds
    assuming: &near {zoning.distance_to_forest_m: 199, nearest_forest_m: 500}
    examples:
      - {given: {depth_m: 50}, expect: pass}
      - {given: {depth_m: 49}, expect: fail}
      - {given: {}, expect: missing}
      - {given: {depth_m: 0, zoning.distance_to_forest_m: 200}, expect: not_applicable}
      - {given: {depth_m: 0, zoning.distance_to_forest_m: 200, nearest_forest_m: 60}, expect: fail}
      - {given: {depth_m: 0, zoning.distance_to_forest_m: null, zoning.document: near_woods}, expect: fail}

  - id: defendability.clearing-road
    title: Débroussaillement le long de la voie privée
    authority: regulation
    reference: {document: code_forestier, at: "article L134-6, 2°"}
    decisions: clearing-road-depth
    since_format: 2
    for_each: clearing
    when: {clearing_due: true, has_private_road: true}
    require: {road_depth_m: {at_least: $clearing_road_depth_min_m}}
    remedy: Débroussailler sur {clearing_road_depth_min_m} m de chaque côté de la voie privée, selon l'arrêté préfectoral.
    advice:
      why: C'est par là que vous partez et que les pompiers arrivent.
      gain: Le chemin reste praticable plus longtemps.
      who: owner
      effort: days
      law_if: clearing_binds
    assuming: *near
    examples:
      - {given: {has_private_road: true, road_depth_m: 10}, expect: pass}
      - {given: {has_private_road: true, road_depth_m: 9.9}, expect: fail}
      - {given: {has_private_road: true}, expect: missing}
      - {given: {}, expect: missing}
      - {given: {has_private_road: false}, expect: not_applicable}
      - {given: {has_private_road: true, road_depth_m: 0, zoning.distance_to_forest_m: 200}, expect: not_applicable}

  - id: defendability.clearing-whole-plot
    title: Débroussaillement de tout le terrain
    authority: regulation
    reference: {document: code_forestier, at: "article L134-6, 3° et 5° à 7°"}
    since_format: 2
    for_each: clearing
    when: {clearing_due: true, land_status: {in: [urban, subdivision, campsite]}}
    require: {whole_plot_cleared: true}
    remedy: Débroussailler tout le terrain, jusqu'à ses limites, selon l'arrêté préfectoral.
    advice:
      why: Un terrain en friche porte le feu d'une maison à l'autre.
      gain: Le feu traverse moins bien votre terrain.
      who: owner
      effort: days
      law_if: clearing_binds
    assuming: *near
    examples:
      - {given: {land_status: urban, whole_plot_cleared: true}, expect: pass}
      - {given: {land_status: urban, whole_plot_cleared: false}, expect: fail}
      - {given: {land_status: subdivision, whole_plot_cleared: false}, expect: fail}
      - {given: {land_status: campsite, whole_plot_cleared: false}, expect: fail}
      - {given: {land_status: urban}, expect: missing}
      - {given: {}, expect: missing}
      - {given: {land_status: other}, expect: not_applicable}
      - {given: {land_status: urban, whole_plot_cleared: false, zoning.distance_to_forest_m: 200}, expect: not_applicable}

  # The prefect's order. Each rule waits for a pack to set its figure; against the shipped zero,
  # only a negative example can fail.
  - id: defendability.clearing-crown-spacing
    title: Écart entre les houppiers
    authority: regulation
    reference: &order {document: code_forestier, at: article L131-10 (arrêté préfectoral)}
    since_format: 2
    for_each: clearing
    when: {clearing_due: true, crown_spacing_ruled: true}
    require: {crown_spacing_m: {at_least: $clearing_crown_spacing_min_m}}
    remedy: Éclaircir les arbres pour laisser {clearing_crown_spacing_min_m} m entre leurs houppiers.
    advice:
      do: Éclaircir les arbres pour laisser {clearing_crown_spacing_min_m} m entre leurs feuillages.
      why: Le feu saute d'un feuillage à l'autre.
      gain: Le feu reste au sol.
      who: Un élagueur
      effort: days
      law_if: clearing_binds
    assuming: {<<: *near, crown_spacing_ruled: true}
    examples:
      - {given: {crown_spacing_m: 0}, expect: pass}
      - {given: {crown_spacing_m: -1}, expect: fail}
      - {given: {}, expect: missing}
      - {given: {crown_spacing_ruled: false}, expect: not_applicable}

  - id: defendability.clearing-building-gap
    title: Écart entre la végétation et le bâtiment
    authority: regulation
    reference: *order
    since_format: 2
    for_each: clearing
    when: {clearing_due: true, building_gap_ruled: true}
    require: {building_gap_m: {at_least: $clearing_building_gap_min_m}}
    remedy: Couper les branches et les arbustes à moins de {clearing_building_gap_min_m} m des murs et du toit.
    advice:
      why: Une branche en feu touche la maison ou tombe dessus.
      gain: Aucune branche ne touche plus la maison.
      who: owner
      effort: hours
      law_if: clearing_binds
    assuming: {<<: *near, building_gap_ruled: true}
    examples:
      - {given: {building_gap_m: 0}, expect: pass}
      - {given: {building_gap_m: -1}, expect: fail}
      - {given: {}, expect: missing}
      - {given: {building_gap_ruled: false}, expect: not_applicable}

  - id: defendability.clearing-pruning-height
    title: Élagage des arbres conservés
    authority: regulation
    reference: *order
    since_format: 2
    for_each: clearing
    when: {clearing_due: true, pruning_height_ruled: true}
    require: {pruning_height_m: {at_least: $clearing_pruning_height_min_m}}
    remedy: Élaguer les arbres conservés jusqu'à {clearing_pruning_height_min_m} m du sol.
    advice:
      why: Les branches basses font monter le feu dans les arbres.
      gain: Le feu reste au sol.
      who: owner
      effort: days
      law_if: clearing_binds
    assuming: {<<: *near, pruning_height_ruled: true}
    examples:
      - {given: {pruning_height_m: 0}, expect: pass}
      - {given: {pruning_height_m: -1}, expect: fail}
      - {given: {}, expect: missing}
      - {given: {pruning_height_ruled: false}, expect: not_applicable}

  - id: defendability.clearing-road-gauge
    title: Gabarit dégagé sur la voie privée
    authority: regulation
    reference: *order
    since_format: 2
    for_each: clearing
    when: {clearing_due: true, road_gauge_ruled: true, has_private_road: true}
    require: {road_gauge_m: {at_least: $clearing_road_gauge_min_m}}
    remedy: Dégager la voie privée de toute végétation sur {clearing_road_gauge_min_m} m de large et de haut.
    advice:
      why: C'est par là que vous partez et que les pompiers arrivent.
      gain: Le camion des pompiers peut arriver.
      who: Un élagueur
      effort: hours
      law_if: clearing_binds
    assuming: {<<: *near, road_gauge_ruled: true, has_private_road: true}
    examples:
      - {given: {road_gauge_m: 0}, expect: pass}
      - {given: {road_gauge_m: -1}, expect: fail}
      - {given: {}, expect: missing}
      - {given: {road_gauge_ruled: false}, expect: not_applicable}

  - id: defendability.clearing-proof
    title: Justificatif du débroussaillement
    authority: guide
    reference: {document: efectis, at: "section 9.2.2, étape 1.1"}
    for_each: clearing
    when: {clearing_due: true}
    require:
      evidence_age_years: {at_least: 0}
      any:
        - {project.stage: existing, evidence: invoice, evidence_age_years: {below: $clearing_invoice_age_limit_years}}
        - {project.stage: existing, evidence: attestation}
        - {new_work: true, evidence: commitment}
    requirement: >-
      pour l'existant, une facture de moins de {clearing_invoice_age_limit_years} an ou l'attestation du
      vendeur ; pour le neuf, une lettre d'engagement ; dans tous les cas, pas postérieure à l'évaluation
    otherwise: missing
    remedy: Fournir un justificatif valable à la date de l'évaluation.
    assuming: {<<: *near, project.stage: existing, evidence_age_years: 0}
    examples:
      - {given: {evidence: invoice, evidence_age_years: 0.997}, expect: pass}
      - {given: {evidence: attestation}, expect: pass}
      - {given: {evidence: commitment, project.stage: new}, expect: pass}
      - {given: {evidence: commitment, project.stage: extension}, expect: pass}
      - {given: {evidence: invoice, evidence_age_years: 1}, expect: missing}
      - {given: {evidence: invoice, evidence_age_years: -0.003}, expect: missing}
      - {given: {evidence: commitment}, expect: missing}
      - {given: {evidence: invoice, project.stage: new}, expect: missing}
      - {given: {evidence: none}, expect: missing}
