"""The plan that the owner draws on: applies a drawing, and says how hot each façade gets."""

import copy
import math
from collections.abc import Iterator, Mapping
from itertools import islice
from typing import Any

import shapely
from pydantic import BaseModel

from checker.assessment.facts.site import drawn_woods_m
from checker.errors import InputError
from checker.exposure import expose
from checker.french import quantity, sentence, spaced
from checker.model.exposure import ROOF, ExposureReport, Load
from checker.model.geometry import XY
from checker.model.naming import facade_sides
from checker.model.source_types import traits_of
from checker.model.surroundings import Source
from checker.web import words
from checker.web.outlines import other_shapes
from checker.web.owner.answers import forget_removed
from checker.web.owner.work import Case
from checker.web.paths import Document, put

_SAME_M = 1e-3
_SLIT_M = 0.1
_MOST_REMARKS = 4
_CREDIT = "Source :"


class Drawing(BaseModel):
    """The two keys that the plan edits, as a project holds them."""

    footprint: list[XY] | None = None
    sources: list[Document] | None = None
    replaced: bool = False  # a new outline, not the old one adjusted


def redraw(case: Case, drawing: Drawing) -> Case:
    document, asked = copy.deepcopy(case.document), list(case.asked)
    before, after = case.project.building.footprint or [], drawing.footprint or []
    put(document, "building.footprint", [list(point) for point in after] or None)
    put(document, "sources", drawing.sources)
    if before and (drawing.replaced or len(before) != len(after)):
        asked = _forget_facades(document, asked)
    elif shift := _shift(before, after):
        _carry_along(document, shift)
    return case.amended(document, forget_removed(case, document, asked))


def annexed_outline(case: Case, source: Source) -> list[XY] | None:
    """The footprint with a building that touches it, where the two make one plain outline."""
    footprint = case.project.building.footprint
    if not (footprint and source.polygon and traits_of(source.type).nature == "building"):
        return None
    # Grown, then shrunk, to close the slit that a map leaves between two walls.
    parts = [shapely.Polygon(ring) for ring in (footprint, source.polygon)]
    grown = shapely.union_all([part.buffer(_SLIT_M, join_style="mitre") for part in parts])
    whole = grown.buffer(-_SLIT_M, join_style="mitre").simplify(_SLIT_M)
    if not isinstance(whole, shapely.Polygon) or whole.interiors:
        return None
    return [(round(x, 2), round(y, 2)) for x, y in whole.exterior.coords[:-1]]


def annex(case: Case, path: str) -> Case:
    """The building at `path` is the owner's own garage or wing: it joins her house."""
    sources = case.project.sources or []
    source = next((one for one in sources if path == f"sources.{one.id}"), None)
    if source is None or (outline := annexed_outline(case, source)) is None:
        return case
    others = [one for one in case.document["sources"] if one["id"] != source.id]
    return redraw(case, Drawing(footprint=outline, sources=others, replaced=True))


def _forget_facades(document: Document, asked: list[str]) -> list[str]:
    """The façades were renumbered, so F2 may no longer be the one that the owner meant."""
    for element in document.get("elements", ()):
        if isinstance(element.get("facades"), list) and element["facades"] != [ROOF]:
            del element["facades"]
    return [path for path in asked if not path.endswith(".facades")]


def _shift(before: list[XY], after: list[XY]) -> XY | None:
    moves = [(x2 - x1, y2 - y1) for (x1, y1), (x2, y2) in zip(before, after, strict=False)]
    if moves and any(moves[0]) and all(math.dist(move, moves[0]) < _SAME_M for move in moves):
        return moves[0]
    return None


def _carry_along(document: Document, shift: XY) -> None:
    courtyards = document["building"].get("courtyards", ())
    positions = [e["position"] for e in document.get("elements", ()) if "position" in e]
    for point in [*positions, *(corner for ring in courtyards for corner in ring)]:
        point[:] = [round(value + step, 6) for value, step in zip(point, shift, strict=True)]


def heat_band(load: Load, figures: Mapping[str, float]) -> dict[str, str]:
    bands: list[dict[str, str]] = words.results("heat")
    unseen, *graded, flames = bands
    if load.immersion or load.flux_kw_m2 is None:
        return flames
    if not load.duration_min:
        return unseen
    return next(b for b in graded if "below" not in b or load.flux_kw_m2 < figures[b["below"]])


