"""The shares of many owners, against a grid of points and against their own invariants."""

import math
from dataclasses import replace
from functools import partial

import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st
from shapely import Point, Polygon, affinity, box

from checker.clearing import Plot, Territory
from checker.clearing.distances import nearer_to, within
from tests.clearing.layouts import DEPTH_M, ROAD_DEPTH_M, debtors, grid, hamlet, moved

SEEDS = st.integers(0, 10_000)


def shares(plots):
    territory = Territory(plots, DEPTH_M, ROAD_DEPTH_M)
    return {owner: territory.share(owner) for owner in dict.fromkeys(p.owner for p in plots)}


@pytest.mark.parametrize("seed", range(4))
def test_each_point_of_a_fine_grid_goes_to_the_owner_that_the_law_names(seed):
    plots = hamlet(seed, side=3)
    points = grid(plots, step_m=0.75)
    expected, tied = debtors(plots, points)
    assert sum(owed.sum() for owed in expected.values()) > 10_000
    for owner, share in shares(plots).items():
        wrong = (shapely.contains_xy(share.ground, points) != expected[owner]) & ~tied
        assert (shapely.distance(share.ground.boundary, shapely.points(points[wrong])) < 0.01).all()


@settings(max_examples=10)
@given(SEEDS)
def test_the_shares_cover_every_duty_once(seed):
    plots = hamlet(seed, side=3)
    territory, found = Territory(plots, DEPTH_M, ROAD_DEPTH_M), shares(plots)
    owed = shapely.union_all([territory.duty(owner) for owner in found])
    covered = shapely.union_all([share.ground for share in found.values()])
    assert owed.symmetric_difference(covered).area < 0.1
    assert sum(share.area_m2 for share in found.values()) == pytest.approx(owed.area, abs=0.1)


@settings(max_examples=8)
@given(SEEDS, st.floats(0, 360), st.booleans())
def test_turning_mirroring_moving_or_reordering_the_site_changes_no_area(seed, angle, mirrored):
    def motion(shape):
        turned = affinity.rotate(shape, angle, (0, 0))
        return affinity.affine_transform(turned, [-1 if mirrored else 1, 0, 0, 1, 9e5, 6.2e6])

    plots = hamlet(seed, side=3)
    before, after = shares(plots), shares(moved(plots, motion)[::-1])
    for owner, share in before.items():
        assert after[owner].area_m2 == pytest.approx(share.area_m2, abs=0.1)
        for name, piece in share.by_plot.items():
            assert after[owner].by_plot.get(name, Polygon()).area == pytest.approx(
                piece.area, abs=0.1
            )


def test_a_cadastre_with_slivers_and_overlaps_is_still_covered_once():
    draw = np.random.default_rng(1)

    def shaken(shape):
        corners = shapely.get_coordinates(shape.exterior)[:-1]
        return Polygon(corners + draw.uniform(-0.2, 0.2, corners.shape))

    plots = hamlet(2, side=3)
    found = shares([replace(plot, land=shaken(plot.land)) for plot in plots]).values()
    covered = shapely.union_all([share.ground for share in found])
    assert sum(share.area_m2 for share in found) == pytest.approx(covered.area, abs=0.1)
    assert covered.area == pytest.approx(sum(s.area_m2 for s in shares(plots).values()), rel=0.005)


def test_a_corner_and_an_edge_are_parted_by_a_parabola():
    spike, wall = Polygon([(0, 0), (-1, -50), (1, -50)]), box(-99, 20, 99, 30)
    ground = box(-10, 0, 10, 20)
    under = 20 * 10 - 2 * 10**3 / 3 / 40  # y < (400 - x²) / 40
    assert (nearer_to(spike, wall, ground) & ground).area == pytest.approx(under, abs=0.03)
    assert (nearer_to(wall, spike, ground) & ground).area == pytest.approx(400 - under, abs=0.03)


def test_the_wedge_that_is_equally_near_two_parcels_is_halved():
    # The outer edges leave the common corner at 225° and -60°: the tie runs from 30° to 135°.
    west = Polygon([(0, 0), (-40, -40), (0, -40)])
    east = Polygon([(0, 0), (0, -40), (40 / math.sqrt(3), -40)])
    wood = Point(0, 0).buffer(20, quad_segs=90) & box(-20, 0, 20, 20)
    found = shares(
        [
            Plot("west", "west", west, [box(-6, -12, -2, -8)]),
            Plot("east", "east", east, [box(2, -24, 6, -20)]),
            Plot("wood", "wood", wood),
        ]
    )
    assert found["east"].by_plot["wood"].area == pytest.approx(wood.area * 82.5 / 180, abs=0.05)
    assert found["west"].by_plot["wood"].area == pytest.approx(wood.area * 97.5 / 180, abs=0.05)


def test_a_shallow_recess_is_not_filled_in():
    # Steiner's formula, less the two triangles that the strips of the recess share.
    bent = Polygon([(0, 0), (60, 0), (60, 10), (30, 9.6), (0, 10)])
    half = math.atan2(0.4, 30)
    expected = bent.area + 50 * bent.length + 2500 * (math.pi + half - math.tan(half))
    assert within(bent, 50).area == pytest.approx(expected, abs=0.25)


def test_rectangles_that_meet_mid_edge_keep_their_areas_when_turned():
    """Turned, their corners miss the edges by a rounding error, which floating overlays mistake."""
    lands = [(0, 0, 15, 25), (15, 0, 55, 25), (55, 0, 95, 25)]
    lands += [(0, 25, 20, 60), (20, 25, 130, 60), (0, 60, 80, 160)]
    plots = [Plot(str(n), n, box(*bounds)) for n, bounds in enumerate(lands)]
    plots[1] = replace(plots[1], buildings=[box(33, 10.5, 37, 14.5)])
    by_plot = shares(moved(plots, partial(affinity.rotate, angle=20.9, origin=(0, 0))))[1].by_plot
    assert [by_plot[name].area for name in "01"] == pytest.approx([15 * 25, 40 * 25 - 16])


def test_a_duty_that_only_touches_the_ground_disputes_nothing():
    plots = [
        Plot("a", "a", box(-5, -5, 15, 15), [box(0, 0, 10, 10)]),
        Plot("b", "b", box(105, -5, 125, 15), [box(110, 0, 120, 10)]),
    ]
    assert shares(plots)["a"].area_m2 == pytest.approx(2000 + 2500 * math.pi, abs=0.25)


def test_a_self_crossing_parcel_is_mended():
    bow = Polygon([(20, 0), (40, 10), (40, 0), (20, 10)])
    plots = [Plot("a", "a", box(-5, -5, 15, 15), [box(0, 0, 10, 10)]), Plot("b", "b", bow)]
    assert shares(plots)["a"].by_plot["b"].area == pytest.approx(100)
