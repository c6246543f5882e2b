"""Turns a project's parcel and its neighbours into plots, and refuses inconsistent outlines."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import shapely
from shapely.geometry.base import BaseGeometry

from checker.clearing.overlay import common, minus, union
from checker.clearing.territory import Plot
from checker.errors import InputError
from checker.french import fold, number, quantity
from checker.model.geometry import XY
from checker.model.neighbours import Neighbour
from checker.model.project import Project
from checker.model.scalars import says_unknown
from checker.model.source_types import traits_of
from checker.model.surroundings import Screen, Source, shape_of

OWNER = "owner"  # of the project; a neighbour is known by a tuple, which cannot equal it
POINT_CONSTRUCTION_M = 3
#: Vertices, near the site, of a built parcel that shares ground with another
MAX_NEAR_VERTICES = 500
#: Vertices of all the constructions and private roads, the neighbours' included
MAX_BUILT_VERTICES = 20_000
_NEAR_IN_DEPTHS = 3
_MAP_OFFSET_M = 5  # by which public maps of buildings and of parcels may disagree
_WIDEST_SLIVER_M = 2
_LARGEST_SLIVER_SHARE = 0.1


def is_whole_plot(project: Project) -> bool:
    return project.defendability.clearing.land_status not in (None, "other")


def owner_name(neighbour: Neighbour) -> str | None:
    """The owner's name, or None if it is blank or says `inconnu`, which is not one person."""
    name = neighbour.owner
    return name if name and fold(name) and not says_unknown(name) else None


def _owner(project: Project, neighbour: Neighbour) -> object:
    name = owner_name(neighbour)
    namesake = name and fold(name) == fold(project.project.owner or "")
    if neighbour.same_owner or (namesake and neighbour.same_owner is None):
        return OWNER
    return ("name", fold(name)) if name else ("parcel", neighbour.id)


def _lines(lines: list[list[XY]] | None) -> list[BaseGeometry]:
    return [shapely.LineString(line) for line in lines or ()]


def _neighbour(project: Project, neighbour: Neighbour, road_width_m: float) -> Plot:
    owner = _owner(project, neighbour)
    whole = neighbour.whole_plot
    plot = Plot(
        neighbour.id,
        owner,
        shapely.Polygon(neighbour.parcel),
        [shapely.Polygon(outline) for outline in neighbour.buildings or ()],
        _lines(neighbour.private_roads),
        road_width_m,
        whole=owner == OWNER and is_whole_plot(project) if whole is None else whole,
        exempt=bool(neighbour.exempt),
    )
    for rank, building in enumerate(plot.buildings, 1):
        place = f"site.neighbours.{plot.id}.buildings"
        _check_stands_on(plot.land, building, f"la construction n° {rank}", place)
    return plot


def _check_stands_on(land: BaseGeometry, building: BaseGeometry, name: str, place: str) -> None:
    if (gap := building.distance(land)) > _MAP_OFFSET_M:
        raise InputError(
            f"{name} est à {quantity(gap, 'm', 0)} de sa parcelle ; vérifiez que les deux contours "
            "sont dans le même repère, ou rattachez-la à la parcelle qui la porte",
            place=place,
        )


def _declared_buildings(project: Project) -> Iterator[tuple[BaseGeometry, str, str]]:
    structures = (
        (project.building, "le bâtiment", "building"),
        (project.refuge, "le refuge", "refuge"),
    )
    for structure, name, key in structures:
        if structure and structure.footprint:
            outline = shapely.Polygon(structure.footprint, structure.courtyards)
            yield outline, name, f"{key}.footprint"
    for rank, ring in enumerate(project.site.outbuildings or (), 1):
        yield shapely.Polygon(ring), f"la construction n° {rank}", "site.outbuildings"


def _is_installation(source: Source) -> bool:
    """Article L134-6 counts installations of every kind, so a stock too."""
    traits = traits_of(source.type)
    return traits.is_construction or traits.nature == "stock"


def drawn_constructions(project: Project, land: BaseGeometry | None) -> dict[str, BaseGeometry]:
    """The sheds, stores and buildings drawn as sources or screens, on that land or anywhere."""
    items: list[Source | Screen] = [
        *filter(_is_installation, project.sources or ()),
        *(screen for screen in project.screens if screen.kind == "masonry_building"),
    ]
    return {
        item.id: shape if shape.area else shape.buffer(POINT_CONSTRUCTION_M / 2)
        for item in items
        if (shape := shape_of(item)) and (land is None or land.covers(shape.representative_point()))
    }


def largest_construction_m2(project: Project) -> float | None:
    """The area of the owner's largest construction, or None if the building has no footprint. With
    no parcel, every construction that is drawn counts as his."""
    if not project.building.footprint:
        return None
    land = shapely.Polygon(project.site.parcel) if project.site.parcel else None
    declared = (outline for outline, _, _ in _declared_buildings(project))
    return float(max(s.area for s in (*declared, *drawn_constructions(project, land).values())))


def own_land(plots: list[Plot]) -> BaseGeometry:
    """The owner's parcels, less the neighbours' enclaves, which a parcel's outline includes."""
    land = union([plot.land for plot in plots if plot.owner == OWNER])
    enclaves = [p.land for p in plots if p.owner != OWNER and _encloses(land, p.land)]
    return minus(land, union(enclaves))


