"""One plan for every failing step: its groups, its words, its order and its proof."""

import re
from functools import cache

import pytest

from checker.assessment import assess
from checker.errors import InputError
from checker.remedy import Remedy, find_remedy
from checker.rulebook import rulebook_for
from tests.houses import house
from tests.packs import pack, rule, setting
from tests.remedy.sites import (
    BARE_WINDOWS,
    HEAT_PUMP,
    PLASTIC_PIPE,
    TIMBER_WALLS,
    confirmed,
    done,
    forest,
    hedge,
    shrub,
    site,
)
from tests.remedy.villas import CYPRESSES, GARAGE_DOOR, NEIGHBOUR, PINE, PLOT, VILLAS, villa

COARSE_MESH = {"elements.vmc.mesh_mm": 9}
UNCLEARED = {"defendability.clearing.depth_m": 10}
FROM_A_MAP = {"path": "zoning.distance_to_forest_m", "note": "D'après la carte."}
NEW = {"project.stage": "new"}
JARGON = re.compile(r"kW|mm²|\bF\d|\b[se]\d\b|fenetres|vmc|pac\b|foyer|brandon|[a-z]_[a-z]")


@cache
def plan_of(name):
    return find_remedy(villa(name))


@pytest.mark.parametrize("name", VILLAS)
def test_a_villas_plan_is_proved_and_hides_nothing(name):
    remedy = plan_of(name)
    after = assess(confirmed(remedy.amended or villa(name)))
    assert after.priorities == remedy.remaining
    assert after.verdict == (remedy.verdict_after or remedy.verdict_before)
    assert (after.verdict == "non_compliant") == (remedy.outcome == "impossible")
    assert {f.status for f in after.priorities} == {point.status for point in remedy.unsettled}


@pytest.mark.parametrize("name", VILLAS)
def test_a_villas_plan_is_in_its_owners_words(name):
    remedy = plan_of(name)
    for action in remedy.actions + (remedy.next_best.actions if remedy.next_best else []):
        words = action.text, action.why, action.who, action.effort, action.gain
        assert all(words)
        assert not JARGON.search(" ".join([*words, action.caution]))
    ranks = [rank for _, _, members in remedy.groups for rank, _ in members]
    assert ranks == list(range(1, len(remedy.actions) + 1))


def test_every_built_in_rule_that_can_fail_says_who_settles_it():
    for built_in in rulebook_for().rules:
        if built_in.entry.otherwise == "fail" and built_in.step != "exposure":
            advice = built_in.entry.advice
            assert advice.who and advice.effort and advice.why and advice.gain, built_in.id


@pytest.mark.parametrize(
    ("changes", "group"),
    [
        (UNCLEARED, "law"),
        (UNCLEARED | {"zoning.distance_to_forest_m": 900, "sources": [PINE]}, "yourself"),
        ({"defendability.clearing.private_road": True, "defendability.clearing.road_depth_m": 2},
         "yourself"),
        (COARSE_MESH, "yourself"),
        (COARSE_MESH | NEW, "yourself"),  # the NT2015 is a directive
        (UNCLEARED | {"to_confirm": [FROM_A_MAP]}, "yourself"),
        (COARSE_MESH | NEW | {"zoning.zone": "white"}, "yourself"),
        (COARSE_MESH | NEW | {"zoning.document": "hazard_map"}, "yourself"),
        (COARSE_MESH | {"project.stage": None}, "yourself"),
        ({"elements.seuils.mineral_strip_m": 0} | NEW, "yourself"),
        ({"defendability.access.width_m": 2} | NEW, "works"),
    ],
    ids=str,
)  # fmt: skip
def test_what_is_called_law_binds_this_very_building(changes, group):
    [action] = find_remedy(house(changes)).actions
    assert (action.group, action.proved) == (group, True)


def test_a_local_text_makes_law_of_a_stand_in():
    local = pack(parameters=setting(access_width_min_m=4))
    action, bends = find_remedy(house(NEW), [local]).actions
    assert bends.edits[0].value == 5.08  # 4 + 15 / 14 = 5.071, rounded up
    assert (action.group, "indicatif" in action.caution, "4 m" in action.text) == (
        "law",
        False,
        True,
    )


def test_a_packs_rule_is_settled_from_its_requirement_alone():
    local = rule(id="embers.fine", for_each="vent", require={"mesh_mm": {"below": 2}})
    second = {"elements.cave": {"kind": "vent", "mesh_material": "metal", "mesh_mm": 3}}
    remedy = find_remedy(house(second), [pack(rules=[local])])
    [action] = remedy.actions
    assert (action.subjects, action.group) == (["vmc", "cave"], "law")
    assert remedy.verdict_after == "compliant"


def test_an_action_that_breaks_another_rule_is_not_counted_as_proved():
    coarse = rule(id="embers.coarse", for_each="vent", require={"mesh_mm": {"above": 8}})
    remedy = find_remedy(house(COARSE_MESH, UNCLEARED), [pack(rules=[coarse])])
    assert [(a.subject, a.proved) for a in remedy.actions] == [("clearing", True), ("vmc", False)]
    assert remedy.verdict_after == "non_compliant"


def test_a_zone_is_never_amended_away():
    blue = rule(id="zoning.blue", for_each="site", require={"zoning.zone": "blue"})
    remedy = find_remedy(house(NEW, {"zoning.zone": "red"}), [pack(rules=[blue])])
    assert [action.proved for action in remedy.actions] == [False, False]
    assert (remedy.amended.zoning.zone, remedy.verdict_after) == ("red", "non_compliant")


