"""What the plan shows, for the rules that hold it against what the project declares."""

from collections.abc import Iterator

import numpy as np
import shapely

from checker.assessment.facts.sides import Sides, sides_of
from checker.assessment.facts.subject import Facts
from checker.exposure.buildings import CONTACT_M, Burning
from checker.exposure.catalogue import BUILDING, Figures
from checker.exposure.targets import Body
from checker.french import listing, quantity
from checker.model.elements import Element
from checker.model.exposure import ExposureReport
from checker.model.project import Project, Structure
from checker.model.source_types import traits_of
from checker.model.surroundings import Source, StoredFuel, shape_of

_SHARP_TURN_DEG = 30  # a gentler bend in a wall traps no embers
_SHORTEST_SIDE_M = 0.3  # and a smaller step is a slip of the drawing
_MOST_NAMED = 6


def outline(structure: Structure) -> shapely.Polygon:
    """Empty if it is not drawn."""
    return shapely.Polygon(structure.footprint, structure.courtyards or None)


def _declared_strips(project: Project, least_m: float) -> Iterator[tuple[Sides, Element]]:
    for sides in sides_of(project):
        for element in sides.outside if sides.structure.footprint else ():
            if element.kind == "wall_base" and (element.mineral_strip_m or 0) >= least_m:
                yield sides, element


def strip_gaps(project: Project, figures: Figures) -> dict[str, Facts]:
    """For each drawn source, its distance to the walls that declare a mineral strip."""
    sources = [source for source in project.sources or () if shape_of(source) is not None]
    shapes, found = [shape_of(source) for source in sources], dict[str, tuple[float, str]]()
    for sides, base in _declared_strips(project, figures["mineral_strip_min_m"]):
        structure, path = sides.structure, f"{sides.owner}elements.{base.id}.mineral_strip_m"
        named = [
            structure.facades[name] for name in base.named_facades if name in structure.facades
        ]
        walls: shapely.Geometry = outline(structure)
        if named:  # with the inside of the building, for what is drawn over its roof
            inside = outline(structure).buffer(-figures["mineral_strip_min_m"])
            walls = shapely.GeometryCollection([shapely.MultiLineString(named), inside])
        for source, gap in zip(sources, shapely.distance(walls, shapes).tolist(), strict=True):
            found[source.id] = min(found.get(source.id, (gap, path)), (gap, path))
    return {
        source.id: Facts(
            {"strip_gap_m": round(found[source.id][0], 2)},
            {"strip_gap_m": [f"sources.{source.id}.{_shape_key(source)}", found[source.id][1]]},
        )
        for source in sources
        if source.id in found
    }


def _shape_key(source: Source) -> str:
    return "polygon" if source.polygon else "line" if source.line else "point"


def inside_corners(structure: Structure) -> set[str]:
    """The façades that meet another in a corner that points into the building."""
    if not structure.footprint:
        return set()
    body, names = Body([structure.footprint, *structure.courtyards]), set[str]()
    long_enough, first = np.abs(body.end - body.start) >= _SHORTEST_SIDE_M, 0
    for ring in (structure.footprint, *structure.courtyards):
        sides = first + np.flatnonzero(long_enough[first : first + len(ring)])
        after, first = np.roll(sides, -1), first + len(ring)
        along = np.sign((body.end - body.start)[after])
        facing = (along * body.normal[sides].conj()).real > 0
        turn = np.abs(np.angle(body.normal[after] / body.normal[sides], deg=True))
        inside = facing & (turn >= _SHARP_TURN_DEG)
        names |= {f"F{index + 1}" for index in (*sides[inside], *after[inside])}
    return names


def corner_facts(element: Element, sides: Sides, corners: set[str]) -> Facts:
    on_corner = bool(corners.intersection(element.named_facades or corners))
    described = any(other.kind == "recess" for other in sides.outside)
    return Facts(
        {"inside_corner": on_corner, "recess_described": described},
        {"recess_described": [f"{sides.owner}elements.recess"]},
    )


def _buildings_on_parcels(project: Project) -> Iterator[tuple[str, shapely.Polygon]]:
    house = outline(project.building)
    for ring in project.site.outbuildings or ():
        if not shapely.dwithin(house, shape := shapely.Polygon(ring), CONTACT_M):  # else an annex
            yield "une dépendance", shape
    for neighbour in project.site.neighbours or ():
        for ring in neighbour.buildings or ():
            yield f"un bâtiment de « {neighbour.id} »", shapely.Polygon(ring)


def unlisted_buildings(project: Project, figures: Figures) -> Facts:
    """The buildings drawn for the clearing duty whose fire may matter, yet are no source."""
    refuge = project.refuge if project.assessment.strategy == 1 else None
    shelter, names = outline(refuge or project.building), []
    built = ("building", "shed", "stock")
    known = [shape_of(s) for s in project.sources or () if traits_of(s.type).nature in built]
    tree = shapely.STRtree([*filter(None, known), outline(project.building), shelter])
    unsaid = Source(id="?", type=BUILDING)
    for name, shape in () if shelter.is_empty else _buildings_on_parcels(project):
        worst = Burning(name, shape, 0, 0).at_worst(unsaid, figures)
        if worst.flux_bound(shelter) < figures["building_flux_min_kw_m2"]:
            continue
        over = tree.geometries[tree.query(shape.buffer(CONTACT_M), "intersects")]
        covered = shapely.union_all(over).intersection(shape).area >= shape.area / 2
        # A line may be a building's near wall, but a point stands for no more than a shed.
        small = shape.area <= figures["shed_area_max_m2"]
        if not (covered or any(not other.area and (other.length or small) for other in over)):
            gap = shape.distance(shelter)
            names.append((gap, f"{name} à {quantity(gap, 'm', 0)}"))
    shown = [text for _, text in sorted(names)]
    if len(shown) > _MOST_NAMED + 1:
        shown[_MOST_NAMED:] = [f"{len(shown) - _MOST_NAMED} autres"]
    return Facts(
        {"unlisted_buildings": listing(shown) or None}, {"unlisted_buildings": ["sources"]}
    )


def _measured_in_flames(project: Project, figures: Figures) -> bool:
    """Whether the competent body puts a façade in the flames."""
    if project.assessment.approach != "optimal":
        return False
    fluxes = (e.measured.flux_kw_m2 for e in project.all_elements if e.measured and not e.on_roof)
    return any((flux or 0) > figures["immersion_flux_kw_m2"] for flux in fluxes)


def stored_fuel_facts(
    project: Project, fuel: StoredFuel, report: ExposureReport | None, figures: Figures
) -> Facts:
    """Its distance, by its position where that is nearer a shelter, and the heat around it."""
    shelters = [outline(project.building)]
    if project.assessment.strategy == 1 and project.refuge:
        shelters.append(outline(project.refuge))
    drawn = [shapely.Point(fuel.position).distance(s) for s in shelters if fuel.position and s]
    distances = [distance for distance in (fuel.distance_m, *drawn) if distance is not None]
    load = report.stored_fuels.get(fuel.id) if report else None
    immersed = any(e.immersion and e.kind == "facade" for e in (report.exposures if report else ()))
    if not immersed and _measured_in_flames(project, figures):
        immersed, load = True, None  # the sources do not explain those flames
    values = {
        "distance_m": round(min(distances), 3) if distances else None,
        "facade_immersed": immersed,
        "flux_kw_m2": load and (np.inf if load.flux_kw_m2 is None else load.flux_kw_m2),
    }
    return Facts(values, {"flux_kw_m2": [f"stored_fuels.{fuel.id}.position"]})
