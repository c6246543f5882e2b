"""A table with a position on each row, as water points are published."""

import csv
import io
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path

import shapely

from checker.errors import InputError
from checker.french import fold
from checker.geodata.layer import Feature, Layer, LoadedLayer, attributes_of
from checker.geodata.text import read_text

# Longitude and latitude come first: unlike x and y, they leave no doubt about the system.
_POSITION_COLUMNS = (("lon", "lat"), ("long", "lat"), ("longitude", "latitude"), ("x", "y"))
_TITLE_ROWS = 20


Line = tuple[int, list[str]]  # its number, and its cells


def read_csv_points(path: Path, file: str, name: str) -> list[Layer]:
    text = read_text(path)
    for delimiter in ",;\t|":
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        with suppress(csv.Error):
            if layer := point_layer(enumerate(reader, 1), file, name):
                return [layer]
    raise no_positions(file)


def no_positions(file: object) -> InputError:
    return InputError("tableau illisible, ou sans colonnes lon et lat, ni x et y", file)


def point_layer(lines: Iterator[Line], file: str, name: str) -> Layer | None:
    """None when no heading names a pair of coordinates."""
    header = next((cells for _, cells in islice(lines, _TITLE_ROWS) if _is_header(cells)), None)
    if header is None:
        return None
    rows = [
        (line, _row(header, cells, file, line))
        for line, cells in lines
        if "".join(cells).strip() and cells != header
    ]
    filled = {
        pair: sum(pair[0] in row and pair[1] in row for _, row in rows)
        for pair in _POSITION_COLUMNS
    }
    east, north = max(filled, key=filled.__getitem__)
    features = []
    for line, row in rows:
        try:
            known = east in row and north in row
            point = shapely.Point(_number(row[east]), _number(row[north])) if known else None
        except ValueError:
            raise InputError("coordonnées illisibles", file, f"ligne {line}") from None
        features.append(Feature(line, point, row))
    return LoadedLayer(file, name, features)


def _number(text: str) -> float:
    return float("".join(text.split()).replace(",", "."))


def _is_header(cells: list[str]) -> bool:
    names = set(map(fold, cells))
    return any(names.issuperset(pair) for pair in _POSITION_COLUMNS)


def _row(header: list[str], cells: list[str], file: str, line: int) -> dict[str, str]:
    if "".join(cells[len(header) :]).strip():
        raise InputError(
            "plus de valeurs que de colonnes ; une virgule décimale demande des guillemets",
            file,
            f"ligne {line}",
        )
    return attributes_of(zip(header, cells, strict=False))
