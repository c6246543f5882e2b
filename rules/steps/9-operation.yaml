format: 1
facts:
  - id: garaged
    label: véhicule garé dans l'enveloppe protégée
    shown: true
    decisions: garaged-vehicle
    holds:
      kind: {given: true, is: vehicle}
      dedicated_room: true
      distance_m: {at_most: 0}
      whole_envelope: true
      separated_annex: false

rules:
  - id: operation.fuel-inventory
    title: Combustibles d'usage recensés
    authority: guide
    reference: &usage {document: efectis, at: "section 9.2.2, étape 1"}
    for_each: site
    require: {stored_fuels: {given: true}}
    requirement: la liste des combustibles d'usage, même vide
    otherwise: missing
    remedy: Recenser le bois, le gaz, les poubelles, les véhicules et le mobilier de jardin.
    examples:
      - {given: {stored_fuels: recensés}, expect: pass}
      - {given: {}, expect: missing}

  - id: operation.movable-fuel
    title: Combustible d'usage éloigné
    authority: guide
    reference: *usage
    for_each: stored_fuel
    require:
      any:
        - distance_m: {above: $fuel_distance_m}
        - garaged: true
        - {dedicated_room: true, distance_m: {above: $fuel_room_distance_m}}
    requirement: à plus de {fuel_distance_m} m, ou dans un local dédié à plus de {fuel_room_distance_m} m
    remedy: Le placer à plus de {fuel_distance_m} m du bâtiment, ou dans un local dédié à plus de {fuel_room_distance_m} m.
    advice:
      do: Ranger ce qui brûle à plus de {fuel_distance_m} m de la maison, ou dans un local fermé à plus de {fuel_room_distance_m} m.
      why: Une braise suffit à l'allumer, tout près des murs.
      gain: Cela ne brûle plus contre la maison.
      who: owner
      effort: hours
    examples:
      - {given: {distance_m: 10.01}, expect: pass}
      - {given: {distance_m: 8.01, dedicated_room: true}, expect: pass}
      - {given: {distance_m: 10, dedicated_room: false}, expect: fail}
      - {given: {distance_m: 8}, expect: fail}
      - {given: &garaged {kind: vehicle, distance_m: 0, dedicated_room: true, assessment.approach: descriptive, separated_annex: false}, expect: pass}
      - {given: {<<: *garaged, kind: gas}, expect: fail}
      - {given: {<<: *garaged, separated_annex: true}, expect: fail}
      - {given: {<<: *garaged, assessment.approach: simplified, assessment.strategy: 2}, expect: fail}
      - {given: {distance_m: 9}, expect: missing}

notices:
  - id: operation.close-everything
    kind: constraint
    text: Dès l'alerte, fermer toutes les fenêtres, toutes les portes et tous les volets.
    reference: {document: efectis, at: section 8}
  - id: operation.close-dampers
    kind: constraint
    for_each: chimney
    text: Dès l'alerte, fermer le clapet de la cheminée.
    reference: {document: efectis, at: table 10-2}
  - id: operation.move-fuels
    kind: constraint
    text: >-
      Tenir le bois, le gaz, les poubelles, les véhicules et le mobilier de jardin à plus de
      {fuel_distance_m} m du bâtiment, ou pouvoir les y porter facilement, ou les ranger dans un local
      dédié à plus de {fuel_room_distance_m} m.
    reference: *usage
  - id: operation.go-to-refuge
    kind: constraint
    when: {uses_refuge: true, assessment.strategy: {given: true}}
    text: Dès l'alerte, gagner le refuge avant l'arrivée du feu ; ne pas rester dans le bâtiment.
    reference: &strategies {document: efectis, at: section 7}
  - id: operation.go-to-room
    kind: constraint
    when: {performance_governs: true, assessment.strategy: {given: true, is: 2}}
    text: Dès l'alerte, gagner le local de confinement ; le reste du bâtiment peut prendre feu.
    reference: *strategies
  - id: operation.go-to-sheltered-room
    kind: constraint
    when: {building.sheltered_room: {given: true, is: true}, whole_envelope: true}
    text: Pendant le passage du feu, se tenir dans la pièce qui n'a pas de face exposée.
    reference: {document: efectis, at: note sous la table 9-9}
  - id: operation.keep-clear
    kind: constraint
    when: {clearing_due: true}
    text: Maintenir le terrain débroussaillé sur {clearing_depth_min_m} m et en garder le justificatif.
    reference: {document: code_forestier, at: article L134-6}
  - id: operation.reassess
    kind: constraint
    when: {performance_governs: true}
    text: Tenir les végétaux à la hauteur déclarée, et refaire l'évaluation avant d'ajouter une haie, un abri ou un stationnement.
    reference: {document: efectis, at: "section 9.2.2, étape 1.1"}
