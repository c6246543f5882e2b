"""Which target sees which disc, and from how far."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
import shapely

from checker.exposure.bounds import MAX_SIGHTINGS, refuse_above
from checker.exposure.catalogue import Figures, chart
from checker.exposure.fuels import Fuel
from checker.exposure.layout import Layout, lay_out, lay_out_each
from checker.exposure.plane import TIE_M, TOLERANCE_M, closest, ranges, starts, to_plan, to_xy
from checker.exposure.shadows import SLIT_M, Blockers, Eyes, in_sight, overlapping
from checker.exposure.targets import Bodies, View
from checker.radiation.arrays import Flags, Floats, Indices, Plan

_MOST_WINGS = 30  # before one façade, beyond which a footprint is intricate
_DISCS_AT_ONCE = 128
_CLEAR_OF_WALL_M = 0.01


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
    """Where discs stand: one row to each disc and each façade of its building, disc by disc."""

    disc: Indices
    facade: Indices
    feet: Plan
    nearest: Flags
    in_front: Flags
    touching: Flags
    in_reach: Flags  # by disc
    inside: Flags  # by disc
    clear: Flags  # by disc: within reach, and well outside


def _around(bodies: Bodies, discs: Plan, body: Indices, reach_m: float) -> _Around:
    counts, first = bodies.counts[body], starts(bodies.counts)
    disc, facade = ranges(first[body], counts)
    places, start = discs[disc], bodies.start[facade]
    feet = closest(start, bodies.end[facade], places)
    gaps = np.abs(places - feet)
    least = np.minimum.reduceat(gaps, starts(counts))
    inside = least <= TOLERANCE_M
    # No point of a footprint is as far from its outline as a quarter of the perimeter.
    near = np.flatnonzero(4 * least < shapely.length(bodies.polygons)[body])
    inside[near] |= shapely.contains_xy(bodies.polygons[body[near]], *to_xy(discs[near]).T)
    outside = ~inside & (least <= reach_m + TOLERANCE_M)
    in_front = ((places - start) * bodies.normal.conj()[facade]).real > TOLERANCE_M
    within = np.where(inside, np.maximum(least, chart("disc").width_m / 2) + TOLERANCE_M, -1)
    flags = gaps <= (least + TIE_M)[disc], in_front & outside[disc], gaps <= within[disc]
    clear = outside & (least > _CLEAR_OF_WALL_M)
    return _Around(disc, facade, feet, *flags, inside | outside, inside, clear)


def _wings(bodies: Bodies) -> Blockers:
    """For each façade, the façades that stand before it."""
    start, end, owner = bodies.start, bodies.end, bodies.owner
    facade, wing = ranges(starts(bodies.counts)[owner], bodies.counts[owner])
    origin, across = start[facade], bodies.normal.conj()[facade]
    depth = np.maximum(((start[wing] - origin) * across).real, ((end[wing] - origin) * across).real)
    facade, wing = facade[depth > TOLERANCE_M], wing[depth > TOLERANCE_M]
    return Blockers.listed(start[wing], end[wing], facade, len(start))


def _rows_in_sight(bodies: Bodies, layout: Layout, around: _Around) -> Indices:
    seen, disc, facade = around.touching.copy(), around.disc, around.facade

    def test(rows: Indices, walls: Blockers) -> None:
        ends = bodies.start[facade[rows]], bodies.end[facade[rows]]
        blockers = [walls, layout.blockers.pick(disc[rows])]
        seen[rows] = in_sight(layout.lookout[disc[rows]], *ends, blockers)

    wings = _wings(bodies)
    intricate = np.maximum.reduceat(wings.counts, starts(bodies.counts)) > _MOST_WINGS
    # A lookout stands a little off its disc, so it may be inside a wall that the disc is against.
    by_bearing = intricate[bodies.owner][facade] & around.clear[disc]
    rows = np.flatnonzero(around.in_front & ~by_bearing)
    test(rows, wings.pick(facade[rows]))
    # There, too many walls stand before each: only those in the same direction are tried. A line
    # of sight that crosses the building enters it by a wall that faces the lookout.
    rows = np.flatnonzero(by_bearing)
    offsets = layout.lookout[disc[rows]] - bodies.start[facade[rows]]
    rows = rows[((offsets * bodies.normal.conj()[facade[rows]]).real > 0) | around.in_front[rows]]
    cuts = np.flatnonzero(np.diff(disc[rows] // _DISCS_AT_ONCE)) + 1
    for part in np.split(rows, cuts) if len(rows) else ():
        ends = bodies.start[facade[part]], bodies.end[facade[part]]
        walls = overlapping(disc[part] % _DISCS_AT_ONCE, layout.lookout[disc[part]], *ends)
        in_front = np.flatnonzero(around.in_front[part])
        test(part[in_front], walls.pick(in_front))
    return np.flatnonzero(seen)


def _pairs(targets: Indices, rows: Indices, layout: Layout, around: _Around) -> _Pairs:
    disc, eye = around.disc[rows], around.feet[rows]
    position = np.where(around.inside[disc], eye, layout.centre[disc])
    return _Pairs(targets, layout.fuel[disc], position, eye)


def _envelope_pairs(body: Bodies, layout: Layout, around: _Around) -> _Pairs:
    rows, roof = _rows_in_sight(body, layout, around), len(body.start)
    counted = ~layout.on_area
    counted[around.disc[rows]] = True
    discs = np.flatnonzero(around.in_reach & counted)
    nearest = discs * roof + around.nearest.reshape(-1, roof)[discs].argmax(axis=1)
    targets = np.concatenate([around.facade[rows], np.full(len(discs), roof)])
    return _pairs(targets, np.concatenate([rows, nearest]), layout, around)


def _spot_pairs(view: View, layout: Layout, around: _Around | None, reach_m: float) -> _Pairs:
    places = np.array([spot.position for spot in view.spots])
    if view.body and around:
        candidates = np.tile(around.in_reach, (len(places), 1))
        before = (around.in_front | around.touching).reshape(-1, len(view.body.start))
        for index, spot in enumerate(view.spots):
            if hosts := list(spot.hosts):
                candidates[index] = before[:, hosts].any(axis=1)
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


def _contacts(target: Indices, shapes: Any, fuel: Indices, areas: Any) -> _Pairs:
    """Of these pairs, each target that stands in its area, or against it, is in its flames."""
    met = np.flatnonzero(shapely.dwithin(areas, shapes, TOLERANCE_M))
    places = to_plan(shapely.get_coordinates(shapely.shortest_line(areas[met], shapes[met]))[1::2])
    return _Pairs(target[met], fuel[met], places, places)


def _areas(fuels: Sequence[Fuel]) -> tuple[Indices, Any]:
    indices = np.flatnonzero([fuel.form == "area" for fuel in fuels])
    return indices, np.array([fuels[index].shape for index in indices.tolist()], dtype=object)


def _view_contacts(view: View, fuels: Sequence[Fuel]) -> list[_Pairs]:
    fuel, areas = _areas(fuels)
    if view.body and view.envelope:
        near = shapely.dwithin(areas, view.body.polygon, TOLERANCE_M)
        fuel, areas = fuel[near], areas[near]
    if not len(fuel):
        return []
    area, target = np.indices((len(fuel), view.size)).reshape(2, -1)
    return [_contacts(target, np.array(view.shapes)[target], fuel[area], areas[area])]


def _facade_contacts(bodies: Bodies, fuels: Sequence[Fuel], owners: Indices) -> _Pairs:
    fuel, areas = _areas(fuels)
    outlines = bodies.polygons[owners[fuel]]
    one, other = shapely.bounds(areas), shapely.bounds(outlines)
    gaps = np.maximum(one[:, :2] - other[:, 2:], other[:, :2] - one[:, 2:]).max(axis=1)
    near = np.flatnonzero(gaps <= TOLERANCE_M)
    near = near[shapely.dwithin(outlines[near], areas[near], TOLERANCE_M)]
    fuel, areas = fuel[near], areas[near]
    area, facade = ranges(starts(bodies.counts)[owners[fuel]], bodies.counts[owners[fuel]])
    return _contacts(facade, bodies.lines(facade), fuel[area], areas[area])


def _view_pairs(view: View, fuels: Sequence[Fuel], figures: Figures) -> list[_Pairs]:
    layout, reach = lay_out(view, fuels, figures), figures["source_reach_m"]
    found, around = _view_contacts(view, fuels), None
    if view.body:
        body = Bodies.lone(view.body)
        around = _around(body, layout.centre, np.zeros_like(layout.fuel), reach)
        if view.envelope:
            found.append(_envelope_pairs(body, layout, around))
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
    found, first, rows = [], 0, 0
    for view in views if fuels else ():
        for part in _view_pairs(view, fuels, figures):
            found.append(part._replace(target=part.target + first))
            rows += len(part.target)
        refuse_above(rows, MAX_SIGHTINGS, "couples foyer-cible en vue")
        first += view.size
    return _sightings(found, fuels)


def look_from_facades(
    bodies: Bodies, fuels: Sequence[Fuel], owners: Indices, figures: Figures
) -> Sightings:
    """The same for the façades of many buildings at once. `owners` gives each fuel's building.

    No fuel is a front. The limits of one site apply to all the buildings together.
    """
    if not fuels:
        return _sightings([], fuels)
    layout = lay_out_each(Eyes.of(bodies.start, bodies.counts), fuels, owners, figures)
    around = _around(bodies, layout.centre, owners[layout.fuel], figures["source_reach_m"])
    rows = _rows_in_sight(bodies, layout, around)
    refuse_above(len(rows), MAX_SIGHTINGS, "couples foyer-cible en vue")
    seen = _pairs(around.facade[rows], rows, layout, around)
    return _sightings([_facade_contacts(bodies, fuels, owners), seen], fuels)


def _sightings(found: Sequence[_Pairs], fuels: Sequence[Fuel]) -> Sightings:
    nobody, nowhere = np.zeros(0, dtype=np.intp), np.zeros(0, dtype=complex)
    parts = _Pairs(nobody, nobody, nowhere, nowhere), *found
    pairs = _Pairs(*map(np.concatenate, zip(*parts, strict=True)))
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
