a1_materials:
  value: [concrete, brick, stone, slate, clay_tile, concrete_tile, plaster, mineral_wool, glass_wool, steel, aluminium, zinc, copper, glass]
  label: Matériaux classés A1 sans essai
  authority: regulation
  stricter: lower
  reference: {document: arrete_2002, at: annexe 3}
broof_materials: {value: [clay_tile, concrete_tile, slate, stone], label: Couvertures classées Broof(t3) sans essai, authority: regulation, stricter: lower, reference: &toiture {document: arrete_2003}}
broof_metals: {value: [steel, aluminium, zinc, copper], label: Tôles classées Broof(t3) sans essai, authority: regulation, stricter: lower, reference: *toiture}
broof_metal_min_mm: {value: 0.4, unit: mm, label: Épaisseur minimale d'une tôle de couverture, authority: regulation, stricter: higher, reference: *toiture}
broof_gravel_min_mm: {value: 50, unit: mm, label: Épaisseur minimale de gravier sur une toiture, authority: regulation, stricter: higher, reference: *toiture}
broof_screed_min_mm: {value: 30, unit: mm, label: Épaisseur minimale d'une chape sur une toiture, authority: regulation, stricter: higher, reference: *toiture}
broof_slab_min_mm: {value: 40, unit: mm, label: Épaisseur minimale de dalles minérales sur une toiture, authority: regulation, stricter: higher, reference: *toiture}
heavy_brick_min_mm: {value: 150, unit: mm, label: Épaisseur d'une maçonnerie lourde en brique, authority: guide, stricter: higher, reference: &table {document: efectis, at: table 9-9}}
heavy_masonry_min_mm: {value: 200, unit: mm, label: Épaisseur d'une maçonnerie lourde en pierre ou en béton, authority: guide, stricter: higher, reference: *table}
opening_resistance: {value: E30, label: Résistance au feu des ouvertures, authority: regulation, stricter: higher, reference: {document: nt2015, at: table 9-1}}
ambient_c: {value: 20, unit: °C, label: Température ambiante, authority: interpretation, reference: &ecran {document: efectis, at: section 9.1}}
insulation_rise_max_c: {value: 180, unit: °C, label: Échauffement maximal derrière un écran EI30, authority: guide, stricter: higher, reference: *ecran}
pyrolysis_margin_pct: {value: 5, unit: "%", label: Marge de pyrolyse en approche descriptive, authority: interpretation, stricter: higher, reference: *ecran}
combustible_materials:
  value: [timber_frame, wood, wood_panel, pvc, plastic, thermoset, polycarbonate, bitumen, membrane, thatch, composite, polystyrene, polyurethane, wood_fibre, cellulose, straw, hemp, cork]
  label: Matériaux combustibles par nature
  authority: interpretation
  stricter: higher
  reference: &inventaire {document: efectis, at: table 8-2}
mineral_finishes: {value: [render, fibre_cement, gravel, earth], label: "Matériaux minéraux qui ne brûlent pas, sans classe acquise", authority: interpretation, stricter: lower, reference: *inventaire}
glazing_materials: {value: [glass, polycarbonate], label: Matériaux jugés comme un vitrage, authority: interpretation, stricter: higher, reference: *inventaire}
insulating_materials: {value: [mineral_wool, glass_wool, polystyrene, polyurethane, wood_fibre, cellulose, straw, hemp, cork], label: Isolants, authority: interpretation, stricter: higher, reference: *inventaire}
plastic_insulant_min_mm: {value: 40, unit: mm, label: Épaisseur dès laquelle une couche de plastique est un isolant, authority: interpretation, stricter: lower, reference: *inventaire}
