"""Something that rules are applied to, and where each of its fields comes from."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from pydantic import BaseModel

from checker.errors import InputError
from checker.french import fold
from checker.model.base import convert
from checker.model.fields import fields_of
from checker.model.scalars import is_blank
from checker.rulebook import Rulebook
from checker.rulebook.subjects import question_field


@dataclass(frozen=True)
class Facts:
    """Field values; None is unknown. `paths` names the inputs behind the computed ones."""

    values: Mapping[str, Any]
    paths: Mapping[str, list[str]] = field(default_factory=dict)

    def __or__(self, other: "Facts") -> "Facts":
        return Facts({**self.values, **other.values}, {**self.paths, **other.paths})


@dataclass(frozen=True)
class Subject:
    kind: str
    name: str
    label: str
    facts: Facts  # its own; the project's are added when it is judged
    prefix: str = ""  # of its keys in the project file


def flatten(model: BaseModel, prefix: str = "") -> dict[str, Any]:
    values = {}
    for key, spec in fields_of(type(model)).items():
        value = getattr(model, key)
        if spec.type == "block" and value is not None:
            values[prefix + key] = value != "none"
            if isinstance(value, BaseModel):
                values |= flatten(value, f"{prefix}{key}.")
        else:
            values[prefix + key] = value
    return values


def local_answers(
    answers: Mapping[str, object], rulebook: Rulebook, about: str, place: str
) -> dict[str, Any]:
    """The answers to packs' questions. One that no pack in force asks is kept but unused."""
    values = {}
    for written, answer in answers.items():
        question = rulebook.layers.questions.get(fold(written))
        if question and not is_blank(answer) and question.about == about:
            name, spec = question_field(fold(written), question)
            try:
                values[name] = convert(spec, answer)
            except ValueError as error:
                raise InputError(str(error), place=f"{place}.local.{written}") from error
    return values
