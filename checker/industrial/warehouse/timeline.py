"""The highest flux that targets receive over a warehouse's fire. Oméga 2, part B, 5.4 to 5.6.

Read to the letter, the report can give more flux behind a stronger wall: a stiffer frame lets the
wall vanish instead of sinking, and a later ignition can make two cells peak together. A rating is
only a minimum, so the governing reading covers every wall that is at least as strong. A stronger
wall then never gives more flux, provided that a hot one gives no more than the flames that it
hides. The `literal` reading is shown beside it.
"""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import partial

import numpy as np

from checker.industrial.flux import on_cube
from checker.industrial.warehouse.fire import CellFire, Course, WarehouseFire
from checker.industrial.warehouse.views import CellViews, Receivers, blend
from checker.industrial.warehouse.walls import Wall
from checker.radiation.arrays import Floats, Indices

_VALUES_AT_ONCE = 4_000_000
_LEAST_STORE_SHARE = 0.01


class Timeline:
    """The flux on `receivers`, which have the five faces of a cube, over the whole fire."""

    def __init__(self, fire: WarehouseFire, receivers: Receivers) -> None:
        self.fire, self.receivers = fire, receivers
        self._views: dict[tuple[float, ...], CellViews] = {}

    def _history(self, rank: int, breached: str | None, literal: bool) -> Floats:
        """One cell's flux at each of its steps: (steps, faces, winds, points)."""
        fire = self.fire.fires[rank]
        walls = dict(fire.cell.walls)
        if breached:
            walls[breached] = Wall(fire.cell.height_m)
        parts = []
        for steps, margins in _stages(fire, walls, literal):
            store = fire.cell.box.inset(margins)
            if store not in self._views:
                self._views[store] = CellViews(fire, store, self.receivers, self.fire.weather.air)
            parts.append(_received(self._views[store], walls, steps, literal))
        return np.concatenate(parts)

    def _peak(self, course: Course, literal: bool) -> Floats:
        per_min = self.fire.steps_per_min
        firsts = {rank: round(start * per_min) for rank, start in course.starts_min.items()}
        count = max(at + len(self.fire.fires[rank].times_min) for rank, at in firsts.items())
        faces, points = self.receivers.normals.shape[:2]
        total = np.zeros((count, faces, 2, points))
        for rank, first in firsts.items():
            history = self._history(rank, course.breached_side(rank), literal)
            if rank != course.origin and not literal:  # it may catch fire at any later time
                history = np.maximum.accumulate(history)
                total[first + len(history) :] += history[-1]
            total[first : first + len(history)] += history
        return np.asarray(on_cube(total.swapaxes(0, 1)).max(axis=(0, 1)))

    def highest(self, *, literal: bool = False) -> Floats:
        return np.asarray(np.max([self._peak(c, literal) for c in self.fire.courses], axis=0))


def timelines(fire: WarehouseFire, receivers: Receivers) -> Iterator[Timeline]:
    """The receivers in batches, small enough for every step of a long fire to fit in memory."""
    faces, count = receivers.normals.shape[:2]
    size = max(int(_VALUES_AT_ONCE / (fire.longest_min * fire.steps_per_min * faces * 2)), 1)
    for rows in np.array_split(np.arange(count), math.ceil(count / size)):
        yield Timeline(
            fire,
            replace(
                receivers,
                points=receivers.points[rows],
                lean=receivers.lean[rows],
                normals=receivers.normals[:, rows],
                falls=receivers.falls[rows],
            ),
        )


def _stages(
    fire: CellFire, walls: Mapping[str, Wall], literal: bool
) -> Iterator[tuple[Indices, dict[str, float]]]:
    """Runs of steps, with how far the flame then stands from each wall."""
    cell, times = fire.cell, fire.times_min
    pushing = {
        side: wall
        for side, wall in walls.items()
        if literal and wall.sinks_first and wall.setback_m > cell.strips_m[side]
    }
    cuts = np.searchsorted(times, sorted({wall.sunk_min for wall in pushing.values()}))
    margins = dict(cell.strips_m)
    for steps in filter(len, np.split(np.arange(len(times)), cuts)):
        sunk = {
            s: wall.setback_m for s, wall in pushing.items() if wall.sunk_min <= times[steps[0]]
        }
        left = np.divide(cell.box.inset(margins | sunk).size_m, cell.store.size_m)
        if left.min() > _LEAST_STORE_SHARE:  # fallen walls do not put a small fire out
            margins = margins | sunk
        yield steps, margins


def _mix(weights: Floats, factors: Callable[[int], Floats]) -> Floats:
    """At each step, the weighted sum over a ladder. A rung that has no weight is not computed."""
    used = np.flatnonzero(weights.any(axis=0)).tolist() or [0]
    return np.asarray(np.einsum("tr,r...->t...", weights[:, used], [factors(at) for at in used]))


def _received(views: CellViews, walls: Mapping[str, Wall], steps: Indices, literal: bool) -> Floats:
    fire = views.fire
    flames = blend(views.tops_m, fire.tops_m[steps]) * fire.emissive_kw_m2[steps, None]
    bare = _mix(flames, lambda top: views.flame(top, {}))
    if all(wall.is_open for wall in walls.values()):
        return bare
    total = _mix(flames, lambda top: views.flame(top, dict.fromkeys(walls, fire.cell.height_m)))
    times = fire.times_min[steps]
    for side, wall in walls.items():
        if len(rows := views.facing[side]):
            total[..., rows] += _through(views, side, wall, times, flames, literal)
    return total if literal else np.asarray(np.minimum(total, bare))


def _through(
    views: CellViews, side: str, wall: Wall, times: Floats, flames: Floats, literal: bool
) -> Floats:
    """What a wall adds to the flux that it would leave if it stayed whole and cold."""
    ladder, heights_m = views.wall_heights_m, wall.heights_m(times, literal=literal)
    emittance, foot_m = wall.glow(times, literal=literal)
    # The band of a wall that may still be standing starts from its full height.
    top_m = heights_m if literal else np.full(len(times), wall.height_m)
    band = blend(ladder, top_m) - blend(ladder, np.minimum(foot_m, top_m))
    band *= (emittance * (times < views.fire.burning.end_min))[:, None]
    added = np.zeros((len(times), *views.shape[:2], len(views.facing[side])))
    for height_m, weights in zip(ladder[:-1], blend(ladder, heights_m).T, strict=False):
        if weights.any():
            added += _mix(flames * weights[:, None], partial(views.uncovered, side, height_m))
    if not band.any():
        return added
    added += _mix(band, lambda rung: views.bands(side)[rung])
    if literal:
        return added
    return np.asarray(np.minimum(added, _mix(flames, partial(views.uncovered, side, 0))))
