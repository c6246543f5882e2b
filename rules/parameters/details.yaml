climber_distance_min_m: {value: 3, unit: m, label: Distance minimale d'un grimpant à un vitrage, authority: guide, stricter: higher, reference: {document: efectis, at: table 10-1}}
vent_mesh_max_mm: {value: 5, unit: mm, label: Maille maximale d'un grillage, authority: regulation, stricter: lower, reference: {document: nt2015, at: table 10-2}}
mineral_strip_min_m: {value: 1, unit: m, label: Largeur de la bande minérale, authority: guide, stricter: higher, reference: &brandons {document: efectis, at: table 10-2}}
pool_strip_min_m: {value: 3, unit: m, label: Largeur de la bande minérale d'une plage de piscine, authority: guide, stricter: higher, reference: *brandons}
recess_slope_min_deg: {value: 20, unit: °, label: Inclinaison qui évacue les brandons, authority: guide, stricter: higher, reference: {document: efectis, at: section 10.2}}
house_n50_max: {value: 2.2, unit: vol/h, label: Perméabilité maximale d'une maison individuelle, authority: guide, stricter: lower, reference: {document: efectis, at: section 4.2.3 et annexe B}}
fuel_distance_m: {value: 10, unit: m, label: Éloignement des combustibles d'usage, authority: guide, stricter: higher, reference: &usage {document: efectis, at: "section 9.2.2, étape 1"}}
fuel_room_distance_m: {value: 8, unit: m, label: Éloignement d'un local de stockage, authority: guide, stricter: higher, reference: *usage}
