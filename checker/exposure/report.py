"""From a project to its exposure report (section 9.2.2 of the guide, steps 1 to 3)."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np
import shapely

from checker.errors import InputError
from checker.exposure import commentary, plugin, screens
from checker.exposure.catalogue import Figures, burns_as
from checker.exposure.inventory import all_sources, dropped_woods, flame_beyond_tables
from checker.exposure.plane import rounded
from checker.exposure.plugin import ANALYTIC, INDUSTRIAL, TABLES, OwnSource, Radiation, Scene
from checker.exposure.site import Site
from checker.exposure.targets import Spot, Target, View, stations, walk_warnings
from checker.exposure.totals import FLUX_DECIMALS, Totals, add_up
from checker.model.exposure import (
    Contribution,
    Exposure,
    ExposureReport,
    Load,
    SourceSummary,
    WalkPoint,
)
from checker.model.project import Project


def _load(totals: Totals, index: int) -> dict[str, Any]:
    immersion = bool(totals.immersion[index])
    flux = None if immersion else float(totals.flux_kw_m2[index])
    duration = float(totals.duration_min[index])
    return {"flux_kw_m2": flux, "immersion": immersion, "duration_min": duration}


def _contributions(
    site: Site, scene: Scene, radiation: Radiation, totals: Totals, own: Sequence[OwnSource]
) -> list[list[Contribution]]:
    seen, lists = scene.sightings, [list[Contribution]() for _ in scene.targets]
    columns = seen.target, seen.fuel, seen.distance_m, radiation.view_factor, radiation.immersion
    rows = zip(*(np.asarray(c).tolist() for c in (*columns, totals.upwind)), strict=True)
    for row, (position, values) in enumerate(zip(rounded(seen.position), rows, strict=True)):
        target, index, distance, factor, immersion, upwind = values
        fuel = site.inventory.fuels[index]
        flux = round(factor * fuel.emissive_power_kw_m2, FLUX_DECIMALS)
        explained = radiation.cell and distance >= fuel.flame_length_m
        contribution = Contribution(
            source=fuel.id,
            position=position,
            distance_m=distance,
            flame_length_m=fuel.flame_length_m,
            emissive_power_kw_m2=fuel.emissive_power_kw_m2,
            view_factor=None if immersion else round(factor, 6),
            cell=radiation.cell(row) if radiation.cell and explained else None,
            flux_kw_m2=None if immersion else flux,
            immersion=immersion,
            upwind=upwind,
        )
        lists[target].append(contribution)
    for found, target in zip(lists, scene.targets, strict=True):
        found += _own_contributions(own, target.name)
    return lists


def _own_contributions(own: Sequence[OwnSource], target: str) -> Iterator[Contribution]:
    for source in own:
        if hit := source.hits.get(target):
            yield Contribution(
                source=source.summary.source,
                position=hit.position,
                distance_m=round(hit.distance_m, 3),
                flame_length_m=source.summary.flame_length_m or 0,
                emissive_power_kw_m2=source.summary.emissive_power_kw_m2 or 0,
                view_factor=hit.view_factor,
                cell=hit.cell,
                flux_kw_m2=None if hit.immersion else round(hit.flux_kw_m2 or 0, FLUX_DECIMALS),
                immersion=hit.immersion,
                upwind=True,
            )


def _side_by_side(
    site: Site, scene: Scene, governing: Totals, own: Sequence[OwnSource]
) -> dict[str, Totals]:
    """Both of the guide's methods. One that is not selected credits no screen."""
    selected, bare = site.project.assessment.view_factor, replace(scene, walls=scene.walls[:0])
    too_long = any(flame_beyond_tables(fuel, site.figures) for fuel in site.inventory.fuels)
    return {
        name: governing
        if name == selected
        else add_up(bare, plugin.run(name, bare), len(scene.targets), own)
        for name in ([ANALYTIC] if too_long else [TABLES, ANALYTIC])
    }


