"""Mapped vegetation as stands: merging several maps, and telling woods from copses."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from checker.exposure.catalogue import Figures, source_types
from checker.exposure.groups import woods_among
from checker.inputs.gis import tidying
from checker.inputs.gis.frame import LocalFrame
from checker.inputs.gis.layer import Feature
from checker.model.surroundings import Source
from checker.public_data import codes

FOREST_MAP_FIRST = (
    "La BD Forêt l'emporte là où elle décrit un peuplement ; des autres bois, seule compte la "
    "partie qui en dépasse."
)
_COLUMNS = ("id", "stand", "nature", "height")
_HEDGE_WIDTH_DEG = 3e-5  # about 3 m, the precision of BD TOPO
_SLIVER_DEG = 5e-6  # about half a metre


@dataclass(frozen=True)
class Stand:
    id: str
    cover: codes.Cover
    shape: BaseGeometry  # in longitude and latitude
    height_m: float | None = None
    is_large: bool = False  # enough to be woods, alone or with the stands that it adjoins


def stand_columns() -> list[str]:
    return codes.columns(*_COLUMNS)


def stands_of(features: Iterable[Feature]) -> list[Stand]:
    """The stands of one layer's features, which are in longitude and latitude."""
    stands = []
    for feature in sorted(features, key=lambda feature: feature.number):
        if feature.geometry is not None:
            cover, shape = codes.cover_of(feature), tidying.mended(feature.geometry)
            height_m = codes.height_m(feature) if cover.hedge else None
            stands.append(Stand(codes.short_id(feature, "veg"), cover, shape, height_m))
    return stands


def with_hedge_lines(stands: list[Stand], hedges: list[Stand]) -> list[Stand]:
    """The stands, plus the hedge lines that BD TOPO does not also draw as an area."""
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


def with_forest_map_first(stands: list[Stand]) -> list[Stand]:
    """The stands, with other woods cut back where BD Forêt, which gives the species, has one."""
    tree = shapely.STRtree([stand.shape for stand in stands if stand.cover.forest_map])
    if not len(tree):
        return stands
    merged = []
    for stand in stands:
        if stand.cover.woods and not stand.cover.forest_map and stand.shape.area:
            over = tree.geometries[np.sort(tree.query(stand.shape, "intersects"))]
            if len(over):
                rest = tidying.polygons(stand.shape - shapely.union_all(over))
                wide = [part for part in rest if part.buffer(-_SLIVER_DEG / 2, quad_segs=1)]
                stand = replace(stand, shape=shapely.MultiPolygon(wide))
        if stand.shape:
            merged.append(stand)
    return merged


def is_forest(cover: codes.Cover) -> bool:
    """Of a type that `check` takes for woods: an orchard is, and a grassy heath is not."""
    return source_types()[cover.type].category == "forest"


def large_among(shapes: Sequence[BaseGeometry], figures: Figures) -> list[int]:
    """The indices of the local shapes that make woods, by the definition of `check`."""
    from checker.inputs.gis.inventory import shape_keys

    sources = [Source.model_construct(id=str(i), **shape_keys(s)) for i, s in enumerate(shapes)]
    return sorted(int(source.id) for source in woods_among(sources, figures))


def with_sizes_judged(stands: Sequence[Stand], figures: Figures) -> list[Stand]:
    """The stands with `is_large` set. One that has both woods and a lone copse becomes two."""
    wooded = [i for i, stand in enumerate(stands) if stand.cover.woods or is_forest(stand.cover)]
    owned = [(i, part) for i in wooded for part in tidying.parts(stands[i].shape)]
    if not owned:
        return list(stands)
    parts = np.array([part for _, part in owned], dtype=object)
    frame = LocalFrame(*np.median(shapely.bounds(parts)[:, :2], axis=0))
    local = shapely.transform(parts, frame.to_metres)
    large = shapely.area(local) >= figures["woods_area_min_m2"]
    # Only the small parts are in doubt, and only the large ones beside them can settle it.
    gap_m = 2 * figures["continuous_gap_m"]  # twice, as a lone tree has the width of a disc
    asked = np.unique(shapely.STRtree(local).query(local[~large], "dwithin", gap_m)[1])
    large[asked[large_among(local[asked].tolist(), figures)]] = True
    by_stand: dict[int, dict[bool, list[BaseGeometry]]] = {}
    for (index, part), is_large in zip(owned, large.tolist(), strict=True):
        by_stand.setdefault(index, {}).setdefault(is_large, []).append(part)
    judged = []
    for index, stand in enumerate(stands):
        sizes = by_stand.get(index, {False: []})
        for is_large, own in sizes.items():
            shape = stand.shape if len(sizes) == 1 else shapely.union_all(own)
            judged.append(Stand(stand.id, stand.cover, shape, stand.height_m, is_large))
    return judged
