"""What each key of a model holds, for the converters, the rules, the forms and the schemas."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from functools import cache
from types import UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel

from checker.model import vocabulary
from checker.model.scalars import unit_of

ModelClass = type[BaseModel]
FieldType = Literal[
    "number",
    "integer",
    "boolean",
    "date",
    "text",
    "choice",
    "reaction",
    "resistance",
    "external_fire",
    "block",  # a nested model
    "records",  # a list of nested models
    "other",
]
_PLAIN: dict[Any, FieldType] = {
    float: "number",
    int: "integer",
    bool: "boolean",
    date: "date",
    str: "text",
}


@dataclass(frozen=True)
class Holds:
    """Marks a text field as a fire class or as one of a vocabulary group's values."""

    type: FieldType
    group: str | None = None
    open: bool = False  # other values are kept as written, for the rules to judge


@dataclass(frozen=True)
class FieldSpec:
    key: str
    type: FieldType
    label: str
    help: str = ""
    unit: str = ""
    group: str | None = None
    open: bool = False
    model: ModelClass | None = None
    may_be_none: bool = False  # a block that may be declared `none`
    options: tuple[tuple[str, str], ...] = ()  # values and labels that a pack adds
    since_format: int = 1
    assumed: object = None  # stands for silence in a project of an earlier format

    @property
    def choices(self) -> dict[str, str]:
        terms = vocabulary.values(self.group) if self.group else {}
        return {name: term.label for name, term in terms.items()} | dict(self.options)


def section_of(model: type[BaseModel]) -> str:
    """The vocabulary section that labels a model's keys: `WaterPoint` gives `water_point`."""
    return re.sub(r"(?<!^)(?=[A-Z])", "_", model.__name__).lower()


def _parts(annotation: Any) -> Iterator[Any]:
    if get_origin(annotation) in (Annotated, Union, UnionType):
        for argument in get_args(annotation):
            yield from _parts(argument)
    else:
        yield annotation


def _is_model(part: Any) -> bool:
    return get_origin(part) is None and isinstance(part, type) and issubclass(part, BaseModel)


def _traits(parts: list[Any]) -> dict[str, Any]:
    for part in parts:
        if isinstance(part, Holds):
            return {"type": part.type, "group": part.group, "open": part.open}
    for part in parts:
        if _is_model(part):
            return {"type": "block", "model": part, "may_be_none": Literal["none"] in parts}
        if get_origin(part) is list and _is_model(get_args(part)[0]):
            return {"type": "records", "model": get_args(part)[0]}
        if isinstance(part, type) and part in _PLAIN:
            return {"type": _PLAIN[part]}
    return {"type": "other"}


@cache
def fields_of(model: type[BaseModel]) -> Mapping[str, FieldSpec]:
    terms = vocabulary.keys(section_of(model))
    specs = {}
    for key, info in model.model_fields.items():
        term = terms.get(key, vocabulary.Term(key))
        traits = _traits([*_parts(info.annotation), *info.metadata])
        traits |= {"since_format": term.since_format, "assumed": term.traits.get("assumed")}
        specs[key] = FieldSpec(key, label=term.label, help=term.help, unit=unit_of(key), **traits)
    return specs


def field_at(model: type[BaseModel], path: str) -> FieldSpec | None:
    """The field at a dotted path, in which a list's item goes by its id."""
    key, _, rest = path.partition(".")
    spec = fields_of(model).get(key)
    if spec is None or not rest:
        return spec
    if spec.model is None:
        return None
    if spec.type == "block":
        return field_at(spec.model, rest)
    while "." in rest:  # an id may itself hold dots
        rest = rest.partition(".")[2]
        if found := field_at(spec.model, rest):
            return found
    return None
