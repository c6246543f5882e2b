format: 1
facts:
  - id: measured_source
    label: foyer caractérisé par l'organisme
    holds: {assessment.approach: optimal, measured: {given: true}}
  - id: sources_govern
    label: flux calculés d'après les foyers
    holds: {performance_governs: true, flux_measured: false}

rules:
  - id: approach.choice
    title: Approche choisie
    authority: guide
    reference: &section7 {document: efectis, at: section 7}
    for_each: site
    require: {assessment.approach: {given: true}}
    requirement: choisir l'approche descriptive ou une approche performantielle
    otherwise: missing
    remedy: Choisir l'approche ; la descriptive s'applique par défaut.
    examples:
      - {given: {assessment.approach: descriptive}, expect: pass}
      - {given: {}, expect: missing}

  - id: approach.regulatory-opening
    title: Ouverture réglementaire pour l'approche performantielle
    authority: regulation
    reference: *section7
    for_each: site
    when: {performance_governs: true}
    require: {zoning.performance_approach_allowed: true}
    remedy: Appliquer l'approche descriptive, ou obtenir l'accord du service instructeur.
    advice:
      do: Demander l'accord de la mairie, ou juger la maison sur des règles fixes.
      why: Sans cet accord, le calcul de la chaleur n'a pas de valeur.
      gain: Le calcul de la chaleur devient recevable.
      who: owner
      effort: weeks
    assuming: &simplified {assessment.approach: simplified}
    examples:
      - {given: {zoning.performance_approach_allowed: true}, expect: pass}
      - {given: {zoning.performance_approach_allowed: false}, expect: fail}
      - {given: {}, expect: missing}
      - {given: {assessment.approach: descriptive}, expect: not_applicable}
      - {given: {exposure_failed: true, assessment.setbacks_feasible: false}, expect: not_applicable}

  - id: approach.strategy
    title: Stratégie de protection choisie
    authority: guide
    reference: *section7
    for_each: site
    when: {performance_governs: true}
    require: {assessment.strategy: {given: true}}
    requirement: choisir l'une des stratégies 1 à 4
    otherwise: missing
    remedy: Choisir où les occupants s'abritent.
    assuming: *simplified
    examples:
      - {given: {assessment.strategy: 3}, expect: pass}
      - {given: {}, expect: missing}

  - id: approach.refuge
    title: Refuge extérieur décrit
    authority: guide
    reference: {document: efectis, at: sections 7 et 8}
    for_each: site
    when: {uses_refuge: true}
    require: {refuge.footprint: {given: true}}
    otherwise: missing
    remedy: Décrire le refuge, son emprise et ses éléments.
    assuming: &refuge {assessment.approach: simplified, assessment.strategy: 1}
    examples:
      - {given: {refuge.footprint: tracée}, expect: pass}
      - {given: {}, expect: missing}
      - {given: {assessment.strategy: 2}, expect: not_applicable}

  - id: approach.refuge-distance
    title: Refuge à l'écart du bâtiment, qui peut brûler
    authority: interpretation
    reference: *section7
    decisions: refuge-distance
    for_each: site
    when: {simplified_governs: true, uses_refuge: true}
    require: {refuge_distance_m: {above: $refuge_distance_m}}
    otherwise: study
    remedy: Éloigner le refuge, ou faire étudier l'effet de l'incendie du bâtiment par un organisme compétent.
    assuming: *refuge
    examples:
      - {given: {refuge_distance_m: 10.01}, expect: pass}
      - {given: {refuge_distance_m: 10}, expect: study}
      - {given: {}, expect: missing}

  - id: approach.confinement-room
    title: Local de confinement décrit
    authority: guide
    reference: {document: efectis, at: sections 7 et 8}
    for_each: site
    when: {performance_governs: true, assessment.strategy: 2}
    require:
      any: [confinement_room_described: true, building.sheltered_room: true]
    requirement: les éléments extérieurs du local, ou un local sans face exposée
    otherwise: missing
    remedy: Désigner les murs, les ouvertures et le toit du local de confinement.
    assuming: {assessment.approach: simplified, assessment.strategy: 2}
    examples:
      - {given: {confinement_room_described: true}, expect: pass}
      - {given: {confinement_room_described: false, building.sheltered_room: true}, expect: pass}
      - {given: {confinement_room_described: false, building.sheltered_room: false}, expect: missing}

  - id: approach.walls
    title: Un mur décrit sur chaque façade
    authority: guide
    reference: {document: efectis, at: section 8}
    for_each: building
    require: {facades_without_wall: {at_most: 0}}
    requirement: un élément de sorte « mur » sur chaque façade
    otherwise: missing
    remedy: Décrire le mur de chaque façade, même s'il se réduit à une ossature.
    examples:
      - {given: {facades_without_wall: 0}, expect: pass}
      - {given: {facades_without_wall: 1}, expect: missing}

  - id: approach.sources
    title: Foyers inventoriés et situés
    authority: guide
    reference: {document: efectis, at: "section 9.2.2, étapes 1 et 2"}
    for_each: site
    when: {sources_govern: true}
    require: {sources: {given: true}, building.footprint: {given: true}}
    requirement: l'emprise du bâtiment et la liste des foyers, même vide
    otherwise: missing
    remedy: Relever tout ce qui peut brûler autour du bâtiment.
    assuming: *simplified
    examples:
      - {given: {sources: relevés, building.footprint: tracée}, expect: pass}
      - {given: {building.footprint: tracée}, expect: missing}

  - id: approach.forest
    title: Le bois voisin figure parmi les foyers
    authority: guide
    reference: {document: efectis, at: "section 9.2.2, étape 1.1"}
    decisions: what-woods-are
    for_each: site
    when:
      sources_govern: true
      zoning.distance_to_forest_m: {given: true, below: $source_reach_m}
    require:
      drawn_woods_m: {at_most: {of: zoning.distance_to_forest_m, plus: $woods_tolerance_m}}
    requirement: un bois, et non un seul arbre, tracé et retenu à la distance déclarée, à {woods_tolerance_m} m près, ou plus près
    otherwise: missing
    remedy: Tracer la lisière du bois parmi les foyers, ou corriger la distance déclarée.
    assuming: {<<: *simplified, zoning.distance_to_forest_m: 20}
    examples:
      - {given: {drawn_woods_m: 30}, expect: pass}
      - {given: {drawn_woods_m: 30.1}, expect: missing}
      - {given: {zoning.distance_to_forest_m: 100}, expect: not_applicable}

  - id: approach.wind
    title: Vent dans le domaine de l'approche simplifiée
    authority: guide
    reference: {document: efectis, at: "domaine d'application, condition E1"}
    for_each: site
    when: {simplified_governs: true}
    require: {site.mean_wind_kmh: {below: $wind_limit_kmh}}
    otherwise: study
    remedy: &gaz Faire étudier l'effet des gaz chauds par un organisme compétent, ou appliquer l'approche descriptive.
    advice: &why-wind {why: "Avec ce vent, ce relief ou cette hauteur, l'air brûlant peut atteindre la maison, ce que le calcul ignore.", do: "Consulter un bureau d'études en sécurité incendie, ou juger la maison sur des règles fixes."}
    assuming: *simplified
    examples:
      - {given: {site.mean_wind_kmh: 49.9}, expect: pass}
      - {given: {site.mean_wind_kmh: 50}, expect: study}
      - {given: {}, expect: missing}
      - {given: {site.mean_wind_kmh: 50, assessment.approach: optimal}, expect: not_applicable}

  - id: approach.slope
    title: Pente dans le domaine de l'approche simplifiée
    authority: guide
    reference: &e2 {document: efectis, at: "domaine d'application, condition E2"}
    for_each: site
    when: {simplified_governs: true}
    require: {site.max_slope_deg: {below: $slope_limit_deg}}
    otherwise: study
    remedy: *gaz
    advice: *why-wind
    assuming: *simplified
    examples:
      - {given: {site.max_slope_deg: 19.9}, expect: pass}
      - {given: {site.max_slope_deg: 20}, expect: study}
      - {given: {}, expect: missing}

  - id: approach.relief
    title: Site hors crête et hors fond de vallon
    authority: guide
    reference: *e2
    for_each: site
    when: {simplified_governs: true}
    require: {site.ridge_or_valley: false}
    otherwise: study
    remedy: *gaz
    advice: *why-wind
    assuming: *simplified
    examples:
      - {given: {site.ridge_or_valley: false}, expect: pass}
      - {given: {site.ridge_or_valley: true}, expect: study}
      - {given: {}, expect: missing}

  - id: approach.hot-gases
    title: Site où le rayonnement seul suffit à juger
    authority: guide
    reference: {document: efectis, at: "section 3, conditions E1 et E2"}
    since_format: 3
    for_each: site
    when: {sources_govern: true, assessment.approach: optimal}
    require:
      site.mean_wind_kmh: {below: $wind_limit_kmh}
      site.max_slope_deg: {below: $slope_limit_deg}
      site.ridge_or_valley: false
    otherwise: study
    remedy: Faire établir par l'organisme des flux qui comprennent les gaz chauds ; ceux de Lisière ne comptent que le rayonnement.
    advice: *why-wind
    assuming: {assessment.approach: optimal, site.mean_wind_kmh: 49.9, site.max_slope_deg: 19.9, site.ridge_or_valley: false}
    examples:
      - {given: {}, expect: pass}
      - {given: {site.mean_wind_kmh: 50}, expect: study}
      - {given: {site.max_slope_deg: 20}, expect: study}
      - {given: {site.ridge_or_valley: true}, expect: study}
      - {given: {site.mean_wind_kmh: null}, expect: missing}
      - {given: {site.mean_wind_kmh: 80, assessment.study.flux_from: measured}, expect: not_applicable}

  - id: approach.floors
    title: Hauteur du bâtiment dans le domaine de l'approche simplifiée
    authority: guide
    reference: &e6 {document: efectis, at: "domaine d'application, condition E6"}
    for_each: building
    when: {simplified_governs: true}
    require: {building.upper_floors: {at_most: $upper_floors_max}}
    otherwise: study
    remedy: *gaz
    advice: *why-wind
    assuming: *simplified
    examples:
      - {given: {building.upper_floors: 1}, expect: pass}
      - {given: {building.upper_floors: 2}, expect: study}
      - {given: {}, expect: missing}

  - id: approach.refuge-floors
    title: Hauteur du refuge dans le domaine de l'approche simplifiée
    authority: guide
    reference: *e6
    for_each: building
    when: {simplified_governs: true, uses_refuge: true}
    require: {refuge.upper_floors: {at_most: $upper_floors_max}}
    otherwise: study
    remedy: *gaz
    assuming: *refuge
    examples:
      - {given: {refuge.upper_floors: 1}, expect: pass}
      - {given: {refuge.upper_floors: 2}, expect: study}
      - {given: {}, expect: missing}

  - id: approach.source-type
    title: Foyer couvert par la méthode
    authority: guide
    reference: {document: efectis, at: table 9-3}
    for_each: source
    when: {sources_govern: true}
    require:
      computed: true
      any: [not: {category: unlisted}, assessment.approach: optimal]
    requirement: un foyer type du guide ou, en approche optimale, un foyer caractérisé par l'organisme
    otherwise: study
    remedy: Faire caractériser ce foyer par un organisme compétent, en approche optimale, ou le supprimer.
    advice: {why: La méthode ne sait pas comment cela brûle., do: "L'enlever, ou le faire étudier par un spécialiste."}
    assuming: *simplified
    examples:
      - {given: {category: forest, computed: true}, expect: pass}
      - {given: {category: unlisted, computed: true, assessment.approach: optimal}, expect: pass}
      - {given: {category: unlisted}, expect: study}
      - {given: {category: unlisted, computed: false, assessment.approach: optimal}, expect: study}
      - {given: {category: forest}, expect: missing}

  - id: approach.plant-height
    title: Hauteur de la végétation relevée
    authority: guide
    reference: {document: efectis, at: "section 9.2.2, étape 1.2"}
    for_each: source
    when: {sources_govern: true, has_reference_height: true, measured_source: false}
    require: {height_m: {given: true}}
    requirement: la hauteur réelle, dont dépend la longueur de flamme
    otherwise: missing
    remedy: Mesurer la hauteur ; en attendant, le calcul prend celle du foyer type.
    assuming: {<<: *simplified, has_reference_height: true}
    examples:
      - {given: {height_m: 2}, expect: pass}
      - {given: {}, expect: missing}
      - {given: {has_reference_height: false}, expect: not_applicable}

  - id: approach.ornamental-height
    title: Végétation ornementale pas plus haute que son foyer type
    authority: interpretation
    reference: {document: efectis, at: domaine d'application}
    decisions: tall-ornamental
    for_each: source
    when: {simplified_governs: true, category: ornamental, lone_plant: false}
    require:
      any:
        - height_excess_pct: {at_most: $height_tolerance_pct}
        - peak_flux_kw_m2: {given: true, below: $negligible_flux_kw_m2}
    requirement: une haie ou un massif qui ne dépasse pas son foyer type de plus de {height_tolerance_pct} %, ou qui envoie moins de {negligible_flux_kw_m2} kW/m²
    otherwise: study
    remedy: Tailler à la hauteur du foyer type, ou faire caractériser ce foyer par un organisme compétent.
    advice: {why: La méthode ne couvre pas une plante de jardin aussi haute., do: "Tailler plus bas, ou faire étudier cette plante par un spécialiste."}
    assuming: {<<: *simplified, category: ornamental, lone_plant: false}
    examples:
      - {given: {height_excess_pct: 10}, expect: pass}
      - {given: {height_excess_pct: 10.1}, expect: study}
      - {given: {height_excess_pct: 50, peak_flux_kw_m2: 1}, expect: study}
      - {given: {height_excess_pct: 50, peak_flux_kw_m2: 0.99}, expect: pass}
      - {given: {height_excess_pct: 50, lone_plant: true}, expect: not_applicable}
      - {given: {}, expect: missing}
      - {given: {height_excess_pct: 50, category: forest}, expect: not_applicable}

  - id: approach.source-slope
    title: Pente vers le foyer dans le domaine du calcul
    authority: guide
    reference: *e2
    for_each: source
    when: {sources_govern: true, slope_deg: {given: true}}
    require: {steepness_deg: {below: $slope_limit_deg}}
    otherwise: study
    remedy: *gaz
    advice: *why-wind
    assuming: *simplified
    examples:
      - {given: {slope_deg: -19.9, steepness_deg: 19.9}, expect: pass}
      - {given: {slope_deg: -20, steepness_deg: 20}, expect: study}
      - {given: {slope_deg: 20, steepness_deg: 20, assessment.approach: null}, expect: missing}
      - {given: {}, expect: not_applicable}

  - id: approach.competent-body
    title: Étude d'un organisme compétent
    authority: guide
    reference: {document: efectis, at: section 9.2.1}
    for_each: site
    when: {performance_governs: true, assessment.approach: optimal}
    require:
      assessment.study.body: {given: true}
      assessment.study.report: {given: true}
      assessment.study.flux_from: {given: true}
    requirement: nommer l'organisme, son rapport et l'origine des flux
    otherwise: missing
    remedy: Faire réaliser les essais ou les simulations par un organisme compétent.
    assuming: {assessment.approach: optimal, assessment.study.flux_from: measured}
    examples:
      - {given: {assessment.study.body: un laboratoire, assessment.study.report: R-1}, expect: pass}
      - {given: {assessment.study.body: un laboratoire}, expect: missing}

  - id: approach.assumption
    title: Hypothèse à confirmer
    authority: interpretation
    reference: {document: efectis, at: "section 9.2.2, étape 1"}
    for_each: assumption
    require: {confirmed: true}
    requirement: une donnée vérifiée sur place
    otherwise: missing
    remedy: Vérifier la donnée, la corriger au besoin, puis retirer sa ligne de la liste to_confirm.
    examples:
      - {given: {confirmed: true}, expect: pass}
      - {given: {}, expect: missing}

notices:
  - id: approach.sprinklers
    kind: advisory
    when: {performance_governs: true}
    text: Aucun arrosage ni aucune autre protection active n'est pris en compte.
    reference: {document: efectis, at: objectifs du guide}
  - id: approach.measured-fluxes
    kind: warning
    when: {flux_measured: true, sources: {given: true}}
    text: >-
      Les flux jugés sont ceux de l'organisme, qui doivent couvrir tous les foyers du site. Ceux que
      Lisière calcule ne sont donnés que pour comparaison.
    reference: {document: efectis, at: section 9.2.1}
