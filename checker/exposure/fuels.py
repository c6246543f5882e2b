"""A source as the calculation needs it: a shape, a flame, a power and a duration."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from checker.exposure.catalogue import Figures, SourceType, chart, tabulated, type_of
from checker.exposure.discs import Edges, disc_count, edges_of, line_discs
from checker.exposure.groups import groups_within
from checker.exposure.plane import TOLERANCE_M, to_plan
from checker.model.source_types import traits_of
from checker.model.surroundings import Source

Form = Literal["disc", "line", "area"]
_ROUNDING = 1e-9


@dataclass(frozen=True)
class Fuel:
    id: str
    form: Form
    front: bool
    shape: BaseGeometry  # a single disc's is its centre
    base_flame_m: float
    increase_pct: float
    flame_length_m: float
    emissive_power_kw_m2: float
    duration_min: float
    slopes_deg: tuple[float, float]  # the range within which the slope lies
    measured: bool = False

    @cached_property
    def edges(self) -> Edges:
        return edges_of(self.shape)


def _fits_one_disc(polygon: shapely.Polygon, source: Source, figures: Figures) -> bool:
    isolated = traits_of(source.type).nature in ("shed", "vehicle")
    area = figures["shed_area_max_m2" if isolated else "single_disc_area_m2"]
    span = figures["shed_span_max_m" if isolated else "single_disc_span_m"]
    if polygon.area - area > TOLERANCE_M * 4 * span:
        return False
    corners = to_plan(shapely.get_coordinates(polygon.convex_hull))
    return all(np.abs(corners - corner).max() <= span + TOLERANCE_M for corner in corners)


def form_of(source: Source, shape: BaseGeometry, figures: Figures) -> tuple[Form, BaseGeometry]:
    """A source's form, and the shape to calculate: its own, or its centre for a single disc."""
    front = source.model == "front"
    if isinstance(shape, shapely.Polygon):
        small = not front and _fits_one_disc(shape, source, figures)
        return ("disc", shape.centroid) if small else ("area", shape)
    if isinstance(shape, shapely.LineString):
        short = not front and disc_count(np.array([shape.length]))[0] == 1
        return ("disc", shape.interpolate(0.5, normalized=True)) if short else ("line", shape)
    return "disc", shape


def departs_from_type(kind: SourceType, height_m: float | None, figures: Figures) -> bool:
    if height_m is None or kind.height_m is None:
        return False
    return abs(height_m / kind.height_m - 1) > figures["height_tolerance_pct"] / 100 + _ROUNDING


def slope_range(slope_deg: float | None, steepest_deg: float | None) -> tuple[float, float]:
    if slope_deg is not None:
        return slope_deg, slope_deg
    steepest = tabulated()[1][-1] if steepest_deg is None else steepest_deg
    return -steepest, steepest


def _lengthened(base_m: float, increase_pct: float, figures: Figures) -> float:
    return round(min(base_m * (1 + increase_pct / 100), figures["flame_length_cap_m"]), 6)


def prepare(
    source: Source,
    shape: BaseGeometry,
    figures: Figures,
    steepest_deg: float | None = None,
    measured: bool = False,
) -> Fuel:
    """The fuel of a source of known type, or of a measured one. `shape` replaces its own."""
    front = source.model == "front" and not isinstance(shape, shapely.Point)
    form, shape = form_of(source, shape, figures)
    if measured and (fire := source.measured):
        base = flame = fire.flame_length_m
        increase, power, duration = 0.0, fire.emissive_power_kw_m2, fire.duration_min
    else:
        kind = type_of(source)
        assert kind is not None
        base, power, duration = kind.flame_length_m, kind.emissive_power_kw_m2, kind.duration_min
        if source.height_m and departs_from_type(kind, source.height_m, figures):
            base = figures["flame_height_ratio"] * source.height_m
        increase = 0 if form == "disc" else figures[f"{form}_flame_increase_pct"]
        flame = _lengthened(base, increase, figures)
    shapely.prepare(shape)
    slopes = slope_range(source.slope_deg, steepest_deg)
    burning = base, increase, flame, power, duration
    return Fuel(source.id, form, front, shape, *burning, slopes, measured)


def _has_disc_near(fuel: Fuel, centre: complex, radius: float) -> bool:
    if fuel.form != "line" or fuel.front:
        return True
    return len(line_discs(fuel.edges, centre, radius)) > 0


def _width(points: Sequence[BaseGeometry]) -> float:
    """The least spread of the points, over every direction."""
    hull = shapely.GeometryCollection(points).convex_hull
    if not hull.area:
        return 0
    corners = to_plan(shapely.get_coordinates(hull))
    along = np.diff(corners) / np.abs(np.diff(corners))
    depths = ((corners - corners[:-1, None]) * along[:, None].conj()).imag
    return float(np.abs(depths).max(axis=1).min())


def join_neighbours(fuels: Sequence[Fuel], figures: Figures) -> list[Fuel]:
    """Lengthen the flame of each single disc that burns as one with another source."""
    joined = list(fuels)
    singles = [i for i, fuel in enumerate(fuels) if fuel.form == "disc" and not fuel.measured]
    if not singles or len(fuels) == 1:
        return joined
    radius = chart("disc").width_m + figures["continuous_gap_m"] - TOLERANCE_M
    tree = shapely.STRtree([fuel.shape for fuel in fuels])
    for group in groups_within([fuels[index].shape for index in singles], radius):
        members = [singles[rank] for rank in group]
        if len(members) == 1:
            [index], centre = members, fuels[members[0]].edges.start[0]
            near = tree.query(fuels[index].shape, "dwithin", radius)
            if not any(i != index and _has_disc_near(fuels[i], centre, radius) for i in near):
                continue
        width = _width([fuels[index].shape for index in members]) if members[2:] else 0
        bed: Form = "area" if width >= figures["bed_width_min_m"] - TOLERANCE_M else "line"
        increase = figures[f"{bed}_flame_increase_pct"]
        for index in members:
            flame = _lengthened(fuels[index].base_flame_m, increase, figures)
            joined[index] = replace(fuels[index], increase_pct=increase, flame_length_m=flame)
    return joined
