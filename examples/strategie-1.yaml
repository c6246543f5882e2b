# Stratégie 1 : la maison, trop proche de sa haie, n'est pas protégée ; on s'abrite dans un refuge
# maçonné, assez loin pour que l'incendie de la maison y soit négligeable. Le projet est fictif, et
# sa limite de n50 aussi.
format: 3
project: {name: Chalet et son refuge, stage: existing}
assessment: {date: 2026-05-12, approach: simplified, strategy: 1}
zoning: {document: pprif, zone: blue, plan_clearing_m: 0, distance_to_forest_m: 120, performance_approach_allowed: true}
site: {mean_wind_kmh: 35, max_slope_deg: 4, ridge_or_valley: false}
defendability:
  access: {width_m: 4, slope_pct: 6, inner_radius_m: 15, clearance_m: 4.5, load_kn: 190, dead_end: false, gate_openable: true}
  water:
    - {id: citerne, kind: reserve, volume_m3: 120, distance_m: 60}
  clearing: {depth_m: 50, private_road: false, land_status: other, evidence: invoice, evidence_date: 2026-03-09}
building:
  use: house
  upper_floors: 0
  footprint: [[0, 0], [14, 0], [14, 9], [0, 9]]
elements:
  - {id: murs, kind: wall, facades: all, material: wood, thickness_mm: 70}
  - {id: fenetres, kind: window, facades: all, shutter: none}
  - {id: entree, kind: door, facades: [F2], material: wood, shutter: none}
  - {id: toit, kind: roof, material: steel}
  - {id: vmc, kind: vent, mesh_material: metal, mesh_mm: 4}
  - {id: gouttieres, kind: gutter, material: aluminium}
  - {id: debord, kind: eaves, material: steel, genoise: false}
  - {id: seuils, kind: wall_base, material: concrete, mineral_strip_m: 1.2}
absent: [solar_panel, chimney, pipe, duct, canopy, attachment, climber, deck, recess, equipment]
stored_fuels: []
refuge:
  footprint: [[52, 2], [56, 2], [56, 7], [52, 7]]
  upper_floors: 0
  n50: 1.1
  n50_limit: 2
  path: [[14, 4.5], [52, 4.5]]
  elements:
    - {id: murs-refuge, kind: wall, facades: all, material: concrete, thickness_mm: 200, combustible_layer: false, external_insulation: false}
    - {id: porte-refuge, kind: door, facades: [F3], material: wood, glazed: false, thickness_mm: 50, gap_area_mm2: 0, shutter: none}
    - {id: dalle-refuge, kind: roof, material: concrete, thickness_mm: 200, combustible_layer: false}
    - {id: seuil-refuge, kind: wall_base, material: concrete, mineral_strip_m: 2}
  absent: [window, solar_panel, vent, chimney, pipe, duct, gutter, canopy, attachment, climber, eaves, deck, recess, equipment]
sources:
  - {id: haie, type: cypress_hedge, height_m: 3, line: [[-6, -4], [-6, 13]], slope_deg: 0}
