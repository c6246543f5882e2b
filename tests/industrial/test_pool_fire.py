"""Expected values are worked by hand from the equations of Oméga 2, part A."""

import math

import numpy as np
import pytest

from checker.errors import InputError
from checker.industrial import base, correlations, data
from checker.industrial.air import Air, saturation_pressure
from checker.industrial.burning_rate import leak_pool
from checker.industrial.method import HEIGHT_MODELS, method
from checker.industrial.pool_fire import pool_fire
from checker.industrial.profile import Profile
from checker.model import vocabulary


def burn(fuel="gasoline", diameter=10, preset="fnap", volume_m3=None, **changes):
    chosen = method(preset, **changes)
    return pool_fire(base.circle(diameter), data.fuel(fuel), chosen, volume_m3=volume_m3)


def warned(fire, words):
    return any(words in warning for warning in fire.warnings)


@pytest.mark.parametrize(
    ("length", "width", "elongation", "diameter"),
    [(65, 37, 2.5, 47.157), (24, 10, 2.5, 14.118), (26, 10, 2.5, 10), (10, 24, 2, 10)],
)
def test_equivalent_diameter(length, width, elongation, diameter):
    assert base.rectangle(length, width).diameter_m(elongation) == pytest.approx(diameter, 1e-4)


def test_a_drawn_rectangle_is_a_rectangle_whichever_way_it_turns():
    assert base.polygon([(0, 0), (-3, 4), (13, 16), (16, 12)]).diameter_m(2.5) == pytest.approx(5)


def test_a_detailed_outline_is_simplified_outwards():
    ring = [(10 * math.cos(a), 10 * math.sin(a)) for a in np.linspace(0, math.tau, 5000)[:-1]]
    pool = base.polygon(ring)
    assert len(pool.outline) < 100
    assert all(10 <= math.hypot(*corner) < 10.1 for corner in pool.outline)
    assert pool.diameter_m() == pytest.approx(20, 1e-4)


def test_power_and_duration_follow_babrauskas():
    fire = burn(diameter=1, volume_m3=0.1)  # 0.055 × (1 − e^−2.1) = 0.048265 kg/m²/s
    assert fire.power_kw == pytest.approx(0.048265 * 0.785398 * 43_700, 1e-4)
    assert fire.duration_min == pytest.approx(74 / (0.048265 * 0.785398) / 60, 1e-4)


@pytest.mark.parametrize(
    ("model", "length"),
    # m″/(ρ√(gD)) = 0.004783, Q = 188 770 kW, Q* = 0.5697
    [("thomas", 16.14), ("moorhouse", 15.96), ("heskestad", 20.10), ("zukoski", 22.68)],
)
def test_flame_length_of_10_m_of_gasoline(model, length):
    assert burn(height_model=model).flames[0].length_m == pytest.approx(length, abs=0.02)


@pytest.mark.parametrize(("q_star", "ratio"), [(0.1, 0.4), (1, 3.3), (32, 13.2)])
def test_zukoski_branches(q_star, ratio):
    assert correlations.zukoski(q_star, 1) == pytest.approx(ratio)


@pytest.mark.parametrize("diameter", [2, 10, 47, 200])
@pytest.mark.parametrize("rate", [0.025, 0.055])
def test_thomas_with_wind_reduces_to_the_gtdli_formula(diameter, rate):
    found = correlations.thomas_with_wind(rate, diameter, 1.161, 5)
    assert found == pytest.approx(19.18 * rate**0.74 * diameter**0.735, 1e-3)


def test_tilt_solves_the_implicit_equation():
    tilt = correlations.welker_sliepcevich(5, 10, 1.161, 2.56)
    right = 3.3 * (25 / 98.1) ** 0.8 * (50 * 1.161 / 1.9e-5) ** 0.07 * (2.56 / 1.161) ** -0.6
    assert math.tan(tilt) / math.cos(tilt) == pytest.approx(right)