def _report(case: Case) -> ExposureReport | None:
    """The exposures, or None while nothing is drawn. The plan shows them under any approach."""
    if case.project.building.footprint is None or case.project.sources is None:
        return None
    return expose(case.project, case.rulebook.figures, detail=False)


def _hotter_from_neighbours(report: ExposureReport) -> dict[str, Load]:
    """For each target that a burning building heats more than the wildfire does, that load."""
    loads = {}
    for exposure in (exposure for exposure in report.exposures if not exposure.immersion):
        fires = report.building_fires
        loads_there = ((f.fluxes_kw_m2.get(exposure.target, 0), f.duration_min) for f in fires)
        flux, minutes = max(loads_there, default=(0, 0))
        if flux > (exposure.flux_kw_m2 or 0):
            loads[exposure.target] = Load(flux_kw_m2=flux, immersion=False, duration_min=minutes)
    return loads


def _facades(case: Case, report: ExposureReport | None) -> Iterator[dict[str, Any]]:
    loads = {exposure.target: exposure for exposure in report.exposures} if report else {}
    by_neighbours = _hotter_from_neighbours(report) if report else {}
    partial = report and (
        any(summary.outcome == "not_computed" for summary in report.sources)
        or case.lacks_a_map
        or forgotten_woods(case)
    )
    for target, side in facade_sides(case.project.building).items():
        band, detail = {"level": "unknown", "label": "Chaleur inconnue"}, ""
        if load := by_neighbours.get(target) or loads.get(target):
            known = heat_band(load, case.rulebook.figures)
            band = band if partial and known["level"] in ("none", "low") else known
            if load.flux_kw_m2:
                detail = ("au moins " if partial else "") + quantity(load.flux_kw_m2, "kW/m²", 1)
            if target in by_neighbours:
                detail += " si le bâtiment voisin brûle"
        yield {"id": target, "name": f"{target} ({side})", "side": side, "detail": detail} | band


def forgotten_woods(case: Case) -> str | None:
    """A message if the owner declared woods nearer than any that she drew, or else None."""
    project = case.project
    declared = project.zoning.distance_to_forest_m
    if declared is None or project.sources is None:
        return None
    # The rules decide. This test only spares a whole assessment during most drags.
    if (drawn_woods_m(project, case.rulebook.figures) or 0) <= declared:
        return None
    findings = () if case.problem else case.assessment.findings
    if not any(f.rule == "approach.forest" and f.status == "missing" for f in findings):
        return None
    woods = f"Vos réponses indiquent un bois à {quantity(declared, 'm')}"
    return f"{woods} : dessinez sa lisière, ou corrigez cette distance si ce n'est qu'un bosquet."


def _looks() -> dict[str, str]:
    return {name: tool["look"] for tool in words.results("palette") for name in tool["types"]}


def _remarks(case: Case, report: ExposureReport | None) -> Iterator[str]:
    if woods := forgotten_woods(case):
        yield spaced(woods)
    # A map brings dozens of houses that are too far to matter; the result lists them.
    houses = {source.id for source in case.project.sources or () if source.type == "building"}
    for summary in sorted(report.sources if report else (), key=lambda s: s.outcome == "dropped"):
        harmless = summary.outcome == "dropped" and summary.source in houses
        if summary.outcome != "computed" and not harmless:
            source = case.names.sources.get(summary.source)
            name = source.quoted if source else "« La maison »"
            reason = sentence(summary.reason or "").rstrip(".")
            yield spaced(f"{name} n'est pas compté. {reason}.")


def view(case: Case) -> dict[str, Any]:
    """All that the script needs to draw the plan. It holds levels, never thresholds."""
    try:
        report = _report(case)
        remarks = list(islice(_remarks(case, report), _MOST_REMARKS))
    except InputError as error:
        report, remarks = None, [sentence(str(error))]
    project = case.project
    return {
        "footprint": project.building.footprint,
        "sources": case.document.get("sources"),
        "facades": list(_facades(case, report)),
        "remarks": remarks,
        "woods_m": project.zoning.distance_to_forest_m,
        "looks": _looks(),
        "others": other_shapes(project),
    }


def owners_view(case: Case) -> dict[str, Any]:
    """With names for ids, and sides for the façades' numbers."""
    shown, project = view(case), case.project
    credit = " ".join(remark for remark in project.remarks if remark.startswith(_CREDIT))
    return shown | {
        "remarks": [case.plain(remark) for remark in shown["remarks"]],
        "names": {key: source.title for key, source in case.names.sources.items()},
        "mapped": project.site.origin is not None,
        "credit": spaced(credit),
    }
