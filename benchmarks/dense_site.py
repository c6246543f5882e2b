"""A made-up site as crowded as a real village, for the tests and the benchmarks.

The 14 × 9 m house of `examples/maison.yaml` stands among 60 buildings of 6 to 20 corners, all
within 100 m and some touching each other. Three ragged tree belts cover several thousand m² each.
Shapes are in the project's metres, and a seed always gives the same ones.

    project = Project.model_validate(dense_document())
"""

import math
import random
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import shapely
import yaml
from shapely import Polygon, affinity, box

from benchmarks.commune import CORNER, write_layer

HOUSE = Polygon([(0, 0), (14, 0), (14, 9), (0, 9)])
BUILDINGS = 60
_EXAMPLE = Path(__file__).parent.parent / "examples" / "maison.yaml"
_LOT_WIDTH_M, _LOT_DEPTH_M = 20, 18
_SEMI_DETACHED_EVERY = 4  # lots
# Type, BD TOPO's `nature`, then the first and last bearings in degrees and the inner radius.
_BELTS = (
    ("pine_oak", "Forêt fermée mixte", 40, 140, 62),
    ("maquis", "Lande ligneuse", 195, 270, 84),
    ("pine_plantation", "Forêt fermée de conifères", 290, 360, 90),
)
_BELT_DEPTH_M, _BELT_EDGE_VERTICES = 32, 60


@dataclass(frozen=True)
class Lot:
    parcel: Polygon
    buildings: tuple[Polygon, ...]


def _outline(draw: random.Random, corners: int, width: float) -> Polygon:
    """A rectangle less some notches. Its west wall stays on x = 0."""
    depth = draw.uniform(8, 10)
    outline, cut = box(0, -depth / 2, width, depth / 2), draw.uniform(1, 1.5)
    # A notch in a corner adds two corners, and one in the middle of a wall adds four.
    in_walls = max(0, math.ceil((corners - 12) / 4))
    in_corners = (corners - 4 - 4 * in_walls) // 2
    spots = [(x, y) for x in (width, 0) for y in (depth / 2, -depth / 2)][:in_corners]
    spots += [(width / 2, depth / 2), (width / 2, -depth / 2)][:in_walls]
    for x, y in spots:
        outline -= box(x - cut, y - cut, x + cut, y + cut)
    return outline


