# What a material proves without a test. A declared class always overrides it.
format: 1
facts:
  - id: deemed_a1
    label: réputé A1 sans essai
    shown: true
    holds: {reaction: {given: false}, material: {in: $a1_materials}}
  - id: screen_deemed_a1
    label: écran réputé A1 sans essai
    shown: true
    holds: {screen.reaction: {given: false}, screen.material: {in: $a1_materials}}
  - id: deemed_broof
    label: réputé Broof(t3) sans essai
    shown: true
    holds:
      external_fire: {given: false}
      not: {outer_layer_burns: {given: true, is: true}}
      any:
        - material: {in: $broof_materials}
        - {material: {in: $broof_metals}, thickness_mm: {at_least: $broof_metal_min_mm}}
        - {material: fibre_cement, reaction: {given: true, meets: A1}}
        - covered_roof: true
  - id: mineral_cover
    label: gravier, chape ou dalles d'une épaisseur suffisante
    holds:
      any:
        - {material: gravel, thickness_mm: {at_least: $broof_gravel_min_mm}}
        - {material: concrete, thickness_mm: {at_least: $broof_screed_min_mm}}
        - {material: stone, thickness_mm: {at_least: $broof_slab_min_mm}}
  - id: covered_roof
    label: toiture entièrement couverte de gravier, d'une chape ou de dalles
    shown: true
    holds:
      any:
        - {layers: {given: true}, outer_layer_covers: true}
        # Without layers, a slab that has a combustible layer may lie under it.
        - layers: {given: false}
          material: {given: true}
          mineral_cover: true
          any: [material: gravel, combustible_layer: {given: true, is: false}]
  - id: heavy_masonry
    label: maçonnerie lourde
    holds:
      any:
        - {material: brick, thickness_mm: {at_least: $heavy_brick_min_mm}}
        - {material: {in: [stone, concrete]}, thickness_mm: {at_least: $heavy_masonry_min_mm}}
  - id: heavy_screen
    label: écran en maçonnerie lourde
    holds:
      screen: true
      any:
        - {screen.material: brick, screen.thickness_mm: {at_least: $heavy_brick_min_mm}}
        - {screen.material: {in: [stone, concrete]}, screen.thickness_mm: {at_least: $heavy_masonry_min_mm}}
  - id: deemed_e30
    label: réputé E30 sans essai
    shown: true
    decisions: heavy-masonry-e30
    holds: {resistance: {given: false}, heavy_masonry: true}
  - id: screen_deemed_e30
    label: écran réputé E30 sans essai
    shown: true
    decisions: heavy-masonry-e30
    holds: {screen.resistance: {given: false}, heavy_screen: true}
  - id: non_combustible
    label: réaction au feu A2-s1,d0 (M0) ou mieux
    holds:
      any: [deemed_a1: true, reaction: {meets: "A2-s1,d0 (M0)"}]
  - id: hardly_combustible
    label: réaction au feu B-s3,d0 (M1) ou mieux
    holds:
      any: [deemed_a1: true, reaction: {meets: "B-s3,d0 (M1)"}]
  - id: non_combustible_screen
    label: écran A2-s1,d0 (M0) ou mieux
    holds:
      screen: true
      any: [screen_deemed_a1: true, screen.reaction: {meets: "A2-s1,d0 (M0)"}]
  - id: combustible_material
    label: matériau combustible par nature
    holds: {material: {given: true, in: $combustible_materials}}
  - id: mineral_finish
    label: matériau minéral sans classe déclarée
    holds: {reaction: {given: false}, material: {in: $mineral_finishes}}
  - id: burns
    label: peut brûler
    holds:
      any:
        - {combustible_material: true, reaction: {given: false}}
        - {non_combustible: false, mineral_finish: false}

  # These four are asked of each layer, shutter, screen or seal, by checker/assessment/facts.
  - id: insulant
    label: isolant
    holds:
      any:
        - material: {in: $insulating_materials}
        - {material: plastic, thickness_mm: {at_least: $plastic_insulant_min_mm}}
  - id: load_bearing
    label: matériau de gros œuvre
    holds: {material: {in: [concrete, brick, stone, earth, wood, timber_frame]}}
  - id: impossible_reaction
    label: combustible déclaré A1, A2 ou M0
    holds:
      combustible_material: true
      any: [reaction: {meets: "A2-s3,d2"}, reaction: {meets: M0}]
  - id: impossible_external_fire
    label: chaume déclaré Broof(t3)
    holds: {material: {in: [thatch, straw]}, external_fire: {meets: Broof(t3)}}

  # What is outermost. `layers` says it outright; the shorthand keys are read here.
  - id: rigid_cover
    label: couverture de tuiles, d'ardoises ou de tôles
    holds:
      kind: roof
      any: [material: {in: $broof_materials}, material: {in: $broof_metals}, material: fibre_cement]
  - id: bare_fuel
    label: combustible sans écran, donc extérieur
    holds:
      layers: {given: false}
      rigid_cover: false
      any:
        - {combustible_layer: {given: true, is: true}, screen: false}
        - screen.material: {given: true, in: $combustible_materials}
  - id: outer_face_burns
    label: face extérieure combustible
    decisions: outer-face
    holds:
      any:
        - {reaction: {given: true}, non_combustible: false}
        - {external_fire: {given: true}, not: {external_fire: {meets: Broof(t3)}}}
        - outer_layer_burns: {given: true, is: true}
        - bare_fuel: true
  - id: timber_framed
    label: ossature bois
    decisions: timber-frame
    holds: {material: {given: true, is: timber_frame}}
  - id: holds_fuel
    label: contient une couche combustible
    holds:
      any:
        - combustible_layer: true
        - timber_framed: true
        - {kind: wall, screen.material: {given: true, in: $combustible_materials}}
  - id: behind_heavy_masonry
    label: combustible derrière une maçonnerie lourde
    shown: true
    decisions: inside-heavy-masonry
    holds: {screen.material: {given: true}, heavy_screen: true, screen.back_temperature_c: {given: false}}
  - id: order_in_doubt
    label: ordre des couches incertain
    shown: true
    holds:
      layers: {given: false}
      screen: {given: true, is: true}
      any:
        - kind: wall
          timber_framed: false
          any:
            - combustible_material: true
            - reaction: {given: true}
              non_combustible: false
              not: {external_insulation: {given: true, is: true}}
        - external_insulation: {given: true, is: true}
          screen.material: {given: true}
          heavy_screen: true
  - id: glazed
    label: élément vitré
    holds:
      any:
        - kind: window
        - material: {in: $glazing_materials}
        - declared_glazed: {given: true, is: true}
        - {kind: door, declared_glazed: true}
  - id: glass_room
    label: élément rapporté vitré
    holds:
      any: [material: {given: true, in: $glazing_materials}, declared_glazed: true]
  - id: opens_on_house
    label: ouvert sur la maison
    holds: {separated: {given: true, is: false}}
