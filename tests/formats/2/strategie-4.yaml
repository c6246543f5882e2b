# Stratégie 4 : une maison neuve à ossature bois, dont les isolants ne doivent pas pyrolyser.
# Le projet est fictif.
format: 2
project: {name: Maison neuve à ossature bois, stage: new}
assessment: {date: 2026-05-12, approach: simplified, strategy: 4}
zoning: {document: pprif, zone: blue, distance_to_forest_m: 62, performance_approach_allowed: true}
site: {mean_wind_kmh: 35, max_slope_deg: 4, ridge_or_valley: false, parcel: [[-25, -25], [40, -25], [40, 35], [-25, 35]]}
defendability:
  access: {width_m: 4, slope_pct: 6, inner_radius_m: 15, clearance_m: 4.5, load_kn: 190, dead_end: false, gate_openable: true}
  water:
    - {id: citerne, kind: reserve, volume_m3: 120, distance_m: 60}
  clearing: {depth_m: 50, private_road: false, land_status: other, evidence: commitment, evidence_date: 2026-03-09}
building:
  use: house
  upper_floors: 0
  footprint: [[0, 0], [14, 0], [14, 9], [0, 9]]
  sheltered_room: true
  n50: 0.6
elements:
  - id: murs
    kind: wall
    facades: all
    layers: # de l'extérieur vers l'intérieur
      - {material: wood, thickness_mm: 21}
      - {material: timber_frame, thickness_mm: 145}
      - {material: wood_fibre, thickness_mm: 145}
      - {material: plaster, thickness_mm: 13}
  - id: fenetres
    kind: window
    facades: all
    shutter: {material: aluminium, gap_area_mm2: 0, flush: true}
  - {id: entree, kind: door, facades: [F1], material: wood, glazed: false, thickness_mm: 58, gap_area_mm2: 0, shutter: none}
  - id: toit
    kind: roof
    material: clay_tile
    combustible_layer: true
    screen: {material: plaster, thickness_mm: 25}
  - {id: vmc, kind: vent, mesh_material: metal, mesh_mm: 4}
  - {id: gouttieres, kind: gutter, material: aluminium}
  - {id: debord, kind: eaves, material: zinc, genoise: false}
  - {id: seuils, kind: wall_base, material: concrete, mineral_strip_m: 1.2}
absent: [solar_panel, chimney, pipe, duct, canopy, attachment, climber, deck, recess, equipment]
stored_fuels: []
sources:
  - {id: maquis, type: maquis, height_m: 2, model: front, line: [[-43, 71], [57, 71]], slope_deg: 3}
  - {id: vivaces, type: tall_grass, height_m: 0.8, polygon: [[33, -6], [39, -6], [39, 4], [33, 4]], slope_deg: 0}
