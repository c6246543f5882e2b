"""A burning building as a source: each side that faces a target radiates over its whole height."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from math import ceil, log
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from checker.exposure.bounds import MAX_SIGHT_TESTS, refuse_above
from checker.exposure.catalogue import Figures
from checker.exposure.plane import closest, rounded, to_plan
from checker.exposure.plugin import Hit, OwnSource
from checker.exposure.shadows import Blockers, shaded
from checker.exposure.targets import Target
from checker.french import number, quantity
from checker.model.exposure import SourceSummary
from checker.model.surroundings import Source, shape_of
from checker.radiation.arrays import Floats, Plan
from checker.radiation.walls import in_front, wall_vectors

_CONTACT_M = 0.1  # two outlines of one cadastre may miss each other by this much
_CLEAR_M = 0.01  # keeps a place off its own wall, and off the corners
_PLACES = 9  # tried along a side, then again around the worst of them
_ROUNDS = 3  # and more on a long side, until the places are this close
_FINEST_M = 0.2
_UNSEEN = 1e-7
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


def _is_convex(shape: BaseGeometry) -> bool:
    return bool(shape.convex_hull.area <= shape.area * (1 + 1e-9))


@dataclass(frozen=True)
class Burning:
    id: str
    shape: BaseGeometry
    height_m: float
    power_kw_m2: float

    @classmethod
    def of(cls, source: Source, figures: Figures) -> "Burning":
        """The source has an outline or a line. With neither height nor floors it has one storey."""
        shape, storeys = shape_of(source), (source.upper_floors or 0) + 1
        assert shape is not None
        by_storeys = storeys * figures["building_storey_m"] + figures["building_roof_m"]
        power = figures["store_power_kw_m2" if source.store else "building_power_kw_m2"]
        return cls(source.id, shape, source.height_m or by_storeys, power)

    def factors(self, places: Plan, normals: Plan, hiding: Sides | None = None) -> Floats:
        """A zero normal faces the worst way. A side counts whole unless it is wholly hidden."""
        sides, found = _sides(self.shape), np.zeros(len(places))
        screens = [*([] if _is_convex(self.shape) else [sides]), *([hiding] if hiding else [])]
        refuse_above(10 * len(places) * len(sides.start), MAX_SIGHT_TESTS, "tests de visibilité")
        size = max(_BATCH // len(sides.start), 1)
        for part in (slice(first, first + size) for first in range(0, len(places), size)):
            eye, normal = places[part, None], normals[part, None]
            start, end = in_front(sides.start - eye, sides.end - eye, normal)
            vectors = wall_vectors(start, end, self.height_m)
            if screens:
                row, side = np.nonzero(np.abs(vectors) > _UNSEEN)
                at, first = eye[row, 0], np.zeros_like(row)
                blockers = [Blockers(*edges, first, first + len(edges.start)) for edges in screens]
                hidden = shaded(at, at + start[row, side], at + end[row, side], blockers) > 0.999
                vectors[row[hidden], side[hidden]] = 0
            total = vectors.sum(axis=1)
            facing = (total * normals[part].conj()).real
            found[part] = np.where(normals[part] == 0, np.abs(total), facing)
        return found.clip(0, 1)

    def flux_at(self, places: Plan) -> Floats:
        """On bare ground, facing the worst way; infinite within the building."""
        flux = self.factors(places, np.zeros_like(places)) * self.power_kw_m2
        return np.where(shapely.intersects_xy(self.shape, places.real, places.imag), np.inf, flux)

    def worst_along(self, sides: Sides, normals: Plan, hiding: Sides | None) -> Floats:
        """The largest factor on each of a target's sides. A point is a side of no length."""
        span, rows = sides.end - sides.start, np.arange(len(normals))
        if not span.any():
            return self.factors(sides.start + normals * _CLEAR_M, normals, hiding)
        margin = np.minimum(_CLEAR_M / np.abs(span), 0.5)[:, None]
        own = _sides(self.shape)
        # A narrow wing heats most in front of its middle, which the even places may all miss.
        seeds = [_share_nearest(sides, marks) for marks in (own.start, (own.start + own.end) / 2)]
        evenly, step = np.linspace(0, 1, _PLACES), 1 / (_PLACES - 1)
        shares = np.column_stack([np.tile(evenly, (len(rows), 1)), *seeds])
        worst = np.zeros(len(rows))
        rounds = ceil(log(np.abs(span).max() * step / _FINEST_M, (_PLACES - 1) / 2)) + 1
        for _ in range(max(rounds, _ROUNDS)):
            shares = shares.clip(margin, 1 - margin)
            places = (sides.start + normals * _CLEAR_M)[:, None] + shares * span[:, None]
            factors = self.factors(places.ravel(), normals.repeat(shares.shape[1]), hiding)
            factors = factors.reshape(shares.shape)
            worst = np.maximum(worst, factors.max(axis=1))
            shares = shares[rows, factors.argmax(axis=1), None] + step * (2 * evenly - 1)
            step *= 2 / (_PLACES - 1)
        return worst


