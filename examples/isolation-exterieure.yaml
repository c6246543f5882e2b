# Une maison isolée par l'extérieur en laine de roche, à 20 m d'une pinède. Le projet et l'organisme
# sont fictifs. Avec « approach: simplified », l'isolant demande une étude. Ici, Lisière calcule les
# températures à travers chaque paroi : aucune n'est saisie.
format: 3
project: {name: Maison des Pins isolée par l'extérieur, stage: existing}
assessment:
  date: 2026-05-12
  approach: optimal
  strategy: 3
  study: {body: Organisme fictif, report: Rapport fictif n° 2, flux_from: calculated, temperatures_from: calculated}
zoning: {document: pprif, zone: blue, distance_to_forest_m: 20, plan_clearing_m: 50, performance_approach_allowed: true}
site: {mean_wind_kmh: 35, max_slope_deg: 4, ridge_or_valley: false}
defendability:
  access: {width_m: 4, slope_pct: 6, inner_radius_m: 15, bend_width_m: 4.5, clearance_m: 4.5, load_kn: 190, dead_end: false, gate_openable: true}
  water:
    - {id: citerne, kind: reserve, volume_m3: 120, distance_m: 60}
  clearing: {depth_m: 50, private_road: false, land_status: other, evidence: invoice, evidence_date: 2026-03-09}
building:
  use: house
  upper_floors: 0
  footprint: [[0, 0], [14, 0], [14, 9], [0, 9]]
  sheltered_room: true
  n50: 0.9
sources:
  - {id: pinede, label: Pinède, type: pine_oak, height_m: 12, line: [[34, -25], [34, 35]], slope_deg: 0}
elements:
  - id: murs
    kind: wall
    facades: all
    layers:   # de l'extérieur vers l'intérieur
      - {material: render, thickness_mm: 15}
      - {material: mineral_wool, thickness_mm: 140}
      - {material: concrete, thickness_mm: 200}
      - {material: plaster, thickness_mm: 13}
  - id: fenetres
    kind: window
    facades: all
    pane_mm: 4
    shutter: {material: wood, thickness_mm: 32, gap_area_mm2: 0, flush: true}
  - {id: entree, kind: door, facades: [F1], material: wood, glazed: false, thickness_mm: 45, gap_area_mm2: 0, shutter: none}
  - id: toit
    kind: roof
    layers:
      - {material: clay_tile, thickness_mm: 12, air_gap_mm: 40}
      - {material: mineral_wool, thickness_mm: 240}
      - {material: plaster, thickness_mm: 13}
  - {id: vmc, kind: vent, mesh_material: metal, mesh_mm: 4}
  - {id: gouttieres, kind: gutter, material: zinc}
  - {id: genoise, kind: eaves, material: clay_tile, genoise: true, masonry_filled: true}
  - {id: seuils, kind: wall_base, material: concrete, mineral_strip_m: 1.2}
absent: [solar_panel, chimney, pipe, duct, canopy, attachment, climber, deck, recess, equipment]
stored_fuels: []
