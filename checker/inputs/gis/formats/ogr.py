"""GeoPackages and Shapefiles, through pyogrio. Nothing runs a query of the file's own.

GDAL picks its driver from a file's content, and some drivers open other files or the network.
So it is only ever handed a scratch name, for a file whose first bytes have been checked.
"""

import codecs
import sqlite3
import struct
import warnings
from abc import abstractmethod
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager, suppress
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import pyogrio
import shapely
from pyogrio.errors import DataLayerError, DataSourceError

from checker.errors import InputError
from checker.french import fold
from checker.inputs.decoding import decode_mixed
from checker.inputs.gis import sizes
from checker.inputs.gis.layer import UNREADABLE, Description, Feature, Layer, Query, text_of

_UNREADABLE_CELL = "?"  # which every reader of a value takes for unknown


@contextmanager
def _gdal_errors(file: str) -> Iterator[None]:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        try:
            yield
        except (DataSourceError, DataLayerError, ValueError, shapely.errors.ShapelyError) as error:
            raise InputError("fichier illisible ou endommagé", file) from error


def _texts(column: Any) -> list[str]:
    # Through its shortest text, a single-precision 1.3 does not become 1.2999999523.
    values = column.astype(str).astype(float) if column.dtype == "float32" else column
    return [text_of(value) for value in values.tolist()]


def _features(ids: Any, blobs: Any, texts: dict[str, list[str]], file: str) -> Iterator[Feature]:
    if any(blob is not None and len(blob) > sizes.FEATURE_BYTES for blob in blobs):
        raise sizes.feature_too_large(file)
    shapes = _shapes(blobs)
    unreadable = shapely.is_missing(shapes) & np.not_equal(blobs, np.array(None))
    shapes[shapely.is_empty(shapes)] = None
    for row, (id_, shape) in enumerate(zip(ids.tolist(), shapes, strict=True)):
        values = {name: column[row] for name, column in texts.items() if column[row]}
        yield Feature(id_, shape, values, (UNREADABLE,) if unreadable[row] else ())


def _shapes(blobs: Any) -> Any:
    try:
        return shapely.from_wkb(blobs, on_invalid="fix")
    except NotImplementedError:  # a kind of curve that GDAL did not straighten
        if len(blobs) == 1:
            return np.array([None])
        return np.concatenate([_shapes(half) for half in np.array_split(blobs, 2)])


class IndexedLayer(Layer):
    """A layer of which GDAL reads only the part that is asked for."""

    @property
    @abstractmethod
    def _path(self) -> Path: ...

    @property
    @abstractmethod
    def _options(self) -> dict[str, str]: ...

    def _decoded(self, text: str) -> str:
        return text

    def _declared_crs(self) -> str | None:
        crs = self._info["crs"]
        return None if crs is None or "undefined" in crs[:60].lower() else str(crs)

    @cached_property
    def _info(self) -> Any:
        with _gdal_errors(self.file):
            return pyogrio.read_info(
                self._path, force_feature_count=True, force_total_bounds=True, **self._options
            )

    @cached_property
    def _fields(self) -> dict[str, str]:
        return {fold(self._decoded(name)): name for name in self._info["fields"]}

    @property
    def _key_column(self) -> str | None:
        """A GeoPackage's primary key, which QGIS shows as a column like the others."""
        name = fold(self._info["fid_column"] or "")
        return name if name and name not in self._fields else None

    @cached_property
    def description(self) -> Description:
        columns = [*self._fields, *filter(None, [self._key_column])]
        count = int(self._info["features"])
        extent = self._info["total_bounds"] if count else None
        return Description(columns, count, extent, self._declared_crs())

    def _raw(self, fields: list[str], **filters: Any) -> tuple[Any, Any, dict[str, list[str]]]:
        # Dates stay text: BD TOPO has some whose seconds read 60.
        meta, ids, blobs, columns = pyogrio.raw.read(
            self._path,
            columns=fields,
            return_fids=True,
            force_2d=True,
            datetime_as_string=True,
            **filters,
            **self._options,
        )
        return ids, blobs, dict(zip(meta["fields"], map(_texts, columns), strict=True))

    def _cells(self, field: str, ids: Any) -> list[str]:
        """One column, of which only the faulty cells are lost."""
        try:
            return self._raw([field], fids=ids, read_geometry=False)[2][field]
        except (ValueError, OverflowError):
            if len(ids) == 1:
                return [_UNREADABLE_CELL]
            return [text for half in np.array_split(ids, 2) for text in self._cells(field, half)]

    def _table(self, names: Iterable[str], **filters: Any) -> tuple[Any, Any, dict[str, list[str]]]:
        fields = [self._fields[name] for name in names if name in self._fields]
        try:
            ids, blobs, columns = self._raw(fields, **filters)
        except (ValueError, OverflowError):
            ids, blobs, _ = self._raw([], **filters)
            columns = {field: self._cells(field, ids) for field in fields}
        texts = {
            fold(self._decoded(name)): [self._decoded(text) for text in column]
            for name, column in columns.items()
        }
        if self._key_column:
            texts[self._key_column] = _texts(ids)
        return ids, blobs, texts

    def _matching_ids(self, query: Query) -> list[int]:
        ids, _, texts = self._table(query.where, read_geometry=False)
        tests = [[query.accepts(name, text) for text in texts[name]] for name in query.where]
        return [int(id_) for id_, *passed in zip(ids, *tests, strict=True) if all(passed)]

    @cached_property
    def _boxes(self) -> tuple[Any, Any]:
        ids, bounds = pyogrio.read_bounds(self._path, layer=self._options.get("layer"))
        return ids, bounds

    def _unplaced_ids(self) -> list[int]:
        """The features that no search by area finds. GDAL gives an empty one a box of zeros."""
        ids, bounds = self._boxes
        return list(ids[~np.isfinite(bounds).all(axis=0) | ~bounds.any(axis=0)].tolist())

    def _lost_ids(self) -> list[int]:
        """The features that the file counts and GDAL passes over."""
        return []

    def _select(self, query: Query) -> Iterable[Feature]:
        names = self._fields if query.columns is None else query.columns
        with _gdal_errors(self.file):
            lost = [Feature(id_, None, {}, ("supprimé ou perdu",)) for id_ in self._lost_ids()]
            filters: dict[str, Any] = {"max_features": query.at_most + 1}
            if query.where or query.box:
                filters = {"fids": self._ids_to_read(query)}
                if not filters["fids"]:
                    return lost
            features = _features(*self._table(names, **filters), self.file)
            return [*filter(query.reaches, features), *lost]

    def _ids_to_read(self, query: Query) -> list[int]:
        choices = [set(self._matching_ids(query))] if query.where else []
        if query.box:
            near = self._raw([], bbox=query.box)[0]
            choices.append({*near.tolist(), *self._unplaced_ids()})
        return sorted(set.intersection(*choices))[: query.at_most + 1]


