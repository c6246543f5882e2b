"""The data of rules/tables/industrial, and looking a name up in it."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from checker.errors import InputError
from checker.french import closest, fold
from checker.resources import RULES, shipped_yaml


@cache
def table(name: str) -> Any:
    return shipped_yaml(RULES / "tables" / "industrial" / f"{name}.yaml")


def key_of(name: str, rows: Mapping[str, Mapping[str, Any]], what: str) -> str:
    """The key of the row that `name` stands for: its key, its French label or an alias."""
    keys = {
        fold(spelling): key
        for key, row in rows.items()
        for spelling in (key, row["label"], *row.get("aliases", ()))
    }
    if fold(name) in keys:
        return keys[fold(name)]
    meant = closest(name, keys, likeness=0.8)  # different fuels have much the same names
    hint = f" Vouliez-vous dire « {meant} » ?" if meant else ""
    known = ", ".join(f"{key} ({row['label']})" for key, row in rows.items())
    raise InputError(f"{what} : « {name[:80]} ».{hint} Valeurs admises : {known}.")


@dataclass(frozen=True)
class Fuel:
    key: str
    label: str
    family: str
    density: float
    heat: float
    rate: float
    k_beta: float | None = None
    fraction: float | None = None
    vapour: float | None = None
    sooty: bool = True
    burnt_as: str | None = None


def fuel(name: str) -> Fuel:
    rows = table("fuels")["fuels"]
    key = key_of(name, rows, "combustible inconnu")
    return Fuel(key, **{field: value for field, value in rows[key].items() if field != "aliases"})


@dataclass(frozen=True)
class Threshold:
    flux_kw_m2: float
    people: str | None = None
    dose: float | None = None
    structures: str | None = None

    @property
    def key(self) -> str:
        return f"{self.flux_kw_m2:g}"


def thresholds() -> list[Threshold]:
    """The thresholds of the arrêté du 29 septembre 2005, the highest first."""
    return [Threshold(**row) for row in table("thresholds")["thresholds"]]
