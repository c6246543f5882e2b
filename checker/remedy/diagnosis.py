"""For each failing target, its sources by share, and what each would have to become."""

import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import partial

from checker.exposure.catalogue import Figures
from checker.exposure.inventory import all_sources
from checker.exposure.site import Site
from checker.french import listing, quantity
from checker.model.exposure import Exposure
from checker.model.project import Project
from checker.model.surroundings import Source
from checker.remedy import shapes
from checker.remedy.catalogue import Catalogue
from checker.remedy.criteria import Criteria
from checker.remedy.ladders import height_ladders, in_stretches, mildest
from checker.remedy.result import FailingTarget, Share
from checker.remedy.sentences import metres, target_label
from checker.remedy.trials import Exhausted, Trials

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


_LISTED_SOURCES = 20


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
    """The most harmful source first."""
    parts: dict[str, Part] = defaultdict(Part)
    for disc in exposure.contributions:
        part = parts[disc.source]
        part.immersing_discs += disc.immersion
        part.flux_kw_m2 += (disc.flux_kw_m2 or 0) * disc.upwind
        part.any_wind_kw_m2 += disc.flux_kw_m2 or 0
    return dict(sorted(parts.items(), key=lambda item: item[1].harm, reverse=True))


def _means(setback_m: float | None, height_m: float | None) -> str:
    means = [f"un recul à {metres(setback_m)} de la cible"] if setback_m else []
    return listing(means + ([f"une taille à {metres(height_m)}"] if height_m else []), "ou")


def _advised(share: Share, advice: str, **figures: float | None) -> Share:
    return share.model_copy(update={"text": f"{share.text} {advice}", "studied": True, **figures})


class Diagnosis:
    def __init__(self, project: Project, catalogue: Catalogue, levers: Levers) -> None:
        self._project, self._catalogue, self._levers = project, catalogue, levers
        self._sources = {source.id: source for source in all_sources(project)}

    def _share(self, name: str, part: Part, total: float, target: str) -> Share:
        source, immersion = self._sources[name], part.immersing_discs > 0
        distance = round(self._levers.distance_m(source, target), 2)
        percent = round(100 * part.flux_kw_m2 / total, 1) if total else 0
        heat = f"{quantity(part.flux_kw_m2, 'kW/m²')} ({quantity(percent, '%', 0)})"
        if immersion:
            heat = "cible dans ses flammes"
        elif part.any_wind_kw_m2 and not part.flux_kw_m2:
            heat = "ne compte que par un autre vent"
        changeable = self._catalogue.changeable(name)
        note = "" if changeable else " Foyer fixe." if source.fixed else " Hors de portée du plan."
        return Share(
            source=name,
            label=self._catalogue.label(source),
            text=f"À {metres(distance)} : {heat}.{note}",
            distance_m=distance,
            immersion=immersion,
            flux_kw_m2=None if immersion else round(part.flux_kw_m2, 2),
            share_pct=None if immersion else percent,
            changeable=changeable,
            studied=False,
        )

    def _studied(self, share: Share, target: str) -> Share:
        if share.source not in self._catalogue.sources:  # the house, which stays where it is
            return share.model_copy(update={"studied": True})
        levers, source = self._levers, self._sources[share.source]
        alone = not levers.passes_without(source, target)
        if alone and levers.passes_alone(source, target):
            return _advised(share, "Acceptable sans les autres ; sa suppression ne suffirait pas.")
        setback = levers.least_setback(source, target, alone)
        height = levers.greatest_height(source, target, alone)
        means = _means(setback, height)
        if not alone:
            advice = f"Suffirait : {means or 'sa suppression'}."
            if setback and setback >= self._catalogue.figures["source_reach_m"]:
                advice += " À cette distance il ne compte plus ; un recul moindre demande d'agir "
                advice += "aussi sur les autres foyers."
            return _advised(share, advice, setback_m=setback, height_m=height)
        advice = "Sa suppression ne suffirait pas"
        advice += f" ; même sans les autres, il faudrait {means}." if means else "."
        return _advised(share, advice, alone_setback_m=setback, alone_height_m=height)

    def _ranked(self, exposure: Exposure, parts: Mapping[str, Part]) -> list[Share]:
        total = sum(part.flux_kw_m2 for part in parts.values() if not part.immersing_discs)
        listed = list(parts.items())[:_LISTED_SOURCES]
        return [self._share(name, part, total, exposure.target) for name, part in listed]

    def targets(
        self, exposures: list[Exposure], failing: Mapping[str, list[str]]
    ) -> list[FailingTarget]:
        at_fault = [(e, parts_of(e)) for e in exposures if e.target in failing]
        shares = {exposure.target: self._ranked(exposure, parts) for exposure, parts in at_fault}
        with suppress(Exhausted):  # rank by rank, so that each target gets its main source
            for rank in range(_LISTED_SOURCES):
                for target, ranked in shares.items():
                    if rank < len(ranked):
                        ranked[rank] = self._studied(ranked[rank], target)
        return [
            FailingTarget(
                target=exposure.target,
                label=target_label(self._project, exposure),
                elements=failing[exposure.target],
                load=exposure.load,
                sources=shares[exposure.target],
                lesser_sources=max(0, len(parts) - _LISTED_SOURCES),
            )
            for exposure, parts in at_fault
        ]
