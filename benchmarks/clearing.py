"""The duty to clear: a house among 50 neighbours, and every owner of a village.

`python -m benchmarks.clearing PARCELS.json` instead checks a real cadastre in longitude and
latitude, with a made-up house on every other parcel.
"""

import json
import random
import statistics
import sys
import time
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import shapely
from shapely import affinity

from benchmarks.figure import Figure
from checker.assessment.clearing import clearing_duty
from checker.clearing import Plot, Territory
from checker.dossier.clearing import clearing_map
from checker.inputs.gis.frame import LocalFrame
from checker.model.project import Project

_HOUSE = shapely.box(-5, -4, 5, 4) - shapely.box(1, 0, 5, 4)
_RUNS = 5


def _with_house(name: str, land: shapely.Polygon, draw: random.Random, built: bool) -> Plot:
    x, y = shapely.maximum_inscribed_circle(land).coords[0]
    house = affinity.translate(affinity.rotate(_HOUSE, draw.uniform(0, 360)), x, y)
    return Plot(name, name, land, [house] * built)


def _village(count: int) -> list[Plot]:
    """Parcels of about 700 m², from the centre outwards. Half are built, the first included."""
    draw = random.Random(count)
    side = int(count**0.5) + 5
    seeds = [
        tuple(26.5 * (k - side / 2 + draw.uniform(-0.3, 0.3)) for k in (i, j))
        for i in range(side)
        for j in range(side)
    ]
    cells = shapely.get_parts(shapely.voronoi_polygons(shapely.MultiPoint(seeds)))
    nearest = sorted(cells, key=lambda cell: cell.centroid.distance(shapely.Point(0, 0)))[:count]
    return [_with_house(f"AB {n}", land, draw, n % 2 == 0) for n, land in enumerate(nearest)]


def _project(plots: list[Plot]) -> Project:
    def ring(shape: shapely.Polygon) -> list[tuple[float, ...]]:
        return list(shape.exterior.coords)

    home, *others = plots
    neighbours = [
        {"id": plot.id, "parcel": ring(plot.land), "buildings": list(map(ring, plot.buildings))}
        for plot in others
    ]
    site = {"parcel": ring(home.land), "neighbours": neighbours}
    footprint = ring(home.buildings[0])
    return Project.model_validate({"building": {"footprint": footprint}, "site": site})


def measure() -> Iterator[Figure]:
    plots, times = _village(51), []
    for _ in range(_RUNS + 1):  # the first also loads the rules
        start = time.perf_counter()
        clearing_map(clearing_duty(_project(plots)))
        times.append(time.perf_counter() - start)
    name = "Duty and map of a house with 50 neighbours, once started"
    yield Figure(name, statistics.median(times[1:]), "s", at_most=1)
    plots, start = _village(1000), time.perf_counter()
    territory = Territory(plots, depth_m=50, road_depth_m=10)
    for plot in plots:
        territory.share(plot.owner)
    yield Figure("Shares of 1,000 parcels, 500 of them built", time.perf_counter() - start, "s")


def on_a_cadastre(path: Path) -> Iterator[Figure]:
    """Each built parcel is a project in turn, with all the others as its neighbours."""
    features = json.loads(path.read_text(encoding="utf-8"))["features"]
    shapes = [shapely.geometry.shape(feature["geometry"]) for feature in features]
    frame, draw = LocalFrame(*shapely.get_coordinates(shapes[0])[0]), random.Random(0)
    plots = [
        _with_house(feature["id"], frame.localise(shape), draw, rank % 2 == 0)
        for rank, (feature, shape) in enumerate(zip(features, shapes, strict=True))
    ]
    shares, perimeters = [], []
    for rank in range(0, len(plots), 2):
        ground = clearing_duty(_project([plots[rank], *plots[:rank], *plots[rank + 1 :]])).ground
        shares += [ground.own_land, *ground.at_neighbours.values(), ground.unlisted]
        perimeters.append(ground.perimeter)
    owed, covered = shapely.union_all(perimeters), shapely.union_all(shares)
    yield Figure(f"Ground owed by {len(perimeters)} owners", owed.area, "m²")
    yield Figure("Given to nobody", (owed - covered).area, "m²", at_most=1)
    yield Figure("Given twice", np.sum(shapely.area(shares)) - covered.area, "m²", at_most=1)


if __name__ == "__main__":
    for figure in on_a_cadastre(Path(sys.argv[1])):
        print(figure.row())
