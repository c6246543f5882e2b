"""A remedy as French text for the terminal."""

from collections.abc import Iterator

import typer

from checker.assessment.findings import load_text
from checker.cli.terminal.lines import bullet, heading, marked, wrapped
from checker.french import listing, number
from checker.model import vocabulary
from checker.model.project import Project
from checker.model.result import Finding
from checker.remedy.result import FailingTarget, Remedy

_SOURCES_SHOWN = 8


def _target(target: FailingTarget) -> Iterator[str]:
    elements = listing(f"« {name} »" for name in target.elements)
    yield heading(f"{target.label} : {load_text(target.load)}")
    yield wrapped(f"Exposition trop forte pour {elements}.", "  ", "  ")
    for share in target.sources[:_SOURCES_SHOWN]:
        yield bullet(f"{share.label}. {share.text}")
    if others := len(target.sources[_SOURCES_SHOWN:]) + target.lesser_sources:
        yield bullet(f"Autres foyers, de moindre part : {number(others)}.")


def _findings(title: str, findings: list[Finding]) -> Iterator[str]:
    if findings:
        yield heading(title)
    for finding in findings:
        yield marked(finding.status, f"{finding.subject_label} — {finding.title}")
        yield wrapped(finding.message, "    ", "    ")


def _plan(remedy: Remedy) -> Iterator[str]:
    yield heading("Plan")
    for rank, action in enumerate(remedy.actions, 1):
        yield wrapped(action.text, f"  {rank}. ", "     ")
    if not remedy.lightest:
        yield wrapped("Un plan plus léger existe peut-être.", "  ", "  ")
    if changes := [change for change in remedy.loads if change.before != change.after]:
        yield heading("Flux avant et après")
        for change in changes:
            yield bullet(f"{change.label} : {load_text(change.before)} → {load_text(change.after)}")


def _lines(project: Project, remedy: Remedy) -> Iterator[str]:
    yield typer.style(wrapped(project.project.name or "Projet sans nom", "", ""), bold=True)
    for target in remedy.targets:
        yield from _target(target)
    if remedy.actions:
        yield from _plan(remedy)
    if remedy.assumptions:
        yield heading("Hypothèses")
        yield from map(bullet, remedy.assumptions)
    descriptive = remedy.descriptive or []
    title = "Ce qui reste après le plan" if remedy.actions else "Points ouverts"
    yield from _findings(title, [f for f in remedy.remaining if f not in descriptive])
    yield from _findings("Ce que demande l'approche descriptive", descriptive)
    if remedy.descriptive == []:
        yield heading("L'approche descriptive ne demanderait rien de plus")
        yield wrapped("Pour la retenir, écrivez « approach: descriptive ».", "  ", "  ")
    verdicts = [("en l'état", remedy.verdict_before), ("après le plan", remedy.verdict_after)]
    said = (f"{when} : {vocabulary.label('verdict', v).upper()}" for when, v in verdicts if v)
    yield heading(f"Verdict {' ; '.join(said)}")
    yield wrapped(remedy.summary, "", "")


def show(project: Project, remedy: Remedy) -> None:
    typer.echo("\n".join(_lines(project, remedy)))
