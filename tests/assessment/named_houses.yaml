# Kinds of house that a bureau de contrôle meets, each with its verdict worked out from the Efectis
# guide's tables and docs/method.md. The workings are model-labelled: no fire engineer has checked them.
#
# Each house is examples/maison.yaml after the changes under `set` (null deletes). That one is 14 × 9 m with
# one upper floor: F1 faces south along y = 0, F2 east, F3 north, F4 west. It has 200 mm of concrete, tiles,
# sound 32 mm wood shutters rated E30, an EI30 door on F1 and a room away from the façades, and its
# details, access, water, clearing and airtightness all pass. Slopes are nil.
#
# `open` lists every step/subject that does not pass. `fluxes` are [kW/m², minutes].
shared:
  - &simplified {assessment.approach: simplified, assessment.strategy: 3, zoning.distance_to_forest_m: 150, sources: []}
  - &pines {type: pine_oak, height_m: 10, model: front, slope_deg: 0}
  - &maquis {type: maquis, height_m: 2, model: front, slope_deg: 0, line: [[-43, -31], [57, -31]]}
  - &edge {type: pine_oak, height_m: 12, slope_deg: 0, line: [[-23, -22], [37, -22]]}
  - &blocks {material: concrete, thickness_mm: 200}
  - &render {material: render, thickness_mm: 15}
  - &board {material: plaster, thickness_mm: 13}
  - &masonry {kind: wall, material: stone, thickness_mm: 500, combustible_layer: false, external_insulation: false}

