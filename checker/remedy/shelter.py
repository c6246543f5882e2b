"""Which part of the building lies away from the heat."""

import shapely

from checker.assessment.facts.shelter import calculated_fluxes
from checker.exposure.catalogue import Figures
from checker.model.naming import facade_sides, heading
from checker.model.project import Project
from checker.model.result import Assessment
from checker.remedy.sentences import sides

_OFF_CENTRE_M = 0.5


def least_exposed_side(project: Project, assessment: Assessment, figures: Figures) -> str:
    """`côté sud, qui ne donne pas sur la façade nord`. Empty where the heat is unknown, where
    no façade is hot, or where too little floor is away from the hot ones."""
    building, calculation = project.building, assessment.calculation
    if not calculation or any(source.outcome == "not_computed" for source in calculation.sources):
        return ""
    fluxes = [*calculated_fluxes(assessment.exposures)]
    fluxes += (item for fire in assessment.building_fires for item in fire.fluxes_kw_m2.items())
    limit = figures["shelter_flux_limit_kw_m2"]
    hot_targets = {target for target, flux in fluxes if flux is None or flux >= limit}
    hot = {name: edge for name, edge in building.facades.items() if name in hot_targets}
    floor = shapely.Polygon(building.footprint, building.courtyards)
    near = shapely.MultiLineString(list(hot.values())).buffer(figures["sheltered_depth_m"])
    cool = max(shapely.get_parts(floor.difference(near)), key=shapely.area, default=None)
    if not hot or cool is None or cool.area < figures["sheltered_area_min_m2"]:
        return ""
    [(x, y), (middle_x, middle_y)] = shapely.get_coordinates([cool.centroid, floor.centroid])
    side, facing = heading((x - middle_x, y - middle_y)), facade_sides(building)
    off_centre = cool.centroid.distance(floor.centroid) >= _OFF_CENTRE_M
    # On a ragged outline, one façade can be hot and another, facing the same way, cool.
    if off_centre and cool.intersects(floor.boundary) and side not in map(facing.get, hot):
        return f"côté {side}, qui ne donne pas sur {sides(building, hot, most=8)}"
    return "au centre de la maison, sans mur extérieur"
