"""A source as the calculation needs it: a shape, a flame, a power and a duration."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from checker.exposure.catalogue import Figures, SourceType, chart, source_types, tabulated
from checker.exposure.discs import Edges, disc_count, edges_of, line_discs
from checker.exposure.plane import TOLERANCE_M, to_plan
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


def _fits_one_disc(polygon: shapely.Polygon, figures: Figures) -> bool:
    excess = polygon.area - figures["single_disc_area_m2"]
    if excess > TOLERANCE_M * 4 * figures["single_disc_span_m"]:
        return False
    corners = to_plan(shapely.get_coordinates(polygon.convex_hull))
    span = figures["single_disc_span_m"] + TOLERANCE_M
    return all(np.abs(corners - corner).max() <= span for corner in corners)


def _form(shape: BaseGeometry, front: bool, figures: Figures) -> tuple[Form, BaseGeometry]:
    if isinstance(shape, shapely.Polygon):
        small = not front and _fits_one_disc(shape, figures)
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
    form, shape = _form(shape, front, figures)
    if measured and (fire := source.measured):
        base = flame = fire.flame_length_m
        increase, power, duration = 0.0, fire.emissive_power_kw_m2, fire.duration_min
    else:
        kind = source_types()[str(source.type)]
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


def join_neighbours(fuels: Sequence[Fuel], figures: Figures) -> list[Fuel]:
    """Lengthen the flame of each single disc that burns as one with another source."""
    joined = list(fuels)
    singles = [i for i, fuel in enumerate(fuels) if fuel.form == "disc" and not fuel.measured]
    if not singles or len(fuels) == 1:
        return joined
    radius = chart("disc").width_m + figures["continuous_gap_m"] - TOLERANCE_M
    increase = figures["line_flame_increase_pct"]
    tree = shapely.STRtree([fuel.shape for fuel in fuels])
    for index in singles:
        fuel = fuels[index]
        near = tree.query(fuel.shape, "dwithin", radius)
        if any(i != index and _has_disc_near(fuels[i], fuel.edges.start[0], radius) for i in near):
            flame = _lengthened(fuel.base_flame_m, increase, figures)
            joined[index] = replace(fuel, increase_pct=increase, flame_length_m=flame)
    return joined
