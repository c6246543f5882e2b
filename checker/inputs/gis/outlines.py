"""A footprint, a parcel or a path taken from a layer."""

import math
from typing import Any

import shapely
from shapely import LineString, Polygon
from shapely.geometry.base import BaseGeometry

from checker.french import quantity
from checker.inputs.gis import tidying
from checker.inputs.gis.building_states import is_placeholder, unbuilt_state
from checker.inputs.gis.ground import Selection
from checker.inputs.gis.layer import Feature, Layer
from checker.model.geometry import FARTHEST_M, SMALLEST_FOOTPRINT_M2

#: Width of a footprint
_WIDEST_FOOTPRINT_M = 2_000
# A house drawn in centimetres but declared in metres would otherwise pass for a large building.
_WIDEST_UNCHECKED_DRAWING_M = 250
_ON_THE_OUTLINE_M = 0.05
_COMPASS = (
    "au nord",
    "au nord-est",
    "à l'est",
    "au sud-est",
    "au sud",
    "au sud-ouest",
    "à l'ouest",
    "au nord-ouest",
)


def read_shape(selection: Selection, available: list[Layer], key: str) -> dict[str, Any]:
    """The project keys that replace a reference: `key`, and a footprint's `courtyards`."""
    layers = selection.layers(available)
    layer = layers[0]
    features = [(one, feature) for one in layers for feature in selection.features(one)]
    drawn = [feature.geometry for _, feature in features if feature.geometry]
    if not drawn:
        note = selection.omissions(layer).note()
        cause = f"aucun objet ne correspond à {selection.place}"
        raise layer.error(f"{cause} ; {note}" if note else cause)
    if selection.ground.frame and drawn[0].distance(shapely.Point(0, 0)) > FARTHEST_M:
        raise layer.error(f"{selection.place} est loin du reste du projet ; vérifiez la clé crs")
    try:
        if key == "path":
            return {key: _one_line(drawn)}
        areas = tidying.outlines(drawn)
        outline = _one_area(areas, selection.place)
        _note_strays(selection, features, outline)
        if key == "parcel":
            if outline.interiors:
                selection.remark(
                    layer, f"enclaves comptées dans la parcelle : {len(outline.interiors)}"
                )
            return {key: tidying.vertices(outline.exterior)}
        _check_size(outline, selection, layer)
    except ValueError as error:
        raise layer.error(str(error)) from None
    selection.remark(layer, describe(outline))
    for one, feature in features:
        if is_placeholder(feature):
            selection.omissions(one).add(feature, "emprise fictive, tracée autour d'un point")
        if state := unbuilt_state(feature):
            selection.remark(one, f"la carte donne ce bâtiment comme {state}")
    ring, courtyards = tidying.rings(outline)
    return {key: ring} | ({"courtyards": courtyards} if courtyards else {})


def _note_strays(
    selection: Selection, features: list[tuple[Layer, Feature]], outline: Polygon
) -> None:
    """Report strokes outside the outline: they may be an unclosed wing, not a partition."""
    ground = Polygon(outline.exterior).buffer(_ON_THE_OUTLINE_M)
    for layer, feature in features:
        if not all(ground.covers(part) for part in tidying.parts(feature.geometry)):
            selection.omissions(layer).add(feature, "trait ou point hors du contour retenu")


def describe(outline: Polygon) -> str:
    """In French, a footprint's area and first façade, to check its scale and numbering."""
    (x1, y1), (x2, y2), *_ = ring = tidying.vertices(outline.exterior)
    turn = 90 if outline.exterior.is_ccw else -90
    facing = math.degrees(math.atan2(x2 - x1, y2 - y1)) + turn
    return (
        f"emprise de {quantity(outline.area, 'm²', 1)} et {len(ring)} façades, numérotées dans le "
        f"sens {'inverse ' if turn > 0 else ''}des aiguilles d'une montre ; F1 mesure "
        f"{quantity(math.hypot(x2 - x1, y2 - y1), 'm')} et donne {_COMPASS[round(facing / 45) % 8]}"
    )


def _one_line(drawn: list[BaseGeometry]) -> list[list[float]]:
    pieces = [part for shape in drawn for part in tidying.parts(shape)]
    lines = [piece for piece in pieces if isinstance(piece, LineString)]
    line = lines[0] if len(lines) == 1 else shapely.line_merge(shapely.MultiLineString(lines))
    if len(lines) != len(pieces) or not isinstance(line, LineString):
        raise ValueError("le cheminement doit être une seule ligne continue")
    return tidying.vertices(line)


def _one_area(areas: list[Polygon], place: str) -> Polygon:
    if not areas:
        raise ValueError(f"{place} demande un polygone ou un contour fermé")
    if len(areas) > 1:
        raise ValueError(
            f"{len(areas)} contours séparés, alors que {place} en demande un seul ; désignez-le "
            "avec la clé where (ex. : where: {nom: maison}), ou isolez-le dans sa propre couche"
        )
    return areas[0]


def _check_size(outline: Polygon, selection: Selection, layer: Layer) -> None:
    west, south, east, north = outline.bounds
    width = max(east - west, north - south)
    unchecked = layer.is_drawing and not selection.reference.unit
    widest = _WIDEST_UNCHECKED_DRAWING_M if unchecked else _WIDEST_FOOTPRINT_M
    if width > widest or outline.area < SMALLEST_FOOTPRINT_M2:
        raise ValueError(
            f"l'emprise mesurerait {quantity(width, 'm', 3)} de large ; indiquez le système avec "
            f"la clé crs de {selection.place}, ou l'unité du dessin avec la clé unit"
        )
