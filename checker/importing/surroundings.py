"""From a footprint and the vegetation near it to sources in local metres. No file is read here.

Importing one house and screening a commune both come through these functions, so they agree.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Self

import numpy as np
import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from checker.french import sentence
from checker.geodata import shapes
from checker.geodata.frame import MILLIMETRES, LocalFrame, box_of
from checker.geodata.layer import Feature
from checker.importing import codes
from checker.reading.layers_inventory import shape_keys
from checker.reading.layers_slopes import inventory_reach_m

_SMALLEST_CUT_MARGIN_M = 10
_COLUMNS = ("id", "stand", "nature")


@dataclass(frozen=True)
class Site:
    """A building, or the plot or point where one is planned. (0, 0) is its first vertex."""

    frame: LocalFrame
    shape: BaseGeometry

    @classmethod
    def of(cls, lon_lat: BaseGeometry) -> Self:
        """A shape in several parts is taken at its largest."""
        part = max(shapes.parts(lon_lat), key=lambda piece: piece.area)
        frame = LocalFrame(*shapely.get_coordinates(part)[0])
        local = frame.localise(part)
        if not local.is_valid:
            local = max(shapes.parts(_on_grid(local)), key=lambda piece: piece.area, default=local)
        return cls(frame, local)

    @property
    def cut_at_m(self) -> float:
        """Far enough for a stand cut there to give the same fluxes as the whole of it."""
        corners = self.shape.bounds
        width = math.dist(corners[:2], corners[2:])
        return inventory_reach_m() + max(width, _SMALLEST_CUT_MARGIN_M)

    def building_keys(self) -> dict[str, Any]:
        if not isinstance(self.shape, Polygon):
            return {}
        ring, holes = shapes.rings(self.shape)
        # A cadastre has light wells too small to hold a façade.
        courtyards = [hole for hole in holes if Polygon(hole).area >= 1]
        return {"footprint": ring} | ({"courtyards": courtyards} if courtyards else {})


@dataclass(frozen=True)
class Stand:
    id: str
    cover: codes.Cover
    shape: BaseGeometry  # in longitude and latitude


@dataclass(frozen=True)
class Fuel:
    """One piece of a stand, near one site, in that site's metres."""

    id: str
    cover: codes.Cover
    shape: BaseGeometry
    distance_m: float

    def source(self) -> dict[str, Any]:
        """As a project file holds it."""
        keys = {"id": self.id, "type": self.cover.type, "label": sentence(self.cover.label)}
        return keys | shape_keys(self.shape)


def stand_columns() -> list[str]:
    return codes.columns(*_COLUMNS)


def stands_of(features: Iterable[Feature]) -> list[Stand]:
    """From one layer's features, in longitude and latitude."""
    return [
        Stand(_short_id(feature), codes.cover_of(feature), shapes.mended(feature.geometry))
        for feature in sorted(features, key=lambda feature: feature.number)
        if feature.geometry is not None
    ]


def _short_id(feature: Feature) -> str:
    """`ZONEVEGE0000000293326678` becomes `veg-293326678`, which fits on a plan."""
    public = codes.value(feature, "id") or str(feature.number)
    return "veg-" + public.removeprefix("ZONEVEGE").lstrip("0")[:60].rjust(1, "0")


class Vegetation:
    """Stands, indexed once for any number of sites."""

    def __init__(self, stands: Sequence[Stand]) -> None:
        self._stands = stands
        self._woods = np.array([stand.cover.woods for stand in stands], dtype=bool)
        self._tree = shapely.STRtree([stand.shape for stand in stands])

    def around(self, site: Site) -> list[Fuel]:
        """What the method counts, the nearest first."""
        reach_m = inventory_reach_m()
        owners, pieces = self._pieces(site, site.cut_at_m)
        distances = shapely.distance(pieces, site.shape)
        valid = shapely.is_valid(pieces)
        fuels: list[Fuel] = []
        seen: dict[str, int] = {}
        for index in np.argsort(distances, kind="stable").tolist():
            if not distances[index] <= reach_m:
                break
            stand, piece = self._stands[owners[index]], pieces[index]
            for part in [piece] if valid[index] else shapes.parts(_on_grid(piece)):
                seen[stand.id] = rank = seen.get(stand.id, 0) + 1
                name = stand.id if rank == 1 else f"{stand.id} ({rank})"
                fuels.append(Fuel(name, stand.cover, part, float(distances[index])))
        return fuels

    def distance_to_woods_m(self, site: Site) -> float | None:
        """None when there are none within the search distance."""
        farthest_m = codes.table()["search"]["forest_m"]
        _, pieces = self._pieces(site, farthest_m, woods_only=True)
        nearest = float(np.min(shapely.distance(pieces, site.shape), initial=np.inf))
        return nearest if nearest <= farthest_m else None

    def _pieces(self, site: Site, reach_m: float, woods_only: bool = False) -> tuple[Any, Any]:
        window = box_of(site.frame.surroundings(site.shape, reach_m))
        near = np.sort(self._tree.query(shapely.box(*window)))
        if woods_only:
            near = near[self._woods[near]]
        cut = _cut(self._tree.geometries[near], window)
        pieces, owners = shapely.get_parts(cut, return_index=True)
        return near[owners], shapely.transform(pieces, site.frame.to_metres)


def _cut(stands: Any, window: tuple[float, float, float, float]) -> Any:
    """The quick cut, which GEOS does not guarantee, is redone exactly where it went wrong."""
    try:
        cut = shapely.clip_by_rect(stands, *window)
    except shapely.errors.GEOSException:
        return shapely.intersection(stands, shapely.box(*window))
    if (wrong := ~shapely.is_valid(cut)).any():
        cut[wrong] = shapely.intersection(stands[wrong], shapely.box(*window))
    return cut


def _on_grid(shape: BaseGeometry) -> BaseGeometry:
    return shapely.set_precision(shapes.mended(shape), 10.0**-MILLIMETRES)
