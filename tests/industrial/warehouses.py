"""Warehouse files for the tests, as plain documents."""

from checker.industrial.stack import stack_method
from checker.industrial.warehouse.fire import warehouse_fire
from checker.model.industrial import Warehouse

SIDES = ("north", "east", "south", "west")
RACKS = {"direction": "east_west", "levels": 4, "double_count": 4, "double_width_m": 2.55}


def wall(minutes, support="concrete", **changes):
    ratings = dict.fromkeys(("r_min", "e_min", "i_min", "y_min"), minutes)
    return {"support": support} | ratings | changes


def walled(minutes, support="concrete", **changes):
    return {side: wall(minutes, support, **changes) for side in SIDES}


def cell(**changes):
    """1 200 standard pallets: 4 racks of 30 × 2.4 m on 4 levels of 1.5 m."""
    return {
        "id": "A",
        "length_m": 30,
        "width_m": 20,
        "height_m": 8,
        "storage": "racks",
        "storage_height_m": 6,
        "racks": RACKS,
        "pallets": {"pallet": "1510", "pallet_height_m": 1.5},
        "roof": {"type": "single_metal", "r_min": 15},
        "walls": walled(15),
    } | changes


def bulk(**changes):
    return cell(**{"storage": "bulk", "racks": None} | changes)


def burn(*cells, step_s=30, ignition=None, **weather):
    warehouse = Warehouse.model_validate({"cells": list(cells), "ignition_cell": ignition})
    return warehouse_fire(warehouse, stack_method(**weather), step_s)
