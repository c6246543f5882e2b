"""Where the method changes a rule's own status, it never softens one that it should keep."""

import pytest

from checker import assess
from checker.assessment.facts.subject import Facts, Subject
from checker.assessment.steps import judge_subject
from checker.rulebook import rulebook_for
from checker.rulebook.engine.judge import judge_for
from tests.assessment.results import assessed, keys_of, source, status
from tests.houses import SIMPLIFIED, house
from tests.packs import pack, rule

IN_FLAMES = SIMPLIFIED | source("shrub_clump", point=[7, -2], height_m=2)


def test_a_pack_s_water_rule_fails_with_no_water_where_it_applies():
    local = rule(
        id="defendability.reserve",
        for_each=None,
        for_any="water_point",
        when={"building.use": "house"},
        require={"volume_m3": {"at_least": 30}},
    )
    found = assess(house({"defendability.water": []}), [pack(rules=[local])]).findings
    assert [f.status for f in found if f.rule == "defendability.reserve"] == ["fail"]


def test_a_source_left_out_spoils_a_pass_and_softens_no_failure():
    unlisted, unplaced = source("other", "tas", point=[7, 30]), source("car", "auto")
    found = assessed(IN_FLAMES, unlisted, unplaced, keys_of("fenetres", shutter="none"))
    assert status(found, "exposure/fenetres") == "fail"
    assert status(found, "exposure/murs") == "study"


def test_measured_fluxes_leave_no_sheltered_room_in_a_hut():
    measured = {
        "assessment.approach": "optimal",
        "assessment.study": {"body": "un laboratoire", "report": "R-1", "flux_from": "measured"},
        "building.footprint": [[0, 0], [5, 0], [5, 5], [0, 5]],  # 1 m² is 2 m from every side
    }
    found = assessed(SIMPLIFIED, measured, keys_of("murs", measured={"flux_kw_m2": 9})).findings
    assert [f.status for f in found if f.rule == "approach.sheltered-room"] == ["missing"]


@pytest.mark.parametrize(
    ("door", "expected"),
    [({}, "pass"), ({"material": "pvc"}, "fail"), ({"thickness_mm": None}, "missing")],
)
def test_format_1_excuses_a_door_s_glazing_and_nothing_else(door, expected):
    unsaid = keys_of("entree", glazed=None, resistance=None, **door)
    assert status(assessed(IN_FLAMES, {"format": 1}, unsaid), "exposure/entree") == expected


@pytest.mark.parametrize(
    ("keys", "expected"), [(["glazed"], "not_applicable"), (["glazed", "damper"], "missing")]
)
def test_format_1_is_asked_for_a_fact_if_it_could_give_any_of_its_inputs(keys, expected):
    judge = judge_for(rulebook_for())
    damper = [r for r in judge.rules("embers", "chimney") if r.id == "embers.chimney-damper"]
    facts = Facts({"format": 1}, {"damper": [f"elements.x.{key}" for key in keys]})
    [found] = judge_subject(judge, damper, Subject("chimney", "x", "x", facts), facts)
    assert found.status == expected


def test_a_house_of_unknown_height_is_not_taken_for_a_low_one_beside_its_refuge():
    refuge = {"footprint": [[60, 0], [64, 0], [64, 4], [60, 4]], "upper_floors": 0}
    unknown = {"assessment.strategy": 1, "refuge": refuge, "building.upper_floors": None}
    found = assessed(SIMPLIFIED, unknown).findings
    assert [f.status for f in found if f.rule == "approach.building-height"] == ["missing"]
