"""What the formats read through pyogrio share: GeoPackage, Shapefile and MapInfo.

GDAL picks its driver from a file's content, and some drivers open other files or the network.
So it is only ever handed a scratch name, for a file whose first bytes have been checked.
"""

import re
import warnings
from abc import abstractmethod
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import pyogrio
import shapely
from pyogrio.errors import DataLayerError, DataSourceError

from checker.errors import InputError
from checker.french import fold
from checker.inputs.gis import sizes
from checker.inputs.gis.layer import UNREADABLE, Box, Description, Feature, Layer, Query, text_of

_NO_SYSTEM = re.compile("undefined|nonearth", re.IGNORECASE)
_UNREADABLE_CELL = "?"  # which every reader of a value takes for unknown


@contextmanager
def gdal_errors(file: str) -> Iterator[None]:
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
        return None if crs is None or _NO_SYSTEM.search(crs[:60]) else str(crs)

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

    @property
    def _every_row(self) -> dict[str, str]:
        """What to ask of GDAL so that it goes through all the rows."""
        return {}

    def _raw(self, fields: list[str], **filters: Any) -> tuple[Any, Any, dict[str, list[str]]]:
        if "fids" not in filters:
            filters |= self._every_row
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
        """One column's texts for these ids. A cell that cannot be read comes out as unknown."""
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
        layer = self._options.get("layer")
        ids, bounds = pyogrio.read_bounds(self._path, layer=layer, **self._every_row)
        return ids, bounds

    def _ids_near(self, box: Box) -> list[int]:
        """The ids of the features that may meet a box, from their own bounds, not an index.

        A feature without a shape could lie anywhere. GDAL gives an empty one a box of zeros.
        """
        ids, bounds = self._boxes
        unplaced = ~np.isfinite(bounds).all(axis=0) | ~bounds.any(axis=0)
        west, south, east, north = bounds
        meets = (west <= box[2]) & (box[0] <= east) & (south <= box[3]) & (box[1] <= north)
        return list(ids[unplaced | meets].tolist())

    def _lost_ids(self) -> list[int]:
        """The features that the file counts and GDAL passes over."""
        return []

    def _select(self, query: Query) -> Iterable[Feature]:
        names = self._fields if query.columns is None else query.columns
        with gdal_errors(self.file):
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
            choices.append(set(self._ids_near(query.box)))
        return sorted(set.intersection(*choices))[: query.at_most + 1]
