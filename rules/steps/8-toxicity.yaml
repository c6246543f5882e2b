format: 1
facts:
  - id: whole_house_shelter
    label: maison individuelle confinée en entier
    holds: {building.use: house, whole_envelope: true}

rules:
  - id: toxicity.house
    title: Étanchéité de la maison aux fumées
    authority: guide
    reference: &fumees {document: efectis, at: section 4.2.3 et annexe B}
    for_each: building
    when: {whole_house_shelter: true}
    require: {building.n50: {at_most: $house_n50_max}}
    remedy: &calfeutrer Faire un test d'infiltrométrie, puis calfeutrer les fuites jusqu'à passer sous la limite.
    advice:
      do: Faire boucher les fuites d'air, puis refaire le test d'étanchéité.
      why: Si l'air entre trop vite, la fumée rend la maison irrespirable.
      ask: Faire mesurer l'étanchéité à l'air par un spécialiste, car elle décide si la fumée entre.
      gain: L'air reste respirable le temps que le feu passe.
      who: Un spécialiste de l'étanchéité à l'air
      effort: days
    assuming: {building.use: house, assessment.approach: descriptive}
    examples:
      - {given: {building.n50: 2.2}, expect: pass}
      - {given: {building.n50: 2.21}, expect: fail}
      - {given: {}, expect: missing}
      - {given: {building.use: erp}, expect: not_applicable}

  - id: toxicity.limit
    title: Limite d'étanchéité propre à ce cas
    authority: interpretation
    reference: *fumees
    decisions: n50-chart
    for_each: building
    when: {whole_house_shelter: false, uses_refuge: false}
    require:
      building.n50_limit: {given: true}
      any:
        - {building.n50_limit: {at_most: $house_n50_max}, not: {building.use: {given: true, is: erp}}}
        - assessment.study.body: {given: true}
    requirement: &answered une limite propre à ce cas et, pour un ERP ou au-delà de {house_n50_max} vol/h, le nom de l'organisme qui la fixe
    otherwise: study
    remedy: &abaque Faire lire la limite sur l'abaque du complément toxique des PPRT par un organisme compétent, et le nommer dans le projet.
    advice: {why: "Hors d'une maison individuelle, l'étanchéité à la fumée s'étudie au cas par cas.", do: Faire fixer par un spécialiste l'étanchéité à l'air nécessaire.}
    assuming: &room {building.use: house, assessment.approach: simplified, assessment.strategy: 2}
    examples:
      - {given: {building.n50_limit: 2.2}, expect: pass}
      - {given: {building.n50_limit: 6, assessment.study.body: un laboratoire}, expect: pass}
      - {given: {building.n50_limit: 2.21}, expect: study}
      - {given: {building.n50_limit: 2, building.use: erp}, expect: study}
      - {given: {}, expect: study}
      - {given: {building.use: null, assessment.strategy: 3}, expect: missing}

  - id: toxicity.shelter
    title: Étanchéité de l'abri aux fumées
    authority: guide
    reference: *fumees
    for_each: building
    when: {uses_refuge: false, building.n50_limit: {given: true}}
    require: {building.n50: {at_most: {of: building.n50_limit}}}
    remedy: *calfeutrer
    advice:
      do: Faire boucher les fuites d'air de l'abri, puis refaire le test d'étanchéité.
      why: Si l'air entre trop vite, la fumée rend l'abri irrespirable.
      ask: Faire mesurer l'étanchéité à l'air par un spécialiste, car elle décide si la fumée entre.
      gain: L'air reste respirable le temps que le feu passe.
      who: Un spécialiste de l'étanchéité à l'air
      effort: days
    assuming: {<<: *room, building.n50_limit: 6}
    examples:
      - {given: {building.n50: 6}, expect: pass}
      - {given: {building.n50: 6.01}, expect: fail}
      - {given: {building.n50: 1.8, building.n50_limit: 1, assessment.strategy: 3}, expect: fail}
      - {given: {}, expect: missing}

  - id: toxicity.refuge-limit
    title: Limite d'étanchéité du refuge
    authority: interpretation
    reference: *fumees
    decisions: n50-chart
    for_each: building
    when: {uses_refuge: true}
    require:
      refuge.n50_limit: {given: true}
      any:
        - {refuge.n50_limit: {at_most: $house_n50_max}, not: {building.use: {given: true, is: erp}}}
        - assessment.study.body: {given: true}
    requirement: *answered
    otherwise: study
    remedy: *abaque
    assuming: &refuge {assessment.approach: simplified, assessment.strategy: 1}
    examples:
      - {given: {refuge.n50_limit: 2.2}, expect: pass}
      - {given: {refuge.n50_limit: 3, assessment.study.body: un laboratoire}, expect: pass}
      - {given: {refuge.n50_limit: 2.21}, expect: study}
      - {given: {}, expect: study}
      - {given: {assessment.strategy: null}, expect: missing}

  - id: toxicity.refuge
    title: Étanchéité du refuge aux fumées
    authority: guide
    reference: *fumees
    for_each: building
    when: {uses_refuge: true, refuge.n50_limit: {given: true}}
    require: {refuge.n50: {at_most: {of: refuge.n50_limit}}}
    remedy: *calfeutrer
    advice:
      do: Faire boucher les fuites d'air du refuge, puis refaire le test d'étanchéité.
      why: Si l'air entre trop vite, la fumée rend le refuge irrespirable.
      ask: Faire mesurer l'étanchéité à l'air par un spécialiste, car elle décide si la fumée entre.
      gain: L'air reste respirable le temps que le feu passe.
      who: Un spécialiste de l'étanchéité à l'air
      effort: days
    assuming: {<<: *refuge, refuge.n50_limit: 3}
    examples:
      - {given: {refuge.n50: 3}, expect: pass}
      - {given: {refuge.n50: 3.01}, expect: fail}
      - {given: {}, expect: missing}
