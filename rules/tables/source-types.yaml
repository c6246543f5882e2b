# Tables 9-3 and 9-4 of the Efectis guide. height_m is the height of the plant that was tested.
garrigue: {category: forest, height_m: 0.8, duration_min: 2, flame_length_m: 1.52, emissive_power_kw_m2: 76}
maquis: {category: forest, height_m: 2, duration_min: 2, flame_length_m: 5.52, emissive_power_kw_m2: 76}
holm_oak: {category: forest, litter: true, duration_min: 2, flame_length_m: 0.4, emissive_power_kw_m2: 76}
pine_oak: {category: forest, height_m: 10, duration_min: 2, flame_length_m: 30, emissive_power_kw_m2: 120}
pine_plantation: {category: forest, height_m: 10, duration_min: 2, flame_length_m: 30, emissive_power_kw_m2: 200}
cypress_hedge: {category: ornamental, height_m: 5, duration_min: 2, flame_length_m: 13, emissive_power_kw_m2: 49}
tall_grass: {category: ornamental, grass: true, height_m: 0.8, duration_min: 2, flame_length_m: 1.6, emissive_power_kw_m2: 76}
shrub_clump: {category: ornamental, height_m: 2, duration_min: 2, flame_length_m: 5, emissive_power_kw_m2: 49}
wood_shed: {category: artificial, duration_min: 30, flame_length_m: 5.1, emissive_power_kw_m2: 54}
plastic_shed: {category: artificial, duration_min: 30, flame_length_m: 5.66, emissive_power_kw_m2: 53}
steel_shed: {category: artificial, duration_min: 30, flame_length_m: 2.94, emissive_power_kw_m2: 37}
car: {category: artificial, duration_min: 30, flame_length_m: 4.9, emissive_power_kw_m2: 43}
