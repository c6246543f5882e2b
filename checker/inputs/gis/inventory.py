"""Sources or screens taken from a layer: one item to each point, line or polygon."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
import shapely
from shapely import LineString, Polygon
from shapely.geometry.base import BaseGeometry

from checker.errors import InputError
from checker.exposure.catalogue import Figures
from checker.french import fold, listing, number, quantity
from checker.inputs.gis import strokes, tidying
from checker.inputs.gis.building_states import state_columns, unbuilt_state, why_not_as_drawn
from checker.inputs.gis.ground import Selection, validated
from checker.inputs.gis.layer import Feature, Layer, some
from checker.inputs.gis.sizes import search_m
from checker.inputs.references import InventoryReference
from checker.model import vocabulary
from checker.model.base import LONGEST_TEXT, Section, key_spellings
from checker.model.fields import fields_of
from checker.model.project import MAX_SOURCES
from checker.model.surroundings import Source

Item = dict[str, Any]

# Well beyond what the method counts, so that the dossier can list what it leaves out.
#: Distance of a layer's source, or twice `source_reach_m` if more; farther ones are left out
_LEAST_REACH_M = 500
_READ_WHOLE_UP_TO = 1_000
#: Vertices of the sources, or screens, taken from layers
MAX_VERTICES_READ = 1_000_000
_SHAPE_KEYS = ("point", "line", "polygon", "holes")
_SHAPEFILE_NAME_LENGTH = 10
_LONGEST_ID = 180
# Columns that QGIS and Google Earth add by themselves.
_HOUSEKEEPING = {"fid", "ogc_fid", "path", "layer", "bloc", "tessellate", "extrude", "visibility"}
# Words of a heading that gives a size, which a point or a line does not show.
_SPREAD = re.compile(
    r"radius|rayon|diam|larg|width|enverg|houpp|couronne|crown|spread|buffer|tampon|epaiss|dimens"
    r"|(^|_)(r|ø|dim|rad|ray|emprise|etendue|profondeur|taille|size)(_|$)"
)
_SPREAD_OF_A_POINT = re.compile(r"surf|superf|longueur|length|(^|_)(area|aire)(_|$)")
_HEIGHT = re.compile(r"haut|height|(^|_)(h|ht|hmax|hmoy)(_|$)")
# Web maps keep a circle's radius among its options.
_NESTED_RADIUS = re.compile(r'"_?(radius|rayon)": "?0*\.?0*[1-9]', re.IGNORECASE)
_NONZERO = re.compile("[1-9]")


def inventory_reach_m(figures: Figures) -> float:
    return max(_LEAST_REACH_M, 2 * search_m(figures))


class Inventory:
    """Reads the references of one list, keeping its ids distinct."""

    def __init__(
        self, model: type[Section], site: BaseGeometry | None, taken: set[str], figures: Figures
    ) -> None:
        self._model, self._site, self._taken, self._figures = model, site, taken, figures
        self._repeats: dict[str, int] = {}
        self._shapes = self._vertices = 0

    @property
    def _reach_m(self) -> float:
        return inventory_reach_m(self._figures)

    def read(
        self, reference: InventoryReference, selection: Selection, available: list[Layer]
    ) -> Iterator[Item]:
        defaults = self._by_key(reference.defaults, f"{selection.place}.defaults")
        chosen = self._by_key(reference.columns, f"{selection.place}.columns")
        layers = selection.layers(available, self._lists_sources)
        found = [(layer, self._nearby(selection, layer)) for layer in layers]
        if reference.where and not any(f.attributes for _, near in found for f in near):
            raise layers[0].error(f"aucun objet ne correspond au filtre de {selection.place}")
        for layer, features in found:
            columns = self._columns(layer, chosen) if features else {}
            unread = _unread_columns(reference, layer, columns) if features else []
            if unread:
                selection.remark(layer, f"colonnes non lues : {some(unread)}")
            for feature in self._things(selection, layer, features):
                try:
                    own = _values(feature, columns)
                    if self._model is Source:
                        if not self._stands(selection, layer, feature, unread):
                            continue
                        for doubt in _size_doubts(feature, unread, own):
                            selection.omissions(layer).add(feature, doubt)
                    yield from self._items(selection, layer, feature, defaults | own)
                except ValueError as error:
                    raise layer.error(str(error), feature) from None

    def _lists_sources(self, layer: Layer) -> bool:
        """Whether a layer states each feature's type, and so needs no choosing among others."""
        if self._model is not Source or layer.is_drawing:
            return False
        names = _column_names(Source)["type"]
        if set(names).isdisjoint(layer.description.columns):
            return False
        types = (feature.first(names) or "" for feature in layer.read(columns=names))
        return any(vocabulary.recognise("source_type", text[:_LONGEST_ID]) for text in types)

    def _stands(
        self, selection: Selection, layer: Layer, feature: Feature, unread: list[str]
    ) -> bool:
        """False for a building that the map gives as unbuilt or in ruins.

        That, or a made-up outline, is to confirm wherever the building could matter.
        """
        reason = why_not_as_drawn(feature)
        if reason is None or set(state_columns()).isdisjoint(unread):
            return True
        site, shape = self._site, feature.geometry
        if site and shape and shape.distance(site) > search_m(self._figures):
            return True
        stands = unbuilt_state(feature) is None
        outcome = "" if stands else ", qui n'est pas compté comme foyer"
        selection.omissions(layer).add(feature, f"bâtiment signalé « {reason} »{outcome}")
        return stands

    def _things(self, selection: Selection, layer: Layer, features: list[Feature]) -> list[Feature]:
        """A record without a shape is still a source, whose position will be asked for."""
        if not layer.is_drawing:
            is_source = self._model is Source
            return [f for f in features if f.geometry or (is_source and not f.faults)]
        if self._model is Source:
            features, notes = strokes.with_symbols(features)
            for note in notes:
                selection.remark(layer, note)
        self._count(layer, features)
        return strokes.without_twins(features)

    def _by_key(self, written: Mapping[str, Any], place: str) -> dict[str, Any]:
        spellings = key_spellings(self._model)
        for name in written:
            if spellings.get(fold(name), "point") in _SHAPE_KEYS:
                raise InputError(f"clé « {name} » inconnue ici", place=place)
        return {spellings[fold(name)]: value for name, value in written.items()}

    def _nearby(self, selection: Selection, layer: Layer) -> list[Feature]:
        site, frame, count = self._site, selection.ground.frame, layer.description.count
        around = None
        if site and frame and count > _READ_WHOLE_UP_TO:
            around = frame.surroundings(site, self._reach_m)
        read = selection.features(layer, around)
        near = [
            f
            for f in read
            if not (site and f.geometry and f.geometry.distance(site) > self._reach_m)
        ]
        total = len(read) if selection.reference.where else count
        reach = f"à plus de {quantity(self._reach_m, 'm')} du bâtiment"
        if total > len(near) and not any(feature.geometry for feature in near):
            raise layer.error(
                f"tous les objets sont {reach} ; vérifiez le système de coordonnées (clé crs) et "
                f"l'unité (clé unit), ou retirez cette couche de {selection.place}"
            )
        if total > len(near):
            selection.remark(
                layer, f"objets laissés de côté, {reach} : {number(total - len(near))}"
            )
        if not count:
            selection.remark(layer, "elle est vide")
        if not layer.is_drawing:
            self._count(layer, near)
        return near

    def _count(self, layer: Layer, features: list[Feature]) -> None:
        drawn = np.array([feature.geometry for feature in features], dtype=object)
        self._shapes += int(shapely.get_num_geometries(drawn).sum())
        self._vertices += int(shapely.get_num_coordinates(drawn).sum())
        if self._shapes > MAX_SOURCES or self._vertices > MAX_VERTICES_READ:
            raise layer.error(
                f"plus de {number(MAX_SOURCES)} tracés ou de {number(MAX_VERTICES_READ)} sommets "
                "autour du bâtiment ; simplifiez la couche"
            )

    def _columns(self, layer: Layer, chosen: Mapping[str, str]) -> dict[str, list[str]]:
        """The columns that may hold each key, the best first."""
        present = layer.description.columns
        columns = {
            key: [name for name in names if name in present]
            for key, names in _column_names(self._model).items()
        }
        for key, name in chosen.items():
            if fold(name) not in present:
                raise layer.error(f"pas de colonne « {name} » ; colonnes : {some(present)}")
            columns[key] = [fold(name)]
        return columns

    def _items(
        self, selection: Selection, layer: Layer, feature: Feature, values: Item
    ) -> Iterator[Item]:
        name = str(values.get("id") or f"{layer.name}-{feature.number}")[:_LONGEST_ID]
        pieces = [p for part in tidying.parts(feature.geometry) for p in self._tidy(part, layer)]
        if feature.geometry and not feature.geometry.is_valid:
            selection.remark(layer, f"le tracé de « {name} » se recoupait et a été corrigé")
        if feature.geometry and not pieces:
            selection.omissions(layer).add(feature, "tracé sans étendue")
        if feature.geometry is None:
            yield self._checked(values | {"id": self._distinct(name)})
        for rank, piece in enumerate(pieces, 1):
            own = self._distinct(f"{name}-{rank}" if len(pieces) > 1 else name)
            yield self._checked(values | {"id": own} | shape_keys(piece))

    def _tidy(self, part: BaseGeometry, layer: Layer) -> Iterator[BaseGeometry]:
        site = self._site
        closes = layer.is_drawing or (layer.has_no_areas and self._model is Source)
        if closes and isinstance(part, LineString) and part.is_ring:
            area = Polygon(part.coords)
            part = part if site and area.contains(site) else area
        part = tidying.mended(part)
        window = shapely.box(*site.buffer(2 * self._reach_m).bounds) if site else None
        return tidying.parts(
            tidying.clipped(part, window) if window and not window.covers(part) else part
        )

    def _checked(self, item: Item) -> Item:
        validated(self._model, item)
        return item

    def _distinct(self, name: str) -> str:
        distinct = name
        while distinct in self._taken:
            self._repeats[name] = self._repeats.get(name, 1) + 1
            distinct = f"{name} ({self._repeats[name]})"
        self._taken.add(distinct)
        return distinct


