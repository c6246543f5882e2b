import json
import math
import re

import numpy as np
import pytest
import typer
from typer.testing import CliRunner

from checker.cli.calc.view_factor import register
from checker.errors import InputError
from checker.exposure.single import formulations
from tests.exposure.cells import gaps
from tests.exposure.sites import ANALYTIC, at, exposures, point_element
from tests.houses import EXAMPLES


def test_the_formulas_reproduce_the_tables():
    sizes = np.abs([gap.points for gap in gaps()])
    assert len(sizes) == 428
    assert (sizes <= 1).sum() >= 410
    assert (sizes <= 2).sum() >= 424


def test_the_docs_list_every_cell_that_they_do_not():
    page = (EXAMPLES.parent / "docs/validation.md").read_text(encoding="utf-8")
    listed = re.findall(r"^\| 9-\d .*$", page, re.MULTILINE)
    assert listed == [gap.row() for gap in gaps() if abs(gap.points) > 1]


def test_the_selected_method_governs_and_both_are_shown():
    shed = at("plastic_shed", 7, -9)
    by_tables, by_formulas = exposures(s=shed)["F1"], exposures(ANALYTIC, s=shed)["F1"]
    assert by_tables.other_methods == by_formulas.other_methods
    assert by_tables.immersion
    # Longer than the 5 m flame, which gives about 7 % at 9 m.
    assert 0.07 * 53 < by_formulas.flux_kw_m2 < 0.10 * 53
    assert by_formulas.other_methods["analytic"].flux_kw_m2 == by_formulas.flux_kw_m2


def test_a_distant_flame_acts_as_a_small_upright_panel():
    south = exposures(ANALYTIC, s=at("shrub_clump", 7, -90))["F1"]
    assert south.flux_kw_m2 == pytest.approx(49 * 5 * 3 / (math.pi * 90**2), rel=0.01)


def test_nearer_than_the_flame_is_still_immersion():
    assert exposures(ANALYTIC, s=at("plastic_shed", 7, -5.6))["F1"].immersion


def test_a_point_with_a_height_is_computed_at_that_height():
    fluxes = [
        exposures(ANALYTIC, point_element(7, 0, height_m=height), s=at("car", 7, -7))[
            "pac"
        ].flux_kw_m2
        for height in (None, 0, 1, 2, 3, 4, 12)
    ]
    assert fluxes[0] == max(fluxes[1:]) > 3 * fluxes[-1]


def test_an_unknown_slope_is_no_better_than_any_within_the_site():
    def flux(slope):
        return exposures(ANALYTIC, s=at("car", 7, -9, slope_deg=slope))["F1"].flux_kw_m2

    assert flux(None) == max(map(flux, (-6, 0, 6)))


@pytest.mark.parametrize(
    "arguments",
    [
        (0, 3, 9),
        (5, -3, 9),
        (5, 3, 0),
        (math.nan, 3, 9),
        (5, 3, math.inf),
        (5, 3, 9, 90),
        (5, 3, 9, 0, -1),
    ],
)
def test_impossible_geometry_gets_a_clear_error(arguments):
    with pytest.raises(InputError, match="doit aller de"):
        formulations(*arguments)


def calc(*options):
    app = typer.Typer()
    register(app)
    return CliRunner().invoke(app, ["--flame-length", "10", *options]).stdout


def test_the_command_prints_each_formulation():
    found = json.loads(calc("--width", "3", "--distance", "13", "--slope", "0", "--format", "json"))
    each = found["formulations"]
    assert found["view_factor"] == max(each["as3959"], each["exact"])
    assert found["view_factor"] == pytest.approx(0.09, abs=0.005)  # Table 9-7
    assert abs(each["ray_tracing"] - each["exact"]) < 4 * found["ray_tracing_standard_error"]
    assert "Facteur de vue retenu : 9," in calc("--distance", "13")


def test_the_command_says_when_the_target_is_immersed():
    assert json.loads(calc("--distance", "9", "--format", "json"))["immersion"]
    assert calc("--distance", "9").startswith("Immersion")
