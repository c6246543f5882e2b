"""A site's own frame: true metres on the plane tangent at its origin, y to true north.

Within 5 km of the origin, lengths differ from those on the ellipsoid by less than 1 mm per km.
"""

from collections.abc import Sequence
from functools import cached_property
from typing import Any, TypeVar

import numpy as np
import shapely
from numpy.typing import ArrayLike, NDArray
from shapely.geometry.base import BaseGeometry

Coordinates = NDArray[np.float64]
Shape = TypeVar("Shape", bound=BaseGeometry)

MILLIMETRES = 3  # decimals kept, so that the same drawing gives the same figures in any system
_ORIGIN_DECIMALS = 10
_RADIUS_M = 6_378_137.0  # GRS 80
_FLATTENING = 1 / 298.257222101
_ECCENTRICITY2 = _FLATTENING * (2 - _FLATTENING)


def _geocentric(lon_lat: Coordinates) -> Coordinates:
    """Rows of x, y and z."""
    lon, lat = np.radians(lon_lat).T
    sine = np.sin(lat)
    normal = _RADIUS_M / np.sqrt(1 - _ECCENTRICITY2 * sine**2)
    across = normal * np.cos(lat)
    return np.array(
        (across * np.cos(lon), across * np.sin(lon), normal * (1 - _ECCENTRICITY2) * sine)
    )


class Frames:
    """Many frames at once. `which` gives each point's frame, or is one frame for all."""

    def __init__(self, frames: Sequence["LocalFrame"]) -> None:
        origins = np.array([(frame.lon, frame.lat) for frame in frames]).reshape(-1, 2)
        angles = np.radians(origins).T
        self._planes = np.vstack([_geocentric(origins), np.sin(angles), np.cos(angles)])

    def to_metres(self, lon_lat: Coordinates, which: NDArray[np.intp] | int) -> Coordinates:
        *centre, sin_lon, sin_lat, cos_lon, cos_lat = self._planes.take(which, axis=1)
        x, y, z = (axis - own for axis, own in zip(_geocentric(lon_lat), centre, strict=True))
        outwards = x * cos_lon + y * sin_lon
        metres = np.column_stack((y * cos_lon - x * sin_lon, z * cos_lat - outwards * sin_lat))
        # The far side of the Earth would otherwise fold back onto the site.
        metres[outwards * cos_lat + z * sin_lat < -_RADIUS_M] += 2 * _RADIUS_M
        return np.asarray(np.round(metres, MILLIMETRES) + 0.0)

    def to_lon_lat(self, metres: Coordinates, which: NDArray[np.intp] | int) -> Coordinates:
        x, y, z, sin_lon, sin_lat, cos_lon, cos_lat = self._planes.take(which, axis=1)
        east, north = metres.T
        drop = (east**2 + north**2) / (2 * _RADIUS_M)
        inwards = north * sin_lat + drop * cos_lat
        x, y = x - east * sin_lon - inwards * cos_lon, y + east * cos_lon - inwards * sin_lon
        z = z + north * cos_lat - drop * sin_lat
        lat = np.arctan2(z, (1 - _ECCENTRICITY2) * np.hypot(x, y))
        return np.column_stack((np.degrees(np.arctan2(y, x)), np.degrees(lat)))

    def localise(self, shapes: NDArray[Any], which: NDArray[np.intp]) -> NDArray[Any]:
        points, owners = shapely.get_coordinates(shapes, return_index=True)
        metres = self.to_metres(points, which[owners])
        return np.asarray(shapely.set_coordinates(shapes.copy(), metres))

    def surroundings(self, bounds: Coordinates, reach_m: ArrayLike) -> Coordinates:
        """Longitudes and latitudes of the corners of a box `reach_m` wider than each frame's."""
        wider = bounds + np.multiply.outer(np.add(reach_m, 1), (-1, -1, 1, 1))
        corners = wider[:, (0, 1, 2, 1, 2, 3, 0, 3)].reshape(-1, 2)
        return self.to_lon_lat(corners, np.arange(len(bounds)).repeat(4)).reshape(-1, 4, 2)


class LocalFrame:
    def __init__(self, lon: float, lat: float) -> None:
        self.lon = round(float(lon), _ORIGIN_DECIMALS)
        self.lat = round(float(lat), _ORIGIN_DECIMALS)

    @cached_property
    def _alone(self) -> Frames:
        return Frames([self])

    def to_metres(self, lon_lat: ArrayLike) -> Coordinates:
        return self._alone.to_metres(np.asarray(lon_lat, dtype=float).reshape(-1, 2), 0)

    def to_lon_lat(self, metres: ArrayLike) -> Coordinates:
        return self._alone.to_lon_lat(np.asarray(metres, dtype=float).reshape(-1, 2), 0)

    def localise(self, shape: Shape) -> Shape:
        return shapely.transform(shape, self.to_metres)

    def surroundings(self, local: BaseGeometry, reach_m: float) -> Coordinates:
        """Longitudes and latitudes of the corners of a box `reach_m` wider than a local shape."""
        return np.asarray(self._alone.surroundings(np.array([local.bounds]), reach_m)[0])


def box_of(points: Coordinates) -> tuple[float, float, float, float]:
    (west, south), (east, north) = points.min(axis=0).tolist(), points.max(axis=0).tolist()
    return west, south, east, north
