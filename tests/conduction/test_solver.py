"""What must hold of any wall under any fire, and closed forms."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.conduction.catalogue import INSULATED, air_gap, fire_side, known_layer, room_side
from checker.conduction.fires import SteadyFire
from checker.conduction.materials import Solid, constant, value_at
from checker.conduction.solver import Face, NotConverged, Problem, solve, solve_until_settled

SIGMA = 5.670374419e-8
DAY_S = 86400
THICKEST_MM = {"steel": 10, "aluminium": 5, "glass": 12, "pvc": 10, "wood": 60, "plaster": 40}
THICKEST_MM |= dict.fromkeys(("concrete", "brick", "stone", "mineral_wool", "polystyrene"), 300)


@st.composite
def solids(draw):
    material = draw(st.sampled_from(sorted(THICKEST_MM)))
    thickness = draw(st.floats(0.05, 1)) * THICKEST_MM[material]
    return material, thickness, draw(st.booleans())


fires = st.builds(
    SteadyFire,
    st.sampled_from([120, 1800]),
    st.floats(1, 50),
    st.sampled_from([None, None, 700, 1000]),
)


def problem(layers, fire, back=None, until_s=DAY_S):
    slabs = tuple(known_layer(*layer).slab for layer in layers)
    return Problem(slabs, fire, fire_side(fire.gas_c is not None), back or room_side(), 20, until_s)


def inner_peak(layers, fire):
    return solve(problem(layers, fire), enough_s=0).peaks_c[-1]


@settings(max_examples=15)
@given(solids(), fires)
def test_the_heat_that_enters_is_the_heat_that_is_stored(layer, fire):
    wall = problem([layer], fire, INSULATED, fire.duration_s)
    history = solve(wall, 2)
    front, gas = history.faces_c[0], fire.gas_c or 20
    radiated = 1000 * fire.flux_kw_m2 + SIGMA * ((gas + 273.15) ** 4 - (front + 273.15) ** 4)
    gain = 0.9 * radiated + (25 if fire.gas_c else 10) * (gas - front)
    [slab], grid = wall.slabs, np.linspace(20, 1400, 13801)
    capacity = value_at(slab.density_kg_m3, grid) * value_at(slab.heat_capacity_j_kgk, grid)
    enthalpy = np.interp(history.last_profile_c, grid, (capacity.cumsum() - capacity[0]) * 0.1)
    stored = np.trapezoid(enthalpy, history.depths_m)
    assert stored == pytest.approx(np.trapezoid(gain, history.time_s), rel=0.003)


@settings(max_examples=20)
@given(st.lists(solids(), min_size=1, max_size=4), fires)
def test_halving_the_mesh_and_the_step_moves_no_peak_by_half_a_percent(layers, fire):
    usual, finer = (solve(problem(layers, fire), n, enough_s=0) for n in (1, 2))
    assert len(finer.depths_m) == 2 * len(usual.depths_m) - 1
    assert len(finer.time_s) > 1.4 * len(usual.time_s)
    assert usual.peaks_c == pytest.approx(finer.peaks_c, rel=0.005)


@settings(max_examples=20)
@given(st.lists(solids(), min_size=1, max_size=3), fires, st.floats(0.3, 0.95))
def test_a_weaker_or_a_shorter_fire_never_gives_a_hotter_inner_face(layers, fire, share):
    weaker = SteadyFire(fire.duration_s, fire.flux_kw_m2 * share, fire.gas_c and fire.gas_c * share)
    shorter = SteadyFire(fire.duration_s * share, fire.flux_kw_m2, fire.gas_c)
    peak = inner_peak(layers, fire)
    assert max(inner_peak(layers, weaker), inner_peak(layers, shorter)) <= peak + 0.05


@settings(max_examples=20)
@given(solids(), fires, st.floats(1.05, 3))
def test_a_thicker_wall_never_gives_a_hotter_inner_face(layer, fire, factor):
    material, thickness, solid = layer
    thicker = inner_peak([(material, thickness * factor, solid)], fire)
    assert thicker <= inner_peak([layer], fire) + 0.05


def test_a_deep_solid_follows_the_closed_form_for_convection():
    # Carslaw and Jaeger: rise = ΔT (1 − exp(β²) erfc β), with β = h √(t / kρc).
    slab = Solid(0.5, constant(1), constant(2000), constant(1000))
    history = solve(Problem((slab,), SteadyFire(1800, 0, 520), Face(0, 50), INSULATED, 20, 1800))
    beta = 50 * math.sqrt(1800 / 2e6)
    expected = 20 + 500 * (1 - math.exp(beta**2) * math.erfc(beta))
    assert history.faces_c[0, -1] == pytest.approx(expected, abs=0.3)


def test_an_air_gap_passes_heat_by_radiation_and_convection():
    sheet = Solid(0.001, constant(50), constant(1000), constant(500))
    slabs = (sheet, air_gap(30).slab, sheet)
    wall = Problem(slabs, SteadyFire(3600, 20), fire_side(False), room_side(), 20, 3600)
    _, hot, cold, inner = solve(wall).faces_c[:, -1]
    radiated = SIGMA * ((hot + 273.15) ** 4 - (cold + 273.15) ** 4) / (2 / 0.9 - 1)
    assert radiated + 10 * (hot - cold) == pytest.approx(9 * (inner - 20), rel=1e-3)


def test_stopping_early_loses_no_peak_and_a_back_face_peaks_after_the_fire():
    wall = problem([("brick", 150, None)], SteadyFire(1800, 24))
    whole, cut = solve(wall), solve(wall, enough_s=0)
    assert cut.time_s[-1] < DAY_S == whole.time_s[-1]
    assert list(cut.peaks_c) == list(whole.peaks_c)
    assert whole.peak_times_s[-1] > 2 * 1800


def test_the_finest_mesh_steps_over_the_water_of_wood():
    wall = problem([("wood", 12, None)], SteadyFire(1800, 24.9), INSULATED, 3600)
    assert solve(wall, 4).peaks_c == pytest.approx(solve_until_settled(wall).peaks_c, abs=0.2)


def test_a_wall_that_heats_without_bound_gives_no_result():
    with pytest.raises(NotConverged):
        solve(problem([("steel", 1, None)], SteadyFire(1800, 1e6)))


@pytest.mark.parametrize("celsius", [20, 250, 575, 690, 735, 770, 1000])
def test_the_points_of_steel_and_concrete_follow_their_formulas(celsius):
    t, steel = celsius, known_layer("steel", 1).slab
    if t < 600:
        capacity = 425 + 0.773 * t - 1.69e-3 * t**2 + 2.22e-6 * t**3
    else:
        capacity = 666 + 13002 / (738 - t) if t < 735 else 545 + 17820 / (t - 731)
    expected = 650 if t >= 900 else capacity
    assert value_at(steel.heat_capacity_j_kgk, t) == pytest.approx(expected, rel=0.015)
    concrete = known_layer("concrete", 200, solid=True).slab
    upper = 2 - 0.2451 * t / 100 + 0.0107 * (t / 100) ** 2
    assert value_at(concrete.conductivity_w_mk, t) == pytest.approx(upper, rel=0.005)
