"""The house is 14 × 9 m: F1 south, F2 east, F3 north, F4 west."""

import pytest
import shapely
from shapely.affinity import rotate

from checker import assess
from checker.errors import InputError
from checker.exports.project_workbook import write_workbook
from checker.exposure import default_figures, expose
from checker.inputs import parse_project
from checker.radiation.sheet import corner_factor
from tests.houses import house
from tests.industrial.warehouses import bulk, walled

OPTIMAL = {
    "assessment.approach": "optimal",
    "assessment.strategy": 3,
    "assessment.study": {"body": "Organisme fictif", "report": "n° 1", "flux_from": "calculated"},
    "building.height_m": 6,
}


def depot(distance, **changes):
    """30 × 20 m, south of the house, with a flame of 15 m and 140 kW/m²."""
    north = -distance
    return {
        "id": "depot",
        "type": "warehouse",
        "polygon": [[-8, north], [22, north], [22, north - 20], [-8, north - 20]],
        "slope_deg": 0,
        "warehouse": {"cells": [bulk(**changes)]},
    }


def project(source, changes=None):
    return house(OPTIMAL, {"sources": [source]}, changes or {})


def loads(source, changes=None):
    return {e.target: e for e in expose(project(source, changes), default_figures()).exposures}


def test_a_far_facade_gets_the_whole_flame_once_the_walls_are_gone():
    found = loads(depot(95))
    upright = 140 * 2 * (corner_factor(15 / 95, 6 / 95) + corner_factor(15 / 95, 9 / 95))
    assert upright <= found["F1"].flux_kw_m2 < 1.15 * upright  # the wind leans it nearer
    assert found["F3"].flux_kw_m2 == 0


def test_the_north_wall_is_the_one_that_faces_north_however_the_outline_is_drawn():
    def flux(side, turn=0):
        source = depot(40, walls=walled(15) | {side: walled(240)[side]})
        outline = rotate(shapely.Polygon(source["polygon"][::-1]), turn, origin=(7, 0))
        footprint = rotate(shapely.box(0, 0, 14, 9), turn, origin=(7, 0))
        source["polygon"] = [list(xy) for xy in outline.exterior.coords[:-1]]
        changes = {"building.footprint": [list(xy) for xy in footprint.exterior.coords[:-1]]}
        return loads(source, changes)["roof"].flux_kw_m2

    assert flux("north") < 0.7 * flux("south")
    assert flux("north", 30) == pytest.approx(flux("north"), 1e-3)


def test_a_screen_shelters_and_a_leaning_flame_immerses():
    screen = {"id": "mur", "kind": "wall", "line": [[-40, -10], [50, -10]], "height_m": 8}
    sheltered = loads(depot(40), {"screens": [screen]})["F1"]
    assert sheltered.flux_kw_m2 < 0.5 * sheltered.unscreened.flux_kw_m2
    assert loads(depot(4))["F1"].immersion


@pytest.mark.parametrize("approach", ["optimal", "simplified"])
def test_it_can_fail_a_project_and_is_otherwise_a_study(approach):
    changes = {"assessment.approach": approach}
    assert assess(project(depot(15), changes)).verdict == "non_compliant"
    far = assess(project(depot(150), changes))
    assert far.verdict == "study_required"
    assert any(f.subject == "depot" and f.status == "study" for f in far.findings)
    assert any("FLUMILOG" in notice.text for notice in far.notices)


def test_a_workbook_keeps_the_cells():
    written = project(depot(40))
    assert parse_project(write_workbook(written), "projet.xlsx").sources == written.sources


def test_an_undescribed_warehouse_is_not_computed():
    (summary,) = expose(project(depot(40) | {"warehouse": None}), default_figures()).sources
    assert summary.missing == ["sources.depot.warehouse.cells"]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"length_m": 20, "width_m": 30}, r"sources\.depot\.polygon : le contour mesure"),
        ({"storage_height_m": 9}, r"sources\.depot\.warehouse\.cells\.A\.storage_height_m"),
    ],
)
def test_an_impossible_warehouse_names_its_place(changes, words):
    with pytest.raises(InputError, match=words):
        loads(depot(40, **changes))
