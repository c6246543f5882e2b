"""The parcels around a site, each with its buildings, from a cadastre and a layer of buildings."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from checker.exposure.catalogue import Figures
from checker.french import fold, number, quantity
from checker.inputs.gis import tidying
from checker.inputs.gis.building_states import unbuilt_state
from checker.inputs.gis.ground import Selection, validated
from checker.inputs.gis.layer import Feature, Layer
from checker.inputs.references import NeighboursReference
from checker.model.base import key_spellings
from checker.model.neighbours import MAX_NEIGHBOURS, Neighbour

Item = dict[str, Any]

_UNBUILT = "bâtiments en projet, en construction ou en ruine, laissés de côté"
_MOSTLY = 0.5
_TOUCHING_M = 0.5
_LONGEST_ID = 180
_SHAPE_KEYS = ("parcel", "buildings", "private_roads")
_CADASTRAL_IDS = ("idu", "name", "nom")
_SHAPEFILE_NAME_LENGTH = 10


def neighbours_reach_m(figures: Figures) -> float:
    """How far neighbours matter: beyond twice the clearing depth, two duties cannot overlap."""
    return 2 * figures["clearing_depth_min_m"]


def _outlines(shape: BaseGeometry) -> list[Polygon]:
    """The polygons of a shape, still valid once written to the millimetre."""
    parts = tidying.polygons(shape)
    if not all(part.is_valid for part in parts):
        parts = tidying.polygons(tidying.clipped(shape, shapely.box(*shape.bounds)))
    return parts


def _ring(outline: Polygon) -> list[list[float]]:
    return tidying.vertices(outline.exterior)


def _mostly_in(shape: BaseGeometry, other: BaseGeometry | None) -> bool:
    return other is not None and (shape & other).area > _MOSTLY * shape.area


@dataclass
class Neighbourhood:
    """`home` is the project's own parcel, and `known` the buildings that it already draws."""

    home: BaseGeometry
    known: BaseGeometry | None
    neighbours: list[Item] = field(default_factory=list)
    outbuildings: list[list[list[float]]] = field(default_factory=list)
    homeless: int = 0  # buildings on none of the parcels
    _lands: list[Polygon] = field(default_factory=list)
    _id_counts: Counter[str] = field(default_factory=Counter)

    def add_parcel(self, values: Item, shape: BaseGeometry) -> list[Item]:
        """Add and return a neighbour per polygon. Parts of `home` are skipped; enclaves are not."""
        before = len(self.neighbours)
        for outline in _outlines(shape):
            filled = Polygon(outline.exterior)
            if _mostly_in(filled, self.home) and filled.dwithin(self.home.boundary, _TOUCHING_M):
                continue
            name = str(values["id"])[:_LONGEST_ID]
            self._id_counts[name] += 1
            name += f" ({self._id_counts[name]})" if self._id_counts[name] > 1 else ""
            self.neighbours.append(values | {"id": name, "parcel": _ring(outline)})
            self._lands.append(outline)
        return self.neighbours[before:]

    def add_buildings(self, shapes: Iterable[BaseGeometry]) -> None:
        """Give each building to the parcel that holds most of it. Other parcels get `[]`."""
        lands = [*self._lands, self.home]
        lists = [item.setdefault("buildings", []) for item in self.neighbours]
        lists.append(self.outbuildings)
        index = shapely.STRtree(lands)
        for outline in (outline for shape in shapes for outline in _outlines(shape)):
            if _mostly_in(outline, self.known):
                continue
            overlaps_m2 = {
                rank: round((lands[rank] & outline).area, 1)
                for rank in sorted(index.query(outline, "intersects"))
            }
            if any(overlaps_m2.values()):
                lists[max(overlaps_m2, key=overlaps_m2.__getitem__)].append(_ring(outline))
            else:
                self.homeless += 1


