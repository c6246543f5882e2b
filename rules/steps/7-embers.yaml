# Table 10-2: keeping embers out, and giving them nothing to light.
format: 1
facts:
  - id: mineral_deck
    label: terrasse minérale
    shown: true
    decisions: nothing-to-light
    holds:
      kind: deck
      material: {given: true, in: [concrete, brick, stone, slate, clay_tile, concrete_tile, gravel]}
      burns: false
      not: {combustible_layer: {given: true, is: true}}
  - id: nothing_to_light
    label: aucun combustible voisin
    decisions: nothing-to-light
    holds: {combustible_layer: {given: true, is: false}, combustible_material: false, outer_face_burns: false}
  - id: thinly_covered
    label: combustible sous une protection trop mince
    shown: true
    holds:
      kind: roof
      layers: {given: true}
      combustible_layer: {given: true, is: true}
      outer_layer_covers: false
      screen.material: {given: true}
      any: [screen.material: {in: $mineral_finishes}, screen.material: {in: [concrete, stone]}]
      rigid_cover: false

rules:
  - id: embers.inventory
    title: Élément décrit ou déclaré absent
    authority: guide
    reference: {document: efectis, at: table 8-1}
    for_each: inventory
    when: {ember_trap: true}
    require: {declared_absent: true}
    requirement: décrire ces éléments ou les déclarer absents
    remedy: Décrire ces éléments ou, s'il n'y en a pas, les déclarer absents.
    otherwise: missing
    examples:
      - {given: {kind: vent, declared_absent: true}, expect: pass}
      - {given: {kind: vent}, expect: missing}

  - id: embers.vent-mesh
    title: Aération protégée des brandons
    authority: regulation
    reference: &nt {document: nt2015, at: table 10-2}
    for_each: vent
    require:
      mesh_material: {in: [metal, intumescent]}
      mesh_mm: {at_most: $vent_mesh_max_mm}
    remedy: Poser un grillage métallique à mailles de {vent_mesh_max_mm} mm au plus.
    advice:
      why: Une seule braise aspirée peut mettre le feu à l'intérieur.
      gain: Les braises ne passent plus par là.
      who: owner
      effort: minutes
    examples:
      - {given: {mesh_material: metal, mesh_mm: 5}, expect: pass}
      - {given: {mesh_material: intumescent, mesh_mm: 2}, expect: pass}
      - {given: {mesh_material: metal, mesh_mm: 5.1}, expect: fail}
      - {given: {mesh_material: plastic}, expect: fail}
      - {given: {mesh_material: metal}, expect: missing}

  - id: embers.chimney-damper
    title: Cheminée munie d'un clapet
    authority: regulation
    reference: *nt
    for_each: chimney
    require: {damper: true}
    remedy: Poser un clapet qui ferme le conduit.
    advice:
      why: Les braises et la fumée descendent par le conduit.
      gain: Le conduit se ferme dès l'alerte.
      who: Un fumiste
      effort: hours
    examples:
      - {given: {damper: true}, expect: pass}
      - {given: {damper: false}, expect: fail}
      - {given: {}, expect: missing}

  - id: embers.mineral-strip
    title: Bande minérale au pied de l'ouvrage
    authority: guide
    reference: &guide {document: efectis, at: table 10-2}
    for_each: wall_base
    require: {mineral_strip_m: {at_least: $mineral_strip_min_m}}
    remedy: Remplacer l'herbe et les plantes par du gravier ou des dalles sur {mineral_strip_min_m} m.
    advice:
      why: L'herbe sèche amène les flammes jusqu'au mur.
      gain: Le feu s'arrête avant le mur.
      who: owner
      effort: days
    examples:
      - {given: {mineral_strip_m: 1}, expect: pass}
      - {given: {mineral_strip_m: 0.99}, expect: fail}
      - {given: {mineral_strip_m: 0, material: stone}, expect: fail}
      - {given: {}, expect: missing}

  - id: embers.deck-gap
    title: Terrasse séparée du mur
    authority: guide
    reference: *guide
    for_each: deck
    require:
      any: [mineral_strip_m: {at_least: $mineral_strip_min_m}, mineral_deck: true]
    requirement: "{mineral_strip_min_m} m de sol minéral entre la terrasse et le mur, ou une terrasse elle-même minérale"
    remedy: Déposer les lames de la terrasse sur {mineral_strip_min_m} m le long du mur, et mettre des dalles ou du gravier à leur place.
    advice:
      why: Les braises allument les lames, qui portent le feu jusqu'au mur et aux baies.
      gain: La terrasse en feu ne touche plus la maison.
      who: Un menuisier ou un paysagiste
      effort: days
    examples:
      - {given: {mineral_strip_m: 1}, expect: pass}
      - {given: {mineral_strip_m: 0.99, material: wood}, expect: fail}
      - {given: {mineral_strip_m: 0, material: stone}, expect: pass}
      - {given: {}, expect: missing}

  - id: embers.pool-deck
    title: Plage de piscine séparée du bâtiment
    authority: guide
    reference: *guide
    for_each: deck
    when: {pool: true, mineral_deck: false}
    require: {mineral_strip_m: {at_least: $pool_strip_min_m}}
    remedy: Déposer les lames de la plage sur {pool_strip_min_m} m le long du bâtiment, et mettre des dalles à leur place.
    advice:
      why: Une terrasse en feu brûle longtemps.
      gain: La terrasse en feu ne touche plus la maison.
      who: Un paysagiste
      effort: days
    examples:
      - {given: {pool: true, mineral_strip_m: 3}, expect: pass}
      - {given: {pool: true, mineral_strip_m: 2.99}, expect: fail}
      - {given: {mineral_strip_m: 2}, expect: missing}
      - {given: {pool: false}, expect: not_applicable}

  - id: embers.flush-shutter
    title: Volet au nu extérieur
    authority: guide
    reference: *guide
    for_each: [window, door]
    when: {shutter: true}
    require: {shutter.flush: true}
    remedy: Reposer le volet au nu extérieur du mur, sans rebord où les brandons s'accumulent.
    advice:
      do: Reposer le volet au ras du mur, sans rebord devant lui.
      why: Les braises s'entassent sur le rebord et enflamment le volet.
      gain: Les braises tombent au sol.
      who: Un menuisier
      effort: hours
    examples:
      - {given: {shutter.flush: true}, expect: pass}
      - {given: {shutter.flush: false}, expect: fail}
      - {given: {}, expect: missing}
      - {given: {shutter: none}, expect: not_applicable}

  - id: embers.recess
    title: Recoin traité contre les brandons
    authority: guide
    reference: {document: efectis, at: section 10.2}
    for_each: recess
    require:
      any:
        - nothing_to_light: true
        - non_combustible_screen: true
        - slope_deg: {at_least: $recess_slope_min_deg}
    remedy: >-
      Couvrir les matériaux combustibles voisins d'un écran A2-s1,d0, ou incliner la surface de
      {recess_slope_min_deg}° au moins.
    advice:
      do: Couvrir ce recoin de métal ou de maçonnerie, ou l'incliner de {recess_slope_min_deg}° au moins.
      why: Les braises s'y entassent comme les feuilles.
      gain: Les braises n'y mettent plus le feu.
      who: Un artisan du bâtiment
      effort: hours
    examples:
      - {given: {slope_deg: 20}, expect: pass}
      - {given: {slope_deg: 0, screen: none, combustible_layer: false}, expect: pass}
      - {given: {slope_deg: 0, screen: none, combustible_layer: false, material: wood}, expect: fail}
      - {given: {slope_deg: 0, screen.material: steel}, expect: pass}
      - {given: {slope_deg: 19.9, screen: none}, expect: fail}
      - {given: {slope_deg: 0, screen.reaction: "B-s1,d0"}, expect: fail}
      - {given: {slope_deg: 0}, expect: missing}

  - id: embers.equipment-cage
    title: Équipement extérieur sous cage
    authority: guide
    reference: {document: efectis, at: "annexe B, table B-2"}
    for_each: equipment
    require:
      mesh_material: metal
      mesh_mm: {at_most: $vent_mesh_max_mm}
    remedy: Enfermer l'équipement dans une cage métallique à mailles de {vent_mesh_max_mm} mm au plus.
    advice:
      why: Les braises entrent dans l'appareil et l'enflamment.
      gain: Les braises n'entrent plus dans l'appareil.
      who: owner
      effort: hours
    examples:
      - {given: {mesh_material: metal, mesh_mm: 5}, expect: pass}
      - {given: {mesh_mm: 5.1}, expect: fail}
      - {given: {mesh_material: none}, expect: fail}
      - {given: {}, expect: missing}

  - id: embers.combustible-roof
    title: Couverture combustible sous les brandons
    authority: interpretation
    reference: {document: efectis, at: section 10.2}
    decisions: combustible-roof
    for_each: roof
    when:
      all:
        - any: [outer_face_burns: true, burns: true, thinly_covered: true]
        - any:
            - {performance_governs: true, must_stand: true}
            - descriptive_governs: true # which asks for the class first, if there can be one
              impossible_class: {given: false}
              any: [external_fire: {given: true}, material: {given: true, in: [thatch, straw]}]
    require: {external_fire: {proves: Broof(t3)}}
    requirement: Broof(t3) ou T30/1
    otherwise: study
    remedy: Fournir le classement Broof(t3) de la couverture, la remplacer, ou la faire étudier par un organisme compétent.
    advice: {why: "Les braises volent loin, et suffisent à allumer un toit qui peut brûler."}
    assuming: {assessment.approach: simplified, assessment.strategy: 3}
    examples:
      - {given: {material: bitumen, external_fire: Broof(t3)}, expect: pass}
      - {given: {material: thatch}, expect: study}
      - {given: {material: bitumen, external_fire: Broof(t1)}, expect: study}
      - {given: {material: thatch, assessment.approach: descriptive}, expect: study}
      - {given: {material: bitumen, external_fire: Broof(t1), assessment.approach: descriptive}, expect: study}
      - {given: {material: bitumen, assessment.approach: descriptive}, expect: not_applicable}
      - {given: {material: thatch, impossible_class: chaume déclaré Broof(t3), assessment.approach: descriptive}, expect: not_applicable}
      - {given: {material: concrete, outer_layer_burns: true}, expect: study}
      - {given: {}, expect: missing}
      - {given: {material: clay_tile, combustible_layer: true, screen: none}, expect: not_applicable}

  - id: embers.solar-panel
    title: Panneaux solaires sous les brandons
    authority: interpretation
    reference: {document: efectis, at: section 10.2}
    decisions: combustible-roof
    for_each: solar_panel
    when: {external_fire: {proves: Froof(t3)}} # any class that ranks against Broof(t3)
    require: {external_fire: {proves: Broof(t3)}}
    requirement: Broof(t3) ou T30/1
    otherwise: study
    remedy: Choisir un système de panneaux classé Broof(t3), ou faire étudier celui-ci par un organisme compétent.
    advice: {why: "Les braises volent loin, et se logent sous les panneaux."}
    examples:
      - {given: {external_fire: Broof(t3)}, expect: pass}
      - {given: {external_fire: Croof(t3)}, expect: study}
      - {given: {external_fire: Froof(t3)}, expect: study}
      - {given: {external_fire: Broof(t1)}, expect: not_applicable}
      - {given: {}, expect: not_applicable}
