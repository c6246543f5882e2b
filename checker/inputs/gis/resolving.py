"""Walks a raw project document, footprint first, and resolves each reference in turn."""

from collections.abc import Iterator, Mapping
from copy import copy
from pathlib import Path, PurePosixPath
from typing import Any

import shapely
from shapely.geometry.base import BaseGeometry

from checker.errors import InputError
from checker.exposure.catalogue import Figures
from checker.inputs.document import add_entries
from checker.inputs.gis import neighbours
from checker.inputs.gis.frame import LocalFrame
from checker.inputs.gis.ground import Ground, Model, Selection, is_local, validated
from checker.inputs.gis.inventory import Inventory, inventory_reach_m
from checker.inputs.gis.layer import Layer, some
from checker.inputs.gis.opening import LayerFiles
from checker.inputs.gis.outlines import read_shape
from checker.inputs.gis.sizes import search_m
from checker.inputs.gis.slopes import apply_slopes, no_slopes, shape_of
from checker.inputs.gis.systems import check_system
from checker.inputs.references import (
    SHAPE_PLACES,
    SITE_SHAPE_LISTS,
    Document,
    InventoryReference,
    LayerReference,
    Locate,
    NeighboursReference,
    SiteReferences,
    is_layer,
    points_at_shape,
    site_references,
)
from checker.model.base import LONGEST_TEXT, Section
from checker.model.scalars import is_blank
from checker.model.surroundings import Origin, Screen, Site, Source

_INVENTORIES: dict[str, type[Section]] = {"sources": Source, "screens": Screen}


def resolve_layers(original: Mapping[str, Any], locate: Locate, figures: Figures) -> Document:
    """A copy of a raw project document in which all geometry is inline, in true metres.

    `locate` turns a name relative to the project's folder into a path, or refuses it.
    """
    document: Document = _copied(original if isinstance(original, dict) else dict(original))
    if is_blank(document.get("site")):
        document["site"] = {}
    if not isinstance(document["site"], dict):
        raise InputError("un bloc de clés est attendu", place="site")
    resolver = _Resolver(document, locate, figures)
    with LayerFiles(resolver.admit) as files:
        resolver.shapes(files)
        resolver.neighbours(files)
        for key, model in _INVENTORIES.items():
            resolver.inventory(files, key, model)
    resolver.positions()
    resolver.slopes()
    resolver.finish()
    return document


def largest_served(document: Mapping[str, Any], figures: Figures) -> dict[str, float]:
    """By parameter, the largest value for which `resolve_layers` reads far enough."""
    served, site, sources = {}, document.get("site"), document.get("sources")
    if any(map(is_layer, sources if isinstance(sources, list) else [sources])):
        served["source_reach_m"] = inventory_reach_m(figures)
    if any(name == "terrain" for name in site_references(site).values()):
        served["source_reach_m"] = figures["source_reach_m"]
    if isinstance(site, Mapping) and points_at_shape(site.get("neighbours")):
        served["clearing_depth_min_m"] = figures["clearing_depth_min_m"]
    return served


def _copied(value: Any) -> Any:
    """A deep copy in which YAML aliases share nothing, so that nothing is converted twice."""
    if not isinstance(value, dict | list):
        return value
    duplicate: Any = copy(value)  # keeps the line numbers that the reader attached
    for key, item in value.items() if isinstance(value, dict) else enumerate(value):
        duplicate[key] = _copied(item)
    return duplicate


def _parsed(model: type[Model], value: object, place: str) -> Model:
    try:
        return validated(model, value)
    except ValueError as error:
        raise InputError(str(error), place=place) from None


def _block(reference: object) -> object:
    return {"file": reference} if isinstance(reference, str) and reference.strip() else reference


def _named_items(items: object, place: str) -> Iterator[tuple[dict[str, Any], str]]:
    for rank, item in enumerate(items if isinstance(items, list) else [], 1):
        if isinstance(item, dict):
            yield item, f"{place}.{item.get('id') or rank}"


