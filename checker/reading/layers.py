"""Turns the layers, terrain model and coordinate system that a project names into inline metres."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from checker.reading.layer_references import file_named, is_layer, site_references

Document = dict[str, Any]
Locate = Callable[[str], Path]

SHAPE_PLACES = (
    ("building", "footprint"),
    ("refuge", "footprint"),
    ("refuge", "path"),
    ("site", "parcel"),
)
INVENTORIES = ("sources", "screens")


def points_at_shape(value: object) -> bool:
    return is_layer(value) or (isinstance(value, Mapping) and file_named(value) is not None)


def uses_layers(document: Mapping[str, Any]) -> bool:
    """Cheap: the GIS libraries are loaded only by `resolve_layers`."""
    for section, key in SHAPE_PLACES:
        block = document.get(section)
        if isinstance(block, Mapping) and points_at_shape(block.get(key)):
            return True
    for key in INVENTORIES:
        value = document.get(key)
        if any(map(is_layer, value if isinstance(value, list) else [value])):
            return True
    return bool(site_references(document.get("site")))


def resolve_layers(document: Mapping[str, Any], locate: Locate) -> Document:
    """A copy of a raw project document in which all geometry is inline, in true metres.

    `locate` turns a name relative to the project's folder into a path, or refuses it.
    """
    from checker.reading.layers_resolver import resolve

    return resolve(document, locate)
