"""The engineer's journeys, in Chromium, through nginx."""

import json
from itertools import pairwise

import pytest
from playwright.sync_api import expect

from checker import load_project
from tests.command import lisiere
from tests.houses import EXAMPLES
from tests.public_data.atlas import village
from tests.web.bureau.calling import files_of, picture, rich_folder, unzipped
from tests.web.bureau.engineer import Engineer
from tests.web.visitor import PHONE

RIGHT, UP, LEFT, DOWN = (f"Shift+Arrow{side}" for side in ("Right", "Up", "Left", "Down"))


@pytest.mark.parametrize(
    ("example", "verdict"), [("annexe-b.yaml", "Non conforme"), ("strategie-1.yaml", "Conforme")]
)
def test_a_dossier_built_from_an_empty_page_is_the_command_lines(
    sit_down, tmp_path, example, verdict
):
    engineer = sit_down()
    assert engineer.verdict() == "Incomplet"
    engineer.enter(load_project(EXAMPLES / example).to_document())
    assert engineer.verdict() == verdict
    engineer.check_accessibility()
    lisiere("check", EXAMPLES / example, "--pdf", expected := tmp_path / "attendu.pdf")
    assert engineer.download("Dossier", tmp_path).read_bytes() == expected.read_bytes()


def test_packs_evidence_and_the_firm_survive_a_reload_and_reach_every_download(sit_down, tmp_path):
    engineer = sit_down("maison.yaml")
    page = engineer.page
    engineer.heading("rules")
    engineer.choose("Ajouter : Packs de règles", EXAMPLES / "packs" / "pprif-fictif.yaml")
    engineer.check_accessibility()
    engineer.heading("site")
    page.get_by_label("Barbecue fixe sous des arbres").select_option(label="non")
    engineer.enter({"assessor": {"firm": "Bureau fictif", "name": "Le signataire"}})
    engineer.choose("Choisir : Logo", picture(tmp_path / "logo.png"))
    page.click("#findings-pass > summary")
    page.click(f"{(vent := engineer.finding('embers.vent-mesh', 'vmc'))} summary")
    engineer.choose("Joindre une pièce", picture(tmp_path / "grille.png"), within=vent)
    engineer.press("Donner un avis", vent)
    page.keyboard.type("Vu sur place.\n")
    expect(page.locator(vent)).to_contain_text("Vu sur place.")
    engineer.check_accessibility()
    before = engineer.project()
    page.reload()
    engineer.settle()
    assert engineer.project() == before and engineer.saved()["format"] == 1

    saved = unzipped(
        engineer.download("Projet et ses fichiers", tmp_path).read_bytes(), tmp_path / "z"
    )
    request, workbook = tmp_path / "demande.pdf", tmp_path / "constats.xlsx"
    options = ["--format", "json", "--request", request, "--xlsx", workbook]
    result = lisiere("check", saved / "maison.yaml", *options).out
    assert engineer.download("Résultat JSON", tmp_path).read_text("utf-8") == result
    for name, path in [("Demande de compléments", request), ("Classeur des constats", workbook)]:
        assert engineer.download(name, tmp_path).read_bytes() == path.read_bytes()
    [finding] = [f for f in json.loads(result)["findings"] if f["rule"] == "embers.vent-mesh"]
    assert finding["evidence"] == ["grille.png"]
    assert finding["opinions"][0]["author"] == "Le signataire"
    engineer.download("Classeur du projet", tmp_path).rename(saved / "projet.xlsx")
    assert load_project(saved / "projet.xlsx").to_document() == before


def test_a_folder_opens_and_is_saved_as_it_came_and_the_server_keeps_none_of_it(
    sit_down, site, tmp_path
):
    engineer = sit_down()
    for rank, folder in enumerate([EXAMPLES / "qgis", rich_folder(tmp_path / "affaire")]):
        engineer.open(folder)
        for heading in ("assessor", "site", "evidence", "files"):
            engineer.heading(heading)
        archive = engineer.download("Projet et ses fichiers", tmp_path).read_bytes()
        assert files_of(unzipped(archive, tmp_path / str(rank))) == files_of(folder)
    engineer.check_accessibility()
    assert list(site.scratch.glob("lisiere-*")) == []
    engineer.open(EXAMPLES / "tableur")
    engineer.check_accessibility()
    engineer.press("tableur/fds.yaml")
    assert engineer.project() == load_project(EXAMPLES / "tableur" / "fds.yaml").to_document()


def test_a_finding_leads_to_its_field_and_a_faulty_entry_withdraws_the_verdict(sit_down):
    engineer = sit_down("maison.yaml")
    page = engineer.page
    engineer.press("vmc", "#table")
    rank = engineer.focused()[1]
    engineer.set(mesh := ["elements", rank, "mesh_mm"], "0,9 cm")
    assert engineer.verdict() == "Non conforme"
    expect(engineer.control(*mesh)).to_have_value("9")
    engineer.heading("zoning")
    page.click(f"{engineer.finding('embers.vent-mesh', 'vmc')} .links button")
    assert engineer.focused() == mesh
    page.keyboard.type("fine\n")
    assert engineer.verdict() == "Pas de verdict"
    expect(engineer.control(*mesh)).to_have_value("fine")
    expect(engineer.control(*mesh)).to_have_attribute("aria-invalid", "true")
    engineer.check_accessibility()
    for key, verdict in [("z", "Non conforme"), ("z", "Conforme"), ("y", "Non conforme")]:
        engineer.keys(f"Control+{key}")
        assert engineer.verdict() == verdict


