"""Layers and faces from `rules/tables/thermal-properties.yaml`, under a project's own values."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from checker.conduction.materials import AirGap, Curve, Slab, Solid, constant
from checker.conduction.solver import Face
from checker.resources import RULES, shipped_yaml

PROPERTIES = ("conductivity_w_mk", "density_kg_m3", "heat_capacity_j_kgk")
AIR = "air"
INSULATED = Face(0, 0)

_OWN_SOURCE = "valeurs déclarées"


@dataclass(frozen=True)
class KnownLayer:
    """A slab, with what its properties are, where they come from and how far they hold."""

    slab: Slab
    material: str | None
    label: str | None  # None where the table had no part in it
    source: str
    limit_c: float = math.inf  # for cold values, or where it softens
    curves_up_to_c: float = math.inf
    caveat: str | None = None  # French: what the table assumes of it


@cache
def table() -> Any:
    return shipped_yaml(RULES / "tables" / "thermal-properties.yaml")


def _row(material: str | None, solid: bool | None = None) -> Mapping[str, Any]:
    row: Mapping[str, Any] = table()["materials"].get(material, {})
    return row.get("solid", row) if solid else row


def lacking_properties(material: str | None, own: Mapping[str, object]) -> list[str]:
    """The properties that neither the table nor `own` gives."""
    return [key for key in PROPERTIES if own.get(key) is None and key not in _row(material)]


def may_be_hollow(material: str | None, thickness_mm: float) -> bool:
    """Whether it is too thick to be taken for one sheet or one pane."""
    return bool(thickness_mm > _row(material).get("solid_up_to_mm", math.inf))


def _curve(value: float | Mapping[Any, float] | Curve) -> Curve:
    if isinstance(value, int | float):
        return constant(value)
    return tuple((float(at), float(y)) for at, y in dict(value).items())


def air_gap(thickness_mm: float) -> KnownLayer:
    surfaces = table()["surfaces"]
    gap = AirGap(thickness_mm / 1000, surfaces["emissivity"], surfaces["gap_convection_w_m2k"])
    return KnownLayer(gap, AIR, "lame d'air", "rayonnement entre ses faces, et convection")


def known_layer(
    material: str | None,
    thickness_mm: float,
    solid: bool | None = None,
    own: Mapping[str, Any] | None = None,
) -> KnownLayer:
    """Each of the `own` properties replaces the table's. None may be lacking."""
    row = _row(material, solid)
    given = {key: own[key] for key in PROPERTIES if own and own.get(key) is not None}
    curves = {key: _curve(given[key] if key in given else row[key]) for key in PROPERTIES}
    ends = [curves[key][-1][0] for key in given if len(curves[key]) > 1]
    cold = not ends and (bool(given) or "curves_up_to_c" not in row)
    limit = table()["cold_values_up_to_c"] if cold and not row.get("any_temperature") else math.inf
    all_own = len(given) == len(PROPERTIES)
    sources = [_OWN_SOURCE] * bool(given) + ([] if all_own else [row["source"]])
    return KnownLayer(
        Solid(thickness_mm / 1000, **curves),
        material,
        None if all_own else row["label"],
        " ; pour le reste, ".join(sources),
        row.get("limit_c", limit),
        min([*ends, math.inf if all_own else row.get("curves_up_to_c", math.inf)]),
        None if all_own else row.get("caveat"),
    )


def fire_side(in_flames: bool) -> Face:
    surfaces = table()["surfaces"]
    calm = surfaces["radiation_convection_w_m2k"]
    if in_flames:
        return Face(surfaces["emissivity"], surfaces["flame_convection_w_m2k"], calm)
    return Face(surfaces["emissivity"], calm)


def room_side() -> Face:
    return Face(0, table()["surfaces"]["room_convection_w_m2k"])
