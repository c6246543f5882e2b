# Une ferme en approche optimale et stratégie 1 : une cuve de fioul, des palettes, une citerne de
# propane derrière un mur, et un refuge à rejoindre à pied. Le refuge satisfait aux critères, mais la
# cuve et les palettes brûlent plus longtemps qu'ils ne le prévoient : une étude est requise.
# Le projet, l'organisme, ses résultats et la limite de n50 sont fictifs.
format: 3
project: {name: Ferme et son refuge, stage: existing}
assessment:
  date: 2026-05-12
  approach: optimal
  strategy: 1
  view_factor: analytic
  study: {body: Organisme fictif, report: Rapport fictif n° 2, flux_from: calculated}
zoning: {document: pprif, zone: blue, plan_clearing_m: 0, distance_to_forest_m: 140, performance_approach_allowed: true}
site: {mean_wind_kmh: 30, max_slope_deg: 3, ridge_or_valley: false}
defendability:
  access: {width_m: 4, slope_pct: 4, inner_radius_m: 15, clearance_m: 4.5, load_kn: 190, dead_end: false, gate_openable: true}
  water:
    - {id: reserve, kind: reserve, volume_m3: 120, distance_m: 80}
  clearing: {depth_m: 50, private_road: false, land_status: other, evidence: invoice, evidence_date: 2026-03-09}
building:
  use: house
  upper_floors: 1
  height_m: 8
  footprint: [[0, 0], [18, 0], [18, 10], [0, 10]]
elements:
  - {id: murs, kind: wall, facades: all, material: stone, thickness_mm: 500}
  - {id: fenetres, kind: window, facades: all, shutter: none}
  - {id: entree, kind: door, facades: [F2], material: wood, shutter: none}
  - {id: toit, kind: roof, material: steel}
  - {id: debord, kind: eaves, material: steel, genoise: false}
  - {id: seuils, kind: wall_base, material: stone, mineral_strip_m: 1.5}
absent: [solar_panel, vent, chimney, pipe, duct, gutter, canopy, attachment, climber, deck, recess, equipment]
refuge:
  footprint: [[50, 2], [55, 2], [55, 7], [50, 7]]
  upper_floors: 0
  height_m: 3
  n50: 1.1
  n50_limit: 2
  path: [[18, 5], [50, 5]]
  elements:
    - id: murs-refuge
      kind: wall
      facades: all
      material: concrete
      thickness_mm: 200
      external_insulation: false
      measured: &beton {back_face_max_c: 27, back_face_mean_c: 24, room_temperature_c: 32}
    - id: porte-refuge
      kind: door
      facades: [F4]
      material: wood
      glazed: false
      thickness_mm: 50
      gap_area_mm2: 0
      shutter: none
      measured: {back_face_max_c: 41, back_face_mean_c: 35, room_temperature_c: 32}
    - {id: dalle-refuge, kind: roof, material: concrete, thickness_mm: 200, measured: *beton}
    - {id: seuil-refuge, kind: wall_base, material: concrete, mineral_strip_m: 2}
  absent: [window, solar_panel, vent, chimney, pipe, duct, gutter, canopy, attachment, climber, eaves, deck, recess, equipment]
sources:
  - id: cuve
    type: pool_fire
    label: Cuve de fioul et sa rétention
    polygon: [[28, -13], [31, -13], [31, -11], [28, -11]]
    slope_deg: 0
    pool_fire: {fuel: heating_oil, volume_m3: 1.5}
  - id: palettes
    type: stored_goods
    label: Palettes de cagettes et de films
    polygon: [[32, 35], [36, 35], [36, 38], [32, 38]]
    height_m: 3
    slope_deg: 0
    stored_goods: {pallet: 1510}
  - {id: haie, type: cypress_hedge, height_m: 3, line: [[-20, 0], [-20, 9]], slope_deg: 0}
stored_fuels:
  - id: propane
    kind: gas_tank
    label: Citerne de propane
    distance_m: 14
    dedicated_room: false
    blast_wall: {height_m: 2.5, gas_mass_kg: 500, building_distance_m: 12}
