"""Each building's zone in a wildfire risk prevention plan."""

from collections import defaultdict
from typing import NamedTuple

import shapely

from checker.model import vocabulary
from checker.public_data.building import Record
from checker.public_data.zoning import Plans, worst_zone
from checker.screening.extras.layers import Extra, Opened
from checker.screening.territory import Buildings


class Zone(NamedTuple):
    label: str
    wording: str  # the plan's own


def zones_of(source: Opened, buildings: Buildings) -> Extra[Zone]:
    plans, touched = Plans(source.data), defaultdict[int, list[Record]](list)
    records = list(filter(plans.concerns_wildfire, source.records(buildings.bounds, areas=True)))
    if records:
        pairs = shapely.STRtree(buildings.shapes).query([r.shape for r in records], "intersects")
        for zone, building in pairs.T.tolist():
            touched[building].append(records[zone])
    found = {}
    for building, under in touched.items():
        name, wordings = worst_zone(under)
        label = vocabulary.label("zone", name) if name else "non reconnue"
        found[building] = Zone(label, wordings[0])
    notes = plans.notes()
    if not found:
        notes.append("Aucun bâtiment n'est dans une zone d'un plan sur le feu de forêt.")
    return source.extra(found, *notes)
