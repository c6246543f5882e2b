"""Asks the rules whether the elements stand a set of exposures, and with which fittings."""

import copy
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import product
from typing import NamedTuple, Self

from checker.assessment import neighbours
from checker.assessment.facts.envelope import Placement, Placer, envelope_subjects
from checker.assessment.facts.shelter import calculated_fluxes, sheltered_area
from checker.assessment.facts.site import project_facts, source_subjects, wall_coverage
from checker.assessment.facts.sources import particular_sources
from checker.assessment.facts.subject import Subject
from checker.assessment.heat import calculator_for
from checker.assessment.steps import ExposureStep, judge_each
from checker.model.elements import Shutter
from checker.model.exposure import Exposure
from checker.model.project import Project
from checker.model.result import SETTLED, Assessment, Status
from checker.model.surroundings import Source
from checker.remedy.heat.fittings import Fitting, fittings_of, least_shutter, with_fittings
from checker.rulebook import Rulebook
from checker.rulebook.book import STEPS
from checker.rulebook.conditions import Test, walk
from checker.rulebook.engine.judge import judge_for

Exposures = Sequence[Exposure]


class Objection(NamedTuple):
    """A rule that an element does not pass at one of its targets."""

    target: str | None
    rule: str
    status: Status
    building: str | None  # the one whose fire is the cause


def _severity(objections: set[Objection]) -> tuple[int, int]:
    statuses = [objection.status for objection in objections]
    return statuses.count("fail"), statuses.count("study")


