import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker import assess
from checker.exposure import expose
from checker.exposure.totals import worst_wind
from tests.exposure.sites import FIGURES, at, exposures
from tests.houses import house


def test_opposite_sources_are_never_upwind_together():
    roof = exposures(a=at("car", 7, -10), b=at("shrub_clump", 7, 19))["roof"]
    assert (roof.flux_kw_m2, roof.wind_from_deg) == (pytest.approx(0.05 * 49), 0)
    assert [disc.upwind for disc in roof.contributions] == [False, True]
    assert roof.duration_min == 30  # the car is seen, though downwind


def test_the_roof_takes_the_worst_half_plane():
    found = exposures(
        south=at("wood_shed", 7, -12), east=at("car", 26, 4), north_west=at("steel_shed", -12, 15)
    )
    assert found["roof"].flux_kw_m2 == pytest.approx(0.05 * (54 + 43))
    assert found["roof"].wind_from_deg == 135


@pytest.mark.parametrize(("last", "flux"), [(-49, 50), (-35, None)])
def test_a_sum_above_50_is_immersion(last, flux):
    # 20 % + 4 % of 200 kW/m², then 1 % or 5 % more.
    pines = [(7, -31), (-40, -40), (54, -40), (-30, -60), (44, -60), (7, last)]
    south = exposures(**{f"p{i}": at("pine_plantation", *xy) for i, xy in enumerate(pines)})["F1"]
    assert (south.flux_kw_m2, south.immersion) == (flux, flux is None)


@given(st.lists(st.tuples(st.integers(0, 2), st.integers(-17, 18), st.integers(1, 9)), min_size=1))
def test_the_worst_wind_is_that_of_a_full_sweep(discs):
    target, tens, flux = np.array(discs).T
    bearing = np.radians(10 * tens)
    upwind = np.cos(bearing - np.radians(np.arange(0, 360, 5))[:, None]) > 1e-9
    swept = [(upwind @ (flux * (target == index))).max() for index in range(3)]
    assert worst_wind(target, bearing, flux.astype(float), 3)[0].tolist() == swept


@pytest.mark.parametrize(
    ("target", "source", "percents"),
    [
        ("F1", "laurier-tin", [9] + 5 * [5]),
        ("F4", "laurier-tin", [9] + 7 * [5] + [1]),
        ("F4", "bambous", 7 * [5]),
        ("pac", "haie-cypres", [12] + 3 * [9] + [5]),
        ("pac", "bambous", 4 * [5] + 3 * [1]),
    ],
)
def test_annex_b_adds_up_as_printed(target, source, percents):
    found = {e.target: e for e in expose(house(example="annexe-b.yaml"), FIGURES).exposures}
    discs = [disc for disc in found[target].contributions if disc.source == source]
    assert sorted((round(100 * disc.view_factor) for disc in discs), reverse=True) == percents
    assert sum(disc.flux_kw_m2 for disc in discs) == pytest.approx(0.49 * sum(percents))


def test_annex_b_concludes_as_printed():
    result = assess(house(example="annexe-b.yaml"))
    assert {(e.immersion, e.duration_min) for e in result.exposures} == {(True, 2)}
    open_points = {
        (finding.step, finding.subject, finding.status)
        for finding in result.findings
        if finding.status not in ("pass", "not_applicable")
    }
    assert open_points == {
        ("exposure", "pac", "fail"),
        ("toxicity", "building", "missing"),
        ("approach", "grand-cypres", "study"),
    }
