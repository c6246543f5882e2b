"""The treatments that each source admits, how heavy each is, and the sources that result."""

import math
from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache

from checker.exposure.catalogue import Figures
from checker.model.geometry import XY
from checker.model.project import Project
from checker.model.result import Assessment
from checker.model.surroundings import Source
from checker.remedy import shapes
from checker.remedy.advice import task
from checker.remedy.heat.checks import Checks
from checker.remedy.heat.ladders import height_ladders
from checker.remedy.heat.places import Places, Spot, promising
from checker.remedy.land import Land, sort_of

_LEAST_PART_KEPT = 1 / 3  # of a hedge or a bed, short of removing it
_LEAST_HEIGHT_KEPT = 1 / 2
_STUMP_M = 0.1
_SAME_SHAPE_M = 0.1


@dataclass(frozen=True)
class Treatment:
    """With nothing set, the source stays as it is. A trim goes with a move or a clearing."""

    source: str
    weight: int = 0
    height_m: float | None = None
    offset: XY | None = None
    depth_m: float | None = None
    model: str | None = None  # the guide's other way to calculate the same edge
    undergrowth_cleared: bool = False
    removed: bool = False

    def with_trim(self, trim: "Treatment") -> "Treatment":
        return replace(self, weight=self.weight + trim.weight, height_m=trim.height_m)


Plan = Mapping[str, Treatment]  # by source; one that is not listed stays as it is


def with_treatments(plan: Plan, *treatments: Treatment) -> Plan:
    merged = {**plan, **{treatment.source: treatment for treatment in treatments}}
    return {name: treatment for name, treatment in merged.items() if treatment.weight}


def without(*sources: str) -> Plan:
    """A plan that removes these sources, whether or not that is allowed. It serves as a bound: no
    real plan can do better."""
    return {name: Treatment(name, 1, removed=True) for name in sources}


def _size(sources: list[Source]) -> float:
    return sum(shape.area or shape.length for shape in map(shapes.outline, sources))


