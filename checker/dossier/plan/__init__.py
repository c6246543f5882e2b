"""The site plan: a self-contained SVG to scale, with north, a scale bar and its key."""

from collections.abc import Sequence

import shapely
from shapely.geometry.base import BaseGeometry

from checker.assessment import assess
from checker.dossier.plan.drawing import Drawing
from checker.dossier.plan.frame import (
    close_by,
    frame_around,
    landmarks,
    outline,
    span,
    worth_showing,
)
from checker.dossier.plan.heat import heat_map
from checker.model.project import Project
from checker.model.result import Assessment
from checker.remedy.result import Remedy, Shape
from checker.rulebook import Pack, rulebook_of

__all__ = ["remedy_plans", "site_plan", "site_plans"]

# A figure cannot be split: a taller one would leave the page before it half empty.
_HEIGHTS_MM = (80, 130)
_MAP_HEIGHTS_MM = (70, 92)
_REMEDY_HEIGHTS_MM = (70, 120)
_CLOSE_UP_HEIGHTS_MM = (55, 72)
_REACH = 1.5  # in flame lengths, around what the location map shows
_WIDEST_SHARED_FRAME = 1.3
_SMALLEST_READABLE_MM = 12
_CLOSE_UP_SURROUNDINGS_M = 3


def site_plan(
    project: Project,
    assessment: Assessment | None = None,
    rules: Sequence[Pack] = (),
    *,
    contours: bool = True,
) -> str | None:
    """The plan as SVG, or None if there is no footprint. `contours` take most of the time."""
    shapes = _shapes(project, assessment)
    if not shapes:
        return None
    figures = rulebook_of(project, rules).figures
    frame = frame_around(shapes, _HEIGHTS_MM)
    heat = None
    if contours and assessment and assessment.exposures:
        heat = heat_map(project, assessment, figures, frame)
    return Drawing(project, assessment, frame, figures).svg(heat)


def site_plans(
    project: Project, assessment: Assessment, rules: Sequence[Pack] = ()
) -> list[tuple[str, str]]:
    """Named views: the building and its surroundings; a close-up of a structure too small to read
    there; and a location map, with the contours, where the site or its flames reach farther."""
    shapes = _shapes(project, assessment)
    if not shapes:
        return []
    figures = rulebook_of(project, rules).figures
    near = close_by(project, shapes)
    frame = frame_around(near, _HEIGHTS_MM)
    summaries = assessment.calculation.sources if assessment.calculation else []
    flames = [s.flame_length_m or 0 for s in summaries if s.outcome == "computed"]
    reach = shapely.GeometryCollection(near).envelope.buffer(_REACH * max(flames, default=0))
    whole = [reach, *shapes, *landmarks(project)]
    shared = frame_around(whole, _HEIGHTS_MM)
    apart = shared.scale > _WIDEST_SHARED_FRAME * frame.scale
    frame, wide = (frame, frame_around(whole, _MAP_HEIGHTS_MM)) if apart else (shared, shared)
    heat = (
        heat_map(project, assessment, figures, wide)
        if any(flames) or assessment.building_fires
        else None
    )
    plans = [("site", Drawing(project, assessment, frame, figures).svg(None if apart else heat))]
    for shape in filter(None, map(outline, (project.building, project.refuge))):
        if span(shape) * frame.mm_per_m < _SMALLEST_READABLE_MM:
            close = frame_around([shape.buffer(_CLOSE_UP_SURROUNDINGS_M)], _CLOSE_UP_HEIGHTS_MM)
            plans.append(("close-up", Drawing(project, assessment, close, figures).svg()))
    if apart:
        plans.append(("map", Drawing(project, assessment, wide, figures, inset=frame).svg(heat)))
    return plans


def remedy_plans(
    project: Project, assessment: Assessment, remedy: Remedy, rules: Sequence[Pack] = ()
) -> list[str]:
    """Before and after, in the same frame; nothing if no action bears on the heat."""
    if remedy.amended is None or not remedy.loads:
        return []
    after = remedy.amended, assess(remedy.amended, rules)
    frame = frame_around(_shapes(project, assessment) + _shapes(*after), _REMEDY_HEIGHTS_MM)
    former_outlines = [
        (f"action {rank}", _geometry(shape))
        for rank, action in enumerate(remedy.actions, 1)
        for shape in action.before
        if action.kind != "fit_shutters"
    ]
    figures = rulebook_of(project, rules).figures
    return [
        Drawing(project, assessment, frame, figures).svg(),
        Drawing(*after, frame, figures).svg(former_outlines=former_outlines),
    ]


def _shapes(project: Project, assessment: Assessment | None) -> list[BaseGeometry]:
    if not (outline(project.building) or outline(project.refuge)):
        return []
    summaries = assessment.calculation.sources if assessment and assessment.calculation else []
    return worth_showing(project, {s.source for s in summaries if s.outcome == "dropped"})


def _geometry(shape: Shape) -> BaseGeometry:
    if shape.kind == "polygon":
        return shapely.Polygon(shape.points, shape.holes)
    return (
        shapely.LineString(shape.points) if shape.kind == "line" else shapely.Point(shape.points[0])
    )
