"""What sort of thing each source is, and whether it is the owner's to change."""

import re
from functools import cached_property

import shapely

from checker.exposure.catalogue import Figures, type_of
from checker.exposure.inventory import category_of
from checker.exposure.species import never_low
from checker.model.project import Project
from checker.model.source_types import traits_of
from checker.model.surroundings import Source
from checker.remedy.advice import table
from checker.remedy.shapes import Geometry, outline
from checker.rulebook.projects import with_deepest_clearing

TALLEST_TRANSPLANT_M = 2
ON_THE_BOUNDARY_M = 0.05
_FAR_AROUND_M = 10_000
_LARGEST_BED_M2 = 200
_TALLEST_HEDGE_M = 6
_WITHIN_A_LADDER_M = 3
_TREES = ("pin", "cyprès", "thuya", "cèdre", "sapin", "séquoia", "résineux", "eucalyptus", "mimosa")
_NEVER_TREES = ("bambou", "laurier-tin")
_MAP_ID = re.compile(r"veg-|haie-.*\d{4}")  # as `import` writes them


def is_mapped(source: Source) -> bool:
    return traits_of(source.type).nature == "plant" and bool(_MAP_ID.match(source.id))


def _plant_sort(source: Source) -> str:
    standard = type_of(source)
    if standard and standard.grass:
        return "grass"
    height = source.height_m or (standard and standard.height_m) or TALLEST_TRANSPLANT_M
    if source.point:
        tree_from_m = traits_of(source.type).tree_from_m
        species, is_tall = never_low(source), tree_from_m is not None and height > tree_from_m
        if species in _TREES or (is_tall and species not in _NEVER_TREES):
            return "tree"
        small = height <= TALLEST_TRANSPLANT_M and category_of(source) == "ornamental"
        return "small_shrub" if small else "shrub"
    if (
        category_of(source) == "forest"
        or is_mapped(source)
        or outline(source).area > _LARGEST_BED_M2
    ):
        return "belt"
    return "tree" if height > _TALLEST_HEDGE_M or never_low(source) == "pin" else "hedge"


def sort_of(source: Source) -> str:
    """A key of the table's `sources`, or `building`. A belt is woods, or a mass of vegetation."""
    nature = traits_of(source.type).nature
    if nature == "building" or source.type == "warehouse" or source.warehouse:
        return "building"
    if nature == "plant":
        return _plant_sort(source)
    return "stock" if nature == "other" else nature


class Land:
    """The buildings to protect, and the ground on which a plan may act."""

    def __init__(self, project: Project, figures: Figures) -> None:
        self._project = project
        self.legal_depth_m = with_deepest_clearing(figures)["clearing_depth_min_m"]
        refuge = project.refuge.footprint if project.refuge else None
        footprints = [shapely.Polygon(f) for f in (project.building.footprint, refuge) if f]
        self.buildings: Geometry = shapely.union_all(footprints)
        in_refuge = refuge and project.assessment.strategy == 1
        self.shelter: Geometry = footprints[-1] if in_refuge else footprints[0]
        self.of_shelter = "du refuge" if in_refuge else "du bâtiment"
        self.parcel = shapely.Polygon(project.site.parcel) if project.site.parcel else None

    @cached_property
    def allowed(self) -> Geometry | None:
        """The parcel or, lacking one, whatever is no known neighbour's. None is anywhere."""
        if self.parcel:
            return self.parcel.buffer(ON_THE_BOUNDARY_M, join_style="mitre")
        neighbours = self._project.site.neighbours or ()
        if theirs := [shapely.Polygon(n.parcel) for n in neighbours if n.parcel]:
            return self.buildings.buffer(_FAR_AROUND_M).difference(shapely.union_all(theirs))
        return None

    def owns(self, source: Source) -> bool:
        return self.allowed is None or self.allowed.covers(outline(source))

    def tasks(self, source: Source) -> dict[str, str]:
        """What may be done to a source, as the name of a task for each kind of action.

        Without a parcel, a garden's things are presumed the owner's, but never woods nor what
        comes from a map. What crosses the boundary can only lose its inner part.
        """
        sort, shape = sort_of(source), outline(source)
        tasks = dict(table().sources.get(sort, {}))
        if source.fixed or (self.parcel is None and (sort == "belt" or is_mapped(source))):
            return {}
        if self._project.project.stage == "new" and sort != "belt":
            planned = category_of(source) == "ornamental"
            tasks |= {"move": "redraw"} if planned or "move" in tasks else {}
            tasks |= {"remove": "unplant"} if planned and sort not in ("tree", "fence") else {}
        if tasks.get("trim") == "trim" and (source.height_m or 0) > _WITHIN_A_LADDER_M:
            tasks["trim"] = "trim_tall"
        if self.allowed is None or self.owns(source):
            return tasks
        crosses = "clear" in tasks and self.allowed.intersects(shape)
        return {"clear": tasks["clear"]} if crosses else {}
