"""A pack written for the release of format 2 opens whole and means what it meant."""

from pathlib import Path

import pytest

from checker import assess, load_pack
from checker.rulebook import laxities, rulebook_for
from checker.rulebook.examples import run_pack_examples
from tests.assessment.results import status
from tests.houses import house
from tests.packs import ARTICLE, pack, rule

COARSE = {"mesh_mm": {"above": 2}}  # true of the example house's vent


def test_the_example_pack_of_that_release_passes_its_examples():
    old = load_pack(Path(__file__).with_name("2") / "pprif-fictif.yaml")
    runs = list(run_pack_examples(rulebook_for([old]), old))
    assert len(runs) == 14
    assert all(example.expect == got for _, example, got in runs)


@pytest.mark.parametrize("name", ["laminated", "on_roof", "clearing_lifted"])
def test_its_fact_may_have_a_name_that_lisiere_took_later(name):
    fact = {"id": name, "label": "maille large", "holds": COARSE}
    old = pack(format=2, facts=[fact], rules=[rule(require={name: False})])
    result = assess(house({"defendability.clearing.depth_m": 0}), [old])
    assert status(result, "embers/vmc") == status(result, "defendability/clearing") == "fail"
    assert laxities(old) == []


@pytest.mark.parametrize(("number", "expected_m"), [(2, 0), (3, 80)])
def test_its_parameter_replaces_a_later_one_only_in_format_3(number, expected_m):
    own = {"value": 80, "unit": "m", "label": "Bande", "reference": ARTICLE}
    local = pack(format=number, parameters={"clearing_plan_depth_m": own})
    assert rulebook_for([local]).figures["clearing_plan_depth_m"] == expected_m


def test_its_own_reading_of_where_clearing_is_due_still_governs():
    near = {"zoning.distance_to_forest_m": {"below": 10}}
    old = pack(format=2, facts=[{"id": "clearing_due", "label": "dû", "holds": near}])
    result = assess(house({"defendability.clearing.depth_m": 0}), [old])
    assert status(result, "defendability/clearing") != "fail"


def test_what_it_asks_of_new_buildings_leaves_an_extension_alone():
    old = pack(format=2, rules=[rule(when={"project.stage": "new"})])
    assert status(assess(house({"project.stage": "extension"}), [old]), "embers/vmc") == "pass"