class _Resolver:
    def __init__(self, document: Document, locate: Locate, figures: Figures) -> None:
        self._document, self._locate, self._figures = document, locate, figures
        self._folders: dict[Path, PurePosixPath] = {}
        site = document["site"]
        written = {name: site.pop(key) for key, name in site_references(site).items()}
        tiles = written.get("terrain")
        written["terrain"] = {"file": tiles} if isinstance(tiles, list) else _block(tiles)
        references = _parsed(SiteReferences, written, "site")
        if not is_local(references.crs):
            check_system(references.crs, "site.crs")
        frame = None
        if not is_blank(site.get("origin")):
            origin = _parsed(Origin, site["origin"], "site.origin")
            frame = LocalFrame(origin.lon, origin.lat)
        self._terrain = references.terrain
        self._ground = Ground(references.crs, frame)

    def _path(self, name: str) -> Path:
        path = self._locate(name)
        self._folders[path.parent] = PurePosixPath(name.replace("\\", "/")).parent
        return path

    def admit(self, companion: Path) -> Path:
        return self._locate(str(self._folders[companion.parent] / companion.name))

    def _site(self) -> BaseGeometry | None:
        found = [shape_of(self._document.get(section)) for section in ("building", "refuge")]
        return shapely.union_all(found) if any(found) else None

    def _selected(
        self, files: LayerFiles, written: object, place: str
    ) -> tuple[Selection, list[Layer]]:
        reference = _parsed(LayerReference, _block(written), place)
        return Selection(reference, place, self._ground), files.layers(self._path(reference.file))

    def shapes(self, files: LayerFiles) -> None:
        for section in dict.fromkeys(section for section, _ in SHAPE_PLACES):
            block = self._document.get(section)
            if not isinstance(block, dict):
                continue
            read: dict[str, Any] = {}
            for key in (key for owner, key in SHAPE_PLACES if owner == section):
                if points_at_shape(block.get(key)):
                    selection, layers = self._selected(files, block.pop(key), f"{section}.{key}")
                    read |= read_shape(selection, layers, key)
            for key in SITE_SHAPE_LISTS if section == "site" else ():
                if points_at_shape(block.get(key)):
                    selection, layers = self._selected(files, block.pop(key), f"site.{key}")
                    read[key] = neighbours.read_many(selection, layers, key) or None
            self._ground.convert_typed(block, section)
            if "courtyards" in read:
                read["courtyards"] += block.get("courtyards") or []
            block |= read

    def neighbours(self, files: LayerFiles) -> None:
        site, place = self._document["site"], "site.neighbours"
        if not points_at_shape(site.get("neighbours")):
            for item, item_place in _named_items(site.get("neighbours"), place):
                self._ground.convert_typed(item, item_place)
            return
        reference = _parsed(NeighboursReference, _block(site.pop("neighbours")), place)
        drawn = {key: site.get(key) for key in ("parcel", *SITE_SHAPE_LISTS)}
        own = _parsed(Site, drawn, "site")
        if own.parcel is None:
            raise InputError("donnez aussi site.parcel, pour situer les voisins", place=place)
        home = shapely.Polygon(own.parcel)
        known = shapely.union_all([self._site(), *map(shapely.Polygon, own.outbuildings or ())])
        centre = shapely.union_all([home, *map(shapely.LineString, own.private_roads or ())])
        around = neighbours.Neighbourhood(home, known)
        reach_m = neighbours.neighbours_reach_m(self._figures)
        selection = Selection(reference, place, self._ground)
        layers = files.layers(self._path(reference.file))
        neighbours.read_parcels(around, reference, selection, layers, centre, reach_m)
        if reference.buildings:
            selection, layers = self._selected(files, reference.buildings, f"{place}.buildings")
            neighbours.read_buildings(around, selection, layers, centre, reach_m)
            site["outbuildings"] = [*(site.get("outbuildings") or ()), *around.outbuildings]
        site["neighbours"] = around.neighbours or None

    def inventory(self, files: LayerFiles, key: str, model: type[Section]) -> None:
        value = self._document.get(key)
        entries = [value] if is_layer(value) else value
        if not isinstance(entries, list) or not entries:
            return
        typed = [entry for entry in entries if not is_layer(entry)]
        for item, place in _named_items(typed, key):
            self._ground.convert_typed(item, place)
        ids = {str(item.get("id")).strip() for item in typed if isinstance(item, dict)}
        inventory, items = Inventory(model, self._site(), ids, self._figures), []
        for entry in entries:
            if not is_layer(entry):
                items.append(entry)
                continue
            reference = _parsed(InventoryReference, _block(entry), key)
            selection = Selection(reference, key, self._ground)
            items += inventory.read(reference, selection, files.layers(self._path(reference.file)))
        # Layers with nothing drawn yet do not declare that there is nothing.
        self._document[key] = items or None

    def positions(self) -> None:
        refuge = self._document.get("refuge")
        lists = {"elements": self._document.get("elements")}
        lists["refuge.elements"] = refuge.get("elements") if isinstance(refuge, dict) else None
        lists["stored_fuels"] = self._document.get("stored_fuels")
        if isinstance(defendability := self._document.get("defendability"), dict):
            lists["defendability.water"] = defendability.get("water")
        for name, elements in lists.items():
            for element, place in _named_items(elements, name):
                self._ground.convert_typed(element, place)

    def slopes(self) -> None:
        reference, site, ground = self._terrain, self._site(), self._ground
        if reference is None:
            return
        from checker.inputs.gis.terrain import read_terrain

        paths, name = list(map(self._path, reference.file)), some(reference.file)
        if site is None:
            ground.remark(f"{name} : sans emprise, aucune pente n'est mesurée.")
            return
        local = is_local(reference.crs or ground.crs)
        if local:
            ground.accept_local("site.terrain")
        elif ground.frame is None:
            raise InputError(
                "le projet n'est pas géoréférencé ; indiquez site.crs ou site.origin, ou bien "
                "crs: local si le modèle de terrain est dans le repère du projet",
                place="site.terrain",
            )
        reach_m = search_m(self._figures)
        terrain = read_terrain(
            paths,
            None if local else ground.frame,
            site.buffer(reach_m),
            given=reference.crs,
            default=None if is_local(ground.crs) else ground.crs,
            key="la clé crs de site.terrain",
            admit=self.admit,
        )
        if doubt := terrain.not_ground(site):
            ground.other_doubts.append(("site.max_slope_deg", f"{name} : {no_slopes(doubt)}."))
            return
        try:
            for note in apply_slopes(self._document, terrain, site, reach_m):
                ground.remark(f"{name} : {note}.")
        except ValueError as error:
            raise InputError(str(error), paths[0]) from None

    def finish(self) -> None:
        if frame := self._ground.frame:
            self._document["site"]["origin"] = {"lon": frame.lon, "lat": frame.lat}
        self._ground.name_unchosen_layers()
        doubts = [{"path": at, "note": note[:LONGEST_TEXT]} for at, note in self._ground.doubts()]
        add_entries(self._document, "to_confirm", doubts)
        earlier = self._document.get("remarks")
        earlier = earlier if isinstance(earlier, list) else [] if is_blank(earlier) else [earlier]
        self._document["remarks"] = earlier + [r[:LONGEST_TEXT] for r in self._ground.remarks]
