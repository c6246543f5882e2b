"""The four goals, ticking an action, her document and her calendar."""

import json
import re
from datetime import date, timedelta
from io import BytesIO

import pytest
from pypdf import PdfReader

from checker.errors import InputError
from checker.model.project import FORMAT
from checker.web import words
from checker.web.owner import jobs, reminder
from checker.web.owner.fire_day import fire_day
from checker.web.pages import page
from tests.houses import SIMPLIFIED, house, house_document
from tests.web.session import Session
from tests.web.test_owner import reopened

OPEN_VENT = {"elements.vmc.mesh_mm": 9}
HEDGE = {"id": "haie", "type": "cypress_hedge", "height_m": 4, "line": [[0, -3], [14, -3]]}
WOODS = {"id": "bois", "type": "pine_oak", "height_m": 15, "line": [[30, -30], [30, 30]]}
MAPPED_BELT = {"id": "veg-2933", "type": "cypress_hedge", "line": [[40, 0], [40, 9]]}
BY_THE_WOODS = {"zoning.distance_to_forest_m": 16, "sources": [WOODS | {"slope_deg": 0}]}


def unreached(session):
    return [name for name, goal in session.goals.items() if not goal.reached]


@pytest.mark.parametrize(
    ("change", "goal"),
    [
        ({"defendability.clearing.depth_m": 10}, "clearing"),
        ({"defendability.clearing.depth_m": None}, "clearing"),
        ({"to_confirm": [{"path": "zoning.distance_to_forest_m", "note": "Carte."}]}, "clearing"),
        (OPEN_VENT, "embers"),
        ({"elements.gouttieres.material": "pvc"}, "embers"),
        ({"elements.toit.material": "thatch"} | SIMPLIFIED, "embers"),
        ({"stored_fuels": None}, "garden"),
        ({"stored_fuels": [{"id": "gaz", "kind": "gas_tank", "distance_m": 4}]}, "garden"),
        ({"to_confirm": [{"path": "sources", "note": "Carte."}]}, "garden"),
        (SIMPLIFIED | {"sources": [MAPPED_BELT]}, None),
        ({"building.n50": None} | SIMPLIFIED, None),
        ({"defendability.clearing.evidence": None}, None),
        ({"defendability.access.width_m": 2}, None),
    ],
)
def test_a_fault_or_an_unknown_holds_back_its_own_goal_and_the_shelter(change, goal):
    session = Session(house_document(change))
    assert unreached(session) == [*filter(None, [goal]), "shelter"]
    assert "à vérifier" not in [one.left for one in session.goals.values() if not one.reached]
    assert ("premiers objectifs sont atteints" in session.actions()) is (goal is None)


def test_an_owner_who_has_said_nothing_has_reached_nothing():
    assert unreached(Session()) == ["clearing", "embers", "garden", "shelter"]


def test_her_hedge_in_flames_holds_back_the_garden_though_the_shutters_would_hold():
    session = Session(house_document(SIMPLIFIED, {"sources": [HEDGE]}))
    assert "garden" in unreached(session)
    assert "premiers objectifs sont atteints" not in session.show("resultat")
    session.tick("Haie", on="2024-03-02")
    assert session.project["sources"] == [] and "garden" not in unreached(session)


@pytest.mark.parametrize(
    ("change", "action"),
    [
        (OPEN_VENT, "grillage"),
        (
            SIMPLIFIED
            | {"sources": [HEDGE], "to_confirm": [{"path": "sources.haie.type", "note": "?"}]},
            "Haie",
        ),
        (SIMPLIFIED | BY_THE_WOODS | {"elements.fenetres.shutter": "none"}, "volets"),
    ],
)
def test_a_tick_survives_the_saved_file_and_can_be_taken_back(change, action):
    session = Session(house_document(change))
    before = session.case.project
    session.tick(action, on="2024-03-02")
    assert any(
        "2 mars 2024" in remark.replace("\u00a0", " ") for remark in session.project["remarks"]
    )
    again = reopened(session.call(jobs.project_file).body)
    assert again.case.project == session.case.project != before
    assert sum(len(goal.done) for goal in again.goals.values()) == 1
    again.move("resultat", "untick", path="0")
    assert again.case.project == before


def test_an_action_cannot_be_ticked_ahead_of_time():
    with pytest.raises(InputError, match="à venir"):
        Session(house_document(OPEN_VENT)).tick("grillage", on=str(date.today() + timedelta(9)))


def test_a_tick_that_no_longer_fits_the_project_is_refused_in_plain_words():
    session = Session(house_document(OPEN_VENT))
    session.tick("grillage", on="2024-03-02")
    session.work["progress"]["done"][0]["undo"] = [
        {"path": "elements.vmc.facades", "value": ["F9"]}
    ]
    with pytest.raises(InputError, match="trop changé"):
        session.move("resultat", "untick", path="0")


