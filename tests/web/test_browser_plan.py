"""The plan, by mouse, touch and keyboard."""

import io

import pytest
import shapely
from PIL import Image
from playwright.sync_api import expect

from tests.web.visitor import DESKTOP, PHONE


@pytest.fixture
def drawing(visit):
    def open_plan(*tools, device=DESKTOP):
        owner = visit(device)
        owner.start()
        owner.go("plan")
        for tool in tools:
            owner.press(tool)
        return owner

    return open_plan


def footprint(owner):
    return shapely.Polygon(owner.project()["building"]["footprint"])


def keys(owner, *names):
    for name in names:
        owner.page.keyboard.press(name)
    owner.settle()


def test_facades_change_colour_while_the_mouse_is_still_down(drawing):
    owner = drawing("Rectangle", "Haie", "Autre haie")
    page, before = owner.page, owner.project()
    assert owner.level("F1") == "none"
    (x, y), (_, house_y) = owner.centre_of("source:haie"), owner.centre_of("house")
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x, house_y + (house_y - y) / 2, steps=6)
    expect(page.locator("[data-facade=F1]")).to_have_class("facade flames")
    page.mouse.up()
    owner.settle()
    gap = footprint(owner).distance(shapely.LineString(owner.project()["sources"][0]["line"]))
    shown = page.text_content("#plan .measure").replace(",", ".").split()[0]
    assert float(shown) == pytest.approx(gap, abs=0.05) and 2 < gap < 4
    owner.check_accessibility()
    owner.press("Annuler")
    assert owner.project() == before


def test_a_finger_draws_an_outline_and_drags_a_shed(drawing):
    owner = drawing("Contour libre", device=PHONE)
    box = owner.page.locator("#plan").bounding_box()
    for x, y in [(120, 160), (220, 160), (240, 220), (170, 260), (120, 220), (120, 160)]:
        owner.page.touchscreen.tap(box["x"] + x, box["y"] + y)
    owner.settle()
    assert len(owner.project()["building"]["footprint"]) == 5
    owner.press("Abri")
    owner.press("Abri en bois")
    (x_before, y_before), (x, y) = (
        owner.project()["sources"][0]["point"],
        owner.centre_of("source:abri"),
    )
    screen = owner.page.context.new_cdp_session(owner.page)
    for kind, shift in [("Start", 0), ("Move", 20), ("Move", 40), ("Move", 60), ("End", None)]:
        fingers = [] if shift is None else [{"x": x + shift, "y": y}]
        screen.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": fingers})
    expect(owner.page.locator("#inspector [name=distance]")).not_to_have_value("10")
    owner.page.wait_for_function(
        "(x) => JSON.parse(localStorage['lisiere.work']).project.sources[0].point[0] > x + 6",
        arg=x_before,
    )
    assert owner.project()["sources"][0]["point"][1] == y_before


def test_the_keyboard_alone_draws_moves_and_deletes(drawing):
    owner = drawing()
    owner.page.get_by_role("button", name="Contour libre").focus()
    right, up, left, down = (f"Shift+Arrow{side}" for side in ("Right", "Up", "Left", "Down"))
    keys(
        owner,
        "Enter",
        "Enter",
        right,
        right,
        "Enter",
        up,
        "Enter",
        left,
        left,
        "Enter",
        down,
        "Enter",
    )
    assert owner.project()["building"]["footprint"] == [[0, 0], [10, 0], [10, 5], [0, 5]]
    keys(owner, "Tab", "ArrowLeft")
    assert owner.project()["building"]["footprint"][0] == [-0.5, 0]
    owner.page.get_by_role("button", name="Voiture").focus()
    keys(owner, "Enter")
    x, y = owner.project()["sources"][0]["point"]
    keys(owner, "ArrowRight", "ArrowRight", down)
    assert owner.project()["sources"][0]["point"] == [x + 1, y - 5]
    keys(owner, "Delete")
    assert "sources" not in owner.project()
    owner.press("Rien ne peut brûler autour")
    assert owner.project()["sources"] == []


