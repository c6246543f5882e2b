"""The guide's source types and view-factor tables, read from `rules/`."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal

from checker.model.source_types import built_in_source_traits, traits_of
from checker.model.surroundings import Source
from checker.resources import RULES, shipped_yaml

Figures = Mapping[str, float]
BUILDING = "building"  # a type of source that the guide does not have


@dataclass(frozen=True)
class SourceType:
    category: Literal["forest", "ornamental", "artificial"]
    duration_min: float
    flame_length_m: float
    emissive_power_kw_m2: float
    height_m: float | None = None
    grass: bool = False
    litter: bool = False


@dataclass(frozen=True)
class Row:
    table: str
    cells: Mapping[int, float]  # distance in metres: per cent, corrected
    misprints: Mapping[int, float]  # distance in metres: per cent, as printed


@dataclass(frozen=True)
class Chart:
    width_m: float
    rows: Mapping[tuple[float, float], Row]  # by flame length and slope


@cache
def source_types() -> Mapping[str, SourceType]:
    """The table's rows, and the types that burn as one of them."""
    entries = shipped_yaml(RULES / "tables" / "source-types.yaml")
    rows = {name: SourceType(**entry) for name, entry in entries.items()}
    traits = built_in_source_traits().items()
    return rows | {name: rows[one.burns_as] for name, one in traits if one.burns_as}


def burns_as(source: Source) -> str | None:
    """The type whose flame a source takes, given its undergrowth and its height."""
    name = source.type
    if source.undergrowth:
        name = traits_of(name).with_undergrowth or name
    if (taller := traits_of(name).when_taller) and (source.height_m or 0) > taller.above_m:
        name = taller.burns_as
    return traits_of(name).burns_as or name


def type_of(source: Source) -> SourceType | None:
    """None for a source that the guide has no flame for."""
    return source_types().get(burns_as(source) or "")


@cache
def chart(name: Literal["disc", "front"]) -> Chart:
    document = shipped_yaml(RULES / "tables" / f"view-factors-{name}.yaml")
    rows = {}
    for row in document["rows"]:
        key = row["flame_m"], row["slope_deg"]
        fixes = [f for f in document["corrections"] if (f["flame_m"], f["slope_deg"]) == key]
        cells = row["cells"] | {fix["distance_m"]: fix["used"] for fix in fixes}
        rows[key] = Row(row["table"], cells, {fix["distance_m"]: fix["printed"] for fix in fixes})
    return Chart(document["width_m"], rows)


@cache
def tabulated() -> tuple[list[float], list[float]]:
    """The flame lengths and the slopes that have a row."""
    lengths, slopes = zip(*chart("disc").rows, strict=True)
    return sorted(set(lengths)), sorted(set(slopes))


def default_figures() -> dict[str, float]:
    """The shipped numeric parameters, before any local pack. For callers: Lisière itself always
    takes those of a resolved rulebook."""
    files = map(shipped_yaml, sorted((RULES / "parameters").glob("*.yaml")))
    values = {name: entry.get("value") for file in files for name, entry in file.items()}
    return {name: value for name, value in values.items() if isinstance(value, int | float)}


@cache
def people_thresholds() -> dict[str, Any]:
    """The fluxes at which people are harmed, lowest first, and the text that sets them."""
    table = shipped_yaml(RULES / "tables" / "industrial" / "thresholds.yaml")
    rows = [row for row in table["thresholds"] if "people" in row]
    return {"reference": table["reference"], "rows": sorted(rows, key=lambda r: r["flux_kw_m2"])}


def gravest_for_people(flux_kw_m2: float) -> dict[str, Any] | None:
    reached = [row for row in people_thresholds()["rows"] if flux_kw_m2 >= row["flux_kw_m2"]]
    return reached[-1] if reached else None
