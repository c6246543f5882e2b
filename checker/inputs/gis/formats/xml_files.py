"""What KML and GPX share: XML read as a stream, within the limits, and positions in degrees."""

import math
from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import iterparse

from checker.errors import InputError
from checker.inputs.decoding import open_text
from checker.inputs.gis import sizes


def xml_events(path: Path, file: str, kind: str) -> Iterator[tuple[list[Element], Element]]:
    """Yield (parents, element) for each element once it is complete, without its namespace.

    The caller removes from its parent, or empties, each element that it has finished with.
    """
    parents: list[Element] = []
    held = [0]  # tags in memory, under each parent and then under the current element
    try:
        with open_text(path) as stream:
            for event, element in iterparse(stream, ("start", "end")):
                if event == "start":
                    element.tag = element.tag.rpartition("}")[2]
                    parents.append(element)
                    held.append(0)
                    if len(parents) > sizes.NESTING:
                        raise sizes.too_deep(file)
                    continue
                parents.pop()
                siblings = len(parents[-1]) if parents else 0
                yield parents, element
                inside = held.pop()
                if parents and len(parents[-1]) == siblings:
                    held[-1] += 1 + (inside if len(element) else 0)
                    if held[-1] > sizes.XML_TAGS_IN_A_FEATURE:
                        raise InputError("un objet compte trop de balises ; découpez-le", file)
    except ParseError as error:
        place = f"ligne {error.position[0]}"
        raise InputError(f"{kind} mal formé ou tronqué", file, place) from None
    except DefusedXmlException:
        raise InputError(f"un {kind} ne doit pas déclarer d'entités XML", file) from None


def lon_lat(lon: str, lat: str) -> tuple[float, float]:
    """Raises ValueError."""
    if not math.isfinite(float(lon) + float(lat)):
        raise ValueError("not a number")
    return float(lon), float(lat)
