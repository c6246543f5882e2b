"""A burning building as a source: each side that faces a target radiates over its whole height."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from math import atan2, ceil, log, pi, sin
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from checker.exposure.bounds import MAX_SIGHT_TESTS, refuse_above
from checker.exposure.catalogue import Figures
from checker.exposure.plane import closest, to_plan
from checker.exposure.shadows import Blockers, shaded
from checker.exposure.targets import Target
from checker.exposure.totals import FLUX_DECIMALS
from checker.french import number, quantity
from checker.model.exposure import BuildingFire, SourceSummary
from checker.model.surroundings import Source, shape_of
from checker.radiation.arrays import Floats, Indices, Plan
from checker.radiation.walls import in_front, wall_vectors

SET_ASIDE = "bâtiment dont l'incendie chaufferait trop peu"
CONTACT_M = 0.1  # two outlines of one cadastre may miss each other by this much
CLEAR_M = 0.01  # keeps a place off its own wall, and off the corners
PLACES = 9  # tried along a side, then again around the worst of them
_ROUNDS = 3  # and more on a long side, until the places are this close
_FINEST_M = 0.2
UNSEEN = 1e-7
_BATCH = 200_000


class Sides(NamedTuple):
    start: Plan
    end: Plan


def _sides(shape: BaseGeometry) -> Sides:
    """With the outside on their right. A line is a lone wall, which radiates both ways."""
    if isinstance(shape, shapely.Polygon):
        rings = shapely.get_rings(shapely.orient_polygons(shape))
    else:
        rings = np.array([shape, shape.reverse()])
    corners = [to_plan(shapely.get_coordinates(ring)) for ring in rings]
    return Sides(
        np.concatenate([c[:-1] for c in corners]), np.concatenate([c[1:] for c in corners])
    )


def _share_nearest(sides: Sides, points: Plan) -> Floats:
    """How far along each side it comes closest to any of the points, from 0 to 1."""
    feet = closest(sides.start[:, None], sides.end[:, None], points)
    nearest = feet[np.arange(len(feet)), np.abs(feet - points).argmin(axis=1)]
    return np.asarray(((nearest - sides.start) / (sides.end - sides.start)).real)


def rounds_along(length_m: float) -> int:
    """How many times places are tried along a side, each time around the worst of the last."""
    return max(ceil(log(length_m / (PLACES - 1) / _FINEST_M, (PLACES - 1) / 2)) + 1, _ROUNDS)


def _is_convex(shape: BaseGeometry) -> bool:
    return bool(shape.convex_hull.area <= shape.area * (1 + 1e-9))


def _by_storeys(source: Source, figures: Figures) -> float:
    storeys = (source.upper_floors or 0) + 1
    return storeys * figures["building_storey_m"] + figures["building_roof_m"]


@dataclass(frozen=True)
class Burning:
    id: str
    shape: BaseGeometry
    height_m: float
    power_kw_m2: float
    masonry: bool = False

    @classmethod
    def of(cls, source: Source, figures: Figures) -> "Burning":
        """The source has an outline or a line. With neither height nor floors it has one storey."""
        shape = shape_of(source)
        assert shape is not None
        power = figures["store_power_kw_m2" if source.store else "building_power_kw_m2"]
        masonry = source.construction == "masonry"
        return cls(
            source.id, shape, source.height_m or _by_storeys(source, figures), power, masonry
        )

    def at_worst(self, source: Source, figures: Figures) -> "Burning":
        """With the worst answer to each question that its source leaves open."""
        height, power = self.height_m, self.power_kw_m2
        if source.height_m is None and source.upper_floors is None:
            height = max(height, figures["building_height_worst_m"])
        elif height / (1 + (source.upper_floors or 0)) < figures["level_height_min_m"]:
            height = _by_storeys(source, figures)  # its floors do not fit in its height
        if source.store is None:
            power = max(power, figures["store_power_kw_m2"])
        return replace(self, height_m=height, power_kw_m2=power)

    def flux_bound(self, place: BaseGeometry) -> float:
        """An upper bound on the flux anywhere on `place`, from the building's extent alone."""
        circle = shapely.minimum_bounding_circle(self.shape).centroid
        radius = shapely.minimum_bounding_radius(self.shape)
        spread = radius / max(circle.distance(place), radius)
        rise = atan2(self.height_m / 2, self.shape.distance(place))
        return float(min(spread * (2 * rise + sin(2 * rise)) / pi, 1) * self.power_kw_m2)

    def factors(self, places: Plan, normals: Plan, hiding: Sides | None = None) -> Floats:
        """The view factor from each place. A zero normal faces the worst way. A side counts whole
        unless it is wholly hidden."""
        sides, found = _sides(self.shape), np.zeros(len(places))
        screens = [*([] if _is_convex(self.shape) else [sides]), *([hiding] if hiding else [])]
        refuse_above(10 * len(places) * len(sides.start), MAX_SIGHT_TESTS, "tests de visibilité")
        size = max(_BATCH // len(sides.start), 1)
        for part in (slice(first, first + size) for first in range(0, len(places), size)):
            eye, normal = places[part, None], normals[part, None]
            start, end = in_front(sides.start - eye, sides.end - eye, normal)
            vectors = wall_vectors(start, end, self.height_m)
            if screens:
                row, side = np.nonzero(np.abs(vectors) > UNSEEN)
                at, first = eye[row, 0], np.zeros_like(row)
                blockers = [Blockers(*edges, first, first + len(edges.start)) for edges in screens]
                hidden = shaded(at, at + start[row, side], at + end[row, side], blockers) > 0.999
                vectors[row[hidden], side[hidden]] = 0
            total = vectors.sum(axis=1)
            facing = (total * normals[part].conj()).real
            found[part] = np.where(normals[part] == 0, np.abs(total), facing)
        return found.clip(0, 1)

    def flux_at(self, places: Plan) -> Floats:
        """The flux at each place, on bare ground and facing the worst way; infinite indoors."""
        flux = self.factors(places, np.zeros_like(places)) * self.power_kw_m2
        return np.where(shapely.intersects_xy(self.shape, places.real, places.imag), np.inf, flux)

    def worst_along(self, sides: Sides, normals: Plan, hiding: Sides | None) -> Floats:
        """The largest factor on each of a target's sides. A point is a side of no length."""
        span, rows = sides.end - sides.start, np.arange(len(normals))
        if not span.any():
            return self.factors(sides.start + normals * CLEAR_M, normals, hiding)
        margin = np.minimum(CLEAR_M / np.abs(span), 0.5)[:, None]
        own = _sides(self.shape)
        # A narrow wing heats most in front of its middle, which the even places may all miss.
        seeds = [_share_nearest(sides, marks) for marks in (own.start, (own.start + own.end) / 2)]
        evenly, step = np.linspace(0, 1, PLACES), 1 / (PLACES - 1)
        shares = np.column_stack([np.tile(evenly, (len(rows), 1)), *seeds])
        worst = np.zeros(len(rows))
        for _ in range(rounds_along(np.abs(span).max())):
            shares = shares.clip(margin, 1 - margin)
            places = (sides.start + normals * CLEAR_M)[:, None] + shares * span[:, None]
            factors = self.factors(places.ravel(), normals.repeat(shares.shape[1]), hiding)
            factors = factors.reshape(shares.shape)
            worst = np.maximum(worst, factors.max(axis=1))
            shares = shares[rows, factors.argmax(axis=1), None] + step * (2 * evenly - 1)
            step *= 2 / (PLACES - 1)
        return worst


def _free_stretches(building: Burning, facades: Sequence[Target]) -> tuple[Sides, Indices]:
    """The parts of the façades that the building does not touch, and the façade of each."""
    lines = np.array([facade.shape for facade in facades], dtype=object)
    if (near := shapely.dwithin(lines, building.shape, CONTACT_M)).any():
        lines[near] = shapely.difference(lines[near], building.shape.buffer(CONTACT_M))
    parts, owners = shapely.get_parts(lines, return_index=True)
    real = shapely.length(parts) > CLEAR_M
    ends = (shapely.get_coordinates(shapely.get_point(parts[real], end)) for end in (0, -1))
    return Sides(*map(to_plan, ends)), owners[real]


def _factors(building: Burning, targets: Sequence[Target], body: BaseGeometry) -> Floats:
    factors, walls = np.zeros(len(targets)), _sides(body)
    facades = np.array([i for i, target in enumerate(targets) if target.kind == "facade"])
    stretches, owners = _free_stretches(building, [targets[i] for i in facades])
    if len(owners):
        normals = np.array([complex(*(targets[i].normal or (0, 0))) for i in facades[owners]])
        found = building.worst_along(stretches, normals, None if _is_convex(body) else walls)
        np.maximum.at(factors, facades[owners], found)
    touching = shapely.dwithin(building.shape, body, CONTACT_M)
    for index, target in enumerate(targets):
        if touching and (target.kind == "roof" or target.above_roof):
            factors[index] = 0 if building.masonry else 1
        elif target.kind == "roof":
            factors[index] = building.worst_along(walls, np.zeros_like(walls.start), None).max()
        elif target.kind == "point" and shapely.dwithin(building.shape, target.shape, CONTACT_M):
            factors[index] = 1  # an opening declared there belies the contact
        elif target.kind == "point":
            place = to_plan(shapely.get_coordinates(target.shape))
            normal = np.array([complex(*(target.normal or (0, 0)))])
            outside = not shapely.dwithin(body, target.shape, CLEAR_M)
            hiding = walls if (outside or target.normal) and not target.above_roof else None
            [factors[index]] = building.worst_along(Sides(place, place), normal, hiding)
    return factors


@lru_cache(maxsize=512)  # a remedy tries many gardens among the same neighbours
def fluxes_on(building: Burning, targets: tuple[Target, ...]) -> Mapping[str, float]:
    """What one structure's targets receive from the building alone, the hottest first."""
    body = next(target.shape for target in targets if target.kind == "roof")
    fluxes = (_factors(building, targets, body) * building.power_kw_m2).round(FLUX_DECIMALS)
    return {targets[i].name: float(fluxes[i]) for i in (-fluxes).argsort(stable=True) if fluxes[i]}


def burn(
    building: Burning,
    source: Source,
    shelter: tuple[Target, ...],
    least_kw_m2: float,
    figures: Figures,
) -> tuple[SourceSummary, BuildingFire | None]:
    """How a building was modelled, and its fire if some target receives `least_kw_m2`."""
    worst, summary = building.at_worst(source, figures), _summarise(building, source, figures)
    aside: dict[str, object] = {"outcome": "dropped", "reason": SET_ASIDE, "working": []}
    places = [target.shape for target in shelter if target.kind != "facade"]
    if worst.flux_bound(shapely.GeometryCollection(places)) < least_kw_m2:
        return summary.model_copy(update=aside), None
    fluxes = fluxes_on(building, shelter)
    peak, most = (max(f.values(), default=0) for f in (fluxes, fluxes_on(worst, shelter)))
    body = next(target.shape for target in shelter if target.kind == "roof")
    distance = round(building.shape.distance(body), 3)
    found = {"peak_flux_kw_m2": peak, "worst_flux_kw_m2": most, "distance_m": distance}
    summary = summary.model_copy(update=found)
    if peak < least_kw_m2:
        return summary.model_copy(update=aside), None
    return summary, BuildingFire(
        source=building.id,
        distance_m=distance,
        emissive_power_kw_m2=building.power_kw_m2,
        duration_min=figures["building_fire_min"],
        fluxes_kw_m2=dict(fluxes),
    )


def _summarise(building: Burning, source: Source, figures: Figures) -> SourceSummary:
    height = quantity(building.height_m, "m")
    if source.height_m is None:
        storey, roof = (quantity(figures[f"building_{part}_m"], "m") for part in ("storey", "roof"))
        height = f"{number((source.upper_floors or 0) + 1)} × {storey} + {roof} = {height}"
    return SourceSummary(
        source=building.id,
        outcome="computed",
        flame_length_m=building.height_m,
        emissive_power_kw_m2=building.power_kw_m2,
        duration_min=figures["building_fire_min"],
        working=[("Modèle", "côtés rayonnants, vus à mi-hauteur"), ("Hauteur", height)],
    )
