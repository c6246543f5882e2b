"""Adds a project's pool fires, stored goods and warehouses to the targets of an assessment."""

from collections.abc import Sequence
from dataclasses import replace
from math import ceil, isclose

import numpy as np
import shapely

from checker.errors import InputError
from checker.exposure.plugin import Hit, OwnSource, Radiation, Scene, Target
from checker.french import quantity
from checker.industrial import base, blast_wall, data
from checker.industrial.accepted import within
from checker.industrial.data import table
from checker.industrial.flame import Fire
from checker.industrial.method import method
from checker.industrial.pallet import declared_pallet
from checker.industrial.pool_fire import pool_fire
from checker.industrial.stack import stack_fire, stack_method
from checker.industrial.sweep import Peak, Sweep
from checker.industrial.warehouse import wording
from checker.industrial.warehouse.fire import warehouse_fire
from checker.industrial.warehouse.source import warehouse_hits
from checker.model.exposure import SourceSummary
from checker.model.industrial import PoolFire, StoredGoods
from checker.model.project import Project
from checker.model.result import Notice
from checker.model.surroundings import Site, Source
from checker.radiation.arrays import Floats

_KMH_PER_M_S = 3.6
_NO_ABSORPTION = "none"  # as for every other source of the guide, which burns in dry weather


def missing_inputs(source: Source, site: Site) -> list[str]:
    """The project paths that must be filled in before the source can be computed."""
    needed: dict[str, object]
    if source.type == "pool_fire":
        pool = source.pool_fire or PoolFire()
        needed = {"pool_fire.fuel": pool.fuel, "pool_fire.volume_m3": pool.volume_m3}
        if source.point:
            needed["pool_fire.diameter_m"] = pool.diameter_m
        else:
            needed["polygon"] = source.polygon
    elif source.type == "warehouse":
        needed = {"polygon": source.polygon, "warehouse.cells": source.warehouse}
    else:
        goods = source.stored_goods or StoredGoods()
        needed = {"polygon": source.polygon, "height_m": source.height_m}
        if goods.pallet_power_kw or goods.pallet_duration_min:
            needed["stored_goods.pallet_power_kw"] = goods.pallet_power_kw
            needed["stored_goods.pallet_duration_min"] = goods.pallet_duration_min
        elif not goods.contents:
            needed["stored_goods.pallet"] = goods.pallet
    if site.max_slope_deg is None:
        needed["slope_deg"] = source.slope_deg
    return [f"sources.{source.id}.{key}" for key, value in needed.items() if value is None]


def fire_of(source: Source, site: Site) -> Fire:
    """The fire of a pool or of stored goods. Call it only if `missing_inputs` is empty."""
    with within(f"sources.{source.id}"):
        return _pool(source, site) if source.type == "pool_fire" else _stack(source)


def _pool(source: Source, site: Site) -> Fire:
    pool = source.pool_fire
    assert pool and pool.fuel
    if source.polygon and pool.diameter_m:
        raise InputError("donnez un contour (polygon), ou un point et diameter_m, pas les deux.")
    chosen = method(
        pool.model,
        height_model=pool.height_model,
        burning_rate_kg_m2_s=pool.burning_rate_kg_m2_s,
        emissive_power_kw_m2=pool.emissive_power_kw_m2,
        radiative_fraction=pool.radiative_fraction,
        transmissivity=_NO_ABSORPTION,
    )
    winds = {0.0, method("gtdli").wind_m_s, (site.mean_wind_kmh or 0) / _KMH_PER_M_S}
    return pool_fire(
        base.around(source.point, pool.diameter_m)
        if source.point and pool.diameter_m
        else base.polygon(source.polygon or ()),
        data.fuel(pool.fuel),
        chosen,
        volume_m3=pool.volume_m3,
        winds_m_s=sorted(winds),
        fastest=True,
    )


def _stack(source: Source) -> Fire:
    goods = source.stored_goods
    assert goods and source.polygon and source.height_m
    return stack_fire(
        base.polygon(source.polygon),
        source.height_m,
        declared_pallet(goods),
        stack_method(transmissivity=_NO_ABSORPTION),
        count=goods.pallet_count,
    )


_UNSEEN_KW_M2 = 1e-9
_DECISIONS = {
    "pool_fire": ("industrial-sweep", "pool-winds", "pool-rates"),
    "stored_goods": ("industrial-sweep", "whole-stack"),
    "warehouse": ("warehouse-bounds",),
}


class IndustrialPlugin:
    def advise(self, project: Project) -> list[Notice]:
        """What each blast wall of the project is worth."""
        return blast_wall.advisories(project)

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
            compute = _warehouse if source.type == "warehouse" else _steady
            computed, remarks = compute(source, scene)
            own.append(_unless_negligible(computed, scene))
            if own[-1].summary.outcome == "computed":
                warnings += [f"Foyer « {source.id} ». {remark}" for remark in remarks]
                decisions += _DECISIONS[source.type or ""]
        return Radiation(own=own, warnings=warnings, decisions=list(dict.fromkeys(decisions)))


def _unless_negligible(computed: OwnSource, scene: Scene) -> OwnSource:
    reach, slight = scene.figures["source_reach_m"], table("presets")["negligible_kw_m2"]
    seen = [hit for hit in computed.hits.values() if hit]
    if seen and all(
        hit.distance_m > reach and not hit.immersion and (hit.flux_kw_m2 or 0) < slight
        for hit in seen
    ):
        reason = f"à plus de {quantity(reach, 'm')}, pour moins de {quantity(slight, 'kW/m²')}"
        name = computed.summary.source
        return OwnSource(SourceSummary(source=name, outcome="dropped", reason=reason))
    return computed


def _warehouse(source: Source, scene: Scene) -> tuple[OwnSource, list[str]]:
    assert source.warehouse and source.polygon
    with within(f"sources.{source.id}.warehouse"):
        fire = warehouse_fire(source.warehouse, stack_method(transmissivity=_NO_ABSORPTION))
    slopes = scene.slopes_of(source)
    tallest_m = max(one.peak.top_m for one in fire.fires)
    screens = _walls_between(shapely.Polygon(source.polygon), tallest_m, scene)
    with within(f"sources.{source.id}"):
        hits = warehouse_hits(fire, source.polygon, scene.targets, slopes, screens)
    summary = SourceSummary(
        source=source.id,
        outcome="computed",
        flame_length_m=round(tallest_m, 2),
        emissive_power_kw_m2=round(max(one.peak.emissive_kw_m2 for one in fire.fires), 2),
        duration_min=ceil(fire.longest_min),
        working=[*wording.working(fire), *(("Borne", bound) for bound in wording.bounds())],
    )
    return OwnSource(summary, hits), wording.warnings(fire)


def _steady(source: Source, scene: Scene) -> tuple[OwnSource, list[str]]:
    fire = fire_of(source, scene.project.site)
    hits = _hits(source, fire, scene) if scene.targets else {}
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
    return OwnSource(summary, hits), list(fire.warnings)


def _walls_between(ground: shapely.Polygon, reach_m: float, scene: Scene) -> Floats:
    shapes = shapely.GeometryCollection([ground.buffer(reach_m), *(t.shape for t in scene.targets)])
    lines = shapely.linestrings(scene.walls[:, :4].reshape(-1, 2, 2))
    return np.asarray(scene.walls[shapely.intersects(lines, shapes.convex_hull)])


def _hits(source: Source, fire: Fire, scene: Scene) -> dict[str, Hit | None]:
    ground = shapely.Polygon(fire.flames[0].base.outline)

    slopes = scene.slopes_of(source)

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
