"""Real slopes, from a terrain model that is opened once and read district by district."""

import hashlib
import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from checker.errors import InputError
from checker.inputs.gis.frame import LocalFrame, box_of
from checker.inputs.gis.layer import some
from checker.inputs.gis.slopes import Terrain
from checker.public_data.surroundings import Fuel, Site
from checker.radiation.arrays import Floats

_CELLS_ACROSS_A_DISTRICT = 1_000
_WIDEST_DISTRICT_M = 3_000
_MARGIN_DEG = 1e-3  # a tile's sides bend in degrees, and slopes are measured a little past a place


class Slopes(NamedTuple):
    towards: Sequence[float | None]  # each fuel
    steepest: float | None = None  # bounds those that could not be measured
    covered: bool = False  # whether the model gives the ground under the building


def slopes_around(
    terrain: Terrain | None, site: Site, fuels: Sequence[Fuel], reach_m: float
) -> Slopes:
    """The slopes from a site towards its fuels, as `import` would write them."""
    unknown = Slopes([None] * len(fuels))
    if terrain is None:
        return unknown
    from checker.inputs.gis.terrain import seen_from

    terrain = seen_from(terrain, site.frame)
    if np.isnan(terrain.levels(shapely.get_coordinates(site.shape))).any():
        return unknown
    if terrain.not_ground(site.shape):
        return unknown
    towards = [terrain.slope_towards(site.shape, fuel.shape) for fuel in fuels]
    steepest = terrain.steepest(site.shape, reach_m) if None in towards else None
    return Slopes(towards, steepest.slope_deg if steepest and steepest.complete else None, True)


class Relief:
    """The tiles that meet an area, copied to `folder` in a format that is quick to read in part."""

    def __init__(self, paths: Sequence[Path], crs: str | None, area: Floats, folder: Path) -> None:
        from checker.inputs.gis.rasters import each_tile

        self.origin = some([path.name for path in paths])
        self.warnings: dict[str, None] = {}
        self.widest_district_m: float = _WIDEST_DISTRICT_M
        self._file, self._crs, self._area, self._folder = paths[0], crs, shapely.box(*area), folder
        self._tiles: list[Path] = []
        self._stamp = hashlib.sha256(str(crs).encode())
        boxes = each_tile(paths, self._copy_tile, note=self._warn)
        self._index = shapely.STRtree([box for box in boxes if box])
        if not self._tiles:
            raise InputError("ce modèle de terrain ne couvre aucun des bâtiments", self._file)

    @property
    def digest(self) -> str:
        return self._stamp.hexdigest()

    def _warn(self, note: str) -> None:
        self.warnings[f"Modèle de terrain : {note}."] = None

    def _copy_tile(self, model: Any, declared: str | None) -> BaseGeometry | None:
        import rasterio.shutil

        from checker.inputs.gis.placing import choose_system
        from checker.inputs.gis.terrain import coarseness

        choice = choose_system(declared, tuple(model.bounds), None, self._crs, "l'option --crs")
        system = choice.system
        outline = shapely.box(*model.bounds)
        outline = shapely.get_coordinates(shapely.segmentize(outline, outline.length / 64))
        box = shapely.box(*box_of(system.to_lon_lat(outline))).buffer(_MARGIN_DEG).envelope
        if not box.intersects(self._area):
            return None
        copy = self._folder / f"{len(self._tiles)}.tif"
        rasterio.shutil.copy(model, copy, driver="GTiff", tiled=True, bigtiff="if_safer")
        if declared:
            copy.with_suffix(".prj").write_text(declared, "utf-8")
        with copy.open("rb") as stream:
            self._stamp.update(hashlib.file_digest(stream, "sha256").digest())
        self._stamp.update(str(declared).encode())
        self._tiles.append(copy)
        first, second = system.to_lon_lat([model.xy(0, 0), model.xy(0, 1)])
        cell_m = math.hypot(*LocalFrame(*first).to_metres(second)[0])
        self.widest_district_m = min(self.widest_district_m, _CELLS_ACROSS_A_DISTRICT * cell_m)
        for note in filter(None, [choice.warning, *coarseness(cell_m)]):
            self._warn(note)
        return box

    def under(self, window: Floats) -> Terrain | None:
        """The cells under a box in degrees."""
        from checker.inputs.gis.terrain import UNCOVERED, read_terrain

        box = shapely.box(*window)
        if not (tiles := [self._tiles[index] for index in np.sort(self._index.query(box))]):
            return None
        frame = LocalFrame(*shapely.get_coordinates(box.centroid)[0])
        try:
            return read_terrain(tiles, frame, frame.localise(box), default=self._crs)
        except InputError as error:
            if error.cause == UNCOVERED:
                return None
            raise InputError(error.cause, self._file) from error
