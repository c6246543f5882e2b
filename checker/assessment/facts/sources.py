"""Sources that rules judge apart from the others: burning buildings, and plants left out."""

import math
from collections.abc import Iterator

from checker.assessment.facts.subject import Facts, Subject, flatten
from checker.exposure.buildings import CONTACT_M
from checker.exposure.catalogue import BUILDING, Figures
from checker.exposure.inventory import LOW_RISK, all_sources
from checker.exposure.species import is_named
from checker.model.exposure import ExposureReport, SourceSummary
from checker.model.project import Project
from checker.model.surroundings import Source


def particular_sources(
    project: Project, report: ExposureReport | None, figures: Figures
) -> Iterator[Subject]:
    summaries = {summary.source: summary for summary in report.sources} if report else {}
    declared = {source.id for source in project.sources or ()}
    for source in all_sources(project):
        summary = summaries.get(source.id)
        if summary and source.type == BUILDING and summary.worst_flux_kw_m2 is not None:
            is_house = source.id not in declared
            least = figures["negligible_flux_kw_m2" if is_house else "building_flux_min_kw_m2"]
            if summary.worst_flux_kw_m2 >= least or (summary.distance_m or 0) <= CONTACT_M:
                yield _burning(source, summary, figures, is_house)
        elif summary and summary.reason == LOW_RISK:
            prefix = f"sources.{source.id}."
            values = flatten(source) | {"species_named": is_named(source) or None}
            facts = Facts(values, {"species_named": [f"{prefix}species"]})
            yield Subject("low_risk_plant", source.id, source.id, facts, prefix)


def _burning(source: Source, summary: SourceSummary, figures: Figures, is_house: bool) -> Subject:
    peak, power = summary.peak_flux_kw_m2 or 0, summary.emissive_power_kw_m2
    values = flatten(source) | {
        "peak_flux_kw_m2": math.floor(round(peak * 100, 4)) / 100,  # 0.996 must not read as 1
        "store_flux_kw_m2": round(peak * figures["store_power_kw_m2"] / power, 2) if power else 0,
        "level_height_m": source.height_m and source.height_m / (1 + (source.upper_floors or 0)),
        "ignored": summary.outcome == "dropped",
        "distance_m": summary.distance_m,
        "touching": (summary.distance_m or 0) <= CONTACT_M,
    }
    owner = "building." if is_house else f"sources.{source.id}."
    paths = {"level_height_m": [f"{owner}height_m", f"{owner}upper_floors"]}
    if is_house:
        keys = {"store": "use", "height_m": "height_m", "upper_floors": "upper_floors"}
        facts = Facts(values, paths | {field: [owner + key] for field, key in keys.items()})
        return Subject("burning_building", source.id, "Incendie du bâtiment, vu du refuge", facts)
    return Subject("burning_building", source.id, source.id, Facts(values, paths), owner)
