"""Tidying drawn geometry into simple points, lines and outlines."""

import math
from collections.abc import Iterable, Iterator
from itertools import groupby

import shapely
from shapely import LineString, Polygon
from shapely.geometry.base import BaseGeometry, BaseMultipartGeometry

from checker.inputs.gis.frame import MILLIMETRES

_GRID_M = 10.0**-MILLIMETRES
_SLIP_M2, _SLIP_SHARE = 1.0, 0.005


def parts(shape: BaseGeometry | None) -> Iterator[BaseGeometry]:
    if isinstance(shape, BaseMultipartGeometry):
        for part in shape.geoms:
            yield from parts(part)
    elif shape is not None and not shape.is_empty:
        yield shape


def polygons(shape: BaseGeometry | None) -> list[Polygon]:
    return [part for part in parts(shape) if isinstance(part, Polygon)]


def mended(shape: BaseGeometry) -> BaseGeometry:
    """A valid shape that covers all the ground of a self-crossing one."""
    return shape if shape.is_valid else shapely.make_valid(shape, method="structure")


def on_grid(shape: BaseGeometry) -> BaseGeometry:
    """A local shape that is valid as written, to the millimetre."""
    return shapely.set_precision(mended(shape), _GRID_M)


def clipped(shape: BaseGeometry, window: Polygon) -> BaseGeometry:
    """The part of a local shape within a window, still valid once written to the millimetre."""
    return shapely.intersection(mended(shape), window, grid_size=_GRID_M)


def outlines(shapes: Iterable[BaseGeometry]) -> list[Polygon]:
    """The separate areas that local shapes enclose. One drawn whole keeps its vertex order."""
    pieces = [part for shape in shapes for part in parts(shape)]
    lines = [piece for piece in pieces if isinstance(piece, LineString)]
    drawn = [Polygon(line.coords) for line in lines if line.is_closed and len(line.coords) > 3]
    drawn += [piece for piece in pieces if isinstance(piece, Polygon)]
    drawn = [area if area.is_valid else _without_slips(area) for area in drawn]
    strokes = [line for line in lines if not line.is_closed]
    enclosed = polygons(shapely.polygonize(list(parts(shapely.union_all(strokes)))))
    merged = polygons(shapely.union_all(drawn + enclosed, grid_size=_GRID_M))
    return [next((own for own in drawn if _same(own, area)), area) for area in merged]


def _without_slips(area: Polygon) -> Polygon:
    """An outline less the tiny loops of a slipped vertex. Raises ValueError for a real crossing."""
    main, *loops = sorted(polygons(mended(area)), key=lambda part: -part.area) or [Polygon()]
    if main.is_empty or sum(loop.area for loop in loops) > min(_SLIP_M2, main.area * _SLIP_SHARE):
        raise ValueError("le contour se recoupe ; corrigez-le (QGIS : « Vérifier la validité »)")
    if area.interiors:
        return main
    # The façades keep the numbers that the drawing's own order gives them.
    outline = shapely.orient_polygons(main, exterior_cw=not _turns_left(area))
    ring, first = vertices(outline.exterior), area.exterior.coords[0]
    start = min(range(len(ring)), key=lambda rank: math.dist(ring[rank], first))
    return Polygon(ring[start:] + ring[:start], list(outline.interiors))


def _turns_left(area: Polygon) -> bool:
    """By the signed area, which a small loop does not turn over."""
    x, y = shapely.get_coordinates(area.exterior).T
    return bool((x[:-1] * y[1:] - x[1:] * y[:-1]).sum() > 0)


def _same(one: Polygon, other: Polygon) -> bool:
    return one.symmetric_difference(other).area < _GRID_M**2


def vertices(line: BaseGeometry) -> list[list[float]]:
    """Coordinates without repeats; a ring is left open."""
    points = [point for point, _ in groupby(shapely.get_coordinates(line).tolist())]
    return points[:-1] if isinstance(line, shapely.LinearRing) else points


def rings(area: Polygon) -> tuple[list[list[float]], list[list[list[float]]]]:
    return vertices(area.exterior), [vertices(hole) for hole in area.interiors]
