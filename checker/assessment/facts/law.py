"""The computed fields that the law and local packs read, about the project as a whole."""

import shapely

from checker.assessment.facts.subject import Facts
from checker.clearing.plots import largest_construction_m2
from checker.model.project import Project
from checker.rulebook import Rulebook


def law_facts(project: Project, rulebook: Rulebook) -> Facts:
    building = project.building
    outline = building.footprint and shapely.Polygon(building.footprint, building.courtyards)
    exempts = rulebook.figures.get("clearing_exempt_below_m2")
    values = {
        "footprint_area_m2": round(outline.area, 2) if outline else None,
        "largest_construction_m2": largest_construction_m2(project) if exempts else None,
    }
    return Facts(rulebook.fields | values, {name: ["building.footprint"] for name in values})
