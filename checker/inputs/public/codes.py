"""What the codes of public datasets mean (`rules/tables/public-data.yaml`)."""

from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from checker.french import fold
from checker.inputs.gis.layer import Feature
from checker.model.scalars import parse_number
from checker.resources import RULES, shipped_yaml


@dataclass(frozen=True)
class Cover:
    """A kind of vegetation, and the source type that stands for it."""

    type: str
    label: str
    woods: bool = False


@cache
def table() -> Any:
    return shipped_yaml(RULES / "tables" / "public-data.yaml")


def columns(*meanings: str) -> list[str]:
    return [name for meaning in meanings for name in table()["columns"][meaning]]


def value(feature: Feature, meaning: str) -> str | None:
    return feature.first(table()["columns"][meaning])


def amount(feature: Feature, meaning: str, unit: str = "") -> float | None:
    """None for a blank, negative or unreadable figure: public tables hold all three."""
    try:
        figure = parse_number(value(feature, meaning) or "", unit)
    except ValueError:
        return None
    return figure if 0 <= figure < 1e9 else None


def cover_of(feature: Feature) -> Cover:
    return _cover(value(feature, "stand"), value(feature, "nature"))


@cache
def _cover(stand: str | None, nature: str | None) -> Cover:
    vegetation = table()["vegetation"]
    if stand:
        starts = [start for start in vegetation["stands"] if stand.upper().startswith(start)]
        if starts:
            cover = Cover(**vegetation["stands"][max(starts, key=len)])
            return replace(cover, label=f"{cover.label} ({stand[:20]})")
    for name, entry in vegetation["natures"].items():
        if fold(name) == fold(nature or ""):
            return Cover(label=name.lower(), **entry)
    unknown, code = Cover(**vegetation["unknown"]), stand or nature
    return replace(unknown, label=f"{unknown.label} ({code[:60]})") if code else unknown
