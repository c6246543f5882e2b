"""The discs and straight fronts that stand within reach of a view, or of many at once."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely

from checker.errors import InputError
from checker.exposure.bounds import MAX_DISCS, MAX_PAIRS, refuse_above
from checker.exposure.catalogue import Figures
from checker.exposure.discs import Edges, area_discs, cropped, discs_along, edges_of, edges_of_each
from checker.exposure.fuels import Fuel
from checker.exposure.plane import (
    TOLERANCE_M,
    closest,
    depths,
    right_normals,
    spread,
    to_plan,
    to_xy,
)
from checker.exposure.shadows import Blockers, Eyes, own_edges
from checker.exposure.targets import View
from checker.radiation.arrays import Flags, Floats, Indices, Plan

_STEP_M = 0.25
_WORTH_CULLING = 8_000  # sight tests, above which wholly hidden discs are first set aside


def _samples(edges: Edges) -> Plan:
    steps = np.ceil(np.abs(edges.end - edges.start) / _STEP_M + TOLERANCE_M).astype(np.intp)
    refuse_above(steps.sum(), MAX_PAIRS, "points de front")
    edge, rank = spread(steps + 1)
    return np.asarray(edges.start[edge] + (edges.end - edges.start)[edge] * rank / steps[edge])


def refuse_concave(fuel: Fuel, near: Edges, eyes: Plan, tolerance_m: float) -> None:
    """An edge is concave where its convex hull, seen from the building, spans a hollow."""
    corners = to_xy(np.concatenate([near.start, near.end]))
    hull = shapely.convex_hull(shapely.multipoints(corners))
    places = shapely.points(to_xy(eyes))
    if not isinstance(hull, shapely.Polygon):
        return
    sides = edges_of(hull)
    facing = (depths(sides.start, right_normals(sides.start, sides.end), eyes) > 0).any(axis=1)
    chords = _samples(sides.take(np.flatnonzero(facing)))
    enclosed = np.asarray(places)[shapely.contains(hull, places)]
    probes = np.concatenate([np.asarray(shapely.points(to_xy(chords))), enclosed])
    if not shapely.dwithin(fuel.shape, probes, tolerance_m + TOLERANCE_M).all():
        raise InputError(
            "cette lisière est concave : un front rectiligne minorerait le flux. Retirez "
            "« model: front » pour la découper en disques",
            place=f"sources.{fuel.id}",
        )


def front_points(near: Edges, view: View) -> Plan:
    """Candidates for each target's nearest point: exact ones, and samples for a shadow's limit."""
    eyes = np.append(view.eyes, [spot.position for spot in view.spots])
    feet = closest(near.start, near.end, eyes[:, None])
    points = [feet[np.arange(len(eyes)), np.abs(feet - eyes[:, None]).argmin(axis=1)]]
    if body := view.body:
        points.append(_samples(near))
        first, second = (
            depths(body.start, body.normal, ends) - 2 * TOLERANCE_M
            for ends in (near.start, near.end)
        )
        crossing = np.nonzero(first * second < 0)
        shares = first[crossing] / (first[crossing] - second[crossing])
        points.append(near.start[crossing[1]] + shares * (near.end - near.start)[crossing[1]])
    return np.concatenate(points)


class Layout(NamedTuple):
    centre: Plan
    lookout: Plan  # from where its lines of sight are drawn
    fuel: Indices
    on_area: Flags
    blockers: Blockers  # per disc, the edges of its own area


class _Circles(NamedTuple):
    """One to each fuel: beyond it, no disc is within its view's reach."""

    centre: Plan
    radius: Floats

    def edges(self, fuels: Sequence[Fuel], chosen: Indices) -> Edges:
        edges = edges_of_each([fuels[index].shape for index in chosen.tolist()])
        owner = chosen[edges.owner]
        return cropped(edges._replace(owner=owner), self.centre[owner], self.radius[owner])


def _circles(corners: Eyes, views: Indices, figures: Figures) -> _Circles:
    radius = corners.radius + figures["source_reach_m"] + 2 * TOLERANCE_M
    return _Circles(corners.centre[views], radius[views])


def _unscreened(centres: Plan, owners: Indices) -> Layout:
    none = np.zeros(len(centres), dtype=np.intp)
    return Layout(
        centres, centres, owners, none > 0, Blockers(centres[:0], centres[:0], none, none)
    )


def _rims(edges: Edges, eyes: Eyes, views: Indices) -> Layout:
    normals = right_normals(edges.start, edges.end)
    facing = eyes.any_before(views[edges.owner], edges.start, normals, TOLERANCE_M)
    rim, outside, owners = area_discs(edges.take(np.flatnonzero(facing)))
    if not len(rim):
        return _unscreened(rim, owners)
    cones, blockers = own_edges(outside, owners, edges, eyes, views)
    kept = np.arange(len(rim))
    if blockers.counts @ eyes.counts[views[owners]] > _WORTH_CULLING:
        kept = np.flatnonzero(~cones.blocked(blockers))
    return Layout(rim[kept], outside[kept], owners[kept], kept >= 0, blockers.pick(kept))


def _discs(fuels: Sequence[Fuel], circles: _Circles, eyes: Eyes, views: Indices) -> list[Layout]:
    """Fronts aside. The areas come last."""
    forms, parts = np.array(["" if fuel.front else fuel.form for fuel in fuels]), []
    singles, lines, areas = (np.flatnonzero(forms == form) for form in ("disc", "line", "area"))
    points = shapely.get_coordinates([fuels[index].shape for index in singles.tolist()])
    parts.append(_unscreened(to_plan(points), singles))
    if len(lines):
        parts.append(_unscreened(*discs_along(circles.edges(fuels, lines))))
    if len(areas):
        parts.append(_rims(circles.edges(fuels, areas), eyes, views))
    refuse_above(sum(len(part.fuel) for part in parts), MAX_DISCS, "disques")
    return parts


def _joined(parts: Sequence[Layout], targets: Indices) -> Layout:
    """`targets` counts those that look at each fuel. Only the last part may have blockers."""
    *columns, blockers = zip(*parts, strict=True)
    centre, lookout, fuel, on_area = map(np.concatenate, columns)
    refuse_above(targets[fuel].sum(), MAX_PAIRS, "couples foyer-cible")
    lists = blockers[-1]._replace(
        offsets=np.concatenate([one.offsets for one in blockers]),
        counts=np.concatenate([one.counts for one in blockers]),
    )
    return Layout(centre, lookout, fuel, on_area, lists)


def lay_out_each(eyes: Eyes, fuels: Sequence[Fuel], views: Indices, figures: Figures) -> Layout:
    """Around several buildings, of which `views` gives each fuel's. No fuel is a front."""
    return _joined(_discs(fuels, _circles(eyes, views, figures), eyes, views), eyes.counts[views])


def lay_out(view: View, fuels: Sequence[Fuel], figures: Figures) -> Layout:
    corners, eyes = (
        Eyes.of(points, np.array([len(points)]))
        for points in (view.body.start if view.body else view.eyes, view.eyes)
    )
    views = np.zeros(len(fuels), dtype=np.intp)
    circles, fronts = _circles(corners, views, figures), []
    for index in (index for index, fuel in enumerate(fuels) if fuel.front):
        near = cropped(fuels[index].edges, circles.centre[index], circles.radius[index])
        if len(near.start):
            if view.envelope:
                refuse_concave(fuels[index], near, view.eyes, figures["front_concavity_m"])
            points = front_points(near, view)
            fronts.append(_unscreened(points, np.full(len(points), index)))
    return _joined([*fronts, *_discs(fuels, circles, eyes, views)], views + view.size)
