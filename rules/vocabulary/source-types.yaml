# The types of source, and what each is like. docs/rules.md explains the entries, and
# rules/tables/source-types.yaml gives the flames.
values:
  source_type:
    garrigue: {label: garrigue haute, nature: plant, when_taller: {above_m: 4, burns_as: pine_oak}}
    maquis:
      label: maquis
      nature: plant
      when_taller: {above_m: 4, burns_as: pine_oak} # a "maquis arboré" (Table 9-3)
    holm_oak:
      label: peuplement de chêne vert
      aliases: [chêne vert, chênes verts]
      nature: plant
      tree_from_m: 0
      with_undergrowth: maquis
    pine_oak:
      label: forêt de pins et de chênes
      aliases: [pin-chêne, peuplement mixte pin-chêne, maquis arboré]
      nature: plant
      tree_from_m: 0
    pine_plantation: {label: pinède plantée, aliases: [pinède], nature: plant, tree_from_m: 0}
    cypress_hedge: {label: haie de cyprès, aliases: [haie], nature: plant, tree_from_m: 0}
    tall_grass: {label: herbes ou vivaces hautes, aliases: [herbes hautes, herbacées, herbe, grass], nature: plant}
    shrub_clump: {label: bosquet arbustif, aliases: [bosquet, arbustes], nature: plant, tree_from_m: 4}
    wood_shed: {label: abri de jardin en bois, aliases: [abri bois, cabanon bois], nature: shed}
    plastic_shed: {label: abri de jardin en plastique, aliases: [abri plastique, cabanon plastique], nature: shed}
    steel_shed: {label: abri de jardin en acier, aliases: [abri acier, cabanon acier], nature: shed}
    car: {label: place de stationnement, aliases: [voiture, automobile, stationnement], nature: vehicle}
    fence:
      label: clôture combustible
      help: "Palissade, brande ou canisse."
      aliases: [clôture, palissade, brande, canisse, canisses, brise-vue]
      nature: fence
      burns_as: cypress_hedge # a stand-in: the guide has no fence
    building:
      label: bâtiment
      aliases: [bâtiment voisin, maison, maison voisine, habitation, grange, hangar, house, barn]
      nature: building
    pool_fire: {label: feu de nappe, nature: stock}
    stored_goods: {label: stockage de solides, aliases: [stockage], nature: stock}
    warehouse: {label: entrepôt, nature: stock}
    other: {label: autre, nature: other}
  source_nature:
    plant: végétal
    shed: abri
    vehicle: véhicule
    fence: clôture
    building: bâtiment
    stock: stock
    other: autre
