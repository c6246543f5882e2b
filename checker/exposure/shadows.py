"""Whether edges hide a point from the whole of a window, in plan."""

from typing import NamedTuple

import numpy as np

from checker.exposure.bounds import MAX_SIGHT_TESTS, refuse_above
from checker.exposure.discs import Edges
from checker.exposure.plane import (
    TOLERANCE_M,
    batches,
    between,
    closest,
    ranges,
    right_normals,
    starts,
)
from checker.radiation.arrays import Flags, Floats, Indices, Plan

SLIT_M = 0.001
_BATCH = 16_000  # rows at a time, so that the arrays stay in the processor's cache
_GRAZING_RAD = 1e-9  # two edges that only meet at a corner do not overlap
_LAP = 16.0  # more than two turns, which keeps the groups apart on one axis


class Blockers(NamedTuple):
    """Lists of edges laid end to end: list i is the `counts[i]` edges from `offsets[i]`."""

    start: Plan
    end: Plan
    offsets: Indices
    counts: Indices

    @classmethod
    def listed(cls, start: Plan, end: Plan, keys: Indices, size: int) -> "Blockers":
        counts = np.bincount(keys, minlength=size)
        return cls(start, end, starts(counts), counts)

    def pick(self, keys: Indices) -> "Blockers":
        return Blockers(self.start, self.end, self.offsets[keys], self.counts[keys])


class Eyes(NamedTuple):
    """The points from which each of several views looks, and a circle that holds them."""

    points: Plan
    counts: Indices
    centre: Plan
    radius: Floats

    @classmethod
    def of(cls, points: Plan, counts: Indices) -> "Eyes":
        first = starts(counts)
        centre = np.asarray(np.add.reduceat(points, first) / counts, dtype=complex)
        radius = np.maximum.reduceat(np.abs(points - centre.repeat(counts)), first)
        return cls(points, counts, centre, radius)

    def any_before(self, view: Indices, start: Plan, normals: Plan, depth_m: float) -> Flags:
        """Whether an eye of each edge's view stands more than `depth_m` in front of it."""
        across = normals.conj()
        margin = ((self.centre[view] - start) * across).real - depth_m
        found: Flags = margin > 0
        doubtful = np.flatnonzero(np.abs(margin) <= self.radius[view] + TOLERANCE_M)
        view = view[doubtful]
        row, eye = ranges(starts(self.counts)[view], self.counts[view])
        edge = doubtful[row]
        found[doubtful] = False
        found[edge[((self.points[eye] - start[edge]) * across[edge]).real > depth_m]] = True
        return found


class Cones(NamedTuple):
    """From each point, the cone around a circle that holds all the eyes of its view."""

    apex: Plan
    radius: Floats
    axis: Plan
    range_m: Floats
    opening: Plan  # turns the axis onto a side; 0 for a point within the circle

    @classmethod
    def towards(cls, points: Plan, centre: Plan, radius: Floats) -> "Cones":
        range_m = np.maximum(np.abs(centre - points), SLIT_M)
        sines = np.minimum(radius / range_m, 1)
        opening = (np.sqrt(1 - sines**2) + 1j * sines) * (sines < 1)
        return cls(points, radius, (centre - points) / range_m, range_m, opening)

    def meet(self, cone: Indices, start: Plan, end: Plan) -> Flags:
        """False for an edge that lies wholly to one side of its cone, or past the circle."""
        apex, turn, opening = self.apex[cone], self.axis.conj()[cone], self.opening[cone]
        one, other = (start - apex) * turn, (end - apex) * turn
        left = np.minimum((one * opening.conj()).imag, (other * opening.conj()).imag) > 0
        right = np.maximum((one * opening).imag, (other * opening).imag) < 0
        past = np.minimum(one.real, other.real) > (self.range_m + self.radius)[cone]
        return np.asarray(~(left | right | past))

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


def _in_turn(groups: Indices, bearings: Floats) -> tuple[Floats, Indices]:
    """Group by group, the bearings of two whole turns on one axis, and the row of each."""
    keys = groups * _LAP + bearings
    twice = np.concatenate([keys, keys + 2 * np.pi])
    order = twice.argsort(kind="stable")
    return twice[order], order


def _behind(
    bearings: Floats, owners: Indices, edges: Edges, centre: Plan, radius: Floats
) -> tuple[Indices, Indices, Indices]:
    """The points in order of area and bearing, and the run of them that each edge might hide."""
    axis, order = _in_turn(owners, bearings)
    start, end = edges.start - centre, edges.end - centre
    sweep, gap = np.angle(end * start.conj()), np.abs(closest(start, end, np.zeros_like(start)))
    margin = np.arcsin(radius / np.maximum(gap, radius))
    low = (np.angle(start) + np.minimum(sweep, 0) - margin + np.pi) % (2 * np.pi) - np.pi
    low += edges.owner * _LAP
    width = np.where(gap > radius, np.abs(sweep) + 2 * margin, 2 * np.pi)
    first, last = axis.searchsorted([low, low + width])
    return order % len(owners), first, last - first


