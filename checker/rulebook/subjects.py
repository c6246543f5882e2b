"""What a rule can be about, and the fields that it may read there."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from typing import Any

from pydantic import BaseModel

from checker.model import vocabulary
from checker.model.elements import Element
from checker.model.fields import FieldSpec, FieldType, fields_of
from checker.model.kinds import Kind
from checker.model.project import Project
from checker.model.records import Assumption
from checker.model.scalars import unit_of
from checker.model.surroundings import Access, Clearing, Source, StoredFuel, WaterPoint
from checker.rulebook.syntax import Question

Fields = Mapping[str, FieldSpec]
ELEMENT = "element"
PARTITION = "partition"  # an interior wall or door, which the rules of its kind leave alone

_MODELS: dict[str, type[BaseModel] | None] = {
    "site": None,
    "building": None,
    "inventory": None,
    "access": Access,
    "clearing": Clearing,
    "water_point": WaterPoint,
    "source": Source,
    "low_risk_plant": Source,
    "burning_building": Source,
    "stored_fuel": StoredFuel,
    "assumption": Assumption,
    ELEMENT: Element,
}

# Fields that `checker.assessment.facts` works out; a choice is given by its vocabulary group.
_COMPUTED: dict[str, dict[str, FieldType | tuple[str]]] = {
    "project": {
        "zoning.zone_class": ("zone",),
        "nearest_forest_m": "number",
        "exposure_failed": "boolean",
        "source_needs_study": "boolean",
        "buildings_to_study": "text",
        "unlisted_buildings": "text",
        "dated_rules": "boolean",
        "zoned_rules": "boolean",
        "finer_zones": "text",
        "plan_depth_m": "number",
        "plan_depth_ruled": "boolean",
        "footprint_area_m2": "number",
        "largest_construction_m2": "number",
        "largest_woods_ha": "number",
        "facades_without_wall": "integer",
        "drawn_woods_m": "number",
        "refuge_distance_m": "number",
        "confinement_room_described": "boolean",
        "room_wall": "boolean",
        "room_door": "boolean",
        "inner_wall": "boolean",
        "inner_door": "boolean",
        "room_ceiling": "boolean",
        "fire_can_enter": "boolean",
        "sheltered_area_m2": "number",
        "separated_annex": "boolean",
    },
    "inventory": {
        "kind": ("kind",),
        "part": ("part",),
        "declared_absent": "boolean",
        "in_every_house": "boolean",
        "under_slab": "boolean",
        "in_refuge": "boolean",
    },
    "clearing": {
        "evidence_age_years": "number",
        "has_private_road": "boolean",
        "crown_spacing_ruled": "boolean",
        "building_gap_ruled": "boolean",
        "pruning_height_ruled": "boolean",
        "road_gauge_ruled": "boolean",
    },
    "assumption": {"confirmed": "boolean"},
    "source": {
        "category": ("source_category",),
        "has_reference_height": "boolean",
        "height_excess_pct": "number",
        "steepness_deg": "number",
        "computed": "boolean",
        "shed_area_m2": "number",
        "burns_for_min": "number",
        "nature": ("source_nature",),
        "may_have_undergrowth": "boolean",
        "lone_plant": "boolean",
        "peak_flux_kw_m2": "number",
        "strip_gap_m": "number",
    },
    "stored_fuel": {"facade_immersed": "boolean", "flux_kw_m2": "number"},
    "low_risk_plant": {"species_named": "boolean"},
    "burning_building": {
        "peak_flux_kw_m2": "number",
        "store_flux_kw_m2": "number",
        "level_height_m": "number",
        "ignored": "boolean",
        "touching": "boolean",
        "distance_m": "number",
    },
    ELEMENT: {
        "part": ("part",),
        "in_refuge": "boolean",
        "under_slab": "boolean",
        "on_roof": "boolean",
        "outer_layer_burns": "boolean",
        "outer_layer_covers": "boolean",
        "fuel_before_body": "boolean",
        "layers_known": "boolean",
        "against_layers": "text",
        "impossible_class": "text",
        "test_report": "boolean",
        "top_m": "number",
        "facades_left_bare": "integer",
        "free_facades": "integer",
        "openings_behind": "boolean",
        "inside_corner": "boolean",
        "recess_described": "boolean",
        "layer_count": "integer",
        "weak_points_only": "boolean",
        "on_target": "boolean",
        "flux_kw_m2": "number",
        "duration_min": "number",
        "thermal_dose": "number",
        "milder_exposure": "boolean",
        "calculation_done": "boolean",
        "calculation_limit": "text",
        "calculated_glass_c": "number",
        "calculated_glass_rise_c": "number",
        "calculated_inner_face_c": "number",
        "calculated_insulated_face_c": "number",
        "calculated_screen_back_c": "number",
    },
}


def subject_kinds(kinds: Mapping[str, Kind]) -> list[str]:
    return [*_MODELS, PARTITION, *kinds]


def with_alike(names: Sequence[Any], kinds: Mapping[str, Kind]) -> tuple[Any, ...]:
    """These kinds, then those that are judged as one of them. `element` is every kind."""
    if ELEMENT in names:
        return (*kinds, PARTITION)
    alike = (name for name, kind in kinds.items() if kind.judged_as in names)
    return tuple(dict.fromkeys([*names, *alike]))


def family(kind: str) -> str:
    """The group of subjects that share the fields of `kind`: `element` for any element."""
    return kind if kind in _MODELS else ELEMENT


def _flat(model: type[BaseModel], prefix: str = "") -> Iterator[tuple[str, FieldSpec]]:
    for key, spec in fields_of(model).items():
        yield prefix + key, replace(spec, type="boolean") if spec.may_be_none else spec
        if spec.type == "block" and spec.model:
            yield from _flat(spec.model, f"{prefix}{key}.")


def _computed(owner: str) -> Iterator[tuple[str, FieldSpec]]:
    for name, holds in _COMPUTED.get(owner, {}).items():
        term = vocabulary.keys("computed")[name]
        spec = FieldSpec(name, "choice", term.label, term.help, unit_of(name))
        yield (
            name,
            replace(spec, group=holds[0])
            if isinstance(holds, tuple)
            else replace(spec, type=holds),
        )


def computed_fields() -> Iterator[tuple[str, str, FieldSpec]]:
    return ((owner, name, spec) for owner in _COMPUTED for name, spec in _computed(owner))


@cache
def project_fields() -> Fields:
    """Every rule may read these, by their full path."""
    return dict([*_flat(Project), *_computed("project")])


@cache
def _built_in_fields(subject_family: str) -> Fields:
    model = _MODELS[subject_family]
    return dict(
        [*project_fields().items(), *(_flat(model) if model else ()), *_computed(subject_family)]
    )


def question_field(key: str, question: Question) -> tuple[str, FieldSpec]:
    name = f"site.local.{key}" if question.about == "site" else f"local.{key}"
    spec = FieldSpec(key, question.type, question.label, question.help, unit_of(key))
    return name, replace(spec, options=tuple(question.choices.items()))


def fields_for(
    subject_family: str, questions: Mapping[str, Question], kinds: Mapping[str, Kind]
) -> Fields:
    asked = (
        question_field(key, question)
        for key, question in questions.items()
        if question.about in ("site", subject_family)
    )
    fields = {**_built_in_fields(subject_family), **dict(asked)}
    if subject_family == ELEMENT:  # in a rule, `glazed` is the wider fact, true of any window
        fields["declared_glazed"] = fields.pop("glazed")
    if subject_family in (ELEMENT, "inventory"):
        labels = tuple((name, kind.label) for name, kind in kinds.items())
        fields["kind"] = replace(fields["kind"], options=labels)
    return fields


def field_names() -> set[str]:
    """Those of every subject, before any pack."""
    return {name for subject_family in _MODELS for name in fields_for(subject_family, {}, {})}
