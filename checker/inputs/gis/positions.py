"""Positions written as text: on a command line, or in whichever columns of a row hold them."""

import json
import re
import unicodedata
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache
from typing import Any

import shapely
from shapely.errors import ShapelyError
from shapely.geometry.base import BaseGeometry

from checker.inputs.gis.layer import Feature
from checker.inputs.gis.systems import LAMBERT_93, in_france, recognise, system_named
from checker.resources import RULES, shipped_yaml

_NUMBER = r"[+-]?\d{1,9}(?:{mark}\d+)?"
_WRITINGS = (
    re.compile(r"({n})\s*[,;/ ]\s*({n})".format(n=_NUMBER.replace("{mark}", r"\."))),
    re.compile(r"({n})(?:\s*[;/]\s*|,?\s+)({n})".format(n=_NUMBER.replace("{mark}", ","))),
)
_ANGLE = re.compile(
    r"""(\d{1,3}(?:[.,]\d+)?)\s*°?\s*
    (?:(\d\d?(?:[.,]\d+)?)\s*['’′]\s*)?
    (?:(\d\d?(?:[.,]\d+)?)\s*(?:["″”]|'')\s*)?([NSEWO])\b(?![+-]\d)""",
    re.VERBOSE,
)
_LONGEST_PAIR = 120
_SRID = re.compile(r"SRID=(\d{4,6});", re.IGNORECASE)
_UNPLACED = "position illisible, ou hors de France ; si elle est en mètres, indiquez --crs"


@cache
def _names() -> Any:
    return shipped_yaml(RULES / "tables" / "water-points.yaml")["position"]


def _in_degrees(match: re.Match[str]) -> str:
    parts = [float((part or "0").replace(",", ".")) for part in match.groups()[:3]]
    degrees = parts[0] + parts[1] / 60 + parts[2] / 3600
    return f"{-degrees if match[4] in 'SWO' else degrees:.9f}"


def _plain(text: str) -> str:
    decimal = _ANGLE.sub(_in_degrees, text[:_LONGEST_PAIR])
    return unicodedata.normalize("NFKC", decimal).replace("°", "").replace("−", "-").strip(" ()[]")


def two_numbers(text: str) -> tuple[float, float]:
    """Raises ValueError in French."""
    cleaned = _plain(text)
    match = next(filter(None, (writing.fullmatch(cleaned) for writing in _WRITINGS)), None)
    if match is None:
        raise ValueError("deux nombres sont attendus (ex. : 6.3521,43.2914)")
    return float(match[1].replace(",", ".")), float(match[2].replace(",", "."))


def _number(text: str) -> float:
    digits = re.sub(r"[\s'’]", "", _plain(text))
    # Of two different marks the last is decimal; a repeated one groups thousands.
    marks = re.findall("[.,]", digits)
    if len(marks) > 1:
        digits = digits.replace(marks[0], "")
    return float(digits.replace(",", "."))


def position_columns(names: Sequence[str], chosen: Mapping[str, str]) -> list[tuple[str, ...]]:
    """The pairs of columns, and the single ones, that may hold a position; the surest first."""
    stated = [tuple(chosen[key] for key in keys if key in chosen) for keys in ("xy", ["position"])]
    if any(stated):
        return [columns for columns in stated if columns and set(columns) <= set(names)]
    found: list[tuple[str, ...]] = []
    for east, north in _names()["pairs"]:
        for name in names:
            twin = "_".join(north if word == east else word for word in name.split("_"))
            if twin != name and twin in names:
                found.append((name, twin))
    for start in _names()["single"]:
        found += [(name,) for name in names if f"{name}_".startswith(f"{start}_")]
    return list(dict.fromkeys(found))


class RowPlacer:
    """Gives each row of one table its place, in longitude and latitude."""

    def __init__(self, names: Sequence[str], chosen: Mapping[str, str], crs: str | None) -> None:
        self._columns = position_columns(names, chosen)
        self._crs = crs if crs and not system_named(crs).in_degrees else None
        self._guessed = False

    def place(self, feature: Feature) -> Feature:
        written = False
        for columns in self._columns:
            cells = [feature.attributes[name] for name in columns if name in feature.attributes]
            written = written or bool(cells)
            if len(cells) == len(columns):
                with suppress(ValueError, LookupError, TypeError, AttributeError, ShapelyError):
                    return replace(feature, geometry=self._on_earth(*_shape(cells)))
        return replace(feature, faults=(_UNPLACED,)) if written else feature

    def remarks(self) -> list[str]:
        guess = "les coordonnées ont été reconnues comme du Lambert-93 (à préciser avec --crs)"
        return [guess] if self._guessed else []

    def _on_earth(self, shape: BaseGeometry, crs: str | None) -> BaseGeometry:
        x, y = shapely.get_coordinates(shape)[0].tolist()
        if abs(x) <= 180 and abs(y) <= 180:
            # Portals give the latitude first; no place in France reads both ways.
            placed = shapely.transform(shape, lambda xy: xy[:, ::-1]) if in_france(y, x) else shape
        elif system := crs or self._crs:
            placed = shapely.transform(shape, system_named(system).to_lon_lat)
        elif recognise((x, y, x, y)) == LAMBERT_93:
            self._guessed = True
            return shapely.transform(shape, system_named(LAMBERT_93).to_lon_lat)
        else:
            raise ValueError("in no known system")
        if not in_france(*shapely.get_coordinates(placed)[0]):
            raise ValueError("a stand-in for an unknown position, such as (0, 0)")
        return placed


def _shape(cells: list[str]) -> tuple[BaseGeometry, str | None]:
    """With the system that the text itself states."""
    if len(cells) == 2:
        return shapely.Point(_number(cells[0]), _number(cells[1])), None
    text = cells[0]
    if text.startswith("{"):
        members = json.loads(text)
        if "lon" in members:
            return shapely.Point(members["lon"], members["lat"]), None
        return shapely.force_2d(shapely.geometry.shape(members)), None
    if re.fullmatch("0[01][0-9A-Fa-f]{40,}", text):
        shape = shapely.from_wkb(text)
        return shapely.force_2d(shape), str(shapely.get_srid(shape) or "") or None
    if text[0].isalpha():
        stated = _SRID.match(text)
        return shapely.force_2d(shapely.from_wkt(_SRID.sub("", text))), stated and stated[1]
    return shapely.Point(two_numbers(text)), None
