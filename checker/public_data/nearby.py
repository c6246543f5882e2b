"""The mapped buildings around a site, as sources to confirm."""

from collections import Counter
from typing import Any

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from checker.exposure.building_survey import Fires, hottest_facades
from checker.exposure.buildings import Burning
from checker.exposure.catalogue import Figures
from checker.french import listing, named, quantity, yes_no
from checker.inputs.gis import tidying
from checker.inputs.gis.building_states import is_placeholder, unbuilt_state
from checker.inputs.gis.inventory import shape_keys
from checker.inputs.gis.layer import some
from checker.inputs.gis.sizes import search_m
from checker.model import vocabulary
from checker.model.naming import towards
from checker.model.surroundings import Source
from checker.public_data.building import TOUCHING_M, Subject, near
from checker.public_data.building_facts import source_keys
from checker.public_data.datasets import Datasets, origin_of
from checker.public_data.draft import Draft
from checker.public_data.surroundings import Site

SAME_BUILDING_SHARE = 0.5
_LEAST_FLUX = "building_flux_min_kw_m2"


def _is_among(shape: BaseGeometry, others: list[BaseGeometry]) -> bool:
    """Two datasets draw one building a little differently."""
    shared = sum(shape.intersection(other).area for other in others if shape.intersects(other))
    return shared > SAME_BUILDING_SHARE * shape.area


class _Nearby:
    """The buildings around a site as sources, each once, in the order in which they are added."""

    def __init__(self, site: Site, built: bool) -> None:
        self.sources: list[dict[str, Any]] = []
        self._frame, self._taken = site.frame, [site.shape] if built else []
        self._seen: Counter[str] = Counter()

    def new_outlines(self, lon_lat: BaseGeometry) -> list[BaseGeometry]:
        """A building's outlines in metres, less those that were already added."""
        outlines = tidying.polygons(tidying.on_grid(self._frame.localise(lon_lat)))
        return [outline for outline in outlines if not _is_among(outline, self._taken)]

    def add(
        self, keys: dict[str, Any], lon_lat: BaseGeometry, as_point: bool = False
    ) -> list[tuple[str, BaseGeometry]] | None:
        """The outlines that were new, each with its id; None if it has none at all."""
        outlines = tidying.polygons(tidying.on_grid(self._frame.localise(lon_lat)))
        added, name = list[tuple[str, BaseGeometry]](), keys["id"]
        for outline in outlines:
            if not _is_among(outline, self._taken):
                self._taken.append(outline)
                self._seen[name] += 1
                distinct = f"{name} ({self._seen[name]})" if self._seen[name] > 1 else name
                shape = tidying.on_grid(outline.centroid) if as_point else outline
                self.sources.append(keys | {"id": distinct} | shape_keys(shape))
                added.append((distinct, outline))
        return added if outlines else None


def take_nearby_buildings(draft: Draft, data: Datasets, subject: Subject, figures: Figures) -> None:
    site, reach_m = subject.site, search_m(figures)
    nearby, unbuilt = _Nearby(site, subject.building is not None), []
    adjoining: dict[str, BaseGeometry] = {}
    own = subject.building and subject.building.placed
    layers = sorted(data.buildings, key=lambda placed: placed is not own)
    for distance_m, record in (pair for one in layers for pair in near([one], site, reach_m)):
        if state := unbuilt_state(record.feature):
            if outlines := nearby.new_outlines(record.shape):
                start, end = site.shape.centroid, outlines[0].centroid
                side = towards((end.x - start.x, end.y - start.y))
                unbuilt.append(f"un bâtiment {state} (à {quantity(distance_m, 'm', 0)} {side})")
            continue
        keys = source_keys(record.feature, figures)
        added = nearby.add(keys, record.shape, as_point=is_placeholder(record.feature))
        if added is None:
            record.placed.omissions.add(record.feature, "sans emprise")
        elif subject.building:
            adjoining |= {name: one for name, one in added if one.dwithin(site.shape, TOUCHING_M)}
    if adjoining:
        draft.to_confirm(
            "building.footprint",
            "Constructions accolées, hors de l'emprise et comptées comme foyers : "
            f"{named(list(adjoining))}. Celles qui font partie du bâtiment sont à ajouter à "
            "l'emprise, et à retirer des foyers ; déclarez les murs mitoyens des autres."
            + _on_the_parcel(adjoining, subject),
        )
    if unbuilt:
        draft.to_confirm(
            "sources",
            f"Bâtiments qui ne comptent ni comme foyers ni pour le débroussaillement, d'après leur "
            f"état sur la carte : {some(unbuilt)}. Ajoutez ceux qui sont aujourd'hui debout.",
        )
    if nearby.sources:
        _take_sources(draft, nearby.sources, listing(map(origin_of, data.buildings)), reach_m)
    if subject.building:
        for source in _close_enough_to_matter(nearby.sources, site.shape, figures):
            _ask_about(draft, source)


