"""Facts about the project as a whole, and the subjects that are not parts of the envelope."""

import math
from collections.abc import Iterator
from datetime import date

import shapely
from shapely.geometry.base import BaseGeometry

from checker.assessment.facts.drawn import stored_fuel_facts, strip_gaps, unlisted_buildings
from checker.assessment.facts.law import law_facts
from checker.assessment.facts.shelter import room_facts
from checker.assessment.facts.subject import Facts, Subject, flatten, local_answers
from checker.errors import InputError
from checker.exposure.catalogue import Figures, chart, type_of
from checker.exposure.fuels import form_of
from checker.exposure.groups import groups_within, shed_areas
from checker.exposure.inventory import category_of, harmless, kept_woods
from checker.exposure.plane import TOLERANCE_M
from checker.french import fold, listing, sentence, titled
from checker.model import vocabulary
from checker.model.elements import Element
from checker.model.exposure import ExposureReport, SourceSummary
from checker.model.project import Project, Structure
from checker.model.source_types import traits_of
from checker.model.surroundings import Source, shape_of
from checker.rulebook import Rulebook

_HEDGE_PLANTS = 3


def project_facts(project: Project, rulebook: Rulebook) -> Facts:
    zone = project.zoning.zone and fold(project.zoning.zone)
    classes = rulebook.layers.zone_classes()
    if zone is not None and zone not in classes:
        raise InputError(
            f"zone « {project.zoning.zone} » inconnue ; hors celles d'un pack en vigueur, "
            f"les zones possibles sont {listing(classes)}",
            place="zoning.zone",
        )
    forests = [source for source in project.sources or () if category_of(source) == "forest"]
    computed = {
        "zoning.zone": zone,
        "zoning.zone_class": classes.get(zone or ""),
        "nearest_forest_m": _nearest(project, forests),
        "drawn_woods_m": drawn_woods_m(project, rulebook.figures),
        "exposure_failed": False,
        "source_needs_study": False,
    }
    paths = {
        "zoning.zone_class": ["zoning.zone"],
        "nearest_forest_m": ["building.footprint"],
        "drawn_woods_m": ["sources" if project.building.footprint else "building.footprint"],
    }
    answers = local_answers(project.site.local, rulebook, "site", "site")
    return (
        Facts(flatten(project) | computed | answers, paths)
        | _shelter_facts(project)
        | room_facts(project)
        | unlisted_buildings(project, rulebook.figures)
        | law_facts(project, rulebook)
    )


def _shelter_facts(project: Project) -> Facts:
    outlines = {
        "building.footprint": project.building.footprint,
        "refuge.footprint": project.refuge.footprint if project.refuge else None,
    }
    house, refuge = outlines.values()
    gap = shapely.Polygon(house).distance(shapely.Polygon(refuge)) if house and refuge else None
    undrawn = [path for path, outline in outlines.items() if outline is None]
    return Facts({"refuge_distance_m": gap and round(gap, 3)}, {"refuge_distance_m": undrawn})


def drawn_woods_m(project: Project, figures: Figures) -> float | None:
    """The distance to the nearest woods that the calculation counts."""
    distance = _nearest(project, kept_woods(project, figures))
    return math.inf if (distance or 0) > figures["source_reach_m"] else distance


def _nearest(project: Project, sources: list[Source]) -> float | None:
    shapes = [shape for source in sources if (shape := shape_of(source)) is not None]
    if not shapes:
        return math.inf
    if project.building.footprint is None:
        return None
    return round(
        float(min(shapely.distance(shapely.Polygon(project.building.footprint), shapes))), 3
    )


def wall_coverage(project: Project, with_refuge: bool) -> Facts:
    """Counts the façades that have no wall, since no rule would check the heat on them."""
    parts: list[tuple[Structure, list[Element], str]] = [(project.building, project.elements, "")]
    if with_refuge and project.refuge:
        parts.append((project.refuge, project.refuge.elements, "refuge."))
    bare, paths, known = 0, [], True
    for structure, elements, prefix in parts:
        walls = [element for element in elements if element.kind == "wall" and not element.interior]
        if any(wall.facades == "all" for wall in walls):
            continue
        named = {facade for wall in walls for facade in wall.facades or ()}
        uncovered = len(structure.facades.keys() - named)
        unplaced = [f"{prefix}elements.{w.id}.facades" for w in walls if w.facades is None]
        if not walls:
            known = False
            paths.append(f"{prefix}elements.wall")
        elif structure.footprint is None:
            known = False
            paths += unplaced or [f"{prefix or 'building.'}footprint"]
        elif uncovered:
            bare += uncovered
            paths += unplaced or [f"{prefix}elements"]
    return Facts({"facades_without_wall": bare if known else None}, {"facades_without_wall": paths})


def _label(name: str) -> str:
    return sentence(vocabulary.label("subject", name))


def age_in_years(start: date, end: date) -> float:
    """Whole years by anniversary, so that a year is exactly 1 whether it leaps or not."""
    if end < start:
        return (end - start).days / 366

    def day_of_leap_year(day: date) -> int:
        return day.replace(year=2000).timetuple().tm_yday

    return end.year - start.year + (day_of_leap_year(end) - day_of_leap_year(start)) / 366


