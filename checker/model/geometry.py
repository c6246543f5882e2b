"""Points, lines and outlines, in metres: x east, y north."""

import math
from collections.abc import Sequence
from itertools import groupby
from typing import Annotated

import shapely
from pydantic import AfterValidator, BeforeValidator

from checker.french import number
from checker.model.scalars import parse_number

#: Vertices of one outline
MAX_VERTICES = 20_000
#: Façades of a building
MAX_FACADES = 1_000
FARTHEST_M = 20_000
DEGREES_NEAR_ORIGIN = 0.02
_LARGEST_COORDINATE_M = 1e8
SMALLEST_FOOTPRINT_M2 = 1

XY = tuple[float, float]


def _pair(value: object) -> XY:
    if not isinstance(value, list | tuple) or len(value) != 2:
        raise ValueError("un point s'écrit [x, y], en mètres, avec un point décimal : [6.5, -10]")
    x, y = (parse_number(coordinate, "m") for coordinate in value)
    if not (abs(x) <= _LARGEST_COORDINATE_M and abs(y) <= _LARGEST_COORDINATE_M):
        raise ValueError("coordonnée démesurée")
    return x, y


def _within_limit(value: object) -> object:
    if isinstance(value, list | tuple) and len(value) > MAX_VERTICES:
        raise ValueError(f"plus de {number(MAX_VERTICES)} sommets ; simplifiez le tracé")
    return value


def _distinct(points: list[XY]) -> list[XY]:
    return [point for point, _ in groupby(points)]


def _line(points: list[XY]) -> list[XY]:
    line = _distinct(points)
    if len(line) < 2:
        raise ValueError("une ligne demande au moins deux points distincts")
    return line


def _ring(points: list[XY]) -> list[XY]:
    ring = _distinct(points)
    if len(ring) > 1 and ring[0] == ring[-1]:
        ring.pop()
    if len(ring) < 3:
        raise ValueError("un contour demande au moins trois sommets distincts")
    if not shapely.Polygon(ring).is_valid:
        raise ValueError(
            "le contour se recoupe ou n'enferme aucune surface ; revoyez l'ordre des sommets"
        )
    return ring


def _footprint(ring: list[XY]) -> list[XY]:
    if len(ring) > MAX_FACADES:
        raise ValueError(f"plus de {number(MAX_FACADES)} façades ; simplifiez l'emprise")
    if shapely.Polygon(ring).area < SMALLEST_FOOTPRINT_M2:
        raise ValueError(
            "emprise de moins de 1 m² ; si les coordonnées sont en degrés, indiquez site.crs"
        )
    return ring


Point = Annotated[XY, BeforeValidator(_pair)]
Line = Annotated[list[Point], BeforeValidator(_within_limit), AfterValidator(_line)]
Ring = Annotated[list[Point], BeforeValidator(_within_limit), AfterValidator(_ring)]
Footprint = Annotated[Ring, AfterValidator(_footprint)]


def check_holes(ring: Sequence[XY] | None, holes: Sequence[Sequence[XY]]) -> None:
    if holes and (ring is None or not shapely.Polygon(ring, holes).is_valid):
        raise ValueError("chaque contour intérieur doit tenir dans le contour principal")


def in_another_frame(points: Sequence[XY], anchor: XY, lon_lat: XY | None) -> bool:
    """Whether a shape was typed in other coordinates than the building, whose vertex is `anchor`.

    Read as they stand, such a source would be far away, and the building safe from it.
    """
    if lon_lat:
        for origin in (lon_lat, lon_lat[::-1]):
            if all(math.dist(point, origin) < DEGREES_NEAR_ORIGIN for point in points):
                return True
    shape = shapely.LineString(points) if len(points) > 1 else shapely.Point(points[0])
    return not shape.envelope.dwithin(shapely.Point(anchor), FARTHEST_M)