def _on_the_parcel(adjoining: dict[str, BaseGeometry], subject: Subject) -> str:
    if subject.parcel is None:
        return ""
    land = tidying.mended(subject.site.frame.localise(subject.parcel.shape))
    own = [name for name, one in adjoining.items() if land.contains(one.representative_point())]
    return f" Sur la même parcelle, donc sans doute à vous : {named(own)}." if own else ""


def _close_enough_to_matter(
    sources: list[dict[str, Any]], house: BaseGeometry, figures: Figures
) -> list[Source]:
    """The buildings that touch the house, or whose fire counts on one of its façades."""
    drawn = [Source.model_construct(**source) for source in sources if "polygon" in source]
    if not drawn:
        return []
    burning = [Burning.of(source, figures) for source in drawn]
    shapes = np.array([one.shape for one in burning], dtype=object)
    heights, powers = np.array([(one.height_m, one.power_kw_m2) for one in burning]).T
    fires, least = Fires(shapes, heights, powers, np.arange(len(drawn))), figures[_LEAST_FLUX]
    heating = hottest_facades([house] * len(drawn), fires, least)
    touching = shapely.dwithin(shapes, house, TOUCHING_M)
    return [one for one, *signs in zip(drawn, heating, touching, strict=True) if any(signs)]


def _ask_about(draft: Draft, source: Source) -> None:
    """Ask to confirm what the map says of a building. `check` asks for what it leaves out."""
    said = {}
    if source.construction:
        said["construction"] = (
            f"construction : {vocabulary.label('construction', source.construction)}"
        )
    if source.store is not None:
        said["store"] = f"bâtiment de stockage : {yes_no(source.store)}"
    if said:
        draft.to_confirm(
            f"sources.{source.id}.{next(iter(said))}",
            f"L'incendie de « {source.id} » compte pour la maison. Vérifiez sur place ce qu'en dit "
            f"la carte ({' ; '.join(said.values())}).",
        )


def _take_sources(draft: Draft, sources: list[dict[str, Any]], origin: str, reach_m: float) -> None:
    note = (
        f"Bâtiments à moins de {quantity(reach_m, 'm')}, comptés comme foyers d'après {origin} : "
        f"{len(sources)}. Vérifiez la hauteur des plus proches, qui peut n'être que celle de la "
        "gouttière."
    )
    if "sources" not in draft.values:
        note += " Aucune végétation n'a été importée : ajoutez celle des abords."
    draft.assume("sources", [*draft.values.get("sources", ()), *sources], note)
    if any("construction" in source or "store" in source for source in sources):
        draft.to_confirm(
            "sources",
            "La construction des bâtiments voisins (maçonnerie ou combustible) et leur usage "
            "(stockage ou non) viennent de la carte, qui ignore les bardages ajoutés.",
        )
    if points := [source["id"] for source in sources if "point" in source]:
        draft.to_confirm("sources", f"La carte n'a qu'une emprise fictive pour {named(points)}.")
