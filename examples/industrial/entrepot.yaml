# Un entrepôt fictif de deux cellules. Ce fichier n'est pas un projet ; il se calcule par :
#   lisiere calc warehouse examples/industrial/entrepot.yaml
# Les cellules se suivent d'ouest en est, alignées sur leur paroi sud.
name: Entrepôt fictif
cells:
  - id: racks
    length_m: 60   # d'ouest en est
    width_m: 50    # du sud au nord
    height_m: 10
    storage: racks
    storage_height_m: 7.5
    racks:
      direction: north_south   # ou east_west
      levels: 5
      double_count: 9
      double_width_m: 2.5
      single_count: 2
      single_width_m: 1.2
    clear: {south_m: 15}       # zone de préparation ; de même north_m, east_m et west_m
    pallets: {pallet: 1510}    # ou contents, ou pallet_power_kw et pallet_duration_min
    roof: {type: multilayer_metal, r_min: 15}   # « none » à l'air libre
    walls:                     # « none » pour un côté ouvert, ou à la place de toutes les parois
      # support : steel_column, steel_portal, concrete, timber ou self_standing
      north: {support: concrete, r_min: 120, e_min: 120, i_min: 120, y_min: 120}
      east: {support: self_standing, r_min: 120, e_min: 120, i_min: 120}   # mur séparatif
      south: {support: steel_portal, r_min: 15, e_min: 15, i_min: 15, y_min: 15, metal_cladding: true}
      west: {support: steel_column, r_min: 30, e_min: 180, i_min: 60, y_min: 180, combustible_insulation: false}
  - id: masse
    length_m: 20
    width_m: 50
    height_m: 10
    storage: bulk
    storage_height_m: 3
    clear: {north_m: 2, east_m: 2, south_m: 15, west_m: 2}
    pallets:
      contents:
        - {material: pallet_wood, mass_kg: 25}
        - {material: cardboard, mass_kg: 60}
        - {material: glass, mass_kg: 400}
      pallet_count: 700
    roof: {type: multilayer_metal, r_min: 15}
    walls:
      north: {support: concrete, r_min: 120, e_min: 120, i_min: 120, y_min: 120}
      east: {support: steel_portal, r_min: 15, e_min: 15, i_min: 15, y_min: 15, metal_cladding: true}
      south: {support: steel_portal, r_min: 15, e_min: 15, i_min: 15, y_min: 15, metal_cladding: true}
