"""A rule's status and its grounds, read off the truths that the engine established."""

from collections.abc import Iterator
from dataclasses import dataclass

from checker.engine.network import Truths, Values
from checker.model.result import Status
from checker.rulebook.compiled import Rule
from checker.rulebook.conditions import Condition, Derived, Group, Test, children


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
