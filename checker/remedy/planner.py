"""From a project to its plan of action: the heat first, then every other failing rule."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from checker.assessment import assess, rulebook_of
from checker.assessment.headlines import dropped_sources
from checker.errors import InputError
from checker.french import number
from checker.model.naming import Names
from checker.model.project import Project
from checker.model.result import Assessment, Finding, Step
from checker.remedy import sentences
from checker.remedy.advice import in_order
from checker.remedy.edits import step_status, with_actions_to_confirm
from checker.remedy.heat.planner import Answer, Choice, HeatPlanner, with_method
from checker.remedy.heat.shares import Shares
from checker.remedy.heat.trials import MAX_BUDGET, default_budget
from checker.remedy.heat.wording import assumptions
from checker.remedy.open_points import OpenPoints
from checker.remedy.result import Action, LoadChange, NextBest, Outcome, Remedy
from checker.remedy.rule_actions import RuleActions
from checker.remedy.suggestions import Suggestions
from checker.rulebook import Pack

_COSTLY = ("shutters", "roof_shutter", "wood_door", "fire_door", "fell", "fell_belt")


def find_remedy(
    project: Project, rules: Sequence[Pack] = (), budget: int | None = None, shares: bool = True
) -> Remedy:
    """The plan of action of a project, under the built-in rules and the packs in `rules`.

    `budget` counts exposure calculations; by default it shrinks as the site grows.
    `shares=False` leaves `targets` empty, which is quicker.
    """
    if budget is not None and not 1 <= budget <= MAX_BUDGET:
        raise InputError(f"le budget va de 1 à {number(MAX_BUDGET)} calculs d'exposition")
    before = assess(project, rules)
    budget = budget or default_budget(project, before)
    return _Planner(project, rules, before).remedy(budget, shares)


def _answer_without_search(project: Project, before: Assessment) -> Answer | None:
    method, envelope = project.assessment, step_status(before, "envelope")
    if method.approach is None:
        return Answer("undecided", sentences.NO_APPROACH)
    if method.approach == "descriptive":
        if envelope == "pass":
            return Answer("not_needed", sentences.DESCRIPTIVE["pass"])
        if envelope == "fail":
            return Answer("impossible", sentences.DESCRIPTIVE["fail"])
        return Answer("undecided", sentences.DESCRIPTIVE["open"])
    if before.approach == "descriptive" and envelope == "pass":
        return Answer("not_needed", sentences.FELL_BACK)
    if method.approach == "optimal" and method.study.flux_from == "measured":
        if step_status(before, "exposure") == "pass":
            return Answer("not_needed", sentences.NOT_NEEDED)
        return Answer("undecided", sentences.MEASURED)
    if before.exposures and before.calculation:
        return None
    return Answer("undecided", sentences.NO_EXPOSURES)


@dataclass(frozen=True)
class _WholePlan:
    """A way to bear the heat together with what the other rules then ask, and their result."""

    heat: Choice
    actions: list[Action]
    project: Project
    assessment: Assessment

    @property
    def bears_the_heat(self) -> bool:
        step: Step = "envelope" if self.assessment.approach == "descriptive" else "exposure"
        return step_status(self.assessment, step) == "pass"


class _Planner:
    def __init__(self, project: Project, packs: Sequence[Pack], before: Assessment) -> None:
        self._project, self._packs, self._before = project, packs, before
        self._rulebook = rulebook_of(project, packs)
        self._names = Names(project)

    def remedy(self, budget: int, shares: bool) -> Remedy:
        project, before, heat = self._project, self._before, None
        if (answer := _answer_without_search(project, before)) is None:
            heat = HeatPlanner(project, self._packs, self._rulebook, before, budget)
            answer = heat.answer()
        best, *others = map(self._whole_plan, answer.choices or [Choice(project, before)])
        actions, after = best.actions, best.assessment
        outcome: Outcome = "found" if actions and best.bears_the_heat else answer.outcome
        stuck = heat is not None and outcome in ("impossible", "not_found")
        costly = stuck or any(action.task in _COSTLY for action in actions)
        envelope = [finding for finding in before.priorities if finding.step == "envelope"]
        suggestions = Suggestions(project, before, self._rulebook, self._names)
        open_points = OpenPoints(best.project, after, self._rulebook, self._names, stuck)
        return Remedy(
            **(self._search_report(heat, best, stuck, shares) if heat else {}),
            outcome=outcome,
            summary=sentences.summary(outcome, answer.summary, len(actions), after.verdict),
            actions=actions,
            warnings=self._warnings(best),
            next_best=self._next_best(best, others[0]) if others else None,
            first_to_go=suggestions.first_to_go(actions),
            free_checks=suggestions.free_checks(self._descriptive_needs if costly else None),
            shelter=suggestions.shelter(),
            upkeep=suggestions.upkeep(),
            unsettled=list(open_points.listed(actions)),
            lightest=bool(actions) and best.heat.lightest,
            verdict_before=before.verdict,
            verdict_after=after.verdict if actions else None,
            remaining=after.priorities,
            descriptive=self._descriptive_needs if stuck else envelope or None,
            budget=budget,
            amended=with_actions_to_confirm(best.project, actions) if actions else None,
        )

    def _whole_plan(self, heat: Choice) -> _WholePlan:
        rest = RuleActions(heat.project, heat.assessment, self._packs, self._rulebook)
        actions = in_order([*heat.actions, *rest.actions(self._project, self._names)])
        return _WholePlan(heat, actions, rest.project, rest.assessment)

    def _search_report(
        self, heat: HeatPlanner, best: _WholePlan, stuck: bool, shares: bool
    ) -> dict[str, Any]:
        project, before, choice = self._project, self._before, best.heat
        assumed = (
            assumptions(project, choice.actions, choice.eased) if choice.actions or stuck else []
        )
        assumed += dropped_sources(project, before.calculation) if before.calculation else []
        after = {exposure.target: exposure.load for exposure in choice.assessment.exposures}
        loads = [
            LoadChange(
                target=old.target,
                label=self._names.target(old.target),
                before=old.load,
                after=after[old.target],
            )
            for old in before.exposures
            if choice.actions and old.target in after  # equipment that moves is no longer a target
        ]
        targets = []
        if shares and not heat.trials.omitted:
            study = Shares(project, heat.treatments, heat.checks, heat.trials, self._names)
            targets = study.targets(before)
        spent = heat.trials.spent
        return {"assumptions": assumed, "loads": loads, "targets": targets, "evaluations": spent}

    @cached_property
    def _descriptive_needs(self) -> list[Finding]:
        """What the descriptive approach would leave open, besides what is open in any approach."""
        descriptive = assess(with_method(self._project, approach="descriptive"), self._packs)
        common = {(finding.rule, finding.subject) for finding in self._before.priorities}
        return [
            finding
            for finding in descriptive.priorities
            if finding.step == "envelope" or (finding.rule, finding.subject) not in common
        ]

    def _warnings(self, plan: _WholePlan) -> list[str]:
        in_the_garden = any(a.path.startswith("sources.") and a.before for a in plan.actions)
        return [sentences.NO_PARCEL] if in_the_garden and not self._project.site.parcel else []

    def _next_best(self, best: _WholePlan, other: _WholePlan) -> NextBest | None:
        first, second = ({action.text for action in plan.actions} for plan in (best, other))
        replaced = [rank for rank, a in enumerate(best.actions, 1) if a.text not in second]
        instead = [action for action in other.actions if action.text not in first]
        if not (replaced and instead):
            return None
        return NextBest(
            text=sentences.instead_of(replaced),
            replaces=replaced,
            actions=instead,
            verdict_after=other.assessment.verdict,
            warnings=[text for text in self._warnings(other) if text not in self._warnings(best)],
        )
