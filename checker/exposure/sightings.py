"""Which target sees which disc, and from how far."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import shapely

from checker.exposure.bounds import MAX_SIGHTINGS, refuse_above
from checker.exposure.catalogue import Figures, chart
from checker.exposure.fuels import Fuel, flame_lengths
from checker.exposure.layout import Layout, lay_out
from checker.exposure.plane import TIE_M, TOLERANCE_M, closest, depths, to_plan, to_xy
from checker.exposure.shadows import SLIT_M, Blockers, in_sight
from checker.exposure.targets import Body, View
from checker.radiation.arrays import Flags, Floats, Indices, Plan

_NEAREST_WINGS = 12


@dataclass(frozen=True)
class Sightings:
    """One row for each disc or front that a target sees, in the order of the targets."""

    target: Indices
    fuel: Indices
    position: Floats  # (n, 2): the disc's centre
    eye: Floats  # (n, 2): the target's nearest point
    distance_m: Floats  # to the millimetre; 0 for a source that touches the target
    width_m: Floats
    flame_length_m: Floats
    emissive_power_kw_m2: Floats
    duration_min: Floats
    slope_from_deg: Floats  # the slope is known to lie in this range
    slope_to_deg: Floats

    def __len__(self) -> int:
        return len(self.target)

    @property
    def in_flame(self) -> Flags:
        return self.distance_m < self.flame_length_m - TOLERANCE_M


class _Pairs(NamedTuple):
    target: Indices
    fuel: Indices
    position: Plan
    eye: Plan


class _Around(NamedTuple):
    """Where the discs (columns) stand with respect to the façades (rows)."""

    feet: Plan
    gaps: Floats
    in_reach: Flags
    inside: Flags
    in_front: Flags
    touching: Flags


def _around(body: Body, discs: Plan, reach_m: float) -> _Around:
    feet = closest(body.start[:, None], body.end[:, None], discs)
    gaps = np.abs(discs - feet)
    least = gaps.min(axis=0)
    inside = shapely.contains_xy(body.polygon, discs.real, discs.imag) | (least <= TOLERANCE_M)
    outside = ~inside & (least <= reach_m + TOLERANCE_M)
    in_front = (depths(body.start, body.normal, discs) > TOLERANCE_M) & outside
    touching = inside & (gaps <= np.maximum(least, chart("disc").width_m / 2) + TOLERANCE_M)
    return _Around(feet, gaps, inside | outside, inside, in_front, touching)


def _wings(body: Body) -> Blockers:
    """For each façade, the façades that stand before it, the most imposing first."""
    ahead = depths(body.start, body.normal, body.start) > TOLERANCE_M
    ahead |= depths(body.start, body.normal, body.end) > TOLERANCE_M
    facade, wing = np.nonzero(ahead)
    middles = (body.start + body.end) / 2
    apparent = np.abs(middles[wing] - middles[facade]) / np.abs(body.end - body.start)[wing]
    wing = wing[np.lexsort((apparent, facade))]
    return Blockers.listed(body.start[wing], body.end[wing], facade, len(ahead))


def _envelope_pairs(body: Body, layout: Layout, around: _Around) -> _Pairs:
    wings = _wings(body)
    facade, disc = np.nonzero(around.in_front)
    if wings.counts.max() > 2 * _NEAREST_WINGS:
        # In an intricate footprint, a few near walls already hide most of what is hidden.
        few = wings._replace(counts=np.minimum(wings.counts, _NEAREST_WINGS)).pick(facade)
        kept = in_sight(layout.lookout[disc], body.start[facade], body.end[facade], [few])
        facade, disc = facade[kept], disc[kept]
    blockers = [wings.pick(facade), layout.blockers.pick(disc)]
    seen = around.touching.copy()
    seen[facade, disc] = in_sight(
        layout.lookout[disc], body.start[facade], body.end[facade], blockers
    )
    nearest = (around.gaps <= around.gaps.min(axis=0) + TIE_M).argmax(axis=0)
    eyes = np.concatenate([around.feet, around.feet[nearest, np.arange(len(nearest))][None]])
    from_roof = around.in_reach & (seen.any(axis=0) | ~layout.on_area)
    target, disc = np.nonzero(np.concatenate([seen, from_roof[None]]))
    eye = eyes[target, disc]
    position = np.where(around.inside[disc], eye, layout.centre[disc])
    return _Pairs(target, layout.fuel[disc], position, eye)


def _spot_pairs(view: View, layout: Layout, around: _Around | None, reach_m: float) -> _Pairs:
    places = np.array([spot.position for spot in view.spots])
    if around:
        candidates = np.tile(around.in_reach, (len(places), 1))
        for index, spot in enumerate(view.spots):
            if hosts := list(spot.hosts):
                candidates[index] = (around.in_front[hosts] | around.touching[hosts]).any(axis=0)
    else:
        candidates = np.abs(layout.centre - places[:, None]) <= reach_m + TOLERANCE_M
    row, disc = np.nonzero(candidates)
    eye, lookout = places[row], layout.lookout[disc]
    blockers = [layout.blockers.pick(disc)]
    if view.body and around:
        walled = ~np.array([spot.above_roof for spot in view.spots])[row] & ~around.inside[disc]
        sides = walled * len(view.body.start)
        blockers.append(Blockers(view.body.start, view.body.end, np.zeros_like(sides), sides))
    across = 1j * SLIT_M * np.exp(1j * np.angle(lookout - eye))
    seen = in_sight(lookout, eye - across, eye + across, blockers)
    disc = disc[seen]
    return _Pairs(row[seen] + view.first_spot, layout.fuel[disc], layout.centre[disc], eye[seen])


def _contacts(view: View, fuels: Sequence[Fuel]) -> list[_Pairs]:
    """A target that stands in an area, or against it, is in its flames."""
    found = []
    for index, fuel in enumerate(fuels):
        if fuel.form != "area":
            continue
        whole = view.body.polygon if view.body and view.envelope else None
        if whole and not shapely.dwithin(fuel.shape, whole, TOLERANCE_M):
            continue
        shapes = np.array(view.shapes)
        target = np.flatnonzero(shapely.dwithin(fuel.shape, shapes, TOLERANCE_M))
        links = shapely.shortest_line(fuel.shape, shapes[target])
        places = to_plan(shapely.get_coordinates(links)[1::2])
        found.append(_Pairs(target, np.full(len(target), index), places, places))
    return found


def _view_pairs(view: View, fuels: Sequence[Fuel], figures: Figures) -> list[_Pairs]:
    layout, reach = lay_out(view, fuels, figures), figures["source_reach_m"]
    around = _around(view.body, layout.centre, reach) if view.body else None
    if around and view.flames_only:
        licked = around.gaps < flame_lengths(fuels)[layout.fuel]
        around = around._replace(in_front=around.in_front & licked)
    found = _contacts(view, fuels)
    if view.body and around and view.envelope:
        found.append(_envelope_pairs(view.body, layout, around))
    if view.spots:
        found.append(_spot_pairs(view, layout, around, reach))
    return found


def _one_row_per_front(pairs: _Pairs, fronts: Flags) -> Indices:
    """The rows in order of target and source; of a front's points, only the nearest stays."""
    keys = pairs.target * len(fronts) + pairs.fuel
    if not fronts.any():
        return keys.argsort(kind="stable")
    on_front = fronts[pairs.fuel]
    order = np.lexsort((np.abs(pairs.position - pairs.eye).round(7) * on_front, keys))
    return np.asarray(order[(np.diff(keys[order], prepend=-1) != 0) | ~on_front[order]])


