"""What the codes of public datasets mean (`rules/tables/public-data.yaml`)."""

import re
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from checker.french import fold
from checker.inputs.gis.layer import Feature
from checker.model.scalars import parse_number
from checker.resources import RULES, shipped_yaml

_SERIES = re.compile(r"^[A-Z]{8}(?=\d{16}$)")
_TALLEST_M = 200


@dataclass(frozen=True)
class Cover:
    """A kind of vegetation, and the source type that stands for it."""

    type: str
    label: str
    woods: bool = False
    hedge: bool = False
    forest_map: bool = False  # from BD Forêt


@cache
def table() -> Any:
    return shipped_yaml(RULES / "tables" / "public-data.yaml")


def columns(*meanings: str) -> list[str]:
    return [name for meaning in meanings for name in table()["columns"][meaning]]


def value(feature: Feature, meaning: str) -> str | None:
    return feature.first(table()["columns"][meaning])


def figure(text: str | None, unit: str = "") -> float | None:
    """None for a blank, negative or unreadable figure: public tables hold all three."""
    try:
        found = parse_number(text or "", unit)
    except ValueError:
        return None
    return found if 0 <= found < 1e9 else None


def amount(feature: Feature, meaning: str, unit: str = "") -> float | None:
    return figure(value(feature, meaning), unit)


def height_m(feature: Feature) -> float | None:
    """BD TOPO writes an unknown height as 0."""
    height = amount(feature, "height", "m")
    return height if height and height <= _TALLEST_M else None


def without_series(public_id: str) -> str:
    """`BATIMENT0000000257022040` becomes `257022040`. Any other kind of id is left whole."""
    return (
        (_SERIES.sub("", public_id).lstrip("0") or "0") if _SERIES.match(public_id) else public_id
    )


def short_id(feature: Feature, prefix: str) -> str:
    """`ZONEVEGE0000000293326678` becomes `veg-293326678`, which fits on a plan."""
    public = value(feature, "id") or str(feature.number)
    return f"{prefix}-" + _SERIES.sub("", public).lstrip("0")[:60].rjust(1, "0")


def cover_of(feature: Feature) -> Cover:
    return _cover(value(feature, "stand"), value(feature, "nature"))


@cache
def _cover(stand: str | None, nature: str | None) -> Cover:
    vegetation = table()["vegetation"]
    if stand:
        starts = [start for start in vegetation["stands"] if stand.upper().startswith(start)]
        if starts:
            cover = Cover(**vegetation["stands"][max(starts, key=len)])
            return replace(cover, label=f"{cover.label} ({stand[:20]})", forest_map=True)
    for name, entry in vegetation["natures"].items():
        if fold(name) == fold(nature or ""):
            return Cover(label=name.lower(), **entry)
    unknown, code = Cover(**vegetation["unknown"]), stand or nature
    return replace(unknown, label=f"{unknown.label} ({code[:60]})") if code else unknown
