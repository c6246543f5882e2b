"""The flux that small targets receive from a solid flame, in kW/m², before the air takes its share.

`points` is (n, 3). `towards` is the unit plan vector along which the flame leans: one, or one for
each point. `walls` are the screens of `checker.radiation.contour`.
"""

import numpy as np
from numpy.typing import ArrayLike

from checker.industrial.flame import Flame
from checker.radiation.arrays import Floats
from checker.radiation.contour import view_vector

_UP = (0.0, 0.0, 1.0)


def _faces(flame: Flame, points: Floats, towards: Floats) -> tuple[Floats, Floats, Floats]:
    """How far outside each side of each slice a point is, (n, slices, sides), with the flame's
    rings, (n, levels, sides, 3), and their heights."""
    outline = np.array(flame.base.outline, dtype=float)
    heights = np.array([level.height_m for level in flame.levels], dtype=float)
    shifts = np.array([level.shift_m for level in flame.levels], dtype=float)
    rings = np.empty((len(points), len(heights), len(outline), 3))
    rings[..., :2] = outline + shifts[:, None, None] * towards[:, None, None]
    rings[..., 2] = heights[:, None]
    # Undo each slice's shear: the point is then compared with the upright outline.
    shift_at_point = shifts[:-1] + (points[:, 2:] - heights[:-1]) * np.diff(shifts) / np.diff(
        heights
    )
    upright = points[:, None, :2] - shift_at_point[..., None] * towards[:, None]
    edges, offsets = np.roll(outline, -1, axis=0) - outline, upright[:, :, None] - outline
    return offsets[..., 0] * edges[:, 1] - offsets[..., 1] * edges[:, 0], rings, heights


def flux_vector(
    flame: Flame,
    points: Floats,
    towards: ArrayLike,
    normals: ArrayLike | None = None,
    walls: ArrayLike | None = None,
) -> tuple[Floats, Floats]:
    """The radiant vector at each point, and the emissive power where a point is in the flame."""
    count, powers = len(points), np.array(flame.powers_kw_m2)
    leans = np.broadcast_to(np.asarray(towards, dtype=float), (count, 2))
    facing = None if normals is None else np.broadcast_to(np.asarray(normals, float), (count, 3))
    outside, rings, heights = _faces(flame, points, leans)
    vectors = np.zeros((count, 3))

    def add(polygons: Floats, owners: ArrayLike, power: ArrayLike) -> None:
        index = np.asarray(owners)
        if len(index):
            seen = view_vector(
                polygons, points[index], None if facing is None else facing[index], walls
            )
            np.add.at(vectors, index, seen * np.reshape(power, (-1, 1)))

    owner, low, side = np.nonzero(outside > 0)
    following = (side + 1) % rings.shape[2]
    corners = ((low, side), (low, following), (low + 1, following), (low + 1, side))
    add(np.stack([rings[owner, level, at] for level, at in corners], axis=1), owner, powers[low])
    above = np.flatnonzero(points[:, 2] > heights[-1])
    add(rings[above, -1], above, powers[-1])

    level_with = (heights[:-1] <= points[:, 2:]) & (points[:, 2:] <= heights[1:])
    within = level_with & (outside <= 0).all(axis=2)
    return vectors, (within * powers).max(axis=1)


def on_surface(
    flame: Flame,
    points: Floats,
    towards: ArrayLike,
    normals: ArrayLike | None,
    walls: ArrayLike | None = None,
) -> Floats:
    """On a surface facing `normals` (unit vectors), or facing the worst way if that is None."""
    vectors, engulfed = flux_vector(flame, points, towards, normals, walls)
    flux = np.linalg.norm(vectors, axis=1) if normals is None else (vectors * normals).sum(axis=1)
    return np.asarray(np.maximum(flux, engulfed))


def on_cube(
    flame: Flame, points: Floats, towards: ArrayLike, walls: ArrayLike | None = None
) -> Floats:
    """Oméga 2, common part, equation 15: the worse of opposite faces, summed in quadrature."""

    def face(*normal: float) -> Floats:
        return on_surface(flame, points, towards, np.array(normal), walls)

    along_x = np.maximum(face(1, 0, 0), face(-1, 0, 0))
    along_y = np.maximum(face(0, 1, 0), face(0, -1, 0))
    total = np.sqrt(along_x**2 + along_y**2 + face(*_UP) ** 2)
    return np.asarray(np.minimum(total, max(flame.powers_kw_m2)))
