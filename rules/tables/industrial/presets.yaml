# Sets of correlations for a pool fire. Any key can be overridden for one calculation.
# The emissive power follows the fuel: Mudan and Croce if it is sooty (Oméga 2, part A, section
# 3.5.2; SAFEGE, section 3.5), and its radiative fraction if not. A preset's `emissive_model` only
# says how an emissive power that the user gives is spread over the flame. A clean fuel with no
# tabulated fraction takes the table's highest. The GTDLI itself gives ethanol Mudan and Croce's power.
#
# Where our copy of Oméga 2 is illegible:
# - Thomas with wind is 55 D (m″/ρ√(gD))^0.67 u*^−0.21, as an open implementation quotes it from NOAA's
#   ALOHA 5.4.4 Technical Documentation, section 6.5.2. At 5 m/s it gives the report's
#   19.18 m″^0.74 D^0.735 within 0.1 %.
# - Moorhouse's wind factor, Heskestad's full form and Welker's widening of the base are left out.
# - A leak's diameter is 2 √(Q/πv). The π follows from the balance that the text states.
# - The closed-form view factors are replaced by the contour formula of checker.radiation. A cylinder
#   has 48 sides, or 12 drawn outside it in an assessment.
defaults:  # Oméga 2, common part, section 5.3.1; part A, section 4.2.1 for the air density
  humidity_percent: 70
  temperature_c: 15
  air_density: 1.161

presets:
  gtdli:  # Oméga 2, part A, section 4.2.1
    label: modèle du GTDLI (Oméga 2, partie A, § 4.2)
    elongation: 2.5  # from this length-to-width ratio on, the equivalent diameter is the width
    family_rates: {hydrocarbon: 0.055, alcohol: 0.025}
    family_fuels: {hydrocarbon: gasoline}
    wind_m_s: 5
    height_model: thomas
    emissive_model: mudan_croce
    transmissivity: bagster  # on its own vapour pressure, 1714 Pa at 15 °C; the GTDLI prints 1665
    # The report gives neither of these two. They reproduce its example: docs/validation.md.
    # At 1.8 m the example's distances would be 31.2, 45.4 and 61.7 m; for a vertical target on the
    # ground, 18.0, 40.8 and 59.2 m.
    target: max
    target_height_m: 0

  fnap:  # Oméga 2, part A, sections 3.1.3, 4.1.2 and 4.2.2
    label: modèle FNAP (Oméga 2, partie A, § 4.1)
    elongation: 2
    wind_m_s: 0
    height_model: thomas
    emissive_model: mudan_croce
    transmissivity: brzustowski
    # The report gives neither of these two. They come nearest to its example; 1.5 m is also the
    # lower height of the gauges in its ethanol test. On the ground the distances would be 12.5, 34.0
    # and 55.5 m. No single target fits both of its examples best.
    target: vertical
    target_height_m: 1.5

  safege:  # SAFEGE, sections 3.1 to 3.5
    label: modèle de la note SAFEGE
    elongation: 2.5
    wind_m_s: 0
    height_model: thomas
    emissive_model: layered
    transmissivity: brzustowski
    target: vertical
    target_height_m: 1.5  # the note gives none: as for fnap

# SAFEGE, section 3.2: the flame is at most this many times as tall as the storage.
storage_height_cap: 3

# SAFEGE, section 3.4. The top of each printed range is kept (30 to 50 and 5 to 15 kW/m²).
layers: {clear_kw_m2: 50, smoky_kw_m2: 15, end_share: 0.2}

# Lisière's own figure. Beyond the guide's reach, a fire that gives less than this to every target
# is dropped, so that its duration alone does not make the exposure a long one.
negligible_kw_m2: 0.1
