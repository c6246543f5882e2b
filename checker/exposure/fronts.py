"""An edge treated as one straight front: it acts from the nearest point that a target sees."""

import numpy as np
import shapely

from checker.errors import InputError
from checker.exposure.discs import Edges, edges_of
from checker.exposure.fuels import Fuel
from checker.exposure.limits import MAX_PAIRS, refuse_above
from checker.exposure.plane import TOLERANCE_M, closest, depths, right_normals, spread, to_xy
from checker.exposure.targets import View
from checker.radiation.arrays import Plan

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
