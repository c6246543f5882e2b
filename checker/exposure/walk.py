"""The way to the refuge, as point targets that no building shelters."""

from math import ceil

import numpy as np
import shapely

from checker.exposure.plane import TOLERANCE_M, to_plan
from checker.exposure.targets import Spot, Target, View
from checker.radiation.arrays import Floats

_STEP_M = 2.0
_MOST_STEPS = 100
_WALKER_HEIGHT_M = 2.0


def stations(path: shapely.LineString) -> tuple[View, list[Target], Floats]:
    """Evenly spaced targets from one end to the other, and how far along each stands."""
    steps = min(max(ceil((path.length - TOLERANCE_M) / _STEP_M), 1), _MOST_STEPS)
    along = np.linspace(0, path.length, steps + 1)
    places = to_plan(shapely.get_coordinates(shapely.line_interpolate_point(path, along)))
    view = View(None, False, [Spot(place) for place in places])
    targets = [
        Target(f"refuge.path.{number}", "point", shape, top_m=_WALKER_HEIGHT_M)
        for number, shape in enumerate(view.shapes)
    ]
    return view, targets, along
