"""A site's own frame: true metres on the plane tangent at its origin, y to true north.

Within 5 km of the origin, lengths differ from those on the ellipsoid by less than 1 mm per km.
"""

import math
from typing import TypeVar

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
    lon, lat = np.radians(lon_lat).T
    sine = np.sin(lat)
    normal = _RADIUS_M / np.sqrt(1 - _ECCENTRICITY2 * sine**2)
    across = normal * np.cos(lat)
    return np.column_stack(
        (across * np.cos(lon), across * np.sin(lon), normal * (1 - _ECCENTRICITY2) * sine)
    )


class LocalFrame:
    def __init__(self, lon: float, lat: float) -> None:
        self.lon = round(float(lon), _ORIGIN_DECIMALS)
        self.lat = round(float(lat), _ORIGIN_DECIMALS)
        sin_lon, cos_lon = math.sin(math.radians(self.lon)), math.cos(math.radians(self.lon))
        sin_lat, cos_lat = math.sin(math.radians(self.lat)), math.cos(math.radians(self.lat))
        self._centre = _geocentric(np.array([[self.lon, self.lat]]))[0]
        self._east_north = np.array(
            [[-sin_lon, cos_lon, 0], [-sin_lat * cos_lon, -sin_lat * sin_lon, cos_lat]]
        )
        self._up = np.array([cos_lat * cos_lon, cos_lat * sin_lon, sin_lat])

    def to_metres(self, lon_lat: ArrayLike) -> Coordinates:
        offsets = _geocentric(np.asarray(lon_lat, dtype=float).reshape(-1, 2)) - self._centre
        metres: Coordinates = offsets @ self._east_north.T
        # The far side of the Earth would otherwise fold back onto the site.
        metres[offsets @ self._up < -_RADIUS_M] += 2 * _RADIUS_M
        return np.round(metres, MILLIMETRES) + 0.0

    def to_lon_lat(self, metres: ArrayLike) -> Coordinates:
        flat = np.asarray(metres, dtype=float).reshape(-1, 2)
        drop = (flat**2).sum(axis=1, keepdims=True) / (2 * _RADIUS_M)
        x, y, z = (self._centre + flat @ self._east_north - drop * self._up).T
        lat = np.arctan2(z, (1 - _ECCENTRICITY2) * np.hypot(x, y))
        return np.column_stack((np.degrees(np.arctan2(y, x)), np.degrees(lat)))

    def localise(self, shape: Shape) -> Shape:
        return shapely.transform(shape, self.to_metres)

    def surroundings(self, local: BaseGeometry, reach_m: float) -> Coordinates:
        """Longitudes and latitudes of the corners of a box `reach_m` wider than a local shape."""
        west, south, east, north = np.add(local.bounds, np.array([-1, -1, 1, 1]) * (reach_m + 1))
        return self.to_lon_lat([(west, south), (east, south), (east, north), (west, north)])


def box_of(points: Coordinates) -> tuple[float, float, float, float]:
    (west, south), (east, north) = points.min(axis=0).tolist(), points.max(axis=0).tolist()
    return west, south, east, north
