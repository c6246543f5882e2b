"""A document with English keys and listed coordinates, ready for its references to be resolved."""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any, get_args, get_origin

from pydantic import BaseModel

from checker.french import number
from checker.inputs.document import Block, Items, spot_of
from checker.inputs.limits import MAX_VALUES
from checker.inputs.references import file_named, is_layer
from checker.inputs.written_shapes import read_shape, shape_depths
from checker.model.base import spell_key
from checker.model.fields import FieldSpec, fields_of
from checker.model.scalars import Unreadable, is_blank

_SINGLE_OR_LIST = ("rules", "remarks")


def is_reference(value: object, model: type[BaseModel]) -> bool:
    """Whether what stands for a record, or for a list of them, names a file instead."""
    if isinstance(value, str):
        return "." in value
    return "file" not in fields_of(model) and file_named(value) is not None


def _value(value: Any, spec: FieldSpec, depth: int | None) -> Any:
    if depth:
        return value if is_blank(value) or is_layer(value) else read_shape(value, depth)
    if spec.model and spec.type == "block" and isinstance(value, Mapping):
        return canonical(value, spec.model)
    if spec.model and spec.type == "records" and isinstance(value, list):
        items = Items()
        for rank, item in enumerate(value):
            inline = isinstance(item, Mapping) and not is_reference(item, spec.model)
            items.put(canonical(item, spec.model) if inline else item, spot_of(value, rank))
        return items
    return value


@cache
def most_items(model: type[BaseModel], key: str) -> int:
    """The model's own bound on a list, to refuse a longer one before working through it."""

    def bounds(part: object) -> Iterator[int]:
        if most := getattr(part, "max_length", None):
            yield most
        if get_origin(part) is not list:
            for inner in (*get_args(part), *getattr(part, "metadata", ())):
                yield from bounds(inner)

    info = model.model_fields[key]
    return min([*bounds(info), *bounds(info.annotation), MAX_VALUES])


def too_many_items(most: int) -> str:
    return f"liste trop longue : {number(most)} entrées au plus"


def holds_texts(model: type[BaseModel], key: str) -> bool:
    """Whether a key holds a list of words or sentences, such as `remarks` or `absent`."""
    is_list = key in model.model_fields and get_origin(model.model_fields[key].annotation) is list
    return is_list and fields_of(model)[key].type == "other" and key not in shape_depths(model)


def canonical(document: Mapping[Any, Any], model: type[BaseModel]) -> Block:
    """Unknown keys and references are kept as they are written."""
    block = Block()
    specs, depths = fields_of(model), shape_depths(model)
    for written, value in document.items():
        key = spell_key(model, written)
        if key is None:
            key = str(written)
        elif key in block:
            value = Unreadable(f"la clé « {key} » est donnée deux fois, sous deux noms")
        elif key in _SINGLE_OR_LIST and isinstance(value, str) and not is_blank(value):
            value = [value]
        elif isinstance(value, list) and len(value) > most_items(model, key):
            value = Unreadable(too_many_items(most_items(model, key)))
        else:
            value = _value(value, specs[key], depths.get(key))
        block.put(key, value, spot_of(document, written))
    return block
