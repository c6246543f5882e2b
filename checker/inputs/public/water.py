"""The nearest fire water points, from a table in the Afigéo layout."""

import math
from typing import Any

from checker.exposure.catalogue import Figures
from checker.french import listing, quantity
from checker.inputs.gis.layer import Feature, loose, some
from checker.inputs.gis.placing import PlacedLayer
from checker.inputs.gis.sizes import search_m
from checker.inputs.public import codes
from checker.inputs.public.building import near
from checker.inputs.public.datasets import origin_of
from checker.inputs.public.draft import Draft
from checker.inputs.public.surroundings import Site

_PATH = "defendability.water"
_LONGEST_ID = 60


def take_water(draft: Draft, layers: list[PlacedLayer], site: Site, figures: Figures) -> None:
    if not layers:
        return
    search, tables = codes.table()["search"], listing(map(origin_of, layers))
    admitted_m = search_m(figures, "water_distance_max_m")
    farthest_m, all_within_m = (
        max(search[key], admitted_m) for key in ("water_m", "all_water_within_m")
    )
    in_service = {"", *map(loose, codes.table()["water"]["available"])}
    points: dict[str, dict[str, Any]] = {}
    unavailable = []
    for distance, record in near(layers, site, farthest_m):
        if len(points) >= search["water_points"] and distance > all_within_m:
            break
        feature = record.feature
        name = (codes.value(feature, "water_id") or f"pei-{feature.number}")[:_LONGEST_ID]
        if loose(codes.value(feature, "available") or "") not in in_service:
            unavailable.append(f"{name} (à {quantity(distance, 'm', 0)})")
            continue
        name = f"{name} ({len(points) + 1})" if name in points else name
        # Rounded down: a straight line must stay a lower bound of the way by road.
        straight = math.floor(round(distance * 10, 1)) / 10
        points[name] = {"id": name, **_supply(feature), "straight_distance_m": straight}
    if unavailable:
        draft.remarks.append(f"Points d'eau indisponibles, laissés de côté : {some(unavailable)}.")
    if unplaced := sum(f.geometry is None for one in layers for f in one.layer.read(columns=())):
        draft.remarks.append(f"Points d'eau sans position, laissés de côté : {unplaced}.")
    if not points:
        reach = quantity(farthest_m, "m")
        draft.to_confirm(_PATH, f"Aucun point d'eau disponible à moins de {reach} dans {tables}.")
        return
    note = (
        f"Points d'eau d'après {tables}, supposés en service. Leur distance est à vol d'oiseau : "
        "mesurez-la par la route (distance_m), et ajoutez les réserves privées."
    )
    if endless := [name for name, point in points.items() if point.get("kind") == "inexhaustible"]:
        note += f" Supposés inépuisables, faute de volume publié : {some(endless)}."
    draft.assume(_PATH, list(points.values()), note)


def _supply(feature: Feature) -> dict[str, Any]:
    water, code = codes.table()["water"], (codes.value(feature, "water_kind") or "").upper()
    if code in water["inexhaustible_without_volume"] and not codes.value(feature, "volume"):
        return {"kind": "inexhaustible"}
    kind = water["kinds"].get(code)
    supply = {
        "kind": kind,
        "flow_m3h": None if kind == "reserve" else codes.amount(feature, "flow", "m³/h"),
        "volume_m3": None if kind == "hydrant" else codes.amount(feature, "volume", "m³"),
    }
    return {key: figure for key, figure in supply.items() if figure is not None}
