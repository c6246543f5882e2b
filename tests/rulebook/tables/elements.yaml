# Each rule is put to every kind of element that Tables 9-1, 9-2, 9-9, 10-1 and 10-2 name for it.
approach.fire-class:
  for: &all [wall, window, door, roof, solar_panel, vent, chimney, pipe, duct, gutter, canopy, attachment, climber, eaves, wall_base, deck, recess, equipment, partition]
  missing: [test_report: false]
approach.layers-agree:
  for: *all
  missing: [against_layers: matériau]
approach.element-height:
  for: *all
  missing: [{height_m: 12.1, top_m: 9}, {height_m: 9.1, top_m: 9, kind: {but: [chimney]}}]
approach.long-exposure:
  for: [wall, window, door, roof, solar_panel, equipment]
  study: [measured.duration_min: 31]

wrongly_absent:
  for: [inventory]
  assuming: {kind: eaves, declared_absent: true, in_every_house: true, in_refuge: true, under_slab: true}
  true: [kind: {but: [eaves]}, in_refuge: false, under_slab: false]
  false: [{}, {kind: door, declared_absent: ""}, {kind: vent, in_every_house: ["", false]}]
ember_trap:
  for: [inventory]
  false: [kind: [wall, gutter]]

envelope.build-up:
  for: &opaque [wall, roof]
  missing: [layers: décrites]
envelope.attached-room:
  pass: [{material: brick, thickness_mm: 150, declared_glazed: false}]
  missing:
    - {material: brick, thickness_mm: 150, declared_glazed: true}
    - {material: wood, declared_glazed: false}
envelope.roof-screen:
  fail:
    - {screen: none, material: {but: [concrete]}}
    - {screen: none, material: concrete, layers: décrites}
    - {screen.material: wood, screen.reaction: E, material: concrete}

exposed:
  true: [{flux_kw_m2: 0, duration_min: 2}, {flux_kw_m2: 1, duration_min: 0}]
part_of_envelope:
  true: [kind: {but: [attachment]}, {kind: attachment, separated: false}]
  false: [{kind: attachment, separated: true}]
exposure.build-up:
  for: *opaque
  missing: [layers: décrites]
exposure.outer-face:
  for: *opaque
  missing: [{material: concrete, thickness_mm: 200}]
exposure.masonry:
  for: *opaque
  fail: [{material: concrete, thickness_mm: 200, flux_kw_m2: 20, duration_min: 30}]
exposure.light-construction:
  for: [wall, roof, solar_panel]
  fail: [{flux_kw_m2: 25, duration_min: 2}]
exposure.external-insulation:
  for: [wall, roof, attachment]
  study: [separated: false]
exposure.particular-element:
  for: [pipe, duct, gutter, canopy, attachment, eaves, wall_base]
  fail: [flux_kw_m2: 8]
exposure.glass-envelope:
  for: *opaque
  fail: [flux_kw_m2: 8]

exposure.optimal-glazing-load:
  for: &studied [wall, window, door, roof]
  fail:
    - {thermal_dose: 1841, flux_kw_m2: 7.9}
    - {thermal_dose: 1839, flux_kw_m2: 8.1, duration_min: 2.1}
exposure.optimal-glazing-temperature:
  for: *studied
  fail: [measured.glazing_temperature_c: 150]
exposure.optimal-back-face:
  for: *studied
  fail: [measured.back_face_max_c: 200]
exposure.optimal-room:
  for: *studied
  fail: [measured.room_temperature_c: 60]
exposure.optimal-screen:
  for: *opaque
  fail: [{screen.material: plaster, screen.resistance: E30}]
exposure.optimal-pyrolysis:
  for: *opaque
  fail: [pyrolysis_temperature_c: 240]

exposure.room-partitions:
  missing: [{inner_wall: false, inner_door: true}]
exposure.partition:
  fail:
    - {resistance: E60, confinement_room: true}
  missing:
    - {kind: {but: [wall]}, material: brick, thickness_mm: 150}
    - {kind: wall, material: plaster}
exposure.shelter:
  for: [wall, window, door]
  fail: [{flux_kw_m2: 8, duration_min: 2}]
exposure.shelter-other:
  for: *opaque
  study: [{flux_kw_m2: 1, duration_min: 30}]
exposure.pyrolysis:
  for: *opaque
  study: [screen: none]
  missing: [{material: brick, screen.material: wood, screen.thickness_mm: 12}]
  pass: [{material: brick, thickness_mm: 150, screen.material: wood, screen.thickness_mm: 12}]
exposure.pyrolysis-timber:
  for: *opaque
  fail: [flux_kw_m2: 25]

judged_by_class:
  true: [{assessment.approach: simplified, judged_by_flux: false}]
particular.all-round:
  for: [eaves, wall_base]
  assuming: {facades_left_bare: 1}
  missing:
    - under_slab: true
    - {in_refuge: true, under_slab: false}
    - {in_refuge: true, under_slab: true, kind: {but: [eaves]}}
particular.gutter-canopy:
  for: [gutter, canopy]
  fail: [reaction: M2]
particular.duct-attachment:
  for: [duct, attachment]
  fail: [reaction: M2]
particular.junction:
  for: [eaves, wall_base]
  fail: [reaction: M1]

embers.vent-mesh:
  fail: [{mesh_material: [plastic, none], mesh_mm: 2}]
embers.equipment-cage:
  fail: [{mesh_material: {but: [metal]}, mesh_mm: 2}]
embers.mineral-strip:
  fail: [{material: wood, mineral_strip_m: 0.99}]
embers.deck-gap:
  fail: [{material: wood, mineral_strip_m: 0.99}]
embers.combustible-roof:
  study:
    - {material: bitumen, external_fire: Croof(t3)}
    - {material: [thatch, straw], assessment.approach: descriptive}