def test_storage_height_caps_the_flame_at_three_times():
    assert burn(storage_height_m=2).flames[0].length_m == 6
    assert burn(storage_height_m=20).flames[0].length_m == pytest.approx(16.14, abs=0.02)


def test_emissive_powers():
    assert burn().flames[0].powers_kw_m2 == pytest.approx([20 + 120 * math.exp(-1.2)])
    by_fraction = burn(radiative_fraction=0.1, flame_length_m=20).flames[0]
    assert by_fraction.powers_kw_m2 == pytest.approx([18_877 / (math.pi * 10 * 20)], 1e-4)
    layered = burn(preset="safege", emissive_model="layered", flame_length_m=20).flames[0]
    assert (layered.powers_kw_m2[0], layered.powers_kw_m2[-1]) == (50, 15)
    assert (layered.levels[1].height_m, layered.levels[-2].height_m) == pytest.approx((4, 16))
    assert layered.mean_power_kw_m2 == pytest.approx(32.5)


@pytest.mark.parametrize(
    ("model", "share"),
    [("bagster", 0.7050), ("brzustowski", 0.7500), ("lannoy", 0.9072), ("none", 1)],
)
def test_transmissivity_at_100_m(model, share):
    air = Air(model, 70, saturation_pressure(15))
    assert air.transmissivity(np.array([100.0, 0])) == pytest.approx([share, 1], abs=3e-4)


@pytest.mark.parametrize(
    ("words", "inside", "outside"),
    [
        ("Thomas", {"diameter": 0.5}, {}),
        (
            "Moorhouse",
            {"height_model": "moorhouse"},
            {"height_model": "moorhouse", "diameter": 900},
        ),
        (
            "Heskestad",
            {"height_model": "heskestad"},
            {"height_model": "heskestad", "diameter": 900},
        ),
        ("Zukoski", {"height_model": "zukoski", "diameter": 0.3}, {"height_model": "zukoski"}),
        ("Welker", {"wind_m_s": 2, "diameter": 0.5}, {"wind_m_s": 2}),
        ("Mudan et Croce", {}, {"fuel": "methanol", "emissive_model": "mudan_croce"}),
        ("la plus forte du tableau", {"fuel": "methanol"}, {"fuel": "acetone"}),
        ("trop courtes", {"preset": "gtdli"}, {"preset": "gtdli", "fuel": "heptane"}),
        ("GESIP", {"fuel": "ethanol", "diameter": 1}, {"fuel": "ethanol"}),
        ("BLEVE", {}, {"fuel": "propane"}),
        ("plus d'énergie", {}, {"emissive_power_kw_m2": 400}),
        ("hydrocarbures liquides", {"preset": "gtdli"}, {"preset": "gtdli", "fuel": "acetone"}),
    ],
)
def test_a_correlation_warns_only_outside_its_range(words, inside, outside):
    assert not warned(burn(**inside), words)
    assert warned(burn(**outside), words)


def test_safege_gives_a_hydrocarbon_the_flame_of_mudan_and_croce():
    fire = burn("heating_oil", 3, "safege")
    assert fire.flames[0].powers_kw_m2 == pytest.approx([20 + 120 * math.exp(-0.36)])
    assert Profile(fire, "vertical", 1.5).distances_to([3]) == pytest.approx([12.5], abs=0.1)


@pytest.mark.parametrize("given", [{"smoky_power_kw_m2": 10}, {"emissive_power_kw_m2": 40}])
def test_safege_still_spreads_a_given_power_in_layers(given):
    powers = burn(preset="safege", **given).flames[0].powers_kw_m2
    assert powers[0] > powers[-1]


@pytest.mark.parametrize("preset", ["gtdli", "fnap", "safege"])
@pytest.mark.parametrize(("fuel", "share"), [("methanol", 0.2), ("lng", 0.23), ("acetone", 0.4)])
def test_a_clean_fuel_radiates_its_fraction(preset, fuel, share):
    fire = burn(fuel, 1, preset)
    assert fire.radiated_kw == pytest.approx(share * fire.power_kw)


