"""Gives the optimal approach's rules the temperatures of each element, at its worst exposures."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from checker.assessment.facts.envelope import Placement
from checker.assessment.facts.subject import Facts, Subject
from checker.assessment.heat.stacks import Stack, stacks_of
from checker.assessment.heat.temperatures import (
    FOLLOWED_S,
    GLASS,
    GLASS_RISE,
    INNER_FACE,
    INSULATED_FACE,
    SCREEN_BACK,
    VALUES,
    Temperatures,
    temperatures,
)
from checker.conduction.fires import SteadyFire, black_body_c
from checker.french import named
from checker.model.exposure import Exposure
from checker.model.heat import HeatTransfer
from checker.model.result import Notice
from checker.rulebook.engine.judge import Judge
from checker.rulebook.subjects import ELEMENT

Values = Mapping[str, Any]

# The facts of `5-exposure-calculated.yaml` that say which fields some rule will read.
_WANTED_IF = {
    "glass_to_calculate": (GLASS, GLASS_RISE),
    "inner_face_to_calculate": (INNER_FACE,),
    "room_to_calculate": (INSULATED_FACE,),
    "screen_to_calculate": (SCREEN_BACK,),
}
_RULE = "exposure.calculation"  # says which kinds of element are calculated
_MILDER = Facts({"milder_exposure": True})
_UNKNOWN_FLAMES = "le pouvoir émissif des flammes qui l'atteignent est inconnu"
_TOO_LONG = "ce feu dure plus longtemps que le calcul ne suit la paroi"
_NOT_CONVERGED = "le calcul ne converge pas"


def immersing_fire(exposure: Exposure, duration_s: float, least_kw_m2: float) -> SteadyFire | None:
    """Flames as hot as the strongest immersing source, under the other sources' flux.

    Where only the sum makes the immersion, that sum alone. None if the exposure does not say.
    """
    immersing = [part for part in exposure.contributions if part.immersion]
    strongest = max(immersing, key=lambda part: part.emissive_power_kw_m2, default=None)
    others = [
        part.flux_kw_m2 or 0
        for part in exposure.contributions
        if part.upwind and not (strongest and part.source == strongest.source)
    ]
    flux = round(sum(others), 4)
    if strongest is None:
        return SteadyFire(duration_s, max(flux, least_kw_m2)) if flux else None
    flames_c = black_body_c(max(strongest.emissive_power_kw_m2, least_kw_m2))
    return SteadyFire(duration_s, flux, round(flames_c, 1))


def _is_as_severe(fire: SteadyFire, other: SteadyFire) -> bool:
    """Whether it lasts as long as the other, and heats as much by radiation and by its gas."""
    mine, theirs = (f.at(0, 0) for f in (fire, other))
    return fire.duration_s >= other.duration_s and mine[0] >= theirs[0] and mine[1] >= theirs[1]


def _no_proof(reason: str) -> Facts:
    return Facts({"calculation_done": True, "calculation_limit": reason})


def _lacking(paths: Sequence[str]) -> Facts:
    return Facts({}, {"calculation_done": list(dict.fromkeys(paths))})


class Calculator:
    """`placed` adds temperatures to placements; `records` and `notices` report what it has done."""

    def __init__(self, judge: Judge, exposures: Sequence[Exposure]) -> None:
        self._judge, self._figures = judge, judge.rulebook.figures
        self._exposures = {exposure.target: exposure for exposure in exposures}
        self._records: dict[tuple[str, Stack, SteadyFire], HeatTransfer] = {}

    @property
    def records(self) -> list[HeatTransfer]:
        return list(self._records.values())

    def notices(self) -> Iterator[Notice]:
        """What was assumed of a material that goes by one name and comes in several kinds."""
        subjects: dict[str, dict[str, None]] = {}
        for (_, stack, _), record in self._records.items():
            for caveat in filter(None, (layer.caveat for layer in stack.layers)):
                subjects.setdefault(caveat, {})[record.subject] = None
        for caveat, names in subjects.items():
            yield Notice(kind="warning", text=f"{caveat} Cela concerne {named([*names])}.")

    def placed(
        self, subject: Subject, shared: Facts, placements: list[Placement], as_built: bool = True
    ) -> list[Placement]:
        """The placements with their calculated fields. Only what is `as_built` is recorded."""
        if all(rule.id != _RULE for rule in self._judge.rules("exposure", subject.kind)):
            return placements
        own = shared | subject.facts
        loads = [(p.target, p.facts) for p in placements]
        calculated = list(self._at_the_worst(subject, own, loads, as_built))
        with_woods = calculated
        if any(placement.with_woods for placement in placements):
            loads = [
                (None, p.with_woods) if p.with_woods else loads[n] for n, p in enumerate(placements)
            ]
            with_woods = list(self._at_the_worst(subject, own, loads, as_built=False))
        return [
            replace(p, facts=p.facts | found, with_woods=p.with_woods and p.with_woods | worse)
            for p, found, worse in zip(placements, calculated, with_woods, strict=True)
        ]

    def _wanted(self, values: Values) -> set[str]:
        holds = self._judge.holds
        wanted = (f for fact, f in _WANTED_IF.items() if holds(fact, values, ELEMENT) is not False)
        return {field for fields in wanted for field in fields}

    def _at_the_worst(
        self, subject: Subject, own: Facts, loads: list[tuple[str | None, Facts]], as_built: bool
    ) -> Iterator[Facts]:
        """For each load, its calculated fields, or `milder_exposure` if another load is as bad."""
        cases = [own | load for _, load in loads]
        fires = {
            rank: self._fire(case.values, target)
            for rank, (case, (target, _)) in enumerate(zip(cases, loads, strict=True))
            if self._judge.holds("judged_by_calculation", case.values, ELEMENT) is not False
        }
        known = {rank: fire for rank, fire in fires.items() if fire}
        for rank, (case, (target, _)) in enumerate(zip(cases, loads, strict=True)):
            fire = known.get(rank)
            if rank not in fires:
                yield Facts({})
            elif fire and any(
                _is_as_severe(other, fire) and (n < rank or not _is_as_severe(fire, other))
                for n, other in known.items()
            ):
                yield _MILDER
            else:
                yield self._calculated(subject, case, fire, target, as_built)

    def _fire(self, values: Values, target: str | None) -> SteadyFire | None:
        flux, duration = values.get("flux_kw_m2"), values.get("duration_min")
        if flux is None or duration is None:
            return None
        if not math.isinf(flux):
            return SteadyFire(60 * duration, flux)
        exposure = self._exposures.get(target or "")
        least = self._figures["immersion_flux_kw_m2"]
        fire = exposure and immersing_fire(exposure, 60 * duration, least)
        if not fire:
            return None
        received = (fire.at(0, 0)[0] if fire.gas_c else 1000 * fire.flux_kw_m2) / 1000
        excess = max(0, (values.get("measured.flux_kw_m2") or 0) - received)
        return replace(fire, flux_kw_m2=fire.flux_kw_m2 + excess)

    def _calculated(
        self,
        subject: Subject,
        case: Facts,
        fire: SteadyFire | None,
        target: str | None,
        as_built: bool,
    ) -> Facts:
        values, prefix = case.values, subject.prefix
        if not (wanted := self._wanted(values)):
            return Facts({})
        stacks = list(stacks_of(values, self._judge))
        unknown = [name for name in ("flux_kw_m2", "duration_min") if values.get(name) is None]
        lacking = ["assessment.study.body"] if values["assessment.study.body"] is None else []
        lacking += [path for name in unknown for path in case.paths.get(name, [prefix + name])]
        lacking += [prefix + key for stack in stacks for key in stack.lacking]
        if lacking:
            return _lacking(lacking)
        if fire is None or fire.duration_s > FOLLOWED_S / 2:
            return _no_proof(_TOO_LONG if fire else _UNKNOWN_FLAMES)
        if reason := next(filter(None, (stack.unmodelled for stack in stacks)), None):
            return _no_proof(reason)
        tried = [self._temperatures(stack, fire, wanted, values) for stack in stacks]
        parts = [part for part in tried if part]
        if len(parts) < len(stacks):
            return _no_proof(_NOT_CONVERGED)
        facts = _facts(parts, wanted, values, prefix)
        if as_built and facts.values and fire.duration_s:
            for part in parts:
                record = _record(subject, target, part, wanted, values, len(parts) > 1)
                self._records[subject.name, part.stack, fire] = record
        return facts

    def _temperatures(
        self, stack: Stack, fire: SteadyFire, wanted: set[str], values: Values
    ) -> Temperatures | None:
        return temperatures(
            stack,
            fire if fire.duration_s else SteadyFire(60),  # measured values, and no source in sight
            self._figures,
            room=INSULATED_FACE in wanted,
            lit=not self._judge.holds("under_ignition_limit", values, ELEMENT),
            waived=bool(self._judge.holds("thick_wood_may_char", values, ELEMENT)),
        )


def _facts(parts: list[Temperatures], wanted: set[str], values: Values, prefix: str) -> Facts:
    """The worst of an element's parts, unless what was assumed of one could change that."""
    doubts: list[str] = []
    for part in parts:
        # A thicker pane could only do better, and a hollow section only worse.
        pane = None if part.outside_data_before_pane else part.stack.assumed_pane
        if pane and not part.holds(wanted, values):
            doubts.append(pane)
        elif part.outside_data:
            return _no_proof(part.outside_data)
        doubts += part.stack.maybe_hollow
    if doubts:
        return _lacking([prefix + key for key in doubts])
    found = {
        field: max((part.retained[field] for part in parts if field in part.retained), default=None)
        for field in VALUES
    }
    if not all(part.insulated for part in parts):
        found[INSULATED_FACE] = None
    paths = {field: [prefix + key] for field, (_, _, key) in VALUES.items()}
    return Facts(found | {"calculation_done": True}, paths)


def _record(
    subject: Subject,
    target: str | None,
    part: Temperatures,
    wanted: set[str],
    values: Values,
    one_of_two: bool,
) -> HeatTransfer:
    name = "partie pleine" if part.stack.pane is None else "partie vitrée"
    return HeatTransfer(
        subject=subject.name,
        part=name if one_of_two else None,
        target=target,
        flux_kw_m2=part.fire.flux_kw_m2,
        flames_c=part.fire.gas_c,
        duration_min=part.fire.duration_s / 60,
        layers=part.layers(),
        time_min=part.time_min,
        values=list(part.values(wanted | {GLASS, GLASS_RISE, INNER_FACE}, values)),
        assumed_pane=bool(part.stack.assumed_pane),
        no_proof=part.outside_data,
    )
