"""Asks the rules whether the elements stand a set of exposures."""

import copy
import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Self

from checker.assessment.facts.envelope import Placement, Placer, envelope_subjects
from checker.assessment.facts.site import project_facts, source_subjects, wall_coverage
from checker.assessment.facts.subject import Subject
from checker.assessment.findings import Judgement
from checker.assessment.steps import ExposureStep, judge_each
from checker.model.elements import Shutter
from checker.model.exposure import Exposure
from checker.model.project import Project
from checker.model.result import SETTLED, Status
from checker.model.surroundings import Source
from checker.remedy.fittings import Fitting, fittings_of, shutter_candidates, with_fittings
from checker.rulebook import Rulebook
from checker.rulebook.book import STEPS
from checker.rulebook.engine.judge import judge_for

Objection = tuple[str, Status]  # a rule, and its status other than a pass
Check = tuple[str, str | None]  # an element, and one of its targets
Exposures = Sequence[Exposure]


def _in_flames(placement: Placement) -> bool:
    return bool(placement.facts.values.get("flux_kw_m2") == math.inf)


class Criteria:
    """An objection is borne only if it stood at the start: a gap, or a study that nothing lifts."""

    def __init__(self, project: Project, rulebook: Rulebook, exposures: Exposures) -> None:
        self._project, self._rulebook = project, rulebook
        self._judge = judge_for(rulebook)
        self._shared = project_facts(project, rulebook)
        self._with_refuge = bool(self._judge.holds("uses_refuge", self._shared.values))
        self._shared |= wall_coverage(project, self._with_refuge)
        self.flux_measured = bool(self._judge.holds("flux_measured", self._shared.values))
        optimal = project.assessment.approach == "optimal"
        self._step = ExposureStep(self._judge, self._shared, optimal, uncomputed=[])
        self._known: dict[tuple[object, ...], frozenset[Objection]] = {}
        self._subjects = self._elements(project)
        self._fitted: dict[Fitting, Subject] = {}
        self._refused: frozenset[Fitting] = frozenset()
        self._given_up: dict[Check, bool] = {}  # whether it can at least be out of the flames
        self.offered = fittings_of(project, self._best_shutter(exposures))
        self._initial = dict(self._objections(exposures))
        self._borne = {
            check: {objection for objection in objections if objection[1] != "fail"}
            for check, objections in self._initial.items()
        }

    def _elements(self, project: Project) -> dict[str, Subject]:
        subjects = envelope_subjects(project, self._rulebook, self._with_refuge)
        return {
            subject.name: subject
            for subject in subjects
            if subject.kind != "inventory" and self._judge.rules("exposure", subject.kind)
        }

    def _best_shutter(self, exposures: Exposures) -> Shutter:
        """The first of those to which the rules object least, on the site as it stands."""
        offered = list(shutter_candidates(self._rulebook))
        if len(offered) == 1:
            return offered[0]
        placer = Placer(self._project, list(exposures), self.flux_measured)

        def objections(shutter: Shutter) -> int:
            offers = fittings_of(self._project, shutter).items()
            fitted = {name: last for name, (*_, last) in offers if last.kind == "fit_shutters"}
            subjects = self._elements(with_fittings(self._project, fitted))
            judgements: list[Judgement] = []
            for subject in (subjects[name] for name in fitted.keys() & subjects.keys()):
                judgements += self._step.judgements(subject, placer.placements(subject))
                for step in (step for step in STEPS if step not in ("envelope", "exposure")):
                    judgements += judge_each(self._judge, step, subject, self._shared)
            return sum(judgement.status not in SETTLED for judgement in judgements)

        return min(offered, key=objections)

    def _subject(self, name: str, fitting: Fitting | None) -> Subject:
        if fitting is None:
            return self._subjects[name]
        if fitting not in self._fitted:
            # Those of the same rank are read together, which spares a pass for each element.
            rank = self.offered[name].index(fitting)
            alike = {n: offers[rank] for n, offers in self.offered.items() if offers[rank:]}
            subjects = self._elements(with_fittings(self._project, alike))
            self._fitted |= {alike[n]: subjects[n] for n in alike.keys() & subjects.keys()}
        return self._fitted[fitting]

    def _at(
        self, name: str, placement: Placement, fitting: Fitting | None = None
    ) -> frozenset[Objection]:
        loads = placement.facts, placement.unscreened, placement.with_woods
        key = name, fitting, *(load and tuple(load.values.values()) for load in loads)
        if key not in self._known:
            subject = self._subject(name, fitting)
            self._known[key] = frozenset(
                (judgement.outcome.rule.id, judgement.status)
                for judgement in self._step.judgements(subject, [placement])
                if judgement.status not in SETTLED
            )
        return self._known[key]

    def _placements(self, exposures: Exposures) -> Iterator[tuple[str, list[Placement]]]:
        placer = Placer(self._project, list(exposures), self.flux_measured)
        return ((name, placer.placements(subject)) for name, subject in self._subjects.items())

    def _objections(self, exposures: Exposures) -> Iterator[tuple[Check, frozenset[Objection]]]:
        for name, placements in self._placements(exposures):
            yield from (((name, p.target), self._at(name, p)) for p in placements)

    def _stands(
        self, name: str, placements: list[Placement], fitting: Fitting | None = None
    ) -> bool:
        def stands(placement: Placement) -> bool:
            check = name, placement.target
            if check in self._given_up:
                return not (self._given_up[check] and _in_flames(placement))
            return self._at(name, placement, fitting) <= self._borne.get(check, set())

        return all(map(stands, placements))

    def _cure(self, name: str, placements: list[Placement], exposures: Exposures) -> Fitting | None:
        """The lightest fitting with which an element stands."""
        for fitting in (f for f in self.offered.get(name, ()) if f not in self._refused):
            placed = placements
            if fitting.kind == "relocate":
                moved = with_fittings(self._project, {name: fitting})
                placer = Placer(moved, list(exposures), self.flux_measured)
                placed = placer.placements(self._subject(name, fitting))
            if self._stands(name, placed, fitting):
                return fitting
        return None

    def sparing(self, names: Iterable[str]) -> Self:
        """The same criteria, with these elements left as they are."""
        return self.without(f for name in names for f in self.offered.get(name, ()))

    def without(self, fittings: Iterable[Fitting]) -> Self:
        other = copy.copy(self)
        other._refused = self._refused.union(fittings)
        return other

    def giving_up(self, mildest: Exposures) -> Self:
        """The same criteria, but for what even the boldest plan, with these exposures, fails."""
        other, stuck = copy.copy(self), self.beyond_help(mildest)
        other._given_up = {
            (name, placement.target): not _in_flames(placement)
            for name, placements in self._placements(mildest)
            for placement in placements
            if name in stuck and not self._stands(name, [placement])
        }
        return other.sparing(stuck)

    def demand_what_is_reachable(self, mildest: Exposures) -> None:
        """Stop bearing the studies that the boldest plan, with these exposures, would lift."""
        for name, placements in self._placements(mildest):
            for placement in placements:
                borne = self._borne[name, placement.target]
                borne -= {objection for objection in borne if objection[1] == "study"}
            if not self._cure(name, placements, mildest):
                for p in placements:
                    lasting = self._initial[name, p.target] & self._at(name, p)
                    self._borne[name, p.target] |= {o for o in lasting if o[1] == "study"}

    @property
    def failing(self) -> dict[str, list[str]]:
        """The targets that call for a remedy, each with its elements at fault."""
        targets: dict[str, list[str]] = {}
        for (name, target), objections in self._initial.items():
            if target and not objections <= self._borne[name, target]:
                targets.setdefault(target, []).append(name)
        return targets

    def target_passes(self, exposures: Exposures, target: str) -> bool:
        return all(
            self._stands(name, [p for p in placements if p.target == target])
            for name, placements in self._placements(exposures)
        )

    def fittings_needed(self, exposures: Exposures) -> dict[str, Fitting] | None:
        """What to fit so that everything passes; None if nothing would do."""
        needed = {}
        for name, placements in self._placements(exposures):
            if not self._stands(name, placements):
                if (fitting := self._cure(name, placements, exposures)) is None:
                    return None
                needed[name] = fitting
        return needed

    def beyond_help(self, exposures: Exposures) -> list[str]:
        """The elements that fail under these exposures, whatever is fitted."""
        return [
            name
            for name, placements in self._placements(exposures)
            if not (self._stands(name, placements) or self._cure(name, placements, exposures))
        ]

    def source_objections(self, source: Source) -> set[str]:
        """The rules of the approach that a source breaks, such as that on tall ornamentals."""
        [subject] = source_subjects(self._project.model_copy(update={"sources": [source]}), None)
        judgements = judge_each(self._judge, "approach", subject, self._shared)
        return {j.outcome.rule.id for j in judgements if j.status in ("fail", "study")}
