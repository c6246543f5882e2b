"""The result of a search for a remedy. Its JSON form is public and carries a format number."""

from typing import Any, Literal

from pydantic import field_serializer

from checker.model.exposure import Load, Record
from checker.model.geometry import XY
from checker.model.project import Project
from checker.model.result import Finding, Verdict

Kind = Literal["trim", "fit_shutters", "move", "clear", "remove"]
Outcome = Literal["not_needed", "found", "impossible", "not_found", "undecided"]


class Shape(Record):
    kind: Literal["point", "line", "polygon"]
    points: list[XY]
    holes: list[list[XY]] = []


class Action(Record):
    kind: Kind
    subject: str  # a source's id; an element's for fit_shutters
    text: str  # French
    before: list[Shape]  # for shutters, the façades or the point that carry them
    after: list[Shape]  # none once removed; several where clearing splits a source
    height_before_m: float | None = None
    height_after_m: float | None = None
    distance_before_m: float | None = None  # to the building, or in strategy 1 to the refuge
    distance_after_m: float | None = None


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


class Remedy(Record):
    format: Literal[1] = 1
    outcome: Outcome
    summary: str  # French
    actions: list[Action] = []
    lightest: bool = False  # the search ran to its end and met no lighter plan
    targets: list[FailingTarget] = []
    loads: list[LoadChange] = []
    assumptions: list[str] = []  # French
    verdict_before: Verdict
    verdict_after: Verdict | None = None
    remaining: list[Finding] = []  # open in the amended project, or without a plan in the given one
    descriptive: list[Finding] | None = None  # without a plan: what that approach would still need
    evaluations: int = 0
    budget: int = 0
    amended: Project | None = None  # set exactly when there are actions

    @field_serializer("amended")
    def _as_a_project_file(self, project: Project | None) -> dict[str, Any] | None:
        return project.to_document() if project else None

    def to_json(self) -> str:
        return self.model_dump_json(indent=2) + "\n"
