"""Where on the site a building could stand: flux contours and the immersion zone."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from math import ceil, sqrt

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from checker.errors import InputError
from checker.exposure import plugin
from checker.exposure.bounds import MAX_SIGHTINGS
from checker.exposure.catalogue import Figures, chart, tabulated
from checker.exposure.discs import line_discs
from checker.exposure.fuels import Fuel
from checker.exposure.inventory import all_sources, take_inventory
from checker.exposure.plane import rounded, to_xy
from checker.exposure.plugin import ANALYTIC, TABLES
from checker.exposure.site import Site
from checker.exposure.targets import Spot, Target, View
from checker.exposure.totals import add_up
from checker.exposure.view_tables import row_of
from checker.french import named, quantity
from checker.model.geometry import XY
from checker.model.project import Project
from checker.radiation.arrays import Flags, Floats, Plan

_HALVINGS = 3
Node = tuple[int, int]
Side = frozenset[Node]


def _crossed_sides(hot: Flags) -> list[tuple[Node, Node]]:
    """Each pair of neighbouring nodes astride the level, the hot one first."""
    pairs = [((i, j), (i + 1, j)) for i, j in np.argwhere(hot[1:] != hot[:-1]).tolist()]
    pairs += [((i, j), (i, j + 1)) for i, j in np.argwhere(hot[:, 1:] != hot[:, :-1]).tolist()]
    return [(a, b) if hot[a] else (b, a) for a, b in pairs]


def _region(nodes: Plan, hot: Flags, crossings: dict[Side, complex]) -> BaseGeometry:
    points: list[complex] = []
    cells = []
    touched = hot[1:, 1:] | hot[1:, :-1] | hot[:-1, 1:] | hot[:-1, :-1]
    for cell, (i, j) in enumerate(np.argwhere(touched).tolist()):
        corners, ring = [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)], []
        for corner, following in zip(corners, corners[1:] + corners[:1], strict=True):
            if hot[corner]:
                ring.append(nodes[corner])
            if hot[corner] != hot[following]:
                ring.append(crossings[frozenset((corner, following))])
        points += ring
        cells += [cell] * len(ring)
    if not points:
        return shapely.Polygon()
    rings = shapely.linearrings(to_xy(np.array(points)), indices=cells)
    return shapely.coverage_union_all(shapely.polygons(rings))


def regions(
    nodes: Plan, field: Callable[[Plan], Floats], levels: Sequence[float]
) -> list[BaseGeometry]:
    """One region per level. Its limit is found by bisection, since the field may jump."""
    values = field(nodes.ravel()).reshape(nodes.shape)
    sides = [_crossed_sides(values >= level) for level in levels]
    level_of = np.repeat(levels, [len(crossed) for crossed in sides])
    hot, cold = (
        np.array([nodes[pair[end]] for crossed in sides for pair in crossed], dtype=complex)
        for end in (0, 1)
    )
    for _ in range(_HALVINGS if len(hot) else 0):
        middle = (hot + cold) / 2
        places, repeated = np.unique(middle, return_inverse=True)
        reached = field(places)[repeated] >= level_of
        hot, cold = np.where(reached, middle, hot), np.where(reached, cold, middle)
    limits = iter(((hot + cold) / 2).tolist())
    return [
        _region(nodes, values >= level, {frozenset(pair): next(limits) for pair in crossed})
        for level, crossed in zip(levels, sides, strict=True)
    ]


Bounds = tuple[float, float, float, float]
LEVELS = ("glazing_flux_limit_kw_m2", "short_flux_limit_kw_m2", "immersion_flux_kw_m2")
_MARGIN_M = 40
_PAIRS_ON_GRID = 600_000
_FEWEST_CELLS = 10
_TILE_M = 20
_WIDE_TILE_M = 100
_ANALYTIC_STEPS_PER_M = 10


@dataclass(frozen=True)
class Zone:
    """Where the flux reaches a level. Zones nest: draw them in order."""

    flux_kw_m2: float | None  # None: within reach of the flames
    label: str
    shape: BaseGeometry

    @property
    def rings(self) -> list[list[XY]]:
        """Outlines and holes, to be filled by the even-odd rule."""
        rings = shapely.get_rings(shapely.get_parts(self.shape))
        return [rounded(shapely.get_coordinates(ring)) for ring in rings]


@dataclass(frozen=True)
class ExposureMap:
    zones: list[Zone]
    note: str  # French, to print under the map
    bounds: Bounds | None = None
    step_m: float | None = None


def band_limits(figures: Figures) -> list[float]:
    """The two fluxes, lowest first, by which plans and screenings grade a façade."""
    return sorted(figures[name] for name in LEVELS[:2])


def _default_bounds(project: Project) -> Bounds | None:
    points = [*(project.building.footprint or ()), *(project.site.parcel or ())]
    points += project.refuge.footprint or () if project.refuge else ()
    if not points:
        return None
    (west, south), (east, north) = np.min(points, axis=0), np.max(points, axis=0)
    return west - _MARGIN_M, south - _MARGIN_M, east + _MARGIN_M, north + _MARGIN_M


def _flames(site: Site, fuel: Fuel, frame: shapely.Polygon) -> BaseGeometry:
    """The ground nearer to a source than its flame, or its row of the tables, is long."""
    radius = fuel.flame_length_m
    if site.project.assessment.view_factor == TABLES:
        radius = max(radius, tabulated()[0][row_of(np.array([radius]), site.figures)[0]])
    around = frame.buffer(radius)
    if fuel.form == "line" and not fuel.front:
        centre = complex(*frame.centroid.coords[0])
        discs = line_discs(fuel.edges, centre, shapely.minimum_bounding_radius(around))
        circles = shapely.buffer(shapely.points(to_xy(discs)), radius, quad_segs=12)
        return shapely.union_all(circles)
    return fuel.shape.intersection(around).buffer(radius, quad_segs=12)


def _flux(site: Site, places: Plan) -> Floats:
    """What a point facing every way would receive at each place; infinite within a flame."""
    # Areas and fronts are cut into discs anew for each tile; other sources' discs never move.
    anew = any(fuel.form == "area" or fuel.front for fuel in site.inventory.fuels)
    tile_m = _TILE_M if anew else _WIDE_TILE_M
    tiles = np.floor(places.real / tile_m) + 1j * np.floor(places.imag / tile_m)
    order = np.argsort(tiles, kind="stable")
    groups = np.split(places[order], np.flatnonzero(np.diff(tiles[order])) + 1)
    views = [View(None, False, [Spot(place) for place in group]) for group in groups]
    targets = []
    if site.inventory.industrial:
        shapes = (shape for view in views for shape in view.shapes)
        targets = [Target(f"map.{n}", "point", shape) for n, shape in enumerate(shapes)]
    scene, method = site.scene(views, targets), site.project.assessment.view_factor
    seen = scene.sightings
    if method == ANALYTIC:
        # Rounding down errs on the safe side, and leaves far fewer distances to sweep.
        coarse = np.floor(seen.distance_m * _ANALYTIC_STEPS_PER_M) / _ANALYTIC_STEPS_PER_M
        seen = replace(seen, distance_m=coarse)
    scene = replace(scene, sightings=seen, walls=scene.walls[:0])
    totals = add_up(scene, plugin.run(method, scene), len(places), site.industrial(scene).own)
    flux = np.empty(len(places))
    flux[order] = np.where(totals.immersion, np.inf, totals.flux_kw_m2)
    for building in filter(None, [*site.inventory.buildings, site.inventory.house]):
        if not building.masonry or building.power_kw_m2 > site.figures["building_power_kw_m2"]:
            flux = np.maximum(flux, building.flux_at(places))  # each burns alone
    return flux


def _zones(site: Site, frame: shapely.Polygon, cells: int) -> tuple[list[Zone], float]:
    fuels, (west, south, east, north) = site.inventory.fuels, frame.bounds
    reach = frame.buffer(site.figures["source_reach_m"])
    lengths = (0 if f.front else f.shape.intersection(reach).length for f in fuels)
    discs = sum(length / chart("disc").width_m + 1 for length in lengths) + 1
    cells = max(min(cells, int(sqrt(_PAIRS_ON_GRID / discs))), _FEWEST_CELLS)
    step = max(east - west, north - south) / cells
    columns = np.linspace(west, east, ceil((east - west) / step - 1e-9) + 1)
    rows = np.linspace(south, north, ceil((north - south) / step - 1e-9) + 1)
    flames = shapely.union_all([_flames(site, fuel, frame) for fuel in fuels]).intersection(frame)
    shapely.prepare(flames)

    def field(places: Plan) -> Floats:
        flux = np.full(len(places), np.inf)
        free = np.flatnonzero(~shapely.intersects_xy(flames, places.real, places.imag))
        size = max(int(MAX_SIGHTINGS / 2 / discs), 1)
        for first in range(0, len(free), size):
            flux[free[first : first + size]] = _flux(site, places[free[first : first + size]])
        return flux

    levels = sorted({float(site.figures[name]) for name in LEVELS})
    found = regions(columns[:, None] + 1j * rows, field, levels)
    zones = [
        Zone(level, f"{quantity(level, 'kW/m²')} et plus", _areas(region.union(flames)))
        for level, region in zip(levels, found, strict=True)
    ]
    return [*zones, Zone(None, "immersion dans les flammes", _areas(flames))], step


def _areas(shape: BaseGeometry) -> shapely.MultiPolygon:
    parts = shapely.get_parts(shape.simplify(0.02))
    return shapely.MultiPolygon([part for part in parts if part.area > 0])


def exposure_map(
    project: Project, figures: Figures, bounds: Bounds | None = None, cells: int = 36
) -> ExposureMap:
    """The zones within `bounds` (west, south, east, north), on a grid `cells` wide at most.

    The site is taken bare, with no building or screen, and every place under its worst wind.
    """
    bounds = bounds or _default_bounds(project)
    if bounds is None or not all_sources(project):
        return ExposureMap([], "")
    frame = shapely.box(*bounds)
    inventory = take_inventory(project, [frame], figures)
    try:
        zones, step = _zones(Site(project, figures, [], [], None, inventory), frame, cells)
    except InputError as error:
        return ExposureMap([], f"Carte des flux non tracée : {error.cause}.")
    note = (
        "Flux reçu en chaque point par le vent le plus défavorable, sans bâtiment ni écran, "
        f"sur une grille de {quantity(step, 'm', 1)}. La carte guide l'implantation ; seul le "
        "calcul par cible fait foi."
    )
    if any(building.masonry for building in inventory.buildings):
        note += " Elle ne montre pas l'incendie des habitations maçonnées."
    if inventory.house:
        note += " Le bâtiment y compte comme un foyer, ce qu'il est pour son refuge."
    if stuck := [name for name, s in inventory.left_out.items() if s.outcome == "not_computed"]:
        note += f" Elle ignore les foyers non calculés ({named(stuck)})."
    return ExposureMap(zones, note, bounds, step)
