"""Three houses on a phone, from the map to three finished goals."""

import io
import json
import re
import zipfile

import pytest
from PIL import Image
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.command import lisiere
from tests.web.serving import serving
from tests.web.three_houses import address_of, write_commune
from tests.web.visitor import ANSWERS, PHONE

MOST_ANSWERS = 45
HER_GOALS = ["goal-clearing", "goal-embers", "goal-garden"]
HOUSES = {
    "village": {
        "fenêtres.shutter": "Oui, en bois, mais le jour passe",
        "bord-du-toit.material": "Génoise ouverte",
        "equipements": ["Cheminée"],
        "damper": "Non",
        "stored_fuels": ["Poubelles"],
        "poubelles.distance_m": "1",
    },
    "estate": {"elements.gutter": "PVC", "bord-du-toit.material": "PVC"},
    "woods": {
        "fenêtres.shutter": "Oui, en bois plein de 2 cm ou plus, sans aucun jour",
        "bord-du-toit.material": "Bois",
        "equipements": ["Terrasse en bois"],
        "stored_fuels": ["Tas de bois", "Citerne de gaz"],
        "type": "Des pins serrés, de 10 m ou plus",
    },
}


@pytest.fixture(scope="module")
def commune(tmp_path_factory):
    with serving("--data", write_commune(tmp_path_factory.mktemp("commune"))) as running:
        yield running


def arrive(owner, home):
    """Returns how many answers it took."""
    owner.page.goto(owner.url)
    owner.search(address_of(home))
    owner.press("C'est ma maison")
    if home == "estate":
        owner.add("Haie", "Haie de thuyas", distance="4", height="2")
    owner.check_screen()
    owner.press("Continuer")
    return len(["address", "house"]) + (home == "estate") * len(["hedge", "distance", "height"])


@pytest.mark.parametrize("home", HOUSES)
def test_she_finishes_three_goals_within_45_answers(visit, commune, home, tmp_path):
    owner, answers, countdown = visit(PHONE, commune), ANSWERS | HOUSES[home], []
    page = owner.page

    def seen():
        owner.check_screen()
        countdown.extend(owner.countdown())

    given = arrive(owner, home)
    asked = owner.answer_until_the_result(answers, seen)
    countdown.extend(owner.countdown())
    owner.follow("Continuer les questions")
    asked += owner.answer_until_the_result(answers, seen)
    given += sum(map(len, asked))
    print(f"{home}: {given} answers, countdown {countdown}")
    assert given <= MOST_ANSWERS
    assert len(countdown) > 5 and countdown == sorted(countdown, reverse=True)
    expect(page.locator("#onward")).to_have_count(0)

    listed = owner.actions().locator(".todo-group .action .what").all_inner_texts()
    owner.unfold()
    owner.check_screen()
    expect(page.locator("#finished")).to_have_count(0)
    pages = PdfReader(owner.download("Imprimer mon plan", tmp_path)).pages
    printed = re.sub(r"\s", "", "".join(one.extract_text() for one in pages))
    places = [printed.rindex(re.sub(r"\s", "", text)) for text in listed]
    assert len(pages) <= 4 and len(places) >= 4 and places == sorted(places)

    assert owner.tick_her_goals() >= 4
    reached = page.locator(".goal.reached")
    assert reached.evaluate_all("(all) => all.map(({ id }) => id)") == HER_GOALS
    expect(page.locator("#finished")).to_contain_text("ne fait pas encore de la maison un abri sûr")
    expect(page.locator(".verdict")).to_be_visible()
    owner.unfold()
    owner.check_screen()

    run = lisiere("check", owner.download("Enregistrer", tmp_path), "--format", "json")
    open_rules = {
        finding["rule"]
        for finding in json.loads(run.out)["findings"]
        if finding["status"] in ("fail", "missing", "study")
    }
    hers = ("embers.", "particular.", "operation.", "defendability.clearing-")
    assert {rule for rule in open_rules if rule.startswith(hers)} <= {
        "defendability.clearing-proof"
    }