def plots_of(project: Project, width_m: float) -> list[Plot]:
    """The project's own parcel comes first. `width_m` is that of a road that gives none."""
    site = project.site
    if not site.parcel:
        raise InputError(
            "le contour de la parcelle est nécessaire pour dire qui débroussaille quoi",
            place="site.parcel",
        )
    home = Plot(
        site.parcel_id or "",
        OWNER,
        shapely.Polygon(site.parcel),
        roads=_lines(site.private_roads),
        road_width_m=project.defendability.access.width_m or width_m,
        whole=is_whole_plot(project),
    )
    if not (project.building.footprint or home.whole):
        raise InputError(
            "l'emprise du bâtiment est nécessaire, sauf pour un terrain à débroussailler en entier",
            place="building.footprint",
        )
    plots = [home, *(_neighbour(project, one, width_m) for one in site.neighbours or ())]
    _check_overlaps(plots)
    land, buildings = own_land(plots), []
    for building, name, place in _declared_buildings(project):
        _check_stands_on(land, building, name, place)
        buildings.append(building)
    buildings += drawn_constructions(project, land).values()
    return [replace(home, buildings=buildings), *plots[1:]]


def without_small_constructions(
    project: Project, plots: list[Plot], figures: Mapping[str, float], all_exempt: bool
) -> list[Plot]:
    """The plots less the constructions that a prefect's order exempts for their size.

    Doubt never lightens the owner's share: his own count unless nobody sleeps in them, and his
    neighbours' do not. The assessed building and its refuge count, unless `all_exempt`.
    """
    if not (least_m2 := figures["clearing_exempt_below_m2"]):
        return plots
    slept_in = project.defendability.clearing.small_building_slept_in is not False
    declared = _declared_buildings(project)
    main = [outline for outline, _, place in declared if place.endswith(".footprint")]

    def counts(plot: Plot, building: BaseGeometry) -> bool:
        own = plot.owner == OWNER and (slept_in or (building in main and not all_exempt))
        return own or building.area >= least_m2

    kept = [replace(p, buildings=[b for b in p.buildings if counts(p, b)]) for p in plots]
    return [replace(kept[0], roads=()), *kept[1:]] if all_exempt else kept


def _is_sliver(shape: BaseGeometry, of: BaseGeometry) -> bool:
    thin = shape.buffer(-_WIDEST_SLIVER_M / 2).is_empty
    return thin or shape.area < _LARGEST_SLIVER_SHARE * of.area


def _encloses(larger: BaseGeometry, smaller: BaseGeometry) -> bool:
    inside = common(larger, smaller).area > (1 - _LARGEST_SLIVER_SHARE) * smaller.area
    return inside and minus(larger, smaller).area > _LARGEST_SLIVER_SHARE * larger.area


def overlaps(plots: list[Plot]) -> Iterator[tuple[Plot, Plot, BaseGeometry]]:
    """The smaller plot, the larger, and the ground that both claim."""
    lands = [plot.land for plot in plots]
    for first, second in shapely.STRtree(lands).query(lands, "intersects").T:
        if first < second and (shared := common(lands[first], lands[second])):
            smaller, larger = sorted((plots[first], plots[second]), key=lambda p: p.land.area)
            yield smaller, larger, shared


def _check_overlaps(plots: list[Plot]) -> None:
    for smaller, larger, shared in overlaps(plots):
        twins = shared.area > (1 - _LARGEST_SLIVER_SHARE) * larger.land.area
        tolerated = _is_sliver(shared, smaller.land) or _encloses(larger.land, smaller.land)
        if twins or not tolerated:
            other, named = (smaller, larger) if larger is not plots[0] else (larger, smaller)
            name = "celle du projet" if other is plots[0] else f"« {other.id} »"
            raise InputError(
                f"cette parcelle et {name} se recouvrent sur {quantity(shared.area, 'm²', 0)}, "
                "plus qu'une imprécision du cadastre ; corrigez un contour, ou retirez le doublon",
                place=f"site.neighbours.{named.id}.parcel",
            )


def check_size(plots: list[Plot], depth_m: float) -> None:
    """Refuse outlines with too many vertices: sharing out the ground would take too long."""
    origins = [shape for plot in plots for shape in (*plot.buildings, *plot.roads)]
    if shapely.count_coordinates(origins) > MAX_BUILT_VERTICES:
        raise InputError(
            f"les constructions et les voies ont plus de {number(MAX_BUILT_VERTICES)} sommets en "
            "tout ; simplifiez-les, ou retirez les parcelles lointaines",
            place="site.neighbours",
        )
    built = [plot for plot in plots if plot.buildings or plot.roads]
    if len({plot.owner for plot in built}) < 2:
        return
    own = [shape for p in built if p.owner == OWNER for shape in (*p.buildings, *p.roads)]
    centre = shapely.GeometryCollection(own).convex_hull
    for plot in built:
        corners = shapely.points(shapely.get_coordinates(plot.land))
        if shapely.dwithin(centre, corners, _NEAR_IN_DEPTHS * depth_m).sum() > MAX_NEAR_VERTICES:
            raise InputError(
                f"plus de {number(MAX_NEAR_VERTICES)} sommets près du site ; simplifiez ce contour",
                place="site.parcel" if plot is plots[0] else f"site.neighbours.{plot.id}.parcel",
            )
