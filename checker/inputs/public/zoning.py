"""The zone of a site in a risk prevention plan, in the COVADIS or CNIG layout."""

import re

from checker.french import fold, listing
from checker.inputs.gis.layer import Feature, loose, some
from checker.inputs.public import codes
from checker.inputs.public.building import near
from checker.inputs.public.datasets import Datasets, origin_of
from checker.inputs.public.draft import Draft
from checker.inputs.public.surroundings import Site

_UNKNOWN = "unknown"


def zone_of(feature: Feature) -> tuple[str, str]:
    """The zone that a feature of the plan stands for, and how the plan words it."""
    zoning = codes.table()["zoning"]
    stated, name = codes.value(feature, "regulation") or "", codes.value(feature, "zone_code") or ""
    entry = next(
        (
            entry
            for code, entry in zoning["regulations"].items()
            if loose(stated) in (loose(code), fold(entry["label"]))
        ),
        {"zone": _UNKNOWN, "label": f"règlement de type « {stated[:40]} », non reconnu"},
    )
    zones = [entry["zone"]] + [
        zone
        for code, zone in zoning["zone_codes"].items()
        if re.search(rf"(^|_){fold(code)}(?!\d)", fold(name))
    ]
    wording = f"« {name[:40]} » ({entry['label']})" if name else entry["label"]
    return min(zones, key=zoning["worst_first"].index), wording


def take_zone(draft: Draft, data: Datasets, site: Site) -> None:
    if not data.zones:
        return
    plans = listing(map(origin_of, data.zones))
    found = sorted({zone_of(record.feature) for _, record in near(data.zones, site, 0)})
    if not found:
        draft.to_confirm(
            "zoning.zone",
            f"Le site n'est dans aucune zone de {plans} : il est en zone blanche, ou hors du plan.",
        )
        return
    draft.assume("zoning.document", "pprif", _nature_of_the_plan(data))
    zone = min((zone for zone, _ in found), key=codes.table()["zoning"]["worst_first"].index)
    note = f"D'après {plans} : zone {some([wording for _, wording in found])}."
    if zone != _UNKNOWN:
        draft.set("zoning.zone", zone)
        note += " La plus contraignante est retenue." if len(found) > 1 else ""
    draft.to_confirm("zoning.zone", f"{note} Le plan approuvé et son règlement font foi.")


def _nature_of_the_plan(data: Datasets) -> str:
    """All risks share one layout; only a hazard layer beside the zoning says which is meant."""
    plan_files = {placed.layer.file for placed in data.zones}
    hazards = {
        name[:100]
        for placed in data.hazards
        if placed.layer.file in plan_files
        for feature in placed.layer.read(columns=codes.columns("hazard"))
        if (name := codes.value(feature, "hazard"))
    }
    words = {word for name in hazards for word in fold(name).split("_")}
    if hazards and words.isdisjoint(codes.table()["zoning"]["wildfire_words"]):
        return (
            "Ce plan ne semble pas porter sur le feu de forêt ; ses aléas sont : "
            f"{' ; '.join(sorted(hazards))}. S'il ne s'agit pas d'un PPRIF, corrigez le zonage."
        )
    return "Le plan est supposé être un PPRIF approuvé et en vigueur."
