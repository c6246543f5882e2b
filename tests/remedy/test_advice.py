"""Advice that does no harm: what is said, in which order, and what is never asked."""

import pytest

from benchmarks.dense_site import dense_sources
from checker.assessment import assess
from checker.errors import InputError
from checker.model import vocabulary
from checker.remedy import Edit, apply_edits, find_remedy, goal_of
from checker.remedy.advice import table
from checker.rulebook import rulebook_for
from checker.rulebook.book import STEPS
from tests.houses import house
from tests.packs import pack, rule
from tests.remedy.sites import (
    BARE_WINDOWS,
    HEAT_PUMP,
    PLASTIC_PIPE,
    TIMBER_WALLS,
    done,
    forest,
    hedge,
    shrub,
    site,
)
from tests.remedy.villas import CYPRESSES, ESTATE, NEGLECTED, NEIGHBOUR, PINE, PLOT, villa

WEST_MAQUIS = forest(polygon=[[-12, -60], [-12, 60], [-90, 60], [-90, -60]])
MAPPED_BELT = {
    "id": "veg-293315666",
    "type": "cypress_hedge",
    "label": "Haie",
    "height_m": 5,
    "polygon": [[-10, -5], [-10, 14], [-14, 14], [-14, -5]],
}
NO_ROOM = {"building.sheltered_room": False}


def stored(kind, **keys):
    return {"stored_fuels.x": {"kind": kind, "distance_m": 2, "dedicated_room": False} | keys}


@pytest.mark.parametrize("kind", [*vocabulary.values("fuel_kind"), None])
def test_nothing_that_may_be_gas_is_sent_indoors(kind):
    [action] = find_remedy(house(stored(kind))).actions
    assert "local" not in action.text
    if kind in ("gas", "other", None):
        assert "jamais dans un local fermé" in action.caution.lower()


def test_a_gas_tank_is_its_suppliers_job_apart_from_the_firewood():
    changes = stored("gas_tank") | {"stored_fuels.buches.distance_m": 1}
    tank, wood = find_remedy(house(changes)).actions
    assert (tank.subjects, tank.who, tank.group) == (["x"], "Votre fournisseur de gaz", "works")
    assert (wood.subjects, wood.group) == (["buches"], "yourself")


@pytest.mark.parametrize(
    ("changes", "warning"),
    [
        ({"elements.poele.damper": False}, "feu éteint"),
        ({"elements.vmc.mesh_mm": 9}, "sortie de fumée"),
        ({"building.n50": 6}, "aucune aération"),
    ],
)
def test_what_could_suffocate_someone_comes_with_its_warning(changes, warning):
    [action] = find_remedy(house(changes)).actions
    assert warning in action.caution


def test_the_table_of_actions_names_only_rules_steps_and_tasks_that_exist():
    known = {*(one.id for one in rulebook_for().rules), *STEPS, *table().tasks}
    lists = [*table().order.values(), *table().goals.values(), table().rules]
    lists += [tasks.values() for tasks in table().sources.values()]
    assert {name for names in lists for name in names} - known == {
        "in_flames",
        "clearing",
        "access",
        "stored_fuel",
    }


@pytest.mark.parametrize("source", [WEST_MAQUIS, MAPPED_BELT, PINE | {"id": "veg-1234"}], ids=str)
@pytest.mark.parametrize("weakness", [TIMBER_WALLS, BARE_WINDOWS], ids=str)
def test_woods_and_mapped_plants_are_left_alone_unless_known_to_be_hers(source, weakness):
    remedy = find_remedy(site([source], weakness))
    offered = remedy.actions + (remedy.next_best.actions if remedy.next_best else [])
    offered += [plant.action for plant in remedy.first_to_go if plant.action]
    assert [action for action in offered if action.subject == source["id"]] == []


def test_a_mapped_belt_is_looked_at_first_and_shutters_come_before_felling_it():
    remedy = find_remedy(site([MAPPED_BELT], BARE_WINDOWS, PLOT))
    assert done(remedy) == [("fit_shutters", "fenetres")]
    check = remedy.free_checks[0]
    assert (check.kind, check.subjects) == ("plant_type", [MAPPED_BELT["id"]])
    assert "10\xa0m vers l'ouest" in check.text
    identified = find_remedy(site([MAPPED_BELT | {"species": "cyprès"}], BARE_WINDOWS))
    assert "plant_type" not in [check.kind for check in identified.free_checks]


