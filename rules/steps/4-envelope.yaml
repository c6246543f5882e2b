# Table 9-1: the descriptive approach.
format: 1
facts:
  - id: insulating_screen_unmeasured
    label: écran EI30 sans mesure de température
    holds: {screen.back_temperature_c: {given: false}, screen.resistance: {meets: EI30}}

rules:
  - id: envelope.inventory
    title: Élément décrit ou déclaré absent
    authority: guide
    reference: {document: efectis, at: table 8-1}
    for_each: inventory
    when: {descriptive_governs: true, main_part: true, wrongly_absent: false}
    require: {declared_absent: true}
    requirement: décrire ces éléments ou les déclarer absents
    remedy: Décrire ces éléments ou, s'il n'y en a pas, les déclarer absents.
    otherwise: missing
    assuming: {assessment.approach: descriptive, kind: door}
    examples:
      - {given: {declared_absent: true}, expect: pass}
      - {given: {}, expect: missing}
      - {given: {kind: vent}, expect: not_applicable}

  - id: envelope.always-there
    title: Élément que toute maison possède
    authority: interpretation
    reference: {document: efectis, at: table 8-1}
    decisions: in-every-house
    for_each: inventory
    when: {descriptive_governs: true, main_part: true, wrongly_absent: true}
    require: {declared_absent: false}
    requirement: décrire ces éléments, que toute maison possède
    otherwise: missing
    contradiction: Ces éléments sont déclarés absents, alors que toute maison en a.
    remedy: Les retirer des éléments absents, et les décrire.
    assuming: {assessment.approach: descriptive, kind: door, in_every_house: true, in_refuge: false}
    examples:
      - {given: {declared_absent: false}, expect: pass}
      - {given: {declared_absent: true}, expect: missing}

  - id: envelope.build-up
    title: Ordre et nature des couches connus
    authority: interpretation
    reference: {document: efectis, at: table 9-1}
    decisions: layers
    for_each: [wall, roof]
    when:
      descriptive_governs: true
      any: [layers: {given: true}, order_in_doubt: true]
    require: {layers: {given: true}, layers_known: true}
    requirement: les couches, de l'extérieur vers l'intérieur, avec le matériau ou la classe de chacune
    otherwise: missing
    remedy: Décrire la paroi couche par couche, en commençant par l'extérieur.
    assuming: {assessment.approach: descriptive}
    examples:
      - {given: {layers: décrites, layers_known: true}, expect: pass}
      - {given: {layers: décrites}, expect: missing}
      - {given: {material: plastic, screen.material: plaster}, expect: missing}
      - {given: {external_insulation: true, screen.material: brick, screen.thickness_mm: 150}, expect: missing}
      - {given: {material: timber_frame, screen.material: plaster}, expect: not_applicable}

  - id: envelope.wall-resistance
    title: Mur pare-flamme une demi-heure
    authority: regulation
    reference: &table {document: nt2015, at: table 9-1}
    for_each: wall
    when: &plain {descriptive_governs: true, holds_fuel: false}
    require:
      any: [deemed_e30: true, resistance: {meets: E30}]
    requirement: E30 (PF ½ h) ou mieux, ou une maçonnerie lourde
    remedy: Fournir le procès-verbal E30 du mur, ou le doubler d'une paroi qui l'est.
    advice:
      do: Faire doubler le mur d'une paroi certifiée contre le feu.
      why: Si un mur cède, le feu entre.
      gain: Le mur arrête les flammes.
      who: Un maçon
      effort: weeks
    assuming: &simple {assessment.approach: descriptive, combustible_layer: false}
    examples:
      - {given: {material: brick, thickness_mm: 150}, expect: pass}
      - {given: {material: stone, thickness_mm: 200}, expect: pass}
      - {given: {resistance: CF 1/2 h}, expect: pass}
      - {given: {resistance: R30}, expect: fail}
      - {given: {material: concrete, thickness_mm: 200, resistance: E15}, expect: fail}
      - {given: {material: brick, thickness_mm: 149}, expect: missing}
      - {given: {material: concrete, thickness_mm: 199}, expect: missing}

  - id: envelope.wall-reaction
    title: Réaction au feu du mur
    authority: regulation
    reference: *table
    decisions: m0-for-walls
    for_each: wall
    when: *plain
    require:
      any: [reaction: {meets: "C-s3,d0"}, non_combustible: true]
    requirement: réaction au feu C-s3,d0 ou mieux
    remedy: Poser un parement classé C-s3,d0 ou mieux.
    advice:
      do: Faire poser un revêtement certifié peu combustible.
      why: Un revêtement qui brûle porte le feu jusqu'au toit.
      gain: La façade ne propage plus le feu.
      who: Un façadier
      effort: weeks
    assuming: *simple
    examples:
      - {given: {reaction: "C-s3,d0"}, expect: pass}
      - {given: {reaction: M0}, expect: pass}
      - {given: {material: brick}, expect: pass}
      - {given: {reaction: "B-s1,d1"}, expect: fail}
      - {given: {material: brick, reaction: "D-s1,d0"}, expect: fail}
      - {given: {reaction: M1}, expect: missing}
      - {given: {material: wood}, expect: missing}

  - id: envelope.external-insulation
    title: Réaction au feu d'un mur isolé par l'extérieur
    authority: interpretation
    reference: *table
    decisions: outer-face
    for_each: wall
    when: {descriptive_governs: true, external_insulation: {given: true, is: true}}
    require:
      any: [reaction: {meets: "C-s3,d0"}, reaction: {meets: "A2-s1,d0 (M0)"}]
    requirement: une face extérieure finie classée C-s3,d0 ou mieux
    remedy: Fournir le classement du système d'isolation, ou en choisir un classé C-s3,d0 ou mieux.
    advice:
      do: Faire poser une isolation extérieure certifiée peu combustible.
      why: Un isolant mal protégé porte le feu jusqu'au toit.
      gain: La façade ne propage plus le feu.
      who: Un façadier
      effort: weeks
    assuming: {assessment.approach: descriptive, external_insulation: true, material: brick}
    examples:
      - {given: {reaction: "C-s3,d0"}, expect: pass}
      - {given: {reaction: E}, expect: fail}
      - {given: {}, expect: missing}

  - id: envelope.wall-screen
    title: Écran thermique d'un mur composite
    authority: regulation
    reference: *table
    for_each: wall
    when: &composite {descriptive_governs: true, holds_fuel: true}
    require:
      non_combustible_screen: true
      not: {outer_layer_burns: {given: true, is: true}}
      any: [screen_deemed_e30: true, screen.resistance: {meets: E30}]
    requirement: un écran E30 et A2-s1,d0 (M0) devant le matériau combustible
    remedy: Poser un écran E30 et A2-s1,d0 entre le feu et le matériau combustible.
    advice:
      do: Faire protéger l'isolant par une couche certifiée contre le feu.
      why: Un isolant peut prendre feu à l'intérieur de la paroi.
      gain: Le feu n'atteint plus ce qui brûle dans le mur.
      who: Un façadier
      effort: weeks
    assuming: &layered {assessment.approach: descriptive, combustible_layer: true}
    examples:
      - {given: {screen.resistance: E30, screen.reaction: M0}, expect: pass}
      - {given: {screen.material: concrete, screen.thickness_mm: 200}, expect: pass}
      - {given: {screen: none}, expect: fail}
      - {given: {screen: none, material: timber_frame, combustible_layer: false}, expect: fail}
      - {given: {screen.material: concrete, screen.thickness_mm: 200, outer_layer_burns: true}, expect: fail}
      - {given: {screen.reaction: "A2-s2,d0"}, expect: fail}
      - {given: {screen.resistance: EI15}, expect: fail}
      - {given: {screen.resistance: EI30}, expect: missing}
      - {given: {combustible_layer: null}, expect: missing}

  - id: envelope.pyrolysis
    title: Pas de pyrolyse derrière l'écran
    authority: interpretation
    reference: {document: efectis, at: section 9.1}
    decisions: pyrolysis-comparison
    for_each: wall
    when: {<<: *composite, screen: true}
    require:
      any:
        - behind_heavy_masonry: true
        - insulating_screen_unmeasured: true
          pyrolysis_temperature_c: {at_least: {of: $ambient_c, plus: $insulation_rise_max_c, plus_pct: $pyrolysis_margin_pct}}
        - insulating_screen_unmeasured: false
          pyrolysis_temperature_c: {at_least: {of: screen.back_temperature_c, plus_pct: $pyrolysis_margin_pct}}
    requirement: >-
      une température de pyrolyse supérieure d'au moins {pyrolysis_margin_pct} % à celle atteinte derrière
      l'écran (sans mesure, {ambient_c} + {insulation_rise_max_c} °C pour un écran EI30), ou une maçonnerie lourde devant
    remedy: Choisir un écran plus isolant ou un matériau qui se décompose à plus haute température.
    advice:
      do: Faire mieux protéger l'isolant, ou le remplacer par de la laine minérale.
      why: Trop chauffé, l'isolant dégage des fumées toxiques.
      gain: L'isolant ne dégage plus de fumée.
      who: Un façadier
      effort: weeks
    assuming: {<<: *layered, screen.resistance: EI30}
    examples:
      - {given: {pyrolysis_temperature_c: 210}, expect: pass}
      - {given: {pyrolysis_temperature_c: 209.9}, expect: fail}
      - {given: {screen.material: brick, screen.thickness_mm: 150}, expect: pass}
      - {given: {screen.material: brick, screen.thickness_mm: 149}, expect: missing}
      - {given: {pyrolysis_temperature_c: 126, screen.back_temperature_c: 120}, expect: pass}
      - {given: {pyrolysis_temperature_c: 250, screen.back_temperature_c: 240}, expect: fail}
      - {given: {pyrolysis_temperature_c: 900, screen.resistance: E30}, expect: missing}
      - {given: {}, expect: missing}

  - id: envelope.opening
    title: Ouverture pare-flamme
    authority: regulation
    reference: *table
    for_each: [window, door]
    when: {descriptive_governs: true}
    require:
      any:
        - resistance: {meets: $opening_resistance}
        - {shutter: true, shutter.resistance: {meets: $opening_resistance}}
    requirement: menuiserie ou volet {opening_resistance} ou mieux
    remedy: Poser un volet classé {opening_resistance}, ou une menuiserie qui l'est.
    advice:
      do: Poser un volet ou une menuiserie certifiés contre le feu (classement {opening_resistance}).
      why: Si une ouverture cède, le feu entre.
      gain: Fermée, l'ouverture arrête les flammes.
      who: Un menuisier
      effort: days
    assuming: &descriptive {assessment.approach: descriptive}
    examples:
      - {given: {resistance: PF 1/2 h}, expect: pass}
      - {given: {resistance: E15, shutter.resistance: EW30}, expect: pass}
      - {given: {resistance: E20, shutter: none}, expect: fail}
      - {given: {resistance: SF 1 h, shutter.resistance: non classé}, expect: fail}
      - {given: {resistance: E15}, expect: missing}
      - {given: {assessment.approach: simplified}, expect: not_applicable}

  - id: envelope.veranda
    title: Véranda séparée ou non de la maison
    authority: interpretation
    reference: &annex {document: efectis, at: section 8}
    decisions: attached-room
    since_format: 2
    for_each: attachment
    when: {descriptive_governs: true, glass_room: true}
    require: {separated: {given: true}}
    otherwise: missing
    remedy: Dire si le mur et les ouvertures décrits ferment la maison derrière la véranda.
    assuming: {<<: *descriptive, material: glass}
    examples:
      - {given: {separated: true}, expect: pass}
      - {given: {}, expect: missing}
      - {given: {material: steel, declared_glazed: false}, expect: not_applicable}

  - id: envelope.attached-room
    title: Véranda ou garage ouvert sur la maison
    authority: interpretation
    reference: *annex
    decisions: attached-room
    for_each: attachment
    when: {descriptive_governs: true, opens_on_house: true}
    require:
      any: [{deemed_e30: true, glass_room: false}, resistance: {meets: $opening_resistance}]
    requirement: des parois {opening_resistance} ou mieux, ou une maçonnerie lourde sans vitrage
    remedy: Fermer la maison derrière lui par des ouvertures {opening_resistance}, ou fournir son procès-verbal.
    advice:
      do: Faire poser des parois et des ouvertures certifiées contre le feu.
      why: S'il cède, le feu entre dans la maison.
      gain: Le feu n'entre plus par là.
      who: Un menuisier
      effort: weeks
    assuming: {<<: *descriptive, separated: false, material: glass}
    examples:
      - {given: {resistance: E30}, expect: pass}
      - {given: {resistance: non classé}, expect: fail}
      - {given: {}, expect: missing}
      - {given: {separated: true}, expect: not_applicable}

  - id: envelope.roof
    title: Tenue de la toiture au feu extérieur
    authority: regulation
    reference: *table
    for_each: roof
    when: {descriptive_governs: true}
    require:
      any: [deemed_broof: true, external_fire: {meets: Broof(t3)}]
    requirement: Broof(t3) ou T30/1, ou une couverture réputée telle
    remedy: Poser une couverture classée Broof(t3), ou en fournir le procès-verbal.
    advice:
      do: Refaire la couverture en tuiles, ou dans un matériau certifié contre le feu.
      why: Les braises tombent d'abord sur le toit.
      gain: Le toit résiste aux braises.
      who: Un couvreur
      effort: weeks
      done: {material: clay_tile, reaction: null, external_fire: null}
    assuming: *descriptive
    examples:
      - {given: {material: slate}, expect: pass}
      - {given: {material: gravel, thickness_mm: 50}, expect: pass}
      - {given: {material: gravel, thickness_mm: 49}, expect: missing}
      - {given: {material: concrete, thickness_mm: 30, combustible_layer: false}, expect: pass}
      - {given: {material: concrete, thickness_mm: 29, combustible_layer: false}, expect: missing}
      - {given: {material: concrete, thickness_mm: 200, combustible_layer: true}, expect: missing}
      - {given: {material: fibre_cement, reaction: A1}, expect: pass}
      - {given: {material: fibre_cement, reaction: "A2-s1,d0"}, expect: missing}
      - {given: {material: steel, thickness_mm: 0.4}, expect: pass}
      - {given: {material: bitumen, external_fire: T30/1}, expect: pass}
      - {given: {material: clay_tile, external_fire: Croof(t3)}, expect: fail}
      - {given: {material: steel, thickness_mm: 0.39}, expect: missing}
      - {given: {external_fire: Broof(t1)}, expect: missing}

  - id: envelope.roof-screen
    title: Écran sur une couche combustible de toiture
    authority: regulation
    reference: *table
    for_each: roof
    when:
      <<: *composite
      not: {bare_fuel: true, screen: false, material: {given: true, is: concrete}} # it is the covering
    require:
      any:
        - non_combustible_screen: true
        - outer_layer_covers: {given: true, is: true}
        - {material: {given: true, is: gravel}, thickness_mm: {given: true}, layers: {given: false}, mineral_cover: true}
    requirement: un écran A2-s1,d0 (M0) ou mieux
    remedy: Protéger la couche combustible par un écran A2-s1,d0.
    advice:
      do: Faire protéger l'isolant par une couche certifiée contre le feu.
      why: Un isolant peut prendre feu à l'intérieur de la paroi.
      gain: Le feu n'atteint plus ce qui brûle dans le toit.
      who: Un couvreur
      effort: weeks
    assuming: *layered
    examples:
      - {given: {screen.reaction: "A2-s1,d0"}, expect: pass}
      - {given: {screen.material: mineral_wool}, expect: pass}
      - {given: {screen.reaction: M1}, expect: fail}
      - {given: {screen: none, material: concrete}, expect: not_applicable}
      - {given: {screen: none}, expect: fail}
      - {given: {}, expect: missing}

  - id: envelope.solar-panel
    title: Tenue des panneaux solaires au feu extérieur
    authority: regulation
    reference: *table
    for_each: solar_panel
    when: {descriptive_governs: true}
    require: {external_fire: {meets: Broof(t3)}}
    remedy: Choisir un système de panneaux classé Broof(t3), ou en fournir le procès-verbal.
    advice:
      do: Faire poser des panneaux certifiés contre un feu extérieur.
      why: Les braises tombent d'abord sur le toit.
      gain: Les panneaux résistent aux braises.
      who: Un installateur de panneaux
      effort: days
    assuming: *descriptive
    examples:
      - {given: {external_fire: Broof(t3)}, expect: pass}
      - {given: {external_fire: Froof(t3)}, expect: fail}
      - {given: {material: glass}, expect: missing}

notices:
  - id: envelope.e30-is-no-shelter
    kind: warning
    when: {descriptive_governs: true}
    text: >-
      Un classement E30 arrête les flammes, pas la chaleur : il ne fait pas de la pièce située derrière
      un abri. Pendant l'incendie, se tenir dans une pièce sans mur ni fenêtre du côté du feu.
    reference: {document: efectis, at: section 9.1}
  - id: envelope.outer-layer
    kind: warning
    for_each: wall
    when:
      descriptive_governs: true
      layers: {given: false}
      any: [external_insulation: true, {combustible_layer: true, non_combustible: false}]
    text: >-
      Vérifier que les classes déclarées sont celles de la face extérieure finie, et qu'aucun isolant ni
      bardage combustible ne se trouve devant l'écran.
    reference: {document: efectis, at: section 9.1}
