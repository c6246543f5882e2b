# A warehouse fire over time. INERIS, Oméga 2, part B. Times in min, speeds in m/min.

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
