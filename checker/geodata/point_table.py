"""A CSV table with a position on each row, as water points are published."""

import csv
import io
from pathlib import Path

import shapely

from checker.errors import InputError
from checker.french import fold
from checker.geodata.layer import Feature, Layer, LoadedLayer, attributes_of
from checker.geodata.text import read_text

# Longitude and latitude come first: unlike x and y, they leave no doubt about the system.
_POSITION_COLUMNS = (("lon", "lat"), ("long", "lat"), ("longitude", "latitude"), ("x", "y"))
_TITLE_ROWS = 20


def read_point_table(path: Path, file: str, name: str) -> list[Layer]:
    rows = _rows(read_text(path), file)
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
    return [LoadedLayer(file, name, features)]


def _number(text: str) -> float:
    return float("".join(text.split()).replace(",", "."))


def _rows(text: str, file: str) -> list[tuple[int, dict[str, str]]]:
    for delimiter in ",;\t|":
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        try:
            for header in reader:
                names = set(map(fold, header))
                if any(names.issuperset(pair) for pair in _POSITION_COLUMNS):
                    return [
                        (reader.line_num, _row(header, cells, file, reader.line_num))
                        for cells in reader
                        if "".join(cells).strip() and cells != header
                    ]
                if reader.line_num > _TITLE_ROWS:
                    break
        except csv.Error:
            continue
    raise InputError("tableau illisible, ou sans colonnes lon et lat, ni x et y", file)


def _row(header: list[str], cells: list[str], file: str, line: int) -> dict[str, str]:
    if "".join(cells[len(header) :]).strip():
        raise InputError(
            "plus de valeurs que de colonnes ; une virgule décimale demande des guillemets",
            file,
            f"ligne {line}",
        )
    return attributes_of(zip(header, cells, strict=False))
