"""The ways in which a plan could pass on paper only."""

import pytest
import shapely

from checker.assessment import assess
from checker.remedy import find_remedy
from checker.remedy.shapes import outline
from tests.houses import house
from tests.industrial.warehouse.test_source import depot
from tests.packs import pack, setting
from tests.remedy.sites import (
    BARE_WINDOWS,
    GARDEN,
    PLASTIC_PIPE,
    TIMBER_WALLS,
    done,
    forest,
    shed,
    shrub,
    site,
    source_of,
)
from tests.remedy.villas import CAR, ESTATE, NEIGHBOUR, PINE, PLOT, villa

HOUSE = shapely.box(0, 0, 14, 9)
MAQUIS = [
    forest(line=[[-6, -60], [-6, 60]]),
    forest(polygon=[[-6, -60], [-6, 60], [-90, 60], [-90, -60]]),
]


@pytest.mark.parametrize(
    ("stage", "verdict"),
    [("existing", "incomplete"), ("extension", "incomplete"), ("new", "compliant")],
)
def test_only_a_drawing_is_amended_without_confirmation(stage, verdict):
    changes = {
        "project.stage": stage,
        "zoning.distance_to_forest_m": 300,
        "elements.vmc.mesh_mm": 9,
    }
    remedy = find_remedy(site([shed("abri", -5, 4)], changes))
    assert (assess(remedy.amended).verdict, remedy.verdict_after) == (verdict, "compliant")
    assert len(remedy.amended.to_confirm) == (0 if stage == "new" else 2)


def test_woods_are_never_felled_until_the_inventory_forgets_them():
    remedy = find_remedy(villa("chalet in its own pinewood"))
    assert (remedy.outcome, remedy.actions) == ("impossible", [])


@pytest.mark.parametrize("wood", MAQUIS, ids=["edge", "area"])
def test_a_stand_is_felled_on_her_own_land_only_and_never_in_the_name_of_the_law(wood):
    [felling] = find_remedy(site([wood], TIMBER_WALLS, ESTATE)).actions
    assert (felling.task, felling.group) == ("fell_belt", "works")
    assert "la loi n'impose pas" in felling.caution
    theirs = {"id": "B 2", "parcel": [[-5, -99], [-5, 99], [-99, 99], [-99, -99]]}
    deeper = pack(parameters=setting(clearing_depth_min_m=100))
    cleared = {"defendability.clearing.depth_m": 100}
    for land in (
        {"site.parcel": [[-5, -9], [20, -9], [20, 19], [-5, 19]]},
        {"site.neighbours": [theirs]},
    ):
        remedy = find_remedy(site([wood], TIMBER_WALLS, cleared, land), [deeper])
        assert (remedy.outcome, remedy.actions) == ("impossible", [])


def test_a_neighbours_tree_is_not_felled_though_it_stands_within_the_legal_depth():
    remedy = find_remedy(site([PINE | {"point": [32, 4]}], PLOT, BARE_WINDOWS))
    assert done(remedy) == [("fit_shutters", "fenetres")]
    assert "son propriétaire" in remedy.first_to_go[0].text


def test_without_a_parcel_the_land_is_not_assumed_to_be_hers():
    remedy = find_remedy(site(MAQUIS[:1], TIMBER_WALLS))
    assert (remedy.outcome, remedy.actions) == ("impossible", [])
    garden = [shrub("a", -5, 4)]
    assert "suppose à vous" in find_remedy(site(garden, PLASTIC_PIPE)).warnings[0]
    assert not find_remedy(site(garden, PLASTIC_PIPE, {"site.parcel": GARDEN})).warnings


def test_a_building_is_never_moved_or_removed():
    remedy = find_remedy(site([NEIGHBOUR | {"construction": "combustible"}], ESTATE))
    assert (remedy.outcome, remedy.actions) == ("impossible", [])


def test_nor_is_a_warehouse():
    remedy = find_remedy(site([depot(6)], ESTATE), budget=4)
    assert (remedy.outcome, remedy.actions) == ("impossible", [])


@pytest.mark.parametrize("least_m", [10, 15])
def test_a_parking_space_moves_beyond_the_distance_for_movable_fuels(least_m):
    rules = [pack(parameters=setting(fuel_distance_m=least_m))]
    remedy = find_remedy(site([CAR], ESTATE), rules)
    assert done(remedy) == [("move", "s3")]
    assert least_m < outline(source_of(remedy.amended, "s3")).distance(HOUSE) < least_m + 1


def test_with_no_such_place_the_car_leaves():
    small = {"site.parcel": [[-6, -9.5], [20, -9.5], [20, 12], [-6, 12]]}
    assert done(find_remedy(site([CAR], small))) == [("remove", "s3")]


def test_nothing_is_moved_onto_the_private_road():
    road = [[4, -7], [4, -60]]
    changes = {"site.private_roads": [road], "defendability.clearing.road_depth_m": 10}
    remedy = find_remedy(site([CAR], ESTATE, changes))
    assert outline(source_of(remedy.amended, "s3")).distance(shapely.LineString(road)) > 2.9


def test_firewood_is_not_sent_where_the_garden_does_not_reach():
    small = {"site.parcel": [[-4, -4], [18, -4], [18, 13], [-4, 13]]}
    [action] = find_remedy(house(small, {"stored_fuels.buches.distance_m": 1})).actions
    assert "ne va pas aussi loin" in action.caution
