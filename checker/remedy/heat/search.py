"""Finds a passing plan, lightens it, then looks for the lightest by branch and bound.

Everything rests on one fact: taking a source away never heats a target more. So a site that fails
without its undecided sources fails whatever becomes of them.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import groupby, product
from typing import Self

from checker.model.exposure import Exposure
from checker.remedy.heat.checks import Checks
from checker.remedy.heat.fittings import Fitting
from checker.remedy.heat.ladders import in_stretches, mildest
from checker.remedy.heat.treatments import Plan, Treatment, Treatments, with_treatments, without
from checker.remedy.heat.trials import OutOfBudget, Trials

Options = Callable[[str, Plan], Iterable[Treatment]]

# Each stage may use this share of the evaluations that the earlier ones left.
_FINDING, _LIGHTENING, _BRANCHING, _EASING = 0.8, 0.6, 0.4, 0.85
_DEEPEST_BRANCHING = 200
_DEPTHS_PER_STRETCH = 3


class Search:
    """`names` are the sources that may be treated, the most harmful first."""

    def __init__(
        self, treatments: Treatments, checks: Checks, trials: Trials, names: Sequence[str]
    ) -> None:
        self._treatments, self.checks, self._trials = treatments, checks, trials
        self._names = names
        self._fittings: dict[frozenset[Treatment], dict[str, Fitting] | None] = {}
        self.plan: Plan | None = None  # the best so far; it always passes
        self._weight = math.inf
        self.lightest = self.eased = False

    def exposures(self, plan: Plan) -> list[Exposure] | None:
        key = frozenset(plan.values())
        return self._trials.exposures(key, lambda: self._treatments.sources_under(plan))

    def fittings(self, plan: Plan) -> dict[str, Fitting] | None:
        key = frozenset(plan.values())
        if key not in self._fittings:
            exposures = self.exposures(plan)
            self._fittings[key] = self.checks.fittings_needed(exposures) if exposures else None
        return self._fittings[key]

    def _fitting_weight(self, plan: Plan) -> float:
        needed = self.fittings(plan)
        return math.inf if needed is None else sum(fitting.weight for fitting in needed.values())

    def _offer(self, plan: Plan, ties: bool = False) -> bool:
        """Keeps the plan if it passes and is lighter than the best (or as light, with `ties`).
        Returns whether it was kept."""
        ceiling = self._weight + 1 if ties else self._weight
        own = sum(treatment.weight for treatment in plan.values())
        if own >= ceiling or (weight := own + self._fitting_weight(plan)) >= ceiling:
            return False
        self.plan, self._weight = plan, weight
        return True

    def _boldest(self) -> Plan:
        return with_treatments({}, *map(self._treatments.boldest, self._names))

    def mildest(self) -> list[Exposure] | None:
        """The exposures once everything is removed or cleared that may be."""
        return self.exposures(self._boldest())

    def find_any(self) -> bool:
        """Whether a plan exists. Raises `OutOfBudget` where that could not be settled."""
        try:
            with self._trials.limited_to(_FINDING):
                self._offer(self._boldest())
                self._offer(with_treatments({}, *map(self._treatments.least, self._names)))
                if self.plan is None and self.fittings(without(*self._names)) is not None:
                    self._try_other_depths()
        except OutOfBudget:
            if self.plan is None:
                raise
        return self.plan is not None

    def _try_other_depths(self) -> None:
        """A deeper clearing can lengthen the edge in sight, so a shallower one may yet pass."""
        treatments = self._treatments
        boldest = [treatments.boldest(name) for name in self._names]

        def depths(name: str, _: Plan) -> list[Treatment]:
            tried = treatments.depths(name)[::-_DEPTHS_PER_STRETCH][::-1]
            cuts = [treatments.clearing(name, depth) for depth in tried]
            return [Treatment(name), *filter(None, [treatments.remodelled(name)]), *cuts]

        removals = with_treatments({}, *(t for t in boldest if t.removed))
        self._branch([t.source for t in boldest if not t.removed], depths, removals)

    def refined(self) -> Self:
        """Lighten the plan found, as far as the budget goes."""
        trials, lightened = self._trials, False
        with trials.limited_to(_LIGHTENING), suppress(OutOfBudget):
            self._lighten()
            lightened = True
        with trials.limited_to(_BRANCHING if lightened else 0), suppress(OutOfBudget):
            self._branch(self._names, self._treatments.options, {})
            self.lightest = True
        with trials.limited_to(_EASING), suppress(OutOfBudget):
            self._ease()
            self.eased = lightened or self.lightest
        return self

    def _lighten(self) -> None:
        """Spare whole groups of sources where possible, then try each one's lighter treatments."""
        treatments, names = self._treatments, self._names[::-1]
        self._offer_in_halves([treatments.least(name) for name in names])
        self._offer_in_halves([t for name in names for t in treatments.trims(name) if t.height_m])
        for name in names:
            if self.plan and name in self.plan:
                for treatment in treatments.options(name, self.plan):
                    if self._offer(with_treatments(self.plan, treatment)):
                        break

    def _offer_in_halves(self, treatments: list[Treatment]) -> None:
        plan = self.plan or {}
        lighter = [t for t in treatments if t.source in plan and t.weight < plan[t.source].weight]
        if lighter and not self._offer(with_treatments(plan, *lighter)) and len(lighter) > 1:
            self._offer_in_halves(lighter[: len(lighter) // 2])
            self._offer_in_halves(lighter[len(lighter) // 2 :])

    def _branch(self, names: Sequence[str], options: Options, settled: Plan) -> None:
        """Offer each combination of the sources' options that could beat the best plan."""
        if len(names) > _DEEPEST_BRANCHING:
            raise OutOfBudget
        least_weights = [self._least_weight(name, names, options, settled) for name in names]
        rests = [sum(least_weights[index:]) for index in range(len(names) + 1)]
        least = [self._treatments.least(name) for name in names]

        def descend(index: int, plan: Plan, fittings: float) -> None:
            if rests[index] == sum(treatment.weight for treatment in least[index:]):  # all at once
                self._offer(with_treatments(plan, *least[index:]))
            if index == len(names):
                return
            spent = sum(treatment.weight for treatment in plan.values())
            for treatment in options(names[index], plan):
                bound = spent + treatment.weight + rests[index + 1]
                if bound + fittings >= self._weight:
                    break
                if treatment.weight >= least_weights[index]:
                    chosen = with_treatments(plan, treatment)
                    needed = self._fitting_weight({**chosen, **without(*names[index + 1 :])})
                    if bound + needed < self._weight:
                        descend(index + 1, chosen, needed)

        if rests[0] < self._weight:
            descend(0, settled, self._fitting_weight({**settled, **without(*names)}))

    def _least_weight(
        self, name: str, names: Sequence[str], options: Options, settled: Plan
    ) -> float:
        """The weight of a source's lightest treatment that passes once the other `names` are
        gone."""
        alone = {**settled, **without(*names)}
        for treatment in options(name, {}):
            if self.fittings(with_treatments(alone, treatment)) is not None:
                return treatment.weight
        return math.inf

    def _ease(self) -> None:
        """Bring each action back from its boldest to the least that the plan needs."""
        stages = {
            "depth_m": self._ease_depth,
            "offset": self._ease_offset,
            "height_m": self._ease_height,
        }
        for (key, ease), name in product(stages.items(), self._names[::-1]):
            treatment = (self.plan or {}).get(name)
            if treatment and getattr(treatment, key):
                ease(treatment)

    def _try_treatment(self, treatment: Treatment) -> bool:
        return self._offer(with_treatments(self.plan or {}, treatment), ties=True)

    def _ease_depth(self, now: Treatment) -> None:
        treatments, name = self._treatments, now.source
        trim_weight = now.weight - treatments.clearing(name, now.depth_m or 0).weight
        trim = Treatment(name, trim_weight, height_m=now.height_m)
        rungs = [treatments.clearing(name, d).with_trim(trim) for d in treatments.depths(name)]
        ladders = in_stretches(rungs, _DEPTHS_PER_STRETCH)
        mildest(ladders, lambda rung: rung.depth_m or 0, self._try_treatment, now)

    def _ease_offset(self, now: Treatment) -> None:
        spots = self._treatments.free_spots(now.source, self.plan or {})
        ladders = (
            [replace(now, offset=spot.offset) for spot in along]
            for _, along in groupby(spots, lambda spot: spot.heading)
        )
        mildest(
            ladders, lambda rung: round(math.hypot(*rung.offset or ()), 1), self._try_treatment, now
        )

    def _ease_height(self, now: Treatment) -> None:
        heights = self._treatments.heights(now.source)
        ladders = ([replace(now, height_m=h) for h in ladder] for ladder in heights)
        mildest(ladders, lambda rung: -(rung.height_m or 0), self._try_treatment, now)