def test_the_plan_names_things_by_what_they_are_not_by_their_id():
    assert re.search(r"«\sAération\s»", Session(house_document(OPEN_VENT)).actions())


def test_a_saved_file_whose_comments_were_damaged_still_opens():
    saved = Session(house_document()).call(jobs.project_file).body
    assert reopened(saved + b'# Actions faites : [{"on": 3\n').work["progress"]["done"] == []


def test_every_drawing_is_its_own():
    text = '{% from "drawings/actions.html" import drawing %}{{ drawing(name) }}'
    template = page.__globals__["_environment"]().from_string(text)
    names = list(words.goals("drawings"))
    assert len({template.render(name=name).partition("<g")[2] for name in names}) == len(names)


def printed(session):
    pages = PdfReader(BytesIO(session.call(jobs.booklet).body)).pages
    return [" ".join(one.extract_text().split()) for one in pages]


def test_her_document_holds_on_four_pages_and_counts_what_it_leaves_out():
    hedges = [
        HEDGE | {"id": f"h{n}", "label": "Longue haie " * 6, "line": [[n / 3, -4], [n / 3, -7]]}
        for n in range(30)
    ]
    pages = printed(Session(house_document(SIMPLIFIED, {"sources": hedges, "project.name": None})))
    assert len(pages) <= 4 and pages[-1].startswith("Le jour du feu")
    text = " ".join(pages)
    left_out = re.search(r"Et (\d+) autres actions", text)
    assert text.count("À enlever en premier") + int(left_out[1] if left_out else 0) >= 30
    assert "sans nom" not in text


def test_only_a_compliant_house_is_not_said_to_be_unproved():
    for change, proved in [({}, True), (OPEN_VENT, False), ({"elements.vmc.mesh_mm": None}, False)]:
        day = fire_day(Session(house_document(change)).case, "")
        assert ("n'a pas établi" in day.shelter[0]) is not proved


def test_nobody_is_sent_to_wait_in_a_timber_house_that_is_not_compliant():
    cabin = house_document(SIMPLIFIED, BY_THE_WOODS, {"elements.murs.material": "wood"})
    shelter = " ".join(fire_day(Session(cabin).case, "Côté ouest.").shelter)
    assert "peut brûler. Repérez" in shelter and "Tenez-vous" not in shelter


def test_the_fire_day_sheet_fits_the_house_and_never_has_a_tank_moved():
    tank = {"id": "gaz", "kind": "gas_tank", "distance_m": 15}
    change = {"stored_fuels": [tank], "elements.fenetres.shutter": "none"}
    day = fire_day(Session(house_document(change)).case, "")
    [line] = [line for line in day.move if "gaz" in line]
    assert "vanne" in line and "plus de" not in line
    assert any("sans volet" in line for line in day.close)
    assert not any("Poubelles" in line for line in day.move)


@pytest.mark.parametrize(
    ("today", "first"), [("2027-04-01", "20270401"), ("2027-04-02", "20280401")]
)
def test_the_calendar_recurs_from_the_next_spring_in_lines_of_75_bytes(today, first):
    content = reminder.calendar(
        house(), ["Élaguer, vider ; " + "é" * 99], date.fromisoformat(today)
    )
    assert all(len(line) <= 75 and line.decode() for line in content.split(b"\r\n")[:-1])
    lines = content.decode().replace("\r\n ", "").split("\r\n")
    assert {f"DTSTART;VALUE=DATE:{first}", "RRULE:FREQ=YEARLY"} <= set(lines)
    assert any(
        line.startswith(f"DESCRIPTION:- Élaguer\\, vider \\; {'é' * 99}\\n") for line in lines
    )


def test_a_tank_beyond_ten_metres_is_asked_if_buried_then_placed():
    tank = {"id": "gaz", "kind": "gas_tank", "distance_m": 45}
    change = {"format": FORMAT, "stored_fuels": [tank]}
    session = Session(house_document(SIMPLIFIED, BY_THE_WOODS, change))
    session.answer("stored_fuels.gaz.buried", "oui")
    assert "garden" not in unreached(session)
    session.answer("stored_fuels.gaz.buried", "non")
    assert "garden" in unreached(session)
    assert "Aucun résultat" not in session.answer("stored_fuels.gaz.position", "ici")
    session.answer("stored_fuels.gaz.position", "-45;4")
    assert json.dumps(session.project["stored_fuels"][0]["position"]) == "[-45.0, 4.0]"
