"""Where a lenient mutant of the industrial plug-in survived."""

from types import SimpleNamespace

import pytest

from checker.exposure.plugin import Hit, OwnSource
from checker.industrial.plugin import _unless_negligible, fire_of
from checker.model.exposure import SourceSummary
from tests.exposure.sites import FIGURES
from tests.houses import house
from tests.industrial.test_plugin import OPTIMAL, loads, report, tank


def test_no_slope_is_assumed():
    [found] = report(tank(slope_deg=None), changes={"site.max_slope_deg": None}).sources
    assert found.missing == ["sources.cuve.slope_deg"]


def test_the_site_s_wind_lays_the_flame_lower_than_the_standard_one():
    def tilt_deg(wind_kmh):
        project = house(OPTIMAL, {"sources": [tank()], "site.mean_wind_kmh": wind_kmh})
        return max(flame.tilt_deg for flame in fire_of(project.sources[0], project.site).flames)

    assert tilt_deg(18) == tilt_deg(0) < tilt_deg(60)  # the standard wind is 5 m/s


def test_a_facade_that_the_leaning_flame_reaches_is_immersed():
    [contribution] = loads(tank(2))["F1"].contributions
    assert contribution.immersion


def test_no_screen_shelters_a_building_of_unknown_height():
    unknown = {"building.height_m": None, "building.upper_floors": None}
    wall = {"screens": [{"id": "mur", "kind": "wall", "line": [[-9, -5], [23, -5]], "height_m": 9}]}
    bare, behind = (loads(tank(), changes=unknown | more)["F1"] for more in ({}, wall))
    assert behind.flux_kw_m2 == bare.flux_kw_m2 > 0


@pytest.mark.parametrize(
    ("distance_m", "flux", "outcome"),
    [
        (101, 0.09, "dropped"),
        (100, 0.09, "computed"),
        (101, 0.1, "computed"),
        (101, None, "computed"),
    ],
)
def test_a_fire_is_dropped_only_if_both_far_and_faint(distance_m, flux, outcome):
    hit = Hit((0, -distance_m), distance_m, flux, immersion=flux is None)
    fire = OwnSource(SourceSummary(source="cuve", outcome="computed"), {"F1": hit})
    assert _unless_negligible(fire, SimpleNamespace(figures=FIGURES)).summary.outcome == outcome


def test_a_liquid_that_burns_faster_than_the_model_says_feeds_the_flame_at_its_own_rate():
    pool = {"fuel": "heptane", "volume_m3": 1, "diameter_m": 10}
    project = house(OPTIMAL, {"sources": [tank(polygon=None, point=[7, -40], pool_fire=pool)]})
    power_kw = fire_of(project.sources[0], project.site).power_kw
    # Heptane's measured rate, with the heat of the petrol that the model burns.
    assert power_kw == pytest.approx(0.101 * 78.54 * 43_700, rel=1e-3)
