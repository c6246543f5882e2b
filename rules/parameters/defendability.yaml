# The guide requires annex 5.2 of the NT2015 and gives none of its figures. Those marked
# `reference` stand in for them until a local pack sets its own.
access_width_min_m: {value: 3, unit: m, label: Largeur minimale de la voie, authority: reference, stricter: higher, reference: &voie {document: arrete_1986, at: article 4 (voie engins)}}
access_slope_limit_pct: {value: 15, unit: "%", label: Pente limite de la voie, authority: reference, stricter: lower, reference: *voie}
access_radius_min_m: {value: 11, unit: m, label: Rayon intérieur minimal, authority: reference, stricter: higher, reference: *voie}
access_bend_radius_m: {value: 50, unit: m, label: Rayon sous lequel un virage demande une surlargeur, authority: reference, stricter: higher, reference: *voie}
access_bend_widening: {value: 15, label: "Surlargeur d'un virage, en mètres, multipliée par son rayon", authority: reference, stricter: higher, reference: *voie}
access_clearance_min_m: {value: 3.5, unit: m, label: Hauteur libre minimale, authority: reference, stricter: higher, reference: *voie}
access_load_min_kn: {value: 130, unit: kN, label: Force portante minimale, authority: reference, stricter: higher, reference: *voie}
water_distance_max_m: {value: 200, unit: m, label: Distance maximale au point d'eau, authority: reference, stricter: lower, reference: &deci {document: deci, at: valeur usuelle du risque courant ordinaire}}
water_flow_min_m3h: {value: 60, unit: m³/h, label: Débit minimal d'un hydrant, authority: reference, stricter: higher, reference: *deci}
water_duration_min_h: {value: 2, unit: h, label: Durée minimale du débit, authority: reference, stricter: higher, reference: *deci}
water_volume_min_m3: {value: 120, unit: m³, label: Volume minimal d'une réserve, authority: reference, stricter: higher, reference: *deci}
clearing_due_within_m: {value: 200, unit: m, label: Distance au bois sous laquelle le débroussaillement est dû, authority: regulation, stricter: higher, reference: &old {document: code_forestier, at: article L134-6}}
clearing_depth_min_m: {value: 50, unit: m, label: Profondeur à débroussailler, authority: regulation, stricter: higher, reference: *old}
clearing_invoice_age_limit_years: {value: 1, unit: an, label: Âge limite d'une facture de débroussaillement, authority: guide, stricter: lower, reference: {document: efectis, at: "section 9.2.2, étape 1.1"}}
