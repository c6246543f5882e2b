"""A source that is nearer, taller or burns longer never improves a verdict.

Two exceptions come from the method itself, and each has its test below.
"""

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from checker import assess
from checker.exposure import source_types
from checker.exposure.fuels import departs_from_type
from tests.exposure.sites import ANALYTIC, FIGURES, OPTIMAL, at, box, site, summary

BEST_FIRST = ["compliant", "incomplete", "study_required", "non_compliant"]
BARE = {"elements.fenetres.shutter": "none"}
quickly = settings(max_examples=40, deadline=None, derandomize=True)

PVC = {"elements.fenetres.shutter.material": "pvc"}
houses = st.tuples(st.sampled_from([{}, BARE, PVC]), st.sampled_from([{}, ANALYTIC]))
distances = st.one_of(st.floats(1, 30), st.floats(1, 120)).map(lambda d: round(d, 1))
heights = st.one_of(st.floats(0.2, 3), st.floats(0.2, 15)).map(lambda h: round(h, 1))


@st.composite
def sources(draw):
    """A function of the distance south of the house, and of the height."""
    kind = draw(st.sampled_from([*source_types(), "building", "building"]))
    west, width = draw(st.integers(-20, 20)), draw(st.sampled_from([0, 2, 8, 40]))
    keys = {"type": kind, "store": False, "slope_deg": draw(st.sampled_from([-10, 0, 15]))}
    keys |= draw(st.sampled_from([{}, {}, {"plant_risk": "low", "species": "olivier"}]))

    def placed(distance, height):
        if kind == "building":
            shape = {"polygon": box(west, -distance - 6, west + width + 3, -distance)}
        elif width:
            shape = {"line": [[west, -distance], [west + width, -distance]]}
        else:
            shape = {"point": [west, -distance]}
        return keys | shape | {"height_m": height}

    return placed


def rank(changes, source):
    car = at("car", 7, -40)
    return BEST_FIRST.index(assess(site(*changes, x=source, car=car)).verdict)


@quickly
@given(houses, sources(), distances, distances, heights)
def test_nearer(changes, source, one, other, height):
    near, far = sorted([one, other])
    assert rank(changes, source(near, height)) >= rank(changes, source(far, height))


@quickly
@given(houses, sources(), distances, heights, heights)
def test_taller(changes, source, distance, one, other):
    low, tall = (source(distance, height) for height in sorted([one, other]))
    kind = source_types().get(low["type"])
    if kind and kind.height_m and 3 * low["height_m"] > kind.flame_length_m:
        entering = [departs_from_type(kind, s["height_m"], FIGURES) for s in (low, tall)]
        assume(entering != [True, False])
    assert rank(changes, tall) >= rank(changes, low)


def assert_worsens(ranks):
    """Random pairs mostly share a verdict, so each ladder must also be seen to cross a limit."""
    assert ranks == sorted(ranks)
    assert ranks[0] < ranks[-1]


@pytest.mark.parametrize("kind", source_types())
def test_each_type_step_by_step_nearer(kind):
    height = {"height_m": source_types()[kind].height_m}
    ladder = (at(kind, 7, -metres, **height) for metres in (110, 60, 34, 31, 17, 12, 8, 6, 3, 1))
    assert_worsens([rank([BARE], source) for source in ladder])


@pytest.mark.parametrize("kind", [name for name, kind in source_types().items() if kind.height_m])
def test_each_plant_step_by_step_taller(kind):
    ladder = (at(kind, 7, -12, height_m=metres) for metres in (0.5, 1, 2, 3, 4, 5, 8, 10, 15))
    assert_worsens([rank([BARE], source) for source in ladder])


@pytest.mark.parametrize("distance", [4, 6, 12])
def test_longer(distance):
    leeward = {"elements.fenetres.facades": ["F3"]}  # or their dose fails from the start
    fire = {"flame_length_m": 5, "emissive_power_kw_m2": 60}
    ladder = (
        at("other", 7, -distance, measured=fire | {"duration_min": minutes})
        for minutes in (1, 2, 2.1, 10, 30, 31)
    )
    verdicts = (assess(site(OPTIMAL, leeward, x=source)).verdict for source in ladder)
    assert_worsens(list(map(BEST_FIRST.index, verdicts)))


def test_a_plant_just_lower_than_its_type_has_a_longer_flame():
    """Three times the height is the guide's safe estimate; a type's own flame was measured."""
    flames = [summary(x=at("shrub_clump", 7, -9, height_m=h)).flame_length_m for h in (1.75, 2)]
    assert flames == [5.25, 5]


def test_drawing_the_woods_as_near_as_declared_lifts_the_contradiction():
    edges = ({"type": "maquis", "height_m": 2, "line": [[-20, y], [30, y]]} for y in (-80, -40))
    results = (assess(site({"zoning.distance_to_forest_m": 40}, x=edge)) for edge in edges)
    assert [result.verdict for result in results] == ["incomplete", "compliant"]
