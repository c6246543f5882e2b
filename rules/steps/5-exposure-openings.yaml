# Table 9-9 for windows and doors. The best of an opening's closures decides which row applies.
format: 1
facts:
  - id: tight_shutter
    label: volet sans jour
    holds: {shutter: true, shutter.gap_area_mm2: {at_most: $gap_area_max_mm2}, not: {shutter.material: {in: $glazing_materials}}}
  - id: tight_leaf
    label: porte pleine sans jour
    decisions: doors-like-shutters
    holds: {kind: door, gap_area_mm2: {at_most: $gap_area_max_mm2}, glazed: false}
  - id: closed_off
    label: fermeture opaque et sans jour
    holds:
      any: [tight_shutter: true, tight_leaf: true]
  - id: fire_rated_closure
    label: fermeture EI30 ou mieux
    decisions: fire-rated-closure
    holds:
      any:
        - {tight_shutter: true, shutter.resistance: {given: true, meets: EI30}}
        - {tight_leaf: true, resistance: {given: true, meets: EI30}}
  - id: thick_wood_closure
    label: fermeture en bois épais, ou EI30
    holds:
      any:
        - fire_rated_closure: true
        - {tight_shutter: true, shutter.material: wood, shutter.thickness_mm: {above: $timber_thickness_mm}}
        - {tight_leaf: true, material: wood, thickness_mm: {above: $timber_thickness_mm}}
  - id: listed_closure
    label: fermeture en bois, en PVC, en aluminium ou en acier
    holds:
      any:
        - {tight_shutter: true, shutter.material: {in: [wood, pvc, aluminium, steel]}}
        - {tight_leaf: true, material: {in: [wood, pvc, aluminium, steel]}}
  - id: judged_by_table
    label: soumis aux critères de la table 9-9
    holds: {assessment.approach: simplified, protected: true, on_target: true}

