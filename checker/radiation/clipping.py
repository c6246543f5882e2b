"""Cutting batches of convex polygons, shaped (n, k, 3), with the target at the origin.

A polygon with fewer than k vertices repeats its last one.
"""

import numpy as np

from checker.radiation.arrays import Flags, Floats, Indices

_TOUCHING_M = 1e-9


def heights_above(polygons: Floats, normals: Floats, offsets: Floats | float = 0.0) -> Floats:
    """Each vertex's signed distance to its polygon's plane `normal · x = offset`."""
    heights: Floats = np.einsum("nkc,nc->nk", polygons, normals) - np.reshape(offsets, (-1, 1))
    return heights


def clip(polygons: Floats, heights: Floats) -> Floats:
    """The part of each polygon where `heights` is positive. Nothing left gives zeros."""
    inside = heights > 0
    if inside.all():
        return polygons
    count = len(polygons)
    crossing = inside != np.roll(inside, -1, axis=1)
    rank = np.cumsum(inside.astype(np.intp) + crossing, axis=1)
    sizes = rank[:, -1]
    kept = np.zeros((count, max(int(sizes.max()), 1), 3))
    row, start = np.nonzero(inside)
    kept[row, rank[row, start] - crossing[row, start] - 1] = polygons[row, start]
    row, start = np.nonzero(crossing)
    end = (start + 1) % polygons.shape[1]
    share = heights[row, start] / (heights[row, start] - heights[row, end])
    first = polygons[row, start]
    kept[row, rank[row, start] - 1] = first + share[:, None] * (polygons[row, end] - first)
    padded = np.minimum(np.arange(kept.shape[1]), np.maximum(sizes - 1, 0)[:, None])
    return np.asarray(kept[np.arange(count)[:, None], padded])


def _stack(batches: list[Floats]) -> Floats:
    width = max(batch.shape[1] for batch in batches)
    return np.concatenate(
        [batch[:, np.minimum(np.arange(width), batch.shape[1] - 1)] for batch in batches]
    )


def _shadow(first: Floats, second: Floats) -> list[tuple[Floats, Floats]]:
    """The four planes around what lies behind a wall whose top edge joins two points."""
    turn = np.sign(first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0])[:, None]
    up, through_target = np.array([0.0, 0.0, 1.0]), np.zeros(len(first))
    outward = turn * np.cross(second - first, up)
    return [
        (-turn * np.cross(first, second), through_target),
        (turn * np.cross(up, first), through_target),
        (turn * np.cross(second, up), through_target),
        (outward, np.einsum("nc,nc->n", outward, first)),
    ]


def _reaches(heights: Floats) -> Flags:
    return np.asarray((heights > _TOUCHING_M).any(axis=1))


def subtract_shadow(pieces: Floats, first: Floats, second: Floats) -> tuple[Floats, Indices]:
    """What a wall leaves in view, as convex pieces, and the input piece that each comes from."""
    planes = _shadow(first, second)
    touched = np.logical_and.reduce([_reaches(heights_above(pieces, *plane)) for plane in planes])
    batches, parents = [pieces[~touched]], [np.flatnonzero(~touched)]
    rest, index = pieces[touched], np.flatnonzero(touched)
    for normals, offsets in planes:
        heights = heights_above(rest, normals[index], offsets[index])
        lit, dark = _reaches(-heights), _reaches(heights)
        batches.append(clip(rest[lit], -heights[lit]))
        parents.append(index[lit])
        rest, index = clip(rest[dark], heights[dark]), index[dark]
    return _stack(batches), np.concatenate(parents)
