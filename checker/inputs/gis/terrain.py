"""Reading a terrain model: GeoTIFF or ASCII grid."""

import math
import re
import tempfile
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Any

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
from checker.inputs.gis.opening import Admit, checked_size, companion, link
from checker.inputs.gis.placing import choose_system
from checker.inputs.gis.slopes import BASELINE_M, Terrain
from checker.output import system_cause

COARSEST_CELL_M = 30.0
_PLAUSIBLE_LEVELS_M = (-500, 9000)
_TIFF_SIGNATURES = (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")
_GRID_START = re.compile(r"\s*(ncols|nrows|[xy]ll(corner|center)|cellsize)\s", re.IGNORECASE)
# Companion files (.aux.xml, .ovr, .msk) could name other files.
_NO_COMPANIONS = {"GDAL_DISABLE_READDIR_ON_OPEN": "EMPTY_DIR", "GDAL_PAM_ENABLED": "NO"}


def read_terrain(
    path: Path,
    frame: LocalFrame | None,
    area: BaseGeometry,
    *,
    given: str | None = None,
    default: str | None = None,
    key: str = "l'option --crs",
    admit: Admit = lambda path: path,
) -> Terrain:
    """Read the cells under a local `area`. With no frame, the model is in the site's metres."""
    size = checked_size(path)
    prj = companion(path, ".prj")
    try:
        with (
            tempfile.TemporaryDirectory(prefix="lisiere-") as folder,
            rasterio.Env(**_NO_COMPANIONS),
            warnings.catch_warnings(action="ignore"),
        ):
            staged, driver = _stage(path, size, Path(folder))
            with rasterio.open(staged, driver=driver) as model:
                _check_layout(model)
                if frame is None:
                    return _read(model, area, lambda metres: metres, None)
                declared = model.crs.to_wkt() if model.crs else None
                if prj and not declared:
                    declared = read_definition(admit(prj))
                choice = choose_system(declared, tuple(model.bounds), given, default, key)
                return _read(
                    model,
                    area,
                    lambda metres: choice.system.from_lon_lat(frame.to_lon_lat(metres)),
                    choice.warning,
                )
    except RasterioError as error:
        raise InputError("modèle de terrain illisible ou endommagé", path) from error
    except OSError as error:
        raise InputError(system_cause(error), path) from error
    except ValueError as error:
        raise InputError(str(error), path) from error


def _stage(path: Path, size: int, folder: Path) -> tuple[Path, str]:
    with path.open("rb") as stream:
        if stream.read(4) in _TIFF_SIGNATURES:
            sizes.check_size(size, sizes.INDEXED_FILE_BYTES, path)
            return link(path, folder / "terrain.tif"), "GTiff"
    sizes.check_size(size, sizes.ASCII_GRID_BYTES, path)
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
    area: BaseGeometry,
    to_model: Callable[[Coordinates], Coordinates],
    warning: str | None,
) -> Terrain:
    inverse = np.reshape(tuple(~model.transform), (3, 3))

    def to_cells(metres: Coordinates) -> Coordinates:
        return to_model(metres) @ inverse[:2, :2].T + inverse[:2, 2]

    corners = shapely.get_coordinates(area.buffer(BASELINE_M).envelope)
    west, top, east, bottom = np.nan_to_num(box_of(to_cells(corners)), posinf=-9, neginf=-9)
    start = np.maximum(np.floor([west, top]) - 1, 0)
    width, height = np.minimum(np.ceil([east, bottom]) + 1, [model.width, model.height]) - start
    if min(width, height) < 2:
        raise ValueError("ce modèle de terrain ne couvre pas le site")
    if width * height > sizes.TERRAIN_CELLS:
        raise ValueError("modèle de terrain trop fin ; rééchantillonnez-le au pas de 1 m")
    window = Window(*map(int, (*start, width, height)))
    grid = model.read(1, window=window, masked=True).astype(float).filled(np.nan)
    grid = grid * model.scales[0] + model.offsets[0]
    grid[(grid < _PLAUSIBLE_LEVELS_M[0]) | (grid > _PLAUSIBLE_LEVELS_M[1])] = np.nan
    cell_m = 1 / math.dist(*to_cells(corners[0] + np.array([[0, 0], [0, 1]])))
    notes = [warning] if warning else []
    if cell_m > COARSEST_CELL_M:
        notes.append(f"ses mailles de {cell_m:.0f} m adoucissent les pentes réelles")
    return Terrain(grid, lambda metres: to_cells(metres) - start, tuple(notes))
