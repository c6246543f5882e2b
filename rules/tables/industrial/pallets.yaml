# Stored solids. INERIS, Oméga 2, part B.
#
# Where our copy is illegible:
# - The flame's height is rebuilt from Zukoski's correlation and the text of section 5.3.2.
# - Its tilt is part A's correlation, with vapour as dense as air.
# - The combustion efficiency is 1.
# - Inert goods absorb the share γ/(1+γ) of the heat, which passes through the report's three points.
#
# Lisière's own choices:
# - Only the flame above the stack leans.
# - The radiative fraction is held to the range that the report quotes. Its formula gives more under
#   10 m of diameter, and less beyond 196 m.
# - The emissive power stops at 140 kW/m², with a warning.
# - A composed pallet is not scaled down to a standard one's energy.

# Tableau 2. heat: MJ/kg; rate: kg/(m²·s), undivided; density: kg/m³.
combustibles:
  wood: {label: bois, heat: 18, rate: 0.017, density: 550}
  pallet_wood: {label: bois de palette, heat: 18, rate: 0.051, density: 550}  # section 5.1.1.1
  pe: {label: polyéthylène, heat: 40, rate: 0.015, density: 925}
  cardboard: {label: carton, heat: 18, rate: 0.017, density: 900}
  pvc: {label: PVC, heat: 18, rate: 0.015, density: 750}
  ps: {label: polystyrène, heat: 40, rate: 0.015, density: 20}
  pur: {label: polyuréthane, heat: 26, rate: 0.021, density: 30}
  rubber: {label: caoutchouc, heat: 30, rate: 0.007, density: 900}
  tyre: {label: pneus, aliases: [pneu], heat: 30, rate: 0.035, density: 900}
  cotton: {label: coton, heat: 20, rate: 0.0155, density: 95}
  synthetic: {label: textile synthétique, aliases: [synthétique], heat: 38, rate: 0.0135, density: 90}

# Tableau 3. capacity: kJ/(kg·K); change_c: °C; latent: kJ/kg.
# The report gives no density (kg/m³) for these: they are the usual handbook values.
inerts:
  water: {label: eau, capacity: 4.2, change_c: 100, latent: 2260, density: 1000}
  aluminium: {label: aluminium, capacity: 0.9, change_c: 660, latent: 390, density: 2700}
  glass: {label: verre, capacity: 0.72, density: 2500}
  steel: {label: acier, capacity: 0.5, density: 7850}

# Section 5.1.3. The power of another size of pallet is in proportion to its volume.
standard_size_m: [1.2, 0.8, 1.5]
standard:
  "1510": {label: palette type 1510 (entrepôt couvert), power_kw: 1525, duration_min: 45}
  "1511": {label: palette type 1511 (entrepôt frigorifique), power_kw: 1300, duration_min: 45}
  "2662": {label: palette type 2662 (polymères), power_kw: 1875, duration_min: 45}
  "2663": {label: palette type 2663 (produits en polymères), power_kw: 1875, duration_min: 45}

# Sections 5.1.1.2 and 5.1.1.4.
ambient_c: 20
temperature_rise_k: 1000
residue: {above_inert_share: 0.05, fraction: 0.1}
longest_min: 180

# Sections 5.3.2 to 5.3.4.
flame:
  above_stack_cap: 1.5  # times the storage height
  radiative_fraction: [0.05, 0.35]

# Sections 5.3.3 and 5.6. Part B names no transmissivity and no target height: these are the
# correlation that the common part prefers (section 5.3.1.1) and the height of a head.
method: {wind_m_s: 5, target: cube, transmissivity: brzustowski, target_height_m: 1.8}
