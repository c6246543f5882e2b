# Every limit of Tables 9-2 and 9-9 is strict.
short_exposure_max_min: {value: 2, unit: min, label: Durée maximale d'une exposition brève, authority: guide, reference: &tables {document: efectis, at: tables 9-2 et 9-9}}
short_flux_limit_kw_m2: {value: 25, unit: kW/m², label: Flux limite de ruine ou d'inflammation en exposition brève, authority: guide, stricter: lower, reference: *tables}
long_flux_limit_kw_m2: {value: 8, unit: kW/m², label: Flux limite de ruine ou d'inflammation en exposition longue, authority: guide, stricter: lower, reference: *tables}
masonry_flux_limit_kw_m2: {value: 20, unit: kW/m², label: Flux limite de ruine du béton en exposition longue, authority: guide, stricter: lower, reference: *tables}
glazing_flux_limit_kw_m2: {value: 8, unit: kW/m², label: Flux limite d'un vitrage, authority: guide, stricter: lower, reference: *tables}
timber_flux_limit_kw_m2: {value: 25, unit: kW/m², label: Flux limite derrière du bois en exposition longue, authority: guide, stricter: lower, reference: &simple {document: efectis, at: table 9-9}}
shelter_flux_limit_kw_m2: {value: 8, unit: kW/m², label: Flux limite d'une paroi légère de la pièce de confinement, authority: guide, stricter: lower, reference: *simple}
plastic_flux_limit_kw_m2: {value: 8, unit: kW/m², label: Flux limite d'un élément combustible, authority: guide, stricter: lower, reference: {document: efectis, at: annexe B}}
timber_thickness_mm: {value: 12, unit: mm, label: Épaisseur de bois qui fait écran, authority: guide, stricter: higher, reference: *simple}
plaster_thickness_min_mm: {value: 20, unit: mm, label: Épaisseur de plâtre qui fait écran, authority: guide, stricter: higher, reference: *simple}
gap_area_max_mm2: {value: 19.6, unit: mm², label: Surface maximale des jours (un disque de 5 mm), authority: guide, stricter: lower, reference: {document: efectis, at: "table 9-9, note (**)"}}
glazing_dose_limit: {value: 1840, unit: (kW/m²)^(4/3)·s, label: Dose limite d'un vitrage, authority: guide, stricter: lower, reference: &optimal {document: efectis, at: table 9-2}}
glazing_gradient_limit_c: {value: 58, unit: °C, label: Écart limite entre milieu et bord d'un vitrage, authority: guide, stricter: lower, reference: *optimal}
glazing_temperature_limit_c: {value: 150, unit: °C, label: Température limite d'un vitrage, authority: guide, stricter: lower, reference: *optimal}
back_face_max_rise_c: {value: 180, unit: °C, label: Échauffement limite en un point de la face non exposée, authority: guide, stricter: lower, reference: *optimal}
back_face_mean_rise_c: {value: 140, unit: °C, label: Échauffement moyen limite de la face non exposée, authority: guide, stricter: lower, reference: *optimal}
room_temperature_limit_c: {value: 60, unit: °C, label: Température limite de la pièce de confinement, authority: guide, stricter: lower, reference: *optimal}
optimal_pyrolysis_margin_pct: {value: 20, unit: "%", label: Marge de pyrolyse en approche optimale, authority: guide, stricter: higher, reference: *optimal}
sheltered_depth_m: {value: 2, unit: m, label: Recul d'une pièce à l'abri derrière une façade exposée, authority: interpretation, stricter: higher, reference: &note {document: efectis, at: note sous la table 9-9}}
sheltered_area_min_m2: {value: 4, unit: m², label: Surface minimale d'une pièce à l'abri, authority: interpretation, stricter: higher, reference: *note}
partition_resistance: {value: EI30, label: Résistance au feu des parois intérieures du local de confinement, authority: interpretation, stricter: higher, reference: {document: efectis, at: section 7}}