def test_no_verdict_is_shown_for_an_edit_that_the_server_did_not_see(sit_down):
    engineer = sit_down("maison.yaml")
    engineer.page.route("**/bureau/edit", lambda route: route.abort())
    engineer.enter({"defendability": {"access": {"width_m": 1}}})
    assert engineer.verdict() == "Pas de verdict"
    engineer.page.unroute("**/bureau/edit")
    engineer.press("Réessayer")
    assert engineer.verdict() == "Non conforme"


def test_the_keyboard_alone_fills_gaps_and_draws_the_refuge_a_screen_and_the_parcel(sit_down):
    engineer = sit_down()
    page = engineer.page
    engineer.keys("F2")
    assert engineer.focused() == ["zoning", "document"]
    engineer.keys("ArrowDown", "F2")
    assert "document" in engineer.project()["zoning"] and engineer.focused()[-1] != "document"

    def trace(tool, *keys):
        page.locator(".tracing").get_by_role("button", name=tool).focus()
        engineer.keys("Enter", *keys, "Enter", "Enter")

    trace("Bâtiment", "Enter", RIGHT, "Enter", UP)
    trace("Refuge", LEFT, "Enter", LEFT, "Enter", UP)
    trace("Parcelle", DOWN, DOWN, "Enter", RIGHT, RIGHT, "Enter", UP)
    trace("Écran", DOWN, "Enter", RIGHT)
    project = engineer.project()
    assert project["building"]["footprint"] == [[0, 0], [5, 0], [5, 5]]
    assert project["refuge"]["footprint"] == [[-5, 0], [-10, 0], [-10, 5]]
    assert project["site"]["parcel"] == [[0, -10], [10, -10], [10, -5]]
    assert project["screens"] == [{"id": "écran", "line": [[0, -5], [5, -5]]}]
    page.locator("[data-key='other:screens/0/line']").focus()
    engineer.keys("ArrowDown", "Enter")
    assert engineer.focused() == ["screens", 0, "line"]
    expect(engineer.control("screens", 0, "line")).to_have_value("0 -5,5 ; 5 -5,5")
    engineer.check_accessibility()
    page.locator("[data-key='other:screens/0/line']").focus()
    engineer.keys("Delete")
    assert "screens" not in engineer.project()


def test_elements_follow_a_moved_house_and_lose_renumbered_facades(sit_down):
    engineer = sit_down("annexe-b.yaml")

    def pump():
        return next(e for e in engineer.project()["elements"] if e["id"] == "pac")

    engineer.page.locator("[data-key=house]").focus()
    engineer.keys("ArrowRight")
    assert (pump()["position"], pump()["facades"]) == ([0.5, 6], ["F4"])
    engineer.press("Ajouter un point")
    assert "facades" not in pump()
    expect(engineer.page.locator("#notes")).to_contain_text("pac")


def test_a_remedy_becomes_a_variant_beside_the_project(sit_down):
    engineer = sit_down("annexe-b.yaml")
    page, before = engineer.page, engineer.project()
    engineer.press("Corriger…")
    engineer.check_accessibility()
    engineer.press("En faire une variante")
    expect(page.locator("#sides .verdict h3")).to_have_text(["Non conforme", "Incomplet"])
    expect(page.locator("#sides table").first).to_contain_text("Pompe à chaleur")
    engineer.check_accessibility()
    engineer.keys("Escape")
    page.select_option("#variant", label="Base")
    assert engineer.project() == before and engineer.verdict() == "Non conforme"


def test_work_of_a_later_format_is_left_alone(sit_down):
    page = sit_down().page
    page.evaluate(
        """() => new Promise((done) => (indexedDB.open("lisiere-bureau").onsuccess = (event) => {
          const store = event.target.result.transaction("kept", "readwrite").objectStore("kept");
          store.put({ format: 99 }, "work").onsuccess = done;
        }))"""
    )
    page.reload()
    expect(page.locator("#failure")).to_contain_text("plus récente")
    assert Engineer(page, "").saved() == {"format": 99}


def test_a_project_starts_from_an_address_as_a_professionals(sit_down, connected, service):
    engineer = sit_down(server=connected)
    page = engineer.page
    engineer.press("Ouvrir…")
    engineer.press("Une adresse")
    page.fill("#address-text", village.ADDRESS)
    page.keyboard.press("Enter")
    engineer.press("Bâtiment suivant")
    engineer.check_accessibility()
    page.click("[data-find=house]")
    expect(page.locator("#plan image")).to_be_visible()
    project = engineer.project()
    assert list(project["assessment"]) == ["date"] and project["to_confirm"]
    assert project["building"]["footprint"] and engineer.verdict() != "Conforme"


def test_a_phone_gets_the_panes_one_under_the_other(sit_down):
    engineer = sit_down("annexe-b.yaml", PHONE)
    width = engineer.page.viewport_size["width"]
    panes = [pane.bounding_box() for pane in engineer.page.locator("#workspace > .pane").all()]
    assert len(panes) == 4
    for pane in panes:
        assert pane["x"] >= 0 and 0.9 * width <= pane["width"] <= width - pane["x"]
    for upper, lower in pairwise(sorted(panes, key=lambda pane: pane["y"])):
        assert upper["y"] < upper["y"] + upper["height"] <= lower["y"]
    engineer.check_accessibility()
