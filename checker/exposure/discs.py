"""Cutting lines, and the sides of areas that face a building, into discs."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from checker.exposure.bounds import MAX_DISCS, refuse_above
from checker.exposure.catalogue import chart
from checker.exposure.plane import (
    TIE_M,
    TOLERANCE_M,
    depths,
    right_normals,
    spread,
    to_plan,
    turns_left,
    within_circle,
)
from checker.radiation.arrays import Floats, Indices, Plan

_CLEAR_OF_EDGE_M = 0.002


class Edges(NamedTuple):
    """The segments of a line, or of an area's rings with the fuel on their left."""

    start: Plan
    end: Plan
    along: Floats  # from the first vertex of the line or ring to the segment's start
    perimeter: Floats
    ring: Indices
    owner: Indices

    def take(self, rows: Indices) -> "Edges":
        return Edges._make(column[rows] for column in self)


def _path(points: Plan, ring: int) -> Edges:
    lengths = np.abs(points[1:] - points[:-1])
    reached, zeros = lengths.cumsum(), np.zeros(len(lengths), dtype=np.intp)
    edges = Edges(
        points[:-1], points[1:], reached - lengths, zeros + reached[-1], zeros + ring, zeros
    )
    return edges if lengths.min() > TIE_M else edges.take(np.flatnonzero(lengths > TIE_M))


def _joined(parts: Sequence[Edges]) -> Edges:
    return parts[0] if len(parts) == 1 else Edges(*map(np.concatenate, zip(*parts, strict=True)))


def edges_of(shape: BaseGeometry) -> Edges:
    points = to_plan(shapely.get_coordinates(shape))
    if isinstance(shape, shapely.Polygon):
        rings = [points]
        if points[0] != points[-1] or (points == points[0]).sum() > 2:  # it has holes
            rings = np.split(points, shapely.get_num_points(shapely.get_rings(shape)).cumsum()[:-1])
        return _joined(
            [_path(r if turns_left(r) == (i == 0) else r[::-1], i) for i, r in enumerate(rings)]
        )
    if len(points) > 1:
        return _path(points, 0)
    zero = np.zeros(1, dtype=np.intp)
    return Edges(points, points, np.zeros(1), np.zeros(1), zero, zero)


def gathered(parts: Sequence[Edges], owners: Sequence[int]) -> Edges:
    owner = np.array(owners).repeat([len(part.start) for part in parts])
    return _joined(parts)._replace(owner=owner)


def cropped(edges: Edges, centre: complex, radius: float) -> Edges:
    enter, leave = within_circle(edges.start, edges.end, centre, radius)
    kept = np.flatnonzero(leave - enter > TIE_M)
    start, end, along, *_ = near = edges.take(kept)
    heading = (end - start) / np.abs(end - start)
    enter, leave = enter[kept], leave[kept]
    return near._replace(
        start=start + enter * heading, end=start + leave * heading, along=along + enter
    )


def disc_count(lengths: Floats) -> Indices:
    return np.maximum(np.ceil((lengths - TOLERANCE_M) / chart("disc").width_m), 1).astype(np.intp)


def line_discs(line: Edges, centre: complex, radius: float) -> Plan:
    """Those of a whole line's discs that lie within a circle."""
    step = line.perimeter[0] / disc_count(line.perimeter[:1])[0]
    near = cropped(line, centre, radius)
    lengths = np.abs(near.end - near.start)
    # Shifted by a hair, so that a disc on a vertex falls in exactly one of its two segments.
    first = np.ceil((near.along + TIE_M) / step - 0.5)
    counts = (np.ceil((near.along + lengths + TIE_M) / step - 0.5) - first).astype(np.intp)
    refuse_above(counts.sum(), MAX_DISCS, "disques")
    edge, rank = spread(counts)
    shares = ((first[edge] + rank + 0.5) * step - near.along[edge]) / lengths[edge]
    return np.asarray(near.start[edge] + shares * (near.end - near.start)[edge])


def _runs(edges: Edges, lengths: Floats) -> tuple[Indices, Indices]:
    """Order the edges into stretches; an interruption shorter than a disc does not end one."""
    opens = np.ones(len(lengths), dtype=bool)
    opens[1:] = (edges.ring[1:] != edges.ring[:-1]) | (edges.owner[1:] != edges.owner[:-1])
    first = np.flatnonzero(opens)
    last = np.concatenate([first[1:], [len(lengths)]]) - 1
    previous = np.arange(-1, len(lengths) - 1)
    previous[first] = last
    gaps = edges.along - (edges.along + lengths)[previous] + opens * edges.perimeter
    follows = gaps < chart("disc").width_m - TOLERANCE_M
    run = (opens | ~follows).cumsum() - 1
    # A stretch that passes a ring's first vertex comes in two parts: put its end after its start.
    merged = np.arange(run[-1] + 1)
    wraps = follows[first]
    merged[run[first[wraps]]] = run[last[wraps]]
    whole = merged[run]
    order = (2 * whole + (whole != run)).argsort(kind="stable")
    return order, whole[order]


def area_discs(edges: Edges, eyes: Plan) -> tuple[Plan, Plan, Indices]:
    """The discs of the edges that face an eye, a point just outside each, and their owners."""
    normals = right_normals(edges.start, edges.end)
    facing = np.flatnonzero((depths(edges.start, normals, eyes) > TOLERANCE_M).any(axis=1))
    if not len(facing):
        return eyes[:0], eyes[:0], facing
    edges = edges.take(facing)
    lengths = np.abs(edges.end - edges.start)
    order, run = _runs(edges, lengths)
    lengths, normals = lengths[order], normals[facing][order]
    totals = np.bincount(run, lengths).astype(float)
    counts = disc_count(totals) * (totals > TOLERANCE_M)
    refuse_above(counts.sum(), MAX_DISCS, "disques")
    stretch, rank = spread(counts)
    along = (totals.cumsum() - totals)[stretch] + (rank + 0.5) * totals[stretch] / counts[stretch]
    begins = lengths.cumsum() - lengths
    before, edge, after = begins[1:].searchsorted(np.add.outer([-TIE_M, 0, TIE_M], along))
    centres = edges.start[order[edge]] + (along - begins[edge]) * 1j * normals[edge]
    outside = centres + (normals[before] + normals[after]) * (_CLEAR_OF_EDGE_M / 2)
    return centres, outside, edges.owner[order[edge]]
