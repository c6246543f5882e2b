"""An assessment as French text for the terminal."""

import re
import shutil
import textwrap
from collections.abc import Iterator

import typer

from checker.assessment.findings import target_label
from checker.french import listing, printable, quantity, sentence
from checker.model import vocabulary
from checker.model.exposure import Exposure
from checker.model.project import Project
from checker.model.result import Assessment, Finding, Status

_MARKS: dict[Status, tuple[str, str]] = {
    "pass": ("✓", "green"),
    "fail": ("✗", "red"),
    "missing": ("?", "yellow"),
    "study": ("!", "magenta"),
    "not_applicable": ("–", "bright_black"),
}
_NOTICE_TITLES = {
    "constraint": "Contraintes d'exploitation",
    "warning": "Avertissements",
    "assumption": "Hypothèses",
    "advisory": "Pour information",
}
_BREAKABLE = re.compile(r" (?=[:;?!»])|(?<=«) ")


def _wrapped(text: str, first: str, rest: str) -> str:
    width = max(60, min(110, shutil.get_terminal_size().columns))
    glued = _BREAKABLE.sub("\0", printable(text))
    wrapper = textwrap.TextWrapper(
        width, first, rest, break_long_words=False, break_on_hyphens=False
    )
    return wrapper.fill(glued).replace("\0", " ")


def _heading(text: str) -> str:
    return "\n" + typer.style(printable(text), bold=True)


def _marked(status: Status, text: str) -> str:
    mark, colour = _MARKS[status]
    styled = typer.style(mark, fg=colour, bold=True)
    return _wrapped(text, f"  {mark} ", "    ").replace(mark, styled, 1)


def _finding(finding: Finding) -> Iterator[str]:
    settled = finding.status in ("pass", "not_applicable")
    named = finding.subject not in ("site", "building", "access", "clearing")
    head = f"{finding.subject_label} — {finding.title}" if named else finding.title
    yield _marked(finding.status, f"{head}. {finding.message}" if settled else head)
    details = [] if settled else [finding.message, f"[{finding.rule}]"]
    if finding.shutters_open:
        details.append(f"Volets ouverts : {vocabulary.label('status', finding.shutters_open)}.")
    details += [
        f"{sentence(vocabulary.label('opinion_kind', opinion.kind))} : {opinion.reason}"
        for opinion in finding.opinions
    ]
    if details:
        yield _wrapped(" ".join(details), "    ", "    ")


def _findings(findings: list[Finding]) -> Iterator[str]:
    absent = [f for f in findings if f.status == "pass" and f.rule == f"{f.step}.inventory"]
    for finding in findings:
        if finding not in absent:
            yield from _finding(finding)
    if absent:
        kinds = listing(finding.subject_label.lower() for finding in absent)
        yield _marked("pass", f"Déclarés absents : {kinds}.")


def _exposure(exposure: Exposure) -> str:
    heat = "immersion" if exposure.flux_kw_m2 is None else quantity(exposure.flux_kw_m2, "kW/m²")
    duration = quantity(exposure.duration_min, "min")
    load = f"{heat} pendant {duration}" if exposure.duration_min else "aucun foyer en vue"
    return _wrapped(f"{sentence(target_label(exposure.target))} : {load}", "  ", "    ")


def _lines(project: Project, assessment: Assessment) -> Iterator[str]:
    yield typer.style(_wrapped(project.project.name or "Projet sans nom", "", ""), bold=True)
    yield from (_wrapped(f"Règles locales : {p.title}", "", "  ") for p in assessment.packs)
    for step in assessment.steps:
        if findings := [finding for finding in assessment.findings if finding.step == step.step]:
            name = sentence(vocabulary.label("step", step.step))
            yield _heading(f"{name} : {vocabulary.label('status', step.status)}")
            yield from _findings(findings)
    if assessment.exposures:
        yield _heading("Flux reçus")
        yield from map(_exposure, assessment.exposures)
    for kind, title in _NOTICE_TITLES.items():
        if notices := [notice for notice in assessment.notices if notice.kind == kind]:
            yield _heading(title)
            yield from (_wrapped(notice.text, "  • ", "    ") for notice in notices)
    if assessment.missing:
        yield _heading("Informations manquantes")
        yield from (_wrapped(f"{m.path} : {m.label}", "  • ", "    ") for m in assessment.missing)
    counts = (
        f"{vocabulary.label('status', status)} : {count}"
        for status in _MARKS
        if (count := sum(finding.status == status for finding in assessment.findings))
    )
    verdict = vocabulary.values("verdict")[assessment.verdict]
    yield _heading(f"Verdict : {verdict.label.upper()}")
    yield _wrapped(f"{verdict.help} Constats — {', '.join(counts)}.", "", "")


def show(project: Project, assessment: Assessment) -> None:
    typer.echo("\n".join(_lines(project, assessment)))
