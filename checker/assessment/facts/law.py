"""The computed fields that the law and local packs read, about the project as a whole."""

import shapely

from checker.assessment.facts.subject import Facts
from checker.clearing.plots import largest_construction_m2
from checker.exposure.catalogue import Figures
from checker.exposure.inventory import kept_woods
from checker.model.project import Project
from checker.model.surroundings import shape_of
from checker.rulebook import Rulebook

_M2_PER_HA = 10_000


def law_facts(project: Project, rulebook: Rulebook) -> Facts:
    building = project.building
    outline = building.footprint and shapely.Polygon(building.footprint, building.courtyards)
    figures = rulebook.figures
    exempts = figures["clearing_exempt_below_m2"]
    areas = {
        "footprint_area_m2": round(outline.area, 2) if outline else None,
        "largest_construction_m2": largest_construction_m2(project) if exempts else None,
    }
    woods = {"largest_woods_ha": _largest_woods_ha(project, figures)}
    paths = {name: ["building.footprint"] for name in areas}
    return Facts(
        rulebook.fields | areas | woods, paths | {"largest_woods_ha": ["zoning.woods_area_ha"]}
    )


def _largest_woods_ha(project: Project, figures: Figures) -> float | None:
    """The declared area of the woods, or the largest drawn stand if that is larger. None if none is
    declared: the drawing stops at the edge of the study, so it is only a lower bound."""
    declared = project.zoning.woods_area_ha
    if declared is None:
        return None
    stands = [shape_of(source) for source in kept_woods(project, figures)]
    parts = shapely.get_parts(shapely.union_all(stands))
    return max([declared, *(round(part.area / _M2_PER_HA, 2) for part in parts)])
