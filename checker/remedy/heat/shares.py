"""For each failing target, its sources by share, and what each would have to become."""

import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import partial

from checker.exposure.inventory import all_sources
from checker.exposure.site import Site
from checker.french import listing, quantity
from checker.model.exposure import BuildingFire, Exposure
from checker.model.naming import Names
from checker.model.project import Project
from checker.model.result import Assessment
from checker.model.surroundings import Source
from checker.remedy import shapes
from checker.remedy.heat.checks import Checks
from checker.remedy.heat.ladders import height_ladders, in_stretches, mildest
from checker.remedy.heat.treatments import Treatments
from checker.remedy.heat.trials import OutOfBudget, Trials
from checker.remedy.land import is_mapped, sort_of
from checker.remedy.result import FailingTarget, Share
from checker.remedy.sentences import metres

_LISTED_SOURCES = 20
_BUDGET_SHARE = 0.15  # of the evaluations that the search left
_DECIMETRES_PER_STRETCH = 20
_PAST_ROUNDING_M = 0.001

Variant = Callable[[], list[Source] | None]


@dataclass
class Part:
    """What one source sends to one target."""

    immersing_discs: int = 0
    flux_kw_m2: float = 0  # under the worst wind
    any_wind_kw_m2: float = 0

    @property
    def harm(self) -> tuple[int, float, float]:
        return self.immersing_discs, round(self.flux_kw_m2, 4), round(self.any_wind_kw_m2, 4)


def parts_of(exposure: Exposure) -> dict[str, Part]:
    """What each source sends to the exposure's target, the most harmful first."""
    parts: dict[str, Part] = defaultdict(Part)
    for disc in exposure.contributions:
        part = parts[disc.source]
        part.immersing_discs += disc.immersion
        part.flux_kw_m2 += (disc.flux_kw_m2 or 0) * disc.upwind
        part.any_wind_kw_m2 += disc.flux_kw_m2 or 0
    return dict(sorted(parts.items(), key=lambda item: item[1].harm, reverse=True))


def _setback_or_trim_text(setback_m: float | None, height_m: float | None) -> str:
    means = [f"un recul à {metres(setback_m)} de la cible"] if setback_m else []
    return listing(means + ([f"une taille à {metres(height_m)}"] if height_m else []), "ou")


def _with_advice(share: Share, advice: str, **figures: float | None) -> Share:
    return share.model_copy(update={"text": f"{share.text} {advice}", "studied": True, **figures})


