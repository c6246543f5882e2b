# Plants that are never of low risk (Tables 9-3 and B-3 of the Efectis guide), by their French name.
# Names match whole words, whatever their case, accents or plural; long ones, despite a slip too.
never_low:
  pin: [pin, pine, pinus, pinède, pineraie, pinastre]
  cyprès: [cyprès, cypress, cypresse, cupressus, cupressocyparis, cuprocyparis, chamaecyparis, hesperocyparis, leyland, leylandii]
  thuya: [thuya, thuja, thuia, tuya, platycladus, arborvitae]
  bambou: [bambou, bamboo, bambouseraie, bambusa, phyllostachys, fargesia, pseudosasa, sasa, pleioblastus, semiarundinaria]
  laurier-tin: [laurier-tin, laurier-thym, laurier-tym, laurier-thin, lauriertin, viorne-tin, tinus, laurustinus, laurustine]
  # These may be any of the first three.
  résineux: [résineux, conifère, conifer, cupressacée, pinacée]

# A source type that names its species, unless the project gives another.
implied: {pine_plantation: pin}

# A `species` made of these words alone names none.
vague: [arbre, arbuste, arbrisseau, autre, bois, bosquet, buisson, divers, diverse, essence, espèce, forêt, haie, inconnu,
  inconnue, mélange, mixte, plante, varié, variée, végétal, végétaux, végétation, à, a, de, d, en, et, je, ne, non, pas, préciser,
  renseigné, sais, n, na, nc, nsp, aucun, aucune, hedge, mixed, none, other, plant, shrub, tree, unknown, various]
