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
_UNIT_KW_M2 = 1e-7
FLUX_DECIMALS = 4


class Totals(NamedTuple):
    """One value per target, except `upwind`, which has one per sighting."""

    flux_kw_m2: Floats  # meaningless under immersion
    immersion: Flags
    duration_min: Floats
    wind_from_deg: Floats  # clockwise from north; NaN for a target that sees no disc
    upwind: Flags
    shortened: Flags  # its long fires are negligible, so they do not set its duration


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
    # In whole units, so that one target's sums owe no rounding to the targets before it.
    running = np.concatenate([[0], np.rint(flux / _UNIT_KW_M2).astype(np.int64)[row].cumsum()])
    begin = np.flatnonzero(order < len(keys))
    end = axis.searchsorted(axis[begin] + np.pi - _OPPOSITE_RAD)
    owner = target[row[begin]]
    sums = running[end] - running[begin]
    most = np.zeros(count, dtype=np.int64)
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
    brief = scene.figures["short_exposure_max_min"]
    long = seen.duration_min > brief
    lasting = worst_wind(seen.target[long], bearing[long], flux[long], count)[0]
    lasting[seen.target[long & immersing]] = np.inf
    for source in own:
        minutes = source.summary.duration_min or 0
        for index, target in enumerate(scene.targets):
            if hit := source.hits.get(target.name):
                bare = 0 if screened else hit.unscreened_kw_m2 or 0
                received = 0 if hit.immersion else max(hit.flux_kw_m2 or 0, bare)
                total[index] += received
                immersion[index] |= hit.immersion
                duration[index] = max(duration[index], minutes)
                if minutes > brief:
                    lasting[index] += np.inf if hit.immersion else received
    negligible = lasting.round(FLUX_DECIMALS) < scene.figures["negligible_flux_kw_m2"]
    shortened = negligible & (duration > brief)
    duration[shortened] = brief
    total = total.round(FLUX_DECIMALS)
    immersion |= total > scene.figures["immersion_flux_kw_m2"]
    wind_from_deg = (90 - np.degrees(direction)).round(1) % 360
    return Totals(total, immersion, duration, wind_from_deg, upwind, shortened)
