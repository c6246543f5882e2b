"""From a footprint and the vegetation near it to sources in local metres. No file is read here.

Importing one house and screening a commune both come through these functions, so they agree.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, NamedTuple, Self

import numpy as np
import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from checker.exposure.catalogue import Figures
from checker.exposure.plane import starts
from checker.french import sentence
from checker.inputs.gis import tidying
from checker.inputs.gis.frame import Frames, LocalFrame
from checker.inputs.gis.sizes import search_m
from checker.public_data import codes
from checker.public_data.stands import Stand, with_sizes_judged
from checker.radiation.arrays import Floats

_SMALLEST_CUT_MARGIN_M = 10


def woods_search_m(figures: Figures) -> float:
    """How far woods are looked for: never less than the rules in force need."""
    needed = (search_m(figures, name) for name in ("source_reach_m", "clearing_due_within_m"))
    return max(float(codes.table()["search"]["forest_m"]), *needed)


def _largest(shape: BaseGeometry) -> BaseGeometry:
    if isinstance(shape, Polygon):
        return shape
    return max(tidying.parts(shape), key=lambda piece: piece.area)


def _cut_at_m(bounds: Floats, reach_m: float) -> Floats:
    """For each site's bounds, the distance at which cutting a stand changes no flux."""
    widths = np.hypot(*(bounds[:, 2:] - bounds[:, :2]).T)
    return np.asarray(reach_m + np.maximum(widths, _SMALLEST_CUT_MARGIN_M))


@dataclass(frozen=True)
class Site:
    """A building, or the plot or point where one is planned. (0, 0) is its first vertex."""

    frame: LocalFrame
    shape: BaseGeometry

    @classmethod
    def of(cls, lon_lat: BaseGeometry) -> Self:
        """A shape in several parts is taken at its largest."""
        return cls.each(np.array([lon_lat]))[0]

    @classmethod
    def each(cls, lon_lat: Any) -> list[Self]:
        parts = np.array([_largest(shape) for shape in lon_lat], dtype=object)
        sizes = shapely.get_num_coordinates(parts).astype(np.intp)
        firsts = shapely.get_coordinates(parts)[starts(sizes)]
        frames = [LocalFrame(lon, lat) for lon, lat in firsts.tolist()]
        shapes = Frames(frames).localise(parts, np.arange(len(parts)))
        for index in np.flatnonzero(~shapely.is_valid(shapes)):
            if mended := tidying.on_grid(shapes[index]):
                shapes[index] = _largest(mended)
        return list(map(cls, frames, shapes))

    def cut_at_m(self, reach_m: float) -> float:
        return float(_cut_at_m(np.array([self.shape.bounds]), reach_m)[0])

    def building_keys(self) -> dict[str, Any]:
        if not isinstance(self.shape, Polygon):
            return {}
        ring, holes = tidying.rings(self.shape)
        # A cadastre has light wells too small to hold a façade.
        courtyards = [hole for hole in holes if Polygon(hole).area >= 1]
        return {"footprint": ring} | ({"courtyards": courtyards} if courtyards else {})


