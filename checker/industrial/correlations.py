"""The published correlations of a solid flame. Equation numbers are those of Oméga 2, part A.

Lengths are in m, burning rates in kg/(m²·s), powers in kW, densities in kg/m³.
"""

import math

GRAVITY = 9.81
AIR_VISCOSITY = 1.9e-5  # kg/(m·s)
AIR_HEAT_CAPACITY = 1.0  # kJ/(kg·K)
KELVIN = 273.15
LUMINOUS_KW_M2 = 140.0
SMOKE_KW_M2 = 20.0


def equivalent_diameter(area: float, perimeter: float) -> float:
    """Equation 1."""
    return 4 * area / perimeter


def babrauskas(infinite_rate: float, k_beta: float | None, diameter: float) -> float:
    """Equations 4 and 5."""
    return infinite_rate * (1 if k_beta is None else -math.expm1(-k_beta * diameter))


def leak_diameter(flow: float, regression: float) -> float:
    """Equation 2: the pool that burns as much as it is fed, from m³/s and m/s."""
    return 2 * math.sqrt(flow / (math.pi * regression))


def _reduced_rate(rate: float, diameter: float, air_density: float) -> float:
    return rate / (air_density * math.sqrt(GRAVITY * diameter))


def thomas(rate: float, diameter: float, air_density: float) -> float:
    """Equation 8, in still air."""
    return 42 * diameter * math.pow(_reduced_rate(rate, diameter, air_density), 0.61)


def thomas_with_wind(rate: float, diameter: float, air_density: float, wind: float) -> float:
    """Equation 20. At 5 m/s it reduces to the GTDLI's 19.18 m″^0.74 D^0.735."""
    reduced_wind = max(1.0, wind / math.cbrt(GRAVITY * rate * diameter / air_density))
    still = 55 * diameter * math.pow(_reduced_rate(rate, diameter, air_density), 0.67)
    return still * math.pow(reduced_wind, -0.21)


def moorhouse(rate: float, diameter: float, air_density: float) -> float:
    """Equation 9, in still air."""
    return 6.2 * diameter * math.pow(_reduced_rate(rate, diameter, air_density), 0.254)


def heskestad(power: float, diameter: float) -> float:
    """Equation 15. Negative for a wide and weak fire."""
    return 0.235 * math.pow(power, 0.4) - 1.02 * diameter


def reduced_power(power: float, diameter: float, air_density: float, temperature_c: float) -> float:
    """Q*, equation 12."""
    enthalpy = air_density * AIR_HEAT_CAPACITY * (temperature_c + KELVIN)
    return power / (enthalpy * math.sqrt(GRAVITY * diameter) * diameter**2)


def zukoski(q_star: float, diameter: float, *, solids: bool = False) -> float:
    """Section 3.3.4. For solids, part B keeps the middle branch beyond Q* = 1."""
    if q_star < 0.15:
        return 40 * q_star**2 * diameter
    return 3.3 * math.pow(q_star, 2 / 3 if solids or q_star < 1 else 2 / 5) * diameter


def welker_sliepcevich(wind: float, diameter: float, air_density: float, vapour: float) -> float:
    """The tilt from the vertical in radians (section 4.2.1): tan θ / cos θ = k, solved for θ."""
    froude = wind**2 / (GRAVITY * diameter)
    reynolds = diameter * wind * air_density / AIR_VISCOSITY
    k = 3.3 * froude**0.8 * reynolds**0.07 * (vapour / air_density) ** -0.6
    return math.asin(2 * k / (1 + math.hypot(1, 2 * k)))


def widened_diameter(wind: float, diameter: float) -> float:
    """Moorhouse's length of the flame's base along the wind, equation 23. It never shrinks."""
    return diameter * max(1.0, 1.5 * math.pow(wind**2 / (GRAVITY * diameter), 0.069))


def mudan_croce(diameter: float) -> float:
    """Emissive power in kW/m², equation 27."""
    clear_share = math.exp(-0.12 * diameter)
    return LUMINOUS_KW_M2 * clear_share + SMOKE_KW_M2 * (1 - clear_share)


def solids_radiative_fraction(diameter: float) -> float:
    """Part B, section 5.3.4."""
    return 0.01251732 * mudan_croce(diameter) / math.pow(diameter, 0.305)


def thermal_dose(flux: float, seconds: float) -> float:
    """In (kW/m²)^(4/3)·s."""
    return math.pow(flux, 4 / 3) * seconds