def _clearing(project: Project) -> Subject:
    clearing, prefix = project.defendability.clearing, "defendability.clearing."
    dates = {
        f"{prefix}evidence_date": clearing.evidence_date,
        "assessment.date": project.assessment.date,
    }
    start, end = dates.values()
    age = age_in_years(start, end) if start and end else None
    lacking = [path for path, day in dates.items() if day is None] or [f"{prefix}evidence_date"]
    roads = project.site.private_roads
    # A road that is drawn or declared counts, whatever the other key says.
    answers = {clearing.private_road, None if roads is None else bool(roads)} - {None}
    computed = {"evidence_age_years": age, "has_private_road": any(answers) if answers else None}
    paths = {"evidence_age_years": lacking, "has_private_road": [f"{prefix}private_road"]}
    facts = Facts(flatten(clearing) | computed, paths)
    return Subject("clearing", "clearing", _label("clearing"), facts, prefix)


def site_subjects(
    project: Project, rulebook: Rulebook, report: ExposureReport | None = None
) -> Iterator[Subject]:
    for name in ("site", "building"):
        yield Subject(name, name, _label(name), Facts({}))
    access = Facts(flatten(project.defendability.access))
    yield Subject("access", "access", _label("access"), access, "defendability.access.")
    yield _clearing(project)
    for point in project.defendability.water or ():
        path = f"defendability.water.{point.id}"
        facts = Facts(flatten(point) | local_answers(point.local, rulebook, "water_point", path))
        yield Subject("water_point", point.id, f"Point d'eau « {point.id} »", facts, f"{path}.")
    for fuel in project.stored_fuels or ():
        kind = vocabulary.label("fuel_kind", fuel.kind) if fuel.kind else _label("stored_fuel")
        label = titled(kind, fuel.label or fuel.id)
        facts = Facts(flatten(fuel)) | stored_fuel_facts(project, fuel, report, rulebook.figures)
        yield Subject("stored_fuel", fuel.id, label, facts, f"stored_fuels.{fuel.id}.")
    for path in dict.fromkeys(assumption.path for assumption in project.to_confirm):
        note = " ".join(a.note for a in project.to_confirm if a.path == path)
        facts = Facts({"path": path, "note": note, "confirmed": None}, {"confirmed": [path]})
        yield Subject("assumption", path, f"À confirmer : {note}", facts)


def _lone_plants(sources: list[Source], figures: Figures) -> set[str]:
    """The ids of the ornamentals of one disc, except where three or more of one type stand close
    enough to be a hedge."""
    by_type: dict[str | None, dict[str, BaseGeometry]] = {}
    for source in sources:
        if category_of(source) == "ornamental" and (shape := shape_of(source)) is not None:
            form, centre = form_of(source, shape, figures)
            if form == "disc":
                by_type.setdefault(source.type, {})[source.id] = centre
    gap_m, lone = chart("disc").width_m + figures["continuous_gap_m"] - TOLERANCE_M, set[str]()
    for centres in by_type.values():
        names = list(centres)
        for group in groups_within(list(centres.values()), gap_m):
            lone |= {names[index] for index in group if len(group) < _HEDGE_PLANTS}
    return lone


def source_subjects(
    project: Project, report: ExposureReport | None, figures: Figures
) -> Iterator[Subject]:
    """The sources that count; those that the inventory drops are not judged."""
    summaries = {summary.source: summary for summary in report.sources} if report else {}
    outcomes = {name: summary.outcome for name, summary in summaries.items()}
    kept = [source for source in project.sources or () if outcomes.get(source.id) != "dropped"]
    sheds, gaps = shed_areas(project.sources or ()), strip_gaps(project, figures)
    lone = _lone_plants(kept, figures)
    for source in kept:
        facts = _source_facts(project, source, summaries.get(source.id))
        facts |= Facts({"shed_area_m2": sheds.get(source.id), "lone_plant": source.id in lone})
        if source.id in gaps and not harmless(source, figures):
            facts |= gaps[source.id]
        yield Subject("source", source.id, source.id, facts, f"sources.{source.id}.")


def _source_facts(project: Project, source: Source, summary: SourceSummary | None) -> Facts:
    prefix = f"sources.{source.id}."
    standard = type_of(source)
    reference_m = standard.height_m if standard else None
    lacking = summary.missing if summary else [calculation_blocker(project)]
    computed = {
        "category": category_of(source),
        "nature": traits_of(source.type).nature,
        "may_have_undergrowth": traits_of(source.type).with_undergrowth is not None,
        "peak_flux_kw_m2": summary and summary.peak_flux_kw_m2,
        "has_reference_height": source.type and reference_m is not None,
        "height_excess_pct": reference_m
        and source.height_m
        and 100 * (source.height_m / reference_m - 1),
        "steepness_deg": None if source.slope_deg is None else abs(source.slope_deg),
        "burns_for_min": summary and summary.duration_min,
        "computed": None if summary is None or lacking else summary.outcome == "computed",
    }
    paths = {
        "category": [f"{prefix}type"],
        "has_reference_height": [f"{prefix}type"],
        "height_excess_pct": [f"{prefix}height_m"],
        "steepness_deg": [f"{prefix}slope_deg"],
        "computed": lacking,
    }
    return Facts(flatten(source) | computed, paths)


def calculation_blocker(project: Project) -> str:
    """The first input for want of which there is no exposure report."""
    if project.assessment.approach is None:
        return "assessment.approach"
    return "sources" if project.sources is None else "building.footprint"
