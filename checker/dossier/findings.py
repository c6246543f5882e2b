"""The findings, arranged as the dossier shows them: by step, then by subject."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from checker.dossier.evidence import Piece
from checker.dossier.typography import counted
from checker.model.result import WORST_FIRST, Assessment, Finding, Status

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


@dataclass(frozen=True)
class Priority:
    """Open findings that call for the same action."""

    status: Status
    action: str
    subjects: list[str]
    first: Row


def tally(findings: Iterable[Finding]) -> str:
    counts = Counter(finding.status for finding in findings)
    return ", ".join(counted(counts[s], *_TALLY[s]) for s in WORST_FIRST if counts[s])


def by_step(assessment: Assessment, pieces: list[Piece]) -> list[StepFindings]:
    labels = {entry.path: entry.label for entry in assessment.missing}
    pieces_by_file: dict[str, list[Piece]] = {}
    for piece in pieces:
        pieces_by_file.setdefault(piece.entry.file, []).append(piece)

    def row(number: int, finding: Finding) -> Row:
        lacking = [labels.get(path, path) for path in finding.missing]
        cited = [_meant(pieces_by_file[f], finding) for f in finding.evidence]
        return Row(number, finding, lacking, cited)

    rows = [row(number, finding) for number, finding in enumerate(in_order(assessment), 1)]
    steps = []
    for result in assessment.steps:
        own = [row for row in rows if row.finding.step == result.step]
        general = [p for p in pieces if p.entry.step == result.step and not p.entry.subject]
        summary = tally(row.finding for row in own)
        steps.append(
            StepFindings(result.step, result.status, summary, _subjects(own, general), general)
        )
    return steps


def in_order(assessment: Assessment) -> list[Finding]:
    """The order in which findings are numbered, in the dossier and the workbook alike."""
    groups: dict[str, dict[str, list[Finding]]] = {result.step: {} for result in assessment.steps}
    for finding in assessment.findings:
        groups[finding.step].setdefault(finding.subject, []).append(finding)
    return [finding for step in groups.values() for group in step.values() for finding in group]


def _meant(same_file: list[Piece], finding: Finding) -> Piece:
    """One file may be listed several times, with a caption for each subject."""
    return max(
        same_file, key=lambda p: (p.entry.subject == finding.subject, p.entry.step == finding.step)
    )


def _subjects(rows: list[Row], general: list[Piece]) -> list[Subject]:
    groups: dict[str, list[Row]] = {}
    for row in rows:
        groups.setdefault(row.finding.subject, []).append(row)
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
        groups.setdefault((finding.status, _action(row)), []).append(row)
    ranked = [
        Priority(status, action, list(dict.fromkeys(r.finding.subject_label for r in rs)), rs[0])
        for (status, action), rs in groups.items()
    ]
    left_out = sum(len(group) for group in list(groups.values())[_PRIORITIES_SHOWN:])
    return ranked[:_PRIORITIES_SHOWN], left_out


def _action(row: Row) -> str:
    if row.finding.status == "missing" and row.lacking:
        return f"Renseigner : {' ; '.join(row.lacking)}."
    return row.finding.remedy or row.finding.message
