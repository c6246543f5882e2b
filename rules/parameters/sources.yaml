negligible_flux_kw_m2: {value: 1, unit: kW/m², label: "Flux négligeable, de l'ordre de celui du soleil", authority: interpretation, stricter: lower, reference: {document: efectis, at: "annexe B, table B-3, par analogie"}}
long_exposure_max_min: {value: 30, unit: min, label: Durée du plus long feu que couvrent les critères, authority: guide, stricter: lower, reference: {document: efectis, at: table 9-2}}
woods_length_min_m: {value: 30, unit: m, label: Longueur de lisière qui fait un bois, authority: interpretation, reference: &inventaire {document: efectis, at: "section 9.2.2, étape 1.1"}}
woods_area_min_m2: {value: 500, unit: m², label: Surface qui fait un bois, authority: interpretation, reference: *inventaire}
shed_area_max_m2: {value: 20, unit: m², label: Surface maximale d'un abri de jardin, authority: interpretation, stricter: lower, reference: &types {document: efectis, at: table 9-3}}
shed_span_max_m: {value: 6, unit: m, label: Plus grande dimension d'un abri ou d'un stationnement ramené à un seul disque, authority: interpretation, stricter: lower, reference: *types}
bed_width_min_m: {value: 2, unit: m, label: Largeur à partir de laquelle des foyers voisins forment une surface, authority: interpretation, stricter: lower, reference: *inventaire}
small_object_area_max_m2: {value: 20, unit: m², label: Surface maximale d'un objet négligeable, authority: interpretation, stricter: lower, reference: &objets {document: efectis, at: "annexe B, table B-3"}}
small_object_distance_m: {value: 10, unit: m, label: Distance au-delà de laquelle un objet peut être négligé, authority: interpretation, stricter: higher, reference: *objets}
shed_height_max_m: {value: 3.5, unit: m, label: Hauteur maximale d'un abri de jardin, authority: interpretation, stricter: lower, reference: *types}
level_height_min_m: {value: 1.5, unit: m, label: Hauteur vraisemblable d'un niveau, authority: interpretation, stricter: higher, reference: *types}
vehicle_height_max_m: {value: 2, unit: m, label: Hauteur maximale du véhicule type, authority: guide, stricter: lower, reference: *inventaire}
gas_tank_flux_limit_kw_m2: {value: 8, unit: kW/m², label: Flux limite sur une citerne de gaz hors sol, authority: interpretation, stricter: lower, reference: {document: efectis, at: "table 9-9, plus basse des limites"}}
measured_flux_doubt_pct: {value: 50, unit: "%", label: Part de la valeur calculée sous laquelle une valeur mesurée est signalée, authority: interpretation, stricter: higher, reference: {document: efectis, at: section 9.2.1}}

# The guide has no burning building. These stand in until a study or a local pack gives its own.
building_power_kw_m2: {value: 84, unit: kW/m², label: Pouvoir émissif d'un bâtiment en feu, authority: reference, stricter: higher, reference: &br187 {document: br187}}
store_power_kw_m2: {value: 168, unit: kW/m², label: Pouvoir émissif d'un bâtiment de stockage en feu, authority: reference, stricter: higher, reference: *br187}
building_fire_min: {value: 30, unit: min, label: Durée de l'incendie d'un bâtiment, authority: interpretation, stricter: higher, reference: &abris {document: efectis, at: "table 9-4, par analogie avec les abris"}}
building_storey_m: {value: 3, unit: m, label: Hauteur supposée d'un niveau d'un bâtiment en feu, authority: interpretation, stricter: higher, reference: *abris}
building_roof_m: {value: 2, unit: m, label: Hauteur supposée de la toiture d'un bâtiment en feu, authority: interpretation, stricter: higher, reference: *abris}
building_height_worst_m: {value: 15, unit: m, label: Hauteur la plus défavorable d'un bâtiment qui ne donne pas la sienne, authority: interpretation, stricter: higher, reference: *abris}
building_flux_min_kw_m2: {value: 8, unit: kW/m², label: Flux à partir duquel l'incendie d'un bâtiment compte, authority: interpretation, stricter: lower, reference: {document: efectis, at: "table 9-9, plus basse des limites"}}
masonry_neighbour_reach_m: {value: 8, unit: m, label: Distance jusqu'à laquelle un bâtiment maçonné met les points faibles à l'épreuve, authority: interpretation, stricter: higher, reference: {document: efectis, at: "section 9.2.2, étape 1, par analogie avec un local dédié"}}
