"""The zone of a site in a risk prevention plan, in the COVADIS or CNIG layout."""

import re
from pathlib import Path
from typing import Any

from checker.french import fold, listing
from checker.inputs.gis.layer import Feature, Layer, loose, some
from checker.inputs.gis.placing import PlacedLayer
from checker.public_data import codes
from checker.public_data.building import Record, near
from checker.public_data.datasets import Datasets, origin_of
from checker.public_data.draft import Draft
from checker.public_data.surroundings import Site

_UNKNOWN = "unknown"


def _table() -> Any:
    return codes.table()["zoning"]


def _standard(layer: Layer) -> Any:
    present = set(layer.description.columns)
    standards = _table()["standards"].values()
    return next(one for one in standards if present.intersection(one["regulation_columns"]))


def _zone_of(record: Record) -> tuple[str, str]:
    """The zone that a feature of the plan stands for, and how the plan words it."""
    standard = _standard(record.placed.layer)
    stated = record.feature.first(standard["regulation_columns"]) or ""
    name = codes.value(record.feature, "zone_code") or ""
    entry = next(
        (
            entry
            for code, entry in standard["regulations"].items()
            if loose(stated) in (loose(code), fold(entry["label"]))
        ),
        {"zone": _UNKNOWN, "label": f"règlement de type « {stated[:40]} », non reconnu"},
    )
    zones = [entry["zone"]] + [
        zone
        for code, zone in _table()["zone_codes"].items()
        if re.search(rf"(^|_){fold(code)}(?!\d)", fold(name))
    ]
    wording = f"« {name[:40]} » ({entry['label']})" if name else entry["label"]
    return min(zones, key=_table()["worst_first"].index), wording


def _hazard_of(feature: Feature, standard: Any) -> tuple[str, bool] | None:
    """Its name and whether it is wildfire; None when the record names no single hazard."""
    code = feature.first(standard["hazard_code_columns"]) or ""
    name = feature.first(standard["hazard_name_columns"]) or ""
    words = set(fold(name).split("_"))
    if code and code not in _table()["several_hazards"]:
        return (name or f"code {code}")[:100], loose(code) in map(loose, standard["wildfire_codes"])
    if words & set(_table()["wildfire_words"]):
        return name[:100], True
    vague = not name or words & set(_table()["several_hazards"])
    return None if vague else (name[:100], False)


def _hazards(data: Datasets, zone: Record) -> dict[str, bool]:
    """The hazards of the zone's plan, each with whether it is wildfire."""
    layer, procedure = zone.placed.layer, codes.value(zone.feature, "procedure")
    standard, plan_files = _standard(layer), {placed.layer.file for placed in data.zones}
    columns = [*standard["hazard_code_columns"], *standard["hazard_name_columns"]]
    records = [zone.feature]
    for other in (placed.layer for placed in data.hazards):
        beside = other.file == layer.file or other.file not in plan_files
        for feature in other.read(columns=[*columns, *codes.columns("procedure")]):
            own = codes.value(feature, "procedure")
            if loose(own) == loose(procedure) if own and procedure else beside:
                records.append(feature)
    hazards = dict(filter(None, (_hazard_of(feature, standard) for feature in records)))
    words = fold(f"{layer.name} {Path(layer.file).stem}").split("_")
    by_name = _table()["plan_names"]
    return hazards or {word.upper(): by_name[word] for word in words if word in by_name}


class Plans:
    """Tells the zones of a wildfire plan from those of other hazards."""

    def __init__(self, data: Datasets) -> None:
        self._data = data
        self._hazards: dict[tuple[PlacedLayer, str | None], dict[str, bool]] = {}

    def concerns_wildfire(self, record: Record) -> bool:
        plan = record.placed, codes.value(record.feature, "procedure")
        if plan not in self._hazards:
            self._hazards[plan] = _hazards(self._data, record)
        return not self._hazards[plan] or any(self._hazards[plan].values())

    def notes(self) -> list[str]:
        """What each plan met so far is taken to be."""
        return [_nature_of_the_plan(placed, named) for (placed, _), named in self._hazards.items()]


def worst_zone(records: list[Record]) -> tuple[str | None, list[str]]:
    """The worst zone (None if unrecognised), and the plan's wording of each, the worst first."""
    order = _table()["worst_first"]
    found = sorted(set(map(_zone_of, records)), key=lambda pair: (order.index(pair[0]), pair[1]))
    return None if found[0][0] == _UNKNOWN else found[0][0], [wording for _, wording in found]


def take_zone(draft: Draft, data: Datasets, site: Site) -> None:
    if not data.zones:
        return
    plans, touched = Plans(data), near(data.zones, site, 0)
    records = [record for _, record in touched if plans.concerns_wildfire(record)]
    for note in plans.notes():
        draft.to_confirm("zoning.document", note)
    if records:
        _take_worst_zone(draft, records)
    elif not touched:
        draft.to_confirm(
            "zoning.zone",
            f"Le site n'est dans aucune zone de {listing(map(origin_of, data.zones))} : il est en "
            "zone blanche, ou hors du plan.",
        )


def _take_worst_zone(draft: Draft, records: list[Record]) -> None:
    zone, found = worst_zone(records)
    plans = listing(dict.fromkeys(origin_of(record.placed) for record in records))
    draft.set("zoning.document", "pprif")
    note = f"D'après {plans} : zone {some(found)}."
    if zone:
        draft.set("zoning.zone", zone)
        note += " La plus contraignante est retenue." if len(found) > 1 else ""
    draft.to_confirm("zoning.zone", f"{note} Le plan approuvé et son règlement font foi.")


def _nature_of_the_plan(placed: PlacedLayer, hazards: dict[str, bool]) -> str:
    plan = origin_of(placed)
    others = some(sorted(name for name, is_wildfire in hazards.items() if not is_wildfire))
    if not hazards:
        return f"{plan} ne dit pas son aléa : il est supposé être un PPRIF approuvé et en vigueur."
    if not any(hazards.values()):
        return (
            f"{plan} ne semble pas porter sur le feu de forêt (aléas : {others}) : son zonage "
            "n'est pas importé. Cherchez si la commune a un PPRIF."
        )
    if not all(hazards.values()):
        return (
            f"{plan} porte sur le feu de forêt et sur d'autres aléas ({others}) : vérifiez dans "
            "son règlement que la zone est bien due au feu de forêt."
        )
    return f"{plan} porte sur le feu de forêt : il est supposé approuvé et en vigueur."
