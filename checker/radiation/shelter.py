"""How much walls lower the worst view factor of a flame sheet over a whole target."""

from collections.abc import Callable

import numpy as np

from checker.radiation.arrays import Floats, Indices, Plan
from checker.radiation.contour import view_factor
from checker.radiation.sheet import flame_angles, sheet_corners, tilted_sheet

_TINY = 1e-9


def _search(bounds: Floats, best: Floats, factor: Callable[[Indices, Indices], Floats]) -> None:
    """Raise each row's `best` to its largest factor, skipping what its bounds rule out.

    `bounds` ends up holding the true factor wherever one was computed.
    """
    columns = np.flatnonzero((bounds > best[:, None] + _TINY).any(axis=0))
    order = columns[np.argsort(-bounds[:, columns], axis=1)]
    done, batch = 0, 4
    while done < len(columns):
        tried = order[:, done : done + batch]
        row, rank = np.nonzero(np.take_along_axis(bounds, tried, axis=1) > best[:, None] + _TINY)
        if not len(row):
            return
        column = tried[row, rank]
        bounds[row, column] = factor(row, column)
        np.maximum.at(best, row, bounds[row, column])
        done, batch = done + batch, batch * 4


def _gain_below_top(
    length: float, ranges: Floats, slopes: Floats, angles: Floats, heights: Floats
) -> Floats:
    """The most that any patch of the sheet can weigh at each height, against the top one.

    A patch at range r weighs (distance to the sheet's plane) × (its advance) / r⁴.
    """
    lean, foot, top = np.radians(angles), -ranges * np.tan(np.radians(slopes)), heights[-1]
    offset = np.abs(ranges * np.sin(lean) + (foot - heights) * np.cos(lean))
    nearest = np.maximum(ranges - length * np.maximum(np.cos(lean), 0), _TINY)
    stretch = 1 + np.maximum((top - heights) * (top + heights - 2 * foot), 0) / nearest**2
    return np.asarray(offset / np.maximum(offset[..., -1:], _TINY**2) * stretch**2)


def sheltered_shares(
    feet: Plan,
    eyes: Plan,
    heights: Floats,
    length: float,
    width: float,
    slopes: Floats,
    walls: Floats,
) -> Floats:
    """For each flame, its worst factor behind the walls over its worst factor without them.

    Worst is over its row of `eyes`, the ascending `heights`, the slopes and the flame's lean.
    """
    angles, count = flame_angles(slopes.max()), len(feet)
    sights = feet[:, None] - eyes
    ranges = np.maximum(np.abs(sights), _TINY)
    grid = ranges[..., None, None, None], slopes[:, None, None], angles[:, None], heights
    bare = tilted_sheet(length, width, *grid)

    def factor(flame: Indices, column: Indices) -> Floats:
        eye, slope, angle, height = np.unravel_index(column, bare.shape[1:])
        reach, fall = ranges[flame, eye], np.tan(np.radians(slopes[slope]))
        towards, place = np.exp(1j * np.angle(sights[flame, eye])), eyes[flame, eye]
        heading = np.column_stack([towards.real, towards.imag, np.zeros(len(flame))])
        foot = np.column_stack([feet[flame].real, feet[flame].imag, -reach * fall])
        sheets = sheet_corners(foot, -heading, length, width, angles[angle])
        points = np.column_stack([place.real, place.imag, heights[height]])
        return view_factor(sheets, points, heading, walls, -heading[:, :2] * fall[:, None])

    # What walls hide from the top of the target, they hide from below: the top bounds the rest.
    best, levels = np.zeros(count), len(heights)
    at_top = bare[..., -1].reshape(count, -1).copy()
    _search(at_top, best, lambda flame, column: factor(flame, (column + 1) * levels - 1))
    at_top = at_top.reshape(*bare.shape[:-1], 1)
    edge_on = bare[..., -1:] < _TINY
    bounds = np.where(edge_on, bare, np.minimum(bare, at_top * _gain_below_top(length, *grid)))
    _search(bounds.reshape(count, -1), best, factor)
    most = bare.reshape(count, -1).max(axis=1)
    return np.asarray(np.divide(best, most, out=np.ones(count), where=most > _TINY).round(5))
