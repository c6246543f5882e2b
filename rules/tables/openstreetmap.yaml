# What OpenStreetMap tags stand for, in the words of BD TOPO that `public-data.yaml` then reads.
# `fclass` is the one column in which Geofabrik's Shapefiles keep the main tag's value.

vegetation:
  natural:
    wood: Bois
    scrub: Lande ligneuse
    heath: Lande ligneuse
    shrubbery: Lande ligneuse
    grassland: Lande herbacée
    tree: Arbre isolé
    tree_group: Bois
    tree_row: Alignement d'arbres
    hedge: Haie
  landuse: {forest: Bois, orchard: Verger, plant_nursery: Verger, vineyard: Vigne, meadow: Prairie}
  landcover: {trees: Bois, scrub: Lande ligneuse}
  barrier: {hedge: Haie, hedge_bank: Haie}
  fclass:
    forest: Bois
    scrub: Lande ligneuse
    heath: Lande ligneuse
    orchard: Verger
    vineyard: Vigne
    meadow: Prairie
    tree: Arbre isolé
woods_by_leaf_type:
  needleleaved: Forêt fermée de conifères
  broadleaved: Forêt fermée de feuillus
  mixed: Forêt fermée mixte
# Drawn as a closed way, these run round the ground inside and do not cover it.
rows: [Haie, Alignement d'arbres]

# Values of `emergency`.
water: [fire_hydrant, water_tank, fire_water_pond, suction_point]

# Values of `building`.
single_dwellings: [house, detached, semidetached_house, bungalow]
uses:
  house: Résidentiel
  detached: Résidentiel
  semidetached_house: Résidentiel
  bungalow: Résidentiel
  apartments: Résidentiel
  residential: Résidentiel
  barn: Agricole
  cowshed: Agricole
  stable: Agricole
  farm_auxiliary: Agricole
  industrial: Industriel
  warehouse: Industriel
  commercial: Commercial et services
  retail: Commercial et services
  church: Religieux
  chapel: Religieux
  sports_hall: Sportif
  garage: Annexe
  garages: Annexe
  carport: Annexe
  shed: Annexe
light: [roof, carport, shed, hut, cabin, static_caravan, greenhouse]
states: {construction: En construction, proposed: En projet, ruins: En ruine, collapsed: En ruine}

# `building:material` and `roof:material`. A material that is not listed is an "other".
walls: {stone: "10", concrete: "30", brick: "40", cement_block: "50", wood: "60", timber_framing: "60"}
roofs: {roof_tiles: "10", slate: "20", concrete: "40"}
