source_reach_m:
  value: 100
  unit: m
  label: Distance jusqu'à laquelle un foyer est inventorié
  authority: guide
  reference: {document: efectis, at: "section 9.2.2, étape 1.1"}
  stricter: higher
low_grass_height_m:
  value: 0.3
  unit: m
  label: Hauteur en deçà de laquelle l'herbe est négligée
  authority: guide
  reference: {document: efectis, at: "section 9.2.2, étape 1.1"}
  stricter: lower
single_disc_area_m2:
  value: 9
  unit: m²
  label: Surface maximale d'un foyer ramené à un seul disque
  authority: interpretation
  reference: {document: efectis, at: "Table 9-3"}
  stricter: lower
single_disc_span_m:
  value: 4.5
  unit: m
  label: Plus grande dimension d'un foyer ramené à un seul disque
  authority: interpretation
  reference: {document: efectis, at: "Table 9-3"}
  stricter: lower
front_concavity_m:
  value: 1
  unit: m
  label: Creux toléré dans une lisière traitée comme un front
  authority: interpretation
  reference: {document: efectis, at: "section 9.2.2, étape 2"}
  stricter: lower
height_tolerance_pct:
  value: 10
  unit: "%"
  label: Écart de hauteur toléré entre un végétal et son foyer type
  authority: interpretation
  reference: {document: efectis, at: "section 9.2.2, étape 1.2"}
flame_height_ratio:
  value: 3
  label: Rapport de la longueur de flamme à la hauteur du végétal
  authority: guide
  reference: {document: efectis, at: "section 9.2.2, étape 1.2"}
  stricter: higher
line_flame_increase_pct:
  value: 20
  unit: "%"
  label: Majoration de la flamme d'un foyer continu linéaire
  authority: guide
  reference: {document: efectis, at: "section 9.2.2, étape 1.2"}
  stricter: higher
area_flame_increase_pct:
  value: 50
  unit: "%"
  label: Majoration de la flamme d'un foyer continu surfacique
  authority: guide
  reference: {document: efectis, at: "section 9.2.2, étape 1.2"}
  stricter: higher
continuous_gap_m:
  value: 3
  unit: m
  label: Intervalle en deçà duquel deux foyers forment un foyer continu
  authority: guide
  reference: {document: efectis, at: "section 9.2.2, étape 1.1"}
  stricter: higher
flame_length_cap_m:
  value: 30
  unit: m
  label: Longueur de flamme maximale
  authority: guide
  reference: {document: efectis, at: "section 9.2.2, étape 1.2"}
table_row_tolerance_pct:
  value: 2
  unit: "%"
  label: Écart qui permet de lire la ligne inférieure d'un abaque
  authority: guide
  reference: {document: efectis, at: "section 9.2.2, étape 3.2"}
  stricter: lower
immersion_flux_kw_m2:
  value: 50
  unit: kW/m²
  label: Flux cumulé au-delà duquel la cible est tenue pour immergée
  authority: guide
  reference: {document: efectis, at: "section 9.2.2, étape 3.3"}
  stricter: lower
storey_height_m:
  value: 3
  unit: m
  label: Hauteur supposée d'un niveau et de la toiture, derrière un écran
  authority: interpretation
  reference: {document: efectis, at: "annexe A"}
  stricter: higher
