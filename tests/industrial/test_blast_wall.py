import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.industrial.blast_wall import Wave, advisories, tabulated_wave, wall_effect
from tests.houses import house


@pytest.mark.parametrize(
    ("cloud", "wavelength"),
    [
        ({"mass_kg": 0.3}, 7),
        ({"mass_kg": 50}, 34),
        ({"mass_kg": 51}, 51),
        ({"mass_kg": 51, "explosion_type": 2}, 17),
        ({"volume_m3": 25_000, "explosion_type": 2}, 51),
        ({"mass_kg": 1000, "product": "hydrogène"}, 170),
        ({"mass_kg": 1, "volume_m3": 700}, 51),
    ],
)
def test_wavelength_is_the_top_of_the_clouds_class(cloud, wavelength):
    assert tabulated_wave(**cloud).length_m == wavelength


def test_a_cloud_beyond_the_tables_earns_no_credit_however_tall_the_wall():
    effect = wall_effect(tabulated_wave(mass_kg=60_000), 100)
    assert set(effect.attenuation) == {1}
    assert not effect.protects


def test_the_laws_at_a_ratio_of_one():
    effect = wall_effect(Wave(3), 3)
    assert effect.attenuation == pytest.approx([0.45, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8])
    assert effect.protected_depth_m == 15  # the report's best case is five heights


def test_no_effect_beyond_a_ratio_of_ten():
    assert wall_effect(Wave(10), 1).protects
    assert not wall_effect(Wave(10.1), 1).protects


@given(st.floats(0.01, 10_000), st.floats(0.1, 100))
def test_attenuation_stays_within_the_reports_bounds(wavelength, height):
    effect = wall_effect(Wave(wavelength), height)
    assert list(effect.attenuation) == sorted(effect.attenuation)
    assert effect.attenuation[0] >= 0.4 and effect.attenuation[-1] <= 1
    if effect.protected_depth_m:
        assert effect.attenuation[round(effect.protected_depth_m / height)] <= 0.8


def tank(wall):
    fuel = {"kind": "gas_tank", "distance_m": 15, "dedicated_room": False, "blast_wall": wall}
    return house({"stored_fuels": [{"id": "citerne", **fuel}]})


@pytest.mark.parametrize(
    ("wall", "words"),
    [
        ({"height_m": 2, "gas_mass_kg": 500}, "pas d'effet protecteur"),
        ({"height_m": 4, "gas_mass_kg": 4, "building_distance_m": 4}, "est dans la zone"),
        ({"height_m": 4, "gas_mass_kg": 4, "building_distance_m": 5}, "est hors de la zone"),
        ({"height_m": 2}, "indiquez la masse de gaz"),
        ({"height_m": 2000, "gas_mass_kg": 4}, "n'est pas évalué"),
    ],
)
def test_advisory(wall, words):
    (notice,) = advisories(tank(wall))
    assert notice.kind == "advisory"
    assert words in notice.text


def test_the_advisory_changes_no_finding():
    from checker import assess

    bare, walled = assess(tank(None)), assess(tank({"height_m": 2, "gas_mass_kg": 500}))
    assert (walled.verdict, walled.findings) == (bare.verdict, bare.findings)
    assert len(walled.notices) == len(bare.notices) + 1
