"""The worst of several things governs. Each case is one that a lenient mutant got wrong."""

import numpy as np
import pytest
import shapely

from checker.exposure import plugin, screens
from checker.exposure.plugin import Hit, OwnSource
from checker.exposure.site import Site
from checker.exposure.targets import Target
from checker.exposure.totals import add_up, worst_wind
from checker.model.exposure import SourceSummary
from tests.exposure.sites import FIGURES, OPTIMAL, at, box, exposures, point_element, site
from tests.exposure.test_buildings import facing_centre, fluxes, neighbour

IMMERSION = None
CAR = at("car", 7, -10)  # 5 % of 43 kW/m² on F1, for 30 min


def fire(flux, minutes, unscreened=None):
    """A source that a plug-in models itself, seen from F1."""
    summary = SourceSummary(source="feu", outcome="computed", duration_min=minutes)
    hit = Hit((7, -20), 20, flux, flux is IMMERSION, unscreened_kw_m2=unscreened)
    return OwnSource(summary, {"F1": hit})


def south(*own, screened=True, **sources):
    place = Site.of(site(**sources), FIGURES)
    scene = place.scene(place.views, place.targets)
    totals = add_up(scene, plugin.run("tables", scene), len(place.targets), own, screened)
    return IMMERSION if totals.immersion[0] else totals.flux_kw_m2[0], totals.duration_min[0]


def test_a_short_fire_never_shortens_a_longer_one():
    assert south(fire(3, 2), car=CAR) == (5.15, 30)
    assert south(fire(5, 45), fire(3, 10)) == (8, 45)


def test_a_weak_fire_never_ends_an_immersion():
    assert south(fire(IMMERSION, 2), fire(3, 2)) == (IMMERSION, 2)


def test_long_fires_are_negligible_only_under_1_kw_in_all():
    assert south(fire(0.99, 30)) == (0.99, 2)
    assert south(fire(1, 30)) == (1, 30)
    assert south(fire(0.6, 30), fire(0.6, 30)) == (1.2, 30)
    assert south(fire(0.5, 30), fire(9, 2)) == (9.5, 2)


def test_without_its_screen_a_fire_gives_its_bare_flux():
    assert south(fire(2, 30, unscreened=9)) == (2, 30)
    assert south(fire(2, 30, unscreened=9), screened=False) == (9, 30)


def test_beyond_the_flame_but_before_the_first_column_is_immersion():
    assert south(car=at("car", 7, -4.95)) == (IMMERSION, 30)  # 4.9 m of flame; the row begins at 5


def test_discs_on_both_sides_of_due_west_add_up():
    bearings, fluxes = np.radians([172, -172]), np.array([1.0, 2.0])
    assert worst_wind(np.array([0, 0]), bearings, fluxes, 1)[0].tolist() == [3]


@pytest.mark.parametrize("west", [0.2, 2.9, 4.4, 6.35, 10.8])
def test_the_hottest_place_of_a_facade_is_found_wherever_it_is(west):
    flux = fluxes(n=neighbour(2.01, west, width=3))["F1"]
    assert flux == pytest.approx(84 * facing_centre(3, 6, 2), rel=1e-3)  # 1 cm off the wall


@pytest.mark.parametrize(
    ("position", "keys", "distance"),
    [
        ((6.3, -2), {}, 6),
        ((6.3, 0), {}, 7.99),
        ((6.3, 4), {}, 12),
        ((6.3, 9.5), {"kind": "chimney"}, 17.5),
    ],
    ids=["in the garden", "on the wall", "on the roof", "over the far eaves"],
)
def test_a_building_heats_a_point_element(position, keys, distance):
    found = fluxes(point_element(*position, **keys), n=neighbour(8))["pac"]
    assert found == pytest.approx(84 * facing_centre(10, 6, distance), rel=1e-3)


def test_an_opening_placed_against_a_touching_building_takes_its_whole_power():
    attached = neighbour(0, polygon=box(14, 0, 22, 9), construction="masonry")
    assert fluxes(point_element(14, 4, kind="window"), n=attached) == {"pac": 84}


@pytest.mark.parametrize(
    ("y", "facades"), [(0.5, None), (0.5, ["F2"]), (3, ["F1"])], ids=["unsaid", "other", "deep"]
)
def test_a_point_within_the_footprint_is_not_put_on_a_wall_that_would_hide_it(y, facades):
    found = exposures(point_element(7, y, facades=facades), car=at("car", 7, 19))
    assert found["pac"].flux_kw_m2 == pytest.approx(0.05 * 43)


def test_points_keep_their_own_flux_in_any_order():
    on_wall = {"elements.clim": {"kind": "equipment", "position": [7, 0]}}
    found = exposures(point_element(7, -4), on_wall, car=CAR)
    assert found["pac"].flux_kw_m2 == pytest.approx(0.22 * 43)
    assert found["clim"].flux_kw_m2 == pytest.approx(0.05 * 43)


def test_behind_a_screen_a_target_is_tried_at_every_metre():
    facade = Target("F1", "facade", shapely.LineString([(0, 0), (4, 0)]), top_m=3)
    roof = Target("roof", "roof", shapely.box(0, 0, 2, 2))
    assert screens._stations(facade).tolist() == [0, 1, 2, 3, 4]
    assert screens._heights(facade).tolist() == [0, 1, 2, 3]
    assert set(screens._stations(roof)) == {0, 1, 2, 2 + 1j, 2 + 2j, 1 + 2j, 2j, 1j}


def test_a_small_building_is_found_between_the_places_tried_on_a_long_facade():
    long = {"building.footprint": box(0, 0, 160, 9)}
    gable = {"type": "building", "line": [[66.3, -2.01], [67.3, -2.01]], "height_m": 6}
    flux = fluxes(long, n=gable)["F1"]
    assert flux == pytest.approx(84 * facing_centre(1, 6, 2), rel=0.01)


def test_a_wing_that_nearly_touches_outweighs_the_broad_side_farther_along():
    long = {"building.footprint": box(-40, 0, 120, 9)}
    corners = [[0, 6], [30, 6], [30, 20], [69, 20], [69, 0.51], [70, 0.51], [70, 25], [0, 25]]
    found = fluxes(long, n=neighbour(0, polygon=[[x, -y] for x, y in corners]))
    assert found["F1"] > 0.99 * 84 * facing_centre(1, 6, 0.5)


def test_a_long_immersion_is_never_negligible():
    faint = {"flame_length_m": 5, "emissive_power_kw_m2": 0.5, "duration_min": 30}
    assert exposures(OPTIMAL, a=at("other", 7, -2, measured=faint))["F1"].duration_min == 30
