"""Grouping neighbouring buildings into sectors that can be visited on one round."""

from collections.abc import Iterator

import numpy as np

from checker.radiation.arrays import Floats, Indices

SQUARE_M = 40
WIDEST_M = 300
MOST_BUILDINGS = 40


def _clusters(places: Floats) -> Indices:
    """Buildings are linked when they stand in one square of a grid, or in two that touch."""
    columns, rows = ((places - places.min(axis=0)) // SQUARE_M).astype(np.int64).T
    height = rows.max() + 2
    squares, square = np.unique(columns * height + rows, return_inverse=True)
    wanted = np.add.outer([1, height - 1, height, height + 1], squares)
    found = np.minimum(squares.searchsorted(wanted), len(squares) - 1)
    linked = squares[found] == wanted
    one, other, root = np.nonzero(linked)[1], found[linked], np.arange(len(squares))
    while (root[one] != root[other]).any():
        ends = root[one], root[other]
        np.minimum.at(root, np.maximum(*ends), np.minimum(*ends))
        while (root[root] != root).any():
            root = root[root]
    return np.asarray(root[square])


def _split(members: Indices, places: Floats) -> Iterator[Indices]:
    """Across its length, at the widest gap of its middle half, until it is small enough."""
    spans = np.ptp(places[members], axis=0)
    if len(members) <= MOST_BUILDINGS and spans.max() <= WIDEST_M:
        yield members
        return
    along = places[members, spans.argmax()]
    order, quarter = along.argsort(kind="stable"), len(members) // 4
    gaps = np.diff(along[order])[quarter : len(members) - 1 - quarter]
    for half in np.split(members[order], [quarter + 1 + gaps.argmax()]):
        yield from _split(half, places)


def grouped(places: Floats) -> list[Indices]:
    """The rows of each sector, in ascending order. `places` are in metres."""
    clusters = _clusters(places)
    order = clusters.argsort(kind="stable")
    groups = np.split(order, np.flatnonzero(np.diff(clusters[order])) + 1)
    return [np.sort(sector) for group in groups for sector in _split(group, places)]
