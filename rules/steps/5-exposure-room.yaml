# Strategy 2: the confinement room is a closed box, inside a building that may burn.
format: 1
facts:
  - id: uses_room
    label: local de confinement
    holds: {performance_governs: true, assessment.strategy: {given: true, is: 2}}
  - id: room_must_be_closed
    label: local de confinement à décrire en entier
    holds:
      uses_room: true
      any: [fire_can_enter: true, not: {format: {given: true, is: 1}}]

rules:
  - id: approach.room-wall
    title: Mur du local de confinement décrit
    authority: interpretation
    reference: &strategy {document: efectis, at: sections 7 et 8}
    decisions: confinement-room
    for_each: building
    when:
      any: [room_must_be_closed: true, {uses_room: true, confinement_room_described: true}]
    require: {room_wall: true}
    otherwise: missing
    remedy: Désigner les murs du local, et décrire ses cloisons intérieures.
    assuming: &room {assessment.approach: simplified, assessment.strategy: 2, confinement_room_described: true}
    examples:
      - {given: {room_wall: true}, expect: pass}
      - {given: {room_wall: false}, expect: missing}
      - {given: {room_wall: false, format: 1, fire_can_enter: false}, expect: missing}
      - {given: {room_wall: false, format: 1, fire_can_enter: true, confinement_room_described: false}, expect: missing}
      - {given: {room_wall: false, format: 1, fire_can_enter: false, confinement_room_described: false}, expect: not_applicable}

  - id: approach.room-door
    title: Porte du local de confinement décrite
    authority: interpretation
    reference: *strategy
    decisions: confinement-room
    for_each: building
    when: {room_must_be_closed: true}
    require: {room_door: true}
    otherwise: missing
    remedy: Décrire la porte du local, intérieure ou extérieure.
    assuming: *room
    examples:
      - {given: {room_door: true}, expect: pass}
      - {given: {room_door: false}, expect: missing}
      - {given: {room_door: false, format: 1, fire_can_enter: true}, expect: missing}
      - {given: {room_door: false, format: 1, fire_can_enter: false}, expect: not_applicable}

  - id: approach.room-inner-side
    title: Côté intérieur du local décrit en entier
    authority: interpretation
    reference: *strategy
    decisions: confinement-room
    for_each: building
    when: {uses_room: true, format: 1, fire_can_enter: true} # later formats: the next rule
    require: {inner_wall: true, inner_door: true}
    otherwise: missing
    remedy: Décrire à la fois les cloisons et la porte qui séparent le local du reste du bâtiment.
    assuming: {<<: *room, format: 1, fire_can_enter: true, inner_wall: false}
    examples:
      - {given: {inner_door: true, inner_wall: true}, expect: pass}
      - {given: {inner_door: true}, expect: missing}
      - {given: {inner_door: false}, expect: missing}

  - id: exposure.room-partitions
    title: Parois intérieures du local de confinement décrites
    authority: interpretation
    reference: *strategy
    decisions: confinement-room
    since_format: 2
    for_each: building
    when: {uses_room: true, fire_can_enter: true}
    require: {inner_wall: true, inner_door: true}
    otherwise: missing
    remedy: Décrire les cloisons et la porte qui séparent le local du reste du bâtiment.
    assuming: {<<: *room, fire_can_enter: true, inner_wall: true}
    examples:
      - {given: {inner_door: true}, expect: pass}
      - {given: {inner_door: false}, expect: missing}
      - {given: {inner_door: false, fire_can_enter: false}, expect: not_applicable}

  - id: exposure.room-ceiling
    title: Plafond du local de confinement décrit
    authority: interpretation
    reference: *strategy
    decisions: confinement-room
    since_format: 3
    for_each: building
    when: {uses_room: true, fire_can_enter: true}
    require: {room_ceiling: true}
    otherwise: missing
    remedy: Décrire le plafond qui sépare le local des combles ou de l'étage.
    assuming: {<<: *room, fire_can_enter: true}
    examples:
      - {given: {room_ceiling: true}, expect: pass}
      - {given: {room_ceiling: false}, expect: missing}
      - {given: {room_ceiling: false, fire_can_enter: false}, expect: not_applicable}

  - id: exposure.partition
    title: Paroi intérieure du local de confinement coupe-feu
    authority: interpretation
    reference: *strategy
    decisions: confinement-room
    for_each: partition
    when: {uses_room: true, fire_can_enter: true, not: {confinement_room: {given: true, is: false}}}
    require:
      any: [resistance: {meets: $partition_resistance}, {kind: wall, deemed_e30: true}, {kind: roof, material: concrete, deemed_e30: true}]
    requirement: "{partition_resistance} ou mieux, ou une maçonnerie lourde"
    remedy: Poser une cloison, une porte ou un plafond {partition_resistance}, ou protéger toute l'enveloppe.
    advice:
      do: Faire poser une cloison, une porte ou un plafond coupe-feu.
      why: Si le reste de la maison brûle, elle seule protège ceux qui s'abritent.
      gain: L'abri tient même si la maison brûle.
      who: Un menuisier ou un plaquiste
      effort: days
    assuming: {<<: *room, fire_can_enter: true, kind: door}
    examples:
      - {given: {resistance: CF 1/2 h}, expect: pass}
      - {given: {kind: wall, material: brick, thickness_mm: 150}, expect: pass}
      - {given: {resistance: E60}, expect: fail}
      - {given: {}, expect: missing}
      - {given: {fire_can_enter: false}, expect: not_applicable}
