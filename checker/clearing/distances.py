"""The ground within a distance of a shape, and the ground nearer one parcel than another.

Both are swept by the rays that leave an outline at right angles: a strip in front of each edge
and a fan at each convex corner. Along such a ray, the distance to the outline is at most the
distance travelled.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from checker.clearing.overlay import GRID_M, common, union

Floats = NDArray[np.float64]
Ranks = NDArray[np.intp]

ARC_SEGMENTS = 128  # to a quarter turn: a 50 m disc comes out 0.2 m² short
_NEGLIGIBLE_M2 = 0.001  # between a dividing curve and one of its chords
_LEAP_M = 0.05
_FIRST_STEP_M = 2
_FIRST_STEP_RAD = 0.1
_SUBDIVISIONS = 8
_MOST_ROUNDS = 6
_BEVEL_M = 1e-4
_NOISE_M = 5 * GRID_M
_SHORTEST_RAY_M = 1e-5  # keeps a blocked strip a valid polygon
_PAIRS_AT_ONCE = 200_000


def _rings(shape: BaseGeometry) -> Iterator[Floats]:
    """Open rings, each with the shape on its left."""
    tidy = shapely.orient_polygons(shape)
    for ring in shapely.get_rings(shapely.get_parts(tidy)):
        points = shapely.get_coordinates(ring)
        corners = points[:-1][np.hypot(*np.diff(points, axis=0).T) > _NOISE_M]
        if len(corners) > 2:
            yield corners


def _unit(vectors: Floats) -> Floats:
    return np.asarray(vectors / np.hypot(*vectors.T)[:, None])


@dataclass(frozen=True)
class _Sweeps:
    """An outline's strips and fans. A strip has no turn, and a fan starts where it ends."""

    starts: Floats
    ends: Floats
    first_normals: Floats
    last_normals: Floats
    turns: Floats

    @classmethod
    def of(cls, rings: list[Floats]) -> "_Sweeps":
        columns = []
        for corners in rings:
            following = np.roll(corners, -1, axis=0)
            after = _unit(following - corners)[:, ::-1] * (1, -1)
            before = np.roll(after, 1, axis=0)
            sines = before[:, 0] * after[:, 1] - before[:, 1] * after[:, 0]
            turns = np.arctan2(sines, (before * after).sum(axis=1))
            convex = turns > 0
            columns.append((corners, following, after, after, np.zeros(len(corners))))
            columns.append(tuple(x[convex] for x in (corners, corners, before, after, turns)))
        return cls(*map(np.concatenate, zip(*columns, strict=True)))

    def spaced(self, steps: Floats) -> tuple[Ranks, Floats]:
        """Evenly spaced rays, as the rank of their sweep and the fraction of it."""
        counts = np.maximum(np.ceil(steps - 1e-6), 1).astype(np.intp)
        ranks = np.repeat(np.arange(len(counts)), counts + 1)
        firsts = np.cumsum(counts + 1) - (counts + 1)
        return ranks, (np.arange(len(ranks)) - firsts[ranks]) / counts[ranks]

    def rays(self, ranks: Ranks, fractions: Floats) -> tuple[Floats, Floats]:
        """Origins and directions. Adjoining sweeps share a ray to the last bit."""
        starts, ends, normals = self.starts[ranks], self.ends[ranks], self.first_normals[ranks]
        angles = (self.turns[ranks] * fractions)[:, None]
        turned = normals * np.cos(angles) + normals[:, ::-1] * (-1, 1) * np.sin(angles)
        last = (fractions == 1)[:, None]
        origins = np.where(last, ends, starts + (ends - starts) * fractions[:, None])
        return origins, np.where(last, self.last_normals[ranks], turned)

    def polygons(self, ranks: Ranks, tips: Floats) -> NDArray[np.object_]:
        every = np.arange(len(self.starts))
        owners = np.concatenate([every, ranks, every])
        order = np.argsort(owners, kind="stable")
        points = np.concatenate([self.starts, tips, self.ends])[order]
        pieces = np.asarray(shapely.polygons(shapely.linearrings(points, indices=owners[order])))
        tangled = ~shapely.is_valid(pieces)  # rounding can cross two rays that nearly coincide
        pieces[tangled] = shapely.make_valid(
            pieces[tangled], method="structure", keep_collapsed=False
        )
        return pieces


