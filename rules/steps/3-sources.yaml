# Sources that are not what the guide's types describe, and statements about them that need support.
format: 1
facts:
  - id: house_may_burn
    label: bâtiment non protégé, en stratégie 1
    decisions: house-as-advice
    holds: {uses_refuge: true, assessment.strategy: {given: true}}
  - id: burns_whole
    label: bâtiment combustible ou de stockage
    holds:
      any: [construction: {given: true, is: combustible}, store: {given: true, is: true}]
  - id: construction_unasked
    label: construction que le format du projet ne demandait pas
    holds: {construction: {given: false}, format: {given: true, below: 3}, burns_whole: false}
  - id: finds_weak_points
    label: incendie qui n'éprouve que les points faibles
    holds:
      burns_whole: false
      any: [distance_m: {at_most: $masonry_neighbour_reach_m}, construction_unasked: true]
  - id: fire_needs_study
    label: incendie que le calcul ne suffit pas à juger
    holds:
      any:
        - {burns_whole: true, not: {assessment.approach: {given: true, is: optimal}}}
        - construction_unasked: true
  - id: harmless_masonry
    label: habitation maçonnée trop éloignée pour compter
    holds:
      construction: {given: true, is: masonry}
      store: {given: true, is: false}
      distance_m: {given: true, above: $masonry_neighbour_reach_m}

