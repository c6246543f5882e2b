# Une maison dessinée dans QGIS (dessin.gpkg). Le projet, le dessin et le terrain sont fictifs.
format: 3
project:
  name: Mas des Arbousiers
  insee: "83036"
  stage: existing
assessment:
  date: 2026-05-12
  approach: simplified
  strategy: 3
zoning:
  document: pprif
  zone: blue
  distance_to_forest_m: 62
  plan_clearing_m: 0
  performance_approach_allowed: true
site:
  mean_wind_kmh: 35
  ridge_or_valley: false
  parcel: {file: dessin.gpkg, layer: parcelle}
  terrain: mnt.tif
defendability:
  access:
    width_m: 3.5
    slope_pct: 9
    inner_radius_m: 14
    bend_width_m: 4.5
    clearance_m: 4.2
    load_kn: 190
    dead_end: true
    turning_area: true
    gate_openable: true
  water:
    - {id: poteau-17, kind: hydrant, flow_m3h: 75, duration_h: 2, distance_m: 130}
  clearing:
    depth_m: 50
    private_road: non
    land_status: other   # ni zone urbaine, ni lotissement, ni camping
    evidence: invoice
    evidence_date: 2026-02-16
building:
  use: house
  upper_floors: 1
  footprint: {file: dessin.gpkg, layer: batiment}
  sheltered_room: true
  n50: 1.6
sources:
  - {file: dessin.gpkg, layer: foyers}
  - {file: dessin.gpkg, layer: haies, defaults: {type: cypress_hedge}}
  - {file: dessin.gpkg, layer: massifs}
elements:
  - id: murs
    kind: wall
    facades: all
    material: concrete
    thickness_mm: 200
    combustible_layer: false
    external_insulation: false
  - id: fenetres
    kind: window
    facades: all
    shutter: {material: wood, thickness_mm: 32, gap_area_mm2: 0, flush: true, resistance: E30}
  - id: entree
    kind: door
    facades: [F1]
    material: wood
    glazed: false
    thickness_mm: 45
    gap_area_mm2: 0
    resistance: EI 30
    shutter: none
  - {id: toit, kind: roof, material: clay_tile, combustible_layer: false}
  - {id: vmc, kind: vent, mesh_material: metal, mesh_mm: 4}
  - {id: poele, kind: chimney, damper: true}
  - {id: gouttieres, kind: gutter, material: zinc}
  - {id: genoise, kind: eaves, material: clay_tile, genoise: true, masonry_filled: true}
  - {id: seuils, kind: wall_base, material: concrete, mineral_strip_m: 1.5}
absent: [solar_panel, pipe, duct, canopy, attachment, climber, deck, recess, equipment]
stored_fuels:
  - {id: buches, kind: firewood, distance_m: 18, dedicated_room: false}
