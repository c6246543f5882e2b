"""The nearest water point that firefighters could use."""

import math
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from checker.exposure.catalogue import Figures
from checker.french import number, quantity
from checker.inputs.gis.frame import Frames
from checker.inputs.gis.sizes import search_m
from checker.public_data import codes
from checker.public_data.datasets import origin_of
from checker.public_data.surroundings import Site
from checker.public_data.water_layout import WaterLayout
from checker.screening.extras.layers import Extra, Opened
from checker.screening.territory import Buildings, blocks, widened

_LONGEST_ID = 60


class Supply(NamedTuple):
    name: str
    distance_m: int  # in a straight line, rounded down


def water_search_m(figures: Figures) -> float:
    return float(max(codes.table()["search"]["water_m"], search_m(figures, "water_distance_max_m")))


def _is_enough(supply: dict[str, float | str], figures: Figures) -> bool | None:
    """Whether a water point meets the minimum flow or volume; None if the table gives neither."""
    needs = {"flow_m3h": "water_flow_min_m3h", "volume_m3": "water_volume_min_m3"}
    met = [float(supply[key]) >= figures[need] for key, need in needs.items() if key in supply]
    if met:
        return any(met)
    return True if supply.get("kind") == "inexhaustible" else None


def nearest_water(source: Opened, buildings: Buildings, figures: Figures) -> Extra[Supply]:
    farthest_m = water_search_m(figures)
    layouts = {
        placed: WaterLayout(placed.layer.description.columns, source.data.water_columns)
        for placed in source.layers
    }
    names, shapes, unavailable, weak, unmeasured, doubtful = [], [], 0, 0, 0, 0
    for record in source.records(widened(buildings.bounds, farthest_m)):
        feature, layout = record.feature, layouts[record.placed]
        if layout.why_unavailable(feature):
            unavailable += 1
        elif (enough := _is_enough(layout.supply(feature), figures)) is False:
            weak += 1
        else:
            unmeasured += 1 if enough is None else 0
            doubtful += 1 if layout.doubtful_state(feature) else 0
            names.append((layout.name(feature) or f"pei-{feature.number}")[:_LONGEST_ID])
            shapes.append(record.shape)
    counts = {
        "écartés car indisponibles": unavailable,
        "écartés pour un débit ou un volume insuffisant": weak,
        "retenus sans débit ni volume publié": unmeasured,
        "retenus malgré un état non reconnu": doubtful,
    }
    warnings = [f"Points d'eau {fate} : {number(n)}." for fate, n in counts.items() if n]
    warnings += [
        f"{origin_of(placed)} : aucune colonne de disponibilité n'est reconnue ; tous les points "
        "sont supposés en service (voir --columns)."
        for placed, layout in layouts.items()
        if not layout.gives_availability
    ]
    found = _nearest(names, shapes, buildings, farthest_m) if shapes else {}
    if not found:
        reach = quantity(farthest_m, "m")
        warnings.append(f"Aucun bâtiment n'a de point d'eau utilisable à moins de {reach}.")
    return source.extra(found, *warnings)


def _nearest(
    names: list[str], shapes: list[BaseGeometry], buildings: Buildings, farthest_m: float
) -> dict[int, Supply]:
    tree, found = shapely.STRtree(shapes), dict[int, Supply]()
    for block in blocks(buildings.drawn):
        sites, own = Site.each(buildings.shapes[block]), np.arange(len(block))
        frames = Frames([site.frame for site in sites])
        outlines = np.array([site.shape for site in sites], dtype=object)
        # The nearest in degrees may not be the nearest in metres, but none farther can be.
        guessed = frames.localise(tree.geometries[tree.nearest(buildings.shapes[block])], own)
        reaches = np.minimum(shapely.distance(guessed, outlines), farthest_m)
        windows = frames.surroundings(shapely.bounds(outlines), reaches)
        site, point = tree.query(shapely.multipoints(windows))
        gaps = shapely.distance(frames.localise(tree.geometries[point], site), outlines[site])
        for row in np.lexsort((point, gaps)).tolist():
            if gaps[row] <= farthest_m:
                supply = Supply(names[point[row]], math.floor(round(gaps[row], 2)))
                found.setdefault(int(block[site[row]]), supply)
    return found
