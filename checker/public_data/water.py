"""The nearest fire water points, from a fire service's table."""

import math
from typing import Any

from checker.exposure.catalogue import Figures
from checker.french import listing, named, quantity
from checker.inputs.gis.layer import some
from checker.inputs.gis.sizes import search_m
from checker.public_data import codes
from checker.public_data.building import near
from checker.public_data.datasets import Datasets, origin_of
from checker.public_data.draft import Draft
from checker.public_data.surroundings import Site
from checker.public_data.water_layout import WaterLayout

_PATH = "defendability.water"
_LONGEST_ID = 60


def take_water(draft: Draft, data: Datasets, site: Site, figures: Figures) -> None:
    if not (layers := data.water):
        return
    search, tables = codes.table()["search"], listing(map(origin_of, layers))
    admitted_m = search_m(figures, "water_distance_max_m")
    farthest_m, all_within_m = (
        max(search[key], admitted_m) for key in ("water_m", "all_water_within_m")
    )
    layouts = {
        one: WaterLayout(one.layer.description.columns, data.water_columns) for one in layers
    }
    points: dict[str, dict[str, Any]] = {}
    unavailable, doubtful = [], []
    for distance, record in near(layers, site, farthest_m):
        if len(points) >= search["water_points"] and distance > all_within_m:
            break
        feature, layout = record.feature, layouts[record.placed]
        name = (layout.name(feature) or f"pei-{feature.number}")[:_LONGEST_ID]
        if reason := layout.why_unavailable(feature):
            plate = (layout.name(feature) or "sans numéro")[:_LONGEST_ID]
            unavailable.append(f"{plate} (à {quantity(distance, 'm', 0)} : « {reason[:40]} »)")
            continue
        name = f"{name} ({len(points) + 1})" if name in points else name
        unread = filter(None, [layout.doubtful_state(feature), *layout.unread_amounts(feature)])
        doubtful += [f"« {cell[:40]} » pour « {name} »" for cell in unread]
        # Rounded down: a straight line must stay a lower bound of the way by road.
        straight = math.floor(round(distance * 10, 1)) / 10
        points[name] = {"id": name, **layout.supply(feature), "straight_distance_m": straight}
        position = site.frame.localise(record.shape.representative_point()).coords[0]
        points[name]["position"] = [round(metres, 1) for metres in position]
    if unavailable:
        draft.remarks.append(f"Points d'eau indisponibles, laissés de côté : {some(unavailable)}.")
        draft.to_confirm(
            _PATH,
            f"Points d'eau laissés de côté, faute d'être dits disponibles : {len(unavailable)}. "
            "Ajoutez ceux qui ont été remis en service.",
        )
    if not points:
        reach = quantity(farthest_m, "m")
        draft.to_confirm(_PATH, f"Aucun point d'eau disponible à moins de {reach} dans {tables}.")
        return
    note = (
        f"Points d'eau d'après {tables}, supposés en service. Leur distance est à vol d'oiseau : "
        "mesurez-la par la route, et ajoutez les réserves privées."
    )
    if endless := [name for name, point in points.items() if point.get("kind") == "inexhaustible"]:
        note += f" Supposés inépuisables, faute de volume publié : {named(endless)}."
    if doubtful:
        note += f" Valeurs illisibles ou ambiguës, non reprises : {some(doubtful)}."
    if silent := [origin_of(one) for one in layers if not layouts[one].gives_availability]:
        note += f" Aucune colonne de disponibilité n'est reconnue dans {listing(silent)}."
    if vague := [name for name, point in points.items() if not _is_described(point)]:
        note += f" Type, débit ou volume à relever : {named(vague)}."
    draft.assume(_PATH, list(points.values()), note)


def _is_described(point: dict[str, Any]) -> bool:
    measured = "flow_m3h" in point or "volume_m3" in point
    return point.get("kind") == "inexhaustible" or ("kind" in point and measured)
