"""GPX, as a phone or a GPS receiver saves it: one layer each of waypoints, routes and tracks."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import Element

import shapely
from shapely.geometry.base import BaseGeometry

from checker.errors import InputError
from checker.inputs.gis.formats.xml_files import lon_lat, xml_events
from checker.inputs.gis.layer import UNREADABLE, Feature, Layer, LoadedLayer, attributes_of
from checker.inputs.gis.systems import LON_LAT

_LAYERS = {"wpt": "waypoints", "rte": "routes", "trk": "tracks"}  # as QGIS names them
_VERTICES = ("rtept", "trkpt")


def read_gpx(path: Path, file: str, name: str) -> list[Layer]:
    held: dict[str, list[Feature]] = defaultdict(list)
    for parents, element in xml_events(path, file, "GPX"):
        if (parents[0] if parents else element).tag != "gpx":
            raise InputError("ce fichier n'est pas un GPX", file)
        if element.tag in _VERTICES:
            del element[:]  # a vertex's time and altitude
        elif len(parents) == 1:
            if element.tag in _LAYERS:
                features = held[_LAYERS[element.tag]]
                features.append(_feature(len(features) + 1, element))
            parents[0].remove(element)
    layers: list[Layer] = []
    for kind, features in held.items():
        layers.append(LoadedLayer(file, kind, features, LON_LAT))
        layers[-1].folders, layers[-1].has_no_areas = (kind, name), True
    return layers


def _feature(rank: int, element: Element) -> Feature:
    values = attributes_of(_data(element))
    try:
        return Feature(rank, _shape(element), values)
    except ValueError:
        return Feature(rank, None, values, (UNREADABLE,))


def _data(element: Element) -> Iterator[tuple[str, str | None]]:
    """Its own tags, then the columns that GDAL and QGIS write as extensions."""
    for tag in ("name", "type", "desc", "cmt"):
        yield tag, element.findtext(tag)
    for extension in element.findall("extensions/*"):
        yield extension.tag, extension.text


def _position(point: Element) -> tuple[float, float]:
    return lon_lat(point.get("lon", ""), point.get("lat", ""))


def _shape(element: Element) -> BaseGeometry | None:
    if element.tag == "wpt":
        return shapely.Point(_position(element))
    parts = []
    for segment in element.findall("trkseg") or [element]:
        if points := [_position(point) for point in segment if point.tag in _VERTICES]:
            parts.append(
                shapely.LineString(points) if len(points) > 1 else shapely.Point(points[0])
            )
    return shapely.GeometryCollection(parts) if len(parts) > 1 else next(iter(parts), None)
