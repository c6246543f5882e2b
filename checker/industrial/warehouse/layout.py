"""A warehouse's cells on the plan, with their racks, pallets, roof and walls. Oméga 2, annex 8.

x runs east and y north, from the south-west corner of the first cell.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from checker.errors import InputError
from checker.french import number, quantity
from checker.industrial.accepted import within
from checker.industrial.base import XY, Base
from checker.industrial.data import table
from checker.industrial.pallet import Pallet, declared_pallet
from checker.industrial.warehouse.walls import Wall, build_wall
from checker.model.industrial import Racks, Warehouse, WarehouseCell, WarehouseWall
from checker.radiation.arrays import Floats

OUTWARD = {"north": (0, 1), "east": (1, 0), "south": (0, -1), "west": (-1, 0)}
_NARROWEST_M = 0.1
_SLACK = 1.001


class Box(NamedTuple):
    west: float
    south: float
    east: float
    north: float

    @property
    def size_m(self) -> XY:
        return self.east - self.west, self.north - self.south

    @property
    def centre(self) -> XY:
        return (self.west + self.east) / 2, (self.south + self.north) / 2

    @property
    def corners(self) -> tuple[XY, ...]:
        west, south, east, north = self
        return (west, south), (east, south), (east, north), (west, north)

    @property
    def base(self) -> Base:
        length, width = self.size_m
        label = f"{number(length)} × {quantity(width, 'm')}"
        return Base(label, self.corners, length * width, 2 * (length + width))

    def edge(self, side: str) -> tuple[XY, XY]:
        first = ("south", "east", "north", "west").index(side)
        return self.corners[first], self.corners[(first + 1) % 4]

    def inset(self, margins_m: Mapping[str, float]) -> "Box":
        return Box(
            self.west + margins_m["west"],
            self.south + margins_m["south"],
            self.east - margins_m["east"],
            self.north - margins_m["north"],
        )

    def offsets(self, points: Floats) -> Floats:
        """From the nearest point of the box to each point, on the plan."""
        plan = points[:, :2]
        return np.asarray(plan - plan.clip((self.west, self.south), (self.east, self.north)))


@dataclass(frozen=True)
class RackRows:
    depths_m: tuple[float, ...]  # of the goods in each rack, in their order across the cell
    length_m: float
    narrowest_aisle_m: float
    mean_aisle_m: float


@dataclass(frozen=True)
class Cell:
    id: str
    box: Box
    height_m: float
    strips_m: Mapping[str, float]
    storage_height_m: float
    racks: RackRows | None  # None in bulk
    pallet: Pallet
    pallet_count: float
    roofed: bool
    roof_falls_min: float
    covering: float
    walls: Mapping[str, Wall]

    @property
    def store(self) -> Box:
        return self.box.inset(self.strips_m)

    @property
    def full_power_kw(self) -> float:
        return self.pallet_count * self.pallet.power_kw

    @property
    def energy_mj(self) -> float:
        return self.full_power_kw * self.pallet.duration_min * 60 / 1000


def envelope(cells: Sequence[Cell]) -> Box:
    return Box(0, 0, cells[-1].box.east, max(cell.box.north for cell in cells))


def lay_out_cells(warehouse: Warehouse) -> tuple[Cell, ...]:
    names = [cell.id for cell in warehouse.cells]
    if len(set(names)) < len(names):
        raise InputError("deux cellules portent le même identifiant.", place="cells")
    if warehouse.ignition_cell not in (None, *names):
        cause = f"aucune cellule ne s'appelle « {warehouse.ignition_cell} »."
        raise InputError(cause, place="ignition_cell")
    cells: list[Cell] = []
    for rank, declared in enumerate(warehouse.cells):
        with within(f"cells.{declared.id}"):
            walls = {side: _declared_wall(warehouse.cells, rank, side) for side in OUTWARD}
            cells.append(_cell(declared, cells[-1].box.east if cells else 0.0, walls))
    return tuple(cells)


def _declared_wall(cells: Sequence[WarehouseCell], rank: int, side: str) -> WarehouseWall | str:
    def given(cell: WarehouseCell, side: str) -> WarehouseWall | str | None:
        return cell.walls if isinstance(cell.walls, str) else getattr(cell.walls, side)

    if wall := given(cells[rank], side):
        return wall
    beside, back = (rank + 1, "west") if side == "east" else (rank - 1, "east")
    if 0 <= beside < len(cells) and cells[beside].width_m >= cells[rank].width_m:
        wall = given(cells[beside], back)
    if wall is None:
        cause = "décrivez cette paroi, ou écrivez « none » si ce côté est ouvert."
        raise InputError(cause, place=f"walls.{side}")
    return wall


def _cell(declared: WarehouseCell, west_m: float, walls: Mapping[str, WarehouseWall | str]) -> Cell:
    box = Box(west_m, 0, west_m + declared.length_m, declared.width_m)
    strips = {side: getattr(declared.clear, f"{side}_m") for side in OUTWARD}
    store = box.inset(strips)
    if min(store.size_m) < _NARROWEST_M / _SLACK:
        raise InputError("les bandes libres ne laissent aucune place au stockage.", place="clear")
    if declared.storage_height_m > declared.height_m:
        cause = (
            f"le stockage dépasse la hauteur de la cellule ({quantity(declared.height_m, 'm')})."
        )
        raise InputError(cause, place="storage_height_m")
    if (declared.storage == "racks") != (declared.racks is not None):
        cause = "ce bloc est obligatoire avec « storage: racks », et ne va qu'avec lui."
        raise InputError(cause, place="racks")
    rows = _rack_rows(declared.racks, store) if declared.racks else None
    with within("pallets"):
        pallet, count = _pallets(declared, store, rows)
    falls_min, covering = _roof(declared)
    return Cell(
        declared.id,
        box,
        declared.height_m,
        strips,
        declared.storage_height_m,
        rows,
        pallet,
        count,
        roofed=declared.roof != "none",
        roof_falls_min=falls_min,
        covering=covering,
        walls={side: build_wall(walls[side], declared.height_m, strips[side]) for side in OUTWARD},
    )


def _rack_rows(racks: Racks, store: Box) -> RackRows:
    length_m, across_m = store.size_m if racks.direction == "east_west" else store.size_m[::-1]
    singles = [racks.single_width_m or racks.double_width_m / 2] * racks.single_count
    taken_m = racks.double_count * racks.double_width_m + sum(singles)
    aisles = racks.double_count + racks.single_count - 1
    needed_m = taken_m + aisles * (racks.aisle_m or _NARROWEST_M)
    if needed_m > across_m * _SLACK:
        raise InputError(
            f"ces racks et leurs allées demandent au moins {quantity(needed_m, 'm')} de large ; "
            f"la zone de stockage en a {quantity(across_m, 'm')}.",
            place="racks",
        )
    double_m = racks.double_width_m - table("warehouse")["double_rack_gap_m"]
    depths = (*singles[:1], *[double_m] * racks.double_count, *singles[1:])
    mean_m = max((across_m - taken_m) / max(aisles, 1), racks.aisle_m or _NARROWEST_M)
    return RackRows(depths, length_m, racks.aisle_m or mean_m, mean_m)


def _pallets(declared: WarehouseCell, store: Box, rows: RackRows | None) -> tuple[Pallet, float]:
    goods, height_m = declared.pallets, declared.storage_height_m
    if rows and declared.racks:
        level_m = height_m / declared.racks.levels
        fitted_m = table("warehouse")["pallet_share_of_level"] * level_m
        pallet = declared_pallet(goods, fitted_m if goods.pallet else None)
        if pallet.size_m[2] > level_m * _SLACK:
            raise InputError(
                f"une palette de {quantity(pallet.size_m[2], 'm')} de haut ne tient pas dans un "
                f"niveau de {quantity(level_m, 'm')} ; revoyez pallet_height_m ou racks.levels."
            )
        shelves_m2 = declared.racks.levels * rows.length_m * sum(rows.depths_m)
        room = shelves_m2 / math.prod(pallet.size_m[:2])
    else:
        pallet = declared_pallet(goods)
        room = store.base.area_m2 * height_m / pallet.volume_m3
    if room * _SLACK < 1:
        raise InputError("ce stockage ne peut pas contenir une seule palette.")
    if (goods.pallet_count or 0) > room * _SLACK:
        raise InputError(f"ce stockage ne peut contenir que {number(room, 1)} de ces palettes.")
    return pallet, goods.pallet_count or room


def _roof(declared: WarehouseCell) -> tuple[float, float]:
    """When it falls, and the share of the top of the goods that it then covers."""
    if isinstance(declared.roof, str):
        return 0, 0
    row = table("warehouse")["roofs"][declared.roof.type]
    if "delay" in row:
        return row["delay"], row["covering"]
    if declared.roof.r_min is None:
        raise InputError("indiquez la stabilité au feu de la toiture.", place="roof.r_min")
    return min(declared.roof.r_min, row.get("longest", math.inf)), row["covering"]
