"""The region where a field reaches a level, from a grid of samples (marching squares)."""

from collections.abc import Callable, Sequence

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from checker.exposure.plane import to_xy
from checker.radiation.arrays import Flags, Floats, Plan

_HALVINGS = 3
Node = tuple[int, int]
Side = frozenset[Node]


def _crossed_sides(hot: Flags) -> list[tuple[Node, Node]]:
    """Each pair of neighbouring nodes astride the level, the hot one first."""
    pairs = [((i, j), (i + 1, j)) for i, j in np.argwhere(hot[1:] != hot[:-1]).tolist()]
    pairs += [((i, j), (i, j + 1)) for i, j in np.argwhere(hot[:, 1:] != hot[:, :-1]).tolist()]
    return [(a, b) if hot[a] else (b, a) for a, b in pairs]


def _region(nodes: Plan, hot: Flags, crossings: dict[Side, complex]) -> BaseGeometry:
    points: list[complex] = []
    cells = []
    touched = hot[1:, 1:] | hot[1:, :-1] | hot[:-1, 1:] | hot[:-1, :-1]
    for cell, (i, j) in enumerate(np.argwhere(touched).tolist()):
        corners, ring = [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)], []
        for corner, following in zip(corners, corners[1:] + corners[:1], strict=True):
            if hot[corner]:
                ring.append(nodes[corner])
            if hot[corner] != hot[following]:
                ring.append(crossings[frozenset((corner, following))])
        points += ring
        cells += [cell] * len(ring)
    if not points:
        return shapely.Polygon()
    rings = shapely.linearrings(to_xy(np.array(points)), indices=cells)
    return shapely.coverage_union_all(shapely.polygons(rings))


def regions(
    nodes: Plan, field: Callable[[Plan], Floats], levels: Sequence[float]
) -> list[BaseGeometry]:
    """One region per level. Its limit is found by bisection, since the field may jump."""
    values = field(nodes.ravel()).reshape(nodes.shape)
    sides = [_crossed_sides(values >= level) for level in levels]
    level_of = np.repeat(levels, [len(crossed) for crossed in sides])
    hot, cold = (
        np.array([nodes[pair[end]] for crossed in sides for pair in crossed], dtype=complex)
        for end in (0, 1)
    )
    for _ in range(_HALVINGS if len(hot) else 0):
        middle = (hot + cold) / 2
        places, repeated = np.unique(middle, return_inverse=True)
        reached = field(places)[repeated] >= level_of
        hot, cold = np.where(reached, middle, hot), np.where(reached, cold, middle)
    limits = iter(((hot + cold) / 2).tolist())
    return [
        _region(nodes, values >= level, {frozenset(pair): next(limits) for pair in crossed})
        for level, crossed in zip(levels, sides, strict=True)
    ]