class Treatments:
    """What may be done to each source. One that the calculation leaves out is never treated."""

    def __init__(
        self, project: Project, figures: Figures, checks: Checks, before: Assessment
    ) -> None:
        self._project, self.figures, self._checks = project, figures, checks
        self.land = Land(project, figures)
        self._places = Places(project, figures, self.land)
        self.sources = {source.id: source for source in project.sources or ()}
        summaries = before.calculation.sources if before.calculation else []
        self._counted = {summary.source for summary in summaries if summary.outcome == "computed"}
        self.tasks = cache(self._tasks)
        self.result = cache(self._result)
        self.depths = cache(self._depths)
        self.heights = cache(self._heights)
        self.is_too_tall = cache(self._is_too_tall)
        self._cleared = cache(self._clear)

    def _tasks(self, name: str) -> dict[str, str]:
        """The task that each kind of action on a source takes, for those that are allowed."""
        if name not in self._counted or name not in self.sources:
            return {}
        tasks = self.land.tasks(self.sources[name])
        no_setbacks = self._project.assessment.setbacks_feasible is False
        # A move may heat an element more than it was when its temperatures were measured.
        if no_setbacks or any(element.measured for element in self._project.all_elements):
            tasks.pop("move", None)
        return {} if no_setbacks and self.is_belt(name) else tasks

    def _weight(self, name: str, kind: str) -> int:
        return task(self.tasks(name)[kind]).weight

    def is_belt(self, name: str) -> bool:
        return sort_of(self.sources[name]) == "belt"

    def changeable(self, name: str) -> bool:
        return "remove" in self.tasks(name) or bool(self.depths(name))

    def remodelled(self, name: str) -> Treatment | None:
        """The source calculated the other way (discs or front), if it can be. That changes nothing
        on the ground, so it applies to anyone's woods."""
        source, weight = self.sources[name], task("remodel").weight
        if source.point or name not in self._counted:
            return None
        if source.model == "front":
            return Treatment(name, weight, model="discs") if shapes.is_plant(source) else None
        may_be_front = shapes.is_woods(source) and shapes.is_convex(source)
        return Treatment(name, weight, model="front") if may_be_front else None

    def _lifts_an_objection(self, name: str, height_m: float) -> bool:
        source, objections = self.sources[name], self._checks.source_objections
        return objections(source.model_copy(update={"height_m": height_m})) < objections(source)

    def _is_too_tall(self, name: str) -> bool:
        """Whether the method refuses this plant for its height, whatever heat it gives."""
        source = self.sources[name]
        if "remove" not in self.tasks(name) or not shapes.is_plant(source):
            return False
        return bool(self._checks.source_objections(source)) and self._lifts_an_objection(
            name, _STUMP_M
        )

    def _heights(self, name: str) -> list[list[float]]:
        """The ladders of heights to which a plant can be trimmed."""
        if "trim" not in self.tasks(name):
            return []
        ladders = height_ladders(self.sources[name], self.figures, _LEAST_HEIGHT_KEPT)
        if self.is_too_tall(name):
            ladders = [[h for h in run if self._lifts_an_objection(name, h)] for run in ladders]
        return list(filter(None, ladders))

    def _clear(self, name: str, depth_m: float) -> list[Source] | None:
        steepest, land = self._project.site.max_slope_deg, self.land
        return shapes.cleared(
            self.sources[name], land.shelter, depth_m, land.allowed, steepest, self.sources
        )

    def _depths(self, name: str) -> Sequence[int]:
        """The depths, in whole metres, to which a source can be cut back.

        They stop short of the inventory's reach, past which woods would vanish on paper only.
        """
        source = self.sources[name]
        if "clear" not in self.tasks(name) or source.point:
            return ()
        shape, land = shapes.outline(source), self.land
        deepest = self.figures["source_reach_m"] - 1
        if land.parcel:
            deepest = min(deepest, shapes.farthest(land.parcel, land.shelter) + 1)
        depths = range(math.floor(shape.distance(land.shelter)) + 1, math.floor(deepest) + 1)
        least = _LEAST_PART_KEPT * _size([source]) if "remove" in self.tasks(name) else 0

        def is_too_deep(depth: int) -> bool:
            left = self._cleared(name, depth)
            return left is None or _size(left) < least

        if depths and is_too_deep(depths[-1]):
            depths = depths[: bisect_left(depths, True, key=is_too_deep)]
        left = self._cleared(name, depths[-1]) if depths else [source]
        if (
            left
            and not left[1:]
            and shape.hausdorff_distance(shapes.outline(left[0])) < _SAME_SHAPE_M
        ):
            return ()
        return depths

    def _result(self, treatment: Treatment) -> list[Source] | None:
        """What a source becomes; None if the treatment cannot be carried out."""
        source = self.sources[treatment.source]
        if treatment.removed:
            return []
        parts: list[Source] | None = [source]
        if treatment.model:
            parts = [source.model_copy(update={"model": treatment.model})]
        elif treatment.undergrowth_cleared:
            parts = [source.model_copy(update={"undergrowth": False})]
        elif treatment.offset:
            moved = shapes.shifted(shapes.outline(source), treatment.offset)
            steepest = self._project.site.max_slope_deg
            parts = [shapes.on_new_ground(shapes.reshaped(source, moved), steepest)]
        elif treatment.depth_m:
            parts = self._cleared(source.id, treatment.depth_m)
        if parts and treatment.height_m:
            return [part.model_copy(update={"height_m": treatment.height_m}) for part in parts]
        return parts

    def sources_under(self, plan: Plan) -> list[Source] | None:
        sources = []
        for name, source in self.sources.items():
            parts = self.result(plan[name]) if name in plan else [source]
            if parts is None:
                return None
            sources += parts
        return sources

    def clearing(self, name: str, depth_m: float) -> Treatment:
        """The source cut back to a depth. Felling beyond the legal clearing weighs double."""
        deep = self.is_belt(name) and depth_m > self.land.legal_depth_m
        return Treatment(name, self._weight(name, "clear") * (2 if deep else 1), depth_m=depth_m)

    def boldest(self, name: str) -> Treatment:
        if "remove" in self.tasks(name):
            return Treatment(name, self._weight(name, "remove"), removed=True)
        return self.clearing(name, self.depths(name)[-1]) if self.depths(name) else Treatment(name)

    def trims(self, name: str) -> list[Treatment]:
        """The source as it stands, then trimmed to its lowest. A plant too tall for the method
        cannot stay as it stands: it is trimmed, or else removed."""
        lowest = [
            Treatment(name, self._weight(name, "trim"), height_m=ladder[-1])
            for ladder in self.heights(name)[-1:]
        ]
        if self.is_too_tall(name):
            return lowest or [self.boldest(name)]
        return [Treatment(name), *lowest]

    def least(self, name: str) -> Treatment:
        return self.trims(name)[0]

    def free_spots(self, name: str, plan: Plan) -> list[Spot]:
        if "move" not in self.tasks(name):
            return []
        source = self.sources[name]
        moved = [(self.sources[n], t.offset) for n, t in plan.items() if t.offset and n != name]
        return self._places.clear_of(source, self._places.spots(source), moved)

    def options(self, name: str, plan: Plan) -> Iterator[Treatment]:
        """Each kind of treatment at its boldest, the lightest kind first, given the other moves."""
        trims = self.trims(name)
        remodelled = None if self.is_too_tall(name) else self.remodelled(name)
        yield from sorted(filter(None, [*trims, remodelled]), key=lambda t: t.weight)
        if trims[0].removed:
            return
        if self.sources[name].undergrowth and "undergrowth" in self.tasks(name):
            yield Treatment(name, self._weight(name, "undergrowth"), undergrowth_cleared=True)
        spots = promising(self.free_spots(name, plan))
        others = [Treatment(name, self._weight(name, "move"), offset=s.offset) for s in spots]
        cuts = (self.clearing(name, depth) for depth in self.depths(name))
        others += {cut.weight: cut for cut in cuts}.values()
        treatments = [other.with_trim(trim) for other in others for trim in trims]
        if "remove" in self.tasks(name):
            removal = self.boldest(name)
            treatments = [t for t in treatments if t.weight < removal.weight] + [removal]
        yield from sorted(treatments, key=lambda treatment: treatment.weight)
