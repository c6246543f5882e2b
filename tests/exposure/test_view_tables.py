"""Each expected flux is a cell of the guide times the emissive power of its Table 9-4."""

import pytest

from checker.exposure import source_types
from checker.exposure.catalogue import chart
from tests.exposure.sites import OPTIMAL, at, exposures, report, summary

FRONT = {"model": "front", "line": [[-43, -46], [57, -46]]}


def test_every_cell_and_type_of_the_guide_is_shipped():
    cells = [len(row.cells) for name in ("disc", "front") for row in chart(name).rows.values()]
    assert (len(cells), sum(cells), len(set(source_types().values()))) == (60, 488, 12)


@pytest.mark.parametrize(
    ("kind", "distance", "flux", "duration"),
    [
        ("garrigue", 4, 0.12 * 76, 2),
        ("maquis", 13, 0.09 * 76, 2),
        ("holm_oak", 3, 0.10 * 76, 2),
        ("pine_oak", 35, 0.05 * 120, 2),
        ("pine_plantation", 33, 0.08 * 200, 2),
        ("cypress_hedge", 22, 0.12 * 49, 2),
        ("tall_grass", 6, 0.05 * 76, 2),
        ("shrub_clump", 7, 0.13 * 49, 2),
        ("wood_shed", 8, 0.09 * 54, 30),  # 5.1 m is within 2 % of the 5 m row
        ("plastic_shed", 12, 0.13 * 53, 30),  # 5.66 m is not
        ("steel_shed", 19, 0.01 * 37, 2),
        ("car", 7.99, 0.13 * 43, 30),  # never interpolated
        ("car", 9.9998, 0.05 * 43, 30),  # a fraction of a millimetre short of 10 m
        ("car", 9.998, 0.09 * 43, 30),
        ("car", 100, 0.001 * 43, 2),  # negligible, so not a long fire
    ],
)
def test_one_disc_south_of_the_house(kind, distance, flux, duration):
    found = exposures(s=at(kind, 7, -distance))
    assert (found["F1"].flux_kw_m2, found["F1"].duration_min) == (pytest.approx(flux), duration)
    assert (found["F3"].flux_kw_m2, found["F3"].duration_min) == (0, 0)


@pytest.mark.parametrize(("kind", "distance"), [("wood_shed", 5.05), ("plastic_shed", 9.9)])
def test_nearer_than_the_flame_or_the_rows_first_distance_is_immersion(kind, distance):
    south = exposures(s=at(kind, 7, -distance))["F1"]
    assert (south.immersion, south.flux_kw_m2, south.duration_min) == (True, None, 30)


@pytest.mark.parametrize(
    ("slope", "percent"), [(0, 13), (-10, 14), (-3, 14), (10, 13), (20, 19), (12, 19), (25, 19)]
)
def test_between_two_slopes_the_larger_result_holds(slope, percent):
    south = exposures(s=at("car", 7, -7, slope_deg=slope))["F1"]
    assert south.flux_kw_m2 == pytest.approx(0.43 * percent)


@pytest.mark.parametrize(("steepest", "percent"), [(0, 13), (6, 14), (15, 19), (None, 19)])
def test_an_unknown_slope_is_the_worst_of_the_site(steepest, percent):
    found = report({"site.max_slope_deg": steepest}, s=at("car", 7, -7, slope_deg=None))
    assert found.exposures[0].flux_kw_m2 == pytest.approx(0.43 * percent)
    assert "Pente non indiquée" in found.assumptions[0]


def test_a_slope_beyond_the_tables_is_flagged_and_never_settles_the_optimal_approach():
    steep = at("car", 7, -7, slope_deg=25)
    assert "hors des abaques" in report(s=steep).warnings[0]
    assert summary(OPTIMAL, s=steep).outcome == "not_computed"


def test_the_misprinted_cell_is_corrected_openly():
    found = report(s={"type": "pine_oak"} | FRONT)
    assert found.exposures[0].flux_kw_m2 == pytest.approx(0.30 * 120)
    assert "imprimé 28 %" in found.exposures[0].contributions[0].cell
    assert "table-misprint" in found.decisions


def test_a_contribution_can_be_redone_by_hand():
    (disc,) = exposures(s=at("wood_shed", 17, -10))["F1"].contributions
    assert (disc.distance_m, disc.view_factor, disc.flux_kw_m2) == (10.44, 0.05, 2.7)
    assert disc.cell.replace("\xa0", " ") == "Table 9-7, flamme 5 m, pente 0°, 10 m"
