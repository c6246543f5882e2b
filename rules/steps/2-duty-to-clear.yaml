format: 1
facts:
  - id: clearing_lifted
    label: hors du champ de l'obligation de débroussailler
    holds:
      any:
        - zoning.clearing_zone: {given: true, is: false}
        - {zoning.clearing_zone: {given: false}, largest_woods_ha: {given: true, below: $clearing_woods_min_ha}}
  - id: declared_near_woods
    label: déclaré près d'un bois
    holds:
      any:
        - zoning.distance_to_forest_m: {below: $clearing_due_within_m}
        - zoning.document: {given: true, is: near_woods}
        - zoning.clearing_zone: {given: true, is: true}
  - id: clearing_due
    label: débroussaillement dû près d'un bois
    holds:
      clearing_lifted: false
      any: [declared_near_woods: true, nearest_forest_m: {below: $clearing_due_within_m}]
  # Narrower than `clearing_due`, which errs towards asking: one tree makes no legal duty.
  - id: clearing_binds
    label: débroussaillement imposé près d'un bois
    holds:
      clearing_lifted: false
      any: [declared_near_woods: true, drawn_woods_m: {below: $clearing_due_within_m}]
  # A plan's depth holds whatever the distance to woods, and outside the classed territories too.
  - id: any_clearing_due
    label: débroussaillement obligatoire
    holds:
      any: [clearing_due: true, plan_depth_m: {given: true}]
  - id: any_clearing_binds
    label: débroussaillement imposé par la loi
    holds:
      any: [clearing_binds: true, plan_depth_m: {given: true}]
  - id: small_constructions_only
    label: constructions toutes exemptées par leur taille
    holds:
      largest_construction_m2: {given: true, below: $clearing_exempt_below_m2}
      defendability.clearing.small_building_slept_in: {given: true, is: false}
      not: {building.use: {given: true, in: [house, collective]}}
  - id: plan_depth_governs
    label: profondeur du PPRIF déterminante
    decisions: clearing-larger-depth
    holds:
      plan_depth_m: {given: true}
      any: [plan_depth_m: {above: $clearing_depth_min_m}, clearing_due: false, small_constructions_only: true]
  - id: code_depth_governs
    label: profondeur du Code forestier déterminante
    holds: {clearing_due: true, plan_depth_governs: false, small_constructions_only: false}

