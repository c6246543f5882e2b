"""Reading addresses from a file: the Base Adresse Nationale (BAN), or a commune's own base.

A département has up to a million of them, so a table is read as a stream, and only the rows that
may answer one search are kept.
"""

import csv
import gzip
import io
import re
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from functools import cache, lru_cache, partial
from operator import itemgetter
from pathlib import Path
from typing import IO, Any, NamedTuple

from checker.errors import InputError
from checker.french import MEGABYTE, fold, megabytes
from checker.inputs.decoding import decode_mixed
from checker.inputs.gis.layer import Feature, attributes_of
from checker.inputs.gis.placing import PlacedLayer
from checker.inputs.gis.positions import RowPlacer, position_columns
from checker.inputs.gis.staging import checked_size, file_errors
from checker.public_data.water_layout import WaterLayout

#: A table of addresses, once decompressed
ADDRESS_TABLE_BYTES = 500 * MEGABYTE
_STREET_COLUMNS = ("nom_voie", "voie_nom")
_COLUMNS = (
    _STREET_COLUMNS,
    ("code_postal",),
    ("nom_commune", "commune_nom"),
    ("code_insee", "commune_insee"),
    ("numero",),
    ("rep", "suffixe"),
)
_LONGEST_LINE = 100_000
_USUAL_NUMBERS = 10_000
_NO_NUMBER = 99_999  # how the BAN writes a hamlet
# Every byte is a character in it, so only the cells that are kept need decoding.
_RAW = "latin-1"


class Street(NamedTuple):
    name: str
    postcode: str
    commune: str
    insee: str


class Entry(NamedTuple):
    """One row of a file of addresses."""

    street: Street
    number: int | None
    suffix: str
    cells: list[str]
    columns: list[str]

    def position(self) -> tuple[float, float] | None:
        """Longitude and latitude; None for a row that has none."""
        row = Feature(0, None, attributes_of(zip(self.columns, self.cells, strict=False)))
        shape = RowPlacer(self.columns, {}, None).place(row).geometry
        point = None if shape is None else shape.representative_point()
        return None if point is None else (point.x, point.y)


def holds_addresses(columns: Sequence[str]) -> bool:
    """Given folded headings. A table of water points may give their street and number too."""
    named = "numero" in columns and any(name in columns for name in _STREET_COLUMNS)
    return named and not WaterLayout(columns, {}).is_told_by("")


def _text(raw: str) -> str:
    return (raw if raw.isascii() else decode_mixed(raw.encode(_RAW))).strip()


def _lines(stream: IO[str], path: Path) -> Iterator[str]:
    size = 0
    for line in iter(partial(stream.readline, _LONGEST_LINE), ""):
        size += len(line)
        if size > ADDRESS_TABLE_BYTES:
            raise _too_large(path)
        yield line


def _too_large(path: Path) -> InputError:
    limit = megabytes(ADDRESS_TABLE_BYTES)
    return InputError(f"plus de {limit} d'adresses ; donnez le fichier d'un département", path)


@contextmanager
def _table(path: Path) -> Iterator[tuple[list[str], Iterator[list[str]]] | None]:
    """The folded headings and the raw rows; None if the file is no table of addresses."""
    name = path.name.lower()
    with file_errors(path), ExitStack() as stack:
        packed: Any = None
        if name.endswith((".csv", ".tsv", ".txt")):
            packed = stack.enter_context(path.open("rb"))
        elif name.endswith(".csv.gz"):
            packed = stack.enter_context(gzip.open(path))
        elif name.endswith(".zip"):
            archive = stack.enter_context(zipfile.ZipFile(path))
            if [Path(one).suffix.lower() for one in archive.namelist()] == [".csv"]:
                packed = stack.enter_context(archive.open(archive.namelist()[0]))
        lines = _lines(io.TextIOWrapper(packed or io.BytesIO(), _RAW, newline=""), path)
        first = next(lines, "")
        delimiter = max(";,\t|", key=first.count)
        columns = [fold(_text(cell)) for cell in first.split(delimiter)]
        if not (holds_addresses(columns) and position_columns(columns, {})):
            yield None
            return
        rows = csv.reader(lines, delimiter=delimiter)
        try:
            yield columns, rows
        except csv.Error:
            place = f"ligne {rows.line_num + 1}"
            raise InputError("un guillemet isolé rend ce tableau illisible", path, place) from None


def is_address_table(path: Path) -> bool:
    """Whether it is a CSV file of addresses, plain, gzipped or alone in a zip."""
    size = checked_size(path)
    with _table(path) as table:
        if table and size > ADDRESS_TABLE_BYTES:
            raise _too_large(path)
        return table is not None


def _nearest(columns: list[str], rows: Iterable[list[str]], wanted: int) -> Iterator[Entry]:
    """In each street, the rows that bear a number, or else those of the nearest one."""
    width = len(columns)  # where each row gets a blank, for the columns that the file lacks
    places = [next((columns.index(n) for n in names if n in columns), width) for names in _COLUMNS]
    street_of, (at_number, at_suffix) = itemgetter(*places[:4]), places[4:]
    best: dict[tuple[str, ...], tuple[int, list[list[str]]]] = {}
    gap_to = lru_cache(_USUAL_NUMBERS)(lambda cell: abs(_number(cell) - wanted))
    for cells in rows:
        if len(cells) != width:
            cells[:] = (cells + [""] * width)[:width]
        cells.append("")
        gap, street = gap_to(cells[at_number]), street_of(cells)
        kept = best.get(street)
        if kept is None or gap < kept[0]:
            best[street] = gap, [cells]
        elif gap == 0:
            kept[1].append(cells)
    place_text = cache(_text)  # a commune has many streets
    for raw, (_, chosen) in best.items():
        name, postcode, commune, insee = _text(raw[0]), *map(place_text, raw[1:])
        if name:
            street = Street(name, _digits(postcode).zfill(5) if postcode else "", commune, insee)
            for cells in chosen:
                number = _number(cells[at_number])
                known = None if number == _NO_NUMBER else number
                yield Entry(street, known, _text(cells[at_suffix]), cells, columns)


def _digits(cell: str) -> str:
    """A whole number as it was before a spreadsheet made it `12.0` or `83 999`."""
    return re.sub(r"[.,]0{1,2}$|[\s.,]", "", cell)


def _number(cell: str) -> int:
    digits = cell if cell.isdecimal() else _digits(_text(cell))
    return int(digits) if digits.isdecimal() and len(digits) < 9 else _NO_NUMBER


def table_entries(path: Path, number: int) -> list[Entry]:
    """For each street of a CSV file, the rows with this house number, or else the nearest."""
    with _table(path) as table:
        return list(_nearest(*table, number)) if table else []


def layer_entries(placed: PlacedLayer, number: int) -> list[Entry]:
    """As `table_entries`, from a layer of points."""

    def cells(feature: Feature) -> list[str]:
        assert feature.geometry is not None
        parts = ((feature.first(names) or "").encode().decode(_RAW) for names in _COLUMNS)
        return [*parts, *map("{:.8f}".format, feature.geometry.representative_point().coords[0])]

    columns = [*(names[0] for names in _COLUMNS), "lon", "lat"]
    rows = (cells(feature) for feature in placed.read() if feature.geometry)
    return list(_nearest(columns, rows, number))
