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
      any:
        - material: {in: $broof_materials}
        - {material: {in: $broof_metals}, thickness_mm: {at_least: $broof_metal_min_mm}}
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
