"""The share of the radiation that crosses the air. Oméga 2, common part, section 5.3.1."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from checker.french import quantity
from checker.industrial.correlations import KELVIN

ATMOSPHERE_PA = 1.013e5
NEAR_FIELD_M = 10.0  # under this distance the report holds none of the correlations valid

LABELS = {
    "bagster": "Bagster",
    "brzustowski": "Brzustowski et Sommer",
    "lannoy": "Lannoy",
    "none": "absorption négligée",
}


def saturation_pressure(temperature_c: float) -> float:
    return ATMOSPHERE_PA * math.exp(14.4114 - 5328 / (temperature_c + KELVIN))


@dataclass(frozen=True)
class Air:
    model: str
    humidity_percent: float
    saturation_pa: float

    def transmissivity(self, distance: NDArray[np.float64]) -> NDArray[np.float64]:
        path = np.maximum(distance, 1e-6)
        water_pa = self.humidity_percent / 100 * self.saturation_pa
        if self.model == "bagster":
            share = 2.02 * (water_pa * path) ** -0.09
        elif self.model == "brzustowski":
            share = 0.79 * (100 / self.humidity_percent * 30.5 / path) ** (1 / 16)
        elif self.model == "lannoy":
            grams_per_kg = 622 * water_pa / (ATMOSPHERE_PA - water_pa)
            share = 0.33 + 0.67 * np.exp(-0.0002 * grams_per_kg * path)
        else:
            share = np.ones_like(path)
        return np.asarray(np.minimum(share, 1.0))


def describe(air: Air) -> str:
    humidity = f", humidité de {quantity(air.humidity_percent, '%', 0)}"
    return LABELS[air.model] + ("" if air.model == "none" else humidity)
