format: 2
project:
  name: Maison au cellier de confinement
  stage: existing
assessment:
  date: 2026-05-12
  approach: simplified
  strategy: 2
zoning:
  document: pprif
  zone: blue
  distance_to_forest_m: 80
  performance_approach_allowed: true
site:
  mean_wind_kmh: 35
  max_slope_deg: 4
  ridge_or_valley: false
defendability:
  access:
    width_m: 4
    slope_pct: 6
    inner_radius_m: 12
    clearance_m: 4.5
    dead_end: false
    gate_openable: true
  water:
    - {id: citerne, kind: reserve, volume_m3: 120, distance_m: 60}
  clearing:
    depth_m: 50
    evidence: invoice
    evidence_date: 2026-03-09
    private_road: false
    land_status: other
building:
  upper_floors: 1
  footprint: [[0, 0], [14, 0], [14, 9], [0, 9]]
  n50: 1.4
  n50_limit: 2
  use: house
elements:
  - id: murs
    kind: wall
    facades: all
    material: stone
    thickness_mm: 450
    combustible_layer: false
    external_insulation: false
    confinement_room: false
  - id: mur-cellier
    kind: wall
    facades: [F3]
    material: stone
    thickness_mm: 450
    combustible_layer: false
    external_insulation: false
    confinement_room: true
  - id: baies
    kind: window
    facades: [F1, F2]
    shutter: none
    confinement_room: false
  - id: fenestron
    kind: window
    facades: [F3]
    shutter:
      material: wood
      thickness_mm: 27
      gap_area_mm2: 0
      flush: true
    confinement_room: true
  - id: entree
    kind: door
    facades: [F1]
    material: pvc
    glazed: true
    shutter: none
    confinement_room: false
  - {id: refend, kind: wall, material: stone, thickness_mm: 300, interior: true}
  - {id: porte-cellier, kind: door, resistance: EI30, interior: true}
  - {id: toit, kind: roof, material: clay_tile, confinement_room: false}
  - {id: vmc, kind: vent, mesh_material: metal}
  - {id: gouttieres, kind: gutter, material: aluminium}
  - {id: debord, kind: eaves, material: concrete, genoise: false}
  - {id: seuils, kind: wall_base, material: concrete, mineral_strip_m: 1.2}
absent:
  - solar_panel
  - chimney
  - pipe
  - duct
  - canopy
  - attachment
  - climber
  - deck
  - recess
  - equipment
sources:
  - id: haie
    type: cypress_hedge
    line: [[-2, -8], [16, -8]]
    height_m: 1.2
    slope_deg: 2
  - id: massif
    type: shrub_clump
    point: [4, 22]
    height_m: 2
    slope_deg: -2
  - id: bois
    type: holm_oak
    label: Chênes verts
    polygon: [[-60, 89], [60, 89], [60, 200], [-60, 200]]
    height_m: 8
stored_fuels: []
# Je ne sais pas : ["defendability.access.load_kn", "elements.vmc.mesh_mm"]
