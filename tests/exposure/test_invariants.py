"""Whole-metre sites are the hard case: their distances fall exactly on the tables' columns."""

import cmath

import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.exposure import expose, sightings, source_types
from checker.exposure.fuels import prepare
from checker.exposure.survey import survey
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


def surveyed(*projects):
    outlines = [shapely.Polygon(whole.building.footprint) for whole in projects]
    around = [
        [
            prepare(source, shape_of(source), FIGURES, whole.site.max_slope_deg)
            for source in whole.sources
            if shape_of(source).distance(outline) <= 100
        ]
        for whole, outline in zip(projects, outlines, strict=True)
    ]
    return survey(outlines, around, FIGURES)


no_fronts = st.lists(sources.filter(lambda source: source.get("model") != "front"), max_size=3)


@given(st.lists(st.tuples(footprints, no_fronts), min_size=1, max_size=3))
def test_a_survey_of_several_buildings_gives_the_figures_of_each_report(sites):
    projects = [project(ring, listed, "tables") for ring, listed in sites]
    totals = surveyed(*projects).totals
    loads = zip(totals.flux_kw_m2, totals.immersion, totals.duration_min, strict=True)
    assert [(None if immersion else flux, minutes) for flux, immersion, minutes in loads] == [
        (exposure.flux_kw_m2, exposure.duration_min)
        for whole in projects
        for exposure in expose(whole, FIGURES).exposures
        if exposure.kind == "facade"
    ]


@pytest.mark.parametrize(("distance", "worst"), [(20, (1, "auto")), (4, (2, "abri"))])
def test_a_survey_names_the_worst_facade_and_its_source(distance, worst):
    found = surveyed(site(abri=at("wood_shed", 7, 9 + distance), auto=at("car", 22, 4)))
    assert (found.worst_facades[0], found.fuels[found.main_sources()[0]].id) == worst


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


@pytest.mark.parametrize("seed", range(3))
def test_an_intricate_footprint_sees_what_trying_every_wall_finds(seed, monkeypatch):
    random, turn = np.random.default_rng(seed), np.exp(2j * np.pi * np.arange(120) / 120)
    corners = (turn * random.uniform(8, 25, 120)).round(seed)
    outline = shapely.Polygon(np.column_stack([corners.real, corners.imag])).buffer(0)
    ring = max(shapely.get_parts(outline), key=shapely.area).exterior.coords[:-1]
    hedge = {"type": "cypress_hedge", "line": [(-40, 9), (30, 15), (35, -30)]}
    whole = project(ring, [hedge, {"type": "maquis", "polygon": box(-60, -50, 10, -12)}], "tables")
    found = []
    for most in (0, 1000):
        monkeypatch.setattr(sightings, "_MOST_WINGS", most)
        seen = surveyed(whole).sightings
        found.append((seen.target.tolist(), seen.position.tolist()))
    assert found[0] == found[1]
    assert len(found[0][0]) > 200
