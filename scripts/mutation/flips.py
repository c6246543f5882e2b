"""Flips each comparison of the rule files; 1 if a lenient flip passes every example and case."""

import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from checker import assessment
from checker.rulebook.compiled import Rule
from checker.rulebook.conditions import Condition, Derived, Group, Not, Test, children, walk
from checker.rulebook.engine.judge import Outcome
from checker.rulebook.engine.network import Network
from checker.rulebook.examples import example_values, situated
from tests.rulebook.cases import BOOK, Case, written_cases

# How a change moves a condition, in the order false < unknown < true.
WIDER, NARROWER, EITHER = frozenset({1}), frozenset({-1}), frozenset({1, -1})
_EDGES = {
    "at_most": ("below", NARROWER),
    "below": ("at_most", WIDER),
    "at_least": ("above", NARROWER),
    "above": ("at_least", WIDER),
}
_REVERSED = {"at_most": "at_least", "at_least": "at_most", "below": "above", "above": "below"}
_HARMLESS = Path(__file__).with_name("harmless.yaml")

Change = tuple[str, str, Condition | None, frozenset[int]]


@dataclass(frozen=True)
class Flip:
    kind: str
    name: str
    target: str  # the id of a rule or of a fact
    flipped: Rule | Condition
    may_be_lenient: bool


def _text(condition: Condition) -> str:
    if isinstance(condition, Derived):
        return condition.id
    if isinstance(condition, Not):
        return f"not {_text(condition.inner)}"
    if isinstance(condition, Group):
        return f"{condition.mode}({_text(condition.parts[0])}, …)"
    operand = condition.parameters[0] if condition.parameters else condition.operand
    operand = "|".join(map(str, operand)) if isinstance(operand, tuple) else operand
    return f"{condition.field} {condition.operator} {getattr(operand, 'base', operand)}"


def _of_test(test: Test) -> Iterator[Change]:
    text = _text(test)
    if test.operator in _EDGES:
        operator, way = _EDGES[test.operator]
        yield "limit", f"{text} → {operator}", replace(test, operator=operator), way
        turned = replace(test, operator=_REVERSED[test.operator])
        yield "reversed", f"{text} reversed", turned, EITHER
        return
    yield "reversed", f"{text} reversed", Not(test), EITHER
    if isinstance(members := test.operand, tuple):
        for member in members if len(members) > 1 else ():
            fewer = replace(test, operand=tuple(other for other in members if other != member))
            yield "member dropped", f"{text} without {member}", fewer, NARROWER
        for member in (choice for choice in test.spec.choices if choice not in members):
            more = replace(test, operand=(*members, member))
            yield "member added", f"{text} with {member}", more, WIDER


def _changes(condition: Condition) -> Iterator[Change]:
    """A named fact is only reversed here: its own definition is flipped once, for all its uses."""
    if isinstance(condition, Test):
        yield from _of_test(condition)
    elif isinstance(condition, Derived):
        yield "reversed", f"{condition.id} reversed", Not(condition), EITHER
    elif isinstance(condition, Not):
        for kind, text, inner, way in _changes(condition.inner):
            yield kind, f"not {text}", Not(inner), frozenset(-sign for sign in way)
    else:
        for rank, part in enumerate(condition.parts):
            before, after = condition.parts[:rank], condition.parts[rank + 1 :]
            way = WIDER if condition.mode == "all" else NARROWER
            rest = replace(condition, parts=before + after)
            yield "condition dropped", f"{_text(part)} dropped", rest, way
            for kind, text, changed, way in _changes(part):
                yield kind, text, replace(condition, parts=(*before, changed, *after)), way


def _fact(name: str) -> Derived:
    return BOOK.parser_of_fact(name).derived(name)


def _read_by_code() -> list[str]:
    """Nothing says which way the code leans on the facts that it asks for by name."""
    sources = Path(assessment.__file__).parent.rglob("*.py")
    code = "".join(path.read_text(encoding="utf-8") for path in sources)
    return [name for name in BOOK.layers.facts if f'"{name}"' in code]


def _lenient_ways() -> dict[str, set[int]]:
    """For each fact, how it must move for some rule to ask less or to apply less often."""
    ways: dict[str, set[int]] = {name: set() for name in BOOK.layers.facts}

    def follow(condition: Condition, sign: int) -> None:
        if isinstance(condition, Derived):
            if sign in ways[condition.id]:
                return
            ways[condition.id].add(sign)
        for child in children(condition):
            follow(child, -sign if isinstance(condition, Not) else sign)

    roots = [(_fact(name), sign) for name in _read_by_code() for sign in EITHER]
    roots += [root for rule in BOOK.rules for root in ((rule.when, -1), (rule.require, 1))]
    for condition, sign in roots:
        if condition:
            follow(condition, sign)
    return ways


