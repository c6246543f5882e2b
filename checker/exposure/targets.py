"""What receives the heat: façades, roofs, point elements and people on their way to a refuge."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from math import ceil
from typing import Any, Literal, NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from checker.exposure.catalogue import Figures, gravest_for_people
from checker.exposure.discs import Strokes
from checker.exposure.plane import TOLERANCE_M, closest, right_normals, to_plan, turns_left
from checker.french import quantity
from checker.model.elements import Element
from checker.model.exposure import ROOF, WalkPoint
from checker.model.geometry import XY
from checker.model.project import Structure
from checker.radiation.arrays import Floats, Indices, Plan

_WALL_THICKNESS_M = 1.0


class Body:
    """A footprint and its courtyards, as façades numbered in the order of their vertices."""

    def __init__(self, rings: Sequence[Sequence[XY] | Floats]) -> None:
        corners = [to_plan(ring) for ring in rings]
        self.polygon = shapely.Polygon(rings[0], rings[1:])
        self.start = np.concatenate(corners)
        self.end = np.concatenate([part for ring in corners for part in (ring[1:], ring[:1])])
        outward = [1 if turns_left(ring) == (i == 0) else -1 for i, ring in enumerate(corners)]
        sides = np.repeat(outward, [len(ring) for ring in corners])
        self.normal: Plan = right_normals(self.start, self.end) * sides


class Bodies(NamedTuple):
    """Several footprints, with their façades laid end to end."""

    polygons: Any
    start: Plan
    end: Plan
    normal: Plan
    counts: Indices

    @classmethod
    def of(cls, polygons: Sequence[BaseGeometry]) -> "Bodies":
        start, end, _, owner, backwards = Strokes.of(polygons)
        normal = right_normals(start, end) * np.where(backwards, -1, 1)
        return cls(np.array(polygons, dtype=object), start, end, normal, np.bincount(owner))

    @classmethod
    def lone(cls, body: Body) -> "Bodies":
        counts = np.array([len(body.start)])
        return cls(np.array([body.polygon]), body.start, body.end, body.normal, counts)

    @property
    def owner(self) -> Indices:
        """Each façade's footprint."""
        return np.arange(len(self.counts)).repeat(self.counts)

    def lines(self, facades: Indices) -> Any:
        ends = np.stack([self.start[facades], self.end[facades]], axis=1)
        return shapely.linestrings(ends.view(float).reshape(-1, 2, 2))


@dataclass(frozen=True)
class Target:
    name: str
    kind: Literal["facade", "roof", "point"]
    shape: BaseGeometry
    normal: XY | None = None  # None: it faces every way
    height_m: float | None = None  # a point's own height above the ground
    top_m: float | None = None  # no part of it is higher
    above_roof: bool = False  # a point that its own building hides nothing from


@dataclass(frozen=True)
class Spot:
    """Where a point target stands. On a wall, `hosts` are the façades that carry it."""

    position: complex
    hosts: tuple[int, ...] = ()
    above_roof: bool = False


@dataclass(frozen=True)
class View:
    """Targets that share one layout of discs: façades and roof if `envelope`, then the spots."""

    body: Body | None
    envelope: bool
    spots: Sequence[Spot] = ()

    @cached_property
    def eyes(self) -> Plan:
        if self.body and self.envelope:
            return self.body.start
        return np.array([spot.position for spot in self.spots])

    @property
    def first_spot(self) -> int:
        return len(self.eyes) + 1 if self.envelope else 0

    @property
    def size(self) -> int:
        return self.first_spot + len(self.spots)

    @cached_property
    def shapes(self) -> list[BaseGeometry]:
        points = [shapely.Point(spot.position.real, spot.position.imag) for spot in self.spots]
        if not (self.body and self.envelope):
            return [*points]
        facades = Bodies.lone(self.body).lines(np.arange(len(self.eyes)))
        return [*facades, self.body.polygon, *points]


def _xy(point: complex) -> XY:
    return float(point.real), float(point.imag)


