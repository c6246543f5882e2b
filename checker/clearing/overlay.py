"""Intersection, difference and union of areas, on a very fine grid.

Parcels and shares lie edge to edge. In floating point, GEOS now and then drops a whole parcel
from such an overlay without a word; snapped to a grid, it does not.
"""

from collections.abc import Iterable
from typing import cast

import shapely
from shapely.geometry.base import BaseGeometry

Area = shapely.Polygon | shapely.MultiPolygon

GRID_M = 1e-7
_CRUMB_M2 = 1e-4
_NOTHING = shapely.Polygon()


def areas(shape: BaseGeometry) -> Area:
    """Without the points, lines and crumbs that an overlay leaves where two shapes touch."""
    if isinstance(shape, shapely.Polygon):
        return shape if shape.area > _CRUMB_M2 else _NOTHING
    parts = shapely.get_parts(shapely.get_parts(shape))
    kept = parts[shapely.area(parts) > _CRUMB_M2]
    return cast(Area, shapely.multipolygons(kept)) if len(kept) else _NOTHING


def common(one: BaseGeometry, other: BaseGeometry) -> Area:
    return areas(shapely.intersection(one, other, grid_size=GRID_M))


def minus(one: BaseGeometry, other: BaseGeometry) -> Area:
    return areas(shapely.difference(one, other, grid_size=GRID_M) if other else one)


def union(shapes: Iterable[BaseGeometry]) -> Area:
    present = [shape for shape in shapes if shape]
    return areas(present[0] if len(present) == 1 else shapely.union_all(present, grid_size=GRID_M))
