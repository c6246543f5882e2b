"""The fire of the neighbouring buildings, each burning alone as in `check`."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from checker.errors import InputError
from checker.exposure.building_survey import Fires, hottest_facades
from checker.exposure.catalogue import Figures
from checker.inputs.gis import tidying
from checker.inputs.gis.frame import Frames
from checker.public_data.building_facts import Neighbour
from checker.public_data.nearby import SAME_BUILDING_SHARE
from checker.public_data.surroundings import Site
from checker.radiation.arrays import Floats, Indices

_DEGREE_M = 111_700  # at most, in any direction
_SHORTEST_DEGREE_M = 110_500  # of latitude


class Load(NamedTuple):
    """The hottest façade under one neighbour's fire; only `unmeasured` if no fire matters."""

    flux_kw_m2: float | None = None
    facade: str | None = None
    neighbour: str | None = None
    construction: str | None = None
    distance_m: float | None = None
    unmeasured: int = 0  # neighbours of unknown height, near enough for it to matter


def _valid(shapes: NDArray[Any]) -> NDArray[Any]:
    return np.asarray(shapely.make_valid(shapes, method="structure"))


@dataclass(frozen=True)
class _Parts:
    """The polygons of the neighbours, in degrees."""

    shapes: Any
    owners: Indices
    sizes: Floats  # rows of height, tallest height and power
    reaches: shapely.STRtree


@dataclass(frozen=True)
class Neighbours:
    """The standing buildings in and around a district, in the order of their layer."""

    buildings: Sequence[Neighbour]
    outlines: Sequence[bytes]
    figures: Figures

    @cached_property
    def _parts(self) -> _Parts:
        shapes = shapely.from_wkb(np.array(self.outlines, dtype=object))
        mixed = shapely.get_type_id(shapes) == shapely.GeometryType.GEOMETRYCOLLECTION
        for index in np.flatnonzero(mixed | ~shapely.is_valid(shapes)):
            shapes[index] = shapely.MultiPolygon(tidying.polygons(tidying.mended(shapes[index])))
        shapes, owners = shapely.get_parts(shapes, return_index=True)
        sizes = np.array([building[2:] for building in self.buildings]).reshape(-1, 3)[owners]
        west, south, east, north = shapely.bounds(shapes).T
        narrowing = np.cos(np.radians(south))
        width_m = np.hypot((east - west) * narrowing, north - south) * _DEGREE_M
        # From a distance d, a face of area A has a view factor under A / (π d²).
        heat = width_m * sizes[:, 1] * sizes[:, 2] / self.figures["building_flux_min_kw_m2"]
        up = (
            np.minimum(np.sqrt(heat / math.pi), self.figures["source_reach_m"]) / _SHORTEST_DEGREE_M
        )
        boxes = shapely.box(west - up / narrowing, south - up, east + up / narrowing, north + up)
        return _Parts(shapes, owners, sizes, shapely.STRtree(boxes))

    def _around(self, sites: Sequence[Site], footprints: Any) -> tuple[Indices, Indices, Any]:
        """Pairs of a site and a part that may heat it, with that part in the site's metres."""
        parts, frames = self._parts, Frames([site.frame for site in sites])
        corners = frames.surroundings(shapely.bounds(footprints), np.zeros(len(sites)))
        windows = shapely.box(*corners.min(axis=1).T, *corners.max(axis=1).T)
        pairs = parts.reaches.query(np.asarray(windows))
        site, part = pairs[:, np.lexsort(pairs[::-1])]
        shapes = frames.localise(parts.shapes[part], site)
        gaps, areas = shapely.distance(shapes, footprints[site]), shapely.area(shapes)
        kept = (gaps <= self.figures["source_reach_m"]) & (areas > 0)
        # The building itself is among them, and so is any copy of it.
        met = np.flatnonzero(gaps == 0)
        shared = shapely.intersection(_valid(shapes[met]), _valid(footprints[site[met]]))
        kept[met] &= shapely.area(shared) <= SAME_BUILDING_SHARE * areas[met]
        return site[kept], part[kept], shapes[kept]

    def loads_on(self, sites: Sequence[Site], footprints: Sequence[Any]) -> list[Load | str]:
        """For each site, its load, or in French why it could not be computed."""
        try:
            return list(self._loads(sites, np.array(footprints, dtype=object)))
        except InputError as error:
            if not (half := len(sites) // 2):
                return [error.cause]
            first = self.loads_on(sites[:half], footprints[:half])
            return first + self.loads_on(sites[half:], footprints[half:])

    def _loads(self, sites: Sequence[Site], footprints: Any) -> list[Load]:
        site, part, shapes = self._around(sites, footprints)
        height_m, tallest_m, power = self._parts.sizes[part].T
        least, unknown = self.figures["building_flux_min_kw_m2"], tallest_m > height_m
        taller = Fires(shapes, tallest_m, power, site).take(unknown)
        doubtful = taller.footprint[taller.flux_bounds(footprints[taller.footprint]) >= least]
        counts = np.bincount(doubtful, minlength=len(sites)).tolist()
        found = hottest_facades(footprints.tolist(), Fires(shapes, height_m, power, site), least)
        loads = []
        for hottest, count, footprint in zip(found, counts, footprints, strict=True):
            if hottest is None:
                loads.append(Load(unmeasured=count))
            else:
                name, construction, *_ = self.buildings[self._parts.owners[part[hottest.fire]]]
                facade, gap = (
                    f"F{hottest.facade}",
                    round(footprint.distance(shapes[hottest.fire]), 1),
                )
                loads.append(Load(hottest.flux_kw_m2, facade, name, construction, gap, count))
        return loads
