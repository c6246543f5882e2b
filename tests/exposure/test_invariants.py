"""Whole-metre sites are the hard case: their distances fall exactly on the tables' columns."""

import cmath

import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.exposure import expose, source_types
from checker.exposure.fuels import prepare
from checker.exposure.survey import survey
from checker.exposure.targets import Body
from checker.model.surroundings import shape_of
from tests.exposure.sites import FIGURES, L_SHAPE, at, box, point_element, site

metres = st.integers(-70, 70)
points = st.tuples(metres, metres)
sides = st.integers(2, 40)
notched = [(0, 0), (3, 0), (3, 3), (2, 3), (2, 1), (1, 1), (1, 3), (0, 3)]
shapes = st.one_of(
    st.builds(lambda point: {"point": point}, points),
    st.builds(lambda line: {"line": line}, st.lists(points, min_size=2, max_size=3, unique=True)),
    st.builds(
        lambda line: {"line": line, "model": "front"},
        st.lists(points, min_size=2, max_size=2, unique=True),
    ),
    st.builds(lambda p, w, h: {"polygon": box(*p, p[0] + w, p[1] + h)}, points, sides, sides),
    st.builds(
        lambda p, w, h: {"polygon": [(p[0] + w * x, p[1] + h * y) for x, y in notched]},
        points,
        st.integers(3, 12),
        st.integers(3, 12),
    ),
)
small_types = [name for name, kind in source_types().items() if kind.flame_length_m < 10]
sources = st.builds(
    lambda kind, slope, shape: {"type": kind, "slope_deg": slope} | shape,
    st.sampled_from(small_types),
    st.sampled_from([0, -7, None]),
    shapes,
)
footprints = st.sampled_from([box(0, 0, 14, 9), L_SHAPE["building.footprint"]])
methods = st.sampled_from(["tables", "analytic"])


def project(footprint, listed, method, move=lambda point: point):
    def moved(source):
        lines = {
            key: [move(p) for p in source[key]] for key in ("line", "polygon") if key in source
        }
        return source | (lines or {"point": move(source["point"])})

    changes = {"building.footprint": [move(p) for p in footprint], "assessment.view_factor": method}
    named = {f"s{number}": moved(source) for number, source in enumerate(listed)}
    return site(changes, point_element(*move((0, 4))), **named)


def fluxes(*arguments):
    found = expose(project(*arguments), FIGURES, detail=False).exposures
    return [1e6 if exposure.immersion else exposure.flux_kw_m2 for exposure in found]


@settings(max_examples=120)
@given(footprints, st.lists(sources, max_size=3), methods, st.floats(0, 6.3), st.booleans())
def test_moving_turning_or_mirroring_the_site_changes_no_flux(ring, listed, method, angle, mirror):
    def move(point):
        moved = complex(point[0], -point[1] if mirror else point[1]) * cmath.exp(1j * angle)
        return moved.real + 912_345.678, moved.imag + 6_254_321.987

    expected = pytest.approx(fluxes(ring, listed, method), abs=1e-3)
    assert fluxes(ring, listed, method, move) == expected


@given(footprints, st.lists(sources, max_size=3), sources, methods)
def test_adding_a_source_never_lowers_a_flux(ring, listed, added, method):
    before, after = fluxes(ring, listed, method), fluxes(ring, [added, *listed], method)
    assert all(new >= old for old, new in zip(before, after, strict=True))


def surveyed(whole, worst_only=False):
    fuels = [prepare(s, shape_of(s), FIGURES, whole.site.max_slope_deg) for s in whole.sources]
    return survey(Body([whole.building.footprint]), fuels, FIGURES, worst_only)


@given(footprints, st.lists(sources, max_size=3))
def test_a_survey_gives_the_figures_of_the_full_report(ring, listed):
    whole = project(ring, listed, "tables")
    totals = surveyed(whole).totals
    loads = zip(totals.flux_kw_m2, totals.immersion, strict=True)
    assert [None if immersion else flux for flux, immersion in loads] == [
        exposure.flux_kw_m2 for exposure in expose(whole, FIGURES).exposures[:-1]
    ]


def worst_load(found):
    facade, totals = found.worst_facade(), found.totals
    flux = None if totals.immersion[facade] else totals.flux_kw_m2[facade]
    return flux, totals.duration_min[facade], found.facades_in_flames()


near_woods = st.builds(
    lambda x, y, kind: {"type": kind, "polygon": box(x, y, x + 150, y + 40)},
    st.integers(-180, 45),
    st.integers(-70, 40),
    st.sampled_from(["garrigue", "maquis", "pine_oak"]),
)


@given(footprints, st.lists(near_woods, min_size=1, max_size=3), st.lists(sources, max_size=1))
def test_looking_no_farther_than_the_flames_finds_the_same_worst_load(ring, woods, others):
    whole = project(ring, woods + others, "tables")
    assert worst_load(surveyed(whole, worst_only=True)) == worst_load(surveyed(whole))


def test_a_distant_shed_lengthens_the_fire_on_a_facade_in_flames():
    whole = site(haie=at("cypress_hedge", 7, 11), abri=at("wood_shed", 7, 25))
    assert worst_load(surveyed(whole, worst_only=True))[:2] == (None, 30)


@pytest.mark.parametrize(("distance", "worst"), [(20, (1, "auto")), (4, (2, "abri"))])
def test_a_survey_names_the_worst_facade_and_its_source(distance, worst):
    found = surveyed(site(abri=at("wood_shed", 7, 9 + distance), auto=at("car", 22, 4)))
    facade = found.worst_facade()
    assert (facade, found.main_source(facade)) == worst
    assert found.main_source(0) is None


def test_what_lies_far_beyond_reach_changes_nothing():
    edge = [(x, -30 - 7 * (x % 3)) for x in range(-900, 901, 20)]
    forest = shapely.Polygon([*edge, (900, -900), (-900, -900)])
    near = forest.intersection(shapely.box(-130, -130, 140, 130))
    whole, cropped = (
        fluxes(box(0, 0, 14, 9), [{"type": "garrigue", "polygon": s.exterior.coords[:]}], "tables")
        for s in (forest, near)
    )
    assert whole == cropped
    assert whole[0] > 0
