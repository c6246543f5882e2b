"""The highest flux on each target of an assessment, over the target, the winds and the slopes.

A trial is a row of four numbers: the place along the target, the height, the angle between the
wind and the line from the fire to that place, and the slope. A grid of trials is followed by a
search around the best one.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from math import ceil, tau

import numpy as np
import shapely

from checker.errors import InputError
from checker.exposure.plugin import Target
from checker.industrial.flame import Flame
from checker.industrial.flux import Eyes, on_surface
from checker.radiation.arrays import Floats, Indices

_PLACES, _PLACES_BEHIND_WALLS = 4, 60  # at most, one for each metre
_HEIGHTS = 4
_WINDS, _FAR_WINDS = 8, 2
_FAR_LENGTHS = 2
_ROUNDS = 7
_MOST_PANELS = 20_000_000
_MOVES = np.concatenate([np.zeros((1, 4)), np.eye(4), -np.eye(4)])


@dataclass(frozen=True)
class Peak:
    flux_kw_m2: float
    flame: Flame
    height_m: float
    slope_deg: float


class Sweep:
    """`slopes_deg` are the least and the greatest, positive when the fire is lower."""

    def __init__(
        self,
        ground: shapely.Polygon,
        targets: Sequence[Target],
        slopes_deg: tuple[float, float],
        walls: Floats | None = None,
    ) -> None:
        self.ground, self.targets, self.slopes_deg, self.walls = ground, targets, slopes_deg, walls
        shapes = [target.shape for target in targets]
        self.lines = np.array([getattr(shape, "exterior", shape) for shape in shapes])
        self.lengths = shapely.length(self.lines)
        self.normals = np.array([(*(target.normal or (0, 0)), 0) for target in targets], float)
        self.closest = shapely.get_point(shapely.shortest_line(self.lines, ground), 0)

    def peaks(self, flames: Sequence[Flame]) -> list[Peak]:
        by_flame = [self._search(flame) for flame in flames]
        return [max(peaks, key=lambda p: p.flux_kw_m2) for peaks in zip(*by_flame, strict=True)]

    def _axes(self, index: int, flame: Flame) -> list[Floats]:
        target, length = self.targets[index], self.lengths[index]
        places, distance_m = np.zeros(1), self.ground.distance(target.shape)
        if length:
            most = _PLACES if self.walls is None else _PLACES_BEHIND_WALLS
            facing = np.array([self.closest[index], self.ground.centroid])
            nearest = shapely.line_locate_point(self.lines[index], facing)
            places = np.append(np.linspace(0, length, min(ceil(length), most) + 1), nearest)
        if target.height_m is None:
            uphill_m = distance_m * np.tan(np.radians(-self.slopes_deg[0]))
            heights = np.linspace(0, target.top_m or flame.height_m + max(uphill_m, 0), _HEIGHTS)
        else:
            heights = np.array([target.height_m], dtype=float)
        # Close by, or on a fixed surface, a flame that leans sideways can be the worst.
        count = (
            _WINDS if target.normal or distance_m < _FAR_LENGTHS * flame.length_m else _FAR_WINDS
        )
        winds = np.arange(count if flame.reach_m else 1) * tau / count
        return [places, heights, winds, np.unique(np.linspace(*self.slopes_deg, 3))]

    def _search(self, flame: Flame) -> list[Peak]:
        axes = [self._axes(index, flame) for index in range(len(self.targets))]
        grids = [np.stack(np.meshgrid(*axis), axis=-1).reshape(-1, 4) for axis in axes]
        everyone = np.arange(len(grids))
        owners = np.repeat(everyone, [len(grid) for grid in grids])
        work = len(owners) * flame.panel_count * (1 if self.walls is None else 1 + len(self.walls))
        if work > _MOST_PANELS:
            cause = "calcul trop long ; simplifiez l'emprise, les écrans ou le contour des foyers"
            raise InputError(cause, place="sources")
        best, flux = self._best(flame, owners, np.concatenate(grids))

        low, high = (np.array([[end(a) for a in axis] for axis in axes]) for end in (min, max))
        steps = np.array([[a[1] - a[0] if len(a) > 1 else 0 for a in axis] for axis in axes])
        steps[:, 2] = steps[:, 2].clip(max=tau / _WINDS)
        low[:, 2], high[:, 2] = -np.inf, np.inf
        moves = _MOVES[np.append(True, np.tile(steps.any(axis=0), 2))]
        for _ in range(_ROUNDS if len(moves) > 1 else 0):
            steps = steps * 0.6
            trials = (best[:, None] + moves * steps[:, None]).clip(low[:, None], high[:, None])
            best, flux = self._best(flame, everyone.repeat(len(moves)), trials.reshape(-1, 4))
        found = zip(flux.tolist(), best.tolist(), strict=True)
        return [Peak(value, flame, trial[1], trial[3]) for value, trial in found]

    def _best(self, flame: Flame, owners: Indices, trials: Floats) -> tuple[Floats, Floats]:
        flux = self._flux(flame, owners, trials)
        order = np.lexsort((-flux, owners))
        first = order[np.diff(owners[order], prepend=-1) != 0]
        return trials[first], flux[first]

    def _flux(self, flame: Flame, owners: Indices, trials: Floats) -> Floats:
        along, heights, turns, slopes = trials.T
        places, long = self.closest[owners], self.lengths[owners] > 0
        places[long] = shapely.line_interpolate_point(self.lines[owners[long]], along[long])
        ends = shapely.get_coordinates(shapely.shortest_line(self.ground, places)).reshape(-1, 2, 2)
        away = ends[:, 1] - ends[:, 0]
        bearings, falls = np.arctan2(away[:, 1], away[:, 0]), np.tan(np.radians(slopes))
        points = np.column_stack([ends[:, 1], heights])
        lean = np.column_stack([np.cos(bearings + turns), np.sin(bearings + turns)])
        gradients = np.column_stack([np.cos(bearings), np.sin(bearings)]) * falls[:, None]
        drops, normals = np.hypot(*away.T) * falls, self.normals[owners]
        flux, fixed = np.zeros(len(owners)), normals.any(axis=1)
        for rows, facing in ((np.flatnonzero(fixed), normals), (np.flatnonzero(~fixed), None)):
            eyes = Eyes(points, lean, facing, self.walls, drops, gradients)
            flux[rows] = on_surface(flame, eyes.part(rows))
        return flux
