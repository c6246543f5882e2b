"""A made-up commune in the layout of the BD TOPO, of any size and always of the same density.

Its proportions follow a real rural commune: 8 façades to a building, 3 or 4 stands and 140 of
their edges within 100 m of it, two stands in three a hedge, and one outsize footprint.
Any commune can also be laid out several times, side by side.
"""

import math
from collections.abc import Sequence
from functools import partial
from pathlib import Path

import numpy as np
import pyogrio
import shapely

from checker.inputs.gis.opening import LayerFiles
from checker.inputs.gis.systems import LAMBERT_93, system_named
from checker.public_data import codes
from checker.public_data.datasets import open_datasets

CORNER = np.array([640_000.0, 6_250_000.0])  # Lambert-93
_BUILDINGS_PER_KM2 = 330
_STANDS_PER_KM2 = 48
_BUILDINGS_PER_HAMLET = 25
_OUTSIZE_EVERY = 2_000
_OUTSIZE_VERTICES = 370
_PLANS = (
    [(0, 0), (12, 0), (12, 8), (0, 8)],
    [(0, 0), (16, 0), (16, 7), (7, 7), (7, 13), (0, 13)],
    [(0, 0), (18, 0), (18, 12), (12, 12), (12, 6), (6, 6), (6, 12), (0, 12)],
    [
        *((0, 0), (5, 0), (5, -3), (10, -3), (10, 0), (19, 0), (19, 8), (15, 8)),
        *((15, 12), (9, 12), (9, 9), (4, 9), (4, 11), (0, 11)),
    ],
)
_COPIES_APART_M = 1_200  # twice as far as woods are looked for
_COPIED = {
    "batiment": ("BATIMENT", {"usage_1": "use", "nombre_de_logements": "dwellings"}),
    "zone_de_vegetation": ("ZONEVEGE", {"nature": "nature"}),
}
_USES = ("Résidentiel", "Résidentiel", "Annexe", "Indifférencié")
_WOODS = ("Bois", "Bois", "Bois", "Forêt fermée de conifères", "Lande ligneuse", "Verger")


def _polygon(points: np.ndarray) -> shapely.Polygon:
    return shapely.Polygon((np.column_stack([points.real, points.imag]) + CORNER).round(1))


def _blob(random: np.random.Generator, radius: float, vertices: int) -> np.ndarray:
    turn = np.linspace(0, 2 * np.pi, vertices, endpoint=False)
    lobes = sum(np.sin(k * turn + random.uniform(0, 7)) * 0.5 / k for k in (2, 3, 5, 9))
    return (radius * (1 + lobes) + random.uniform(0, 3, vertices)) * np.exp(1j * turn)


def _hedge(random: np.random.Generator) -> np.ndarray:
    steps = int(random.integers(6, 30))
    headings = np.exp(1j * (random.uniform(0, 7) + random.normal(0, 0.1, steps).cumsum()))
    axis = (8 * headings).cumsum()
    left, right = (axis + side * 1j * headings * random.uniform(2, 5, steps) for side in (1, -1))
    return np.concatenate([right, left[::-1]]) - axis.mean()


def write_layer(
    path: Path, layer: str, shapes: Sequence[shapely.Geometry], **columns: Sequence[str | None]
) -> None:
    arrays = [np.array(values, dtype=object) for values in columns.values()]
    options = {"layer": layer, "geometry_type": "Unknown", "crs": LAMBERT_93}
    pyogrio.raw.write(path, shapely.to_wkb(shapes), arrays, list(columns), **options)


def write_commune(path: Path, buildings: int, seed: int = 1) -> Path:
    """A GeoPackage with the layers `batiment` and `zone_de_vegetation`."""
    random = np.random.default_rng(seed)
    side = 1000 * math.sqrt(buildings / _BUILDINGS_PER_KM2)

    def anywhere(count: int, margin: float = 0) -> np.ndarray:
        return random.uniform(-margin, side + margin, (count, 2)) @ np.array([1, 1j])

    hamlets = anywhere(math.ceil(buildings / _BUILDINGS_PER_HAMLET))
    plans, footprints = [np.array(plan) @ np.array([1, 1j]) for plan in _PLANS], []
    for index in range(buildings):
        plan = plans[random.integers(len(plans))] * random.uniform(0.6, 1.3)
        if index % _OUTSIZE_EVERY == _OUTSIZE_EVERY // 2:
            plan = _blob(random, 70, _OUTSIZE_VERTICES)
        place = hamlets[index // _BUILDINGS_PER_HAMLET] + complex(*random.normal(0, 60, 2))
        footprints.append(_polygon(place + plan * np.exp(1j * random.uniform(0, 7))))
    stands, natures = [], []
    margin = 100
    for place in anywhere(round(_STANDS_PER_KM2 * ((side + 2 * margin) / 1000) ** 2), margin):
        if random.random() < 2 / 3:
            outline, nature = _hedge(random), "Haie"
        else:
            radius = min(random.lognormal(3.4, 0.7), 400)
            outline = _blob(random, radius, 12 + int(2 * radius))
            nature = _WOODS[random.integers(len(_WOODS))]
        stands.append(_polygon(place + outline))
        natures.append(nature)
    ids = [f"BATIMENT{index:016d}" for index in range(buildings)]
    uses = [_USES[index % len(_USES)] for index in range(buildings)]
    write_layer(path, "batiment", footprints, cleabs=ids, usage_1=uses)
    ids = [f"ZONEVEGE{index:016d}" for index in range(len(stands))]
    write_layer(path, "zone_de_vegetation", stands, cleabs=ids, nature=natures)
    return path


def write_copies(path: Path, commune: Path, copies: int) -> Path:
    """The same two layers, from a mainland commune's, too far apart for the copies to interact."""
    with LayerFiles() as files:
        data = open_datasets(files, [commune])
        layers = [layer.read() for layer in (data.buildings[0], data.vegetation[0])]
    to_metres = system_named(LAMBERT_93).from_lon_lat
    drawn = [shapely.transform([feature.geometry for feature in one], to_metres) for one in layers]
    step = np.ptp(shapely.get_coordinates(np.concatenate(drawn)), axis=0) + _COPIES_APART_M
    shifts = [step * divmod(copy, math.isqrt(copies)) for copy in range(copies)]
    for (name, (series, meanings)), features, shapes in zip(
        _COPIED.items(), layers, drawn, strict=True
    ):
        moved = [s for shift in shifts for s in shapely.transform(shapes, partial(np.add, shift))]
        columns = {
            column: [codes.value(feature, meaning) for feature in features] * copies
            for column, meaning in meanings.items()
        }
        write_layer(
            path, name, moved, cleabs=[f"{series}{i:016d}" for i in range(len(moved))], **columns
        )
    return path
