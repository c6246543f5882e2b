"""Adding up what each target receives, under the worst wind."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from checker.exposure.plane import to_plan
from checker.exposure.plugin import OwnSource, Radiation, Scene
from checker.radiation.arrays import Flags, Floats, Indices

# Bearings this close to opposite are opposite: no wind has both strictly upwind.
_OPPOSITE_RAD = 1e-4
_LAP = 16.0  # more than two turns, which keeps the targets apart on one axis
FLUX_DECIMALS = 4


class Totals(NamedTuple):
    """One value per target, except `upwind`, which has one per sighting."""

    flux_kw_m2: Floats  # meaningless under immersion
    immersion: Flags
    duration_min: Floats
    wind_from_deg: Floats  # clockwise from north; NaN for a target that sees no disc
    upwind: Flags


def worst_wind(
    target: Indices, bearing: Floats, flux: Floats, count: int
) -> tuple[Floats, Floats, Flags]:
    """The largest sum within an open half-plane, its direction in radians, and its rows.

    A best half-plane can always be turned until it begins at a disc, so each disc's is tried.
    """
    direction = np.full(count, np.nan)
    if not len(target):
        return np.zeros(count), direction, np.zeros(0, dtype=bool)
    keys = target * _LAP + bearing
    twice = np.concatenate([keys, keys + 2 * np.pi])
    order = twice.argsort(kind="stable")
    axis, row = twice[order], order % len(keys)
    running = np.concatenate([[0], flux[row].cumsum()])
    begin = np.flatnonzero(order < len(keys))
    end = axis.searchsorted(axis[begin] + np.pi - _OPPOSITE_RAD)
    owner = target[row[begin]]
    sums = (running[end] - running[begin]).round(7)
    most = np.zeros(count)
    np.maximum.at(most, owner, sums)
    best = (sums == most[owner]).nonzero()[0]
    best = best[np.concatenate([[True], owner[best[1:]] != owner[best[:-1]]])]
    begin, end, owner = begin[best], end[best], owner[best]
    direction[owner] = (axis[begin] + axis[end - 1]) / 2 - owner * _LAP
    upwind = np.cos(bearing - direction[target]) > 0
    return np.asarray(np.bincount(target, flux * upwind, count), dtype=float), direction, upwind


def add_up(
    scene: Scene,
    radiation: Radiation,
    count: int,
    own: Sequence[OwnSource] = (),
    screened: bool = True,
) -> Totals:
    seen = scene.sightings
    factors = radiation.view_factor
    if not screened and radiation.unscreened is not None:
        factors = radiation.unscreened
    immersing = seen.in_flame if radiation.immersion is None else radiation.immersion
    # An immersing disc weighs as its whole emissive power, to show which wind brings it.
    flux = np.where(immersing, 1, factors) * seen.emissive_power_kw_m2
    bearing = np.angle(to_plan(seen.position - seen.eye))
    total, direction, upwind = worst_wind(seen.target, bearing, flux, count)
    immersion, duration = np.zeros(count, dtype=bool), np.zeros(count)
    immersion[seen.target[immersing]] = True
    np.maximum.at(duration, seen.target, seen.duration_min)
    for source in own:
        for index, target in enumerate(scene.targets):
            if hit := source.hits.get(target.name):
                bare = 0 if screened else hit.unscreened_kw_m2 or 0
                total[index] += 0 if hit.immersion else max(hit.flux_kw_m2 or 0, bare)
                immersion[index] |= hit.immersion
                duration[index] = max(duration[index], source.summary.duration_min or 0)
    total = total.round(FLUX_DECIMALS)
    immersion |= total > scene.figures["immersion_flux_kw_m2"]
    return Totals(total, immersion, duration, (90 - np.degrees(direction)).round(1) % 360, upwind)