rules:
  - id: approach.woods-known
    title: La distance au bois est connue
    authority: interpretation
    reference: &inventory {document: efectis, at: "section 9.2.2, étape 1.1"}
    decisions: what-woods-are
    for_each: site
    when: {sources_govern: true, zoning.distance_to_forest_m: {given: false}}
    require:
      any: [zoning.distance_to_forest_m: {given: true}, drawn_woods_m: {at_most: $source_reach_m}]
    requirement: la distance au bois le plus proche, ou ce bois parmi les foyers
    otherwise: missing
    remedy: Indiquer à quelle distance est le bois le plus proche, et le tracer s'il est à moins de {source_reach_m} m.
    assuming: &simplified {assessment.approach: simplified}
    examples:
      - {given: {drawn_woods_m: 100}, expect: pass}
      - {given: {drawn_woods_m: 100.1}, expect: missing}
      - {given: {zoning.distance_to_forest_m: 500}, expect: not_applicable}

  - id: approach.species
    title: Espèce d'un végétal écarté pour son faible risque
    authority: interpretation
    reference: *inventory
    decisions: low-risk
    since_format: 2
    for_each: low_risk_plant
    when: {sources_govern: true}
    require: {species_named: true}
    requirement: nommer l'espèce, dont dépend le niveau de risque
    otherwise: missing
    remedy: Nommer l'espèce, ou retirer la mention de risque faible.
    assuming: *simplified
    examples:
      - {given: {species_named: true}, expect: pass}
      - {given: {}, expect: missing}

  - id: approach.shed-size
    title: Abri pas plus grand qu'un abri de jardin
    authority: interpretation
    reference: &types {document: efectis, at: table 9-3}
    decisions: oversize-source
    for_each: source
    when: {sources_govern: true, measured_source: false, shed_area_m2: {given: true}}
    require:
      shed_area_m2: {at_most: $shed_area_max_m2}
      any: [height_m: {given: false}, height_m: {at_most: $shed_height_max_m}]
    requirement: "{shed_area_max_m2} m² et {shed_height_max_m} m de haut au plus"
    otherwise: study
    remedy: Décrire cette construction comme un bâtiment, ou la faire caractériser par un organisme compétent.
    advice: {why: Une grande construction brûle bien plus fort qu'un abri de jardin.}
    assuming: {<<: *simplified, shed_area_m2: 20}
    examples:
      - {given: {height_m: 3.5}, expect: pass}
      - {given: {shed_area_m2: 20.1}, expect: study}
      - {given: {height_m: 3.6}, expect: study}
      - {given: {height_m: 3.6, assessment.approach: null}, expect: missing}

  - id: approach.vehicle-size
    title: Véhicule pas plus haut qu'une voiture
    authority: guide
    reference: *inventory
    decisions: oversize-source
    for_each: source
    when: {sources_govern: true, measured_source: false, nature: vehicle, height_m: {given: true}}
    require: {height_m: {at_most: $vehicle_height_max_m}}
    otherwise: study
    remedy: Stationner ce véhicule ailleurs, ou le faire caractériser par un organisme compétent.
    advice: {why: Un camping-car ou un camion brûle plus fort qu'une voiture.}
    assuming: {<<: *simplified, nature: vehicle}
    examples:
      - {given: {height_m: 2}, expect: pass}
      - {given: {height_m: 2.1}, expect: study}
      - {given: {height_m: 2.1, assessment.approach: null}, expect: missing}

  - id: approach.undergrowth
    title: Sous-bois d'un peuplement
    authority: interpretation
    reference: *types
    decisions: stand-in-type
    since_format: 3
    for_each: source
    when: {sources_govern: true, measured_source: false, may_have_undergrowth: true}
    require: {undergrowth: {given: true}}
    requirement: dire si des broussailles poussent sous les arbres
    otherwise: missing
    remedy: Indiquer s'il y a un sous-bois ; en attendant, le calcul ne compte qu'un feu de litière.
    assuming: {<<: *simplified, may_have_undergrowth: true}
    examples:
      - {given: {undergrowth: false}, expect: pass}
      - {given: {}, expect: missing}
      - {given: {may_have_undergrowth: false}, expect: not_applicable}

  - id: approach.building-source
    title: Incendie d'un bâtiment voisin
    authority: interpretation
    reference: {document: efectis, at: "domaine d'application et table 9-3"}
    decisions: [burning-building, neighbour-construction]
    for_each: site
    when: {sources_govern: true, buildings_to_study: {given: true}}
    require: {buildings_to_study: {given: false}}
    requirement: aucun bâtiment combustible, de stockage ou de construction inconnue assez proche pour compter
    otherwise: study
    remedy: >-
      Indiquer la construction de ceux qui sont maçonnés. Pour les autres, faire étudier leur incendie par un
      organisme compétent, ou appliquer l'approche descriptive.
    advice: {why: "Un bâtiment en feu chauffe fort et longtemps, ce que cette méthode ne sait qu'estimer.", do: "Consulter un bureau d'études en sécurité incendie, ou juger la maison sur des règles fixes."}
    assuming: *simplified
    examples:
      - {given: {buildings_to_study: la grange}, expect: study}
      - {given: {}, expect: not_applicable}
      - {given: {buildings_to_study: la grange, assessment.approach: descriptive}, expect: not_applicable}

  - id: approach.building-construction
    title: Construction d'un bâtiment voisin
    authority: interpretation
    reference: *inventory
    decisions: neighbour-construction
    since_format: 3
    for_each: burning_building
    when: {sources_govern: true, ignored: false, not: {store: {given: true, is: true}}}
    require: {construction: {given: true}}
    requirement: dire s'il est en maçonnerie ou combustible
    otherwise: missing
    remedy: Indiquer si ses murs sont en maçonnerie, sous un toit de tuiles, d'ardoises ou de tôles.
    assuming: {<<: *simplified, ignored: false}
    examples:
      - {given: {construction: masonry}, expect: pass}
      - {given: {}, expect: missing}
      - {given: {store: true}, expect: not_applicable}
      - {given: {ignored: true}, expect: not_applicable}

  - id: approach.building-height
    title: Hauteur d'un bâtiment qui peut brûler
    authority: interpretation
    reference: *inventory
    decisions: burning-building
    for_each: burning_building
    when: {sources_govern: true, harmless_masonry: false}
    require:
      any: [height_m: {given: true}, upper_floors: {given: true}]
    requirement: sa hauteur ou son nombre d'étages
    otherwise: missing
    remedy: Indiquer sa hauteur ou son nombre d'étages ; en attendant, le calcul le tient pour un bâtiment de plain-pied.
    assuming: *simplified
    examples:
      - {given: {height_m: 6}, expect: pass}
      - {given: {upper_floors: 0}, expect: pass}
      - {given: {construction: masonry, store: false, distance_m: 8.1}, expect: not_applicable}
      - {given: {construction: masonry, store: false, distance_m: 8}, expect: missing}
      - {given: {}, expect: missing}

  - id: approach.building-use
    title: Usage d'un bâtiment qui peut brûler
    authority: interpretation
    reference: *inventory
    decisions: burning-building
    since_format: 2
    for_each: burning_building
    when: {sources_govern: true}
    require: {store: {given: true}}
    requirement: dire s'il sert de stockage, ce qui accroît son rayonnement
    otherwise: missing
    remedy: Indiquer si ce bâtiment sert de stockage ; en attendant, le calcul le tient pour une habitation.
    assuming: *simplified
    examples:
      - {given: {store: false}, expect: pass}
      - {given: {}, expect: missing}
      - {given: {assessment.approach: descriptive}, expect: not_applicable}

  - id: approach.building-levels
    title: Hauteur d'un bâtiment en accord avec ses niveaux
    authority: interpretation
    reference: *inventory
    decisions: impossible-place
    for_each: burning_building
    when: {sources_govern: true, harmless_masonry: false, level_height_m: {given: true}}
    require: {level_height_m: {at_least: $level_height_min_m}}
    otherwise: missing
    contradiction: Ses niveaux ne tiennent pas dans la hauteur déclarée.
    remedy: Corriger sa hauteur ou son nombre d'étages.
    assuming: *simplified
    examples:
      - {given: {level_height_m: 1.5}, expect: pass}
      - {given: {level_height_m: 1.49}, expect: missing}
      - {given: {}, expect: not_applicable}
      - {given: {level_height_m: 1, assessment.approach: descriptive}, expect: not_applicable}

  - id: approach.long-fire
    title: Feu pas plus long que ceux du guide
    authority: guide
    reference: &criteria {document: efectis, at: table 9-2}
    decisions: long-fire
    for_each: source
    when: {performance_governs: true, burns_for_min: {given: true, above: $short_exposure_max_min}}
    require: {burns_for_min: {at_most: $long_exposure_max_min}}
    otherwise: study
    remedy: &whole Faire étudier l'abri sur toute la durée du feu par un organisme compétent.
    assuming: &optimal {assessment.approach: optimal}
    examples:
      - {given: {burns_for_min: 30}, expect: pass}
      - {given: {burns_for_min: 30.1}, expect: study}
      - {given: {burns_for_min: 30.1, assessment.approach: null}, expect: missing}
      - {given: {burns_for_min: 2}, expect: not_applicable}

  - id: approach.long-exposure
    title: Exposition mesurée pas plus longue que celles du guide
    authority: guide
    reference: *criteria
    decisions: long-fire
    for_each: [wall, window, door, roof, solar_panel, equipment]
    when: {performance_governs: true, measured.duration_min: {given: true, above: $short_exposure_max_min}, must_stand: true}
    require: {measured.duration_min: {at_most: $long_exposure_max_min}}
    otherwise: study
    remedy: *whole
    assuming: {<<: *optimal, assessment.strategy: 3}
    examples:
      - {given: {measured.duration_min: 30}, expect: pass}
      - {given: {measured.duration_min: 30.1}, expect: study}
      - {given: {measured.duration_min: 30.1, assessment.strategy: null}, expect: missing}

notices:
  - id: approach.burning-building
    kind: warning
    when: {house_may_burn: true}
    decisions: [burning-house, house-as-advice]
    text: En stratégie 1, le bâtiment n'est pas protégé et peut brûler ; il compte comme un foyer pour le refuge.
    reference: {document: efectis, at: section 7}
  - id: approach.attached-building
    kind: warning
    for_each: burning_building
    when: {sources_govern: true, touching: true}
    decisions: burning-building
    text: L'enveloppe du bâtiment mitoyen n'a pas été évaluée. Si le feu y entre, il peut gagner celui-ci.
    reference: *inventory
