# How the series of an FDS device file become the values of the optimal approach.

# The exposure lasts, and the dose builds up, while the flux is above this floor, about that of full
# sunshine. It clears the 0.42 kW/m² that an incident-flux device reads at 20 °C.
# Lisière's interpretation: the guide sets none.
exposure_floor_kw_m2: 1

# What turns each quantity into an incident flux. A gauge and a radiometer read the excess over
# their own emission, which is σ × (293 K)⁴ at 20 °C. A quantity that is not listed here depends on
# the surface, and proves no pass.
added_to_flux_kw_m2: {incident: 0, gauge: 0.42, radiometer: 0.42}

# The time for which the protection must hold (Efectis guide, table 9-2).
long_exposure_min: 30

# The shortest exposure of the same table. A shorter run that shows no heat proves nothing.
short_exposure_min: 2

# A series has not peaked when, over the last tenth of the run, it reaches its maximum and gains
# more than this share of its whole rise. Lisière's interpretation.
closing_share_of_run: 0.1
rising_share_of_range: 0.01
