"""Opening rasters safely: GeoTIFF or ASCII grid, in one file or in tiles, packed or not."""

import re
import struct
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any, TypeVar

import rasterio
from rasterio.errors import RasterioError

from checker.errors import InputError
from checker.french import MEGABYTE
from checker.inputs.decoding import open_text
from checker.inputs.gis import sizes
from checker.inputs.gis.bare_ground import surface_named
from checker.inputs.gis.definitions import check_definition
from checker.inputs.gis.layer import some
from checker.inputs.gis.opening import tiles_in
from checker.inputs.gis.staging import (
    Admit,
    DiskFile,
    Entry,
    Scratch,
    checked_size,
    file_errors,
    text_beside,
    unwrapped,
)
from checker.inputs.unpacking import spend_shared

Result = TypeVar("Result")

_TIFF_SIGNATURES = (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")
_GRID_START = re.compile(r"\s*(ncols|nrows|[xy]ll(corner|center)|cellsize)\s", re.IGNORECASE)
_WORLD_FILES = (".tfw", ".tifw", ".tiffw", ".wld")
_WORLD_FILE_NUMBERS = 6
_GEO_TEXT_TAG, _ASCII = 34737, 2
_MOST_TAGS = 4096
# GDAL parses what follows this label as WKT, in which its other labels may then appear.
_EMBEDDED_WKT = "ESRI PE String = "
_LABELS = re.compile(r"(ESRI PE String|[GP]CS Name|Datum|Ellipsoid|Primem|[AL]Units) = ")


def _geo_texts(stream: IO[bytes]) -> Iterator[bytes]:
    """The texts of a TIFF's georeferencing. Raises struct.error if it is cut short."""
    header = stream.read(16)
    order, is_big = "<" if header.startswith(b"II") else ">", b"+" in header[2:4]
    count, offset, first = ("Q", "Q", 8) if is_big else ("H", "I", 4)

    def take(layout: str) -> tuple[int, ...]:
        return struct.unpack(order + layout, stream.read(struct.calcsize(order + layout)))

    stream.seek(struct.unpack_from(order + offset, header, first)[0])
    tags = [take("HH" + 2 * offset) for _ in range(min(take(count)[0], _MOST_TAGS))]
    for tag, kind, length, start in tags:
        if tag == _GEO_TEXT_TAG and (kind != _ASCII or length > MEGABYTE):
            raise struct.error  # libtiff would read it all the same, unchecked
        if tag == _GEO_TEXT_TAG and length > struct.calcsize(offset):
            stream.seek(start)
            yield stream.read(length)


def _check_tiff(path: Path) -> None:
    with path.open("rb") as stream:
        try:
            texts = [text.decode("latin-1") for text in _geo_texts(stream)]
        except (struct.error, OverflowError, OSError) as error:
            raise RasterioError from error
    for text in texts:
        check_definition(_LABELS.sub("", text.partition(_EMBEDDED_WKT)[2]))


def _stage_world_file(tile: Entry, staged: Path) -> None:
    """GDAL turns to it only for a TIFF that is not georeferenced."""
    texts = (text_beside(tile, suffix, staged) for suffix in _WORLD_FILES)
    if text := next(filter(None, texts), None):
        try:
            numbers = [float(word) for word in text.replace(",", ".").split()]
        except ValueError:
            return
        lines = [f"{number!r}\n" for number in numbers[:_WORLD_FILE_NUMBERS]]
        staged.with_suffix(".tfw").write_text("".join(lines), "ascii")


def _with_decimal_points(grid: Path, copy: Path, file: str) -> Path:
    sizes.check_size(grid.stat().st_size, sizes.ASCII_GRID_BYTES, file)
    with open_text(grid) as text, copy.open("w", encoding="utf-8") as written:
        block = text.read(MEGABYTE).lstrip()
        if not _GRID_START.match(block):
            raise ValueError("un modèle de terrain est un GeoTIFF ou une grille ASCII (.asc)")
        spend_shared(grid.stat().st_size, file)
        while block:
            written.write(block.replace(",", "."))
            block = text.read(MEGABYTE)
    return copy


@contextmanager
def _opened(tile: Entry) -> Iterator[tuple[Any, str | None]]:
    """A raster and the system that it declares, from a folder in which it lies alone."""
    file = tile.origin.file
    limit = sizes.ASCII_GRID_BYTES if tile.suffix == ".asc" else sizes.INDEXED_FILE_BYTES
    with Scratch() as scratch, file_errors(file), warnings.catch_warnings(action="ignore"):
        try:
            staged, driver = tile.stage(scratch.new_path(".tif"), limit), "GTiff"
            with staged.open("rb") as stream:
                is_tiff = stream.read(4) in _TIFF_SIGNATURES
            if is_tiff:
                _check_tiff(staged)
                _stage_world_file(tile, staged)
            else:
                staged = _with_decimal_points(staged, scratch.new_path(".asc"), file)
                driver = "AAIGrid"
            with rasterio.Env(GDAL_PAM_ENABLED="NO"), rasterio.open(staged, driver=driver) as one:
                yield one, one.crs.to_wkt() if one.crs else text_beside(tile, ".prj", staged)
        except RasterioError as error:
            raise InputError("modèle de terrain illisible ou endommagé", file) from error
        except ValueError as error:
            raise InputError(str(error), file) from error


@contextmanager
def open_raster(path: Path) -> Iterator[Any]:
    """One raster as a rasterio dataset, which has opened no other file. Raises InputError."""
    checked_size(path)
    with _opened(DiskFile(path)) as (raster, _):
        yield raster


def _check_layout(model: Any) -> None:
    if model.count - has_alpha(model) != 1 or model.dtypes[0] in ("uint8", "int8"):
        raise ValueError("c'est une image (photo, ombrage), pas une grille d'altitudes")
    if model.transform.is_identity or model.transform.is_degenerate:
        raise ValueError("ce modèle de terrain n'est pas géoréférencé")
    rows, columns = model.block_shapes[0]
    if rows * columns > sizes.TERRAIN_CELLS:
        raise ValueError("blocs trop grands ; réexportez le modèle de terrain en tuiles")


def has_alpha(model: Any) -> bool:
    """Whether a second band masks the first, as QGIS writes it when clipping a raster."""
    return bool(model.count == 2 and model.colorinterp[1].name == "alpha")


def each_tile(
    paths: Sequence[Path],
    use: Callable[[Any, str | None], Result],
    admit: Admit = lambda path: path,
    note: Callable[[str], object] = lambda text: None,
) -> list[Result]:
    """`use` gets each tile of the ground, opened, and the system that it declares.

    It may raise ValueError. Tiles named as a canopy or surface model are set aside, and `note` is
    told in French; if there is no other, they are refused.
    """
    results = []
    aside: dict[str, str] = {}
    for path in paths:
        checked_size(path)
        with Scratch() as scratch, file_errors(path):
            entry = DiskFile(path, admit)
            is_zip = entry.suffix == ".zip"
            for tile in tiles_in(entry, scratch) if is_zip else [unwrapped(entry)]:
                if kind := surface_named(tile.name, path.parent.name):
                    aside[tile.name.name] = kind
                    continue
                with _opened(tile) as (model, declared):
                    _check_layout(model)
                    results.append(use(model, declared))
    if aside and not results:
        kind = next(iter(aside.values()))
        raise InputError(
            f"d'après son nom ou son dossier, ce n'est pas le sol mais un {kind} ; les pentes se "
            "mesurent sur un modèle numérique de terrain (MNT)",
            paths[0],
        )
    if aside:
        note(f"dalles laissées de côté, car elles ne donnent pas le sol : {some(list(aside))}")
    return results
