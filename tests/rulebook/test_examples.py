import pytest

from checker.rulebook import rulebook_for
from checker.rulebook.conditions import Derived, walk
from checker.rulebook.examples import run_examples

BOOK = rulebook_for()
ASKED_OF_EACH_LAYER = {
    "insulant",
    "load_bearing",
    "impossible_reaction",
    "impossible_external_fire",
}
ASKED_OF_EACH_NEIGHBOUR = {
    "burns_whole",
    "construction_unasked",
    "finds_weak_points",
    "fire_needs_study",
}
FOR_PACKS = {"outer_face_deemed_a1"}
each_rule = pytest.mark.parametrize("rule", BOOK.rules, ids=lambda rule: rule.id)


@each_rule
def test_the_examples_beside_a_rule_hold(rule):
    wrong = [(e.given, e.expect, got) for e, got in run_examples(BOOK, rule) if got != e.expect]
    assert wrong == []


@each_rule
def test_a_rule_shows_each_of_its_outcomes(rule):
    shown = {example.expect for example in rule.entry.examples}
    assert rule.entry.otherwise in shown
    # A rule that speaks only when something is wrong has no pass, and no gap, to show.
    assert shown >= {"pass", "missing"} or "not_applicable" in shown


def test_every_built_in_fact_is_used():
    conditions = [c for rule in BOOK.rules for c in (rule.when, rule.require, rule.law_if)]
    used = {
        c.id for c in walk(*conditions, *(n.when for n in BOOK.notices)) if isinstance(c, Derived)
    }
    assert used | ASKED_OF_EACH_LAYER | ASKED_OF_EACH_NEIGHBOUR | FOR_PACKS == set(
        BOOK.layers.facts
    )


def test_every_parameter_has_a_label_and_cites_a_known_document():
    for name, parameter in BOOK.layers.parameters.items():
        assert parameter.label
        assert BOOK.figure(name).reference
