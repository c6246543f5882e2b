"""The screens of the owner's path, and their order."""

import json
import re
from pathlib import Path

import pytest

from checker import load_project
from checker.inputs import parse_project
from checker.model.project import FORMAT
from checker.web import advice, owner
from checker.web.journey import PLAN, RESULT, TOWN_HALL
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
    while step != RESULT or (chapters := session.journey.chapters):
        step = chapters[0].screens[0].id if step == RESULT else step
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
    assert session.journey.chapters == [] and session.journey.start() == RESULT
    assert {missing.path for missing in session.case.assessment.missing} >= {*TOWN_HALLS, flow}
    letter = session.show("lettre")
    for words in ("plan de prévention", "performantielle", "vent", "virage", "tonnage", "débit"):
        assert words in letter
    session.answer("defendability.access.load_kn", "19")
    session.move(TOWN_HALL, "next", fields={"site.mean_wind_kmh": "40", flow: None})
    letter = session.show("lettre")
    assert "tonnage" not in letter and "du vent" not in letter and "débit" in letter


def test_the_chapter_that_could_settle_most_comes_first():
    access = dict.fromkeys(f"defendability.access.{key}" for key in ("width_m", "slope_pct"))
    few = Session(house_document(access, {"elements.vmc.mesh_mm": None}))
    assert [(c.title, c.at_stake) for c in few.journey.chapters] == [
        ("Les pompiers", 2),
        ("Les braises", 1),
    ]
    vents = {f"elements.v{rank}": {"kind": "vent"} for rank in range(3)}
    assert Session(house_document(access, vents)).journey.chapters[0].title == "Les braises"


def test_a_typed_answer_that_brings_up_a_question_does_not_leave_the_screen():
    session = Session(house_document({"defendability.water": [{"id": "eau", "kind": "reserve"}]}))
    path = "defendability.water.eau.distance_m"
    step = session.journey.screen_of(path).id
    assert session.move(step, "next", fields={path: "loin"}) == step
    assert session.move(step, "next", fields={path: "50"}) == step
    assert session.move(step, "next", fields={"defendability.water.eau.volume_m3": None}) == RESULT


def test_no_to_all_the_rest_declares_only_what_was_listed():
    session = Session()
    session.answer("elements.pipe", "oui")
    session.move("contre-les-murs", "none", value=["elements.duct", "elements.canopy"])
    assert session.case.project.absent == ["duct", "canopy"]
    assert "elements.recess" in session.waiting and session.element("tuyaux")


def test_many_mapped_woods_go_over_several_screens_under_their_names():
    woods = [
        {"id": f"veg-29332{rank}", "type": "maquis", "point": [30 + 5 * rank, 4]}
        for rank in range(6)
    ]
    session = Session(house_document(SIMPLIFIED, {"sources": woods}))
    assert [len(s.waiting) for s in session.journey.screens if s.waiting] == [4, 2]
    text = re.sub(r"<[^>]*>", "", session.show("vegetation"))
    assert "Maquis côté est, à 16\u00a0m" in text and "2933" not in text


def test_a_village_of_neighbours_takes_one_question():
    barns = [
        {"id": f"b{x}", "type": "building", "height_m": 6, "polygon": box(x, 20, x + 6, 28)}
        for x in (-10, 0, 10)
    ]
    session = Session(house_document(SIMPLIFIED, {"sources": barns}))
    assert session.waiting == ["sources.store"]
    session.answer("sources.store", None)
    assert [gap.path for gap in advice.gaps(session.journey)] == ["sources.store"]
    session.answer("sources.store", ["sources.b0.store"])
    assert [source.store for source in session.case.project.sources] == [False, True, False]


def test_the_threat_is_the_source_whose_flames_reach_most_sides():
    sources = [hedge("haie", [[-4, -3], [18, -3]]), hedge("thuyas", [[5, 12], [8, 12]])]
    session = Session(house_document(SIMPLIFIED, {"sources": sources}))
    assert [(one.name, one.sides) for one in advice.threats(session.case)] == [
        ("Haie", "côtés sud, est et ouest"),
        ("Thuyas", "côté nord"),
    ]


def test_a_free_change_of_model_is_one_button_of_the_plan():
    heath = {"id": "lande", "type": "maquis", "height_m": 2, "polygon": box(-80, 69, 90, 300)}
    bare = {"sources": [heath], "elements.fenetres.shutter": "none"}
    session = Session(house_document(SIMPLIFIED, bare))
    assert session.case.assessment.verdict == "non_compliant"
    [(path, model)] = re.findall(r'data-path="(.+?)" data-set="(.+?)"', session.actions())
    session.move(RESULT, "answer", path=path, value=model)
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
    assert session.work == work


def test_format_1_work_keeps_its_verdict_until_she_takes_the_new_questions():
    session = Session(load_project(FORMAT_1 / "maison.yaml").to_document())
    before = session.project
    assert "verdict compliant" in session.show(RESULT)
    session.move(RESULT, "upgrade")
    assert session.project == before | {"format": FORMAT} and session.waiting
    assert parse_project(session.call(owner.project_file).body, "saved").format == FORMAT
