"""From a footprint and the vegetation near it to sources in local metres. No file is read here.

Importing one house and screening a commune both come through these functions, so they agree.
"""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, Self

import numpy as np
import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from checker.exposure.catalogue import Figures
from checker.french import sentence
from checker.inputs.gis import tidying
from checker.inputs.gis.frame import LocalFrame
from checker.inputs.gis.layer import Feature
from checker.inputs.gis.sizes import search_m
from checker.inputs.public import codes

_SMALLEST_CUT_MARGIN_M = 10
_COLUMNS = ("id", "stand", "nature", "height")
_HEDGE_WIDTH_DEG = 3e-5  # about 3 m, the precision of BD TOPO


def woods_search_m(figures: Figures) -> float:
    """How far woods are looked for: never less than the rules in force need."""
    needed = (search_m(figures, name) for name in ("source_reach_m", "clearing_due_within_m"))
    return max(float(codes.table()["search"]["forest_m"]), *needed)


@dataclass(frozen=True)
class Site:
    """A building, or the plot or point where one is planned. (0, 0) is its first vertex."""

    frame: LocalFrame
    shape: BaseGeometry

    @classmethod
    def of(cls, lon_lat: BaseGeometry) -> Self:
        """A shape in several parts is taken at its largest."""
        part = max(tidying.parts(lon_lat), key=lambda piece: piece.area)
        frame = LocalFrame(*shapely.get_coordinates(part)[0])
        local = frame.localise(part)
        if not local.is_valid:
            local = max(
                tidying.parts(tidying.on_grid(local)), key=lambda piece: piece.area, default=local
            )
        return cls(frame, local)

    def cut_at_m(self, reach_m: float) -> float:
        """Far enough for a stand cut there to give the same fluxes as the whole of it."""
        corners = self.shape.bounds
        width = math.dist(corners[:2], corners[2:])
        return reach_m + max(width, _SMALLEST_CUT_MARGIN_M)

    def building_keys(self) -> dict[str, Any]:
        if not isinstance(self.shape, Polygon):
            return {}
        ring, holes = tidying.rings(self.shape)
        # A cadastre has light wells too small to hold a façade.
        courtyards = [hole for hole in holes if Polygon(hole).area >= 1]
        return {"footprint": ring} | ({"courtyards": courtyards} if courtyards else {})


@dataclass(frozen=True)
class Stand:
    id: str
    cover: codes.Cover
    shape: BaseGeometry  # in longitude and latitude
    height_m: float | None = None


@dataclass(frozen=True)
class Fuel:
    """One piece of a stand, near one site, in that site's metres."""

    id: str
    cover: codes.Cover
    shape: BaseGeometry
    distance_m: float
    height_m: float | None = None

    def source(self) -> dict[str, Any]:
        """As a project file holds it."""
        from checker.inputs.gis.inventory import shape_keys

        keys: dict[str, Any] = {
            "id": self.id,
            "type": self.cover.type,
            "label": sentence(self.cover.label),
        }
        keys |= {"height_m": self.height_m} if self.height_m else {}
        return keys | shape_keys(self.shape)


def stand_columns() -> list[str]:
    return codes.columns(*_COLUMNS)


def stands_of(features: Iterable[Feature]) -> list[Stand]:
    """From one layer's features, in longitude and latitude."""
    stands = []
    for feature in sorted(features, key=lambda feature: feature.number):
        if feature.geometry is not None:
            cover, shape = codes.cover_of(feature), tidying.mended(feature.geometry)
            height_m = codes.height_m(feature) if cover.hedge else None
            stands.append(Stand(codes.short_id(feature, "veg"), cover, shape, height_m))
    return stands


def with_hedge_lines(stands: list[Stand], hedges: list[Stand]) -> list[Stand]:
    """BD TOPO draws many hedges twice, as an area and as its axis: the area is kept."""
    areas = [stand.shape for stand in stands if stand.cover.hedge and stand.shape.area]
    tree, merged = shapely.STRtree(areas), list(stands)
    for hedge in hedges:
        beside = tree.geometries[tree.query(hedge.shape, "dwithin", _HEDGE_WIDTH_DEG)]
        rest = hedge.shape
        if len(beside):
            rest -= shapely.union_all(beside).buffer(_HEDGE_WIDTH_DEG)
        if rest:
            merged.append(replace(hedge, id=hedge.id.replace("veg", "haie", 1), shape=rest))
    return merged


@dataclass(frozen=True)
class Surroundings:
    fuels: list[Fuel]  # what the method counts, the nearest first
    distance_to_woods_m: float | None  # None when there are none within the search distance


class _Pieces(NamedTuple):
    """The parts of stands near some sites, in the order of the sites and in their own metres."""

    site: Any
    stand: Any
    shape: Any
    distance_m: Any


