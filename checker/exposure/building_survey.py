"""The calculation of `buildings.fluxes_on` on bare arrays, for many footprints at once.

Only each footprint's hottest façade is wanted, so whatever a bound shows to be cooler is skipped.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from checker.exposure import buildings
from checker.exposure.bounds import MAX_SIGHT_TESTS, refuse_above
from checker.exposure.plane import batches, closest, ranges, spread, starts, to_plan
from checker.exposure.shadows import Blockers, shaded
from checker.exposure.targets import Bodies
from checker.exposure.totals import FLUX_DECIMALS
from checker.radiation.arrays import Flags, Floats, Indices, Plan
from checker.radiation.walls import in_front, wall_vectors

_BATCH = 16_000  # rows at a time, so that the arrays stay in the processor's cache
_WHOLLY_HIDDEN = 0.999


class Fires(NamedTuple):
    """Burning polygons, each in the metres of the one footprint that it is set against."""

    shapes: Any
    height_m: Floats
    power_kw_m2: Floats
    footprint: Indices

    def take(self, rows: Indices | Flags) -> "Fires":
        columns: list[Any] = [column[rows] for column in self]
        return Fires(*columns)

    def flux_bounds(self, places: Any) -> Floats:
        """As `Burning.flux_bound`, for each fire on its own place."""
        corners, owner = shapely.get_coordinates(self.shapes, return_index=True)
        centres = shapely.bounds(self.shapes).reshape(-1, 2, 2).mean(axis=1)
        radius = np.zeros(len(centres))
        np.maximum.at(radius, owner, np.hypot(*(corners - centres[owner]).T))
        width = radius / np.maximum(shapely.distance(shapely.points(centres), places), radius)
        rise = np.arctan2(self.height_m / 2, shapely.distance(self.shapes, places))
        return np.asarray(width * (2 * rise + np.sin(2 * rise)) / np.pi * self.power_kw_m2)


class Hottest(NamedTuple):
    """For one footprint: its hottest façade, from 1, and the index of the fire that heats it."""

    flux_kw_m2: float
    facade: int
    fire: int


class _Stretches(NamedTuple):
    """Parts of façades, each facing one fire that does not touch it."""

    start: Plan
    end: Plan
    normal: Plan
    facade: Indices
    fire: Indices
    rounds: Indices

    def take(self, rows: Indices | Flags) -> "_Stretches":
        columns: list[Any] = [column[rows] for column in self]
        return _Stretches(*columns)


def _walls(polygons: Any) -> tuple[Blockers, Blockers]:
    """Each polygon's sides with the outside on their right, and those that can hide anything."""
    bodies = Bodies.of(shapely.orient_polygons(polygons).tolist())
    sides = Blockers(bodies.start, bodies.end, starts(bodies.counts), bodies.counts)
    concave = shapely.area(shapely.convex_hull(polygons)) > shapely.area(polygons) * (1 + 1e-9)
    return sides, sides._replace(counts=sides.counts * concave)


def _first_largest(values: Floats, groups: Indices) -> Indices:
    """The row of each group's largest value. Groups are sorted, and numbered from 0."""
    largest = np.maximum.reduceat(values, np.flatnonzero(np.diff(groups, prepend=-1)))
    rows = np.flatnonzero(values == largest[groups])
    return np.asarray(rows[np.diff(groups[rows], prepend=-1) != 0])


