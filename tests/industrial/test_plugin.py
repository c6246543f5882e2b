"""The house is 14 × 9 m: F1 south, F2 east, F3 north, F4 west."""

import math
from itertools import product

import numpy as np
import pytest

from checker import assess
from checker.errors import InputError
from checker.exposure import default_figures, expose
from checker.industrial import flux
from checker.industrial.plugin import fire_of
from checker.radiation.sheet import corner_factor
from tests.houses import house

OPTIMAL = {"assessment.approach": "optimal", "assessment.strategy": 3, "building.height_m": 6}
OIL = {"fuel": "fioul", "volume_m3": 1.5}
HEDGE = {"id": "haie", "type": "cypress_hedge", "height_m": 2, "point": [7, -15], "slope_deg": 0}
FARM = "industrial/ferme.yaml"


def south(distance):
    return [[5, -distance], [9, -distance], [9, -distance - 3], [5, -distance - 3]]


def tank(distance=20, **changes):
    shape = {"polygon": south(distance), "slope_deg": 0}
    return {"id": "cuve", "type": "pool_fire", "pool_fire": OIL} | shape | changes


def goods(**changes):
    stack = {"type": "stored_goods", "pool_fire": None, "height_m": 3}
    return tank(30, **stack | {"stored_goods": {"pallet": 1510}} | changes)


def report(*sources, changes=None):
    return expose(house(OPTIMAL, {"sources": list(sources)}, changes or {}), default_figures())


def loads(*sources, changes=None):
    return {exposure.target: exposure for exposure in report(*sources, changes=changes).exposures}


def test_a_facade_gets_the_upright_flame_at_its_middle():
    diameter = 4 * 98 / 42  # as wide as the façade, which then sees one face of the flame
    height = 42 * diameter * (0.055 / (1.161 * math.sqrt(9.81 * diameter))) ** 0.61
    expected = (20 + 120 * math.exp(-0.12 * diameter)) * 4 * corner_factor(7 / 80, height / 160)
    found = loads(
        tank(polygon=[[0, -80], [14, -80], [14, -87], [0, -87]]), changes={"building.height_m": 10}
    )
    assert found["F1"].flux_kw_m2 == pytest.approx(expected, 1e-3)
    [fire] = report(tank(polygon=[[0, -80], [14, -80], [14, -87], [0, -87]])).sources
    assert fire.duration_min == pytest.approx(1377 / (0.045 * 98) / 60, abs=0.1)
    assert (found["F3"].flux_kw_m2, found["F3"].duration_min) == (0, 0)


@pytest.mark.parametrize("source", [tank(), goods()])
def test_it_adds_to_the_guides_sources(source):
    apart = [loads(one)["F1"].flux_kw_m2 for one in (source, HEDGE)]
    assert min(apart) > 1
    assert loads(source, HEDGE)["F1"].flux_kw_m2 == pytest.approx(sum(apart), abs=1e-3)


@pytest.mark.parametrize(
    "source",
    [
        tank(7),
        tank(polygon=[[20, -6], [26, -3], [24, -12]]),
        tank(polygon=None, point=[-6, -5], pool_fire=OIL | {"diameter_m": 3}),
        goods(polygon=[[22, -14], [26, -14], [26, -11], [22, -11]]),
    ],
)
@pytest.mark.parametrize("target", ["F1", "roof"])
def test_the_search_finds_what_a_fine_grid_does(source, target):
    project = house(OPTIMAL, {"sources": [source]})
    places = [(x, 0) for x in range(15)]
    places += [(x, y) for x in (0, 14) for y in range(1, 10) if target == "roof"]
    trials = np.array(list(product(range(len(places)), range(7), np.arange(36) / 36 * math.tau)))
    points = np.column_stack([np.array(places)[trials[:, 0].astype(int)], trials[:, 1]])
    lean = np.column_stack([np.cos(trials[:, 2]), np.sin(trials[:, 2])])
    eyes = flux.Eyes(points, lean, np.array([0, -1.0, 0]) if target == "F1" else None)
    flames = fire_of(project.sources[0], project.site).flames
    finest = max(flux.on_surface(flame, eyes).max() for flame in flames)
    assert 0.998 * finest <= loads(source)[target].flux_kw_m2 <= 1.03 * finest


def test_a_flame_that_can_lean_onto_the_facade_immerses_it():
    found = loads(tank(3))
    assert found["F1"].immersion and found["roof"].immersion
    assert not found["F3"].immersion


