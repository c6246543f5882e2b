"""The result of an assessment. Its JSON form is public and carries a format number."""

from collections.abc import Iterable
from typing import Literal

from checker.model.exposure import BuildingFire, Exposure, ExposureReport, Record
from checker.model.heat import HeatTransfer

Status = Literal["pass", "fail", "missing", "study", "not_applicable"]
Verdict = Literal["compliant", "non_compliant", "incomplete", "study_required"]
Authority = Literal["regulation", "guide", "interpretation", "reference"]
Step = Literal[
    "zoning",
    "defendability",
    "approach",
    "envelope",
    "exposure",
    "particular",
    "embers",
    "toxicity",
    "operation",
]

WORST_FIRST: tuple[Status, ...] = ("fail", "study", "missing", "pass", "not_applicable")
SETTLED: tuple[Status, ...] = ("pass", "not_applicable")
_VERDICTS: dict[Status, Verdict] = {
    "fail": "non_compliant",
    "study": "study_required",
    "missing": "incomplete",
    "pass": "compliant",
    "not_applicable": "incomplete",  # nothing was shown to hold
}


def worst(statuses: Iterable[Status]) -> Status:
    return min(statuses, key=WORST_FIRST.index, default="not_applicable")


def verdict_of(statuses: Iterable[Status]) -> Verdict:
    return _VERDICTS[worst(statuses)]


class RecordedOpinion(Record):
    kind: str
    reason: str
    author: str | None
    stance: str | None = None  # favourable, suspended or unfavourable


class Finding(Record):
    """One rule on one subject; the pair is unique within an assessment."""

    rule: str
    step: Step
    subject: str
    status: Status
    message: str
    reference: str
    missing: list[str]  # dotted project paths, in which a list's item goes by its id
    title: str
    subject_label: str
    found: str
    required: str
    remedy: str | None  # only where the status calls for one
    authority: Authority
    pack: str | None  # None for a built-in rule with built-in figures
    directive: bool = False  # a `regulation` that binds no builder by itself, as the NT2015
    targets: list[str] = []  # the exposed targets that have this status, the worst first
    burning_buildings: list[str] = []  # ids of the sources whose own fire gives this status
    shutters_open: Status | None = None  # set where a pass depends on closed shutters
    evidence: list[str] = []  # files of the project's evidence; empty if only declared
    opinions: list[RecordedOpinion] = []
    number: int | None = None  # once open or commented on; the same in every later revision

    @property
    def declares_absence(self) -> bool:
        """It only records that the building has no element of some kind."""
        return self.status == "pass" and self.rule == f"{self.step}.inventory"


class StepResult(Record):
    step: Step
    status: Status


class Choice(Record):
    """One box of the flowchart, and the way taken out of it."""

    question: str
    answer: str


class MissingInput(Record):
    path: str
    label: str
    help: str
    rules: list[str]


class Notice(Record):
    """Something to know or to do, which never changes the verdict."""

    kind: Literal["constraint", "warning", "assumption", "advisory"]
    text: str
    reference: str | None = None
    headline: bool = False  # belongs in a summary, beside the verdict


class Decision(Record):
    """A reading of the guide where it is silent or contradicts itself."""

    id: str
    title: str
    text: str


class Figure(Record):
    """A parameter that the findings relied on."""

    name: str
    label: str
    value: str
    authority: Authority
    reference: str
    pack: str | None


class AppliedPack(Record):
    id: str
    title: str
    file: str
    fingerprint: str
    fictitious: bool
    in_force: bool
    disabled: list[str]


class Assessment(Record):
    format: Literal[1] = 1
    verdict: Verdict
    version: str
    rules_fingerprint: str
    packs: list[AppliedPack]
    approach: str | None  # the one that governs, after any fall-back
    steps: list[StepResult]
    path: list[Choice]
    findings: list[Finding]
    exposures: list[Exposure]  # from every source but buildings
    building_fires: list[BuildingFire] = []
    heat_transfers: list[HeatTransfer] = []
    calculation: ExposureReport | None  # how the exposures were obtained; its two lists are empty
    missing: list[MissingInput]
    not_examined: list[MissingInput] = []  # what only a later project format asks
    notices: list[Notice]
    decisions: list[Decision]
    figures: list[Figure]

    @property
    def priorities(self) -> list[Finding]:
        """What to do first: failures, then studies, then gaps, each in the method's order."""
        open_findings = (f for f in self.findings if f.status in ("fail", "study", "missing"))
        return sorted(open_findings, key=lambda finding: WORST_FIRST.index(finding.status))

    def to_json(self) -> str:
        return self.model_dump_json(indent=2) + "\n"
