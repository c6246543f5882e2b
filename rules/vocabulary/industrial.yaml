# Pool fires, stored goods and blast walls. The figures are in rules/tables/industrial/.
keys:
  pool_fire:
    fuel: {label: combustible, help: Liquide qui brûle dans la cuvette de rétention ou au sol.}
    diameter_m: {label: diamètre de la nappe, help: "Pour une source donnée par un point ; sinon la nappe est le contour de la source."}
    volume_m3: {label: volume de liquide, help: "Contenance de la cuve (1 m³ = 1 000 L), qui donne la durée du feu."}
    model: {label: modèle, help: Jeu de corrélations ; celui du GTDLI par défaut.}
    height_model: {label: corrélation de hauteur de flamme, help: Remplace celle du modèle.}
    burning_rate_kg_m2_s: {label: débit de combustion, help: "En kg/m²/s ; remplace celui du modèle."}
    emissive_power_kw_m2: {label: pouvoir émissif, help: Remplace celui du modèle.}
    radiative_fraction: {label: fraction radiative, help: "De 0 à 1 ; le pouvoir émissif vient alors d'un bilan d'énergie."}
  stored_goods:
    pallet: {label: palette type, help: "1510, 1511, 2662 ou 2663. À défaut, donnez la composition d'une palette ou sa puissance mesurée."}
    contents: {label: composition, help: Matériaux d'une palette et leur masse.}
    pallet_power_kw: {label: puissance mesurée d'une palette, help: "En kW, d'après un essai."}
    pallet_duration_min: {label: durée de combustion mesurée, help: D'après le même essai.}
    pallet_length_m: {label: longueur d'une palette, help: Celle de la palette type par défaut.}
    pallet_width_m: {label: largeur d'une palette, help: Celle de la palette type par défaut.}
    pallet_height_m: {label: hauteur d'une palette, help: Celle de la palette type par défaut.}
    pallet_count: {label: nombre de palettes, help: "Par défaut, autant que le volume du stockage en contient."}
  pallet_content:
    material: {label: matériau, help: Combustible ou incombustible porté par la palette.}
    mass_kg: {label: masse, help: Masse de ce matériau sur une palette.}
  blast_wall:
    height_m: {label: hauteur du mur, help: Mur situé entre la citerne et le bâtiment.}
    gas_mass_kg: {label: masse de gaz, help: "Masse du nuage qui explose ; par prudence, tout le contenu de la citerne."}
    product: {label: produit, help: Gaz ou liquide inflammable par défaut.}
    explosion_type: {label: type d'explosion, help: "1 (par défaut) pour un indice de violence de 5 au plus, 2 au-delà ; pour l'hydrogène, 1 jusqu'à l'indice 8."}
    building_distance_m: {label: distance du mur au bâtiment, help: Jusqu'à la façade à protéger.}

values:
  pool_model:
    gtdli: GTDLI
    fnap: FNAP
    safege: SAFEGE
  flame_height_model:
    thomas: Thomas
    moorhouse: Moorhouse
    heskestad: Heskestad
    zukoski: Zukoski
  blast_product:
    gas: {label: gaz ou liquide inflammable, aliases: [gaz, propane, butane, gpl]}
    hydrogen: hydrogène
  liquid_fuel:
    hydrogen: hydrogène liquide
    lng: {label: gaz naturel liquéfié, aliases: [gnl]}
    lpg: {label: gaz de pétrole liquéfié, aliases: [gpl, propane]}
    butane: butane
    methanol: méthanol
    ethanol: éthanol
    benzene: benzène
    hexane: hexane
    heptane: heptane
    xylene: {label: xylènes, aliases: [xylenes]}
    acetone: acétone
    dioxane: dioxane
    diethyl_ether: éther diéthylique
    petroleum_ether: {label: éther de pétrole, aliases: [benzine]}
    gasoline: {label: essence, aliases: [petrol]}
    kerosene: kérosène
    jp4: JP-4
    jp5: JP-5
    transformer_oil: huile pour transformateur
    heavy_fuel_oil: fioul lourd
    crude_oil: {label: pétrole brut, aliases: [brut]}
    heating_oil: {label: fioul domestique, aliases: [fioul, fod, mazout]}
    diesel: {label: gazole, aliases: [gasoil, gnr]}
  standard_pallet:
    "1510": palette type 1510 (entrepôt couvert)
    "1511": palette type 1511 (entrepôt frigorifique)
    "2662": palette type 2662 (polymères)
    "2663": palette type 2663 (produits en polymères)
  pallet_material:
    wood: bois
    pallet_wood: bois de palette
    pe: polyéthylène
    cardboard: carton
    pvc: PVC
    ps: polystyrène
    pur: polyuréthane
    rubber: caoutchouc
    tyre: {label: pneus, aliases: [pneu]}
    cotton: coton
    synthetic: {label: textile synthétique, aliases: [synthétique]}
    water: eau
    aluminium: aluminium
    glass: verre
    steel: acier
