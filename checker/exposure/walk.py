"""The way to the refuge, as point targets that no building shelters."""

from collections.abc import Sequence
from math import ceil

import numpy as np
import shapely

from checker.exposure.catalogue import gravest_for_people
from checker.exposure.plane import TOLERANCE_M, to_plan
from checker.exposure.targets import Spot, Target, View
from checker.french import quantity
from checker.model.exposure import WalkPoint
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


def warnings(walk: Sequence[WalkPoint]) -> list[str]:
    """The gravest threshold for people that the walk reaches, if any."""
    if not walk:
        return []
    worst = max(walk, key=lambda point: np.inf if point.immersion else point.flux_kw_m2 or 0)
    place = f"Sur le trajet vers le refuge, à {quantity(worst.along_m, 'm', 0)} du départ,"
    advice = "Gagnez le refuge avant l'arrivée du feu, ou éloignez le trajet des foyers."
    if worst.flux_kw_m2 is None:
        return [f"{place} une personne serait immergée dans les flammes. {advice}"]
    if (gravest := gravest_for_people(worst.flux_kw_m2)) is None:
        return []
    return [
        f"{place} le flux atteint {quantity(worst.flux_kw_m2, 'kW/m²', 1)}, pour un seuil des "
        f"{gravest['people']} de {quantity(gravest['flux_kw_m2'], 'kW/m²')}. {advice}"
    ]
