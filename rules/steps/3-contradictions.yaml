# Statements that cannot all be true. Each is `missing`, in every project format.
format: 1
rules:
  - id: approach.fire-class
    title: Classement compatible avec le matériau
    authority: interpretation
    reference: {document: efectis, at: table 8-2}
    decisions: impossible-class
    for_each: element
    when: {impossible_class: {given: true}}
    require: {test_report: true}
    requirement: un procès-verbal d'essai, si un matériau combustible a ce classement
    otherwise: missing
    contradiction: Ce matériau n'a pas ce classement, qui est ignoré en attendant.
    remedy: Corriger le matériau ou la classe, ou joindre le procès-verbal d'essai de cet élément.
    assuming: {impossible_class: PVC déclaré A1}
    examples:
      - {given: {test_report: true}, expect: pass}
      - {given: {test_report: false}, expect: missing}

  - id: approach.layers-agree
    title: Couches et description abrégée concordantes
    authority: interpretation
    reference: {document: efectis, at: table 8-2}
    decisions: layers
    for_each: element
    when: {layers: {given: true}}
    require: {against_layers: {given: false}}
    requirement: aucune clé de l'élément démentie par ses couches
    otherwise: missing
    contradiction: Les couches disent autre chose ; ce sont elles qui sont jugées en attendant.
    remedy: Corriger les couches, ou effacer ces valeurs.
    assuming: {layers: décrites}
    examples:
      - {given: {}, expect: pass}
      - {given: {against_layers: matériau}, expect: missing}

  - id: approach.element-height
    title: Élément pas plus haut que le bâtiment
    authority: interpretation
    reference: &inventory {document: efectis, at: section 8}
    decisions: impossible-place
    for_each: element
    when: {height_m: {given: true}}
    require:
      any:
        - height_m: {at_most: {of: top_m}}
        - {kind: chimney, height_m: {at_most: {of: top_m, plus: $storey_height_m}}}
    requirement: une hauteur que le bâtiment atteint ; une cheminée peut la dépasser de {storey_height_m} m
    otherwise: missing
    contradiction: Le bâtiment ne monte pas jusque-là.
    remedy: Corriger la hauteur de l'élément, ou donner celle du bâtiment.
    examples:
      - {given: {height_m: 9, top_m: 9}, expect: pass}
      - {given: {height_m: 9.1, top_m: 9}, expect: missing}
      - {given: {height_m: 12, top_m: 9, kind: chimney}, expect: pass}
      - {given: {height_m: 12.1, top_m: 9, kind: chimney}, expect: missing}

  - id: approach.partition-inside
    title: Paroi intérieure hors des façades
    authority: interpretation
    reference: *inventory
    decisions: impossible-place
    for_each: partition
    require: {facades: {given: false}}
    requirement: aucune façade pour une paroi intérieure
    otherwise: missing
    contradiction: Cet élément est déclaré à la fois intérieur et en façade.
    remedy: Effacer ses façades s'il est intérieur ; sinon, ne pas le déclarer intérieur.
    examples:
      - {given: {}, expect: pass}
      - {given: {facades: F1}, expect: missing}

  - id: approach.party-wall
    title: Mur mitoyen situé
    authority: interpretation
    reference: *inventory
    decisions: party-wall
    for_each: wall
    when: {party: {given: true, is: true}}
    require: {free_facades: {at_least: 1}}
    requirement: les façades de ce mur, et au moins une façade qui ne soit pas mitoyenne
    otherwise: missing
    contradiction: Ce mur est déclaré mitoyen, mais un bâtiment ne l'est pas de tous les côtés.
    remedy: Décrire le mur mitoyen à part, sur ses seules façades.
    assuming: {party: true}
    examples:
      - {given: {free_facades: 1}, expect: pass}
      - {given: {free_facades: 0}, expect: missing}

  - id: approach.separation
    title: Ouvertures décrites derrière un élément séparé
    authority: interpretation
    reference: *inventory
    decisions: attached-room
    for_each: attachment
    when: {separated: {given: true, is: true}}
    require: {openings_behind: true}
    otherwise: missing
    contradiction: Des ouvertures décrites sont censées le séparer de la maison, mais ses façades n'en ont aucune.
    remedy: Décrire la porte ou la fenêtre qui donne dessus.
    assuming: {separated: true}
    examples:
      - {given: {openings_behind: true}, expect: pass}
      - {given: {openings_behind: false}, expect: missing}

  - id: approach.sheltered-room
    title: Place pour une pièce à l'abri
    authority: interpretation
    reference: {document: efectis, at: note sous la table 9-9}
    decisions: room-to-shelter
    for_each: building
    when:
      performance_governs: true
      uses_refuge: false
      building.sheltered_room: {given: true, is: true}
      sheltered_area_m2: {given: true}
    require: {sheltered_area_m2: {at_least: $sheltered_area_min_m2}}
    otherwise: missing
    contradiction: >-
      Une pièce à l'abri est déclarée, mais moins de {sheltered_area_min_m2} m² de l'emprise sont à
      {sheltered_depth_m} m ou plus des façades qui reçoivent au moins {shelter_flux_limit_kw_m2} kW/m².
    remedy: Ne pas déclarer de pièce à l'abri, ou corriger l'emprise.
    assuming: {assessment.approach: simplified, assessment.strategy: 3, building.sheltered_room: true}
    examples:
      - {given: {sheltered_area_m2: 4}, expect: pass}
      - {given: {sheltered_area_m2: 3.99}, expect: missing}
      - {given: {sheltered_area_m2: 0, building.sheltered_room: false}, expect: not_applicable}

  - id: approach.mineral-strip
    title: Rien de combustible sur la bande minérale
    authority: interpretation
    reference: {document: efectis, at: table 10-2}
    decisions: drawn-and-declared
    for_each: source
    when: {nature: {in: [plant, shed, fence, stock, other]}, strip_gap_m: {given: true, below: $mineral_strip_min_m}}
    require: {strip_gap_m: {at_least: $mineral_strip_min_m}}
    otherwise: missing
    contradiction: Une bande minérale est déclarée au pied du mur, mais ce foyer est tracé à moins de {mineral_strip_min_m} m de lui.
    remedy: Vérifier sur place, puis corriger le tracé ou la largeur de la bande. S'il est bien là, l'écarter du mur.
    assuming: {nature: plant}
    examples:
      - {given: {strip_gap_m: 0.99}, expect: missing}
      - {given: {strip_gap_m: 0, nature: shed}, expect: missing}
      - {given: {strip_gap_m: 0, nature: stock}, expect: missing}
      - {given: {strip_gap_m: 1}, expect: not_applicable}
      - {given: {strip_gap_m: 0, nature: building}, expect: not_applicable}

  - id: approach.inside-corner
    title: Recoin d'un mur combustible décrit
    authority: interpretation
    reference: {document: efectis, at: section 10.2}
    decisions: drawn-and-declared
    for_each: wall
    when:
      inside_corner: true
      any:
        - outer_face_burns: true
        - {combustible_material: true, layers: {given: false}, not: {screen: {given: true, is: true}}}
    require: {recess_described: true}
    requirement: un recoin décrit pour l'angle rentrant de ce mur
    otherwise: missing
    contradiction: L'emprise montre un angle rentrant dans ce mur combustible, mais aucun recoin n'est décrit.
    remedy: Décrire ce recoin, où les brandons s'accumulent.
    assuming: {inside_corner: true, material: wood}
    examples:
      - {given: {recess_described: true}, expect: pass}
      - {given: {recess_described: false}, expect: missing}
      - {given: {recess_described: false, material: brick}, expect: not_applicable}
      - {given: {recess_described: false, inside_corner: false}, expect: not_applicable}

  - id: approach.drawn-buildings
    title: Bâtiments proches comptés parmi les foyers
    authority: interpretation
    reference: {document: efectis, at: "section 9.2.2, étape 1"}
    decisions: drawn-and-declared
    for_each: site
    when: {sources_govern: true, sources: {given: true}, unlisted_buildings: {given: true}}
    require: {unlisted_buildings: {given: false}}
    requirement: tout bâtiment assez proche pour compter figure parmi les foyers
    otherwise: missing
    contradiction: Le plan des parcelles montre des bâtiments proches que la liste des foyers ignore.
    remedy: Les ajouter aux foyers, avec leur hauteur et leur construction.
    assuming: {assessment.approach: simplified, sources: relevés}
    examples:
      - {given: {unlisted_buildings: une dépendance}, expect: missing}
      - {given: {}, expect: not_applicable}
      - {given: {unlisted_buildings: une dépendance, assessment.approach: descriptive}, expect: not_applicable}

notices:
  - id: approach.party-neighbour
    kind: warning
    for_each: wall
    when: {party: true}
    decisions: party-wall
    text: L'enveloppe du bâtiment mitoyen n'a pas été évaluée. Si le feu y entre, il peut gagner celui-ci.
    reference: *inventory
  - id: approach.attached-room-parts
    kind: warning
    for_each: attachment
    when: {opens_on_house: true}
    decisions: attached-room
    text: >-
      Une véranda ou un garage ouvert sur la maison fait partie de son enveloppe. Ses portes, ses fenêtres
      et son toit ne sont vérifiés que s'ils figurent parmi les éléments.
    reference: *inventory
  - id: approach.format-1
    kind: warning
    when: {format: 1}
    text: >-
      Ce projet est au format 1, qui ne demandait ni bardage, ni fenêtre de toit, ni vitre de porte, ni
      véranda. S'il y en a et qu'ils ne sont pas décrits, ils sont non examinés.
