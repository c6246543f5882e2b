"""An ordinary villa on a phone, from its address to its dossier, through nginx."""

import json

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.command import lisiere
from tests.public_data.atlas import village
from tests.web.proxy import NO_NGINX, hosted, nginx_path
from tests.web.visitor import MOST_SCREENS, PHONE

MOST_FIRST_QUESTIONS, MOST_ON_A_SCREEN = 12, 7
NOT_FROM_THE_GARDEN = ("approach_allowed", "wind_kmh", "radius_m", "load_kn", "flow_m3h")


@pytest.fixture
def commune(pytestconfig, service, tmp_path):
    if not nginx_path() and not pytestconfig.getoption("require_browser"):
        pytest.skip(NO_NGINX)
    with hosted(tmp_path, "--service", service.url) as running:
        yield running


def test_first_actions_come_within_12_questions_and_the_verdict_within_35_screens(
    visit, commune, tmp_path
):
    owner, screens = visit(PHONE, commune), []
    page = owner.page

    def seen():
        screens.append(page.url)
        owner.check_screen()

    page.goto(owner.url)
    seen()
    owner.search(village.ADDRESS)
    owner.tap_building(1)
    seen()
    owner.press("C'est ma maison")
    owner.add("Haie", "Haie de cyprès", distance="3", height="4", length="24")
    seen()
    owner.press("Continuer")
    first = owner.answer_until_the_result(seen=seen)
    before_them = ["address", "house", "kind of hedge", "distance", "height", "length"]
    assert len(before_them) + sum(map(len, first)) <= MOST_FIRST_QUESTIONS

    actions = owner.actions()
    seen()
    expect(page.locator(".threat").first).to_have_text(
        "Haie de cyprès : ses flammes atteindraient la maison, côtés est, nord et ouest."
    )
    expect(actions.locator(".action", has_text="roussaill").first).to_be_visible()
    expect(actions).to_contain_text("aie de cyprès")

    owner.follow("Continuer les questions")
    later = owner.answer_until_the_result(seen=seen)
    owner.actions()
    seen()
    asked = [path for screen in first + later for path in screen]
    assert len(asked) == len(set(asked)) and max(map(len, later)) <= MOST_ON_A_SCREEN
    assert not [path for path in asked if path.endswith(NOT_FROM_THE_GARDEN)]
    expect(page.locator("#onward")).to_have_count(0)

    owner.follow("Voir la lettre")
    seen()
    expect(page.locator("#letter")).to_contain_text(village.ADDRESS)
    owner.follow("J'ai reçu sa réponse")
    owner.answer_until_the_result(seen=seen)
    owner.actions()
    owner.unfold()
    seen()
    assert len(screens) <= MOST_SCREENS
    print(f"{len(before_them) + sum(map(len, first))} first questions, {len(screens)} screens")

    run = lisiere("check", owner.download("Enregistrer", tmp_path), "--format", "json")
    findings = json.loads(run.out)["findings"]
    documents = ("building.n50", "defendability.clearing.evidence")  # offered, never asked
    assert all(path.startswith(documents) for f in findings for path in f["missing"])
    assert {f["rule"] for f in findings if f["status"] == "fail"} >= {
        "defendability.clearing-depth",
        "defendability.gate",
        "embers.mineral-strip",
        "embers.vent-mesh",
        "exposure.light-closure",
        "operation.movable-fuel",
    }
    pdf = owner.download("dossier complet", tmp_path)
    assert lisiere("verify", pdf).status == 0
    assert "auto-évaluation" in PdfReader(pdf).pages[0].extract_text().lower()


def test_an_owner_who_draws_her_house_is_advised_as_soon(visit):
    owner = visit(PHONE)
    owner.start()
    owner.add("Rectangle", length="14", width="9")
    owner.add("Haie", "Haie de thuyas", distance="3")
    owner.press("Continuer")
    drawn = ["shape", "length", "width", "kind of hedge", "distance"]
    assert len(drawn) + sum(map(len, owner.answer_until_the_result())) <= MOST_FIRST_QUESTIONS
    expect(owner.page.locator(".threat")).to_contain_text("Haie de thuyas")
    owner.follow("Mes réponses")
    owner.check_accessibility()