def _spot(element: Element, position: XY, body: Body) -> tuple[Spot, bool]:
    """Where an element stands, and whether that is on or within the footprint."""
    point = to_plan([position])
    feet = closest(body.start, body.end, point)
    gaps = np.abs(feet - point)
    nearest = int(gaps.argmin())
    on_wall = gaps[nearest] <= 2 * TOLERANCE_M
    attached = bool(on_wall or shapely.contains_xy(body.polygon, *position))
    if element.on_roof or not attached:
        return Spot(point[0], above_roof=element.on_roof), attached
    named = isinstance(element.facades, list) and f"F{nearest + 1}" in element.facades
    if not (on_wall or (named and gaps[nearest] <= _WALL_THICKNESS_M)):
        return Spot(point[0], above_roof=True), True
    hosts = np.flatnonzero(gaps <= gaps[nearest] + 2 * TOLERANCE_M)
    return Spot(feet[nearest], tuple(hosts.tolist())), True


def top_of(structure: Structure, figures: Figures) -> float | None:
    """The stated height, or one storey for the ground floor, each upper floor and the roof."""
    if structure.height_m is not None or structure.upper_floors is None:
        return structure.height_m
    return (structure.upper_floors + 2) * figures["storey_height_m"]


def structure_views(
    structure: Structure, elements: Sequence[Element], prefix: str, figures: Figures
) -> tuple[list[View], list[Target]]:
    """A building's views, and their targets in the same order."""
    if structure.footprint is None:
        return [], []
    body, top = Body([structure.footprint, *structure.courtyards]), top_of(structure, figures)
    placed = [(e, *_spot(e, e.position, body)) for e in elements if e.position]
    placed.sort(key=lambda entry: not entry[2])
    views = [View(body, True, [spot for _, spot, attached in placed if attached])]
    # A detached element may see a side of an area that the building does not.
    views += [View(body, False, [spot]) for _, spot, attached in placed if not attached]
    shapes = (shape for view in views for shape in view.shapes)
    targets = [
        Target(f"{prefix}F{number}", "facade", next(shapes), _xy(normal), top_m=top)
        for number, normal in enumerate(body.normal, 1)
    ]
    targets.append(Target(prefix + ROOF, "roof", next(shapes), top_m=top))
    for element, spot, _ in placed:
        normal = _xy(body.normal[spot.hosts[0]]) if len(spot.hosts) == 1 else None
        placing = normal, element.height_m, top, spot.above_roof
        targets.append(Target(element.id, "point", next(shapes), *placing))
    return views, targets


_STEP_M = 2.0
_MOST_STEPS = 100
_WALKER_HEIGHT_M = 2.0


def stations(path: shapely.LineString) -> tuple[View, list[Target], Floats]:
    """Evenly spaced targets from one end to the other, and how far along each stands."""
    steps = min(max(ceil((path.length - TOLERANCE_M) / _STEP_M), 1), _MOST_STEPS)
    along = np.linspace(0, path.length, steps + 1)
    places = to_plan(shapely.get_coordinates(shapely.line_interpolate_point(path, along)))
    view = View(None, False, [Spot(place) for place in places])
    targets = [
        Target(f"refuge.path.{number}", "point", shape, top_m=_WALKER_HEIGHT_M)
        for number, shape in enumerate(view.shapes)
    ]
    return view, targets, along


def walk_warnings(walk: Sequence[WalkPoint]) -> list[str]:
    """The gravest threshold for people that the walk reaches, if any."""
    if not walk:
        return []
    worst = max(walk, key=lambda point: np.inf if point.immersion else point.flux_kw_m2 or 0)
    place = f"Sur le trajet vers le refuge, à {quantity(worst.along_m, 'm', 0)} du départ,"
    advice = "Gagnez le refuge avant l'arrivée du feu, ou éloignez le trajet des foyers."
    if worst.flux_kw_m2 is None:
        return [f"{place} une personne serait immergée dans les flammes. {advice}"]
    if (gravest := gravest_for_people(worst.flux_kw_m2)) is None:
        return []
    return [
        f"{place} le flux atteint {quantity(worst.flux_kw_m2, 'kW/m²', 1)}, pour un seuil des "
        f"{gravest['people']} de {quantity(gravest['flux_kw_m2'], 'kW/m²')}. {advice}"
    ]
