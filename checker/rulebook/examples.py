"""Runs the examples written beside a rule."""

import math
from collections.abc import Iterator
from typing import Any

from checker.model.result import Status
from checker.model.scalars import is_blank
from checker.rulebook import Rulebook
from checker.rulebook.compiled import Rule
from checker.rulebook.engine.judge import judge_for
from checker.rulebook.overlay import blamed_on
from checker.rulebook.syntax import Example


def example_values(rulebook: Rulebook, rule: Rule, example: Example) -> dict[str, Any]:
    parser = rulebook.compiler.parser(list(rule.kinds))
    values: dict[str, Any] = {"kind": rule.kinds[0]} if "shutter" in parser.fields else {}
    for field, written in (rule.entry.assuming | example.given).items():
        if field == "flux_kw_m2" and written == "immersion":
            values[field] = math.inf
        elif not is_blank(written):
            values[field] = parser.value(field, written)
    for field in list(values):
        block = field.rpartition(".")[0]
        if block in parser.fields:
            values.setdefault(block, True)
    if kind := rulebook.layers.kinds.get(values.get("kind", "")):
        values["part"] = kind.part
    if "zoning.zone" in values:
        values["zoning.zone_class"] = rulebook.layers.zone_classes()[values["zoning.zone"]]
    return values


def run_examples(rulebook: Rulebook, rule: Rule) -> Iterator[tuple[Example, Status]]:
    """Each example, with the status that the engine gives it."""
    file = rulebook.layers.origins["rules", rule.id].file
    for number, example in enumerate(rule.entry.examples, 1):
        with blamed_on(file, f"règle {rule.id}, exemple {number}"):
            values = example_values(rulebook, rule, example)
        yield example, judge_for(rulebook).outcomes([rule], values)[0].status
