"""The course of a warehouse's fire, from one cell to the next. Oméga 2, part B, section 5.5."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from checker.errors import InputError
from checker.french import quantity
from checker.industrial.method import Method
from checker.industrial.stack import StackFlame, stack_flame, stack_tilt
from checker.industrial.warehouse.layout import Cell, lay_out_cells
from checker.industrial.warehouse.spread import Burning, burning
from checker.model.industrial import Warehouse
from checker.radiation.arrays import Floats

TIME_STEP_S = 30.0
#: Minutes that the fire of one cell of a warehouse lasts
_LONGEST_MIN = 2880


@dataclass(frozen=True)
class CellFire:
    """One cell's flame at each step since it caught fire."""

    cell: Cell
    burning: Burning
    peak: StackFlame
    tilt: float
    times_min: Floats
    tops_m: Floats
    emissive_kw_m2: Floats


@dataclass(frozen=True)
class Course:
    """When each cell that burns catches fire, by its rank from the west."""

    origin: int
    starts_min: Mapping[int, float]

    def breached_side(self, rank: int) -> str | None:
        """The wall through which the fire entered a cell."""
        if rank == self.origin:
            return None
        return "west" if rank > self.origin else "east"


@dataclass(frozen=True)
class WarehouseFire:
    name: str | None
    fires: tuple[CellFire, ...]
    courses: tuple[Course, ...]
    weather: Method
    steps_per_min: int

    @property
    def cells(self) -> list[Cell]:
        return [fire.cell for fire in self.fires]

    def energy_mj(self, course: Course) -> float:
        return sum(self.fires[rank].cell.energy_mj for rank in course.starts_min)

    def duration_min(self, course: Course) -> float:
        starts = course.starts_min.items()
        return max(start + self.fires[rank].burning.end_min for rank, start in starts)

    @cached_property
    def course(self) -> Course:
        """The one that is shown: it burns the most, then lasts the longest."""
        return max(self.courses, key=lambda c: (round(self.energy_mj(c)), self.duration_min(c)))

    @property
    def longest_min(self) -> float:
        return max(map(self.duration_min, self.courses))

    @cached_property
    def times_min(self) -> Floats:
        return _steps(self.duration_min(self.course), self.steps_per_min)

    def power_mw(self, *, longest: bool = False) -> Floats:
        total = np.zeros(len(self.times_min))
        for rank, start in self.course.starts_min.items():
            both = self.fires[rank].burning
            total += (both.longest if longest else both.quickest).mean_power_mw(
                self.times_min - start
            )
        return total


def _steps(end_min: float, per_min: int) -> Floats:
    return np.arange(math.ceil(end_min * per_min) + 2) / per_min


def _cell_fire(cell: Cell, weather: Method, steps_per_min: int) -> CellFire:
    both, base = burning(cell), cell.store.base
    if both.end_min > _LONGEST_MIN:
        cause = (
            f"ce feu durerait plus de {quantity(_LONGEST_MIN / 60, 'h')} ; il n'est pas calculé."
        )
        raise InputError(cause, place=f"cells.{cell.id}")
    times = _steps(both.end_min, steps_per_min)

    def flame(power_mw: float) -> StackFlame:
        return stack_flame(base, cell.storage_height_m, 1000 * power_mw, weather)

    flames = [flame(power) for power in both.envelope_mw(times)]
    tops = np.array([at.top_m for at in flames])
    return CellFire(
        cell,
        both,
        flame(both.peak_mw),
        stack_tilt(base, weather.wind_m_s, weather),
        times,
        np.where(times < cell.roof_falls_min, np.minimum(tops, cell.height_m), tops),
        np.array([at.emissive_kw_m2 for at in flames]),
    )


def _course(fires: tuple[CellFire, ...], origin: int) -> Course:
    starts = {origin: 0.0}
    for step, ahead, behind in ((1, "east", "west"), (-1, "west", "east")):
        rank = origin
        while 0 <= rank + step < len(fires):
            here, there = fires[rank], fires[rank + step]
            faces = here.cell.walls[ahead], there.cell.walls[behind]
            holds_min = min(wall.stops_fire_min for wall in faces)
            if here.burning.end_min <= holds_min:
                break
            starts[rank + step] = starts[rank] + holds_min
            rank += step
    return Course(origin, starts)


def warehouse_fire(
    warehouse: Warehouse, weather: Method, time_step_s: float = TIME_STEP_S
) -> WarehouseFire:
    """The step is shortened until it divides a minute: ratings then fall on a step."""
    per_min = math.ceil(round(60 / time_step_s, 6))
    fires = tuple(_cell_fire(cell, weather, per_min) for cell in lay_out_cells(warehouse))
    courses = tuple(
        _course(fires, rank)
        for rank, fire in enumerate(fires)
        if warehouse.ignition_cell in (None, fire.cell.id)
    )
    return WarehouseFire(warehouse.name, fires, courses, weather, per_min)
