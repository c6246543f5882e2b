format: 1
facts:
  - id: within_reach
    label: point d'eau assez proche
    holds:
      distance_m: {at_most: $water_distance_max_m}
      not: {straight_distance_m: {given: true, above: $water_distance_max_m}}

rules:
  - id: defendability.access-width
    title: Largeur de la voie d'accès
    authority: reference
    reference: {document: arrete_1986, at: article 4 (voie engins)}
    decisions: stand-in-defendability
    for_each: access
    require: {width_m: {at_least: $access_width_min_m}}
    remedy: Élargir la voie à {access_width_min_m} m au moins.
    advice:
      why: Si le camion ne passe pas, les pompiers ne peuvent pas défendre la maison.
      gain: Le camion des pompiers peut arriver.
      who: Un terrassier
      effort: days
    examples:
      - {given: {width_m: 3}, expect: pass}
      - {given: {width_m: 2.99}, expect: fail}
      - {given: {}, expect: missing}

  - id: defendability.access-slope
    title: Pente de la voie d'accès
    authority: reference
    reference: {document: arrete_1986, at: article 4 (voie engins)}
    decisions: stand-in-defendability
    for_each: access
    require: {slope_pct: {below: $access_slope_limit_pct}}
    remedy: Ramener la pente sous {access_slope_limit_pct} %, ou ouvrir un autre accès.
    advice:
      why: Si le camion ne passe pas, les pompiers ne peuvent pas défendre la maison.
      gain: Le camion des pompiers peut arriver.
      who: Un terrassier
      effort: weeks
    examples:
      - {given: {slope_pct: 14.9}, expect: pass}
      - {given: {slope_pct: 15}, expect: fail}
      - {given: {}, expect: missing}

  - id: defendability.access-radius
    title: Virages de la voie d'accès
    authority: reference
    reference: {document: arrete_1986, at: article 4 (voie engins)}
    decisions: stand-in-defendability
    for_each: access
    require: {inner_radius_m: {at_least: $access_radius_min_m}}
    remedy: Porter le rayon intérieur des virages à {access_radius_min_m} m au moins.
    advice:
      do: Élargir les virages du chemin ({access_radius_min_m} m de rayon intérieur au moins).
      why: Si le camion ne passe pas, les pompiers ne peuvent pas défendre la maison.
      gain: Le camion des pompiers peut arriver.
      who: Un terrassier
      effort: days
    examples:
      - {given: {inner_radius_m: 11}, expect: pass}
      - {given: {inner_radius_m: 10.9}, expect: fail}
      - {given: {}, expect: missing}

  - id: defendability.access-bend
    title: Largeur de la voie d'accès en virage
    authority: reference
    reference: {document: arrete_1986, at: article 4 (voie engins)}
    decisions: stand-in-defendability
    for_each: access
    when:
      any:
        - inner_radius_m: {given: true, below: $access_bend_radius_m}
        - bend_width_m: {given: true, below: $access_width_min_m}
    require:
      any:
        - bend_width_m: &wide {at_least: {of: $access_bend_widening, divided_by: inner_radius_m, plus: $access_width_min_m}}
        # A road that is wide enough all along needs no other measure.
        - {bend_width_m: {given: false}, width_m: *wide}
    requirement: en virage, {access_width_min_m} m plus une surlargeur de {access_bend_widening} / R, R étant le rayon intérieur en mètres
    remedy: Élargir la voie dans ses virages, ou les rendre moins serrés.
    advice:
      why: Un camion a besoin de plus de place pour tourner que pour rouler droit.
      gain: Le camion des pompiers peut arriver.
      who: Un terrassier
      effort: days
    examples:
      - {given: {inner_radius_m: 15, bend_width_m: 4}, expect: pass}
      - {given: {inner_radius_m: 15, bend_width_m: 3.99}, expect: fail}
      - {given: {inner_radius_m: 15, bend_width_m: 3.99, width_m: 5}, expect: fail}
      - {given: {inner_radius_m: 15, width_m: 4}, expect: pass}
      - {given: {inner_radius_m: 15, width_m: 3.99}, expect: missing}
      - {given: {inner_radius_m: 0, bend_width_m: 9}, expect: fail}
      - {given: {inner_radius_m: 49.9, bend_width_m: 3}, expect: fail}
      - {given: {inner_radius_m: 60, bend_width_m: 2.99}, expect: fail}
      - {given: {inner_radius_m: 50, bend_width_m: 3}, expect: not_applicable}

  - id: defendability.access-clearance
    title: Hauteur libre de la voie d'accès
    authority: reference
    reference: {document: arrete_1986, at: article 4 (voie engins)}
    decisions: stand-in-defendability
    for_each: access
    require: {clearance_m: {at_least: $access_clearance_min_m}}
    remedy: Élaguer et dégager la voie sur {access_clearance_min_m} m de haut.
    advice:
      why: Si le camion ne passe pas, les pompiers ne peuvent pas défendre la maison.
      gain: Le camion des pompiers peut arriver.
      who: Un élagueur
      effort: hours
    examples:
      - {given: {clearance_m: 3.5}, expect: pass}
      - {given: {clearance_m: 3.49}, expect: fail}
      - {given: {}, expect: missing}

  - id: defendability.access-load
    title: Portance de la voie d'accès
    authority: reference
    reference: {document: arrete_1986, at: article 4 (voie engins)}
    decisions: stand-in-defendability
    for_each: access
    require: {load_kn: {at_least: $access_load_min_kn}}
    remedy: Renforcer la voie et ses ouvrages pour un véhicule de {access_load_min_kn} kN.
    advice:
      do: Faire renforcer le chemin et ses ponts pour un camion de pompiers.
      why: Si le camion ne passe pas, les pompiers ne peuvent pas défendre la maison.
      gain: Le camion des pompiers peut arriver.
      who: Un terrassier
      effort: weeks
    examples:
      - {given: {load_kn: 130}, expect: pass}
      - {given: {load_kn: 129}, expect: fail}
      - {given: {}, expect: missing}

  - id: defendability.turning-area
    title: Aire de retournement au bout d'une impasse
    authority: reference
    reference: &auto {document: efectis, at: introduction (auto-protection)}
    for_each: access
    when: {dead_end: true}
    require: {turning_area: true}
    remedy: Aménager une aire où un engin de secours fait demi-tour.
    advice:
      why: Les pompiers ne s'engagent pas là d'où ils ne peuvent pas repartir vite.
      gain: Le camion des pompiers peut repartir.
      who: Un terrassier
      effort: days
    examples:
      - {given: {dead_end: true, turning_area: true}, expect: pass}
      - {given: {dead_end: true, turning_area: false}, expect: fail}
      - {given: {dead_end: true}, expect: missing}
      - {given: {dead_end: false}, expect: not_applicable}

  - id: defendability.gate
    title: Portail ouvrable par les secours
    authority: reference
    reference: *auto
    for_each: access
    require: {gate_openable: true}
    remedy: Équiper le portail d'une ouverture de secours qui fonctionne sans électricité.
    advice:
      why: Le courant est souvent coupé pendant un incendie.
      gain: Les pompiers entrent, même sans courant.
      who: Un installateur de portails
      effort: hours
    examples:
      - {given: {gate_openable: true}, expect: pass}
      - {given: {gate_openable: false}, expect: fail}
      - {given: {}, expect: missing}

  - id: defendability.water
    title: Un point d'eau suffisant à proximité
    authority: reference
    reference: {document: deci, at: valeur usuelle du risque courant ordinaire}
    decisions: stand-in-defendability
    for_any: water_point
    require:
      within_reach: true
      any:
        - {kind: hydrant, flow_m3h: {at_least: $water_flow_min_m3h}, duration_h: {at_least: $water_duration_min_h}}
        - {kind: reserve, volume_m3: {at_least: $water_volume_min_m3}}
        - kind: inexhaustible
    requirement: >-
      à {water_distance_max_m} m au plus par la route, un hydrant de {water_flow_min_m3h} m³/h pendant
      {water_duration_min_h} h ou une réserve de {water_volume_min_m3} m³
    remedy: >-
      Faire poser un poteau d'incendie ou installer une réserve de {water_volume_min_m3} m³ à
      {water_distance_max_m} m au plus, en accord avec le service d'incendie.
    advice:
      why: Un camion vide sa cuve en quelques minutes.
      gain: Les pompiers ont de l'eau sur place.
      who: La mairie, ou un installateur de citernes
      effort: weeks
      done: {kind: reserve, volume_m3: $water_volume_min_m3, distance_m: $water_distance_max_m}
    examples:
      - {given: {kind: hydrant, flow_m3h: 60, duration_h: 2, distance_m: 200}, expect: pass}
      - {given: {kind: reserve, volume_m3: 120, distance_m: 30}, expect: pass}
      - {given: {kind: inexhaustible, distance_m: 30}, expect: pass}
      - {given: {kind: hydrant, distance_m: 201}, expect: fail}
      - {given: {kind: hydrant, flow_m3h: 59}, expect: fail}
      - {given: {kind: hydrant, duration_h: 1.9}, expect: fail}
      - {given: {kind: reserve, volume_m3: 119}, expect: fail}
      - {given: {kind: reserve, volume_m3: 120, straight_distance_m: 201}, expect: fail}
      - {given: {kind: reserve, volume_m3: 120, straight_distance_m: 20}, expect: missing}