def _column_names(reference: NeighboursReference, layer: Layer) -> dict[str, list[str]]:
    spellings = key_spellings(Neighbour)
    names: dict[str, list[str]] = {key: [key] for key in Neighbour.model_fields}
    for spelling, key in spellings.items():
        names[key] += [spelling, spelling[:_SHAPEFILE_NAME_LENGTH].rstrip("_")]
    names["id"] += _CADASTRAL_IDS
    for written, column in reference.columns.items():
        if fold(written) not in spellings or fold(column) not in layer.description.columns:
            raise layer.error(f"clé « {written} » ou colonne « {column} » inconnue dans columns")
        names[spellings[fold(written)]] = [fold(column)]
    return {key: spelt for key, spelt in names.items() if key not in _SHAPE_KEYS}


def _values(feature: Feature, names: Mapping[str, list[str]]) -> Item:
    found = {key: [n for n in spelt if n in feature.attributes] for key, spelt in names.items()}
    return {key: feature.attributes[filled[0]] for key, filled in found.items() if filled}


def _areas(
    selection: Selection, layer: Layer, site: BaseGeometry, reach_m: float
) -> Iterable[tuple[Feature, BaseGeometry]]:
    frame = selection.ground.frame
    for feature in selection.features(layer, frame.surroundings(site, reach_m) if frame else None):
        if feature.geometry is None or feature.geometry.distance(site) > reach_m:
            continue
        shape = feature.geometry
        if not tidying.polygons(shape):
            try:
                shape = shapely.MultiPolygon(tidying.outlines([shape]))
            except ValueError as error:
                raise layer.error(str(error), feature) from None
        if shape.is_empty:
            raise layer.error(f"{selection.place} demande des contours fermés", feature)
        yield feature, shape


def read_parcels(
    around: Neighbourhood,
    reference: NeighboursReference,
    selection: Selection,
    available: list[Layer],
    site: BaseGeometry,
    reach_m: float,
) -> None:
    for layer in selection.layers(available):
        names, before = _column_names(reference, layer), len(around.neighbours)
        for feature, shape in _areas(selection, layer, site, reach_m):
            values = {"id": f"{layer.name}-{feature.number}"} | reference.defaults
            try:
                for item in around.add_parcel(values | _values(feature, names), shape):
                    validated(Neighbour, item)
            except ValueError as error:
                raise layer.error(str(error), feature) from None
        if len(around.neighbours) > MAX_NEIGHBOURS:
            raise layer.error(f"plus de {number(MAX_NEIGHBOURS)} parcelles autour du terrain")
        taken = number(len(around.neighbours) - before)
        selection.remark(layer, f"parcelles voisines à {quantity(reach_m, 'm')} au plus : {taken}")


def read_buildings(
    around: Neighbourhood,
    selection: Selection,
    available: list[Layer],
    site: BaseGeometry,
    reach_m: float,
) -> None:
    layers = selection.layers(available)
    found = [area for one in layers for area in _areas(selection, one, site, reach_m)]
    standing = [shape for feature, shape in found if not unbuilt_state(feature)]
    around.add_buildings(standing)
    if unbuilt := len(found) - len(standing):
        selection.remark(layers[0], f"{_UNBUILT} : {number(unbuilt)}")
    if around.homeless:
        left = number(around.homeless)
        selection.remark(layers[0], f"bâtiments hors de toute parcelle, laissés de côté : {left}")


def read_many(selection: Selection, available: list[Layer], key: str) -> list[list[list[float]]]:
    """Every line of a layer as a private road, or every outline as an outbuilding."""
    found: list[list[list[float]]] = []
    for layer in selection.layers(available):
        for feature in selection.features(layer):
            parts = list(tidying.parts(feature.geometry))
            try:
                if key == "outbuildings":
                    parts = [outline.exterior for outline in tidying.outlines(parts)]
                if not parts or not all(isinstance(part, shapely.LineString) for part in parts):
                    wanted = "des contours fermés" if key == "outbuildings" else "des lignes"
                    raise ValueError(f"{selection.place} demande {wanted}")
            except ValueError as error:
                raise layer.error(str(error), feature) from None
            found += map(tidying.vertices, parts)
    return found
