"""The buildings and the vegetation of a screening, read once, in longitude and latitude."""

import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from checker.errors import InputError
from checker.exposure.catalogue import Figures
from checker.french import fold, listing
from checker.inputs.gis.building_states import is_placeholder, state_columns, unbuilt_state
from checker.inputs.gis.frame import box_of
from checker.inputs.gis.layer import UNREADABLE, Feature, Layer
from checker.inputs.gis.opening import LayerFiles, named, names
from checker.inputs.gis.placing import PlacedLayer
from checker.inputs.gis.systems import recognise
from checker.public_data import codes
from checker.public_data.building_facts import SOURCE_COLUMNS, Neighbour
from checker.public_data.datasets import (
    left_out_of,
    origin_of,
    roles_of,
    unread_members,
    warnings_of,
)
from checker.public_data.stands import (
    Stand,
    stand_columns,
    stands_of,
    with_forest_map_first,
    with_hedge_lines,
)
from checker.public_data.surroundings import woods_search_m

MAX_FEATURES = 2_000_000
Shapes = NDArray[Any]

_SHORTEST_DEGREE_M = 110_500  # of latitude: a margin in degrees is then never too narrow
_WIDEST_BUILDING_DEG = 0.05  # several kilometres: one vertex has gone astray
_BLOCK = 2_000
_LONGEST_TEXT = 80
_DWELLING_USE = "collective"  # `import` narrows it down to a house from the count of dwellings
_PLACEHOLDER = "emprise fictive, qui n'est qu'un repère"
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
    dwellings: NDArray[np.bool_]  # those that the layer says are lived in
    shapes: Shapes  # None for a faulty one
    faults: dict[int, str]  # by index
    unbuilt: dict[int, str]  # the state of those that are not in service, by index
    sources: list[Neighbour]  # each as a fire for its neighbours; empty unless asked for

    @cached_property
    def drawn(self) -> NDArray[np.intp]:
        return np.flatnonzero(~shapely.is_missing(self.shapes))

    @cached_property
    def bounds(self) -> NDArray[np.float64]:
        return np.asarray(shapely.total_bounds(self.shapes))

    @cached_property
    def centres(self) -> NDArray[np.float64]:
        """NaN for a faulty one."""
        return np.asarray(shapely.bounds(self.shapes).reshape(-1, 2, 2).mean(axis=1))


@dataclass(frozen=True)
class Woods:
    origin: str
    stands: list[Stand]
    extent: BaseGeometry  # of the whole layers
    forest_map_first: bool  # whether BD Forêt took the place of other woods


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