def flips() -> Iterator[Flip]:
    for name, lenient in _lenient_ways().items():
        for kind, text, changed, way in _changes(_fact(name).inner):
            yield Flip(kind, f"{name}: {text}", name, changed, bool(way & lenient))
    for rule in BOOK.rules:
        for part, lenient in (("when", -1), ("require", 1)):
            for kind, text, changed, way in _changes(c) if (c := getattr(rule, part)) else ():
                flipped = replace(rule, **{part: changed})
                yield Flip(kind, f"{rule.id} {part}: {text}", rule.id, flipped, lenient in way)
        for subject in rule.kinds if len(rule.kinds) > 1 else ():
            fewer = replace(rule, kinds=tuple(kind for kind in rule.kinds if kind != subject))
            yield Flip("subject dropped", f"{rule.id}: not for {subject}", rule.id, fewer, True)


@cache
def _compared(test: Test, *values: Any) -> bool | None:
    return Network([test]).evaluate(dict(zip(test.fields, values, strict=True))).of(test)


@dataclass(frozen=True)
class _Truths:
    """The engine's comparisons, joined directly: a network for each flip would cost minutes."""

    values: dict[str, Any]
    flip: Flip | None

    def of(self, condition: Condition) -> bool | None:
        if isinstance(condition, Test):
            return _compared(condition, *map(self.values.get, condition.fields))
        if isinstance(condition, Derived):
            flipped = self.flip and self.flip.target == condition.id
            return self.of(self.flip.flipped if flipped else condition.inner)
        if isinstance(condition, Not):
            truth = self.of(condition.inner)
            return None if truth is None else not truth
        decisive = condition.mode == "any"
        found: bool | None = not decisive
        for part in condition.parts:
            if (truth := self.of(part)) is decisive:
                return decisive
            found = None if truth is None else found
        return found


def _holds(case: Case, flip: Flip | None) -> bool:
    truths = _Truths(case.values, flip)
    if isinstance(case.about, Derived):
        return truths.of(case.about) is case.expected
    rule = flip.flipped if flip and flip.target == case.about.id else case.about
    if case.subject and case.subject not in rule.kinds:
        return False
    return Outcome(rule, case.values, truths).status == case.expected


def _by_target(cases: list[Case]) -> dict[str, list[Case]]:
    """The cases that each rule or fact bears on."""

    @cache
    def used(about: Rule | Derived) -> set[str]:
        parts = walk(about) if isinstance(about, Derived) else walk(about.when, about.require)
        return {about.id, *(part.id for part in parts if isinstance(part, Derived))}

    found: dict[str, list[Case]] = {}
    for case in cases:
        if not _holds(case, None):
            sys.exit(f"{case.about.id} does not give {case.expected} for {case.values}")
        for name in used(case.about):
            found.setdefault(name, []).append(case)
    return found


def _harmless() -> set[str]:
    reasons = yaml.safe_load(_HARMLESS.read_text(encoding="utf-8"))
    lines = (line.rpartition(" ") for lines in reasons.values() for line in lines)
    return {f"{start} {member}" for start, _, members in lines for member in members.split(",")}


def _examples() -> list[Case]:
    """The rules' own examples, less those that change a parameter and so need another rulebook."""
    found = []
    for rule in BOOK.rules:
        for example in rule.entry.examples:
            given = rule.entry.assuming | example.given
            if situated(BOOK, rule, given)[0] is BOOK:
                values = BOOK.fields | example_values(BOOK, rule, given)
                found.append(Case(rule, values, example.expect))
    return found


def main() -> int:
    judges = {"examples": _by_target(_examples()), "cases": _by_target(written_cases())}
    harmless = _harmless()
    counts: dict[str, Counter[str]] = {}
    for flip in flips():
        for outcome, cases in judges.items():  # noqa: B007
            if not all(_holds(case, flip) for case in cases.get(flip.target, ())):
                break
        else:
            outcome = "harmless" if flip.name in harmless else "lenient"
            outcome = outcome if flip.may_be_lenient else "stricter"
        if outcome == "lenient":
            print(flip.name)
        counts.setdefault(flip.kind, Counter())[outcome] += 1
    counts["all"] = sum(counts.values(), Counter())
    columns = (*judges, "stricter", "harmless", "lenient")
    print("\n| flip | tried |", " | ".join(columns), "|")
    for kind, count in counts.items():
        print(f"| {kind} | {count.total()} |", " | ".join(str(count[c]) for c in columns), "|")
    return int(counts["all"]["lenient"] > 0)


if __name__ == "__main__":
    sys.exit(main())
