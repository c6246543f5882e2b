# Stratégie 2 : on s'abrite dans le cellier, au nord. Les baies du sud peuvent céder, pourvu que
# les murs et le toit tiennent et que le cellier soit coupe-feu du côté de la maison.
# Le projet est fictif, et sa limite de n50 aussi.
format: 2
project: {name: Maison au cellier de confinement, stage: existing}
assessment: {date: 2026-05-12, approach: simplified, strategy: 2}
zoning: {document: pprif, zone: blue, distance_to_forest_m: 140, performance_approach_allowed: true}
site: {mean_wind_kmh: 35, max_slope_deg: 4, ridge_or_valley: false}
defendability:
  access: {width_m: 4, slope_pct: 6, inner_radius_m: 15, clearance_m: 4.5, load_kn: 190, dead_end: false, gate_openable: true}
  water:
    - {id: citerne, kind: reserve, volume_m3: 120, distance_m: 60}
  clearing: {depth_m: 50, private_road: false, land_status: other, evidence: invoice, evidence_date: 2026-03-09}
building:
  use: house
  upper_floors: 1
  footprint: [[0, 0], [14, 0], [14, 9], [0, 9]]
  n50: 1.4 # celui du cellier
  n50_limit: 2
elements:
  - {id: murs, kind: wall, facades: all, material: stone, thickness_mm: 450, combustible_layer: false, external_insulation: false, confinement_room: false}
  - {id: mur-cellier, kind: wall, facades: [F3], material: stone, thickness_mm: 450, combustible_layer: false, external_insulation: false, confinement_room: true}
  - {id: baies, kind: window, facades: [F1, F2], shutter: none, confinement_room: false}
  - id: fenestron
    kind: window
    facades: [F3]
    shutter: {material: wood, thickness_mm: 27, gap_area_mm2: 0, flush: true}
    confinement_room: true
  - {id: entree, kind: door, facades: [F1], material: pvc, glazed: true, shutter: none, confinement_room: false}
  - {id: refend, kind: wall, interior: true, material: stone, thickness_mm: 300}
  - {id: porte-cellier, kind: door, interior: true, resistance: EI 30}
  - {id: toit, kind: roof, material: clay_tile, confinement_room: false}
  - {id: vmc, kind: vent, mesh_material: metal, mesh_mm: 4}
  - {id: gouttieres, kind: gutter, material: aluminium}
  - {id: debord, kind: eaves, material: concrete, genoise: false}
  - {id: seuils, kind: wall_base, material: concrete, mineral_strip_m: 1.2}
absent: [solar_panel, chimney, pipe, duct, canopy, attachment, climber, deck, recess, equipment]
stored_fuels: []
sources:
  - {id: haie, type: cypress_hedge, height_m: 1.2, line: [[-2, -8], [16, -8]], slope_deg: 2}
  - {id: massif, type: shrub_clump, height_m: 2, point: [4, 22], slope_deg: -2}
