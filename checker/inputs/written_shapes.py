"""Points and outlines written as text: `6,5 ; -10`, `0 0 ; 14 0 ; 14 9`, brackets or WKT."""

import re
from functools import cache
from typing import Any, get_args, get_origin

import shapely
from pydantic import BaseModel

from checker.french import number
from checker.inputs.document import Items
from checker.model.base import says_none
from checker.model.geometry import MAX_VERTICES
from checker.model.scalars import Unreadable, as_text, parse_number

POINT, OUTLINE, OUTLINES = 1, 2, 3
WKT = re.compile(r"\s*(?:MULTI)?(POINT|LINESTRING|POLYGON)[ ZM]*\(", re.IGNORECASE)
_LONGEST_TEXT = 50 * MAX_VERTICES
_HOW = {
    POINT: "un point s'écrit « x ; y » ou [x, y], en mètres : 6,5 ; -10",
    OUTLINE: "un tracé s'écrit « x y ; x y ; … » ou [[x, y], [x, y], …], en mètres",
    OUTLINES: "chaque contour s'écrit « x y ; x y ; … », et « | » sépare deux contours",
}


def _nesting(annotation: Any) -> int:
    if get_origin(annotation) is tuple and get_args(annotation) == (float, float):
        return POINT
    inner = max(map(_nesting, get_args(annotation)), default=0)
    return inner + 1 if inner and get_origin(annotation) is list else inner


@cache
def shape_depths(model: type[BaseModel]) -> dict[str, int]:
    """The keys of a model that hold a point, an outline or outlines."""
    depths = {key: _nesting(info.annotation) for key, info in model.model_fields.items()}
    return {key: depth for key, depth in depths.items() if depth}


def _point(text: str, bracketed: bool = False) -> list[float]:
    parts = re.split(r"\s*;\s*|,?\s+", re.sub(r"(?<=\d) ?m\b", "", text).strip())
    if bracketed and len(parts) == 1:
        parts = text.split(",")
    if len(parts) != 2:
        raise ValueError(text)
    return [parse_number(part, "m") for part in parts]


def _outline(text: str) -> list[list[float]]:
    if re.search(r"[\[(]", text):
        pieces = re.split(r"[\[(]([^\[\]()]*)[\])]", text)
        if "".join(pieces[::2]).strip("[](),; \n"):
            raise ValueError(text)
        return [_point(vertex, bracketed=True) for vertex in pieces[1::2]]
    vertices = text.split("\n" if "\n" in text.strip() else ";")
    return [_point(vertex.strip("; ")) for vertex in vertices if vertex.strip()]


def wkt_parts(text: str) -> dict[str, Any]:
    """The `point`, the `line`, or the `polygon` and `holes`, of one WKT geometry."""
    shape = shapely.from_wkt(text[:_LONGEST_TEXT], on_invalid="ignore") if WKT.match(text) else None
    parts = [] if shape is None else [part for part in shapely.get_parts(shape) if part]
    if len(parts) != 1:
        raise Unreadable("géométrie WKT illisible, vide ou en plusieurs morceaux")
    if isinstance(parts[0], shapely.Polygon):
        rings = [shapely.get_coordinates(ring).tolist() for ring in shapely.get_rings(parts[0])]
        return {"polygon": rings[0]} | ({"holes": rings[1:]} if rings[1:] else {})
    points = shapely.get_coordinates(parts[0]).tolist()
    return {"point": points[0]} if len(points) == 1 else {"line": points}


def _from_text(text: str, depth: int) -> object:
    if len(text) > _LONGEST_TEXT or text.count(";") > 2 * MAX_VERTICES:
        raise Unreadable(f"plus de {number(MAX_VERTICES)} sommets ; simplifiez le tracé")
    if depth == OUTLINES:
        if says_none(text):
            return []
        pieces = re.split(r"\||(?<=\]\])\s*,", text)
        return [_from_text(piece, OUTLINE) for piece in pieces]
    if WKT.match(text):
        parts = wkt_parts(text)
        if len(parts) > 1:
            raise Unreadable("ce polygone a des trous ; donnez-les à part")
        if ("point" in parts) != (depth == POINT):
            raise ValueError(text)
        return next(iter(parts.values()))
    if depth == OUTLINE:
        return _outline(text)
    return _point(text.strip().strip("[]()"), bracketed=text.lstrip().startswith("["))


def _mended(value: object, depth: int) -> object:
    """Put back together the decimal commas at which YAML cut `[6,5, -10]`."""
    if not isinstance(value, Items):
        return value
    if depth > POINT:
        mended = Items(_mended(item, depth - 1) for item in value)
        mended.spots = value.spots
        return mended
    if not all(isinstance(item, str) for item in value):
        return value
    if len(value) == 2 and ";" not in value[0] + value[1]:
        return value
    commas = ("," if rank in value.glued else ", " for rank in range(1, len(value) + 1))
    text = "".join(item + comma for item, comma in zip(value, commas, strict=True)).rstrip(", ")
    try:
        return _point(text)
    except ValueError:
        return value


def _is_one_outline(value: object) -> bool:
    first = value[0] if isinstance(value, list) and value else None
    return isinstance(first, list) and bool(first) and not isinstance(first[0], list | tuple)


def read_shape(value: object, depth: int) -> object:
    """Nested lists of coordinates, or an `Unreadable` that validation will report."""
    if depth == OUTLINES and _is_one_outline(value):
        return [_mended(value, OUTLINE)]
    if not isinstance(value, str):
        return _mended(value, depth)
    try:
        return _from_text(value, depth)
    except Unreadable as fault:
        return fault
    except ValueError:
        return Unreadable(f"« {value[:60]} » est illisible ; {_HOW[depth]}")


def shape_text(shape: list[Any], depth: int) -> str:
    if depth == OUTLINES:
        return " | ".join(shape_text(outline, OUTLINE) for outline in shape) or "aucun"
    pieces = [[value] for value in shape] if depth == POINT else shape
    return " ; ".join(" ".join(map(as_text, piece)) for piece in pieces).replace(".", ",")
