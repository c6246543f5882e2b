"""Whether edges hide a point from the whole of a window, in plan."""

from typing import NamedTuple

import numpy as np

from checker.exposure.bounds import MAX_SIGHT_TESTS, refuse_above
from checker.exposure.discs import Edges
from checker.exposure.plane import TOLERANCE_M, between, depths, right_normals, spread
from checker.radiation.arrays import Flags, Floats, Indices, Plan

SLIT_M = 0.001
_BATCH = 8_000  # rows at a time, so that the arrays stay in the processor's cache


class Blockers(NamedTuple):
    """Lists of edges laid end to end: list i is the `counts[i]` edges from `offsets[i]`."""

    start: Plan
    end: Plan
    offsets: Indices
    counts: Indices

    @classmethod
    def listed(cls, start: Plan, end: Plan, keys: Indices, size: int) -> "Blockers":
        counts = np.bincount(keys, minlength=size)
        return cls(start, end, counts.cumsum() - counts, counts)

    def pick(self, keys: Indices) -> "Blockers":
        return Blockers(self.start, self.end, self.offsets[keys], self.counts[keys])


class Cones(NamedTuple):
    """From each point, the cone around a circle that holds all the eyes."""

    apex: Plan
    centre: complex
    radius: float
    axis: Plan
    range_m: Floats
    opening: Plan  # turns the axis onto a side; 0 for a point within the circle

    @classmethod
    def towards(cls, points: Plan, eyes: Plan) -> "Cones":
        centre = complex(eyes.mean())
        radius = np.abs(eyes - centre).max() + 10 * SLIT_M
        ranges = np.maximum(np.abs(centre - points), SLIT_M)
        sines = np.minimum(radius / ranges, 1)
        opening = (np.sqrt(1 - sines**2) + 1j * sines) * (sines < 1)
        return cls(points, centre, radius, (centre - points) / ranges, ranges, opening)

    def blocked(self, blockers: Blockers) -> Flags:
        """The cones that are wholly stopped short of the circle, whose points no eye can see."""
        clear = self.range_m - self.radius
        rows = np.flatnonzero((blockers.counts > 0) & (clear > SLIT_M))
        middle, opening = self.axis[rows] * clear[rows], self.opening[rows]
        side = 1j * middle * opening.imag / opening.real
        apex, blocked = self.apex[rows], np.zeros(len(clear), dtype=bool)
        window = apex + middle - side, apex + middle + side
        blocked[rows] = shaded(apex, *window, [blockers.pick(rows)]) > 1 - 1e-9
        return blocked