def blocks(indices: NDArray[np.intp]) -> list[NDArray[np.intp]]:
    """The indices in small groups, as a whole layer at once takes several times its memory."""
    return np.array_split(indices, 1 + len(indices) // _BLOCK)


def _with_role(layers: list[Layer], role: str) -> list[Layer]:
    by_role = (roles_of(layer, len(layers) == 1) for layer in layers)
    return [roles[role] for roles in by_role if role in roles]


def _is_forest_map(layer: Layer) -> bool:
    return not set(layer.description.columns).isdisjoint(codes.columns("stand"))


def _chosen(files: LayerFiles, choice: LayerChoice, role: str) -> list[Layer]:
    """One layer, or BD Forêt and one other layer of vegetation."""
    layers = files.layers(choice.path)
    if choice.layer is not None:
        layers = named(layers, choice.layer)
    layers = [layer for layer in layers if not layer.unread]
    found = _with_role(layers, role)
    if not found and role == "vegetation":
        found = _with_role(layers, "hedges")
    if not found and (
        choice.layer is not None or (len(layers) == 1 and not roles_of(layers[0], True))
    ):
        found = layers
    forest_maps = sum(map(_is_forest_map, found))
    if len(found) != 1 and (role, len(found), forest_maps) != ("vegetation", 2, 1):
        raise InputError(
            f"{'plusieurs couches' if found else 'aucune couche reconnue'} de {_WORDS[role]} parmi "
            f"{names(found or layers)} ; désignez-en une avec --{role}-layer",
            choice.path,
        )
    for layer in found:
        if not layer.description.count or not layer.description.extent:
            raise layer.error("cette couche est vide")
    return found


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
    """Convert the shapes to degrees, in place."""
    for block in blocks(np.arange(len(shapes))):
        shapes[block] = np.concatenate(list(_in_degrees(placed, shapes[block])))


def _placed_despite_strays(layer: Layer, crs: str | None) -> PlacedLayer:
    """The placed layer. If strays spoil its extent, the median gives an undeclared system."""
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


def _features(layer: Layer, *more: str) -> list[Feature]:
    columns = [*codes.columns("id", "use", "dwellings", *more), *state_columns()]
    return layer.read(columns=columns, at_most=MAX_FEATURES)


def _dwellings(features: list[Feature], uses: list[str | None]) -> NDArray[np.bool_]:
    names = {fold(name) for name, use in codes.table()["uses"].items() if use == _DWELLING_USE}
    residential = {use for use in set(uses) if use and fold(use) in names}
    counts = [codes.value(feature, "dwellings") for feature in features]
    some = {count for count in set(counts) if codes.figure(count)}
    return np.array([u in residential or c in some for u, c in zip(uses, counts, strict=True)])


def _buildings(placed: PlacedLayer, as_sources: bool, figures: Figures) -> Buildings:
    features = _features(placed.layer, *(SOURCE_COLUMNS if as_sources else ()))
    placed.omissions.record(features)
    ids, uses = (
        [(text := codes.value(one, meaning)) and text[:_LONGEST_TEXT] for one in features]
        for meaning in ("id", "use")
    )
    uses = [use and sys.intern(use) for use in uses]
    numbers, dwellings = [feature.number for feature in features], _dwellings(features, uses)
    unbuilt = {i: state for i, one in enumerate(features) if (state := unbuilt_state(one))}
    dwellings[list(unbuilt)] = False
    placeholders = [i for i, one in enumerate(features) if is_placeholder(one)]
    sources = [
        Neighbour.of(name or f"n° {one.number}", one, figures)
        for name, one in zip(ids, features if as_sources else (), strict=False)
    ]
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
    if len(faults := faults | dict.fromkeys(placeholders, _PLACEHOLDER)) == len(shapes):
        raise placed.layer.error(f"aucun bâtiment ne peut être calculé : {_PLACEHOLDER}")
    shapes[list(faults)] = None
    described = origin_of(placed), numbers, ids, uses, dwellings
    return Buildings(*described, shapes, faults, unbuilt, sources)


def _outline(box: BaseGeometry) -> NDArray[np.float64]:
    """A box's outline, with points along its sides, which bend in another system."""
    return shapely.get_coordinates(shapely.segmentize(box, box.length / 64))


def _extent(placed: PlacedLayer) -> shapely.Polygon:
    margin = np.array([-1e-6, -1e-6, 1e-6, 1e-6])  # a lone point or a straight hedge has no area
    whole = shapely.box(*(margin + np.array(placed.layer.description.extent)))
    try:
        return shapely.Polygon(placed.system.to_lon_lat(_outline(whole)))
    except ValueError as error:
        raise placed.layer.error(str(error)) from None


def _woods(
    layers: list[PlacedLayer], hedges: list[PlacedLayer], buildings: Buildings, margin_m: float
) -> Woods:
    area, extents = shapely.box(*widened(buildings.bounds, margin_m)), list(map(_extent, layers))
    stands: list[Stand] = []
    lines = [stand for one in hedges for stand in _stands(one, area)]
    for placed, extent in zip(layers, extents, strict=True):
        if not extent.intersects(area):
            raise placed.layer.error(
                f"cette végétation ne couvre aucun des bâtiments de {buildings.origin}"
            )
        stands += _stands(placed, None if area.covers(extent) else area & extent.envelope)
    merged, origin = with_forest_map_first(stands), listing(map(origin_of, [*layers, *hedges]))
    return Woods(
        origin, with_hedge_lines(merged, lines), shapely.union_all(extents), merged != stands
    )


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
    """Yield `features` in degrees, emptying the list. Raises rather than skip a faulty stand."""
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


def _vegetation(
    files: LayerFiles, choices: Sequence[LayerChoice]
) -> tuple[list[Layer], list[Layer]]:
    """The layers of stands, and those of hedges that BD TOPO delivers beside them."""
    stands: list[Layer] = []
    hedges: list[Layer] = []
    for choice in {(one.path.resolve(), one.layer): one for one in choices}.values():
        chosen = _chosen(files, choice, "vegetation")
        beside = [] if choice.layer else _with_role(files.layers(choice.path), "hedges")
        taken = {layer.name for layer in chosen}
        hedges += [one for one in beside if one.name not in taken and one.description.count]
        only_hedges = _with_role(chosen, "hedges") and not _with_role(chosen, "vegetation")
        (hedges if only_hedges else stands).extend(chosen)
    return (stands, hedges) if stands else (hedges, [])


def read_territory(
    buildings: LayerChoice,
    vegetation: Sequence[LayerChoice],
    crs: str | None,
    figures: Figures,
    as_sources: bool = False,
) -> Territory:
    """With `as_sources`, each building is also read as a source for its neighbours."""
    with LayerFiles() as files, np.errstate(invalid="ignore"):  # a NaN is reported, in French
        [layer] = _chosen(files, buildings, "buildings")
        stand_layers, hedge_layers = _vegetation(files, vegetation)
        if layer in stand_layers:
            raise layer.error("la même couche ne peut donner les bâtiments et la végétation")
        placed = _placed_despite_strays(layer, crs)
        stands = [PlacedLayer(one, default=crs) for one in stand_layers]
        hedges = [PlacedLayer(one, default=crs) for one in hedge_layers]
        built = _buildings(placed, as_sources, figures)
        woods = _woods(stands, hedges, built, search_m(figures))
        read = [placed, *stands, *hedges]
        warnings = [warning for one in read for warning in warnings_of(one)] + left_out_of(read)
        for choice in (buildings, *vegetation):
            warnings += unread_members(files.layers(choice.path))
        if max(Counter(map(_is_forest_map, stand_layers)).values()) > 1:
            warnings.append(
                "Là où deux couches de végétation se recouvrent, un bois compte deux fois."
            )
        return Territory(built, woods, list(dict.fromkeys(warnings)))
