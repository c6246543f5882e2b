"""The worked figures of Oméga 2 and of the wall report: docs/validation.md."""

from dataclasses import replace

import numpy as np
import pytest

from checker.industrial import base, data, flux
from checker.industrial.blast_wall import tabulated_wave, wall_effect
from checker.industrial.method import method
from checker.industrial.pallet import compactness_factor, composed_pallet
from checker.industrial.pool_fire import pool_fire
from checker.industrial.profile import Profile, rounded_up

THRESHOLDS = [8, 5, 3]
GAUGES_M = np.array([20.0, 15, 10, 5])


def bund(preset, length, width, **changes):
    chosen = method(preset, **changes)
    fire = pool_fire(base.rectangle(length, width), data.fuel("gasoline"), chosen)
    return Profile(fire, chosen.target, chosen.target_height_m)


def test_gtdli_bund():
    assert bund("gtdli", 65, 37).distances_to(THRESHOLDS) == pytest.approx([30, 45, 61], abs=0.5)


@pytest.mark.parametrize(
    ("length", "width", "printed"), [(50, 40, [30, 40, 55]), (40, 50, [25, 40, 50])]
)
def test_proserpine_distances(length, width, printed):
    found = bund("gtdli", length, width).distances_to(THRESHOLDS)
    assert [rounded_up(distance) for distance in found] == printed


def test_one_proserpine_cell_hangs_on_the_vapour_pressure():
    profile = bund("gtdli", 50, 40)
    (flame,) = profile.fire.flames
    drier = replace(flame, air=replace(flame.air, saturation_pa=1665))
    (distance,) = replace(profile, fire=replace(profile.fire, flames=(drier,))).distances_to([5])
    assert 40 < distance < 40.1


def test_proserpine_fluxes():
    assert bund("gtdli", 50, 40).flux_at([150, 80]) == pytest.approx([0.3, 1.4], abs=0.07)
    assert bund("gtdli", 40, 50).flux_at([150, 80, 50]) == pytest.approx([0.3, 1.1, 2.9], abs=0.07)


def test_fnap_bund():
    assert bund("fnap", 65, 37).distances_to(THRESHOLDS) == pytest.approx([17, 35, 56], abs=1)


def ethanol_test(transmissivity, height_m=1.5, normal=(-1.0, 0, 0)):
    """A square pit of 50 m², with the gauges on its diagonal at a distance from its corner."""
    chosen = method(
        "fnap", flame_length_m=12, emissive_power_kw_m2=25, transmissivity=transmissivity
    )
    pit = base.polygon([(0, 0), (-5, 5), (-10, 0), (-5, -5)])
    (flame,) = pool_fire(pit, data.fuel("ethanol"), chosen).flames
    points = np.array([(distance, 0, height_m) for distance in GAUGES_M])
    eyes = flux.Eyes(points, np.array([1.0, 0]), normal and np.array(normal))
    return flux.on_surface(flame, eyes) * flame.air.transmissivity(GAUGES_M)


@pytest.mark.parametrize(
    ("air", "printed"), [("none", [1.5, 2.3, 3.8, 7.2]), ("brzustowski", [1.2, 1.95, 3.3, 6.5])]
)
def test_fnap_ethanol_test(air, printed):
    assert ethanol_test(air) == pytest.approx(printed, rel=0.08)
    assert ethanol_test(air, 1.75, None) == pytest.approx(printed, abs=0.07)


def test_heskestad_gives_the_ethanol_tests_flame_within_a_metre():
    chosen = method("fnap", height_model="heskestad", burning_rate_kg_m2_s=0.05)
    fire = pool_fire(base.rectangle(50**0.5, 50**0.5), data.fuel("ethanol"), chosen)
    assert fire.flames[0].length_m == pytest.approx(12, abs=1)


def test_wall_report_example_of_2000_m3_of_propane():
    effect = wall_effect(tabulated_wave(volume_m3=2000), 10)
    assert (effect.wave.length_m, effect.ratio, effect.protected_depth_m) == (51, 5.1, 10)
    assert effect.attenuation[0] == pytest.approx(0.7, abs=0.01)


def test_wall_report_example_of_50_t_of_propane():
    effect = wall_effect(tabulated_wave(mass_kg=50_000), 10)
    assert (effect.wave.length_m, effect.ratio, effect.protected_depth_m) == (340, 34, 0)
    assert not effect.protects


@pytest.mark.parametrize(
    ("combustible", "inert", "measured"),
    [(0.1379, 0.0048, 1.4), (0.1282, 0, 1.3), (0.5337, 0, 2.9)],
)
def test_compactness_against_tableau_4(combustible, inert, measured):
    assert compactness_factor(combustible, inert) == pytest.approx(measured, abs=0.17)


def test_large_scale_pallet_of_tableau_4():
    pallet = composed_pallet([("pallet_wood", 0.5337 * 1.8 * 550)], (1.2, 1, 1.5))
    assert pallet.power_kw / compactness_factor(0.5337, 0) == pytest.approx(1102, abs=0.5)
    assert pallet.power_kw == pytest.approx(3198, rel=0.04)


@pytest.mark.parametrize(
    ("combustible", "inert", "material", "printed_kw", "gap"),
    [
        (0.1051, 0.0072, "steel", 1073, 0),
        (0.1379, 0.0048, "steel", 1087, 0),
        (0.1258, 0.3233, "water", 472, 0.335),
        (0.0676, 0.0057, "steel", 1067, 0),
        (0.0578, 0.0057, "steel", 1061, 0),
        (0.0313, 0.0085, "steel", 989, 0),
        (0.1282, 0, "steel", 1102, 0),
    ],
)
def test_compact_powers_of_tableau_4(combustible, inert, material, printed_kw, gap):
    density = {"steel": 7850, "water": 1000}[material]
    contents = [("pallet_wood", combustible * 1.8 * 550), (material, inert * 1.8 * density)]
    power = composed_pallet(contents, (1.2, 1, 1.5)).power_kw
    compact = power / compactness_factor(combustible, inert)
    assert compact / printed_kw - 1 == pytest.approx(gap, abs=0.007)


@pytest.mark.parametrize(("preset", "most"), [("fnap", 1.5), ("safege", 1.5), ("gtdli", 2.25)])
def test_methanol_against_nist(preset, most):
    chosen = method(preset, wind_m_s=0)
    fire = pool_fire(base.circle(1), data.fuel("methanol"), chosen)
    ratios = Profile(fire, "vertical", 0.61).flux_at([2.5, 3.5, 4.5]) / [0.54, 0.25, 0.14]
    assert ((ratios > 1) & (ratios < most)).all()


@pytest.mark.parametrize("preset", ["gtdli", "fnap", "safege"])
def test_the_rate_of_an_assessment_covers_the_ethanol_test(preset):
    pit = base.polygon([(0, 0), (-5, 5), (-10, 0), (-5, -5)])
    fire = pool_fire(pit, data.fuel("ethanol"), method(preset, wind_m_s=0), fastest=True)
    assert (Profile(fire, "vertical", 1.5).flux_at(GAUGES_M) > [1.0, 1.6, 3.1, 7.8]).all()