def within(shape: BaseGeometry, depth_m: float) -> BaseGeometry:
    """A round buffer. Shapely's own first fills in recesses up to a hundredth of the depth."""
    if depth_m <= 0 or shape.convex_hull.area - shape.area < _NOISE_M:
        return shape.buffer(depth_m, quad_segs=ARC_SEGMENTS)
    sweeps = _Sweeps.of(list(_rings(shape)))
    ranks, fractions = sweeps.spaced(sweeps.turns * ARC_SEGMENTS / (math.pi / 2))
    origins, directions = sweeps.rays(ranks, fractions)
    return union([shape, *sweeps.polygons(ranks, origins + depth_m * directions)])


class _Obstacle:
    def __init__(self, rings: list[Floats]) -> None:
        self._corners = np.concatenate(rings)
        edges = np.concatenate([np.roll(ring, -1, axis=0) - ring for ring in rings])
        self._lengths = np.hypot(*edges.T)
        self._along = _unit(edges)

    def halfway(self, origins: Floats, directions: Floats) -> Floats:
        """How far each ray goes before it is as near the obstacle as its own origin."""
        size = max(1, _PAIRS_AT_ONCE // len(self._corners))
        batches = (slice(start, start + size) for start in range(0, len(origins), size))
        return np.concatenate([self._halfway(origins[b], directions[b]) for b in batches])

    def _halfway(self, origins: Floats, directions: Floats) -> Floats:
        """The radius of the disc, tangent at the origin, that first meets a corner or an edge."""
        x, y = origins[:, :1] - self._corners[:, 0], origins[:, 1:] - self._corners[:, 1]
        dx, dy = directions[:, :1], directions[:, 1:]
        ux, uy = self._along.T
        approach = -2 * (x * dx + y * dy)
        height, closing = x * uy - y * ux, 1 - (dx * uy - dy * ux)
        with np.errstate(divide="ignore", invalid="ignore"):
            to_corner = np.where(approach > 0, (x * x + y * y) / approach, np.inf)
            to_line = np.maximum(height, 0) / closing
            foot = x * ux + y * uy + to_line * (dx * ux + dy * uy)
        on_edge = (height > -_NOISE_M) & (closing > 1e-12) & (foot >= 0) & (foot <= self._lengths)
        return np.asarray(np.minimum(to_corner, np.where(on_edge, to_line, np.inf)).min(axis=1))


def _bevelled(corners: Floats, other: BaseGeometry) -> Floats:
    """Cut off the corners that touch the other parcel.

    Beyond a corner that two parcels share, a whole wedge of ground is equally near both. With
    that corner cut, the wedge is halved along its bisector.
    """
    touching = shapely.dwithin(other, shapely.points(corners), _NOISE_M)
    if not touching.any():
        return corners
    cuts = []
    for shift in (1, -1):
        edges = np.roll(corners, shift, axis=0) - corners
        cut = np.minimum(_BEVEL_M, np.hypot(*edges.T) / 3) * touching
        cuts.append(corners + _unit(edges) * cut[:, None])
    kept = np.column_stack([np.ones_like(touching), touching])
    return np.asarray(np.stack(cuts, axis=1)[kept])


def _is_rough(firsts: Floats, middles: Floats, lasts: Floats) -> NDArray[np.bool_]:
    """Whether three successive tips show a bend worth tracing, or a leap to be located."""
    before, after = middles - firsts, lasts - middles
    triangle_m2 = np.abs(before[:, 0] * after[:, 1] - before[:, 1] * after[:, 0]) / 2
    shorter, longer = np.sort([np.hypot(*before.T), np.hypot(*after.T)], axis=0)
    return np.asarray((triangle_m2 > _NEGLIGIBLE_M2) | (longer > 4 * shorter + _LEAP_M))


def _dominion(own: list[Floats], rival: list[Floats], reach_m: float) -> NDArray[np.object_]:
    """Polygons that cover what lies outside `own`, within reach of it and no nearer `rival`."""
    sweeps, obstacle = _Sweeps.of(own), _Obstacle(rival)

    def cast(ranks: Ranks, fractions: Floats) -> tuple[Floats, Floats]:
        origins, directions = sweeps.rays(ranks, fractions)
        lengths = np.clip(obstacle.halfway(origins, directions), _SHORTEST_RAY_M, reach_m)
        return origins + lengths[:, None] * directions, lengths

    widths = np.hypot(*(sweeps.ends - sweeps.starts).T)
    ranks, fractions = sweeps.spaced(widths / _FIRST_STEP_M + sweeps.turns / _FIRST_STEP_RAD)
    tips, lengths = cast(ranks, fractions)
    found = [(ranks, fractions, tips)]
    gaps = np.flatnonzero(np.diff(ranks) == 0)  # between two successive rays of one sweep
    for _ in range(_MOST_ROUNDS):
        gaps = gaps[np.minimum(lengths[gaps], lengths[gaps + 1]) < reach_m]
        if not len(gaps):
            break
        middles, _ = cast(ranks[gaps], (fractions[gaps] + fractions[gaps + 1]) / 2)
        gaps = gaps[_is_rough(tips[gaps], middles, tips[gaps + 1])]
        if not len(gaps):
            break
        fractions = np.linspace(fractions[gaps], fractions[gaps + 1], _SUBDIVISIONS + 1).T.ravel()
        ranks = np.repeat(ranks[gaps], _SUBDIVISIONS + 1)
        tips, lengths = cast(ranks, fractions)
        found.append((ranks, fractions, tips))
        gaps = np.flatnonzero(np.arange(len(ranks)) % (_SUBDIVISIONS + 1) < _SUBDIVISIONS)
    ranks, fractions, tips = map(np.concatenate, zip(*found, strict=True))
    order = np.lexsort((fractions, ranks))
    return sweeps.polygons(ranks[order], tips[order])


def _farthest_m(ground: BaseGeometry, parcel: BaseGeometry) -> float:
    """An upper bound of the distance from any point of the ground to the parcel."""
    nearest = shapely.get_coordinates(shapely.shortest_line(parcel, ground.centroid))[0]
    return float(np.hypot(*(shapely.get_coordinates(ground) - nearest).T).max())


def nearer_to(rival: BaseGeometry, parcel: BaseGeometry, ground: BaseGeometry) -> BaseGeometry:
    """A shape that holds, of `ground`, just what is nearer `rival` than `parcel`.

    The three must not overlap. The shape is not cut to the ground, so that subtracting it leaves
    no thread along their common edges.
    """
    if not (rival and parcel and ground):
        return shapely.Polygon()
    pieces = shapely.get_parts(ground)
    bounds = np.array([_farthest_m(piece, parcel) for piece in pieces])
    doubtful = shapely.distance(pieces, rival) < bounds
    if not doubtful.any():
        return shapely.Polygon()
    disputed = shapely.MultiPolygon(list(pieces[doubtful]))
    reach_m = 1.01 * float(bounds[doubtful].max()) + 1
    window = disputed.envelope.buffer(reach_m, join_style="mitre")
    parcel, rival = (x if window.covers(x) else common(x, window) for x in (parcel, rival))
    theirs = [_bevelled(ring, parcel) for ring in _rings(rival)]
    own = [_bevelled(ring, rival) for ring in _rings(parcel)]
    if not (own and theirs):
        return shapely.Polygon()
    dominion = _dominion(theirs, own, reach_m)
    shapely.prepare(disputed)
    useful = dominion[shapely.intersects(disputed, dominion)]
    return union([rival.buffer(2 * _BEVEL_M, join_style="bevel"), *useful])
