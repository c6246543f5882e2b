# Arrêté du 29 septembre 2005, as quoted by Oméga 2 (common part, section 6.2.3) and SAFEGE (section 5).
# dose: (kW/m²)^(4/3)·s, for a short exposure.
reference: arrêté du 29 septembre 2005
thresholds:
  - {flux_kw_m2: 20, structures: dégâts très graves sur le béton}
  - {flux_kw_m2: 16, structures: dégâts très graves hors béton}
  - {flux_kw_m2: 8, people: effets létaux significatifs, dose: 1800, structures: "effets domino, dégâts graves"}
  - {flux_kw_m2: 5, people: premiers effets létaux, dose: 1000, structures: destruction de vitres}
  - {flux_kw_m2: 3, people: effets irréversibles, dose: 600}

# Oméga 2, part A, section 4.2.1, remark 1: a distance is rounded up to a multiple of this.
rounding_m: 5
