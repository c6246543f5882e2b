"""Reads `tables/`: what each rule and fact must answer, beyond the examples beside the rules.

A table gives, under the id of a rule or a fact, the values that lead to each answer. A list stands
for each of its values in turn, and `{but: [...]}` for every choice of the field except those.
`for` names the subjects that a rule must be put to, or the one that a fact is about (by default
a wall). `assuming` is common to all the values, after a rule's own.
"""

from dataclasses import dataclass
from functools import cache
from itertools import product
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import yaml

from checker.rulebook import rulebook_for
from checker.rulebook.compiled import Rule
from checker.rulebook.conditions import Derived
from checker.rulebook.examples import example_values

BOOK = rulebook_for()
_RULES = {rule.id: rule for rule in BOOK.rules}
_TRUTHS = {"true": True, "false": False, "unknown": None}


@dataclass(frozen=True)
class Case:
    about: Rule | Derived
    values: dict[str, Any]
    expected: str | bool | None
    subject: str | None = None


def _each(written, spec):
    if isinstance(written, dict):
        choices = list(map(str, spec.choices))
        assert set(written["but"]) <= set(choices), written
        return [choice for choice in choices if choice not in written["but"]]
    return written if isinstance(written, list) else [written]


def _cases(name, table):
    subjects, common = table.pop("for", None), table.pop("assuming", {})
    rule = _RULES.get(name)
    for subject in subjects or [None if rule else "wall"]:
        kinds = [subject] if subject else list(rule.kinds)
        parser = BOOK.compiler.parser(kinds)
        about = rule or parser.derived(name)
        reader, assuming = SimpleNamespace(kinds=kinds), rule.entry.assuming if rule else {}
        for answer, rows in table.items():
            for row in (common | row for row in rows):
                for values in product(*(_each(v, parser.fields[key]) for key, v in row.items())):
                    given = assuming | dict(zip(row, values, strict=True))
                    expected = answer if rule else _TRUTHS[answer]
                    yield Case(
                        about, BOOK.fields | example_values(BOOK, reader, given), expected, subject
                    )


@cache
def written_cases():
    return [
        case
        for path in sorted(Path(__file__).with_name("tables").glob("*.yaml"))
        for name, table in yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader).items()
        for case in _cases(name, table)
    ]