@pytest.mark.parametrize("advice", [{"law_if": "nothing"}, {"done": {"mesh_mm": "$nothing"}}])
def test_advice_that_names_something_unknown_is_refused(advice):
    local = rule(id="embers.x", for_each="vent", require={"mesh_mm": {"below": 2}}, advice=advice)
    with pytest.raises(InputError, match="nothing"):
        assess(house(), [pack(rules=[local])])


def test_an_unanswered_legal_duty_is_told_as_one():
    [point] = find_remedy(house({"defendability.clearing.depth_m": None})).unsettled
    assert (point.status, "la loi l'exige" in point.text) == ("missing", True)


@pytest.mark.parametrize(
    ("line", "model"),
    [([[-40, 0], [-40, 9]], "front"), ([[-62, -96], [-62, 104]], "discs")],
    ids=["9 m taken for 100", "a long straight edge"],
)
def test_the_other_way_to_model_an_edge_comes_first_and_needs_no_confirmation(line, model):
    remedy = find_remedy(site([forest("pine_oak", line=line, model=model)], TIMBER_WALLS))
    assert done(remedy) == [("remodel", "bois")]
    assert assess(remedy.amended).verdict == "compliant"


def test_then_the_equipment_then_the_garden_then_works():
    remedy = plan_of("cypress hedge and heat pump")
    assert (done(remedy), "la façade est" in remedy.actions[0].text) == (
        [("relocate", "pac")],
        True,
    )
    assert [action.task for action in remedy.next_best.actions] == ["metal_casing"]
    remedy = plan_of("hedge and PVC shutters")
    assert done(remedy) == [("remove", "s1")]
    assert [action.kind for action in remedy.next_best.actions] == ["fit_shutters"]


def test_equipment_is_not_moved_onto_a_party_wall():
    party = {"kind": "wall", "facades": ["F2"], "party": True, "material": "stone"}
    changes = {"elements.murs.facades": ["F1", "F3", "F4"], "elements.mitoyen": party}
    assert done(find_remedy(site([CYPRESSES], HEAT_PUMP, changes))) == [("replace", "pac")]


@pytest.mark.parametrize(
    ("door", "words"),
    [
        ({}, "par une porte coupe-feu"),
        ({"material": "pvc"}, "par une porte en bois massif"),
        ({"material": "wood", "thickness_mm": 40}, "Boucher les jours"),
        ({"material": "pvc", "glazed": True}, "de volets pleins"),
    ],
)
def test_only_a_glazed_door_gets_shutters(door, words):
    changes = {"elements.e7": GARAGE_DOOR["elements.e7"] | door}
    remedy = find_remedy(site([CYPRESSES | {"fixed": True}], changes))
    assert (words in remedy.actions[0].text, remedy.verdict_after) == (True, "compliant")


@pytest.mark.parametrize(
    "tree",
    [
        PINE | {"point": [-9, 4]},
        shrub("s2", -9, 4, 8),
        shrub("s2", -5, 4, 2, species="pin parasol"),
        {"id": "s2", "type": "cypress_hedge", "height_m": 5, "point": [-9, 4]},
        hedge("s2", [[-9, -9], [-9, 19]], 12),
    ],
    ids=["pine", "tall shrub", "young pine", "cypress", "row"],
)
def test_a_tree_is_felled_or_left(tree):
    remedy = find_remedy(site([tree], PLASTIC_PIPE, PLOT))
    assert (done(remedy), remedy.actions[0].task) == ([("remove", "s2")], "fell")
    assert remedy.targets[0].sources[0].height_m is None
    assert (
        find_remedy(site([tree | {"fixed": True}], BARE_WINDOWS)).actions[0].subject == "fenetres"
    )


def test_pines_and_cypress_are_named_first_even_when_the_verdict_passes():
    remedy = plan_of("closed shutters")
    assert (remedy.outcome, remedy.verdict_before) == ("not_needed", "compliant")
    assert [plant.subject for plant in remedy.first_to_go] == ["s1", "s2"]
    harmless = [shrub("a", -20, 4, species="arbousier"), PINE | {"point": [90, 4]}]
    assert not find_remedy(site(harmless)).first_to_go


TIMBER_BARN = NEIGHBOUR | {"construction": "combustible", "label": "Grange du voisin"}


def test_her_hedge_goes_though_a_neighbours_barn_fails_the_roof_anyway():
    remedy = find_remedy(site([TIMBER_BARN, CYPRESSES], PLOT, PLASTIC_PIPE))
    assert (remedy.outcome, done(remedy)[0][1]) == ("impossible", "s1")
    texts = [point.text for point in remedy.unsettled]
    assert any("à cause de « Grange du voisin »" in text for text in texts), texts


def test_a_masonry_neighbour_calls_for_shutters_on_the_side_that_faces_it():
    remedy = find_remedy(site([NEIGHBOUR | {"construction": "masonry"}], BARE_WINDOWS))
    assert (done(remedy), remedy.verdict_after) == ([("fit_shutters", "fenetres")], "compliant")
    assert "Commencer par la façade est" in remedy.actions[0].text
    assert [share.source for share in remedy.targets[0].sources] == ["s9"]


def test_known_failures_are_planned_for_while_a_source_is_left_out():
    unknown = {"id": "s8", "type": "other", "point": [90, 4]}
    remedy = find_remedy(site([unknown, CYPRESSES | {"fixed": True}], BARE_WINDOWS))
    assert (remedy.outcome, done(remedy)) == ("undecided", [("fit_shutters", "fenetres")])
    assert remedy.verdict_after == "study_required"


def test_a_result_of_the_first_release_reads_back():
    action = {"kind": "remove", "subject": "a", "text": "Supprimer.", "before": [], "after": []}
    old = {
        "outcome": "found",
        "summary": "",
        "verdict_before": "non_compliant",
        "actions": [action],
    }
    assert Remedy.model_validate(old).actions[0].group == "works"