def _exposures(
    site: Site,
    scene: Scene,
    radiation: Radiation,
    own: Sequence[OwnSource],
    totals: Totals,
    detail: bool,
) -> list[Exposure]:
    count = len(scene.targets)
    bare = add_up(scene, radiation, count, own, screened=False) if len(scene.walls) else totals
    listed = _contributions(site, scene, radiation, totals, own) if detail else [[]] * count
    others = _side_by_side(site, scene, totals, own) if detail else {}
    exposures = []
    for index, target in enumerate(scene.targets):
        load, unscreened = _load(totals, index), _load(bare, index)
        wind = float(totals.wind_from_deg[index])
        exposure = Exposure(
            **load,
            target=target.name,
            kind=target.kind,
            wind_from_deg=None if np.isnan(wind) else wind,
            contributions=listed[index],
            unscreened=None if unscreened == load else Load(**unscreened),
            other_methods={name: Load(**_load(other, index)) for name, other in others.items()},
        )
        exposures.append(exposure)
    return exposures


def _with_woods(site: Site, exposures: list[Exposure], woods: set[str]) -> list[Exposure]:
    """Each exposure, with what it would be if the woods said to be of low risk burnt."""
    project = site.project
    sources = [
        source.model_copy(update={"plant_risk": None}) if source.id in woods else source
        for source in project.sources or ()
    ]
    brief = site.figures["short_exposure_max_min"]
    # Woods that cannot be calculated are taken at their worst.
    loads = [
        Load(flux_kw_m2=None, immersion=True, duration_min=max(exposure.duration_min, brief))
        for exposure in exposures
    ]
    with suppress(InputError):
        burning = expose(project.model_copy(update={"sources": sources}), site.figures, False)
        if all(s.outcome != "not_computed" for s in burning.sources if s.source in woods):
            screened = project.assessment.approach == "optimal"
            loads = [(not screened and e.unscreened) or e.load for e in burning.exposures]
    return [
        exposure if load == exposure.load else exposure.model_copy(update={"with_woods": load})
        for exposure, load in zip(exposures, loads, strict=True)
    ]


def _in_the_open(site: Site, view: View, targets: list[Target]) -> Totals:
    """What points away from the building receive from every source but buildings."""
    scene = site.scene([view], targets)
    radiation = plugin.run(site.project.assessment.view_factor, scene)
    return add_up(scene, radiation, len(targets), site.industrial(scene).own)


def _on_stored_fuels(site: Site) -> dict[str, Load]:
    loads = {}
    for fuel in site.project.stored_fuels or ():
        if fuel.position:
            view = View(None, False, [Spot(complex(*fuel.position))])
            totals = _in_the_open(site, view, [Target(fuel.id, "point", view.shapes[0])])
            loads[fuel.id] = Load(**_load(totals, 0))
    return loads


def _walk(site: Site, path: shapely.LineString) -> list[WalkPoint]:
    view, targets, along = stations(path)
    totals = _in_the_open(site, view, targets)
    return [
        WalkPoint(**_load(totals, index), along_m=round(along[index], 2), position=position)
        for index, position in enumerate(rounded(shapely.get_coordinates(view.shapes)))
    ]


def _peaks(site: Site, scene: Scene, radiation: Radiation) -> list[float]:
    """The most that each fuel sends to one target; an immersing disc counts its whole power."""
    seen, count = scene.sightings, len(site.inventory.fuels)
    immersing = seen.in_flame if radiation.immersion is None else radiation.immersion
    flux = np.where(immersing, 1, radiation.view_factor) * seen.emissive_power_kw_m2
    pairs, rows = np.unique(seen.target * count + seen.fuel, return_inverse=True)
    peaks = np.zeros(count)
    np.maximum.at(peaks, pairs % max(count, 1), np.bincount(rows, flux))
    return list(peaks.round(FLUX_DECIMALS).tolist())


def _summaries(
    site: Site, scene: Scene, radiation: Radiation, others: Sequence[SourceSummary]
) -> list[SourceSummary]:
    sources, seen = {s.id: s for s in all_sources(site.project)}, scene.sightings
    summaries = site.inventory.left_out | {summary.source: summary for summary in others}
    # A roof sees every disc that counts for its building.
    roofs = np.array([target.kind == "roof" for target in scene.targets], dtype=bool)
    rows = np.flatnonzero(roofs[seen.target])
    discs = [dict[tuple[float, float], None]() for _ in site.inventory.fuels]
    for index, position in zip(seen.fuel[rows].tolist(), rounded(seen.position[rows]), strict=True):
        discs[index][position] = None
    peaks = _peaks(site, scene, radiation)
    for fuel, places, peak in zip(site.inventory.fuels, discs, peaks, strict=True):
        drawn = [] if fuel.front else list(places)
        summaries[fuel.id] = commentary.summarise(sources[fuel.id], fuel, drawn, peak, site.figures)
    return [summaries[name] for name in sources]


