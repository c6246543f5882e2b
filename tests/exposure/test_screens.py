import numpy as np
import pytest

from checker.radiation.rays import trace
from checker.radiation.sheet import sheet_corners
from tests.exposure.sites import ANALYTIC, at, box, exposures, point_element, report

CAR = at("car", 7, -12)
LOW_HOUSE = {"building.height_m": 3}


def wall(height, line=((-20, -6), (34, -6)), **more):
    return {"screens": [{"id": "mur", "kind": "wall", "height_m": height, "line": line} | more]}


def south(*changes, source=CAR):
    return exposures(ANALYTIC, LOW_HOUSE, *changes, s=source)["F1"]


def test_a_higher_wall_hides_more_and_the_bare_result_is_kept():
    bare, screened = south(), [south(wall(height)) for height in (2.5, 3, 3.5, 6)]
    fluxes = [exposure.flux_kw_m2 for exposure in screened]
    assert bare.unscreened is None
    assert bare.flux_kw_m2 > fluxes[0] > fluxes[1] > fluxes[2] > fluxes[3] == 0
    assert {exposure.unscreened.flux_kw_m2 for exposure in screened} == {bare.flux_kw_m2}


@pytest.mark.parametrize(("height", "slope"), [(1.5, 0), (2.5, 0), (2, 15), (2, -15)])
def test_the_hidden_share_agrees_with_ray_tracing(height, slope):
    changes = point_element(7, 0, height_m=1), wall(height)
    found = exposures(ANALYTIC, *changes, s=CAR | {"slope_deg": slope})["pac"]
    fall = np.tan(np.radians(slope))

    def worst(walls):
        sheets = (sheet_corners((7, -12, -12 * fall), (0, 1), 4.9, 3, a) for a in range(60, 106, 5))
        traced = (trace(s, (7, 0, 1), (0, -1, 0), walls, (0, fall), rays=60_000) for s in sheets)
        return max(estimate.value for estimate in traced)

    share = worst([[-20, -6, 34, -6, height]]) / worst(None)
    assert found.flux_kw_m2 / found.unscreened.flux_kw_m2 == pytest.approx(share, abs=0.04)


def test_a_short_wall_does_not_shelter_the_ends_of_the_facade():
    found = south(wall(6, line=((5, -2), (9, -2))))
    assert 0.8 * found.unscreened.flux_kw_m2 < found.flux_kw_m2 < found.unscreened.flux_kw_m2


def test_an_upper_floor_sees_over_the_wall():
    assert south(wall(4), {"building.height_m": 9}).flux_kw_m2 > 2 * south(wall(4)).flux_kw_m2


def test_a_masonry_neighbour_screens_too():
    neighbour = wall(7, line=None, kind="masonry_building", polygon=box(-5, -6, 19, -3))
    assert south(neighbour).flux_kw_m2 == 0


def test_a_wall_behind_the_source_changes_nothing():
    assert south(wall(6, line=((-20, -13), (34, -13)))) == south()


def test_no_wall_lifts_an_immersion():
    assert south(wall(9, line=((-20, -2), (34, -2))), source=at("car", 7, -4)).immersion


@pytest.mark.parametrize(
    ("changes", "source", "warning"),
    [
        ([wall(9)], CAR, "view_factor: analytic"),
        ([ANALYTIC, wall(None)], CAR, "faute de nature ou de hauteur"),
        ([ANALYTIC, wall(9, kind=None)], CAR, "faute de nature ou de hauteur"),
        ([ANALYTIC, wall(9), {"building.upper_floors": None}], CAR, "hauteur inconnue"),
        (
            [ANALYTIC, wall(9)],
            {"type": "garrigue", "model": "front", "line": [[0, -12], [50, -12]]},
            "pas un front",
        ),
    ],
)
def test_a_screen_that_earns_nothing_is_pointed_out(changes, source, warning):
    found = report(*changes, s=source)
    assert found.exposures[0].unscreened is None
    assert found.exposures[0].flux_kw_m2 > 0
    assert warning in found.warnings[0]


def test_an_assumed_building_height_is_stated():
    found = report(ANALYTIC, wall(9), s=CAR)
    assert "prise à 9" in found.assumptions[-1]
    assert "screen-credit" in found.decisions


def test_past_the_limit_of_work_the_weakest_discs_go_unscreened(monkeypatch):
    monkeypatch.setattr("checker.exposure.screens.MAX_SCREEN_TRIALS", 1)
    found = report(ANALYTIC, LOW_HOUSE, wall(6), s=CAR)
    assert found.exposures[0].flux_kw_m2 == south().flux_kw_m2
    assert "très étendu" in found.warnings[0]
