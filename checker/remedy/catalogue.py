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
from checker.model.surroundings import Source
from checker.remedy import shapes
from checker.remedy.criteria import Criteria
from checker.remedy.ground import Ground, Spot, needs_replanting, promising
from checker.remedy.ladders import height_ladders
from checker.remedy.sentences import source_label

# Preferences, not regulatory figures: the lightest plan has the least total.
TRIM, MOVE, SHUTTERS = 1, 2, 3
TRIM_HARD = REPLANT = CLEAR = 4
REMOVE, CLEAR_DEEP = 5, 6


@dataclass(frozen=True)
class Treatment:
    """With nothing set, the source stays as it is. A trim goes with a move or a clearing."""

    source: str
    height_m: float | None = None
    hard: bool = False  # trimmed so low that little of the plant is left
    offset: XY | None = None
    replanted: bool = False  # the move is that of a whole hedge or bed already in the ground
    depth_m: float | None = None
    deep: bool = False  # cleared beyond the depth that the law asks for
    removed: bool = False

    @property
    def weight(self) -> int:
        return (
            (TRIM_HARD if self.hard else TRIM) * (self.height_m is not None)
            + (REPLANT if self.replanted else MOVE) * (self.offset is not None)
            + (CLEAR_DEEP if self.deep else CLEAR) * (self.depth_m is not None)
            + REMOVE * self.removed
        )


Plan = Mapping[str, Treatment]  # by source; one that is not listed stays as it is


def with_treatments(plan: Plan, *treatments: Treatment) -> Plan:
    merged = {**plan, **{treatment.source: treatment for treatment in treatments}}
    return {name: treatment for name, treatment in merged.items() if treatment.weight}


def without(*sources: str) -> Plan:
    return {name: Treatment(name, removed=True) for name in sources}


_LEAST_PART_KEPT = 1 / 3  # of an ornamental's height or extent, short of drastic work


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
        loose = (s.id for s in self.sources.values() if not s.fixed and s.type != BUILDING)
        self._free = counted.intersection(loose)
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

    def _trims(self, name: str) -> tuple[list[list[float]], bool]:
        """The ladders of heights, and whether the rules object to the plant's present height."""
        source = self.sources[name]
        ladders = height_ladders(source, self.figures) if self._is_own(name) else []
        if not ladders or not (objections := self._criteria.source_objections(source)):
            return ladders, False

        def lifts_one(height: float) -> bool:
            lower = source.model_copy(update={"height_m": height})
            return self._criteria.source_objections(lower) < objections

        accepted = [list(filter(lifts_one, ladder)) for ladder in ladders]
        return (list(filter(None, accepted)), True) if any(accepted) else (ladders, False)

    def _clear(self, name: str, depth_m: float) -> list[Source] | None:
        source, ground = self.sources[name], self.ground
        steepest = self._project.site.max_slope_deg
        allowed = ground.workable(source)
        return shapes.cleared(source, ground.protected, depth_m, allowed, steepest, self.sources)

    def _depths(self, name: str) -> Sequence[int]:
        """The depths, in whole metres, to which a source can be cut back."""
        source, stand = self.sources[name], shapes.is_stand(self.sources[name])
        plant = stand or (shapes.category(source) == "ornamental" and not source.point)
        if not (plant and name in self._free and (self.setbacks_allowed or not stand)):
            return ()
        shape, land = shapes.outline(source), self.ground.workable(source)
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
        if treatment.offset:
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
        deep = shapes.is_stand(self.sources[name]) and depth_m > self.ground.legal_depth_m
        return Treatment(name, depth_m=depth_m, deep=deep)

    def boldest(self, name: str) -> Treatment:
        if self.removable(name):
            return Treatment(name, removed=True)
        return self.clearing(name, self.depths(name)[-1])

    def trimmed(self, treatment: Treatment, height_m: float) -> Treatment:
        source = self.sources[treatment.source]
        hard = height_m < _LEAST_PART_KEPT * (source.height_m or 0) and not shapes.is_grass(source)
        return replace(treatment, height_m=height_m, hard=hard)

    def _statures(self, name: str) -> list[Treatment]:
        """As it stands unless it is too tall for the method, then trimmed, then trimmed hard."""
        ladders, too_tall = self.trims(name)
        kept = Treatment(name)
        trims = (self.trimmed(kept, height) for ladder in ladders for height in ladder)
        return [kept] * (not too_tall) + list({trim.hard: trim for trim in trims}.values())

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
        yield from (stature for stature in statures if stature.weight < MOVE)
        replanted = needs_replanting(self.sources[name], self._project)
        spots = promising(self.free_spots(name, plan))
        others = [Treatment(name, offset=spot.offset, replanted=replanted) for spot in spots]
        cuts = (self.clearing(name, depth) for depth in self.depths(name))
        others += {cut.deep: cut for cut in cuts}.values()
        treatments = [stature for stature in statures if stature.weight >= MOVE]
        treatments += [
            replace(other, height_m=stature.height_m, hard=stature.hard)
            for other in others
            for stature in statures
        ]
        if self.removable(name):
            treatments = [t for t in treatments if t.weight < REMOVE] + [self.boldest(name)]
        yield from sorted(treatments, key=lambda treatment: treatment.weight)


def _size(sources: list[Source]) -> float:
    return sum(shape.area or shape.length for shape in map(shapes.outline, sources))


def _unchanged(source: Source, parts: list[Source]) -> bool:
    before = shapes.outline(source)
    return len(parts) == 1 and before.hausdorff_distance(shapes.outline(parts[0])) < 0.1
