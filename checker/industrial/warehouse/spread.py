"""The power of one cell against time. Oméga 2, part B, sections 5.1.4 and 5.2.

The formulas of the hot layer and of the air supply are illegible in our copy, so a cell has two
fires: the quickest and the longest that the rest of the text allows. Times are in minutes.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from checker.industrial.data import table
from checker.industrial.warehouse.layout import Cell, RackRows
from checker.radiation.arrays import Floats
from checker.radiation.contour import view_factor

_COLUMNS = 24  # from the middle of a rack to its end
_TRIALS = 400
_AT_ONCE_MIN = 1e-3
_SHORTEST_HOLD_MIN = 1.0  # so that a whole minute, which is always computed, lies on the peak


@dataclass(frozen=True)
class Burn:
    """Columns of pallets. Each is lit at its top, and each pallet burns at a constant power."""

    starts_min: Floats
    shares: Floats  # of the goods, in each column
    descent_min: float
    pallet_min: float
    energy_mj: float

    @property
    def end_min(self) -> float:
        return float(self.starts_min.max()) + self.descent_min + self.pallet_min

    def _lit(self, times: Floats) -> tuple[Floats, Floats]:
        """The share of the goods that has been lit, and its integral over time."""
        share, integral = np.zeros(len(times)), np.zeros(len(times))
        for start, part in zip(self.starts_min, self.shares, strict=True):
            since = np.maximum(times - start, 0)
            down = np.minimum(since / self.descent_min, 1)
            share += part * down
            integral += part * down * (since - down * self.descent_min / 2)
        return share, integral

    def power_mw(self, times: Floats) -> Floats:
        burning = self._lit(times)[0] - self._lit(times - self.pallet_min)[0]
        return np.maximum(burning, 0) * self.energy_mj / (self.pallet_min * 60)

    def mean_power_mw(self, times: Floats) -> Floats:
        """Over the step that ends at each time."""
        within = times.clip(0, self.end_min)
        burnt = (self._lit(within)[1] - self._lit(within - self.pallet_min)[1]) / self.pallet_min
        per_min = np.maximum(np.diff(burnt), 0) / np.diff(times)
        return np.append(0, per_min * self.energy_mj / 60)


@dataclass(frozen=True)
class Burning:
    quickest: Burn
    longest: Burn

    @cached_property
    def _peak(self) -> tuple[float, float]:
        burn = self.quickest
        times = np.append(np.linspace(0, burn.end_min, _TRIALS), burn.pallet_min)
        powers = burn.power_mw(times)
        return float(times[powers.argmax()]), float(powers.max())

    @property
    def peak_mw(self) -> float:
        return self._peak[1]

    @property
    def end_min(self) -> float:
        return max(self.longest.end_min, self.quickest.end_min + _SHORTEST_HOLD_MIN)

    def envelope_mw(self, times: Floats) -> Floats:
        """The quickest fire, held at its peak so that it ends with the longest one."""
        hold_min = self.end_min - self.quickest.end_min
        held = self.quickest.power_mw(times - (times - self._peak[0]).clip(0, hold_min))
        return np.asarray(np.maximum(held, self.longest.power_mw(times)).clip(max=self.peak_mw))


def vertical_speeds(pallet_kw: float) -> tuple[float, float]:
    """The speeds at the printed points on either side, since the polynomial is illegible."""
    data, power = table("warehouse"), round(pallet_kw, 6)
    points = data["vertical_shares"]
    slow = max((share for at, share in points if at <= power), default=points[0][1])
    quick = min((share for at, share in points if at >= power), default=points[-1][1])
    return slow * data["vertical_speed"], quick * data["vertical_speed"]


def crossing_min(length_m: float, height_m: float, aisle_m: float, descent: float) -> float:
    """How long a rack takes to light the next, which faces the centroid of its burning V.

    The V deepens at the speed `descent`. Too wide an aisle is crossed once the V is at its largest.
    """
    data = table("warehouse")
    speed, limits = data["horizontal_speed"], data["across_aisle"]
    times = max(length_m / 2 / speed, height_m / descent) * np.linspace(0, 1, _TRIALS)[1:] ** 2
    half, depth = np.minimum(speed * times, length_m / 2), np.minimum(descent * times, height_m)
    triangles = np.full((len(times), 3, 3), aisle_m, dtype=float)
    triangles[..., 1] = np.outer(half, (-1, 1, 0))
    triangles[..., 2] = np.outer(depth, (1 / 3, 1 / 3, -2 / 3))
    fluxes = limits["emitter_kw_m2"] * view_factor(triangles, (0, 0, 0), (1, 0, 0))
    return float(np.interp(limits["ignition_kw_m2"], fluxes, times))


def _along(length_m: float) -> Floats:
    """When the front, from the middle, reaches each column."""
    speed: float = table("warehouse")["horizontal_speed"]
    return (np.arange(_COLUMNS) + 0.5) / _COLUMNS * length_m / 2 / speed


def _rack_to_rack(rows: RackRows, crossing: float) -> tuple[Floats, Floats]:
    count = len(rows.depths_m)
    aisles = np.abs(np.arange(count) - count // 2)
    depths = np.bincount(aisles, rows.depths_m)
    starts = np.add.outer(np.arange(len(depths)) * crossing, _along(rows.length_m))
    return starts.ravel(), np.repeat(depths / depths.sum() / _COLUMNS, _COLUMNS)


def _quickest(cell: Cell) -> Burn:
    rows, height_m = cell.racks, cell.storage_height_m
    speed = vertical_speeds(cell.pallet.power_kw)[1]
    starts, shares = np.zeros(1), np.ones(1)  # flashover, at once
    if rows and not cell.roofed:
        whole_height = height_m / _AT_ONCE_MIN
        crossing = crossing_min(rows.length_m, height_m, rows.narrowest_aisle_m, whole_height)
        starts, shares = _rack_to_rack(rows, crossing)
    descent_min = height_m / speed if rows else _AT_ONCE_MIN
    return Burn(starts, shares, descent_min, cell.pallet.duration_min, cell.energy_mj)


def _longest(cell: Cell) -> Burn:
    rows, height_m = cell.racks, cell.storage_height_m
    speed = vertical_speeds(cell.pallet.power_kw)[0]
    if rows:
        crossing = crossing_min(rows.length_m, height_m, rows.mean_aisle_m, speed)
        starts, shares = _rack_to_rack(rows, crossing)
        block = rows.length_m, max(rows.depths_m)
    else:
        block = cell.store.size_m
        starts = np.hypot.outer(*map(_along, block)).ravel()
        shares = np.full(len(starts), 1 / len(starts))
    top_m2 = block[0] * block[1]
    covered = cell.covering * top_m2 / (top_m2 + 2 * sum(block) * height_m)
    pallet_min = cell.pallet.duration_min / (1 - covered)
    # With no air, nothing spreads until the roof opens.
    return Burn(starts + cell.roof_falls_min, shares, height_m / speed, pallet_min, cell.energy_mj)


def burning(cell: Cell) -> Burning:
    return Burning(_quickest(cell), _longest(cell))
