"""The questions of a real house: its layers, its roof windows, its confinement room."""

from tests.houses import house_document
from tests.web.session import Session

LAYER = "elements.murs.layers."


def test_a_wall_is_undecided_until_its_last_layer_is_said_to_be_the_last():
    session = Session(house_document())
    session.answer(f"{LAYER}1.material", "concrete")
    assert "material" not in session.element("murs")
    session.answer(f"{LAYER}1.thickness_mm", "20")
    session.answer(f"{LAYER}2.material", "polystyrene")
    assert f"{LAYER}3.material" in session.waiting
    session.answer(f"{LAYER}3.material", None)
    assert session.case.assessment.verdict == "incomplete"
    session.answer(f"{LAYER}3.material", "rien")
    assert session.element("murs")["layers"] == [
        {"material": "concrete", "thickness_mm": 200},
        {"material": "polystyrene"},
    ]
    assert (session.case.assessment.verdict, session.waiting) == ("compliant", [])


def test_layers_are_asked_for_when_their_order_is_in_doubt():
    screen = {"material": "brick", "thickness_mm": 200}
    doubt = {"material": "wood", "combustible_layer": True, "screen": screen}
    session = Session(house_document({f"elements.murs.{k}": v for k, v in doubt.items()}))
    assert session.waiting == [f"{LAYER}1.material"]
    session.answer(f"{LAYER}1.material", "wood")
    session.answer(f"{LAYER}2.material", "brick")
    assert session.case.assessment.verdict == "non_compliant"


def test_a_window_may_be_on_the_roof():
    session = Session(house_document())
    session.answer("elements.fenetres.facades", ["F1", "roof"])
    assert session.element("fenetres")["facades"] == ["F1", "roof"]
    assert session.interview.find("elements.fenetres.facades")[1].answer == "Sud et toit"


def test_the_rooms_inner_door_is_asked_for_apart_from_the_outer_ones():
    session = Session(house_document({"elements.porte-cellier": None}, example="strategie-2.yaml"))
    assert session.waiting == ["elements.inner_door"]
    session.answer("elements.inner_door", "oui")
    session.answer("elements.porte-du-local.resistance", "EI 30")
    assert session.case.assessment.verdict == "compliant"