class Shares:
    """Works out, for each failing target, the setback or trim that each source would need. These
    figures ignore the parcel and the other sources' places, which only the plan respects."""

    def __init__(
        self, project: Project, treatments: Treatments, checks: Checks, trials: Trials, names: Names
    ) -> None:
        self._treatments, self._checks, self._trials = treatments, checks, trials
        self._names, self._figures = names, treatments.figures
        self._steepest_deg = project.site.max_slope_deg
        self._sources = {source.id: source for source in all_sources(project)}
        self._targets = {t.name: t.shape for t in Site.of(project, self._figures).targets}

    def targets(self, before: Assessment) -> list[FailingTarget]:
        failing = self._checks.failing_targets()
        at_fault = [exposure for exposure in before.exposures if exposure.target in failing]
        shares, lesser = {}, {}
        for exposure in at_fault:
            target = exposure.target
            causes = {building for _, building in failing[target]}
            parts = parts_of(exposure) if None in causes else {}
            fires = (fire for fire in before.building_fires if fire.source in causes)
            shares[target] = self._ranked(exposure, parts) + [self._fire(f, target) for f in fires]
            lesser[target] = max(0, len(parts) - _LISTED_SOURCES)
        with self._trials.limited_to(_BUDGET_SHARE), suppress(OutOfBudget):
            for rank in range(_LISTED_SOURCES):  # so that each target gets its main source
                for target, ranked in shares.items():
                    if rank < len(ranked) and not ranked[rank].studied:
                        ranked[rank] = self._studied(ranked[rank], target)
        return [
            FailingTarget(
                target=exposure.target,
                label=self._names.target(exposure.target),
                elements=list(dict.fromkeys(name for name, _ in failing[exposure.target])),
                load=exposure.load,
                sources=shares[exposure.target],
                lesser_sources=lesser[exposure.target],
            )
            for exposure in at_fault
        ]

    def _distance_m(self, source: Source, target: str) -> float:
        return shapes.outline(source).distance(self._targets[target])

    def _ranked(self, exposure: Exposure, parts: Mapping[str, Part]) -> list[Share]:
        total = sum(part.flux_kw_m2 for part in parts.values() if not part.immersing_discs)
        listed = list(parts.items())[:_LISTED_SOURCES]
        return [self._share(name, part, total, exposure.target) for name, part in listed]

    def _share(self, name: str, part: Part, total: float, target: str) -> Share:
        source, immersion = self._sources[name], part.immersing_discs > 0
        distance = round(self._distance_m(source, target), 2)
        percent = round(100 * part.flux_kw_m2 / total, 1) if total else 0
        heat = f"{quantity(part.flux_kw_m2, 'kW/m²')} ({quantity(percent, '%', 0)})"
        if immersion:
            heat = "cible dans ses flammes"
        elif part.any_wind_kw_m2 and not part.flux_kw_m2:
            heat = "ne compte que par un autre vent"
        changeable = self._treatments.changeable(name)
        note = "" if changeable else " Foyer fixe." if source.fixed else " Hors de portée du plan."
        return Share(
            source=name,
            label=self._names.source(name).quoted,
            text=f"À {metres(distance)} : {heat}.{note}",
            distance_m=distance,
            immersion=immersion,
            flux_kw_m2=None if immersion else round(part.flux_kw_m2, 2),
            share_pct=None if immersion else percent,
            changeable=changeable,
            # Nobody here will move a building, nor cut back what a map shows on others' land.
            studied=sort_of(source) == "building" or (is_mapped(source) and not changeable),
        )

    def _fire(self, fire: BuildingFire, target: str) -> Share:
        distance = round(self._distance_m(self._sources[fire.source], target), 2)
        flux = round(fire.fluxes_kw_m2[target], 2)
        return Share(
            source=fire.source,
            label=self._names.source(fire.source).quoted,
            text=f"À {metres(distance)} : {quantity(flux, 'kW/m²')} s'il brûle, à lui seul.",
            distance_m=distance,
            immersion=False,
            flux_kw_m2=flux,
            share_pct=None,
            changeable=False,
            studied=True,
        )

    def _studied(self, share: Share, target: str) -> Share:
        source = self._sources[share.source]
        alone = not self._passes(source, target, False, "removed", list)
        if alone and self._passes(source, target, True, "kept", lambda: [source]):
            return _with_advice(
                share, "Acceptable sans les autres ; sa suppression ne suffirait pas."
            )
        setback = self._least_setback(source, target, alone)
        height = self._greatest_height(source, target, alone)
        means = _setback_or_trim_text(setback, height)
        if not alone:
            advice = f"Suffirait : {means or 'sa suppression'}."
            return _with_advice(share, advice, setback_m=setback, height_m=height)
        advice = "Sa suppression ne suffirait pas"
        advice += f" ; même sans les autres, il faudrait {means}." if means else "."
        return _with_advice(share, advice, alone_setback_m=setback, alone_height_m=height)

    def _passes(
        self, source: Source, target: str, alone: bool, change: Hashable, variant: Variant
    ) -> bool:
        """Whether the target passes once the source is its variant, alone or among the others."""

        def sources() -> list[Source] | None:
            others = [s for s in self._treatments.sources.values() if s is not source]
            return None if (parts := variant()) is None else parts if alone else others + parts

        exposures = self._trials.exposures((source.id, alone, change), sources)
        return bool(exposures and self._checks.target_passes(exposures, target))

    def _greatest_height(self, source: Source, target: str, alone: bool) -> float | None:
        def passes(height: float) -> bool:
            lower = source.model_copy(update={"height_m": height})
            return self._passes(source, target, alone, height, lambda: [lower])

        return mildest(height_ladders(source, self._figures), lambda height: -height, passes)

    def _set_back(self, source: Source, target: str, distance_m: float) -> list[Source] | None:
        """A belt is cleared to that distance from the target; the rest moves straight away."""
        anchor, shape, steepest = self._targets[target], shapes.outline(source), self._steepest_deg
        if sort_of(source) == "belt":
            return shapes.cleared(source, anchor, distance_m, None, steepest, self._sources)
        x, y = shapes.away(anchor, shape)
        gain = distance_m - shape.distance(anchor) + _PAST_ROUNDING_M
        moved = shapes.reshaped(source, shapes.shifted(shape, (x * gain, y * gain)))
        return [shapes.on_new_ground(moved, steepest)]

    def _least_setback(self, source: Source, target: str, alone: bool) -> float | None:
        """Within the inventory's reach, past which a source would vanish on paper only."""

        def passes(decimetres: int) -> bool:
            variant = partial(self._set_back, source, target, decimetres / 10)
            return self._passes(source, target, alone, (target, decimetres), variant)

        nearest = math.floor(10 * self._distance_m(source, target)) + 1
        rungs = range(nearest, 10 * math.floor(self._figures["source_reach_m"] - 1))
        if sort_of(source) == "belt":
            least = mildest([rungs], float, passes)
            return least and least / 10
        if (least := mildest(in_stretches(rungs, _DECIMETRES_PER_STRETCH), float, passes)) is None:
            return None
        # A hedge that bends around the target gains less distance than it travels.
        [moved] = self._set_back(source, target, least / 10) or [source]
        return round(self._distance_m(moved, target), 1)
