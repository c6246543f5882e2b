"""The site plan: a self-contained SVG to scale, with north, a scale bar and its key."""

from checker.dossier.plan.drawing import Drawing
from checker.dossier.plan.frame import Frame, frame_around, outline, span, worth_showing
from checker.dossier.plan.heat import heat_map
from checker.model.project import Project
from checker.model.result import Assessment

__all__ = ["frame_for", "site_plan", "site_plans"]

_HEIGHTS_MM = (110, 175)
_CLOSE_UP_HEIGHTS_MM = (70, 110)
_SMALLEST_READABLE_MM = 20
_CLOSE_UP_SURROUNDINGS_M = 6


def site_plan(
    project: Project,
    assessment: Assessment | None = None,
    *,
    contours: bool = True,
    frame: Frame | None = None,
) -> str | None:
    """None if there is no footprint to draw. Contours take most of the time."""
    frame = frame or frame_for((project, assessment))
    if frame is None:
        return None
    heat = heat_map(project, assessment, frame) if contours and assessment else None
    return Drawing(project, assessment, frame).svg(heat)


def frame_for(
    *sites: tuple[Project, Assessment | None], heights_mm: tuple[float, float] = _HEIGHTS_MM
) -> Frame | None:
    """One frame that suits several states of a site, such as before and after a remedy."""
    shapes = []
    for project, assessment in sites:
        if outline(project.building) or outline(project.refuge):
            summaries = (
                assessment.calculation.sources if assessment and assessment.calculation else []
            )
            dropped = {summary.source for summary in summaries if summary.outcome == "dropped"}
            shapes += worth_showing(project, dropped)
    return frame_around(shapes, heights_mm) if shapes else None


def site_plans(project: Project, assessment: Assessment) -> list[str]:
    """The whole site, then a close-up of each structure that came out too small to read."""
    frame = frame_for((project, assessment))
    plans = [site_plan(project, assessment, frame=frame)]
    for shape in filter(None, map(outline, (project.building, project.refuge))):
        if frame and span(shape) * frame.mm_per_m < _SMALLEST_READABLE_MM:
            close = frame_around([shape.buffer(_CLOSE_UP_SURROUNDINGS_M)], _CLOSE_UP_HEIGHTS_MM)
            plans.append(site_plan(project, assessment, contours=False, frame=close))
    return [plan for plan in plans if plan]