def test_a_room_away_from_the_fire_comes_before_felling_her_own_woods():
    remedy = find_remedy(site([WEST_MAQUIS], NO_ROOM, ESTATE))
    [room] = remedy.actions
    assert (room.task, remedy.verdict_after) == ("room", "compliant")
    assert "côté est" in room.text
    assert [action.task for action in remedy.next_best.actions] == ["fell_belt"]
    assert [assumption.path for assumption in remedy.amended.to_confirm] == [room.path]


def test_a_side_that_is_in_the_flames_today_is_no_shelter_until_the_plan_is_done():
    around = hedge("haie", [[-3, 7], [-3, -3], [9, -3]], 3)
    narrow = {"building.footprint": [[0, 0], [14, 0], [14, 2], [0, 2]]}
    remedy = find_remedy(site([around, shrub("a", 20, 1, fixed=True)], NO_ROOM, narrow, PLOT))
    *garden, room = remedy.actions
    assert ([action.subject for action in garden][:1], room.task) == (["haie"], "room")
    assert (room.text.startswith("Une fois le reste du plan fait"), remedy.shelter) == (True, "")


def test_her_oaks_lose_their_undergrowth_rather_than_be_felled():
    oaks = WEST_MAQUIS | {"type": "holm_oak", "undergrowth": True, "height_m": 6}
    remedy = find_remedy(site([oaks], TIMBER_WALLS, ESTATE))
    assert [action.task for action in remedy.actions] == ["clear_undergrowth"]


def test_a_packs_rule_on_fuels_keeps_its_words_and_gets_the_warning_about_gas():
    local = rule(id="operation.shed", for_each="stored_fuel", require={"dedicated_room": True})
    [action] = find_remedy(house(stored("gas", distance_m=20)), [pack(rules=[local])]).actions
    assert "jamais dans un local fermé" in action.caution


def test_no_room_is_offered_in_a_house_too_narrow_to_have_one():
    narrow = {"building.footprint": [[0, 0], [2, 0], [2, 9], [0, 9]]}
    remedy = find_remedy(site([WEST_MAQUIS], NO_ROOM, narrow))
    assert (remedy.outcome, remedy.actions, remedy.shelter) == ("impossible", [], "")


def test_an_unanswered_room_is_a_question_and_never_an_action():
    remedy = find_remedy(site([WEST_MAQUIS], {"building.sheltered_room": None}))
    assert (remedy.actions, [check.kind for check in remedy.free_checks]) == ([], ["room"])


def test_the_descriptive_approach_is_offered_only_where_it_would_not_fail():
    def kinds(*changes):
        remedy = find_remedy(site([CYPRESSES | {"fixed": True}], *changes))
        return [check.kind for check in remedy.free_checks]

    weak = BARE_WINDOWS | {"elements.fenetres.resistance": "E15"}
    assert (kinds(BARE_WINDOWS), kinds(weak), kinds()) == (["descriptive"], [], [])


@pytest.mark.parametrize(
    ("element", "material", "planned"),
    [("gouttieres", "pvc", True), ("genoise", "wood", True), ("gouttieres", None, False)],
)
def test_a_material_known_to_burn_gets_an_action_without_a_rating(element, material, planned):
    changes = {f"elements.{element}.material": material, f"elements.{element}.reaction": None}
    remedy = find_remedy(house(changes))
    assert done(remedy) == ([("comply", element)] if planned else [])
    assert (remedy.verdict_before, remedy.verdict_after) == (
        "incomplete",
        "compliant" if planned else None,
    )


@pytest.mark.parametrize(
    ("sources", "changes", "goal"),
    [
        ([], {"elements.toit.material": "thatch"}, "embers"),
        ([CYPRESSES | {"fixed": True}], stored("gas_tank", distance_m=12, buried=False), "garden"),
    ],
    ids=["thatch", "tank"],
)
def test_a_study_that_works_avoid_gets_its_action(sources, changes, goal):
    remedy = find_remedy(site(sources, changes))
    assert [action.goal for action in remedy.actions] == [goal]
    assert (remedy.verdict_before, remedy.verdict_after) == ("study_required", "compliant")


