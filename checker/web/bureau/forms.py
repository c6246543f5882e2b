"""Describes every key for the browser's forms, from the models and the rules in force."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any, get_args, get_origin

from pydantic import BaseModel

from checker.french import sentence, spaced
from checker.model.elements import Element
from checker.model.fields import FieldSpec, fields_of, section_of
from checker.model.project import Project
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
}
_OF_EVERY_ELEMENT = ("id", "kind", "label", "facades", "position", "local")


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


def _questions(model: type[BaseModel], rulebook: Rulebook) -> Iterator[dict[str, Any]]:
    for key, question in rulebook.layers.questions.items():
        if question.about == section_of(model):
            spec = question_field(key, question)[1]
            yield _described(spec, spec.type, spec.choices)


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
    return field


def _models(model: type[BaseModel]) -> Iterator[type[BaseModel]]:
    yield model
    for spec in fields_of(model).values():
        if spec.model:
            yield from _models(spec.model)


def usual_keys(kind: str, rulebook: Rulebook) -> list[str]:
    """The keys of an element that some rule reads for this kind. The others are folded away."""
    rules = (rule for rule in rulebook.rules if kind in rule.kinds)
    parts = walk(*(condition for rule in rules for condition in (rule.when, rule.require)))
    read = [field for part in parts if isinstance(part, Test) for field in part.fields]
    starter = rulebook.layers.kinds[kind].starter
    heads = {key.partition(".")[0] for key in [*read, *(starter.keys if starter else ())]}
    return [key for key in fields_of(Element) if key in heads or key in _OF_EVERY_ELEMENT]


@lru_cache(maxsize=8)
def describe_forms(rulebook: Rulebook) -> dict[str, Any]:
    return {
        "fingerprint": forms_fingerprint(rulebook),
        "sections": {
            section_of(model): [_field(model, spec, rulebook) for spec in fields_of(model).values()]
            for model in _models(Project)
        },
        "kinds": {
            name: {
                "id": kind.starter.id if kind.starter else name,
                "keys": usual_keys(name, rulebook),
                "always_present": kind.always_present,
            }
            for name, kind in rulebook.layers.kinds.items()
        },
    }


def forms_fingerprint(rulebook: Rulebook) -> str:
    return f"{rulebook.fingerprint} {rulebook.day}"
