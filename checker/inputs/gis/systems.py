"""Coordinate systems: naming one, recognising one, and converting to longitude and latitude."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import pyproj
import shapely
from numpy.typing import ArrayLike, NDArray
from pyproj.enums import TransformDirection
from pyproj.exceptions import ProjError

from checker.errors import InputError
from checker.french import fold
from checker.inputs.gis.definitions import NAMES_A_FILE, check_definition, is_self_contained
from checker.inputs.gis.frame import Coordinates
from checker.inputs.gis.layer import Box

LON_LAT = "EPSG:4326"
LAMBERT_93 = "EPSG:2154"
_NAMES = {
    **dict.fromkeys(("lambert93", "l93", "rgf93lambert93", "lamb93", "ignflamb93"), LAMBERT_93),
    **dict.fromkeys(("wgs84", "gps", "lonlat", "crs84"), LON_LAT),
    **dict.fromkeys(("webmercator", "pseudomercator"), "EPSG:3857"),
    **{f"{prefix}cc{z}": f"EPSG:{3900 + z}" for z in range(42, 51) for prefix in ("", "rgf93")},
}
_EPSG_CODE = re.compile(r"(?:.*epsg(?:_.*)?_|epsg)?(\d{4,6})")
_OUTSIDE_ITS_AREA_DEG = 1
# A zone is often stretched to hold a whole territory. The next conic zone's coordinates land 8°
# to the north or south.
_STRETCHED_OVER_FRANCE_DEG = (6, 3)
_FRENCH_ZONES = {"Lambert-93": LAMBERT_93} | {f"CC{z}": f"EPSG:{3900 + z}" for z in range(42, 51)}

# Generous outlines, in longitude and latitude. They only tell plausible coordinates from others.
_MAINLAND = shapely.Polygon(
    [
        *((-2.1, 43.0), (1.7, 42.1), (3.5, 42.1), (8.3, 41.1), (9.9, 41.1), (9.9, 43.3)),
        *((8.0, 44.2), (7.3, 46.5), (8.5, 49.1), (2.6, 51.4), (-2.2, 49.9), (-5.5, 48.6)),
        *((-4.6, 47.5), (-1.8, 45.8)),
    ]
)
_OVERSEAS = (
    (-63.3, 14.2, -60.6, 18.3),  # Antilles
    (-54.8, 2.0, -51.4, 6.0),  # Guyane
    (-56.6, 46.6, -56.0, 47.3),  # Saint-Pierre-et-Miquelon
    (55.0, -21.6, 56.0, -20.7),  # La Réunion
    (44.9, -13.2, 45.4, -12.5),  # Mayotte
    (163.0, -23.0, 168.5, -19.0),  # Nouvelle-Calédonie
    (-155.0, -28.0, -134.0, -7.5),  # Polynésie
    (-178.4, -14.5, -176.0, -13.1),  # Wallis-et-Futuna
)
# GeoJSON is in degrees by definition, so the whole of the mainland's box is taken as such.
_DEGREES = [shapely.box(*box) for box in ((-10, 35, 20, 55), *_OVERSEAS)]


@dataclass(frozen=True)
class System:
    name: str
    in_degrees: bool
    _transformer: pyproj.Transformer
    _area: Box
    _definition: str

    def __reduce__(self) -> tuple[Callable[[str], "System"], tuple[str]]:
        """Pickle by definition, so that each process builds its own with the network off."""
        return system_named, (self._definition,)

    def to_lon_lat(self, points: ArrayLike) -> Coordinates:
        """Raises ValueError on coordinates that cannot belong to this system."""
        lon_lat = self._convert(points, TransformDirection.FORWARD)
        beyond = lon_lat[~self._covers(lon_lat, 0)]
        if beyond.size and not (
            self._covers(beyond, _STRETCHED_OVER_FRANCE_DEG).all()
            and shapely.intersects_xy(_MAINLAND, beyond).all()
        ):
            raise ValueError(self._outside(points))
        return lon_lat

    def _covers(self, lon_lat: Coordinates, margin_deg: ArrayLike) -> NDArray[np.bool_]:
        low, high = np.subtract(self._area[:2], margin_deg), np.add(self._area[2:], margin_deg)
        return np.asarray(((lon_lat >= low) & (lon_lat <= high)).all(axis=1))

    def _outside(self, points: ArrayLike) -> str:
        cause = f"ces coordonnées ne peuvent pas être en {self.name}"
        if self.in_degrees:
            return cause
        first = np.reshape(points, (-1, 2))[0]
        for name, code in _FRENCH_ZONES.items():
            [(lon, lat)] = system_named(code)._convert(first, TransformDirection.FORWARD)
            if _is_in_zone(lon, lat, name):
                return f"{cause} (elles tombent hors de sa zone, et conviendraient à {name})"
        return f"{cause} (elles tombent hors de sa zone)"

    def from_lon_lat(self, points: ArrayLike) -> Coordinates:
        return self._convert(points, TransformDirection.INVERSE)

    def _convert(self, points: ArrayLike, direction: TransformDirection) -> Coordinates:
        x, y = np.asarray(points, dtype=float).reshape(-1, 2).T
        # pyproj takes an array of one point for a number.
        xs, ys = (axis.tolist() if len(axis) == 1 else axis.copy() for axis in (x, y))
        return np.column_stack(self._transformer.transform(xs, ys, direction=direction))


def _is_in_zone(lon: float, lat: float, zone: str) -> bool:
    """A conic zone is named after its central parallel."""
    on_its_parallel = not zone.startswith("CC") or abs(lat - int(zone[2:])) <= 1.5
    return on_its_parallel and bool(shapely.intersects_xy(_MAINLAND, lon, lat))


@lru_cache(maxsize=32)
def system_named(text: str) -> System:
    """From an EPSG code, a usual name or a WKT definition. Raises ValueError in French."""
    pyproj.network.set_network_enabled(False)  # type: ignore[attr-defined]
    try:
        crs = _parse(text)
        if crs.is_projected or crs.is_geographic:
            transformer = pyproj.Transformer.from_crs(crs.to_2d(), LON_LAT, always_xy=True)
            return System(crs.name, crs.is_geographic, transformer, _area(crs), text)
    except ProjError:
        pass
    raise ValueError(f"système de coordonnées « {text[:60]} » inconnu")


def _parse(text: str) -> pyproj.CRS:
    if "[" in text:
        return _from_wkt(text)
    key = fold(text[:200])
    if name := _NAMES.get(key.replace("_", "")) or (LON_LAT if key.endswith("crs84") else None):
        return pyproj.CRS(name)
    if code := _EPSG_CODE.fullmatch(key):
        return pyproj.CRS.from_epsg(code[1])
    return pyproj.CRS.from_authority("IGNF", key.rpartition("ignf_")[2].upper())


def _from_wkt(text: str) -> pyproj.CRS:
    """The matching EPSG or IGNF system; else the definition itself, if it needs no grid."""
    check_definition(text)
    written = pyproj.CRS.from_wkt(text)
    flat = written.sub_crs_list[0] if written.is_compound else written
    bare = flat.source_crs if flat.is_bound and flat.source_crs else flat
    if known := bare.to_authority("EPSG") or bare.to_authority("IGNF"):
        return pyproj.CRS.from_authority(*known)
    if not is_self_contained(text):
        raise ValueError(NAMES_A_FILE)
    return flat


def _area(crs: pyproj.CRS) -> Box:
    area, margin = crs.area_of_use, _OUTSIDE_ITS_AREA_DEG
    if area is None or area.west > area.east or crs.is_geographic:
        return -180, -90, 180, 90
    return area.west - margin, area.south - margin, area.east + margin, area.north + margin


def recognise(extent: Box) -> str | None:
    """The system of coordinates that declare none, when only one reading puts them in France."""
    if not np.isfinite(extent).all():
        return None
    corners = np.reshape(extent, (2, 2))
    centre = corners.mean(axis=0)
    if (np.abs(corners) <= (180, 90)).all():
        return LON_LAT if in_france(*centre) else None
    try:
        lon_lat = system_named(LAMBERT_93).to_lon_lat(centre)[0]
    except ValueError:
        return None
    return LAMBERT_93 if shapely.intersects_xy(_MAINLAND, *lon_lat) else None


def in_france(lon: float, lat: float) -> bool:
    return bool(shapely.intersects_xy(_DEGREES, lon, lat).any())


def is_on_french_land(lon: float, lat: float) -> bool:
    """Narrower than `in_france`, which takes in the neighbouring countries."""
    return bool(shapely.intersects_xy([_MAINLAND, *_DEGREES[1:]], lon, lat).any())


def output_system(lon: float, lat: float) -> str:
    """The system in which results around this place are written."""
    return LAMBERT_93 if shapely.intersects_xy(_MAINLAND, lon, lat) else LON_LAT


def check_system(crs: str | None, place: str = "--crs") -> None:
    if crs:
        try:
            system_named(crs)
        except ValueError as error:
            raise InputError(f"{error} (ex. : EPSG:2154)", place=place) from None
