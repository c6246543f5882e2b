"""One flame and one target, by each formulation of Annex A."""

from dataclasses import dataclass

import numpy as np

from checker.errors import InputError
from checker.french import number
from checker.radiation.rays import Estimate, trace
from checker.radiation.sheet import Peak, sheet_corners, worst_as3959, worst_exact

_RAYS = 400_000


@dataclass(frozen=True)
class Worst:
    view_factor: float
    flame_angle_deg: float
    target_height_m: float

    @classmethod
    def of(cls, peak: Peak) -> "Worst":
        return cls(*(float(column[0]) for column in peak))


@dataclass(frozen=True)
class Formulations:
    as3959: Worst
    exact: Worst
    ray_tracing: Estimate  # at the exact factor's worst angle and height

    @property
    def view_factor(self) -> float:
        return min(max(self.as3959.view_factor, self.exact.view_factor), 1)


def _within(value: float, low: float, high: float, what: str, unit: str) -> None:
    if not low <= value <= high:
        raise InputError(f"{what} doit aller de {number(low)} à {number(high)}{unit}")


def formulations(
    length: float, width: float, distance: float, slope: float = 0, height: float | None = None
) -> Formulations | None:
    """None when the target is nearer than the flame is long, and so immersed."""
    _within(length, 0.01, 200, "la longueur de flamme", " m")
    _within(width, 0.01, 10_000, "la largeur", " m")
    _within(distance, 0.01, 10_000, "la distance", " m")
    _within(slope, -89, 89, "la pente", "°")
    _within(height or 0, 0, 500, "la hauteur de la cible", " m")
    if distance < length:
        return None
    flame = length, width, np.array([float(distance)]), slope, height
    exact = Worst.of(worst_exact(*flame))
    foot = distance, 0, -distance * np.tan(np.radians(slope))
    sheet = sheet_corners(foot, (-1, 0), length, width, exact.flame_angle_deg)
    traced = trace(sheet, (0, 0, exact.target_height_m), (1, 0, 0), rays=_RAYS)
    return Formulations(Worst.of(worst_as3959(*flame)), exact, traced)
