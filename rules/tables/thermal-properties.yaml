# What the heat transfer calculation knows of each material. Where two values exist, the table
# holds the one that lets more heat through. No Eurocode was read: their curves are second-hand.
#
# A property is a number, or a curve {°C: value} whose points are joined by straight lines.
#   curves_up_to_c   where its curves end
#   limit_c          above this it softens or melts, whatever properties a project gives it
#   any_temperature  masonry, tiles and render: their cold values serve at any temperature
#   solid            what it is when declared solid; otherwise it is taken as hollow
#   solid_up_to_mm   anything thicker may be a hollow section, or several panes

# Any other material with cold values only gives no pass above this. Lisière's interpretation.
cold_values_up_to_c: 300

# Lisière's interpretation.
surfaces:
  emissivity: 0.9
  radiation_convection_w_m2k: 10
  flame_convection_w_m2k: 25
  room_convection_w_m2k: 9  # radiation included
  gap_convection_w_m2k: 10
  shutter_gap_mm: 50  # its width changes nothing but the heat that its air holds

# For a pane of unknown thickness: the first can prove a pass, the second only raises a warning.
thinnest_pane_mm: 2
usual_pane_mm: 4

materials:
  concrete:
    label: parpaing creux
    source: &edf bibliothèque BuildSysPro d'EDF  # which credits ISO 10456 and others
    conductivity_w_mk: 0.8
    density_kg_m3: 600
    heat_capacity_j_kgk: 920
    any_temperature: true
    solid:
      # Upper conductivity, 2 − 0.2451x + 0.0107x² with x = T/100, and no water.
      label: béton plein, sec
      source: EN 1992-1-2, d'après magnelPy
      conductivity_w_mk: {20: 1.951, 100: 1.766, 200: 1.553, 300: 1.361, 400: 1.191, 500: 1.042, 600: 0.915, 700: 0.809, 800: 0.724, 900: 0.661, 1000: 0.619, 1100: 0.599, 1200: 0.6}
      density_kg_m3: {115: 2300, 200: 2254, 400: 2185, 1200: 2024}
      heat_capacity_j_kgk: {100: 900, 200: 1000, 400: 1100}
      curves_up_to_c: 1200
      any_temperature: true
  brick:
    label: brique creuse
    source: *edf
    conductivity_w_mk: 0.535
    density_kg_m3: 950
    heat_capacity_j_kgk: 920
    any_temperature: true
    solid: &brick {label: brique pleine, source: *edf, conductivity_w_mk: 1.07, density_kg_m3: 1850, heat_capacity_j_kgk: 920, any_temperature: true}
  clay_tile: &tile {<<: *brick, label: "tuile, comme de la brique pleine"}
  concrete_tile: *tile
  stone: {label: calcaire dur, source: *edf, conductivity_w_mk: 1.7, density_kg_m3: 2200, heat_capacity_j_kgk: 1000, any_temperature: true}
  render: {label: enduit, source: *edf, conductivity_w_mk: 1.15, density_kg_m3: 1700, heat_capacity_j_kgk: 1000, any_temperature: true}
  plaster: {label: plaque de plâtre, source: *edf, conductivity_w_mk: 0.25, density_kg_m3: 900, heat_capacity_j_kgk: 1000}
  glass: {label: verre, source: *edf, conductivity_w_mk: 1, density_kg_m3: 2500, heat_capacity_j_kgk: 750, solid_up_to_mm: 12}
  aluminium: {label: aluminium, source: *edf, conductivity_w_mk: 204, density_kg_m3: 2700, heat_capacity_j_kgk: 879, solid_up_to_mm: 3}
  polystyrene: {label: polystyrène, source: *edf, conductivity_w_mk: 0.035, density_kg_m3: 35, heat_capacity_j_kgk: 1450, limit_c: 80}
  pvc:
    label: PVC
    source: BuildSysPro d'EDF ; chaleur massique mesurée par le FSRI
    conductivity_w_mk: 0.17
    density_kg_m3: 1390
    heat_capacity_j_kgk: 1076
    limit_c: 80
    solid_up_to_mm: 3
  # It may be either of the two above. Its properties come from the project.
  plastic: {limit_c: 80}
  steel:
    # The heat capacity is the standard's formula, at these points.
    label: acier
    source: EN 1993-1-2, d'après magnelPy
    conductivity_w_mk: {20: 53.33, 800: 27.3}
    density_kg_m3: 7850
    heat_capacity_j_kgk: {20: 440, 100: 488, 200: 530, 300: 565, 400: 606, 500: 666, 550: 708, 600: 760, 650: 814, 680: 890, 700: 1008, 710: 1130, 720: 1388, 725: 1666, 729: 2111, 732: 2833, 734: 3916, 735: 5000, 736: 4109, 738: 3091, 741: 2327, 745: 1818, 750: 1483, 760: 1159, 767: 1040, 775: 950, 800: 803, 850: 695, 900: 650}
    curves_up_to_c: 1200
    solid_up_to_mm: 3
  wood:
    label: bois résineux
    source: EN 1995-1-2, annexe B, de seconde main  # fitted to furnace tests
    conductivity_w_mk: {20: 0.12, 200: 0.15, 350: 0.07, 500: 0.09, 800: 0.35}
    density_kg_m3: {99: 500, 120: 446, 200: 446, 250: 414.8, 300: 339, 350: 231.9, 400: 169.5, 600: 124.9, 800: 116}
    heat_capacity_j_kgk: {20: 1530, 99: 1770, 99.01: 13500, 120: 13500, 120.01: 2120, 200: 2000, 250: 1620, 300: 710, 350: 850, 400: 1000, 600: 1400, 800: 1650}
    curves_up_to_c: 800
  mineral_wool:
    # The source gives the two ends of the heat capacity.
    label: laine de roche de 100 kg/m³
    caveat: >-
      La laine minérale est calculée comme une laine de roche de 100 kg/m³. Une laine de verre, ou une
      laine plus légère, laisse passer plus de chaleur : ses propriétés doivent alors être déclarées.
    source: NIST, données de validation de FDS
    conductivity_w_mk: {20: 0.0305, 100: 0.0405, 200: 0.0555, 300: 0.0744, 400: 0.0982, 500: 0.128, 600: 0.1646, 700: 0.209, 800: 0.2621, 900: 0.3246, 1000: 0.3974}
    density_kg_m3: 100
    heat_capacity_j_kgk: {20: 996, 1000: 1150}
    curves_up_to_c: 1000
