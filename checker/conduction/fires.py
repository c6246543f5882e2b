"""What heats the outer face, over time."""

import math
from bisect import bisect_right
from dataclasses import dataclass
from typing import Protocol

from checker.conduction.materials import STEFAN_BOLTZMANN, ZERO_CELSIUS_K


def black_body_w_m2(temperature_c: float) -> float:
    return STEFAN_BOLTZMANN * (temperature_c + ZERO_CELSIUS_K) ** 4


def black_body_c(power_kw_m2: float) -> float:
    """The temperature of a black body of this emissive power."""
    return math.pow(1000 * power_kw_m2 / STEFAN_BOLTZMANN, 0.25) - ZERO_CELSIUS_K


class Fire(Protocol):
    """It starts at 0 s. After `duration_s`, the outer face sees the ambient alone."""

    @property
    def duration_s(self) -> float: ...

    @property
    def corners_s(self) -> tuple[float, ...]:
        """The instants that no step may jump over."""

    def at(self, time_s: float, ambient_c: float) -> tuple[float, float]:
        """All the radiation that reaches the face, in W/m², and the temperature of the gas."""


@dataclass(frozen=True)
class SteadyFire:
    """A flux on top of what the gas radiates. Unless given, the gas is at the ambient."""

    duration_s: float
    flux_kw_m2: float = 0
    gas_c: float | None = None
    corners_s: tuple[float, ...] = ()

    def at(self, time_s: float, ambient_c: float) -> tuple[float, float]:
        gas_c = ambient_c if self.gas_c is None else self.gas_c
        return 1000 * self.flux_kw_m2 + black_body_w_m2(gas_c), gas_c


@dataclass(frozen=True)
class Furnace:
    """The standard curve of ISO 834."""

    duration_s: float
    corners_s: tuple[float, ...] = ()

    def at(self, time_s: float, ambient_c: float) -> tuple[float, float]:
        gas_c = ambient_c + 345 * math.log10(8 * time_s / 60 + 1)
        return black_body_w_m2(gas_c), gas_c


@dataclass(frozen=True)
class RecordedFire:
    """Series over `corners_s`, which start at 0. An incident flux holds the gas's radiation."""

    duration_s: float
    corners_s: tuple[float, ...]
    incident_kw_m2: tuple[float, ...] | None
    gas_c: tuple[float, ...] | None

    def _read(self, series: tuple[float, ...], time_s: float) -> float:
        after = min(bisect_right(self.corners_s, time_s), len(series) - 1)
        start, end = self.corners_s[after - 1 : after + 1]
        share = (time_s - start) / (end - start)
        return series[after - 1] + share * (series[after] - series[after - 1])

    def at(self, time_s: float, ambient_c: float) -> tuple[float, float]:
        gas_c = self._read(self.gas_c, time_s) if self.gas_c else ambient_c
        if self.incident_kw_m2:
            return 1000 * self._read(self.incident_kw_m2, time_s), gas_c
        return black_body_w_m2(gas_c), gas_c
