"""The screens of the owner's path, and their order."""

import json
import random
import re
from pathlib import Path

import pytest
from shapely import Polygon

from checker import load_project
from checker.inputs import parse_project
from checker.model.project import FORMAT
from checker.web.owner import advice, jobs
from checker.web.owner.journey import PLAN, RESULT, TOWN_HALL
from tests.houses import SIMPLIFIED, house_document
from tests.web.session import Session

FORMAT_1 = Path(__file__).parent.parent / "formats" / "1"
TOWN_HALLS = {
    "zoning.document",
    "zoning.performance_approach_allowed",
    "site.mean_wind_kmh",
    "defendability.access.inner_radius_m",
    "defendability.access.load_kn",
}


def box(west, south, east, north):
    return [[west, south], [east, south], [east, north], [west, north]]


def hedge(name, line):
    return {"id": name, "type": "cypress_hedge", "height_m": 3, "line": line}


def test_passing_over_every_screen_ends_asks_nothing_twice_and_states_nothing():
    session, seen, put = Session(), [], []
    blank, step = session.project, PLAN
    while step != RESULT or (waiting := session.journey.waiting):
        step = waiting[0] if step == RESULT else step
        screen = session.journey.find(step)
        shown = [question.path for question in screen.waiting] if screen else []
        seen.append(step)
        put += shown
        step = session.move(step, "next", fields=dict.fromkeys(shown))
    assert len(seen) == len(set(seen)) and len(put) == len(set(put)) > 30
    assert session.project == blank and session.case.assessment.verdict == "incomplete"
    assert set(session.waiting) >= TOWN_HALLS and TOWN_HALLS.isdisjoint(put)


def test_what_only_the_town_hall_knows_stays_missing_and_goes_into_the_letter():
    flow = "defendability.water.poteau-17.flow_m3h"
    session = Session(house_document(SIMPLIFIED, dict.fromkeys([*TOWN_HALLS, flow])))
    assert session.journey.waiting == [] and session.journey.start() == RESULT
    assert {missing.path for missing in session.case.assessment.missing} >= {*TOWN_HALLS, flow}
    letter = session.show("lettre")
    for words in ("plan de prévention", "performantielle", "vent", "virage", "tonnage", "débit"):
        assert words in letter
    session.answer("defendability.access.load_kn", "19")
    session.move(TOWN_HALL, "next", fields={"site.mean_wind_kmh": "40", flow: None})
    letter = session.show("lettre")
    assert "tonnage" not in letter and "du vent" not in letter and "débit" in letter


def test_the_countdown_never_rises_and_leaves_no_question_behind():
    session, chance, counts = Session(), random.Random(2), []
    session.draw(footprint=box(0, 0, 12, 8), sources=[hedge("haie", [[0, 14], [12, 14]])])
    step = session.move(PLAN, "next")
    while step != RESULT or session.journey.waiting:
        if step == RESULT:
            assert not counts, f"left behind: {session.journey.waiting}"
            step = session.journey.after(RESULT)
        screen = session.journey.find(step)
        counts += map(int, re.findall(r"Au plus (\d+)", session.show(step)))
        if not screen.waiting:
            step = session.move(step, "next")
        elif screen.layout == "checklist":
            ticked = chance.sample([question.path for question in screen.waiting], 2)
            step = session.move(step, "checklist", value=ticked)
        else:
            question = screen.waiting[0]
            reply = chance.choice(["2", "15"] if question.typed_in else list(question.options))
            reply = [reply] if question.control == "several" else reply
            reply = "-9;-9" if question.control == "spot" else reply
            step = session.move(step, "answer", path=question.path, value=reply)
    assert counts == sorted(counts, reverse=True) and counts[0] > 8 and counts[-1] <= 2


def test_a_typed_answer_that_brings_up_a_question_does_not_leave_the_screen():
    fuels = [{"id": "bois", "kind": "firewood"}]
    session, path = Session(house_document({"stored_fuels": fuels})), "stored_fuels.bois"
    assert session.move("objets", "next", fields={f"{path}.distance_m": "loin"}) == "objets"
    assert session.move("objets", "next", fields={f"{path}.distance_m": "9"}) == "objets"
    assert session.move("objets", "next", fields={f"{path}.dedicated_room": None}) == RESULT


def test_the_checklist_declares_absent_only_what_it_listed_and_she_left_unticked():
    session = Session()
    session.answer("elements.pipe", "oui")
    session.answer("elements.duct", None)
    session.move("equipements", "next", fields={"equipements": ["elements.chimney"]})
    absent = set(session.case.project.absent)
    assert absent >= {"canopy", "deck"} and absent.isdisjoint({"pipe", "duct", "chimney", "vent"})
    assert session.element("tuyaux") and "elements.cheminée.damper" in session.waiting


def test_what_the_maps_gave_is_confirmed_at_once_but_for_what_she_doubts():
    guessed = ["building.use", "building.upper_floors", "building.footprint", "sources"]
    doubts = [{"path": path, "note": "Supposé."} for path in guessed]
    session = Session(house_document(SIMPLIFIED, {"to_confirm": doubts}))
    session.answer("building.use", None)
    session.move("cartes", "confirm_all")
    assert [entry.path for entry in session.case.project.to_confirm] == ["building.use", "sources"]


