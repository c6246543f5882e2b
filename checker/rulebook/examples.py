"""Runs the examples written beside a rule."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from checker.model.result import Status
from checker.model.scalars import is_blank
from checker.rulebook import Pack, Rulebook, rulebook_for
from checker.rulebook.compiled import Rule
from checker.rulebook.engine.judge import Outcome, judge_for
from checker.rulebook.overlay import blamed_on
from checker.rulebook.parser import unknown
from checker.rulebook.syntax import Example


def example_values(rulebook: Rulebook, rule: Rule, given: Mapping[str, Any]) -> dict[str, Any]:
    """The fields that an example sets, typed, with those that follow from them."""
    parser = rulebook.compiler.parser(list(rule.kinds))
    values: dict[str, Any] = {"kind": rule.kinds[0]} if "shutter" in parser.fields else {}
    for field, written in given.items():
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


def situated(rulebook: Rulebook, rule: Rule, given: Mapping[str, Any]) -> tuple[Rulebook, Rule]:
    """The rulebook of the zone and of the plan that `given` names, and the same rule in it."""
    values = example_values(rulebook, rule, given)
    place = values.get("zoning.zone"), values.get("zoning.plan_clearing_m")
    there = rulebook_for(rulebook.packs, rulebook.day, *place)
    return there, next(each for each in there.rules if each.id == rule.id)


def outcome_given(rulebook: Rulebook, rule: Rule, given: Mapping[str, Any]) -> Outcome:
    values = rulebook.fields | example_values(rulebook, rule, given)
    return judge_for(rulebook).outcomes([rule], values)[0]


def status_given(rulebook: Rulebook, rule: Rule, given: Mapping[str, Any]) -> Status:
    return outcome_given(*situated(rulebook, rule, given), given).status


def run_examples(rulebook: Rulebook, rule: Rule) -> Iterator[tuple[Example, Status]]:
    """Each example, with the status that the engine gives it."""
    file = rulebook.layers.origins["rules", rule.id].file
    for number, example in enumerate(rule.entry.examples, 1):
        with blamed_on(file, f"règle {rule.id}, exemple {number}"):
            status = status_given(rulebook, rule, rule.entry.assuming | example.given)
        yield example, status


def run_pack_examples(rulebook: Rulebook, pack: Pack) -> Iterator[tuple[str, Example, Status]]:
    """Each example of a pack's parameters and rules: its rule's id, itself, and its status."""
    for zone in {z for parameter in pack.definition.parameters.values() for z in parameter.zones}:
        # Compiling the zone's rulebook refuses a value that a rule cannot read.
        rulebook_for(rulebook.packs, rulebook.day, zone)
    rules = {rule.id: rule for rule in rulebook.rules}
    for name, parameter in pack.definition.parameters.items():
        for number, example in enumerate(parameter.examples, 1):
            with blamed_on(pack.file, f"paramètre {name}, exemple {number}"):
                if example.rule not in rules:
                    raise unknown("la règle", example.rule, rules)
                status = status_given(rulebook, rules[example.rule], example.given)
            yield example.rule, example, status
    for entry in pack.definition.rules:
        if entry.id in rules:
            yield from ((entry.id, *run) for run in run_examples(rulebook, rules[entry.id]))