def _touches(building: Burning, target: Target) -> bool:
    """A façade that only meets the building at a corner is not in contact with it."""
    if not shapely.dwithin(building.shape, target.shape, _CONTACT_M):
        return False
    shared = target.shape.intersection(building.shape.buffer(_CONTACT_M)).length
    return target.kind != "facade" or shared >= min(3 * _CONTACT_M, target.shape.length * 0.999)


def _factors(building: Burning, targets: Sequence[Target], body: BaseGeometry | None) -> Floats:
    factors = np.zeros(len(targets))
    walls = _sides(body) if body is not None else None
    if facades := [i for i, target in enumerate(targets) if target.kind == "facade"]:
        ends = to_plan(shapely.get_coordinates([targets[i].shape for i in facades]))
        normals = np.array([complex(*(targets[i].normal or (0, 0))) for i in facades])
        hiding = None if body is None or _is_convex(body) else walls
        factors[facades] = building.worst_along(Sides(ends[::2], ends[1::2]), normals, hiding)
    for index, target in enumerate(targets):
        if target.kind == "roof":
            edge = _sides(target.shape)
            factors[index] = building.worst_along(edge, np.zeros_like(edge.start), None).max()
        elif target.kind == "point":
            place = to_plan(shapely.get_coordinates(target.shape))
            normal = np.array([complex(*(target.normal or (0, 0)))])
            outside = body is not None and not shapely.dwithin(body, target.shape, _CLEAR_M)
            hiding = walls if (outside or target.normal) and not target.above_roof else None
            [factors[index]] = building.worst_along(Sides(place, place), normal, hiding)
    return factors


@lru_cache(maxsize=512)  # a remedy tries many gardens among the same neighbours
def hits_on(
    building: Burning, targets: tuple[Target, ...], body: BaseGeometry | None
) -> dict[str, Hit | None]:
    """What one structure's targets receive. `body` is its outline, which may hide the fire."""
    factors = _factors(building, targets, body)
    touching = np.array([_touches(building, target) for target in targets], dtype=bool)
    facades = np.array([target.kind == "facade" for target in targets], dtype=bool)
    party = np.array([target.party for target in targets], dtype=bool)
    if (touching & party).any() and not (touching & facades & ~party).any():
        # The party wall shields the roof as well, which gets what its free edges get.
        above = np.array([t.kind == "roof" or t.above_roof for t in targets], dtype=bool)
        factors[above] = np.minimum(factors[above], factors[facades & ~party].max(initial=0))
        touching &= ~above
    hits: dict[str, Hit | None] = {}
    for target, factor, touches in zip(targets, factors.tolist(), touching, strict=True):
        sight = shapely.shortest_line(building.shape, target.shape)
        position = rounded(shapely.get_coordinates(sight))[0]
        if touches:
            hits[target.name] = Hit(position, sight.length, None, immersion=True)
        elif factor > _UNSEEN:
            flux, cell = factor * building.power_kw_m2, "Facteur exact des côtés en vue"
            hits[target.name] = Hit(
                position, sight.length, flux, False, round(factor, 6), cell=cell
            )
        else:
            hits[target.name] = None
    return hits


def summarise(building: Burning, source: Source, figures: Figures) -> SourceSummary:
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


def set_aside_the_weakest(
    fires: Sequence[OwnSource], judged: Sequence[str], figures: Figures, may_ignore: bool
) -> list[OwnSource]:
    """Give each its peak on the judged targets, and drop those that are negligible together."""
    negligible = figures["negligible_flux_kw_m2"]
    received = {}
    for fire in fires:
        hits = (fire.hits.get(name) for name in judged)
        whole = fire.summary.emissive_power_kw_m2
        amounts = [0 if hit is None else whole if hit.immersion else hit.flux_kw_m2 for hit in hits]
        received[fire.summary.source] = np.array(amounts, dtype=float)
    sorted_out, together = [], np.zeros(len(judged))
    for fire in sorted(fires, key=lambda fire: received[fire.summary.source].max(initial=0)):
        fluxes = received[fire.summary.source]
        together += fluxes
        changes: dict[str, object] = {"peak_flux_kw_m2": round(float(fluxes.max(initial=0)), 4)}
        ignored = may_ignore and bool(judged) and together.max().round(4) < negligible
        if ignored:
            reason = f"son incendie donnerait moins de {quantity(negligible, 'kW/m²')}"
            changes |= {"outcome": "dropped", "reason": reason, "working": []}
        summary = fire.summary.model_copy(update=changes)
        sorted_out.append(OwnSource(summary, {} if ignored else fire.hits))
    return sorted_out
