"""Lambert's contour formula: the exact view factor from a small target to a convex polygon.

A polygon with fewer than k vertices repeats its last one.

Polygons are shaped (..., k, 3); points and normals (..., 3); the leading axes broadcast.
A polygon radiates from both faces. `walls` has one row (x0, y0, x1, y1, height) per opaque
vertical wall. A wall stands on the plane through (target x, target y, 0) whose gradient
(dz/dx, dz/dy) is `ground`, level by default, and hides everything below its top.
"""

import numpy as np
from numpy.typing import ArrayLike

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


_EDGE_ON = 1e-12


def _contour(polygons: Floats) -> Floats:
    """The view-factor vector of (n, k, 3) polygons seen from the origin."""
    following = np.roll(polygons, -1, axis=1)
    across = np.cross(polygons, following)
    sines = np.sqrt(np.einsum("nkc,nkc->nk", across, across))
    angles = np.arctan2(sines, np.einsum("nkc,nkc->nk", polygons, following))
    vectors = np.einsum("nk,nkc->nc", angles / np.where(sines > 0, sines, 1), across)
    # The sign of the cone's volume says which way the contour turns, seen from the target.
    volumes = np.einsum("nkc,nc->n", across, polygons.mean(axis=1))
    scale = np.abs(polygons).max(axis=(1, 2), initial=0) ** 3
    turn = np.where(np.abs(volumes) > _EDGE_ON * scale, np.sign(volumes), 0)
    result: Floats = vectors * turn[:, None] / (2 * np.pi)
    return result


def _finite(values: ArrayLike) -> Floats:
    array = np.asarray(values, dtype=float)
    if not np.isfinite(array).all():
        raise ValueError("a view factor needs finite coordinates")
    return array


def _unit(normals: ArrayLike) -> Floats:
    vectors = _finite(normals)
    lengths = np.linalg.norm(vectors, axis=-1, keepdims=True)
    if not lengths.all():
        raise ValueError("a target's normal cannot be zero")
    return np.asarray(vectors / lengths)


def _past_walls(
    pieces: Floats, eyes: Floats, walls: ArrayLike | None, slopes: Floats
) -> tuple[Floats, Indices]:
    """What stays in view of polygons placed relative to their targets, and whose each piece is."""
    owners = np.arange(len(pieces))
    for wall in _finite(() if walls is None else walls).reshape(-1, 5):
        ends = wall[:4].reshape(2, 1, 2) - eyes[owners, :2]
        tops = wall[4] + (ends * slopes[owners]).sum(axis=-1) - eyes[owners, 2]
        first, second = np.concatenate([ends, tops[..., None]], axis=-1)
        pieces, parents = subtract_shadow(pieces, first, second)
        owners = owners[parents]
    return pieces, owners


def view_vector(
    polygons: ArrayLike,
    points: ArrayLike,
    normals: ArrayLike | None = None,
    walls: ArrayLike | None = None,
    ground: ArrayLike = (0.0, 0.0),
) -> Floats:
    """The vector whose dot product with a unit normal is the view factor.

    Vectors of several polygons add up, and the norm is the factor of the worst-facing target.
    With `normals`, only what lies in front of the target counts.
    """
    corners, eyes, slopes = _finite(polygons), _finite(points), _finite(ground)
    facing = np.zeros(3) if normals is None else _unit(normals)
    shape = np.broadcast_shapes(
        corners.shape[:-2], eyes.shape[:-1], facing.shape[:-1], slopes.shape[:-1]
    )

    def flat(array: Floats, axes: int) -> Floats:
        tail = array.shape[-axes:]
        return np.broadcast_to(array, shape + tail).reshape(-1, *tail)

    eyes, slopes = flat(eyes, 1), flat(slopes, 1)
    pieces = flat(corners, 2) - eyes[:, None]
    if normals is not None:
        pieces = clip(pieces, heights_above(pieces, flat(facing, 1)))
    pieces, owners = _past_walls(pieces, eyes, walls, slopes)
    parts = _contour(pieces)
    sums = [np.bincount(owners, parts[:, axis], len(eyes)) for axis in range(3)]
    return np.stack(sums, axis=-1, dtype=float).reshape(*shape, 3)


def view_factor(
    polygons: ArrayLike,
    points: ArrayLike,
    normals: ArrayLike,
    walls: ArrayLike | None = None,
    ground: ArrayLike = (0.0, 0.0),
) -> Floats:
    """The view factor, from 0 to 1, of each polygon from a target facing its normal."""
    vectors = view_vector(polygons, points, normals, walls, ground)
    return np.asarray(np.clip((vectors * _unit(normals)).sum(axis=-1), 0, 1))


def view_factors(
    polygons: Floats, points: Floats, normals: Floats, walls: ArrayLike | None, ground: Floats
) -> Floats:
    """The factors of n polygons from n targets with several faces each, shaped (faces, n).

    `normals` are unit vectors shaped (faces, n, 3); a face of zeros sees nothing. The walls'
    shadows are cut once for all the faces.
    """
    pieces, owners = _past_walls(_finite(polygons) - points[:, None], points, walls, ground)
    whole = _contour(pieces)
    factors = []
    for facing in normals[:, owners]:
        heights = heights_above(pieces, facing)
        seen = _reaches(heights)
        cut = seen & _reaches(-heights)
        vectors = whole * seen[:, None]
        vectors[cut] = _contour(clip(pieces[cut], heights[cut]))
        factors.append(np.bincount(owners, (vectors * facing).sum(axis=1), len(points)))
    return np.array(factors, dtype=float).clip(0, 1)
