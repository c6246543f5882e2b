# A wall against overpressure. Ineris, report 201450-2508532.

# Tableaux 1 and 2. Each row closes a class: [mass in kg, flammable volume in m³, wavelength in m].
wavelengths:
  1:
    gas: [[0.4, 5, 7], [5, 65, 17], [50, 650, 34], [150, 2000, 51], [50000, 650000, 340]]
    hydrogen: [[2, 80, 7], [30, 1500, 17], [230, 10000, 34], [830, 38000, 51], [250000, 12000000, 170]]
  2:
    # The fifth class opens at "22000 m³" where the fourth closes at 32000: read as 32000.
    gas: [[5, 65, 7], [100, 1300, 17], [700, 9000, 34], [2500, 32000, 51], [750000, 10000000, 340]]
    hydrogen: [[2, 80, 7], [30, 1500, 17], [230, 10000, 34], [830, 38000, 51], [250000, 12000000, 170]]

# Tableau 4: attenuation = slope × ln(wavelength / height) + offset, at 0 to 6 wall heights.
slope: 0.15
offsets: [0.45, 0.55, 0.60, 0.65, 0.70, 0.75, 0.80]

scope_mbar: [50, 200]  # the overpressures that the report studies
best: 0.4  # section 5
negligible_above: 0.8  # section 3.2.1
no_effect_from_ratio: 10  # section 3.2.2

# Tableau 3: [ratio up to which the row holds, protected depth in wall heights].
depth_classes: [[1, 5], [2, 4], [4, 2], [5, 1], [10, 0]]
