"""Describes every key for the browser's forms, from the models and the rules in force."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, get_args, get_origin

import yaml
from pydantic import BaseModel

from checker.french import sentence, spaced
from checker.model.elements import Element
from checker.model.fields import FieldSpec, fields_of, section_of
from checker.model.project import FORMAT, Project
from checker.model.source_types import SourceTraits, built_in_source_traits
from checker.model.surroundings import Source, StoredFuel
from checker.rulebook import Rulebook
from checker.rulebook.conditions import Test, walk
from checker.rulebook.subjects import question_field
from checker.web.outlines import geometry_of

# Keys whose type does not say how they are best entered.
_CONTROLS = {
    "project.rules": "files",
    "assessor.logo": "file",
    "evidence.file": "file",
    "project.absent": "kinds",
    "refuge.absent": "kinds",
    "element.facades": "words",
    "review.previous": "previous",
}
_OF_EVERY_ELEMENT = ("id", "kind", "label", "facades", "position", "local")
_OF_ANY_ELEMENT = (
    *("height_m", "material", "thickness_mm", "reaction", "resistance"),
    *("confinement_room", "judged_by_flux", "measured"),
)
_OF_GLASS_OR_OPENINGS = ("glazed", "laminated", "pane_mm", "shutter", "gap_area_mm2")
_OF_SOURCES: dict[str, Callable[[str, SourceTraits], bool]] = {
    "plant_risk": lambda _, traits: traits.nature in ("plant", "other"),
    "species": lambda _, traits: traits.nature in ("plant", "other"),
    "undergrowth": lambda _, traits: traits.with_undergrowth is not None,
    "upper_floors": lambda _, traits: traits.nature == "building",
    "store": lambda _, traits: traits.nature == "building",
    "construction": lambda _, traits: traits.nature == "building",
    "negligible": lambda _, traits: traits.nature == "other",
    "pool_fire": lambda name, _: name == "pool_fire",
    "stored_goods": lambda name, _: name == "stored_goods",
    "warehouse": lambda name, _: name == "warehouse",
}


def _is_list(annotation: Any) -> bool:
    return get_origin(annotation) is list or any(map(_is_list, get_args(annotation)))


def _control(model: type[BaseModel], spec: FieldSpec) -> str:
    if control := _CONTROLS.get(f"{section_of(model)}.{spec.key}"):
        return control
    if spec.key == "local":
        return "answers"
    if geometry_of(model, spec.key):
        return "shape"
    return (
        "texts"
        if spec.type == "other" and _is_list(model.model_fields[spec.key].annotation)
        else spec.type
    )


def _described(spec: FieldSpec, control: str, choices: dict[str, str]) -> dict[str, Any]:
    return {
        "key": spec.key,
        "control": control,
        "label": spaced(sentence(spec.label)),
        "help": spaced(spec.help),
        "unit": spec.unit,
        "choices": list(choices.items()),
        "open": spec.open,
    }


def _choices(spec: FieldSpec, rulebook: Rulebook) -> dict[str, str]:
    layers = rulebook.layers
    if spec.group == "kind" or spec.key == "absent":
        return {name: kind.label for name, kind in layers.kinds.items()}
    if spec.group == "zone":
        return spec.choices | {name: zone.label for name, zone in layers.zones.items()}
    return spec.choices


def _only(key: str, values: Iterable[str]) -> dict[str, Any]:
    """The field is shown for an item whose `key` has one of these values, or that uses it."""
    return {"only": {"key": key, "values": list(values)}}


def _questions(model: type[BaseModel], rulebook: Rulebook) -> Iterator[dict[str, Any]]:
    for key, question in rulebook.layers.questions.items():
        if question.about == section_of(model):
            name, spec = question_field(key, question)
            field = _described(spec, spec.type, spec.choices)
            kinds = [kind for kind in rulebook.layers.kinds if name in _read_keys(kind, rulebook)]
            yield field | (_only("kind", kinds) if model is Element and kinds else {})


def _suits(key: str, name: str, rulebook: Rulebook) -> bool:
    """Whether a key of an element means anything for the kind `name`."""
    kind = rulebook.layers.kinds[name]
    if key == "layers":
        return kind.layered
    if key in ("party", "interior"):
        return key in kind.may_be
    if key in _OF_ANY_ELEMENT or key in usual_keys(name, rulebook):
        return True
    if key in _OF_GLASS_OR_OPENINGS:
        return kind.opening or name == "attachment"
    read_for_some = any(key in usual_keys(other, rulebook) for other in rulebook.layers.kinds)
    return not read_for_some and kind.part == "main"


def _shown_only_for(model: type[BaseModel], key: str, rulebook: Rulebook) -> dict[str, Any]:
    if model is Element:
        kinds = rulebook.layers.kinds
        return _only("kind", (name for name in kinds if _suits(key, name, rulebook)))
    if model is Source and key in _OF_SOURCES:
        types = built_in_source_traits().items()
        return _only("type", (name for name, traits in types if _OF_SOURCES[key](name, traits)))
    return _only("kind", ["gas_tank"]) if (model, key) == (StoredFuel, "buried") else {}


def _field(model: type[BaseModel], spec: FieldSpec, rulebook: Rulebook) -> dict[str, Any]:
    info, control = model.model_fields[spec.key], _control(model, spec)
    field = _described(spec, control, _choices(spec, rulebook))
    field |= {"required": info.is_required(), "optional": info.default is None}
    if isinstance(info.default, str | int | float):
        field["default"] = info.default
    if spec.model:
        field |= {"section": section_of(spec.model), "may_be_none": spec.may_be_none}
    if geometry := geometry_of(model, spec.key):
        field |= {"shape": geometry.kind, "several": geometry.several}
    if control == "answers":
        field["questions"] = list(_questions(model, rulebook))
    return field | _shown_only_for(model, spec.key, rulebook)


def _models(model: type[BaseModel]) -> Iterator[type[BaseModel]]:
    yield model
    for spec in fields_of(model).values():
        if spec.model:
            yield from _models(spec.model)


@lru_cache(maxsize=256)
def _read_keys(kind: str, rulebook: Rulebook) -> set[str]:
    rules = (rule for rule in rulebook.rules if kind in rule.kinds)
    parts = walk(*(condition for rule in rules for condition in (rule.when, rule.require)))
    return {field for part in parts if isinstance(part, Test) for field in part.fields}


@lru_cache(maxsize=256)
def usual_keys(kind: str, rulebook: Rulebook) -> list[str]:
    """The keys of an element that some rule reads for this kind. The others are folded away."""
    starter = rulebook.layers.kinds[kind].starter
    read = [*_read_keys(kind, rulebook), *(starter.keys if starter else ())]
    heads = {key.partition(".")[0] for key in read}
    return [key for key in fields_of(Element) if key in heads or key in _OF_EVERY_ELEMENT]


@cache
def _descriptions() -> dict[str, list[dict[str, Any]]]:
    text = Path(__file__).with_name("descriptions.yaml").read_text("utf-8")
    descriptions: dict[str, list[dict[str, Any]]] = yaml.safe_load(text)
    return descriptions


@lru_cache(maxsize=8)
def describe_forms(rulebook: Rulebook) -> dict[str, Any]:
    return {
        "fingerprint": forms_fingerprint(rulebook),
        "format": FORMAT,
        "sections": {
            section_of(model): [_field(model, spec, rulebook) for spec in fields_of(model).values()]
            for model in _models(Project)
        },
        "kinds": {
            name: {
                "id": kind.starter.id if kind.starter else name,
                "keys": usual_keys(name, rulebook),
                "always_present": kind.always_present,
                "descriptions": _descriptions().get(name, []),
            }
            for name, kind in rulebook.layers.kinds.items()
        },
    }


def forms_fingerprint(rulebook: Rulebook) -> str:
    return f"{rulebook.fingerprint} {rulebook.day}"
