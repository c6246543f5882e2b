"""Sources drawn in pieces that are one thing on the ground: woods, or one large shed."""

from collections.abc import Iterator, Sequence

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from checker.exposure.bounds import MAX_PAIRS, refuse_above
from checker.exposure.catalogue import Figures, chart
from checker.exposure.plane import TOLERANCE_M
from checker.model.source_types import traits_of
from checker.model.surroundings import Source, shape_of

_ADJOINING_M = 0.5
_SLACK = 1e-6


def _drawn(sources: Sequence[Source]) -> tuple[list[Source], list[BaseGeometry]]:
    pairs = [(source, shape) for source in sources if (shape := shape_of(source)) is not None]
    return [source for source, _ in pairs], [shape for _, shape in pairs]


def _ground(shape: BaseGeometry) -> BaseGeometry:
    """The ground that a shape covers: a point is a disc, and a line is as wide as one."""
    if shape.area:
        return shape
    return shape.buffer(chart("disc").width_m / 2, cap_style="flat" if shape.length else "round")


def groups_within(grounds: Sequence[BaseGeometry], gap_m: float) -> Iterator[list[int]]:
    """The indices of shapes that lie within a gap of each other, directly or through others."""
    tree, free, tried = shapely.STRtree(grounds), np.ones(len(grounds), dtype=bool), 0
    for first in range(len(grounds)):
        if not free[first]:
            continue
        free[first], group = False, [first]
        for member in group:
            west, south, east, north = grounds[member].bounds
            near = tree.query(shapely.box(west - gap_m, south - gap_m, east + gap_m, north + gap_m))
            near = near[free[near]]
            refuse_above(tried := tried + len(near), MAX_PAIRS, "comparaisons entre foyers")
            near = near[shapely.dwithin(grounds[member], tree.geometries[near], gap_m)]
            free[near] = False
            group += near.tolist()
        yield group


def _are_woods(shapes: Sequence[BaseGeometry], figures: Figures) -> bool:
    """Whether the shapes together are long or large enough to be woods. Overlaps count once."""
    least_m, least_m2 = figures["woods_length_min_m"], figures["woods_area_min_m2"]
    if any(shape.area >= least_m2 if shape.area else shape.length >= least_m for shape in shapes):
        return True
    areas = shapely.union_all([shape for shape in shapes if shape.area])
    lines = shapely.union_all([shape for shape in shapes if shape.length and not shape.area])
    trees = shapely.union_all([_ground(shape) for shape in shapes if not shape.length])
    discs = trees.area / _ground(shapely.Point(0, 0)).area
    length_m = lines.length + discs * chart("disc").width_m
    return bool(length_m * least_m2 + areas.area * least_m >= least_m * least_m2 * (1 - _SLACK))


def woods_among(sources: Sequence[Source], figures: Figures) -> list[Source]:
    """Those that are large enough to be woods, alone or with the ones that they adjoin."""
    sources, shapes = _drawn(sources)
    if all(_are_woods([shape], figures) for shape in shapes):
        return sources
    gap_m = figures["continuous_gap_m"] - TOLERANCE_M
    grounds = [shape if shape.length else _ground(shape) for shape in shapes]
    return [
        sources[index]
        for group in groups_within(grounds, gap_m)
        if _are_woods([shapes[index] for index in group], figures)
        for index in group
    ]


def shed_areas(sources: Sequence[Source]) -> dict[str, float]:
    """The ground that each shed covers together with those that it touches, in m²."""
    sheds, shapes = _drawn([s for s in sources if traits_of(s.type).nature == "shed"])
    grounds, areas = list(map(_ground, shapes)), dict[str, float]()
    for group in groups_within(grounds, _ADJOINING_M):
        area = shapely.union_all([grounds[index] for index in group]).area
        areas |= {sheds[index].id: round(area, 2) for index in group}
    return areas
