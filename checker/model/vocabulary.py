"""French labels, help and accepted spellings of every key and value (`rules/vocabulary/`)."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from checker.french import fold
from checker.resources import RULES, shipped_yaml


@dataclass(frozen=True)
class Term:
    label: str
    help: str = ""
    aliases: tuple[str, ...] = ()
    since_format: int = 1  # projects of an earlier format are not asked for it
    traits: Mapping[str, Any] = field(default_factory=dict)  # the entry as written


Terms = Mapping[str, Term]


def _term(entry: Any) -> Term:
    if isinstance(entry, str):
        return Term(entry)
    aliases = tuple(map(str, entry.get("aliases", ())))
    return Term(entry["label"], entry.get("help", ""), aliases, entry.get("since_format", 1), entry)


@cache
def _vocabulary() -> dict[str, dict[str, dict[str, Term]]]:
    merged: dict[str, dict[str, dict[str, Term]]] = {"keys": {}, "values": {}}
    for path in sorted((RULES / "vocabulary").glob("*.yaml")):
        for part, groups in shipped_yaml(path).items():
            for group, entries in groups.items():
                terms = {str(name): _term(entry) for name, entry in entries.items()}
                merged[part].setdefault(group, {}).update(terms)
    return merged


def latest_format() -> int:
    """A project format exists as soon as a key or a kind of element is asked from it."""
    groups = (terms for part in _vocabulary().values() for terms in part.values())
    return max(term.since_format for terms in groups for term in terms.values())


def keys(section: str) -> Terms:
    """The keys of one section of the project file, such as `access`."""
    return _vocabulary()["keys"].get(section, {})


def values(group: str) -> Terms:
    """The values of one closed list, such as `material`."""
    return _vocabulary()["values"][group]


def label(group: str, value: object) -> str:
    term = values(group).get(str(value))
    return term.label if term else str(value)


def spellings(terms: Terms) -> dict[str, str]:
    """Each folded name, label and alias, with the name that it stands for."""
    known = {fold(text): name for name, t in terms.items() for text in (*t.aliases, t.label)}
    return known | {fold(name): name for name in terms}


@cache
def _value_spellings(group: str) -> dict[str, str]:
    return spellings(values(group))


def recognise(group: str, text: str) -> str | None:
    return _value_spellings(group).get(fold(text))
