"""How much of a circle of ground the sources cover."""

from collections.abc import Sequence

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from checker.exposure.catalogue import chart
from checker.exposure.discs import Strokes
from checker.exposure.plane import to_plan, within_circle
from checker.radiation.arrays import Floats, Plan


def shares_covered(shapes: Sequence[BaseGeometry], centres: Plan, radii: Floats) -> Floats:
    """Each shape has its own circle. A point is one disc, and a line is as wide as one."""
    listed, width = np.array(shapes, dtype=object), chart("disc").width_m
    dimensions, covered = shapely.get_dimensions(listed), np.zeros(len(listed))
    points = dimensions == 0
    gaps = np.abs(to_plan(shapely.get_coordinates(listed[points])) - centres[points])
    covered[points] = (gaps <= radii[points]) * np.pi * width**2 / 4
    if len(drawn := np.flatnonzero(~points)):
        start, end, _, shape, backwards = Strokes.of(listed[drawn].tolist())
        owner = drawn[shape]
        areas, lengths = _within(start - centres[owner], end - centres[owner], radii[owner])
        areas[backwards] *= -1
        amounts = np.where(dimensions[owner] == 2, areas, lengths * width)
        covered[drawn] = np.bincount(shape, amounts, len(drawn))
    return np.asarray(covered / (np.pi * radii**2))


def burnable_shares(
    footprints: Sequence[BaseGeometry], around: Sequence[Sequence[BaseGeometry]], radius_m: float
) -> Floats:
    """Of the circle around each footprint's centroid, by its own shapes."""
    building = np.arange(len(around)).repeat([len(near) for near in around])
    centres = to_plan(shapely.get_coordinates(shapely.centroid(footprints)))[building]
    shapes = [shape for near in around for shape in near]
    shares = shares_covered(shapes, centres, np.full(len(shapes), float(radius_m)))
    return np.asarray(np.clip(np.bincount(building, shares, len(around)), 0, 1) + 0.0)


def _within(start: Plan, end: Plan, radius_m: Floats) -> tuple[Floats, Floats]:
    """What a circle around the origin keeps of the signed area that each segment sweeps, and of
    its length."""
    enter, leave = within_circle(start, end, 0, radius_m)
    # A segment that misses the circle is one sector.
    enter, leave = np.where(leave > enter, [enter, leave], 0)
    heading = (end - start) / np.abs(end - start)
    first, last = start + enter * heading, start + leave * heading
    turned = np.angle(first * start.conj()) + np.angle(end * last.conj())
    return (radius_m**2 * turned + (first.conj() * last).imag) / 2, leave - enter
