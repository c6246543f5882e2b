"""From the strokes of a drawing to the things that they stand for."""

from collections import defaultdict
from dataclasses import replace

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from checker.inputs.gis import tidying
from checker.inputs.gis.layer import Block, Feature

_SAME_STROKE_M = 0.05  # a hatch and its outline do not cut a curve at the same points
_SYMBOL_RADIUS_M = 1.5
_CROWN_RADIUS_M = 10
_FEWEST_STROKES_IN_A_CROWN = 5


def _trace(shape: BaseGeometry) -> BaseGeometry:
    parts = tidying.parts(shape)
    return shapely.GeometryCollection([part.boundary if part.area else part for part in parts])


def without_twins(features: list[Feature]) -> list[Feature]:
    """An outline and the hatch that fills it are one thing, and so are the hatch's islands."""
    drawn = [feature for feature in features if feature.geometry is not None]
    traces = np.array([_trace(f.geometry) for f in drawn if f.geometry], dtype=object)
    tree, dropped = shapely.STRtree(traces), set()
    for rank, feature in enumerate(drawn):
        if rank in dropped:
            continue
        band = traces[rank].buffer(_SAME_STROKE_M)
        for other in tree.query(band, predicate="covers").tolist():
            if other == rank:
                continue
            same = traces[other].buffer(_SAME_STROKE_M).covers(traces[rank])
            edge = shapely.area(feature.geometry) and not shapely.area(drawn[other].geometry)
            if same or (edge and traces[other].length):
                dropped.add(other)
    return [feature for rank, feature in enumerate(drawn) if rank not in dropped]


def with_symbols(features: list[Feature]) -> tuple[list[Feature], list[str]]:
    """A tree's symbol is one plant, not as many as it has strokes. Also says what was done."""
    by_block: dict[Block, list[Feature]] = defaultdict(list)
    for feature in features:
        if feature.block and feature.geometry:
            by_block[feature.block].append(feature)
    replaced: dict[int, Feature | None] = {}
    notes = []
    for block, strokes in by_block.items():
        hull = shapely.GeometryCollection([stroke.geometry for stroke in strokes]).convex_hull
        radius = block.anchor.hausdorff_distance(hull)
        centred = hull.centroid.distance(block.anchor) <= _SYMBOL_RADIUS_M
        shape: BaseGeometry
        if hull.length and radius <= _SYMBOL_RADIUS_M:
            shape, outcome = block.anchor, "réduit à son point d'insertion"
        elif (
            hull.area
            and centred
            and radius <= _CROWN_RADIUS_M
            and len(strokes) >= _FEWEST_STROKES_IN_A_CROWN
        ):
            shape, outcome = hull, "pris pour un symbole, et remplacé par son contour"
        else:
            continue
        replaced |= dict.fromkeys(stroke.number for stroke in strokes)
        replaced[strokes[0].number] = replace(strokes[0], number=block.number, geometry=shape)
        notes.append(f"le bloc « {block.name[:60]} » est {outcome}")
    kept = (replaced.get(feature.number, feature) for feature in features)
    return [feature for feature in kept if feature], list(dict.fromkeys(notes))
