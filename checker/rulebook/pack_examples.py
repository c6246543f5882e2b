"""Writes examples on each side of each limit of a pack's rules and parameters.

An example is built to give a certain status, and kept only if the engine agrees.
"""

from collections.abc import Iterator
from typing import Any

from checker.model.result import Status
from checker.rulebook.book import Rulebook, rulebook_for
from checker.rulebook.compiled import Rule
from checker.rulebook.conditions import (
    Condition,
    Group,
    Limit,
    Not,
    Test,
    children,
    own_tests,
    walk,
)
from checker.rulebook.examples import outcome_given, situated, status_given
from checker.rulebook.parser import COMMUNE, NUMERIC
from checker.rulebook.syntax import Parameter

Given = dict[str, str]

_STEP = 0.01
_OTHER_MEASURES = (9, 30, 1, 900)  # tried for the field on which a limit depends
# From the best down, so that the first to fail a class is just under it.
_CLASSES = {
    "reaction": (
        *("A1", "A2-s1,d0", "B-s1,d0", "B-s3,d0", "C-s3,d0", "D-s3,d0", "E", "F"),
        *("M0", "M1", "M2", "M3", "M4"),
    ),
    "resistance": ("EI120", "EI90", "EI60", "EI30", "EI15", "E15", "non classé"),
    "external_fire": ("Broof(t3)", "Croof(t3)", "Droof(t3)", "Froof(t3)"),
}


def number_text(value: float) -> str:
    return f"{value:.6f}".rstrip("0").rstrip(".")


def _around(test: Test, limit: float) -> list[str]:
    step = 1 if test.spec.type == "integer" else _STEP
    exact = round(limit, 6) if step < 1 else round(limit)
    return [number_text(value) for value in (exact, exact - step, exact + step) if value >= 0]


def _trials(test: Test, given: Given) -> Iterator[Given]:
    """Values for the fields of a test, those nearest its limit first."""
    operand, spec = test.operand, test.spec
    if isinstance(operand, Limit) and isinstance(operand.base, str):
        known = given.get(operand.base)
        for base in [float(known)] if known else _OTHER_MEASURES:
            for value in _around(test, operand.over(base)):
                yield {operand.base: number_text(base), test.field: value}
        return
    values: list[str]
    if isinstance(operand, Limit):
        values = _around(test, operand.over(float(operand.base)))
    else:
        named = operand if isinstance(operand, tuple) else [operand]
        values = [
            v if isinstance(v, str) else number_text(v) for v in named if not isinstance(v, bool)
        ]
        values += _CLASSES.get(spec.type, ())
        values += ["oui", "non"] if spec.type == "boolean" else map(str, spec.choices)
        values += ["01001", "01002"] if test.field == COMMUNE else []
        values += ["1", "2"] if spec.type in NUMERIC else []
    yield from ({test.field: value} for value in values)


