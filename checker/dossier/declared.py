"""What the project declares, in French words, read off the model's own fields."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass

from pydantic import BaseModel

from checker.french import NBSP, counted, long_date, number, quantity, yes_no
from checker.model import vocabulary
from checker.model.fields import FieldSpec, field_at, fields_of
from checker.model.project import Project

_VERTICES_LISTED = 12
_NAMED_ELSEWHERE = ("id", "label", "elements", "study", "self_assessment")


@dataclass(frozen=True)
class Entry:
    name: str
    description: str | None
    values: list[tuple[str, str]]


def declared(project: Project) -> dict[str, list[Entry]]:
    """Titled tables, each with one entry for a section or an item of a list."""
    defence, refuge = project.defendability, project.refuge
    sections = {
        "Zonage": project.zoning,
        "Site": project.site,
        "Accès": defence.access,
        "Débroussaillement": defence.clearing,
        "Bâtiment": project.building,
        "Refuge": refuge,
    }
    general = [Entry(name, None, list(values(part))) for name, part in sections.items() if part]
    if project.absent:
        general.append(Entry("Éléments absents", _kinds(project.absent), []))
    lists = {
        "Points d'eau": defence.water,
        "Éléments du bâtiment": project.elements,
        "Éléments du refuge": refuge.elements if refuge else None,
        "Foyers": project.sources,
        "Écrans": project.screens,
        "Combustibles d'usage": project.stored_fuels,
    }
    tables = {"Site et bâtiment": general}
    for title, items in lists.items():
        if items:
            tables[title] = [Entry(i.id, getattr(i, "label", None), list(values(i))) for i in items]
    return tables


def values(section: BaseModel) -> Iterator[tuple[str, str]]:
    for key, spec in fields_of(type(section)).items():
        value = getattr(section, key)
        if key in _NAMED_ELSEWHERE or value == _default(section, key):
            continue
        if isinstance(value, BaseModel):
            yield from list(values(value)) or [(spec.label, "oui")]
        elif isinstance(value, dict):
            yield from ((str(name), _text(answer, spec)) for name, answer in value.items())
        else:
            yield spec.label, _kinds(value) if key == "absent" else _text(value, spec)


def _default(section: BaseModel, key: str) -> object:
    return type(section).model_fields[key].get_default(call_default_factory=True)


def _kinds(kinds: list[str]) -> str:
    return ", ".join(vocabulary.label("kind", kind) for kind in kinds)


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
        case list() if len(value) > _VERTICES_LISTED and isinstance(value[0], tuple):
            return counted(len(value), "sommet")
        case list():
            return ", ".join(_text(item, spec) for item in value)
        case BaseModel():
            return ", ".join(f"{label} {text}" for label, text in values(value))
        case "none" if spec.may_be_none:
            return "aucun"
        case "all" if spec.key == "facades":
            return "toutes"
    return vocabulary.label(spec.group, value) if spec.group else str(value)


def path_label(path: str) -> str | None:
    spec = field_at(Project, path)
    return spec.label if spec else None
