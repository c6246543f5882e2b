"""One DXF entity as a flat shape, in the coordinates of the block that holds it."""

import cmath
import math
from collections.abc import Callable, Iterable
from functools import reduce
from itertools import pairwise
from typing import Any

import numpy as np
import shapely
from ezdxf import path as paths
from ezdxf.math import Vec3
from shapely.geometry.base import BaseGeometry

from checker.inputs.gis.formats.dxf.records import Record
from checker.inputs.gis.tidying import mended

_ARC_STEP = math.radians(4)
_SAG_SHARE_OF_SIZE = 2e-4
_SPLINE_FRAME_VERTEX = 16
_HATCH_IGNORES_ISLANDS = 2


def _flat(points: Iterable[Any]) -> list[tuple[float, float]]:
    flat = [(point.x, point.y) for point in points]
    if not flat or not np.isfinite(flat).all():
        raise ValueError("no coordinates")
    return flat


def _stroke(points: Iterable[Any]) -> BaseGeometry:
    flat = _flat(points)
    if len(set(flat)) == 1:
        return shapely.Point(flat[0])
    if len(flat) > 3 and math.dist(flat[0], flat[-1]) < 1e-9 * np.ptp(flat, axis=0).max():
        flat[-1] = flat[0]
    return shapely.LineString(flat)


def _turning(centre: complex, start: complex, angle: float) -> list[complex]:
    steps = max(1, math.ceil(abs(angle) / _ARC_STEP - 1e-9))
    return [centre + (start - centre) * cmath.exp(1j * angle * i / steps) for i in range(steps + 1)]


def _from_own_plane(entity: Any, points: list[complex], level: float) -> BaseGeometry:
    """A mirrored entity is stored in a plane seen from below."""
    return _stroke(entity.ocs().points_to_wcs(Vec3(p.real, p.imag, level) for p in points))


def _with_bulges(vertices: list[tuple[float, float, float]], closed: bool) -> list[complex]:
    corners = [(complex(x, y), bulge) for x, y, bulge in vertices]
    points = [corners[0][0]]
    for (start, bulge), (end, _) in pairwise(corners + corners[:closed]):
        if abs(bulge) > 1e-9 and start != end:
            angle = 4 * math.atan(bulge)
            centre = (start + end) / 2 + 1j * (end - start) / (2 * math.tan(angle / 2))
            points += _turning(centre, start, angle)[1:-1]
        points.append(end)
    return points


def _light_polyline(record: Record) -> BaseGeometry:
    entity = record.entity()
    points = _with_bulges(entity.get_points("xyb"), entity.closed)
    return _from_own_plane(entity, points, entity.dxf.elevation)


def _polyline(record: Record) -> BaseGeometry:
    entity = record.entity()
    if not (entity.is_2d_polyline or entity.is_3d_polyline):
        raise ValueError("a mesh")
    members = (member.entity().dxf for member in record.members)
    vertices = [vertex for vertex in members if not vertex.flags & _SPLINE_FRAME_VERTEX]
    corners = [(vertex.location.x, vertex.location.y, vertex.bulge) for vertex in vertices]
    return _from_own_plane(entity, _with_bulges(corners, entity.is_closed), entity.dxf.elevation.z)


def _arc(record: Record) -> BaseGeometry:
    entity = record.entity()
    own, first, sweep = entity.dxf, 0.0, 360.0
    if record.kind == "ARC":
        first, sweep = own.start_angle, (own.end_angle - own.start_angle) % 360 or 360
    centre = complex(own.center.x, own.center.y)
    start = centre + cmath.rect(own.radius, math.radians(first))
    points = _turning(centre, start, math.radians(sweep))
    return _from_own_plane(entity, [*points[:-1], start] if sweep == 360 else points, own.center.z)


def _flattened(curve: Any) -> Iterable[Any]:
    size = np.ptp(_flat(curve.control_vertices()), axis=0).max()
    return curve.flattening(size * _SAG_SHARE_OF_SIZE) if size else [curve.start]


def _curve(record: Record) -> BaseGeometry:
    entity = record.entity()
    points = list(_flattened(paths.make_path(entity)))
    closed = record.kind == "SPLINE" and entity.closed
    return _stroke(points + points[:closed])


def _hatch(record: Record) -> BaseGeometry:
    entity = record.entity()
    loops = [loop for boundary in paths.from_hatch(entity) for loop in boundary.sub_paths()]
    areas = [mended(shapely.Polygon(_flat(_flattened(loop)))) for loop in loops]
    solid = entity.dxf.get("hatch_style") == _HATCH_IGNORES_ISLANDS if len(areas) > 1 else True
    filled: BaseGeometry = reduce(shapely.union if solid else shapely.symmetric_difference, areas)
    return filled


def _face(record: Record) -> BaseGeometry:
    return mended(shapely.Polygon(_flat(record.entity().wcs_vertices())))


def _parallel_lines(record: Record) -> BaseGeometry:
    entity = record.entity()
    across = [
        [vertex.location + vertex.miter_direction * line[0] for line in vertex.line_params]
        for vertex in entity.vertices
    ]
    lines = zip(*across, *across[: entity.is_closed], strict=True)
    return shapely.GeometryCollection([_stroke(line) for line in lines])


def _line(record: Record) -> BaseGeometry:
    own = record.entity().dxf
    return _stroke([own.start, own.end])


def _point(record: Record) -> BaseGeometry:
    return _stroke([record.entity().dxf.location])


# Each raises one of `MALFORMED` on a faulty entity.
SHAPES: dict[str, Callable[[Record], BaseGeometry]] = {
    "POINT": _point,
    "LINE": _line,
    "LWPOLYLINE": _light_polyline,
    "POLYLINE": _polyline,
    "MLINE": _parallel_lines,
    **dict.fromkeys(("ARC", "CIRCLE"), _arc),
    **dict.fromkeys(("SPLINE", "ELLIPSE"), _curve),
    **dict.fromkeys(("HATCH", "MPOLYGON"), _hatch),
    **dict.fromkeys(("SOLID", "TRACE", "3DFACE"), _face),
}
