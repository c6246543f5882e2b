"""Opening the files of `--water`, `--zoning` and `--parcels` as `import` does."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Generic, TypeVar

import shapely

from checker.errors import InputError
from checker.french import listing
from checker.inputs.gis import tidying
from checker.inputs.gis.formats.point_table import PositionHints
from checker.inputs.gis.opening import LayerFiles
from checker.inputs.gis.placing import PlacedLayer
from checker.public_data.building import Record
from checker.public_data.datasets import Datasets, left_out_of, open_datasets, origin_of
from checker.radiation.arrays import Floats
from checker.screening.territory import MAX_FEATURES

Value = TypeVar("Value")
_WANTED = {
    "water": "de points d'eau incendie",
    "zones": "de zonage réglementaire (une carte d'aléas n'en est pas un)",
    "parcels": "de parcelles",
}


@dataclass(frozen=True)
class Extra(Generic[Value]):
    """What a layer says of each building, by its index."""

    origin: str
    values: dict[int, Value]
    warnings: list[str]


@dataclass(frozen=True)
class Opened:
    data: Datasets
    layers: list[PlacedLayer]

    def records(self, window: Floats, areas: bool = False) -> list[Record]:
        """The records that meet a box in degrees, made valid. `areas` keeps only polygons."""
        outline = shapely.box(*window)
        around = shapely.get_coordinates(shapely.segmentize(outline, outline.length / 64))
        found = []
        for placed in self.layers:
            for feature in placed.read(around, at_most=MAX_FEATURES):
                shape = feature.geometry and tidying.mended(feature.geometry)
                if shape and (shape.area or not areas):
                    found.append(Record(placed, feature, shape))
                elif feature.geometry:
                    placed.omissions.add(feature, "sans surface")
        return found

    def extra(self, values: dict[int, Value], *warnings: str) -> Extra[Value]:
        notes = [*self.data.warnings, *self.data.unread, *left_out_of(self.layers), *warnings]
        return Extra(listing(map(origin_of, self.layers)), values, notes)


@contextmanager
def opened(paths: Sequence[Path], role: str, hints: PositionHints) -> Iterator[Opened]:
    """`role` is the name of a list of `Datasets`."""
    with LayerFiles(hints=hints) as files:
        data = open_datasets(files, paths)
        layers = getattr(data, role)
        if not layers:
            raise InputError(f"aucune couche {_WANTED[role]} n'est reconnue", paths[0])
        yield Opened(data, layers)
