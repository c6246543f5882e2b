"""A table with a position on each row, as water points are published."""

import csv
import io
import math
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path

import numpy as np
import shapely

from checker.errors import InputError
from checker.french import fold
from checker.inputs.decoding import read_text
from checker.inputs.gis.layer import Feature, Layer, LoadedLayer, attributes_of
from checker.inputs.gis.systems import LON_LAT, in_france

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
    features = [Feature(line, _point(row.get(east), row.get(north)), row) for line, row in rows]
    points = shapely.get_coordinates([feature.geometry for feature in features])
    if not len(points):
        raise InputError("aucune ligne n'a de coordonnées lisibles", file)
    # By the median, so that one mistyped row does not put the whole table in doubt.
    in_degrees = in_france(*np.median(points, axis=0))
    return LoadedLayer(file, name, features, LON_LAT if in_degrees else None)


def _point(east: str | None, north: str | None) -> shapely.Point | None:
    """Published tables write an unknown position as a blank, a word or (0, 0)."""
    try:
        x, y = (float("".join((text or "").split()).replace(",", ".")) for text in (east, north))
    except ValueError:
        return None
    return shapely.Point(x, y) if math.isfinite(x + y) and (x or y) else None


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
