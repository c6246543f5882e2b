"""What the project declares, in French words, read off the model's own fields."""

import contextlib
import datetime
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, cast

import shapely
from pydantic import BaseModel

from checker.dossier.grid import Grid, grid
from checker.french import NBSP, counted, fold, long_date, measure, number, quantity, yes_no
from checker.model.base import convert
from checker.model.elements import Element
from checker.model.fields import FieldSpec, fields_of
from checker.model.geometry import XY
from checker.model.naming import Names, Thing
from checker.model.project import Project
from checker.rulebook import Rulebook
from checker.rulebook.subjects import question_field

_GENERAL = "Site et bâtiment"
_LONGEST_BESIDE_ANOTHER = 24
_VERTICES_LISTED = 4
_DEGREE_DECIMALS = 5  # about a metre
_NAMED_ELSEWHERE = ("id", "label", "elements", "study", "self_assessment", "neighbours")


@dataclass(frozen=True)
class Entry:
    name: str
    description: str | None
    values: list[tuple[str, str]]
    title: str = ""  # for an item of a list

    @property
    def lines(self) -> list[list[tuple[str, str]]]:
        """Short values two by two, then each long one alone."""
        short = [pair for pair in self.values if len(pair[1]) <= _LONGEST_BESIDE_ANOTHER]
        pairs = [short[start : start + 2] for start in range(0, len(short), 2)]
        return pairs + [[pair] for pair in self.values if pair not in short]


def declared(
    project: Project, rulebook: Rulebook, names: Names, listed_apart: Collection[str]
) -> dict[str, list[Entry]]:
    """Titled tables, each with one entry for a section or an item of a list. `listed_apart` holds
    the ids of the sources that another annex lists."""
    defence, refuge = project.defendability, project.refuge
    sections = {
        "Zonage": project.zoning,
        "Site": project.site,
        "Accès": defence.access,
        "Débroussaillement": defence.clearing,
        "Bâtiment": project.building,
        "Refuge": refuge,
    }
    general = [
        Entry(name, None, list(values(part, rulebook))) for name, part in sections.items() if part
    ]
    if project.absent:
        general.append(Entry("Éléments absents", _kinds(project.absent, rulebook), []))
    sources = [source for source in project.sources or () if source.id not in listed_apart]
    lists: dict[str, tuple[Any, Mapping[str, Thing]]] = {
        "Points d'eau": (defence.water, names.water),
        "Éléments du bâtiment": (project.elements, names.elements),
        "Éléments du refuge": (refuge.elements if refuge else None, names.elements),
        "Foyers": (sorted(sources, key=lambda s: names.sources[s.id].rank), names.sources),
        "Parcelles voisines": (project.site.neighbours, {}),
        "Écrans": (project.screens, names.screens),
        "Combustibles d'usage": (project.stored_fuels, names.fuels),
    }

    def entry(item: Any, things: Mapping[str, Thing]) -> Entry:
        title = things[item.id].marked if things else item.id  # a parcel's id is its reference
        told = [pair for pair in values(item, rulebook) if pair[1] != title.casefold()]
        return Entry(title, getattr(item, "label", None), told, title)

    return {_GENERAL: general} | {
        title: [entry(item, things) for item in items]
        for title, (items, things) in lists.items()
        if items
    }


def grids(tables: dict[str, list[Entry]]) -> dict[str, Grid]:
    """The lists. The general sections have no value in common, and are laid out in pairs."""
    return {
        title: grid([(e.title, e.values) for e in entries])
        for title, entries in tables.items()
        if title != _GENERAL
    }


def values(section: BaseModel, rulebook: Rulebook) -> Iterator[tuple[str, str]]:
    for key, spec in fields_of(type(section)).items():
        value = getattr(section, key)
        if key in _NAMED_ELSEWHERE or value == _default(section, key):
            continue
        if isinstance(value, BaseModel):
            yield from list(values(value, rulebook)) or [(spec.label, "oui")]
        elif isinstance(value, dict):
            yield from (_answer(str(name), answer, rulebook) for name, answer in value.items())
        elif isinstance(value, list) and value and isinstance(value[0], BaseModel):
            for rank, part in enumerate(value, 1):
                name = _layer_name(rank) if key == "layers" else f"{spec.label} ({rank})"
                yield name, _text(part, spec, rulebook)
        elif key == "absent" or (key == "kind" and isinstance(section, Element)):
            yield spec.label, _kinds(value if key == "absent" else [value], rulebook)
        else:
            yield spec.label, _text(value, spec, rulebook)


def _default(section: BaseModel, key: str) -> object:
    return type(section).model_fields[key].get_default(call_default_factory=True)


def _layer_name(rank: int) -> str:
    return "couche 1 (extérieure)" if rank == 1 else f"couche {rank}"


def _kinds(names: list[str], rulebook: Rulebook) -> str:
    kinds = rulebook.layers.kinds
    return ", ".join(kinds[name].label if name in kinds else _words(name) for name in names)


def _words(key: str) -> str:
    """For what no pack in force gives a label to."""
    return key.removeprefix("local_").replace("_", " ")


def _answer(key: str, answer: object, rulebook: Rulebook) -> tuple[str, str]:
    """An answer to a pack's question, which the project stores as text."""
    if question := rulebook.layers.questions.get(fold(key)):
        spec = question_field(fold(key), question)[1]
        with contextlib.suppress(ValueError):  # it was given where the question is not asked
            return spec.label, _text(convert(spec, answer), spec, rulebook)
    text = {"true": "oui", "false": "non"}.get(str(answer).lower(), str(answer))
    return f"{_words(key)} (réponse qu'aucune règle ne lit)", text


def _text(value: object, spec: FieldSpec, rulebook: Rulebook) -> str:
    match value:
        case None:
            return "non renseigné"
        case bool():
            return yes_no(value)
        case float() if spec.key in ("lon", "lat"):
            return f"{number(value, _DEGREE_DECIMALS)}°"
        case int() | float():
            return measure(value, spec.unit)
        case datetime.date():
            return long_date(value)
        case (int() | float() as x, int() | float() as y):
            return f"({number(x)}{NBSP};{NBSP}{number(y)})"
        case []:
            return "aucun"
        case [tuple(), _, _, *_] if spec.key in ("footprint", "polygon", "parcel"):
            area = quantity(shapely.Polygon(cast(list[XY], value)).area, "m²", 0)
            return f"{area}, {counted(len(value), 'sommet')}"
        case list() if isinstance(value[0], list) and sum(map(len, value)) > _VERTICES_LISTED:
            return counted(sum(map(len, value)), "sommet")
        case list() if len(value) > _VERTICES_LISTED and isinstance(value[0], tuple):
            return counted(len(value), "sommet")
        case list():
            return ", ".join(_text(item, spec, rulebook) for item in value)
        case BaseModel():
            return ", ".join(f"{label} {text}" for label, text in values(value, rulebook))
        case "none" if spec.may_be_none:
            return "aucun"
        case "all" if spec.key == "facades":
            return "toutes"
        case "roof" if spec.key == "facades":
            return "toit"
        case str() if spec.key == "zone" and fold(value) in rulebook.layers.zones:
            return rulebook.layers.zones[fold(value)].label
    return spec.choices.get(str(value), str(value))