def test_the_order_follows_the_danger():
    changes = NEGLECTED | stored("gas_tank") | {"defendability.water": []}
    remedy = find_remedy(site([CYPRESSES], PLOT, BARE_WINDOWS, changes))
    assert [action.subject for action in remedy.actions] == [
        *("x", "buches", "s1", "clearing", "vmc", "seuils"),
        *("gouttieres", "poele", "access", "water"),
    ]


def test_a_flammable_plant_that_the_verdict_tolerates_is_still_offered_for_removal():
    project = villa("closed shutters")
    cypresses, _ = find_remedy(project).first_to_go
    assert [source.id for source in apply_edits(project, cypresses.action.edits).sources] == ["s2"]


def test_equipment_is_not_moved_against_a_neighbours_house():
    touching = NEIGHBOUR | {
        "polygon": [[14, 0], [24, 0], [24, 9], [14, 9]],
        "construction": "masonry",
    }
    assert done(find_remedy(site([CYPRESSES, touching], HEAT_PUMP))) == [("replace", "pac")]


def test_a_fence_is_replaced_and_never_trimmed():
    fence = {"id": "brande", "type": "fence", "height_m": 2, "line": [[-5, 0], [-5, 9]]}
    [action] = find_remedy(site([fence], PLASTIC_PIPE, PLOT)).actions
    assert (action.task, action.goal) == ("replace_fence", "garden")


def test_works_that_a_local_plan_imposes_are_law_with_their_date():
    local = rule(
        id="embers.fine",
        for_each="vent",
        require={"mesh_mm": {"at_most": 2}},
        deadline="2031-06-30",
    )
    [action] = find_remedy(house(), [pack(rules=[local])]).actions
    assert action.legal_mark == "Exigé par la loi, au plus tard le 30\xa0juin 2031"
    guess = {"to_confirm": [{"path": "zoning.zone", "note": "D'après la carte."}]}
    zoned = pack(rules=[local | {"zones": ["blue"]}])
    [action] = find_remedy(house(guess), [zoned]).actions
    assert (action.legal_mark, "sans doute" in action.caution) == ("", True)


def test_like_gaps_and_many_guesses_take_one_line_each():
    guesses = [{"path": f"elements.{name}", "note": "Vu sur la carte."} for name in "abcd"]
    hedges = [hedge(name, [[x, 0], [x, 9]], None) for name, x in (("a", -60), ("b", 70))]
    texts = [point.text for point in find_remedy(site(hedges, {"to_confirm": guesses})).unsettled]
    assert [text.rpartition(" ")[2] for text in texts] == ["».", "hauteur."]


def test_upkeep_leaves_out_what_the_house_lacks():
    def upkeep(changes):
        return " ".join(find_remedy(house(changes)).upkeep)

    assert all(word in upkeep({}) for word in ("gouttières", "toit", "débroussaillement"))
    assert "terrasse" not in upkeep({})
    assert "débroussaillement" not in upkeep({"zoning.distance_to_forest_m": 900})


def test_each_action_can_be_ticked_alone_and_then_leaves_the_plan():
    project = site([CYPRESSES], PLOT, HEAT_PUMP, NEGLECTED)
    for action in find_remedy(project, shares=False).actions:
        ticked = apply_edits(project, action.edits)
        assert action.id not in [left.id for left in find_remedy(ticked, shares=False).actions]


def test_an_edit_finds_an_id_with_a_dot_and_refuses_one_that_is_gone():
    project = site([PINE | {"id": "pin.1"}, PINE | {"id": "pin"}])
    edited = apply_edits(project, [Edit(path="sources.pin.1.height_m", value=7)])
    assert [source.height_m for source in edited.sources] == [7, 12]
    with pytest.raises(InputError, match="ne contient plus"):
        apply_edits(project, [Edit(path="sources.haie.height_m", value=7)])


def test_among_sixty_neighbours_she_can_finish_three_goals_without_an_engineer():
    project = site(dense_sources(), BARE_WINDOWS, HEAT_PUMP, NEGLECTED, stored("gas_tank"))
    remedy = find_remedy(project)
    assert not [action for action in remedy.actions if action.path.startswith("sources.")]
    edits = [edit for action in remedy.actions if action.goal != "shelter" for edit in action.edits]
    assert {goal_of(finding) for finding in assess(project).priorities} == {
        *("clearing", "embers", "garden", "shelter")
    }
    assert set(map(goal_of, assess(apply_edits(project, edits)).priorities)) == {"shelter"}
