"""A model's keys laid flat, as the columns of a table, and the headings that stand for each."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from itertools import product

from pydantic import BaseModel

from checker.french import fold, sentence
from checker.inputs.written_shapes import POINT, shape_depths
from checker.model.base import key_spellings
from checker.model.elements import MAX_LAYERS, Layer
from checker.model.fields import FieldSpec, fields_of
from checker.model.units import is_unit

X, Y, GEOMETRY = "x", "y", "geometry"
_GEOMETRY_HEADINGS = ("geometrie", "geometry", "geom", "wkt", "wkt_geom")
_HEADING_AND_UNIT = (
    re.compile(r"(.+?)\s*[(\[]\s*(?:en )?(.+?)\s*[)\]]", re.DOTALL | re.IGNORECASE),
    re.compile(r"(.+?)(?:[\s_]en)?[\s_]*([%°])", re.DOTALL | re.IGNORECASE),
    re.compile(r"(.+?)(?:[\s_]en)?[\s_]+([^\s_]+)", re.DOTALL | re.IGNORECASE),
)
_LONGEST_HEADING = 150


@dataclass(frozen=True)
class Column:
    path: tuple[str, ...]
    spec: FieldSpec
    owner: type[BaseModel]
    parents: tuple[str, ...] = ()  # the labels of the blocks around it
    unit: str = ""  # the one that its heading gives

    @property
    def dotted(self) -> str:
        return ".".join(self.path)

    @property
    def depth(self) -> int:
        return shape_depths(self.owner).get(self.spec.key, 0)

    @property
    def is_numeric(self) -> bool:
        return self.spec.type in ("number", "integer")


def _flatten(model: type[BaseModel]) -> Iterator[Column]:
    for key, spec in fields_of(model).items():
        yield Column((key,), spec, model)
        if spec.type == "block" and spec.model:
            for inner in _flatten(spec.model):
                yield replace(inner, path=(key, *inner.path), parents=(spec.label, *inner.parents))
        elif spec.model is Layer:
            yield from _layer_columns(key)


def _layer_columns(key: str) -> Iterator[Column]:
    """`layers.2.material` is headed `Matériau de la couche 2`."""
    for rank in range(1, MAX_LAYERS + 1):
        for name, spec in fields_of(Layer).items():
            numbered = replace(spec, label=f"{spec.label} {rank}")
            yield Column((key, str(rank), name), numbered, Layer)


@cache
def columns_of(model: type[BaseModel]) -> dict[str, Column]:
    """By dotted path. A block has a column of its own, before those of its keys."""
    return {column.dotted: column for column in _flatten(model)}


def _qualified_spellings(model: type[BaseModel]) -> dict[str, str]:
    nested = {}
    for spelling, key in key_spellings(model).items():
        spec = fields_of(model)[key]
        if spec.type == "block" and spec.model:
            for inner, path in _qualified_spellings(spec.model).items():
                nested[f"{spelling}_{inner}"] = f"{key}.{path}"
        elif spec.model is Layer:
            names = {spelling, spelling.removesuffix("s")}
            ranks, inners = range(1, MAX_LAYERS + 1), key_spellings(Layer).items()
            for name, rank, (inner, path) in product(names, ranks, inners):
                nested[f"{name}_{rank}_{inner}"] = f"{key}.{rank}.{path}"
    return nested | key_spellings(model)


@cache
def heading_spellings(model: type[BaseModel]) -> dict[str, str]:
    """Each folded heading and its path. A nested key's label will do alone, if it is unique."""
    labels = {path: fold(column.spec.label) for path, column in columns_of(model).items()}
    uses = Counter(labels.values())
    unique = {label: path for path, label in labels.items() if uses[label] == 1}
    return unique | _qualified_spellings(model)


def heading(column: Column, model: type[BaseModel]) -> str:
    names = (column.spec.label, " : ".join([*column.parents, column.spec.label]))
    meant = (name for name in names if heading_spellings(model).get(fold(name)) == column.dotted)
    name = next(meant, None)
    unit = f" ({column.spec.unit})" if column.spec.unit else ""
    return sentence(name) + unit if name else column.dotted


def point_key(model: type[BaseModel]) -> str | None:
    return next((key for key, depth in shape_depths(model).items() if depth == POINT), None)


def _named(model: type[BaseModel], text: str) -> Column | None:
    name = fold(text)
    if path := heading_spellings(model).get(name):
        return columns_of(model)[path]
    if name in (X, Y) and point_key(model):
        return Column((name,), FieldSpec(name, "number", name, unit="m"), model)
    if name in _GEOMETRY_HEADINGS and shape_depths(model):
        return Column((GEOMETRY,), FieldSpec(GEOMETRY, "text", text), model)
    owner, _, question = text.replace(":", ".").rpartition(".")
    answers = columns_of(model).get(heading_spellings(model).get(fold(owner), ""))
    if answers and answers.spec.key == "local" and question.strip():
        spec = FieldSpec(question.strip(), "text", text)
        return Column((*answers.path, spec.key), spec, model)
    return None


def column_named(model: type[BaseModel], text: str) -> Column | None:
    """The column for a heading such as `shutter.material`, `Matériau du volet` or `Pente (%)`."""
    if len(text) > _LONGEST_HEADING:
        return None
    text = text.strip(" *")
    for pattern in _HEADING_AND_UNIT:
        match = pattern.fullmatch(text)
        column = _named(model, match[1]) if match else None
        if match and column and column.is_numeric and is_unit(match[2]):
            return replace(column, unit=match[2])
        if match and column and not column.is_numeric and match[2].lower() in ("oui/non", "o/n"):
            return column
    return _named(model, text)