rules:
  - id: defendability.clearing-depth
    title: Débroussaillement autour des constructions
    authority: regulation
    reference: {document: code_forestier, at: "article L134-6, 1°"}
    for_each: clearing
    when: {code_depth_governs: true}
    require: {depth_m: {at_least: $clearing_depth_min_m}}
    not_applicable: >-
      Cette profondeur vaut dans les territoires classés, à moins de {clearing_due_within_m} m des bois, landes,
      maquis et garrigues, sauf exemption du préfet ou profondeur plus grande d'un PPRIF.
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
      - {given: {depth_m: 0, zoning.clearing_zone: false}, expect: not_applicable}
      - {given: {depth_m: 49, zoning.plan_clearing_m: 50}, expect: fail}
      - {given: {depth_m: 49, zoning.plan_clearing_m: 51}, expect: not_applicable}

  - id: defendability.clearing-plan
    title: Profondeur de débroussaillement du PPRIF connue
    authority: regulation
    reference: &plan {document: code_forestier, at: articles L134-5 et L131-18}
    since_format: 3
    for_each: clearing
    when:
      zoning.document: {given: true, is: pprif}
      not: {any: [zoning.zone_class: {given: true, is: white}, plan_depth_ruled: true]}
    require: {zoning.plan_clearing_m: {given: true}}
    otherwise: missing
    remedy: Relever dans le règlement du PPRIF la profondeur à débroussailler dans cette zone, ou indiquer 0 s'il n'en fixe pas.
    assuming: {zoning.document: pprif, zoning.zone: blue}
    examples:
      - {given: {zoning.plan_clearing_m: 0}, expect: pass}
      - {given: {}, expect: missing}
      - {given: {plan_depth_ruled: true}, expect: not_applicable}
      - {given: {zoning.zone: white}, expect: not_applicable}
      - {given: {zoning.document: pac}, expect: not_applicable}

  - id: defendability.clearing-plan-depth
    title: Débroussaillement fixé par le PPRIF
    authority: regulation
    reference: *plan
    for_each: clearing
    when: {plan_depth_governs: true}
    require: {depth_m: {at_least: $clearing_plan_depth_m}}
    remedy: Débroussailler sur {clearing_plan_depth_m} m autour de chaque construction, selon le règlement du PPRIF.
    advice:
      why: Privé de broussailles, le feu faiblit avant d'atteindre la maison.
      gain: La maison devient plus facile à défendre.
      who: owner
      effort: days
      law_if: any_clearing_binds
    assuming: {<<: *near, zoning.plan_clearing_m: 100}
    examples:
      - {given: {depth_m: 100}, expect: pass}
      - {given: {depth_m: 99}, expect: fail}
      - {given: {}, expect: missing}
      - {given: {depth_m: 0, zoning.plan_clearing_m: 50}, expect: not_applicable}
      - {given: {depth_m: 29, zoning.plan_clearing_m: 30, zoning.distance_to_forest_m: 200}, expect: fail}
      - {given: {depth_m: 29, zoning.plan_clearing_m: 30, zoning.clearing_zone: false}, expect: fail}
      - {given: {depth_m: 0, zoning.plan_clearing_m: 0, zoning.clearing_zone: false}, expect: not_applicable}

  - id: defendability.clearing-road
    title: Débroussaillement le long de la voie privée
    authority: regulation
    reference: {document: code_forestier, at: "article L134-6, 2°"}
    decisions: clearing-road-depth
    since_format: 2
    for_each: clearing
    when: {clearing_due: true, small_constructions_only: false, has_private_road: true}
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

  - id: defendability.clearing-contact
    title: Aucune branche au contact du bâtiment
    authority: interpretation
    reference: {document: code_forestier, at: article L131-10}
    decisions: clearing-no-contact
    for_each: clearing
    when: {any_clearing_due: true, building_gap_ruled: false, building_gap_m: {given: true}}
    require: {building_gap_m: {above: 0}}
    requirement: aucune branche ni aucun arbuste ne touche les murs ou le toit
    remedy: Couper les branches et les arbustes qui touchent ou surplombent le bâtiment, à la distance que fixe l'arrêté préfectoral.
    advice:
      why: Une branche en feu touche la maison ou tombe dessus.
      gain: Aucune branche ne touche plus la maison.
      who: Un élagueur
      effort: hours
    assuming: *near
    examples:
      - {given: {building_gap_m: 0.1}, expect: pass}
      - {given: {building_gap_m: 0}, expect: fail}
      - {given: {building_gap_m: 0, zoning.distance_to_forest_m: null}, expect: missing}
      - {given: {building_gap_m: 0, zoning.distance_to_forest_m: 200}, expect: not_applicable}
      - {given: {building_gap_m: 0, building_gap_ruled: true}, expect: not_applicable}
      - {given: {}, expect: not_applicable}

  # The prefect's order. Each rule waits for a pack to set its figure; against the shipped zero,
  # only a negative example can fail.
  - id: defendability.clearing-crown-spacing
    title: Écart entre les houppiers
    authority: regulation
    reference: &order {document: code_forestier, at: article L131-10 (arrêté préfectoral)}
    since_format: 2
    for_each: clearing
    when: {any_clearing_due: true, crown_spacing_ruled: true}
    require: {crown_spacing_m: {at_least: $clearing_crown_spacing_min_m}}
    remedy: Éclaircir les arbres pour laisser {clearing_crown_spacing_min_m} m entre leurs houppiers.
    advice:
      do: Éclaircir les arbres pour laisser {clearing_crown_spacing_min_m} m entre leurs feuillages.
      why: Le feu saute d'un feuillage à l'autre.
      gain: Le feu reste au sol.
      who: Un élagueur
      effort: days
      law_if: any_clearing_binds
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
    when: {any_clearing_due: true, building_gap_ruled: true}
    require: {building_gap_m: {at_least: $clearing_building_gap_min_m}}
    remedy: Couper les branches et les arbustes à moins de {clearing_building_gap_min_m} m des murs et du toit.
    advice:
      why: Une branche en feu touche la maison ou tombe dessus.
      gain: Aucune branche ne touche plus la maison.
      who: owner
      effort: hours
      law_if: any_clearing_binds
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
    when: {any_clearing_due: true, pruning_height_ruled: true}
    require: {pruning_height_m: {at_least: $clearing_pruning_height_min_m}}
    remedy: Élaguer les arbres conservés jusqu'à {clearing_pruning_height_min_m} m du sol.
    advice:
      why: Les branches basses font monter le feu dans les arbres.
      gain: Le feu reste au sol.
      who: owner
      effort: days
      law_if: any_clearing_binds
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
    when: {any_clearing_due: true, road_gauge_ruled: true, has_private_road: true}
    require: {road_gauge_m: {at_least: $clearing_road_gauge_min_m}}
    remedy: Dégager la voie privée de toute végétation sur {clearing_road_gauge_min_m} m de large et de haut.
    advice:
      why: C'est par là que vous partez et que les pompiers arrivent.
      gain: Le camion des pompiers peut arriver.
      who: Un élagueur
      effort: hours
      law_if: any_clearing_binds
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
    when: {any_clearing_due: true}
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

