# The optimal approach (Table 9-2): a measured temperature governs, and the calculation gives the others.
protected:
  false: [{assessment.approach: descriptive, assessment.strategy: 3}]
bounds_shelter:
  false: [{assessment.approach: optimal, assessment.strategy: 2, confinement_room: false}]
judged_by_study:
  assuming: &studied {assessment.approach: optimal, assessment.strategy: 3, on_target: true, flux_kw_m2: 5}
  true: [{}]
  false: [assessment.approach: [simplified, descriptive], on_target: false, {assessment.strategy: 2, confinement_room: false}]
temperatures_calculated:
  false: [{}]
judged_by_calculation:
  assuming: *studied
  true: [assessment.study.temperatures_from: calculated]
  false: [{assessment.study.temperatures_from: calculated, on_target: false}]
hidden_fuel:
  assuming: {assessment.approach: optimal, assessment.strategy: 4, on_target: true, combustible_layer: true}
  true: [{}]
  false: [assessment.approach: descriptive, on_target: false, weak_points_only: true, combustible_layer: false]
glass_to_calculate:
  assuming: {material: glass}
  true: [{}, measured.glazing_temperature_c: 100, measured.glazing_gradient_c: 30]
  false: [material: brick, {measured.glazing_temperature_c: 100, measured.glazing_gradient_c: 30}]
room_to_calculate:
  assuming: *studied
  true: [building.sheltered_room: false]
  false: [{building.sheltered_room: false, measured.room_temperature_c: 40}]
screen_to_calculate:
  assuming: {assessment.approach: optimal, assessment.strategy: 4, on_target: true, combustible_layer: true}
  true: [screen.material: plaster]
  false:
    - screen: none
    - {screen.material: plaster, combustible_layer: false}
    - {screen.material: brick, screen.thickness_mm: 150}

exposure.calculation:
  for: [wall, window, door, roof]
  assuming: {calculation_limit: fusion, building.sheltered_room: true, material: brick, declared_glazed: false, measured.back_face_max_c: 100, measured.back_face_mean_c: 100}
  study:
    - measured.back_face_max_c: ""
    - material: glass
    - building.sheltered_room: false
    - {assessment.strategy: 4, combustible_layer: true, screen.material: plaster}
exposure.calculated-glazing-temperature:
  for: &envelope [wall, window, door, roof]
  fail: [calculated_glass_c: 150]
exposure.calculated-glazing-gradient:
  for: *envelope
  study: [calculated_glass_rise_c: 58]
exposure.calculated-back-face:
  for: *envelope
  fail: [calculated_inner_face_c: 160]
exposure.calculated-room:
  for: *envelope
  missing: [calculated_insulated_face_c: 60]
exposure.calculated-pyrolysis:
  for: [wall, roof]
  fail: [pyrolysis_temperature_c: 240]
exposure.optimal-wood-closure:
  for: [window, door]
  fail: [{flux_kw_m2: 25, duration_min: 30}]
exposure.optimal-glazing-load:
  assuming: {flux_kw_m2: 8, duration_min: 30, shutter: "", shutter.material: wood, shutter.gap_area_mm2: 0}
  fail: [kind: {but: [window, door]}]
  not_applicable: [kind: [window, door]]

exposure.optimal-glazing-temperature:
  assuming: &calculated {assessment.study.temperatures_from: calculated}
  pass: [measured.glazing_temperature_c: 149, measured.glazing_gradient_c: 57]
  fail: [measured.glazing_temperature_c: 150, measured.glazing_gradient_c: 58]
  missing:
    - assessment.study.temperatures_from: ""
    - {assessment.study.temperatures_from: "", measured.glazing_temperature_c: 149}
    - {assessment.study.temperatures_from: "", measured.glazing_gradient_c: 57}
  not_applicable: [{}]
exposure.optimal-back-face:
  assuming: *calculated
  pass: [measured.back_face_max_c: 199, measured.back_face_mean_c: 159]
  fail: [measured.back_face_max_c: 200, measured.back_face_mean_c: 160]
  missing:
    - {assessment.study.temperatures_from: "", measured.back_face_max_c: 199}
    - {assessment.study.temperatures_from: "", measured.back_face_mean_c: 159}
  not_applicable: [{}]
exposure.optimal-room:
  assuming: *calculated
  fail: [measured.room_temperature_c: 60]
  not_applicable: [{}]
exposure.optimal-pyrolysis:
  assuming: {screen.material: plaster, pyrolysis_temperature_c: 240}
  fail: [*calculated]
  missing: [screen.back_temperature_c: ""]
  not_applicable: [{assessment.study.temperatures_from: calculated, screen.back_temperature_c: ""}]
