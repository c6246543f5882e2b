"""Asks the rules whether the elements stand a set of exposures."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from checker.assessment.facts.envelope import Placement, Placer, envelope_subjects
from checker.assessment.facts.site import project_facts, source_subjects, wall_coverage
from checker.assessment.facts.subject import Subject
from checker.assessment.findings import Judgement
from checker.assessment.steps import ExposureStep, judge_each
from checker.model.elements import Shutter
from checker.model.exposure import Exposure
from checker.model.kinds import kind_named
from checker.model.project import Project
from checker.model.result import SETTLED, Status
from checker.model.surroundings import Source
from checker.remedy.shutters import candidates, with_shutters
from checker.rulebook import Rulebook
from checker.rulebook.book import STEPS
from checker.rulebook.engine.judge import judge_for

Objection = tuple[str, Status]  # a rule, and its status other than a pass
Check = tuple[str, str | None]  # an element, and one of its targets
Exposures = Sequence[Exposure]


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
        # A measured element was tested as it stands: a new shutter would void its results.
        self.fittable = frozenset(
            e.id for e in project.all_elements if kind_named(e.kind).opening and not e.measured
        )
        self.shutter = self._best_shutter(exposures)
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
        offered = list(candidates(self._rulebook))
        if len(offered) == 1:
            return offered[0]
        placer = Placer(self._project, list(exposures), self.flux_measured)

        def objections(shutter: Shutter) -> int:
            subjects = self._elements(with_shutters(self._project, self.fittable, shutter))
            judgements: list[Judgement] = []
            for subject in (subjects[name] for name in self.fittable & subjects.keys()):
                judgements += self._step.judgements(subject, placer.placements(subject))
                for step in (step for step in STEPS if step not in ("envelope", "exposure")):
                    judgements += judge_each(self._judge, step, subject, self._shared)
            return sum(judgement.status not in SETTLED for judgement in judgements)

        return min(offered, key=objections)

    @cached_property
    def _shuttered(self) -> dict[str, Subject]:
        return self._elements(with_shutters(self._project, self.fittable, self.shutter))

    def _at(self, name: str, placement: Placement, fitted: bool) -> frozenset[Objection]:
        loads = placement.facts, placement.unscreened, placement.with_woods
        key = name, fitted, *(load and tuple(load.values.values()) for load in loads)
        if key not in self._known:
            subject = (self._shuttered if fitted else self._subjects)[name]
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
            yield from (((name, p.target), self._at(name, p, fitted=False)) for p in placements)

    def _stands(self, name: str, placements: list[Placement], fitted: bool = False) -> bool:
        return all(self._at(name, p, fitted) <= self._borne[name, p.target] for p in placements)

    def _curable_by_shutters(self, name: str, placements: list[Placement]) -> bool:
        return name in self.fittable and self._stands(name, placements, fitted=True)

    def demand_what_is_reachable(self, mildest: Exposures) -> None:
        """Stop bearing the studies that the boldest plan, with these exposures, would lift."""
        for name, placements in self._placements(mildest):
            for placement in placements:
                borne = self._borne[name, placement.target]
                borne -= {objection for objection in borne if objection[1] == "study"}
            if not self._curable_by_shutters(name, placements):
                for p in placements:
                    lasting = self._initial[name, p.target] & self._at(name, p, fitted=False)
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

    def shutters_needed(self, exposures: Exposures) -> frozenset[str] | None:
        """The openings to fit so that everything passes; None if no shutters would do."""
        needed = set()
        for name, placements in self._placements(exposures):
            if not self._stands(name, placements):
                if not self._curable_by_shutters(name, placements):
                    return None
                needed.add(name)
        return frozenset(needed)

    def beyond_help(self, exposures: Exposures) -> list[str]:
        """The elements that fail under these exposures, with or without new shutters."""
        return [
            name
            for name, placements in self._placements(exposures)
            if not (self._stands(name, placements) or self._curable_by_shutters(name, placements))
        ]

    def source_objections(self, source: Source) -> set[str]:
        """The rules of the approach that a source breaks, such as that on tall ornamentals."""
        [subject] = source_subjects(self._project.model_copy(update={"sources": [source]}), None)
        judgements = judge_each(self._judge, "approach", subject, self._shared)
        return {j.outcome.rule.id for j in judgements if j.status in ("fail", "study")}
