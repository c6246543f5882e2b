# Options that answer several questions at once. They replace the options of the question named,
# as journey.yaml names it. An option gives `answer` to that question (by default, its own key),
# and writes `also` beside it, in the same item.
# Where a label states a bound ("2 cm ou plus"), `also` holds the worst value within that bound.
# `{name}` and `$name` stand for a parameter of the rules.
window.shutter:
  options:
    solid_wood: {label: "Oui, en bois plein de 2 cm ou plus, sans aucun jour", answer: wood, also: {shutter.thickness_mm: 20, shutter.gap_area_mm2: 0}}
    slatted_wood: {label: "Oui, en bois, mais le jour passe", answer: wood, also: {shutter.gap_area_mm2: 100}}
    wood: {label: "Oui, en bois plus mince"}
    pvc: {label: "Oui, en PVC"}
    aluminium: {label: "Oui, en aluminium"}
    steel: {label: "Oui, en fer"}
    other: {label: "Oui, autre"}
    non: {label: "Non"}
door.shutter:
  ask: Comment est la porte la moins protégée ?
  help: Celle du garage compte, s'il tient à la maison.
  options:
    solid: {label: "Sans vitre ni volet", answer: non, also: {glazed: false}}
    glazed: {label: "Avec une vitre, même petite, et sans volet", answer: non, also: {glazed: true}}
    wood: {label: Derrière un volet en bois}
    oui: {label: Derrière un autre volet}
door.material:
  options:
    thick_wood: {label: "Bois de 2 cm ou plus, sans aucun jour", answer: wood, also: {thickness_mm: 20, gap_area_mm2: 0}}
    wood: {label: "Bois plus mince, ou qui laisse passer le jour"}
    pvc: {label: PVC}
    aluminium: {label: Aluminium}
    steel: {label: Acier}
    glass: {label: Tout en verre}
    other: {label: Autre chose}
wall.external_insulation:
  ask: Y a-t-il sur les murs, ou dedans, un isolant ou un bardage ?
  help: Un mur isolé par l'extérieur sonne creux quand on le tapote.
  options:
    bare: {label: "Non, ou seulement de la laine de verre ou de roche côté intérieur", answer: non, also: {combustible_layer: false}}
    lined: {label: "Un autre isolant côté intérieur, ou un bardage", answer: non, also: {combustible_layer: true}}
    oui: {label: Un isolant côté extérieur}
vent:
  options:
    fine_metal: {label: "Oui, en métal, à trous de {vent_mesh_max_mm} mm au plus", answer: metal, also: {mesh_mm: $vent_mesh_max_mm}}
    metal: {label: "Oui, en métal, à trous plus larges"}
    plastic: {label: "Oui, en plastique"}
    intumescent: {label: "Oui, une grille coupe-feu"}
    none: {label: "Non, pas de grillage"}
    non: {label: Il n'y a aucune aération}
equipment.mesh_material:
  options:
    fine_metal: {label: "Oui, en métal, à trous de {vent_mesh_max_mm} mm au plus", answer: metal, also: {mesh_mm: $vent_mesh_max_mm}}
    metal: {label: "Oui, en métal, à trous plus larges"}
    plastic: {label: "Oui, en plastique"}
    none: {label: "Non"}
eaves.material:
  help: Une génoise est faite de rangs de tuiles rondes. Si l'on voit aussi du bois, choisissez le bois.
  drawing: genoise
  options:
    filled_genoise: {label: Génoise bouchée, answer: clay_tile, also: {genoise: true, masonry_filled: true}}
    open_genoise: {label: Génoise ouverte, answer: clay_tile, also: {genoise: true, masonry_filled: false}}
    wood: {label: Bois}
    plain_pvc: {label: PVC, answer: pvc, also: {genoise: false}}
    plain_concrete: {label: Béton, answer: concrete, also: {genoise: false}}
    plain_stone: {label: Pierre, answer: stone, also: {genoise: false}}
    plain_aluminium: {label: Aluminium, answer: aluminium, also: {genoise: false}}
    plain_zinc: {label: Zinc, answer: zinc, also: {genoise: false}}
    other: {label: Autre chose}
pipe.seal:
  options:
    mortar: {label: "Oui, au mortier ou au ciment", answer: oui, also: {seal.material: concrete}}
    foam: {label: "Oui, à la mousse ou au silicone", answer: oui, also: {seal.material: plastic}}
    oui: {label: "Oui, avec autre chose"}
    non: {label: "Non"}
defendability.access.width_m:
  options:
    roomy: {label: "Partout {access_width_min_m} m ou plus, et {access_clearance_min_m} m libres en hauteur", answer: $access_width_min_m, also: {clearance_m: $access_clearance_min_m}}
defendability.access.dead_end:
  help: C'est le cas s'il faut repartir par où l'on est venu.
  drawing: turning
  options:
    non: {label: "Non"}
    with_room: {label: "Oui, et un camion peut faire demi-tour au bout", answer: oui, also: {turning_area: true}}
    without_room: {label: "Oui, sans place pour un demi-tour", answer: oui, also: {turning_area: false}}
# For a building, and for a plant that a map gave.
sources.store:
  ask: Qu'est-ce que ce bâtiment ?
  help: "« En dur » : des murs maçonnés, sous des tuiles, des ardoises ou des tôles."
  options:
    masonry: {label: Une maison ou un garage en dur, answer: non, also: {construction: masonry}}
    combustible: {label: "Du bois, un bardage, du chaume ou un mobil-home", answer: non, also: {construction: combustible}}
    oui: {label: "Une grange, un hangar, un atelier ou un commerce"}
sources.type:
  ask: À quoi cela ressemble-t-il le plus ?
  help: La carte ne dit pas l'essence. En attendant votre réponse, Lisière suppose le pire.
  options:
    tall_trees: {label: "Des feuillus ou des arbres mêlés, de 10 m ou plus", answer: pine_oak, also: {height_m: 10}}
    pine_oak: {label: "Des feuillus ou des arbres mêlés, plus bas"}
    tall_pines: {label: "Des pins serrés, de 10 m ou plus", answer: pine_plantation, also: {height_m: 10, species: pins}}
    pine_plantation: {label: "Des pins serrés, plus bas", also: {species: pins}}
    holm_oak: {label: Des chênes verts}
    cypress_hedge: {label: "Une haie de cyprès, de thuyas ou de bambous", also: {species: "cyprès, thuyas ou bambous"}}
    shrub_clump: {label: "Une haie champêtre basse, des arbustes"}
    maquis: {label: Du maquis}
    garrigue: {label: "De la garrigue, de la lande basse"}
    tall_grass: {label: Des herbes hautes}
