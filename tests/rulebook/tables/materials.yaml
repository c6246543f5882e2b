# What a material proves without a test: the orders of 21 November 2002 and 14 February 2003,
# Table 9-9, and the decisions on layers.
deemed_a1:
  true:
    - material: &a1 [concrete, brick, stone, slate, clay_tile, concrete_tile, plaster, mineral_wool, glass_wool, steel, aluminium, zinc, copper, glass]
  false: [material: {but: *a1}]
screen_deemed_a1:
  true: [screen.material: *a1]
  false: [screen.material: {but: *a1}]
combustible_material:
  true:
    - material: &fuels [timber_frame, wood, wood_panel, pvc, plastic, thermoset, polycarbonate, bitumen, membrane, thatch, composite, polystyrene, polyurethane, wood_fibre, cellulose, straw, hemp, cork]
  false: [material: {but: *fuels}]
mineral_finish:
  true: [material: &finishes [render, fibre_cement, gravel, earth]]
  false: [material: {but: *finishes}, {material: render, reaction: E}]
burns:
  true: [material: wood, {material: render, reaction: E}]
  false: [material: render, {material: wood, reaction: A1}]
  unknown: [material: other]
insulant:
  assuming: {thickness_mm: 40}
  true: [material: &insulants [mineral_wool, glass_wool, polystyrene, polyurethane, wood_fibre, cellulose, straw, hemp, cork, plastic]]
  false: [material: {but: *insulants}, {material: plastic, thickness_mm: 39.9}]
load_bearing:
  true: [material: &bearing [concrete, brick, stone, earth, wood, timber_frame]]
  false: [material: {but: *bearing}]
timber_framed:
  true: [material: timber_frame]
  false: [material: {but: [timber_frame]}]
impossible_reaction:
  true: [{material: pvc, reaction: [A1, "A2-s3,d2", M0]}]
  false: [{material: steel, reaction: A1}, {material: pvc, reaction: "B-s1,d0 (M1)"}]
impossible_external_fire:
  assuming: {external_fire: Broof(t3)}
  true: [material: [thatch, straw]]
  false: [material: {but: [thatch, straw]}, {material: thatch, external_fire: Croof(t3)}]

heavy_masonry:
  true: [{material: brick, thickness_mm: 150}, {material: [stone, concrete], thickness_mm: 200}]
  false:
    - {material: {but: [brick, stone, concrete]}, thickness_mm: 500}
    - {material: [stone, concrete], thickness_mm: 199}
heavy_screen:
  true:
    - {screen.material: brick, screen.thickness_mm: 150}
    - {screen.material: [stone, concrete], screen.thickness_mm: 200}
  false:
    - {screen.material: {but: [brick, stone, concrete]}, screen.thickness_mm: 500}
    - {screen.material: [stone, concrete], screen.thickness_mm: 199}
screen_deemed_e30:
  false: [{screen.material: plaster, screen.thickness_mm: 13}]
behind_heavy_masonry:
  false: [{screen.material: brick, screen.thickness_mm: 200, screen.back_temperature_c: 300}]
mineral_lining:
  assuming: {material: timber_frame}
  true:
    - {screen.material: brick, screen.thickness_mm: 150}
    - {material: brick, thickness_mm: 200, screen: none, fuel_before_body: false, external_insulation: false}
  false:
    - {screen.material: {but: [plaster]}, screen.thickness_mm: 20}
    - {material: brick, thickness_mm: 200, screen: none, fuel_before_body: true}
    - {material: brick, thickness_mm: 200, screen: none, external_insulation: true}
timber_lining:
  assuming: {screen.thickness_mm: 12}
  true: [screen.material: &timber [wood, wood_panel, timber_frame]]
  false: [screen.material: {but: *timber}]

deemed_broof:
  for: [roof]
  assuming: {thickness_mm: 1}
  true:
    - material: &broof [clay_tile, concrete_tile, slate, stone, steel, aluminium, zinc, copper]
    - {material: slate, outer_layer_burns: false}
  false:
    - material: {but: *broof}
    - {material: [steel, aluminium, zinc, copper], thickness_mm: 0.3}
    - {material: slate, outer_layer_burns: true}
rigid_cover:
  for: [roof]
  true: [material: &rigid [clay_tile, concrete_tile, slate, stone, steel, aluminium, zinc, copper, fibre_cement]]
  false: [material: {but: *rigid}, {kind: {but: [roof]}, material: slate}]
mineral_roof:
  for: [roof]
  true: [material: &mineral [clay_tile, concrete_tile, slate, stone]]
  false: [material: {but: *mineral}, {kind: {but: [roof]}, material: slate}]
concrete_criterion:
  assuming: {material: concrete, thickness_mm: 200}
  true: [kind: [wall, attachment, roof]]
  false: [kind: {but: [wall, attachment, roof]}, {kind: roof, material: [brick, stone]}]

bare_fuel:
  assuming: {material: brick}
  true: [screen.material: *fuels]
  false:
    - {combustible_layer: true, screen.material: {but: *fuels}}
    - {combustible_layer: true, screen: none, layers: décrites}
outer_face_burns:
  assuming: {material: brick}
  false: [reaction: A1, external_fire: Broof(t3), outer_layer_burns: false]
combustible_facing:
  assuming: {material: brick}
  true: [fuel_before_body: true]
  false: [fuel_before_body: false]
holds_fuel:
  assuming: {material: brick, combustible_layer: false}
  true: [screen.material: *fuels]
  false: [screen.material: {but: *fuels}, {kind: {but: [wall]}, screen.material: wood}]
order_in_doubt:
  assuming: {material: other, screen.material: plaster, reaction: E}
  true: [external_insulation: ["", false]]
  false: [reaction: A1, external_insulation: true]
light_boundary:
  true: [material: *fuels, {kind: [door, window], material: steel}]
  false: [material: {but: *fuels}, {kind: {but: [wall, door, window]}, material: wood}]
incombustible_casing:
  for: [equipment]
  true: [{material: other, reaction: A1}]
  false: [{material: steel, reaction: E}]

glazed:
  true:
    - {kind: window, material: wood}
    - material: &glazing [glass, polycarbonate]
    - {kind: [wall, door], material: wood, declared_glazed: true}
  false:
    - material: {but: *glazing}
    - {kind: {but: [window]}, material: wood, declared_glazed: false}
    - {kind: {but: [window, door]}, material: wood}
  unknown: [{kind: door, material: wood}]
glass_room:
  for: [attachment]
  true: [{material: *glazing, declared_glazed: false}]

particular.pipe:
  pass: [{material: thermoset, reaction: "B-s3,d0"}]
  fail:
    - {material: {but: [thermoset]}, reaction: "B-s1,d0"}
    - {material: thermoset, reaction: "C-s1,d0"}
particular.pipe-seal:
  pass: [seal.material: *a1]
  missing: [seal.material: {but: *a1}]
mineral_deck:
  for: [deck]
  true:
    - material: &paving [concrete, brick, stone, slate, clay_tile, concrete_tile, gravel]
    - {material: stone, combustible_layer: false}
  false:
    - {material: {but: *paving}, reaction: A1}
    - {material: stone, reaction: E}
    - {material: stone, combustible_layer: true}
    - {material: stone, kind: {but: [deck]}}
nothing_to_light:
  for: [recess]
  false: [{combustible_layer: true, screen.material: plaster}, {combustible_layer: false, reaction: E}]
