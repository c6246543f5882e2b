"""GeoJSON, whole or one feature per line.

GDAL's driver is not used: it downloads a `crs` given as a link, and it does not tell a declared
system from an assumed one.
"""

import json
import math
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, TextIO

import shapely
from shapely.errors import ShapelyError
from shapely.geometry.base import BaseGeometry

from checker.errors import InputError
from checker.french import fold
from checker.inputs.decoding import open_text
from checker.inputs.gis import sizes
from checker.inputs.gis.layer import (
    UNREADABLE,
    Box,
    Description,
    Feature,
    Layer,
    Query,
    attributes_of,
    overlap,
    text_of,
)

_BLANK = re.compile(r"[\s\x1e]*")  # a GeoJSON sequence starts each record with 1E
_DECODER = json.JSONDecoder(strict=False)
_MALFORMED = (ArithmeticError, AttributeError, LookupError, TypeError, ValueError, ShapelyError)
_RING_DEPTH = {
    "Point": -1,
    "MultiPoint": 0,
    "LineString": 0,
    "MultiLineString": 1,
    "Polygon": 1,
    "MultiPolygon": 2,
}


class _Scanner:
    """Walks JSON text through a window, so that memory follows one feature and not the file."""

    def __init__(self, stream: TextIO, file: str) -> None:
        self._stream, self._file = stream, file
        self._text, self._at, self._lines_passed = "", 0, 0

    def _read_more(self) -> bool:
        more = self._stream.read(sizes.FEATURE_BYTES - (len(self._text) - self._at))
        if more:
            self._lines_passed += self._text.count("\n", 0, self._at)
            self._text, self._at = self._text[self._at :] + more, 0
        return bool(more)

    def peek(self) -> str:
        if (mark := self._text[self._at : self._at + 1]) > " " and mark.isascii():
            return mark
        while True:
            blank = _BLANK.match(self._text, self._at)
            self._at = blank.end() if blank else self._at
            if self._at < len(self._text) or not self._read_more():
                return self._text[self._at : self._at + 1]

    def skip(self, mark: str) -> bool:
        found = self.peek() == mark
        if found:
            self._at += 1
        return found

    def expect(self, mark: str) -> None:
        if not self.skip(mark):
            raise self.fault(self._at)

    def value(self) -> tuple[Any, str]:
        """The next value, and its text."""
        self.peek()
        while True:
            try:
                value, end = _DECODER.raw_decode(self._text, self._at)
            except RecursionError:
                raise sizes.too_deep(self._file) from None
            except ValueError as error:
                if self._read_more():
                    continue
                position = getattr(error, "pos", self._at)
                if len(self._text) - self._at >= sizes.FEATURE_BYTES and (
                    position > len(self._text) - 100 or "Unterminated" in str(error)
                ):
                    raise sizes.feature_too_large(self._file) from None
                raise self.fault(position) from None
            if end < len(self._text) or not self._read_more():
                text, self._at = self._text[self._at : end], end
                return value, text

    def fault(self, position: int) -> InputError:
        line = self._lines_passed + self._text.count("\n", 0, position) + 1
        return InputError("GeoJSON mal formé ou tronqué", self._file, f"ligne {line}")


