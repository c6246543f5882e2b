# Pool fires, stored goods, warehouses and blast walls. The figures are in rules/tables/industrial/.
keys:
  source:
    warehouse: {label: entrepôt, help: "Ses cellules, comme pour « lisiere calc warehouse » ; le contour du foyer est le rectangle qui les entoure."}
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
  warehouse:
    name: {label: nom de l'entrepôt, aliases: [nom], help: Titre des résultats.}
    ignition_cell: {label: cellule de départ, help: "Identifiant de la cellule où le feu prend ; par défaut, chacune à son tour."}
    cells: {label: cellules, help: "Une à trois, côte à côte d'ouest en est, alignées sur leur paroi sud."}
  warehouse_cell:
    id: {label: identifiant, help: Nom de la cellule.}
    length_m: {label: longueur, help: D'ouest en est.}
    width_m: {label: largeur, help: Du sud au nord.}
    height_m: {label: hauteur, help: Hauteur moyenne sous la couverture ; c'est celle des parois.}
    storage: {label: mode de stockage, help: En racks ou en masse.}
    storage_height_m: {label: hauteur de stockage, help: Jusqu'au haut des dernières palettes.}
    racks: {label: racks, help: Pour un stockage en racks.}
    clear: {label: bandes libres, help: "Déports latéraux et zones de préparation, entre chaque paroi et le stockage."}
    pallets: {label: palettes, help: La palette moyenne de la cellule.}
    roof: {label: toiture, help: « none » pour un stockage à l'air libre.}
    walls: {label: parois, help: « none » pour un stockage sans aucune paroi.}
  racks:
    direction: {label: sens, help: Sens de la longueur des racks.}
    levels: {label: niveaux, help: "Nombre de palettes superposées, sol compris."}
    double_count: {label: nombre de doubles racks, help: Des racks simples placés hors des bords se comptent ici.}
    double_width_m: {label: largeur d'un double rack, help: Vide central compris.}
    single_count: {label: nombre de racks simples, help: "Sur les bords, deux au plus ; aucun par défaut."}
    single_width_m: {label: largeur d'un rack simple, help: La moitié d'un double rack par défaut.}
    aisle_m: {label: largeur des allées, help: "La plus étroite ; par défaut, la place libre est répartie également."}
  clear_strips:
    north_m: {label: nord, help: Nulle par défaut.}
    east_m: {label: est, help: Nulle par défaut.}
    south_m: {label: sud, help: Nulle par défaut.}
    west_m: {label: ouest, help: Nulle par défaut.}
  warehouse_roof:
    type: {label: couverture, help: Elle fixe la part du stockage que ses débris recouvrent.}
    r_min: {label: stabilité R, aliases: [r], help: "Celle des pannes ; des poutres sous des panneaux de béton ; de la dalle elle-même. Inutile pour le fibrociment."}
  warehouse_walls:
    north: {label: nord, help: « none » pour un côté ouvert.}
    east: {label: est, help: Un mur séparatif peut n'être décrit que dans l'une de ses deux cellules.}
    south: {label: sud, help: « none » pour un côté ouvert.}
    west: {label: ouest, help: Un mur séparatif peut n'être décrit que dans l'une de ses deux cellules.}
  warehouse_wall:
    support: {label: structure support, help: Elle fixe la façon dont la paroi s'affaisse.}
    r_min: {label: stabilité R, aliases: [r], help: Celle de la structure support.}
    e_min: {label: étanchéité E, aliases: [e], help: Aux flammes et aux gaz chauds.}
    i_min: {label: isolation I, aliases: [i], help: "Au-delà, la face extérieure s'échauffe et rayonne."}
    y_min: {label: tenue des fixations Y, aliases: [y], help: Inutile pour un mur autostable.}
    combustible_insulation: {label: isolant combustible, help: "Il double la vitesse d'affaissement sur une structure en acier ; oui par défaut, par prudence."}
    metal_cladding: {label: bardage métallique, help: "Affaissé, il recouvre le bord du stockage et fait reculer la flamme ; non par défaut."}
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
  storage_mode:
    racks: {label: en racks, aliases: [rack]}
    bulk: {label: en masse, aliases: [masse]}
  rack_direction:
    east_west: {label: est-ouest, aliases: [ouest-est, west_east]}
    north_south: {label: nord-sud, aliases: [sud-nord, south_north]}
  warehouse_roof:
    fibre_cement: fibrociment
    single_metal: métallique simple peau
    multilayer_metal: métallique multicouches
    polyurethane_sandwich: panneaux sandwich en polyuréthane
    rock_wool_sandwich: panneaux sandwich en laine de roche
    concrete_panels: panneaux de béton
    concrete_slab: dalle de béton
  wall_support:
    steel_column: poteaux en acier
    steel_portal: portiques en acier
    concrete: {label: poteaux ou portiques en béton, aliases: [béton]}
    timber: {label: poteaux ou portiques en bois, aliases: [bois]}
    self_standing: {label: mur autostable, aliases: [autostable]}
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
