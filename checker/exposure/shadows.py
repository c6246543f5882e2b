"""Whether edges hide a point from the whole of a window, in plan."""

from typing import NamedTuple

import numpy as np

from checker.exposure.discs import Edges
from checker.exposure.limits import MAX_SIGHT_TESTS, refuse_above
from checker.exposure.plane import TOLERANCE_M, spread
from checker.radiation.arrays import Flags, Floats, Indices, Plan

SLIT_M = 0.001
_BATCH = 200_000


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


def own_edges(points: Plan, owners: Indices, edges: Edges, eyes: Plan) -> Blockers:
    """For each point, the edges of its own area that enter the cone from it to the eyes."""
    centre = eyes.mean()
    radius = np.abs(eyes - centre).max() + 10 * SLIT_M
    ranges = np.maximum(np.abs(centre - points), SLIT_M)
    axes = (centre - points) / ranges
    sines = np.minimum(radius / ranges, 1)
    opening = np.sqrt(1 - sines**2) + 1j * sines
    sides = np.stack([1j * axes * opening, -1j * axes * opening.conj(), axes]) * (sines < 1)
    limits = ((points - centre) * sides.conj()).real
    limits[2] = radius
    planes = np.stack([sides.real, sides.imag, -limits], axis=-1)
    ends = np.concatenate([edges.start, edges.end]) - centre
    corners = np.stack([ends.real, ends.imag, np.ones(len(ends))])
    count = len(edges.start)
    keys, found = [owners[:0]], [owners[:0]]
    step, total = max(_BATCH // max(count, 1), 1), 0
    for first in range(0, len(points) if count else 0, step):
        outside = planes[:, first : first + step] @ corners > 0
        apart = (outside[..., :count] & outside[..., count:]).any(axis=0)
        point, edge = np.nonzero((owners[first : first + step, None] == edges.owner) & ~apart)
        keys.append(point + first)
        found.append(edge)
        total += len(edge)
        refuse_above(10 * total, MAX_SIGHT_TESTS, "tests de visibilité")
    edge = np.concatenate(found)
    return Blockers.listed(edges.start[edge], edges.end[edge], np.concatenate(keys), len(points))


def _covered(points: Plan, margins: Floats, pair: Indices, start: Plan, end: Plan) -> Floats:
    """The share of each window in shadow, in a frame where the window runs from 0 to 1."""
    apex, floor = points[pair], margins[pair]
    first, second = start.imag / apex.imag, end.imag / apex.imag
    low, high = first.clip(floor, 1 - 1e-9), second.clip(floor, 1 - 1e-9)
    rise = second - first
    level = np.abs(rise) < 1e-12
    rise[level] = 1
    offset, run = start.real - apex.real, (end - start).real
    one = apex.real + (offset + run * (low - first) / rise) / (1 - low)
    other = apex.real + (offset + run * (1 + (high - second) / rise)) / (1 - high)
    left, right = np.minimum(one, other).clip(0, 1), np.maximum(one, other).clip(0, 1)
    cast = np.flatnonzero((right > left) & ((low != high) | (level & (low == first))))
    # Each window is shifted along one axis, so that a single sort merges all the shadows.
    pair = pair[cast]
    left, right = left[cast] + 2 * pair, right[cast] + 2 * pair
    order = left.argsort()
    left, reached = left[order], np.maximum.accumulate(right[order])
    left[1:] = np.maximum(left[1:], reached[:-1])
    return np.asarray(np.bincount(pair[order], reached - left, len(points)), dtype=float)


def in_sight(points: Plan, left: Plan, right: Plan, blockers: list[Blockers]) -> Flags:
    """Whether each point sees some of its window, past each of its lists of edges."""
    seen = np.ones(len(points), dtype=bool)
    work = sum((lists.counts for lists in blockers), np.zeros(len(points), np.intp)).cumsum()
    if not len(points) or not work[-1]:
        return seen
    refuse_above(work[-1], MAX_SIGHT_TESTS, "tests de visibilité")
    scale, widths = 1 / (right - left), np.abs(right - left)
    local = (points - left) * scale
    local.imag[local.imag == 0] = 1e-12
    margins = np.minimum(TOLERANCE_M / np.abs(local.imag * widths), 0.5)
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
        shadow = _covered(local[part], margins[part], pair, *ends)
        seen[part] = 1 - shadow > np.minimum(SLIT_M / widths[part], 0.25)
    return seen
