"""Reading through pyogrio.

GDAL picks its driver from a file's content, and some drivers open other files or the network.
So it is only ever handed a scratch name, for a file whose first bytes have been checked.
"""

import warnings
from abc import abstractmethod
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any

import pyogrio
import shapely
from pyogrio.errors import DataLayerError, DataSourceError

from checker.errors import InputError
from checker.french import fold
from checker.geodata import limits
from checker.geodata.layer import Description, Feature, Layer, Query, loose, overlap, text_of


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
    if any(blob is not None and len(blob) > limits.FEATURE_BYTES for blob in blobs):
        raise limits.feature_too_large(file)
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
