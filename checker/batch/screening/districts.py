"""Cutting a territory into tasks of neighbouring buildings."""

from collections.abc import Iterator, Mapping

import numpy as np
import shapely

from checker.batch.journal import digest, product_digest
from checker.batch.screening.measuring import District, Footprint, Measure
from checker.batch.screening.territory import Territory, search_m, widened
from checker.batch.tasks import Failure, Task
from checker.radiation.arrays import Floats, Indices

BUILDINGS_PER_TASK = 200
_TASKS_PER_WORKER = 8  # at least, so that the last ones finish together
_FEWEST_PER_TASK = 25


def _neighbourhoods(indices: Indices, corners: Floats, size: int) -> Iterator[Indices]:
    if len(indices) <= size:
        yield indices
        return
    places = corners[indices]
    across = places[:, np.ptp(places, axis=0).argmax()]
    for half in np.array_split(indices[across.argsort(kind="stable")], 2):
        yield from _neighbourhoods(half, corners, size)


class Districts:
    def __init__(self, territory: Territory, figures: Mapping[str, float]) -> None:
        stands, shapes = territory.woods.stands, territory.buildings.shapes
        self._figures = dict(figures)
        self._footprints, self._bounds = shapely.to_wkb(shapes), shapely.bounds(shapes)
        self._tree = shapely.STRtree([stand.shape for stand in stands])
        outlines = shapely.to_wkb(self._tree.geometries)
        self._stands = [(s.id, s.cover, wkb) for s, wkb in zip(stands, outlines, strict=True)]

    def digest(self) -> str:
        """Of the data as it was read, so that a changed `.dbf` or `.prj` counts too."""
        return digest(
            [
                product_digest(),
                repr(self._figures),
                repr([(name, cover.label, cover.type) for name, cover, _ in self._stands]),
                digest(wkb for *_, wkb in self._stands),
                digest(wkb or b"" for wkb in self._footprints),
            ]
        )

    def tasks(
        self, indices: list[int], workers: int
    ) -> Iterator[Task[Footprint, Measure | Failure]]:
        if not indices:
            return
        size = len(indices) // (_TASKS_PER_WORKER * workers)
        size = min(max(size, _FEWEST_PER_TASK), BUILDINGS_PER_TASK)
        for group in _neighbourhoods(np.array(indices), self._bounds[:, :2], size):
            bounds = self._bounds[group]
            box = np.concatenate([bounds[:, :2].min(axis=0), bounds[:, 2:].max(axis=0)])
            widest_m = np.ptp(bounds.reshape(-1, 2, 2), axis=1).sum(axis=1).max() * 112_000
            window = shapely.box(*widened(box, search_m(self._figures) + widest_m))
            near = [self._stands[index] for index in np.sort(self._tree.query(window)).tolist()]
            footprints = [(index, self._footprints[index]) for index in group.tolist()]
            yield Task(District(near, self._figures), footprints)
