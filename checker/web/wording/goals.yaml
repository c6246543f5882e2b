# The owner's four goals; rules/tables/actions.yaml sorts the findings among them. `needs` adds what
# must be known before a goal is called reached: rules, and paths that are to confirm.
goals:
  clearing:
    aim: Celui que la loi impose près des bois.
    reached: D'après vos réponses, le terrain est débroussaillé. C'est à refaire chaque année.
    needless: D'après vos réponses, la loi ne vous l'impose pas.
    needs: [zoning.distance_to_forest_m, zoning.clearing_zone, defendability.clearing.*]
  embers:
    aim: Qu'elles n'entrent pas, et ne trouvent rien à allumer.
    reached: D'après vos réponses, les points faibles connus sont traités.
    needs: [exposure.particular-element, elements.vent, elements.gutter, elements.chimney, elements.deck]
  garden:
    aim: Que rien, chez vous, n'amène les flammes aux murs.
    reached: Ce qui dépend de vous au jardin est fait.
    needs: [approach.sources, approach.plant-height, sources, stored_fuels*]
  shelter:
    aim: Qu'on puisse y attendre que le feu passe.
    reached: D'après vos réponses, toutes les règles vérifiées sont satisfaites.
    needs: []

# The drawing of an action (templates/drawings/actions.html), by the first pattern that the kind of
# its stored fuel matches, or else its task.
drawings:
  clearing: [defendability.clearing-depth, defendability.clearing-whole-plot, defendability.clearing-plan-depth]
  branches: ["defendability.clearing-building-gap", "defendability.clearing-crown*", "defendability.clearing-prun*"]
  road: ["defendability.clearing-road*", "defendability.access*", defendability.turning-area]
  brush: ["defendability.clearing*"]
  gate: [defendability.gate]
  water: ["defendability.water*"]
  mesh: [embers.vent-mesh]
  cage: [embers.equipment-cage, metal_casing, relocate]
  damper: [embers.chimney-damper]
  deck: ["*deck*"]
  strip: ["*strip*"]
  recess: [embers.recess]
  shutter: [embers.flush-shutter, "*shutter*", envelope.opening]
  door: ["*_door"]
  pipe: ["particular.pipe*"]
  gutter: ["particular.gutter*", "particular.duct*"]
  climber: [particular.climber]
  eaves: [particular.genoise, particular.junction, "*roof*"]
  gas: ["*gas*"]
  bin: [bin, garden_furniture]
  woodpile: ["operation.*"]
  car: [vehicle, park, stop_parking]
  shed: [move_shed, "*_stock", dismantle]
  mow: [mow]
  trim: ["trim*"]
  fell: ["fell*", "uproot*", transplant, unplant, replace_fence]
  room: [room, "toxicity.*"]
  paper: [remodel, redraw, "approach.*", "zoning.*"]
  wall: ["*"]
