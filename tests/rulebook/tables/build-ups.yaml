# Roof covers, thin concrete and inner walls. The thicknesses are those of the arrêté du 14 février 2003
# and of Table 9-9.
mineral_cover:
  for: [roof]
  true:
    - {material: gravel, thickness_mm: 50}
    - {material: concrete, thickness_mm: 30}
    - {material: stone, thickness_mm: 40}
  false:
    - {material: gravel, thickness_mm: 49}
    - {material: concrete, thickness_mm: 29}
    - {material: stone, thickness_mm: 39}
    - {material: {but: [gravel, concrete, stone]}, thickness_mm: 50}
covered_roof:
  for: [roof]
  true:
    - {layers: décrites, outer_layer_covers: true}
    - {material: gravel, thickness_mm: 50}
    - {material: [concrete, stone], thickness_mm: 50, combustible_layer: false}
  false:
    - {}
    - {layers: décrites, outer_layer_covers: false, material: gravel, thickness_mm: 50}
    - {material: [concrete, stone], thickness_mm: 50, combustible_layer: ["", true]}
deemed_broof:
  for: [roof]
  assuming: {reaction: A1, thickness_mm: 0.3}
  true: [material: fibre_cement]
  false: [material: {but: [fibre_cement, clay_tile, concrete_tile, slate, stone]}]
envelope.roof-screen:
  assuming: {screen.material: wood, screen.reaction: E}
  pass: [{material: gravel, thickness_mm: 50}, {layers: décrites, outer_layer_covers: true}]
  fail:
    - {material: gravel, thickness_mm: ["", 49]}
    - {material: {but: [gravel]}, thickness_mm: 50}
    - {thickness_mm: 50}
    - {layers: décrites, outer_layer_covers: false, material: gravel, thickness_mm: 50}
thinly_covered:
  for: [roof]
  assuming: &thin {layers: décrites, combustible_layer: true, outer_layer_covers: false, material: concrete, screen.material: gravel}
  true: [screen.material: [render, fibre_cement, gravel, earth, concrete, stone]]
  false: [outer_layer_covers: true, combustible_layer: false, material: clay_tile, screen.material: ["", steel]]
embers.combustible-roof:
  assuming: *thin
  study: [{assessment.approach: simplified, assessment.strategy: 3}]
exposure.tile-support:
  missing: [combustible_layer: ""]

bare_concrete:
  true: [{material: concrete, kind: [wall, attachment, roof]}]
  false:
    - material: {but: [concrete]}
    - {material: concrete, kind: {but: [wall, attachment, roof]}}
    - {material: concrete, fuel_before_body: true}
concrete_criterion:
  true: [{material: concrete, thickness_mm: 150, resistance: EI30}]
  false: [{material: concrete, thickness_mm: 150, resistance: ["", E30]}, {material: wood, resistance: EI30}]
exposure.thin-concrete:
  for: [wall, roof]
  study: [{flux_kw_m2: 25, duration_min: 2}]
exposure.light-construction:
  assuming: {flux_kw_m2: 25, duration_min: 2}
  fail: [{weak_points_only: true, kind: {but: [solar_panel]}}, kind: solar_panel]
  not_applicable: [{weak_points_only: true, kind: solar_panel}]
exposure.particular-element:
  for: [pipe, deck]
  assuming: {flux_kw_m2: 8, duration_min: 2}
  pass: [material: [wood, wood_panel, timber_frame]]
  fail: [material: {but: [wood, wood_panel, timber_frame]}]
exposure.outer-edge:
  for: [canopy, deck, attachment]
  missing: [{}]
exposure.partition:
  assuming: {resistance: "", thickness_mm: 200}
  pass: [{kind: roof, material: concrete}, {kind: wall, material: [concrete, brick, stone]}]
  missing:
    - {kind: {but: [wall, roof]}, material: concrete}
    - {kind: roof, material: {but: [concrete]}}
    - {kind: roof, material: concrete, thickness_mm: 199}
approach.inside-corner:
  assuming: {recess_described: false}
  missing: [{material: concrete, outer_layer_burns: true}, screen: ["", none]]
  not_applicable: [screen.material: plaster]
