format: 1
rules:
  - id: approach.warehouse
    title: Feu d'entrepôt étudié par un organisme compétent
    authority: interpretation
    reference: {document: efectis, at: section 9.2.1}
    decisions: warehouse-bounds
    for_each: source
    when: {sources_govern: true, assessment.approach: optimal, type: warehouse}
    require: {measured_source: true}
    requirement: >-
      un feu caractérisé par l'organisme, car aucune distance publiée ne vérifie le calcul de Lisière,
      qui n'est pas l'outil FLUMILOG et n'a aucune valeur pour un dossier ICPE
    otherwise: study
    remedy: Faire établir les flux de cet entrepôt par un organisme compétent.
    assuming: {assessment.approach: optimal, assessment.study.flux_from: calculated}
    examples:
      - {given: {type: warehouse}, expect: study}
      - {given: {type: warehouse, measured: true}, expect: pass}
      - {given: {type: warehouse, assessment.approach: null}, expect: missing}
      - {given: {type: pool_fire}, expect: not_applicable}
