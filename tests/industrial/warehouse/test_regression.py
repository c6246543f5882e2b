"""Regression tests, which validate nothing: where the model misses a figure of Oméga 2, part B,
they pin its own output, so that the gap stated in the manual cannot change unnoticed."""

import numpy as np
import pytest

from checker.industrial.warehouse.spread import crossing_min
from tests.industrial.warehouses import RACKS, bulk, burn, cell, walled

ULTRA_FAST_KW_S2 = 1055 / 75**2


@pytest.mark.parametrize(("aisle", "minutes"), [(2, 0.8), (3, 1.2), (4, 1.6)])
def test_the_large_tests_racks_catch_fire_far_sooner_than_its_8_min(aisle, minutes):
    assert crossing_min(25, 6, aisle, 0.7) == pytest.approx(minutes, abs=0.15)


@pytest.mark.parametrize(("kind", "printed", "ratio"), [("1510", 1, 2), ("2662", 2, 2.4)])
def test_one_rack_grows_about_twice_as_fast_as_the_report_says(kind, printed, ratio):
    racks = RACKS | {"double_count": 1}
    pallets = {"pallet": kind, "pallet_height_m": 1.5}
    longest = burn(cell(racks=racks, pallets=pallets, roof="none")).fires[0].burning.longest
    growth = 1000 * longest.power_mw(np.array([4.0]))[0] / 240**2
    assert growth / (printed * ULTRA_FAST_KW_S2) == pytest.approx(ratio, abs=0.05)


def medium_test(power_kw, **changes):
    pallets = {"pallet_power_kw": power_kw, "pallet_duration_min": 45, "pallet_width_m": 1}
    sizes = {"length_m": 12, "width_m": 8, "height_m": 3, "storage_height_m": 1.5}
    return burn(bulk(pallets=pallets, **sizes, **changes)).fires[0]


def test_the_flame_of_medium_test_2_is_wider_and_brighter_than_the_one_seen():
    flame = medium_test(1481).peak
    assert (flame.emissive_kw_m2, 8 * flame.top_m) == (140, 30)  # seen: 110 kW/m² over 24 m²


def test_no_flame_rises_above_a_standing_roof_but_test_8s_would_fall():
    fire = medium_test(1481, roof={"type": "concrete_slab", "r_min": 120}, walls=walled(120))
    assert fire.tops_m[fire.times_min < 120].max() == 3
    assert fire.tops_m.max() > 3


def test_a_large_store_burns_out_sooner_than_real_ones_of_3_to_5_h():
    racks = RACKS | {"direction": "north_south", "levels": 6, "double_count": 16}
    sizes = {"length_m": 100, "width_m": 60, "height_m": 12, "storage_height_m": 10}
    assert 2 < burn(cell(racks=racks, **sizes)).longest_min / 60 < 3
