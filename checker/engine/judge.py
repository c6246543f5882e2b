"""Applies a rulebook to facts, with one small network per step and kind of subject."""

from functools import lru_cache

from checker.engine.network import Network, Values
from checker.engine.outcome import Outcome
from checker.model.result import Step
from checker.rulebook import Rulebook
from checker.rulebook.compiled import NoticeRule, Rule
from checker.rulebook.conditions import Condition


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
            for kind in notice.entry.for_each:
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

    def holds(self, fact: str, values: Values) -> bool | None:
        """The truth of a derived fact about the whole project."""
        condition = self.rulebook.compiler.parser(["site"]).derived(fact)
        return self._network(condition).evaluate(values).of(condition)


judge_for = lru_cache(maxsize=8)(Judge)
