"""The heat that crosses each element. The kernel is loaded only where it has something to do."""

from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

from checker.assessment.facts.envelope import Placer
from checker.assessment.facts.subject import Facts
from checker.assessment.findings import Judgement
from checker.model.exposure import Exposure
from checker.model.result import Notice
from checker.rulebook.compiled import Rule
from checker.rulebook.engine.judge import Judge
from checker.rulebook.subjects import ELEMENT

if TYPE_CHECKING:
    from checker.assessment.heat.calculator import Calculator

_CALCULATION_RULES = ("exposure.calculation", "exposure.calculated-")
_PANE_RULES = ("exposure.glazing", "exposure.glass-envelope", "exposure.veranda")
_WOOD_RULES = ("exposure.wood-closure", "exposure.light-closure")


def calculator_for(
    judge: Judge, shared: Facts, exposures: Sequence[Exposure]
) -> "Calculator | None":
    """None unless the project asks for calculated temperatures in the optimal approach."""
    values = shared.values
    optimal = values["assessment.approach"] == "optimal"
    if not (optimal and judge.holds("temperatures_calculated", values)):
        return None
    from checker.assessment.heat.calculator import Calculator

    return Calculator(judge, exposures)


def rules_in_play(rules: list[Rule], shared: Facts) -> list[Rule]:
    """Without those of the calculation unless it is asked for, which spares matching them."""
    if shared.values["assessment.study.temperatures_from"] == "calculated":
        return rules
    return [rule for rule in rules if rule.pack or not rule.id.startswith(_CALCULATION_RULES)]


def hot_passes(judgements: Iterable[Judgement], placer: Placer, judge: Judge) -> Iterator[Notice]:
    """A warning for each pane or wood closure that Table 9-9 passes and a calculation would not."""
    figures = judge.rulebook.figures
    for judgement in judgements:
        rule = judgement.outcome.rule.id
        if judgement.status != "pass" or rule not in _PANE_RULES + _WOOD_RULES:
            continue
        values = judgement.facts.values
        if values["assessment.approach"] != "simplified":
            continue
        long = [
            placement
            for placement in placer.placements(judgement.subject)
            if (placement.facts.values.get("duration_min") or 0) > figures["short_exposure_max_min"]
        ]
        if long and not judge.holds("fire_rated_closure", values, ELEMENT):
            from checker.assessment.heat.doubts import doubts

            yield from doubts(judgement, long, rule in _PANE_RULES, figures)