class _Scene:
    def __init__(self, bodies: Bodies, fires: Fires) -> None:
        self.bodies, self.fires = bodies, fires
        self.sides, self.own_screens = _walls(fires.shapes)
        self.house_screens = _walls(bodies.polygons)[1].pick(fires.footprint)

    def stretches(self) -> tuple[_Stretches, Floats]:
        """The stretches of façade that face part of their fire, and a bound on the flux of each."""
        bodies, fires, sides = self.bodies, self.fires, self.sides
        fire, facade = ranges(
            starts(bodies.counts)[fires.footprint], bodies.counts[fires.footprint]
        )
        lines = bodies.lines(np.arange(len(bodies.start)))[facade]
        touching = shapely.dwithin(
            fires.shapes, bodies.polygons[fires.footprint], buildings.CONTACT_M
        )
        grown = fires.shapes.copy()
        grown[touching] = shapely.buffer(grown[touching], buildings.CONTACT_M, quad_segs=16)
        near = np.flatnonzero(touching[fire])
        near = near[shapely.dwithin(lines[near], fires.shapes[fire[near]], buildings.CONTACT_M)]
        free = shapely.difference(lines[near], grown[fire[near]])
        parts, owners = shapely.get_parts(free, return_index=True)
        whole = np.delete(np.arange(len(lines)), near)
        lines, rows = np.concatenate([lines[whole], parts]), np.concatenate([whole, near[owners]])
        lengths = shapely.length(lines)
        longest = np.full(len(fires.shapes), buildings.CLEAR_M)
        np.maximum.at(longest, fire[rows], lengths)
        rounds = np.array([buildings.rounds_along(metres) for metres in longest.tolist()])
        lines, rows = lines[lengths > buildings.CLEAR_M], rows[lengths > buildings.CLEAR_M]
        fire, facade = fire[rows], facade[rows]
        points = to_plan(shapely.get_coordinates(lines))
        sizes = shapely.get_num_points(lines).astype(np.intp)
        ends = points[starts(sizes)], points[sizes.cumsum() - 1]
        found = _Stretches(*ends, bodies.normal[facade], facade, fire, rounds[fire])
        refuse_above(sides.counts[fire].sum(), MAX_SIGHT_TESTS // 10, "tests de visibilité")
        row, side = ranges(sides.offsets[fire], sides.counts[fire])
        depth = ((sides.start[side] - found.start[row]) * found.normal[row].conj()).real
        facing = np.unique(row[depth > buildings.CLEAR_M])
        return found.take(facing), fires.take(fire[facing]).flux_bounds(lines[facing])

    def _factors(self, places: Plan, normals: Plan, fire: Indices, hiding: bool) -> Floats:
        """The view factor of each place to its fire. Without `hiding`, no wall screens another,
        which gives an upper bound."""
        sides, found = self.sides.pick(fire), np.zeros(len(places))
        refuse_above(10 * sides.counts.sum(), MAX_SIGHT_TESTS, "tests de visibilité")
        for part in batches(sides.counts, _BATCH):
            row, side = ranges(sides.offsets[part], sides.counts[part])
            row += part.start
            start, end = sides.start[side] - places[row], sides.end[side] - places[row]
            turned = np.flatnonzero((start * end.conj()).imag > 0)
            row = row[turned]
            start, end = in_front(start[turned], end[turned], normals[row])
            vectors = wall_vectors(start, end, self.fires.height_m[fire[row]])
            if hiding:
                seen = np.flatnonzero(np.abs(vectors) > buildings.UNSEEN)
                eye, whose = places[row[seen]], fire[row[seen]]
                screens = [self.own_screens.pick(whose), self.house_screens.pick(whose)]
                vectors[
                    seen[shaded(eye, eye + start[seen], eye + end[seen], screens) > _WHOLLY_HIDDEN]
                ] = 0
            shares = (vectors * normals[row].conj()).real
            found[part] = np.bincount(row - part.start, shares, part.stop - part.start)
        return found.clip(0, 1)

    def _worst_places(self, on: _Stretches, row: Indices, shares: Floats) -> tuple[Floats, Floats]:
        """The largest factor among each stretch's places, and how far along it that place is."""
        span = on.end - on.start
        margin = np.minimum(buildings.CLEAR_M / np.abs(span), 0.5)[row]
        shares = shares.clip(margin, 1 - margin)
        places = (on.start + on.normal * buildings.CLEAR_M)[row] + shares * span[row]
        normals, fire = on.normal[row], on.fire[row]
        factors = self._factors(places, normals, fire, hiding=False)
        # Hiding is costly: it is tried on the best place, then on those that may still beat it.
        best = _first_largest(factors, row)
        factors[best] = self._factors(places[best], normals[best], fire[best], hiding=True)
        rivals = np.setdiff1d(np.flatnonzero(factors >= factors[best][row]), best)
        factors[rivals] = self._factors(places[rivals], normals[rivals], fire[rivals], hiding=True)
        best = _first_largest(factors, row)
        return factors[best], shares[best]

    def _first_places(self, on: _Stretches) -> tuple[Indices, Floats]:
        """Each place's stretch and how far along it lies: evenly spaced places, then those nearest
        to the fire's corners and to the middles of its sides."""
        sides, count = self.sides.pick(on.fire), len(on.fire)
        row, side = ranges(sides.offsets, sides.counts)
        start, end = on.start[row], on.end[row]
        shares = [np.tile(np.linspace(0, 1, buildings.PLACES), (count, 1))]
        for marks in (sides.start[side], (sides.start[side] + sides.end[side]) / 2):
            feet = closest(start, end, marks)
            nearest = feet[_first_largest(-np.abs(feet - marks), row)]
            shares.append(((nearest - on.start) / (on.end - on.start)).real)
        return spread(np.full(count, buildings.PLACES + 2))[0], np.column_stack(shares).ravel()

    def fluxes(self, on: _Stretches) -> Floats:
        """As `Burning.worst_along`: each round tries places around the worst of the last."""
        if not len(on.fire):
            return np.zeros(0)
        worst, shares = self._worst_places(on, *self._first_places(on))
        offsets = np.linspace(-1, 1, buildings.PLACES) / (buildings.PLACES - 1)
        for done in range(1, on.rounds.max()):
            rows = np.flatnonzero(on.rounds > done)
            row = np.arange(len(rows)).repeat(buildings.PLACES)
            around = (shares[rows, None] + offsets).ravel()
            factors, shares[rows] = self._worst_places(on.take(rows), row, around)
            worst[rows] = np.maximum(worst[rows], factors)
            offsets *= 2 / (buildings.PLACES - 1)
        return np.asarray(worst * self.fires.power_kw_m2[on.fire]).round(FLUX_DECIMALS)


def hottest_facades(
    footprints: Sequence[BaseGeometry], fires: Fires, least_kw_m2: float
) -> list[Hottest | None]:
    """Each footprint's hottest façade; None where no fire, burning alone, gives `least_kw_m2`."""
    hottest: list[Hottest | None] = [None] * len(footprints)
    bodies = Bodies.of(footprints)
    near = np.flatnonzero(fires.flux_bounds(bodies.polygons[fires.footprint]) >= least_kw_m2)
    if not len(near):
        return hottest
    scene = _Scene(bodies, fires.take(near))
    stretches, bounds = scene.stretches()
    house, fluxes = scene.fires.footprint[stretches.fire], np.zeros(len(bounds))
    # The likeliest stretch of each footprint comes first, and its flux rules most others out.
    order = np.lexsort((-bounds, house))
    likeliest = np.zeros(len(bounds), dtype=bool)
    likeliest[order[np.diff(house[order], prepend=-1) != 0]] = True
    to_beat = np.full(len(footprints), float(least_kw_m2))
    for chosen in (likeliest, ~likeliest):
        rows = np.flatnonzero(chosen & (bounds >= to_beat[house]))
        fluxes[rows] = scene.fluxes(stretches.take(rows))
        np.maximum.at(to_beat, house, fluxes)
    first_facades, rows = starts(bodies.counts), np.flatnonzero(fluxes == to_beat[house])
    for row in rows[np.lexsort((-stretches.fire[rows], -stretches.facade[rows]))]:
        facade = stretches.facade[row] - first_facades[house[row]] + 1
        fire = near[stretches.fire[row]]
        hottest[house[row]] = Hottest(float(fluxes[row]), int(facade), int(fire))
    return hottest
