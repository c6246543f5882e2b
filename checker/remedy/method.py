"""From a project to its plan of action: the heat first, then every other failing rule."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from checker.assessment import assess, rulebook_of
from checker.assessment.headlines import dropped_sources
from checker.errors import InputError
from checker.french import number
from checker.model.project import Project
from checker.model.result import Assessment, Finding
from checker.remedy import sentences
from checker.remedy.compliance import Compliance
from checker.remedy.heat import Answer, Choice, Heat, with_method
from checker.remedy.loose_ends import OpenPoints, first_to_go
from checker.remedy.names import Names
from checker.remedy.proof import awaiting, status_of
from checker.remedy.result import GROUP_TITLES, Action, LoadChange, NextBest, Outcome, Remedy
from checker.remedy.trials import MAX_BUDGET, default_budget
from checker.rulebook import Pack


def find_remedy(project: Project, rules: Sequence[Pack] = (), budget: int | None = None) -> Remedy:
    """`budget` counts exposure calculations; by default it shrinks as the site grows."""
    if budget is not None and not 1 <= budget <= MAX_BUDGET:
        raise InputError(f"le budget va de 1 à {number(MAX_BUDGET)} calculs d'exposition")
    before = assess(project, rules)
    return _Planner(project, rules, before).remedy(budget or default_budget(project, before))


def _answer_without_search(project: Project, before: Assessment) -> Answer | None:
    method, envelope = project.assessment, status_of(before, "envelope")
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
        if status_of(before, "exposure") == "pass":
            return Answer("not_needed", sentences.NOT_NEEDED)
        return Answer("undecided", sentences.MEASURED)
    if before.exposures and before.calculation:
        return None
    return Answer("undecided", sentences.NO_EXPOSURES)


@dataclass(frozen=True)
class _Whole:
    """A way to bear the heat, and what the other rules then ask."""

    choice: Choice
    steps: list[tuple[str, Action]]  # in the order of their groups, each with a path
    project: Project
    assessment: Assessment

    @property
    def actions(self) -> list[Action]:
        return [action for _, action in self.steps]


class _Planner:
    def __init__(self, project: Project, packs: Sequence[Pack], before: Assessment) -> None:
        self._project, self._packs, self._before = project, packs, before
        self._rulebook = rulebook_of(project, packs)
        self._names = Names(project)

    def remedy(self, budget: int) -> Remedy:
        project, before, figures = self._project, self._before, self._rulebook.figures
        heat = None
        if (answer := _answer_without_search(project, before)) is None:
            heat = Heat(project, self._packs, self._rulebook, before, budget)
            answer = heat.answer()
        best, *others = map(self._whole, answer.choices or [Choice({}, {}, project, before, [])])
        actions, after = best.actions, best.assessment
        outcome = self._outcome(answer, best)
        searched = self._searched(heat, outcome, best) if heat else {}
        envelope = [finding for finding in before.priorities if finding.step == "envelope"]
        stuck = bool(heat) and outcome == "impossible"
        open_points = OpenPoints(best.project, after, self._rulebook, self._names, stuck)
        summary = sentences.summary(outcome, answer.summary, len(actions), after.verdict)
        if any(treatment.past_inventory for treatment in best.choice.plan.values()):
            summary = sentences.ON_PAPER_ONLY if outcome == "found" else summary
        return Remedy(
            **{"descriptive": envelope or None} | searched,
            outcome=outcome,
            summary=summary,
            actions=actions,
            warnings=self._warnings(best.choice),
            next_best=self._next_best(best, others[0]) if others else None,
            first_to_go=first_to_go(project, figures, self._names, actions),
            unsettled=list(open_points.listed(actions)),
            lightest=bool(actions) and (best.choice.lightest or not best.choice.actions),
            verdict_before=before.verdict,
            verdict_after=after.verdict if actions else None,
            remaining=after.priorities,
            budget=budget,
            amended=awaiting(best.project, best.steps) if actions else None,
        )

    def _whole(self, choice: Choice) -> _Whole:
        rest = Compliance(choice.project, choice.assessment, self._packs, self._rulebook)
        steps = [*choice.actions, *rest.actions(self._project, self._names)]
        steps.sort(key=lambda step: list(GROUP_TITLES).index(step[1].group))
        return _Whole(choice, steps, rest.project, rest.assessment)

    def _outcome(self, answer: Answer, whole: _Whole) -> Outcome:
        """The step that judges the heat decides, whichever action it was that settled it."""
        after = whole.assessment
        step = status_of(after, "envelope" if after.approach == "descriptive" else "exposure")
        return "found" if whole.steps and step == "pass" else answer.outcome

    def _searched(self, heat: Heat, outcome: Outcome, best: _Whole) -> dict[str, Any]:
        project, before, choice = self._project, self._before, best.choice
        stuck = outcome in ("impossible", "not_found")
        actions = [action for _, action in choice.actions]
        assumptions = sentences.assumptions(project, actions) if actions or stuck else []
        assumptions += [sentences.UNEASED] * (not choice.eased)
        assumptions += dropped_sources(project, before.calculation) if before.calculation else []
        after = {exposure.target: exposure for exposure in choice.assessment.exposures}
        return {
            "assumptions": assumptions,
            "descriptive": self._descriptive_needs() if stuck else None,
            "loads": [
                LoadChange(
                    target=old.target,
                    label=sentences.target_label(project, old),
                    before=old.load,
                    after=after[old.target].load,
                )
                for old in before.exposures
                if actions and old.target in after  # equipment that moves is no longer a target
            ],
            "targets": heat.targets(),
            "evaluations": heat.trials.spent,
        }

    def _descriptive_needs(self) -> list[Finding]:
        findings = assess(
            with_method(self._project, approach="descriptive"), self._packs
        ).priorities
        common = {(finding.rule, finding.subject) for finding in self._before.priorities}
        return [f for f in findings if f.step == "envelope" or (f.rule, f.subject) not in common]

    def _warnings(self, choice: Choice) -> list[str]:
        reach_m, treatments = self._rulebook.figures["source_reach_m"], choice.plan.values()
        pushed = [self._names.sources[t.source] for t in treatments if t.past_inventory]
        warnings = [sentences.past_inventory(pushed, reach_m)] if pushed else []
        if not self._project.site.parcel and any(not t.model for t in treatments):
            warnings.append(sentences.NO_PARCEL)
        return warnings

    def _next_best(self, best: _Whole, other: _Whole) -> NextBest | None:
        first, second = ({action.text for action in whole.actions} for whole in (best, other))
        replaced = [rank for rank, a in enumerate(best.actions, 1) if a.text not in second]
        instead = [action for action in other.actions if action.text not in first]
        if not (replaced and instead):
            return None
        known = self._warnings(best.choice)
        return NextBest(
            text=sentences.instead_of(replaced),
            replaces=replaced,
            actions=instead,
            verdict_after=other.assessment.verdict,
            warnings=[text for text in self._warnings(other.choice) if text not in known],
        )
