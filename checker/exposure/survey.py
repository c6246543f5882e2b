"""The calculation of `expose` on bare arrays, for the façades of many buildings at once."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from shapely.geometry.base import BaseGeometry

from checker.exposure import plugin
from checker.exposure.catalogue import Figures
from checker.exposure.cover import shares_covered
from checker.exposure.fuels import Fuel, join_neighbours
from checker.exposure.plane import starts, to_plan
from checker.exposure.plugin import TABLES, Radiation, Scene
from checker.exposure.sightings import Sightings, look_from_facades
from checker.exposure.targets import Bodies
from checker.exposure.totals import FLUX_DECIMALS, Totals, add_up, worst_wind
from checker.radiation.arrays import Flags, Floats, Indices


def _first_of_each(groups: Indices, *keys: Floats) -> Indices:
    """In each group, the row with the least keys; of equals, the first."""
    order = np.lexsort((*keys[::-1], groups))
    return np.asarray(order[np.diff(groups[order], prepend=-1) != 0])


@dataclass(frozen=True)
class Survey:
    """The targets are the façades, building by building. A result has one value to a building."""

    bodies: Bodies
    fuels: Sequence[Fuel]  # building by building too
    owners: Indices  # each fuel's building
    sightings: Sightings
    radiation: Radiation
    totals: Totals

    @cached_property
    def _clearance_m(self) -> Floats:
        """How far each immersed façade stands beyond the flames that reach furthest."""
        seen, clearance = self.sightings, np.full(len(self.bodies.start), np.inf)
        np.minimum.at(clearance, seen.target, seen.distance_m - seen.flame_length_m)
        return np.where(self.totals.immersion, clearance, np.inf)

    @cached_property
    def worst_facades(self) -> Indices:
        """Among immersed façades, the deepest in the flames, then the one most flames reach."""
        seen, owner, clearance = self.sightings, self.bodies.owner, self._clearance_m
        deepest = clearance == np.minimum.reduceat(clearance, starts(self.bodies.counts))[owner]
        rows = np.flatnonzero(seen.in_flame & deepest[seen.target])
        bearing = np.angle(to_plan(seen.position[rows] - seen.eye[rows]))
        flames = worst_wind(seen.target[rows], bearing, seen.emissive_power_kw_m2[rows], len(owner))
        flux = np.where(flames[0] > 0, flames[0].round(FLUX_DECIMALS), self.totals.flux_kw_m2)
        return _first_of_each(owner, clearance, -flux)

    def facade_numbers(self) -> Indices:
        """Of the worst façades, from 1 in each building."""
        return self.worst_facades - starts(self.bodies.counts) + 1

    def main_sources(self) -> Indices:
        """The fuel whose flames reach furthest past the worst façade, or else that sends it most.

        It is given by its index among the building's own, or is -1 where that façade sees none.
        """
        seen, worst = self.sightings, np.zeros(len(self.bodies.start), dtype=bool)
        worst[self.worst_facades] = True
        rows = np.flatnonzero(worst[seen.target])
        fuel, building = seen.fuel[rows], self.bodies.owner[seen.target[rows]]
        immersing: Flags = np.asarray(self.radiation.immersion)[rows]
        flux = (self.radiation.view_factor * seen.emissive_power_kw_m2 * self.totals.upwind)[rows]
        clearance = (seen.distance_m - seen.flame_length_m)[rows]
        keys = (
            np.where(immersing, clearance, np.inf),
            np.where(immersing, 0.0, -np.bincount(fuel, flux)[fuel]),
        )
        best, found = _first_of_each(building, *keys), np.full(len(self.bodies.counts), -1)
        found[building[best]] = fuel[best] - self.owners.searchsorted(building[best])
        return found

    def shares_in_flames(self) -> Floats:
        """By length, the façades that are nearer to a source than its flame is long."""
        bodies, seen = self.bodies, self.sightings
        lengths, licked = np.abs(bodies.end - bodies.start), np.zeros(len(bodies.start))
        licked[seen.target[seen.in_flame]] = 1
        reached = np.bincount(bodies.owner, lengths * licked)
        return np.asarray(reached / np.bincount(bodies.owner, lengths))

    def heats_kw_m2(self) -> Floats:
        """The largest sum on any façade, where a disc whose flame reaches it counts in full.

        A façade inside an area sees none of its edge. So one that touches an area gets at least a
        circle of such discs, a flame's length away, times the share of that circle that it covers.
        """
        seen, heat = self.sightings, self.totals.flux_kw_m2.copy()
        areas = np.array([fuel.form == "area" for fuel in self.fuels], dtype=bool)
        rows = np.flatnonzero((seen.distance_m == 0) & areas[seen.fuel])
        shapes, radii = (
            [self.fuels[fuel].shape for fuel in seen.fuel[rows]],
            seen.flame_length_m[rows],
        )
        shares = shares_covered(shapes, to_plan(seen.eye[rows]), radii)
        discs = shares * 2 * np.pi * radii / seen.width_m[rows]
        np.maximum.at(heat, seen.target[rows], (discs * seen.emissive_power_kw_m2[rows]).round(2))
        return np.maximum.reduceat(heat, starts(self.bodies.counts)).round(FLUX_DECIMALS)


def survey(
    footprints: Sequence[BaseGeometry], around: Sequence[Sequence[Fuel]], figures: Figures
) -> Survey:
    """Each polygon has its own fuels, from `fuels.prepare`, all within reach and none a front.

    A building's figures do not depend on the others. About a hundred at a time are the quickest.
    """
    bodies = Bodies.of(footprints)
    fuels = [fuel for near in around for fuel in join_neighbours(near, figures)]
    owners = np.arange(len(around)).repeat([len(near) for near in around])
    scene = Scene(look_from_facades(bodies, fuels, owners, figures), figures)
    radiation = plugin.run(TABLES, scene)
    totals = add_up(scene, radiation, len(bodies.start))
    return Survey(bodies, fuels, owners, scene.sightings, radiation, totals)
