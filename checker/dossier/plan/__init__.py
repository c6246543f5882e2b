"""The site plan: a self-contained SVG to scale, with north, a scale bar and its key."""

from collections.abc import Sequence

import shapely
from shapely.geometry.base import BaseGeometry

from checker.assessment import assess
from checker.dossier.plan.drawing import Drawing
from checker.dossier.plan.frame import frame_around, outline, span, worth_showing
from checker.dossier.plan.heat import heat_map
from checker.model.project import Project
from checker.model.result import Assessment
from checker.remedy.result import Remedy, Shape
from checker.rulebook import Pack, rulebook_of

__all__ = ["remedy_plans", "site_plan", "site_plans"]

# A figure cannot be split: a taller one would leave the page before it half empty.
_HEIGHTS_MM = (80, 135)
_MAP_HEIGHTS_MM = (80, 110)
_REMEDY_HEIGHTS_MM = (70, 120)
_CLOSE_UP_HEIGHTS_MM = (55, 72)
_REACH = 1.5  # in flame lengths, around what the site plan shows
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
    """None if there is no footprint to draw. Contours take most of the time."""
    shapes = _shapes(project, assessment)
    if not shapes:
        return None
    figures = rulebook_of(project, rules).figures
    frame = frame_around(shapes, _HEIGHTS_MM)
    calculated = contours and assessment and assessment.exposures
    heat = heat_map(project, figures, frame) if calculated else None
    return Drawing(project, assessment, frame, figures).svg(heat)


def site_plans(
    project: Project, assessment: Assessment, rules: Sequence[Pack] = ()
) -> list[tuple[str, str]]:
    """Named views: the site; a close-up of a structure too small to read there; and a wider map
    where long flames would put the contours out of the frame."""
    shapes = _shapes(project, assessment)
    if not shapes:
        return []
    figures = rulebook_of(project, rules).figures
    frame = wide = frame_around(shapes, _HEIGHTS_MM)
    heat = None
    if assessment.exposures:
        summaries = assessment.calculation.sources if assessment.calculation else []
        flames = [s.flame_length_m or 0 for s in summaries if s.outcome == "computed"]
        reach = shapely.GeometryCollection(shapes).envelope.buffer(_REACH * max(flames, default=0))
        wide = frame_around([reach, *shapes], _MAP_HEIGHTS_MM)
        heat = heat_map(project, figures, wide)
    apart = wide.scale > _WIDEST_SHARED_FRAME * frame.scale
    frame = frame if apart else wide
    plans = [("site", Drawing(project, assessment, frame, figures).svg(None if apart else heat))]
    for shape in filter(None, map(outline, (project.building, project.refuge))):
        if span(shape) * frame.mm_per_m < _SMALLEST_READABLE_MM:
            close = frame_around([shape.buffer(_CLOSE_UP_SURROUNDINGS_M)], _CLOSE_UP_HEIGHTS_MM)
            plans.append(("close-up", Drawing(project, assessment, close, figures).svg()))
    if apart:
        plans.append(("map", Drawing(project, None, wide, figures, labelled=False).svg(heat)))
    return plans


def remedy_plans(
    project: Project, assessment: Assessment, remedy: Remedy, rules: Sequence[Pack] = ()
) -> list[str]:
    """Before and after, in the same frame; nothing if no action bears on the heat."""
    if remedy.amended is None or not remedy.loads:
        return []
    after = remedy.amended, assess(remedy.amended, rules)
    frame = frame_around(_shapes(project, assessment) + _shapes(*after), _REMEDY_HEIGHTS_MM)
    ghosts = [
        (f"action {rank}", _geometry(shape))
        for rank, action in enumerate(remedy.actions, 1)
        for shape in action.before
        if action.kind != "fit_shutters"
    ]
    figures = rulebook_of(project, rules).figures
    return [
        Drawing(project, assessment, frame, figures).svg(),
        Drawing(*after, frame, figures).svg(ghosts=ghosts),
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
