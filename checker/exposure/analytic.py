"""View factors from the formulas of Annex A, for any flame length, slope and target height."""

import numpy as np

from checker.exposure import screens
from checker.exposure.plugin import Radiation, Scene
from checker.french import quantity
from checker.radiation.arrays import Floats
from checker.radiation.sheet import sampled_slopes, worst_as3959, worst_exact

_FORMULATIONS = (("facteur exact", worst_exact), ("forme AS 3959", worst_as3959))
_ANY_HEIGHT = -1.0
_PARTLY_SCREENED = (
    "Site très étendu : l'effet des écrans n'est compté que pour les disques les plus intenses, "
    "ce qui majore le flux."
)


def _worst(distances: Floats, flame: list[float]) -> Floats:
    """Columns: factor, flame angle, target height, slope and formulation."""
    length, width, low, high, height = flame
    best = np.full((len(distances), 5), -1.0)
    for slope in sampled_slopes(low, high):
        for number, (_, formula) in enumerate(_FORMULATIONS):
            peak = formula(length, width, distances, slope, None if height < 0 else height)
            found = np.column_stack(np.broadcast_arrays(*peak, slope, number))
            better = peak.factor > best[:, 0] + 1e-12
            best[better] = found[better]
    return best


def _sweep(scene: Scene) -> Floats:
    seen = scene.sightings
    heights = np.full(len(seen), _ANY_HEIGHT)
    if scene.targets:
        own = [_ANY_HEIGHT if t.height_m is None else t.height_m for t in scene.targets]
        heights = np.array(own)[seen.target]
    flames = np.column_stack(
        [seen.flame_length_m, seen.width_m, seen.slope_from_deg, seen.slope_to_deg, heights]
    )
    best = np.zeros((len(seen), 5))
    best[:, 0] = 1
    rows = np.flatnonzero(~seen.in_flame)
    rows = rows[np.lexsort(flames[rows].T)]
    changes = np.flatnonzero(np.diff(flames[rows], axis=0).any(axis=1)) + 1
    for alike in np.split(rows, changes) if len(rows) else ():
        distances, repeated = np.unique(seen.distance_m[alike], return_inverse=True)
        best[alike] = _worst(distances, flames[alike[0]].tolist())[repeated]
    return best


class AnalyticPlugin:
    def radiate(self, scene: Scene) -> Radiation:
        best = _sweep(scene)
        factors = best[:, 0].clip(0, 1)
        credited = len(scene.walls) > 0
        shares, complete = np.ones(len(factors)), True
        if credited:
            shares, complete = screens.visible_shares(scene, factors)
        screened = bool((shares < 1).any())

        def cell(row: int) -> str:
            _, angle, height, slope, formulation = best[row].tolist()
            text = (
                f"Annexe A, {_FORMULATIONS[int(formulation)][0]}, flamme à {angle:.0f}°, "
                f"cible à {quantity(height, 'm')}, pente {quantity(slope, '°')}"
            )
            hidden = quantity(100 * (1 - shares[row]), "%", 1)
            return f"{text}, {hidden} masqués par un écran" if shares[row] < 1 else text

        return Radiation(
            factors * shares,
            unscreened=factors if credited else None,
            cell=cell,
            assumptions=screens.assumptions(scene) if screened else (),
            warnings=() if complete else [_PARTLY_SCREENED],
            decisions=["analytic-sweep"] * bool(len(factors)) + ["screen-credit"] * screened,
        )
