"""The calculation of `expose` on bare arrays, for screening many buildings against one layer."""

from collections.abc import Sequence
from itertools import compress
from typing import NamedTuple

import numpy as np
import shapely

from checker.exposure import plugin
from checker.exposure.catalogue import Figures
from checker.exposure.fuels import Fuel, flame_lengths, join_neighbours
from checker.exposure.plane import TOLERANCE_M
from checker.exposure.plugin import TABLES, Radiation, Scene
from checker.exposure.sightings import Sightings, look
from checker.exposure.targets import Body, View
from checker.exposure.totals import Totals, add_up


class Survey(NamedTuple):
    """The targets are the façades in order, then the roof."""

    fuels: Sequence[Fuel]
    sightings: Sightings
    radiation: Radiation
    totals: Totals

    def facades_in_flames(self) -> list[int]:
        roof = len(self.totals.immersion) - 1
        return sorted(set(self.sightings.target[self.sightings.in_flame].tolist()) - {roof})

    def worst_facade(self) -> int:
        """The most exposed façade's index. Among immersed ones, the nearest to its flames."""
        seen, totals = self.sightings, self.totals
        clearance = np.full(len(totals.immersion), np.inf)
        np.minimum.at(clearance, seen.target, seen.distance_m - seen.flame_length_m)
        clearance[~totals.immersion] = np.inf
        return int(np.lexsort((-totals.flux_kw_m2[:-1], clearance[:-1]))[0])

    def main_source(self, target: int) -> str | None:
        """The source whose flames reach furthest past a target, or else that sends it most."""
        seen = self.sightings
        rows = seen.target == target
        if not rows.any():
            return None
        immersing = np.flatnonzero(rows & np.asarray(self.radiation.immersion))
        if len(immersing):
            deepest = immersing[(seen.distance_m - seen.flame_length_m)[immersing].argmin()]
            return self.fuels[int(seen.fuel[deepest])].id
        flux = self.radiation.view_factor * seen.emissive_power_kw_m2 * self.totals.upwind
        return self.fuels[int(np.bincount(seen.fuel[rows], flux[rows]).argmax())].id


def survey(body: Body, fuels: Sequence[Fuel], figures: Figures, worst_only: bool = False) -> Survey:
    """`fuels` come from `fuels.prepare`; those out of reach do no harm.

    `worst_only` is enough to tell the worst façade's load and which façades stand in flames: once
    a flame reaches a façade, what burns farther off can only lengthen the fire.
    """
    if any(fuel.form == "disc" for fuel in fuels):
        reach = figures["source_reach_m"] + TOLERANCE_M
        near = [fuel for fuel in fuels if shapely.dwithin(fuel.shape, body.polygon, reach)]
        fuels = join_neighbours(near, figures)
    if worst_only and len({fuel.duration_min for fuel in fuels}) == 1:
        licking = shapely.distance([f.shape for f in fuels], body.polygon) < flame_lengths(fuels)
        if near := list(compress(fuels, licking)):
            found = _surveyed(View(body, envelope=True, flames_only=True), near, figures)
            if found.facades_in_flames():
                return found
    return _surveyed(View(body, envelope=True), fuels, figures)


def _surveyed(view: View, fuels: Sequence[Fuel], figures: Figures) -> Survey:
    scene = Scene(look([view], fuels, figures), figures)
    radiation = plugin.run(TABLES, scene)
    return Survey(fuels, scene.sightings, radiation, add_up(scene, radiation, view.size))
