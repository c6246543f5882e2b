# The actions that lower the heat, which no single rule owns. The keys are those of a rule's advice.
# `done` is what a closure becomes; its figures come from the parameters.
remodel: {who: owner, effort: minutes}
mow: {who: owner, effort: hours}
trim: {who: owner, effort: hours}
trim_tall: {who: Un élagueur, effort: hours}
transplant: {who: owner, effort: hours}
redraw: {who: owner, effort: minutes}
park: {who: owner, effort: minutes}
move_shed: {who: owner, effort: days}
move_stock: {who: Un professionnel du stockage, effort: days}
uproot: {who: owner, effort: hours}
uproot_hedge: {who: Un paysagiste, effort: days}
fell: {who: Un élagueur, effort: days}
fell_stand: {who: Une entreprise forestière, effort: weeks}
dismantle: {who: owner, effort: days}
relocate: {who: L'installateur de l'appareil, effort: hours}
metal_casing: {who: L'installateur de l'appareil, effort: days, done: {material: steel, reaction: null}}
shutters: {who: Un menuisier, effort: days}
roof_shutter: {who: Un couvreur, effort: days, done: {material: steel, resistance: EI30}}
seal_door: {who: owner, effort: hours, why: Les flammes passent par les jours de la porte.}
wood_door: {who: Un menuisier, effort: days, why: &door "Si cette porte cède, le feu entre.", done: {material: wood, reaction: null, resistance: null}}
fire_door: {who: Un poseur de portes coupe-feu, effort: days, why: *door, done: {material: steel, reaction: null, resistance: EI30}}
