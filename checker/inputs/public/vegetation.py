"""The mapped vegetation around a site, as sources to confirm."""

import math
from collections import defaultdict

from checker.exposure.catalogue import Figures
from checker.french import listing, quantity
from checker.inputs.gis.frame import box_of
from checker.inputs.gis.layer import overlap, some
from checker.inputs.public import codes
from checker.inputs.public.datasets import Datasets, origin_of
from checker.inputs.public.draft import Draft
from checker.inputs.public.surroundings import (
    FOREST_MAP_FIRST,
    Fuel,
    Site,
    Stand,
    Vegetation,
    stand_columns,
    stands_of,
    with_forest_map_first,
    with_hedge_lines,
    woods_search_m,
)
from checker.model import vocabulary


def take_vegetation(draft: Draft, data: Datasets, site: Site, figures: Figures) -> None:
    reach_m = figures["source_reach_m"]
    search_m = max(woods_search_m(figures), site.cut_at_m(reach_m))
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
    [near] = Vegetation(with_hedge_lines(merged, hedges), figures).surroundings([site])
    _take_sources(draft, near.fuels, covering, reach_m)
    if hedges and any(fuel.cover.hedge and fuel.shape.area for fuel in near.fuels):
        draft.remarks.append("Une haie tracée à la fois en surface et en ligne compte une fois.")
    if near.distance_to_woods_m is not None:
        draft.assume(
            "zoning.distance_to_forest_m",
            math.floor(near.distance_to_woods_m),
            "Distance au plus proche des bois, landes et maquis cartographiés ; la carte "
            "préfectorale des obligations de débroussaillement fait foi.",
        )


def _take_sources(draft: Draft, fuels: list[Fuel], origins: list[str], reach_m: float) -> None:
    reach = quantity(reach_m, "m")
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
            f"relevez la hauteur de {some(ids)}.",
        )
    if measured := [fuel.id for fuel in fuels if fuel.height_m]:
        draft.to_confirm("sources", f"La hauteur de {some(measured)} est celle de la carte.")
    if touching := [fuel.id for fuel in fuels if fuel.distance_m == 0]:
        draft.to_confirm(
            "sources",
            f"Sur la carte, la végétation touche ou recouvre le site ({some(touching)}) : "
            "redessinez la lisière réelle.",
        )
