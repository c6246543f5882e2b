"""The exposure calculation, laid out so that it can be redone by hand."""

import math
from dataclasses import dataclass
from typing import Any

from checker.dossier.grid import Grid, grid
from checker.exposure.catalogue import gravest_for_people, people_thresholds
from checker.exposure.inventory import all_sources
from checker.french import compass_point, counted, number, quantity
from checker.model import vocabulary
from checker.model.exposure import Contribution, Exposure, Load, SourceSummary, WalkPoint
from checker.model.naming import Names, Thing, facade_sides
from checker.model.project import Project
from checker.model.result import Assessment
from checker.model.source_types import traits_of

#: Lines of the annex of sums
MAX_LINES = 72
MAX_TERMS = 12
_LINES_AROUND_A_SUM = 3
_MOST_SET_ASIDE = 400
_FEW = 8
_DISTANCES_LISTED = 12
_ROUNDING_KW_M2 = 0.02
_WALK_ROWS = 15


@dataclass(frozen=True)
class Term:
    """Discs of one source that were read in the same cell, as one line of the sum."""

    sample: Contribution
    count: int
    distances: str
    percent: float | None
    flux_kw_m2: float | None

    @property
    def transmissivity(self) -> float | None:
        """The share of the flux that crosses the air, or None if the air absorbs none."""
        emitted = (self.sample.view_factor or 0) * self.sample.emissive_power_kw_m2
        received = self.sample.flux_kw_m2
        return received / emitted if received and emitted - received > _ROUNDING_KW_M2 else None


@dataclass(frozen=True)
class Sum:
    exposure: Exposure
    terms: list[Term]
    immersing: bool  # some flame reaches the target, so the sum does not matter
    others: int  # counted, but too many to list
    others_kw_m2: float
    total_kw_m2: float
    downwind: str


@dataclass(frozen=True)
class WalkRow:
    point: WalkPoint
    effect: str | None


@dataclass(frozen=True)
class SetAside:
    """Sources that are left out for one reason."""

    reason: str
    things: list[Thing]  # the nearest first
    cells: list[tuple[str, str]]  # the mark and the description of each that is listed
    title: str | None  # if they all share it

    @property
    def is_crowd(self) -> bool:
        """Too many for each to have a row among the declared data as well."""
        return len(self.things) > _FEW


def context(project: Project, assessment: Assessment, names: Names) -> dict[str, Any]:
    """For the chapter on exposure and the annex of sums."""
    report, targets = assessment.calculation, assessment.exposures
    sources = sorted(report.sources, key=lambda s: names.source(s.source).rank) if report else []
    shown, left_out = sums(targets, names)
    others = (method for exposure in targets for method in exposure.other_methods)
    burning = {fire.source for fire in assessment.building_fires}
    computed = [source for source in sources if source.outcome == "computed"]
    uncomputed: dict[str, list[Thing]] = {}
    for source in (source for source in sources if source.outcome == "not_computed"):
        reason = names.in_text(source.reason or "", marks=True)
        uncomputed.setdefault(reason, []).append(names.source(source.source))
    return {
        "calculation": report,
        "other_methods": [m for m in dict.fromkeys(others) if not report or m != report.method],
        "screened": any(exposure.unscreened for exposure in targets),
        "computed_sources": [source for source in computed if source.source not in burning],
        "uncomputed_sources": uncomputed,
        "building_fires": sorted(assessment.building_fires, key=lambda fire: -fire.peak_kw_m2),
        "working_grids": _working_grids([s for s in sources if s.outcome != "dropped"], names),
        "sides": facade_sides(project.building),
        "source_types": source_types(project),
        "sums": shown,
        "sums_left_out": left_out,
        "walk": walk_rows(report.walk) if report else [],
        "people_thresholds": people_thresholds(),
        "wind_text": wind_text,
    }


def _working_grids(sources: list[SourceSummary], names: Names) -> list[Grid]:
    """Sources that are modelled in the same steps share a table."""
    alike: dict[tuple[str, ...], list[SourceSummary]] = {}
    for source in (source for source in sources if source.working):
        alike.setdefault(tuple(name for name, _ in source.working), []).append(source)
    return [
        grid([(names.source(s.source).short, s.working) for s in own]) for own in alike.values()
    ]


