"""Layers and faces from `rules/tables/thermal-properties.yaml`, under a project's own values."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from checker.conduction.materials import AirGap, Curve, Slab, Solid, constant, value_at
from checker.conduction.solver import Face
from checker.french import quantity
from checker.model import vocabulary
from checker.model.heat import CalculatedLayer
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

    @property
    def name(self) -> str:
        if self.label or self.material:
            return self.label or vocabulary.label("material", self.material)
        return "matériau déclaré"

    def beyond_its_data(self, rank: int, peak_c: float, with_margin_c: float) -> str | None:
        """In French, how it leaves its data at that temperature, if it does. `rank` is from 0."""
        if with_margin_c > self.limit_c:
            margin = "" if with_margin_c == peak_c else " marge comprise"
            reached, limit = quantity(with_margin_c, "°C", 0) + margin, self.limit_c
        elif peak_c > self.curves_up_to_c:
            reached, limit = quantity(peak_c, "°C", 0), self.curves_up_to_c
        else:
            return None
        return (
            f"la couche {rank + 1} ({self.name}) atteint {reached}, et ses propriétés ne valent "
            f"que jusqu'à {quantity(limit, '°C')}"
        )

    def record(self, ambient_c: float, peak_c: float) -> CalculatedLayer:
        slab = self.slab
        curves = {key: getattr(slab, key) for key in PROPERTIES} if isinstance(slab, Solid) else {}
        cold = {key: round(float(value_at(curve, ambient_c)), 4) for key, curve in curves.items()}
        return CalculatedLayer(
            label=self.name,
            thickness_mm=round(slab.thickness_m * 1000, 3),
            **(dict.fromkeys(PROPERTIES) | cold),
            varies=any(len(curve) > 1 for curve in curves.values()),
            source=self.source,
            peak_c=peak_c,
        )


@cache
def table() -> Any:
    return shipped_yaml(RULES / "tables" / "thermal-properties.yaml")


def _row(material: str | None, solid: bool | None = None) -> Mapping[str, Any]:
    row: Mapping[str, Any] = table()["materials"].get(material, {})
    return row.get("solid", row) if solid else row


def lacking_properties(material: str | None, own: Mapping[str, object]) -> list[str]:
    """The properties that neither the table nor `own` gives."""
    return [key for key in PROPERTIES if own.get(key) is None and key not in _row(material)]


def is_hollow_section(material: str | None, thickness_mm: float, solid: bool | None) -> bool | None:
    """Whether it has voids that the table's values leave out; None if only `solid` can tell."""
    row = _row(material)
    if solid or "solid" in row or thickness_mm <= row.get("solid_up_to_mm", 0):
        return False
    if solid is None:
        return None if "solid_up_to_mm" in row else False
    return True


def _curve(value: float | Mapping[Any, float] | Curve) -> Curve:
    if isinstance(value, int | float):
        return constant(value)
    return tuple((float(at), float(y)) for at, y in dict(value).items())


def air_gap(thickness_mm: float) -> KnownLayer:
    surfaces = table()["surfaces"]
    gap = AirGap(thickness_mm / 1000, surfaces["emissivity"], surfaces["gap_convection_w_m2k"])
    return KnownLayer(gap, AIR, "lame d'air", "rayonnement et convection")


def known_layer(
    material: str | None,
    thickness_mm: float,
    solid: bool | None = None,
    own: Mapping[str, Any] | None = None,
) -> KnownLayer:
    """A layer of the table's material, each of the `own` properties replacing the table's.
    `lacking_properties` must be empty."""
    row = _row(material, solid)
    given = {key: own[key] for key in PROPERTIES if own and own.get(key) is not None}
    curves = {key: _curve(given[key] if key in given else row[key]) for key in PROPERTIES}
    ends = [curves[key][-1][0] for key in given if len(curves[key]) > 1]
    cold = not ends and (bool(given) or "curves_up_to_c" not in row)
    limit = table()["cold_values_up_to_c"] if cold and not row.get("any_temperature") else math.inf
    all_own = len(given) == len(PROPERTIES)
    sources = ([_OWN_SOURCE] if given else []) + ([] if all_own else [row["source"]])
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
