# Table 10-1: particular elements against heat.
format: 1
facts:
  - id: judged_by_class
    label: jugé par sa classe de réaction au feu
    holds: {not: {judged_by_flux: {given: true, is: true}, performance_governs: true}}

rules:
  - id: particular.inventory
    title: Élément décrit ou déclaré absent
    authority: guide
    reference: {document: efectis, at: table 8-1}
    for_each: inventory
    when: {main_part: false, ember_trap: false, wrongly_absent: false}
    require: {declared_absent: true}
    requirement: décrire ces éléments ou les déclarer absents
    remedy: Décrire ces éléments ou, s'il n'y en a pas, les déclarer absents.
    otherwise: missing
    examples:
      - {given: {kind: gutter, declared_absent: true}, expect: pass}
      - {given: {kind: gutter}, expect: missing}

  - id: particular.always-there
    title: Élément que toute maison possède
    authority: interpretation
    reference: {document: efectis, at: table 8-1}
    decisions: in-every-house
    for_each: inventory
    when: {main_part: false, wrongly_absent: true}
    require: {declared_absent: false}
    requirement: décrire ces éléments, que toute maison possède
    otherwise: missing
    contradiction: Ces éléments sont déclarés absents, alors que toute maison en a.
    remedy: Les retirer des éléments absents, et les décrire.
    assuming: {kind: eaves, in_every_house: true, in_refuge: false}
    examples:
      - {given: {declared_absent: false}, expect: pass}
      - {given: {declared_absent: true}, expect: missing}
      - {given: {declared_absent: true, in_refuge: true, under_slab: true}, expect: not_applicable}

  - id: particular.all-round
    title: Jonction décrite sur chaque façade
    authority: interpretation
    reference: {document: efectis, at: table 8-1}
    decisions: in-every-house
    for_each: [eaves, wall_base]
    when:
      facades_left_bare: {given: true}
      not: {kind: eaves, in_refuge: true, under_slab: true}
    require: {facades_left_bare: {at_most: 0}}
    requirement: un élément de cette sorte sur chaque façade non mitoyenne
    otherwise: missing
    contradiction: Chaque façade a cette jonction, mais elle n'est décrite que sur certaines.
    remedy: L'étendre à toutes les façades, ou décrire celle des autres.
    assuming: {in_refuge: false}
    examples:
      - {given: {facades_left_bare: 0}, expect: pass}
      - {given: {facades_left_bare: 1}, expect: missing}

  - id: particular.pipe
    title: Canalisation apparente incombustible
    authority: regulation
    reference: &nt {document: nt2015, at: table 10-1}
    for_each: pipe
    when: &by_class {judged_by_class: true}
    require:
      any: [non_combustible: true, {material: thermoset, reaction: {meets: "B-s3,d0"}}]
    requirement: A2-s1,d0 (M0), ou un thermodur armé B-s3,d0
    remedy: Remplacer la partie apparente par une canalisation métallique.
    advice:
      why: Un tuyau qui fond ouvre un passage dans le mur.
      gain: Le tuyau ne fond plus.
      who: Un plombier
      effort: hours
      done: {material: steel, reaction: null}
    examples:
      - {given: {material: copper}, expect: pass}
      - {given: {material: thermoset, reaction: "B-s3,d0"}, expect: pass}
      - {given: {material: pvc, reaction: "B-s1,d0"}, expect: fail}
      - {given: {material: pvc}, expect: missing}

  - id: particular.pipe-seal
    title: Calfeutrement autour d'une canalisation
    authority: regulation
    reference: *nt
    for_each: pipe
    require:
      seal: true
      any:
        - seal.reaction: {meets: A1 (M0)}
        - {seal.reaction: {given: false}, seal.material: {in: $a1_materials}}
    requirement: un calfeutrement A1 (M0) entre la paroi et la canalisation
    remedy: Boucher l'espace libre au mortier ou à la laine minérale.
    advice:
      why: Les braises passent autour du tuyau.
      gain: Les braises ne passent plus par là.
      who: owner
      effort: minutes
      done: {seal: {material: mineral_wool}}
    examples:
      - {given: {seal.material: mineral_wool}, expect: pass}
      - {given: {seal.reaction: M0}, expect: pass}
      - {given: {seal.reaction: "A2-s1,d0"}, expect: fail}
      - {given: {seal: none}, expect: fail}
      - {given: {}, expect: missing}

  - id: particular.gutter-canopy
    title: Gouttière ou auvent peu combustible
    authority: regulation
    reference: *nt
    for_each: [gutter, canopy]
    when: *by_class
    require: {hardly_combustible: true}
    remedy: &classe Choisir un élément métallique ou maçonné, ou un produit classé B-s3,d0 (M1).
    advice:
      do: Remplacer par du métal, de la maçonnerie ou un produit certifié peu combustible.
      why: En brûlant, cela porte le feu au toit ou au mur.
      gain: Cela ne porte plus le feu à la maison.
      who: Un couvreur
      effort: days
      done: {material: steel, reaction: null}
    examples: &b_s3_d0
      - {given: {material: zinc}, expect: pass}
      - {given: {reaction: "B-s3,d0"}, expect: pass}
      - {given: {material: pvc, reaction: M1}, expect: pass}
      - {given: {material: pvc, reaction: M2}, expect: fail}
      - {given: {material: zinc, reaction: "A2-s1,d1"}, expect: fail}
      - {given: {reaction: "C-s1,d0"}, expect: fail}
      - {given: {reaction: B}, expect: missing}
      - {given: {material: pvc}, expect: missing}
      - {given: {reaction: M2, judged_by_flux: true, assessment.approach: simplified}, expect: not_applicable}
      - {given: {reaction: M2, judged_by_flux: true, assessment.approach: descriptive}, expect: fail}

  - id: particular.duct-attachment
    title: Gaine ou élément rapporté peu combustible
    authority: guide
    reference: &guide {document: efectis, at: table 10-1}
    for_each: [duct, attachment]
    when: *by_class
    require: {hardly_combustible: true}
    remedy: *classe
    advice:
      do: Remplacer par du métal, de la maçonnerie ou un produit certifié peu combustible.
      why: En brûlant, cela porte le feu au toit ou au mur.
      gain: Cela ne porte plus le feu à la maison.
      who: Un artisan du bâtiment
      effort: days
      done: {material: steel, reaction: null}
    examples: *b_s3_d0

  - id: particular.climber
    title: Plante grimpante loin des vitrages
    authority: guide
    reference: *guide
    for_each: climber
    require: {distance_to_glazing_m: {at_least: $climber_distance_min_m}}
    remedy: Supprimer la plante, ou la rabattre à {climber_distance_min_m} m au moins de tout vitrage.
    advice:
      why: En brûlant, elle fait éclater la vitre.
      gain: Rien ne brûle plus contre les vitres.
      who: owner
      effort: hours
    examples:
      - {given: {distance_to_glazing_m: 3}, expect: pass}
      - {given: {distance_to_glazing_m: 2.99}, expect: fail}
      - {given: {}, expect: missing}

  - id: particular.junction
    title: Jonction incombustible
    authority: guide
    reference: *guide
    for_each: [eaves, wall_base]
    when: *by_class
    require: {non_combustible: true}
    remedy: Habiller la jonction d'un matériau classé A2-s1,d0 (M0), maçonnerie ou métal par exemple.
    advice:
      do: Faire habiller de maçonnerie ou de métal.
      why: Les braises s'y logent et y couvent.
      gain: Les braises n'y trouvent plus rien à brûler.
      who: Un couvreur ou un maçon
      effort: days
      done: {material: steel, reaction: null}
    examples:
      - {given: {material: concrete}, expect: pass}
      - {given: {reaction: "A2-s1,d0"}, expect: pass}
      - {given: {reaction: "A2-s2,d0"}, expect: fail}
      - {given: {reaction: M1}, expect: fail}
      - {given: {material: wood}, expect: missing}

  - id: particular.genoise
    title: Génoise maçonnée
    authority: guide
    reference: *guide
    for_each: eaves
    when: {genoise: true}
    require: {masonry_filled: true}
    remedy: Boucher la génoise au mortier, au moins côté intérieur, pour isoler la charpente.
    advice:
      why: Les creux des tuiles mènent les braises à la charpente.
      gain: Les braises ne passent plus par là.
      who: Un maçon
      effort: days
    examples:
      - {given: {genoise: true, masonry_filled: true}, expect: pass}
      - {given: {genoise: true, masonry_filled: false}, expect: fail}
      - {given: {genoise: true}, expect: missing}
      - {given: {genoise: false}, expect: not_applicable}
