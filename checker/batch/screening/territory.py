"""The two layers of a screening, read once, in longitude and latitude."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from checker.errors import InputError
from checker.exposure.catalogue import Figures
from checker.french import listing
from checker.inputs.gis.frame import box_of
from checker.inputs.gis.layer import UNREADABLE, Feature, Layer
from checker.inputs.gis.opening import LayerFiles, named, names
from checker.inputs.gis.placing import PlacedLayer
from checker.inputs.gis.systems import recognise
from checker.inputs.public import codes
from checker.inputs.public.datasets import left_out_of, origin_of, roles_of, warnings_of
from checker.inputs.public.surroundings import (
    Stand,
    stand_columns,
    stands_of,
    with_hedge_lines,
    woods_search_m,
)

MAX_FEATURES = 2_000_000
Shapes = NDArray[Any]

_SHORTEST_DEGREE_M = 110_500  # of latitude: a margin in degrees is then never too narrow
_WIDEST_BUILDING_DEG = 0.05  # several kilometres: one vertex has gone astray
_BLOCK = 2_000
_LONGEST_TEXT = 80
_WORDS = {"buildings": "bâtiments", "vegetation": "végétation"}


@dataclass(frozen=True)
class LayerChoice:
    path: Path
    layer: str | None = None


@dataclass(frozen=True)
class Buildings:
    origin: str
    numbers: list[int]
    ids: list[str | None]
    uses: list[str | None]
    shapes: Shapes  # None for a faulty one
    faults: dict[int, str]  # by index


@dataclass(frozen=True)
class Woods:
    origin: str
    stands: list[Stand]
    extent: shapely.Polygon  # of the whole layer


@dataclass(frozen=True)
class Territory:
    buildings: Buildings
    woods: Woods
    warnings: list[str]


def widened(bounds: NDArray[np.float64], margin_m: float) -> NDArray[np.float64]:
    """Boxes in degrees, at least `margin_m` wider on each side."""
    north = np.full(bounds.shape[:-1], margin_m / _SHORTEST_DEGREE_M)
    latitude = np.minimum(np.abs(bounds[..., 1::2]).max(axis=-1) + north, 89)
    east = north / np.cos(np.radians(latitude))
    return np.asarray(bounds + np.stack([-east, -north, east, north], axis=-1))


def _with_role(layers: list[Layer], role: str) -> list[Layer]:
    by_role = (roles_of(layer, len(layers) == 1) for layer in layers)
    return [roles[role] for roles in by_role if role in roles]


def _chosen(files: LayerFiles, choice: LayerChoice, role: str) -> Layer:
    layers = files.layers(choice.path)
    if choice.layer is not None:
        layers = named(layers, choice.layer)
    found = _with_role(layers, role)
    if not found and role == "vegetation":
        found = _with_role(layers, "hedges")
    if not found and (
        choice.layer is not None or (len(layers) == 1 and not roles_of(layers[0], True))
    ):
        found = layers
    if len(found) != 1:
        raise InputError(
            f"{'plusieurs couches' if found else 'aucune couche reconnue'} de {_WORDS[role]} parmi "
            f"{names(found or layers)} ; désignez-en une avec --{role}-layer",
            choice.path,
        )
    if not found[0].description.count or not found[0].description.extent:
        raise found[0].error("cette couche est vide")
    return found[0]


def _in_degrees(placed: PlacedLayer, shapes: Shapes) -> Iterator[Shapes]:
    """A shape with impossible coordinates comes out as None."""
    try:
        yield shapely.transform(shapes, placed.system.to_lon_lat)
    except (ValueError, shapely.errors.ShapelyError):
        if len(shapes) == 1:
            yield np.array([None])
        else:
            for half in np.array_split(shapes, 2):
                yield from _in_degrees(placed, half)


def _convert(placed: PlacedLayer, shapes: Shapes) -> None:
    """In place and by blocks: all at once would take several times the layer's own memory."""
    for start in range(0, len(shapes), _BLOCK):
        block = slice(start, start + _BLOCK)
        shapes[block] = np.concatenate(list(_in_degrees(placed, shapes[block])))


def _placed_despite_strays(layer: Layer, crs: str | None) -> PlacedLayer:
    """An undeclared system is recognised from the extent, which one stray building ruins."""
    try:
        return PlacedLayer(layer, default=crs)
    except InputError:
        if layer.description.crs:
            raise
        drawn = [feature.geometry for feature in _features(layer)]
        corners = shapely.bounds(np.array(drawn, dtype=object))[:, :2]
        corners = corners[np.isfinite(corners).all(axis=1)]
        if not len(corners):
            raise
        x, y = np.median(corners, axis=0).tolist()
        if (guess := recognise((x, y, x, y))) is None:
            raise
    placed = PlacedLayer(layer, given=guess)
    placed.warning = (
        f"aucun système n'est déclaré ; la plupart des objets sont en {placed.system.name}"
    )
    return placed


def _features(layer: Layer) -> list[Feature]:
    return layer.read(columns=codes.columns("id", "use"), at_most=MAX_FEATURES)


