"""The exposure step: each element at each of its targets, with the worst result kept."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from checker.assessment.findings import Judgement
from checker.assessment.steps import is_reported, judge_subject
from checker.engine.judge import Judge
from checker.facts.envelope import Placement
from checker.facts.subject import Facts, Subject
from checker.french import listing
from checker.model.exposure import SourceSummary
from checker.model.result import SETTLED, WORST_FIRST, worst

_SHUTTERS_OPEN = Facts({"shutter": False})
_SCREEN_CAVEAT = (
    "Ce résultat ne tient que grâce à un écran, que seule l'approche optimale admet : "
    "un organisme compétent doit le confirmer."
)


@dataclass(frozen=True)
class ExposureStep:
    judge: Judge
    shared: Facts
    credits_screens: bool
    uncomputed: list[SourceSummary]

    def judgements(self, subject: Subject, placements: list[Placement]) -> list[Judgement]:
        if not self.judge.rules("exposure", subject.kind):
            return []
        merged = list(filter(is_reported, self._worst_by_rule(subject, placements)))
        if subject.facts.values.get("shutter") and worst(j.status for j in merged) == "pass":
            opened = replace(subject, facts=subject.facts | _SHUTTERS_OPEN)
            status = worst(j.status for j in self._worst_by_rule(opened, placements))
            if status not in SETTLED:
                merged = [replace(judgement, shutters_open=status) for judgement in merged]
        return [self._with_uncomputed_sources(judgement) for judgement in merged]

    def _worst_by_rule(self, subject: Subject, placements: list[Placement]) -> Iterator[Judgement]:
        by_target = [self._at(subject, placement) for placement in placements]
        for judgements in zip(*by_target, strict=True):
            ranked = sorted(judgements, key=_severity)
            alike = (j for j in ranked if j.status == ranked[0].status)
            yield replace(ranked[0], targets=tuple(target for j in alike for target in j.targets))

    def _at(self, subject: Subject, placement: Placement) -> list[Judgement]:
        rules, facts = self.judge.rules("exposure", subject.kind), self.shared | subject.facts
        judgements = judge_subject(self.judge, rules, subject, facts | placement.facts)
        if placement.unscreened and not self.credits_screens:
            bare = judge_subject(self.judge, rules, subject, facts | placement.unscreened)
            judgements = [
                screened.overruled("study", _SCREEN_CAVEAT)
                if screened.status in SETTLED and unscreened.status not in SETTLED
                else screened
                for screened, unscreened in zip(judgements, bare, strict=True)
            ]
        targets = (placement.target,) if placement.target else ()
        return [replace(judgement, targets=targets) for judgement in judgements]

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


def _severity(judgement: Judgement) -> tuple[int, float]:
    return WORST_FIRST.index(judgement.status), -(judgement.facts.values.get("flux_kw_m2") or 0)
