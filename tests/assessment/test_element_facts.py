"""What the rules are told of an element. Each case is one that a lenient mutant got wrong."""

import pytest

from checker.assessment.facts.envelope import Placer, envelope_subjects
from checker.assessment.facts.shelter import measured_fluxes, room_facts, sheltered_area
from checker.exposure import expose
from checker.rulebook import rulebook_for
from tests.assessment.results import assessed, keys_of, lacking
from tests.exposure.sites import FIGURES, at, site
from tests.houses import house


def element(kind, **keys):
    return {"elements.x": {"kind": kind, **keys}}


def subject_of(project):
    return next(s for s in envelope_subjects(project, rulebook_for(), False) if s.name == "x")


def facts(kind, *changes, **keys):
    return subject_of(house(element(kind, **keys), *changes)).facts.values


def ply(material, thickness_mm=None, **keys):
    return {"material": material, "thickness_mm": thickness_mm, **keys}


@pytest.mark.parametrize(
    ("kind", "layers", "body"),
    [
        ("wall", [ply("wood", 300), ply("brick", 150)], "brick"),
        ("wall", [ply("stone", 30), ply("wood", 100)], "wood"),
        ("wall", [ply(None, 300, reaction="A1"), ply("wood", 100)], "wood"),
        ("wall", [ply("render"), ply("mineral_wool"), ply("pvc")], "pvc"),
        ("roof", [ply("bitumen"), ply("polystyrene"), ply("concrete", 200)], "concrete"),
        ("roof", [ply("bitumen"), ply("concrete", 100)], "bitumen"),
        ("roof", [ply("bitumen"), ply("clay_tile"), ply("concrete", 200)], "concrete"),
        ("roof", [ply("bitumen"), ply(None, 300)], "bitumen"),
        ("roof", [ply("clay_tile"), ply("concrete", 200)], "clay_tile"),
    ],
)
def test_the_body_of_a_build_up(kind, layers, body):
    assert facts(kind, layers=layers)["material"] == body


@pytest.mark.parametrize(
    ("layers", "screen"),
    [
        ([ply("zinc"), ply("steel", resistance="E15"), ply("polystyrene")], "steel"),
        ([ply("wood", 5), ply("steel"), ply("polystyrene")], "steel"),
        ([ply("wood", 5), ply("wood", 5), ply("steel")], "wood"),
        ([ply("wood", 22), ply("concrete", 200)], None),
    ],
)
def test_the_screen_of_a_build_up(layers, screen):
    found = facts("wall", layers=layers)
    assert (found["screen"], found["screen.material"]) == (screen is not None, screen)


@pytest.mark.parametrize(("outside", "inside"), [(150, 300), (300, 150)])
def test_the_fuel_in_front_of_the_masonry_is_the_one_at_risk(outside, inside):
    first, second = (ply("cork", pyrolysis_temperature_c=c) for c in (outside, inside))
    layers = [ply("plaster"), first, ply("concrete", 200), second]
    assert facts("wall", layers=layers)["pyrolysis_temperature_c"] == outside


def test_the_class_of_the_outer_layer_is_that_of_the_wall():
    assert facts("wall", layers=[ply("render", reaction="E"), ply("brick")])["reaction"] == "E"


@pytest.mark.parametrize(
    ("layers", "keys"),
    [
        ([ply("plaster"), ply("cork")], {"screen": "none"}),
        ([ply("render", reaction="E")], {"reaction": "A1"}),
        ([ply("bitumen", external_fire="Froof(t3)")], {"external_fire": "Broof(t3)"}),
        ([ply("brick"), ply("plaster")], {"combustible_layer": True}),
    ],
)
def test_a_key_that_the_layers_belie_is_a_contradiction(layers, keys):
    assert facts("roof", layers=layers)["against_layers"] is None
    assert facts("roof", layers=layers, **keys)["against_layers"]


