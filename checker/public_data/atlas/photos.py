"""Aerial pictures, turned from a map projection's north to the true north of a site's frame."""

import io
from contextlib import ExitStack
from pathlib import Path

import numpy as np
from PIL import Image

from checker.inputs.gis.frame import Coordinates, LocalFrame, box_of
from checker.inputs.gis.systems import system_named
from checker.public_data.atlas.interface import PHOTO_PIXELS

_QUALITY = 80


def corners(half_width_m: float) -> Coordinates:
    """North-west, south-west, south-east, north-east: the order that Pillow takes."""
    return np.multiply([(-1, 1), (-1, -1), (1, -1), (1, 1)], half_width_m, dtype=float)


def north_up(image: Image.Image, corner_pixels: Coordinates) -> bytes:
    """The square between those corners as a new JPEG, so that only pixels reach a browser."""
    square = image.convert("RGB").transform(
        (PHOTO_PIXELS, PHOTO_PIXELS),
        Image.Transform.QUAD,
        corner_pixels.ravel().tolist(),
        Image.Resampling.BILINEAR,
    )
    square.save(written := io.BytesIO(), "JPEG", quality=_QUALITY)
    return written.getvalue()


def is_photograph(path: Path) -> bool:
    """A GeoTIFF in colour, as opposed to a terrain model. Raises InputError if it is neither."""
    from checker.inputs.gis.rasters import open_raster

    with open_raster(path) as picture:
        in_colour = picture.count >= 3 and picture.dtypes[0] == "uint8"
        if in_colour and not picture.crs:
            raise ValueError("cette image n'a pas de système de coordonnées")
        return bool(in_colour)


def from_tiles(paths: list[Path], frame: LocalFrame, half_width_m: float) -> bytes | None:
    """Tiles are taken to share one coordinate system. None where they do not reach."""
    from rasterio.merge import merge

    from checker.inputs.gis.rasters import open_raster

    with ExitStack() as stack:
        tiles = [stack.enter_context(open_raster(path)) for path in paths]
        system = system_named(tiles[0].crs.to_wkt())
        placed = system.from_lon_lat(frame.to_lon_lat(corners(half_width_m)))
        west, south, east, north = box = box_of(placed)
        cell = ((east - west) / PHOTO_PIXELS, (north - south) / PHOTO_PIXELS)
        bands, _ = merge(tiles, bounds=box, res=cell, indexes=[1, 2, 3])
    if not bands.any():
        return None
    image = Image.fromarray(np.moveaxis(bands, 0, -1))
    return north_up(image, (placed - (west, north)) / (cell[0], -cell[1]))
