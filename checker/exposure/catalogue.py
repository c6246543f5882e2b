"""The guide's source types and view-factor tables, read from `rules/`."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal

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
    shed: bool = False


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
    entries = shipped_yaml(RULES / "tables" / "source-types.yaml")
    return {name: SourceType(**entry) for name, entry in entries.items()}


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
