"""KML placemarks, one layer to a folder. Links, styles and overlays are never followed."""

import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import Element, ParseError

import shapely
from defusedxml import DefusedXmlException
from defusedxml.ElementTree import iterparse
from shapely.errors import ShapelyError
from shapely.geometry.base import BaseGeometry

from checker.errors import InputError
from checker.inputs.decoding import open_text
from checker.inputs.gis import sizes
from checker.inputs.gis.layer import Feature, Layer, LoadedLayer, attributes_of

_CONTAINERS = ("Folder", "Document")


def read_kml(path: Path, file: str, name: str) -> list[Layer]:
    folders: dict[str, list[Feature]] = defaultdict(list)
    for rank, (folder, placemark) in enumerate(_placemarks(path, file), 1):
        try:
            shapes = list(_shapes(placemark, file))
        except (ValueError, ShapelyError):
            raise InputError("coordonnées illisibles", file, f"repère {rank}") from None
        shape = shapely.GeometryCollection(shapes) if len(shapes) > 1 else next(iter(shapes), None)
        folders[folder or name].append(Feature(rank, shape, attributes_of(_data(placemark))))
    return [LoadedLayer(file, title, features, "EPSG:4326") for title, features in folders.items()]


def _placemarks(path: Path, file: str) -> Iterator[tuple[str, Element]]:
    parents: list[Element] = []
    held = 0
    try:
        with open_text(path) as stream:
            for event, element in iterparse(stream, ("start", "end")):
                if event == "start":
                    element.tag = element.tag.rpartition("}")[2]
                    parents.append(element)
                    if len(parents) > sizes.NESTING:
                        raise sizes.too_deep(file)
                    if (held := held + 1) > sizes.KML_TAGS_IN_A_FEATURE:
                        raise InputError("un objet compte trop de balises ; découpez-le", file)
                    continue
                parents.pop()
                if element.tag == "NetworkLink":
                    raise InputError(
                        "ce KML renvoie à un autre fichier, que Lisière n'ouvre pas ; "
                        "enregistrez son contenu dans le fichier même",
                        file,
                    )
                if element.tag == "Placemark":
                    yield _folder_name(parents), element
                if parents and parents[-1].tag in _CONTAINERS and element.tag != "name":
                    parents[-1].remove(element)
                    held = 0
    except ParseError as error:
        raise InputError("KML mal formé ou tronqué", file, f"ligne {error.position[0]}") from None
    except DefusedXmlException:
        raise InputError("un KML ne doit pas déclarer d'entités XML", file) from None


def _folder_name(parents: list[Element]) -> str:
    names = (parent.findtext("name", "").strip() for parent in reversed(parents))
    return next(filter(None, names), "")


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
        positions.append((float(lon), float(lat)))
    return positions


def _shapes(parent: Element, file: str) -> Iterator[BaseGeometry]:
    for element in parent:
        if element.tag == "MultiGeometry":
            yield from _shapes(element, file)
        elif element.tag == "Point":
            (position,) = _positions(element, file)
            yield shapely.Point(position)
        elif element.tag in ("LineString", "LinearRing"):
            yield shapely.LineString(_positions(element, file))
        elif element.tag == "Polygon":
            (outer,) = element.findall("outerBoundaryIs/LinearRing")
            holes = element.findall("innerBoundaryIs/LinearRing")
            yield shapely.Polygon(_positions(outer, file), [_positions(h, file) for h in holes])
