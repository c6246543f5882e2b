"""Finds every shape of a project from the types of its keys, so that a new one is drawn too."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal, get_args, get_origin

from pydantic import BaseModel

from checker.model.fields import fields_of
from checker.model.geometry import Line, Point, Ring
from checker.model.project import Project

Pointer = tuple[str | int, ...]  # keys and ranks, from the root of a project
Kind = Literal["point", "line", "polygon"]

_MARKS: dict[Kind, object] = {
    "polygon": get_args(Ring)[-1],
    "line": get_args(Line)[-1],
    "point": get_args(Point)[-1],
}


@dataclass(frozen=True)
class Geometry:
    kind: Kind
    several: bool = False


def _find(parts: tuple[Any, ...], several: bool) -> Geometry | None:
    for kind, mark in _MARKS.items():
        if any(part is mark for part in parts):
            return Geometry(kind, several)
    nested = (_find(get_args(part), several or get_origin(part) is list) for part in parts)
    return next(filter(None, nested), None)


@cache
def geometry_of(model: type[BaseModel], key: str) -> Geometry | None:
    info = model.model_fields[key]
    return _find((info.annotation, *info.metadata), several=False)


def _shapes(section: BaseModel, at: Pointer, name: str) -> Iterator[dict[str, Any]]:
    name = getattr(section, "label", None) or getattr(section, "id", None) or name
    for key, spec in fields_of(type(section)).items():
        if not (value := getattr(section, key)):
            continue
        here = (*at, key)
        if geometry := geometry_of(type(section), key):
            each = (
                {(*here, n): v for n, v in enumerate(value)} if geometry.several else {here: value}
            )
            for pointer, points in each.items():
                yield {
                    "pointer": pointer,
                    "kind": geometry.kind,
                    "points": [points] if geometry.kind == "point" else points,
                    "label": name if key in ("line", "polygon") else f"{name} : {spec.label}",
                }
        elif spec.type == "records":
            for rank, item in enumerate(value):
                yield from _shapes(item, (*here, rank), spec.label)
        elif isinstance(value, BaseModel):
            yield from _shapes(value, here, spec.label)


def _look(pointer: Pointer, kind: Kind) -> str:
    if pointer == ("refuge", "footprint"):
        return "refuge"
    if pointer[0] == "screens":
        return "screen"
    return "spot" if kind == "point" else "boundary"


def other_shapes(project: Project) -> list[dict[str, Any]]:
    """To show, not to edit: the refuge, screens, parcels and placed elements."""
    shapes = _shapes(project.model_copy(update={"sources": None}), (), "")
    return [
        shape | {"look": _look(shape["pointer"], shape["kind"]), "locked": True}
        for shape in shapes
        if shape["pointer"] != ("building", "footprint")
    ]