@pytest.mark.parametrize(
    ("keys", "field"),
    [
        ({"layers": [ply("wood")], "reaction": "A1"}, "reaction"),
        ({"material": "timber_frame", "reaction": "A1"}, "reaction"),
        ({"material": "pvc", "reaction": "A1", "screen": ply("plaster")}, "reaction"),
        ({"screen": ply("wood", reaction="A1")}, "screen.reaction"),
    ],
)
def test_an_impossible_class_earns_nothing_without_its_own_test_report(keys, field):
    assert facts("wall", **keys)[field] is None
    assert facts("wall", **keys)["test_report"] is False


def test_an_impossible_class_takes_no_other_layer_s_class_with_it():
    layers = [ply("render", reaction="E"), ply("cork", reaction="A1")]
    assert facts("wall", layers=layers)["reaction"] == "E"


def test_a_door_that_is_neither_listed_nor_absent_is_asked_for():
    assert "elements.door" in lacking(assessed({"elements.entree": None}))


def placements(kind, *changes, **keys):
    project = site(element(kind, **keys), *changes, car=at("car", 7, -10))
    placer = Placer(project, expose(project, FIGURES, False).exposures, flux_measured=False)
    return {p.target: p.facts.values for p in placer.placements(subject_of(project))}


@pytest.mark.parametrize(
    ("kind", "keys", "targets"),
    [
        ("equipment", {"position": [7, -4]}, ["x"]),
        ("wall", {"position": [7, 0], "facades": ["F1", "F2"]}, ["F1", "F2"]),
        ("window", {"position": [7, 0], "facades": ["F1", "F2"]}, ["x", "F2"]),
        ("window", {"position": [7, 0]}, ["x"]),
        ("window", {}, ["F1", "F2", "F3", "F4", "roof"]),
        ("gutter", {"facades": "all"}, ["F1", "F2", "F3", "F4"]),
    ],
)
def test_an_element_is_judged_wherever_it_may_be(kind, keys, targets):
    assert list(placements(kind, **keys)) == targets


def test_an_element_with_no_footprint_to_stand_on_is_still_judged():
    nowhere = {"building.footprint": None, "elements.entree": None}
    assert list(placements("wall", nowhere, facades="all")) == [None]


def test_a_measure_above_the_calculation_prevails():
    # The car gives 2.15 kW/m² for 30 min: a dose of 2.15^(4/3) × 1800 = 4995.
    def load(**measured):
        return placements("wall", facades=["F1"], measured=measured)["F1"]

    assert load(thermal_dose=9000)["thermal_dose"] == 9000
    assert load(thermal_dose=10)["thermal_dose"] == pytest.approx(4995, abs=1)
    assert load(duration_min=45)["duration_min"] == 45


def test_a_flux_measured_on_a_party_wall_counts():
    [found] = placements("wall", facades=["F4"], party=True, measured={"flux_kw_m2": 30}).values()
    assert found["flux_kw_m2"] == 30


def test_only_the_room_s_own_inner_walls_close_it():
    def inner_wall(**keys):
        return room_facts(house(element("wall", **keys))).values["inner_wall"]

    assert inner_wall(interior=True)
    assert not inner_wall(interior=True, confinement_room=False)
    assert not inner_wall(facades=["F1"], confinement_room=True)


@pytest.mark.parametrize(("facades", "area_m2"), [(["F1"], 14 * 7), ("all", 10 * 5)])
def test_a_measured_flux_of_8_kw_takes_2_m_off_the_sheltered_floor(facades, area_m2):
    project = house(keys_of("fenetres", facades=facades, measured={"flux_kw_m2": 8}))
    found = sheltered_area(project, measured_fluxes(project), FIGURES)
    assert found.values["sheltered_area_m2"] == area_m2


def test_an_element_that_names_no_facade_is_not_known_to_be_off_any():
    assert placements("window")["F1"]["on_target"] is None
