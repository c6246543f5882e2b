# What a plan of action says, and in which order. docs/interface.md describes the plan.

# The most dangerous first. A name is a task, a rule, or a step for its other rules; `in_flames`
# is any task on a source whose flames reach the building.
order:
  first:
    - room
    - remodel
    - zoning
    - operation.gas-tank
    - operation.gas-tank-heat
    - operation
    - in_flames
    - defendability.clearing-contact
    - defendability.clearing-building-gap
    - particular.climber
    - defendability.clearing-depth
    - defendability.clearing-plan-depth
    - embers.vent-mesh
    - embers.mineral-strip
    - embers.deck-gap
    - embers.pool-deck
  next:
    - shutters
    - roof_shutter
    - seal_door
    - wood_door
    - fire_door
    - envelope
    - exposure
    - particular
    - embers
    - defendability
  later:
    - relocate
    - metal_casing
    - embers.equipment-cage
    - embers.flush-shutter
    - defendability.water
    - toxicity
    - approach

# An owner's goals, by rule, by step, or `clearing` for its rules. The rest is under `shelter`.
goals:
  clearing: [clearing]
  embers: [particular, embers]
  garden: [operation, approach.mineral-strip]
  shelter: [defendability.clearing-proof]

# What a map's hedges and woods are taken for while nobody has named their species.
worst_case_types: [cypress_hedge, pine_plantation]

cautions:
  - &sparks Pas d'outil à moteur par temps chaud, sec ou venteux.
  - &cuttings Portez les coupes en déchetterie, sans les brûler.
  - &felling Demandez d'abord à la mairie si c'est permis. N'abattez jamais vous-même.
  - &asbestos Un fibrociment d'avant 1997 peut contenir de l'amiante. Ne le percez pas et ne le cassez pas.
  - &way_out Ils ne protègent que fermés, et doivent s'ouvrir de l'intérieur, même sans électricité.
  - &airing Ne bouchez aucune aération, surtout près d'un appareil à gaz ou à bois, qui vous asphyxierait.
  - &clearing Chez un voisin, demandez d'abord son accord par écrit. Pas d'outil à moteur par temps chaud, sec ou venteux.
  - &pruning Laissez à un élagueur ce qui est haut, ou près d'une ligne électrique.

# What can be done to each sort of source.
sources:
  grass: {trim: mow, clear: uproot_part, remove: uproot}
  small_shrub: {trim: trim, move: transplant, remove: uproot}
  shrub: {trim: trim, remove: uproot}
  hedge: {trim: trim, clear: uproot_part, remove: uproot_hedge}
  tree: {remove: fell}
  belt: {undergrowth: clear_undergrowth, clear: fell_belt}
  fence: {remove: replace_fence}
  shed: {move: move_shed, remove: dismantle}
  vehicle: {move: park, remove: stop_parking}
  stock: {move: move_stock, remove: remove_stock}

