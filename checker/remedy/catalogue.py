"""The treatments that each source admits, how heavy each is, and the sources that result."""

import math
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache

from checker.exposure.catalogue import BUILDING, Figures
from checker.model.geometry import XY
from checker.model.project import Project
from checker.model.source_types import traits_of
from checker.model.surroundings import Source
from checker.remedy import shapes, weights
from checker.remedy.criteria import Criteria
from checker.remedy.ground import Ground, Spot, promising
from checker.remedy.ladders import height_ladders
from checker.remedy.sentences import source_label


@dataclass(frozen=True)
class Treatment:
    """With nothing set, the source stays as it is. A trim goes with a move or a clearing."""

    source: str
    weight: int = 0
    height_m: float | None = None
    offset: XY | None = None
    depth_m: float | None = None
    model: str | None = None  # the guide's other way to calculate the same edge
    past_inventory: bool = False  # cut back until it no longer counts
    removed: bool = False

    def with_height_of(self, stature: "Treatment") -> "Treatment":
        return replace(self, weight=self.weight + stature.weight, height_m=stature.height_m)


Plan = Mapping[str, Treatment]  # by source; one that is not listed stays as it is


def with_treatments(plan: Plan, *treatments: Treatment) -> Plan:
    merged = {**plan, **{treatment.source: treatment for treatment in treatments}}
    return {name: treatment for name, treatment in merged.items() if treatment.weight}


def without(*sources: str) -> Plan:
    return {name: Treatment(name, weights.REMOVE, removed=True) for name in sources}


_LEAST_PART_KEPT = 1 / 3  # of a hedge or a bed, short of removing it
_LEAST_HEIGHT_KEPT = 1 / 2
_STUMP_M = 0.1
_BUILT = (BUILDING, "warehouse")


