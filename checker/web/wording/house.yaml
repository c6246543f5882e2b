# How an owner is asked about the parts of the house; site.yaml explains the entries.
# `element_questions` serves every kind, in its order, and a section rewords some of them.
# A fire class is never asked: it is offered to whoever has the document.
element_questions:
  shutter: {label: Volet, ask: "Y a-t-il un volet ?", help: "Battant ou roulant, côté extérieur."}
  shutter.gap_area_mm2:
    label: Fentes du volet
    ask: Volet fermé, voit-on le jour passer ?
    help: Les persiennes laissent passer le jour. Pour mesurer, multipliez la longueur des fentes par leur largeur.
    drawing: gaps
    options: &gaps {0: "Non, aucun jour", 100: "Oui, au moins une fente de 1 mm sur 10 cm"}
  shutter.material: {label: Matériau du volet, ask: "En quoi est le volet ?", help: Un volet roulant est le plus souvent en PVC ou en aluminium., options: {wood: Bois, pvc: PVC, aluminium: Aluminium, steel: Acier ou fer, other: Autre chose}}
  shutter.thickness_mm: {label: Épaisseur du volet, ask: "Quelle est l'épaisseur du volet ?", help: "Mesurez une planche sur sa tranche, là où elle est le plus mince.", after: material}
  shutter.flush:
    label: Volet au ras du mur
    ask: Fermé, le volet est-il au ras du mur ?
    help: On dit « au nu extérieur ». En retrait, il laisse un rebord où les braises s'entassent.
    drawing: flush
  material: {label: Matériau, ask: "En quoi est-ce fait ?", help: "S'il y a plusieurs matériaux, prenez celui qui brûle le plus facilement.", options: {concrete: Béton ou parpaing, stone: Pierre, brick: Brique, steel: Acier ou fer, aluminium: Aluminium, wood: Bois, pvc: PVC, plastic: Autre plastique, other: Autre chose}}
  gap_area_mm2:
    label: Fentes
    ask: Porte fermée, voit-on le jour passer ?
    help: Regardez de l'intérieur, lumière éteinte. Pour mesurer, multipliez la longueur des fentes par leur largeur.
    drawing: gaps
    options: *gaps
  thickness_mm: {label: Épaisseur, ask: "Quelle est son épaisseur ?", help: À l'endroit le plus mince., after: material}
  external_insulation: {label: Isolation par l'extérieur, ask: "Y a-t-il un isolant posé côté extérieur ?", help: "Sous l'enduit ou le bardage : le mur sonne alors creux quand on le tapote.", drawing: insulation}
  combustible_layer: {label: Isolant qui peut brûler, ask: "Y a-t-il dedans un isolant qui peut brûler ?", help: "Le polystyrène, la fibre de bois, la ouate et la paille brûlent. La laine de verre ou de roche, non."}
  screen: {label: Couche protectrice, ask: "Une couche qui ne brûle pas le protège-t-elle du feu ?", help: "De la maçonnerie, du plâtre ou une tôle, côté extérieur."}
  screen.material: {label: Matériau de la protection, ask: "En quoi est cette protection ?", help: "Si c'est le mur lui-même, donnez son matériau.", options: {concrete: Béton ou parpaing, brick: Brique, stone: Pierre, plaster: Plâtre, steel: Tôle d'acier, clay_tile: Tuiles, wood: Bois, other: Autre chose}}
  screen.thickness_mm: {label: Épaisseur de la protection, ask: "Quelle est l'épaisseur de cette protection ?", help: Sans l'enduit., after: material, unit: cm, scale: 10, largest: 120}
  mesh_material:
    label: Grillage
    ask: Un grillage les protège-t-il ?
    help: Le plastique fond sous une braise.
    options: {metal: "Oui, en métal", plastic: "Oui, en plastique", intumescent: "Oui, une grille coupe-feu qui gonfle à la chaleur", none: "Non, aucun"}
  mesh_mm: {label: Trous du grillage, ask: "Quelle est la largeur des trous du grillage ?", help: Mesurez un trou à la règle., drawing: mesh}
  damper: {label: Trappe, ask: "Une trappe ferme-t-elle le conduit ?", help: "Ce clapet se manœuvre avec une tirette ou une clé, quand il n'y a pas de feu.", drawing: damper}
  seal: {label: Passage bouché, ask: "Le trou du mur est-il bouché autour du tuyau ?", help: Il ne doit rester aucun espace.}
  seal.material: {label: Bouché avec, ask: "Avec quoi est-il bouché ?", help: La mousse expansive et le silicone sont des plastiques., options: {concrete: Mortier ou ciment, plaster: Plâtre, mineral_wool: Laine de roche, plastic: Mousse ou silicone, other: Autre chose}}
  genoise: {label: Génoise, ask: "Le bord du toit repose-t-il sur une génoise ?", help: "Ce sont des rangs de tuiles rondes, en haut du mur.", drawing: genoise}
  masonry_filled: {label: Génoise bouchée, ask: "Les creux de ces tuiles sont-ils bouchés au mortier ?", help: "Ouverts, ils mènent les braises à la charpente.", drawing: genoise, after: genoise}
  mineral_strip_m:
    label: Bande sans végétation
    ask: Sur quelle largeur le sol est-il en gravier, en dalles ou en béton au pied des murs ?
    help: Prenez l'endroit le plus étroit, sans herbe ni plante.
    drawing: strip
    options: {0: L'herbe ou les plantes touchent le mur}
  pool: {label: Au bord d'une piscine, ask: "Cette terrasse borde-t-elle une piscine ?", help: Une plage de piscine doit être plus loin des murs.}
  distance_to_glazing_m: {label: Distance à une vitre, ask: "À quelle distance passe-t-elle de la vitre la plus proche ?", help: Mesurez depuis la branche la plus proche.}
  slope_deg: {label: Inclinaison, ask: "Quelle est l'inclinaison de cette surface ?", help: "Sur une pente, les braises glissent et tombent.", options: {0: Elle est à plat}}
  facades: {label: Façades, ask: "Sur quels côtés de la maison ?", help: Les numéros sont ceux de votre plan.}
  resistance: {label: Résistance au feu, ask: "Quelle résistance au feu indique le document ?", help: "Recopiez le classement : E30, EI 30, CF 1/2 h…", lacking: &certificate "Seul un certificat du fabricant le prouve. S'il n'en existe pas, prévoyez un produit certifié contre le feu."}
  shutter.resistance: {label: Résistance au feu du volet, ask: "Quelle résistance au feu indique le document du volet ?", help: "Recopiez le classement : E30, EI 30, CF 1/2 h…", lacking: *certificate}
  reaction: {label: Réaction au feu, ask: "Quelle réaction au feu indique la fiche du produit ?", help: "Recopiez le classement : A1, B-s3,d0, M1…", lacking: "Ce matériau peut brûler. Cherchez son classement sur la fiche du produit ; sans classement, remplacez-le par du métal ou de la maçonnerie."}
  external_fire: {label: Tenue au feu extérieur, ask: "Quelle tenue au feu extérieur indique la fiche du produit ?", help: "Recopiez le classement : Broof(t3), T30/1…", lacking: Demandez ce classement à l'installateur ou au fabricant.}
  pyrolysis_temperature_c: {label: Température où l'isolant se décompose, ask: "À quelle température l'isolant se décompose-t-il ?", help: Son fabricant l'appelle température de pyrolyse., optional: true}
  screen.back_temperature_c: {label: Température derrière la protection, ask: "Quelle température le rapport d'essai donne-t-il derrière la protection ?", help: Prenez la plus haute., optional: true}

sections:
  - step: maison
    title: La maison
    questions:
      building.upper_floors: {label: Étages, ask: "Combien d'étages au-dessus du rez-de-chaussée ?", help: Des combles habités comptent pour un étage., options: {0: "Aucun, de plain-pied", 1: Un étage}}
      building.sheltered_room: {label: Pièce à l'abri, ask: "Avez-vous une pièce à l'abri du feu ?", help: "Un couloir ou un cellier dont aucun mur ne donne sur ce qui peut brûler.", drawing: room}
      building.n50: {label: Test d'étanchéité à l'air, ask: "Quel résultat « n50 » donne le test d'étanchéité à l'air ?", help: "Il figure dans le rapport d'infiltrométrie. Ne le confondez pas avec « Q4 ».", lacking: "Ce test dit si la fumée entrerait trop vite. Un diagnostiqueur le réalise sous le nom d'infiltrométrie.", optional: true}
      building.n50_limit: {label: Limite d'étanchéité, ask: "Quelle limite « n50 » l'étude fixe-t-elle ?", help: Seul un organisme compétent la détermine., optional: true}

  - step: maison
    kind: wall
    title: Les murs
    id: murs
    another: Ajouter un mur différent
    presence: {label: Murs, ask: "Décrivons les murs.", help: Chaque façade a le sien., options: {oui: Commencer}}
    questions:
      material: {ask: "En quoi sont les murs ?", help: "Sous l'enduit. Regardez dans le garage ou les combles.", options: {concrete: Parpaings ou béton, brick: Briques, stone: Pierre, timber_frame: Ossature en bois, wood: Bois massif, steel: Tôle, other: Autre chose}}
      thickness_mm: {ask: "Quelle est l'épaisseur des murs ?", help: Sans l'enduit ni l'isolant., unit: cm, scale: 10, largest: 120}

  - step: maison
    kind: window
    title: Les fenêtres
    id: fenêtres
    another: Ajouter des fenêtres différentes
    presence: {label: Fenêtres, ask: "La maison a-t-elle des fenêtres ?", help: "Les baies et les portes-fenêtres en sont. Si elles diffèrent, vous pourrez en décrire plusieurs sortes."}
    questions:
      shutter: {ask: "Ces fenêtres ont-elles toutes un volet ?", help: "S'il en manque un, répondez non, puis ajoutez à part les fenêtres qui en ont."}

  - step: maison
    kind: door
    title: Les portes
    id: portes
    another: Ajouter une porte différente
    presence: {label: Portes, ask: "La maison a-t-elle des portes qui donnent dehors ?", help: La porte du garage compte aussi.}
    questions:
      material: {ask: "En quoi est la porte ?", help: "Si elle a une vitre, même petite, choisissez « vitrée ».", options: {wood: Bois plein, pvc: PVC, aluminium: Aluminium, steel: Acier, glass: Vitrée, other: Autre chose}}
      thickness_mm: {ask: "Quelle est l'épaisseur de la porte ?"}
      shutter: {ask: "Un volet se ferme-t-il devant cette porte ?"}

  - step: maison
    kind: roof
    title: Le toit
    id: toit
    another: Ajouter un toit différent
    presence: {label: Toit, ask: "Décrivons le toit.", help: Il reçoit la chaleur et les braises., options: {oui: Commencer}}
    questions:
      material: {ask: "De quoi le toit est-il couvert ?", help: Ce que l'on voit d'en haut., options: {clay_tile: Tuiles en terre cuite, concrete_tile: Tuiles en béton, slate: Ardoises, stone: Lauzes, concrete: Dalle de béton, steel: Tôle d'acier, zinc: Zinc, bitumen: Bitume ou shingle, wood: Bois, thatch: Chaume, other: Autre chose}}

  - step: maison
    kind: solar_panel
    title: Les panneaux solaires
    id: panneaux
    presence: {label: Panneaux solaires, ask: "Y a-t-il des panneaux solaires sur le toit ?", help: Pour l'électricité ou pour l'eau chaude.}

  - step: braises
    kind: vent
    title: Les aérations
    id: aérations
    another: Ajouter des aérations différentes
    presence: {label: Aérations, ask: "Y a-t-il des grilles d'aération ?", help: "Sortie de VMC, grille de cuisine, soupirail, aération du toit. Décrivez la moins protégée."}

  - step: braises
    kind: chimney
    title: La cheminée
    id: cheminée
    another: Ajouter un autre conduit
    presence: {label: Cheminée, ask: "Y a-t-il une cheminée ou un poêle ?", help: Même si vous ne vous en servez plus.}

  - step: braises
    kind: eaves
    title: Le bord du toit
    id: bord-du-toit
    presence: {label: Bord du toit, ask: "Le toit dépasse-t-il des murs ?", help: "Même de quelques centimètres, par des tuiles ou une charpente.", drawing: eaves}
    questions:
      material: {ask: "Vu d'en dessous, en quoi est le bord du toit ?", drawing: eaves, options: {clay_tile: Tuiles, concrete: Béton, stone: Pierre, aluminium: Aluminium, zinc: Zinc, wood: Bois, pvc: PVC, other: Autre chose}}

  - step: braises
    kind: gutter
    title: Les gouttières
    id: gouttières
    presence: {label: Gouttières, ask: "Y a-t-il des gouttières ?", help: Les descentes d'eau comptent aussi.}
    questions:
      material: {ask: "En quoi sont les gouttières ?", options: {zinc: Zinc, aluminium: Aluminium, copper: Cuivre, steel: Acier, clay_tile: Terre cuite, pvc: PVC, other: Autre chose}}

  - step: braises
    kind: wall_base
    title: Le pied des murs
    id: pied-des-murs
    presence: {label: Pied des murs, ask: "Les murs descendent-ils jusqu'au sol ?", help: "C'est presque toujours le cas, sauf sur pilotis."}
    questions:
      material: {ask: "En quoi sont le bas des murs et les seuils de porte ?"}

  - step: braises
    kind: pipe
    title: Les tuyaux
    id: tuyaux
    another: Ajouter un tuyau différent
    presence: {label: Tuyaux, ask: "Voit-on dehors un tuyau qui traverse un mur ?", help: "Eau, gaz, évacuation, robinet de jardin."}
    questions:
      material: {ask: "En quoi est ce tuyau ?", options: {copper: Cuivre, steel: Acier ou fonte, pvc: PVC, plastic: Autre plastique, other: Autre chose}}

  - step: braises
    kind: duct
    title: Les gaines
    id: gaines
    presence: {label: Gaines, ask: "Une gaine ou une goulotte entre-t-elle dans la maison ?", help: Celle d'une climatisation ou de câbles électriques.}

  - step: braises
    kind: equipment
    title: La pompe à chaleur
    id: pompe-à-chaleur
    another: Ajouter un autre appareil
    presence: {label: Pompe à chaleur, ask: "Y a-t-il dehors une pompe à chaleur ou un climatiseur ?", help: "Le bloc à ventilateur, contre le mur ou tout près."}
    questions:
      material: {ask: "En quoi est son boîtier ?", help: "S'il a des parties en plastique, choisissez plastique.", options: {plastic: Plastique, steel: Tout en métal}}
      mesh_material: {ask: "L'appareil est-il enfermé dans une cage en grillage ?", options: {metal: "Oui, en métal", plastic: "Oui, en plastique", none: "Non"}}

  - step: braises
    kind: canopy
    title: L'auvent
    id: auvent
    another: Ajouter un autre auvent
    presence: {label: Auvent, ask: "Y a-t-il un auvent, une marquise ou un store ?", help: Tout ce qui avance au-dessus d'une porte ou d'une terrasse.}

  - step: braises
    kind: attachment
    title: Le balcon, la pergola ou la véranda
    id: balcon
    another: En ajouter un autre
    presence: {label: "Balcon, pergola, véranda", ask: "Un balcon, une pergola ou une véranda tient-il à la maison ?", help: "S'il brûle, il porte le feu au mur."}

  - step: braises
    kind: recess
    title: Les recoins
    id: recoin
    another: Ajouter un autre recoin
    presence: {label: Recoins, ask: "Y a-t-il un recoin où les feuilles mortes s'entassent ?", help: Le vent y déposera aussi les braises., drawing: recess}
    questions:
      screen: {ask: "Ce recoin est-il couvert d'un matériau qui ne brûle pas ?", help: "Du béton, de la pierre, des tuiles ou une tôle."}

  - step: jardin
    kind: climber
    title: Les plantes grimpantes
    id: plante-grimpante
    presence: {label: Plante grimpante, ask: "Une plante grimpe-t-elle sur un mur ?", help: "Lierre, glycine, vigne, jasmin…"}

  - step: jardin
    kind: deck
    title: La terrasse
    id: terrasse
    another: Ajouter une autre terrasse
    presence: {label: Terrasse en bois, ask: "Y a-t-il une terrasse en bois ou en composite ?", help: "Autour d'une piscine aussi. Une terrasse carrelée ou en pierre ne compte pas."}
    questions:
      mineral_strip_m: {ask: "Quelle largeur de gravier ou de dalles la sépare de la maison ?", options: {0: Elle touche la maison}}
