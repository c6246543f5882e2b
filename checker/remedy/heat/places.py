"""Where a source may be moved to."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from checker.exposure.catalogue import Figures, chart
from checker.exposure.inventory import category_of
from checker.model.geometry import XY
from checker.model.project import Project
from checker.model.source_types import traits_of
from checker.model.surroundings import Source, shape_of
from checker.remedy.land import ON_THE_BOUNDARY_M, Land
from checker.remedy.shapes import Geometry, away, outline, shifted

MAX_MOVE_M = 50
_MOVE_STEP_M = 0.5
_DIRECTIONS = 16
_SECTORS = 4
_SPOTS_TRIED = 6
_CORNERS_TRIED = 6
_CHORD_SAG_M = 0.06  # two discs drawn as polygons look that much farther apart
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


def promising(spots: list[Spot]) -> list[Spot]:
    """The few spots worth trying: the farthest on each side of the building, the farthest straight
    away from it and the farthest apart from other sources; then others, spread out."""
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
    """The shape shifted by each of the offsets."""
    steps = offsets.repeat(shapely.get_num_coordinates(shape), axis=0)
    return np.asarray(shapely.transform(np.full(len(offsets), shape), lambda xy: xy + steps))


class Places:
    def __init__(self, project: Project, figures: Figures, land: Land) -> None:
        self._project, self._figures, self._land = project, figures, land
        self._sources = project.sources or []
        self._ranks = {source.id: rank for rank, source in enumerate(self._sources)}
        self._spots: dict[str, list[Spot]] = {}
        self._gap_m = figures["continuous_gap_m"] + _CHORD_SAG_M
        path = project.refuge.path if project.refuge else None
        self._paths = [shapely.LineString(path)] if path else []

    @cached_property
    def _obstacles(self) -> shapely.STRtree:
        """Every source at its present place, in order, so that actions can come in any order."""
        project, half = self._project, chart("disc").width_m / 2
        shapes = [*map(bulk, self._sources), self._land.buildings]
        shapes += filter(None, map(shape_of, project.screens))
        shapes += [shapely.Point(e.position) for e in project.all_elements if e.position]
        shapes += map(shapely.Polygon, project.site.outbuildings or ())
        roads = map(shapely.LineString, project.site.private_roads or ())
        shapes += [way.buffer(half) for way in (*self._paths, *roads)]
        return shapely.STRtree(shapes)

    @cached_property
    def _forest_edges(self) -> Geometry:
        edges = [outline(s) for s in self._sources if s.line and category_of(s) == "forest"]
        return shapely.GeometryCollection(edges)

    def spots(self, source: Source) -> list[Spot]:
        """The free places within reach that are no nearer to people, along each direction."""
        if source.id not in self._spots:
            self._spots[source.id] = list(self._find_spots(source))
        return self._spots[source.id]

    def _find_spots(self, source: Source) -> Iterator[Spot]:
        shape = outline(source)
        corners = shapely.get_num_coordinates(shape)
        if corners > _MOST_MOVABLE_VERTICES or shape.area > _LARGEST_MOVABLE_M2:
            return
        lengths = np.arange(1, MAX_MOVE_M / _MOVE_STEP_M + 1) * _MOVE_STEP_M
        plane = np.outer(np.exp(1j * self._headings(shape)), lengths).ravel()
        offsets = np.column_stack([plane.real, plane.imag]).round(1) + 0.0
        rows = np.flatnonzero(self._are_free(source, offsets))
        rows = rows[self._keep_their_distance(source, _copies(shape, offsets[rows]))]
        distances = shapely.distance(_copies(shape, offsets[rows]), self._land.shelter)
        centre, middle = (shapely.get_coordinates(s.centroid) for s in (shape, self._land.shelter))
        east, north = (centre + offsets[rows] - middle).T
        sectors = np.round(np.arctan2(north, east) / math.tau * _SECTORS).astype(int) % _SECTORS
        apart = ~self._near_an_obstacle(source, _copies(bulk(source), offsets[rows]), self._gap_m)
        columns = offsets[rows], rows // len(lengths), sectors, distances, apart
        for offset, *traits in zip(*(column.tolist() for column in columns), strict=True):
            yield Spot((offset[0], offset[1]), *traits)

    def _keep_their_distance(self, source: Source, copies: np.ndarray) -> np.ndarray:
        """Which copies are no nearer to people than the source, and keep the operating rules."""
        land, shape, nature = self._land, outline(source), traits_of(source.type).nature
        # A shed is a room for fuels; a vehicle or a stock is a fuel.
        limit = self._figures["fuel_room_distance_m" if nature == "shed" else "fuel_distance_m"]
        least = 0 if nature == "plant" else limit + ON_THE_BOUNDARY_M
        gaps = shapely.distance(copies, land.buildings)
        # Just past the inventory's reach, a source would vanish on paper only.
        kept = (gaps > least) & (gaps < self._figures["source_reach_m"])
        for people in dict.fromkeys(
            [land.shelter, shapely.union_all([land.buildings, *self._paths])]
        ):
            kept &= shapely.distance(copies, people) >= shape.distance(people) - 1e-9
        return np.asarray(kept)

    def _headings(self, shape: Geometry) -> np.ndarray:
        """All around, starting straight away from the building; then to the parcel's corners."""
        x, y = away(self._land.shelter, shape)
        around = math.atan2(y, x) + np.arange(_DIRECTIONS) * math.tau / _DIRECTIONS
        if self._land.parcel is None:
            return around
        inner = self._land.parcel.buffer(-chart("disc").width_m / 2 - ON_THE_BOUNDARY_M).convex_hull
        corners = shapely.get_coordinates(inner.simplify(_MOVE_STEP_M))[1 : _CORNERS_TRIED + 1]
        east, north = (corners - shapely.get_coordinates(shape.centroid)).T
        return np.concatenate([around, np.arctan2(north, east)])

    def _near_an_obstacle(self, source: Source, bulks: np.ndarray, gap_m: float) -> np.ndarray:
        """Which of `bulks` come within `gap_m` of an obstacle other than the source itself."""
        rows, obstacles = self._obstacles.query(bulks, "dwithin", gap_m)
        return np.isin(np.arange(len(bulks)), rows[obstacles != self._ranks[source.id]])

    def _are_free(self, source: Source, offsets: np.ndarray) -> np.ndarray:
        bulks = _copies(bulk(source), offsets)
        free = np.ones(len(offsets), dtype=bool)
        if land := self._land.parcel or self._land.allowed:
            shapely.prepare(land)
            free &= shapely.covers(land, bulks)
        free[free] = ~self._near_an_obstacle(source, bulks[free], 0)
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
