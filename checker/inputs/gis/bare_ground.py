"""Telling a model of the ground from one of what stands on it.

IGN's LiDAR comes as three look-alike grids: the ground (MNT), the top of roofs and trees (MNS),
and their height above the ground (MNH). Slopes taken from the last two are wrong, and may be mild.
The thresholds below are Lisière's own.
"""

import re
from pathlib import PurePosixPath

import numpy as np
from numpy.typing import NDArray

from checker.french import fold

Levels = NDArray[np.float64]

_HEIGHTS = "modèle de hauteur de la végétation et du bâti (MNH)"
_SURFACE = "modèle de surface, toits et arbres compris (MNS)"
_GROUND_WORDS = {"mnt", "dtm", "rgealti", "bdalti"}
_OTHER_WORDS = dict.fromkeys(("mnh", "mnhc", "mnc", "chm", "ndsm", "canopee", "canopy"), _HEIGHTS)
_OTHER_WORDS |= dict.fromkeys(("mns", "dsm"), _SURFACE)

_SAME_LEVEL_M = 0.005
_AT_ZERO_M = 0.3
_LOWEST_HEIGHT_M, _TALLEST_TREE_M = -2, 70
_LEAST_SHARE_AT_ZERO = 0.05
_LEAST_STEP_M = 1.0
# A crown: a sharp edge, with lower ground on both sides. A terrace or a cliff has it on one.
_SPIKE_M, _LOWEST_CROWN_M, _WIDEST_CROWN_M = 1.0, 2.5, 8
_MOST_SHARE_OF_SPIKES = 0.05
_WIDEST_CELL_WITH_SPIKES_M = 2.5
_LOWEST_ROOF_M = 2.0


def surface_named(name: PurePosixPath, folder: str) -> str | None:
    """In French, what a tile is if its name says that it is not ground; else None.

    The archives and folders in `name` come next, and last the first word of the disk's `folder`.
    """
    for part in (*reversed(name.parts), fold(folder).partition("_")[0]):
        words = set(re.split(r"[_\d]+", fold(part)))
        if words & _GROUND_WORDS:
            return None
        if found := sorted(words & _OTHER_WORDS.keys()):
            return _OTHER_WORDS[found[0]]
    return None


def _bulges(grid: Levels) -> Levels:
    """How far each inner cell stands above the mean of two opposite neighbours, at most."""
    centre = grid[1:-1, 1:-1]
    across = centre - (grid[1:-1, :-2] + grid[1:-1, 2:]) / 2
    down = centre - (grid[:-2, 1:-1] + grid[2:, 1:-1]) / 2
    return np.asarray(np.fmax(across, down))


def _rises(grid: Levels, cells: int) -> Levels:
    """How far each cell stands above the lowest of the `cells` on either side of it in its row."""
    left, right = grid.copy(), grid.copy()
    for shift in range(1, cells + 1):
        np.fmin(left[:, shift:], grid[:, :-shift], out=left[:, shift:])
        np.fmin(right[:, :-shift], grid[:, shift:], out=right[:, :-shift])
    return np.asarray(grid - np.fmax(left, right))


def _has_crowns(grid: Levels, cell_m: float) -> bool:
    step = max(1, round(1 / cell_m))  # finer cells than 1 m would blunt the edges
    grid, cells = grid[::step, ::step], round(_WIDEST_CROWN_M / (cell_m * step))
    is_sharp = _bulges(grid) > _SPIKE_M
    fewest = _MOST_SHARE_OF_SPIKES * np.count_nonzero(~np.isnan(grid))
    if is_sharp.sum() <= fewest:
        return False
    rises = np.fmin(_rises(grid, cells), _rises(grid.T, cells).T)[1:-1, 1:-1]
    return bool((is_sharp & (rises > _LOWEST_CROWN_M)).sum() > fewest)


def grid_doubt(grid: Levels, cell_m: float) -> str | None:
    """In French, why these levels cannot be the ground anywhere; None if they can."""
    known = grid[~np.isnan(grid)]
    if known.size and np.ptp(known) < _SAME_LEVEL_M:
        return "toutes ses altitudes sont égales autour du site"
    if cell_m <= _WIDEST_CELL_WITH_SPIKES_M and _has_crowns(grid, cell_m):
        return "son relief est celui d'arbres ou de toits, comme dans un MNS ou un MNH"
    return None


def may_be_heights(grid: Levels) -> bool:
    """Whether the grid has sharp steps and many cells at zero, as a height model or a shore has."""
    known = grid[~np.isnan(grid)]
    if not known.size or known.min() < _LOWEST_HEIGHT_M or known.max() > _TALLEST_TREE_M:
        return False
    at_zero = np.mean(np.abs(known) < _AT_ZERO_M)
    return bool(at_zero > _LEAST_SHARE_AT_ZERO and (_bulges(grid) > _LEAST_STEP_M / 2).any())


def site_doubt(middle: float, around: Levels, heights_possible: bool) -> str | None:
    """In French, why the model cannot be the ground at a building; None if it can.

    `middle` is the level within the footprint, and `around` are those a few metres outside it.
    """
    around = around[~np.isnan(around)]
    if not around.size:
        return None
    if heights_possible and (np.abs(around) < _AT_ZERO_M).any():
        return f"ses valeurs partent de zéro au pied du bâtiment, comme dans un {_HEIGHTS}"
    if middle - np.percentile(around, 75) > _LOWEST_ROOF_M:
        return f"le bâtiment y est en relief, comme dans un {_SURFACE}"
    return None
