"""How far each threshold reaches on each side of a warehouse, and the map of the highest flux."""

import math
from dataclasses import dataclass

import numpy as np

from checker.industrial.data import Threshold, thresholds
from checker.industrial.flux import cube_faces
from checker.industrial.warehouse.fire import WarehouseFire
from checker.industrial.warehouse.layout import OUTWARD, Box, envelope
from checker.industrial.warehouse.timeline import timelines
from checker.industrial.warehouse.views import Receivers
from checker.industrial.warehouse.walls import wall_emittance
from checker.radiation.arrays import Floats

_NEAREST_M = 0.05
_SCAN_POINTS = 40
_MAP_OUTSIDE, _MAP_ALONG = 13, 11
_MAP_MARGIN = 1.15

Distances = dict[str, dict[str, float | None]]  # by side, then by threshold


@dataclass(frozen=True)
class Reach:
    governing: Distances
    literal: Distances


@dataclass(frozen=True)
class FluxMap:
    xs: Floats
    ys: Floats
    flux_kw_m2: Floats  # (ys, xs)


def levels() -> list[Threshold]:
    """The flux thresholds that concern people, the lowest first."""
    return [threshold for threshold in reversed(thresholds()) if threshold.people]


def cubes(fire: WarehouseFire, points: Floats, falls: Floats | None = None) -> Receivers:
    """A small cube at each point, with the wind blowing from the warehouse towards it."""
    box = envelope(fire.cells)
    away = box.offsets(points)
    away = np.where(away.any(axis=1, keepdims=True), away, points[:, :2] - box.centre)
    bearings = np.arctan2(away[:, 1], away[:, 0])
    return Receivers(
        points,
        np.column_stack([np.cos(bearings), np.sin(bearings)]),
        cube_faces(len(points)),
        np.zeros(len(points)) if falls is None else falls,
    )


def _at_head_height(fire: WarehouseFire, plan: Floats) -> Receivers:
    return cubes(fire, np.column_stack([plan, np.full(len(plan), fire.weather.target_height_m)]))


def _farthest_reach_m(fire: WarehouseFire, flux_kw_m2: float) -> float:
    """A distance from which the flux is surely lower. It owes nothing to the walls' ratings."""
    radiated_kw, lean_m = 0.0, 0.0
    for one in fire.fires:
        cell, top_m = one.cell, one.peak.top_m
        glow = one.emissive_kw_m2.max() * top_m + float(wall_emittance(1)) * cell.height_m
        radiated_kw += glow * math.hypot(*cell.box.size_m) / math.cos(one.tilt)
        lean_m = max(lean_m, one.peak.above_m * math.tan(one.tilt))
    return 1 + lean_m + math.sqrt(radiated_kw / flux_kw_m2)


def _line_starts(fire: WarehouseFire, box: Box, side: str) -> Floats:
    """Where the lines of targets leave one side: facing each store, and between them."""
    axis = 0 if side in ("north", "south") else 1
    centres = [cell.store.centre[axis] for cell in fire.cells]
    between = np.linspace(min(centres), max(centres), 2 * len(centres) - 1)
    places = np.unique(np.round([*centres, *between], 3))
    starts = np.full((len(places), 2), getattr(box, side), dtype=float)
    starts[:, axis] = places
    return starts


def _farthest(scan: Floats, fluxes: Floats, level: float) -> float | None:
    reached = np.flatnonzero(fluxes >= level)
    if not len(reached):
        return None
    last = reached[-1]
    # Far from a flame, the inverse root of the flux is a straight line.
    roots = np.maximum(fluxes[last : last + 2], 1e-9) ** -0.5
    return float(np.interp(level**-0.5, roots, scan[last : last + 2]))


def reach(fire: WarehouseFire) -> Reach:
    """From the rectangle around the cells, to the farthest point that each threshold reaches."""
    box = envelope(fire.cells)
    farthest_m = _farthest_reach_m(fire, levels()[0].flux_kw_m2)
    scan = _NEAREST_M + farthest_m * np.linspace(0, 1, _SCAN_POINTS) ** 2.2
    lines = {
        side: _line_starts(fire, box, side)[:, None] + np.outer(scan, outward)
        for side, outward in OUTWARD.items()
    }
    targets = _at_head_height(fire, np.concatenate(list(lines.values())).reshape(-1, 2))
    batches = [(part.highest(), part.highest(literal=True)) for part in timelines(fire, targets)]
    cuts = np.cumsum([len(starts) for starts in lines.values()])[:-1]

    def distances(fluxes: Floats) -> Distances:
        sides = zip(OUTWARD, np.split(fluxes.reshape(-1, len(scan)), cuts), strict=True)
        return {
            side: {t.key: _farthest(scan, rows.max(axis=0), t.flux_kw_m2) for t in levels()}
            for side, rows in sides
        }

    return Reach(*map(distances, np.concatenate(batches, axis=1)))


def flux_map(fire: WarehouseFire, distances: Distances) -> FluxMap:
    """Its grid is finer near the walls, where the flux changes fastest."""
    box = envelope(fire.cells)
    found = [distance or 0 for side in distances.values() for distance in side.values()]
    margin_m = _MAP_MARGIN * max(*found, max(box.size_m) / 3)
    outside = _NEAREST_M + margin_m * np.linspace(0, 1, _MAP_OUTSIDE) ** 1.6

    def axis(high: float) -> Floats:
        inside = np.linspace(0, high, _MAP_ALONG)[1:-1]
        return np.concatenate([-outside[::-1], inside, high + outside])

    xs, ys = axis(box.east), axis(box.north)
    plan = np.stack(np.meshgrid(xs, ys), axis=-1).reshape(-1, 2)
    outdoors = np.all([cell.box.offsets(plan).any(axis=1) for cell in fire.cells], axis=0)
    batches = timelines(fire, _at_head_height(fire, plan[outdoors]))
    fluxes = np.full(len(plan), levels()[-1].flux_kw_m2, dtype=float)
    fluxes[outdoors] = np.concatenate([part.highest() for part in batches])
    return FluxMap(xs, ys, fluxes.reshape(len(ys), len(xs)))
