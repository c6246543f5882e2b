format: 1
facts:
  # Whom a built-in rule binds once a plan has set its figure. A plan's works on existing buildings
  # are rules of its pack.
  - id: prescriptions_bind
    label: prescriptions opposables à ce projet
    holds: {new_work: true, zoning.document: pprif, not: {zoning.zone_class: white}}
  - id: high_hazard
    label: aléa fort, ou non précisé sur une carte d'aléa
    holds:
      any:
        - zoning.zone_class: {given: true, in: [red, violet, b0]}
        - {zoning.document: {in: [pac, hazard_map]}, zoning.zone_class: {given: false}}
  - id: no_binding_zoning
    label: aucun zonage opposable
    holds: {zoning.document: {in: [pac, hazard_map, near_woods, none]}}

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
    not_applicable: Cette interdiction vise une construction neuve dans la zone rouge d'un PPRIF.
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

  - id: zoning.danger-zone
    title: Pas de construction neuve en zone de danger
    authority: regulation
    reference: &danger {document: code_environnement, at: article L567-5}
    for_each: site
    when: {zoning.document: {given: true, is: danger_zone}}
    require: {not: {project.stage: new}}
    requirement: aucune construction nouvelle dans une zone de danger
    remedy: >-
      Implanter le projet hors de la zone de danger. Le code n'y admet que de rares exceptions, pour les
      services publics, la gestion des forêts et la lutte contre le feu.
    advice:
      do: Implanter le projet hors de la zone de danger.
      why: Le danger y est trop grand pour construire.
      gain: Le projet devient constructible.
      who: Votre architecte
      effort: weeks
      law_if: new_work
    assuming: {zoning.document: danger_zone}
    examples:
      - {given: {project.stage: existing}, expect: pass}
      - {given: {project.stage: new}, expect: fail}
      - {given: {}, expect: missing}
      - {given: {project.stage: new, zoning.document: hazard_map}, expect: not_applicable}

  - id: zoning.danger-zone-extension
    title: Pas d'extension en zone de danger
    authority: regulation
    reference: *danger
    for_each: site
    when: {zoning.document: {given: true, is: danger_zone}, not: {project.stage: {given: true, is: new}}}
    require: {not: {project.stage: extension}}
    requirement: en zone de danger, une extension limitée, qui ne crée ni n'aggrave le risque
    otherwise: study
    remedy: Demander au service instructeur si cette extension peut être autorisée, et sous quelles prescriptions.
    advice: {why: "En zone de danger, seule une extension limitée peut être autorisée, et pas partout."}
    assuming: {zoning.document: danger_zone}
    examples:
      - {given: {project.stage: existing}, expect: pass}
      - {given: {project.stage: extension}, expect: study}
      - {given: {}, expect: missing}
      - {given: {project.stage: new}, expect: not_applicable}
      - {given: {project.stage: extension, zoning.document: pac}, expect: not_applicable}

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

  - id: zoning.zone-of-values
    title: Zone qui fixe les valeurs locales
    authority: interpretation
    reference: {document: efectis, at: section 6}
    for_each: site
    when: {zoned_rules: true, not: {zoning.document: {given: true, in: [near_woods, none]}}}
    require: {zoning.zone: {given: true}}
    otherwise: missing
    remedy: Indiquer la zone du terrain, dont dépendent des valeurs du règlement local.
    assuming: {zoned_rules: true}
    examples:
      - {given: {zoning.zone: blue}, expect: pass}
      - {given: {}, expect: missing}
      - {given: {zoning.document: none}, expect: not_applicable}

  - id: zoning.finer-zone
    title: Zone exacte du règlement local
    authority: interpretation
    reference: {document: efectis, at: section 6}
    for_each: site
    when: {finer_zones: {given: true}}
    require: {finer_zones: {given: false}}
    requirement: la zone telle que le plan la nomme
    otherwise: missing
    contradiction: Le règlement local divise la zone déclarée, et ses règles varient d'une partie à l'autre.
    remedy: >-
      Indiquer la zone exacte du terrain. Si le plan la nomme bien ainsi, sans indice, le confirmer par
      « zone sans indice ».
    examples:
      - {given: {finer_zones: B1 et B2}, expect: missing}
      - {given: {}, expect: not_applicable}

notices:
  - id: zoning.plan-conditions
    kind: warning
    when: {zoning.document: pprif, not: {zoning.zone_class: white}}
    text: >-
      Le règlement du PPRIF fixe ses propres conditions pour cette zone. Lisière n'en vérifie que
      celles qu'un pack de règles locales lui fournit.
    reference: {document: efectis, at: section 6}
  - id: zoning.works-on-existing
    kind: warning
    when: {zoning.document: pprif, not: {any: [zoning.zone_class: {given: true, is: white}, project.stage: {given: true, is: new}]}}
    text: >-
      Un PPRIF peut imposer des travaux à un bâtiment existant, à faire dans les cinq ans au plus et pour
      moins de 10 % de sa valeur. Son règlement, consultable en mairie, dit lesquels et pour quelle date.
    reference: {document: code_environnement, at: articles L562-1 et R562-5}
  - id: zoning.danger-zone-works
    kind: warning
    when: {zoning.document: danger_zone, project.stage: existing}
    text: >-
      En zone de danger, toute construction nouvelle est interdite, sauf rares exceptions. Refaire, adapter
      ou agrandir un bâtiment existant n'y est autorisé que sous conditions.
    reference: *danger
  - id: zoning.permit-in-high-hazard
    kind: warning
    headline: true
    when: {new_work: true, no_binding_zoning: true, high_hazard: true}
    text: &refusal >-
      Même sans zonage opposable, et quel que soit ce résultat, le permis peut être refusé ou assorti de
      prescriptions en raison du risque d'incendie.
    reference: &safety {document: code_urbanisme, at: article R111-2}
  - id: zoning.permit-elsewhere
    kind: advisory
    when: {new_work: true, no_binding_zoning: true, high_hazard: false}
    text: *refusal
    reference: *safety
  - id: zoning.development-strip
    kind: warning
    when:
      prescriptions_bind: true
      not: {defendability.clearing.land_status: {given: true, is: other}}
    text: >-
      Dans les zones d'un PPRIF, une nouvelle opération d'aménagement, comme une ZAC ou un lotissement,
      comprend une bande non bâtie de 50 à 200 m, tenue débroussaillée, entre les constructions et les bois.
      Lisière ne la vérifie pas.
    reference: {document: code_forestier, at: article L131-18}
  - id: zoning.red-without-plan
    kind: warning
    when: {zoning.zone_class: red, no_binding_zoning: true}
    text: Le projet déclare une zone rouge sans PPRIF. Si un PPRIF existe, elle interdit de construire.
    reference: {document: efectis, at: section 6}
  - id: zoning.informative
    kind: advisory
    when: {zoning.document: {in: [pac, hazard_map]}}
    text: Un porter à connaissance ou une carte d'aléa n'est pas un règlement, mais l'autorité peut s'y fonder pour refuser un permis.
    reference: {document: efectis, at: section 6}
  - id: zoning.general-framework
    kind: advisory
    when: {zoning.document: none}
    text: >-
      Sans document de zonage, le guide renvoie à la note technique du 29 juillet 2015. C'est une directive
      aux services de l'État : elle n'oblige un constructeur que si un plan ou son permis la reprend.
    reference: {document: efectis, at: section 6}
