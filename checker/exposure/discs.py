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
    right_normals,
    spread,
    starts,
    summable,
    to_plan,
    within_circle,
)
from checker.radiation.arrays import Flags, Floats, Indices, Plan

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


class Strokes(NamedTuple):
    """The segments of several lines or polygons, in the order in which they are drawn."""

    start: Plan
    end: Plan
    ring: Indices
    owner: Indices
    backwards: Flags  # the polygon is on its right

    @classmethod
    def of(cls, shapes: Sequence[BaseGeometry]) -> "Strokes":
        points, holes = (
            to_plan(shapely.get_coordinates(shapes)),
            shapely.get_num_interior_rings(shapes),
        )
        owner, rank = spread(holes.astype(np.intp) + 1)
        sizes = shapely.get_num_coordinates(shapes).astype(np.intp)[owner]
        if holes.any():
            holed = np.array(shapes, dtype=object)[holes > 0]
            sizes[holes[owner] > 0] = shapely.get_num_points(shapely.get_rings(holed))
        ring = np.arange(len(sizes)).repeat(sizes - 1)
        vertex = np.arange(len(ring)) + ring
        start, end, origin = points[vertex], points[vertex + 1], points[starts(sizes)][ring]
        turns_left = np.bincount(ring, ((start - origin).conj() * (end - origin)).imag) > 0
        backwards = (turns_left != (rank == 0)) & (shapely.get_dimensions(shapes) == 2)[owner]
        kept = np.flatnonzero(np.abs(end - start) > TIE_M)
        ring = ring[kept]
        return cls(start[kept], end[kept], ring, owner[ring], backwards[ring])


def edges_of_each(shapes: Sequence[BaseGeometry]) -> Edges:
    """Of lines and polygons. An edge's owner is its shape's index."""
    start, end, ring, owner, backwards = Strokes.of(shapes)
    counts, rows = np.bincount(ring), np.arange(len(ring))
    first = starts(counts)[ring]
    rows = np.where(backwards, 2 * first + counts[ring] - 1 - rows, rows)
    start, end = np.where(backwards, end, start)[rows], np.where(backwards, start, end)[rows]
    lengths = summable(np.abs(end - start))
    before = lengths.cumsum() - lengths
    perimeters = np.bincount(ring, lengths).astype(float)
    return Edges(start, end, before - before[first], perimeters[ring], ring, owner)


def edges_of(shape: BaseGeometry) -> Edges:
    if not isinstance(shape, shapely.Point):
        return edges_of_each([shape])
    point, zero = to_plan(shapely.get_coordinates(shape)), np.zeros(1, dtype=np.intp)
    return Edges(point, point, np.zeros(1), np.zeros(1), zero, zero)


def cropped(edges: Edges, centre: complex | Plan, radius: float | Floats) -> Edges:
    """Within one circle, or each within its own."""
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


def discs_along(near: Edges) -> tuple[Plan, Indices]:
    """Those of whole lines' discs that lie on some pieces of them, and their owners."""
    step, lengths = near.perimeter / disc_count(near.perimeter), np.abs(near.end - near.start)
    # Shifted by a hair, so that a disc on a vertex falls in exactly one of its two segments.
    first = np.ceil((near.along + TIE_M) / step - 0.5)
    counts = (np.ceil((near.along + lengths + TIE_M) / step - 0.5) - first).astype(np.intp)
    refuse_above(counts.sum(), MAX_DISCS, "disques")
    edge, rank = spread(counts)
    shares = ((first[edge] + rank + 0.5) * step[edge] - near.along[edge]) / lengths[edge]
    return near.start[edge] + shares * (near.end - near.start)[edge], near.owner[edge]


def line_discs(line: Edges, centre: complex, radius: float) -> Plan:
    """Those of a whole line's discs that lie within a circle."""
    return discs_along(cropped(line, centre, radius))[0]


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


def area_discs(edges: Edges) -> tuple[Plan, Plan, Indices]:
    """The discs of the edges that face an eye, a point just outside each, and their owners."""
    if not len(edges.start):
        return edges.start, edges.start, edges.owner
    lengths = summable(np.abs(edges.end - edges.start))
    order, run = _runs(edges, lengths)
    lengths, normals = lengths[order], right_normals(edges.start, edges.end)[order]
    totals = np.bincount(run, lengths).astype(float)
    counts = disc_count(totals) * (totals > TOLERANCE_M)
    refuse_above(counts.sum(), MAX_DISCS, "disques")
    stretch, rank = spread(counts)
    along = summable((rank + 0.5) * totals[stretch] / counts[stretch])
    along += (totals.cumsum() - totals)[stretch]
    begins = lengths.cumsum() - lengths
    before, edge, after = begins[1:].searchsorted(np.add.outer([-TIE_M, 0, TIE_M], along))
    centres = edges.start[order[edge]] + (along - begins[edge]) * 1j * normals[edge]
    outside = centres + (normals[before] + normals[after]) * (_CLEAR_OF_EDGE_M / 2)
    return centres, outside, edges.owner[order[edge]]
