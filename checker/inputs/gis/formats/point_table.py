"""A table with a position on each row, as water points are published."""

import csv
import io
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path

from checker.errors import InputError
from checker.french import fold
from checker.inputs.decoding import decode, read_text
from checker.inputs.gis.layer import Feature, Layer, LoadedLayer, attributes_of
from checker.inputs.gis.positions import RowPlacer, position_columns
from checker.inputs.gis.systems import LON_LAT

_TITLE_ROWS = 20
_TOO_WIDE = "plus de valeurs que de colonnes ; une virgule décimale demande des guillemets"
_STRAY_QUOTE = "un guillemet isolé enferme les lignes suivantes dans une cellule"

Line = tuple[int, list[str]]  # its number, and its cells


@dataclass(frozen=True)
class PositionHints:
    """What the user says of a table: the system of its metres, and its `x`, `y` or `position`."""

    crs: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)  # folded


def read_csv_points(path: Path, file: str, name: str, hints: PositionHints) -> list[Layer]:
    try:
        text = decode(path.read_bytes(), file)
    except InputError:
        text = read_text(path)
    readings = []
    for delimiter in ";,\t|":
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        with suppress(csv.Error):
            if header := _header(enumerate(reader), hints):
                readings.append((len(header), delimiter))
    if not readings:
        raise no_positions(file)
    delimiter = max(readings, key=lambda reading: reading[0])[1]
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    try:
        layer = point_layer(enumerate(reader, 1), file, name, hints, delimiter)
    except csv.Error:
        raise InputError(_STRAY_QUOTE, file, f"ligne {reader.line_num}") from None
    return [layer] if layer else []


class NoPositions(InputError):
    """No heading of a table names a position."""


def no_positions(file: object) -> InputError:
    return NoPositions(
        "tableau illisible, ou sans colonnes lon et lat, ni x et y, ni position ; "
        "désignez-les avec --columns x=COLONNE,y=COLONNE ou --columns position=COLONNE",
        file,
    )


def _header(lines: Iterator[Line], hints: PositionHints) -> list[str] | None:
    for _, cells in islice(lines, _TITLE_ROWS):
        names = [fold(cell[:200]) for cell in cells]
        if sum(map(bool, names)) > 1 and position_columns(names, hints.columns):
            return cells
    return None


def point_layer(
    lines: Iterator[Line], file: str, name: str, hints: PositionHints, delimiter: str = ""
) -> Layer | None:
    """None when no heading names a position."""
    header = _header(lines, hints)
    if header is None:
        return None
    placer = RowPlacer(list(map(fold, header)), hints.columns, hints.crs)
    features = []
    for line, cells in lines:
        if not "".join(cells).strip() or cells == header:
            continue
        if "".join(cells[len(header) :]).strip():
            features.append(Feature(line, None, {}, (_TOO_WIDE,)))
        elif delimiter and any(_holds_rows(cell, delimiter, len(header)) for cell in cells):
            features.append(Feature(line, None, {}, (_STRAY_QUOTE,)))
        else:
            row = attributes_of(zip(header, map(_unwrapped, cells), strict=False))
            features.append(placer.place(Feature(line, None, row)))
    if not any(feature.geometry for feature in features):
        if faulty := next((feature for feature in features if feature.faults), None):
            raise InputError(faulty.faults[0], file, f"ligne {faulty.number}")
        raise InputError("aucune ligne n'a de coordonnées lisibles", file)
    layer = LoadedLayer(file, name, features, LON_LAT, columns=filter(None, map(fold, header)))
    layer.remarks += placer.remarks()
    return layer


def _holds_rows(cell: str, delimiter: str, width: int) -> bool:
    return "\n" in cell and cell.count(delimiter) >= width - 1


def _unwrapped(cell: str) -> str:
    """`="012"` is how exports keep a spreadsheet from taking text for a number."""
    return cell[2:-1] if cell.startswith('="') and cell.endswith('"') else cell
