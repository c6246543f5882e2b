"""A burning building against the closed form for parallel rectangles, and against ray counts."""

import math

import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from shapely.affinity import rotate

from checker.exposure import expose
from checker.exposure.buildings import Burning, fluxes_on
from checker.exposure.contours import exposure_map
from checker.exposure.site import Site
from checker.radiation.contour import view_factor
from tests.exposure.sites import (
    FIGURES,
    L_SHAPE,
    OPTIMAL,
    at,
    box,
    exposures,
    point_element,
    report,
    site,
    summary,
)
from tests.houses import house

EDGE = {"type": "pine_oak", "line": [[30, -30], [30, 30]]}


def facing_centre(width, height, distance):
    """Four times the textbook factor facing a rectangle's corner."""
    x, y = width / 2 / distance, height / 2 / distance
    parts = (a / math.hypot(1, a) * math.atan(b / math.hypot(1, a)) for a, b in ((x, y), (y, x)))
    return 2 / math.pi * sum(parts)


def neighbour(distance, west=1.3, width=10, **keys):
    outline = box(west, -distance - 8, west + width, -distance)
    return {"type": "building", "polygon": outline, "height_m": 6} | keys


def fluxes(*changes, **sources):
    """What the only building whose fire matters sends to each target."""
    [fire] = report(*changes, **sources).building_fires
    return fire.fluxes_kw_m2


def test_the_closed_form_is_the_published_one():
    assert facing_centre(10, 10, 10) == pytest.approx(0.2394564705)


@pytest.mark.parametrize("distance", [3, 8, 12])
@pytest.mark.parametrize(("store", "power"), [(None, 84), (False, 84), (True, 168)])
def test_a_facade_gets_the_flux_facing_the_middle_of_the_near_side(distance, store, power):
    flux = pytest.approx(power * facing_centre(10, 6, distance), rel=4e-3)
    assert fluxes(n=neighbour(distance, store=store)) == {"F1": flux, "roof": flux}


def test_oblique_sides_add_up_as_the_contour_formula_gives_them():
    outline = [(20, -3), (26, -12), (31, -8), (25, 1)]
    seen = [(outline[0], outline[1]), (outline[3], outline[0])]
    walls = [[(*a, -3), (*b, -3), (*b, 3), (*a, 3)] for a, b in seen]
    burning = Burning("n", shapely.Polygon(outline), 6, 84)
    for normal in (1, 1j, np.exp(-1j)):
        exact = view_factor(walls, (14, 2, 0), (normal.real, normal.imag, 0)).sum()
        [found] = burning.factors(np.array([14 + 2j]), np.array([normal + 0j]))
        assert found == pytest.approx(exact, abs=1e-9)


@pytest.mark.parametrize(
    "drawing",
    [
        {"polygon": box(1.3, -16, 11.3, -8)[::-1]},
        {"polygon": None, "line": [[1.3, -8], [11.3, -8]]},
        {"polygon": None, "line": [[11.3, -8], [6, -8], [1.3, -8]]},
        {"holes": [box(4, -14, 8, -10)]},
        {"height_m": 6, "upper_floors": 4},
    ],
)
def test_however_it_is_drawn(drawing):
    flux = fluxes(n=neighbour(8, **drawing))["F1"]
    assert flux == pytest.approx(84 * facing_centre(10, 6, 8), rel=4e-3)


def test_without_a_height_each_storey_is_3_m_and_the_roof_2_m():
    flux = fluxes(n=neighbour(12, height_m=None, upper_floors=1))["F1"]
    assert flux == pytest.approx(84 * facing_centre(10, 8, 12), rel=2e-3)


def test_a_building_without_an_outline_is_not_computed():
    found = summary(n=neighbour(20, polygon=None, point=[7, -20]))
    assert (found.outcome, found.missing) == ("not_computed", ["sources.n.polygon"])


def test_a_touched_facade_receives_nothing_nor_does_the_roof_from_masonry():
    attached = neighbour(0, polygon=box(14.05, 0, 22, 9))
    assert fluxes(n=attached | {"construction": "combustible"}) == {"roof": 84}
    assert not report(n=attached | {"construction": "masonry"}).building_fires