_SQLITE_SIGNATURE = b"SQLite format 3\0"
_SCANNED_UP_TO = 10_000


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

    def _unplaced_ids(self) -> list[int]:
        """A spatial index that lists every feature spares going through a large file."""
        index = f"rtree_{self.name}_{self._info['geometry_name']}_rowid".replace('"', '""')
        with suppress(sqlite3.Error), closing(_connect(self._path)) as database:
            (indexed,) = database.execute(f'SELECT count(*) FROM "{index}"').fetchone()
            if indexed == self.description.count > _SCANNED_UP_TO:
                return []
        return super()._unplaced_ids()


def _connect(path: Path) -> sqlite3.Connection:
    return sqlite3.connect(f"{path.as_uri()}?mode=ro", uri=True)


def read_geopackage(path: Path, file: str) -> list[Layer]:
    with path.open("rb") as stream:
        if stream.read(len(_SQLITE_SIGNATURE)) != _SQLITE_SIGNATURE:
            raise InputError("ce fichier n'est pas un GeoPackage", file)
    try:
        with closing(_connect(path)) as database:
            names = _feature_tables(database, file)
    except (sqlite3.Error, UnicodeError) as error:
        raise InputError("GeoPackage illisible ou endommagé", file) from error
    return [GeoPackageLayer(path, file, name) for name in names]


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


PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg")
_SHAPEFILE_SIGNATURE = 9994
_INDEX_HEADER, _INDEX_ROW = 100, 8
_LONGEST_DEFINITION = 20_000


def read_definition(path: Path) -> str | None:
    """The short text of a `.prj` or a `.cpg`, if there is one."""
    if not path.exists():
        return None
    with path.open("rb") as stream:
        return decode_mixed(stream.read(_LONGEST_DEFINITION)).strip("\ufeff\0 \r\n\t") or None


class ShapefileLayer(IndexedLayer):
    def __init__(self, stage: Callable[[], Path], file: str, name: str) -> None:
        """`stage` gathers the parts under one scratch name; a zip's other layers stay packed."""
        super().__init__(file, name)
        self._stage = stage

    @cached_property
    def _path(self) -> Path:
        path = self._stage()
        if not path.with_suffix(".shx").exists():
            raise self.error("il manque le fichier .shx qui accompagne le .shp")
        for suffix in (".shp", ".shx", ".dbf"):
            part = path.with_suffix(suffix)
            if part.exists() and not _is_whole(part):
                raise InputError(f"le fichier {suffix} est tronqué ou d'un autre format", self.file)
        return path

    @property
    def _options(self) -> dict[str, str]:
        return {"encoding": "ISO-8859-1"}  # one character to a byte; `_decoded` does the rest

    @cached_property
    def _code_page(self) -> str | None:
        """An old DOS code page. UTF-8 and Windows-1252 are told apart by content, as .cpg lie."""
        declared = read_definition(self._path.with_suffix(".cpg")) or ""
        try:
            name = codecs.lookup(declared.removeprefix("OEM").strip()).name
        except (LookupError, ValueError):
            return None
        return name if name in ("cp437", "cp850", "iso8859-15", "mac-roman") else None

    def _decoded(self, text: str) -> str:
        if text.isascii():
            return text
        content = text.encode("latin-1", "replace")
        return (
            content.decode(self._code_page, "replace") if self._code_page else decode_mixed(content)
        )

    def _declared_crs(self) -> str | None:
        return read_definition(self._path.with_suffix(".prj"))

    def _lost_ids(self) -> list[int]:
        shapes = (self._path.with_suffix(".shx").stat().st_size - _INDEX_HEADER) // _INDEX_ROW
        return list(np.setdiff1d(np.arange(shapes), self._boxes[0]).tolist())


def _is_whole(part: Path) -> bool:
    """GDAL would quietly skip the features that a cut file has lost."""
    with part.open("rb") as stream:
        header = stream.read(32)
    if len(header) < 32:
        return False
    if part.suffix == ".dbf":
        rows, header_size, row_size = struct.unpack_from("<IHH", header, 4)
        return bool(header_size + rows * row_size <= part.stat().st_size)
    signature, words = struct.unpack_from(">I20xI", header)
    return bool(signature == _SHAPEFILE_SIGNATURE and 2 * words <= part.stat().st_size)
