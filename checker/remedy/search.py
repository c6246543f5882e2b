"""Finds a passing plan, lightens it, then looks for the lightest by branch and bound.

Everything rests on one fact: taking a source away never heats a target more. So a site that fails
without its undecided sources fails whatever becomes of them.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import groupby

from checker.model.exposure import Exposure
from checker.remedy.catalogue import Catalogue, Plan, Treatment, with_treatments, without
from checker.remedy.criteria import Criteria
from checker.remedy.fittings import Fitting
from checker.remedy.ladders import in_stretches, mildest
from checker.remedy.trials import Exhausted, Trials

Options = Callable[[str, Plan], Iterable[Treatment]]

_DEEPEST_BRANCHING = 200
_DEPTHS_PER_STRETCH = 3


class Search:
    """`names` are the changeable sources, the most harmful first."""

    def __init__(
        self, catalogue: Catalogue, criteria: Criteria, trials: Trials, names: Sequence[str]
    ) -> None:
        self._catalogue, self._criteria, self._trials = catalogue, criteria, trials
        self._names = names
        self._fittings: dict[frozenset[Treatment], dict[str, Fitting] | None] = {}
        self.plan: Plan | None = None  # the best so far; it always passes
        self._weight = math.inf

    def exposures(self, plan: Plan) -> list[Exposure] | None:
        key = frozenset(plan.values())
        return self._trials.exposures(key, lambda: self._catalogue.sources_under(plan))

    def fittings(self, plan: Plan) -> dict[str, Fitting] | None:
        key = frozenset(plan.values())
        if key not in self._fittings:
            exposures = self.exposures(plan)
            self._fittings[key] = self._criteria.fittings_needed(exposures) if exposures else None
        return self._fittings[key]

    def _fitting_weight(self, plan: Plan) -> float:
        needed = self.fittings(plan)
        return math.inf if needed is None else sum(fitting.weight for fitting in needed.values())

    def _offer(self, plan: Plan, ties: bool = False) -> bool:
        """Keep a plan that passes and is lighter than the best."""
        ceiling = self._weight + ties
        own = sum(treatment.weight for treatment in plan.values())
        if own >= ceiling or (weight := own + self._fitting_weight(plan)) >= ceiling:
            return False
        self.plan, self._weight = plan, weight
        return True

    def boldest(self) -> Plan:
        return with_treatments({}, *map(self._catalogue.boldest, self._names))

    def find_any(self) -> bool:
        """False shows that no plan exists, to the metre."""
        catalogue = self._catalogue
        self._offer(self.boldest())
        with suppress(Exhausted):
            self._offer(with_treatments({}, *map(catalogue.least, self._names)))
        if self.plan is not None:
            return True
        if self.fittings(without(*self._names)) is None:
            return False
        # A deeper clearing can lengthen the edge in sight, so a shallower one may yet pass.
        stands = [name for name in self._names if not catalogue.removable(name)]
        if len(stands) > _DEEPEST_BRANCHING:
            raise Exhausted

        def depths(name: str, _: Plan) -> list[Treatment]:
            cuts = [catalogue.clearing(name, depth) for depth in catalogue.depths(name)]
            return [Treatment(name), *filter(None, [catalogue.remodelled(name)]), *cuts]

        with suppress(Exhausted):
            gone = (catalogue.boldest(name) for name in self._names if name not in stands)
            self._branch(stands, depths, with_treatments({}, *gone))
            return self.plan is not None
        if self.plan is None:
            raise Exhausted
        return True

    def lighten(self) -> None:
        """Spare whole groups of sources where possible, then try each one's lighter treatments."""
        catalogue, names = self._catalogue, self._names[::-1]
        self._offer_in_halves([catalogue.least(name) for name in names])
        statures = (stature for name in names for stature in catalogue.statures(name))
        self._offer_in_halves([stature for stature in statures if stature.height_m])
        for name in names:
            if self.plan and name in self.plan:
                plan = self.plan
                any(self._offer(with_treatments(plan, t)) for t in catalogue.options(name, plan))

    def _offer_in_halves(self, treatments: list[Treatment]) -> None:
        plan = self.plan or {}
        lighter = [t for t in treatments if t.source in plan and t.weight < plan[t.source].weight]
        if lighter and not self._offer(with_treatments(plan, *lighter)) and len(lighter) > 1:
            self._offer_in_halves(lighter[: len(lighter) // 2])
            self._offer_in_halves(lighter[len(lighter) // 2 :])

    def find_lightest(self) -> None:
        if len(self._names) > _DEEPEST_BRANCHING:
            raise Exhausted
        self._branch(self._names, self._catalogue.options, {})

    def _branch(self, names: Sequence[str], options: Options, settled: Plan) -> None:
        floors = [self._floor(name, names, options, settled) for name in names]
        rests = [sum(floors[index:]) for index in range(len(names) + 1)]
        least = [self._catalogue.least(name) for name in names]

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
                if treatment.weight >= floors[index]:
                    chosen = with_treatments(plan, treatment)
                    needed = self._fitting_weight({**chosen, **without(*names[index + 1 :])})
                    if bound + needed < self._weight:
                        descend(index + 1, chosen, needed)

        if rests[0] < self._weight:
            descend(0, settled, self._fitting_weight({**settled, **without(*names)}))

    def _floor(self, name: str, names: Sequence[str], options: Options, settled: Plan) -> float:
        """The weight of the lightest treatment that does with no other changeable source."""
        alone = {**settled, **without(*names)}
        for treatment in options(name, {}):
            if self.fittings(with_treatments(alone, treatment)) is not None:
                return treatment.weight
        return math.inf

    def ease(self) -> bool:
        """Bring each action back from its boldest to the least that the plan needs."""
        plan = self.plan or {}
        stages = [
            (stage, name)
            for stage, field in (
                (self._ease_depth, "depth_m"),
                (self._ease_offset, "offset"),
                (self._ease_height, "height_m"),
            )
            for name in self._names[::-1]
            if name in plan and getattr(plan[name], field)
        ]
        try:
            for stage, name in stages:
                stage((self.plan or {})[name])
        except Exhausted:
            return False
        return True

    def _adopts(self, treatment: Treatment) -> bool:
        return self._offer(with_treatments(self.plan or {}, treatment), ties=True)

    def _ease_depth(self, now: Treatment) -> None:
        catalogue, name = self._catalogue, now.source
        trim = now.weight - catalogue.clearing(name, now.depth_m or 0).weight
        stature = Treatment(name, trim, height_m=now.height_m)
        rungs = [
            catalogue.clearing(name, d).with_height_of(stature) for d in catalogue.depths(name)
        ]
        ladders = in_stretches(rungs, _DEPTHS_PER_STRETCH)
        mildest(ladders, lambda rung: rung.depth_m or 0, self._adopts, now)

    def _ease_offset(self, now: Treatment) -> None:
        spots = self._catalogue.free_spots(now.source, self.plan or {})
        ladders = (
            [replace(now, offset=spot.offset) for spot in along]
            for _, along in groupby(spots, lambda spot: spot.heading)
        )
        mildest(ladders, lambda rung: round(math.hypot(*rung.offset or ()), 1), self._adopts, now)

    def _ease_height(self, now: Treatment) -> None:
        heights, _ = self._catalogue.trims(now.source)
        ladders = ([replace(now, height_m=h) for h in ladder] for ladder in heights)
        mildest(ladders, lambda rung: -(rung.height_m or 0), self._adopts, now)
