import numpy as np
import ofire
import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.radiation.contour import view_factor, view_vector
from checker.radiation.rays import trace
from checker.radiation.sheet import (
    as3959,
    corner_factor,
    sheet_corners,
    tilted_sheet,
    worst_as3959,
    worst_exact,
)
from checker.radiation.shelter import sheltered_shares

SQUARE = [[10, -5, 0], [10, 5, 0], [10, 5, 10], [10, -5, 10]]
FACING_CENTRE, FACING_CORNER = 0.2394564705, 0.1385316060
EAST = (1, 0, 0)


@pytest.mark.parametrize("square", [SQUARE, SQUARE[::-1]])
def test_a_parallel_square_gives_the_textbook_values(square):
    factors = view_factor(square, [[0, 0, 5], [0, 5, 0]], EAST)
    assert factors == pytest.approx([FACING_CENTRE, FACING_CORNER], abs=1e-10)


@pytest.mark.parametrize("formula", [as3959, tilted_sheet])
def test_an_upright_sheet_is_that_square(formula):
    assert formula(10, 10, 10, 0, 90, 5) == pytest.approx(FACING_CENTRE, abs=1e-10)


@given(st.floats(0.01, 50), st.floats(0.01, 50))
def test_a_corner_agrees_with_br_187(x, y):
    assert corner_factor(x, y) == pytest.approx(ofire.br_187.appendix_a.equation_a4.phi(x, y, True))


def test_only_what_is_in_front_of_the_target_counts():
    # An endless wall fills half of the sky of a target that faces up.
    wall = [[1, -1e6, -1e6], [1, 1e6, -1e6], [1, 1e6, 1e6], [1, -1e6, 1e6]]
    assert view_factor(wall, (0, 0, 0), (0, 0, 1)) == pytest.approx(0.5, abs=1e-5)
    assert view_factor(SQUARE, (0, 0, 5), (-1, 0, 0)) == 0


def test_the_vector_points_at_the_flame():
    assert view_vector(SQUARE, (0, 0, 5)) == pytest.approx([FACING_CENTRE, 0, 0])


@pytest.mark.parametrize("point", [(10, 0, 5), (10, 5, 0), (10, 20, 5)])
def test_a_target_in_the_plane_of_the_flame_gives_no_nan(point):
    assert view_factor(SQUARE, point, (0, -1, 0)) == 0


@pytest.mark.parametrize(("point", "normal"), [((0, np.nan, 0), EAST), ((0, 0, 0), (0, 0, 0))])
def test_impossible_geometry_is_refused(point, normal):
    with pytest.raises(ValueError, match=r"finite|zero"):
        view_factor(SQUARE, point, normal)


@given(
    st.integers(1, 30),
    st.integers(1, 60),
    st.integers(-30, 30),
    st.integers(1, 24),
    st.integers(0, 20),
)
def test_the_reduced_formula_is_the_contour_formula(length, distance, slope, fifths, height):
    foot = (distance, 0, -distance * np.tan(np.radians(slope)))
    sheet = sheet_corners(foot, (-1, 0), length, 3, 5 * fifths)
    reduced = tilted_sheet(length, 3, distance, slope, 5 * fifths, height + 0.3)
    assert reduced == pytest.approx(view_factor(sheet, (0, 0, height + 0.3), EAST), abs=1e-9)


@pytest.mark.parametrize("seed", range(12))
def test_ray_tracing_agrees_within_its_error_with_and_without_walls(seed):
    random = np.random.default_rng(seed)
    sheet = sheet_corners((10, 0, -1), (-1, 0), 9, 12, random.uniform(20, 110))
    eye, normal = (0, *random.uniform(0, 3, 2)), (1, *random.uniform(-2, 2, 2))
    walls = random.uniform([2, -5, 2, -1, 1], [11, 1, 11, 5, 5], (3, 5))
    for obstacles in (None, walls):
        traced = trace(sheet, eye, normal, obstacles, (-0.1, 0), rays=100_000, seed=seed)
        exact = view_factor(sheet, eye, normal, obstacles, (-0.1, 0))
        assert abs(traced.value - exact) <= 4 * traced.standard_error + 1e-5


def test_the_same_seed_gives_the_same_estimate():
    first, again, other = (trace(SQUARE, (0, 0, 5), EAST, rays=5000, seed=s) for s in (1, 1, 2))
    assert first == again != other


@pytest.mark.parametrize(
    ("walls", "share"),
    [
        ([[5, -9, 5, 9, 5]], 0.5),  # as high as the target: the lower half
        ([[5, -9, 5, 9, 5], [3, 9, 3, -9, 5]], 0.5),  # hidden twice is hidden once
        ([[5, -9, 5, 9, 5], [4, 0, 4, 9, 50]], 0.25),
        ([[5, -9, 5, 9, 50]], 0),
        ([[11, -9, 11, 9, 50]], 1),  # behind the flame
        ([[2, 0, 8, 0, 50]], 1),  # edge on
    ],
)
def test_walls_hide_what_they_stand_before(walls, share):
    assert view_factor(SQUARE, (0, 0, 5), EAST, walls) == pytest.approx(share * FACING_CENTRE)


@given(st.floats(0.4, 30), st.floats(1.01, 6), st.floats(-40, 40), st.sampled_from([3, 100]))
def test_the_short_sweeps_find_what_a_full_one_does(length, ratio, slope, width):
    flame = length, width, np.array([length * ratio]), slope
    grid = np.arange(0, 181, 5.0)[:, None], np.arange(int(length) + 1.0)
    full = max(as3959(*flame, *grid).max(), tilted_sheet(*flame, *grid).max())
    short = max(worst_as3959(*flame).factor[0], worst_exact(*flame).factor[0])
    assert short == pytest.approx(full, rel=1e-9)


@pytest.mark.parametrize("seed", range(15))
def test_the_pruned_search_behind_walls_finds_what_a_full_one_does(seed):
    random = np.random.default_rng(seed)
    distance, slope, heights = random.uniform(6, 30), random.uniform(-20, 0), np.arange(7.0)
    walls = random.uniform([1, -9, 1, 0, 1], [distance, 0, distance, 9, 7], (2, 5))
    fall = np.tan(np.radians(slope))
    sheets = sheet_corners((distance, 0, -distance * fall), (-1, 0), 5, 3, np.arange(0, 91, 5.0))
    scene = sheets[:, None], np.outer(heights, (0, 0, 1)), EAST
    share = view_factor(*scene, walls, (-fall, 0)).max() / view_factor(*scene).max()
    feet, eyes = np.array([distance + 0j]), np.array([[0j]])
    found = sheltered_shares(feet, eyes, heights, 5, 3, np.array([slope]), walls)
    assert found == pytest.approx([share], abs=1e-5)
