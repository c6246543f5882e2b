# Table 9-9 for doors and shutters: gaps of 19.6 mm² in all, wood of more than 12 mm.
tight_shutter:
  for: [window]
  assuming: {shutter.gap_area_mm2: 0}
  true: [shutter.material: {but: &glazing [glass, polycarbonate]}]
  false: [shutter.material: *glazing]
tight_leaf:
  for: [door]
  assuming: {material: wood, declared_glazed: false, gap_area_mm2: 19.6}
  true: [{}]
  false: [gap_area_mm2: 19.7, declared_glazed: true, kind: {but: [door]}]
closed_off:
  for: [door]
  assuming: &leaf {material: wood, declared_glazed: false, gap_area_mm2: 0, shutter: none}
  true: [{}]
fire_rated_closure:
  for: [door]
  assuming: *leaf
  true: [resistance: EI30]
  false:
    - resistance: ["", E60, EI20]
    - {resistance: EI30, gap_area_mm2: 20}
    - {shutter: true, shutter.resistance: EI30, shutter.gap_area_mm2: 20}
thick_wood_closure:
  for: [door]
  assuming: *leaf
  true: [thickness_mm: 12.1]
  false:
    - thickness_mm: 12
    - {thickness_mm: 40, material: {but: [wood]}}
    - {thickness_mm: 40, gap_area_mm2: 20}
    - {material: glass, shutter: true, shutter.gap_area_mm2: 0, shutter.thickness_mm: 27, shutter.material: {but: [wood]}}
    - {material: glass, shutter: true, shutter.gap_area_mm2: 20, shutter.thickness_mm: 27, shutter.material: wood}
listed_closure:
  for: [door]
  assuming: *leaf
  true:
    - material: &listed [wood, pvc, aluminium, steel]
    - {material: glass, shutter: true, shutter.gap_area_mm2: 0, shutter.material: *listed}
  false:
    - material: {but: *listed}
    - {material: glass, shutter: true, shutter.gap_area_mm2: 0, shutter.material: {but: *listed}}
    - {material: glass, shutter: true, shutter.gap_area_mm2: 20, shutter.material: wood}

envelope.opening:
  for: &openings [window, door]
  fail: [{resistance: E20, shutter: none}]
exposure.glazing:
  for: *openings
  fail: [{material: glass, flux_kw_m2: 8}]
exposure.wood-closure:
  for: *openings
  fail: [{flux_kw_m2: 25, duration_min: 30}]
exposure.light-closure:
  for: *openings
  fail: [{material: glass, flux_kw_m2: 25, duration_min: 2}]
exposure.other-closure:
  for: *openings
  study: [{material: glass, flux_kw_m2: 8}]
exposure.optimal-closure:
  for: *openings
  fail:
    - {material: glass, flux_kw_m2: 25}
    - {kind: door, material: pvc, shutter: none, shutter.material: "", flux_kw_m2: 25}
embers.flush-shutter:
  for: *openings
  fail: [shutter.flush: false]