def look(views: Sequence[View], fuels: Sequence[Fuel], figures: Figures) -> Sightings:
    """Everything that the views' targets see. Targets are numbered on from one view to the next."""
    nobody, nowhere = np.zeros(0, dtype=np.intp), np.zeros(0, dtype=complex)
    found, first, rows = [_Pairs(nobody, nobody, nowhere, nowhere)], 0, 0
    for view in views if fuels else ():
        for part in _view_pairs(view, fuels, figures):
            found.append(part._replace(target=part.target + first))
            rows += len(part.target)
        refuse_above(rows, MAX_SIGHTINGS, "couples foyer-cible en vue")
        first += view.size
    pairs = _Pairs(*map(np.concatenate, zip(*found, strict=True)))
    kept = _one_row_per_front(pairs, np.array([fuel.front for fuel in fuels], dtype=bool))
    target, fuel, position, eye = _Pairs._make(column[kept] for column in pairs)
    widths = chart("disc").width_m, chart("front").width_m
    properties = [
        (widths[f.front], f.flame_length_m, f.emissive_power_kw_m2, f.duration_min, *f.slopes_deg)
        for f in fuels
    ]
    columns = np.array(properties, dtype=float).reshape(-1, 6).T[:, fuel]
    distance = np.abs(position - eye).round(3)
    return Sightings(target, fuel, to_xy(position), to_xy(eye), distance, *columns)
