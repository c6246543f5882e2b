"""Ground levels around a site, and the slopes that they give to a project's sources."""

import math
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely
from shapely.errors import ShapelyError
from shapely.geometry.base import BaseGeometry

from checker.french import quantity
from checker.inputs.gis.bare_ground import Levels, site_doubt
from checker.inputs.gis.frame import Coordinates
from checker.inputs.gis.layer import some
from checker.model.scalars import is_blank, parse_number

# Slopes are measured over this length, so that a terrace wall is not taken for the hillside.
BASELINE_M = 10.0
_SAMPLE_STEP_M = 2.0
_MOST_SAMPLES_ACROSS = 400
_FOOT_OF_THE_WALLS_M = 4.0
_SAMPLES_AROUND = 32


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
    doubt: str | None = None  # why none of it can be the ground
    may_be_heights: bool = False

    def not_ground(self, building: BaseGeometry) -> str | None:
        """In French, why this is not the ground around a building; None if it may be."""
        if self.doubt:
            return self.doubt
        rim = building.convex_hull.buffer(_FOOT_OF_THE_WALLS_M, quad_segs=2).exterior
        steps = np.arange(_SAMPLES_AROUND) / _SAMPLES_AROUND
        around = shapely.line_interpolate_point(rim, steps, normalized=True)
        levels = self.levels(shapely.get_coordinates([building.representative_point(), *around]))
        return site_doubt(levels[0], levels[1:], self.may_be_heights)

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


_NOTABLE_GAP_DEG = 5


def shape_of(block: object) -> BaseGeometry | None:
    """The shape of a raw block. None if it has none, or a faulty one that validation reports."""
    if isinstance(block, Mapping):
        with suppress(ValueError, TypeError, ShapelyError):
            if ring := block.get("footprint") or block.get("polygon"):
                return shapely.make_valid(shapely.Polygon(ring, block.get("holes") or None))
            if block.get("line"):
                return shapely.LineString(block["line"])
            if block.get("point"):
                return shapely.Point(block["point"])
    return None


def apply_slopes(
    document: dict[str, Any], terrain: Terrain, site: BaseGeometry, reach_m: float
) -> Iterator[str]:
    """Fill in the slopes, and yield what the reader should know. Raises ValueError in French."""
    if np.isnan(terrain.levels(shapely.get_coordinates(site))).any():
        raise ValueError("ce modèle de terrain ne couvre pas le bâtiment")
    yield from terrain.warnings
    if doubt := terrain.not_ground(site):
        yield no_slopes(doubt)
        return
    yield _site_slope(document.setdefault("site", {}), terrain, site, reach_m)
    sources = document.get("sources")
    if shape_of(document.get("refuge")):
        yield (
            "un foyer n'a pas la même pente vers le bâtiment et vers le refuge : ceux dont la "
            "pente n'est pas saisie sont calculés à la plus défavorable"
        )
    elif isinstance(sources, list):
        yield from _source_slopes(sources, terrain, site, reach_m)


def no_slopes(doubt: str) -> str:
    return (
        f"ce modèle ne donne pas le sol ({doubt}) et aucune pente n'en est tirée ; remplacez-le "
        "par un modèle numérique de terrain (MNT), ou retirez-le et saisissez les pentes"
    )


def _typed_slope(block: Mapping[str, Any], key: str) -> float | None:
    if is_blank(block.get(key)):
        return None
    try:
        return parse_number(block[key], "°")
    except ValueError:
        return float("nan")  # left in place, to be reported when the project is validated


def _site_slope(block: dict[str, Any], terrain: Terrain, site: BaseGeometry, reach_m: float) -> str:
    steepest, typed = terrain.steepest(site, reach_m), _typed_slope(block, "max_slope_deg")
    found = (
        f"la pente la plus forte à moins de {quantity(reach_m, 'm')}, mesurée sur "
        f"{quantity(BASELINE_M, 'm')}, est de {quantity(steepest.slope_deg, '°')}"
    )
    if not steepest.complete:
        found += " dans la seule partie couverte"
    if typed is None and not steepest.complete:
        return f"{found} ; renseignez site.max_slope_deg"
    if typed is None or 0 <= typed <= steepest.slope_deg:
        block["max_slope_deg"] = steepest.slope_deg
        if typed is None or typed == steepest.slope_deg:
            return found
        return f"{found} ; elle remplace la valeur saisie, {quantity(typed, '°')}"
    return f"{found} ; la valeur saisie, plus forte, est conservée"


def _source_slopes(
    sources: list[Any], terrain: Terrain, site: BaseGeometry, reach_m: float
) -> Iterator[str]:
    unmeasured, different = [], []
    for source in sources:
        shape = shape_of(source)
        if not shape or shape.distance(site) > reach_m:
            continue
        slope, typed = terrain.slope_towards(site, shape), _typed_slope(source, "slope_deg")
        if typed is None and slope is not None:
            source["slope_deg"] = slope
        elif typed is None:
            unmeasured.append(str(source.get("id")))
        elif slope is not None and abs(slope - typed) > _NOTABLE_GAP_DEG:
            different.append(f"{str(source.get('id'))[:60]} ({quantity(slope, '°')})")
    if unmeasured:
        yield f"pente non mesurable pour {some([name[:60] for name in unmeasured])}"
    if different:
        yield f"pente saisie conservée, mais différente de celle du terrain, pour {some(different)}"