@pytest.mark.parametrize("preset", ["gtdli", "fnap", "safege"])
@pytest.mark.parametrize("fuel", ["diesel", "heating_oil"])
def test_diesel_lasts_by_its_own_rate_and_density(preset, fuel):
    expected = 918 / (0.045 * 78.54) / 60
    assert burn(fuel, 10, preset, volume_m3=1).duration_min == pytest.approx(expected, 1e-4)


@pytest.mark.parametrize("fuel", ["heptane", "hexane", "benzene", "xylene", "diesel", "kerosene"])
def test_gtdli_burns_every_liquid_hydrocarbon_as_gasoline(fuel):
    found, gasoline = burn(fuel, preset="gtdli"), burn(preset="gtdli")
    assert (found.flames, found.power_kw) == (gasoline.flames, gasoline.power_kw)


@pytest.mark.parametrize(
    ("fuel", "rate", "heat", "lasting"),
    [("heptane", 0.101, 43_700, 675 / 0.055), ("ethanol", 0.06, 26_800, 794 / 0.025)],
)
def test_the_fastest_rate_feeds_the_flame_and_shortens_nothing(fuel, rate, heat, lasting):
    fire = pool_fire(base.circle(10), data.fuel(fuel), method("gtdli"), volume_m3=1, fastest=True)
    assert fire.power_kw == pytest.approx(rate * 78.54 * heat, 1e-4)
    assert fire.duration_min == pytest.approx(lasting / 78.54 / 60, 1e-4)


def test_a_regression_speed_gives_the_burning_rate():
    fire = burn(regression_mm_min=6)  # 740 kg/m³ × 0.1 mm/s
    assert fire.power_kw == pytest.approx(0.074 * 78.54 * 43_700, 1e-4)


@pytest.mark.parametrize("leak_m3h", [0.02, 1, 36])
@pytest.mark.parametrize("preset", ["gtdli", "fnap"])
def test_a_leak_spreads_until_it_burns_as_fast_as_it_flows(preset, leak_m3h):
    gasoline, chosen = data.fuel("gasoline"), method(preset)
    fire = pool_fire(leak_pool(leak_m3h, gasoline, chosen), gasoline, chosen)
    assert fire.power_kw / 43_700 == pytest.approx(leak_m3h / 3600 * 740, 1e-6)


def test_the_wind_widens_the_base_downwind_only():
    fire = pool_fire(base.circle(10), data.fuel("gasoline"), method("gtdli"), widen_base=True)
    xs = [x for x, _ in fire.flames[0].base.outline]
    assert (min(xs), max(xs)) == pytest.approx((-10, 3.650), abs=1e-3)  # 15 × 0.25484^0.069 − 10
    plain, widened = (
        Profile(f, "max", 0).distances_to([3])[0] for f in (burn(preset="gtdli"), fire)
    )
    assert plain + 2 < widened < plain + 3.65


def test_a_negative_flame_is_refused():
    with pytest.raises(InputError, match="Heskestad"):
        burn("methanol", 200, height_model="heskestad")


@pytest.mark.parametrize("name", ["Fioul domestique", "FOD", "heating-oil"])
def test_a_fuel_is_found_by_its_french_name(name):
    assert data.fuel(name).key == "heating_oil"


def test_the_vocabulary_offers_exactly_what_the_tables_hold():
    pallets = data.table("pallets")
    for group, rows in {
        "liquid_fuel": data.table("fuels")["fuels"],
        "standard_pallet": pallets["standard"],
        "pallet_material": pallets["combustibles"] | pallets["inerts"],
    }.items():
        assert {
            key: (term.label, list(term.aliases)) for key, term in vocabulary.values(group).items()
        } == {key: (row["label"], row.get("aliases", [])) for key, row in rows.items()}
    assert set(vocabulary.values("pool_model")) == set(data.table("presets")["presets"])
    assert set(vocabulary.values("flame_height_model")) == set(HEIGHT_MODELS)
