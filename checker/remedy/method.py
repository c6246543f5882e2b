"""From a project to its remedy: the guide's steps 2 to 4, repeated until the site passes."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from checker.assessment import assess, rulebook_of
from checker.assessment.headlines import dropped_sources
from checker.errors import InputError
from checker.french import number
from checker.model.project import Project
from checker.model.result import Assessment, Finding, Status, Step
from checker.remedy import sentences
from checker.remedy.actions import carried_out
from checker.remedy.catalogue import Catalogue, Plan
from checker.remedy.criteria import Criteria
from checker.remedy.diagnosis import Diagnosis, Levers, load_of, parts_of
from checker.remedy.result import LoadChange, Outcome, Remedy
from checker.remedy.search import Search
from checker.remedy.trials import MAX_BUDGET, Exhausted, Trials, default_budget
from checker.rulebook import Pack


def status_of(assessment: Assessment, step: Step) -> Status:
    return next(result.status for result in assessment.steps if result.step == step)


def proves(before: Assessment, after: Assessment, origins: Mapping[str, str]) -> bool:
    """No exposure fails, by the same approach, and nothing is open that was not open before.

    `origins` names the source that each part of a split one comes from.
    """
    if after.approach != before.approach or status_of(after, "exposure") == "fail":
        return False
    earlier = {(finding.rule, finding.subject): finding.status for finding in before.priorities}
    for finding in after.priorities:
        subject = finding.subject
        was = earlier.get((finding.rule, subject)) or earlier.get(
            (finding.rule, origins.get(subject, subject))
        )
        # A failure on one target hides a gap on another, which then shows.
        if was != finding.status and not (was and finding.step == "exposure"):
            return False
    return True


# Each stage may use this share of the evaluations that the earlier ones left.
_FINDING, _LIGHTENING, _BRANCHING, _EASING = 0.8, 0.6, 0.4, 0.85
_UNEASED = (
    "La recherche s'est arrêtée avant d'avoir ajusté chaque action : le plan suffit, mais il peut "
    "demander nettement plus que le nécessaire."
)


def find_remedy(project: Project, rules: Sequence[Pack] = (), budget: int | None = None) -> Remedy:
    """`budget` counts exposure calculations; by default it shrinks as the site grows."""
    if budget is not None and not 1 <= budget <= MAX_BUDGET:
        raise InputError(f"le budget va de 1 à {number(MAX_BUDGET)} calculs d'exposition")
    before = assess(project, rules)
    budget = budget or default_budget(project, before)
    if answer := _answer_without_search(project, before):
        outcome, summary = answer
        envelope = [finding for finding in before.priorities if finding.step == "envelope"]
        return Remedy(
            outcome=outcome,
            summary=summary,
            verdict_before=before.verdict,
            remaining=before.priorities,
            descriptive=envelope or None,
            budget=budget,
        )
    return _Attempt(project, rules, before, budget).remedy()


def _answer_without_search(project: Project, before: Assessment) -> tuple[Outcome, str] | None:
    method, envelope = project.assessment, status_of(before, "envelope")
    if method.approach is None:
        return "undecided", sentences.NO_APPROACH
    if method.approach == "descriptive":
        if envelope == "pass":
            return "not_needed", sentences.DESCRIPTIVE["pass"]
        if envelope == "fail":
            return "impossible", sentences.DESCRIPTIVE["fail"]
        return "undecided", sentences.DESCRIPTIVE["open"]
    if before.approach == "descriptive" and envelope == "pass":
        return "not_needed", sentences.FELL_BACK
    if method.approach == "optimal" and method.study.flux_from == "measured":
        if status_of(before, "exposure") == "pass":
            return "not_needed", sentences.NOT_NEEDED
        return "undecided", sentences.MEASURED
    return (
        None if before.exposures and before.calculation else ("undecided", sentences.NO_EXPOSURES)
    )


def _with_method(project: Project, **changes: object) -> Project:
    return project.model_copy(update={"assessment": project.assessment.model_copy(update=changes)})


class _Attempt:
    def __init__(
        self, project: Project, rules: Sequence[Pack], before: Assessment, budget: int
    ) -> None:
        self.project, self.rules, self.before = project, rules, before
        rulebook = rulebook_of(project, rules)
        self.figures = rulebook.figures
        self.summaries = before.calculation.sources if before.calculation else []
        counted = {summary.source for summary in self.summaries if summary.outcome == "computed"}
        self.criteria = Criteria(project, rulebook, before.exposures)
        self.catalogue = Catalogue(project, self.figures, self.criteria, counted)
        self.trials = Trials(project, self.figures, before.exposures, budget)

    def remedy(self) -> Remedy:
        fields: dict[str, Any] = {
            "verdict_before": self.before.verdict,
            "remaining": self.before.priorities,
        }
        if omitted := [s.source for s in self.summaries if s.outcome == "not_computed"]:
            return Remedy(
                **fields | self._ending("undecided", sentences.uncomputed(omitted)),
                budget=self.trials.budget,
            )
        fields |= self._planned()
        dropped = dropped_sources(self.before.calculation) if self.before.calculation else []
        fields["assumptions"] = [*fields.get("assumptions", ()), *dropped]
        levers = Levers(self.project, self.figures, self.criteria, self.trials)
        diagnosis = Diagnosis(self.project, self.catalogue, levers)
        targets = diagnosis.targets(self.before.exposures, self.criteria.failing)
        return Remedy(
            **fields, targets=targets, evaluations=self.trials.spent, budget=self.trials.budget
        )

    def _ending(self, outcome: Outcome, summary: str) -> dict[str, Any]:
        fields: dict[str, Any] = {"outcome": outcome, "summary": summary}
        if outcome in ("impossible", "not_found"):
            depth = self.catalogue.ground.legal_depth_m
            fields["assumptions"] = sentences.assumptions(self.project, depth, [])
            fields["descriptive"] = self._descriptive_needs()
        return fields

    def _descriptive_needs(self) -> list[Finding]:
        findings = assess(_with_method(self.project, approach="descriptive"), self.rules).priorities
        common = {(finding.rule, finding.subject) for finding in self.before.priorities}
        return [f for f in findings if f.step == "envelope" or (f.rule, f.subject) not in common]

    def _changeable(self) -> list[str]:
        """The most harmful first: to the failing targets, then to the others."""
        failing, harm = self.criteria.failing, dict[str, tuple[bool, tuple[int, float, float]]]()
        for exposure in self.before.exposures:
            for name, part in parts_of(exposure).items():
                found = exposure.target in failing, part.harm
                harm[name] = max(found, harm.get(name, found))
        names = filter(self.catalogue.changeable, self.catalogue.sources)
        return sorted(names, key=lambda name: harm.get(name, (False, (0, 0, 0))), reverse=True)

    def _planned(self) -> dict[str, Any]:
        trials = self.trials
        search = Search(self.catalogue, self.criteria, trials, self._changeable())
        try:
            mildest = search.exposures(search.boldest()) or self.before.exposures
            self.criteria.demand_what_is_reachable(mildest)
            with trials.using(_FINDING):
                if not search.find_any():
                    stuck = self.criteria.beyond_help(mildest)
                    return self._ending("impossible", sentences.impossible(stuck))
        except Exhausted:
            return self._ending("not_found", sentences.not_found(trials.budget))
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
        fitted = search.shutters(plan) or frozenset()
        if proved := self._proved(plan, fitted, eased):
            return proved | {"lightest": lightest and "actions" in proved}
        if fitted:  # a local rule may ask more of a shutter than can be specified
            self.criteria.fittable = frozenset()
            return self._planned()
        return self._ending("not_found", sentences.UNPROVED)

    def _proved(self, plan: Plan, fitted: frozenset[str], eased: bool) -> dict[str, Any] | None:
        project, catalogue = self.project, self.catalogue
        if not (plan or fitted):
            if status_of(self.before, "exposure") == "pass":
                return self._ending("not_needed", sentences.NOT_NEEDED)
            return self._ending("undecided", sentences.STILL_OPEN)
        actions, amended = carried_out(project, catalogue, plan, fitted, self.criteria.shutter)
        after, standing = assess(amended, self.rules), self.before
        if standing.approach != project.assessment.approach:
            standing = assess(_with_method(project, setbacks_feasible=None), self.rules)
        origins = {part.id: name for name, t in plan.items() for part in catalogue.result(t) or ()}
        if not proves(standing, after, origins):
            return None
        settled = status_of(after, "exposure") == "pass"
        assumptions = sentences.assumptions(project, catalogue.ground.legal_depth_m, actions)
        return {
            "outcome": "found" if settled else "undecided",
            "summary": sentences.found(len(actions), settled, after.verdict),
            "actions": actions,
            "amended": amended,
            "loads": [
                LoadChange(
                    target=old.target,
                    label=sentences.target_label(project, old),
                    before=load_of(old),
                    after=load_of(new),
                )
                for old, new in zip(self.before.exposures, after.exposures, strict=True)
            ],
            "assumptions": assumptions + [_UNEASED] * (not eased),
            "verdict_after": after.verdict,
            "remaining": after.priorities,
        }
