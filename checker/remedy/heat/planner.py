"""The guide's steps 2 to 4, repeated until the site bears the heat, and the next best way."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from checker.assessment import assess
from checker.model.naming import Names
from checker.model.project import Project
from checker.model.result import Assessment
from checker.remedy import sentences
from checker.remedy.advice import table
from checker.remedy.edits import apply_edits, newly_open, step_status
from checker.remedy.heat.checks import Checks
from checker.remedy.heat.search import Search
from checker.remedy.heat.shares import parts_of
from checker.remedy.heat.treatments import Treatments
from checker.remedy.heat.trials import OutOfBudget, Trials
from checker.remedy.heat.wording import ROOM, Reasons, Writer
from checker.remedy.result import Action, Outcome
from checker.rulebook import Pack, Rulebook

_NEXT_BEST_SHARE = 0.5  # of the evaluations that the best plan left
_MOST_ALTERNATIVES = 3


@dataclass(frozen=True)
class Choice:
    """Actions against the heat, with the amended project and the assessment that proves them."""

    project: Project
    assessment: Assessment
    actions: list[Action] = field(default_factory=list)
    weight: float = 0
    lightest: bool = True  # the search ran to its end
    eased: bool = True  # each action goes no further than needed


@dataclass(frozen=True)
class Answer:
    outcome: Outcome
    summary: str  # of what the heat leaves open, or of why nothing is needed
    choices: Sequence[Choice] = ()  # the best first


def with_method(project: Project, **changes: object) -> Project:
    return project.model_copy(update={"assessment": project.assessment.model_copy(update=changes)})


class HeatPlanner:
    def __init__(
        self,
        project: Project,
        packs: Sequence[Pack],
        rulebook: Rulebook,
        before: Assessment,
        budget: int,
    ) -> None:
        self._project, self._packs, self._rulebook, self._before = project, packs, rulebook, before
        self._names = Names(project)
        self.checks = Checks(project, rulebook, before)
        self.treatments = Treatments(project, rulebook.figures, self.checks, before)
        self.trials = Trials(project, rulebook.figures, before, budget)
        self._sources = self._changeable_sources()

    def _changeable_sources(self) -> list[str]:
        """The most harmful first: to the failing targets, then to the others."""
        failing = self.checks.failing_targets()
        harm: dict[str, tuple[bool, tuple[int, float, float]]] = {}
        for exposure in self._before.exposures:
            for name, part in parts_of(exposure).items():
                found = exposure.target in failing, part.harm
                harm[name] = max(found, harm.get(name, found))
        treatments = self.treatments
        names = (
            n for n in treatments.sources if treatments.changeable(n) or treatments.remodelled(n)
        )
        return sorted(names, key=lambda name: harm.get(name, (False, (0, 0, 0))), reverse=True)

    def answer(self) -> Answer:
        """The best plans against the heat. If a source could not be calculated, each flux is a
        lower bound: the outcome is `undecided`, but the plans still cure the known failures."""
        try:
            answer = self._answer()
        except OutOfBudget:
            answer = Answer("not_found", sentences.not_found(self.trials.budget))
        if omitted := self.trials.omitted:
            summary = sentences.uncomputed(map(self._names.source, omitted))
            return Answer("undecided", summary, answer.choices)
        return answer

    def _answer(self) -> Answer:
        mildest = self._search(self.checks, self._sources).mildest() or self._before.exposures
        self.checks = self.checks.accepting(mildest)
        starts = [*(checks.accepting(mildest) for checks in self._with_room()), self.checks]
        exists = False
        for checks in starts:
            search = self._search(checks, self._sources)
            if (exists := search.find_any()) and (best := self._proved(search.refined())):
                return self._with_next_best(best, search)
        if exists:  # a local rule may ask more of a fitting than can be specified
            unfitted = self._best(self.checks.without(table().tasks), self._sources)
            return Answer("not_found", sentences.UNPROVED, [unfitted] if unfitted else [])
        stuck = (self._names.elements[name] for name in self.checks.unfixable(mildest))
        partial = next(filter(None, map(self._partial, starts)), None)
        return Answer("impossible", sentences.impossible(stuck), [partial] if partial else [])

    def _with_room(self) -> Iterator[Checks]:
        """The checks once people shelter away from the fire, if that lifts an objection."""
        if self._project.building.sheltered_room is False:
            project = apply_edits(self._project, [ROOM])
            checks = Checks(project, self._rulebook, self._before, adds_room=True)
            if checks.initial != self.checks.initial:
                yield checks

    def _search(self, checks: Checks, sources: Sequence[str]) -> Search:
        return Search(self.treatments, checks, self.trials, sources)

    def _best(self, checks: Checks, sources: Sequence[str]) -> Choice | None:
        search = self._search(checks, sources)
        with suppress(OutOfBudget):
            if search.find_any():
                return self._proved(search.refined())
        return None

    def _partial(self, checks: Checks) -> Choice | None:
        """A plan that cures only the elements that can be cured. It fells no woods, since the
        project fails all the same."""
        if self._before.approach != self._project.assessment.approach:
            return None  # the descriptive approach took over
        sources = [name for name in self._sources if not self.treatments.is_belt(name)]
        with suppress(OutOfBudget):
            mildest = self._search(checks, sources).mildest() or self._before.exposures
            return self._best(checks.accepting(mildest, failures=True), sources)
        return None

    def _proved(self, search: Search) -> Choice | None:
        """A search's plan under the full assessment; None if it opens a finding."""
        project, before = self._project, self._before
        plan = search.plan or {}
        fitted = search.fittings(plan) or {}
        room = search.checks.adds_room
        actions = Writer(project, self.treatments, self._names).actions(plan, fitted, room)
        if not actions:
            return Choice(project, before)
        amended = apply_edits(project, (edit for action in actions for edit in action.edits))
        after = assess(amended, self._packs)
        if before.approach != project.assessment.approach:
            before = assess(with_method(project, setbacks_feasible=None), self._packs)
        parts = ((name, self.treatments.result(treatment)) for name, treatment in plan.items())
        origins = {part.id: name for name, left in parts for part in left or ()}
        if after.approach != before.approach or newly_open(before, after, origins):
            return None
        reasons = Reasons(project, self._rulebook, self._names, before, after)
        weight = sum(t.weight for t in plan.values()) + sum(f.weight for f in fitted.values())
        explained = list(map(reasons.explained, actions))
        return Choice(amended, after, explained, weight, search.lightest, search.eased)

    def _with_next_best(self, best: Choice, search: Search) -> Answer:
        with self.trials.limited_to(_NEXT_BEST_SHARE):
            others = (self._best(*restriction) for restriction in self._restrictions(search))
            other = next((choice for choice in others if choice and choice.eased), None)
        choices = sorted(filter(None, [best, other]), key=lambda choice: choice.weight)
        status = step_status(choices[0].assessment, "exposure")
        if status == "fail":  # on a rule that no trial judges, such as a partition's
            return Answer("not_found", sentences.UNPROVED, choices)
        if status != "pass":
            return Answer("undecided", sentences.STILL_OPEN, choices)
        return Answer("found" if best.actions else "not_needed", sentences.NOT_NEEDED, choices)

    def _restrictions(self, best: Search) -> Iterator[tuple[Checks, Sequence[str]]]:
        """The checks and sources of a search that does without one of the best plan's actions:
        the sheltered room, then the heaviest."""
        checks, plan = best.checks, best.plan or {}
        if checks.adds_room:
            yield self.checks, self._sources
        spared = [
            (treatment.weight, checks, [other for other in self._sources if other != name])
            for name, treatment in plan.items()
            if not (treatment.model or self.treatments.is_too_tall(name))
        ]
        tasks = {fitting.task: fitting.weight for fitting in (best.fittings(plan) or {}).values()}
        spared += [(weight, checks.without([t]), self._sources) for t, weight in tasks.items()]
        spared.sort(key=lambda restriction: -restriction[0])
        yield from (restriction[1:] for restriction in spared[:_MOST_ALTERNATIVES])
