"""What once tripped an owner up, in Chromium."""

import json
import re
from pathlib import Path

import pytest
import shapely
from playwright.sync_api import expect

from tests.houses import SIMPLIFIED, house_document
from tests.web.visitor import DESKTOP, PHONE, UNKNOWN

FORMER_WORK = Path(__file__).with_name("work-format-1.json").read_text("utf-8")


@pytest.fixture
def owner_of(visit, tmp_path):
    def open_house(*changes, device=PHONE):
        project = tmp_path / "maison.json"
        project.write_text(json.dumps(house_document(*changes), default=str))
        owner = visit(device)
        owner.open(project)
        return owner

    return open_house


def test_back_returns_to_the_last_answer_and_going_on_repeats_nothing(visit):
    owner = visit(PHONE)
    owner.start()
    owner.press("Continuer")
    for reply in ("120", "20", "Oui, en PVC"):
        owner.reply(reply)
    assert owner.screen == "grilles"
    owner.back()
    expect(owner.page.locator("[aria-current]")).to_have_text("Oui, en PVC")
    owner.page.reload()
    owner.settle()
    owner.press_back()
    expect(owner.page.get_by_role("textbox")).to_have_value("20")
    owner.press("Continuer")
    assert owner.screen == "grilles"

    owner.follow("Mon bilan")
    owner.follow("Continuer les questions")
    screen = owner.screen
    owner.answer_screen()
    owner.press("Continuer")
    onward = owner.screen
    owner.back()
    assert (owner.screen, owner.question()) == (screen, None)
    owner.press("Continuer")
    assert owner.screen == onward


def test_not_knowing_deletes_nothing_and_saying_no_can_be_taken_back(owner_of):
    owner = owner_of()
    before = owner.project()
    owner.go("air")
    owner.edit("elements.vent")
    owner.reply(UNKNOWN)
    assert owner.project()["elements"] == before["elements"]
    owner.go("resultat")
    expect(owner.page.locator(".verdict.incomplete")).to_be_visible()
    owner.go("air")
    owner.edit("elements.vent")
    owner.reply("Il n'y a aucune aération")
    assert "vent" in owner.project()["absent"]
    owner.check_accessibility()
    owner.press("Les rétablir")
    assert owner.project()["elements"] == before["elements"]


def test_every_gap_with_a_button_is_closed_by_it(owner_of):
    owner = owner_of({"elements.vmc.mesh_mm": None, "building.n50": None})
    owner.go("air")
    owner.reply(UNKNOWN)
    owner.go("debroussaillement")
    owner.edit("defendability.clearing.evidence")
    owner.reply("Aucun")
    owner.go("resultat")
    owner.actions()
    gaps = owner.page.locator(".gaps li")
    expect(gaps).to_have_count(3)
    expect(gaps.filter(has_text="justificatif")).to_contain_text("Gardez celle du prochain")
    for left in (2, 1):
        gaps.get_by_role("button").first.click()
        owner.settle()
        owner.reply("2")
        owner.press("Continuer")
        expect(gaps).to_have_count(left)
    expect(gaps.get_by_role("button")).to_have_count(0)


def test_tabbing_to_the_distance_moves_the_shape_that_was_chosen(visit):
    owner = visit(DESKTOP)
    owner.start()
    owner.add("Rectangle", "Haie", "Haie de cyprès", "Voiture")
    car = owner.project()["sources"][1]
    owner.page.mouse.click(*owner.centre_of("source:haie"))
    for _ in range(12):
        if owner.page.evaluate("document.activeElement.name") != "distance":
            owner.page.keyboard.press("Tab")
    owner.page.keyboard.type("4\n")
    owner.settle()
    project = owner.project()
    house = shapely.Polygon(project["building"]["footprint"])
    hedge = shapely.LineString(project["sources"][0]["line"])
    assert (round(house.distance(hedge), 2), project["sources"][1]) == (4, car)


@pytest.mark.parametrize("height", [740, 400], ids=["whole screen", "above a keyboard"])
def test_on_a_phone_the_drawing_stays_in_sight_of_each_field(visit, height):
    owner = visit(PHONE)
    owner.start()
    owner.add("Rectangle", "Haie", "Haie de cyprès")
    page = owner.page
    page.set_viewport_size({"width": 375, "height": height})
    owner.unfold()
    for name in ("species", "distance", "angle", "height", "length"):
        page.focus(f"#inspector [name={name}]")
        plan, field = (page.locator(part).bounding_box() for part in ("#plan", f"[name={name}]"))
        assert plan["y"] >= 0 and plan["y"] + plan["height"] <= field["y"], name
        assert field["y"] + field["height"] <= height, name


def test_a_lone_pine_is_felled_or_left_but_never_trimmed(owner_of):
    owner = owner_of(SIMPLIFIED, {"sources": [], "elements.fenetres.shutter": "none"})
    owner.go("plan")
    owner.add("Arbre", "Pin", distance="6", height="12")
    owner.go("resultat")
    expect(owner.actions()).to_contain_text("abattre")
    owner.unfold()
    assert not re.search(r"\b[Tt]aill", " ".join(owner.page.locator(".action").all_inner_texts()))


def test_former_work_opens_whole_and_shows_no_id_and_no_jargon(visit):
    owner = visit(PHONE)
    page = owner.page
    page.goto(owner.url)
    page.evaluate(
        "(work) => Object.assign(localStorage, {'lisiere.work': work, 'lisiere.step': 'braises'})",
        FORMER_WORK,
    )
    page.goto(f"{owner.url}/maison#reponses")
    owner.settle()
    links = page.locator("a.row").evaluate_all("(rows) => rows.map((row) => row.hash.slice(1))")
    for screen in [*links, "lettre", "resultat"]:
        owner.go(screen)
        if screen == "resultat":
            expect(owner.actions()).to_contain_text("(façade nord)")
        owner.unfold()
        owner.check_wording()
    assert owner.project() == json.loads(FORMER_WORK)["project"]
