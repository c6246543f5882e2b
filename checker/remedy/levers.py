"""For one source and one target, the least setback and the greatest height that would do."""

import math
from collections.abc import Callable, Hashable
from functools import partial

from checker.exposure.catalogue import Figures
from checker.exposure.site import Site
from checker.model.project import Project
from checker.model.surroundings import Source
from checker.remedy import shapes
from checker.remedy.criteria import Criteria
from checker.remedy.ladders import height_ladders, in_stretches, mildest
from checker.remedy.trials import Trials

_DECIMETRES_PER_STRETCH = 20
_PAST_ROUNDING_M = 0.001

Variant = Callable[[], list[Source] | None]


class Levers:
    """Neither the parcel nor the other sources' places bound these figures: the plan minds them."""

    def __init__(
        self, project: Project, figures: Figures, criteria: Criteria, trials: Trials
    ) -> None:
        self._figures, self._criteria, self._trials = figures, criteria, trials
        self._steepest_deg = project.site.max_slope_deg
        self._sources = {source.id: source for source in project.sources or ()}
        self._targets = {target.name: target.shape for target in Site.of(project, figures).targets}

    def distance_m(self, source: Source, target: str) -> float:
        return shapes.outline(source).distance(self._targets[target])

    def _passes(
        self, source: Source, target: str, alone: bool, change: Hashable, variant: Variant
    ) -> bool:
        def sources() -> list[Source] | None:
            others = [] if alone else [s for s in self._sources.values() if s is not source]
            return None if (parts := variant()) is None else others + parts

        exposures = self._trials.exposures((source.id, alone, change), sources)
        return bool(exposures and self._criteria.target_passes(exposures, target))

    def passes_without(self, source: Source, target: str) -> bool:
        return self._passes(source, target, False, "removed", list)

    def passes_alone(self, source: Source, target: str) -> bool:
        return self._passes(source, target, True, "kept", lambda: [source])

    def greatest_height(self, source: Source, target: str, alone: bool) -> float | None:
        def passes(height: float) -> bool:
            lower = source.model_copy(update={"height_m": height})
            return self._passes(source, target, alone, height, lambda: [lower])

        return mildest(height_ladders(source, self._figures), lambda height: -height, passes)

    def set_back(self, source: Source, target: str, distance_m: float) -> list[Source] | None:
        """A forest is cleared to that distance from the target; the rest moves straight away."""
        anchor, shape = self._targets[target], shapes.outline(source)
        if shapes.is_stand(source):
            return shapes.cleared(
                source, anchor, distance_m, None, self._steepest_deg, self._sources
            )
        x, y = shapes.away(anchor, shape)
        gain = distance_m - shape.distance(anchor) + _PAST_ROUNDING_M
        moved = shapes.reshaped(source, shapes.shifted(shape, (x * gain, y * gain)))
        return [shapes.on_new_ground(moved, self._steepest_deg)]

    def least_setback(self, source: Source, target: str, alone: bool) -> float | None:
        def passes(decimetres: int) -> bool:
            variant = partial(self.set_back, source, target, decimetres / 10)
            return self._passes(source, target, alone, (target, decimetres), variant)

        nearest = math.floor(10 * self.distance_m(source, target)) + 1
        rungs = range(nearest, math.floor(10 * self._figures["source_reach_m"]) + 2)
        least = mildest(in_stretches(rungs, _DECIMETRES_PER_STRETCH), float, passes)
        if least is None or shapes.is_stand(source):
            return least and least / 10
        # A hedge that bends around the target gains less distance than it travels.
        [moved] = self.set_back(source, target, least / 10) or [source]
        return round(self.distance_m(moved, target), 1)