def own_edges(cones: Cones, owners: Indices, edges: Edges, eyes: Plan) -> Blockers:
    """For each cone, the edges by which a line of sight could enter the point's own area."""
    normals = right_normals(edges.start, edges.end)
    backs = np.flatnonzero(depths(edges.start, normals, eyes).min(axis=1) < 2 * SLIT_M)
    start, end, normals = edges.start[backs], edges.end[backs], normals[backs]
    axis, opening = cones.axis, cones.opening
    sides = np.array([1j * axis * opening, -1j * axis * opening.conj(), axis])
    limits = ((cones.apex - cones.centre) * sides.conj()).real
    limits[2] = cones.radius
    planes = np.array([sides.real, sides.imag, -limits]).transpose(1, 2, 0).copy()
    ends = np.array([start, end]) - cones.centre
    corners = np.array([ends.real, ends.imag, np.ones(ends.shape)]).transpose(1, 0, 2)[:, None]
    keys, found, total = [owners[:0]], [owners[:0]], 0
    step, owner = max(2 * _BATCH // max(len(backs), 1), 1), edges.owner[backs]
    for first in range(0, len(owners), step):
        # Both lists are sorted by area, so only one slice of the edges can concern these points.
        part = slice(first, first + step)
        mine = owners[part]
        low, high = owner.searchsorted([mine[0], mine[-1] + 1])
        outside = planes[:, part] @ corners[..., low:high] > 0
        apart = (outside[0] & outside[1]).any(axis=0)
        point, edge = np.nonzero((mine[:, None] == owner[low:high]) & ~apart)
        point, edge = point + first, edge + low
        facing = ((cones.apex[point] - start[edge]) * normals[edge].conj()).real > 0
        keys.append(point[facing])
        found.append(edge[facing])
        total += len(edge)
        refuse_above(10 * total, MAX_SIGHT_TESTS, "tests de visibilité")
    edge = np.concatenate(found)
    return Blockers.listed(start[edge], end[edge], np.concatenate(keys), len(owners))


def _covered(points: Plan, margins: Floats, pair: Indices, start: Plan, end: Plan) -> Floats:
    """The share of each window in shadow, in a frame where the window runs from 0 to 1."""
    apex = points[pair]
    # Most edges lie wholly to one side of the triangle from the point to its window.
    beside = [(end * apex.conj()).imag > 0, (start * apex.conj()).imag > 0]
    beyond = [((end - 1) * (apex.conj() - 1)).imag < 0, ((start - 1) * (apex.conj() - 1)).imag < 0]
    kept = (~((beside[0] & beside[1]) | (beyond[0] & beyond[1]))).nonzero()[0]
    pair, apex, start, end = pair[kept], apex[kept], start[kept], end[kept]
    floor = margins[pair]
    first, second = start.imag / apex.imag, end.imag / apex.imag
    low, high = between(first, floor, 1 - 1e-9), between(second, floor, 1 - 1e-9)
    rise = second - first
    level = np.abs(rise) < 1e-12
    rise[level] = 1
    offset, run = start.real - apex.real, (end - start).real
    one = apex.real + (offset + run * (low - first) / rise) / (1 - low)
    other = apex.real + (offset + run * (1 + (high - second) / rise)) / (1 - high)
    left, right = np.maximum(np.minimum(one, other), 0), np.minimum(np.maximum(one, other), 1)
    cast = np.flatnonzero((right > left) & ((low != high) | (level & (low == first))))
    # Each window is shifted along one axis, so that a single sort merges all the shadows.
    pair = pair[cast]
    left, right = left[cast] + 2 * pair, right[cast] + 2 * pair
    order = left.argsort()
    left, reached = left[order], np.maximum.accumulate(right[order])
    left[1:] = np.maximum(left[1:], reached[:-1])
    return np.asarray(np.bincount(pair[order], reached - left, len(points)), dtype=float)


def shaded(points: Plan, left: Plan, right: Plan, blockers: list[Blockers]) -> Floats:
    """The share of its window that each point's lists of edges hide from it."""
    shares = np.zeros(len(points))
    work = sum((lists.counts for lists in blockers), np.zeros(len(points), np.intp)).cumsum()
    if not len(points) or not work[-1]:
        return shares
    refuse_above(work[-1], MAX_SIGHT_TESTS, "tests de visibilité")
    flipped = ((points - left) * (right - left).conj()).imag < 0
    left, right = np.where(flipped, right, left), np.where(flipped, left, right)
    scale, widths = 1 / (right - left), np.abs(right - left)
    local = (points - left) * scale
    local.imag = np.maximum(local.imag, 1e-12)
    margins = np.minimum(TOLERANCE_M / (local.imag * widths), 0.5)
    cuts = [0, *work.searchsorted(np.arange(_BATCH, work[-1], _BATCH)), len(points)]
    for part in map(slice, cuts, cuts[1:]):
        found = []
        for lists in blockers:
            pair, rank = spread(lists.counts[part])
            edge = lists.offsets[part][pair] + rank
            found.append((pair, lists.start[edge], lists.end[edge]))
        pair, start, end = map(np.concatenate, zip(*found, strict=True))
        origin, unit = left[part][pair], scale[part][pair]
        ends = (start - origin) * unit, (end - origin) * unit
        shares[part] = _covered(local[part], margins[part], pair, *ends)
    return shares


def in_sight(points: Plan, left: Plan, right: Plan, blockers: list[Blockers]) -> Flags:
    """Whether each point sees more than a slit of its window."""
    slits = np.minimum(SLIT_M / np.abs(right - left), 0.25)
    return np.asarray(1 - shaded(points, left, right, blockers) > slits)
