"""The exact view factor of upright rectangles, from a target level with their middle."""

import numpy as np

from checker.radiation.arrays import Floats, Plan

_TINY_M = 1e-9


def in_front(start: Plan, end: Plan, normal: Plan) -> tuple[Plan, Plan]:
    """The part of each segment before a target at the origin. A zero normal faces every way."""
    first, second = (start * normal.conj()).real, (end * normal.conj()).real
    crossing = start + (end - start) * first / np.where(first == second, 1, first - second)
    return np.where(first < 0, crossing, start), np.where(second < 0, crossing, end)


def wall_vectors(start: Plan, end: Plan, height: float | Floats) -> Plan:
    """Lambert's contour formula for walls that run clockwise around a target at the origin.

    The target's view factor is a vector's part along its normal, and the vectors of several walls
    add up. A wall that runs the other way shows its back, and gives nothing.
    """
    half, turn = height / 2, (start * end.conj()).imag
    length = np.maximum(np.abs(end - start), _TINY_M)
    slant = np.hypot(turn / length, half)
    along: Floats = np.arctan2(length * slant, (start * end.conj()).real + half**2)

    def upright(corner: Plan) -> Plan:
        reach = np.maximum(np.abs(corner), _TINY_M)
        return np.asarray(np.arctan2(half, reach) * corner / reach)

    vectors = 1j * (along * half / slant * (end - start) / length + upright(end) - upright(start))
    return np.where(turn > _TINY_M, vectors / np.pi, 0)
