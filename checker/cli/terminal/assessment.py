"""An assessment as French text for the terminal."""

from collections.abc import Iterator

import typer

from checker.assessment.findings import load_text
from checker.cli.terminal.lines import bullet, heading, marked, wrapped
from checker.french import listing, sentence
from checker.model import vocabulary
from checker.model.exposure import Exposure, target_title
from checker.model.project import Project
from checker.model.result import SETTLED, WORST_FIRST, Assessment, Finding

_NOTICE_TITLES = {
    "constraint": "Contraintes d'exploitation",
    "warning": "Avertissements",
    "assumption": "Hypothèses",
    "advisory": "Pour information",
}
_FIRST_THINGS = 5


def _finding(finding: Finding) -> Iterator[str]:
    settled = finding.status in SETTLED
    named = finding.subject not in ("site", "building", "access", "clearing")
    head = f"{finding.subject_label} — {finding.title}" if named else finding.title
    yield marked(finding.status, f"{head}. {finding.message}" if settled else head)
    details = [] if settled else [finding.message, f"[{finding.rule}]"]
    if finding.shutters_open:
        details.append(f"Volets ouverts : {vocabulary.label('status', finding.shutters_open)}.")
    details += [
        f"{sentence(vocabulary.label('opinion_kind', opinion.kind))} : {opinion.reason}"
        for opinion in finding.opinions
    ]
    if details:
        yield wrapped(" ".join(details), "    ", "    ")


def _findings(findings: list[Finding]) -> Iterator[str]:
    absent = [f for f in findings if f.status == "pass" and f.rule == f"{f.step}.inventory"]
    for finding in findings:
        if finding not in absent:
            yield from _finding(finding)
    if absent:
        kinds = listing(finding.subject_label.lower() for finding in absent)
        yield marked("pass", f"Déclarés absents : {kinds}.")


def _exposure(exposure: Exposure) -> str:
    title = target_title(exposure.target, exposure.kind)
    return wrapped(f"{title} : {load_text(exposure)}", "  ", "    ")


def _lines(project: Project, assessment: Assessment) -> Iterator[str]:
    yield typer.style(wrapped(project.project.name or "Projet sans nom"), bold=True)
    yield from (wrapped(f"Règles locales : {p.title}", "", "  ") for p in assessment.packs)
    for step in assessment.steps:
        if findings := [finding for finding in assessment.findings if finding.step == step.step]:
            name = sentence(vocabulary.label("step", step.step))
            yield heading(f"{name} : {vocabulary.label('status', step.status)}")
            yield from _findings(findings)
    if assessment.exposures:
        yield heading("Flux reçus")
        yield from map(_exposure, assessment.exposures)
    for kind, title in _NOTICE_TITLES.items():
        if notices := [notice for notice in assessment.notices if notice.kind == kind]:
            yield heading(title)
            yield from (bullet(notice.text) for notice in notices)
    if assessment.missing:
        yield heading("Informations manquantes")
        yield from (bullet(f"{m.path} : {m.label}") for m in assessment.missing)
    if first := [f for f in assessment.priorities if f.status != "missing"][:_FIRST_THINGS]:
        yield heading("À faire en premier")
        yield from (marked(f.status, f"{f.subject_label} — {f.remedy or f.found}") for f in first)
    counts = (
        f"{vocabulary.label('status', status)} : {count}"
        for status in WORST_FIRST
        if (count := sum(finding.status == status for finding in assessment.findings))
    )
    verdict = vocabulary.values("verdict")[assessment.verdict]
    yield heading(f"Verdict : {verdict.label.upper()}")
    yield wrapped(f"{verdict.help} Constats — {', '.join(counts)}.")


def show(project: Project, assessment: Assessment) -> None:
    typer.echo("\n".join(_lines(project, assessment)))
