"""The mapped vegetation around a site, as sources to confirm."""

import math
from collections import defaultdict

from checker.exposure.catalogue import Figures
from checker.french import listing, named, quantity
from checker.inputs.gis.frame import box_of
from checker.inputs.gis.layer import overlap
from checker.model import vocabulary
from checker.public_data import codes
from checker.public_data.datasets import Datasets, origin_of
from checker.public_data.draft import Draft
from checker.public_data.stands import (
    FOREST_MAP_FIRST,
    Stand,
    is_forest,
    large_among,
    stand_columns,
    stands_of,
    with_forest_map_first,
    with_hedge_lines,
)
from checker.public_data.surroundings import Fuel, Site, Surroundings, Vegetation, woods_search_m


def take_vegetation(draft: Draft, data: Datasets, site: Site, figures: Figures) -> None:
    reach_m = figures["source_reach_m"]
    search_m = max(woods_search_m(figures), site.cut_at_m(2 * reach_m))
    around = site.frame.surroundings(site.shape, search_m)
    covering = []
    stands: list[Stand] = []
    hedges: list[Stand] = []
    for placed in data.vegetation + data.hedges:
        extent = placed.layer.description.extent
        if extent and overlap(extent, box_of(placed.system.from_lon_lat(around))):
            covering.append(origin_of(placed))
            found = hedges if placed in data.hedges else stands
            found += stands_of(placed.read(around, columns=stand_columns()))
        else:
            draft.remarks.append(f"{origin_of(placed)} : cette végétation ne couvre pas le site.")
    if not covering:
        return
    merged = with_forest_map_first(stands)
    if merged != stands:
        draft.remarks.append(FOREST_MAP_FIRST)
    vegetation = Vegetation(with_hedge_lines(merged, hedges), figures)
    [near] = vegetation.surroundings([site])
    if not _draws_its_woods(near, figures):  # the tip of a wood, cut off, would be a copse
        [near] = vegetation.surroundings([site], wider_m=reach_m)
    _take_sources(draft, near.fuels, covering, figures)
    if hedges and any(fuel.cover.hedge and fuel.shape.area for fuel in near.fuels):
        draft.remarks.append("Une haie tracée à la fois en surface et en ligne compte une fois.")
    _take_distance(draft, near, figures)


def _drawn_woods_m(near: Surroundings, figures: Figures) -> float:
    """The distance to the woods that `check` will find among the sources."""
    forests = [fuel for fuel in near.fuels if is_forest(fuel.cover)]
    woods = large_among([fuel.shape for fuel in forests], figures)
    return min((forests[index].distance_m for index in woods), default=math.inf)


def _draws_its_woods(near: Surroundings, figures: Figures) -> bool:
    distance_m = near.distance_to_woods_m
    if distance_m is None or distance_m >= figures["source_reach_m"]:
        return True
    return _drawn_woods_m(near, figures) <= math.floor(distance_m) + figures["woods_tolerance_m"]


def _take_distance(draft: Draft, near: Surroundings, figures: Figures) -> None:
    distance_m, path = near.distance_to_woods_m, "zoning.distance_to_forest_m"
    if distance_m is not None:
        note = (
            "Distance au plus proche des bois, landes et maquis cartographiés ; la carte "
            "préfectorale des obligations de débroussaillement fait foi."
        )
        if not _draws_its_woods(near, figures):
            # A distance within reach declares woods among the sources; clearing stays due.
            note += (
                f" La végétation à {quantity(math.floor(distance_m), 'm')} compte pour le "
                "débroussaillement, mais n'est pas un bois parmi les foyers."
            )
            distance_m = min(_drawn_woods_m(near, figures), figures["source_reach_m"])
        draft.assume(path, math.floor(distance_m), note)
    nearer = (fuel for fuel in near.fuels if distance_m is None or fuel.distance_m < distance_m)
    if copses := [fuel.id for fuel in nearer if fuel.cover.woods and not fuel.is_large]:
        draft.to_confirm(
            path,
            f"Bosquets de moins de {quantity(figures['woods_area_min_m2'], 'm²')}, comptés comme "
            f"foyers mais non comme bois : {named(copses)}.",
        )


def _take_sources(draft: Draft, fuels: list[Fuel], origins: list[str], figures: Figures) -> None:
    reach = quantity(figures["source_reach_m"], "m")
    note = (
        f"{'Végétation relevée' if fuels else 'Aucune végétation'} à moins de {reach} d'après "
        f"{listing(origins)}. Ces données ignorent les haies de jardin, les arbres isolés, les "
        "abris, les stationnements et le débroussaillement : complétez l'inventaire sur place."
    )
    if len(origins) > 1:
        note += " Retirez les massifs qui resteraient en double : ils comptent plusieurs fois."
    draft.to_confirm("sources", note)
    if not fuels:
        return  # an empty map does not declare that nothing can burn
    draft.set("sources", [fuel.source() for fuel in fuels])
    by_cover: dict[codes.Cover, list[str]] = defaultdict(list)
    for fuel in fuels:
        by_cover[fuel.cover].append(fuel.id)
    for cover, ids in by_cover.items():
        draft.to_confirm(
            f"sources.{ids[0]}.type" if len(ids) == 1 else "sources",
            f"Par prudence, « {cover.label} » est assimilé au foyer type "
            f"« {vocabulary.label('source_type', cover.type)} » : vérifiez l'essence et "
            f"relevez la hauteur de {named(ids)}.",
        )
    if measured := [fuel.id for fuel in fuels if fuel.height_m]:
        draft.to_confirm("sources", f"La hauteur de {named(measured)} est celle de la carte.")
    strip_m = figures["mineral_strip_min_m"]
    if touching := [fuel.id for fuel in fuels if fuel.distance_m <= strip_m]:
        draft.to_confirm(
            "sources",
            f"Sur la carte, la végétation touche le site ou en est à {quantity(strip_m, 'm')} au "
            f"plus ({named(touching)}). Ce tracé est grossier : redessinez la lisière réelle.",
        )
