"""An ordinary villa on a phone, from its address to its dossier, through nginx."""

import json

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.command import lisiere
from tests.inputs.public.atlas import village
from tests.web.proxy import NO_NGINX, hosted, nginx_path
from tests.web.visitor import PHONE

MOST_FIRST_QUESTIONS, MOST_SCREENS, MOST_ON_A_SCREEN = 12, 35, 7
NOT_FROM_THE_GARDEN = ("approach_allowed", "wind_kmh", "radius_m", "load_kn", "flow_m3h")


@pytest.fixture
def commune(pytestconfig, service, tmp_path):
    if not nginx_path() and not pytestconfig.getoption("require_browser"):
        pytest.skip(NO_NGINX)
    with hosted(tmp_path, "--service", service.url) as running:
        yield running


def answer_until_the_result(owner, seen=lambda: None):
    """The questions put, screen by screen."""
    asked = []
    while (screen := owner.screen) != "resultat":
        assert len(asked) < MOST_SCREENS
        seen()
        asked.append(owner.answer_screen())
        if owner.screen == screen:
            owner.press("Continuer")
    return asked


def test_first_actions_come_within_12_questions_and_the_verdict_within_35_screens(
    visit, commune, tmp_path
):
    owner, screens = visit(PHONE, commune), []
    page = owner.page

    def seen():
        screens.append(page.url)
        owner.check_accessibility()
        owner.check_wording()

    page.goto(owner.url)
    seen()
    owner.search(village.ADDRESS)
    owner.tap_building(1)
    seen()
    owner.press("C'est ma maison")
    owner.add("Haie", "Haie de cyprès", distance="3", height="4", length="24")
    seen()
    owner.press("Continuer")
    first = answer_until_the_result(owner, seen)
    before_them = ["address", "house", "kind of hedge", "distance", "height", "length"]
    assert len(before_them) + sum(map(len, first)) <= MOST_FIRST_QUESTIONS

    actions = owner.actions()
    seen()
    expect(page.locator(".threat").first).to_have_text(
        "Haie de cyprès : ses flammes atteindraient la maison, côtés est, nord et ouest."
    )
    expect(actions.locator("h3").first).to_have_text("Exigé par la loi")
    expect(actions.locator(".action").first).to_contain_text("roussaill")
    expect(actions).to_contain_text("aie de cyprès")
    [sheet] = PdfReader(owner.download("Imprimer ce plan", tmp_path)).pages
    assert "cyprès" in sheet.extract_text()

    owner.follow("Affiner mon bilan")
    later = answer_until_the_result(owner, seen)
    owner.actions()
    seen()
    asked = [path for screen in first + later for path in screen]
    assert len(asked) == len(set(asked)) and max(map(len, later)) <= MOST_ON_A_SCREEN
    assert not [path for path in asked if path.endswith(NOT_FROM_THE_GARDEN)]
    expect(page.locator("#chapters")).to_have_count(0)

    owner.follow("Voir la lettre")
    seen()
    expect(page.locator("#letter")).to_contain_text(village.ADDRESS)
    owner.follow("J'ai reçu sa réponse")
    answer_until_the_result(owner, seen)
    owner.actions()
    owner.unfold()
    seen()
    assert len(screens) <= MOST_SCREENS
    print(f"{len(before_them) + sum(map(len, first))} first questions, {len(screens)} screens")

    run = lisiere("check", owner.download("Enregistrer", tmp_path), "--format", "json")
    findings = json.loads(run.out)["findings"]
    assert {path for f in findings for path in f["missing"]} == {"building.n50"}
    assert {f["rule"] for f in findings if f["status"] == "fail"} >= {
        "defendability.clearing-depth",
        "defendability.gate",
        "embers.mineral-strip",
        "embers.vent-mesh",
        "exposure.light-closure",
        "operation.movable-fuel",
    }
    pdf = owner.download("Télécharger le PDF", tmp_path)
    assert lisiere("verify", pdf).status == 0
    assert "auto-évaluation" in PdfReader(pdf).pages[0].extract_text().lower()


def test_an_owner_who_draws_her_house_is_advised_as_soon(visit):
    owner = visit(PHONE)
    owner.start()
    owner.add("Rectangle", length="14", width="9")
    owner.add("Haie", "Haie de thuyas", distance="3")
    owner.press("Continuer")
    drawn = ["shape", "length", "width", "kind of hedge", "distance"]
    assert len(drawn) + sum(map(len, answer_until_the_result(owner))) <= MOST_FIRST_QUESTIONS
    expect(owner.page.locator(".threat")).to_contain_text("Haie de thuyas")
    owner.follow("Mes réponses")
    owner.check_accessibility()
