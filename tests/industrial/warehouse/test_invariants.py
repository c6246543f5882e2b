"""What holds for every layout, on seeded random ones."""

import copy
import random

import numpy as np
import pytest

from checker.industrial import base
from checker.industrial.profile import Profile
from checker.industrial.stack import stack_fire
from checker.industrial.warehouse.reach import reach
from tests.industrial.warehouses import SIDES, bulk, burn, cell, walled

SEEDS = range(5)
RATINGS = ("r_min", "e_min", "i_min", "y_min")
SUPPORTS = ("steel_column", "steel_portal", "concrete", "timber", "self_standing")


def random_cell(draw, name):
    length, width, height = draw.uniform(15, 90), draw.uniform(20, 70), draw.uniform(4, 14)
    stored = height * draw.uniform(0.4, 1)
    walls = {
        side: {"support": draw.choice(SUPPORTS), "metal_cladding": draw.random() < 0.5}
        | {key: draw.choice([0, 15, 15, 30, 60, 90, 120, 240]) for key in RATINGS}
        for side in SIDES
    }
    measured = {
        "pallet_power_kw": 10 ** draw.uniform(1.8, 3.4),
        "pallet_duration_min": draw.uniform(5, 90),
        "pallet_height_m": 0.5,
    }
    racks = {
        "direction": draw.choice(["east_west", "north_south"]),
        "levels": draw.randint(1, 3),
        "double_count": draw.randint(1, 3),
        "double_width_m": 2.5,
        "single_count": draw.randint(0, 2),
    }
    roofs = ["none", {"type": "fibre_cement"}, {"type": "concrete_slab", "r_min": 60}]
    return draw.choice([bulk, lambda **given: cell(racks=racks, **given)])(
        id=name,
        length_m=length,
        width_m=width,
        height_m=height,
        storage_height_m=stored,
        clear={"south_m": draw.choice([0, 0, 2, width - 12]), "east_m": draw.choice([0, 3])},
        pallets=draw.choice([measured, {"pallet": "1510"}, {"pallet": "2662"}]),
        roof=draw.choice(roofs),
        walls=walls,
    )


def layout(seed):
    draw = random.Random(seed)
    return [random_cell(draw, name) for name in "ABC"[: (1, 2, 1, 1, 3)[seed % 5]]]


def distances(fire):
    return np.array([[d or 0 for d in side.values()] for side in reach(fire).governing.values()])


@pytest.fixture(scope="module", params=SEEDS)
def case(request):
    cells = layout(request.param)
    return cells, distances(burn(*cells, step_s=60)), random.Random(request.param)


@pytest.mark.parametrize("seed", range(30))
def test_the_energy_released_is_the_energy_stored(seed):
    fire = burn(*layout(seed), step_s=(60, 30, 7)[seed % 3])
    stored = sum(
        one.pallet_count * one.pallet.power_kw * one.pallet.duration_min * 60 / 1000
        for rank, one in enumerate(fire.cells)
        if rank in fire.course.starts_min
    )
    for longest in (False, True):
        released = np.trapezoid(fire.power_mw(longest=longest), 60 * fire.times_min)
        assert released == pytest.approx(stored, rel=1e-6)


def test_halving_the_time_step_moves_no_distance_by_over_2_percent(case):
    cells, found, _ = case
    assert distances(burn(*cells, step_s=30)) == pytest.approx(found, rel=0.02)


def test_a_stronger_wall_never_lengthens_a_distance(case):
    cells, found, draw = case
    stronger = copy.deepcopy(cells)
    for one in stronger:
        for wall in one["walls"].values():
            for key in draw.sample(RATINGS, draw.randint(0, 4)):
                wall[key] += draw.choice([1, 15, 60, 200])
    assert (distances(burn(*stronger, step_s=60)) <= found + 1e-6).all()


def test_a_stiffer_frame_is_worse_only_to_the_letter_of_the_report():
    sinking, vanishing = (
        reach(burn(cell(walls=walled(15, "steel_portal", r_min=r)))) for r in (15, 30)
    )
    assert vanishing.literal["north"]["3"] > sinking.literal["north"]["3"]
    assert vanishing.governing["north"]["3"] <= sinking.governing["north"]["3"]


def gaps_to_the_stack(fire):
    (one,) = fire.cells
    gaps = []
    for side, sizes in (("north", one.store.size_m), ("east", one.store.size_m[::-1])):
        ground = base.rectangle(*sizes)
        stack = stack_fire(
            ground, one.storage_height_m, one.pallet, fire.weather, count=one.pallet_count
        )
        expected = Profile(stack, "cube", 1.8).distances_to([3, 5, 8])
        found = reach(fire).governing[side].values()
        gaps += [got / wanted - 1 for got, wanted in zip(found, expected, strict=True)]
    return np.array(gaps)


@pytest.mark.parametrize("walls", ["none", walled(0)])
@pytest.mark.parametrize(("length", "width", "height"), [(4, 3, 3), (100, 60, 8), (40, 8, 1.5)])
def test_bulk_with_no_wall_and_no_roof_is_the_stack(walls, length, width, height):
    sizes = {"length_m": length, "width_m": width, "storage_height_m": height}
    assert abs(gaps_to_the_stack(burn(bulk(**sizes, roof="none", walls=walls)))).max() < 0.005


def test_racks_with_no_wall_and_no_roof_tend_to_the_stack_as_pallets_outlast_the_spread():
    def gap(minutes):
        pallets = {"pallet_power_kw": 600, "pallet_duration_min": minutes}
        return abs(gaps_to_the_stack(burn(cell(roof="none", walls="none", pallets=pallets)))).max()

    assert gap(10) > gap(25) > 0.005 > gap(60)