def test_the_free_stretch_beside_a_touching_building_sees_its_side_wall():
    """Close to the foot of a perpendicular wall the factor tends to one half."""
    found = fluxes(n=neighbour(0, polygon=box(14, 0, 22, 4), construction="masonry"))
    assert set(found) == {"F2"}
    assert 0.45 * 84 < found["F2"] <= 0.5 * 84


def test_the_house_hides_a_building_from_its_courtyard_and_from_what_stands_behind_it():
    courtyard = {"building.courtyards": [box(4, 3, 10, 6)]}
    assert set(fluxes(courtyard, point_element(7, 12), n=neighbour(8))) == {"F1", "roof"}
    beyond_the_wing = neighbour(0, polygon=box(-20, 7, -8, 15))
    assert "F3" not in fluxes(L_SHAPE, n=beyond_the_wing)


def test_each_building_burns_alone_and_counts_from_8_kw():
    assert 84 * facing_centre(10, 6, 13.5) < 8 < 84 * facing_centre(10, 6, 13)
    row = {"a": neighbour(13.5, -3), "b": neighbour(13.5, 7), "c": neighbour(13, 2)}
    found = report(edge=EDGE, **row)
    assert [source.outcome for source in found.sources[1:]] == ["dropped", "dropped", "computed"]
    assert [(fire.source, fire.distance_m) for fire in found.building_fires] == [("c", 13)]
    assert found.exposures == report(edge=EDGE).exposures


@given(st.floats(0.2, 60), st.floats(-30, 30), st.floats(2, 40), st.floats(2, 30), st.floats(0, 90))
def test_the_quick_bound_is_never_below_the_exact_flux(distance, west, width, height, turn):
    outline = rotate(shapely.box(west, -distance - 8, west + width, -distance), turn)
    burning = Burning("n", outline, height, 84)
    targets = tuple(Site.of(site(), FIGURES).targets)
    exact = max(fluxes_on(burning, targets).values())
    assert burning.flux_bound(shapely.box(0, 0, 14, 9)) >= exact - 0.01 or exact == 84


def test_a_building_shows_on_the_map():
    [zone, *_] = exposure_map(site(n=neighbour(20)), FIGURES, (-14, -40, 26, 0)).zones
    assert 84 * facing_centre(10, 6, 14) < 8 < 84 * facing_centre(10, 6, 12)
    assert [zone.shape.contains(shapely.Point(6.3, -20 + d)) for d in (12, 14)] == [True, False]


def test_the_house_radiates_on_its_refuge_but_not_on_itself_or_the_walk():
    refuge = {"refuge.footprint": box(24, 2, 28, 7), "refuge.path": [[14, 4.5], [24, 4.5]]}
    found = expose(house(refuge, {"sources": []}, example="strategie-1.yaml"), FIGURES)
    loads = found.building_fires[0].fluxes_kw_m2
    expected = pytest.approx(84 * facing_centre(9, 5, 10), rel=4e-3)
    assert [loads["refuge.F4"], loads["refuge.roof"]] == [expected, expected]
    assert all(target.startswith("refuge.") for target in loads)
    assert not any(step.flux_kw_m2 for step in found.walk)


@pytest.mark.parametrize(("cars", "minutes"), [(1, 2), (2, 2), (3, 30)])
def test_long_fires_set_the_duration_from_1_kw_together(cars, minutes):
    parked = {f"car{n}": at("car", 54, 8 * n) for n in range(cars)}  # 1 % of 43 kW/m² each
    assert exposures(edge=EDGE, **parked)["F2"].duration_min == minutes
    assert exposures(**parked)["F2"].flux_kw_m2 == pytest.approx(0.43 * cars)


def test_a_short_industrial_fire_does_not_shorten_a_shed_fire():
    spill = {"type": "pool_fire", "polygon": box(2, -22, 6, -18)}
    spill["pool_fire"] = {"fuel": "heating_oil", "volume_m3": 0.2}
    found = report(OPTIMAL, spill=spill, shed=at("wood_shed", 10, -10))
    assert 2 < found.sources[0].duration_min < 30
    assert found.exposures[0].duration_min == 30
