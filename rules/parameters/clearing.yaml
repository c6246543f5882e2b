# The duty to clear. Its distance to the woods and its depth are in defendability.yaml.
clearing_road_depth_min_m: {value: 10, unit: m, label: Profondeur à débroussailler de chaque côté d'une voie privée, authority: reference, stricter: higher, reference: {document: code_forestier, at: "article L134-6, 2° (maximum que le préfet peut fixer)"}}

# A PPRIF's own depth, from a pack or from the project's `zoning.plan_clearing_m`. Zero means none.
clearing_plan_depth_m: {value: 0, unit: m, label: Profondeur à débroussailler fixée par le PPRIF, authority: regulation, stricter: higher, reference: {document: code_forestier, at: articles L134-5 et L131-18 (règlement du PPRIF)}}

# Each prefect's order sets these, and a pack transcribes it. Zero means that none has.
clearing_crown_spacing_min_m: {value: 0, unit: m, label: Écart minimal entre les houppiers, authority: regulation, stricter: higher, reference: &order {document: code_forestier, at: article L131-10 (arrêté préfectoral)}}
clearing_building_gap_min_m: {value: 0, unit: m, label: Écart minimal entre la végétation et le bâtiment, authority: regulation, stricter: higher, reference: *order}
clearing_pruning_height_min_m: {value: 0, unit: m, label: Hauteur minimale d'élagage, authority: regulation, stricter: higher, reference: *order}
clearing_road_gauge_min_m: {value: 0, unit: m, label: Gabarit minimal dégagé sur la voie privée, authority: regulation, stricter: higher, reference: *order}
clearing_woods_min_ha: {value: 0, unit: ha, label: Surface à partir de laquelle un massif oblige à débroussailler, authority: regulation, stricter: lower, reference: *order}
clearing_exempt_below_m2: {value: 0, unit: m², label: Surface sous laquelle une construction où l'on ne dort pas est exemptée, authority: regulation, stricter: lower, reference: *order}

# What the letters and the list of penalties quote.
clearing_consent_months: {value: 1, unit: mois, label: Délai laissé au voisin pour autoriser l'accès, authority: regulation, reference: &access {document: code_forestier, at: article R131-14}}
clearing_consent_years: {value: 3, unit: ans, label: Validité de l'autorisation d'accès, authority: regulation, reference: *access}
clearing_fine_class: {value: 5, label: Classe de la contravention, authority: regulation, reference: {document: code_forestier, at: article R163-3}}
clearing_fine_max_eur: {value: 1500, unit: €, label: Amende maximale de cette contravention, authority: regulation, reference: {document: code_penal, at: article 131-13}}
clearing_insurance_excess_max_eur: {value: 5000, unit: €, label: Franchise supplémentaire maximale de l'assureur, authority: regulation, reference: {document: code_assurances, at: article L122-8}}
clearing_daily_penalty_max_eur: {value: 100, unit: €, label: Astreinte maximale du maire par jour de retard, authority: regulation, reference: &mayor {document: code_forestier, at: article L134-9}}
clearing_total_penalty_max_eur: {value: 5000, unit: €, label: Total maximal de l'astreinte du maire, authority: regulation, reference: *mayor}
clearing_administrative_fine_max_eur: {value: 50, unit: €, label: Amende administrative maximale par mètre carré, authority: regulation, reference: {document: code_forestier, at: article L135-2}}
clearing_court_fine_eur: {value: 50, unit: €, label: Amende correctionnelle par mètre carré, authority: regulation, reference: &court {document: code_forestier, at: article L163-5}}
clearing_court_penalty_min_eur: {value: 50, unit: €, label: Astreinte minimale du tribunal par jour et par hectare, authority: regulation, reference: *court}
clearing_court_penalty_max_eur: {value: 100, unit: €, label: Astreinte maximale du tribunal par jour et par hectare, authority: regulation, reference: *court}
