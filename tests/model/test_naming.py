import pytest

from checker.model.naming import Names, facade_sides, marks_of, ranges
from tests.houses import house


def named(*sources, **changes):
    return Names(house({"sources": list(sources)}, changes))


def plain(text):
    return text.replace("\u00a0", " ")


def building(key, west):
    ring = [[west, 0], [west + 8, 0], [west + 8, 9], [west, 9]]
    return {"id": key, "type": "building", "label": "Bâtiment voisin", "polygon": ring}


HEDGE = {"id": "haie-2", "type": "cypress_hedge", "line": [[0, -12], [14, -12]]}


def test_a_source_with_no_label_goes_by_what_and_where_it_is():
    assert plain(named(HEDGE).sources["haie-2"].marked) == "V1 Haie de cyprès (à 12 m vers le sud)"


def test_a_label_of_its_own_is_enough():
    assert named(HEDGE | {"label": "haie du portail"}).sources["haie-2"].name == "Haie du portail"


def test_marks_count_from_the_nearest_within_each_letter():
    shed = {"id": "abri", "type": "wood_shed", "point": [7, 60]}
    sources = named(building("loin", 50), HEDGE, shed, building("pres", -13)).sources
    assert [thing.mark for thing in sources.values()] == ["B2", "V1", "A1", "B1"]


@pytest.mark.parametrize(
    ("ids", "details"),
    [(("cuisine", "salle-d-eau"), ["cuisine", "salle d eau"]), (("a1", "b2"), ["n° 1", "n° 2"])],
)
def test_twins_are_told_apart_by_the_words_of_their_ids_or_by_rank(ids, details):
    twins = {f"elements.{key}": {"kind": "duct"} for key in ids}
    assert [named(**twins).elements[key].detail for key in ids] == details


def test_a_path_leads_to_its_thing_even_if_the_id_holds_a_dot_or_serves_twice():
    names = named(HEDGE | {"id": "vmc"}, HEDGE | {"id": "vmc.2", "label": "Autre"})
    assert names.at("elements.vmc.mesh_mm").name == "Aération"
    assert names.at("sources.vmc.2.height_m").name == "Autre"
    assert names.at("elements.gutter") is None


def test_ids_in_a_sentence_become_names_or_marks():
    names = named(*(building(f"bati-1000{n}", 20 + 10 * n) for n in range(5)))
    text = "Voir « bati-10004 », « bati-10000 », « bati-10001 », « bati-10002 » et 3 autres."
    assert names.in_text(text, marks=True) == "Voir B1 à B3, B5 et 3\u00a0autres."
    assert plain(names.in_text(text)).endswith("(à 26 m vers l'est) et 4 autres.")
    assert plain(names.in_text("bati-10001 : « dû »", marks=True)) == "B2 Bâtiment voisin : « dû »"
    assert marks_of([]) == ""


@pytest.mark.parametrize(
    "ring", [[[0, 0], [9, 0], [9, 9], [0, 9]], [[9, 0], [0, 0], [0, 9], [9, 9]]]
)
def test_a_facade_looks_the_same_way_whichever_way_the_ring_turns(ring):
    sides = facade_sides(house({"building.footprint": ring}).building)
    assert (sides["F1"], sides["F3"]) == ("sud", "nord")


def test_runs_of_three_or_more_are_ranges():
    assert ranges([7, 1, 2, 3, 9, 10]) == ["1 à 3", "7", "9", "10"]