def overlapping(viewers: Indices, points: Plan, start: Plan, end: Plan) -> Blockers:
    """For each edge, the others that its viewer, at its point, sees in some of its directions."""
    sweep = np.angle((end - points) * (start - points).conj())
    low, width = np.angle(np.where(sweep > 0, start, end) - points), np.abs(sweep)
    axis, order = _in_turn(viewers, low)
    first = np.flatnonzero(order < len(low))
    counts = axis.searchsorted(axis[first] + width[order[first]] - _GRAZING_RAD) - first - 1
    counts = np.maximum(counts, 0)
    refuse_above(10 * counts.sum(), MAX_SIGHT_TESTS, "tests de visibilité")
    row, rank = ranges(first + 1, counts)
    one, other = order[first[row]], order[rank] % len(low)
    keys = np.concatenate([one, other])
    edge = np.concatenate([other, one])[keys.argsort(kind="stable")]
    return Blockers.listed(start[edge], end[edge], keys, len(low))


def own_edges(
    points: Plan, owners: Indices, edges: Edges, eyes: Eyes, views: Indices
) -> tuple[Cones, Blockers]:
    """For each point, the edges by which a line of sight could enter its own area.

    `views` gives the view from which each area is looked at.
    """
    centre, radius = eyes.centre[views], eyes.radius[views] + 10 * SLIT_M
    cones = Cones.towards(points, centre[owners], radius[owners])
    normals = right_normals(edges.start, edges.end)
    backs = np.flatnonzero(eyes.any_before(views[edges.owner], edges.start, -normals, -2 * SLIT_M))
    edges, across = edges.take(backs), normals[backs].conj()
    circles = centre[edges.owner], radius[edges.owner]
    order, first, counts = _behind(np.angle(-cones.axis), owners, edges, *circles)
    refuse_above(counts.sum(), MAX_SIGHT_TESTS, "tests de visibilité")
    keys, found, total = [], [], 0
    for part in batches(counts, _BATCH):
        edge, rank = ranges(first[part], counts[part])
        edge, point = edge + part.start, order[rank]
        facing = np.flatnonzero(((points[point] - edges.start[edge]) * across[edge]).real > 0)
        edge, point = edge[facing], point[facing]
        met = cones.meet(point, edges.start[edge], edges.end[edge])
        keys.append(point[met])
        found.append(edge[met])
        total += len(keys[-1])
        refuse_above(10 * total, MAX_SIGHT_TESTS, "tests de visibilité")
    point = np.concatenate(keys)
    edge = np.concatenate(found)[point.argsort(kind="stable")]
    return cones, Blockers.listed(edges.start[edge], edges.end[edge], point, len(points))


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
    work = sum((lists.counts for lists in blockers), np.zeros(len(points), np.intp))
    if not len(rows := np.flatnonzero(work)):
        return shares
    refuse_above(work.sum(), MAX_SIGHT_TESTS, "tests de visibilité")
    points, left, right = points[rows], left[rows], right[rows]
    flipped = ((points - left) * (right - left).conj()).imag < 0
    left, right = np.where(flipped, right, left), np.where(flipped, left, right)
    scale, widths = 1 / (right - left), np.abs(right - left)
    local = (points - left) * scale
    local.imag = np.maximum(local.imag, 1e-12)
    margins = np.minimum(TOLERANCE_M / (local.imag * widths), 0.5)
    for part in batches(work[rows], _BATCH):
        found = []
        for lists in blockers:
            pair, edge = ranges(lists.offsets[rows[part]], lists.counts[rows[part]])
            found.append((pair, lists.start[edge], lists.end[edge]))
        pair, start, end = map(np.concatenate, zip(*found, strict=True))
        origin, unit = left[part][pair], scale[part][pair]
        ends = (start - origin) * unit, (end - origin) * unit
        shares[rows[part]] = _covered(local[part], margins[part], pair, *ends)
    return shares


def in_sight(points: Plan, left: Plan, right: Plan, blockers: list[Blockers]) -> Flags:
    """Whether each point sees more than a slit of its window."""
    slits = np.minimum(SLIT_M / np.abs(right - left), 0.25)
    return np.asarray(1 - shaded(points, left, right, blockers) > slits)