def shape_keys(shape: BaseGeometry) -> Item:
    if isinstance(shape, Polygon):
        ring, holes = tidying.rings(shape)
        return {"polygon": ring} | ({"holes": holes} if holes else {})
    points = tidying.vertices(shape)
    return {"line": points} if len(points) > 1 else {"point": points[0]}


def _column_names(model: type[Section]) -> dict[str, list[str]]:
    """Each simple key, with its English and French spellings, with or without the unit."""
    names: dict[str, list[str]] = {}
    for key, spec in fields_of(model).items():
        if key in _SHAPE_KEYS or spec.type in ("block", "records", "other"):
            continue
        spelt = [key, *(name for name, meant in key_spellings(model).items() if meant == key)]
        if spec.unit:
            bare, _, unit = key.rpartition("_")
            spelt += [bare, *(f"{name}_{unit}" for name in spelt[1:])]
        spelt += [name[:_SHAPEFILE_NAME_LENGTH].rstrip("_") for name in spelt]
        names[key] = list(dict.fromkeys(spelt))
    names["id"].append("name")
    return names


def _unread_columns(
    reference: InventoryReference, layer: Layer, columns: Mapping[str, list[str]]
) -> list[str]:
    used = {name for names in columns.values() for name in names}
    used |= _HOUSEKEEPING | set(map(fold, [*reference.where, *reference.ignore]))
    return [name for name in layer.description.columns if name not in used]


