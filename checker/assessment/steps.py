"""Applies one step's rules to its subjects."""

from collections.abc import Iterator
from dataclasses import replace

from checker.assessment.findings import Judgement
from checker.engine.judge import Judge
from checker.facts.subject import Facts, Subject
from checker.french import sentence
from checker.model import vocabulary
from checker.model.project import Project
from checker.model.result import Status, Step
from checker.rulebook.compiled import Rule

_BEST_FIRST: tuple[Status, ...] = ("pass", "missing", "study", "fail", "not_applicable")
_WATER = "defendability.water"


def judge_subject(
    judge: Judge, rules: list[Rule], subject: Subject, facts: Facts
) -> list[Judgement]:
    outcomes = judge.outcomes(rules, facts.values)
    return [Judgement(outcome, subject, facts, outcome.status) for outcome in outcomes]


def is_reported(judgement: Judgement) -> bool:
    return judgement.status != "not_applicable" or bool(judgement.outcome.rule.not_applicable)


def judge_each(judge: Judge, step: Step, subject: Subject, shared: Facts) -> Iterator[Judgement]:
    if rules := [rule for rule in judge.rules(step, subject.kind) if rule.entry.for_each]:
        yield from filter(is_reported, judge_subject(judge, rules, subject, shared | subject.facts))


def judge_water(
    judge: Judge, step: Step, project: Project, subjects: list[Subject], shared: Facts
) -> Iterator[Judgement]:
    """A `for_any` rule gives one finding, from the water point that does best."""
    rules = [rule for rule in judge.rules(step, "water_point") if rule.entry.for_any]
    points = [subject for subject in subjects if subject.kind == "water_point"]
    label = sentence(vocabulary.label("subject", "water"))
    for rule in rules:
        if not points:
            nothing = Subject("water_point", "water", label, Facts({}))
            [judgement] = judge_subject(judge, [rule], nothing, shared)
            yield from filter(is_reported, [_without_water(judgement, project)])
            continue
        tried = [judge_subject(judge, [rule], point, shared | point.facts)[0] for point in points]
        best = min(tried, key=lambda judgement: _BEST_FIRST.index(judgement.status))
        if best.status == "missing":
            lacking = tuple(dict.fromkeys(path for j in tried for path in j.missing_paths()))
            best = replace(best, lacking=lacking)
        if is_reported(best):
            yield replace(best, subject=replace(best.subject, name="water"))


def _without_water(judgement: Judgement, project: Project) -> Judgement:
    outcome = judgement.outcome
    applies = outcome.rule.when is None or outcome.truths.of(outcome.rule.when)
    if applies is False:
        return judgement
    if project.defendability.water is None or applies is None:
        return replace(judgement, status="missing", lacking=(_WATER,))
    return replace(
        judgement,
        status=outcome.rule.entry.otherwise,
        lacking=(_WATER,),
        remark="aucun point d'eau",
    )
