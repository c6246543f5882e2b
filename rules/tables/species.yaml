# Plants that are never of low risk, by their French name: conifers, bamboo and laurier-tin (Tables 9-3
# and B-3 of the Efectis guide), then those that accounts of the IRSTEA guide on ornamental plants name.
# Names match whole words, whatever their case, accents or plural; long ones, despite a slip too.
never_low:
  pin: [pin, pine, pinus, pinède, pineraie, pinastre]
  cyprès: [cyprès, cypress, cypresse, cupressus, cupressocyparis, cuprocyparis, chamaecyparis, hesperocyparis, leyland, leylandii]
  thuya: [thuya, thuja, thuia, tuya, platycladus, arborvitae]
  bambou: [bambou, bamboo, bambouseraie, bambusa, phyllostachys, fargesia, pseudosasa, sasa, pleioblastus, semiarundinaria]
  laurier-tin: [laurier-tin, laurier-thym, laurier-tym, laurier-thin, lauriertin, viorne-tin, tinus, laurustinus, laurustine]
  genévrier: [genévrier, genièvre, juniperus, juniper, cade, oxycèdre, sabine]
  cèdre: [cèdre, cedrus, cedar, calocèdre, calocedrus, cryptomeria, cryptomère]
  sapin: [sapin, sapinette, abies, fir, douglas, pseudotsuga, tsuga, épicéa, picea, spruce, mélèze, larix, larch]
  if: [if, taxus, yew, podocarpus]
  séquoia: [séquoia, sequoiadendron, metasequoia, taxodium, araucaria]
  eucalyptus: [eucalyptus, gommier, corymbia]
  mimosa: [mimosa, dealbata, retinodes, wattle]
  cotonéaster: [cotonéaster]
  photinia: [photinia]
  plante du maquis: [maquis, garrigue, arbousier, arbutus, bruyère, erica, callune, calluna, heather, ciste, cistus, rockrose,
    genêt, genista, spartier, spartium, cytisus, calicotome, calycotome, broom, ajonc, ulex, gorse, lentisque, lentiscus,
    myrte, myrtus, myrtle, filaire, phillyrea, alaterne, alaternus, kermès, coccifera, romarin, rosmarinus, rosemary]
  résineux: [résineux, conifère, conifer, cupressacée, pinacée]

# A source type that names its species, unless the project gives another.
implied: {pine_plantation: pin, maquis: plante du maquis}

# A `species` made of these words alone names none.
vague: [arbre, arbuste, arbrisseau, autre, bois, bosquet, buisson, divers, diverse, essence, espèce, forêt, haie, inconnu,
  inconnue, mélange, mixte, plante, varié, variée, végétal, végétaux, végétation, à, a, de, d, en, et, je, ne, non, pas, préciser,
  renseigné, sais, n, na, nc, nsp, aucun, aucune, hedge, mixed, none, other, plant, shrub, tree, unknown, various]