houses:
  - name: mas under the pines
    working: >-
      Trees of 12 m give 3 × 12 × 1.2 = 43 m of flame, capped at 30. At 22 m, F1 and the roof are immersed
      for 2 min. Table 9-9 admits that for 500 mm of stone (1b) and for wood over 12 mm (4, note ***), and
      Annex B for tiles. F3 sees nothing, so 10 × 7 m of floor lie 2 m from the hot façades.
    set:
      <<: *simplified
      format: 1
      zoning.distance_to_forest_m: 22
      elements.murs: {<<: *masonry, facades: all}
      elements.fenetres.shutter.resistance: null
      elements.entree.resistance: null
      sources.bois: *edge
    fluxes: {F1: [immersion, 2], roof: [immersion, 2], F3: [0, 0]}
    verdict: compliant

  - name: 1980s villa with PVC roller shutters
    working: >-
      Table 9-6, 30 m flames at 52 m: 25 % × 120 = 30 kW/m² for 2 min. The lined blocks pass (1b), but PVC
      shutters need under 25 (1a, 3). They also sit back in the reveal (Table 10-2). The PVC gutter has no class.
    set:
      <<: *simplified
      zoning.distance_to_forest_m: 52
      elements.murs: {kind: wall, facades: all, layers: [*render, *blocks, {material: polystyrene, thickness_mm: 80}, *board]}
      elements.fenetres.shutter: {material: pvc, thickness_mm: 8, gap_area_mm2: 0, flush: false}
      elements.gouttieres.material: pvc
      sources.bois: {<<: *pines, line: [[-43, -52], [57, -52]]}
    fluxes: {F1: [30, 2]}
    open: {exposure/fenetres: fail, embers/fenetres: fail, particular/gouttieres: missing}
    verdict: non_compliant

  - name: timber chalet with bare rafters
    working: >-
      Table 9-6 at 60 m: 20 % × 120 = 24 kW/m² for 2 min, just under the 25 of a timber wall and of a
      steel roof (1a, 3). The eaves are D-s2,d0 where Table 10-1 asks for A2-s1,d0.
    set:
      <<: *simplified
      zoning.distance_to_forest_m: 60
      elements.murs: &framed
        kind: wall
        facades: all
        layers: [{material: wood, thickness_mm: 22}, {material: timber_frame, thickness_mm: 145}, {material: cellulose, thickness_mm: 145}, *board]
      elements.toit: {kind: roof, material: steel, thickness_mm: 0.63, combustible_layer: false}
      elements.genoise: {kind: eaves, material: wood, reaction: "D-s2,d0", genoise: false}
      sources.bois: {<<: *pines, line: [[-43, -60], [57, -60]]}
    fluxes: {F1: [24, 2], roof: [24, 2]}
    open: {particular/genoise: fail}
    verdict: non_compliant

  - name: log house
    working: >-
      Solid logs are not a composite wall, so Table 9-1 asks for E30 and C-s3,d0. REI 60 meets the first;
      D-s2,d0 misses the second.
    set:
      format: 1
      elements.murs: {kind: wall, facades: all, material: wood, thickness_mm: 240, resistance: REI 60, reaction: "D-s2,d0", combustible_layer: false, external_insulation: false}
    open: {envelope/murs: fail}
    verdict: non_compliant

  - name: flat-roofed cube insulated from outside
    working: >-
      Maquis: 5.52 × 1.2 = 6.6 m, so the 10 m row of Table 9-5; at 31 m, 15 % × 76 = 11.4 kW/m² for 2 min.
      Aluminium shutters and the Broof(t3) membrane, whatever lies under it, are below 25 (1a, 3). The
      walls' external insulation calls for a study (Table 9-9, note *).
    set:
      <<: *simplified
      zoning.distance_to_forest_m: 31
      elements.murs: {kind: wall, facades: all, layers: [*render, {material: polystyrene, thickness_mm: 140}, *blocks]}
      elements.toit: {kind: roof, layers: [{material: bitumen, thickness_mm: 8, external_fire: Broof(t3)}, {material: polyurethane, thickness_mm: 120}, *blocks]}
      elements.fenetres.shutter: {material: aluminium, gap_area_mm2: 0, flush: true}
      elements.genoise: {kind: eaves, material: concrete, genoise: false}
      sources.maquis: *maquis
    fluxes: {F1: [11.4, 2], roof: [11.4, 2]}
    open: {exposure/murs: study}
    verdict: study_required

  - name: semi-detached house in lined brick
    working: >-
      200 mm of brick is an E30 and A1 screen before its insulant, which needs no pyrolysis test behind
      heavy masonry (Table 9-9, criterion 6). Eaves and wall base cover the three free façades.
    set:
      elements.murs: {kind: wall, facades: [F1, F2, F3], layers: [*render, {material: brick, thickness_mm: 200}, {material: polyurethane, thickness_mm: 100}, *board]}
      elements.mitoyen: {<<: *masonry, facades: [F4], party: true}
      elements.genoise.facades: [F1, F2, F3]
      elements.seuils.facades: [F1, F2, F3]
    verdict: compliant

  - name: terraced village house facing the garrigue
    working: >-
      Garrigue: 1.52 × 1.2 = 1.8 m, so the 2 m row of Table 9-5; at 10 m, 10 % × 76 = 7.6 kW/m², under
      the 8 of bare glazing (2, 4a). The two party walls receive nothing.
    set:
      <<: *simplified
      zoning.distance_to_forest_m: 10
      elements.murs: {<<: *masonry, facades: [F1, F3]}
      elements.mitoyens: {<<: *masonry, facades: [F2, F4], party: true}
      elements.fenetres: {kind: window, facades: [F1, F3], shutter: none}
      sources.garrigue: {type: garrigue, height_m: 0.8, model: front, slope_deg: 0, line: [[-43, -10], [57, -10]]}
    fluxes: {F1: [7.6, 2], F2: [0, 0], F4: [0, 0]}
    verdict: compliant

  - name: gîte open to the public
    working: The envelope meets Table 9-1, but the 2.2 vol/h of Annex B is read on the chart of a detached house.
    set: {format: 1, building.use: erp}
    open: {toxicity/building: study}
    verdict: study_required

  - name: farmhouse across the yard from its barn
    working: >-
      A store of 15 × 6 m at 20 m. Four rectangles of 7.5 × 3 m have a factor of 0.0162 each, so
      0.065 × 168 = 10.9 kW/m² for 30 min, from 8. Stone (20) and wood (25) stand it, and tiles (8) do not.
    set:
      <<: *simplified
      elements.murs: {<<: *masonry, facades: all}
      sources.grange: {type: building, store: true, height_m: 6, polygon: [[-0.5, -20], [14.5, -20], [14.5, -30], [-0.5, -30]]}
    fluxes: {F1: [0, 0]}
    open: {approach/site: study, exposure/toit: fail}
    verdict: non_compliant

  - name: thatched cabin in the Camargue
    working: Nothing burns within 100 m, so every flux is nil. Embers fly farther, and thatch is not Broof(t3).
    set: {<<: *simplified, format: 1, elements.toit.material: thatch}
    open: {embers/toit: study}
    verdict: study_required

  - name: bungalow with a converted loft
    working: >-
      Table 9-6 at 89 m: 10 % × 120 = 12 kW/m². The shutters stand it; the roof window has none, and glazing
      needs under 8.
    set:
      <<: *simplified
      zoning.distance_to_forest_m: 89
      elements.lucarne: {kind: window, facades: [roof], shutter: none}
      sources.bois: {<<: *pines, line: [[-43, -89], [57, -89]]}
    fluxes: {roof: [12, 2]}
    open: {exposure/lucarne: fail}
    verdict: non_compliant

  - name: villa with a veranda
    working: >-
      Maquis at 31 m gives 11.4 kW/m², as for the cube. That breaks the veranda's glass, and nothing says
      whether the house is closed behind it.
    set:
      <<: *simplified
      format: 1
      zoning.distance_to_forest_m: 31
      elements.veranda: {kind: attachment, material: glass, facades: [F1]}
      sources.maquis: *maquis
    open: {exposure/veranda: missing}
    verdict: incomplete

  - name: new timber-frame house behind fire boards
    working: >-
      The boards are an EI30 and A2-s1,d0 screen (Table 9-1). Behind them section 9.1 takes 20 + 180 °C, so
      210 °C with its margin; the frame stands 250 and the wood fibre 220. A new house proves its clearing by letter.
    set:
      project.stage: new
      defendability.clearing.evidence: commitment
      elements.murs:
        kind: wall
        facades: all
        layers:
          - {material: fibre_cement, thickness_mm: 25, resistance: EI30, reaction: "A2-s1,d0"}
          - {material: timber_frame, thickness_mm: 145, pyrolysis_temperature_c: 250}
          - {material: wood_fibre, thickness_mm: 145, pyrolysis_temperature_c: 220}
          - *board
    verdict: compliant

  - name: clad timber-frame house meant to survive the fire
    working: >-
      Strategy 4. A wood shed's 5.1 m flame is within 2 % of the 5 m row of Table 9-7; at 10 m, 5 % × 54 =
      2.7 kW/m² for 30 min. The cladding needs under 8 (1a, 3), and the cellulose behind 22 mm of wood under 25 (6b).
    set:
      <<: *simplified
      assessment.strategy: 4
      elements.murs: *framed
      elements.toit: {kind: roof, layers: [{material: clay_tile}, {material: concrete, thickness_mm: 200}]}
      sources.abri: {type: wood_shed, point: [7, -10], slope_deg: 0}
    fluxes: {F1: [2.7, 30]}
    verdict: compliant

  - name: one-room cabanon with its parking space
    working: >-
      A car at 12 m reads the 10 m column of Table 9-7: 5 % × 43 = 2.15 kW/m² for 30 min. The only room is
      the shelter, and criterion 5 admits no long exposure behind a shutter or a door. Stone passes.
    set:
      <<: *simplified
      format: 1
      building: {use: house, upper_floors: 0, footprint: [[0, 0], [6, 0], [6, 5], [0, 5]], sheltered_room: false, n50: 2}
      elements.murs: {<<: *masonry, facades: all}
      sources.auto: {type: car, point: [3, -12], slope_deg: 0}
    fluxes: {F1: [2.15, 30]}
    open: {exposure/fenetres: fail, exposure/entree: fail}
    verdict: non_compliant

  - name: wooden farmhouse with a refuge down the field
    working: >-
      Strategy 1 asks nothing of the house. Burning, its gable of 9 × (2 × 3 + 2) m gives the refuge, 50 m
      away, 0.0091 × 84 = 0.76 kW/m², which is negligible. The refuge's slab needs no eaves.
    set:
      <<: *simplified
      assessment.strategy: 1
      elements.murs: *framed
      elements.toit.material: thatch
      elements.gouttieres: {kind: gutter, material: pvc, reaction: M4}
      refuge:
        footprint: [[64, 2], [68, 2], [68, 7], [64, 7]]
        upper_floors: 0
        n50: 1.2
        n50_limit: 2
        path: [[14, 4], [64, 4]]
        elements:
          - {<<: *masonry, id: parois, facades: all}
          - {id: porte, kind: door, facades: [F2], material: steel, resistance: EI60, glazed: false, gap_area_mm2: 0, shutter: none}
          - {<<: *blocks, id: dalle, kind: roof, combustible_layer: false}
          - {id: seuil, kind: wall_base, material: concrete, mineral_strip_m: 2}
        absent: [window, solar_panel, vent, chimney, pipe, duct, gutter, canopy, attachment, climber, eaves, deck, recess, equipment]
    verdict: compliant

  - name: glazed villa with a confinement room at the back
    working: >-
      Strategy 2. F1 is immersed for 2 min, as for the mas. Its walls and roof stand, but its bare bays let the
      fire in, so the room needs EI30 inner walls and door. None is listed.
    set: &room
      <<: *simplified
      assessment.strategy: 2
      zoning.distance_to_forest_m: 22
      building.n50_limit: 2
      elements.murs: {<<: *masonry, facades: [F1, F2, F4], confinement_room: false}
      elements.fond: {<<: *masonry, facades: [F3], confinement_room: true}
      elements.fenetres: {kind: window, facades: [F1], shutter: none, confinement_room: false}
      elements.entree.confinement_room: false
      elements.toit.confinement_room: true
      sources.bois: *edge
    open: {approach/building: missing, exposure/building: missing}
    verdict: incomplete

  - name: the same villa once its room is closed
    working: The room's outer wall sees no source, its tiles stand 2 min, and its inner wall, door and ceiling are EI30 or better.
    set:
      <<: *room
      elements.cloison: {kind: wall, interior: true, material: plaster, thickness_mm: 98, resistance: EI60}
      elements.porte: {kind: door, interior: true, resistance: CF 1/2 h}
      elements.plafond: {kind: roof, interior: true, resistance: EI30}
    verdict: compliant

  - name: architect's house studied by a laboratory
    working: >-
      Table 9-2 on the laboratory's results for 1.5 min. Back faces are under 200 and 160 °C, the room under 60.
      The bays' glass is under 150 °C and 58 °C of gradient, but their dose of 2,470 is over 1,840.
    set:
      assessment: {date: 2026-05-12, approach: optimal, strategy: 3, study: {body: Laboratoire fictif, report: R-12, flux_from: measured}}
      elements.murs.measured: &results {flux_kw_m2: 12, duration_min: 1.5, back_face_max_c: 45, back_face_mean_c: 35, room_temperature_c: 32}
      elements.toit.measured: *results
      elements.entree.measured: *results
      elements.fenetres: {kind: window, facades: [F1], shutter: none, measured: {<<: *results, thermal_dose: 2470, glazing_temperature_c: 110, glazing_gradient_c: 40}}
    open: {exposure/fenetres: fail}
    verdict: non_compliant

  - name: extension of a house in a red zone
    working: It meets Table 9-1, but only the plan's own text says what may be enlarged in a red zone.
    set: {project.stage: extension, zoning.zone: red, defendability.clearing.evidence: commitment}
    open: {zoning/site: study}
    verdict: study_required

  - name: estate house beside a neighbour's plastic shed
    working: >-
      A 5.66 m flame takes the 10 m row of Table 9-7, which starts at 10 m: at 7 m, F1 is immersed for 30 min.
      The shed cannot be moved, so Table 9-1 governs, and neither the windows nor their shutters have a class.
    set:
      <<: *simplified
      format: 1
      assessment.setbacks_feasible: false
      elements.fenetres.shutter.resistance: null
      sources.abri: {type: plastic_shed, point: [7, -7], slope_deg: 0}
    fluxes: {F1: [immersion, 30]}
    open: {envelope/fenetres: missing}
    verdict: incomplete

  - name: three-storey bastide
    working: Its stone and shutters stand 11.4 kW/m², but condition E6 stops the simplified approach at one upper floor.
    set:
      <<: *simplified
      zoning.distance_to_forest_m: 31
      building.upper_floors: 2
      elements.murs: {<<: *masonry, facades: all}
      sources.maquis: *maquis
    open: {approach/building: study}
    verdict: study_required

  - name: clad house in a Landes plantation said to be of low risk
    working: >-
      Pine is never of low risk. Table 9-6 at 35 m: 45 % × 200 = 90 kW/m², over 50 and so immersion. The blocks
      would stand it; their wood cladding needs under 25.
    set:
      <<: *simplified
      zoning.distance_to_forest_m: 35
      elements.murs: {kind: wall, facades: all, layers: [{material: wood, thickness_mm: 21}, *blocks]}
      sources.bois: {<<: *pines, type: pine_plantation, plant_risk: low, species: pin maritime, line: [[-43, -35], [57, -35]]}
    fluxes: {F1: [immersion, 2]}
    open: {exposure/murs: fail}
    verdict: non_compliant

  - name: holiday home with a pool, a wisteria and a heat pump
    working: >-
      Shrubs at 7 m, 5 m row of Table 9-7: 13 % × 49 = 6.37 kW/m², under the 8 of the caged heat pump. The stone
      terrace is its own mineral strip and the wisteria is 4 m from any glass, but the pool's wooden deck has
      2 m of the 3 that Table 10-2 asks for.
    set:
      <<: *simplified
      format: 1
      elements.pac: {kind: equipment, material: plastic, facades: [F4], position: [0, 4], mesh_material: metal, mesh_mm: 4}
      elements.terrasse: {kind: deck, material: stone, pool: false}
      elements.plage: {kind: deck, material: wood, pool: true, mineral_strip_m: 2}
      elements.glycine: {kind: climber, distance_to_glazing_m: 4}
      sources.massif: {type: shrub_clump, height_m: 2, point: [-7, 4], slope_deg: 0}
    fluxes: {pac: [6.37, 2]}
    open: {embers/plage: fail}
    verdict: non_compliant

  - name: restored sheepfold described from memory
    working: PVC is not A1, so the gutter has no class yet, and no airtightness test has been made.
    set:
      elements.murs: {<<: *masonry, facades: all}
      elements.toit.material: stone
      elements.gouttieres: {kind: gutter, material: pvc, reaction: A1}
      building.n50: null
    open: {approach/gouttieres: missing, particular/gouttieres: missing, toxicity/building: missing}
    verdict: incomplete
