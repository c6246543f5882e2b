"""Sorting a project's sources: dropped, not computable, or fuels for the calculation."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from checker.exposure.buildings import Burning
from checker.exposure.catalogue import BUILDING, Figures, tabulated, type_of
from checker.exposure.fuels import Fuel, join_neighbours, prepare
from checker.exposure.groups import woods_among
from checker.exposure.plane import TOLERANCE_M
from checker.exposure.plugin import INDUSTRIAL_TYPES, TABLES
from checker.exposure.species import implied_by_type, never_low
from checker.exposure.view_tables import row_of
from checker.french import quantity
from checker.model.exposure import SourceSummary
from checker.model.project import Project
from checker.model.source_types import traits_of
from checker.model.surroundings import Source, shape_of

LOW_RISK = "végétal à risque faible"
_DWELLINGS = ("house", "collective")


def burning_house(project: Project) -> Source | None:
    """Under strategy 1 the house is a source for its refuge. Its id is no other source's."""
    house, refuge = project.building, project.refuge
    if not (project.assessment.strategy == 1 and house.footprint and refuge and refuge.footprint):
        return None
    name, taken = "bâtiment", {source.id for source in project.sources or ()}
    while name in taken:
        name += " principal"
    return Source.model_construct(
        id=name,
        type=BUILDING,
        polygon=house.footprint,
        holes=house.courtyards,
        height_m=house.height_m,
        upper_floors=house.upper_floors,
        construction="combustible",
        store=None if house.use is None else house.use not in _DWELLINGS,
        fixed=True,
    )


def all_sources(project: Project) -> list[Source]:
    """The project's own, then its house where that is one."""
    return [*(project.sources or ()), *filter(None, [burning_house(project)])]


def category_of(source: Source) -> str | None:
    if standard := type_of(source):
        return standard.category
    return BUILDING if source.type == BUILDING else source.type and "unlisted"


def harmless(source: Source, figures: Figures) -> str | None:
    """Why the guide leaves a plant out of the inventory, in French."""
    kind = type_of(source)
    if kind is None or traits_of(source.type).nature != "plant":
        return None
    if kind.grass and (source.height_m or np.inf) < figures["low_grass_height_m"]:
        return "herbe basse"
    return LOW_RISK if source.plant_risk == "low" and not never_low(source) else None


def _is_small_object(source: Source, distance_m: float, figures: Figures) -> bool:
    """Whether it is small and far enough to be left out on the assessor's word, like the swing of
    Table B-3."""
    shape = shape_of(source)
    if shape is None or source.line or not source.type or traits_of(source.type).nature != "other":
        return False
    small = round(shape.area, 2) <= figures["small_object_area_max_m2"]
    return small and round(distance_m, 3) > figures["small_object_distance_m"]


def _is_measured(source: Source, project: Project) -> bool:
    return project.assessment.approach == "optimal" and source.measured is not None


def kept_woods(project: Project, figures: Figures) -> list[Source]:
    """The sources that count as woods. One of an unlisted type is included, as it may be woods that
    the guide has no type for."""
    candidates = [
        source
        for source in project.sources or ()
        if category_of(source) in ("forest", "unlisted")
        and source.type not in INDUSTRIAL_TYPES
        and (_is_measured(source, project) or not harmless(source, figures))
    ]
    return woods_among(candidates, figures)


def dropped_woods(project: Project, inventory: "Inventory", figures: Figures) -> set[str]:
    """The low-risk plants that are woods or part of them, as is a large area of shrubs."""
    dropped = {name for name, summary in inventory.left_out.items() if summary.reason == LOW_RISK}
    wooded = [
        source
        for source in (project.sources or () if dropped else ())
        if (kind := type_of(source))
        and traits_of(source.type).nature == "plant"
        and (kind.category == "forest" or (kind.category == "ornamental" and source.polygon))
        and not kind.grass
    ]
    # However small: a front, or a maquis or a pine wood that claims a milder species.
    stands = (s for s in wooded if s.model == "front" or implied_by_type(s))
    return dropped & {source.id for source in (*woods_among(wooded, figures), *stands)}


@dataclass
class Inventory:
    fuels: list[Fuel] = field(default_factory=list)
    industrial: list[Source] = field(default_factory=list)
    buildings: list[Burning] = field(default_factory=list)
    house: Burning | None = None
    left_out: dict[str, SourceSummary] = field(default_factory=dict)

    def drop(self, name: str, reason: str) -> None:
        self.left_out[name] = SourceSummary(source=name, outcome="dropped", reason=reason)

    def mark_not_computed(self, name: str, reason: str, *missing: str) -> None:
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


def _classify(
    source: Source, sites: Sequence[BaseGeometry], project: Project, figures: Figures
) -> Fuel | Burning | Source | tuple[str, ...] | str:
    """What to compute (a `Fuel`, a `Burning`, or an industrial `Source`); or a text, the reason to
    drop it; or a tuple, the reason why it cannot be computed and then the missing paths."""
    optimal, path = project.assessment.approach == "optimal", f"sources.{source.id}"
    industrial = source.type in INDUSTRIAL_TYPES
    measured = _is_measured(source, project)
    harmless_reason = None if measured else harmless(source, figures)
    if (shape := shape_of(source)) is None:
        if harmless_reason and category_of(source) != "forest":  # else it may be woods
            return harmless_reason
        return "position inconnue", f"{path}.{'polygon' if source.type == BUILDING else 'point'}"
    if not sites:
        return "emprise du bâtiment inconnue", "building.footprint"
    # A warehouse reaches far beyond the guide's distances, so every approach computes it.
    if industrial and (optimal or source.warehouse) and not measured:
        return source
    reach = figures["source_reach_m"]
    distance = min(shapely.distance(shape, site) for site in sites)
    if distance > reach + TOLERANCE_M:
        return f"à plus de {quantity(reach, 'm')} du bâtiment"
    if harmless_reason:
        return harmless_reason
    if source.negligible and not measured and _is_small_object(source, distance, figures):
        return f"jugé négligeable : {source.negligible}"
    if source.type == BUILDING and not measured:
        if source.point:
            return "un bâtiment ne se réduit pas à un point", f"{path}.polygon"
        return Burning.of(source, figures)
    if not measured and type_of(source) is None:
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
        match _classify(source, sites, project, figures):
            case Fuel() as fuel:
                fuels.append(fuel)
            case Burning() as building:
                inventory.buildings.append(building)
            case Source():
                inventory.industrial.append(source)
            case str(reason):
                inventory.drop(source.id, reason)
            case stuck:
                inventory.mark_not_computed(source.id, *stuck)
    if house := burning_house(project):
        inventory.house = Burning.of(house, figures)
    for fuel in join_neighbours(fuels, figures):
        # Under the simplified approach, a steep slope already calls for a study.
        too_steep = method.approach == "optimal" and slope_beyond_tables(fuel)
        if method.view_factor == TABLES and (too_steep or flame_beyond_tables(fuel, figures)):
            reason = "flamme ou pente hors des abaques : choisissez « view_factor: analytic »"
            inventory.mark_not_computed(fuel.id, reason)
        else:
            inventory.fuels.append(fuel)
    return inventory
