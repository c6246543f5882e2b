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
  - id: gas_tank
    label: citerne de gaz
    holds: {kind: {given: true, is: gas_tank}}
  - id: underground
    label: enterrée
    holds: {buried: {given: true, is: true}}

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
    when: {gas_tank: false}
    require:
      any:
        - distance_m: {above: $fuel_distance_m}
        - garaged: true
        - {dedicated_room: true, distance_m: {above: $fuel_room_distance_m}}
    requirement: à plus de {fuel_distance_m} m, ou dans un local dédié à plus de {fuel_room_distance_m} m
    remedy: Le placer à plus de {fuel_distance_m} m du bâtiment ou, sauf pour le gaz, dans un local dédié à plus de {fuel_room_distance_m} m.
    advice:
      do: Mettre ce qui brûle à plus de {fuel_distance_m} m de la maison.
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
      - {given: {distance_m: 5, kind: gas_tank}, expect: not_applicable}

  - id: operation.gas-tank
    title: Citerne de gaz enterrée ou éloignée
    authority: interpretation
    reference: *usage
    decisions: gas-tank
    for_each: stored_fuel
    when: {gas_tank: true}
    require:
      any: [underground: true, distance_m: {above: $fuel_distance_m}]
    requirement: enterrée, ou à plus de {fuel_distance_m} m du bâtiment
    remedy: Demander au fournisseur de gaz d'enterrer la citerne, ou de la déplacer à plus de {fuel_distance_m} m. Ne jamais la déplacer, la couvrir ni l'enfermer soi-même.
    advice: &supplier
      do: Demander à votre fournisseur de gaz d'enterrer la citerne, ou de l'éloigner de la maison et des végétaux. Ne la déplacez pas et ne l'enfermez pas vous-même.
      why: Chauffée par les flammes, une citerne peut cracher du feu ou exploser.
      gain: La citerne ne menace plus la maison.
      who: Votre fournisseur de gaz
      effort: weeks
    assuming: {kind: gas_tank}
    examples:
      - {given: {distance_m: 10.01}, expect: pass}
      - {given: {distance_m: 3, buried: true}, expect: pass}
      - {given: {distance_m: 10}, expect: fail}
      - {given: {distance_m: 9, buried: false, dedicated_room: true}, expect: fail}
      - {given: {}, expect: missing}

  - id: operation.gas-tank-heat
    title: Citerne de gaz hors des flammes
    authority: interpretation
    reference: *usage
    decisions: gas-tank
    for_each: stored_fuel
    when:
      gas_tank: true
      underground: false
      distance_m: {given: true, above: $fuel_distance_m}
      any: [facade_immersed: true, flux_kw_m2: {given: true, above: $immersion_flux_kw_m2}]
    require: {flux_kw_m2: {given: true, below: $gas_tank_flux_limit_kw_m2}}
    requirement: une citerne enterrée, ou dont la position reçoit moins de {gas_tank_flux_limit_kw_m2} kW/m²
    otherwise: study
    remedy: Indiquer sa position si elle est à l'écart des foyers. Sinon, la faire enterrer par le fournisseur de gaz, ou la faire étudier par un organisme compétent.
    advice: *supplier
    assuming: {kind: gas_tank, distance_m: 10.5, facade_immersed: true}
    examples:
      - {given: {}, expect: study}
      - {given: {flux_kw_m2: 8}, expect: study}
      - {given: {flux_kw_m2: 7.99}, expect: pass}
      - {given: {flux_kw_m2: immersion, facade_immersed: false}, expect: study}
      - {given: {facade_immersed: false}, expect: not_applicable}
      - {given: {buried: true}, expect: not_applicable}

  - id: operation.gas-tank-buried
    title: Citerne de gaz enterrée ou non
    authority: interpretation
    reference: *usage
    decisions: gas-tank
    since_format: 3
    for_each: stored_fuel
    when:
      gas_tank: true
      buried: {given: false}
      any:
        - distance_m: {given: true, at_most: $fuel_distance_m}
        - {facade_immersed: true, not: {flux_kw_m2: {given: true, below: $gas_tank_flux_limit_kw_m2}}}
    require: {buried: {given: true}}
    requirement: dire si elle est enterrée
    otherwise: missing
    remedy: Indiquer si la citerne est enterrée ; en attendant, elle est tenue pour hors sol.
    assuming: {kind: gas_tank, facade_immersed: false}
    examples:
      - {given: {distance_m: 10}, expect: missing}
      - {given: {distance_m: 11, facade_immersed: true}, expect: missing}
      - {given: {distance_m: 11}, expect: not_applicable}
      - {given: {distance_m: 5, buried: false}, expect: not_applicable}

notices:
  - id: operation.close-everything
    kind: constraint
    text: Dès l'alerte, fermer toutes les fenêtres et toutes les portes, ainsi que ce qui les protège.
    reference: {document: efectis, at: section 8}
  - id: operation.close-shutters
    kind: constraint
    for_each: [window, door]
    when: {shutter: true}
    text: Dès l'alerte, fermer tous les volets.
    reference: {document: efectis, at: section 8}
  - id: operation.close-dampers
    kind: constraint
    for_each: chimney
    text: Dès l'alerte, et seulement si le foyer est éteint et froid, fermer le clapet de la cheminée.
    reference: {document: efectis, at: table 10-2}
  - id: operation.move-fuels
    kind: constraint
    text: >-
      Tenir les objets qui peuvent brûler à plus de {fuel_distance_m} m du bâtiment, ou pouvoir les y porter
      facilement, ou, sauf le gaz, les ranger dans un local dédié à plus de {fuel_room_distance_m} m.
    reference: *usage
  - id: operation.gas-bottles
    kind: constraint
    for_each: stored_fuel
    when: {kind: gas}
    text: Les bouteilles de gaz restent à l'air libre, robinet fermé, à plus de {fuel_distance_m} m et loin des végétaux.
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
  - id: operation.reassess
    kind: constraint
    when: {performance_governs: true}
    text: Tenir les végétaux à la hauteur déclarée, et refaire l'évaluation avant d'ajouter une haie, un abri ou un stationnement.
    reference: {document: efectis, at: "section 9.2.2, étape 1.1"}
