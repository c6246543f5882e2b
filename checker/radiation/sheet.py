"""A flame sheet leaning towards a vertical target, and its worst view factor (Annex A).

Lengths are in metres and angles in degrees; all arguments broadcast. `angle` is the flame's, from
the horizontal (90 is upright). `slope` is positive when the flame's foot is lower than the
building's. `height` is the target's, above the building's foot.
"""

from math import ceil, floor
from typing import NamedTuple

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


ANGLE_STEP_DEG = 5.0
_SLOPE_STEP_DEG = 10.0
_BATCH = 30_000  # evaluations at a time, so that the arrays stay in the processor's cache


class Peak(NamedTuple):
    """One value per distance."""

    factor: Floats
    angle_deg: Floats
    height_m: Floats


def flame_angles(slope: float) -> Floats:
    """From flat on the target's side to square with the ground; leaning further only recedes."""
    return np.arange(0, 90 + max(slope, 0) + ANGLE_STEP_DEG, ANGLE_STEP_DEG)


def sampled_slopes(low: float, high: float) -> tuple[float, ...]:
    """Both ends of a range, and the round slopes between them."""
    steps = range(ceil(low / _SLOPE_STEP_DEG), floor(high / _SLOPE_STEP_DEG) + 1)
    return tuple(sorted({low, high, *(step * _SLOPE_STEP_DEG for step in steps)}))


def target_heights(length: float) -> Floats:
    return np.arange(np.floor(length + 1e-9) + 1)


def _peak(factors: Floats, angles: Floats, heights: Floats) -> Peak:
    """The best of each row of (distances, angles, heights)."""
    best = factors.reshape(len(factors), -1).argmax(axis=1)
    place = np.arange(len(factors)), *np.unravel_index(best, factors.shape[1:])
    return Peak(factors[place], angles[place[1]], np.broadcast_to(heights, factors.shape)[place])


def worst_exact(
    length: float, width: float, distances: Floats, slope: float, height: float | None = None
) -> Peak:
    angles = flame_angles(slope)
    heights = target_heights(length) if height is None else np.array([height])
    step = max(_BATCH // (len(angles) * len(heights)), 1)
    peaks = []
    for first in range(0, len(distances), step):
        near = distances[first : first + step, None, None]
        factors = tilted_sheet(length, width, near, slope, angles[:, None], heights)
        peaks.append(_peak(factors, angles, heights))
    return Peak(*map(np.concatenate, zip(*peaks, strict=True)))


def worst_as3959(
    length: float, width: float, distances: Floats, slope: float, height: float | None = None
) -> Peak:
    angles, near = flame_angles(slope), distances[:, None, None]
    heights = np.array([height or 0.0])
    if height is None:
        # The panel is upright, so the worst height is the one nearest to its middle.
        middle = 0.5 * length * np.sin(np.radians(angles))[:, None]
        middle = middle - near * np.tan(np.radians(slope))
        heights = middle.round().clip(0, target_heights(length)[-1])
    return _peak(as3959(length, width, near, slope, angles[:, None], heights), angles, heights)
