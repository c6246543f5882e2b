"""Expected values are worked by hand from Oméga 2, part B."""

import math

import numpy as np
import pytest

from checker.industrial.warehouse.reach import cubes, reach
from checker.industrial.warehouse.spread import crossing_min, vertical_speeds
from checker.industrial.warehouse.timeline import Timeline
from checker.industrial.warehouse.walls import build_wall
from checker.model.industrial import WarehouseWall
from checker.radiation.sheet import corner_factor
from tests.industrial.warehouses import bulk, burn, cell, wall, walled


def test_racks_hold_their_pallets_and_a_standard_one_fills_nine_tenths_of_a_level():
    (given,) = burn(cell()).cells
    assert (given.pallet_count, given.energy_mj) == pytest.approx((1200, 1200 * 1.525 * 2700))
    (fitted,) = burn(cell(pallets={"pallet": "1510"})).cells
    assert fitted.pallet.power_kw == pytest.approx(0.9 * 1525)


@pytest.mark.parametrize(
    ("power", "shares"),
    [
        (900, (0.25, 0.25)),
        (1525, (0.25, 0.25)),
        (1700, (0.25, 0.5)),
        (1875, (0.5, 0.5)),
        (3198, (1, 1)),
    ],
)
def test_vertical_speeds(power, shares):
    assert vertical_speeds(power) == pytest.approx([0.7 * share for share in shares])


def test_after_a_flashover_the_fire_only_descends():
    quickest = burn(cell()).fires[0].burning.quickest
    descent = 6 / 0.175
    times = np.array([descent / 2, 40, 45 + descent / 4, 45 + descent])
    assert quickest.power_mw(times) == pytest.approx([915, 1830, 1372.5, 0], abs=1e-6)


def test_a_small_v_lights_the_next_rack_at_8_kw_m2():
    minutes = crossing_min(1000, 1000, 10, 3)
    # Its area is 9 t². Taken as a disc, F = A / (A + π d²) reaches 0.08 at 27.3 m².
    assert minutes == pytest.approx(math.sqrt(27.32 / 9), rel=0.03)


def test_the_longest_fire_waits_for_the_roof_and_burns_under_its_debris():
    def end(roof):
        return burn(bulk(roof=roof)).fires[0].burning.end_min

    corner = math.hypot(15, 10) * 47 / 48 / 3  # the middle of the last of 24 columns
    assert end("none") == pytest.approx(corner + 6 / 0.175 + 45)
    covered = 0.85 * 600 / (600 + 100 * 6)
    slab = end({"type": "concrete_slab", "r_min": 120})
    assert slab == pytest.approx(120 + corner + 6 / 0.175 + 45 / (1 - covered))


@pytest.mark.parametrize(
    ("kind", "falls"), [("fibre_cement", 5), ("rock_wool_sandwich", 30), ("concrete_panels", 60)]
)
def test_when_a_roof_of_r60_falls(kind, falls):
    assert burn(cell(roof={"type": kind, "r_min": 60})).cells[0].roof_falls_min == falls


def built(strip_m=0, **declared):
    return build_wall(WarehouseWall.model_validate(declared), 10, strip_m)


@pytest.mark.parametrize(
    ("support", "insulated", "after_1_min", "residual"),
    [
        ("steel_column", False, 9.5, 3),
        ("steel_column", True, 9, 3),
        ("steel_portal", False, 9, 4),
        ("steel_portal", True, 8, 4),
        ("timber", False, 1, 1),
    ],
)
def test_a_wall_sinks_from_r(support, insulated, after_1_min, residual):
    sinking = built(**wall(60, support, r_min=15, combustible_insulation=insulated))
    times = np.array([15.0, 16, 59, 60])
    expected = [10, after_1_min, residual]
    assert sinking.heights_m(times, literal=True) == pytest.approx([*expected, residual])
    assert sinking.heights_m(times, literal=False) == pytest.approx([*expected, 0])


