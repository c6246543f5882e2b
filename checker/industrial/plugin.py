"""Adds pool fires and stored goods to the targets of an assessment."""

from collections.abc import Sequence
from dataclasses import replace
from math import ceil, isclose

import numpy as np
import shapely

from checker.exposure.catalogue import source_types
from checker.exposure.fuels import slope_range
from checker.exposure.plugin import Hit, OwnSource, Radiation, Scene, Target
from checker.french import quantity
from checker.industrial.flame import Fire
from checker.industrial.sources import fire_of, missing_inputs
from checker.industrial.sweep import Peak, Sweep
from checker.industrial.tables import table
from checker.model.exposure import SourceSummary
from checker.model.surroundings import Source
from checker.radiation.arrays import Floats

_UNSEEN_KW_M2 = 1e-9
_DECISIONS = {
    "pool_fire": ("industrial-sweep", "pool-winds"),
    "stored_goods": ("industrial-sweep", "whole-stack"),
}


class IndustrialPlugin:
    def radiate(self, scene: Scene) -> Radiation:
        own, warnings, decisions = [], list[str](), list[str]()
        for source in scene.sources:
            if missing := missing_inputs(source, scene.project.site):
                reason = "description incomplète"
                summary = SourceSummary(
                    source=source.id, outcome="not_computed", reason=reason, missing=missing
                )
                own.append(OwnSource(summary))
                continue
            fire = fire_of(source, scene.project.site)
            own.append(_computed(source, fire, scene))
            if own[-1].summary.outcome == "computed":
                remarks = (*fire.warnings, *_duration_warnings(fire))
                warnings += [f"Foyer « {source.id} ». {remark}" for remark in remarks]
                decisions += _DECISIONS[source.type or ""]
        return Radiation(own=own, warnings=warnings, decisions=list(dict.fromkeys(decisions)))


def _duration_warnings(fire: Fire) -> list[str]:
    longest = max(kind.duration_min for kind in source_types().values())
    if (fire.duration_min or 0) <= longest:
        return []
    return [
        f"Le feu dure {quantity(fire.duration_min or 0, 'min', 0)}, plus que les "
        f"{quantity(longest, 'min')} des foyers du guide : l'étude doit couvrir toute sa durée."
    ]


def _computed(source: Source, fire: Fire, scene: Scene) -> OwnSource:
    hits = _hits(source, fire, scene) if scene.targets else {}
    reach, slight = scene.figures["source_reach_m"], table("presets")["negligible_kw_m2"]
    seen = [hit for hit in hits.values() if hit]
    if seen and all(
        hit.distance_m > reach and not hit.immersion and (hit.flux_kw_m2 or 0) < slight
        for hit in seen
    ):
        reason = f"à plus de {quantity(reach, 'm')}, pour moins de {quantity(slight, 'kW/m²')}"
        return OwnSource(SourceSummary(source=source.id, outcome="dropped", reason=reason))
    calm = fire.flames[0]
    contact = quantity(fire.reach_m, "m", 1)
    summary = SourceSummary(
        source=source.id,
        outcome="computed",
        flame_length_m=round(calm.length_m, 2),
        emissive_power_kw_m2=round(calm.mean_power_kw_m2, 2),
        duration_min=ceil((fire.duration_min or 0) * 10) / 10,
        working=[*fire.working, ("Immersion", f"jusqu'à {contact} du bord du foyer")],
    )
    return OwnSource(summary, hits)


def _walls_between(ground: shapely.Polygon, reach_m: float, scene: Scene) -> Floats:
    shapes = shapely.GeometryCollection([ground.buffer(reach_m), *(t.shape for t in scene.targets)])
    lines = shapely.linestrings(scene.walls[:, :4].reshape(-1, 2, 2))
    return np.asarray(scene.walls[shapely.intersects(lines, shapes.convex_hull)])


def _hits(source: Source, fire: Fire, scene: Scene) -> dict[str, Hit | None]:
    ground = shapely.Polygon(fire.flames[0].base.outline)

    slopes = slope_range(source.slope_deg, scene.project.site.max_slope_deg)

    def peaks(targets: Sequence[Target], walls: Floats | None = None) -> dict[str, Peak]:
        if not targets:
            return {}
        found = Sweep(ground, targets, slopes, walls)
        return dict(zip((t.name for t in targets), found.peaks(fire.flames), strict=True))

    bare = peaks(scene.targets)
    walls = _walls_between(ground, fire.reach_m, scene)
    # No screen shelters a target of unknown height.
    sheltered = [
        target
        for target in scene.targets
        if len(walls)
        and (target.height_m is not None or target.top_m is not None)
        and bare[target.name].flux_kw_m2 > _UNSEEN_KW_M2
    ]
    screened = peaks(sheltered, walls)
    return {
        target.name: _hit(ground, fire, target, bare[target.name], screened.get(target.name))
        for target in scene.targets
    }


def _hit(
    ground: shapely.Polygon, fire: Fire, target: Target, bare: Peak, screened: Peak | None
) -> Hit | None:
    if bare.flux_kw_m2 <= _UNSEEN_KW_M2:
        return None
    sight = shapely.shortest_line(ground, target.shape)
    x, y = sight.coords[0]
    hit = Hit((round(x, 3), round(y, 3)), sight.length, None, immersion=True)
    if sight.length <= fire.reach_m:
        return hit
    hidden = 0 if screened is None else 1 - screened.flux_kw_m2 / bare.flux_kw_m2
    peak = screened if screened and hidden > 0.005 else bare
    flame = peak.flame
    posture = f"inclinée de {quantity(flame.tilt_deg, '°', 0)}" if flame.reach_m else "droite"
    cell = (
        f"Flamme solide {posture}, cible à {quantity(peak.height_m, 'm', 1)}, "
        f"pente {quantity(peak.slope_deg, '°', 1)}"
    )
    if peak is screened:
        cell += f", {quantity(100 * hidden, '%', 1)} masqués par un écran"
    # The dossier multiplies a factor by the source's emissive power, which is that in still air.
    power = flame.mean_power_kw_m2
    as_in_still_air = isclose(power, fire.flames[0].mean_power_kw_m2)
    if not as_in_still_air:
        cell += f", facteur de {quantity(100 * peak.flux_kw_m2 / power, '%')}"
        cell += f" pour {quantity(power, 'kW/m²', 1)}"
    return replace(
        hit,
        flux_kw_m2=peak.flux_kw_m2,
        immersion=False,
        view_factor=round(peak.flux_kw_m2 / power, 6) if as_in_still_air else None,
        unscreened_kw_m2=bare.flux_kw_m2 if peak is screened else None,
        cell=cell,
    )
