"""A warehouse's fire as a French table, a JSON document and a plot."""

import math
from collections.abc import Iterator
from itertools import groupby

import numpy as np

from checker.charts.drawing import (
    HEIGHT,
    INK,
    Chart,
    Drawing,
    Mark,
    Patch,
    Stroke,
    Text,
    lay_out,
    ticks,
)
from checker.french import listing, quantity, sentence
from checker.industrial.base import XY
from checker.industrial.flame import Working
from checker.industrial.presentation import (
    Document,
    bullets,
    columns,
    distance_text,
    document,
    page,
)
from checker.industrial.warehouse import wording
from checker.industrial.warehouse.fire import CellFire, WarehouseFire
from checker.industrial.warehouse.reach import Distances, FluxMap, Reach, flux_map, levels
from checker.industrial.warehouse.views import blend

_ZONE_COLOURS = ("#fde9a8", "#f6b26b", "#d9603b")
_MAP_LEFT, _MAP_TOP, _MAP_SIDE = 20, HEIGHT + 40, 450
_LONGEST_NAME = 45
_NOTICEABLE_M = 0.5


def _title(fire: WarehouseFire) -> str:
    return f"Feu d'entrepôt : {fire.name}" if fire.name else "Feu d'entrepôt"


def _working(fire: WarehouseFire) -> Working:
    return (
        *wording.working(fire),
        ("Cible", f"cube élémentaire, à {quantity(fire.weather.target_height_m, 'm')} du sol"),
        ("Pas de temps", quantity(60 / fire.steps_per_min, "s")),
    )


def _warnings(fire: WarehouseFire, found: Reach) -> list[str]:
    farther = [
        wording.side_name(side)
        for side, row in found.governing.items()
        if any((found.literal[side][key] or 0) > (d or 0) + _NOTICEABLE_M for key, d in row.items())
    ]
    hot_walls = (
        f"Côté {listing(farther)}, le rapport lu à la lettre donne une distance plus longue, car "
        "une paroi chaude y rayonne plus que les flammes : retenez la plus longue des deux."
    )
    return wording.warnings(fire) + ([hot_walls] if farther else [])


def _table(distances: Distances) -> str:
    rows = [["Côté", *(quantity(level.flux_kw_m2, "kW/m²") for level in levels())]]
    rows += [
        [sentence(wording.side_name(side)), *map(distance_text, row.values())]
        for side, row in distances.items()
    ]
    return columns(rows, range(1, len(rows[0])))


def warehouse_text(fire: WarehouseFire, found: Reach) -> str:
    blocks = [
        f"Distances face à chaque côté (pour les angles, voir --plot)\n{_table(found.governing)}",
        f"Pour comparaison, si chaque paroi cède exactement à son degré\n{_table(found.literal)}",
        bullets("Formules illisibles : bornes retenues", wording.bounds()),
    ]
    return page(_title(fire), _working(fire), blocks, _warnings(fire, found))


def _cell_document(fire: CellFire, ignition_min: float | None) -> Document:
    cell, end_min = fire.cell, fire.burning.end_min

    def during(time_min: float) -> float | None:
        return time_min if time_min < end_min else None

    walls = {
        side: None
        if wall.is_open
        else {
            "radiates_min": during(wall.hot_min) if wall.hot_min < wall.vanishes_min else None,
            "sinks_min": during(wall.sinks_min) if wall.sinks_first else None,
            "residual_m": wall.residual_m if wall.sinks_first else None,
            "vanishes_min": during(wall.vanishes_min),
        }
        for side, wall in cell.walls.items()
    }
    return {
        "id": cell.id,
        "ignition_min": ignition_min,
        "pallet_count": cell.pallet_count,
        "pallet_power_kw": cell.pallet.power_kw,
        "pallet_duration_min": cell.pallet.duration_min,
        "stored_energy_mj": cell.energy_mj,
        "peak_power_mw": fire.burning.peak_mw,
        "shortest_duration_min": fire.burning.quickest.end_min,
        "duration_min": end_min,
        "flame_height_m": fire.peak.top_m,
        "emissive_power_kw_m2": fire.peak.emissive_kw_m2,
        "tilt_deg": math.degrees(fire.tilt),
        "roof_falls_min": cell.roof_falls_min if cell.roofed else None,
        "walls": walls,
    }


def warehouse_document(fire: WarehouseFire, found: Reach) -> Document:
    starts = fire.course.starts_min
    results = {
        "distances_m": found.governing,
        "literal_distances_m": found.literal,
        "duration_min": fire.longest_min,
        "stored_energy_mj": fire.energy_mj(fire.course),
        "ignition_cell": fire.cells[fire.course.origin].id,
        "cells": [_cell_document(one, starts.get(rank)) for rank, one in enumerate(fire.fires)],
        "time_min": fire.times_min.tolist(),
        "power_mw": fire.power_mw().tolist(),
        "longest_power_mw": fire.power_mw(longest=True).tolist(),
        "bounds": wording.bounds(),
    }
    return document(results, _working(fire), _warnings(fire, found))


