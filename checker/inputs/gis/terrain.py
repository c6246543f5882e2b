"""Reading the cells of a terrain model that lie around a site, and joining its tiles."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from rasterio.windows import Window
from shapely.geometry.base import BaseGeometry

from checker.errors import InputError
from checker.french import quantity
from checker.inputs.gis import sizes
from checker.inputs.gis.bare_ground import Levels, grid_doubt, may_be_heights
from checker.inputs.gis.frame import Coordinates, LocalFrame, box_of
from checker.inputs.gis.placing import choose_system
from checker.inputs.gis.rasters import each_tile, has_alpha
from checker.inputs.gis.slopes import BASELINE_M, Terrain
from checker.inputs.gis.staging import Admit
from checker.inputs.gis.systems import System

COARSEST_CELL_M = 30.0
UNCOVERED = "ce modèle de terrain ne couvre pas le site"
_PLAUSIBLE_LEVELS_M = (-500, 9000)
_ALIGNED_WITHIN_CELLS = 0.01
_TOO_FINE = "modèle de terrain trop fin ; rééchantillonnez-le au pas de 1 m"
# Two surveys of the same ground differ by less than this on all but a few cells.
_AGREEMENT_M, _MOST_SHARE_AT_ODDS = 1.0, 0.01


@dataclass(frozen=True)
class _Cells:
    """From a site's metres to the columns and rows of a grid."""

    placing: tuple[LocalFrame, System] | None
    inverse: Coordinates
    origin: Coordinates  # the grid's first cell, in the model

    def __call__(self, points: Coordinates) -> Coordinates:
        if self.placing:
            frame, system = self.placing
            points = system.from_lon_lat(frame.to_lon_lat(points))
        return points @ self.inverse[:2, :2].T + self.inverse[:2, 2] - self.origin

    def from_cell(self, cell: Coordinates) -> "_Cells":
        return replace(self, origin=self.origin + cell)


def seen_from(terrain: Terrain, frame: LocalFrame) -> Terrain:
    """A terrain that was read around one frame, queried in the metres of another."""
    cells = terrain.to_cells
    assert isinstance(cells, _Cells) and cells.placing
    return replace(terrain, to_cells=replace(cells, placing=(frame, cells.placing[1])))


@dataclass(frozen=True)
class _Piece:
    """The cells of one tile that lie under the area."""

    levels: Levels
    to_cells: _Cells
    warning: str | None


def read_terrain(
    paths: Sequence[Path],
    frame: LocalFrame | None,
    area: BaseGeometry,
    *,
    given: str | None = None,
    default: str | None = None,
    key: str = "l'option --crs",
    admit: Admit = lambda path: path,
) -> Terrain:
    """Read the cells under a local `area`. With no frame, the model is in the site's metres."""
    corners = shapely.get_coordinates(area.buffer(BASELINE_M).envelope)

    def piece_of(model: Any, declared: str | None) -> _Piece | None:
        if frame is None:
            return _read(model, corners, None, None)
        choice = choose_system(declared, tuple(model.bounds), given, default, key)
        return _read(model, corners, (frame, choice.system), choice.warning)

    notes: list[str] = []
    pieces = each_tile(paths, piece_of, admit, notes.append)
    try:
        return _joined([piece for piece in pieces if piece], corners, notes)
    except ValueError as error:
        raise InputError(str(error), paths[0]) from None


def _read(
    model: Any,
    corners: Coordinates,
    placing: tuple[LocalFrame, System] | None,
    warning: str | None,
) -> _Piece | None:
    to_cells = _Cells(placing, np.reshape(tuple(~model.transform), (3, 3)), np.zeros(2))
    west, top, east, bottom = np.nan_to_num(box_of(to_cells(corners)), posinf=-9, neginf=-9)
    start = np.maximum(np.floor([west, top]) - 1, 0)
    width, height = np.minimum(np.ceil([east, bottom]) + 1, [model.width, model.height]) - start
    if min(width, height) < 1:
        return None
    if width * height > sizes.TERRAIN_CELLS:
        raise ValueError(_TOO_FINE)
    window = Window(*map(int, (*start, width, height)))
    grid = model.read(1, window=window, masked=True).astype(float).filled(np.nan)
    if has_alpha(model):
        grid[model.read(2, window=window) == 0] = np.nan
    grid = grid * model.scales[0] + model.offsets[0]
    grid[(grid < _PLAUSIBLE_LEVELS_M[0]) | (grid > _PLAUSIBLE_LEVELS_M[1])] = np.nan
    return _Piece(grid, to_cells.from_cell(start), warning)


def _joined(pieces: list[_Piece], corners: Coordinates, notes: list[str]) -> Terrain:
    """One grid, so that a slope is also measured across the seam of two tiles."""
    uncovered = ValueError(UNCOVERED)
    if not pieces:
        raise uncovered
    first = pieces[0]
    shifts = np.array([first.to_cells(corners) - piece.to_cells(corners) for piece in pieces])
    starts = np.round(shifts[:, 0]).astype(int)
    if np.abs(shifts - starts[:, None]).max() > _ALIGNED_WITHIN_CELLS:
        raise ValueError(
            "les dalles n'ont pas toutes le même pas ou le même système ; ne gardez qu'un modèle "
            "de terrain, ou fusionnez-les"
        )
    origin = starts.min(axis=0)
    size = (starts + [piece.levels.shape[::-1] for piece in pieces]).max(axis=0) - origin
    if size.min() < 2:
        raise uncovered
    if size.prod() > sizes.TERRAIN_CELLS:
        raise ValueError(_TOO_FINE)
    grid = np.full(size[::-1], np.nan)
    for piece, (column, row) in zip(pieces, starts - origin, strict=True):
        height, width = piece.levels.shape
        target = grid[row : row + height, column : column + width]
        _check_agreement(target, piece.levels)
        np.copyto(target, piece.levels, where=np.isnan(target))
    cell_m = 1 / math.dist(*first.to_cells(corners[0] + np.array([[0, 0], [0, 1]])))
    warnings = dict.fromkeys(piece.warning for piece in pieces if piece.warning)
    return Terrain(
        grid,
        first.to_cells.from_cell(origin),
        (*notes, *warnings, *coarseness(cell_m)),
        grid_doubt(grid, cell_m),
        may_be_heights(grid),
    )


def _check_agreement(one: Levels, other: Levels) -> None:
    gaps = np.abs(one - other)
    gaps = gaps[~np.isnan(gaps)]
    if gaps.size and np.mean(gaps > _AGREEMENT_M) > _MOST_SHARE_AT_ODDS:
        raise ValueError(
            f"des dalles se recouvrent et diffèrent, jusqu'à {quantity(gaps.max(), 'm', 1)} : ce "
            "ne sont pas celles d'un même modèle ; ne gardez que le modèle de terrain (MNT)"
        )


def coarseness(cell_m: float) -> list[str]:
    """A French warning if cells that wide smooth the slopes; else an empty list."""
    note = f"ses mailles de {cell_m:.0f} m adoucissent les pentes réelles"
    return [note] if cell_m > COARSEST_CELL_M else []
