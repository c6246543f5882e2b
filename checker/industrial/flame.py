"""A solid flame: a stack of prisms on one base, which the wind shears."""

import math
from dataclasses import dataclass
from itertools import pairwise

from checker.french import quantity
from checker.industrial.air import Air
from checker.industrial.base import Base

_GRADIENT_SLICES = 6
_TILT_LARGEST_DIAMETER_M = 0.6  # Oméga 2, part A, section 3.4.1

Working = tuple[tuple[str, str], ...]


@dataclass(frozen=True)
class Level:
    height_m: float
    shift_m: float  # downwind


@dataclass(frozen=True)
class Flame:
    base: Base
    air: Air
    levels: tuple[Level, ...]  # from the ground up
    powers_kw_m2: tuple[float, ...]  # of the slice between each level and the next

    @property
    def height_m(self) -> float:
        return self.levels[-1].height_m

    @property
    def reach_m(self) -> float:
        return self.levels[-1].shift_m

    @property
    def panel_count(self) -> int:
        return len(self.base.outline) * len(self.powers_kw_m2)

    @property
    def slice_lengths_m(self) -> list[float]:
        return [
            math.hypot(high.height_m - low.height_m, high.shift_m - low.shift_m)
            for low, high in pairwise(self.levels)
        ]

    @property
    def length_m(self) -> float:
        return sum(self.slice_lengths_m)

    @property
    def tilt_deg(self) -> float:
        low, high = self.levels[-2:]
        return math.degrees(math.atan2(high.shift_m - low.shift_m, high.height_m - low.height_m))

    @property
    def mean_power_kw_m2(self) -> float:
        slices = zip(self.slice_lengths_m, self.powers_kw_m2, strict=True)
        return sum(length * power for length, power in slices) / self.length_m


@dataclass(frozen=True)
class Fire:
    """A fire at its fullest. Where it has several flames, the worst one counts at each target."""

    flames: tuple[Flame, ...]
    diameter_m: float
    power_kw: float
    radiated_kw: float  # what a point source gives off
    duration_min: float | None
    working: Working
    warnings: tuple[str, ...]

    @property
    def reach_m(self) -> float:
        """How far beyond its base the fire can lean."""
        return max(flame.reach_m for flame in self.flames)


Slices = tuple[tuple[float, float], ...]  # the top of each as a share of the length, and its power


def layers(clear_kw_m2: float, smoky_kw_m2: float, end_share: float) -> Slices:
    """SAFEGE's flame: a clear foot, a smoky top, and a linear gradient between them."""
    step = (1 - 2 * end_share) / _GRADIENT_SLICES
    drop = (smoky_kw_m2 - clear_kw_m2) / _GRADIENT_SLICES
    gradient = (
        (end_share + (i + 1) * step, clear_kw_m2 + (i + 0.5) * drop)
        for i in range(_GRADIENT_SLICES)
    )
    return ((end_share, clear_kw_m2), *gradient, (1.0, smoky_kw_m2))


def leaning(base: Base, air: Air, length_m: float, tilt: float, slices: Slices) -> Flame:
    tops = (0.0, *(share * length_m for share, _ in slices))
    levels = tuple(Level(top * math.cos(tilt), top * math.sin(tilt)) for top in tops)
    return Flame(base, air, levels, tuple(power for _, power in slices))


def tilt_warnings(diameter_m: float) -> list[str]:
    if diameter_m <= _TILT_LARGEST_DIAMETER_M:
        return []
    return [
        "La corrélation de Welker et Sliepcevich est extrapolée : elle vient de feux de "
        f"{quantity(_TILT_LARGEST_DIAMETER_M, 'm')} de diamètre au plus."
    ]
