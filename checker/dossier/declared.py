"""What the project declares, in French words, read off the model's own fields."""

import datetime
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from pydantic import BaseModel

from checker.dossier.grid import Grid, grid
from checker.dossier.names import labels_by_id
from checker.french import NBSP, counted, long_date, number, quantity, yes_no
from checker.model import vocabulary
from checker.model.elements import Element
from checker.model.fields import FieldSpec, field_at, fields_of
from checker.model.project import Project

_GENERAL = "Site et bâtiment"
_LONGEST_NAME = 600
_LONGEST_BESIDE_ANOTHER = 24
_VERTICES_LISTED = 12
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


def declared(project: Project, kinds: Mapping[str, str]) -> dict[str, list[Entry]]:
    """Titled tables, each with one entry for a section or an item of a list. `kinds` gives the
    label of each kind of element, those of packs included."""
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
        Entry(name, None, list(values(part, kinds))) for name, part in sections.items() if part
    ]
    if project.absent:
        general.append(Entry("Éléments absents", _kinds(project.absent, kinds), []))
    lists = {
        "Points d'eau": defence.water,
        "Éléments du bâtiment": project.elements,
        "Éléments du refuge": refuge.elements if refuge else None,
        "Foyers": project.sources,
        "Parcelles voisines": project.site.neighbours,
        "Écrans": project.screens,
        "Combustibles d'usage": project.stored_fuels,
    }
    tables = {_GENERAL: general}
    for title, items in lists.items():
        if items:
            names = labels_by_id(items, _LONGEST_NAME)
            tables[title] = [
                Entry(i.id, getattr(i, "label", None), list(values(i, kinds)), names[i.id])
                for i in items
            ]
    return tables


def grids(tables: dict[str, list[Entry]]) -> dict[str, Grid]:
    """The lists. The general sections have no value in common, and are laid out in pairs."""
    return {
        title: grid([(e.title, e.values) for e in entries])
        for title, entries in tables.items()
        if title != _GENERAL
    }


def values(section: BaseModel, kinds: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    for key, spec in fields_of(type(section)).items():
        value = getattr(section, key)
        if key in _NAMED_ELSEWHERE or value == _default(section, key):
            continue
        if isinstance(value, BaseModel):
            yield from list(values(value, kinds)) or [(spec.label, "oui")]
        elif isinstance(value, dict):
            yield from ((str(name), _text(answer, spec)) for name, answer in value.items())
        elif isinstance(value, list) and value and isinstance(value[0], BaseModel):
            for rank, part in enumerate(value, 1):
                name = _layer_name(rank) if key == "layers" else f"{spec.label} ({rank})"
                yield name, _text(part, spec)
        elif key == "absent" or (key == "kind" and isinstance(section, Element)):
            yield spec.label, _kinds(value if key == "absent" else [value], kinds)
        else:
            yield spec.label, _text(value, spec)


def _default(section: BaseModel, key: str) -> object:
    return type(section).model_fields[key].get_default(call_default_factory=True)


def _layer_name(rank: int) -> str:
    return f"couche {rank}" + " (extérieure)" * (rank == 1)


def _kinds(names: list[str], kinds: Mapping[str, str]) -> str:
    return ", ".join(kinds.get(name, name) for name in names)


def _text(value: object, spec: FieldSpec) -> str:
    match value:
        case None:
            return "non renseigné"
        case bool():
            return yes_no(value)
        case int() | float():
            return quantity(value, spec.unit, 6)
        case datetime.date():
            return long_date(value)
        case (int() | float() as x, int() | float() as y):
            return f"({number(x)}{NBSP};{NBSP}{number(y)})"
        case []:
            return "aucun"
        case list() if isinstance(value[0], list) and sum(map(len, value)) > _VERTICES_LISTED:
            return counted(sum(map(len, value)), "sommet")
        case list() if len(value) > _VERTICES_LISTED and isinstance(value[0], tuple):
            return counted(len(value), "sommet")
        case list():
            return ", ".join(_text(item, spec) for item in value)
        case BaseModel():
            return ", ".join(f"{label} {text}" for label, text in values(value, {}))
        case "none" if spec.may_be_none:
            return "aucun"
        case "all" if spec.key == "facades":
            return "toutes"
        case "roof" if spec.key == "facades":
            return "toit"
    return vocabulary.label(spec.group, value) if spec.group else str(value)


def path_label(path: str) -> str | None:
    spec = field_at(Project, path)
    return spec.label if spec else None
