# Which approach governs, what it needs, and what the site must offer.
falls_back:
  for: [site]
  assuming: {assessment.approach: simplified, exposure_failed: true, assessment.setbacks_feasible: false}
  true: [{}]
  false: [assessment.approach: descriptive, exposure_failed: false, assessment.setbacks_feasible: true]
descriptive_governs:
  for: [site]
  true: [&fallen {assessment.approach: simplified, exposure_failed: true, assessment.setbacks_feasible: false}]
  false: [assessment.approach: [simplified, optimal]]
flux_measured:
  for: [site]
  assuming: {assessment.study.flux_from: measured}
  true: [assessment.approach: optimal]
  false: [assessment.approach: {but: [optimal]}]
measured_source:
  for: [source]
  false: [{assessment.approach: {but: [optimal]}, measured: true}]
uses_refuge:
  for: [site]
  assuming: {assessment.strategy: 1}
  false: [assessment.approach: descriptive, *fallen]
house_may_burn:
  for: [site]
  assuming: {assessment.approach: simplified}
  true: [assessment.strategy: 1]
  false: [assessment.strategy: ["", 2, 3, 4]]
uses_room:
  for: [site]
  assuming: {assessment.approach: simplified, assessment.strategy: 2}
  true: [{}]
  false: [assessment.strategy: ["", 1, 3, 4], assessment.approach: descriptive]
protected:
  true: [{assessment.approach: simplified, assessment.strategy: 1, in_refuge: true}]
bounds_shelter:
  true: [{assessment.approach: simplified, assessment.strategy: 1, in_refuge: true, building.sheltered_room: true}]
whole_house_shelter:
  for: [building]
  assuming: {assessment.approach: simplified, assessment.strategy: [3, 4]}
  true: [building.use: house]
  false: [building.use: {but: [house]}]

approach.sources:
  missing: [sources: relevés]
approach.competent-body:
  missing:
    - assessment.study.report: R-1
    - {assessment.study.body: un laboratoire, assessment.study.report: R-1, assessment.study.flux_from: ""}
room_must_be_closed:
  for: [building]
  assuming: {assessment.approach: simplified, assessment.strategy: 2, fire_can_enter: false}
  true: [format: ["", 2], {format: 1, fire_can_enter: true}]
approach.room-wall:
  missing: [{room_wall: false, confinement_room_described: false, format: 2}]
approach.room-inner-side:
  missing: [{inner_wall: true, inner_door: false}]

clearing_due:
  for: [clearing]
  assuming: {zoning.distance_to_forest_m: 200, nearest_forest_m: 200}
  true: [zoning.clearing_zone: true, zoning.document: near_woods]
  false: [zoning.clearing_zone: false, zoning.document: {but: [near_woods]}]
defendability.clearing-proof:
  missing:
    - {project.stage: [new, extension], evidence: {but: [commitment]}}

garaged:
  for: [stored_fuel]
  assuming: {kind: vehicle, distance_m: 0, dedicated_room: true, assessment.approach: descriptive, separated_annex: false}
  true: [{}]
  false: [kind: {but: [vehicle]}, kind: "", dedicated_room: false, distance_m: 0.1]
