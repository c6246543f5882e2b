"""What targets see of one cell: view factors for a few heights of its flame and of each wall.

A ray from outside enters a cell through one wall only, so what each wall lets through adds up.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from checker.exposure.industrial.air import Air
from checker.exposure.industrial.flame import Flame
from checker.exposure.industrial.flux import Eyes, on_surface
from checker.exposure.industrial.stack import LEAST_FLAME_M, stack_levels
from checker.exposure.industrial.warehouse.fire import CellFire
from checker.exposure.industrial.warehouse.layout import OUTWARD, Box
from checker.radiation.arrays import Floats, Indices
from checker.radiation.contour import view_factor

_FLAME_HEIGHTS = 4
_WALL_SHARES = np.array([0, 0.1, 0.4, 0.7, 1])
_OFF_THE_FLAME_M = 0.004  # a wall in the very plane of the flame would hide nothing


@dataclass(frozen=True)
class Receivers:
    """Small targets, each with the same number of faces."""

    points: Floats  # x, y and the height above their own ground
    lean: Floats  # the unit plan vector along which the wind blows, for each
    normals: Floats  # (faces, points, 3)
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
        self._factors: dict[tuple[object, ...], Floats] = {}
        self._bands: dict[str, Floats] = {}

    @cached_property
    def _everyone(self) -> Indices:
        return np.arange(self.shape[-1])

    def flame(self, top: int, walls_m: Mapping[str, float], seen_from: str | None = None) -> Floats:
        """The flame at a rung of `tops_m`; with `seen_from`, only for the targets on that side."""
        if seen_from and not walls_m[seen_from]:
            return self.flame(top, {})[..., self.facing[seen_from]]
        key = (top, seen_from, *walls_m.items())
        if key not in self._factors:
            rows = self.facing[seen_from] if seen_from else self._everyone
            self._factors[key] = self._flame(float(self.tops_m[top]), walls_m, rows)
        return self._factors[key]

    def _flame(self, top_m: float, walls_m: Mapping[str, float], rows: Indices) -> Floats:
        # The flame leans only above the walls, which it would otherwise pass through.
        upright_m = max([self.fire.cell.storage_height_m, *walls_m.values()])
        upright_m = min(upright_m, top_m - LEAST_FLAME_M)
        own = [(*np.ravel(self.outline.edge(side)), height) for side, height in walls_m.items()]
        walls = np.concatenate([np.reshape(own, (-1, 5)), self.receivers.screens])
        faces, points = self.shape[0], self.receivers.points
        eyes = Eyes(points, self.receivers.lean, None, walls, self.drops_m, self.gradients)
        normals = self.receivers.normals[:, rows].reshape(-1, 3)
        eyes = replace(eyes.part(np.tile(rows, faces)), normals=normals)

        def seen(tilt: float) -> Floats:
            flame = Flame(self.store.base, self.air, stack_levels(upright_m, top_m, tilt), (1, 1))
            return on_surface(flame, eyes).reshape(faces, len(rows))

        still = seen(0)
        leans = self.fire.tilt and top_m - upright_m > 2 * LEAST_FLAME_M
        passes = self.air.transmissivity(np.hypot(*self.store.offsets(points[rows]).T))
        return np.stack([still, seen(self.fire.tilt) if leans else still], axis=1) * passes

    def bands(self, side: str) -> Floats:
        """The wall's face from the ground to each of `wall_heights_m`, for the targets that side."""
        if side not in self._bands:
            rows, targets = self.facing[side], self.receivers
            first, second = self.outline.edge(side)
            panels = np.zeros((len(self.wall_heights_m), 1, len(rows), 4, 3))
            panels[..., :2] = first, second, second, first
            panels[..., 2:, 2] = self.wall_heights_m[:, None, None, None]
            panels[..., 2] -= self.drops_m[rows, None]
            points, normals = targets.points[rows], targets.normals[:, rows]
            seen = view_factor(panels, points, normals, targets.screens, self.gradients[rows])
            self._bands[side] = (seen * self.air.transmissivity(self.distances_m[rows]))[:, :, None]
        return self._bands[side]
