"""The mapped buildings around a site, as sources to confirm."""

from collections import Counter
from typing import Any

from shapely.geometry.base import BaseGeometry

from checker.exposure.catalogue import Figures
from checker.french import listing, quantity
from checker.inputs.gis import tidying
from checker.inputs.gis.inventory import shape_keys
from checker.inputs.gis.layer import some
from checker.inputs.gis.sizes import search_m
from checker.inputs.public import codes
from checker.inputs.public.building import (
    TOUCHING_M,
    Record,
    Subject,
    height_of,
    near,
    upper_floors_of,
)
from checker.inputs.public.datasets import Datasets, origin_of
from checker.inputs.public.draft import Draft

_SAME_BUILDING_SHARE = 0.5


def _is_among(shape: BaseGeometry, others: list[BaseGeometry]) -> bool:
    """Two datasets draw one building a little differently."""
    shared = sum(shape.intersection(other).area for other in others if shape.intersects(other))
    return shared > _SAME_BUILDING_SHARE * shape.area


def _source(record: Record, name: str, outline: BaseGeometry) -> dict[str, Any]:
    known = {"height_m": height_of(record.feature), "upper_floors": upper_floors_of(record.feature)}
    source = {"id": name, "type": "building", "label": "Bâtiment voisin", "fixed": True}
    return source | {k: v for k, v in known.items() if v is not None} | shape_keys(outline)


def take_nearby_buildings(draft: Draft, data: Datasets, subject: Subject, figures: Figures) -> None:
    site, reach_m = subject.site, search_m(figures)
    taken = [site.shape] if subject.building else []
    sources, adjoining = [], []
    seen: Counter[str] = Counter()
    own = subject.building and subject.building.placed
    layers = sorted(data.buildings, key=lambda placed: placed is not own)
    for record in (record for placed in layers for _, record in near([placed], site, reach_m)):
        outlines = tidying.polygons(tidying.on_grid(site.frame.localise(record.shape)))
        if not outlines:
            record.placed.omissions.add(record.feature, "sans emprise")
        for outline in outlines:
            if _is_among(outline, taken):
                continue
            taken.append(outline)
            if subject.building and outline.distance(site.shape) <= TOUCHING_M:
                adjoining.append(record.name)
            name = codes.short_id(record.feature, "bati")
            seen[name] += 1
            sources.append(_source(record, name + f" ({seen[name]})" * (seen[name] > 1), outline))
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