def test_a_fire_inside_the_footprint_immerses_the_roof():
    assert loads(tank(-6))["roof"].immersion


def test_an_unknown_slope_is_the_worst_of_the_site():
    def at(slope):
        changes = {"site.max_slope_deg": 30, "building.height_m": 2}
        return loads(tank(slope_deg=slope), changes=changes)["F1"].flux_kw_m2

    assert at(None) >= max(at(-30), at(0), at(8), at(30)) - 1e-3
    assert at(-30) < at(0)


def wall(line, height):
    return {"screens": [{"id": "mur", "kind": "wall", "line": line, "height_m": height}]}


def test_a_screen_counts_only_where_it_shelters_the_whole_facade():
    bare = loads(tank())["F1"].flux_kw_m2
    long = loads(tank(), changes=wall([[-20, -10], [40, -10]], 5))["F1"]
    assert long.flux_kw_m2 < 0.6 * bare
    assert long.unscreened.flux_kw_m2 == bare
    short = loads(tank(), changes=wall([[6, -1], [8, -1]], 20))["F1"]
    assert short.flux_kw_m2 > 0.9 * bare


@pytest.mark.parametrize(
    ("source", "keys"),
    [
        (tank(pool_fire=None), ["pool_fire.fuel", "pool_fire.volume_m3"]),
        (tank(polygon=None, point=[7, -20]), ["pool_fire.diameter_m"]),
        (tank(polygon=None, line=[[0, -20], [5, -20]]), ["polygon"]),
        (goods(height_m=None, stored_goods=None), ["height_m", "stored_goods.pallet"]),
        (goods(stored_goods={"pallet_power_kw": 900}), ["stored_goods.pallet_duration_min"]),
    ],
)
def test_a_source_that_lacks_an_input_is_not_computed(source, keys):
    (summary,) = report(source).sources
    assert summary.outcome == "not_computed"
    assert summary.missing == [f"sources.cuve.{key}" for key in keys]


def test_a_lacking_input_takes_the_farm_from_compliant_to_incomplete():
    brief = {"sources.cuve.pool_fire.volume_m3": 0.4, "sources.palettes": None}
    assert assess(house(brief, example=FARM)).verdict == "compliant"
    result = assess(house(brief, {"sources.cuve.pool_fire.fuel": None}, example=FARM))
    assert result.verdict == "incomplete"
    assert "sources.cuve.pool_fire.fuel" in [item.path for item in result.missing]


def test_a_tank_beside_the_refuge_fails_it():
    near = {"sources.cuve.polygon": [[50, -2], [53, -2], [53, 0], [50, 0]]}
    assert assess(house(near, example=FARM)).verdict == "non_compliant"


def test_the_simplified_approach_sends_these_sources_to_a_study():
    door = {"refuge.elements.porte-refuge.facades": ["F2"]}  # away from the burning house
    result = assess(house({"assessment.approach": "simplified"}, door, example=FARM))
    assert result.verdict == "study_required"
    assert {"cuve", "palettes"} <= {f.subject for f in result.findings if f.status == "study"}


def test_the_walk_to_the_refuge_counts_them():
    def walk(changes):
        found = expose(house(changes, example=FARM), default_figures()).walk
        return np.array([point.flux_kw_m2 for point in found])

    assert (walk({}) > walk({"sources.cuve": None}) + 0.5).all()


def test_only_a_far_and_slight_fire_is_dropped():
    assert report(tank(300)).sources[0].outcome == "dropped"
    depot = tank(polygon=[[-30, -120], [35, -120], [35, -160], [-30, -160]])
    assert loads(depot)["F1"].flux_kw_m2 > 1


def test_a_composed_pallet_shows_its_working_and_the_disclaimer():
    contents = [{"material": "bois", "mass_kg": 30}, {"material": "PE", "mass_kg": 10}]
    found = report(goods(stored_goods={"contents": contents, "pallet_count": 10}))
    assert dict(found.sources[0].working)["Puissance"] == "3,72\u00a0MW"
    assert any("FLUMILOG" in warning for warning in found.warnings)


def test_an_impossible_size_names_its_source():
    with pytest.raises(InputError, match=r"sources\.cuve : le diamètre"):
        report(tank(polygon=None, point=[7, -20], pool_fire=OIL | {"diameter_m": 5000}))
