"""The guide's steps 2 to 4, repeated until the site bears the heat, and the next best way."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from checker.assessment import assess
from checker.model.project import Project
from checker.model.result import Assessment
from checker.remedy import sentences, shapes
from checker.remedy.actions import Narrator, carried_out
from checker.remedy.catalogue import Catalogue, Plan, Treatment, with_treatments
from checker.remedy.criteria import Criteria
from checker.remedy.diagnosis import Diagnosis, Levers, parts_of
from checker.remedy.fittings import Fitting
from checker.remedy.names import Names
from checker.remedy.proof import newly_open, status_of
from checker.remedy.result import Action, FailingTarget, Outcome
from checker.remedy.search import Search
from checker.remedy.trials import Exhausted, Trials
from checker.rulebook import Pack, Rulebook

# Each stage may use this share of the evaluations that the earlier ones left.
_FINDING, _LIGHTENING, _BRANCHING, _EASING, _NEXT_BEST = 0.8, 0.6, 0.4, 0.85, 0.5
_MOST_PIVOTS = 3


@dataclass(frozen=True)
class Choice:
    """Treatments and fittings, with the full assessment that proves them."""

    plan: Plan
    fitted: Mapping[str, Fitting]
    project: Project
    assessment: Assessment
    actions: list[tuple[str, Action]]  # each with the path of what it changes
    lightest: bool = False
    eased: bool = True

    @property
    def weight(self) -> int:
        parts: list[Treatment | Fitting] = [*self.plan.values(), *self.fitted.values()]
        return sum(part.weight for part in parts)


@dataclass(frozen=True)
class Answer:
    outcome: Outcome
    summary: str  # of what the heat leaves open, or of why nothing is needed
    choices: Sequence[Choice] = ()  # the best first


def with_method(project: Project, **changes: object) -> Project:
    return project.model_copy(update={"assessment": project.assessment.model_copy(update=changes)})


class Heat:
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
        summaries = before.calculation.sources if before.calculation else []
        counted = {summary.source for summary in summaries if summary.outcome == "computed"}
        self._criteria = Criteria(project, rulebook, before.exposures)
        self.catalogue = Catalogue(project, rulebook.figures, self._criteria, counted)
        self.trials = Trials(project, rulebook.figures, before, budget)

    def targets(self) -> list[FailingTarget]:
        if self.trials.omitted:
            return []
        levers = Levers(self._project, self._rulebook.figures, self._criteria, self.trials)
        diagnosis = Diagnosis(self._project, self.catalogue, levers)
        return diagnosis.targets(self._before.exposures, self._criteria.failing)

    def answer(self) -> Answer:
        """With a source left out, each flux is a lower bound: known failures are still cured."""
        answer = self._searched()
        if not self.trials.omitted:
            return answer
        names = (self._names.sources.get(name, "la maison") for name in self.trials.omitted)
        return Answer("undecided", sentences.uncomputed(names), answer.choices)

    def _searched(self) -> Answer:
        criteria, sources = self._criteria, self._changeable()
        try:
            search = Search(self.catalogue, criteria, self.trials, sources)
            mildest = search.exposures(search.boldest()) or self._before.exposures
            criteria.demand_what_is_reachable(mildest)
            with self.trials.using(_FINDING):
                possible = search.find_any()
        except Exhausted:
            return Answer("not_found", sentences.not_found(self.trials.budget))
        if not possible:
            stuck = (self._names.elements[name] for name in criteria.beyond_help(mildest))
            falls_back = self._before.approach != self._project.assessment.approach
            partial = None if falls_back else self._best(criteria.giving_up(mildest), sources)
            return Answer("impossible", sentences.impossible(stuck), [partial] if partial else [])
        best = self._refined(search)
        if best is None:  # a local rule may ask more of a fitting than can be specified
            criteria = criteria.sparing(criteria.offered)
            best = self._best(criteria, sources)
        if best is None or status_of(best.assessment, "exposure") == "fail":
            return Answer("not_found", sentences.UNPROVED)
        with self.trials.using(_NEXT_BEST):
            other = next(filter(None, self._others(best, criteria, sources)), None)
        choices = sorted(filter(None, [best, other]), key=lambda choice: choice.weight)
        if status_of(choices[0].assessment, "exposure") != "pass":
            return Answer("undecided", sentences.STILL_OPEN, choices)
        return Answer("found" if best.actions else "not_needed", sentences.NOT_NEEDED, choices)

    def _changeable(self) -> list[str]:
        """The most harmful first: to the failing targets, then to the others."""
        failing, harm = self._criteria.failing, dict[str, tuple[bool, tuple[int, float, float]]]()
        for exposure in self._before.exposures:
            for name, part in parts_of(exposure).items():
                found = exposure.target in failing, part.harm
                harm[name] = max(found, harm.get(name, found))
        catalogue = self.catalogue
        names = (n for n in catalogue.sources if catalogue.changeable(n) or catalogue.remodelled(n))
        return sorted(names, key=lambda name: harm.get(name, (False, (0, 0, 0))), reverse=True)

    def _best(self, criteria: Criteria, sources: Sequence[str]) -> Choice | None:
        search = Search(self.catalogue, criteria, self.trials, sources)
        with self.trials.using(_FINDING), suppress(Exhausted):
            search.find_any()
        return None if search.plan is None else self._refined(search)

    def _refined(self, search: Search) -> Choice | None:
        trials = self.trials
        lightened = lightest = False
        with trials.using(_LIGHTENING), suppress(Exhausted):
            search.lighten()
            lightened = True
        with trials.using(_BRANCHING * lightened), suppress(Exhausted):
            search.find_lightest()
            lightest = True
        with trials.using(_EASING):
            eased = search.ease() and (lightened or lightest)
        plan = search.plan or {}
        choice = self._proved(plan, search.fittings(plan) or {})
        return choice and replace(choice, lightest=lightest, eased=eased)

    def _proved(self, plan: Plan, fitted: Mapping[str, Fitting]) -> Choice | None:
        project, catalogue, before = self._project, self.catalogue, self._before
        if not (plan or fitted):
            return Choice(plan, fitted, project, before, [])
        amended = carried_out(project, catalogue, plan, fitted)
        after = assess(amended, self._packs)
        if before.approach != project.assessment.approach:
            before = assess(with_method(project, setbacks_feasible=None), self._packs)
        origins = {part.id: name for name, t in plan.items() for part in catalogue.result(t) or ()}
        if after.approach != before.approach or newly_open(before, after, origins):
            return None
        narrator = Narrator(project, catalogue, self._rulebook, self._names, before, after)
        return Choice(plan, fitted, amended, after, list(narrator.actions(plan, fitted)))

    def _others(
        self, best: Choice, criteria: Criteria, sources: Sequence[str]
    ) -> Iterator[Choice | None]:
        """Sparing what the heaviest actions touch; failing that, replacing or removing it."""
        catalogue = self.catalogue
        treated = [t for t in best.plan.values() if not (t.model or catalogue.forced(t.source))]
        weighed = [(t.weight, criteria, [n for n in sources if n != t.source]) for t in treated]
        for weight in {fitting.weight for fitting in best.fitted.values()}:
            alike = [name for name, fitting in best.fitted.items() if fitting.weight == weight]
            weighed.append((weight, criteria.sparing(alike), list(sources)))
        weighed.sort(key=lambda search: -search[0])
        searches = [search[1:] for search in weighed[:_MOST_PIVOTS]]
        if any(fitting.kind == "relocate" for fitting in best.fitted.values()):
            moves = (
                f for offers in criteria.offered.values() for f in offers if f.kind == "relocate"
            )
            searches.append((criteria.without(moves), list(sources)))
        for choice in (self._best(*search) for search in searches):
            if choice and choice.eased and status_of(choice.assessment, "exposure") != "fail":
                yield choice
        for treatment in sorted(best.plan.values(), key=lambda treatment: -treatment.weight):
            name = treatment.source
            mown = shapes.is_grass(catalogue.sources[name])
            if catalogue.removable(name) and not (treatment.removed or mown):
                yield self._proved(with_treatments(best.plan, catalogue.boldest(name)), best.fitted)
                return