def test_sizes_are_typed_and_a_wrong_one_is_kept_beside_its_error(drawing):
    owner = drawing("En L")
    owner.unfold()
    for name, typed in [("angle", "30"), ("length", "28"), ("width", "6,0 m")]:
        owner.set_size(name, typed)
    assert footprint(owner).area == pytest.approx((14 * 6 + 7 * 6) * 2 / 2, abs=0.05)
    owner.press("Bois")
    owner.press("Maquis")
    owner.set_size("distance", "37,5")
    forest = shapely.Polygon(owner.project()["sources"][0]["polygon"])
    assert footprint(owner).distance(forest) == pytest.approx(37.5, abs=0.01)
    for name, typed in [("height", "très haut"), ("distance", "loin")]:
        owner.set_size(name, typed)
        expect(owner.page.locator(f"#{name}-error")).not_to_be_empty()
        expect(owner.page.locator(f"[name={name}]")).to_have_value(typed)
    owner.set_size("height", "2,5")
    owner.page.get_by_label("Je ne peux pas y toucher").check()
    owner.settle()
    [source] = owner.project()["sources"]
    assert (source["height_m"], source["fixed"]) == (2.5, True)


def test_a_crossed_outline_is_taken_back(drawing):
    owner = drawing("Rectangle")
    owner.page.locator("[data-key='0@house']").focus()
    keys(owner, *["Shift+ArrowRight"] * 3)
    expect(owner.page.locator("#plan-error")).to_contain_text("se recoupe")
    assert footprint(owner).is_valid


def test_a_picture_is_scaled_from_two_points_and_survives_a_reload(drawing):
    owner = drawing("Rectangle")
    page, picture = owner.page, io.BytesIO()
    Image.new("RGB", (2000, 1500), "green").save(picture, "PNG")
    page.click("#photo summary")
    page.set_input_files(
        "#photo [type=file]",
        {"name": "ciel.png", "mimeType": "image/png", "buffer": picture.getvalue()},
    )
    expect(page.locator("#hint")).to_contain_text("deux points")
    box = page.locator("#plan image").bounding_box()
    for share in (0.25, 0.75):
        page.mouse.click(box["x"] + box["width"] * share, box["y"] + box["height"] / 2)
    page.keyboard.type("30\n")
    owner.settle()
    page.reload()
    owner.settle()
    # Half of the picture is 30 m, so the whole is five times the house's 12 m.
    widths = [
        page.locator(f"#plan {part}").evaluate("(shape) => shape.getBBox().width")
        for part in ("image", ".house")
    ]
    assert widths[0] / widths[1] == pytest.approx(5, rel=0.01)


def test_a_refused_drag_shows_the_saved_outline_again(drawing):
    owner = drawing("Rectangle")
    page, before = owner.page, owner.page.get_attribute("#plan .house", "d")
    (x, y), (far_x, far_y) = owner.centre_of("0@house"), owner.centre_of("2@house")
    page.mouse.move(x, y)
    page.mouse.down()
    with page.expect_response("**/ui/plan"):
        page.mouse.move(x + 20, y)
    page.mouse.move(far_x + 60, (y + far_y) / 2)
    page.mouse.up()
    owner.settle()
    expect(page.locator("#plan-error")).to_contain_text("se recoupe")
    assert page.get_attribute("#plan .house", "d") == before


def test_a_neighbour_s_house_heats_a_facade_and_a_named_low_risk_plant_is_left_out(drawing):
    owner = drawing("Rectangle", "Autre bâtiment")
    page = owner.page
    expect(page.locator("#inspector [name=species]")).to_be_hidden()
    for name, typed in (("height", "6"), ("distance", "2")):
        page.fill(f"#inspector [name={name}]", typed)
        keys(owner, "Enter")
    assert owner.level("F3") == "severe"
    owner.add("Haie", "Autre haie")
    owner.unfold()
    page.fill("#inspector [name=species]", "buis")
    keys(owner, "Enter")
    page.check("#inspector [name=low]")
    owner.settle()
    expect(page.locator(".remarks")).to_contain_text("risque faible")
    assert owner.project()["sources"][1].items() >= {"species": "buis", "plant_risk": "low"}.items()
    owner.check_accessibility()
