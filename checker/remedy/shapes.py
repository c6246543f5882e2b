"""A source's outline once it is moved or cut back. Nothing here asks whether that is allowed."""

import math
from collections.abc import Container, Iterator
from itertools import count, groupby

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from checker.exposure.inventory import category_of
from checker.model.geometry import XY
from checker.model.source_types import traits_of
from checker.model.surroundings import Source, shape_of

Geometry = BaseGeometry

_DECIMALS = 3
_ARC_SEGMENTS = 16
_SLACK_M = 0.01
_SLIVER_M2 = 0.05
_PUSH_STEPS_M = (0.25, 1.0)


def is_plant(source: Source) -> bool:
    return traits_of(source.type).nature == "plant"


def is_woods(source: Source) -> bool:
    return category_of(source) == "forest" and not source.point


def is_convex(source: Source) -> bool:
    shape = outline(source)
    return not source.polygon or shape.convex_hull.area - shape.area < _SLIVER_M2


def farthest(land: Geometry, anchor: Geometry) -> float:
    """A distance from the anchor that no point of the land exceeds."""
    corners, anchors = (shapely.get_coordinates(shape.convex_hull) for shape in (land, anchor))
    return float(np.linalg.norm(corners[:, None] - anchors, axis=2).max(axis=0).min())


def outline(source: Source) -> Geometry:
    shape = shape_of(source)
    return shape if isinstance(shape, Geometry) else shapely.Point()


def vertices(shape: Geometry) -> list[XY]:
    """A ring comes without its closing vertex, as project files write it."""
    rounded = (shapely.get_coordinates(shape).round(_DECIMALS) + 0.0).tolist()
    points = [(x, y) for (x, y), _ in groupby(rounded)]
    return points[:-1] if isinstance(shape, shapely.LinearRing) else points


def reshaped(source: Source, shape: Geometry) -> Source:
    if isinstance(shape, shapely.Polygon):
        holes = [vertices(ring) for ring in shape.interiors]
        return source.model_copy(update={"polygon": vertices(shape.exterior), "holes": holes})
    if isinstance(shape, shapely.LineString):
        return source.model_copy(update={"line": vertices(shape)})
    return source.model_copy(update={"point": vertices(shape)[0]})


def on_new_ground(source: Source, steepest_deg: float | None) -> Source:
    """A moved source without the slope measured at its old place, so that the site's worst applies.
    A slope steeper than `steepest_deg` is kept, as a positive one."""
    own = abs(source.slope_deg or 0)
    steeper = steepest_deg is not None and own > steepest_deg
    return source.model_copy(update={"slope_deg": own if steeper else None})


def shifted(shape: Geometry, offset: XY) -> Geometry:
    return shapely.transform(shape, lambda points: points + np.array(offset))


def away(anchor: Geometry, shape: Geometry) -> XY:
    """The unit vector along which a shape leaves the anchor."""
    for ends in ((anchor, shape), (anchor.centroid, shape.centroid)):
        start, end = shapely.get_coordinates(shapely.shortest_line(*ends))
        if length := math.dist(start, end):
            return float(end[0] - start[0]) / length, float(end[1] - start[1]) / length
    return 1.0, 0.0


def strip(anchor: Geometry, depth_m: float) -> Geometry:
    """The ground within a depth. Its chords lie outside the true arc, so that the depth holds."""
    radius = depth_m / math.cos(math.pi / (4 * _ARC_SEGMENTS)) + _SLACK_M
    return shapely.buffer(anchor, radius, quad_segs=_ARC_SEGMENTS)


def _pushed(line: Geometry, anchor: Geometry, depth_m: float) -> Geometry:
    """A forest's edge pushed back to `depth_m`. Cutting a gap in it would hide the forest
    behind."""
    hull, radius = anchor.convex_hull, depth_m + 4 * _SLACK_M
    for step in _PUSH_STEPS_M:
        near = shapely.get_coordinates(shapely.segmentize(line, max(step, line.length / 20_000)))
        feet = shapely.get_coordinates(shapely.shortest_line(hull, shapely.points(near)))[::2]
        gaps = np.hypot(*(near - feet).T)[:, None]
        moved = np.where(gaps < radius, feet + (near - feet) * radius / gaps, near)
        line = shapely.simplify(shapely.LineString(moved), _SLACK_M)
    return line


def _half_plane(anchor: Geometry, front: Geometry, depth_m: float) -> Geometry:
    """The ground on the anchor's side of a straight front at that depth."""
    ahead = np.array(away(anchor, front))
    start = shapely.get_coordinates(shapely.shortest_line(anchor, front))[0]
    size = front.length + depth_m
    middle, along = start + ahead * (depth_m + _SLACK_M), ahead[::-1] * (-size, size)
    back = middle - ahead * size
    return shapely.Polygon([middle - along, middle + along, back + along, back - along])


def _receded(source: Source, anchor: Geometry, depth_m: float) -> tuple[Geometry, Geometry] | None:
    """A front or a forest's edge at its new place, and the ground that this clears."""
    shape = outline(source)
    if shape.intersects(anchor.convex_hull):
        return None
    if source.polygon:
        cut = _half_plane(anchor, shape, depth_m)
        return shape.difference(cut), shape.intersection(cut)
    if source.model == "front":
        x, y = away(anchor, shape)
        gain = depth_m - shape.distance(anchor)
        moved = shifted(shape, (x * gain, y * gain))
        return moved, shape.union(moved).convex_hull
    return _pushed(shape, anchor, depth_m), shape.intersection(strip(anchor.convex_hull, depth_m))


def _free_names(name: str, taken: Container[str]) -> Iterator[str]:
    yield name
    yield from (new for n in count(2) if (new := f"{name[:190]}-{n}") not in taken)


def cleared(
    source: Source,
    anchor: Geometry,
    depth_m: float,
    allowed: Geometry | None,
    steepest_deg: float | None,
    taken: Container[str],
) -> list[Source] | None:
    """What is left once the allowed ground is cleared to a depth; None if that cannot be done."""
    shape = outline(source)
    is_edge = bool(source.line) and is_woods(source)
    if is_edge or source.model == "front":
        if (receded := _receded(source, anchor, depth_m)) is None:
            return None
        left, worked = receded
        if source.line:
            source = on_new_ground(source, steepest_deg)
            worked = worked.union(left.difference(shape.buffer(2 * _SLACK_M))).convex_hull
        if allowed is not None and not worked.is_empty and not allowed.covers(worked):
            return None
    else:
        cut = strip(anchor, depth_m)
        left = shape.difference(cut if allowed is None else cut.intersection(allowed))
        left = shapely.line_merge(left) if source.line else left
    if source.polygon:
        left = shapely.set_precision(left, 10**-_DECIMALS)
    parts = [
        part
        for part in shapely.get_parts(left)
        if (part.area > _SLIVER_M2 if source.polygon else part.length > _SLACK_M)
    ]
    return [
        reshaped(source, part).model_copy(update={"id": name})
        for part, name in zip(parts, _free_names(source.id, taken), strict=False)
    ]
