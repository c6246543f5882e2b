"""A remedy as French text for the terminal."""

from collections.abc import Iterator

import typer

from checker.assessment.findings import load_text
from checker.cli.terminal.lines import bullet, heading, marked, wrapped
from checker.french import listing, number
from checker.model import vocabulary
from checker.model.naming import Names
from checker.model.project import Project
from checker.model.result import Finding
from checker.remedy.result import Action, FailingTarget, Remedy

_SOURCES_SHOWN = 3


def _bullets(title: str, texts: list[str]) -> Iterator[str]:
    if texts:
        yield heading(title)
    yield from map(bullet, texts)


def _target(target: FailingTarget, names: Names) -> Iterator[str]:
    elements = listing(names.elements[name].quoted for name in target.elements)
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


def _action(mark: str, action: Action) -> Iterator[str]:
    indent = " " * (len(mark) + 3)
    yield typer.style(wrapped(action.text, f"  {mark} ", indent), bold=True)
    details = {
        "Pourquoi": action.why,
        "Qui": f"{action.who} · {action.effort}",
        "Gain": action.gain,
        "Attention": action.caution,
        action.legal_mark: action.reference if action.legal_mark else "",
    }
    yield from (wrapped(f"{key} : {text}", indent, indent) for key, text in details.items() if text)


def _plan(remedy: Remedy) -> Iterator[str]:
    yield from (marked("study", text) for text in remedy.warnings)
    yield from _bullets("Sans rien dépenser", [check.text for check in remedy.free_checks])
    yield from _bullets("À enlever en premier", [plant.text for plant in remedy.first_to_go])
    for _, title, members in remedy.groups:
        yield heading(title)
        for rank, action in members:
            yield from _action(f"{rank}.", action)
    if remedy.actions and not remedy.lightest:
        yield wrapped("Un plan plus léger existe peut-être.", "  ", "  ")
    if other := remedy.next_best:
        yield heading(other.text)
        yield from (line for action in other.actions for line in _action("•", action))
        yield from (marked("study", text) for text in other.warnings)
    if remedy.unsettled:
        yield heading("Ce que le plan ne règle pas" if remedy.actions else "Points ouverts")
        yield from (marked(point.status, point.text) for point in remedy.unsettled)
    yield from _bullets("Chaque année", remedy.upkeep)


def _loads(remedy: Remedy) -> Iterator[str]:
    if changes := [change for change in remedy.loads if change.changed]:
        yield heading("Flux avant et après")
        for change in changes:
            yield bullet(f"{change.label} : {load_text(change.before)} → {load_text(change.after)}")


def _lines(project: Project, remedy: Remedy) -> Iterator[str]:
    yield typer.style(wrapped(project.project.name or "Projet sans nom", "", ""), bold=True)
    yield from _plan(remedy)
    names = Names(project)
    for target in remedy.hottest_targets:
        yield from _target(target, names)
    if others := len(remedy.targets) - len(remedy.hottest_targets):
        yield heading(f"Autres cibles en défaut, avec --format json : {number(others)}")
    yield from _loads(remedy)
    yield from _bullets("Hypothèses", remedy.assumptions)
    if remedy.outcome != "found":
        yield from _findings("Ce que demande l'approche descriptive", remedy.descriptive or [])
    if remedy.descriptive == []:
        yield heading("L'approche descriptive ne demanderait rien de plus")
        yield wrapped("Pour la retenir, écrivez « approach: descriptive ».", "  ", "  ")
    verdicts = [
        ("en l'état", remedy.verdict_before),
        ("une fois le plan réalisé", remedy.verdict_after),
    ]
    said = (f"{when} : {vocabulary.label('verdict', v).upper()}" for when, v in verdicts if v)
    yield heading(f"Verdict {' ; '.join(said)}")
    yield wrapped(remedy.summary, "", "")


def show(project: Project, remedy: Remedy) -> None:
    typer.echo("\n".join(_lines(project, remedy)))
