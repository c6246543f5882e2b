# How an owner is asked about the parts of the house; site.yaml explains the entries.
# `element_questions` serves every kind, in its order, and a kind's `web` entry in
# rules/vocabulary/kinds.yaml rewords some of them.
# A fire class is never asked: it is offered to whoever has the document.
element_questions:
  label: {label: Nom, ask: "Comment l'appelez-vous ?", help: "Ce nom figurera dans votre plan d'action : « porte du garage », « baie du salon »…", optional: true, always: true}
  shutter:
    label: Volet
    ask: Y a-t-il un volet ?
    help: Battant ou roulant, côté extérieur.
    covers: material
    options: {wood: "Oui, en bois", pvc: "Oui, en PVC", aluminium: "Oui, en aluminium", steel: "Oui, en fer", other: "Oui, autre", non: "Non"}
  shutter.gap_area_mm2:
    label: Fentes du volet
    ask: Volet fermé, voit-on le jour passer ?
    help: Une seule fente suffit. Les persiennes en ont toujours.
    drawing: gaps
    only_options: true
    options: &gaps {0: "Non, aucun jour", 100: "Oui, il passe"}
  shutter.material: {label: Matériau du volet, ask: "En quoi est le volet ?", help: Un volet roulant est le plus souvent en PVC ou en aluminium., options: {wood: Bois, pvc: PVC, aluminium: Aluminium, steel: Acier ou fer, other: Autre chose}}
  shutter.thickness_mm: {label: Épaisseur du volet, ask: "Quelle est l'épaisseur du volet ?", help: "Mesurez une planche sur sa tranche, là où elle est le plus mince.", after: material}
  shutter.flush:
    label: Volet au ras du mur
    ask: Fermé, le volet est-il au ras du mur ?
    help: En retrait, il laisse un rebord où les braises s'entassent.
    drawing: flush
  material: {label: Matériau, ask: "En quoi est-ce fait ?", help: "S'il y a plusieurs matériaux, prenez celui qui brûle le plus facilement.", options: {concrete: Béton ou parpaing, stone: Pierre, brick: Brique, steel: Acier ou fer, aluminium: Aluminium, wood: Bois, pvc: PVC, plastic: Autre plastique, other: Autre chose}}
  glazed: {label: Vitre, ask: "Cette porte a-t-elle une vitre ?", help: "Même petite, ou au-dessus du battant."}
  separated: {label: Fermé côté maison, ask: "Une porte ou une fenêtre d'extérieur le sépare-t-elle de la maison ?", help: "Répondez oui seulement si vous l'avez décrite avec les autres. Ouvert sur la maison, il en fait partie."}
  gap_area_mm2:
    label: Fentes
    ask: Porte fermée, voit-on le jour passer ?
    help: Regardez de l'intérieur, lumière éteinte.
    only_options: true
    drawing: gaps
    options: *gaps
  thickness_mm: {label: Épaisseur, ask: "Quelle est son épaisseur ?", help: À l'endroit le plus mince., after: material}
  external_insulation: {label: Isolation par l'extérieur, ask: "Y a-t-il un isolant posé côté extérieur ?", help: "Sous l'enduit ou le bardage : le mur sonne alors creux quand on le tapote.", drawing: insulation}
  combustible_layer: {label: Couche qui peut brûler, ask: "Y a-t-il dessus ou dedans une couche qui peut brûler ?", help: "Un bardage en bois ou en PVC, du bitume, du polystyrène, de la fibre de bois. La laine de verre ou de roche ne brûle pas."}
  screen: {label: Couche protectrice, ask: "Quelque chose protège-t-il cette couche du feu, côté extérieur ?", help: "Le mur lui-même compte, si l'isolant est côté intérieur. S'il y a un bardage qui peut brûler, répondez non."}
  screen.material: {label: Matériau de la protection, ask: "En quoi est cette protection ?", help: "Si c'est le mur lui-même, donnez son matériau.", options: {concrete: Béton ou parpaing, brick: Brique, stone: Pierre, plaster: Plâtre, steel: Tôle d'acier, clay_tile: Tuiles, wood: Bois, other: Autre chose}}
  screen.thickness_mm: {label: Épaisseur de la protection, ask: "Quelle est l'épaisseur de cette protection ?", help: Sans l'enduit., after: material, unit: cm, scale: 10, largest: 120}
  mesh_material:
    label: Grillage
    ask: Un grillage les protège-t-il ?
    help: Le plastique fond sous une braise.
    options: {metal: "Oui, en métal", plastic: "Oui, en plastique", intumescent: "Oui, une grille coupe-feu qui gonfle à la chaleur", none: "Non, aucun"}
  mesh_mm: {label: Trous du grillage, ask: "Quelle est la largeur des trous du grillage ?", help: Mesurez un trou à la règle., drawing: mesh, after: mesh_material}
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
  facades: {label: Côtés, ask: "Sur quels côtés de la maison ?", help: "Sur le plan, le nord est en haut."}
  resistance: {label: Résistance au feu, ask: "Quelle résistance au feu indique le document ?", help: "Recopiez le classement : E30, EI 30, CF 1/2 h…", lacking: &certificate "Seul un certificat du fabricant le prouve. S'il n'en existe pas, prévoyez un produit certifié contre le feu."}
  shutter.resistance: {label: Résistance au feu du volet, ask: "Quelle résistance au feu indique le document du volet ?", help: "Recopiez le classement : E30, EI 30, CF 1/2 h…", lacking: *certificate}
  reaction: {label: Réaction au feu, ask: "Quelle réaction au feu indique la fiche du produit ?", help: "Recopiez le classement : A1, B-s3,d0, M1…", lacking: "Ce matériau peut brûler. Cherchez son classement sur la fiche du produit ; sans classement, remplacez-le par du métal ou de la maçonnerie."}
  external_fire: {label: Tenue au feu extérieur, ask: "Quelle tenue au feu extérieur indique la fiche du produit ?", help: "Recopiez le classement : Broof(t3), T30/1…", lacking: Demandez ce classement à l'installateur ou au fabricant.}
  pyrolysis_temperature_c: {label: Température où l'isolant se décompose, ask: "À quelle température l'isolant se décompose-t-il ?", help: Son fabricant l'appelle température de pyrolyse., optional: true}
  screen.back_temperature_c: {label: Température derrière la protection, ask: "Quelle température le rapport d'essai donne-t-il derrière la protection ?", help: Prenez la plus haute., optional: true}

# One layer of a wall or a roof. `first` is the material of the outermost.
layer_questions:
  first:
    label: Matériau vu de dehors
    ask: Décrivons-le couche par couche. Que voit-on de dehors ?
    help: Nous irons de l'extérieur vers l'intérieur. Ces réponses remplacent le matériau déjà donné.
    options: &layers {render: Enduit, wood: Bois, pvc: PVC, composite: Composite, fibre_cement: Fibres-ciment, steel: Tôle d'acier, concrete: Parpaings ou béton, brick: Briques, stone: Pierre, timber_frame: Ossature en bois, wood_panel: Panneau de bois, polystyrene: Polystyrène, polyurethane: Polyuréthane, wood_fibre: Fibre de bois, mineral_wool: Laine de verre ou de roche, plaster: Plâtre, clay_tile: Tuiles, slate: Ardoises, bitumen: Bitume, membrane: Membrane d'étanchéité, gravel: Gravier, other: Autre chose}
  material: {label: Matériau, ask: "Qu'y a-t-il derrière la couche précédente ?", help: Une lame d'air ne compte pas., options: {<<: *layers, rien: Plus rien}}
  thickness_mm: {label: Épaisseur, ask: "Quelle est l'épaisseur de cette couche ?", help: À l'endroit le plus mince., after: material, unit: cm, scale: 10, largest: 120}
  reaction: {label: Réaction au feu, ask: "Quelle réaction au feu indique la fiche du produit ?", help: "Recopiez le classement : A1, B-s3,d0, M1…", after: material}
  resistance: {label: Résistance au feu, ask: "Quelle résistance au feu indique le document ?", help: "Recopiez le classement : E30, EI 30…", after: material, lacking: *certificate}
  external_fire: {label: Tenue au feu extérieur, ask: "Quelle tenue au feu extérieur indique la fiche du produit ?", help: "Recopiez le classement : Broof(t3), T30/1…", after: material}
  pyrolysis_temperature_c: {label: Température de décomposition, ask: "À quelle température cette couche se décompose-t-elle ?", help: Son fabricant l'appelle température de pyrolyse., after: material, optional: true}
  back_temperature_c: {label: Température derrière elle, ask: "Quelle température le rapport d'essai donne-t-il derrière cette couche ?", help: Prenez la plus haute., after: material, optional: true}

sections:
  - step: maison
    title: La maison
    questions:
      building.upper_floors: {label: Étages, ask: "Combien d'étages au-dessus du rez-de-chaussée ?", help: Des combles habités comptent pour un étage., options: {0: "Aucun, de plain-pied", 1: Un étage}}
      building.height_m: {label: Hauteur jusqu'en haut du toit, ask: "Quelle est la hauteur de la maison, jusqu'en haut du toit ?", help: Un étage fait environ 3 m.}
      building.sheltered_room: {label: Pièce à l'abri, ask: "Avez-vous une pièce à l'abri du feu ?", help: "Un couloir ou un cellier dont aucun mur ne donne sur ce qui peut brûler.", drawing: room}
      building.n50: {label: Test d'étanchéité à l'air, ask: "Quel résultat « n50 » donne le test d'étanchéité à l'air ?", help: "Il figure dans le rapport d'infiltrométrie. Ne le confondez pas avec « Q4 ».", lacking: "Ce test dit si la fumée entrerait trop vite. Un diagnostiqueur le réalise sous le nom d'infiltrométrie.", optional: true}
      building.n50_limit: {label: Limite d'étanchéité, ask: "Quelle limite « n50 » l'étude fixe-t-elle ?", help: Seul un organisme compétent la détermine., optional: true}

roof_windows:
  step: maison
  on_roof: true
  title: Les fenêtres de toit
  id: fenêtres-de-toit
  presence: {label: Fenêtres de toit, ask: "Y a-t-il des fenêtres de toit ?", help: Une verrière ou un puits de lumière compte aussi.}
  questions:
    shutter: {ask: "Ces fenêtres ont-elles toutes un volet, côté extérieur ?", help: Un store intérieur ne compte pas.}

# Asked in strategy 2 only, after the kinds of element.
partitions:
  - step: maison
    list: elements
    kind: wall
    interior: true
    title: Les cloisons du local de confinement
    id: cloisons-du-local
    another: Ajouter une cloison différente
    presence: {label: Cloisons du local, ask: Décrivons les cloisons du local de confinement., help: Celles qui le séparent du reste de la maison., options: {oui: Commencer}}
    questions:
      material: {label: Matériau, ask: "En quoi sont ces cloisons ?", help: Une maçonnerie épaisse se passe de certificat., options: {concrete: Parpaings ou béton, brick: Briques, stone: Pierre, plaster: Plâtre, wood: Bois, other: Autre chose}}
      thickness_mm: {label: Épaisseur, ask: "Quelle est leur épaisseur ?", help: Sans l'enduit., after: material, unit: cm, scale: 10, largest: 120}
      resistance: &inner {label: Résistance au feu, ask: "Quelle résistance au feu indique le document ?", help: "Recopiez le classement : EI 30, CF 1/2 h…", lacking: *certificate}
  - step: maison
    list: elements
    kind: door
    interior: true
    title: La porte du local de confinement
    id: porte-du-local
    presence: {label: Porte du local, ask: Décrivons la porte du local de confinement., help: Celle qui donne sur le reste de la maison., options: {oui: Commencer}}
    questions:
      resistance: *inner
  - step: maison
    list: elements
    kind: roof
    interior: true
    title: Le plafond du local de confinement
    id: plafond-du-local
    presence: {label: Plafond du local, ask: Décrivons le plafond du local de confinement., help: Il le sépare des combles ou de l'étage., options: {oui: Commencer}}
    questions:
      material: {label: Matériau, ask: "En quoi est ce plafond ?", help: Une dalle épaisse se passe de certificat., options: {concrete: Dalle de béton, plaster: Plâtre, wood: Bois, other: Autre chose}}
      thickness_mm: {label: Épaisseur, ask: "Quelle est son épaisseur ?", help: Sans l'enduit., after: material, unit: cm, scale: 10, largest: 120}
      resistance: *inner
