"""Walls, earth banks and masonry neighbours, and how much of a flame they hide."""

from itertools import pairwise
from math import ceil

import numpy as np
import shapely

from checker.exposure.bounds import MAX_SCREEN_SIDES, MAX_SCREEN_TRIALS, refuse_above
from checker.exposure.catalogue import chart
from checker.exposure.plane import TOLERANCE_M, to_plan, to_xy
from checker.exposure.plugin import Scene, Target
from checker.french import named, quantity
from checker.model.project import Project
from checker.radiation.arrays import Floats, Indices, Plan
from checker.radiation.sheet import flame_angles, sampled_slopes
from checker.radiation.shelter import sheltered_shares

_STEP_M = 1.0
_MOST_STEPS = 60
_BATCH = 150_000


def walls_of(project: Project) -> Floats:
    """One row per side of each screen whose kind and height are known."""
    sides = [
        (*start, *end, screen.height_m)
        for screen in project.screens
        if screen.kind and screen.height_m
        for start, end in pairwise(screen.line or (screen.polygon or []) * 2)
    ]
    return np.array(list(dict.fromkeys(sides)), dtype=float).reshape(-1, 5)


def warnings(project: Project, credited: bool) -> list[str]:
    found = []
    if vague := [s.id for s in project.screens if not (s.kind and s.height_m)]:
        found.append(f"Écran ignoré, faute de nature ou de hauteur ({named(vague)}).")
    if len(vague) == len(project.screens):
        return found
    if not credited:
        found.append(
            "Les écrans ne masquent les foyers du guide qu'avec « view_factor: analytic »."
        )
    elif project.building.height_m is None and project.building.upper_floors is None:
        found.append("Les écrans ne protègent pas un bâtiment de hauteur inconnue (height_m).")
    if credited and any(source.model == "front" for source in project.sources or ()):
        found.append("Les écrans ne masquent pas un front : découpez la lisière en disques.")
    return found


def assumptions(scene: Scene) -> list[str]:
    building, top = scene.project.building, scene.targets[0].top_m
    if building.height_m is not None or top is None:
        return []
    return [f"Hauteur du bâtiment non indiquée, prise à {quantity(top, 'm')} derrière un écran."]


def _steps(length: float) -> int:
    return min(max(ceil((length - TOLERANCE_M) / _STEP_M), 1), _MOST_STEPS)


def _stations(target: Target) -> Plan:
    """Points along the whole target: a screen may shelter one end and not the other."""
    shape = shapely.boundary(target.shape) if target.kind == "roof" else target.shape
    corners = to_plan(shapely.get_coordinates(shape))
    if not isinstance(shape, shapely.LineString | shapely.MultiLineString):
        return corners
    shares = np.linspace(0, 1, _steps(shape.length) + 1)
    points = shapely.line_interpolate_point(shape, shares, normalized=True)
    return np.unique(np.append(corners, to_plan(shapely.get_coordinates(points))))


def _heights(target: Target) -> Floats:
    if target.height_m is not None:
        return np.array([target.height_m])
    return np.linspace(0, target.top_m or 0, _steps(target.top_m or 0) + 1)


def _behind_walls(scene: Scene) -> tuple[Indices, shapely.STRtree]:
    """The discs whose nearest line of sight passes a wall; no other can gain from one."""
    seen, width = scene.sightings, chart("disc").width_m
    known = np.array([t.height_m is not None or t.top_m is not None for t in scene.targets])
    rows = np.flatnonzero(known[seen.target] & ~seen.in_flame & (seen.width_m == width))
    tree = shapely.STRtree(np.asarray(shapely.linestrings(scene.walls[:, :4].reshape(-1, 2, 2))))
    sights = shapely.linestrings(np.stack([seen.eye[rows], seen.position[rows]], axis=1))
    sight, wall = tree.query(np.asarray(sights), "dwithin", width / 2)
    refuse_above(len(np.unique(wall)), MAX_SCREEN_SIDES, "côtés d'écran", "screens")
    return rows[np.unique(sight)], tree


def visible_shares(scene: Scene, factors: Floats) -> tuple[Floats, bool]:
    """The share of each view factor that the screens leave, and whether all were examined.

    On a very large site, the weakest discs earn no credit, which errs on the safe side.
    """
    seen, width = scene.sightings, chart("disc").width_m
    shares = np.ones(len(seen))
    if not len(seen) or not scene.targets:
        return shares, True
    rows, tree = _behind_walls(scene)
    rows = rows[np.argsort(-(factors * seen.emissive_power_kw_m2)[rows], kind="stable")]
    grids = {
        i: (_stations(scene.targets[i]), _heights(scene.targets[i])) for i in {*seen.target[rows]}
    }
    groups: dict[tuple[int, float, tuple[float, ...], int], list[int]] = {}
    work = 0
    for row in rows.tolist():
        slopes = sampled_slopes(seen.slope_from_deg[row], seen.slope_to_deg[row])
        stations, heights = grids[seen.target[row]]
        size = (len(stations) + 1) * len(heights) * len(slopes) * len(flame_angles(slopes[-1]))
        if (work := work + size) > MAX_SCREEN_TRIALS:
            break
        groups.setdefault((seen.target[row], seen.flame_length_m[row], slopes, size), []).append(
            row
        )
    for (target, length, slopes, size), members in groups.items():
        stations, heights = grids[target]
        members.sort()  # neighbouring discs share their walls
        for part in np.array_split(members, min(ceil(len(members) * size / _BATCH), len(members))):
            discs = to_plan(seen.position[part])
            eyes = np.column_stack([to_plan(seen.eye[part]), np.tile(stations, (len(part), 1))])
            between = shapely.convex_hull(shapely.multipoints(to_xy(np.append(discs, stations))))
            walls = scene.walls[np.sort(tree.query(between, "dwithin", width / 2))]
            shares[part] = sheltered_shares(
                discs, eyes, heights, length, width, np.array(slopes), walls
            )
    return shares.clip(0, 1), work <= MAX_SCREEN_TRIALS
