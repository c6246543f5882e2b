"""The flux that small targets receive from a solid flame, in kW/m², in clear air."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from checker.industrial.flame import Flame
from checker.radiation.arrays import Floats, Indices
from checker.radiation.contour import view_factors, view_vector

_CUBE_FACES = np.array([(-1.0, 0, 0), (1, 0, 0), (0, -1, 0), (0, 1, 0), (0, 0, 1)])
_PANELS_AT_ONCE = 50_000


@dataclass(frozen=True)
class Eyes:
    """Small targets, one for each row of `points`. Any other array may give one value for all."""

    points: Floats  # x, y, and the height above the target's own ground
    lean: Floats  # the unit plan vector along which the flame leans
    normals: Floats | None = None  # unit vectors; None faces the worst way
    walls: Floats | None = None  # as in `checker.radiation.contour`, like `gradients`
    drops_m: Floats | None = None  # how far the fire's ground lies below the target's
    gradients: Floats | None = None

    @property
    def ground(self) -> Floats:
        level = np.zeros(2) if self.gradients is None else self.gradients
        return np.broadcast_to(level, (len(self.points), 2))

    def part(self, rows: Indices | slice) -> "Eyes":
        def pick(array: Floats | None, axes: int = 2) -> Floats | None:
            return array if array is None or array.ndim < axes else array[rows]

        lean = self.lean if self.lean.ndim < 2 else self.lean[rows]
        normals, gradients = pick(self.normals), pick(self.gradients)
        return Eyes(self.points[rows], lean, normals, self.walls, pick(self.drops_m, 1), gradients)


class _Panels(NamedTuple):
    corners: Floats
    owners: Indices  # the target that each one faces
    powers: Floats


def _in_view(flame: Flame, eyes: Eyes) -> tuple[list[_Panels], Floats]:
    """The flame's sides and top that face each target, and its power where a target is inside."""
    outline, powers = np.array(flame.base.outline, dtype=float), np.array(flame.powers_kw_m2)
    heights, shifts = np.array([(at.height_m, at.shift_m) for at in flame.levels], dtype=float).T
    count = len(eyes.points)
    leans = np.broadcast_to(eyes.lean, (count, 2))
    drops = np.zeros(count) if eyes.drops_m is None else eyes.drops_m
    raised = eyes.points[:, 2:] + drops[:, None]

    # Undo each slice's shear: a point is then compared with the upright outline.
    shift_there = shifts[:-1] + (raised - heights[:-1]) * np.diff(shifts) / np.diff(heights)
    upright = eyes.points[:, None, :2] - shift_there[..., None] * leans[:, None]
    edges, offsets = np.roll(outline, -1, axis=0) - outline, upright[:, :, None] - outline
    facing = offsets[..., 0] * edges[:, 1] > offsets[..., 1] * edges[:, 0]

    def corners(owners: Indices, levels: Indices, vertices: Indices) -> Floats:
        plan = outline[vertices % len(outline)] + shifts[levels][..., None] * leans[owners, None]
        z = np.broadcast_to(heights[levels] - drops[owners, None], plan.shape[:-1])
        return np.concatenate([plan, z[..., None]], axis=-1)

    owner, level, side = np.nonzero(facing)
    sides = corners(owner, np.add.outer(level, [0, 0, 1, 1]), np.add.outer(side, [0, 1, 1, 0]))
    above = np.flatnonzero(raised > heights[-1])
    tops = corners(above, np.array([-1]), np.arange(len(outline)))
    groups = _Panels(sides, owner, powers[level]), _Panels(tops, above, powers[-1:])
    within = (heights[:-1] <= raised) & (raised <= heights[1:]) & ~facing.any(axis=2)
    return [group for group in groups if len(group.owners)], (within * powers).max(axis=1)


def _received(flame: Flame, eyes: Eyes) -> Floats:
    groups, inside = _in_view(flame, eyes)
    vectors = np.zeros((len(eyes.points), 3))
    for panels, owners, powers in groups:
        seeing = eyes.part(owners)
        seen = view_vector(panels, seeing.points, seeing.normals, eyes.walls, seeing.ground)
        np.add.at(vectors, owners, seen * powers[:, None])
    normals = eyes.normals
    flux = np.linalg.norm(vectors, axis=1) if normals is None else (vectors * normals).sum(axis=1)
    return np.asarray(np.maximum(flux, inside))


def on_faces(flame: Flame, eyes: Eyes, normals: Floats) -> Floats:
    """The flux on several faces of each target, whose `normals` are shaped (faces, targets, 3)."""
    groups, inside = _in_view(flame, eyes)
    flux = np.zeros(normals.shape[:2])
    for panels, owners, powers in groups:
        seeing = eyes.part(owners)
        seen = view_factors(panels, seeing.points, normals[:, owners], eyes.walls, seeing.ground)
        np.add.at(flux.T, owners, (seen * powers).T)
    return np.asarray(np.maximum(flux, inside * normals.any(axis=2)))


def cube_faces(count: int) -> Floats:
    """The normals of the four sides and the top of `count` small cubes."""
    return np.repeat(_CUBE_FACES[:, None], count, axis=1)


def on_cube(faces: Floats) -> Floats:
    """Oméga 2, common part, equation 15: the worse of opposite faces, summed in quadrature.

    The first axis of `faces` follows `cube_faces`.
    """
    across, along = np.maximum(faces[0], faces[1]), np.maximum(faces[2], faces[3])
    return np.asarray(np.sqrt(across**2 + along**2 + faces[4] ** 2))


def on_surface(flame: Flame, eyes: Eyes) -> Floats:
    """A target inside the flame receives its whole emissive power."""
    step = max(_PANELS_AT_ONCE // flame.panel_count, 1)
    parts = (eyes.part(slice(first, first + step)) for first in range(0, len(eyes.points), step))
    return np.concatenate([np.zeros(0), *(_received(flame, part) for part in parts)])
