import pytest

from checker.errors import InputError
from checker.industrial import base
from checker.industrial.correlations import solids_radiative_fraction
from checker.industrial.pallet import compactness_factor, composed_pallet, standard_pallet
from checker.industrial.stack import stack_fire, stack_method


def stack(length, width, height, count=None):
    ground = base.rectangle(length, width)
    return stack_fire(ground, height, standard_pallet("1510"), stack_method(), count=count)


@pytest.mark.parametrize(("name", "power"), [("1510", 1525), ("1511", 1300), ("2662", 1875)])
def test_standard_pallets(name, power):
    pallet = standard_pallet(name)
    assert (pallet.power_kw, pallet.duration_min) == (power, 45)
    assert standard_pallet(name, (1.2, 0.8, 3)).power_kw == pytest.approx(2 * power)


def test_a_light_pallet_burns_at_its_mean_rate_and_heat():
    pallet = composed_pallet([("bois", 30), ("PE", 10)])  # 23.5 MJ/kg at 0.0165 kg/m²/s
    assert pallet.power_kw == pytest.approx(0.0165 * 0.96 * 23_500)
    assert pallet.duration_min == pytest.approx(40 / (0.0165 * 0.96) / 60)


def test_the_closed_form_is_where_the_reports_iteration_ends():
    available, absorbable = 0.9 * 200 * 18_000, 100 * (4.2 * 80 + 2260)
    gamma = available / absorbable
    absorbed = absorbable * gamma / (1 + gamma)
    factor = compactness_factor(200 / 550 / 1.44, 0.1 / 1.44)
    seconds = 0.9 * 200 / (0.96 * 0.017)
    for _ in range(100):
        power = factor * (0.017 * 0.96 * 18_000 - absorbed / seconds)
        seconds = (available - absorbed) / power
    pallet = composed_pallet([("wood", 200), ("water", 100)])
    assert (pallet.power_kw, pallet.duration_min) == pytest.approx((power, seconds / 60))


def test_a_pallet_burns_three_hours_at_most():
    pallet = composed_pallet([("rubber", 1100)])
    assert pallet.duration_min == 180
    assert pallet.warnings


@pytest.mark.parametrize("shares", [(0.03, 0.01), (0.1258, 0.3233), (0.9, 0), (0.5, 0.5)])
def test_compactness_never_lowers_the_power(shares):
    assert compactness_factor(*shares) == 1


@pytest.mark.parametrize(
    ("contents", "words"),
    [
        ([("water", 100)], "aucun matériau combustible"),
        ([("ps", 100)], "ne tiennent pas"),
        ([("wood", -1)], "la masse"),
        ([("paille", 10)], "matériau inconnu"),
    ],
)
def test_an_impossible_pallet_is_refused(contents, words):
    with pytest.raises(InputError, match=words):
        composed_pallet(contents)


def test_radiative_fraction_is_the_reports_35_percent_at_10_m():
    assert solids_radiative_fraction(10) == pytest.approx(0.35, abs=0.005)


def test_a_full_stack():
    fire = stack(4, 3, 3)
    calm, windy = fire.flames
    assert fire.power_kw == pytest.approx(25 * 1525)
    assert calm.height_m == windy.height_m == 3 + 1.5 * 3
    assert calm.mean_power_kw_m2 == pytest.approx(0.35 * 25 * 1525 / (14 * 7.5))
    assert calm.reach_m == 0 < windy.reach_m
    assert "FLUMILOG" in fire.warnings[0] and "ICPE" in fire.warnings[0]


def test_a_sparse_stack_has_a_flame_that_does_not_depend_on_its_size():
    # 381 kW/m² gives Q* < 0.15, so H = 40 × (381.25 × π/4 / 1047.8)² = 3.27 m.
    for side in (20, 60):
        fire = stack(side, side, 4, count=side**2 / 4)
        assert fire.flames[0].height_m == pytest.approx(4 + 3.27, abs=0.01)


def test_a_massive_stack_says_that_its_emissive_power_is_capped():
    fire = stack(20, 20, 6)
    assert fire.flames[0].mean_power_kw_m2 == pytest.approx(140)
    assert any("ramené à 140" in warning for warning in fire.warnings)


def test_more_pallets_than_the_stack_holds_are_refused():
    # 4 × 3 × 3 m³ over 1.2 × 0.8 × 1.5 m³ is 25 pallets.
    assert stack(4, 3, 3, count=25).flames
    with pytest.raises(InputError, match="que 25 de ces palettes"):
        stack(4, 3, 3, count=26)