class Vegetation:
    """Stands, indexed once for any number of sites."""

    def __init__(self, stands: Sequence[Stand], figures: Figures) -> None:
        self._reach_m, self._farthest_m = search_m(figures), woods_search_m(figures)
        self._stands = stands
        self._tree = shapely.STRtree([stand.shape for stand in stands])
        self._woods = shapely.STRtree([stand.shape for stand in stands if stand.cover.woods])

    def surroundings(self, sites: Sequence[Site]) -> list[Surroundings]:
        """A site's answer does not depend on the others; many at once only take less time."""
        fuels = self._fuels(sites)
        distances = [next((f.distance_m for f in near if f.cover.woods), None) for near in fuels]
        open_sites = [index for index, distance in enumerate(distances) if distance is None]
        farther = self._farther_woods([sites[index] for index in open_sites])
        for index, distance in zip(open_sites, farther, strict=True):
            distances[index] = distance
        return list(map(Surroundings, fuels, distances))

    def _fuels(self, sites: Sequence[Site]) -> list[list[Fuel]]:
        pieces = _pieces(self._tree, sites, [site.cut_at_m(self._reach_m) for site in sites])
        order = np.argsort(pieces.distance_m, kind="stable")
        order = order[pieces.distance_m[order] <= self._reach_m]
        columns = (column[order].tolist() for column in pieces)
        valid = shapely.is_valid(pieces.shape[order]).tolist()
        fuels: list[list[Fuel]] = [[] for _ in sites]
        seen: Counter[tuple[int, str]] = Counter()
        for site, index, piece, distance_m, sound in zip(*columns, valid, strict=True):
            stand = self._stands[index]
            for part in [piece] if sound else tidying.parts(tidying.on_grid(piece)):
                seen[site, stand.id] = rank = seen[site, stand.id] + 1
                name = stand.id if rank == 1 else f"{stand.id} ({rank})"
                fuels[site].append(Fuel(name, stand.cover, part, distance_m, stand.height_m))
        return fuels

    def _farther_woods(self, sites: Sequence[Site]) -> list[float | None]:
        if not (sites and len(self._woods)):
            return [None] * len(sites)
        farthest_m = self._farthest_m
        # The nearest in degrees may not be the nearest in metres, but none farther can be.
        origins = np.asarray(shapely.points([(site.frame.lon, site.frame.lat) for site in sites]))
        links = shapely.shortest_line(self._woods.geometries[self._woods.nearest(origins)], origins)
        reaches = [
            min(math.ceil(math.dist(site.frame.to_metres(point)[0], _vertex(site))), farthest_m)
            for site, point in zip(sites, shapely.get_coordinates(links)[::2], strict=True)
        ]
        pieces, nearest = _pieces(self._woods, sites, reaches), np.full(len(sites), np.inf)
        np.minimum.at(nearest, pieces.site, pieces.distance_m)
        return [distance if distance <= farthest_m else None for distance in nearest.tolist()]


def _vertex(site: Site) -> Any:
    return shapely.get_coordinates(site.shape)[0]


def _pieces(tree: shapely.STRtree, sites: Sequence[Site], reaches_m: Sequence[float]) -> _Pieces:
    corners = [s.frame.surroundings(s.shape, r) for s, r in zip(sites, reaches_m, strict=True)]
    stacked = np.reshape(corners, (-1, 4, 2))
    windows = np.hstack([stacked.min(axis=1), stacked.max(axis=1)])
    boxes = np.asarray(shapely.box(*windows.T))
    pairs = tree.query(boxes)
    site, stand = pairs[:, np.lexsort(pairs[::-1])]
    whole = tree.geometries[stand]
    cut = np.empty_like(whole)
    for index, rows in _runs(site):
        with suppress(shapely.errors.GEOSException):
            cut[rows] = shapely.clip_by_rect(whole[rows], *windows[index].tolist())
    # The quick cut, which GEOS does not guarantee, is redone exactly where it went wrong.
    wrong = ~shapely.is_valid(cut)
    cut[wrong] = shapely.intersection(whole[wrong], boxes[site[wrong]])
    parts, owners = shapely.get_parts(cut, return_index=True)
    site, stand = site[owners], stand[owners]
    points, part_of = shapely.get_coordinates(parts, return_index=True)
    for index, rows in _runs(site[part_of]):
        points[rows] = sites[index].frame.to_metres(points[rows])
    parts = shapely.set_coordinates(parts, points)
    outlines = np.array([one.shape for one in sites], dtype=object)
    return _Pieces(site, stand, parts, shapely.distance(parts, outlines[site]))


def _runs(keys: Any) -> Iterator[tuple[int, slice]]:
    """Each of some sorted keys, with the rows that hold it."""
    starts = np.flatnonzero(np.diff(keys, prepend=-1)).tolist()
    return zip(keys[starts].tolist(), map(slice, starts, [*starts[1:], None]), strict=True)
