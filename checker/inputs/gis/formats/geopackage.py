"""GeoPackages. Views are never run, and the spatial index and the row counts are checked first:
a program that writes rows without GDAL's triggers leaves them out of date."""

import sqlite3
from contextlib import closing, suppress
from dataclasses import replace
from functools import cached_property
from pathlib import Path

import numpy as np

from checker.errors import InputError
from checker.inputs.containers import sidecar_suffixes
from checker.inputs.gis import sizes
from checker.inputs.gis.definitions import check_definition
from checker.inputs.gis.formats.ogr import IndexedLayer, gdal_errors
from checker.inputs.gis.layer import Box, Description, Layer
from checker.inputs.gis.staging import Entry

_SQLITE_SIGNATURE = b"SQLite format 3\0"
_SCANNED_UP_TO = 10_000


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _connect(path: Path) -> sqlite3.Connection:
    """Immutable, so that SQLite writes nothing beside the user's file."""
    return sqlite3.connect(f"{path.as_uri()}?mode=ro&immutable=1", uri=True)


class GeoPackageLayer(IndexedLayer):
    def __init__(self, path: Path, file: str, name: str) -> None:
        super().__init__(file, name)
        self._staged = path

    @property
    def _path(self) -> Path:
        return self._staged

    @property
    def _options(self) -> dict[str, str]:
        return {"layer": self.name, "LIST_ALL_TABLES": "NO"}

    def _query_integer(self, query: str, *values: str) -> int | None:
        with suppress(sqlite3.Error), closing(_connect(self._path)) as database:
            return int(database.execute(query, values).fetchone()[0])
        return None

    @cached_property
    def _rows(self) -> int:
        rows = self._query_integer(f"SELECT count(*) FROM {_quoted(self.name)}")
        if rows is None:
            raise self.error("table illisible ou endommagée")
        return rows

    @property
    def _every_row(self) -> dict[str, str]:
        """Without a filter, pyogrio stops at the count that the file states."""
        return {} if self._rows == self._info["features"] else {"where": "1 = 1"}

    @cached_property
    def _has_whole_index(self) -> bool:
        """Whether the layer is too large to go through, and its index is kept up and complete."""
        if self._rows <= _SCANNED_UP_TO:
            return False
        index = f"rtree_{self.name}_{self._info['geometry_name']}"
        follows_edits = self._query_integer(
            "SELECT count(*) FROM sqlite_master WHERE type = 'trigger' AND name LIKE ?",
            f"{index}_update%",
        )
        listed = self._query_integer(
            f"SELECT count(*) FROM {_quoted(f'{index}_rowid')} AS listed "
            f"JOIN {_quoted(self.name)} AS own ON own.rowid = listed.rowid"
        )
        return bool(follows_edits) and listed == self._rows

    @cached_property
    def description(self) -> Description:
        stated = replace(super().description, count=self._rows)
        if not self._rows or not self._info["geometry_name"] or self._has_whole_index:
            return stated
        with gdal_errors(self.file):
            bounds = self._boxes[1]
        placed = bounds[:, np.isfinite(bounds).all(axis=0) & bounds.any(axis=0)]
        if not placed.size:
            return stated
        (west, south), (east, north) = placed[:2].min(axis=1), placed[2:].max(axis=1)
        return replace(stated, extent=(float(west), float(south), float(east), float(north)))

    def _ids_near(self, box: Box) -> list[int]:
        if self._has_whole_index:
            return list(self._raw([], bbox=box)[0].tolist())
        return super()._ids_near(box)


def read_geopackage(entry: Entry, path: Path) -> list[Layer]:
    """The layers of `entry`, staged at `path` with the edits that its journal still holds."""
    file, limit = entry.origin.file, sizes.INDEXED_FILE_BYTES
    journals = {s: part for s in sidecar_suffixes(".gpkg") if (part := entry.beside(s))}
    with entry.stage(path, limit, writable=bool(journals)).open("rb") as stream:
        if stream.read(len(_SQLITE_SIGNATURE)) != _SQLITE_SIGNATURE:
            raise InputError("ce fichier n'est pas un GeoPackage", file)
    for suffix, journal in journals.items():
        journal.stage(path.with_suffix(suffix), limit, writable=True)
    try:
        if journals:
            with closing(sqlite3.connect(path)) as database:
                database.execute("PRAGMA journal_mode = DELETE")  # folds the journal into the copy
        with closing(_connect(path)) as database:
            names = _feature_tables(database, file)
            _check_definitions(database, file)
    except (sqlite3.Error, UnicodeError) as error:
        raise InputError("GeoPackage illisible ou endommagé", file) from error
    return [GeoPackageLayer(path, file, name) for name in names]


def _check_definitions(database: sqlite3.Connection, file: str) -> None:
    """GDAL parses them as it opens a layer."""
    database.text_factory = bytes
    rows = database.execute("SELECT * FROM gpkg_spatial_ref_sys")
    ranks = [n for n, (name, *_) in enumerate(rows.description) if "definition" in name.lower()]
    for cell in (row[rank] for row in rows for rank in ranks):
        try:
            check_definition(cell.decode("latin-1") if isinstance(cell, bytes) else "")
        except ValueError as error:
            raise InputError(str(error), file) from None


def _feature_tables(database: sqlite3.Connection, file: str) -> list[str]:
    # Views and virtual tables have no pages of their own.
    computed = {
        str(name).lower(): " ".join(str(sql).lower().split())
        for name, sql in database.execute(
            "SELECT name, sql FROM sqlite_master "
            "WHERE type IN ('table', 'view') AND coalesce(rootpage, 0) = 0"
        )
    }
    if not any(_is_suspect(name, sql) for name, sql in computed.items()):
        # A risk prevention plan names its hazard in a table without shapes.
        listed = database.execute(
            "SELECT table_name FROM gpkg_contents "
            "WHERE data_type = 'features' OR table_name LIKE 'ppr%procedure' ORDER BY rowid"
        )
        names = [str(name) for (name,) in listed]
        if not any(name.lower() in computed for name in names):
            return names
    raise InputError(
        "ce GeoPackage contient une couche calculée (vue ou table virtuelle), que Lisière "
        "n'exécute pas ; exportez les couches utiles dans un nouveau fichier",
        file,
    )


def _is_suspect(name: str, sql: str) -> bool:
    if sql.startswith("create view"):
        return name.startswith(("gpkg", "rtree"))
    statement = sql.replace('"', "").replace("'", "")
    return not (
        name.startswith("rtree_")
        and statement.startswith(f"create virtual table {name} using rtree")
    )
