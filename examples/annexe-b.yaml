# Le cas d'étude de l'annexe B du guide Efectis : une maison maçonnée entre une forêt, à l'est,
# et des haies, à l'ouest.
#
# Le guide n'imprime pas de coordonnées. Celles-ci sont RECONSTITUÉES d'après les distances de sa
# table B-5, à quelques mètres près. Ce qu'il ne chiffre pas (desserte, eau, épaisseurs) est fictif.
#
# Conclusion, identique à celle du guide : les quatre façades sont immergées pendant 2 min ; les
# baies tiennent volets fermés ; la pompe à chaleur ne tient pas ; un test d'infiltrométrie est dû.
format: 3
project:
  name: Annexe B du guide Efectis (coordonnées reconstituées)
  stage: existing
assessment:
  date: 2026-05-12
  approach: simplified
  strategy: 3 # tout le bâtiment sert de refuge
zoning:
  document: hazard_map
  distance_to_forest_m: 16
  performance_approach_allowed: true
site:
  mean_wind_kmh: 30
  max_slope_deg: 0
  ridge_or_valley: false
defendability:
  access:
    width_m: 4
    slope_pct: 2
    inner_radius_m: 12
    bend_width_m: 5
    clearance_m: 4
    load_kn: 160
    dead_end: false
    gate_openable: true
  water:
    - {id: poteau, kind: hydrant, flow_m3h: 60, duration_h: 2, distance_m: 120}
  clearing:
    depth_m: 50
    private_road: non
    land_status: other   # ni zone urbaine, ni lotissement, ni camping
    evidence: invoice
    evidence_date: 2026-03-09
building:
  use: house
  upper_floors: 1
  # En mètres, x vers l'est et y vers le nord : F1 au sud, F2 à l'est, F3 au nord, F4 à l'ouest.
  footprint: [[0, 0], [18, 0], [18, 12], [0, 12]]
  sheltered_room: true
  # n50 est inconnu : le test d'infiltrométrie reste à faire.
elements:
  - id: murs
    kind: wall
    facades: all
    material: stone
    thickness_mm: 400
    combustible_layer: false
    external_insulation: false
  - id: fenetres
    label: Fenêtres et portes-fenêtres à volets de bois
    kind: window
    facades: all
    shutter: {material: wood, thickness_mm: 27, gap_area_mm2: 0, flush: true}
  - id: portes
    label: Porte d'entrée et porte de garage
    kind: door
    facades: all
    material: wood
    glazed: false
    thickness_mm: 40
    gap_area_mm2: 0
    shutter: none
  - {id: toit, kind: roof, material: clay_tile, combustible_layer: false}
  # Le module extérieur est une cible ponctuelle, au milieu de F4. La cage que le guide prescrit
  # contre les brandons est supposée posée : elle ne fait rien contre le flux.
  - id: pac
    label: Pompe à chaleur
    kind: equipment
    material: plastic
    facades: [F4]
    position: [0, 6]
    mesh_material: metal
    mesh_mm: 5
  - {id: cheminee, kind: chimney, damper: true}
  - {id: gouttiere, kind: gutter, facades: [F2], material: zinc}
  - {id: genoises, kind: eaves, material: clay_tile, genoise: true, masonry_filled: true}
  - {id: pied-de-mur, kind: wall_base, material: stone, mineral_strip_m: 2}
absent: [solar_panel, vent, pipe, duct, canopy, attachment, climber, deck, recess]
stored_fuels: []
sources:
  # La lisière est concave : elle est découpée en 45 disques, et non traitée comme un front.
  - id: lisiere
    label: Lisière de forêt
    type: pine_oak
    height_m: 15
    plant_risk: high
    slope_deg: 0
    fixed: true # la forêt est celle du voisin
    line: [[19, 51], [36, 44], [44, 27], [34, 9], [34, -3], [48, -22], [42, -42], [28, -55]]
  # Comme dans le guide, tous les ornementaux sont assimilés à une haie de cyprès.
  - id: haie-cypres
    label: Haie de cyprès
    type: cypress_hedge
    height_m: 4
    plant_risk: high
    slope_deg: 0
    line: [[0, -16.3], [-14.8, -18.1]]
  - id: laurier-tin
    label: Haie de laurier-tin
    type: cypress_hedge
    height_m: 1
    plant_risk: medium
    slope_deg: 0
    line: [[-20.45, 7.45], [-7, -6.6], [-10.35, -13.3]]
  # Un arbre de 15 m de diamètre : seule compte la moitié tournée vers la maison.
  - id: grand-cypres
    label: Grand cyprès
    type: cypress_hedge
    height_m: 12
    plant_risk: high
    slope_deg: 0
    line:
      [[-13.7, 21.5], [-10.8, 20.9], [-8.4, 19.3], [-6.8, 16.9], [-6.2, 14],
       [-6.8, 11.1], [-8.4, 8.7], [-10.8, 7.1], [-13.7, 6.5]]
  - id: bambous
    label: Haie de bambous
    type: cypress_hedge
    height_m: 2
    plant_risk: medium
    slope_deg: 0
    line: [[18, 29.5], [-21, 29.5]]
  - id: feuillus
    label: Feuillus du jardin
    type: shrub_clump
    species: mûrier platane # fictif : le guide ne nomme pas ces arbres
    plant_risk: low # retirés de l'inventaire
    point: [8, -9]
