"""The mapped buildings around a site, as sources to confirm."""

from collections import Counter
from typing import Any

from shapely.geometry.base import BaseGeometry

from checker.exposure.catalogue import Figures
from checker.french import listing, quantity
from checker.inputs.gis import tidying
from checker.inputs.gis.inventory import shape_keys
from checker.inputs.gis.layer import Feature, some
from checker.inputs.gis.sizes import search_m
from checker.inputs.public import codes
from checker.inputs.public.building import (
    TOUCHING_M,
    Subject,
    height_of,
    near,
    upper_floors_of,
)
from checker.inputs.public.datasets import Datasets, origin_of
from checker.inputs.public.draft import Draft
from checker.inputs.public.surroundings import Site

_SAME_BUILDING_SHARE = 0.5


def _is_among(shape: BaseGeometry, others: list[BaseGeometry]) -> bool:
    """Two datasets draw one building a little differently."""
    shared = sum(shape.intersection(other).area for other in others if shape.intersects(other))
    return shared > _SAME_BUILDING_SHARE * shape.area


def source_keys(feature: Feature) -> dict[str, Any]:
    """All that a mapped building gives its source, but its outline."""
    known = {"height_m": height_of(feature), "upper_floors": upper_floors_of(feature)}
    source = {"id": codes.short_id(feature, "bati"), "type": "building", "label": "Bâtiment voisin"}
    return source | {"fixed": True} | {k: v for k, v in known.items() if v is not None}


class Nearby:
    """The buildings around a site as sources, each once, in the order in which they are added."""

    def __init__(self, site: Site, built: bool) -> None:
        self.sources: list[dict[str, Any]] = []
        self._frame, self._taken = site.frame, [site.shape] if built else []
        self._seen: Counter[str] = Counter()

    def add(self, keys: dict[str, Any], lon_lat: BaseGeometry) -> list[BaseGeometry] | None:
        """The outlines that were new; None if it has none at all."""
        outlines = tidying.polygons(tidying.on_grid(self._frame.localise(lon_lat)))
        before, name = len(self._taken), keys["id"]
        for outline in outlines:
            if not _is_among(outline, self._taken):
                self._taken.append(outline)
                self._seen[name] += 1
                distinct = name + f" ({self._seen[name]})" * (self._seen[name] > 1)
                self.sources.append(keys | {"id": distinct} | shape_keys(outline))
        return self._taken[before:] if outlines else None


def take_nearby_buildings(draft: Draft, data: Datasets, subject: Subject, figures: Figures) -> None:
    site, reach_m = subject.site, search_m(figures)
    nearby, adjoining = Nearby(site, subject.building is not None), []
    own = subject.building and subject.building.placed
    layers = sorted(data.buildings, key=lambda placed: placed is not own)
    for record in (record for placed in layers for _, record in near([placed], site, reach_m)):
        outlines = nearby.add(source_keys(record.feature), record.shape)
        if outlines is None:
            record.placed.omissions.add(record.feature, "sans emprise")
        elif subject.building:
            adjoining += [record.name for one in outlines if one.distance(site.shape) <= TOUCHING_M]
    sources = nearby.sources
    if adjoining:
        draft.to_confirm(
            "building.footprint",
            f"Constructions accolées, hors de l'emprise et comptées comme foyers : "
            f"{some(adjoining)}. Celles qui font partie du bâtiment sont à ajouter à l'emprise, "
            "et à retirer des foyers ; déclarez les murs mitoyens des autres.",
        )
    if not sources:
        return
    note = (
        f"Bâtiments à moins de {quantity(reach_m, 'm')}, comptés comme foyers d'après "
        f"{listing(map(origin_of, data.buildings))} : {len(sources)}. Vérifiez leur hauteur, qui "
        "peut n'être que celle de la gouttière, et ce qu'ils abritent."
    )
    if "sources" not in draft.values:
        note += " Aucune végétation n'a été importée : ajoutez celle des abords."
    draft.assume("sources", [*draft.values.get("sources", ()), *sources], note)
