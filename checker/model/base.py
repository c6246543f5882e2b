"""The base of every section of a project file: strict on meaning, lenient on spelling."""

from collections.abc import Iterable, Mapping
from functools import cache
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field, ValidationInfo, field_validator, model_validator

from checker.french import fold, listing, number
from checker.model import fire_classes, scalars, vocabulary
from checker.model.fields import FieldSpec, Holds, fields_of, section_of
from checker.model.kinds import LOCAL_KIND

LARGEST_NUMBER = 1e9
#: Characters in one text
LONGEST_TEXT = 4000
Amount = Annotated[float, Field(ge=0, le=LARGEST_NUMBER)]
Size = Annotated[float, Field(gt=0, le=LARGEST_NUMBER)]
Temperature = Annotated[float, Field(ge=-50, le=3000)]
Name = Annotated[str, Field(min_length=1, max_length=200)]
Text = Annotated[str, Field(max_length=LONGEST_TEXT)]
Material = Annotated[str, Holds("choice", "material")]
ReactionClass = Annotated[str, Holds("reaction")]
ResistanceClass = Annotated[str, Holds("resistance")]
ExternalFireClass = Annotated[str, Holds("external_fire")]


_NONE_AT_ALL = ("aucun", "aucune", "neant")
_LONGEST_CHOICE = 200


def _recognise(group: str, text: str) -> str | None:
    """Folding drops punctuation, but `brique ?` is a doubt and not a brick."""
    return None if "?" in text or len(text) > _LONGEST_CHOICE else vocabulary.recognise(group, text)


def _unknown_value(value: object, labels: Iterable[str]) -> ValueError:
    names = listing((f"« {label} »" for label in labels), "ou")
    return ValueError(f"valeur « {value} » inconnue ; valeurs possibles : {names}")


def choose(group: str, value: object) -> str:
    text = scalars.as_text(value)
    if group == "kind" and LOCAL_KIND.fullmatch(text):
        return text
    name = _recognise(group, text)
    if name is None:
        raise _unknown_value(value, (term.label for term in vocabulary.values(group).values()))
    return name


def _choose_option(options: Mapping[str, str], text: str) -> str:
    terms = {name: vocabulary.Term(label) for name, label in options.items()}
    name = None if "?" in text else vocabulary.spellings(terms).get(fold(text))
    if name is None:
        raise _unknown_value(text, options.values())
    return name


def says_none(value: object) -> bool:
    """Whether a word stands for an empty list. `none` does not: it too often means unknown."""
    return isinstance(value, str) and "?" not in value and fold(value[:20]) in _NONE_AT_ALL


def _says_nothing(spec: FieldSpec, value: object) -> bool:
    free_text = spec.type in ("text", "other") or spec.open
    return scalars.is_blank(value) or (not free_text and scalars.says_unknown(value))


def _answers(answers: Mapping[Any, Any]) -> dict[Any, Any]:
    """A pack's questions give these their type, so every form of file stores them as text."""
    for value in answers.values():
        if isinstance(value, scalars.Unreadable):
            raise ValueError(str(value))
    return {
        key: scalars.as_text(value) if isinstance(value, str | int | float) else value
        for key, value in answers.items()
        if not scalars.is_blank(value)
    }


def convert(spec: FieldSpec, value: object) -> object:
    """A typed or hand-written value, as its field stores it."""
    if isinstance(value, scalars.Unreadable):
        raise ValueError(str(value))
    if isinstance(value, str) and len(value) > LONGEST_TEXT:
        raise ValueError(f"texte trop long : {number(LONGEST_TEXT)} caractères au plus")
    if spec.type == "block" and spec.may_be_none and not isinstance(value, Mapping | BaseModel):
        return {} if choose("presence", value) == "present" else "none"
    if spec.type == "records" and says_none(value):
        return []
    if spec.key == "local" and isinstance(value, Mapping):
        return _answers(value)
    if spec.type in ("block", "records", "other"):
        return value
    if isinstance(value, Mapping | list | tuple):
        raise ValueError("une valeur simple est attendue ici, pas une liste ni un bloc")
    if spec.type in ("number", "integer"):
        scalars.refuse_ambiguous(spec.key, value)
        return scalars.parse_number(value, spec.unit)
    if spec.type == "boolean":
        return scalars.parse_boolean(value)
    if spec.type == "date":
        return scalars.parse_date(value)
    text = scalars.as_text(value)
    if spec.group and spec.open:
        return _recognise(spec.group, text) or text
    if spec.group:
        return choose(spec.group, text)
    if spec.options:
        return _choose_option(spec.choices, text)
    if spec.type in fire_classes.PARSERS:
        return str(fire_classes.PARSERS[spec.type](text))
    return text


@cache
def key_spellings(model: type[BaseModel]) -> dict[str, str]:
    """Each folded English key and French label of a model, with the key that it stands for."""
    terms = vocabulary.keys(section_of(model))
    names = model.model_fields
    known = vocabulary.spellings({key: terms.get(key, vocabulary.Term(key)) for key in names})
    with_unit = {
        fold(f"{spelling} {unit}"): key
        for spelling, key in known.items()
        if (unit := scalars.unit_of(key))
    }
    return with_unit | known


def spell_key(model: type[BaseModel], written: object) -> str | None:
    """The key that a French or loosely spelt one stands for."""
    text = str(written)
    if text in fields_of(model):
        return text
    key = key_spellings(model).get(fold(text[:_LONGEST_CHOICE]))
    # Folding drops these signs, and would take `pente (%)` for a slope in degrees.
    unit = scalars.unit_of(key or "")
    return None if unit and any(sign in text and sign not in unit for sign in "%°") else key


class Section(BaseModel):
    """An omitted or blank key is unknown: it is None, never false or zero."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _spell_keys(cls, data: Any) -> Any:
        if not isinstance(data, Mapping):
            return data
        spelt = {}
        seen = set()
        for written, value in data.items():
            key = spell_key(cls, written)
            if key is None:
                spelt[str(written)] = value  # refused as an extra, along with the other errors
            elif key in seen:
                raise ValueError(f"la clé « {key} » est donnée deux fois")
            elif not _says_nothing(fields_of(cls)[key], value):
                spelt[key] = value
                seen.add(key)
        return spelt

    @field_validator("*", mode="before")
    @classmethod
    def _convert(cls, value: object, info: ValidationInfo) -> object:
        return convert(fields_of(cls)[str(info.field_name)], value)