rules:
  - id: exposure.glazing
    title: Vitrage sans volet efficace
    authority: guide
    reference: {document: efectis, at: "table 9-9, critères 2 et 4a, note (**)"}
    for_each: [window, door]
    when: {judged_by_table: true, closed_off: false}
    require: &glazing {flux_kw_m2: {below: $glazing_flux_limit_kw_m2}}
    remedy: >-
      Poser un volet plein en bois de plus de {timber_thickness_mm} mm, sans fente ni jour, ou éloigner
      les foyers.
    advice: {why: "La chaleur brise une vitre nue, et le feu entre.", do: "Poser des volets pleins en bois de plus de {timber_thickness_mm} mm, sans fente, ou éloigner ce qui peut brûler en face."}
    assuming: {<<: &judged {assessment.approach: simplified, assessment.strategy: 3, on_target: true}, shutter: none}
    examples:
      - {given: {flux_kw_m2: 7.99}, expect: pass}
      - {given: {flux_kw_m2: 7.99, shutter: null}, expect: pass}
      - {given: {flux_kw_m2: 8}, expect: fail}
      - {given: {flux_kw_m2: 8, shutter: true, shutter.gap_area_mm2: 19.7}, expect: fail}
      - {given: {flux_kw_m2: 8, kind: door, material: glass}, expect: fail}
      - {given: {flux_kw_m2: 8, kind: door, material: wood, declared_glazed: true}, expect: fail}
      - {given: {flux_kw_m2: 8, shutter: null}, expect: missing}
      - {given: {flux_kw_m2: 8, shutter: true, shutter.material: wood, shutter.gap_area_mm2: 19.6}, expect: not_applicable}
      - {given: {flux_kw_m2: 8, assessment.strategy: 2, confinement_room: false}, expect: not_applicable}

  - id: exposure.glass-envelope
    title: Mur ou toiture de verre
    authority: guide
    reference: {document: efectis, at: "table 9-9, critères 2 et 4a"}
    for_each: [wall, roof]
    when: {judged_by_table: true, glazed: true}
    require: *glazing
    remedy: Éloigner, réduire ou supprimer les foyers qui rayonnent le plus sur ce vitrage.
    assuming: {<<: *judged, material: glass}
    examples:
      - {given: {flux_kw_m2: 7.99}, expect: pass}
      - {given: {flux_kw_m2: 8}, expect: fail}
      - {given: {flux_kw_m2: 8, material: null}, expect: missing}

  - id: exposure.veranda
    title: Vitrage d'une véranda
    authority: interpretation
    reference: {document: efectis, at: "section 8 ; table 9-9, critères 2 et 4a"}
    decisions: attached-room
    for_each: attachment
    when: {protected: true, on_target: true, glass_room: true, separated: false}
    require: *glazing
    remedy: Fermer la maison derrière la véranda par des ouvertures à volets, et les décrire, ou éloigner les foyers.
    advice: {why: "La chaleur brise ses vitres, et le feu entre dans la maison."}
    assuming: {<<: *judged, material: glass}
    examples:
      - {given: {flux_kw_m2: 7.99}, expect: pass}
      - {given: {flux_kw_m2: 8, separated: false}, expect: fail}
      - {given: {flux_kw_m2: 8, separated: false, material: aluminium, declared_glazed: true}, expect: fail}
      - {given: {flux_kw_m2: 8}, expect: missing}
      - {given: {flux_kw_m2: 8, separated: true}, expect: not_applicable}

  - id: exposure.wood-closure
    title: Volet ou porte en bois épais, ou EI30
    authority: guide
    reference: {document: efectis, at: "table 9-9, critère 4, note (***)"}
    for_each: [window, door]
    when: {judged_by_table: true, thick_wood_closure: true}
    require:
      any: [brief: true, flux_kw_m2: {below: $timber_flux_limit_kw_m2}]
    requirement: tout flux est admis jusqu'à {short_exposure_max_min} min, immersion comprise ; au-delà, flux < {timber_flux_limit_kw_m2} kW/m²
    remedy: Éloigner ou supprimer les foyers qui brûlent longtemps ou, à défaut, ceux qui chauffent le plus.
    advice: {why: Cette chaleur serait supportable quelques minutes mais pas une demi-heure., do: "Éloigner ce qui brûle longtemps, ou ce qui chauffe le plus la maison."}
    assuming: {<<: *judged, shutter.material: wood, shutter.thickness_mm: 12.1, shutter.gap_area_mm2: 0}
    examples:
      - {given: {flux_kw_m2: immersion, duration_min: 2}, expect: pass}
      - {given: {flux_kw_m2: 24.99, duration_min: 30}, expect: pass}
      - {given: {flux_kw_m2: 25, duration_min: 30}, expect: fail}
      - {given: {}, expect: missing}
      - {given: {flux_kw_m2: immersion, duration_min: 2, shutter.material: steel, shutter.resistance: EI30}, expect: pass}
      - {given: {shutter.material: steel, shutter.resistance: EW60}, expect: not_applicable}
      - {given: {shutter.thickness_mm: 12}, expect: not_applicable}

  - id: exposure.light-closure
    title: Volet ou porte en PVC, en métal ou en bois mince
    authority: guide
    reference: {document: efectis, at: "table 9-9, critères 1a, 3 et 4"}
    for_each: [window, door]
    when: {judged_by_table: true, listed_closure: true, thick_wood_closure: false}
    require: {under_ignition_limit: true}
    requirement: >-
      flux < {short_flux_limit_kw_m2} kW/m² jusqu'à {short_exposure_max_min} min,
      < {long_flux_limit_kw_m2} kW/m² au-delà
    remedy: Poser une fermeture en bois de plus de {timber_thickness_mm} mm, ou éloigner les foyers.
    advice: {why: "Le PVC et le bois mince cèdent sous cette chaleur, et le métal la laisse passer.", do: "Poser un volet ou une porte en bois de plus de {timber_thickness_mm} mm, ou éloigner ce qui peut brûler en face."}
    assuming: {<<: *judged, shutter.material: pvc, shutter.gap_area_mm2: 0}
    examples:
      - {given: {flux_kw_m2: 24.99, duration_min: 2}, expect: pass}
      - {given: {flux_kw_m2: 25, duration_min: 2}, expect: fail}
      - {given: {flux_kw_m2: 8, duration_min: 30}, expect: fail}
      - {given: {flux_kw_m2: 24.99, duration_min: 2, shutter.material: steel}, expect: pass}
      - {given: {flux_kw_m2: 25, duration_min: 2, shutter.material: wood, shutter.thickness_mm: 12}, expect: fail}
      - {given: {flux_kw_m2: 25, duration_min: 2, shutter.material: wood}, expect: missing}

  - id: exposure.other-closure
    title: Volet ou porte d'un matériau absent de la table
    authority: interpretation
    reference: {document: efectis, at: table 9-9}
    decisions: uncovered-build-up
    for_each: [window, door]
    when: {judged_by_table: true, closed_off: true, listed_closure: false, fire_rated_closure: false}
    require: *glazing
    otherwise: study
    remedy: Faire étudier cette fermeture par un organisme compétent, ou éloigner les foyers.
    advice: {why: La méthode ne connaît pas la tenue de ce matériau., do: "Faire étudier ce volet ou cette porte, ou éloigner ce qui peut brûler en face."}
    assuming: {<<: *judged, shutter.material: plastic, shutter.gap_area_mm2: 0}
    examples:
      - {given: {flux_kw_m2: 7.99}, expect: pass}
      - {given: {flux_kw_m2: 8}, expect: study}
      - {given: {flux_kw_m2: 8, shutter.material: null}, expect: missing}

notices:
  - id: exposure.shutters-intact
    kind: constraint
    for_each: [window, door]
    when: {performance_governs: true, protected: true, shutter: true}
    text: >-
      Entretenir les volets : leurs fentes et leurs jours ne doivent pas totaliser plus de
      {gap_area_max_mm2} mm².
    reference: {document: efectis, at: "table 9-9, note (**)"}