# `lisiere clearing` prints those of `clearing.law` among its provisions, and those of
# `clearing.penalty` among its penalties.
notices:
  - id: operation.keep-clear
    kind: constraint
    when: {code_depth_governs: true}
    text: Maintenir le terrain débroussaillé sur {clearing_depth_min_m} m et en garder le justificatif.
    reference: {document: code_forestier, at: article L134-6}
  - id: operation.keep-clear-plan
    kind: constraint
    when: {plan_depth_governs: true}
    text: Maintenir le terrain débroussaillé sur {clearing_plan_depth_m} m, comme le fixe le PPRIF, et en garder le justificatif.
    reference: *plan
  - id: clearing.deeper-by-order
    kind: advisory
    when: {code_depth_governs: true, clearing_binds: true}
    text: >-
      Le maire peut porter le débroussaillement au-delà de la profondeur du code, et le préfet aussi dans les zones
      urbaines d'une commune sans plan d'urbanisme. Lisière ne le sait que par un pack : demandez en mairie.
    reference: {document: code_forestier, at: "article L134-6, 1° et 4°"}
  - id: clearing.outside-classed-land
    kind: advisory
    when: {any_clearing_due: false, zoning.clearing_zone: false}
    text: >-
      Le terrain est déclaré hors des territoires classés, où l'obligation générale de débroussailler
      s'applique. Le préfet peut pourtant l'imposer ailleurs, et débroussailler protège partout.
    reference: {document: code_forestier, at: articles L134-1 et L131-11}
  - id: clearing.law.heath
    kind: advisory
    when: {any_clearing_due: false, zoning.clearing_zone: {given: false}}
    text: >-
      Les landes, les maquis et les garrigues comptent comme des bois : à moins de {clearing_due_within_m} m
      de l'un d'eux, dans un territoire classé, le débroussaillement est dû.
    reference: {document: code_forestier, at: articles L111-2 et L134-6}
  - id: clearing.law.felling
    kind: advisory
    when: &binds {any_clearing_binds: true}
    text: >-
      Les coupes et abattages nécessaires au débroussaillement obligatoire se font sans déclaration
      préalable. En site classé ou près d'un monument historique, demandez d'abord à la mairie : abattre un
      grand arbre peut y rester soumis à autorisation.
    reference: {document: code_urbanisme, at: "article R421-23-2, 5° ; Code forestier, article L131-10"}
  - id: clearing.law.species-and-cuttings
    kind: advisory
    when: *binds
    text: >-
      Lisez l'arrêté préfectoral avant les travaux : il dit comment épargner les espèces protégées, et
      comment éliminer les végétaux coupés. Laissés sur place, ils restent du combustible.
    reference: {document: code_forestier, at: article L131-10}
  - id: clearing.law.sale
    kind: advisory
    when: *binds
    text: >-
      Pour vendre, il faut avoir débroussaillé dans les limites de sa propriété, informer l'acheteur de
      l'obligation, et joindre une attestation sur l'honneur à la promesse puis à l'acte de vente. Un bailleur
      informe son locataire à chaque bail et à chaque renouvellement.
    reference: {document: code_forestier, at: articles L134-16 et D134-7}
  - id: clearing.law.risk-statement
    kind: advisory
    when: *binds
    text: >-
      Dès la première visite, le vendeur ou le bailleur remet un état des risques, avec la fiche d'information
      sur le débroussaillement de www.georisques.gouv.fr.
    reference: {document: code_environnement, at: articles R125-23 et R125-24}
  - id: clearing.penalty.fine
    kind: advisory
    when: *binds
    text: >-
      Ne pas débroussailler est une contravention de la {clearing_fine_class}e classe, punie d'une amende de
      {clearing_fine_max_eur} € au plus.
    reference: {document: code_forestier, at: "article R163-3 ; Code pénal, article 131-13"}
  - id: clearing.penalty.insurance
    kind: advisory
    when: *binds
    text: >-
      Après un incendie de forêt, l'assureur peut ajouter une franchise de {clearing_insurance_excess_max_eur} €
      au plus s'il est établi que l'obligation de débroussailler n'était pas respectée.
    reference: {document: code_assurances, at: article L122-8}