# The actions that lower the heat, which no single rule owns. The plan with the least total
# `weight` is sought: these are preferences, not regulatory figures.
tasks:
  room:
    kind: remodel
    weight: 1
    do: "Choisir pour s'abriter une pièce {place}."
    why: Il ferait trop chaud dans une pièce qui donne sur le feu.
    caution: Elle doit avoir une sortie, et ne pas être une cave. Si aucune pièce ne convient, cette solution ne vaut pas.
    who: owner
    effort: minutes
  remodel:
    kind: remodel
    weight: 1
    do: "Sans travaux : dans le dossier, compter {what} {model}."
    why: La méthode laisse le choix entre deux calculs, et celui-ci est moins sévère ici.
    caution: Sur le terrain, le danger reste le même.
    who: owner
    effort: minutes

  mow:
    kind: trim
    weight: 2
    do: "Faucher {what} à {height} de haut, au lieu de {height_now}."
    caution: *sparks
    who: owner
    effort: hours
  trim: &trim
    kind: trim
    weight: 5
    do: "Tailler {what} à {height} de haut, au lieu de {height_now}."
    caution: À refaire chaque année avant l'été.
    who: owner
    effort: hours
  trim_tall: {<<: *trim, who: Un élagueur}

  transplant: &move
    kind: move
    weight: 6
    do: "Déplacer {what} de {length} {direction}, à {distance}."
    who: owner
    effort: hours
  redraw: {<<: *move, effort: minutes}
  park: {<<: *move, effort: minutes, caution: Laissez le passage libre pour les pompiers.}
  move_shed: {<<: *move, who: Un artisan du bâtiment, effort: days}
  move_stock: {<<: *move, who: Un professionnel du stockage, effort: days}

  uproot_part:
    kind: clear
    weight: 7
    do: "Arracher la partie de {what} située à moins de {depth}, soit {extent}."
    caution: *cuttings
    who: Un paysagiste
    effort: days
  clear_undergrowth:
    kind: trim
    weight: 7
    do: "Débroussailler tout le sous-bois de {what}, en gardant les arbres."
    caution: À refaire avant chaque été. Pas d'outil à moteur par temps chaud, sec ou venteux.
    who: Un paysagiste
    effort: days
  fell_belt:
    kind: clear
    weight: 150
    do: "Faire abattre, sur votre terrain, la partie de {what} située à moins de {depth}, soit {extent}."
    caution: C'est un abattage, que la loi n'impose pas. Demandez d'abord à la mairie s'il est permis.
    who: Une entreprise forestière
    effort: weeks

  uproot: &remove
    kind: remove
    weight: 12
    do: "Arracher {what}."
    caution: *cuttings
    who: owner
    effort: hours
  uproot_hedge:
    <<: *remove
    caution: Une haie mitoyenne ne s'arrache qu'avec l'accord du voisin.
    who: Un paysagiste
    effort: days
  unplant: {<<: *remove, do: "Renoncer à planter {what}.", caution: "", effort: minutes}
  fell: {<<: *remove, do: "Faire abattre {what}.", caution: *felling, who: Un élagueur, effort: days}
  replace_fence:
    <<: *remove
    do: "Remplacer {what} par un grillage nu ou un mur."
    caution: Une clôture mitoyenne ne se change qu'avec l'accord du voisin. Une piscine doit rester clôturée.
    who: Un paysagiste
    effort: days
  stop_parking:
    <<: *remove
    do: "Ne plus rien garer à l'emplacement {what}."
    caution: Laissez le passage libre pour les pompiers.
    effort: minutes
  dismantle: {<<: *remove, weight: 16, do: "Démonter {what}.", caution: *asbestos, effort: days}
  remove_stock: {<<: *remove, weight: 16, do: "Faire évacuer {what}.", caution: "", who: Un professionnel du stockage, effort: days}

  relocate:
    kind: relocate
    weight: 3
    do: "Faire déplacer {what} contre {place}."
    who: L'installateur de l'appareil
    effort: hours
  metal_casing:
    kind: replace
    weight: 4
    do: "Faire remplacer {what} par un modèle à carrosserie métallique."
    who: L'installateur de l'appareil
    effort: days
    done: {material: steel, reaction: null}
  seal_door:
    kind: replace
    weight: 5
    do: "Boucher les jours de {what} par des joints qui ne brûlent pas."
    why: Les flammes passent par les jours de la porte.
    caution: *airing
    who: owner
    effort: hours
  shutters: &shutters
    kind: fit_shutters
    weight: 40
    do: "Équiper {what} de volets pleins en {material} d'au moins {thickness}{classes}, sans fente ni jour, au ras du mur."
    caution: *way_out
    who: Un menuisier
    effort: days
  roof_shutter:
    <<: *shutters
    do: "Équiper {what} de volets coupe-feu{classes}, sans fente ni jour."
    who: Un couvreur
    done: {material: steel, resistance: EI30}
  wood_door: &door
    kind: replace
    weight: 40
    do: "Remplacer {what} par une porte en bois massif, partout épaisse de {thickness} au moins, sans jour."
    why: Si cette porte cède, le feu entre.
    who: Un menuisier
    effort: days
    done: {material: wood, reaction: null, resistance: null}
  fire_door:
    <<: *door
    do: "Remplacer {what} par une porte coupe-feu{classes}, sans jour."
    who: Un poseur de portes coupe-feu
    done: {material: steel, reaction: null, resistance: EI30}

