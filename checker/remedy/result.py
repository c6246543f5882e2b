"""The result of a search for a remedy. Its JSON form is public and carries a format number."""

import datetime
from typing import Any, Literal

from pydantic import field_serializer

from checker.french import long_date
from checker.model.exposure import Load, Record
from checker.model.geometry import XY
from checker.model.project import Project
from checker.model.result import Finding, Status, Verdict

Kind = Literal[
    "trim", "fit_shutters", "move", "clear", "remove", "remodel", "relocate", "replace", "comply"
]
Group = Literal["law", "yourself", "works"]
Urgency = Literal["first", "next", "later"]
URGENCY_TITLES: dict[Urgency, str] = {"first": "D'abord", "next": "Ensuite", "later": "Pour finir"}
Goal = Literal["clearing", "embers", "garden", "shelter"]
GOAL_TITLES: dict[Goal, str] = {
    "clearing": "Débroussaillement",
    "embers": "Braises",
    "garden": "Jardin",
    "shelter": "Maison-abri",
}
Outcome = Literal["not_needed", "found", "impossible", "not_found", "undecided"]
_TARGETS_SHOWN = 6


class Shape(Record):
    kind: Literal["point", "line", "polygon"]
    points: list[XY]
    holes: list[list[XY]] = []


class Edit(Record):
    """One change to a project file. None removes the key, or the list's item."""

    path: str  # dotted; a list's item goes by its id
    value: Any = None


class Action(Record):
    """Its texts are French, in an owner's words: no id and no unit of heat."""

    kind: Kind
    subject: str  # a source's id; an element's; for `comply`, the subject of a finding
    text: str
    before: list[Shape]  # for an element, the façades or the point that carry it
    after: list[Shape]  # none once removed; several where clearing splits a source
    height_before_m: float | None = None
    height_after_m: float | None = None
    distance_before_m: float | None = None  # to the building, or in strategy 1 to the refuge
    distance_after_m: float | None = None
    group: Group = "works"
    why: str = ""
    who: str = ""
    effort: str = ""
    gain: str = ""
    caution: str = ""  # what to check before acting
    rule: str | None = None  # for `comply`
    reference: str = ""  # that rule's
    subjects: list[str] = []  # `subject`, then the others that the same action settles
    proved: bool = True  # False where the amended project cannot describe it
    id: str = ""  # the same from one plan of a project to the next
    task: str = ""  # a task of rules/tables/actions.yaml; for `comply`, the rule
    urgency: Urgency = "next"
    goal: Goal = "shelter"
    deadline: datetime.date | None = None  # set by a local text, in the group `law`
    path: str = ""  # of `subject` in the project file
    edits: list[Edit] = []  # what the action changes there; none where it is not proved

    @property
    def legal_mark(self) -> str:
        """`Exigé par la loi`, with the deadline if there is one; empty outside the group `law`."""
        when = f", au plus tard le {long_date(self.deadline)}" if self.deadline else ""
        return f"Exigé par la loi{when}" if self.group == "law" else ""


class FirstToGo(Record):
    """A very flammable plant whose flames reach the building, whatever the verdict."""

    subject: str
    distance_m: float
    text: str  # French
    action: Action | None = None  # its removal, where it is the owner's


class FreeCheck(Record):
    """Something to verify before paying for works. Its effect is not proved."""

    kind: Literal["room", "plant_type", "descriptive"]
    text: str  # French
    subjects: list[str] = []
    edits: list[Edit] = []  # to make if it holds


class Unsettled(Record):
    """What the plan leaves open, in an owner's words."""

    status: Status
    text: str
    goal: Goal = "shelter"


class NextBest(Record):
    """Another way to bear the heat, proved like the first."""

    text: str  # French: what it replaces
    replaces: list[int]  # ranks in the plan's actions, from 1
    actions: list[Action]  # to do in their stead
    verdict_after: Verdict
    warnings: list[str] = []


class Share(Record):
    """One source's part in a target's load, and what it would take for the target to pass."""

    source: str
    label: str
    text: str  # French: the figures below, in one sentence
    distance_m: float  # from its outline to the target
    immersion: bool
    flux_kw_m2: float | None  # under the worst wind; None under immersion
    share_pct: float | None  # of the flux from the sources that do not immerse the target
    changeable: bool
    studied: bool  # False where the budget ran out before the figures below were sought
    setback_m: float | None = None  # suffices, the other sources being unchanged
    height_m: float | None = None
    alone_setback_m: float | None = None  # where nothing suffices: with no other source
    alone_height_m: float | None = None


class FailingTarget(Record):
    target: str
    label: str
    elements: list[str]
    load: Load
    sources: list[Share]  # the largest share first
    lesser_sources: int = 0  # seen too, but past the end of the list


class LoadChange(Record):
    target: str
    label: str
    before: Load
    after: Load

    @property
    def changed(self) -> bool:
        return self.before != self.after


class Remedy(Record):
    format: Literal[1] = 1
    outcome: Outcome
    summary: str  # French
    actions: list[Action] = []  # the most urgent first
    warnings: list[str] = []  # French, to show beside the actions
    next_best: NextBest | None = None
    first_to_go: list[FirstToGo] = []
    free_checks: list[FreeCheck] = []
    shelter: str = ""  # French: the least exposed side of the building as it stands, if it has one
    upkeep: list[str] = []  # French
    unsettled: list[Unsettled] = []
    lightest: bool = False  # the search ran to its end and met no lighter plan
    targets: list[FailingTarget] = []
    loads: list[LoadChange] = []
    assumptions: list[str] = []  # French
    verdict_before: Verdict
    verdict_after: Verdict | None = None  # once every action is done and confirmed
    remaining: list[Finding] = []  # open in the amended project, or without a plan in the given one
    descriptive: list[Finding] | None = None  # without a plan: what that approach would still need
    evaluations: int = 0
    budget: int = 0
    amended: Project | None = None  # set exactly when there are actions

    @property
    def groups(self) -> list[tuple[Urgency, str, list[tuple[int, Action]]]]:
        """Each urgency that has actions, with its title and its actions, ranked from 1."""
        ranked = list(enumerate(self.actions, 1))
        return [
            (urgency, title, members)
            for urgency, title in URGENCY_TITLES.items()
            if (members := [(rank, action) for rank, action in ranked if action.urgency == urgency])
        ]

    @property
    def hottest_targets(self) -> list[FailingTarget]:
        """The few that a document shows: a real footprint can have forty façades."""

        def heat(target: FailingTarget) -> tuple[float, bool, float]:
            return target.load.duration_min, target.load.immersion, target.load.flux_kw_m2 or 0

        return sorted(self.targets, key=heat, reverse=True)[:_TARGETS_SHOWN]

    @field_serializer("amended")
    def _as_a_project_file(self, project: Project | None) -> dict[str, Any] | None:
        return project.to_document() if project else None

    def to_json(self) -> str:
        return self.model_dump_json(indent=2) + "\n"
