"""The findings, arranged as the dossier shows them: by step, then by subject."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from checker.dossier.evidence import Piece
from checker.french import counted, number
from checker.model.project import Project
from checker.model.result import WORST_FIRST, Assessment, Finding, MissingInput, Status

_PRIORITIES_SHOWN = 5
_TALLY: dict[Status, tuple[str, str]] = {
    "fail": ("non conforme", "non conformes"),
    "study": ("à étudier", "à étudier"),
    "missing": ("à compléter", "à compléter"),
    "pass": ("conforme", "conformes"),
    "not_applicable": ("sans objet", "sans objet"),
}


@dataclass(frozen=True)
class Row:
    number: int
    finding: Finding
    lacking: list[str]
    pieces: list[Piece]
    last = None

    @property
    def explanation(self) -> str:
        """Why a rule does not apply, beyond what was found."""
        finding = self.finding
        if finding.status != "not_applicable":
            return ""
        return finding.message.removeprefix(finding.found).lstrip(". ")


@dataclass(frozen=True)
class Subject:
    label: str
    rows: list[Row]
    pieces: list[Piece]


@dataclass(frozen=True)
class StepFindings:
    step: str
    status: Status
    tally: str
    subjects: list[Subject]
    pieces: list[Piece]  # attached to the step as a whole

    @property
    def shown(self) -> list[Subject]:
        """For firms' templates of the first release, which also read `Row.last`."""
        return self.subjects


@dataclass(frozen=True)
class Priority:
    """Open findings that call for the same action, or lack information within the same step."""

    status: Status
    action: str
    subjects: list[str]
    first: Row


def tally(findings: Iterable[Finding]) -> str:
    counts = Counter(finding.status for finding in findings)
    return ", ".join(counted(counts[s], *_TALLY[s]) for s in WORST_FIRST if counts[s])


def lacking_inputs(project: Project, assessment: Assessment) -> list[MissingInput]:
    """What is missing, less what is given but has to be confirmed, which is listed apart."""
    assumed = {item.path for item in project.to_confirm}
    return [entry for entry in assessment.missing if entry.path not in assumed]


def by_step(
    assessment: Assessment, pieces: list[Piece], missing: list[MissingInput]
) -> list[StepFindings]:
    labels = {entry.path: entry.label for entry in missing}
    pieces_by_file: dict[str, list[Piece]] = {}
    for piece in pieces:
        pieces_by_file.setdefault(piece.entry.file, []).append(piece)

    def row(rank: int, finding: Finding) -> Row:
        lacking = [labels[path] for path in finding.missing if path in labels]
        cited = [_meant(pieces_by_file[f], finding) for f in finding.evidence]
        return Row(rank, finding, lacking, cited)

    rows = [row(rank, finding) for rank, finding in enumerate(in_order(assessment), 1)]
    steps = []
    for result in assessment.steps:
        own = [row for row in rows if row.finding.step == result.step]
        general = [p for p in pieces if p.entry.step == result.step and not p.entry.subject]
        alike = sum(row.finding.status == result.status for row in own)
        applicable = sum(row.finding.status != "not_applicable" for row in own) or len(own)
        summary = f"{counted(alike, *_TALLY[result.status])} sur {number(applicable)}"
        steps.append(
            StepFindings(result.step, result.status, summary, _subjects(own, general), general)
        )
    return steps


def in_order(assessment: Assessment) -> list[Finding]:
    """The order in which findings are numbered, in the dossier and the workbook alike."""
    groups: dict[str, dict[object, list[Finding]]] = {r.step: {} for r in assessment.steps}
    for finding in sorted(assessment.findings, key=only_absent):
        groups[finding.step].setdefault(_group(finding), []).append(finding)
    return [finding for step in groups.values() for group in step.values() for finding in group]


def only_absent(finding: Finding) -> bool:
    plain = not (finding.evidence or finding.opinions or finding.pack)
    return plain and finding.rule == f"{finding.step}.inventory" and finding.status == "pass"


def _group(finding: Finding) -> object:
    """A source and an element may bear the same id."""
    return finding.subject, finding.subject_label, only_absent(finding)


def _meant(same_file: list[Piece], finding: Finding) -> Piece:
    """One file may be listed several times, with a caption for each subject."""
    return max(
        same_file, key=lambda p: (p.entry.subject == finding.subject, p.entry.step == finding.step)
    )


def _subjects(rows: list[Row], general: list[Piece]) -> list[Subject]:
    groups: dict[object, list[Row]] = {}
    for row in rows:
        groups.setdefault(_group(row.finding), []).append(row)
    subjects = []
    for group in groups.values():
        pieces = {p.number: p for row in group for p in row.pieces if p not in general}
        subjects.append(Subject(group[0].finding.subject_label, group, list(pieces.values())))
    return subjects


def priorities(assessment: Assessment, rows: list[Row]) -> tuple[list[Priority], int]:
    """The first few actions, and the number of open findings that they leave out."""
    row_of = {(row.finding.rule, row.finding.subject): row for row in rows}
    groups: dict[tuple[Status, str], list[Row]] = {}
    for finding in assessment.priorities:
        row = row_of[finding.rule, finding.subject]
        shared = finding.step if row.lacking else finding.remedy or finding.message
        groups.setdefault((finding.status, shared), []).append(row)
    ranked = list(groups.values())
    left_out = sum(map(len, ranked[_PRIORITIES_SHOWN:]))
    return [_priority(group) for group in ranked[:_PRIORITIES_SHOWN]], left_out


def _priority(rows: list[Row]) -> Priority:
    finding = rows[0].finding
    lacking = " ; ".join(dict.fromkeys(label for row in rows for label in row.lacking))
    action = f"Renseigner : {lacking}." if lacking else finding.remedy or finding.message
    subjects = list(dict.fromkeys(row.finding.subject_label for row in rows))
    return Priority(finding.status, action, subjects, rows[0])
