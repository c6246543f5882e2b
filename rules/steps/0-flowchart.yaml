# Figure 5-1 and sections 7 and 8: which approach governs, and what each strategy protects.
format: 1
facts:
  - id: performance
    label: approche performantielle
    holds: {assessment.approach: {in: [simplified, optimal]}}
  - id: falls_back
    label: retour à l'approche descriptive
    holds:
      performance: true
      any:
        - exposure_failed: true
        - {assessment.approach: simplified, source_needs_study: {given: true, is: true}}
      assessment.setbacks_feasible: {given: true, is: false}
  - id: descriptive_governs
    label: approche descriptive retenue
    holds:
      any: [assessment.approach: descriptive, falls_back: true]
  - id: performance_governs
    label: approche performantielle retenue
    holds: {performance: true, falls_back: false}
  - id: simplified_governs
    label: approche simplifiée retenue
    holds: {assessment.approach: simplified, falls_back: false}
  - id: flux_measured
    label: flux fournis par l'organisme
    holds:
      assessment.approach: optimal
      assessment.study.flux_from: {given: true, is: measured}
  - id: uses_refuge
    label: refuge extérieur
    holds: {performance_governs: true, assessment.strategy: 1}
  - id: protected
    label: soumis aux critères 1 à 5
    holds:
      performance: true
      any:
        - assessment.strategy: {in: [3, 4]}
        - {assessment.strategy: 2, confinement_room: true}
        - {assessment.strategy: 1, in_refuge: true}
  - id: must_stand
    label: soumis au critère de non-ruine
    holds:
      any: [protected: true, {performance: true, assessment.strategy: 2}]
  - id: bounds_shelter
    label: paroi de la pièce de confinement
    holds:
      protected: true
      any: [assessment.strategy: {in: [1, 2]}, building.sheltered_room: false]
  - id: main_part
    label: partie principale de l'ouvrage
    holds: {part: main}
  - id: ember_trap
    label: élément vulnérable aux brandons
    holds: {part: embers}
  - id: new_work
    label: construction neuve ou extension
    holds: {project.stage: {in: [new, extension]}}
  - id: whole_envelope
    label: enveloppe entière protégée
    holds:
      any: [descriptive_governs: true, assessment.strategy: {in: [3, 4]}]
  - id: wrongly_absent
    label: déclaré absent, quoique toute maison en ait
    holds:
      declared_absent: {given: true}
      in_every_house: {given: true, is: true}
      not: {kind: eaves, in_refuge: true, under_slab: true}