class Catalogue:
    """`counted` names the sources that the calculation takes in; the others are left alone."""

    def __init__(
        self, project: Project, figures: Figures, criteria: Criteria, counted: set[str]
    ) -> None:
        self._project, self.figures, self._criteria = project, figures, criteria
        self.ground = Ground(project, figures)
        self.sources = {source.id: source for source in project.sources or ()}
        self._labels = Counter(source.label for source in self.sources.values())
        # No plan moves or pulls down a building, be it the house that radiates on its refuge.
        built = {s.id for s in self.sources.values() if s.type in _BUILT or s.warehouse}
        self._counted = counted
        self._free = {s.id for s in self.sources.values() if not s.fixed} & counted - built
        self.setbacks_allowed = project.assessment.setbacks_feasible is not False
        # A move may heat an element more than it was when its temperatures were measured.
        self._moves_allowed = self.setbacks_allowed and not any(
            element.measured for element in project.all_elements
        )
        self.result = cache(self._result)
        self.depths = cache(self._depths)
        self.trims = cache(self._trims)
        self.statures = cache(self._statures)
        self._cleared = cache(self._clear)

    def label(self, source: Source) -> str:
        return source_label(source, has_namesake=self._labels[source.label] > 1)

    def _is_own(self, name: str) -> bool:
        return name in self._free and self.ground.owns(self.sources[name])

    def removable(self, name: str) -> bool:
        return self._is_own(name) and not shapes.is_stand(self.sources[name])

    def changeable(self, name: str) -> bool:
        return name in self._free and (self.removable(name) or bool(self.depths(name)))

    def remodelled(self, name: str) -> Treatment | None:
        """It changes nothing on the ground, so it is open to anyone's woods."""
        source = self.sources[name]
        if source.point or name not in self._counted:
            return None
        if source.model == "front" and shapes.category(source) in ("forest", "ornamental"):
            return Treatment(name, weights.REMODEL, model="discs")
        return Treatment(name, weights.REMODEL, model="front") if shapes.is_stand(source) else None

    def forced(self, name: str) -> bool:
        """Whether it is too tall for the method, whatever heat it gives."""
        return self.trims(name)[1]

    def _trims(self, name: str) -> tuple[list[list[float]], bool]:
        """The ladders of heights, and whether the rules object to the plant's present height."""
        source = self.sources[name]
        if not self._is_own(name):
            return [], False
        ladders = height_ladders(source, self.figures, _LEAST_HEIGHT_KEPT)
        objections = self._criteria.source_objections(source)

        def lifts_one(height: float) -> bool:
            lower = source.model_copy(update={"height_m": height})
            return self._criteria.source_objections(lower) < objections

        if shapes.category(source) != "ornamental" or not (objections and lifts_one(_STUMP_M)):
            return ladders, False
        return [kept for ladder in ladders if (kept := list(filter(lifts_one, ladder)))], True

    def _clear(self, name: str, depth_m: float) -> list[Source] | None:
        source, ground = self.sources[name], self.ground
        steepest = self._project.site.max_slope_deg
        return shapes.cleared(
            source, ground.protected, depth_m, ground.land, steepest, self.sources
        )

    def _depths(self, name: str) -> Sequence[int]:
        """The depths, in whole metres, to which a source can be cut back."""
        source, stand = self.sources[name], shapes.is_stand(self.sources[name])
        hedge = shapes.category(source) == "ornamental" and not source.point
        plant = stand or (hedge and not shapes.is_tree(source))
        if not (plant and name in self._free and (self.setbacks_allowed or not stand)):
            return ()
        shape, land = shapes.outline(source), self.ground.land
        if land is not None and not land.intersects(shape):
            return ()
        first = math.floor(shape.distance(self.ground.protected)) + 1
        depths = range(first, math.floor(self.figures["source_reach_m"]) + 2)
        least = _LEAST_PART_KEPT * _size([source]) if self.removable(name) else 0

        def is_too_deep(depth: int) -> bool:
            left = self._cleared(name, depth)
            return left is None or _size(left) < least

        depths = depths[: bisect_left(depths, True, key=is_too_deep)]
        if not depths or _unchanged(source, self._cleared(name, depths[-1]) or []):
            return ()
        return depths

    def _result(self, treatment: Treatment) -> list[Source] | None:
        source = self.sources[treatment.source]
        if treatment.removed:
            return []
        parts: list[Source] | None = [source]
        if treatment.model:
            parts = [source.model_copy(update={"model": treatment.model})]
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
        if not shapes.is_stand(self.sources[name]):
            return Treatment(name, weights.CLEAR, depth_m=depth_m)
        past = depth_m >= self.figures["source_reach_m"]
        weight = weights.FELL_DEEP if depth_m > self.ground.legal_depth_m else weights.FELL
        weight = weights.PAST_INVENTORY if past else weight
        return Treatment(name, weight, depth_m=depth_m, past_inventory=past)

    def boldest(self, name: str) -> Treatment:
        if self.removable(name):
            source = self.sources[name]
            planted = traits_of(source.type).nature in ("plant", "vehicle")
            return Treatment(name, weights.REMOVE if planted else weights.DISMANTLE, removed=True)
        return self.clearing(name, self.depths(name)[-1]) if self.depths(name) else Treatment(name)

    def _statures(self, name: str) -> list[Treatment]:
        """As it stands, then at its lowest. Too tall for the method, it is trimmed or it goes."""
        ladders, too_tall = self.trims(name)
        weight = weights.MOW if shapes.is_grass(self.sources[name]) else weights.TRIM
        trimmed = [Treatment(name, weight, height_m=ladder[-1]) for ladder in ladders[-1:]]
        return (trimmed or [self.boldest(name)]) if too_tall else [Treatment(name), *trimmed]

    def least(self, name: str) -> Treatment:
        return self.statures(name)[0]

    def free_spots(self, name: str, plan: Plan) -> list[Spot]:
        source = self.sources[name]
        if not (self._moves_allowed and self._is_own(name)):
            return []
        moved = [(self.sources[n], t.offset) for n, t in plan.items() if t.offset and n != name]
        return self.ground.clear_of(source, self.ground.spots(source), moved)

    def options(self, name: str, plan: Plan) -> Iterator[Treatment]:
        """Each kind of treatment at its boldest, the lightest kind first, given the other moves."""
        statures = self.statures(name)
        light = list(statures)
        if not self.forced(name) and (remodelled := self.remodelled(name)):
            light.append(remodelled)
        yield from sorted(light, key=lambda treatment: treatment.weight)
        if statures[0].removed:
            return
        spots = promising(self.free_spots(name, plan))
        others = [Treatment(name, weights.MOVE, offset=spot.offset) for spot in spots]
        cuts = (self.clearing(name, depth) for depth in self.depths(name))
        others += {cut.weight: cut for cut in cuts}.values()
        treatments = [other.with_height_of(stature) for other in others for stature in statures]
        if self.removable(name):
            removal = self.boldest(name)
            treatments = [t for t in treatments if t.weight < removal.weight] + [removal]
        yield from sorted(treatments, key=lambda treatment: treatment.weight)


def _size(sources: list[Source]) -> float:
    return sum(shape.area or shape.length for shape in map(shapes.outline, sources))


def _unchanged(source: Source, parts: list[Source]) -> bool:
    before = shapes.outline(source)
    return len(parts) == 1 and before.hausdorff_distance(shapes.outline(parts[0])) < 0.1