def set_aside(project: Project, assessment: Assessment, names: Names) -> list[SetAside]:
    """The dropped sources, by reason; with no calculation, the buildings if they are many."""
    sources = {source.id: source for source in project.sources or ()}
    reasons: dict[str, list[str]] = {}
    if assessment.calculation:
        for summary in assessment.calculation.sources:
            if summary.outcome == "dropped":
                reasons.setdefault(summary.reason or "", []).append(summary.source)
    else:
        buildings = [s.id for s in sources.values() if traits_of(s.type).nature == "building"]
        reasons = {"aucun flux n'est calculé": buildings} if len(buildings) > _FEW else {}

    def described(thing: Thing, with_title: bool) -> str:
        source = sources.get(thing.id)
        height = f"h. {quantity(source.height_m, 'm', 1)}" if source and source.height_m else ""
        parts = [thing.title if with_title else "", thing.brief_place, height]
        return ", ".join(filter(None, parts))

    groups = []
    for reason, ids in reasons.items():
        things = sorted(map(names.source, ids), key=lambda thing: thing.rank)
        title = things[0].title if things[1:] and len({t.title for t in things}) == 1 else None
        cells = [(thing.mark, described(thing, not title)) for thing in things[:_MOST_SET_ASIDE]]
        groups.append(SetAside(reason, things, cells, title))
    return groups


def wind_text(degrees: float) -> str:
    return f"{compass_point(degrees)} ({round(degrees) % 360}°)"


def source_types(project: Project) -> dict[str, str]:
    return {
        source.id: vocabulary.label("source_type", source.type) if source.type else "type inconnu"
        for source in all_sources(project)
    }


def sums(exposures: list[Exposure], names: Names) -> tuple[list[Sum], int]:
    """The sums of the hottest targets, in their own order, and the number left out."""
    heated = [exposure for exposure in exposures if exposure.contributions]
    kept: dict[str, Sum] = {}
    lines = 0
    for exposure in sorted(heated, key=severity, reverse=True):
        one = _sum(exposure, names)
        lines += len(one.terms) + _LINES_AROUND_A_SUM
        if kept and lines > MAX_LINES:
            break
        kept[exposure.target] = one
    return [kept[e.target] for e in heated if e.target in kept], len(heated) - len(kept)


def _sum(exposure: Exposure, names: Names) -> Sum:
    groups: dict[tuple[object, ...], list[Contribution]] = {}
    downwind: dict[str, int] = {}
    for c in exposure.contributions:
        if c.upwind or c.immersion:
            factor = None if c.view_factor is None else round(c.view_factor, 4)
            key = (c.source, c.flame_length_m, c.emissive_power_kw_m2, c.cell, factor, c.immersion)
            groups.setdefault(key, []).append(c)
        else:
            downwind[c.source] = downwind.get(c.source, 0) + 1
    terms = sorted(map(_term, groups.values()), key=lambda term: -round(severity(term), 6))
    rest = terms[MAX_TERMS:]
    return Sum(
        exposure,
        terms[:MAX_TERMS],
        any(c.immersion for c in exposure.contributions),
        sum(term.count for term in rest),
        sum(term.flux_kw_m2 or 0 for term in rest),
        sum(term.flux_kw_m2 or 0 for term in terms),
        ", ".join(
            f"{names.source(name).short} ({counted(count, 'disque')})"
            for name, count in downwind.items()
        ),
    )


def _term(discs: list[Contribution]) -> Term:
    distances = [number(distance) for distance in sorted(disc.distance_m for disc in discs)]
    listed = " ; ".join(distances)
    if len(distances) > _DISTANCES_LISTED:
        listed = f"de {distances[0]} à {distances[-1]}"
    sample = discs[0]
    return Term(
        sample,
        len(discs),
        listed,
        None if sample.view_factor is None else 100 * sample.view_factor,
        None if sample.flux_kw_m2 is None else sum(disc.flux_kw_m2 or 0 for disc in discs),
    )


def walk_rows(walk: list[WalkPoint]) -> list[WalkRow]:
    """The worst point of each stretch, so that thinning the table hides no peak."""
    stretch = math.ceil(len(walk) / _WALK_ROWS) or 1
    rows = []
    for start in range(0, len(walk), stretch):
        point = max(walk[start : start + stretch], key=severity)
        gravest = gravest_for_people(severity(point))
        rows.append(WalkRow(point, gravest["people"] if gravest else None))
    return rows


def severity(point: Load | Term) -> float:
    return float("inf") if point.flux_kw_m2 is None else point.flux_kw_m2
