"""The figures of Oméga 2, part B, that the model meets. test_regression.py has those it misses."""

import pytest

from checker.industrial import base, correlations
from checker.industrial.stack import stack_flame, stack_method
from checker.industrial.warehouse.spread import vertical_speeds
from checker.industrial.warehouse.walls import wall_emittance
from tests.industrial.warehouses import burn, cell


@pytest.mark.parametrize(("diameter", "printed"), [(10, 0.35), (196, 0.05)])
def test_radiative_fraction(diameter, printed):
    assert correlations.solids_radiative_fraction(diameter) == pytest.approx(printed, rel=0.01)


@pytest.mark.parametrize("side", [60, 200])
def test_the_flame_of_750_kw_m2_levels_off(side):
    flame = stack_flame(base.rectangle(side, side), 20, 750 * side**2, stack_method())
    assert flame.above_m == pytest.approx(750**2 / 44_500, rel=0.02)


def test_the_report_quotes_the_walls_emittances_as_a_black_bodys():
    assert wall_emittance([0, 1, 5]) / 0.7 == pytest.approx([2.0, 20, 20], rel=0.015)


def test_the_large_tests_flame_stays_within_its_bound():
    pallets = {"pallet_power_kw": 3198, "pallet_duration_min": 45}
    fire = burn(cell(length_m=34, width_m=25, pallets=pallets))
    assert fire.fires[0].tops_m.max() == pytest.approx(6 + 1.5 * 6)


def test_a_fire_climbs_twice_as_fast_in_the_stronger_pallets():
    assert vertical_speeds(1875)[0] == 2 * vertical_speeds(1525)[0]