def _gives_a_spread(column: str, value: str, dimension: int) -> bool:
    """Whether a cell gives a size that a point (dimension 0) or a line (1) does not show."""
    if dimension == 0 and (_SPREAD_OF_A_POINT.search(column) or _NESTED_RADIUS.search(value)):
        return True
    return dimension in (0, 1) and bool(_SPREAD.search(column))


def _size_doubts(feature: Feature, unread: list[str], own: Item) -> Iterator[str]:
    """In French, why a source may be larger than what is read of it."""
    dimension = int(shapely.get_dimensions(feature.geometry))
    for name in unread:
        if not _NONZERO.search(feature.attributes.get(name, "")):
            continue
        if _HEIGHT.search(name):
            if "height_m" not in own:
                yield f"hauteur non lue dans la colonne « {name} », à désigner par la clé columns"
        elif _gives_a_spread(name, feature.attributes[name], dimension):
            yield (
                f"la colonne « {name} » donne une dimension que le tracé ne montre pas ; dessinez "
                "la surface, ou citez cette colonne sous la clé ignore"
            )


def _values(feature: Feature, columns: Mapping[str, list[str]]) -> Item:
    values = {}
    for key, names in columns.items():
        filled = [name for name in names if name in feature.attributes]
        if key not in ("id", "label") and len({feature.attributes[name] for name in filled}) > 1:
            raise ValueError(
                f"les colonnes {listing(filled)} se contredisent ; choisissez avec la clé columns"
            )
        if filled:
            values[key] = feature.attributes[filled[0]][:LONGEST_TEXT]
    return values
