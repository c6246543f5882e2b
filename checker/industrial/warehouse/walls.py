"""A wall that heats, sinks or vanishes. Oméga 2, part B, section 5.4.1.

Times are minutes since its cell caught fire.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from checker.industrial.correlations import KELVIN
from checker.industrial.data import table
from checker.model.industrial import WarehouseWall
from checker.radiation.arrays import Floats

_STEFAN_BOLTZMANN_KW = 5.67e-11


def wall_emittance(warmth: ArrayLike) -> Floats:
    """In kW/m², from a warmth of 0 at I to 1 at E."""
    data = table("warehouse")["heating"]
    kelvins = KELVIN + np.interp(np.asarray(warmth, float), (0, 1), (data["from_c"], data["to_c"]))
    return np.asarray(data["emissivity"] * _STEFAN_BOLTZMANN_KW * kelvins**4)


@dataclass(frozen=True)
class Wall:
    """The defaults are those of an open side."""

    height_m: float
    hot_min: float = 0  # I
    hottest_min: float = 0  # E
    sinks_min: float = 0  # R
    vanishes_min: float = 0  # the lesser of E and Y
    stops_fire_min: float = 0  # the least of the four
    sinking_min: float = 1
    residual_m: float = 0
    setback_m: float = 0

    @property
    def is_open(self) -> bool:
        return self.sinks_min == self.vanishes_min == 0

    @property
    def sinks_first(self) -> bool:
        return self.sinks_min <= self.vanishes_min and not self.is_open

    @property
    def sunk_min(self) -> float:
        return self.sinks_min + self.sinking_min

    @property
    def goes_min(self) -> float:
        return min(self.sinks_min, self.vanishes_min)

    def heights_m(self, times: Floats, *, literal: bool) -> Floats:
        """To the letter of the report, a wall that sinks first never vanishes.

        Its support may however outlast its rating, and the wall then vanishes after all.
        """
        sunk = np.clip((times - self.sinks_min) / self.sinking_min, 0, 1)
        standing: Floats = self.height_m - sunk * (self.height_m - self.residual_m)
        if literal and self.sinks_first:
            return standing
        return np.where(times < self.vanishes_min, standing, 0.0)

    def glow(self, times: Floats, *, literal: bool) -> tuple[Floats, Floats]:
        """The emittance of the hot band in kW/m², and the height of its lower edge."""
        data = table("warehouse")["heating"]
        since = times - self.hot_min
        share = since / max(self.hottest_min - self.hot_min, 1e-9)
        ends_min = self.sunk_min if literal and self.sinks_first else self.vanishes_min
        glows = (since >= 0) & (times < ends_min)
        emittance = glows * wall_emittance(share)
        return emittance, np.clip(self.height_m - data["speed"] * since, 0, self.height_m)


def build_wall(declared: WarehouseWall | str, height_m: float, strip_m: float) -> Wall:
    """`strip_m` is the clear ground between the wall and the goods."""
    if isinstance(declared, str):
        return Wall(height_m)
    fixings = math.inf if declared.y_min is None else declared.y_min
    sinks, vanishes = float(declared.r_min), float(min(declared.e_min, fixings))
    stops_fire = min(sinks, vanishes, declared.i_min)
    if strip_m > height_m and (sinks or vanishes):
        sinks = vanishes = math.inf
    support = table("warehouse")["supports"][declared.support]
    speed = support["insulated" if declared.combustible_insulation else "speed"]
    return Wall(
        height_m,
        hot_min=declared.i_min,
        hottest_min=declared.e_min,
        sinks_min=sinks,
        vanishes_min=vanishes,
        stops_fire_min=stops_fire,
        sinking_min=round((1 - support["residual"]) / speed, 9),
        residual_m=support["residual"] * height_m,
        setback_m=support["setback"] * height_m if declared.metal_cladding else 0.0,
    )
