"""Which part of the site a plan shows, and at which round scale."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import count

import shapely
from shapely.geometry.base import BaseGeometry

from checker.model.geometry import XY
from checker.model.project import Project, Structure
from checker.model.surroundings import Screen, Source, shape_of

WIDTH_MM = 174.0
_MARGIN_MM = 11
_ROUND_SCALES = (100, 125, 150, 200, 250, 300, 400, 500, 600, 750)
_WHOLE_UP_TO_M = 60  # of a larger source, only the nearest part has to be in the frame
_APRON_M = 4
_DEPTH_SHOWN_M = 6
_FARTHEST_M = 150
_CLOSE_M = 9
_NEARBY_M = 20  # the close-up reaches at least the edge of what burns this near
_SMALL_PARCEL_M = 45
_FARTHEST_LANDMARK_M = 400
_NEIGHBOURHOOD_M = 60


@dataclass(frozen=True)
class Frame:
    centre: XY
    scale: int  # 500 for 1/500
    height_mm: float

    @property
    def mm_per_m(self) -> float:
        return 1000 / self.scale

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        x, y = self.centre
        dx, dy = WIDTH_MM / 2 / self.mm_per_m, self.height_mm / 2 / self.mm_per_m
        return x - dx, y - dy, x + dx, y + dy

    def on_paper(self, point: XY) -> XY:
        return (
            WIDTH_MM / 2 + (point[0] - self.centre[0]) * self.mm_per_m,
            self.height_mm / 2 - (point[1] - self.centre[1]) * self.mm_per_m,
        )

    def shows(self, point: XY) -> bool:
        west, south, east, north = self.bounds
        return west < point[0] < east and south < point[1] < north

    def visible(self, geometry: BaseGeometry) -> BaseGeometry:
        return shapely.intersection(geometry, shapely.box(*self.bounds))

    def paths(self, geometry: BaseGeometry) -> list[list[XY]]:
        """The rings or lines of what lies in the frame, without detail too fine to print."""
        shown = self.visible(geometry).simplify(0.05 / self.mm_per_m)
        return [[self.on_paper((p[0], p[1])) for p in line.coords] for line in _lines(shown)]


def _lines(geometry: BaseGeometry) -> Iterator[shapely.LineString]:
    for part in shapely.get_parts(geometry):
        if isinstance(part, shapely.Polygon):
            yield from (part.exterior, *part.interiors)
        elif isinstance(part, shapely.LineString):
            yield part


def outline(structure: Structure | None) -> shapely.Polygon | None:
    if structure is None or not structure.footprint:
        return None
    return shapely.Polygon(structure.footprint, structure.courtyards)


def built_shape(project: Project) -> shapely.GeometryCollection:
    """The building and its refuge."""
    outlines = map(outline, (project.building, project.refuge))
    return shapely.GeometryCollection(list(filter(None, outlines)))


def nearest_point(geometry: BaseGeometry, to: BaseGeometry) -> XY:
    x, y = shapely.shortest_line(geometry, to).coords[0]
    return x, y


def span(geometry: BaseGeometry) -> float:
    west, south, east, north = geometry.bounds
    return max(east - west, north - south)


def worth_showing(project: Project, dropped: set[str]) -> list[BaseGeometry]:
    """The structures, the parcel, the way to the refuge, and the near part of each source."""
    built = built_shape(project)
    shapes: list[BaseGeometry] = [shape.buffer(_APRON_M) for shape in built.geoms]
    if project.refuge and project.refuge.path:
        shapes.append(shapely.LineString(project.refuge.path))
    if project.site.parcel and span(parcel := shapely.Polygon(project.site.parcel)) <= _FARTHEST_M:
        shapes.append(parcel)
    shapes += [shapely.Point(e.position) for e in project.all_elements if e.position]
    items: list[Source | Screen] = [s for s in project.sources or () if s.id not in dropped]
    for shape in filter(None, map(shape_of, [*items, *project.screens])):
        if span(shape) <= _WHOLE_UP_TO_M:
            shapes.append(shape)
        else:
            shapes.append(shapely.Point(nearest_point(shape, built)).buffer(_DEPTH_SHOWN_M))
    return [shape for shape in shapes if shape.distance(built) <= _FARTHEST_M]


def close_by(project: Project, shapes: list[BaseGeometry]) -> list[BaseGeometry]:
    """The part of `shapes` by the structures, a small parcel, and the way to the refuge."""
    built = built_shape(project)
    around = built.convex_hull.buffer(_CLOSE_M)
    near = [part for shape in shapes if not (part := shape.intersection(around)).is_empty]
    nearby = (shape for shape in shapes if shape.distance(built) <= _NEARBY_M)
    near += [shapely.Point(nearest_point(shape, built)) for shape in nearby]
    if project.refuge and project.refuge.path:
        near.append(shapely.LineString(project.refuge.path))
    if (
        project.site.parcel
        and span(plot := shapely.Polygon(project.site.parcel)) <= _SMALL_PARCEL_M
    ):
        near.append(plot)
    return near


def landmarks(project: Project) -> list[BaseGeometry]:
    """What situates the site: its parcel, its access, the water points and the neighbourhood."""
    built = built_shape(project)
    site, reach = project.site, built.convex_hull.buffer(_FARTHEST_LANDMARK_M)
    shapes: list[BaseGeometry] = [shapely.LineString(road) for road in site.private_roads or ()]
    shapes += [shapely.Polygon(site.parcel)] if site.parcel else []
    shapes += [shapely.Point(p.position) for p in project.defendability.water or () if p.position]
    others = [shape for shape in map(shape_of, project.sources or ()) if shape]
    neighbourhood = built.convex_hull.buffer(_NEIGHBOURHOOD_M)
    parts = [*shapely.intersection(shapes, reach), *shapely.intersection(others, neighbourhood)]
    return [part for part in parts if not part.is_empty]


def frame_around(shapes: Iterable[BaseGeometry], heights_mm: tuple[float, float]) -> Frame:
    """The largest round scale at which everything fits; the height adapts within its range."""
    west, south, east, north = shapely.GeometryCollection(list(shapes)).bounds
    if math.isnan(west):
        raise ValueError("a frame needs a shape")
    lowest, highest = heights_mm
    needed = 1000 * max(
        (east - west) / (WIDTH_MM - 4 * _MARGIN_MM), (north - south) / (highest - 2 * _MARGIN_MM)
    )
    scales = (scale * 10**power for power in count() for scale in _ROUND_SCALES)
    scale = next(scale for scale in scales if scale >= needed)
    height = round((north - south) * 1000 / scale + 4 * _MARGIN_MM)
    return Frame(((west + east) / 2, (south + north) / 2), scale, min(max(height, lowest), highest))
