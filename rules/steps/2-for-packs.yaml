# Facts that only packs use.
format: 1
facts:
  # `deemed_a1` speaks of the wall's body, which cladding or insulation may cover.
  - id: outer_face_deemed_a1
    label: face extérieure réputée A1 sans essai
    holds:
      deemed_a1: true
      outer_face_burns: false
      not: {external_insulation: {given: true, is: true}}