# What the plan adds to a rule's own advice, or says in its place, for all its subjects or for one
# kind. `access` and `stored_fuel` stand for the other rules on these, a pack's included.
# With `done`, a rule that asks for a study gives an action too.
rules:
  access: {caution: "Sur une voie publique, c'est à la mairie d'agir."}
  stored_fuel:
    caution: &gas Le gaz ne va jamais dans un local fermé, et une cuve ne se déplace que par un professionnel.
  defendability.gate: {caution: ""}
  defendability.clearing-depth: {caution: *clearing}
  defendability.clearing-plan-depth: {caution: *clearing}
  defendability.clearing-road: {caution: *clearing}
  defendability.clearing-whole-plot: {caution: *sparks}
  defendability.clearing-building-gap: {caution: *pruning}
  defendability.clearing-pruning-height: {caution: *pruning}
  envelope.opening: {caution: "Un volet doit s'ouvrir de l'intérieur, même sans électricité."}
  envelope.roof:
    caution: &tiles Faites vérifier que la charpente porte ce poids. Un fibrociment d'avant 1997 peut contenir de l'amiante.
  particular.pipe: {caution: "Un tuyau de gaz ne se confie qu'à un professionnel du gaz."}
  particular.pipe-seal: {caution: *airing}
  particular.gutter-canopy:
    kinds:
      gutter: {do: "Faire poser à la place du zinc, de l'aluminium ou de l'acier."}
  particular.duct-attachment: {caution: *asbestos}
  particular.climber: {caution: *pruning}
  particular.junction:
    kinds:
      eaves:
        do: Faire habiller de métal ou de maçonnerie.
        caution: Le toit doit rester aéré, par des grilles métalliques fines.
        who: Un couvreur
      wall_base: {who: Un maçon}
  embers.vent-mesh:
    caution: L'air doit passer comme avant. Ne grillagez pas la sortie de fumée d'une chaudière ou d'un poêle.
  embers.combustible-roof:
    do: Faire refaire la couverture en tuiles, sauf si un certificat prouve sa tenue aux braises.
    caution: *tiles
    who: Un couvreur
    effort: weeks
    done: {material: clay_tile, reaction: null, external_fire: null}
  embers.solar-panel:
    do: Faire poser à la place des panneaux certifiés contre un feu extérieur.
    caution: N'y touchez pas vous-même, car ils restent sous tension tant qu'il fait jour.
    who: Un installateur de panneaux
    effort: days
    done: {external_fire: Broof(t3)}
  embers.deck-gap: &raised {caution: "Sur une terrasse surélevée, ne laissez aucun vide où tomber."}
  embers.pool-deck: *raised
  embers.chimney-damper:
    caution: Ne le fermez que feu éteint et cendres froides, et jamais sur le conduit d'un appareil à gaz, à fioul ou à granulés.
  embers.equipment-cage:
    caution: Demandez à l'installateur l'espace à laisser pour l'air. Une vanne de gaz doit rester accessible.
  toxicity.house: {caution: *airing}
  toxicity.shelter: {caution: *airing}
  toxicity.refuge: {caution: *airing}
  operation.gas-tank: &bury
    do: Demander à votre fournisseur de gaz d'enterrer la citerne.
    caution: Ne la déplacez pas, ne la couvrez pas et ne l'enfermez pas vous-même. S'il l'éloigne plutôt, refaites l'évaluation.
    done: {buried: true}
  operation.gas-tank-heat: *bury
  operation.movable-fuel:
    caution: *gas
    kinds:
      firewood: &solid {caution: "Ni contre une haie, ni sous un arbre, ni contre la maison du voisin."}
      bin: *solid
      garden_furniture: *solid
      vehicle:
        do: Le garer à plus de {fuel_distance_m} m de la maison, prêt à partir.
        caution: Pas sur l'herbe sèche. Laissez le passage libre pour les pompiers.
      gas:
        do: Les ranger debout, dehors, à plus de {fuel_distance_m} m de la maison, sur un sol nu.
        why: Chauffée, une bouteille de gaz peut exploser.
        caution: Jamais dans un local fermé ni dans une cave. Une bouteille raccordée se déplace par un professionnel du gaz.

# What to do every year. `with` names the kind of element that it needs, or `clearing`.
upkeep:
  - with: clearing
    text: >-
      Avant l'été, refaire le débroussaillement : couper l'herbe sèche et les broussailles, enlever le
      bois mort, élaguer les branches basses, espacer les arbres et les écarter de la maison, puis
      évacuer les coupes. Ce n'est pas tout abattre ; l'arrêté du préfet donne les distances.
  - with: gutter
    text: Avant l'été, vider les gouttières des feuilles et des aiguilles, où les braises prennent.
  - with: roof
    text: Faire enlever les feuilles et les aiguilles du toit, et remplacer les tuiles cassées. N'y montez pas vous-même.
  - with: wall_base
    text: Balayer les feuilles au pied des murs et dans les recoins, et n'y rien entreposer.
  - with: deck
    text: Enlever les feuilles sur la terrasse, entre ses lames et dessous.
  - with: vent
    text: Brosser les grilles d'aération, pour que l'air passe toujours.
  - with: window
    text: Vérifier que chaque fenêtre et chaque volet ferme bien, même sans électricité.
