"""Plane geometry on points written as complex numbers, x + iy."""

from collections.abc import Iterator, Sequence

import numpy as np

from checker.model.geometry import XY
from checker.radiation.arrays import Floats, Indices, Plan

# Lengths this close are equal, so that turning or reprojecting a site changes no table cell.
TOLERANCE_M = 5e-4
TIE_M = 1e-7
_GRAIN = 2.0**-34


def to_plan(points: Sequence[XY] | Floats) -> Plan:
    return np.ascontiguousarray(points, dtype=float).reshape(-1, 2).view(complex)[:, 0]


def to_xy(points: Plan) -> Floats:
    return np.ascontiguousarray(points).view(float).reshape(-1, 2)


def rounded(points: Floats) -> list[XY]:
    return [(x, y) for x, y in (points.round(3) + 0.0).tolist()]


def between(values: Floats, low: Floats | float, high: float) -> Floats:
    """Several times quicker than `clip` on short arrays."""
    return np.minimum(np.maximum(values, low), high)


def closest(start: Plan, end: Plan, points: Plan) -> Plan:
    """The point of each segment nearest to each point; the arguments broadcast."""
    span = end - start
    return np.asarray(start + span * between(((points - start) / span).real, 0, 1))


def right_normals(start: Plan, end: Plan) -> Plan:
    span = end - start
    return np.asarray(-1j * span / np.abs(span))


def depths(start: Plan, normals: Plan, points: Plan) -> Floats:
    """How far each point (columns) stands in front of each edge (rows)."""
    return np.asarray(((points - start[:, None]) * normals.conj()[:, None]).real)


def turns_left(ring: Plan) -> bool:
    local = ring - ring[0]
    return bool(np.vdot(local[:-1], local[1:]).imag > 0)


def within_circle(
    start: Plan, end: Plan, centre: complex | Plan, radius: float | Floats
) -> tuple[Floats, Floats]:
    """Where each segment enters and leaves a circle, in metres from its start."""
    span = end - start
    length = np.abs(span)
    local = (centre - start) * span.conj() / length
    half_chord = np.sqrt(np.maximum(radius**2 - local.imag**2, 0))
    return np.maximum(local.real - half_chord, 0), np.minimum(local.real + half_chord, length)


def summable(lengths: Floats) -> Floats:
    """Rounded so that their running sums are exact, whatever was added before them."""
    return np.asarray(np.rint(lengths / _GRAIN) * _GRAIN)


def starts(counts: Indices) -> Indices:
    """For counts [2, 3, 1]: where each group begins, [0, 2, 5]."""
    return np.asarray(counts.cumsum() - counts)


def ranges(first: Indices | int, counts: Indices) -> tuple[Indices, Indices]:
    """For firsts [7, 4] and counts [2, 3]: the groups [0, 0, 1, 1, 1] of items [7, 8, 4, 5, 6]."""
    groups = np.arange(len(counts)).repeat(counts)
    return groups, np.arange(len(groups)) + (first - starts(counts)).repeat(counts)


def spread(counts: Indices) -> tuple[Indices, Indices]:
    """For counts [2, 3]: each item's group [0, 0, 1, 1, 1] and its rank [0, 1, 0, 1, 2]."""
    return ranges(0, counts)


def batches(counts: Indices, size: int) -> Iterator[slice]:
    """Runs of groups that hold about `size` items each."""
    reached = counts.cumsum()
    total = reached[-1] if len(counts) else 0
    cuts = [0, *reached.searchsorted(np.arange(size, total, size)), len(counts)]
    return map(slice, cuts, cuts[1:])
