"""Names a façade by the way it faces, since "F3" alone tells an owner nothing."""

import math

import shapely

from checker.french import compass_point
from checker.model.project import Structure


def facade_names(structure: Structure) -> dict[str, str]:
    if structure.footprint is None:
        return {}
    turn = 1 if shapely.LinearRing(structure.footprint).is_ccw else -1
    names = {}
    for rank, (name, ((x1, y1), (x2, y2))) in enumerate(structure.facades.items()):
        bearing = math.degrees(math.atan2(turn * (y2 - y1), turn * (x1 - x2)))
        outer = rank < len(structure.footprint)
        names[name] = f"{name} ({compass_point(bearing) if outer else 'cour'})"
    return names