@dataclass(frozen=True)
class Fuel:
    """One piece of a stand, near one site, in that site's metres."""

    id: str
    cover: codes.Cover
    shape: BaseGeometry
    distance_m: float
    height_m: float | None = None
    is_large: bool = False  # as its stand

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
        self._stands = stands = with_sizes_judged(stands, figures)
        self._tree = shapely.STRtree([stand.shape for stand in stands])
        self._woods = shapely.STRtree([s.shape for s in stands if s.cover.woods and s.is_large])

    def surroundings(self, sites: Sequence[Site], wider_m: float = 0) -> list[Surroundings]:
        """The fuels and nearest woods of each site. Passing many at once only saves time.

        `wider_m` keeps more of each stand than its fluxes need.
        """
        fuels = self._fuels(sites, wider_m)
        distances = [
            next((f.distance_m for f in near if f.cover.woods and f.is_large), None)
            for near in fuels
        ]
        open_sites = [index for index, distance in enumerate(distances) if distance is None]
        farther = self._farther_woods([sites[index] for index in open_sites])
        for index, distance in zip(open_sites, farther, strict=True):
            distances[index] = distance
        return list(map(Surroundings, fuels, distances))

    def _fuels(self, sites: Sequence[Site], wider_m: float) -> list[list[Fuel]]:
        reaches = _cut_at_m(shapely.bounds(_shapes(sites)), self._reach_m) + wider_m
        pieces = _pieces(self._tree, sites, reaches)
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
                fuel = Fuel(name, stand.cover, part, distance_m, stand.height_m, stand.is_large)
                fuels[site].append(fuel)
        return fuels

    def _farther_woods(self, sites: Sequence[Site]) -> list[float | None]:
        if not (sites and len(self._woods)):
            return [None] * len(sites)
        farthest_m = self._farthest_m
        # The nearest in degrees may not be the nearest in metres, but none farther can be.
        origins = np.asarray(shapely.points([(site.frame.lon, site.frame.lat) for site in sites]))
        links = shapely.shortest_line(self._woods.geometries[self._woods.nearest(origins)], origins)
        frames, ends = Frames([site.frame for site in sites]), shapely.get_coordinates(links)[::2]
        # From the first vertex, which mending may have moved off the origin.
        vertices = [shapely.get_coordinates(site.shape)[0] for site in sites]
        gaps = np.hypot(*(frames.to_metres(ends, np.arange(len(sites))) - vertices).T)
        reaches = np.minimum(np.ceil(gaps), farthest_m)
        pieces, nearest = _pieces(self._woods, sites, reaches), np.full(len(sites), np.inf)
        np.minimum.at(nearest, pieces.site, pieces.distance_m)
        return [distance if distance <= farthest_m else None for distance in nearest.tolist()]


def _shapes(sites: Sequence[Site]) -> Any:
    return np.array([site.shape for site in sites], dtype=object)


def _pieces(tree: shapely.STRtree, sites: Sequence[Site], reaches_m: Floats) -> _Pieces:
    frames, outlines = Frames([site.frame for site in sites]), _shapes(sites)
    stacked = frames.surroundings(shapely.bounds(outlines), reaches_m)
    windows = np.hstack([stacked.min(axis=1), stacked.max(axis=1)])
    boxes = np.asarray(shapely.box(*windows.T))
    pairs = tree.query(boxes)
    site, stand = pairs[:, np.lexsort(pairs[::-1])]
    whole = tree.geometries[stand]
    bounds, box = shapely.bounds(whole), windows[site]
    across = np.flatnonzero(
        ((bounds[:, :2] <= box[:, :2]) | (bounds[:, 2:] >= box[:, 2:])).any(axis=1)
    )
    cut = whole.copy()
    cut[across] = None
    for index, run in _runs(site[across]):
        with suppress(shapely.errors.GEOSException):
            cut[across[run]] = shapely.clip_by_rect(whole[across[run]], *windows[index].tolist())
    # The quick cut, which GEOS does not guarantee, is redone exactly where it went wrong.
    wrong = across[~shapely.is_valid(cut[across])]
    cut[wrong] = shapely.intersection(whole[wrong], boxes[site[wrong]])
    parts, owners = _parts(cut)
    site, stand = site[owners], stand[owners]
    parts = frames.localise(parts, site)
    return _Pieces(site, stand, parts, shapely.distance(parts, outlines[site]))


def _parts(shapes: Any) -> tuple[Any, Any]:
    """As `shapely.get_parts`, which would copy the shapes that are in one part already."""
    several = shapely.get_type_id(shapes) >= shapely.GeometryType.MULTIPOINT
    owners = np.arange(len(shapes)).repeat(shapely.get_num_geometries(shapes))
    parts = shapes[owners]
    parts[several[owners]] = shapely.get_parts(shapes[several])
    return parts, owners


def _runs(keys: Any) -> Iterator[tuple[int, slice]]:
    """Each of some sorted keys, with the rows that hold it."""
    first = np.flatnonzero(np.diff(keys, prepend=-1)).tolist()
    return zip(keys[first].tolist(), map(slice, first, [*first[1:], None]), strict=True)
