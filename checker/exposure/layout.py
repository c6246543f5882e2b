"""The discs and straight fronts that stand within reach of one view."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely

from checker.errors import InputError
from checker.exposure.bounds import MAX_DISCS, MAX_PAIRS, refuse_above
from checker.exposure.catalogue import Figures
from checker.exposure.discs import Edges, area_discs, cropped, edges_of, gathered, line_discs
from checker.exposure.fuels import Fuel, flame_lengths
from checker.exposure.plane import TOLERANCE_M, closest, depths, right_normals, spread, to_xy
from checker.exposure.shadows import Blockers, Cones, own_edges
from checker.exposure.targets import View
from checker.radiation.arrays import Flags, Indices, Plan

_STEP_M = 0.25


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


_WORTH_CULLING = 8_000  # sight tests, above which wholly hidden discs are first set aside


class Layout(NamedTuple):
    centre: Plan
    lookout: Plan  # from where its lines of sight are drawn
    fuel: Indices
    on_area: Flags
    blockers: Blockers  # per disc, the edges of its own area


def lay_out(view: View, fuels: Sequence[Fuel], figures: Figures) -> Layout:
    corners = view.body.start if view.body else view.eyes
    centre = complex(corners.mean())
    spread_m = np.abs(corners - centre).max()
    radius = spread_m + figures["source_reach_m"] + 2 * TOLERANCE_M
    points, owners, areas, discs = [corners[:0]], [0], [], 0
    for index, fuel in enumerate(fuels):
        if fuel.front:
            near = cropped(fuel.edges, centre, radius)
            if not len(near.start):
                continue
            if view.envelope:
                refuse_concave(fuel, near, view.eyes, figures["front_concavity_m"])
            found = front_points(near, view)
        elif fuel.form == "area":
            areas.append(index)
            continue
        else:
            single = fuel.form == "disc"
            found = fuel.edges.start if single else line_discs(fuel.edges, centre, radius)
            discs += len(found)
            refuse_above(discs, MAX_DISCS, "disques")
        points.append(found)
        owners.append(index)
    centres, owner = np.concatenate(points), np.repeat(owners, [len(part) for part in points])
    rim, outside, rim_owner = centres[:0], centres[:0], owner[:0]
    blockers = Blockers(rim, rim, rim_owner, rim_owner)
    if areas:
        edges = cropped(gathered([fuels[i].edges for i in areas], areas), centre, radius)
        rim, outside, rim_owner = area_discs(edges, view.eyes)
    refuse_above(discs + len(rim), MAX_DISCS, "disques")
    if view.flames_only:
        # Only now: where an area's discs fall depends on the whole length of its edge.
        kept = np.flatnonzero(np.abs(rim - centre) < spread_m + flame_lengths(fuels)[rim_owner])
        rim, outside, rim_owner = rim[kept], outside[kept], rim_owner[kept]
    if len(rim):
        cones = Cones.towards(outside, view.eyes)
        blockers = own_edges(cones, rim_owner, edges, view.eyes)
        if len(blockers.start) * view.size > _WORTH_CULLING:
            kept = np.flatnonzero(~cones.blocked(blockers))
            rim, outside, rim_owner = rim[kept], outside[kept], rim_owner[kept]
            blockers = blockers.pick(kept)
    refuse_above((len(centres) + len(rim)) * view.size, MAX_PAIRS, "couples foyer-cible")
    unblocked = np.zeros(len(centres), dtype=np.intp)
    return Layout(
        np.concatenate([centres, rim]),
        np.concatenate([centres, outside]),
        np.concatenate([owner, rim_owner]),
        np.arange(len(centres) + len(rim)) >= len(centres),
        blockers._replace(
            offsets=np.concatenate([unblocked, blockers.offsets]),
            counts=np.concatenate([unblocked, blockers.counts]),
        ),
    )
