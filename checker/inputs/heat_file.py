"""The file of `lisiere calc heat-transfer`: layers, a fire and two faces."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import Path
from typing import Annotated, Any, Literal, Self

import numpy as np
from pydantic import BeforeValidator, Field, model_validator

from checker.conduction import catalogue
from checker.conduction.catalogue import AIR, PROPERTIES, KnownLayer
from checker.conduction.fires import Fire, Furnace, RecordedFire, SteadyFire
from checker.conduction.solver import Face, Problem
from checker.errors import InputError
from checker.french import fold, listing, number, quantity
from checker.inputs.fds.device_file import DeviceFile
from checker.inputs.files import Folder, read_bytes
from checker.inputs.limits import MAX_DEVICE_FILE_BYTES
from checker.inputs.validation import validate
from checker.inputs.yaml.loading import load_yaml
from checker.model import vocabulary
from checker.model.base import Name, Section, Temperature, Text, choose
from checker.model.elements import MAX_LAYERS, Conductivity, Density, HeatCapacity
from checker.model.fields import Holds
from checker.model.scalars import parse_number, refuse_ambiguous, unit_of
from checker.resources import RULES, shipped_yaml

#: Minutes that a calculation may follow
MAX_FOLLOWED_MIN = 7 * 24 * 60
#: Instants of an FDS series that heats a wall
MAX_SERIES_INSTANTS = 10_000
_MAX_CURVE_POINTS = 200
_MAX_FLUX_KW_M2 = 1000
_HOTTEST_GAS_C = 2000
_DEFAULT_AMBIENT_C = 20
_AIR_NAMES = ("air", "air_gap", "lame_d_air")

Minutes = Annotated[float, Field(ge=0.01, le=MAX_FOLLOWED_MIN)]
Thickness = Annotated[float, Field(ge=0.01, le=5000)]


def _as_curve(key: str) -> BeforeValidator:
    """One number, or a block of `temperature: value` pairs."""

    def read(value: object) -> object:
        pairs = list(value.items()) if isinstance(value, Mapping) else [(20, value)]
        if not 0 < len(pairs) <= _MAX_CURVE_POINTS:
            raise ValueError(f"une courbe a de 1 à {_MAX_CURVE_POINTS} points")
        for _, written in pairs:
            refuse_ambiguous(key, written)
        points = [(parse_number(at, "°C"), parse_number(y, unit_of(key))) for at, y in pairs]
        if len(dict(points)) < len(points):
            raise ValueError("une température figure deux fois dans cette courbe")
        return sorted(points)

    return BeforeValidator(read)


def _material(value: object) -> object:
    if fold(str(value)[:50]) in _AIR_NAMES:
        return AIR
    return "mineral_wool" if fold(str(value)[:50]) == "stone_wool" else choose("material", value)


class HeatLayer(Section):
    material: Annotated[str, BeforeValidator(_material)] | None = None
    thickness_mm: Thickness
    solid: bool | None = None
    air_gap_mm: Annotated[float, Field(ge=0, le=5000)] | None = None
    conductivity_w_mk: (
        Annotated[list[tuple[Temperature, Conductivity]], _as_curve("conductivity_w_mk")] | None
    ) = None
    density_kg_m3: (
        Annotated[list[tuple[Temperature, Density]], _as_curve("density_kg_m3")] | None
    ) = None
    heat_capacity_j_kgk: (
        Annotated[list[tuple[Temperature, HeatCapacity]], _as_curve("heat_capacity_j_kgk")] | None
    ) = None

    @model_validator(mode="after")
    def _has_properties(self) -> Self:
        own = dict(self)
        if self.material == AIR:
            if any(own[key] for key in PROPERTIES):
                raise ValueError("une lame d'air n'a qu'une épaisseur")
        elif lacking := catalogue.lacking_properties(self.material, own):
            name = vocabulary.label("material", self.material)
            why = f"Lisière ne connaît pas « {name} »" if self.material else "sans matériau"
            raise ValueError(f"{why} : donnez {listing(lacking)}")
        return self

    def known_layers(self) -> list[KnownLayer]:
        if self.material == AIR:
            layer = catalogue.air_gap(self.thickness_mm)
        else:
            layer = catalogue.known_layer(self.material, self.thickness_mm, self.solid, dict(self))
        return [layer, catalogue.air_gap(self.air_gap_mm)] if self.air_gap_mm else [layer]


class HeatSeries(Section):
    file: Text
    flux_kw_m2: Name | None = None
    flux_quantity: Annotated[str, Holds("choice", "flux_quantity")] = "incident"
    gas_c: Name | None = None

    @model_validator(mode="after")
    def _names_a_device(self) -> Self:
        if not (self.flux_kw_m2 or self.gas_c):
            raise ValueError("nommez un capteur, par exemple « flux_kw_m2: FLUX_SUD »")
        return self


class HeatFire(Section):
    flux_kw_m2: Annotated[float, Field(ge=0, le=_MAX_FLUX_KW_M2)] | None = None
    gas_c: Annotated[float, Field(ge=-50, le=_HOTTEST_GAS_C)] | None = None
    curve: Annotated[str, Holds("choice", "fire_curve")] | None = None
    fds: HeatSeries | None = None
    duration_min: Minutes | None = None

    @model_validator(mode="after")
    def _is_one_fire(self) -> Self:
        steady = self.flux_kw_m2 is not None or self.gas_c is not None
        if [steady, bool(self.curve), bool(self.fds)].count(True) != 1:
            raise ValueError("indiquez un seul feu : flux_kw_m2 et/ou gas_c, ou curve, ou fds")
        return self


class HeatFace(Section):
    emissivity: Annotated[float, Field(ge=0, le=1)] | None = None
    convection_w_m2k: Annotated[float, Field(ge=0, le=1e6)] | None = None

    def over(self, usual: Face) -> Face:
        emissivity = usual.emissivity if self.emissivity is None else self.emissivity
        if self.convection_w_m2k is None:
            return replace(usual, emissivity=emissivity)
        return Face(emissivity, self.convection_w_m2k)


class HeatProblem(Section):
    format: Annotated[Literal[1], BeforeValidator(parse_number)] = 1
    layers: Annotated[list[HeatLayer], Field(min_length=1, max_length=2 * MAX_LAYERS)]
    fire: HeatFire
    front: HeatFace = Field(default_factory=HeatFace)
    back: HeatFace = Field(default_factory=HeatFace)
    ambient_c: Annotated[float, Field(ge=-50, le=1000)] = _DEFAULT_AMBIENT_C
    until_min: Minutes | None = None

    @model_validator(mode="after")
    def _can_be_calculated(self) -> Self:
        if not (self.until_min or self.fire.duration_min or self.fire.fds):
            raise ValueError("indiquez une durée : fire.duration_min ou until_min")
        is_air = [known.material == AIR for layer in self.layers for known in layer.known_layers()]
        if is_air[0] or is_air[-1] or any(map(all, pairwise(is_air))):
            raise ValueError("layers : une lame d'air se trouve entre deux couches pleines")
        return self


@dataclass(frozen=True)
class HeatFile:
    layers: list[KnownLayer]
    problem: Problem
    open_ended: bool  # the file leaves the end of the run to the calculation
    inputs: list[Path]


def _incident_flux(file: DeviceFile, device: str, stated: str) -> Any:
    added = shipped_yaml(RULES / "tables" / "fds.yaml")["added_to_flux_kw_m2"].get(stated)
    flux = file.series(device, "kW/m²") + (added or 0)
    if added is None or flux.min() < 0:
        raise InputError(
            f"« {device} » n'est pas un flux incident : un flux net ou convectif sous-estime ce "
            "que reçoit la paroi. Relevez QUANTITY='INCIDENT HEAT FLUX'",
            file.name,
        )
    if flux.max() > _MAX_FLUX_KW_M2:
        raise InputError(f"« {device} » dépasse {quantity(_MAX_FLUX_KW_M2, 'kW/m²')}", file.name)
    return flux


def _recorded(series: HeatSeries, duration_min: float | None, folder: Folder) -> RecordedFire:
    content = folder.read(series.file, MAX_DEVICE_FILE_BYTES)
    file = DeviceFile(content, str(folder.path(series.file)))
    seconds, rows = np.unique(file.seconds - file.seconds[0], return_index=True)
    if len(rows) > MAX_SERIES_INSTANTS or seconds[-1] > 60 * MAX_FOLLOWED_MIN:
        limits = f"{number(MAX_SERIES_INSTANTS)} instants et {quantity(MAX_FOLLOWED_MIN, 'min')}"
        raise InputError(f"une série a au plus {limits}", file.name)
    if duration_min and 60 * duration_min > seconds[-1] + 1e-6:
        last = quantity(seconds[-1] / 60, "min")
        raise InputError(f"la série s'arrête à {last}", place="fire.duration_min")
    flux = gas = None
    if series.flux_kw_m2:
        flux = tuple(_incident_flux(file, series.flux_kw_m2, series.flux_quantity)[rows].tolist())
    if series.gas_c:
        gas = tuple(file.series(series.gas_c, "°C")[rows].tolist())
        if not -50 <= min(gas) <= max(gas) <= _HOTTEST_GAS_C:
            cause = f"« {series.gas_c} » sort de la plage de -50 à {quantity(_HOTTEST_GAS_C, '°C')}"
            raise InputError(cause, file.name)
    duration_s = min(60 * (duration_min or np.inf), float(seconds[-1]))
    return RecordedFire(duration_s, tuple(seconds.tolist()), flux, gas)


def _fire(written: HeatProblem, folder: Folder) -> Fire:
    fire = written.fire
    if fire.fds:
        return _recorded(fire.fds, fire.duration_min, folder)
    duration_s = 60 * (fire.duration_min or written.until_min or 0)
    if fire.curve:
        return Furnace(duration_s)
    return SteadyFire(duration_s, fire.flux_kw_m2 or 0, fire.gas_c)


def read_heat_file(path: Path) -> HeatFile:
    written = validate(HeatProblem, load_yaml(read_bytes(path), str(path)), str(path))
    folder, given = Folder(path.parent), written.fire
    fire = _fire(written, folder)
    layers = [known for layer in written.layers for known in layer.known_layers()]
    in_flames = bool(given.curve or (given.fds and given.fds.gas_c)) or given.gas_c is not None
    problem = Problem(
        tuple(layer.slab for layer in layers),
        fire,
        written.front.over(catalogue.fire_side(in_flames)),
        written.back.over(catalogue.room_side()),
        written.ambient_c,
        60 * written.until_min if written.until_min else fire.duration_s + 24 * 3600,
    )
    return HeatFile(layers, problem, written.until_min is None, [path, *folder.inputs])
