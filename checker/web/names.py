"""What things are called in front of an owner: never by an id."""

import math

from shapely.geometry.base import BaseGeometry


def bearing_deg(start: BaseGeometry, end: BaseGeometry) -> float:
    one, other = start.centroid, end.centroid
    return math.degrees(math.atan2(other.x - one.x, other.y - one.y))
