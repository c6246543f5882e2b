"""The colours of heat on a plan: façades by band of flux, contours and the immersion zone."""

from bisect import bisect_right
from dataclasses import dataclass, replace
from itertools import pairwise

from shapely.geometry.base import BaseGeometry

from checker.dossier.plan import styles
from checker.dossier.plan.canvas import INK
from checker.dossier.plan.frame import Frame
from checker.dossier.plan.styles import Style
from checker.exposure.buildings import SET_ASIDE
from checker.exposure.catalogue import Figures
from checker.exposure.contours import band_limits, exposure_map
from checker.french import number, quantity
from checker.model.exposure import Load
from checker.model.naming import Names
from checker.model.project import Project
from checker.model.result import Assessment

_CELLS = 26  # across the page, so 7 mm each; contours are then refined between nodes


@dataclass(frozen=True)
class HeatMap:
    zones: list[tuple[Style, BaseGeometry]]  # each lies within the one before
    note: str


def facade_styles(figures: Figures) -> list[Style]:
    limits = band_limits(figures)
    bands = [
        f"sous {quantity(limits[0], 'kW/m²')}",
        *(f"de {number(low)} à {quantity(high, 'kW/m²')}" for low, high in pairwise(limits)),
        f"à {quantity(limits[-1], 'kW/m²')} ou plus",
        "en immersion",
    ]
    return [
        Style(f"Façade {band}", fill, INK, 0.1, symbol="strip", thickness=thickness)
        for band, (fill, thickness) in zip(bands, styles.FACADE_BANDS, strict=True)
    ]


def facade_style(load: Load, figures: Figures) -> Style:
    band = -1 if load.flux_kw_m2 is None else bisect_right(band_limits(figures), load.flux_kw_m2)
    return facade_styles(figures)[band]


def heat_map(project: Project, assessment: Assessment, figures: Figures, frame: Frame) -> HeatMap:
    """Without the buildings that are set aside: a halo around each would bury a village's map."""
    summaries = assessment.calculation.sources if assessment.calculation else []
    aside = {summary.source for summary in summaries if summary.reason == SET_ASIDE}
    kept = [source for source in project.sources or () if source.id not in aside]
    found = exposure_map(
        project.model_copy(update={"sources": kept}), figures, frame.bounds, _CELLS
    )
    omitted = " Les bâtiments écartés du calcul n'y comptent pas." if aside and found.zones else ""
    looks = [*styles.ZONES[: len(found.zones) - 1], styles.ZONES[-1]]
    zones = [
        (replace(look, legend=look.legend.format(zone.label)), zone.shape)
        for look, zone in zip(looks, found.zones, strict=False)
    ]
    return HeatMap(zones, Names(project).in_text(found.note, marks=True) + omitted)
