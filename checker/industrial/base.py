"""The ground that a fire covers."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from checker.errors import InputError
from checker.french import number, quantity
from checker.industrial import accepted
from checker.industrial.correlations import equivalent_diameter

XY = tuple[float, float]
CIRCLE_SIDES = 48
_COARSE_SIDES = 12


@dataclass(frozen=True)
class Base:
    label: str
    outline: tuple[XY, ...]  # convex and anticlockwise
    area_m2: float
    perimeter_m: float
    sides_m: tuple[float, float] | None = None  # of a rectangle, the shorter first

    def diameter_m(self, elongation: float = math.inf) -> float:
        """The equivalent diameter, which is the width of a rectangle more elongated than this."""
        if self.sides_m and self.sides_m[1] > elongation * self.sides_m[0]:
            return self.sides_m[0]
        return equivalent_diameter(self.area_m2, self.perimeter_m)

    def stretched(self, extra_m: float) -> "Base":
        """The same fuel under an outline that reaches `extra_m` farther along x."""
        back, front = min(x for x, _ in self.outline), max(x for x, _ in self.outline)
        scale = 1 + extra_m / (front - back)
        return replace(self, outline=tuple((back + (x - back) * scale, y) for x, y in self.outline))


def rectangle(length_m: float, width_m: float) -> Base:
    """The side of `length_m` lies on the y axis, and the fire on the negative side of x."""
    accepted.check(length_m=length_m, width_m=width_m)
    half = length_m / 2
    return Base(
        f"rectangle de {number(length_m)} × {quantity(width_m, 'm')}",
        ((0, -half), (0, half), (-width_m, half), (-width_m, -half)),
        length_m * width_m,
        2 * (length_m + width_m),
        (min(length_m, width_m), max(length_m, width_m)),
    )


def _round(diameter_m: float, centre: XY, radius_m: float, sides: int) -> Base:
    accepted.check(diameter_m=diameter_m)
    (x, y), angles = centre, (math.tau * side / sides for side in range(sides))
    return Base(
        f"cercle de {quantity(diameter_m, 'm')} de diamètre",
        tuple((x + radius_m * math.cos(angle), y + radius_m * math.sin(angle)) for angle in angles),
        math.pi * diameter_m**2 / 4,
        math.pi * diameter_m,
    )


def circle(diameter_m: float) -> Base:
    """It touches the origin from the negative side of x."""
    return _round(diameter_m, (-diameter_m / 2, 0), diameter_m / 2, CIRCLE_SIDES)


def around(centre: XY, diameter_m: float) -> Base:
    """A circle for the many targets of a site: fewer sides, which all lie outside it."""
    radius_m = diameter_m / 2 / math.cos(math.pi / _COARSE_SIDES)
    return _round(diameter_m, centre, radius_m, _COARSE_SIDES)


def from_sizes(length_m: float | None, width_m: float | None, diameter_m: float | None) -> Base:
    if diameter_m is not None and length_m is None and width_m is None:
        return circle(diameter_m)
    if diameter_m is None and length_m is not None and width_m is not None:
        return rectangle(length_m, width_m)
    raise InputError("indiquez soit --length et --width, soit --diameter.")


def polygon(ring: Sequence[XY]) -> Base:
    """The whole of an outline burns, tanks included, and its flame fills the convex hull."""
    import shapely

    shape = shapely.Polygon(ring)
    hull = shapely.orient_polygons(shape.convex_hull)
    perimeter = hull.length  # a ragged edge must not shrink the diameter, and so the flame
    if shapely.get_num_coordinates(hull) > CIRCLE_SIDES:
        margin = perimeter / 2000
        hull = shapely.orient_polygons(hull.buffer(margin, join_style="mitre").simplify(margin))
    corners = shapely.get_coordinates(shapely.oriented_envelope(shape))
    width, length = sorted(math.dist(corners[i], corners[i + 1]) for i in (0, 1))
    accepted.check(length_m=length, width_m=width)
    is_rectangle = shape.area > 0.98 * width * length
    label = f"rectangle de {number(length)} × {quantity(width, 'm')}" if is_rectangle else "contour"
    return Base(
        label,
        tuple((float(x), float(y)) for x, y in shapely.get_coordinates(hull)[:-1]),
        shape.area,
        perimeter,
        (width, length) if is_rectangle else None,
    )
