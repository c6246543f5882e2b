# La maison du tutoriel (docs/tutorial.md) : le projet de « lisiere import », complété après la
# visite. Le hameau, ses cartes et le relevé sont fictifs.
format: 3
project:
  name: Villa des Cigales
  address: 12 chemin des Cigales, 83999 Valfictive
  insee: "83999"
  parcels: AB 44
  stage: existing
assessor: {firm: Bureau de contrôle fictif, reference: 2026-041}
review: {visit_date: 2026-05-04}
assessment: {date: 2026-05-12, approach: simplified, strategy: 3}
zoning:
  document: pprif
  zone: blue
  distance_to_forest_m: 70
  plan_clearing_m: 50
  performance_approach_allowed: true
site:
  origin: {lon: 6.3554241385, lat: 43.2907188541}
  parcel: {file: donnees/parcelles.geojson, where: {id: 83999000AB0044}}
  neighbours: {file: donnees/parcelles.geojson, buildings: donnees/batiments.geojson}
  mean_wind_kmh: 35
  max_slope_deg: 6
  ridge_or_valley: false
defendability:
  access:
    width_m: 4
    slope_pct: 8
    inner_radius_m: 20
    bend_width_m: 5
    clearance_m: 4.5
    load_kn: 190
    dead_end: false
    gate_openable: true
  water:
    - {id: PI-17, kind: hydrant, flow_m3h: 75, duration_h: 2, distance_m: 95, position: [-61.4, -41.4]}
  clearing: {depth_m: 50, private_road: false, land_status: other, evidence: invoice, evidence_date: 2026-02-16}
building:
  use: house
  upper_floors: 0
  height_m: 4.9
  footprint: [[0, 0], [9.713, 2.588], [10.746, -1.357], [16.513, 0.198], [13.246, 12.741], [-2.231, 8.697]]
  sheltered_room: true
  n50: 1.6
elements:
  - {id: murs, kind: wall, facades: all, material: concrete, thickness_mm: 200, combustible_layer: false, external_insulation: false}
  - {id: toit, kind: roof, material: clay_tile, combustible_layer: false}
  - id: fenetres
    kind: window
    facades: [F1, F3, F4, F5]
    shutter: {material: wood, thickness_mm: 32, gap_area_mm2: 0, flush: true}
  - {id: baie, label: Baie du séjour, kind: window, facades: [F6], shutter: none}
  - {id: entree, kind: door, facades: [F1], material: wood, glazed: false, thickness_mm: 45, gap_area_mm2: 0, shutter: none}
  - {id: vmc, label: Sortie de VMC, kind: vent, mesh_material: plastic, mesh_mm: 8}
  - {id: poele, kind: chimney, damper: true}
  - {id: gouttieres, kind: gutter, material: zinc}
  - {id: genoise, kind: eaves, material: clay_tile, genoise: true, masonry_filled: true}
  - {id: seuils, kind: wall_base, material: concrete, mineral_strip_m: 1.5}
absent: [solar_panel, pipe, duct, canopy, attachment, climber, deck, recess, equipment]
stored_fuels:
  - {id: buches, label: Tas de bois, kind: firewood, distance_m: 2, dedicated_room: false}
sources:
  # Relevés dans le jardin : aucune carte ne les montre.
  - {id: haie, label: Haie de cyprès, type: cypress_hedge, height_m: 2.5, slope_deg: 0, line: [[-6, -4], [-9.5, 10]]}
  - {id: abri, label: Abri de jardin, type: wood_shed, height_m: 2.2, slope_deg: 0, polygon: [[26, 16], [29, 16.8], [28.4, 19.2], [25.4, 18.4]]}
  # Venus de la carte, hauteurs vérifiées sur place.
  - id: veg-9000000001
    type: pine_oak
    label: Forêt fermée mixte
    height_m: 10
    slope_deg: -5
    polygon: [[-122.8, 127.2], [-118.5, 137.2], [92.6, 137.2], [88.1, 130.3], [80.3, 124.1],
      [73.7, 114.2], [65.9, 108], [57.5, 104.8], [49.3, 100.6], [40.1, 100.2], [31.1, 99],
      [21.4, 100.6], [13.2, 96.4], [4.5, 94.1], [-3.7, 89.9], [-11.4, 83.8], [-19.9, 80.6],
      [-27.5, 74.4], [-36.2, 72.2], [-46.2, 74.8], [-55.2, 73.5], [-65.2, 76], [-75.3, 79.5],
      [-85.6, 83.2]]
  - {id: bati-9000000012, type: building, height_m: 4.3, upper_floors: 0, store: false, construction: masonry, fixed: true,
     polygon: [[-36.4, 9.2], [-37.7, 14], [-31.9, 15.5], [-30.7, 10.7]]}
  - {id: bati-9000000005, type: building, height_m: 7.6, upper_floors: 1, store: false, construction: masonry, fixed: true,
     polygon: [[58.9, 11.4], [53.9, 9.1], [52.3, 12.8], [46, 9.9], [42.6, 17.4], [53.8, 22.6]]}
  - {id: bati-9000000003, type: building, height_m: 7.6, upper_floors: 1, store: false, construction: masonry, fixed: true,
     polygon: [[-29.2, -8], [-43, -11.8], [-44.4, -6.6], [-40.5, -5.6], [-41.3, -2.6], [-31.4, 0]]}
  - {id: bati-9000000010, type: building, height_m: 5.8, upper_floors: 0, store: false, construction: masonry, fixed: true,
     polygon: [[17.5, -31.2], [22.9, -30.3], [23.5, -34.3], [33.3, -32.7], [34.7, -41.7], [19.5, -44.1]]}
  - {id: bati-9000000009, type: building, height_m: 5.8, upper_floors: 0, store: false, construction: masonry, fixed: true,
     polygon: [[-1.4, -38.9], [-0.8, -47.8], [-12.7, -48.4], [-13.2, -39.5]]}
  - {id: bati-9000000008, type: building, height_m: 5.3, upper_floors: 0, store: false, construction: masonry, fixed: true,
     polygon: [[-45.5, -52.3], [-34.8, -48.5], [-32.6, -54.3], [-36.5, -55.7], [-35.4, -58.5], [-42.4, -61]]}
  - {id: bati-9000000002, type: building, height_m: 5.7, upper_floors: 0, store: false, construction: masonry, fixed: true,
     polygon: [[-61.2, -22.1], [-66.2, -24.4], [-67.9, -20.7], [-73.9, -23.6], [-77.5, -15.7], [-66.5, -10.7]]}
  - {id: bati-9000000006, type: building, height_m: 5.1, upper_floors: 0, store: false, construction: masonry, fixed: true,
     polygon: [[94.9, 16], [80.5, 14.2], [79.8, 20.3], [83.7, 20.8], [83.3, 23.8], [93.7, 25.1]]}
  - {id: bati-9000000011, type: building, height_m: 5.3, upper_floors: 0, store: false, construction: masonry, fixed: true,
     polygon: [[101, -13.3], [105, -22.2], [92.3, -27.8], [88.3, -19]]}
  - {id: bati-9000000007, type: building, height_m: 5.8, upper_floors: 0, store: false, construction: masonry, fixed: true,
     polygon: [[-78.7, -65.8], [-73.7, -63.5], [-72.1, -67.2], [-64.2, -63.6], [-60.3, -72.2], [-73.1, -78]]}
  - {id: bati-9000000001, type: building, height_m: 7.6, upper_floors: 1, store: false, construction: masonry, fixed: true,
     polygon: [[-106.5, -35.7], [-108.3, -27.7], [-95.9, -25], [-94.1, -33]]}
