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
from contextlib import closing, contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any

import pyogrio
import shapely
from pyogrio.errors import DataLayerError, DataSourceError

from checker.errors import InputError
from checker.french import fold
from checker.inputs.decoding import decode_mixed
from checker.inputs.gis import sizes
from checker.inputs.gis.layer import Description, Feature, Layer, Query, loose, overlap, text_of


@contextmanager
def gdal_errors(file: str) -> Iterator[None]:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        try:
            yield
        except (DataSourceError, DataLayerError, ValueError, shapely.errors.ShapelyError) as error:
            raise InputError("fichier illisible ou endommagé", file) from error


def column_texts(column: Any) -> list[str]:
    # Through its shortest text, a single-precision 1.3 does not become 1.2999999523.
    values = column.astype(str).astype(float) if column.dtype == "float32" else column
    return [text_of(value) for value in values.tolist()]


def geometries(blobs: Any, file: str) -> list[Any]:
    if any(blob is not None and len(blob) > sizes.FEATURE_BYTES for blob in blobs):
        raise sizes.feature_too_large(file)
    shapes = shapely.from_wkb(blobs, on_invalid="fix")
    shapes[shapely.is_empty(shapes)] = None
    return list(shapes)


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
        with gdal_errors(self.file):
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

    def _table(self, names: Iterable[str], **filters: Any) -> tuple[Any, Any, dict[str, list[str]]]:
        fields = [self._fields[name] for name in names if name in self._fields]
        meta, ids, blobs, columns = pyogrio.raw.read(
            self._path, columns=fields, return_fids=True, force_2d=True, **filters, **self._options
        )
        texts = {
            fold(self._decoded(name)): [self._decoded(text) for text in column_texts(column)]
            for name, column in zip(meta["fields"], columns, strict=True)
        }
        if self._key_column:
            texts[self._key_column] = column_texts(ids)
        return ids, blobs, texts

    def _matching_ids(self, query: Query) -> list[int]:
        ids, _, texts = self._table(query.where, read_geometry=False)
        tests = [
            [loose(text) in values for text in texts[name]] for name, values in query.where.items()
        ]
        return [int(id_) for id_, *passed in zip(ids, *tests, strict=True) if all(passed)]

    def _select(self, query: Query) -> Iterable[Feature]:
        names = self._fields if query.columns is None else query.columns
        with gdal_errors(self.file):
            filters: dict[str, Any] = {"bbox": query.box, "max_features": query.at_most + 1}
            if query.where:
                filters = {"fids": self._ids_to_read(query)}
                if not filters["fids"]:
                    return
            ids, blobs, texts = self._table(names, **filters)
            shapes = geometries(blobs, self.file)
        for row, (id_, shape) in enumerate(zip(ids, shapes, strict=True)):
            if query.box is None or (shape is not None and overlap(shape.bounds, query.box)):
                values = {name: column[row] for name, column in texts.items() if column[row]}
                yield Feature(int(id_), shape, values)

    def _ids_to_read(self, query: Query) -> list[int]:
        ids = self._matching_ids(query)
        if query.box:
            near = set(self._table((), bbox=query.box)[0].tolist())
            ids = [id_ for id_ in ids if id_ in near]
        return ids[: query.at_most + 1]


_SQLITE_SIGNATURE = b"SQLite format 3\0"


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


def read_geopackage(path: Path, file: str) -> list[Layer]:
    with path.open("rb") as stream:
        if stream.read(len(_SQLITE_SIGNATURE)) != _SQLITE_SIGNATURE:
            raise InputError("ce fichier n'est pas un GeoPackage", file)
    try:
        with closing(sqlite3.connect(f"{path.as_uri()}?mode=ro", uri=True)) as database:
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
        listed = database.execute(
            "SELECT table_name FROM gpkg_contents WHERE data_type = 'features' ORDER BY rowid"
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