def _short(name: str, most: int = _LONGEST_NAME) -> str:
    return name if len(name) <= most else f"{name[: most - 1]}…"


def _power_chart(fire: WarehouseFire) -> Chart:
    def curve(longest: bool) -> list[XY]:
        powers = fire.power_mw(longest=longest).tolist()
        return list(zip(fire.times_min.tolist(), powers, strict=True))

    quickest = curve(longest=False)
    peak = max(power for _, power in quickest)
    origin = _short(fire.cells[fire.course.origin].id)
    return Chart(
        _short(_title(fire), 2 * _LONGEST_NAME),
        f"Temps depuis le départ du feu dans la cellule « {origin} » (min)",
        "Puissance (MW)",
        quickest,
        [Mark(peak, f"au plus {quantity(peak, 'MW', 0)}")],
        "En rouge, le feu le plus vif ; en gris, le plus long. Ils libèrent la même énergie.",
        beside=curve(longest=True),
    )


def _zones(grid: FluxMap, scale: float) -> Iterator[Patch]:
    """One rectangle for each run of points of one zone, on each line of the page."""
    width, height = (int(np.ptp(axis) * scale) for axis in (grid.xs, grid.ys))
    across = blend(grid.xs, grid.xs[0] + (np.arange(width) + 0.5) / scale)
    down = blend(grid.ys, grid.ys[-1] - (np.arange(height) + 0.5) / scale)
    zones = np.digitize(down @ grid.flux_kw_m2 @ across.T, [t.flux_kw_m2 for t in levels()])
    for y, row in enumerate(zones):
        x = 0
        for zone, run in groupby(row):
            length = len(list(run))
            if zone:  # overlapping the next line leaves no seam
                yield Patch((_MAP_LEFT + x, _MAP_TOP + y), (length, 1.5), _ZONE_COLOURS[zone - 1])
            x += length


def _draw_map(drawing: Drawing, fire: WarehouseFire, distances: Distances) -> None:
    grid = flux_map(fire, distances)
    span_m = float(max(np.ptp(grid.xs), np.ptp(grid.ys)))
    scale = _MAP_SIDE / span_m

    def place(x: float, y: float) -> XY:
        return _MAP_LEFT + (x - grid.xs[0]) * scale, _MAP_TOP + (grid.ys[-1] - y) * scale

    drawing.patches += _zones(grid, scale)
    for rank, cell in enumerate(fire.cells, 1):
        length, width = cell.box.size_m
        corner = place(cell.box.west, cell.box.north)
        drawing.patches.append(Patch(corner, (length * scale, width * scale), "#e4e4e4"))
        ring = [place(*xy) for xy in (*cell.box.corners, cell.box.corners[0])]
        drawing.strokes.append(Stroke(ring, INK, 1.2))
        x, y = place(*cell.box.centre)
        drawing.texts.append(Text((x, y + 4), str(rank), "middle"))
    bar_m, foot = ticks(span_m)[1], place(0, grid.ys[0])[1] + 14
    bar = [(_MAP_LEFT, foot), (_MAP_LEFT + bar_m * scale, foot)]
    drawing.strokes.append(Stroke(bar, INK, 2))
    drawing.texts.append(Text((bar[1][0] + 6, foot + 4), f"{quantity(bar_m, 'm')} ; nord en haut"))


def _draw_legend(drawing: Drawing, fire: WarehouseFire, distances: Distances) -> None:
    x, y = _MAP_LEFT + _MAP_SIDE + 30, _MAP_TOP + 20
    for level, colour in zip(levels(), _ZONE_COLOURS, strict=True):
        drawing.patches.append(Patch((x, y - 11), (14, 14), colour))
        drawing.texts.append(Text((x + 22, y), f"{quantity(level.flux_kw_m2, 'kW/m²')} et plus"))
        for side, row in distances.items():
            y += 16
            line = f"{wording.side_name(side)} : {distance_text(row[level.key])}"
            drawing.texts.append(Text((x + 22, y), line, size=11))
        y += 30
    for rank, cell in enumerate(fire.cells, 1):
        label = f"{rank} : cellule « {_short(cell.id, 20)} »"
        drawing.texts.append(Text((x, y + 16 * rank), label, size=11))


def warehouse_drawing(fire: WarehouseFire, found: Reach) -> Drawing:
    drawing = lay_out(_power_chart(fire))
    drawing.height = _MAP_TOP + _MAP_SIDE + 55
    height = quantity(fire.weather.target_height_m, "m")
    heading = f"Flux le plus fort de tout l'incendie, à {height} du sol, avec ou sans vent"
    drawing.texts.append(Text((20, _MAP_TOP - 12), heading, size=15))
    _draw_map(drawing, fire, found.governing)
    _draw_legend(drawing, fire, found.governing)
    drawing.texts.append(Text((20, drawing.height - 10), " ".join(wording.NO_STANDING), size=10))
    return drawing
