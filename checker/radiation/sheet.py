"""A rectangular flame sheet leaning towards a vertical target that faces its middle.

Lengths are in metres and angles in degrees; all arguments broadcast. `angle` is the flame's, from
the horizontal (90 is upright). `slope` is positive when the flame's foot is lower than the
building's. `height` is the target's, above the building's foot.
"""

import numpy as np
from numpy.typing import ArrayLike

from checker.radiation.arrays import Floats

Values = Floats | float
_TINY_M = 1e-12


def corner_factor(x: Values, y: Values) -> Floats:
    """A parallel rectangle seen from in front of a corner; sides are divided by the distance."""
    over_x, over_y = 1 / np.sqrt(1 + x * x), 1 / np.sqrt(1 + y * y)
    terms = x * over_x * np.arctan(y * over_x) + y * over_y * np.arctan(x * over_y)
    return np.asarray(terms * (0.5 / np.pi))


def as3959(
    length: Values, width: Values, distance: Values, slope: Values, angle: Values, height: Values
) -> Floats:
    """The form of AS 3959: an upright panel as high as the flame's tip, through its middle."""
    lean, fall = np.radians(angle), np.tan(np.radians(slope))
    half_reach = 0.5 * length * np.cos(lean)
    path = np.maximum(distance - half_reach, _TINY_M)
    above = (length * np.sin(lean) - half_reach * fall - distance * fall - height) / path
    below = (height + path * fall) / path
    side = 0.5 * width / path
    return 2 * (corner_factor(above, side) + corner_factor(below, side))


def _level_edge(x: Values, z: Values, half_width: Values) -> Floats:
    radius = np.maximum(np.sqrt(x * x + z * z), _TINY_M)
    return np.asarray(np.arctan(half_width / radius) * z / radius)


def tilted_sheet(
    length: Values, width: Values, distance: Values, slope: Values, angle: Values, height: Values
) -> Floats:
    """The exact factor: Lambert's formula, reduced by the sheet's symmetry."""
    lean, half = np.radians(angle), 0.5 * width
    cosine, sine = np.cos(lean), np.sin(lean)
    # What leans past the target's plane is behind it.
    seen = np.minimum(length, distance / np.maximum(cosine, _TINY_M))
    foot_z = -distance * np.tan(np.radians(slope)) - height
    tip_x, tip_z = distance - seen * cosine, foot_z + seen * sine
    offset = distance * sine + foot_z * cosine
    radius = np.sqrt(half * half + offset * offset)
    sides = np.arctan2(seen * radius, distance * tip_x + half * half + foot_z * tip_z)
    total = sides * (half * sine) / radius
    total += _level_edge(tip_x, tip_z, half) - _level_edge(distance, foot_z, half)
    return np.where(np.abs(offset) > _TINY_M, np.abs(total) / np.pi, 0.0)


def sheet_corners(
    foot: ArrayLike, towards: ArrayLike, length: Values, width: Values, angle: Values
) -> Floats:
    """The (..., 4, 3) corners of a sheet standing on `foot` and leaning to a unit plan vector."""
    heading, lean = np.asarray(towards, dtype=float), np.radians(angle)
    x, y, reach = heading[..., 0], heading[..., 1], length * np.cos(lean)
    rise = np.stack(np.broadcast_arrays(x * reach, y * reach, length * np.sin(lean)), axis=-1)
    side = np.stack(np.broadcast_arrays(-y * width / 2, x * width / 2, 0.0), axis=-1)
    base = np.asarray(foot, dtype=float)
    corners = (base - side, base + side, base + side + rise, base - side + rise)
    return np.stack(np.broadcast_arrays(*corners), axis=-2)
