"""Reading a terrain model: GeoTIFF or ASCII grid, in one file or in tiles, packed or not."""

import gzip
import math
import re
import tempfile
import warnings
import zipfile
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
import rasterio
import shapely
from rasterio.errors import RasterioError
from rasterio.windows import Window
from shapely.geometry.base import BaseGeometry

from checker.errors import InputError
from checker.french import MEGABYTE
from checker.inputs.decoding import open_text
from checker.inputs.gis import sizes
from checker.inputs.gis.formats.ogr import read_definition
from checker.inputs.gis.frame import Coordinates, LocalFrame, box_of
from checker.inputs.gis.opening import (
    Admit,
    archive_members,
    checked_size,
    companion,
    file_errors,
    is_tile,
    link,
    unpack,
)
from checker.inputs.gis.placing import choose_system
from checker.inputs.gis.slopes import BASELINE_M, Levels, Terrain
from checker.inputs.gis.systems import System

Result = TypeVar("Result")

COARSEST_CELL_M = 30.0
UNCOVERED = "ce modèle de terrain ne couvre pas le site"
_PLAUSIBLE_LEVELS_M = (-500, 9000)
_ALIGNED_WITHIN_CELLS = 0.01
_TOO_FINE = "modèle de terrain trop fin ; rééchantillonnez-le au pas de 1 m"
_TIFF_SIGNATURES = (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")
_GRID_START = re.compile(r"\s*(ncols|nrows|[xy]ll(corner|center)|cellsize)\s", re.IGNORECASE)
# Companion files (.aux.xml, .ovr, .msk) could name other files.
_NO_COMPANIONS = {"GDAL_DISABLE_READDIR_ON_OPEN": "EMPTY_DIR", "GDAL_PAM_ENABLED": "NO"}


@dataclass(frozen=True)
class _Cells:
    """From a site's metres to the columns and rows of a grid."""

    placing: tuple[LocalFrame, System] | None
    inverse: Coordinates
    origin: Coordinates  # the grid's first cell, in the model

    def __call__(self, points: Coordinates) -> Coordinates:
        if self.placing:
            frame, system = self.placing
            points = system.from_lon_lat(frame.to_lon_lat(points))
        return points @ self.inverse[:2, :2].T + self.inverse[:2, 2] - self.origin

    def from_cell(self, cell: Coordinates) -> "_Cells":
        return replace(self, origin=self.origin + cell)


def seen_from(terrain: Terrain, frame: LocalFrame) -> Terrain:
    """A terrain that was read around one frame, queried in the metres of another."""
    cells = terrain.to_cells
    assert isinstance(cells, _Cells) and cells.placing
    return replace(terrain, to_cells=replace(cells, placing=(frame, cells.placing[1])))


@dataclass(frozen=True)
class _Piece:
    """The cells of one tile that lie under the area."""

    levels: Levels
    to_cells: _Cells
    warning: str | None


def read_terrain(
    paths: Sequence[Path],
    frame: LocalFrame | None,
    area: BaseGeometry,
    *,
    given: str | None = None,
    default: str | None = None,
    key: str = "l'option --crs",
    admit: Admit = lambda path: path,
) -> Terrain:
    """Read the cells under a local `area`. With no frame, the model is in the site's metres."""
    corners = shapely.get_coordinates(area.buffer(BASELINE_M).envelope)

    def piece_of(model: Any, declared: str | None) -> _Piece | None:
        if frame is None:
            return _read(model, corners, None, None)
        choice = choose_system(declared, tuple(model.bounds), given, default, key)
        return _read(model, corners, (frame, choice.system), choice.warning)

    pieces = each_tile(paths, piece_of, admit)
    try:
        return _joined([piece for piece in pieces if piece], corners)
    except ValueError as error:
        raise InputError(str(error), paths[0]) from None


def each_tile(
    paths: Sequence[Path],
    use: Callable[[Any, str | None], Result],
    admit: Admit = lambda path: path,
) -> list[Result]:
    """`use` gets each tile, opened, and the system that it declares. It may raise ValueError."""
    results = []
    with (
        tempfile.TemporaryDirectory(prefix="lisiere-") as folder,
        rasterio.Env(**_NO_COMPANIONS),
        warnings.catch_warnings(action="ignore"),
    ):
        for path in paths:
            with file_errors(path):
                try:
                    for tile, definition in _tiles(path, Path(folder), admit):
                        staged, driver = _stage(tile, path, Path(folder))
                        with rasterio.open(staged, driver=driver) as model:
                            _check_layout(model)
                            declared = model.crs.to_wkt() if model.crs else definition
                            results.append(use(model, declared))
                        staged.unlink()
                except RasterioError as error:
                    raise InputError("modèle de terrain illisible ou endommagé", path) from error
                except ValueError as error:
                    raise InputError(str(error), path) from error
    return results


def _tiles(path: Path, folder: Path, admit: Admit) -> Iterator[tuple[Path, str | None]]:
    """Each tile as a plain file, with the text of its `.prj`."""
    checked_size(path)
    plain, prj = folder / "unpacked", folder / "unpacked.prj"
    if path.suffix.lower() == ".zip":
        with zipfile.ZipFile(path) as archive:
            members = archive_members(archive, str(path))
            for name in filter(lambda name: is_tile(name.name), members):
                with archive.open(members[name]) as packed:
                    stream = gzip.GzipFile(fileobj=packed) if name.suffix == ".gz" else packed
                    unpack(stream, plain, sizes.UNZIPPED_BYTES, path)
                prj.unlink(missing_ok=True)
                if member := members.get(name.with_suffix(".prj")):
                    with archive.open(member) as packed:
                        unpack(packed, prj, MEGABYTE, path)
                yield plain, read_definition(prj)
        return
    is_packed = path.suffix.lower() == ".gz"
    if is_packed:
        with gzip.open(path) as gzipped:
            unpack(gzipped, plain, sizes.UNZIPPED_BYTES, path)
    beside = companion(path.with_suffix("") if is_packed else path, ".prj")
    yield plain if is_packed else path, read_definition(admit(beside)) if beside else None


def _stage(path: Path, file: Path, folder: Path) -> tuple[Path, str]:
    size = path.stat().st_size
    with path.open("rb") as stream:
        if stream.read(4) in _TIFF_SIGNATURES:
            sizes.check_size(size, sizes.INDEXED_FILE_BYTES, file)
            return link(path, folder / "terrain.tif"), "GTiff"
    sizes.check_size(size, sizes.ASCII_GRID_BYTES, file)
    staged = folder / "terrain.asc"
    with open_text(path) as text, staged.open("w", encoding="utf-8") as copy:
        block = text.read(MEGABYTE).lstrip()
        if not _GRID_START.match(block):
            raise ValueError("un modèle de terrain est un GeoTIFF ou une grille ASCII (.asc)")
        while block:
            copy.write(block.replace(",", "."))
            block = text.read(MEGABYTE)
    return staged, "AAIGrid"


def _check_layout(model: Any) -> None:
    if model.count != 1 or model.dtypes[0] in ("uint8", "int8"):
        raise ValueError("c'est une image (photo, ombrage), pas une grille d'altitudes")
    if model.transform.is_identity or model.transform.is_degenerate:
        raise ValueError("ce modèle de terrain n'est pas géoréférencé")
    if math.prod(model.block_shapes[0]) > sizes.TERRAIN_CELLS:
        raise ValueError("blocs trop grands ; réexportez le modèle de terrain en tuiles")


def _read(
    model: Any,
    corners: Coordinates,
    placing: tuple[LocalFrame, System] | None,
    warning: str | None,
) -> _Piece | None:
    to_cells = _Cells(placing, np.reshape(tuple(~model.transform), (3, 3)), np.zeros(2))
    west, top, east, bottom = np.nan_to_num(box_of(to_cells(corners)), posinf=-9, neginf=-9)
    start = np.maximum(np.floor([west, top]) - 1, 0)
    width, height = np.minimum(np.ceil([east, bottom]) + 1, [model.width, model.height]) - start
    if min(width, height) < 1:
        return None
    if width * height > sizes.TERRAIN_CELLS:
        raise ValueError(_TOO_FINE)
    window = Window(*map(int, (*start, width, height)))
    grid = model.read(1, window=window, masked=True).astype(float).filled(np.nan)
    grid = grid * model.scales[0] + model.offsets[0]
    grid[(grid < _PLAUSIBLE_LEVELS_M[0]) | (grid > _PLAUSIBLE_LEVELS_M[1])] = np.nan
    return _Piece(grid, to_cells.from_cell(start), warning)


def _joined(pieces: list[_Piece], corners: Coordinates) -> Terrain:
    """One grid, so that a slope is also measured across the seam of two tiles."""
    uncovered = ValueError(UNCOVERED)
    if not pieces:
        raise uncovered
    first = pieces[0]
    shifts = np.array([first.to_cells(corners) - piece.to_cells(corners) for piece in pieces])
    starts = np.round(shifts[:, 0]).astype(int)
    if np.abs(shifts - starts[:, None]).max() > _ALIGNED_WITHIN_CELLS:
        raise ValueError(
            "les dalles n'ont pas toutes le même pas ou le même système ; ne gardez qu'un modèle "
            "de terrain, ou fusionnez-les"
        )
    origin = starts.min(axis=0)
    size = (starts + [piece.levels.shape[::-1] for piece in pieces]).max(axis=0) - origin
    if size.min() < 2:
        raise uncovered
    if size.prod() > sizes.TERRAIN_CELLS:
        raise ValueError(_TOO_FINE)
    grid = np.full(size[::-1], np.nan)
    for piece, (column, row) in zip(pieces, starts - origin, strict=True):
        height, width = piece.levels.shape
        target = grid[row : row + height, column : column + width]
        np.copyto(target, piece.levels, where=np.isnan(target))
    cell_m = 1 / math.dist(*first.to_cells(corners[0] + np.array([[0, 0], [0, 1]])))
    notes = list(dict.fromkeys(piece.warning for piece in pieces if piece.warning))
    notes += coarseness(cell_m)
    return Terrain(grid, first.to_cells.from_cell(origin), tuple(notes))


def coarseness(cell_m: float) -> list[str]:
    """What to tell of cells that wide, if anything."""
    note = f"ses mailles de {cell_m:.0f} m adoucissent les pentes réelles"
    return [note] * (cell_m > COARSEST_CELL_M)
