"""View factors read in Tables 9-5 to 9-8, as an instructor would by hand."""

from functools import cache
from typing import NamedTuple

import numpy as np

from checker.exposure.catalogue import Figures, Row, chart, tabulated
from checker.exposure.plugin import Radiation, Scene
from checker.french import number, quantity
from checker.radiation.arrays import Floats, Indices

_ROUNDING = 1e-9


class _Grid(NamedTuple):
    """Indexed by front or not, flame length, first slope, last slope and whole metres."""

    factor: Floats  # 1 where the distance comes before the row's first
    slope: Indices  # the slope that gives it
    misprinted: Floats


def _row(front: int, length: int, slope: int) -> Row:
    lengths, slopes = tabulated()
    return chart("front" if front else "disc").rows[lengths[length], slopes[slope]]


@cache
def _grid() -> _Grid:
    lengths, slopes = tabulated()
    farthest = max(max(row.cells) for row in chart("front").rows.values())
    cells = np.ones((2, len(lengths), len(slopes), farthest + 1))
    misprints = np.zeros_like(cells)
    for front, length, slope in np.ndindex(cells.shape[:3]):
        row = _row(front, length, slope)
        for distance, percent in sorted(row.cells.items()):
            cells[front, length, slope, distance:] = percent / 100
            misprints[front, length, slope, distance:] = distance in row.misprints
    index = np.arange(len(slopes))
    within = (index[:, None, None] <= index) & (index <= index[:, None])
    candidates = cells[:, :, None, None] * within[..., None]
    misprinted = (misprints[:, :, None, None] * within[..., None]).max(axis=4)
    return _Grid(candidates.max(axis=4), candidates.argmax(axis=4), misprinted)


def row_of(flame_length_m: Floats, figures: Figures) -> Indices:
    """The next flame length up, or the one just below; one past the last if there is none."""
    least = flame_length_m * (1 - figures["table_row_tolerance_pct"] / 100)
    return np.searchsorted(tabulated()[0], least - _ROUNDING)


@cache
def _cell(front: int, length: int, slope: int, metres: int) -> str:
    row, (lengths, slopes) = _row(front, length, slope), tabulated()
    place = f"Table {row.table}, flamme {quantity(lengths[length], 'm')}, pente {slopes[slope]}°"
    column = max((distance for distance in row.cells if distance <= metres), default=None)
    if column is None:
        return f"{place}, moins de {quantity(min(row.cells), 'm')}"
    place += f", {quantity(column, 'm')}"
    if column in row.misprints:
        place += f" (imprimé {number(row.misprints[column])} %, corrigé)"
    return place


class TablesPlugin:
    def radiate(self, scene: Scene) -> Radiation:
        seen, grid, (lengths, slopes) = scene.sightings, _grid(), tabulated()
        front = (seen.width_m > chart("disc").width_m).astype(np.intp)
        length = row_of(seen.flame_length_m, scene.figures)
        first = np.array(slopes[1:]).searchsorted(seen.slope_from_deg, side="right")
        last = np.array(slopes[:-1]).searchsorted(seen.slope_to_deg)
        metres = np.minimum(seen.distance_m, grid.factor.shape[-1] - 1).astype(np.intp)
        place = front, length, first, last, metres
        factors, slope = grid.factor[place], grid.slope[place]
        decisions = ["table-row"] * bool((np.array(lengths)[length] != seen.flame_length_m).any())
        decisions += ["table-misprint"] * bool(grid.misprinted[place].any())

        def cell(row: int) -> str:
            return _cell(int(front[row]), int(length[row]), int(slope[row]), int(metres[row]))

        return Radiation(factors, factors == 1, cell=cell, decisions=decisions)