def _decisions(site: Site, scene: Scene, totals: Totals) -> list[str]:
    fuels, seen = site.inventory.fuels, scene.sightings
    sources = {source.id: source for source in site.project.sources or ()}
    several = bool((np.diff(seen.target) == 0).any())
    shapes = [view.body.polygon for view in site.views if view.body and view.envelope]
    concave = any(shape.convex_hull.area > shape.area * (1 + 1e-6) for shape in shapes)
    applies_by_decision = {
        "discs-never-screen": several,
        "area-edge": any(fuel.form == "area" and not fuel.front for fuel in fuels),
        "partly-hidden": concave and len(seen) > 0,
        "contact": bool((seen.distance_m == 0).any()),
        "flame-from-height": any(
            commentary.from_height(sources[f.id], f, site.figures) for f in fuels
        ),
        "measured-source": any(fuel.measured for fuel in fuels),
        "worst-wind": several,
        "any-wind": bool(site.inventory.industrial),
        "negligible-flux": bool(totals.shortened.any()),
        "stand-in-type": any(burns_as(sources[f.id]) != sources[f.id].type for f in fuels),
        "small-object": any(source.negligible for source in sources.values()),
        "low-risk": any(source.plant_risk == "low" for source in sources.values()),
        "burning-building": bool(site.inventory.buildings or site.inventory.house),
        "neighbour-construction": bool(site.inventory.buildings),
    }
    return [name for name, applies in applies_by_decision.items() if applies]


def expose(project: Project, figures: Figures, detail: bool = True) -> ExposureReport:
    """Every target's exposure. Without a footprint or a list of sources there is none.

    `detail=False` gives the same loads faster, without each disc's contribution, the method that
    is not selected, or the walk to the refuge.
    """
    method = project.assessment.view_factor
    if method == INDUSTRIAL:
        cause = f"ce module ne calcule pas les foyers du guide ; choisissez {TABLES} ou {ANALYTIC}"
        raise InputError(cause, place="assessment.view_factor")
    plugin.load(method)
    if project.sources is None:
        return ExposureReport(method=method)
    site = Site.of(project, figures)
    scene = site.scene(site.views, site.targets)
    radiation, industrial = plugin.run(method, scene), site.industrial(scene)
    touching = set(scene.sightings.fuel[scene.sightings.distance_m == 0].tolist())
    burning = site.burning_buildings()
    least = figures["building_flux_min_kw_m2"]
    hot = {summary.source for summary, _ in burning if (summary.worst_flux_kw_m2 or 0) >= least}
    assumptions, warnings = commentary.remarks(project, site.inventory, touching, hot, figures)
    warnings += screens.warnings(project, credited=radiation.unscreened is not None)
    steps = _walk(site, site.path) if detail and site.path else []
    warnings += walk_warnings(steps)
    own = industrial.own
    totals = add_up(scene, radiation, len(scene.targets), own)
    exposures = _exposures(site, scene, radiation, own, totals, detail)
    decisions = [*_decisions(site, scene, totals), *radiation.decisions, *industrial.decisions]
    if woods := dropped_woods(project, site.inventory, figures):
        exposures = _with_woods(site, exposures, woods)
        decisions += ["low-risk-woods", "what-woods-are"]
    summaries = [*(source.summary for source in own), *(summary for summary, _ in burning)]
    fires = [fire for _, fire in burning if fire]
    return ExposureReport(
        method=method,
        exposures=exposures,
        building_fires=sorted(fires, key=lambda fire: -fire.peak_kw_m2),
        stored_fuels=_on_stored_fuels(site),
        sources=_summaries(site, scene, radiation, summaries),
        walk=steps,
        assumptions=[*assumptions, *radiation.assumptions, *industrial.assumptions],
        warnings=[*warnings, *radiation.warnings, *industrial.warnings],
        decisions=list(dict.fromkeys(decisions)),
    )
