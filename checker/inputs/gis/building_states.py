"""Mapped buildings that do not stand as they are drawn: unbuilt, in ruins, or a placeholder."""

from functools import cache
from typing import Any

from checker.inputs.gis.layer import Feature, loose
from checker.resources import RULES, shipped_yaml


@cache
def _table() -> Any:
    return shipped_yaml(RULES / "tables" / "building-states.yaml")


def state_columns() -> list[str]:
    return [*_table()["state_columns"], *_table()["placeholder_columns"]]


def unbuilt_state(feature: Feature) -> str | None:
    """`en projet`, `en construction` or `en ruine`; None for a building in service."""
    written = feature.first(_table()["state_columns"])
    state: str | None = _table()["unbuilt"].get(loose(written)) if written else None
    return state


def is_placeholder(feature: Feature) -> bool:
    """The building exists, but its outline was made up around a point."""
    written = feature.first(_table()["placeholder_columns"])
    return written is not None and loose(written) in _table()["placeholder_values"]


def why_not_as_drawn(feature: Feature) -> str | None:
    """In French; None for a building that stands where it is drawn."""
    return unbuilt_state(feature) or ("emprise fictive" if is_placeholder(feature) else None)
