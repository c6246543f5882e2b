"""What a layer is made of, as the curves that the solver reads."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
# Points (°C, value), joined by straight lines. The end values hold beyond them.
Curve = tuple[tuple[float, float], ...]

STEFAN_BOLTZMANN = 5.670374419e-8
ZERO_CELSIUS_K = 273.15
# The temperatures that the tables cover
COLDEST_C, HOTTEST_C = -100, 3100

_AIR_J_M3K = 1200


def constant(value: float) -> Curve:
    return ((20, value),)


def value_at(curve: Curve, temperature_c: float | Floats) -> Floats:
    temperatures, values = np.transpose(curve)
    return np.asarray(np.interp(temperature_c, temperatures, values))


@dataclass(frozen=True)
class Solid:
    thickness_m: float
    conductivity_w_mk: Curve
    density_kg_m3: Curve
    heat_capacity_j_kgk: Curve


@dataclass(frozen=True)
class AirGap:
    """Passes heat by radiation between two faces of this emissivity, and by convection."""

    thickness_m: float
    emissivity: float
    convection_w_m2k: float


Slab = Solid | AirGap


def _lines(slopes: Floats, starts_c: Floats) -> tuple[Floats, Floats]:
    """The integral of `slopes` from 0 °C, as an intercept and a slope for each kelvin."""
    integral = np.cumsum(slopes) - slopes
    return integral - integral[-COLDEST_C] - slopes * starts_c, slopes


@lru_cache(maxsize=32)
def tabulate(slab: Slab) -> Floats:
    """One column to each kelvin from `COLDEST_C`, holding two straight lines in T.

    Rows 0 and 1 give the enthalpy in J/m³. Rows 2 and 3 give the integral of the conductivity,
    whose difference across a cell, over its width, is the flux through it.
    """
    starts = np.arange(COLDEST_C, HOTTEST_C, dtype=float)
    middles = starts + 0.5
    if isinstance(slab, AirGap):
        exchange = slab.emissivity / (2 - slab.emissivity) * STEFAN_BOLTZMANN
        passing = 4 * exchange * (middles + ZERO_CELSIUS_K) ** 3 + slab.convection_w_m2k
        capacity, conductivity = np.full_like(starts, _AIR_J_M3K), passing * slab.thickness_m
    else:
        density = value_at(slab.density_kg_m3, middles)
        capacity = density * value_at(slab.heat_capacity_j_kgk, middles)
        conductivity = value_at(slab.conductivity_w_mk, middles)
    return np.array([*_lines(capacity, starts), *_lines(conductivity, starts)])
