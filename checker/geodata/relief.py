"""Ground levels around a site, and the slopes that follow from them."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from checker.geodata.frame import Coordinates

# Slopes are measured over this length, so that a terrace wall is not taken for the hillside.
BASELINE_M = 10.0
_SAMPLE_STEP_M = 2.0
_MOST_SAMPLES_ACROSS = 400

Levels = NDArray[np.float64]


@dataclass(frozen=True)
class Steepest:
    slope_deg: float
    complete: bool  # whether the model covers the whole area asked for


@dataclass(frozen=True)
class Terrain:
    """The part of a terrain model around a site, queried in the site's metres."""

    grid: Levels
    to_cells: Callable[[Coordinates], Coordinates]
    warnings: tuple[str, ...] = ()

    def levels(self, points: Coordinates) -> Levels:
        """Interpolated between cell centres; NaN where the model says nothing."""
        cells = self.to_cells(points)
        size = np.array(self.grid.shape[::-1])
        inside = np.asarray(((cells >= 0) & (cells <= size)).all(axis=1))
        centred = np.where(inside[:, None], cells - 0.5, 0)
        corner = np.clip(np.floor(centred), 0, size - 2).astype(int)
        (column, row), (right, down) = corner.T, (centred - corner).T
        upper = self.grid[row, column] * (1 - right) + self.grid[row, column + 1] * right
        lower = self.grid[row + 1, column] * (1 - right) + self.grid[row + 1, column + 1] * right
        return np.where(inside, upper * (1 - down) + lower * down, np.nan)

    def slope_towards(self, building: BaseGeometry, source: BaseGeometry) -> float | None:
        """Degrees along the shortest line between them, positive when the source is lower."""
        start, end = shapely.get_coordinates(shapely.shortest_line(building, source))
        distance = math.dist(start, end)
        if distance == 0:
            return None
        run = max(distance, BASELINE_M)
        here, there = self.levels(np.array([start, start + (end - start) * run / distance]))
        slope = math.degrees(math.atan2(here - there, run))
        return None if math.isnan(slope) else round(slope, 1) + 0.0

    def steepest(self, building: BaseGeometry, reach_m: float) -> Steepest:
        area = building.buffer(reach_m)
        west, south, east, north = area.bounds
        step = max(_SAMPLE_STEP_M, max(east - west, north - south) / _MOST_SAMPLES_ACROSS)
        x, y = np.meshgrid(np.arange(west, east, step), np.arange(south, north, step))
        points = np.column_stack((x.ravel(), y.ravel()))[shapely.contains_xy(area, x, y).ravel()]
        rises = [
            self.levels(points + d) - self.levels(points - d) for d in np.eye(2) * BASELINE_M / 2
        ]
        slopes = np.degrees(np.arctan(np.hypot(*rises) / BASELINE_M))
        known = slopes[~np.isnan(slopes)]
        return Steepest(round(float(known.max(initial=0)), 1), len(known) == len(slopes))
