"""KML placemarks, one layer to a folder. Links, models and overlays are never followed."""

import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import Element

import shapely
from shapely.errors import ShapelyError
from shapely.geometry.base import BaseGeometry

from checker.errors import InputError
from checker.inputs.gis import sizes
from checker.inputs.gis.formats.xml_files import lon_lat, xml_events
from checker.inputs.gis.layer import UNREADABLE, Feature, Layer, LoadedLayer, attributes_of

_CONTAINERS = ("Folder", "Document")
_LINK = "NetworkLink"
_NOT_FOLLOWED = {
    _LINK: "lien vers un autre fichier",
    "GroundOverlay": "image plaquée au sol",
    "PhotoOverlay": "photographie",
}


def read_kml(path: Path, file: str, name: str) -> list[Layer]:
    """Each layer holds a folder's own objects; `opening.named` adds those of its subfolders."""
    held: dict[tuple[Element, ...], list[Feature]] = defaultdict(list)
    kinds = set()
    for rank, (parents, element) in enumerate(_objects(path, file), 1):
        held[parents].append(_feature(rank, element, file))
        kinds.add(element.tag)
    if _LINK in kinds and "Placemark" not in kinds:
        raise InputError(
            "ce KML renvoie à un autre fichier, que Lisière n'ouvre pas ; "
            "enregistrez son contenu dans le fichier même",
            file,
        )
    by_folders: dict[tuple[str, ...], list[Feature]] = defaultdict(list)
    for parents, features in held.items():
        names = (parent.findtext("name", "").strip() for parent in reversed(parents))
        by_folders[tuple(filter(None, names)) or (name,)] += features
    layers: list[Layer] = []
    for folders, features in by_folders.items():
        layers.append(LoadedLayer(file, folders[0], features, "EPSG:4326"))
        layers[-1].folders = folders
    return layers


def _feature(rank: int, element: Element, file: str) -> Feature:
    if element.tag in _NOT_FOLLOWED:
        return Feature(rank, None, {}, (_NOT_FOLLOWED[element.tag],))
    shapes, faults = [], set()
    for part in _geometries(element):
        try:
            shapes.append(_shape(part, file))
        except (ValueError, ShapelyError):
            faults.add(UNREADABLE)
        if part.tag == "Model":
            faults.add("maquette 3D, réduite à son point d'ancrage")
    shape = shapely.GeometryCollection(shapes) if len(shapes) > 1 else next(iter(shapes), None)
    return Feature(rank, shape, attributes_of(_data(element)), tuple(sorted(faults)))


def _objects(path: Path, file: str) -> Iterator[tuple[tuple[Element, ...], Element]]:
    for parents, element in xml_events(path, file, "KML"):
        if element.tag == "Placemark" or element.tag in _NOT_FOLLOWED:
            yield tuple(parents), element
        if parents and parents[-1].tag in _CONTAINERS and element.tag != "name":
            parents[-1].remove(element)


def _data(placemark: Element) -> Iterator[tuple[str, str | None]]:
    yield "name", placemark.findtext("name")
    yield "description", placemark.findtext("description")
    for entry in placemark.iter("Data"):
        yield entry.get("name", ""), entry.findtext("value")
    for entry in placemark.iter("SimpleData"):
        yield entry.get("name", ""), entry.text


def _positions(element: Element, file: str) -> list[tuple[float, float]]:
    text = element.findtext(".//coordinates", "")
    if len(text) > sizes.FEATURE_BYTES:
        raise sizes.feature_too_large(file)
    positions = []
    for position in re.sub(" ?, ?", ",", " ".join(text.split())).split():
        lon, lat, *altitude = position.split(",")
        if len(altitude) > 1:
            raise ValueError("decimal commas, or positions run together")
        positions.append(lon_lat(lon, lat))
    return positions


def _geometries(parent: Element) -> Iterator[Element]:
    for element in parent:
        if element.tag in ("MultiGeometry", "MultiTrack"):
            yield from _geometries(element)
        elif element.tag in ("Model", "Track", "Point", "LineString", "LinearRing", "Polygon"):
            yield element
        elif element.find(".//coordinates") is not None:
            yield element  # an extension, to be reported


def _shape(element: Element, file: str) -> BaseGeometry:
    shape: BaseGeometry | None = None
    if element.tag == "Point":
        (position,) = _positions(element, file)
        shape = shapely.Point(position)
    elif element.tag in ("LineString", "LinearRing"):
        shape = shapely.LineString(_positions(element, file))
    elif element.tag == "Polygon":
        (outer,) = element.findall("outerBoundaryIs/LinearRing")
        holes = element.findall("innerBoundaryIs/LinearRing")
        rings = [_positions(ring, file) for ring in (outer, *holes)]
        shape = shapely.Polygon(rings[0], list(filter(None, rings[1:])))
    elif element.tag == "Track":
        steps = ((step.text or "").split() for step in element.findall("coord"))
        shape = shapely.LineString([lon_lat(lon, lat) for lon, lat, *_ in steps])
    elif element.tag == "Model":
        lon, lat = (element.findtext(f"Location/{key}", "") for key in ("longitude", "latitude"))
        shape = shapely.Point(lon_lat(lon, lat))
    if not shape:
        raise ValueError("no coordinates")
    return shape
