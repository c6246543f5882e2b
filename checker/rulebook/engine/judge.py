"""Applies a rulebook to facts, with one small network per step and kind of subject."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from checker.model.result import Status, Step
from checker.rulebook import Rulebook
from checker.rulebook.compiled import NoticeRule, Rule
from checker.rulebook.conditions import Condition, Derived, Group, Test, children
from checker.rulebook.engine.network import Network, Truths, Values


@dataclass(frozen=True)
class Outcome:
    rule: Rule
    values: Values
    truths: Truths

    @property
    def status(self) -> Status:
        applies = True if self.rule.when is None else self.truths.of(self.rule.when)
        if applies is False:
            return "not_applicable"
        holds = self.truths.of(self.rule.require)
        if holds:  # whether or not the rule applies, so nothing more is asked
            return "pass"
        return self.rule.entry.otherwise if applies and holds is False else "missing"

    def grounds(self, condition: Condition | None) -> list[Test | Derived]:
        """The tests and facts that settled a condition or, if it is unknown, all those known."""
        return list(dict.fromkeys(self._grounds(condition))) if condition else []

    def _grounds(self, condition: Condition) -> Iterator[Test | Derived]:
        truth = self.truths.of(condition)
        for child in children(condition):
            if truth is None or not isinstance(condition, Group) or self.truths.of(child) == truth:
                yield from self._grounds(child)
        if isinstance(condition, Test) or (isinstance(condition, Derived) and truth):
            yield condition

    def missing_fields(self) -> list[str]:
        """The fields that could still decide the rule, or that it refuses as they stand."""
        conditions = (c for c in (self.rule.when, self.rule.require) if c)
        fields = [field for condition in conditions for field in self._undecided(condition)]
        if not fields:
            grounds = self.grounds(self.rule.require)
            fields = [ground.field for ground in grounds if isinstance(ground, Test)]
        return list(dict.fromkeys(fields))

    def _undecided(self, condition: Condition) -> Iterator[str]:
        if self.truths.of(condition) is not None:
            return
        if isinstance(condition, Test):
            # A fire class can be given and still prove nothing, as M1 against a Euroclass.
            blank = [field for field in condition.fields if self.values.get(field) is None]
            yield from blank or [condition.field]
        for child in children(condition):
            yield from self._undecided(child)


class Judge:
    def __init__(self, rulebook: Rulebook) -> None:
        self.rulebook = rulebook
        self._rules: dict[tuple[Step, str], list[Rule]] = {}
        self._notices: dict[str, list[NoticeRule]] = {}
        self._networks: dict[tuple[Condition | None, ...], Network] = {}
        for rule in rulebook.rules:
            for kind in rule.kinds:
                self._rules.setdefault((rule.step, kind), []).append(rule)
        for notice in rulebook.notices:
            for kind in notice.kinds:
                self._notices.setdefault(kind, []).append(notice)

    def _network(self, *conditions: Condition | None) -> Network:
        if conditions not in self._networks:
            self._networks[conditions] = Network(conditions)
        return self._networks[conditions]

    def rules(self, step: Step, kind: str) -> list[Rule]:
        return self._rules.get((step, kind), [])

    def outcomes(self, rules: list[Rule], values: Values) -> list[Outcome]:
        conditions = (condition for rule in rules for condition in (rule.when, rule.require))
        truths = self._network(*conditions).evaluate(values)
        return [Outcome(rule, values, truths) for rule in rules]

    def has_notices(self, kind: str) -> bool:
        return kind in self._notices

    def notices(self, kind: str, values: Values) -> list[NoticeRule]:
        """A constraint is listed unless it is known not to apply; other notices, if they do."""
        notices = self._notices.get(kind, [])
        truths = self._network(*(notice.when for notice in notices)).evaluate(values)
        answers = ((n, n.when is None or truths.of(n.when)) for n in notices)
        return [n for n, true in answers if true or (true is None and n.entry.kind == "constraint")]

    def holds(self, fact: str, values: Values, about: str = "site") -> bool | None:
        """The truth of a derived fact about the whole project, or about another subject."""
        condition = self.rulebook.compiler.parser([about]).derived(fact)
        return self._network(condition).evaluate(values).of(condition)


judge_for = lru_cache(maxsize=16)(Judge)
