import pytest

from checker.errors import InputError
from checker.model.exposure import Load
from checker.model.naming import facade_sides
from checker.model.project import Building
from checker.web.owner.sketch import heat_band
from tests.houses import SIMPLIFIED, house_document
from tests.web.session import Session

RECTANGLE = [[0, 0], [14, 0], [14, 9], [0, 9]]


def levels(view):
    return [facade["level"] for facade in view["facades"]]


def hedge(y):
    return {"id": "haie", "type": "cypress_hedge", "height_m": 2, "line": [[4, y], [10, y]]}


@pytest.mark.parametrize(
    ("flux", "minutes", "level"),
    [(0, 0, "none"), (2.9, 2, "low"), (3, 2, "high"), (11, 2, "severe"), (None, 2, "flames")],
)
def test_bands_end_at_the_figures_in_force(flux, minutes, level):
    figures = {"glazing_flux_limit_kw_m2": 3, "short_flux_limit_kw_m2": 11}
    load = Load(flux_kw_m2=flux, immersion=flux is None, duration_min=minutes)
    assert heat_band(load, figures)["level"] == level


def test_facades_are_named_by_where_they_face_whichever_way_the_ring_turns():
    assert list(facade_sides(Building(footprint=RECTANGLE)).values()) == [
        "sud",
        "est",
        "nord",
        "ouest",
    ]
    assert facade_sides(Building(footprint=RECTANGLE[::-1]))["F1"] == "nord"


def test_an_undrawn_garden_is_not_shown_as_safe():
    session = Session(house_document())
    assert levels(session.draw()) == ["unknown"] * 4
    assert levels(session.draw(sources=[])) == ["none"] * 4
    view = session.draw(sources=[{"id": "tas", "point": [7, -3]}])
    assert levels(view) == ["unknown"] * 4
    assert view["remarks"][0].startswith("«\u00a0Foyer\u00a0» (à 3\u00a0m vers le sud)")


def test_only_the_side_that_faces_a_hedge_is_heated():
    session = Session(house_document(SIMPLIFIED))
    assert levels(session.draw(sources=[hedge(-2)])) == ["flames", "none", "none", "none"]
    assert levels(session.draw(sources=[hedge(11)])) == ["none", "none", "flames", "none"]


def test_renumbered_facades_are_asked_again():
    session = Session(house_document())
    session.draw(footprint=[[0, 0], [15, 0], [15, 9], [0, 9]])
    assert session.element("entree")["facades"] == ["F1"]
    session.draw(footprint=[[0, 0], [7, -1], [15, 0], [15, 9], [0, 9]])
    assert "facades" not in session.element("entree")
    assert session.element("murs")["facades"] == "all"


def test_a_new_outline_with_as_many_corners_is_renumbered_too():
    session = Session(house_document())
    session.draw(footprint=RECTANGLE[::-1], replaced=True)
    assert "facades" not in session.element("entree")


def test_a_moved_house_takes_its_equipment_along():
    pump = {"kind": "equipment", "position": [3, -0.5]}
    session = Session(house_document({"elements.pac": pump}))
    session.draw(footprint=[[x + 5, y - 2] for x, y in RECTANGLE])
    assert session.element("pac")["position"] == [8, -2.5]


def test_a_crossed_outline_is_refused():
    with pytest.raises(InputError, match="se recoupe"):
        Session().draw(footprint=[[0, 0], [9, 9], [9, 0], [0, 9]])


def test_woods_that_were_declared_but_not_drawn_are_pointed_out():
    session = Session(house_document(SIMPLIFIED, {"zoning.distance_to_forest_m": 85}))
    assert "un bois à 85" in session.draw()["remarks"][0]
    assert "un bois à 85" in session.show("resultat")
    woods = {"id": "bois", "type": "maquis", "height_m": 2, "line": [[-8, 94], [22, 94]]}
    assert session.draw(sources=[woods])["remarks"] == []
