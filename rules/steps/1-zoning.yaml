format: 1
facts:
  # The NT2015 guides the authors of plans. It binds a builder through a PPRIF, and new work alone.
  - id: prescriptions_bind
    label: prescriptions opposables à ce projet
    holds: {new_work: true, zoning.document: pprif, not: {zoning.zone_class: white}}

rules:
  - id: zoning.situation
    title: Situation réglementaire identifiée
    authority: guide
    reference: {document: efectis, at: section 6}
    for_each: site
    require: {zoning.document: {given: true}}
    requirement: indiquer le document de zonage qui s'applique, ou qu'il n'y en a pas
    otherwise: missing
    remedy: Consulter les annexes du PLU ou la mairie.
    examples:
      - {given: {zoning.document: none}, expect: pass}
      - {given: {}, expect: missing}

  - id: zoning.red-zone
    title: Construction neuve hors zone rouge
    authority: regulation
    reference: {document: efectis, at: section 6 (PPRIF)}
    decisions: existing-in-any-zone
    for_each: site
    when: {zoning.document: pprif, project.stage: new}
    require: {not: {zoning.zone_class: red}}
    not_applicable: Seul un PPRIF est opposable, et seulement à une construction neuve.
    remedy: Implanter le projet hors de la zone rouge, qui n'est pas constructible.
    advice:
      why: Le danger y est trop grand pour construire.
      gain: Le projet devient constructible.
      who: Votre architecte
      effort: weeks
    assuming: {zoning.document: pprif, project.stage: new}
    examples:
      - {given: {zoning.zone: violet}, expect: pass}
      - {given: {zoning.zone: red}, expect: fail}
      - {given: {}, expect: missing}
      - {given: {zoning.zone: red, project.stage: null}, expect: missing}
      - {given: {zoning.zone: red, project.stage: existing}, expect: not_applicable}
      - {given: {zoning.zone: red, zoning.document: pac}, expect: not_applicable}
      - {given: {zoning.zone: red, zoning.document: hazard_map}, expect: not_applicable}

  - id: zoning.red-zone-extension
    title: Extension hors zone rouge
    authority: interpretation
    reference: {document: efectis, at: section 6 (PPRIF)}
    decisions: extension
    for_each: site
    when: {zoning.document: pprif, project.stage: {given: true, is: extension}}
    require: {not: {zoning.zone_class: red}}
    otherwise: study
    remedy: Vérifier dans le règlement du PPRIF, ou auprès du service instructeur, si cette extension est admise.
    advice: {why: "En zone rouge, chaque plan fixe lui-même ce que l'on peut agrandir."}
    assuming: {zoning.document: pprif, project.stage: extension}
    examples:
      - {given: {zoning.zone: blue}, expect: pass}
      - {given: {zoning.zone: red}, expect: study}
      - {given: {}, expect: missing}
      - {given: {zoning.zone: red, project.stage: new}, expect: not_applicable}

  - id: zoning.b0-erp
    title: Pas d'établissement recevant du public neuf en zone B0
    authority: regulation
    reference: {document: efectis, at: section 6 (PPRIF)}
    for_each: site
    when: {zoning.document: pprif, new_work: true, zoning.zone_class: b0}
    require: {not: {building.use: erp}}
    remedy: Implanter l'établissement hors de la zone B0.
    advice:
      why: Le danger y est trop grand pour recevoir du public.
      gain: Le projet devient constructible.
      who: Votre architecte
      effort: weeks
    assuming: {zoning.document: pprif, project.stage: new, zoning.zone: b0}
    examples:
      - {given: {building.use: house}, expect: pass}
      - {given: {building.use: erp}, expect: fail}
      - {given: {building.use: erp, project.stage: extension}, expect: fail}
      - {given: {}, expect: missing}
      - {given: {building.use: erp, zoning.zone: blue}, expect: not_applicable}

  - id: zoning.date
    title: Date qui fixe les règles locales en vigueur
    authority: interpretation
    reference: {document: efectis, at: section 6}
    for_each: site
    when: {dated_rules: true}
    require: {assessment.date: {given: true}}
    otherwise: missing
    remedy: Dater l'évaluation.
    assuming: {dated_rules: true}
    examples:
      - {given: {assessment.date: 2026-05-12}, expect: pass}
      - {given: {}, expect: missing}

notices:
  - id: zoning.plan-conditions
    kind: warning
    when: {zoning.document: pprif, not: {zoning.zone_class: white}}
    text: >-
      Le règlement du PPRIF fixe ses propres conditions pour cette zone. Lisière n'en vérifie que
      celles qu'un pack de règles locales lui fournit.
    reference: {document: efectis, at: section 6}
  - id: zoning.red-without-plan
    kind: warning
    when: {zoning.zone_class: red, not: {zoning.document: pprif}}
    text: Le projet déclare une zone rouge sans PPRIF. Si un PPRIF existe, elle interdit de construire.
    reference: {document: efectis, at: section 6}
  - id: zoning.informative
    kind: advisory
    when: {zoning.document: {in: [pac, hazard_map]}}
    text: Un porter à connaissance ou une carte d'aléa informe sur le risque sans être opposable.
    reference: {document: efectis, at: section 6}
  - id: zoning.general-framework
    kind: advisory
    when: {zoning.document: none}
    text: Sans document de zonage, la commune relève du cadre général de la note technique du 29 juillet 2015.
    reference: {document: efectis, at: section 6}
