"""Walls, earth banks and masonry neighbours, and how much of a flame they hide."""

from collections.abc import Callable
from itertools import pairwise
from math import ceil

import numpy as np
import shapely

from checker.exposure.catalogue import chart
from checker.exposure.limits import MAX_SCREEN_SIDES, refuse_above
from checker.exposure.plane import TOLERANCE_M, to_plan, to_xy
from checker.exposure.plugin import Scene, Target
from checker.exposure.wording import named
from checker.french import quantity
from checker.model.project import Project
from checker.radiation.arrays import Floats, Indices, Plan
from checker.radiation.contour import view_factor
from checker.radiation.sheet import sheet_corners, tilted_sheet
from checker.radiation.worst import flame_angles

_STEP_M = 1.0
_MOST_STEPS = 60
_BATCH = 400_000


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
    return np.append(corners, to_plan(shapely.get_coordinates(points)))


def _heights(target: Target) -> Floats:
    if target.height_m is not None:
        return np.array([target.height_m])
    return np.linspace(0, target.top_m or 0, _steps(target.top_m or 0) + 1)


def _shares(
    discs: Plan, eyes: Plan, heights: Floats, length: float, slopes: Floats, walls: Floats
) -> Floats:
    """The worst screened factor over the worst bare one. `eyes` is (discs, stations)."""
    angles, width = flame_angles(slopes.max()), chart("disc").width_m
    sights = discs[:, None] - eyes
    ranges = np.maximum(np.abs(sights), TOLERANCE_M)
    grid = ranges[..., None, None, None], slopes[:, None, None], angles[:, None], heights
    bare = tilted_sheet(length, width, *grid)
    layout, bare = bare.shape[1:], bare.reshape(len(discs), -1)
    order = np.argsort(-bare, axis=1)
    best = np.zeros(len(discs))
    # A screen only lowers a factor: try the largest first, until no bare one can beat the best.
    done, batch = 0, 8
    while done < order.shape[1]:
        tried = order[:, done : done + batch]
        disc, rank = np.nonzero(np.take_along_axis(bare, tried, axis=1) > best[:, None] + 1e-12)
        if not len(disc):
            break
        station, slope, angle, height = np.unravel_index(tried[disc, rank], layout)
        reach = ranges[disc, station]
        heading, fall = to_xy(sights[disc, station] / reach), np.tan(np.radians(slopes[slope]))
        foot = np.column_stack([to_xy(discs[disc]), -reach * fall])
        factors = view_factor(
            sheet_corners(foot, -heading, length, width, angles[angle]),
            np.column_stack([to_xy(eyes[disc, station]), heights[height]]),
            np.column_stack([heading, np.zeros(len(disc))]),
            walls,
            -heading * fall[:, None],
        )
        np.maximum.at(best, disc, factors)
        done, batch = done + batch, batch * 4
    most = bare.max(axis=1)
    return np.asarray(np.divide(best, most, out=np.ones_like(most), where=most > 0).round(6))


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


def visible_shares(scene: Scene, slopes_of: Callable[[float, float], list[float]]) -> Floats:
    """For each sighting, the share of its view factor that the screens leave."""
    seen = scene.sightings
    shares = np.ones(len(seen))
    if not len(seen) or not scene.targets:
        return shares
    rows, tree = _behind_walls(scene)
    groups: dict[tuple[float, ...], list[int]] = {}
    keys = seen.target, seen.flame_length_m, seen.slope_from_deg, seen.slope_to_deg
    for row in rows.tolist():
        groups.setdefault(tuple(key[row] for key in keys), []).append(row)
    for (index, length, low, high), members in groups.items():
        target = scene.targets[int(index)]
        stations, heights = _stations(target), _heights(target)
        slopes = np.array(slopes_of(low, high), dtype=float)
        size = (len(stations) + 1) * len(heights) * len(slopes) * len(flame_angles(high))
        for part in np.array_split(members, min(ceil(len(members) * size / _BATCH), len(members))):
            discs = to_plan(seen.position[part])
            eyes = np.column_stack([to_plan(seen.eye[part]), np.tile(stations, (len(part), 1))])
            between = shapely.convex_hull(shapely.multipoints(to_xy(np.append(discs, stations))))
            near = np.sort(tree.query(between, "dwithin", chart("disc").width_m / 2))
            shares[part] = _shares(discs, eyes, heights, length, slopes, scene.walls[near])
    return shares.clip(0, 1)
