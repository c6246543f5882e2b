"""The owner's own document: her goals, her plan, her clearing map and the day of a fire."""

from dataclasses import dataclass
from io import BytesIO
from typing import Any

import shapely
from markupsafe import Markup
from pypdf import PdfReader

from checker.dossier.clearing import clearing_map
from checker.dossier.pdf import to_pdf
from checker.french import quantity
from checker.model.source_types import traits_of
from checker.web import words
from checker.web.owner import actions, advice
from checker.web.owner.fire_day import fire_day
from checker.web.owner.work import Case
from checker.web.pages import page

#: Pages of the owner's document
MAX_PAGES = 4
_DEPTH_RULE = "defendability.clearing-depth"


@dataclass(frozen=True)
class _Layout:
    map_mm: float
    reasons: bool = True
    drawings: bool = True
    most: int | None = None  # of the actions; the document counts those that it leaves out


# The roomiest first. An action's caution is never dropped.
_LAYOUTS = (
    _Layout(120),
    _Layout(80),
    _Layout(70, reasons=False),
    _Layout(55, reasons=False, drawings=False),
    _Layout(55, reasons=False, drawings=False, most=24),
    _Layout(45, reasons=False, drawings=False, most=12),
    _Layout(45, reasons=False, drawings=False, most=4),
)


def _ring(case: Case) -> dict[str, Any] | None:
    """The ground to clear around the house, where no parcel says who owes what."""
    project = case.project
    rules = {f.rule for f in case.assessment.findings if f.status != "not_applicable"}
    depths = [case.rulebook.figures["clearing_depth_min_m"]] if _DEPTH_RULE in rules else []
    depth_m = max([*depths, project.zoning.plan_clearing_m or 0])
    if not (depth_m and project.building.footprint):
        return None
    house = shapely.Polygon(project.building.footprint)
    ring = house.buffer(depth_m)
    west, south, east, north = ring.buffer(2).bounds
    near = [
        shapely.Polygon(source.polygon)
        for source in project.sources or ()
        if traits_of(source.type).is_construction
    ]
    filled = [(ring, "#d3e6c3"), *((one, "#c9c5bc") for one in near), (house, "#c9714a")]

    def outline(shape: shapely.Polygon) -> str:
        corners = (f"{x - west:.1f} {north - y:.1f}" for x, y in shape.exterior.coords)
        return f"M{'L'.join(corners)}Z"

    return {
        "depth": quantity(depth_m, "m"),
        "box": f"0 0 {east - west:.1f} {north - south:.1f}",
        "shapes": [(outline(shape), fill) for shape, fill in filled if shape.intersects(ring)],
    }


def render_pdf(case: Case) -> bytes:
    """The roomiest layout that holds on `MAX_PAGES`."""
    context, duty = actions.plan_context(case), actions.duty_of(case)
    context |= {
        "title": case.title,
        "date": case.project.assessment.date,
        "verdict": words.results("verdicts")[case.assessment.verdict],
        "threats": advice.threats(case),
        "unknown_heat": advice.unknown_heat(case),
        "area": duty and actions.area_of(duty),
        "ring": None if case.project.site.parcel else _ring(case),
        "day": fire_day(case, context["remedy"].shelter),
    }
    for layout in _LAYOUTS:
        drawn = duty and Markup(clearing_map(duty, (layout.map_mm, layout.map_mm)))
        html = page("booklet.html", **context, layout=layout, map=drawn)
        pdf = to_pdf(html, date=case.project.assessment.date)
        if len(PdfReader(BytesIO(pdf)).pages) <= MAX_PAGES:
            break
    return pdf