def _built(draw: random.Random, parcel: Polygon, rank: int, pair: bool) -> tuple[Polygon, ...]:
    corners = 6 + 2 * ((rank + rank // 8) % 8)
    if pair:
        half = _outline(draw, corners, draw.uniform(7, 8))
        shapes = [half, affinity.scale(half, -1, 1, origin=(0, 0))]
    else:
        width = draw.uniform(9, 15)
        shapes = [affinity.translate(_outline(draw, corners, width), -width / 2)]
    turn = draw.uniform(-15, 15)
    x, y = (middle + draw.uniform(-0.8, 0.8) for middle in parcel.centroid.coords[0])
    placed = (affinity.translate(affinity.rotate(one, turn, (0, 0)), x, y) for one in shapes)
    return tuple(shapely.transform(one, lambda xy: xy.round(2)) for one in placed)


@cache
def belts(seed: int = 1) -> tuple[Polygon, ...]:
    """The three tree belts: north, south-west and south-east."""
    draw, (x, y), drawn = random.Random(seed), HOUSE.centroid.coords[0], []
    for *_, first, last, radius in _BELTS:
        steps = range(_BELT_EDGE_VERTICES)
        turns = [math.radians(first + (last - first) * step / steps[-1]) for step in steps]
        edges = [(turn, radius) for turn in turns]
        edges += [(turn, radius + _BELT_DEPTH_M) for turn in reversed(turns)]
        ragged = [(t, r + 3 * math.sin(9 * t) + draw.uniform(-2, 2)) for t, r in edges]
        ring = [(round(x + r * math.cos(t), 2), round(y + r * math.sin(t), 2)) for t, r in ragged]
        drawn.append(Polygon(ring))
    return tuple(drawn)


def _parcel(column: int, row: int) -> Polygon:
    x, y = HOUSE.centroid.coords[0]
    west, south = x + (column + row % 2 / 2 - 0.5) * _LOT_WIDTH_M, y + (row - 0.5) * _LOT_DEPTH_M
    return box(west, south, west + _LOT_WIDTH_M, south + _LOT_DEPTH_M)


@cache
def lots(seed: int = 1) -> tuple[Lot, ...]:
    """The neighbouring parcels with their buildings, the nearest first."""
    draw, woods = random.Random(seed), shapely.union_all(belts(seed))
    grid = [_parcel(column, row) for column in range(-6, 7) for row in range(-6, 7)]
    free = [one for one in grid if not one.intersects(woods) and not one.intersects(HOUSE)]
    free.sort(key=lambda parcel: round(parcel.centroid.distance(HOUSE.centroid), 3))
    found: list[Lot] = []
    left = BUILDINGS
    while left:
        rank = len(found)
        pair = left > 1 and rank % _SEMI_DETACHED_EVERY == 1
        found.append(Lot(free[rank], _built(draw, free[rank], rank, pair)))
        left -= len(found[-1].buildings)
    return tuple(found)


def buildings(seed: int = 1) -> list[Polygon]:
    """The 60 neighbouring buildings, the nearest first."""
    return sorted((one for lot in lots(seed) for one in lot.buildings), key=HOUSE.distance)


def _ring(shape: Polygon) -> list[list[float]]:
    return [list(point) for point in shape.exterior.coords[:-1]]


def dense_sources(seed: int = 1, **building_keys: Any) -> list[dict[str, Any]]:
    """`bois-1` to `bois-3`, then `bati-1` (the nearest) to `bati-60`.

    The buildings are masonry dwellings unless `building_keys` says otherwise; None omits a key.
    """
    sources: list[dict[str, Any]] = []
    for rank, ((kind, *_), shape) in enumerate(zip(_BELTS, belts(seed), strict=True), 1):
        keys = {"type": kind, "height_m": 2 if kind == "maquis" else 10, "slope_deg": 0}
        sources.append({"id": f"bois-{rank}", **keys, "polygon": _ring(shape)})
    for rank, shape in enumerate(buildings(seed), 1):
        keys = {"height_m": _height_m(rank), "construction": "masonry", "store": False}
        keys = {key: value for key, value in (keys | building_keys).items() if value is not None}
        keys |= {"fixed": True, "polygon": _ring(shape)}
        sources.append({"id": f"bati-{rank}", "type": "building", **keys})
    return sources


def _height_m(rank: int) -> float:
    return (4.5, 6, 7.5)[rank % 3]


def dense_document(seed: int = 1, *, parcels: bool = False, **building_keys: Any) -> dict[str, Any]:
    """The example house on this site, in the simplified approach under strategy 3.

    `parcels` adds its own parcel and its neighbours', for the duty to clear.
    """
    document: dict[str, Any] = yaml.safe_load(_EXAMPLE.read_text(encoding="utf-8"))
    document["assessment"] |= {"approach": "simplified", "strategy": 3}
    document["zoning"]["distance_to_forest_m"] = math.floor(min(map(HOUSE.distance, belts(seed))))
    document["sources"] = dense_sources(seed, **building_keys)
    if parcels:
        document["site"]["parcel"] = _ring(_parcel(0, 0))
        document["site"]["neighbours"] = [
            {
                "id": f"AB{rank}",
                "parcel": _ring(lot.parcel),
                "buildings": [_ring(one) for one in lot.buildings],
            }
            for rank, lot in enumerate(lots(seed), 1)
        ]
    return document


def write_dense_layers(path: Path, seed: int = 1) -> Path:
    """A GeoPackage in BD TOPO's layout. The house is `BATIMENT0000000000000000`."""

    def in_lambert(shapes: Any) -> Any:
        return shapely.transform(shapes, lambda xy: xy + CORNER)

    built = [HOUSE, *buildings(seed)]
    write_layer(
        path,
        "batiment",
        in_lambert(built),
        cleabs=[f"BATIMENT{rank:016}" for rank in range(len(built))],
        usage_1=["Résidentiel"] * len(built),
        hauteur=[str(_height_m(rank)) for rank in range(len(built))],
        materiaux_des_murs=["50"] * len(built),
        materiaux_de_la_toiture=["10"] * len(built),
    )
    ids = [f"ZONEVEGE{rank:016}" for rank in range(1, len(_BELTS) + 1)]
    natures = [nature for _, nature, *_ in _BELTS]
    write_layer(path, "zone_de_vegetation", in_lambert(belts(seed)), cleabs=ids, nature=natures)
    return path
