"""Each building's parcel, and what its owner must clear, as `lisiere clearing` shares it out."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from checker import clearing
from checker.batch.journal import digest, product_digest
from checker.batch.tasks import Task
from checker.clearing.overlay import union
from checker.exposure.catalogue import Figures
from checker.french import number
from checker.inputs.gis import tidying
from checker.inputs.gis.frame import LocalFrame
from checker.inputs.gis.neighbours import neighbours_reach_m
from checker.public_data import codes
from checker.public_data.datasets import origin_of
from checker.screening.extras.layers import Extra, Opened
from checker.screening.territory import Buildings, Shapes, widened

_CELL_DEG = 0.004  # a parcel is always computed in its cell's frame, whatever is left to do
_SMALLEST_SHARE_M2 = 0.05
_OVERHANG_M = 20  # of a building, past its parcel


class Piece(NamedTuple):
    """What an owner must clear on one parcel."""

    on: str | None  # None: on no parcel of the cadastre
    area_m2: float
    outline: str  # as hexadecimal WKB, in degrees


@dataclass(frozen=True)
class Cadastre:
    references: list[str]
    shapes: Shapes
    hosts: Extra[int]  # each building's parcel


def read_cadastre(source: Opened, buildings: Buildings, figures: Figures) -> Cadastre:
    parts = defaultdict[str, list[BaseGeometry]](list)
    window = widened(buildings.bounds, neighbours_reach_m(figures) + _OVERHANG_M)
    for record in source.records(window, areas=True):
        # Features are numbered afresh in each file.
        unnamed = len(source.layers) > 1 and not codes.value(record.feature, "id")
        name = f"{record.name} de {origin_of(record.placed)}" if unnamed else record.name
        parts[name] += tidying.polygons(record.shape)
    shapes = np.array([shapely.union_all(own) for own in parts.values()], dtype=object)
    hosts = _hosts(buildings.shapes, shapes)
    off_parcels = len(buildings.drawn) - len(hosts)
    warning = (
        f"Bâtiments hors de toute parcelle, dont le débroussaillement n'est pas réparti : "
        f"{number(off_parcels)}."
    )
    return Cadastre(list(parts), shapes, source.extra(hosts, *([warning] if off_parcels else [])))


def _hosts(buildings: Shapes, parcels: Shapes) -> dict[int, int]:
    """By building index, the index of the parcel that holds most of it."""
    building, parcel = shapely.STRtree(parcels).query(buildings, "intersects")
    outlines = shapely.make_valid(buildings[building], method="structure")
    overlaps = shapely.area(shapely.intersection(outlines, parcels[parcel]))
    order = np.lexsort((-parcel, overlaps))
    order = order[overlaps[order] > 0]
    return dict(zip(building[order].tolist(), parcel[order].tolist(), strict=True))


class _Parcel(NamedTuple):
    reference: str
    land: bytes
    buildings: list[bytes]
    exempt: bool


@dataclass(frozen=True)
class Cell:
    """Parcels that share a frame, with all those whose duty could meet theirs."""

    origin: tuple[float, float]
    parcels: Sequence[_Parcel]
    depths_m: tuple[float, float]

    def __call__(self, owners: Sequence[tuple[int, str]]) -> list[list[Piece]]:
        frame, plots = LocalFrame(*self.origin), list[clearing.Plot]()
        for reference, land, outlines, exempt in self.parcels:
            built = [p for wkb in outlines for p in _local(frame, wkb)]
            for rank, part in enumerate(_local(frame, land)):
                listed = [] if rank else built
                plots.append(clearing.Plot(str(len(plots)), reference, part, listed, exempt=exempt))
        territory = clearing.Territory(plots, *self.depths_m)
        return [list(_pieces(territory, reference, frame)) for _, reference in owners]


def _local(frame: LocalFrame, wkb: bytes) -> list[shapely.Polygon]:
    return tidying.polygons(tidying.mended(frame.localise(shapely.from_wkb(wkb))))


def _pieces(territory: clearing.Territory, owner: str, frame: LocalFrame) -> Iterator[Piece]:
    share, grounds = territory.share(owner), defaultdict[str | None, list[BaseGeometry]](list)
    for name, piece in share.by_plot.items():
        grounds[str(territory.plots[int(name)].owner)].append(piece)
    grounds[None].append(share.unlisted)
    for reference, pieces in grounds.items():
        if (ground := union(pieces)).area >= _SMALLEST_SHARE_M2:
            outline = tidying.mended(shapely.transform(ground, frame.to_lon_lat))
            outline = shapely.MultiPolygon(tidying.polygons(outline))
            yield Piece(reference, round(ground.area, 1), outline.wkb_hex)


class Duties:
    """The clearing tasks, with one owner per parcel. `bound` lists the parcels with a duty."""

    def __init__(
        self, cadastre: Cadastre, buildings: Buildings, due: Mapping[int, bool], figures: Figures
    ) -> None:
        """A building that is absent from `due` is taken to be near woods."""
        standing = defaultdict[int, list[int]](list)
        for building, parcel in sorted(cadastre.hosts.values.items()):
            if building not in buildings.unbuilt:
                standing[parcel].append(building)
        owing = {p for p, built in standing.items() if any(due.get(b, True) for b in built)}
        self.bound = sorted(owing)
        self._tree, self._margin_m = shapely.STRtree(cadastre.shapes), neighbours_reach_m(figures)
        self._depths_m = figures["clearing_depth_min_m"], figures["clearing_road_depth_min_m"]
        self._parcels = [
            _Parcel(name, land.wkb, [buildings.shapes[b].wkb for b in standing[i]], i not in owing)
            for i, (name, land) in enumerate(zip(cadastre.references, cadastre.shapes, strict=True))
        ]

    def digest(self) -> str:
        return digest([product_digest(), repr(self._depths_m), digest(map(repr, self._parcels))])

    def tasks(self, pending: Sequence[int]) -> Iterator[Task[tuple[int, str], list[Piece]]]:
        bounds, cells = shapely.bounds(self._tree.geometries), defaultdict(list)
        for index in self.bound:
            cells[tuple((bounds[index, :2] // _CELL_DEG).tolist())].append(index)
        wanted = set(pending)
        for (column, row), members in sorted(cells.items()):
            if owners := [(i, self._parcels[i].reference) for i in members if i in wanted]:
                box = shapely.total_bounds(self._tree.geometries[members])
                window = shapely.box(*widened(box, self._margin_m + 2 * _OVERHANG_M))
                near = [self._parcels[index] for index in np.sort(self._tree.query(window))]
                yield Task(
                    Cell((column * _CELL_DEG, row * _CELL_DEG), near, self._depths_m), owners
                )
