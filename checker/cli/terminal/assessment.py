"""An assessment as French text for the terminal: what is open, and the verdict last."""

from collections.abc import Iterator

import typer

from checker.assessment.findings import load_text
from checker.assessment.headlines import beside_verdict
from checker.cli.terminal.lines import bullet, heading, marked, wrapped
from checker.french import clip, counted, listing, quantity, sentence
from checker.model import open_points, vocabulary
from checker.model.naming import Names, several
from checker.model.open_points import Alike
from checker.model.project import Project
from checker.model.readable import names_of, readable, to_confirm
from checker.model.result import WORST_FIRST, Assessment
from checker.model.review import reservations
from checker.rulebook.phrasing import with_article

_NOTICE_TITLES = {
    "constraint": "Contraintes d'exploitation",
    "warning": "Avertissements",
    "assumption": "Hypothèses",
    "advisory": "Pour information",
}
_MOST_LINES = 3
_MOST_TARGETS = 5
_MOST_INPUTS = 45
_FEW = 4


class _Text:
    """The report's lines. With `whole` (`--all`), no list is shortened."""

    def __init__(self, project: Project, assessment: Assessment, whole: bool) -> None:
        self.project, self.whole, self.original = project, whole, assessment
        self.names: Names = names_of(project, assessment)
        self.assessment = readable(assessment, self.names, marks=False)

    def _limit(self, count: int) -> int | None:
        return None if self.whole else count

    def _subjects(self, group: Alike) -> str:
        if self.whole or len(group.things) <= 3:
            return listing(thing.name for thing in group.things)
        return several(group.things)

    def _group(self, group: Alike) -> Iterator[str]:
        first, lines = group.first, group.lines
        number = f"n° {group.numbers} " if open_points.is_point(first) else ""
        yield marked(first.status, f"{number}{first.title} [{first.rule}]")
        shown = lines[: self._limit(_MOST_LINES)]
        details = []
        for line in shown:
            about = "" if line.is_obvious else self._subjects(line)
            said = [about, line.first.found, line.explanation]
            if line.first.shutters_open:
                said.append(
                    f"Volets ouverts : {vocabulary.label('status', line.first.shutters_open)}"
                )
            details += [f"{text.rstrip('.')}." for text in said if text]
        if others := sum(len(line.findings) for line in lines[len(shown) :]):
            details.append(f"De même pour {counted(others, 'autre')}.")
        if first.status in ("fail", "study") and not group.explanation:
            details.append(f"Exigé : {first.required}.")
        yield wrapped(" ".join([*details, first.remedy or ""]), "    ", "    ")

    def _points(self) -> Iterator[str]:
        """The open points, less those that only lack an input: `_missing` lists these."""
        points = open_points.points(self.assessment, self.names)
        if shown := [group for group in points if self.whole or not group.only_lacks_an_input]:
            yield heading("Points ouverts et avis")
            for group in shown:
                yield from self._group(group)

    def _missing(self) -> Iterator[str]:
        """The missing inputs, with the keys to write in the project, then the items to confirm."""
        inputs = open_points.lacking_inputs(self.project, self.assessment)
        if asked := open_points.questions(inputs, self.names):
            yield heading("Informations manquantes")
        shown = asked[: self._limit(_MOST_INPUTS)]
        for question in shown:
            paths = question.paths[: self._limit(2)]
            others = len(question.paths) - len(paths)
            keys = listing([*paths, counted(others, "autre")] if others else paths)
            yield bullet(f"{keys} : {question.label}")
        if others := len(asked) - len(shown):
            yield bullet(f"et {counted(others, 'autre')}")
        assumed = to_confirm(self.project, self.names, marks=False)
        if assumed:
            yield heading("À confirmer sur place")
        if len(assumed) > _FEW and not self.whole:
            about = " ; ".join(dict.fromkeys(name for name, _ in assumed))
            yield wrapped(f"{counted(len(assumed), 'hypothèse')} : {clip(about, 400)}", "  ", "  ")
        else:
            yield from (bullet(f"{name}. {item.note}") for name, item in assumed)

    def _steps(self) -> Iterator[str]:
        yield heading("Étapes")
        for step in open_points.step_summaries(self.assessment, self.names):
            name = sentence(vocabulary.label("step", step.step))
            yield marked(step.status, f"{name} : {step.tally}")
            for group in step.settled if self.whole else ():
                yield from (f"  {line}".replace("\n", "\n  ") for line in self._group(group))

    def _fluxes(self) -> Iterator[str]:
        exposures, fires = self.assessment.exposures, self.assessment.building_fires
        if exposures:
            yield heading("Flux reçus")
        if len(exposures) > _MOST_TARGETS + 1 and not self.whole:
            exposures = sorted(exposures, key=lambda e: (not e.immersion, -(e.flux_kw_m2 or 0)))
            exposures, others = exposures[:_MOST_TARGETS], len(exposures) - _MOST_TARGETS
        else:
            others = 0
        for exposure in exposures:
            thing = self.names.elements.get(exposure.target) if exposure.kind == "point" else None
            target = thing.name if thing else self.names.target(exposure.target)
            yield wrapped(f"{target} : {load_text(exposure)}", "  ", "    ")
        if others:
            yield f"  Pas davantage sur {counted(others, 'autre cible', 'autres cibles')}."
        for fire in fires if self.whole else ():  # else the warning by the verdict names them
            fluxes = fire.fluxes_kw_m2.items()
            listed = (f"{self.names.target(t)} : {quantity(flux, 'kW/m²')}" for t, flux in fluxes)
            name = self.names.source(fire.source).name
            yield wrapped(f"{name}, s'il brûle. {' ; '.join(listed)}", "  ", "    ")

    def _notices(self) -> Iterator[str]:
        for kind, title in _NOTICE_TITLES.items():
            if notices := [n for n in self.assessment.notices if n.kind == kind and not n.headline]:
                yield heading(title)
                if kind == "advisory" and len(notices) > _FEW and not self.whole:
                    yield f"  {len(notices)} notes sans effet sur le résultat (option --all)."
                else:
                    yield from (bullet(with_article(notice)) for notice in notices)

    def _verdict(self) -> Iterator[str]:
        every = self.assessment.findings
        counts = (
            f"{vocabulary.label('status', status)} : {count}"
            for status in WORST_FIRST
            if (count := sum(finding.status == status for finding in every))
        )
        verdict = vocabulary.values("verdict")[self.assessment.verdict]
        yield heading(f"Verdict : {verdict.label.upper()}")
        detail = "" if self.whole else " L'option --all donne tout."
        yield wrapped(f"{verdict.help} Constats — {', '.join(counts)}.{detail}")
        yield from map(bullet, beside_verdict(self.project, self.original))
        if previous := self.project.review.previous:
            fates: list[str] = [change.fate for change in reservations(every, previous)]
            changes = (
                f"{term.label} : {fates.count(fate)}"
                for fate, term in vocabulary.values("fate").items()
            )
            yield bullet(f"Réserves depuis le dossier précédent — {', '.join(changes)}.")

    def lines(self) -> Iterator[str]:
        yield typer.style(wrapped(self.project.project.name or "Projet sans nom"), bold=True)
        yield from (wrapped(f"Règles locales : {p.title}", "", "  ") for p in self.assessment.packs)
        for part in (self._points, self._missing, self._steps, self._fluxes, self._notices):
            yield from part()
        yield from self._verdict()


def show(project: Project, assessment: Assessment, whole: bool = False) -> None:
    typer.echo("\n".join(_Text(project, assessment, whole).lines()))
