# A warehouse fire over time. INERIS, Oméga 2, part B. Times in min, speeds in m/min.
#
# Several formulas are illegible in our copy, and none is invented. Each cell has two fires instead:
# the quickest that the legible text allows gives the flux, and the longest gives the duration.
#
#   Illegible                    For the flux                     For the duration
#   Combustion efficiency        1                                1
#   First rise of the flames     Instant                          Instant
#   Vertical speed               That of the next power up        That of the next power down
#   Hot layer, vents             Flashover at once under a roof   No flashover: rack to rack
#   Front across an aisle        Whole height, narrowest aisle    The V's own depth, mean aisle
#   Air supply                   Ample                            No spread until the roof falls
#   Ceiling reached by flames    The roof falls, covers nothing   Its debris slows what it covers
#   Bulk (not in the report)     All burns at once                From the centre, as racks
#
# An aisle too wide for 8 kW/m² is crossed once the V is at its largest. The flame covers the whole
# storage, stops at the roof until that falls, and leans only above the walls that face the target.
# A rack releases the power of all its burning pallets, since that conserves their energy.
#
# To cover every wall at least as strong as the one declared, the result departs from the report:
# - A sunk wall still vanishes at E or Y, radiates until then, and does not push the flame back.
# - A neighbouring cell may catch fire later than its wall's rating, so its peak counts from then on.
# - A hot wall gives no more than the flames that it hides, and the total is never more than with no
#   wall. This can shorten a distance, behind a wall that is hotter than a weak flame.

# Annex 8 and section 5.1.3.
double_rack_gap_m: 0.15
pallet_share_of_level: 0.9

# Section 5.1.4. Each row: [power of a pallet in kW, share of the vertical speed].
horizontal_speed: 3
vertical_speed: 0.7
vertical_shares: [[1525, 0.25], [1875, 0.5], [2000, 1]]

# Section 5.2.3.1.
across_aisle: {emitter_kw_m2: 100, ignition_kw_m2: 8}

# Section 5.2.5 and Tableau 6. A roof falls after `delay`, or after its R and at most `longest`.
roofs:
  fibre_cement: {covering: 0.05, delay: 5}
  single_metal: {covering: 0.30, longest: 30}
  multilayer_metal: {covering: 0.40, longest: 30}
  polyurethane_sandwich: {covering: 0.30, longest: 30}
  rock_wool_sandwich: {covering: 0.50, longest: 30}
  concrete_panels: {covering: 0.70}
  concrete_slab: {covering: 0.85}

# Section 5.4.1.2.
heating: {speed: 0.5, from_c: 160, to_c: 500, emissivity: 0.7}

# Section 5.4.1.3, in heights of the wall. `insulated` is the speed with combustible insulation.
supports:
  steel_column: {speed: 0.05, insulated: 0.1, residual: 0.3, setback: 0.15}
  steel_portal: {speed: 0.1, insulated: 0.2, residual: 0.4, setback: 0.4}
  concrete: &brittle {speed: 0.9, insulated: 0.9, residual: 0.1, setback: 0}
  timber: *brittle
  self_standing: *brittle
