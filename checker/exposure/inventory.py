"""Sorting a project's sources: dropped, not computable, or fuels for the calculation."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from checker.exposure.catalogue import Figures, source_types, tabulated
from checker.exposure.fuels import Fuel, join_neighbours, negligible, prepare
from checker.exposure.plane import TOLERANCE_M
from checker.exposure.plugin import INDUSTRIAL_TYPES, TABLES
from checker.exposure.view_tables import row_of
from checker.french import quantity
from checker.model.exposure import SourceSummary
from checker.model.project import Project
from checker.model.surroundings import Source, shape_of


@dataclass
class Inventory:
    fuels: list[Fuel] = field(default_factory=list)
    industrial: list[Source] = field(default_factory=list)
    left_out: dict[str, SourceSummary] = field(default_factory=dict)

    def drop(self, name: str, reason: str) -> None:
        self.left_out[name] = SourceSummary(source=name, outcome="dropped", reason=reason)

    def give_up(self, name: str, reason: str, *missing: str) -> None:
        self.left_out[name] = SourceSummary(
            source=name, outcome="not_computed", reason=reason, missing=list(missing)
        )


def flame_beyond_tables(fuel: Fuel, figures: Figures) -> bool:
    lengths = tabulated()[0]
    if fuel.flame_length_m <= lengths[-1]:
        return False
    return bool(row_of(np.array([fuel.flame_length_m]), figures)[0] == len(lengths))


def slope_beyond_tables(fuel: Fuel) -> bool:
    return max(map(abs, fuel.slopes_deg)) > tabulated()[1][-1]


def _sort(
    source: Source, sites: Sequence[BaseGeometry], project: Project, figures: Figures
) -> Fuel | Source | tuple[str, ...] | str:
    """A fuel, an industrial source, why it is dropped, or why it is stuck and what is missing."""
    optimal, path = project.assessment.approach == "optimal", f"sources.{source.id}"
    industrial = source.type in INDUSTRIAL_TYPES
    measured = optimal and source.measured is not None
    if not (industrial or measured) and (reason := negligible(source, figures)):
        return reason
    if (shape := shape_of(source)) is None:
        return "position inconnue", f"{path}.point"
    if not sites:
        return "emprise du bâtiment inconnue", "building.footprint"
    # A warehouse reaches far beyond the guide's distances, so every approach computes it.
    if industrial and (optimal or source.warehouse) and not measured:
        return source
    reach = figures["source_reach_m"]
    if all(shapely.distance(shape, site) > reach + TOLERANCE_M for site in sites):
        return f"à plus de {quantity(reach, 'm')} du bâtiment"
    if not measured and source.type not in source_types():
        if industrial or source.measured:
            return ("foyer qui ne se calcule qu'en approche optimale",)
        if source.type is None:
            return "type inconnu", f"{path}.type"
        return ("aucun foyer type du guide ne lui correspond",)
    if optimal and source.slope_deg is None and project.site.max_slope_deg is None:
        return "pente inconnue", f"{path}.slope_deg"
    return prepare(source, shape, figures, project.site.max_slope_deg, measured)


def take_inventory(project: Project, sites: Sequence[BaseGeometry], figures: Figures) -> Inventory:
    """`sites` are the shapes from which the reach is measured."""
    inventory, method, fuels = Inventory(), project.assessment, []
    for source in project.sources or ():
        match _sort(source, sites, project, figures):
            case Fuel() as fuel:
                fuels.append(fuel)
            case Source():
                inventory.industrial.append(source)
            case str(reason):
                inventory.drop(source.id, reason)
            case stuck:
                inventory.give_up(source.id, *stuck)
    for fuel in join_neighbours(fuels, figures):
        # Under the simplified approach, a steep slope already calls for a study.
        too_steep = method.approach == "optimal" and slope_beyond_tables(fuel)
        if method.view_factor == TABLES and (too_steep or flame_beyond_tables(fuel, figures)):
            reason = "flamme ou pente hors des abaques : choisissez « view_factor: analytic »"
            inventory.give_up(fuel.id, reason)
        else:
            inventory.fuels.append(fuel)
    return inventory
