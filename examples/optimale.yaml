# Approche optimale : les valeurs viennent des simulations d'un organisme compétent.
# Le projet, l'organisme et ses résultats sont fictifs.
format: 3
project: {name: Maison vitrée étudiée par simulation, stage: new}
assessment:
  date: 2026-05-12
  approach: optimal
  strategy: 3
  study: {body: Organisme fictif, report: Rapport fictif n° 1, flux_from: measured}
zoning: {document: pprif, zone: blue, plan_clearing_m: 0, distance_to_forest_m: 70, performance_approach_allowed: true}
site: {mean_wind_kmh: 35, max_slope_deg: 4, ridge_or_valley: false}
defendability:
  access: {width_m: 4, slope_pct: 6, inner_radius_m: 15, clearance_m: 4.5, load_kn: 190, dead_end: false, gate_openable: true}
  water:
    - {id: citerne, kind: reserve, volume_m3: 120, distance_m: 60}
  clearing: {depth_m: 50, private_road: false, land_status: other, evidence: commitment, evidence_date: 2026-03-09}
building:
  use: house
  upper_floors: 2
  footprint: [[0, 0], [14, 0], [14, 9], [0, 9]]
  n50: 0.9
elements:
  - id: murs
    kind: wall
    facades: all
    material: concrete
    thickness_mm: 200
    measured: {flux_kw_m2: 7.1, duration_min: 2, back_face_max_c: 24, back_face_mean_c: 22, room_temperature_c: 31}
  - id: baies
    kind: window
    facades: all
    shutter: none
    measured:
      flux_kw_m2: 7.1
      duration_min: 2
      thermal_dose: 1150
      glazing_temperature_c: 96
      glazing_gradient_c: 41
      back_face_max_c: 58
      back_face_mean_c: 44
      room_temperature_c: 31
  - id: entree
    kind: door
    facades: [F3]
    material: aluminium
    glazed: false
    gap_area_mm2: 0
    shutter: none
    measured: {flux_kw_m2: 3.2, duration_min: 2, back_face_max_c: 41, back_face_mean_c: 33, room_temperature_c: 31}
  - id: toit
    kind: roof
    material: clay_tile
    measured: {flux_kw_m2: 5.4, duration_min: 2, back_face_max_c: 38, back_face_mean_c: 30, room_temperature_c: 31}
  - {id: vmc, kind: vent, mesh_material: metal, mesh_mm: 4}
  - {id: gouttieres, kind: gutter, material: aluminium}
  - {id: debord, kind: eaves, material: concrete, genoise: false}
  - {id: seuils, kind: wall_base, material: concrete, mineral_strip_m: 1.2}
absent: [solar_panel, chimney, pipe, duct, canopy, attachment, climber, deck, recess, equipment]
stored_fuels: []
