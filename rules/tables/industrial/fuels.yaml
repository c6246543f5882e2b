# Liquid fuels. INERIS, Oméga 2, part A, Tableau 1 (data of Babrauskas).
# Where that table prints a range, the end that gives the larger or longer fire is kept.
#   rate      mass burning rate of an infinite pool, kg/(m²·s)
#   k_beta    extinction coefficient, 1/m; absent where the rate does not depend on the diameter
#   heat      heat of combustion, MJ/kg
#   density   kg/m³
#   fraction  radiative fraction, measured on pools of about 1 m
#   vapour    density of the vapour at its boiling point, kg/m³ (part A, section 4.2.1)
#   sooty     false where the correlation of Mudan and Croce does not apply (part A, section 3.5.2)
#   burnt_as  the fuel whose flame it takes
fuels:
  hydrogen: {label: hydrogène liquide, family: liquefied_gas, density: 70, heat: 120.0, rate: 0.017, k_beta: 6.1, fraction: 0.25, sooty: false}
  lng: {label: gaz naturel liquéfié, aliases: [gnl], family: liquefied_gas, density: 415, heat: 50.0, rate: 0.078, k_beta: 1.1, fraction: 0.23, sooty: false}
  lpg: {label: gaz de pétrole liquéfié, aliases: [gpl, propane], family: liquefied_gas, density: 585, heat: 46.0, rate: 0.099, k_beta: 1.4, fraction: 0.26}
  butane: {label: butane, family: liquefied_gas, density: 573, heat: 45.7, rate: 0.078, k_beta: 2.7, fraction: 0.30}
  methanol: {label: méthanol, family: alcohol, density: 796, heat: 20.0, rate: 0.017, fraction: 0.20, sooty: false}
  ethanol: {label: éthanol, family: alcohol, density: 794, heat: 26.8, rate: 0.015, fraction: 0.20, sooty: false}
  benzene: {label: benzène, family: hydrocarbon, density: 874, heat: 40.1, rate: 0.085, k_beta: 2.7, fraction: 0.38}
  hexane: {label: hexane, family: hydrocarbon, density: 650, heat: 44.7, rate: 0.074, k_beta: 1.9, fraction: 0.40}
  heptane: {label: heptane, family: hydrocarbon, density: 675, heat: 44.6, rate: 0.101, k_beta: 1.1}
  xylene: {label: xylènes, aliases: [xylenes], family: hydrocarbon, density: 870, heat: 40.8, rate: 0.090, k_beta: 1.4}
  acetone: {label: acétone, family: solvent, density: 791, heat: 25.8, rate: 0.041, k_beta: 1.9, sooty: false}
  dioxane: {label: dioxane, family: solvent, density: 1035, heat: 26.2, rate: 0.018, k_beta: 5.4, sooty: false}
  diethyl_ether: {label: éther diéthylique, family: solvent, density: 714, heat: 34.2, rate: 0.085, k_beta: 0.7, sooty: false}
  petroleum_ether: {label: éther de pétrole, aliases: [benzine], family: hydrocarbon, density: 740, heat: 44.7, rate: 0.048, k_beta: 3.6}
  gasoline: {label: essence, aliases: [petrol], family: hydrocarbon, density: 740, heat: 43.7, rate: 0.055, k_beta: 2.1, fraction: 0.18, vapour: 2.56}
  kerosene: {label: kérosène, family: hydrocarbon, density: 820, heat: 43.2, rate: 0.039, k_beta: 3.5, fraction: 0.35}
  jp4: {label: JP-4, family: hydrocarbon, density: 760, heat: 43.5, rate: 0.051, k_beta: 3.6}
  jp5: {label: JP-5, family: hydrocarbon, density: 810, heat: 43.0, rate: 0.054, k_beta: 1.6}
  transformer_oil: {label: huile pour transformateur, family: hydrocarbon, density: 760, heat: 46.4, rate: 0.039, k_beta: 0.7}
  heavy_fuel_oil: {label: fioul lourd, family: hydrocarbon, density: 1000, heat: 39.7, rate: 0.035, k_beta: 1.7}
  crude_oil: {label: pétrole brut, aliases: [brut], family: hydrocarbon, density: 880, heat: 42.7, rate: 0.045, k_beta: 2.8, fraction: 0.18}
  # Not in the table. Its rate and density are NUREG-1805's; the rest is gasoline's.
  diesel: &diesel {label: gazole, aliases: [gasoil, gnr], family: hydrocarbon, density: 918, heat: 43.7, rate: 0.045, k_beta: 2.1, fraction: 0.18}
  # No source gives its figures: it lasts as diesel does, with the flame of gasoline (section 4.2.1).
  heating_oil: {<<: *diesel, label: fioul domestique, aliases: [fioul, fod, mazout], burnt_as: gasoline}

# Section 3.2.1: what the GESIP measured on ethanol pools of 10 m and more, kg/(m²·s).
large_alcohol_rate: 0.06