class GeoJsonLayer(Layer):
    """Keeps each feature as text with its bounds, and builds only those that are asked for."""

    def __init__(self, path: Path, file: str, name: str) -> None:
        super().__init__(file, name)
        self._records: list[tuple[Box | None, str]] = []
        self._crs: str | None = None
        self._malformed: set[int] = set()
        keys: dict[str, Any] = {}
        with open_text(path) as stream:
            for rank, (record, text) in enumerate(self._scan(_Scanner(stream, file)), 1):
                try:
                    keys |= _properties(record)
                    self._records.append((_bounds(record["geometry"]), text))
                except (*_MALFORMED, RecursionError):
                    self._records.append((None, text))
                    self._malformed.add(rank)
        boxes = [box for box, _ in self._records if box]
        if self._malformed and not boxes:
            first = Feature(min(self._malformed), None, {})
            raise self.error("géométrie ou attributs illisibles", first)
        columns = list(dict.fromkeys(map(fold, keys)))
        self._description = Description(columns, len(self._records), _union(boxes), self._crs)

    @property
    def description(self) -> Description:
        return self._description

    def _scan(self, scanner: _Scanner) -> Iterator[tuple[Any, str]]:
        if scanner.peek() == "[":
            yield from _items(scanner)
        else:
            yield from self._object(scanner)
        while scanner.skip(",") or scanner.peek():
            if scanner.peek():
                yield from self._object(scanner)

    def _object(self, scanner: _Scanner) -> Iterator[tuple[Any, str]]:
        members: dict[str, Any] = {}
        scanner.expect("{")
        while not scanner.skip("}"):
            if members:
                scanner.expect(",")
            key = str(scanner.value()[0])
            scanner.expect(":")
            if key == "features":
                members[key] = None
                yield from _items(scanner)
            else:
                members[key] = scanner.value()[0]
        if members.get("crs"):
            self._set_crs(members["crs"])
        if "features" in members:
            self.name = text_of(members.get("name")) or self.name
        elif members.keys() & {"geometry", "coordinates", "geometries"}:
            record = members if "geometry" in members else {"geometry": members}
            yield record, json.dumps(record)
        else:
            raise InputError("ce fichier JSON n'est pas du GeoJSON", self.file)

    def _set_crs(self, crs: Any) -> None:
        details = crs.get("properties") if isinstance(crs, dict) else {"name": crs}
        name = (details.get("name") or details.get("code")) if isinstance(details, dict) else None
        declared = str(name or "lien ou définition illisible")
        if self._crs not in (None, declared):
            raise InputError("le fichier mêle plusieurs systèmes de coordonnées", self.file)
        self._crs = declared

    def _select(self, query: Query) -> Iterable[Feature]:
        digits = _required_digits(query)
        for rank, (box, text) in enumerate(self._records, 1):
            if box and (digits not in text or (query.box and not overlap(box, query.box))):
                continue
            record = _DECODER.decode(text)
            try:
                properties = _properties(record)
            except _MALFORMED:
                yield Feature(rank, None, {}, ("attributs illisibles",))
                continue
            if query.where and not _matches_where(properties, query):
                continue
            try:
                shape = _shape(record["geometry"]) if box else None
            except (*_MALFORMED, RecursionError):
                shape = None
            lost = shape is None and (box or rank in self._malformed)
            faults = (UNREADABLE,) if lost else ()
            yield Feature(rank, shape, attributes_of(properties.items()), faults)


def _items(scanner: _Scanner) -> Iterator[tuple[Any, str]]:
    scanner.expect("[")
    while not scanner.skip("]"):
        yield scanner.value()
        if not scanner.skip(",") and scanner.peek() != "]":
            scanner.expect(",")


def _properties(record: Any) -> dict[str, Any]:
    own_id = {"id": record["id"]} if "id" in record else {}
    # Drawing tools write a circle as a point, with its radius wherever they see fit.
    radius = record.get("radius") or (record.get("geometry") or {}).get("radius")
    circle = {"radius": radius} if radius else {}
    return own_id | circle | (record.get("properties") or {})


def _required_digits(query: Query) -> str:
    """Digits that a matching feature's text must hold, so that the others need no parsing."""
    only = (value for values in query.where.values() if len(values) == 1 for value in values)
    return max(
        (run.strip("0") for v in only for run in re.findall("[0-9]+", v)), key=len, default=""
    )


def _matches_where(properties: dict[str, Any], query: Query) -> bool:
    values = {fold(key): value for key, value in properties.items()}
    return all(query.accepts(name, text_of(values.get(name))) for name in query.where)


def _union(boxes: list[Box]) -> Box | None:
    if not boxes:
        return None
    wests, souths, easts, norths = zip(*boxes, strict=True)
    return min(wests), min(souths), max(easts), max(norths)


def _bounds(geometry: Any) -> Box | None:
    if geometry is None:
        return None
    if geometry["type"] == "GeometryCollection":
        return _union([box for part in geometry["geometries"] if (box := _bounds(part))])
    positions, depth = geometry["coordinates"], _RING_DEPTH[geometry["type"]]
    if depth < 0 and positions:
        positions = [positions]
    for _ in range(depth):
        positions = [inner for outer in positions for inner in outer]
    if not positions:
        return None
    xs, ys, *_ = zip(*positions, strict=False)
    if not math.isfinite(sum(xs) + sum(ys)):
        raise ValueError("not a number")
    return min(xs) + 0.0, min(ys) + 0.0, max(xs) + 0.0, max(ys) + 0.0


def _without_altitudes(coordinates: Any, depth: int) -> Any:
    return (
        coordinates[:2]
        if depth < 0
        else [_without_altitudes(part, depth - 1) for part in coordinates]
    )


def _shape(geometry: Any) -> BaseGeometry:
    kind = geometry["type"]
    if kind == "GeometryCollection":
        return shapely.GeometryCollection([_shape(part) for part in geometry["geometries"]])
    coordinates = _without_altitudes(geometry["coordinates"], _RING_DEPTH[kind])
    return shapely.geometry.shape({"type": kind, "coordinates": coordinates})
