"""The parts of a building's envelope."""

import re
from collections.abc import Mapping
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from checker.french import fold
from checker.model.base import (
    Amount,
    ExternalFireClass,
    Material,
    Name,
    ReactionClass,
    ResistanceClass,
    Section,
    Size,
    Temperature,
    Text,
    choose,
)
from checker.model.exposure import ROOF
from checker.model.fields import Holds
from checker.model.geometry import Point
from checker.model.kinds import kind_named

#: Layers of a wall or a roof
MAX_LAYERS = 12


def _items(value: object) -> list[str]:
    items = value if isinstance(value, list | tuple) else re.split(r"[,;]", str(value))
    return [text for item in items if (text := str(item).strip())]


def _facades(value: object) -> object:
    items = _items(value)
    if [fold(item) for item in items] in (["all"], ["toutes"], ["tout"], ["tous"]):
        return "all"
    names = list(map(_side, items))
    if not names or None in names:
        raise ValueError(
            "indiquez « all » ou une liste de façades, par exemple [F1, F2] ; [roof] pour le toit"
        )
    return list(dict.fromkeys(names))


def _side(written: str) -> str | None:
    if fold(written) in (ROOF, "toit", "toiture"):
        return ROOF
    match = re.fullmatch(r"f?_?0*([1-9]\d{0,5})", fold(written))
    return f"F{match[1]}" if match else None


def _by_rank(value: object) -> object:
    """A table gives layers in numbered columns. One that is skipped stays unknown."""
    if not isinstance(value, Mapping):
        return value
    ranks = [str(rank) for rank in range(1, MAX_LAYERS + 1)]
    numbered = {str(rank): layer for rank, layer in value.items()}
    if not numbered or not numbered.keys() <= set(ranks):
        return value
    return [numbered.get(rank, {}) for rank in ranks[: max(map(int, numbered))]]


def _kinds(value: object) -> list[str]:
    return list(dict.fromkeys(choose("kind", item) for item in _items(value)))


Facades = Annotated[Literal["all"] | list[str], BeforeValidator(_facades)]
Kinds = Annotated[list[str], BeforeValidator(_kinds)]
LocalAnswers = dict[Name, Text | float | bool | None]
Conductivity = Annotated[float, Field(ge=0.001, le=1e6)]
Density = Annotated[float, Field(ge=1, le=25_000)]
HeatCapacity = Annotated[float, Field(ge=100, le=100_000)]


class Shutter(Section):
    material: Material | None = None
    thickness_mm: Size | None = None
    gap_area_mm2: Amount | None = None
    flush: bool | None = None
    resistance: ResistanceClass | None = None
    reaction: ReactionClass | None = None
    solid: bool | None = None
    conductivity_w_mk: Conductivity | None = None
    density_kg_m3: Density | None = None
    heat_capacity_j_kgk: HeatCapacity | None = None


class ThermalScreen(Section):
    material: Material | None = None
    thickness_mm: Size | None = None
    resistance: ResistanceClass | None = None
    reaction: ReactionClass | None = None
    back_temperature_c: Temperature | None = None


class Layer(Section):
    material: Material | None = None
    thickness_mm: Size | None = None
    reaction: ReactionClass | None = None
    resistance: ResistanceClass | None = None
    external_fire: ExternalFireClass | None = None
    pyrolysis_temperature_c: Temperature | None = None
    back_temperature_c: Temperature | None = None
    solid: bool | None = None
    air_gap_mm: Amount | None = None
    conductivity_w_mk: Conductivity | None = None
    density_kg_m3: Density | None = None
    heat_capacity_j_kgk: HeatCapacity | None = None


Layers = Annotated[
    list[Layer], Field(min_length=1, max_length=MAX_LAYERS), BeforeValidator(_by_rank)
]


class Seal(Section):
    material: Material | None = None
    reaction: ReactionClass | None = None


class Measured(Section):
    """Results of a competent body's tests or simulations, for the optimal approach."""

    flux_kw_m2: Amount | None = None
    duration_min: Amount | None = None
    thermal_dose: Amount | None = None
    glazing_temperature_c: Temperature | None = None
    glazing_gradient_c: Amount | None = None
    back_face_max_c: Temperature | None = None
    back_face_mean_c: Temperature | None = None
    room_temperature_c: Temperature | None = None
    origin: Text | None = None

    @model_validator(mode="after")
    def _a_flux_lasts(self) -> Self:
        if self.flux_kw_m2 and 0 in (self.duration_min, self.thermal_dose):
            raise ValueError("un flux non nul ne peut avoir ni une durée ni une dose nulles")
        return self


class Element(Section):
    id: Name
    kind: Annotated[str, Holds("choice", "kind")]
    label: Text | None = None
    facades: Facades | None = None
    position: Point | None = None
    height_m: Annotated[float, Field(ge=0, le=500)] | None = None
    material: Material | None = None
    thickness_mm: Size | None = None
    reaction: ReactionClass | None = None
    resistance: ResistanceClass | None = None
    external_fire: ExternalFireClass | None = None
    combustible_layer: bool | None = None
    external_insulation: bool | None = None
    screen: ThermalScreen | Literal["none"] | None = None
    pyrolysis_temperature_c: Temperature | None = None
    party: bool | None = None
    glazed: bool | None = None
    laminated: bool | None = None
    separated: bool | None = None
    shutter: Shutter | Literal["none"] | None = None
    gap_area_mm2: Amount | None = None
    mesh_material: Annotated[str, Holds("choice", "mesh_material")] | None = None
    mesh_mm: Size | None = None
    damper: bool | None = None
    seal: Seal | Literal["none"] | None = None
    genoise: bool | None = None
    masonry_filled: bool | None = None
    mineral_strip_m: Amount | None = None
    pool: bool | None = None
    distance_to_glazing_m: Amount | None = None
    slope_deg: Annotated[float, Field(ge=0, le=90)] | None = None
    confinement_room: bool | None = None
    interior: bool | None = None
    judged_by_flux: bool = False
    pane_mm: Size | None = None
    solid: bool | None = None
    conductivity_w_mk: Conductivity | None = None
    density_kg_m3: Density | None = None
    heat_capacity_j_kgk: HeatCapacity | None = None
    layers: Layers | None = None  # the outermost first
    measured: Measured | None = None
    local: LocalAnswers = {}

    @model_validator(mode="after")
    def _keys_fit_the_kind(self) -> Self:
        kind = kind_named(self.kind)
        if self.layers and not kind.layered:
            raise ValueError(f"« {kind.label} » ne se décrit pas par couches : retirez layers")
        for key in ("party", "interior"):
            if getattr(self, key) and key not in kind.may_be:
                raise ValueError(f"« {key} » ne s'applique pas à la sorte « {kind.label} »")
        return self

    @property
    def on_roof(self) -> bool:
        return kind_named(self.kind).on_roof or self.facades == [ROOF]

    @property
    def named_facades(self) -> list[str]:
        return self.facades if isinstance(self.facades, list) else []
