"""Random hamlets, and the law applied to points one by one, with no buffer and no overlay."""

import random
from dataclasses import replace
from itertools import pairwise

import numpy as np
import shapely
from shapely import affinity

from checker.clearing import Plot

DEPTH_M, ROAD_DEPTH_M = 50, 10


def hamlet(seed, side=4, pitch_m=45):
    """Crooked parcels that share their corners; some are built, urban, unlisted or one owner's."""
    draw = random.Random(seed)
    corner = {
        (i, j): tuple(pitch_m * (k + draw.uniform(-0.27, 0.27)) for k in (i, j))
        for i in range(side + 1)
        for j in range(side + 1)
    }
    plots = []
    for i in range(side):
        for j in range(side):
            if draw.random() < 0.15:
                continue
            ring = [corner[i, j], corner[i + 1, j], corner[i + 1, j + 1], corner[i, j + 1]]
            land = shapely.Polygon(ring)
            if draw.random() < 0.3:
                land -= shapely.Point(ring[0]).buffer(12, cap_style="square")
            name = f"{i}-{j}"
            owner = draw.choice(plots).owner if plots and draw.random() < 0.15 else name
            plot = Plot(name, owner, land, whole=draw.random() < 0.1)
            plots.append(_built(plot, draw) if draw.random() < 0.45 else plot)
    return plots


def _built(plot, draw):
    centre = plot.land.centroid
    house = shapely.box(-5, -4, 5, 4) - shapely.box(0, 0, 5, 4)
    house = affinity.translate(affinity.rotate(house, draw.uniform(0, 360)), centre.x, centre.y)
    end = (centre.x + draw.uniform(-120, 120), centre.y + draw.uniform(-120, 120))
    roads = [shapely.LineString([centre, end])] if draw.random() < 0.3 else []
    return replace(plot, buildings=[house], roads=roads, road_width_m=4)


def moved(plots, motion):
    return [
        replace(
            plot,
            land=motion(plot.land),
            buildings=list(map(motion, plot.buildings)),
            roads=list(map(motion, plot.roads)),
        )
        for plot in plots
    ]


def _segments(lines):
    for line in lines:
        corners = shapely.get_coordinates(line)
        yield from pairwise(corners)


def _distance(points, shape):
    nearest = np.full(len(points), np.inf)
    for start, end in _segments(shapely.get_rings(shapely.get_parts(shape))):
        edge = end - start
        along = np.clip((points - start) @ edge / (edge @ edge), 0, 1)
        nearest = np.minimum(nearest, np.hypot(*(points - start - along[:, None] * edge).T))
    return nearest


def _reached(points, plot):
    reached = shapely.contains_xy(plot.land, points) & plot.whole
    for building in plot.buildings:
        reached |= _distance(points, building) <= DEPTH_M
    for start, end in _segments(plot.roads):
        length = np.hypot(*(end - start))
        (ux, uy), (x, y) = (end - start) / length, (points - start).T
        beside = np.abs(x * uy - y * ux) <= ROAD_DEPTH_M + plot.road_width_m / 2
        reached |= beside & (x * ux + y * uy >= 0) & (x * ux + y * uy <= length)
    return reached


def grid(plots, step_m):
    west, south, east, north = shapely.total_bounds([plot.land for plot in plots])
    xs, ys = (np.arange(a - 60.123, b + 60, step_m) for a, b in ((west, east), (south, north)))
    return np.stack(np.meshgrid(xs, ys), axis=-1).reshape(-1, 2)


def debtors(plots, points):
    """For each owner, the points that he must clear; and the points where two parcels tie."""
    owners = list(dict.fromkeys(plot.owner for plot in plots))
    reached = np.array([_reached(points, plot) for plot in plots])
    by_owner = np.array([reached[[p.owner == o for p in plots]].any(axis=0) for o in owners])
    distances = np.where(reached, [_distance(points, plot.land) for plot in plots], 1e9)
    ranks = np.array([owners.index(plot.owner) for plot in plots])
    debtor = np.where(reached.any(axis=0), ranks[distances.argmin(axis=0)], -1)
    overlap = by_owner.sum(axis=0) > 1
    first, second = np.sort(distances, axis=0)[:2]
    tied = overlap & (second - first < 1e-9)
    for plot, rank in zip(plots, ranks, strict=True):
        inside = shapely.contains_xy(plot.land, points)
        if (by_owner[rank] & inside).any():
            debtor[inside & overlap] = rank
            tied &= ~inside
    for building in (building for plot in plots for building in plot.buildings):
        debtor[shapely.contains_xy(building, points)] = -1
    return {owner: debtor == rank for rank, owner in enumerate(owners)}, tied