class Checks:
    """Judges candidate plans. An element stands when every objection to it is an accepted one.

    The `missing` findings that the project already had are accepted; `accepting` adds others.
    With `adds_room`, the project's sheltered room is the plan's idea, and must fit in the building.
    """

    def __init__(
        self, project: Project, rulebook: Rulebook, before: Assessment, adds_room: bool = False
    ) -> None:
        self.adds_room = adds_room
        self._project, self._rulebook, self._before = project, rulebook, before
        self._judge = judge_for(rulebook)
        self._shared = project_facts(project, rulebook)
        self._with_refuge = bool(self._judge.holds("uses_refuge", self._shared.values))
        self._shared |= wall_coverage(project, self._with_refuge)
        optimal = project.assessment.approach == "optimal"
        self._step = ExposureStep(self._judge, self._shared, optimal, uncomputed=[])
        self._subjects = self._elements(project)
        # No plan changes a building, so their fires are the same in every variant.
        fires = {"building_fires": before.building_fires}
        report = before.calculation and before.calculation.model_copy(update=fires)
        burning = list(particular_sources(project, report, rulebook.figures))
        self._fires = list(neighbours.cases(project, report, burning, self._judge))
        self._fitted_subjects: dict[Fitting, Subject] = {}
        self._judged: dict[tuple[object, ...], list[tuple[str, Status]]] = {}
        self.offered = fittings_of(project, self._best_shutter())
        self._refused: frozenset[str] = frozenset()
        self.initial = {
            name: self._objections(name, placements, before.exposures)
            for name, placements in self._placements(before.exposures)
        }
        self._accepted = {
            name: {objection for objection in objections if objection.status == "missing"}
            for name, objections in self.initial.items()
        }

    def _placer(self, project: Project, exposures: Exposures) -> Placer:
        return Placer(project, list(exposures), False, self._fires)

    def _elements(self, project: Project) -> dict[str, Subject]:
        return {
            subject.name: subject
            for subject in envelope_subjects(project, self._rulebook, self._with_refuge)
            if subject.kind != "inventory" and self._judge.rules("exposure", subject.kind)
        }

    def _best_shutter(self) -> Shutter:
        """Thick wood, with whatever the local rules in force would ask of it besides."""
        figures = self._rulebook.figures
        if not any(rule.pack for rule in self._rulebook.rules):
            return least_shutter(figures)
        offers = fittings_of(self._project, least_shutter(figures)).items()
        fitted = {name: first for name, (first, *_) in offers if "shutter" in first.changes}
        subjects = self._elements(with_fittings(self._project, fitted))
        outcomes = (
            judgement.outcome
            for name, step in product(fitted, STEPS)
            if name in subjects
            for judgement in judge_each(self._judge, step, subjects[name], self._shared)
            if judgement.outcome.rule.pack and judgement.status not in SETTLED
        )
        tests = ((o, t) for o in outcomes for t in walk(o.rule.require) if isinstance(t, Test))
        return least_shutter(figures, (t for o, t in tests if not o.truths.of(t)))

    def _subject(self, name: str, fitting: Fitting | None) -> Subject:
        if fitting is None:
            return self._subjects[name]
        if fitting not in self._fitted_subjects:
            # Those of the same rank are read together, which spares a pass for each element.
            rank = self.offered[name].index(fitting)
            alike = {n: offers[rank] for n, offers in self.offered.items() if offers[rank:]}
            subjects = self._elements(with_fittings(self._project, alike))
            self._fitted_subjects |= {alike[n]: subjects[n] for n in alike.keys() & subjects.keys()}
        return self._fitted_subjects[fitting]

    def _placements(self, exposures: Exposures) -> Iterator[tuple[str, list[Placement]]]:
        placer = self._placer(self._project, exposures)
        return ((name, placer.placements(subject)) for name, subject in self._subjects.items())

    def _open_rules(
        self, step: ExposureStep, name: str, placement: Placement, fitting: Fitting | None
    ) -> list[tuple[str, Status]]:
        """The id and status of each rule that an element does not pass at one placement."""
        loads = placement.facts, placement.unscreened, placement.with_woods
        key = name, fitting, *(load and tuple(load.values.values()) for load in loads)
        # A calculated temperature depends on more than the load: on which flames bring it.
        if key not in self._judged or step.calculator:
            alone = [replace(placement, fire=None)]  # its facts say all that the rules need
            judgements = step.judgements(self._subject(name, fitting), alone)
            found = [(j.outcome.rule.id, j.status) for j in judgements if j.status not in SETTLED]
            # Where an element cannot pass, the plan at least ends its flame immersion.
            in_flames = placement.facts.values.get("flux_kw_m2") == math.inf
            if in_flames and any(status == "fail" for _, status in found):
                found.append(("immersion", "fail"))
            self._judged[key] = found
        return self._judged[key]

    def _objections(
        self,
        name: str,
        placements: list[Placement],
        exposures: Exposures,
        fitting: Fitting | None = None,
    ) -> set[Objection]:
        step = replace(self._step, calculator=calculator_for(self._judge, self._shared, exposures))
        return {
            Objection(placed.target, rule, status, placed.fire.source if placed.fire else None)
            for placed in placements
            for rule, status in self._open_rules(step, name, placed, fitting)
        }

    def _options(
        self, name: str, placements: list[Placement], exposures: Exposures
    ) -> Iterator[tuple[Fitting | None, set[Objection]]]:
        """The objections to an element as it is, then with each fitting, the lightest first."""
        yield None, self._objections(name, placements, exposures)
        for fitting in (f for f in self.offered.get(name, ()) if f.task not in self._refused):
            placed = placements
            if "facades" in fitting.changes:
                placer = self._placer(with_fittings(self._project, {name: fitting}), exposures)
                placed = placer.placements(self._subject(name, fitting))
            yield fitting, self._objections(name, placed, exposures, fitting)

    def accepting(self, mildest: Exposures, failures: bool = False) -> Self:
        """A copy that also accepts each `study` finding that the project had and that no fitting
        lifts under `mildest`. With `failures`, it accepts every objection left under `mildest`."""
        other = copy.copy(self)
        other._accepted = {}
        for name, placements in self._placements(mildest):
            left = min((o for _, o in self._options(name, placements, mildest)), key=_severity)
            studies = {o for o in left & self.initial[name] if o.status == "study"}
            other._accepted[name] = self._accepted[name] | (left if failures else studies)
        return other

    def without(self, tasks: Iterable[str]) -> Self:
        """These checks, with the fittings of some tasks no longer on offer."""
        other = copy.copy(self)
        other._refused = self._refused.union(tasks)
        return other

    def _has_room(self, exposures: Exposures) -> bool:
        figures = self._rulebook.figures
        facts = sheltered_area(self._project, calculated_fluxes(exposures), figures).values
        return bool(facts.get("sheltered_area_m2", math.inf) >= figures["sheltered_area_min_m2"])

    def fittings_needed(self, exposures: Exposures) -> dict[str, Fitting] | None:
        """The lightest fittings with which every element stands; None if nothing would do."""
        if self.adds_room and not self._has_room(exposures):
            return None
        needed = {}
        for name, placements in self._placements(exposures):
            options = self._options(name, placements, exposures)
            enough = next((option for option in options if option[1] <= self._accepted[name]), None)
            if enough is None:
                return None
            if enough[0]:
                needed[name] = enough[0]
        return needed

    def unfixable(self, exposures: Exposures) -> list[str]:
        """The elements that do not stand these exposures, whatever is fitted."""
        return [
            name
            for name, placements in self._placements(exposures)
            if not any(
                o <= self._accepted[name] for _, o in self._options(name, placements, exposures)
            )
        ]

    def failing_targets(self) -> dict[str, list[tuple[str, str | None]]]:
        """The targets that call for a remedy, each with its elements at fault and, where one is
        the cause, the burning building."""
        targets: dict[str, list[tuple[str, str | None]]] = {}
        for name, objections in self.initial.items():
            for objection in sorted(objections - self._accepted[name], key=str):
                targets.setdefault(objection.target or "", []).append((name, objection.building))
        return targets

    def target_passes(self, exposures: Exposures, target: str) -> bool:
        """Whether every element at the target stands the wildfire, with nothing fitted."""
        return all(
            self._objections(
                name, [p for p in placements if p.target == target and not p.fire], exposures
            )
            <= self._accepted[name]
            for name, placements in self._placements(exposures)
        )

    def source_objections(self, source: Source) -> set[str]:
        """The rules of the approach that a source breaks, such as that on tall ornamentals."""
        [subject] = source_subjects(
            self._project.model_copy(update={"sources": [source]}), None, self._rulebook.figures
        )
        judgements = judge_each(self._judge, "approach", subject, self._shared)
        return {j.outcome.rule.id for j in judgements if j.status in ("fail", "study")}