def _buildings(placed: PlacedLayer) -> Buildings:
    features = _features(placed.layer)
    placed.omissions.record(features)
    ids, uses = (
        [(text := codes.value(one, meaning)) and text[:_LONGEST_TEXT] for one in features]
        for meaning in ("id", "use")
    )
    numbers = [feature.number for feature in features]
    shapes = np.array([feature.geometry for feature in features], dtype=object)
    del features  # so that each block's memory serves the next
    shapeless = (shapely.get_dimensions(shapes) < 2) | shapely.is_empty(shapes)
    _convert(placed, shapes)
    bounds = shapely.bounds(shapes)
    stray = ~np.all(bounds[:, 2:] - bounds[:, :2] < _WIDEST_BUILDING_DEG, axis=1)
    faults = dict.fromkeys(np.flatnonzero(stray).tolist(), _impossible(placed)) | dict.fromkeys(
        np.flatnonzero(shapeless).tolist(), "cet objet n'a pas de contour lisible"
    )
    if shapeless.all():
        raise placed.layer.error("aucun objet n'a de contour ; il faut l'emprise des bâtiments")
    if len(faults) == len(shapes):
        raise placed.layer.error(f"ces coordonnées ne peuvent pas être en {placed.system.name}")
    shapes[shapeless | stray] = None
    return Buildings(origin_of(placed), numbers, ids, uses, shapes, faults)


def _outline(box: BaseGeometry) -> NDArray[np.float64]:
    """With points along its sides, which bend in another system."""
    return shapely.get_coordinates(shapely.segmentize(box, box.length / 64))


def _woods(
    placed: PlacedLayer, hedges: list[PlacedLayer], buildings: Buildings, margin_m: float
) -> Woods:
    area = shapely.box(*widened(shapely.total_bounds(buildings.shapes), margin_m))
    hair = np.array([-1e-6, -1e-6, 1e-6, 1e-6])  # a lone point or a straight hedge has no area
    whole = shapely.box(*(hair + np.array(placed.layer.description.extent)))
    try:
        extent = shapely.Polygon(placed.system.to_lon_lat(_outline(whole)))
    except ValueError as error:
        raise placed.layer.error(str(error)) from None
    if not extent.intersects(area):
        raise placed.layer.error(
            f"cette végétation ne couvre aucun des bâtiments de {buildings.origin}"
        )
    near = None if area.covers(extent) else area.intersection(extent.envelope)
    lines = [stand for one in hedges for stand in _stands(one, area)]
    origin = listing(map(origin_of, [placed, *hedges]))
    return Woods(origin, with_hedge_lines(_stands(placed, near), lines), extent)


def _stands(placed: PlacedLayer, area: BaseGeometry | None) -> list[Stand]:
    box = None
    if area is not None:
        outline = _outline(area.envelope.buffer(1e-4, join_style="mitre"))
        box = box_of(placed.system.from_lon_lat(outline))
    features = placed.layer.read(box, columns=stand_columns(), at_most=MAX_FEATURES)
    if faulty := next((feature for feature in features if UNREADABLE in feature.faults), None):
        raise placed.layer.error(UNREADABLE, faulty)
    placed.omissions.record(features)
    return stands_of(_converted(placed, features))


def _converted(placed: PlacedLayer, features: list[Feature]) -> Iterator[Feature]:
    """Empties `features`. No stand may be skipped: that would understate its neighbours' flux."""
    while features:
        block = [feature for feature in features[-_BLOCK:] if feature.geometry is not None]
        del features[-_BLOCK:]
        shapes = np.array([feature.geometry for feature in block], dtype=object)
        _convert(placed, shapes)
        for feature, shape in zip(block, shapes, strict=True):
            if shape is None:
                raise placed.layer.error(_impossible(placed), feature)
            yield replace(feature, geometry=shape)


def _impossible(placed: PlacedLayer) -> str:
    return f"coordonnées impossibles en {placed.system.name}"


def search_m(figures: Figures) -> float:
    """How far woods are looked for, with room for the corners of each building's own window."""
    return woods_search_m(figures) * 1.02


def read_territory(
    buildings: LayerChoice, vegetation: LayerChoice, crs: str | None, figures: Figures
) -> Territory:
    with LayerFiles() as files, np.errstate(invalid="ignore"):  # a NaN is reported, in French
        layers = _chosen(files, buildings, "buildings"), _chosen(files, vegetation, "vegetation")
        if layers[0] is layers[1]:
            raise layers[0].error("la même couche ne peut donner les bâtiments et la végétation")
        placed = _placed_despite_strays(layers[0], crs), PlacedLayer(layers[1], default=crs)
        # BD TOPO delivers its hedges as a layer of their own, beside the vegetation.
        beside = [] if vegetation.layer else files.layers(vegetation.path)
        hedges = [
            PlacedLayer(layer, default=crs)
            for layer in _with_role(beside, "hedges")
            if layer.name != layers[1].name and layer.description.count
        ]
        built = _buildings(placed[0])
        woods = _woods(placed[1], hedges, built, search_m(figures))
        read = [*placed, *hedges]
        warnings = [warning for one in read for warning in warnings_of(one)] + left_out_of(read)
        return Territory(built, woods, list(dict.fromkeys(warnings)))
