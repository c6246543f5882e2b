"""What is the owner's to change, and where a source may be put."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from checker.exposure.catalogue import Figures, chart, source_types
from checker.model.geometry import XY
from checker.model.project import Project
from checker.model.source_types import traits_of
from checker.model.surroundings import Source, shape_of
from checker.remedy.shapes import Geometry, away, category, is_grass, is_tree, outline, shifted

MAX_MOVE_M = 50
TALLEST_TRANSPLANT_M = 2
_FAR_AROUND_M = 10_000
_MOVE_STEP_M = 0.5
_DIRECTIONS = 16
_SECTORS = 4
_SPOTS_TRIED = 6
_CORNERS_TRIED = 6
_CHORD_SAG_M = 0.06  # two discs drawn as polygons look that much farther apart
_ON_THE_BOUNDARY_M = 0.05
_LARGEST_MOVABLE_M2 = 200
_MOST_MOVABLE_VERTICES = 200


@dataclass(frozen=True)
class Spot:
    offset: XY
    heading: int  # which of the directions tried leads to it
    sector: int  # on which side of the building it lies
    distance_m: float  # from the building
    apart: bool  # too far from the other sources to burn as one with them


def bulk(source: Source) -> Geometry:
    """The ground that a source takes up: a point or a line is as wide as a disc."""
    pool = source.pool_fire.diameter_m if source.pool_fire else None
    shape, radius = outline(source), (pool or chart("disc").width_m) / 2
    if source.polygon:
        return shape
    return shapely.buffer(shape, radius, quad_segs=4, cap_style="flat" if source.line else "round")


def is_rooted(source: Source, project: Project) -> bool:
    """Only a small shrub is transplanted. Around a new building, an ornamental is a drawing."""
    if category(source) != "ornamental" or project.project.stage == "new":
        return category(source) == "forest"
    height = source.height_m or source_types()[str(source.type)].height_m or 0
    return not source.point or height > TALLEST_TRANSPLANT_M or is_tree(source) or is_grass(source)


def promising(spots: list[Spot]) -> list[Spot]:
    """The farthest on each side, straight away and apart from neighbours; then others, spread."""
    ranked = sorted(spots, key=lambda s: (-round(s.distance_m, 3), math.hypot(*s.offset)))
    by_side = {spot.sector: spot for spot in reversed(ranked)}
    by_heading = {spot.heading: spot for spot in reversed(ranked)}
    best = [*by_side.values(), by_heading.get(0), next((s for s in ranked if s.apart), None)]
    chosen = [spot for spot in ranked if any(spot is pick for pick in best)]
    while len(chosen) < _SPOTS_TRIED and (
        rest := [s for s in by_heading.values() if s not in chosen]
    ):
        chosen.append(max(rest, key=lambda s: min(math.dist(s.offset, c.offset) for c in chosen)))
    return chosen


def _copies(shape: Geometry, offsets: np.ndarray) -> np.ndarray:
    steps = offsets.repeat(shapely.get_num_coordinates(shape), axis=0)
    return np.asarray(shapely.transform(np.full(len(offsets), shape), lambda xy: xy + steps))


class Ground:
    def __init__(self, project: Project, figures: Figures) -> None:
        self._project, self._figures = project, figures
        self._sources = project.sources or []
        self._ranks = {source.id: rank for rank, source in enumerate(self._sources)}
        self._spots: dict[str, list[Spot]] = {}
        self._gap_m = figures["continuous_gap_m"] + _CHORD_SAG_M
        self.legal_depth_m = figures["clearing_depth_min_m"]
        refuge = project.refuge.footprint if project.refuge else None
        footprints = [shapely.Polygon(f) for f in (project.building.footprint, refuge) if f]
        self.buildings: Geometry = shapely.union_all(footprints)
        sheltering = refuge and project.assessment.strategy == 1
        self.protected: Geometry = footprints[-1] if sheltering else footprints[0]
        self.protected_name = "du refuge" if sheltering else "du bâtiment"
        path = project.refuge.path if project.refuge else None
        self._paths = [shapely.LineString(path)] if path else []
        self.parcel = shapely.Polygon(project.site.parcel) if project.site.parcel else None

    @cached_property
    def land(self) -> Geometry | None:
        """Where a plan may act: the parcel or, lacking one, whatever is no known neighbour's."""
        if self.parcel:
            return self.parcel.buffer(_ON_THE_BOUNDARY_M, join_style="mitre")
        theirs = [
            shapely.Polygon(n.parcel) for n in self._project.site.neighbours or () if n.parcel
        ]
        if not theirs:
            return None
        return self.buildings.buffer(_FAR_AROUND_M).difference(shapely.union_all(theirs))

    def owns(self, source: Source) -> bool:
        return self.land is None or self.land.covers(outline(source))

    @cached_property
    def _obstacles(self) -> shapely.STRtree:
        """Every source at its present place, in order, so that actions can come in any order."""
        project, half = self._project, chart("disc").width_m / 2
        shapes = [*map(bulk, self._sources), self.buildings]
        shapes += filter(None, map(shape_of, project.screens))
        shapes += [shapely.Point(e.position) for e in project.all_elements if e.position]
        shapes += map(shapely.Polygon, project.site.outbuildings or ())
        roads = map(shapely.LineString, project.site.private_roads or ())
        shapes += [way.buffer(half) for way in (*self._paths, *roads)]
        return shapely.STRtree(shapes)

    @cached_property
    def _forest_edges(self) -> Geometry:
        edges = [outline(s) for s in self._sources if s.line and category(s) == "forest"]
        return shapely.GeometryCollection(edges)

    def spots(self, source: Source) -> list[Spot]:
        """The free places within reach that are no nearer to people, along each direction."""
        if source.id not in self._spots:
            self._spots[source.id] = list(self._find_spots(source))
        return self._spots[source.id]

    def _find_spots(self, source: Source) -> Iterator[Spot]:
        shape = outline(source)
        unwieldy = shapely.get_num_coordinates(shape) > _MOST_MOVABLE_VERTICES
        unwieldy |= shape.area > _LARGEST_MOVABLE_M2
        if unwieldy or is_rooted(source, self._project):
            return
        lengths = np.arange(1, MAX_MOVE_M / _MOVE_STEP_M + 1) * _MOVE_STEP_M
        plane = np.outer(np.exp(1j * self._headings(shape)), lengths).ravel()
        offsets = np.column_stack([plane.real, plane.imag]).round(1) + 0.0
        rows = np.flatnonzero(self._are_free(source, offsets))
        for kept in dict.fromkeys(
            [self.protected, shapely.union_all([self.buildings, *self._paths])]
        ):
            gaps = shapely.distance(_copies(shape, offsets[rows]), kept)
            rows = rows[gaps >= shape.distance(kept) - 1e-9]
        gaps = shapely.distance(_copies(shape, offsets[rows]), self.buildings)
        # Just past the inventory's reach, a source would vanish on paper only.
        rows = rows[(gaps > self._least_gap_m(source)) & (gaps < self._figures["source_reach_m"])]
        distances = shapely.distance(_copies(shape, offsets[rows]), self.protected)
        centre, middle = (shapely.get_coordinates(s.centroid) for s in (shape, self.protected))
        east, north = (centre + offsets[rows] - middle).T
        sectors = np.round(np.arctan2(north, east) / math.tau * _SECTORS).astype(int) % _SECTORS
        apart = ~self._meeting(source, _copies(bulk(source), offsets[rows]), self._gap_m)
        columns = offsets[rows], rows // len(lengths), sectors, distances, apart
        for offset, *traits in zip(*(column.tolist() for column in columns), strict=True):
            yield Spot((offset[0], offset[1]), *traits)

    def _least_gap_m(self, source: Source) -> float:
        """The operating constraints: a shed is a room for fuels, a car or a stock is a fuel."""
        if category(source) == "ornamental":
            return 0
        shed = traits_of(source.type).nature == "shed"
        least = self._figures["fuel_room_distance_m" if shed else "fuel_distance_m"]
        return least + _ON_THE_BOUNDARY_M

    def _headings(self, shape: Geometry) -> np.ndarray:
        """All around, starting straight away from the building; then to the parcel's corners."""
        x, y = away(self.protected, shape)
        around = math.atan2(y, x) + np.arange(_DIRECTIONS) * math.tau / _DIRECTIONS
        if self.parcel is None:
            return around
        inner = self.parcel.buffer(-chart("disc").width_m / 2 - _ON_THE_BOUNDARY_M).convex_hull
        corners = shapely.get_coordinates(inner.simplify(_MOVE_STEP_M))[1 : _CORNERS_TRIED + 1]
        east, north = (corners - shapely.get_coordinates(shape.centroid)).T
        return np.concatenate([around, np.arctan2(north, east)])

    def _meeting(self, source: Source, bulks: np.ndarray, gap_m: float) -> np.ndarray:
        """Which of these come within the gap of another obstacle."""
        rows, obstacles = self._obstacles.query(bulks, "dwithin", gap_m)
        return np.isin(np.arange(len(bulks)), rows[obstacles != self._ranks[source.id]])

    def _are_free(self, source: Source, offsets: np.ndarray) -> np.ndarray:
        bulks = _copies(bulk(source), offsets)
        free = np.ones(len(offsets), dtype=bool)
        if land := self.parcel or self.land:
            shapely.prepare(land)
            free &= shapely.covers(land, bulks)
        free[free] = ~self._meeting(source, bulks[free], 0)
        if not self._forest_edges.is_empty:  # beyond a line that stands for a forest is the forest
            start = shapely.get_coordinates(outline(source).centroid).repeat(len(offsets), axis=0)
            ways = shapely.linestrings(np.stack([start, start + offsets], axis=1))
            shapely.prepare(self._forest_edges)
            free &= ~shapely.intersects(self._forest_edges, ways)
        return free

    def clear_of(
        self, source: Source, spots: list[Spot], moved: Iterable[tuple[Source, XY]]
    ) -> list[Spot]:
        """The spots off other moved sources and, where there is room, too far to burn with them."""
        others = shapely.GeometryCollection([shifted(bulk(s), offset) for s, offset in moved])
        if others.is_empty or not spots:
            return spots
        shapely.prepare(others)
        bulks = _copies(bulk(source), np.array([spot.offset for spot in spots]))
        crowded = shapely.dwithin(others, bulks, self._gap_m)
        if crowded.all():
            crowded = shapely.intersects(others, bulks)
        return [spot for spot, taken in zip(spots, crowded, strict=True) if not taken]