class _ExampleBuilder:
    """Finds the inputs of examples for one rule, in the rulebook of one zone."""

    def __init__(self, rulebook: Rulebook, rule: Rule) -> None:
        self.rulebook, self.rule = rulebook, rule

    def truth(self, condition: Condition, given: Given) -> bool | None:
        return outcome_given(self.rulebook, self.rule, given).truths.of(condition)

    def completed(
        self, condition: Condition | None, truth: bool, given: Given | None
    ) -> Given | None:
        """`given`, with values added so that the condition has this truth; None if none do."""
        if given is None or condition is None or self.truth(condition, given) == truth:
            return given
        found = (g for g in self._completions(condition, truth, given) if g is not None)
        return next((g for g in found if self.truth(condition, g) == truth), None)

    def _completions(
        self, condition: Condition, truth: bool, given: Given
    ) -> Iterator[Given | None]:
        if isinstance(condition, Test):
            if condition.field not in self.rulebook.fields:
                yield from (trial | given for trial in _trials(condition, given))
        elif not isinstance(condition, Group):
            yield self.completed(condition.inner, truth != isinstance(condition, Not), given)
        elif (condition.mode == "any") == truth:
            yield from (self.completed(part, truth, given) for part in condition.parts)
        else:
            # A test of `given` goes last, so that the test beside it chooses the value.
            filled: Given | None = given
            for part in sorted(
                condition.parts, key=lambda p: getattr(p, "operator", "") == "given"
            ):
                filled = self.completed(part, truth, filled)
            yield filled

    def boundary_cases(
        self, condition: Condition, test: Test, start: Given
    ) -> tuple[Given, Given] | None:
        """Two cases that differ in the tested field alone: the condition holds, then does not."""
        by_measure: dict[tuple[str, ...], dict[bool | None, Given]] = {}
        for trial in _trials(test, start):
            others = tuple(value for field, value in trial.items() if field != test.field)
            by_measure.setdefault(others, {}).setdefault(self.truth(test, start | trial), trial)
        pairs = [(t[True], t[False]) for t in by_measure.values() if {True, False} <= t.keys()]
        for one, other in (order for pair in pairs for order in (pair, pair[::-1])):
            if given := self._decided_by(test, condition, start | one):
                by_truth = {self.truth(condition, case): case for case in (given, given | other)}
                if {True, False} <= by_truth.keys():
                    return by_truth[True], by_truth[False]
        return None

    def _decided_by(self, test: Test, condition: Condition, given: Given | None) -> Given | None:
        """`given`, with the condition's other parts set so that the test alone decides it."""
        inner = next((part for part in children(condition) if test in walk(part)), None)
        if inner:
            given = self._decided_by(test, inner, given)
        if isinstance(condition, Group):
            for part in (part for part in condition.parts if test not in walk(part)):
                given = self.completed(part, condition.mode == "all", given)
        return given

    def cases(self, test: Test, start: Given) -> Iterator[tuple[Given, Status]]:
        """On each side of a test of the requirement, or else of the rule's scope."""
        rule, otherwise = self.rule, self.rule.entry.otherwise
        if test in walk(rule.require):
            scope = self.completed(rule.when, True, start)
            if scope is not None and (pair := self.boundary_cases(rule.require, test, scope)):
                yield pair[0], "pass"
                yield pair[1], otherwise
        elif rule.when and (pair := self.boundary_cases(rule.when, test, start)):
            unmet = self.completed(rule.require, False, pair[0])
            if unmet is not None:
                yield unmet, otherwise
                yield unmet | pair[1], "not_applicable"

    def confirmed(self, cases: Iterator[tuple[Given, Status]]) -> list[tuple[Given, Status]]:
        distinct = {tuple(sorted(given.items())): (given, status) for given, status in cases}
        return [
            c for c in distinct.values() if status_given(self.rulebook, self.rule, c[0]) == c[1]
        ]


def rule_examples(rulebook: Rulebook, rule: Rule) -> dict[str, Any]:
    """The rule's `assuming` and `examples`. If none passes, it may be impossible to meet."""
    scope = _ExampleBuilder(rulebook, rule).completed(rule.when, True, {})
    if scope is None:
        return {}
    builder = _ExampleBuilder(*situated(rulebook, rule, scope))
    rule = builder.rule

    def cases() -> Iterator[tuple[Given, Status]]:
        at_limits = [
            case for test in own_tests(rule.require) for case in builder.cases(test, scope)
        ]
        yield from at_limits
        for truth in () if at_limits else (True, False):
            if (given := builder.completed(rule.require, truth, scope)) is not None:
                yield given, "pass" if truth else rule.entry.otherwise
        yield scope, "missing"
        for test in own_tests(rule.when):
            yield from builder.cases(test, {k: v for k, v in scope.items() if k != test.field})

    examples = [
        {"given": {k: v for k, v in given.items() if scope.get(k) != v}, "expect": status}
        for given, status in builder.confirmed(cases())
    ]
    return ({"assuming": scope} if scope else {}) | {"examples": examples}


def parameter_examples(rulebook: Rulebook, name: str, parameter: Parameter) -> list[dict[str, Any]]:
    """For its latest value in each zone that has one, on the first rule where it decides.

    A parameter that only a calculation reads has none.
    """
    examples: list[dict[str, Any]] = []
    general = [None] if parameter.on(None) else []
    for zone in [*general, *sorted(parameter.zones)]:
        there = rulebook_for(rulebook.packs, None, zone)
        start = {"zoning.zone": zone} if zone else {}
        # A rule that requires it comes before one whose scope it sets.
        for rule in sorted(there.rules, key=lambda rule: not _tests_using(rule.require, name)):
            builder = _ExampleBuilder(there, rule)
            tests = _tests_using(rule.require, name) or _tests_using(rule.when, name)
            pairs = (builder.confirmed(builder.cases(test, start)) for test in tests)
            if cases := next((pair for pair in pairs if len(pair) == 2), None):
                examples += [{"rule": rule.id, "given": g, "expect": s} for g, s in cases]
                break
    return examples


def _tests_using(condition: Condition | None, parameter: str) -> list[Test]:
    return [p for p in walk(condition) if isinstance(p, Test) and parameter in p.parameters]
