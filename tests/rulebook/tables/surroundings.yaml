# Neighbouring buildings, the duty to clear and gas tanks. Each answer follows docs/method.md.
burns_whole:
  for: [burning_building]
  true: [construction: combustible, store: true, {construction: masonry, store: true}]
  false: [{}, {construction: masonry, store: ["", false]}, store: false]
construction_unasked:
  for: [burning_building]
  true: [format: [1, 2]]
  false: [{}, format: 3, {format: 2, construction: masonry}, {format: 2, store: true}]
finds_weak_points:
  for: [burning_building]
  true: [{construction: masonry, distance_m: 8}, {format: 2, distance_m: 20}]
  false: [{construction: masonry, distance_m: 8.01}, {construction: combustible, distance_m: 8}]
fire_needs_study:
  for: [burning_building]
  true:
    - {construction: combustible, assessment.approach: ["", simplified, descriptive]}
    - {format: 2, assessment.approach: [simplified, optimal]}
  false: [construction: masonry, {construction: combustible, assessment.approach: optimal}]
harmless_masonry:
  for: [burning_building]
  assuming: {construction: masonry, store: false, distance_m: 8.01}
  true: [{}]
  false: [construction: ["", combustible], store: ["", true], distance_m: ["", 8]]
approach.building-construction:
  missing: [store: ["", false]]
  not_applicable: [store: true]
approach.mineral-strip:
  missing: [{strip_gap_m: 0, nature: [fence, other]}]

falls_back:
  for: [site]
  assuming: {assessment.setbacks_feasible: false, exposure_failed: false, source_needs_study: true}
  true: [assessment.approach: simplified]
  false: [assessment.approach: [optimal, descriptive], {assessment.approach: simplified, source_needs_study: ["", false]}]

zoning.zone-of-values:
  missing: [zoning.document: ["", pprif, pac, hazard_map, danger_zone]]
  not_applicable: [zoning.document: [near_woods, none]]
defendability.clearing-plan:
  assuming: {plan_depth_ruled: false}
  missing: [zoning.zone: ["", red, blue, violet, b0]]
  not_applicable: [zoning.zone: white]

# A pack's thresholds are 0 by default, so only a negative area is under them.
clearing_lifted:
  for: [clearing]
  true: [zoning.clearing_zone: false, largest_woods_ha: -1]
  false: [{}, largest_woods_ha: [0, 5], {zoning.clearing_zone: true, largest_woods_ha: -1}]
small_constructions_only:
  for: [clearing]
  assuming: {largest_construction_m2: -1, defendability.clearing.small_building_slept_in: false}
  true: [{}, building.use: {but: [house, collective]}]
  false:
    - largest_construction_m2: ["", 0, 20]
    - defendability.clearing.small_building_slept_in: ["", true]
    - building.use: [house, collective]
declared_near_woods:
  for: [clearing]
  assuming: {zoning.distance_to_forest_m: 200}
  true: [zoning.clearing_zone: true]
  false: [zoning.clearing_zone: ["", false]]
any_clearing_due:
  for: [clearing]
  true: [{zoning.clearing_zone: false, plan_depth_m: 50}]
  false: [zoning.clearing_zone: false]
plan_depth_governs:
  for: [clearing]
  assuming: {zoning.distance_to_forest_m: 10, plan_depth_m: 50}
  true:
    - plan_depth_m: 51
    - zoning.clearing_zone: false
    - {largest_construction_m2: -1, defendability.clearing.small_building_slept_in: false}
  false: [plan_depth_m: ["", 30, 50]]
defendability.clearing-plan-depth:
  pass: [{plan_depth_m: 100, depth_m: 100}]

gas_tank:
  for: [stored_fuel]
  true: [kind: gas_tank]
  false: [{}, kind: {but: [gas_tank]}]
operation.gas-tank-buried:
  assuming: {distance_m: 11, facade_immersed: true}
  missing: [flux_kw_m2: ["", 8, 20]]
  not_applicable: [flux_kw_m2: 7.99]
toxicity.refuge-limit:
  assuming: {refuge.n50_limit: 2.2}
  pass: [building.use: house]
  study: [building.use: erp]
