"""From an address to a house, in Chromium, against the stand-in service or a folder."""

import httpx
import pytest
from playwright.sync_api import expect
from shapely import Polygon

from tests.inputs.gis.drawings import HOUSE
from tests.public_data.atlas import village
from tests.public_data.atlas.service import xml_error
from tests.web.serving import serving
from tests.web.visitor import PHONE


def is_the_villa(owner):
    return Polygon(owner.project()["building"]["footprint"]).hausdorff_distance(HOUSE) < 0.01


def test_nothing_is_sent_until_she_asks_and_the_photograph_lies_under_her_house(
    visit, connected, service
):
    owner = visit(PHONE, connected)
    page = owner.page
    page.goto(owner.url)
    page.fill("#address-text", "12 chemin des cigales")
    expect(page.locator("#address-privacy")).to_contain_text(service.url.removeprefix("http://"))
    owner.check_accessibility()
    assert service.requests == []
    owner.search(village.ADDRESS)
    expect(page.locator("#picker image")).to_be_visible()
    expect(page.locator("#picker-credit")).to_contain_text("Licence Ouverte 2.0")
    assert [page.locator(f"#picker .{look}").count() for look in ("neighbour", "boundary")] == [
        3,
        4,
    ]
    page.go_back()
    expect(page.locator("#address-text")).to_be_visible()
    page.go_forward()
    owner.tap_building(1)
    owner.check_accessibility()
    owner.press("C'est ma maison")
    assert is_the_villa(owner) and owner.project()["project"]["address"] == village.ADDRESS

    owner.go("plan")
    photo, house = (
        page.locator(f"#plan {part}").evaluate(
            "(shape) => { const { x, y, width, height } = shape.getBBox(); "
            "return [x + width / 2, y + height / 2, width]; }"
        )
        for part in ("image", ".house")
    )
    pixels = house[2] / 14  # the photograph is centred on the gate, 18.5 m south of the centre
    offset = [(one - other) / pixels for one, other in zip(photo[:2], house[:2], strict=True)]
    assert offset == pytest.approx([0, 18.5], abs=0.2)
    sent = len(service.requests)
    owner.go("resultat")
    assert len(service.requests) == sent


def test_a_dead_or_partial_service_is_told_and_drawing_remains(visit, connected, service):
    owner = visit(PHONE, connected)
    page = owner.page
    page.goto(owner.url)
    service.faults = {"/geocodage": [(503, {}, b"")]}
    owner.search(village.ADDRESS)
    expect(page.locator("#address-error")).to_contain_text("dessinez la maison")
    expect(page.locator("#start")).to_be_visible()
    owner.check_accessibility()

    service.faults = {mark: [xml_error(200)] for mark in ("batiment", "vegetation", "/wms-r")}
    owner.search(village.ADDRESS)
    expect(page.locator("#picker-lacking")).to_contain_text("photo aérienne est indisponible")
    expect(page.locator("#picker-lacking")).to_contain_text("les bois et les bâtiments")
    page.click("[data-find=undrawn]")
    owner.settle()
    project = owner.project()
    assert "footprint" not in project.get("building", {})
    assert project["zoning"].keys().isdisjoint({"distance_to_forest_m", "document"})


def test_woods_that_could_not_be_fetched_leave_the_heat_unknown_until_they_are(
    visit, connected, service
):
    owner = visit(PHONE, connected)
    page = owner.page
    page.goto(owner.url)
    service.faults = {mark: [xml_error(200)] for mark in ("vegetation", "formation_vegetale")}
    owner.search(village.ADDRESS)
    owner.tap_building(1)
    owner.press("C'est ma maison")
    assert {owner.level(f"F{rank}") for rank in range(1, 5)} == {"unknown"}
    owner.add("Abri", "Abri en métal", distance="30")
    owner.go("resultat")
    expect(page.locator("#unknown-heat")).to_contain_text("reste inconnue")
    owner.check_accessibility()
    page.click("[data-fetch-again]")
    expect(page.locator("#failure")).to_contain_text("les bois")

    service.faults = {}
    page.click("[data-fetch-again]")
    expect(page.locator("#unknown-heat")).to_have_count(0)
    types = sorted(source["type"] for source in owner.project()["sources"])
    assert types == ["building", "building", "cypress_hedge", "maquis", "steel_shed"]
    assert owner.project()["zoning"]["distance_to_forest_m"] == pytest.approx(60, abs=1.5)
    owner.go("plan")
    assert "unknown" not in {owner.level(f"F{rank}") for rank in range(1, 5)}


def test_a_service_that_never_answers_is_given_up_on(visit, connected, service):
    owner = visit(PHONE, connected)
    owner.page.goto(owner.url)
    service.faults = {"/geocodage": ["hang"]}
    owner.page.clock.install()
    owner.page.fill("#address-text", village.ADDRESS)
    owner.page.keyboard.press("Enter")
    owner.page.clock.fast_forward(15_000)
    assert "à temps" in owner.page.inner_text("#address-error")


def test_a_folder_is_searched_on_its_map_and_from_the_keyboard(visit, tmp_path):
    with serving("--data", village.write_folder(tmp_path)) as local:
        owner = visit(server=local)
        page = owner.page
        page.goto(owner.url)
        expect(page.locator("#address-privacy")).to_contain_text("personne d'autre")
        page.get_by_role("button", name="Chercher sur la carte").click()
        expect(page.locator("#picker .dot")).to_have_count(3)
        expect(page.locator("#picker .dot .mark").first).to_be_visible()
        page.locator("#map").press("Enter")
        page.get_by_role("button", name="Bâtiment suivant").press("Enter")
        expect(page.locator("#picked")).to_contain_text("126")
        owner.press("C'est ma maison")
        assert is_the_villa(owner)


def test_an_offline_server_has_no_way_to_fetch(client):
    assert "address-text" not in client.get("/").text
    assert client.post("/ui/addresses", json={"text": village.ADDRESS}).status_code == 404


@pytest.mark.parametrize(
    "lookup", [{"lon": 120, "lat": 10}, {"lon": "est"}, {"lon": 6, "lat": 43, "at": [1e9, 0]}]
)
def test_a_place_that_cannot_be_is_refused_before_any_request(connected, service, lookup):
    reply = httpx.post(f"{connected.url}/ui/house", json=lookup, timeout=60, trust_env=False)
    assert (reply.status_code, service.requests) == (422, [])
