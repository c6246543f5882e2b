"""The solid flame against closed forms and ray tracing, which share no formula with it."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.industrial import base, data, flux
from checker.industrial.effects import effects
from checker.industrial.method import method
from checker.industrial.pool_fire import pool_fire
from checker.industrial.profile import Profile, Screen
from checker.radiation.rays import trace

POWER = 100


def fire(ground, length=10, **changes):
    given = {"flame_length_m": length, "emissive_power_kw_m2": POWER, "transmissivity": "none"}
    return pool_fire(ground, data.fuel("gasoline"), method("fnap", **given | changes))


WALL_OF_FLAME = fire(base.rectangle(10, 4))


def test_plane_flame():
    assert Profile(WALL_OF_FLAME, "vertical", 5).flux_at([10]) == pytest.approx([23.94564705])


def test_horizontal_target_against_the_perpendicular_rectangle():
    x, y = 10 / 5, 8 / 5  # the height and the distance over half the width
    half = (math.atan(1 / y) - y / math.hypot(x, y) * math.atan(1 / math.hypot(x, y))) / math.tau
    assert Profile(WALL_OF_FLAME, "horizontal", 0).flux_at([8]) == pytest.approx([2 * half * POWER])


@pytest.mark.parametrize("distance", [2, 10, 50])
def test_cylinder_against_its_closed_form(distance):
    x, h = (distance + 5) / 5, 10 / 5
    a, b = (x + 1) ** 2 + h**2, (x - 1) ** 2 + h**2
    inner = (a - 2 * x) / (x * math.sqrt(a * b)) * math.atan(math.sqrt(a * (x - 1) / (b * (x + 1))))
    outer = math.atan(h / math.sqrt(x * x - 1)) / x
    exact = (outer + h * (inner - math.atan(math.sqrt((x - 1) / (x + 1))) / x)) / math.pi
    found = Profile(fire(base.circle(10)), "vertical", 0).flux_at([distance])
    assert found == pytest.approx([exact * POWER], 0.003)


def test_cube_on_the_ground_sums_its_faces_in_quadrature():
    front, top, cube = (
        Profile(WALL_OF_FLAME, target, 0).flux_at([8])[0]
        for target in ("vertical", "horizontal", "cube")
    )
    half_flame = [(0, 0, 0), (0, 5, 0), (0, 5, 10), (0, 0, 10)]
    side = POWER * trace(half_flame, (8, 0, 0), (0, 1, 0)).value
    assert cube == pytest.approx(math.hypot(front, top, side), 0.003)


@pytest.mark.parametrize(
    ("point", "normal"), [((9, 7, 2), (-0.6, -0.8, 0)), ((2, 1, 15), (0, 0, -1))]
)
def test_leaning_flame_behind_a_wall_against_ray_tracing(point, normal):
    (flame,) = fire(base.rectangle(6, 4), wind_m_s=2).flames
    foot = np.array([(*corner, 0) for corner in flame.base.outline])
    top = foot + np.array([0.6 * flame.reach_m, -0.8 * flame.reach_m, flame.height_m])
    faces = [[foot[i - 1], foot[i], top[i], top[i - 1]] for i in range(4)] + [top]
    walls = np.array([(7.0, -20, 7, 5, 3)])
    eyes = flux.Eyes(np.array([point], float), np.array([0.6, -0.8]), np.array(normal), walls)
    traced = trace(faces, point, normal, walls)
    found = flux.on_surface(flame, eyes)[0] / POWER
    assert found == pytest.approx(traced.value, abs=4 * traced.standard_error)
    assert found > 0.01


def test_a_target_inside_the_flame_gets_its_whole_power():
    leaning = fire(base.rectangle(10, 10), wind_m_s=5)
    assert Profile(leaning, "vertical", 2).flux_at([0.5]) == [POWER]


def test_point_source():
    source = fire(base.circle(2), emissive_power_kw_m2=None, radiative_fraction=0.2)
    expected = 0.2 * source.power_kw / (4 * math.pi * 20**2)
    profile = Profile(source, "vertical", 5, point_source=True)
    assert profile.flux_at([19]) == pytest.approx([expected])
    assert any("5 diamètres" in warning for warning in effects(profile).warnings)


def test_a_screen_against_the_fire_leaves_the_flame_above_it():
    above = Profile(fire(base.rectangle(10, 4), 6), "vertical", 0).flux_at([12])
    assert Profile(WALL_OF_FLAME, "vertical", 4, Screen(4, 0)).flux_at([12]) == pytest.approx(above)


def test_the_flux_that_returns_behind_a_screen_sets_the_distance():
    profile = Profile(fire(base.rectangle(40, 10), 30), "vertical", 1.5, Screen(6, 10))
    hidden, returned = profile.flux_at([10.1, 25])
    assert hidden < 0.1 < 8 < returned
    assert profile.distances_to([8])[0] > 25


@given(
    st.floats(0.1, 300),
    st.floats(0.1, 300),
    st.sampled_from(["gtdli", "fnap"]),
    st.sampled_from(["vertical", "max", "horizontal"]),
)
def test_a_distance_is_where_the_flux_falls_under_its_threshold_for_good(length, width, name, kind):
    pool = pool_fire(base.rectangle(length, width), data.fuel("diesel"), method(name))
    profile = Profile(pool, kind, 0)
    for level, distance in zip([8, 3], profile.distances_to([8, 3]), strict=True):
        if distance:
            assert profile.flux_at([distance]) == pytest.approx([level], 0.01)
        beyond = (distance or 0.01) * np.geomspace(1.01, 1000, 60)
        assert (profile.flux_at(beyond) < level).all()


def test_a_dose_distance_is_where_the_dose_is_reached():
    profile = Profile(WALL_OF_FLAME, "vertical", 1.5)
    reach = effects(profile, exposure_s=30).dose_distances
    doses = profile.flux_at([distance for _, distance in reach]) ** (4 / 3) * 30
    assert doses == pytest.approx([1800, 1000, 600], 1e-3)
