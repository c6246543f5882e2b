wind_limit_kmh: {value: 50, unit: km/h, label: Vent moyen limite de l'approche simplifiée, authority: guide, stricter: lower, reference: {document: efectis, at: "domaine d'application, condition E1"}}
slope_limit_deg: {value: 20, unit: °, label: Pente limite de l'approche simplifiée, authority: guide, stricter: lower, reference: {document: efectis, at: "domaine d'application, condition E2"}}
upper_floors_max: {value: 1, label: Nombre maximal d'étages en approche simplifiée, authority: guide, stricter: lower, reference: {document: efectis, at: "domaine d'application, condition E6"}}
