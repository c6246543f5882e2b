# The kinds of element, and what each is like. checker/model/kinds.py explains the entries.
values:
  kind:
    wall:
      label: mur
      aliases: [murs, paroi]
      since_format: 1
      part: main
      extended: true
      always_present: true
      on_every_facade: true
      layered: true
      may_be: [party, interior]
      starter: {id: murs, keys: [facades, material, thickness_mm, combustible_layer, external_insulation, layers]}
      web:
        step: maison
        title: Les murs
        id: murs
        another: Ajouter un mur différent
        presence: {label: Murs, ask: "Décrivons les murs.", help: Chaque façade a le sien., options: {oui: Commencer}}
        questions:
          material: {ask: "En quoi sont les murs ?", help: "Sous l'enduit. Regardez dans le garage ou les combles.", options: {concrete: Parpaings ou béton, brick: Briques, stone: Pierre, timber_frame: Ossature en bois, wood: Bois massif, steel: Tôle, other: Autre chose}}
          thickness_mm: {ask: "Quelle est l'épaisseur des murs ?", help: Sans l'enduit ni l'isolant., unit: cm, scale: 10, largest: 120}
          party: {label: Mur mitoyen, ask: "Ce mur est-il mitoyen ?", help: "Oui seulement si la maison voisine le couvre en entier. Ajoutez-le alors à part, et retirez son côté des autres murs.", optional: true, always: true}

    window:
      label: fenêtre
      aliases: [fenêtres, baie, baie vitrée, porte-fenêtre]
      since_format: 1
      part: main
      opening: true
      starter: {id: fenetres, keys: [facades, resistance, shutter.material, shutter.thickness_mm, shutter.gap_area_mm2, shutter.flush, shutter.resistance]}
      web:
        step: maison
        title: Les fenêtres
        id: fenêtres
        another: Ajouter des fenêtres différentes
        presence: {label: Fenêtres, ask: "La maison a-t-elle des fenêtres ?", help: "Les baies, les portes-fenêtres et les fenêtres de toit en sont. Si elles diffèrent, vous pourrez en décrire plusieurs sortes."}
        questions:
          shutter: {ask: "Vos fenêtres ont-elles toutes un volet ?", help: "Prenez la moins protégée. Vous pourrez décrire les autres à part."}
          facades: {ask: "Où sont ces fenêtres ?", help: "Les numéros sont ceux de votre plan. S'il y a des fenêtres de toit, cochez aussi « Toit », ou ajoutez-les à part."}

    door:
      label: porte
      aliases: [portes]
      since_format: 1
      part: main
      opening: true
      in_every_house: true
      may_be: [interior]
      starter: {id: entree, keys: [facades, material, glazed, thickness_mm, gap_area_mm2, resistance, shutter]}
      web:
        step: maison
        title: Les portes
        id: portes
        another: "Ajouter une porte différente : garage, cuisine…"
        presence: {label: Portes, ask: "Décrivons les portes qui donnent dehors.", help: La porte du garage compte aussi., options: {oui: Commencer}}
        questions:
          material: {ask: "En quoi est la porte ?", help: Sans compter sa vitre., options: {wood: Bois, pvc: PVC, aluminium: Aluminium, steel: Acier, glass: Tout en verre, other: Autre chose}}
          thickness_mm: {ask: "Quelle est l'épaisseur de la porte ?"}
          shutter: {ask: "Un volet se ferme-t-il devant cette porte ?"}

    roof:
      label: toiture
      aliases: [toit]
      since_format: 1
      part: main
      on_roof: true
      extended: true
      always_present: true
      layered: true
      may_be: [interior]
      starter: {id: toit, keys: [material, external_fire, combustible_layer, layers]}
      web:
        step: maison
        title: Le toit
        id: toit
        another: Ajouter un toit différent
        presence: {label: Toit, ask: "Décrivons le toit.", help: Il reçoit la chaleur et les braises., options: {oui: Commencer}}
        questions:
          material: {ask: "De quoi le toit est-il couvert ?", help: Ce que l'on voit d'en haut., options: {clay_tile: Tuiles en terre cuite, concrete_tile: Tuiles en béton, slate: Ardoises, stone: Lauzes, concrete: Dalle de béton, steel: Tôle d'acier, zinc: Zinc, bitumen: Bitume ou shingle, wood: Bois, thatch: Chaume, other: Autre chose}}

    solar_panel:
      label: panneau solaire
      aliases: [panneaux solaires, photovoltaïque]
      since_format: 1
      part: main
      on_roof: true
      web:
        step: maison
        title: Les panneaux solaires
        id: panneaux
        presence: {label: Panneaux solaires, ask: "Y a-t-il des panneaux solaires sur le toit ?", help: Pour l'électricité ou pour l'eau chaude.}

    vent:
      label: aération
      aliases: [ventilation]
      help: "Grille de ventilation, sortie de VMC, chatière de toit, soupirail."
      since_format: 1
      part: embers
      starter: {id: aerations, keys: [mesh_material, mesh_mm]}
      web:
        step: braises
        title: Les aérations
        id: aérations
        another: Ajouter des aérations différentes
        presence:
          label: Aérations
          ask: Un grillage protège-t-il vos aérations ?
          help: "Sortie de VMC, grille de cuisine, soupirail, aération du toit. Prenez la moins protégée."
          covers: mesh_material
          options: {metal: "Oui, en métal", plastic: "Oui, en plastique", intumescent: "Oui, une grille coupe-feu", none: "Non, pas de grillage", non: Il n'y a aucune aération}

    chimney:
      label: cheminée
      help: Conduit d'une cheminée ou d'un poêle.
      since_format: 1
      part: embers
      on_roof: true
      starter: {id: cheminee, keys: [damper]}
      web:
        step: braises
        title: La cheminée
        id: cheminée
        another: Ajouter un autre conduit
        presence: {label: Cheminée, ask: "Y a-t-il une cheminée ou un poêle ?", help: Même si vous ne vous en servez plus.}

    pipe:
      label: canalisation apparente
      aliases: [canalisation, conduite]
      help: Tuyau visible dehors qui traverse un mur.
      since_format: 1
      part: particular
      web:
        step: braises
        title: Les tuyaux
        id: tuyaux
        another: Ajouter un tuyau différent
        presence: {label: Tuyaux, ask: "Voit-on dehors un tuyau qui traverse un mur ?", help: "Eau, gaz, évacuation, robinet de jardin."}
        questions:
          material: {ask: "En quoi est ce tuyau ?", options: {copper: Cuivre, steel: Acier ou fonte, pvc: PVC, plastic: Autre plastique, other: Autre chose}}

    duct:
      label: gaine technique
      aliases: [gaine]
      help: Gaine de climatisation ou de câbles qui entre dans le bâtiment.
      since_format: 1
      part: particular
      web:
        step: braises
        title: Les gaines
        id: gaines
        presence: {label: Gaines, ask: "Une gaine ou une goulotte entre-t-elle dans la maison ?", help: Celle d'une climatisation ou de câbles électriques.}

    gutter:
      label: gouttière
      aliases: [gouttières]
      help: Gouttières et descentes d'eau.
      since_format: 1
      part: particular
      starter: {id: gouttieres, keys: [material, reaction]}
      web:
        step: braises
        title: Les gouttières
        id: gouttières
        presence:
          label: Gouttières
          ask: En quoi sont les gouttières ?
          help: Les descentes d'eau comptent aussi.
          covers: material
          options: {zinc: Zinc, aluminium: Aluminium, copper: Cuivre, steel: Acier, clay_tile: Terre cuite, pvc: PVC, other: Autre chose, non: Il n'y en a pas}
        questions:
          material: {ask: "En quoi sont les gouttières ?", options: {zinc: Zinc, aluminium: Aluminium, copper: Cuivre, steel: Acier, clay_tile: Terre cuite, pvc: PVC, other: Autre chose}}

    canopy:
      label: auvent
      help: "Auvent, marquise ou autre élément en surplomb."
      since_format: 1
      part: particular
      web:
        step: braises
        title: L'auvent
        id: auvent
        another: Ajouter un autre auvent
        presence: {label: Auvent, ask: "Y a-t-il un auvent, une marquise ou un store ?", help: Tout ce qui avance au-dessus d'une porte ou d'une terrasse.}

    attachment:
      label: élément rapporté
      aliases: [balcon, véranda]
      help: "Balcon, pergola, véranda ou garage accolés au bâtiment."
      since_format: 1
      part: particular
      web:
        step: braises
        title: Le balcon, la pergola ou la véranda
        id: balcon
        another: En ajouter un autre
        presence: {label: "Balcon, pergola, véranda", ask: "Un balcon, une pergola, une véranda ou un garage tient-il à la maison ?", help: "S'il brûle, il porte le feu au mur."}
        questions:
          glazed: {ask: "Est-ce vitré, comme une véranda ?", help: Le verre et le plastique transparent comptent.}

    climber:
      label: plante grimpante
      aliases: [grimpant]
      help: "Lierre, glycine ou vigne sur un mur."
      since_format: 1
      part: particular
      web:
        step: jardin
        title: Les plantes grimpantes
        id: plante-grimpante
        presence: {label: Plante grimpante, ask: "Une plante grimpe-t-elle sur un mur ?", help: "Lierre, glycine, vigne, jasmin…"}

    eaves:
      label: débord de toiture
      aliases: [débord, avant-toit]
      help: "La jonction entre le toit et le mur, même sans saillie : génoise, rive, acrotère."
      since_format: 1
      part: particular
      in_every_house: true
      on_every_facade: true
      starter: {id: debord, keys: [material, reaction, genoise, masonry_filled]}
      web:
        step: braises
        title: Le bord du toit
        id: bord-du-toit
        presence: {label: Bord du toit, ask: "Décrivons le bord du toit.", help: "Là où le toit rejoint les murs, qu'il dépasse ou non.", drawing: eaves, options: {oui: Commencer}}
        questions:
          material: {ask: "Vu d'en dessous, en quoi est le bord du toit ?", drawing: eaves, options: {clay_tile: Tuiles, concrete: Béton, stone: Pierre, aluminium: Aluminium, zinc: Zinc, wood: Bois, pvc: PVC, other: Autre chose}}

    wall_base:
      label: pied de façade
      aliases: [pied de mur]
      help: "La jonction entre le mur et le sol, seuils de porte compris."
      since_format: 1
      part: particular
      in_every_house: true
      on_every_facade: true
      starter: {id: pied, keys: [material, mineral_strip_m]}
      web:
        step: braises
        title: Le pied des murs
        id: pied-des-murs
        presence: {label: Pied des murs, ask: "Décrivons le pied des murs.", help: "Là où la maison touche le sol, pilotis compris.", options: {oui: Commencer}}
        questions:
          material: {ask: "En quoi sont le bas des murs et les seuils de porte ?"}

    deck:
      label: terrasse
      aliases: [plage de piscine]
      help: "Terrasse ou plage de piscine rapportée au sol, en bois ou en composite par exemple."
      since_format: 1
      part: embers
      web:
        step: jardin
        title: La terrasse
        id: terrasse
        another: Ajouter une autre terrasse
        presence: {label: Terrasse en bois, ask: "Y a-t-il une terrasse en bois ou en composite ?", help: "Autour d'une piscine aussi. Une terrasse carrelée ou en pierre ne compte pas."}
        questions:
          mineral_strip_m: {ask: "Quelle largeur de gravier ou de dalles la sépare de la maison ?", options: {0: Elle touche la maison}}

    recess:
      label: recoin
      help: Angle ou rebord où des braises peuvent s'accumuler.
      since_format: 1
      part: embers
      web:
        step: braises
        title: Les recoins
        id: recoin
        another: Ajouter un autre recoin
        presence: {label: Recoins, ask: "Y a-t-il un recoin où les feuilles mortes s'entassent ?", help: Le vent y déposera aussi les braises., drawing: recess}
        questions:
          screen: {ask: "Ce recoin est-il couvert d'un matériau qui ne brûle pas ?", help: "Du béton, de la pierre, des tuiles ou une tôle."}

    equipment:
      label: équipement extérieur
      aliases: [équipement, pompe à chaleur]
      help: Pompe à chaleur ou climatiseur posé dehors.
      since_format: 1
      part: embers
      web:
        step: braises
        title: La pompe à chaleur
        id: pompe-à-chaleur
        another: Ajouter un autre appareil
        presence: {label: Pompe à chaleur, ask: "Y a-t-il dehors une pompe à chaleur ou un climatiseur ?", help: "Le bloc à ventilateur, contre le mur ou tout près."}
        questions:
          material: {ask: "En quoi est son boîtier ?", help: "S'il a des parties en plastique, choisissez plastique.", options: {plastic: Plastique, steel: Tout en métal}}
          mesh_material: {ask: "L'appareil est-il enfermé dans une cage en grillage ?", options: {metal: "Oui, en métal", plastic: "Oui, en plastique", none: "Non"}}