@pytest.mark.parametrize("weakest", ["e_min", "y_min"])
def test_a_wall_vanishes_unless_the_clear_strip_is_wider_than_it_is_tall(weakest):
    declared, times = wall(60, **{weakest: 30}), np.array([29.0, 30, 500])
    assert list(built(10, **declared).heights_m(times, literal=True)) == [10, 0, 0]
    assert list(built(10.1, **declared).heights_m(times, literal=True)) == [10, 10, 10]


def test_a_hot_band_descends_and_warms_from_i_to_e():
    emittance, foot = built(**wall(60, i_min=20)).glow(np.array([19.0, 20, 30, 60]), literal=False)
    assert emittance == pytest.approx([0, 1.397, 0.7 * 5.67e-11 * 518.15**4, 0], abs=1e-3)
    assert foot == pytest.approx([10, 10, 5, 0])


def received(fire, point, normal, literal=False):
    receivers = cubes(fire, np.array([point], dtype=float))
    receivers.normals[:] = 0
    receivers.normals[0] = normal
    return Timeline(fire, receivers).highest(literal=literal)[0]


CLEAR_AND_STILL = {"transmissivity": "none", "wind_m_s": 0}


def test_a_standing_wall_leaves_the_flame_above_it():
    fire = burn(bulk(walls=walled(240)), **CLEAR_AND_STILL)
    above = 2 * (corner_factor(15 / 40, 15 / 40) - corner_factor(15 / 40, 8 / 40))
    assert received(fire, (15, -40, 0), (0, 1, 0)) == pytest.approx(140 * above, 2e-3)


def test_a_hot_wall_adds_its_own_flux():
    walls = walled(15) | {"south": wall(30, i_min=0)}
    low = bulk(walls=walls, clear={"south_m": 9}, storage_height_m=3)  # its flame stays under 8 m
    face = 2 * corner_factor(15 / 10, 8 / 10)
    found = received(burn(low, **CLEAR_AND_STILL), (15, -10, 0), (0, 1, 0))
    assert found == pytest.approx(14.18 * face, 2e-3)


def test_to_the_letter_a_sunk_cladding_pushes_the_flame_back():
    def far(metal):
        walls = walled(240) | {"south": wall(5, "steel_portal", metal_cladding=metal)}
        return reach(burn(cell(walls=walls))).literal["south"]["3"]

    assert far(False) - far(True) == pytest.approx(0.4 * 8, abs=1.5)


def test_walls_that_outlast_a_low_fire_hide_it_even_in_the_wind():
    found = reach(burn(bulk(storage_height_m=3, walls=walled(240))))
    assert {d for side in found.governing.values() for d in side.values()} == {None}


def test_a_wall_that_falls_as_the_fire_dies_still_helps():
    north = [reach(burn(cell(walls=walled(m)))).governing["north"]["3"] for m in (15, 90, 240)]
    assert north[0] > north[1] + 1 > north[2] + 2


@pytest.mark.parametrize(
    ("changes", "starts"),
    [({}, {0: 0}), ({"i_min": 60}, {0: 0, 1: 60}), ({"y_min": 0}, {0: 0, 1: 0})],
)
def test_the_next_cell_catches_fire_if_the_fire_outlasts_the_wall(changes, starts):
    first = cell(walls=walled(15) | {"east": wall(240, **changes)})
    second = cell(id="B", walls=walled(240) | {"west": None})
    fire = burn(first, second, cell(id="C", walls=walled(240)), ignition="A")
    assert fire.course.starts_min == starts
    assert fire.energy_mj(fire.course) == pytest.approx(len(starts) * 1200 * 1.525 * 2700)


def test_cells_that_burn_together_add_up():
    open_air = {"walls": "none", "roof": "none"}
    one = burn(bulk(**open_air), **CLEAR_AND_STILL)
    two = burn(bulk(**open_air), bulk(id="B", **open_air), **CLEAR_AND_STILL)
    between = (30, -50, 2), (0, 1, 0)
    assert received(two, *between) == pytest.approx(2 * received(one, *between), 1e-6)