def test_only_the_mapped_plants_that_heat_the_house_are_asked_about():
    belts = [
        {"id": f"veg-2933{x}", "type": "cypress_hedge", "line": [[x, 0], [x, 9]]} for x in (22, 90)
    ]
    doubts = [{"path": f"sources.{belt['id']}.type", "note": "Supposé."} for belt in belts]
    session = Session(house_document(SIMPLIFIED, {"sources": belts, "to_confirm": doubts}))
    [near] = session.journey.find("vegetation").waiting
    assert near.path == "sources.veg-293322.type"
    text = re.sub(r"<[^>]*>", "", session.show("vegetation"))
    assert "1. Haie de cyprès (à 8\u00a0m vers l&#39;est)" in text and "2933" not in text
    session.answer(near.path, "tall_trees")
    assert session.journey.find("vegetation").waiting == []
    assert "sources.veg-293390.type" in [one.path for one in session.case.assessment.missing]
    assert "La végétation lointaine" in [gap.label for gap in advice.gaps(session.journey)]


def test_the_neighbours_take_one_answer_which_spares_a_mapped_barn():
    near = [
        {"id": f"b{x}", "type": "building", "height_m": 6, "polygon": box(x, 13, x + 6, 21)}
        for x in (-3, 4, 11)
    ]
    near[1]["store"] = True
    far = {"id": "loin", "type": "building", "height_m": 6, "polygon": box(0, 80, 6, 88)}
    doubt = {"path": "sources.b4.store", "note": "Supposé."}
    changes = {"format": FORMAT, "sources": [*near, far], "to_confirm": [doubt]}
    session = Session(house_document(SIMPLIFIED, changes))
    assert "Les n°&nbsp;1 et 3 sont des maisons" in session.show("voisins")
    session.move("voisins", "alike")
    assert [(one.store, one.construction) for one in session.case.project.sources] == [
        (False, "masonry"),
        (True, None),
        (False, "masonry"),
        (None, None),
    ]


def test_her_own_garage_joins_the_house():
    garage = {"id": "b", "type": "building", "height_m": 3, "polygon": box(14.05, 0, 20, 5)}
    session = Session(house_document(SIMPLIFIED, {"sources": [garage]}))
    assert "Il fait partie de ma maison" in session.show("voisins")
    session.move("voisins", "annex", path="sources.b")
    project = session.case.project
    assert project.sources == [] and len(project.building.footprint) == 6
    assert Polygon(project.building.footprint).area == pytest.approx(14 * 9 + 6 * 5)


def test_the_threat_is_the_source_whose_flames_reach_most_sides():
    sources = [hedge("haie", [[-4, -3], [18, -3]]), hedge("thuyas", [[5, 12], [8, 12]])]
    session = Session(house_document(SIMPLIFIED, {"sources": sources}))
    assert [(one.name, one.sides) for one in advice.threats(session.case)] == [
        ("Haie de cyprès (à 3\u00a0m vers le sud)", "côtés sud, est et ouest"),
        ("Haie de cyprès (à 3\u00a0m vers le nord)", "côté nord"),
    ]


def test_what_has_no_label_is_named_by_its_kind_never_by_its_id():
    changes = {
        "elements.vmc.mesh_mm": 12,
        "stored_fuels": [{"id": "buches", "kind": "firewood", "distance_m": 1}],
    }
    session = Session(house_document(SIMPLIFIED, changes))
    text = re.sub(r"<[^>]*>", "", session.every_screen() + session.actions())
    assert "Aération" in text and not re.search("[Vv]mc|[Bb]uches", text)


def test_a_free_change_of_model_is_one_button_of_the_plan():
    heath = {"id": "lande", "type": "maquis", "height_m": 2, "polygon": box(-80, 69, 90, 300)}
    bare = {"sources": [heath], "elements.fenetres.shutter": "none"}
    session = Session(house_document(SIMPLIFIED, bare))
    assert session.case.assessment.verdict == "non_compliant"
    session.tick("Sans travaux")
    assert session.work["progress"]["done"] == []
    assert session.case.assessment.verdict != "non_compliant"


def test_a_contradiction_is_told_with_both_its_statements():
    claim = {"elements.gouttieres.material": "pvc", "elements.gouttieres.reaction": "A1"}
    gaps = advice.gaps(Session(house_document(claim)).journey)
    assert any("PVC" in gap.help and "A1" in gap.help and gap.button == "Corriger" for gap in gaps)


@pytest.mark.parametrize("step", ["lieu", "acces", "jardin", "resultat", ""])
def test_saved_work_of_format_1_opens_whole_on_any_of_its_steps(step):
    work = json.loads((Path(__file__).parent / "work-format-1.json").read_text("utf-8"))
    session = Session()
    session.work = work
    assert "<h1" in session.show(step)
    assert (session.project, session.work["asked"]) == (work["project"], work["asked"])


def test_format_1_work_keeps_its_verdict_until_she_takes_the_new_questions():
    session = Session(load_project(FORMAT_1 / "maison.yaml").to_document())
    before = session.project
    assert "verdict compliant" in session.show(RESULT)
    session.move(RESULT, "upgrade")
    assert session.project == before | {"format": FORMAT} and session.waiting
    assert parse_project(session.call(jobs.project_file).body, "saved").format == FORMAT
