"""Applies one step's rules to its subjects; in the exposure step, at each of their targets."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from checker.assessment.facts.envelope import Placement, Placer
from checker.assessment.facts.subject import Facts, Subject
from checker.assessment.findings import Judgement
from checker.assessment.formats import excused
from checker.assessment.heat import rules_in_play
from checker.french import listing, sentence
from checker.model import vocabulary
from checker.model.exposure import SourceSummary
from checker.model.project import Project
from checker.model.result import SETTLED, WORST_FIRST, Status, Step, worst
from checker.rulebook.compiled import Rule
from checker.rulebook.engine.judge import Judge
from checker.rulebook.subjects import ELEMENT, PARTITION, family

if TYPE_CHECKING:
    from checker.assessment.heat.calculator import Calculator

_BEST_FIRST: tuple[Status, ...] = ("pass", "missing", "study", "fail", "not_applicable")
_WATER = "defendability.water"


def judge_subject(
    judge: Judge, rules: list[Rule], subject: Subject, facts: Facts
) -> list[Judgement]:
    outcomes = judge.outcomes(rules, facts.values)
    return [excused(judge, Judgement(found, subject, facts, found.status)) for found in outcomes]


def is_reported(judgement: Judgement) -> bool:
    worded = judgement.outcome.rule.not_applicable
    return judgement.status != "not_applicable" or bool(worded or judgement.unexamined)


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


_FIRE_KEPT_OUT = Facts({"assessment.strategy": 3, "building.sheltered_room": True})
_SHUTTERS_OPEN = Facts({"shutter": False})
_SCREEN_CAVEAT = (
    "Ce résultat ne tient que grâce à un écran, que seule l'approche optimale admet : "
    "un organisme compétent doit le confirmer."
)
WOODS_CAVEAT = (
    "Ce résultat ne tient qu'en écartant un bois déclaré à risque faible : "
    "un organisme compétent doit le confirmer."
)


@dataclass(frozen=True)
class ExposureStep:
    judge: Judge
    shared: Facts
    credits_screens: bool
    uncomputed: list[SourceSummary]
    calculator: "Calculator | None" = None  # of the temperatures, where the project asks for it

    def judgements(self, subject: Subject, placements: list[Placement]) -> list[Judgement]:
        if not self.judge.rules("exposure", subject.kind):
            return []
        merged = list(filter(is_reported, self._worst_by_rule(subject, placements)))
        if subject.facts.values.get("shutter") and worst(j.status for j in merged) == "pass":
            opened = replace(subject, facts=subject.facts | _SHUTTERS_OPEN)
            status = worst(j.status for j in self._worst_by_rule(opened, placements, False))
            if status not in SETTLED:
                merged = [replace(judgement, shutters_open=status) for judgement in merged]
        return [self._with_uncomputed_sources(judgement) for judgement in merged]

    def fire_entry(self, subjects: list[Subject], placer: Placer) -> Facts:
        """Whether the envelope outside the confinement room would fail if it had to protect."""
        whole = replace(self, shared=self.shared | _FIRE_KEPT_OUT)
        judgements = [
            judgement
            for subject in subjects
            if family(subject.kind) == ELEMENT and subject.kind != PARTITION
            if not subject.facts.values["confinement_room"]
            for judgement in whole.judgements(subject, placer.placements(subject))
        ]
        status = worst(judgement.status for judgement in judgements)
        paths = [path for judgement in judgements for path in judgement.missing_paths()]
        enters = None if status == "missing" else status not in SETTLED
        return Facts({"fire_can_enter": enters}, {"fire_can_enter": paths})

    def _worst_by_rule(
        self, subject: Subject, placements: list[Placement], as_built: bool = True
    ) -> Iterator[Judgement]:
        if self.calculator:
            placements = self.calculator.placed(subject, self.shared, placements, as_built)
        by_target = [self._at(subject, placement) for placement in placements]
        for judgements in zip(*by_target, strict=True):
            ranked = sorted(filter(_is_worth_reporting, judgements), key=_severity)
            alike = [j for j in ranked if j.status == ranked[0].status]
            same_fire = (j for j in alike if j.fires == ranked[0].fires)
            fires = () if ranked[0].status in SETTLED else (f for j in alike[1:] for f in j.fires)
            yield replace(
                ranked[0],
                targets=tuple(target for j in same_fire for target in j.targets),
                also_under=tuple(fires),
                unexamined=tuple(path for j in ranked for path in j.unexamined),
            )

    def _at(self, subject: Subject, placement: Placement) -> list[Judgement]:
        rules = rules_in_play(self.judge.rules("exposure", subject.kind), self.shared)
        facts = self.shared | subject.facts
        judgements = judge_subject(self.judge, rules, subject, facts | placement.facts)
        doubts = {
            _SCREEN_CAVEAT: None if self.credits_screens else placement.unscreened,
            WOODS_CAVEAT: placement.with_woods,
        }
        for caveat, load in doubts.items():
            worse = judge_subject(self.judge, rules, subject, facts | load) if load else judgements
            judgements = [
                found.overruled("study", caveat)
                if found.status in SETTLED and otherwise.status not in SETTLED
                else found
                for found, otherwise in zip(judgements, worse, strict=True)
            ]
        targets = (placement.target,) if placement.target else ()
        fires = (placement.fire,) if placement.fire else ()
        return [replace(judgement, targets=targets, fires=fires) for judgement in judgements]

    def _with_uncomputed_sources(self, judgement: Judgement) -> Judgement:
        """The flux is only a lower bound while a source is left out: it can fail, not pass."""
        if judgement.status != "pass" or not self.uncomputed:
            return judgement
        names = listing(f"« {summary.source} »" for summary in self.uncomputed)
        caveat = f"Ce flux est un minimum : il ne compte pas {names}."
        if all(summary.missing for summary in self.uncomputed):
            lacking = tuple(path for summary in self.uncomputed for path in summary.missing)
            return judgement.overruled("missing", caveat, lacking)
        return judgement.overruled("study", caveat)


def _is_worth_reporting(judgement: Judgement) -> bool:
    """A search for weak points that finds none has nothing to report."""
    searched = any(fire.weak_points_only for fire in judgement.fires)
    return not (searched and judgement.status in SETTLED and not judgement.unexamined)


def _severity(judgement: Judgement) -> tuple[int, bool, float]:
    """Sorts the worst first. Of equal statuses, the wildfire's comes before a building's."""
    flux = judgement.facts.values.get("flux_kw_m2") or 0
    return WORST_FIRST.index(judgement.status), bool(judgement.fires), -flux
