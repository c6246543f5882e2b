"""Seeded ray tracing: an estimate of the view factor that shares no formula with the exact one."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from checker.radiation.arrays import Floats


class Estimate(NamedTuple):
    value: float
    standard_error: float


def _directions(normal: Floats, count: int, seed: int) -> Floats:
    """Rays spread by the cosine law: a uniform point of the unit sphere, moved by the normal."""
    sphere = np.random.default_rng(seed).standard_normal((count, 3))
    sphere /= np.linalg.norm(sphere, axis=1, keepdims=True)
    return np.asarray(sphere + normal / np.linalg.norm(normal))


def _range_to_polygon(polygon: Floats, rays: Floats) -> Floats:
    following = np.roll(polygon, -1, axis=0)
    across = np.cross(polygon, following)
    normal = across.sum(axis=0)
    sides = rays @ across.T
    within = (sides >= 0).all(axis=1) | (sides <= 0).all(axis=1)
    ranges = (polygon[0] @ normal) / (rays @ normal)
    return np.where(within & (ranges > 0), ranges, np.inf)


def _range_to_wall(wall: Floats, eye: Floats, rays: Floats, ground: Floats) -> Floats:
    (x, y), (dx, dy) = wall[:2] - eye[:2], wall[2:4] - wall[:2]
    slant = rays[:, 0] * dy - rays[:, 1] * dx
    ranges = (x * dy - y * dx) / slant
    along = (x * rays[:, 1] - y * rays[:, 0]) / slant
    above_ground = eye[2] + ranges * (rays[:, 2] - rays[:, :2] @ ground)
    stopped = (ranges > 0) & (along >= 0) & (along <= 1) & (above_ground <= wall[4])
    return np.where(stopped, ranges, np.inf)


def trace(
    polygons: ArrayLike,
    point: ArrayLike,
    normal: ArrayLike,
    walls: ArrayLike | None = None,
    ground: ArrayLike = (0.0, 0.0),
    *,
    rays: int = 200_000,
    seed: int = 0,
) -> Estimate:
    """The share of one target's rays that reach any of the polygons before a wall."""
    eye, corners = np.asarray(point, dtype=float), np.asarray(polygons, dtype=float)
    directions = _directions(np.asarray(normal, dtype=float), rays, seed)
    flame, obstacle = np.full(rays, np.inf), np.full(rays, np.inf)
    with np.errstate(divide="ignore", invalid="ignore"):
        for polygon in corners.reshape(-1, *corners.shape[-2:]):
            flame = np.minimum(flame, _range_to_polygon(polygon - eye, directions))
        for wall in np.asarray(() if walls is None else walls, dtype=float).reshape(-1, 5):
            ranges = _range_to_wall(wall, eye, directions, np.asarray(ground, dtype=float))
            obstacle = np.minimum(obstacle, ranges)
    share = float(np.mean(flame < obstacle))
    return Estimate(share, float(np.sqrt(share * (1 - share) / rays)))