def test_a_tick_keeps_its_date_and_photograph_through_a_reload_and_a_saved_file(
    visit, commune, tmp_path
):
    owner = visit(PHONE, commune)
    page = owner.page
    arrive(owner, "village")
    owner.answer_until_the_result()
    action = owner.actions().locator(".action", has_text="grillage")
    action.locator("summary").click()
    action.get_by_label("Fait le").fill("2024-05-17")
    photo = action.locator("[name=photo]")
    photo.set_input_files({"name": "a.jpg", "mimeType": "image/jpeg", "buffer": b"no picture"})
    action.get_by_role("button", name="C'est fait").click()
    expect(action.locator(".error")).to_contain_text("illisible")
    Image.new("RGB", (4000, 3000), "teal").save(picture := tmp_path / "grille.png")
    photo.set_input_files(picture)
    owner.tick(action)

    page.reload()
    owner.settle()
    saved = owner.download("Enregistrer", tmp_path)
    with zipfile.ZipFile(saved) as archive:
        assert Image.open(io.BytesIO(archive.read("action-1.jpg"))).size == (1600, 1200)
    elsewhere = visit(PHONE, commune)
    elsewhere.open(saved)
    elsewhere.go("resultat")
    expect(elsewhere.actions().locator(".action", has_text="grillage")).to_have_count(0)
    elsewhere.unfold()
    expect(elsewhere.page.locator("#goal-embers .done")).to_contain_text("17 mai 2024")
    expect(elsewhere.page.get_by_alt_text("Votre photo")).to_be_visible()
    dossier = PdfReader(elsewhere.download("dossier complet", tmp_path))
    assert any(name.endswith("action-1.jpg") for name in dossier.attachments)
    reminder = elsewhere.download("chaque printemps", tmp_path)
    assert reminder.suffix == ".ics" and b"RRULE:FREQ=YEARLY" in reminder.read_bytes()

    elsewhere.page.get_by_role("button", name="Décocher").click()
    elsewhere.settle()
    expect(elsewhere.actions().locator(".action", has_text="grillage")).to_have_count(1)


def test_a_neighbour_is_described_by_tapping_him_on_the_map(visit, commune):
    owner = visit(PHONE, commune)
    page = owner.page
    arrive(owner, "village")
    owner.go("voisins")
    numbers = page.locator(".tapping .number")
    assert 2 <= numbers.count() <= 8 < len(owner.project()["sources"])
    wanted = numbers.last.get_attribute("data-path")
    box = numbers.last.bounding_box()
    page.touchscreen.tap(box["x"] + box["width"] / 2, box["y"] - 3)  # on the roof, off its number
    expect(page.locator(f"form[data-path='{wanted}']")).to_be_visible()
    owner.reply("Une grange, un hangar, un atelier ou un commerce", wanted)
    page.get_by_role("button", name="sont des maisons").click()
    owner.settle()
    barns = [source["id"] for source in owner.project()["sources"] if source.get("store")]
    assert barns == [wanted.split(".")[1]]


def test_a_gas_tank_is_placed_by_tapping_the_plan(visit, commune):
    owner = visit(PHONE, commune)
    arrive(owner, "woods")
    owner.go("objets")
    owner.reply(["Citerne de gaz"])
    for key, answer in [("distance_m", "20"), ("buried", "Non")]:
        owner.reply(answer, f"stored_fuels.citerne-de-gaz.{key}")
    owner.check_screen()
    plan = owner.page.locator("svg.spot")
    size = plan.bounding_box()
    plan.tap(position={"x": size["width"] / 2, "y": size["height"] - 50})
    owner.press("Elle est là")
    x, y = owner.project()["stored_fuels"][0]["position"]
    corners = owner.project()["building"]["footprint"]
    assert min(corners)[0] < x < max(corners)[0] and y < min(y for _, y in corners) - 15
