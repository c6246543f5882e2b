"""What targets see of one cell: view factors for a few heights of its flame and of each wall.

A ray from outside enters a cell through one wall only, so what each wall lets through adds up.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from checker.industrial.air import Air
from checker.industrial.flame import Flame, Level
from checker.industrial.flux import Eyes, on_faces
from checker.industrial.stack import stack_levels
from checker.industrial.warehouse.fire import CellFire
from checker.industrial.warehouse.layout import OUTWARD, Box
from checker.radiation.arrays import Floats, Indices
from checker.radiation.contour import view_factors

_FLAME_HEIGHTS = 4
_WALL_SHARES = np.array([0, 0.1, 0.4, 0.7, 1])
_OFF_THE_FLAME_M = 0.004  # a wall in the very plane of the flame would hide nothing


@dataclass(frozen=True)
class Receivers:
    """Small targets, each with the same number of faces."""

    points: Floats  # x, y and the height above their own ground
    lean: Floats  # the unit plan vector along which the wind blows, for each
    normals: Floats  # (faces, points, 3); a face of zeros is unused
    falls: Floats  # how steeply the ground falls towards the warehouse
    screens: Floats = field(default_factory=lambda: np.zeros((0, 5)))


def blend(ladder: Floats, values: Floats) -> Floats:
    """The weight of each rung in a linear interpolation at each value: (values, rungs)."""
    return np.stack([np.interp(values, ladder, rung) for rung in np.eye(len(ladder))], axis=1)


class CellViews:
    """Factors are shaped (faces, winds, points): in still air, then in the wind.

    They include the air's transmissivity, and are computed when first asked for.
    """

    def __init__(self, fire: CellFire, store: Box, receivers: Receivers, air: Air) -> None:
        cell = fire.cell
        self.fire, self.store, self.receivers, self.air = fire, store, receivers, air
        tops = np.linspace(cell.storage_height_m, fire.peak.top_m, _FLAME_HEIGHTS)
        self.tops_m = np.unique(np.append(tops, min(cell.height_m, fire.peak.top_m)))
        self.wall_heights_m = _WALL_SHARES * cell.height_m
        self.outline = cell.box.inset(dict.fromkeys(OUTWARD, -_OFF_THE_FLAME_M))
        self.shape = (len(receivers.normals), 2, len(receivers.points))
        away = cell.box.offsets(receivers.points)
        self.distances_m = np.hypot(*away.T)
        self.drops_m = self.distances_m * receivers.falls
        self.gradients = away * (receivers.falls / np.maximum(self.distances_m, 1e-9))[:, None]
        self.facing = {side: np.flatnonzero(away @ out > 0) for side, out in OUTWARD.items()}
        sides = np.sign(away)
        self._zones = {
            tuple(s for s, out in OUTWARD.items() if zone @ out > 0): np.flatnonzero(
                (sides == zone).all(axis=1)
            )
            for zone in np.unique(sides, axis=0)
        }
        self._factors: dict[tuple[object, ...], Floats] = {}
        self._bands: dict[str, Floats] = {}

    def flame(self, top: int, walls_m: Mapping[str, float]) -> Floats:
        """The flame at a rung of `tops_m`, behind the walls that are named."""
        factors = np.zeros(self.shape)
        for sides, rows in self._zones.items():
            between = {side: walls_m[side] for side in sides if walls_m.get(side)}
            key = (top, sides, *between.items())
            if key not in self._factors:
                self._factors[key] = self._flame(float(self.tops_m[top]), between, rows)
            factors[..., rows] = self._factors[key]
        return factors

    def uncovered(self, side: str, height_m: float, top: int) -> Floats:
        """What a wall that is down to `height_m` no longer hides from the targets that face it."""

        def seen(wall_m: float) -> Floats:
            return self.flame(top, {side: wall_m})[..., self.facing[side]]

        whole = seen(self.fire.cell.height_m)
        return np.asarray((np.minimum(seen(height_m), seen(0)) - whole).clip(0))

    def _flame(self, top_m: float, walls_m: Mapping[str, float], rows: Indices) -> Floats:
        # The flame leans only above the walls, which it would otherwise pass through.
        upright_m = max([self.fire.cell.storage_height_m, *walls_m.values()])
        own = [(*np.ravel(self.outline.edge(side)), height) for side, height in walls_m.items()]
        walls = np.concatenate([np.reshape(own, (-1, 5)), self.receivers.screens])
        targets = self.receivers
        everyone = Eyes(targets.points, targets.lean, None, walls, self.drops_m, self.gradients)
        passes = self.air.transmissivity(np.hypot(*self.store.offsets(targets.points[rows]).T))

        def seen(*levels: Level) -> Floats:
            flame = Flame(self.store.base, self.air, levels, (1.0,) * (len(levels) - 1))
            return on_faces(flame, everyone.part(rows), targets.normals[:, rows]) * passes

        still = seen(Level(0, 0), Level(top_m, 0))
        if not self.fire.tilt or top_m <= upright_m:
            return np.stack([still, still], axis=1)
        return np.stack([still, seen(*stack_levels(upright_m, top_m, self.fire.tilt))], axis=1)

    def bands(self, side: str) -> Floats:
        """The wall, from the ground to each of `wall_heights_m`, for the targets that face it."""
        if side not in self._bands:
            rows, targets = self.facing[side], self.receivers
            first, second = self.outline.edge(side)
            panels = np.zeros((len(self.wall_heights_m), len(rows), 4, 3))
            panels[..., :2] = first, second, second, first
            panels[..., 2:, 2] = self.wall_heights_m[:, None, None]
            panels[..., 2] -= self.drops_m[rows, None]
            points, normals = targets.points[rows], targets.normals[:, rows]
            ground = self.gradients[rows]
            seen = np.array(
                [view_factors(band, points, normals, targets.screens, ground) for band in panels]
            )
            self._bands[side] = (seen * self.air.transmissivity(self.distances_m[rows]))[:, :, None]
        return self._bands[side]
