"""The worst view factor of a flame sheet over its lean and the target's height (Annex A)."""

from math import ceil, floor
from typing import NamedTuple

import numpy as np

from checker.radiation.arrays import Floats
from checker.radiation.sheet import as3959, tilted_sheet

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
