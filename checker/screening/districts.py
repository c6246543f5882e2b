"""Cutting a territory into tasks of neighbouring buildings."""

import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np
import shapely

from checker.batch.journal import digest, product_digest
from checker.batch.tasks import Failure, Task
from checker.radiation.arrays import Floats, Indices
from checker.screening.extras.neighbours import Neighbours
from checker.screening.extras.relief import Relief
from checker.screening.measuring import District, Footprint, Measure
from checker.screening.territory import Territory, blocks, search_m, widened

BUILDINGS_PER_TASK = 400
_TASKS_PER_WORKER = 8  # at least, so that the last ones finish together
_FEWEST_PER_TASK = 25
_LONGEST_DEGREE_M = 112_000


def _neighbourhoods(indices: Indices, corners: Floats, size: int, span: float) -> Iterator[Indices]:
    places = corners[indices]
    spans = np.ptp(places, axis=0)
    if len(indices) <= size and spans.max() <= span:
        yield indices
        return
    across = places[:, spans.argmax()]
    for half in np.array_split(indices[across.argsort(kind="stable")], 2):
        yield from _neighbourhoods(half, corners, size, span)


class Districts:
    def __init__(
        self, territory: Territory, figures: Mapping[str, float], relief: Relief | None
    ) -> None:
        stands, shapes = territory.woods.stands, territory.buildings.shapes
        self._figures, self._relief = dict(figures), relief
        self._shapes, self._bounds = shapes, shapely.bounds(shapes)
        self._tree = shapely.STRtree([stand.shape for stand in stands])
        self._stands = [
            (stand.id, stand.cover, wkb, stand.height_m)
            for stand, wkb in zip(stands, shapely.to_wkb(self._tree.geometries), strict=True)
        ]
        self._sources = territory.buildings.sources
        standing, self._unbuilt = shapes.copy(), list(territory.buildings.unbuilt)
        standing[self._unbuilt] = None
        self._built = shapely.STRtree(standing if self._sources else [])

    def _outlines(self, indices: Indices) -> list[bytes]:
        return list(shapely.to_wkb(self._shapes[indices]))

    def digest(self) -> str:
        """A hash of the data as it was read, so that a changed `.dbf` or `.prj` counts too."""
        everything = blocks(np.arange(len(self._shapes)))
        return digest(
            [
                product_digest(),
                repr(self._figures),
                repr([(name, c.label, c.type, height) for name, c, _, height in self._stands]),
                digest(stand[2] for stand in self._stands),
                digest(wkb or b"" for block in everything for wkb in self._outlines(block)),
                digest(map(repr, self._sources)),
                repr(self._unbuilt),
                self._relief.digest if self._relief else "",
            ]
        )

    def tasks(
        self, indices: Sequence[int], workers: int
    ) -> Iterator[Task[Footprint, Measure | Failure]]:
        if not indices:
            return
        even = len(indices) // (_TASKS_PER_WORKER * workers)
        size = min(max(even, _FEWEST_PER_TASK), BUILDINGS_PER_TASK)
        span = self._relief.widest_district_m / _LONGEST_DEGREE_M if self._relief else math.inf
        for group in _neighbourhoods(np.array(indices), self._bounds[:, :2], size, span):
            footprints = list(zip(group.tolist(), self._outlines(group), strict=True))
            yield Task(self._district(self._bounds[group]), footprints)

    def _district(self, bounds: Floats) -> District:
        box = np.concatenate([bounds[:, :2].min(axis=0), bounds[:, 2:].max(axis=0)])
        widest_m = np.ptp(bounds.reshape(-1, 2, 2), axis=1).sum(axis=1).max() * _LONGEST_DEGREE_M
        window = shapely.box(*widened(box, search_m(self._figures) + widest_m))
        stands = [self._stands[index] for index in np.sort(self._tree.query(window)).tolist()]
        reach = widened(box, 1.1 * self._figures["source_reach_m"])
        built = np.sort(self._built.query(shapely.box(*reach)))
        neighbours = Neighbours(
            [self._sources[i] for i in built], self._outlines(built), self._figures
        )
        terrain = self._relief.under(reach) if self._relief else None
        return District(stands, self._figures, terrain, neighbours if self._sources else None)
