"""Reads `rules/tables/actions.yaml`: what each action says, who does it, and how urgent it is."""

from collections.abc import Iterable
from functools import cache
from typing import Any

from pydantic import Field

from checker.model.exposure import Record
from checker.model.result import Finding
from checker.remedy.result import URGENCY_TITLES, Action, Goal, Kind, Urgency
from checker.resources import RULES, shipped_yaml

_EFFORTS = {
    "minutes": "Moins d'une heure",
    "hours": "Quelques heures",
    "days": "Un ou plusieurs jours",
    "weeks": "Plusieurs semaines",
}


class Advice(Record):
    """French texts. `who` is a trade, or `owner`."""

    do: str = ""
    why: str = ""
    caution: str = ""
    who: str = ""
    effort: str | None = None

    def action_keys(self) -> dict[str, Any]:
        """An action's `why`, `caution`, `group`, `who` and `effort`."""
        done_by_owner = self.who == "owner"
        return {
            "why": self.why,
            "caution": self.caution,
            "group": "yourself" if done_by_owner else "works",
            "who": "Vous-même" if done_by_owner else self.who or "Un professionnel",
            "effort": _EFFORTS.get(self.effort or "", "À préciser avec un professionnel"),
        }


class Task(Advice):
    kind: Kind
    weight: int
    done: dict[str, Any] = {}  # what an element, or its shutter, becomes


class RuleAdvice(Advice):
    kinds: dict[str, Advice] = {}
    done: dict[str, Any] = {}


class Upkeep(Record):
    needs: str = Field(alias="with")
    text: str


class Table(Record):
    order: dict[Urgency, list[str]]
    goals: dict[Goal, list[str]]
    worst_case_types: list[str]
    cautions: list[str]
    sources: dict[str, dict[str, str]]
    tasks: dict[str, Task]
    rules: dict[str, RuleAdvice]
    upkeep: list[Upkeep]


@cache
def table() -> Table:
    return Table.model_validate(shipped_yaml(RULES / "tables" / "actions.yaml"))


def task(name: str) -> Task:
    return table().tasks[name]


def goal_of(finding: Finding) -> Goal:
    """Which of an owner's four goals a finding belongs to."""
    goals = {name: goal for goal, names in table().goals.items() for name in names}
    group = "clearing" if finding.subject == "clearing" else finding.step
    return goals.get(finding.rule) or goals.get(group, "shelter")


def priority(name: str) -> tuple[int, Urgency]:
    """The rank and the urgency of a task or a rule. One that is not listed goes with its step."""
    listed = [(key, urgency) for urgency, keys in table().order.items() for key in keys]
    ranks = {key: (rank, urgency) for rank, (key, urgency) in enumerate(listed)}
    return ranks.get(name) or ranks.get(name.partition(".")[0]) or ranks["exposure"]


def in_order(actions: Iterable[Action]) -> list[Action]:
    """The most urgent first; among equals, the nearest source first."""

    def key(action: Action) -> tuple[int, int, float]:
        rank, urgency = priority(action.task)
        if action.urgency != urgency:  # a source whose flames reach the building, or a late room
            rank = priority("in_flames")[0]
        return list(URGENCY_TITLES).index(action.urgency), rank, action.distance_before_m or 0

    return sorted(actions, key=key)
