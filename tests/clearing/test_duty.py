"""One owner's duty, on layouts worked by hand."""

import math

import pytest

from checker import InputError
from tests.clearing.sites import box, parcel, result, strip
from tests.packs import pack, setting

AROUND = 4 * 10 * 50 + math.pi * 50**2
FAR_HOUSE = box(60, 0, 70, 10)
ROUND = [[30 * math.cos(n / 100), 30 * math.sin(n / 100)] for n in range(628)]


def band(near, far):
    """The duty around the house, between two distances from one of its walls."""

    def disc(x):
        return x * math.sqrt(50**2 - x**2) + 50**2 * math.asin(x / 50)

    return 10 * (far - near) + disc(far) - disc(near)


def about(area):
    return pytest.approx(area, abs=0.5)


def shares(found):
    return {share.id: share.area_m2 for share in found.parcels}


def said(found):
    return " ".join(found.assumptions).replace("\u00a0", " ")


def status(land_status):
    return {"clearing": {"land_status": land_status}}


def test_a_lone_house_owes_a_round_buffer_less_itself():
    found = result(strip(-300, 300))
    assert (found.total_m2, found.own_land_m2) == (about(AROUND), about(AROUND))
    assert found.parcels == []


def test_the_duty_crosses_into_a_bare_parcel_and_unlisted_ground():
    found = result(strip(-20, 30), parcel("east", strip(30, 200)), parcel("far", strip(200, 300)))
    assert shares(found) == {"east": about(band(20, 50))}
    assert (found.unlisted_m2, found.total_m2) == (about(band(20, 50)), about(AROUND))


def test_a_bound_neighbour_takes_the_overlap_on_his_parcel_and_no_more():
    # The two duties are as wide at x = 35; west of it, ours alone reaches the fringes.
    found = result(strip(-300, 20), parcel("east", strip(20, 300), FAR_HOUSE))
    kept = band(10, 25) - band(25, 40)
    assert shares(found) == {"east": about(kept)}
    assert found.total_m2 == about(AROUND - band(10, 50) + kept)
    assert found.left_to_others_m2 == about(band(10, 50) - kept)


def test_a_neighbour_clears_what_he_alone_reaches_of_our_land():
    found = result(strip(-300, 50), parcel("east", strip(50, 300), FAR_HOUSE))
    assert found.own_land_m2 == about(AROUND - band(40, 50))
    assert found.others_on_own_land_m2 == about(band(10, 25) - band(25, 40))
    assert found.parcels == []


BETWEEN = parcel("between", strip(20, 40))
OUR_HALF = band(10, 20) + band(20, 25) - band(25, 30)  # parted at x = 30, not at x = 35


def test_at_a_third_party_the_nearest_parcel_decides_and_not_the_nearest_house():
    found = result(strip(-300, 20), BETWEEN, parcel("east", strip(40, 300), FAR_HOUSE))
    assert shares(found) == {"between": about(OUR_HALF)}


def test_unlisted_ground_is_shared_like_a_third_partys():
    found = result(strip(-300, 20), parcel("east", strip(40, 300), FAR_HOUSE))
    assert found.unlisted_m2 == about(OUR_HALF)


def test_a_nearer_parcel_takes_nothing_that_its_duty_does_not_reach():
    found = result(strip(-300, 20), BETWEEN, parcel("east", strip(40, 300), box(200, 0, 210, 10)))
    assert shares(found) == {"between": about(band(10, 30)), "east": about(band(30, 50))}


@pytest.mark.parametrize("mark", [{"same_owner": True}, {"owner": "sci du VALLON"}])
def test_his_other_parcel_is_his_land_but_draws_no_ground_to_him(mark):
    found = result(
        strip(-300, 12),
        parcel("garden", strip(12, 20), **mark),
        BETWEEN,
        parcel("east", strip(40, 300), FAR_HOUSE),
        project={"owner": "SCI du Vallon"},
    )
    # Parted at x = 26, halfway from the parcel that shelters the house.
    assert shares(found) == {"between": about(band(10, 25) - band(25, 34))}
    assert found.own_land_m2 == about(AROUND - band(10, 50))


@pytest.mark.parametrize(
    ("owner", "expected"), [("SCI", band(10, 25) - band(25, 40)), ("inconnu", OUR_HALF)]
)
def test_a_neighbour_is_bound_on_his_bare_parcel_too(owner, expected):
    east = parcel("east", strip(40, 300), FAR_HOUSE, owner=owner)
    found = result(strip(-300, 20), BETWEEN | {"owner": owner}, east)
    assert shares(found) == {"between": about(expected)}


def test_a_bound_owner_takes_the_overlap_of_two_others_and_this_is_said():
    between = parcel("between", strip(20, 40), box(25, 250, 35, 260))
    found = result(strip(-300, 20), between, parcel("east", strip(40, 300), FAR_HOUSE))
    assert shares(found) == {"between": about(band(10, 25) - band(25, 40))}
    assert "une autre lecture" in said(found)


def test_an_exempt_neighbours_house_is_only_left_out():
    east = parcel("east", strip(20, 300), box(30, 0, 40, 10), exempt=True)
    assert shares(result(strip(-300, 20), east)) == {"east": about(band(10, 50) - 100)}


ANNEX = box(30, 0, 40, 10)


@pytest.mark.parametrize(
    "keys",
    [
        {"refuge": {"footprint": ANNEX}},
        {"site": {"outbuildings": [ANNEX]}},
        {"sources": [{"id": "abri", "type": "wood_shed", "polygon": ANNEX}]},
        {"sources": [{"id": "hangar", "type": "warehouse", "polygon": ANNEX}]},
    ],
)
def test_every_construction_on_his_land_has_its_surroundings(keys):
    total = AROUND - 2 * band(10, 50) + AROUND  # each keeps its side of x = 20
    assert result(strip(-300, 300), **keys).total_m2 == about(total)


def test_assumptions_name_things_as_the_map_does():
    shed = {"id": "s1", "type": "wood_shed", "polygon": ANNEX}
    beside = {"id": "83063000AB0012", "parcel": strip(45, 300), "buildings": []}
    text = said(result(strip(-300, 45), sources=[shed], site={"neighbours": [beside]}))
    assert "sur votre terrain : « Abri de jardin en bois »" in text
    assert "non à vous : « AB 12 »" in text


def test_a_courtyard_is_ground_and_a_hedge_is_no_construction():
    found = result(
        strip(-300, 300),
        building={"footprint": box(0, 0, 10, 10), "courtyards": [box(3, 3, 7, 7)]},
        sources=[{"id": "haie", "type": "cypress_hedge", "polygon": ANNEX}],
    )
    assert found.total_m2 == about(AROUND + 16)


def test_a_private_road_is_cleared_from_each_edge_along_its_length():
    found = result(
        strip(-300, 100),
        parcel("east", strip(100, 300)),
        site={"private_roads": [[[70, 5], [180, 5]]]},
        defendability={"access": {"width_m": 4}},
    )
    assert shares(found) == {"east": about(80 * 24)}
    assert found.total_m2 == about(AROUND + 110 * 24)


@pytest.mark.parametrize("land_status", ["urban", "subdivision", "campsite"])
def test_an_urban_plot_is_cleared_whole_built_or_not(land_status):
    plot, keys = box(-100, -100, 30, 100), {"defendability": status(land_status)}
    assert result(plot, **keys).total_m2 == about(130 * 200 - 100 + band(20, 50))
    assert result(plot, building={}, **keys).total_m2 == about(130 * 200)


def test_a_neighbours_urban_plot_is_all_his():
    found = result(strip(-300, 30), parcel("east", strip(30, 300), whole_plot=True))
    assert (found.parcels, found.total_m2) == ([], about(AROUND - band(20, 50)))


def test_a_pack_sets_the_depths():
    local = pack(parameters=setting(clearing_depth_min_m=100, clearing_road_depth_min_m=2))
    found = result(strip(-300, 300), site={"private_roads": [[[150, 0], [250, 0]]]}, rules=[local])
    assert found.total_m2 == pytest.approx(4000 + math.pi * 100**2 + 100 * (3 + 4), abs=1)
    assert "supposée de 3 m" in said(found)


def test_far_from_woods_nothing_is_owed_unless_the_prefects_map_says_so():
    far = {"distance_to_forest_m": 200}
    found = result(strip(-300, 300), zoning=far)
    assert (found.due, found.total_m2) == (False, 0)
    assert result(strip(-300, 300), zoning=far | {"clearing_zone": True}).total_m2 == about(AROUND)


def around(depth_m):
    return 40 * depth_m + math.pi * depth_m**2


def test_outside_the_classed_territories_nothing_is_owed():
    found = result(strip(-300, 300), zoning={"distance_to_forest_m": 20, "clearing_zone": False})
    assert (found.due, found.total_m2) == (False, 0)
    assert "hors des territoires classés" in said(found)


@pytest.mark.parametrize(
    ("zoning", "depth_m", "set_by"),
    [
        ({"distance_to_forest_m": 20, "plan_clearing_m": 30}, 50, "code"),
        ({"distance_to_forest_m": 20, "plan_clearing_m": 100}, 100, "both"),
        ({"distance_to_forest_m": 250, "plan_clearing_m": 30}, 30, "plan"),
        ({"clearing_zone": False, "plan_clearing_m": 100}, 100, "plan"),
    ],
)
def test_the_larger_of_the_codes_and_the_plans_depths_governs(zoning, depth_m, set_by):
    found = result(strip(-300, 300), zoning=zoning)
    assert (found.due, found.depth_m, found.set_by) == (True, depth_m, set_by)
    assert found.total_m2 == pytest.approx(around(depth_m), abs=1)


def test_a_plan_alone_brings_neither_the_road_nor_the_whole_plot():
    zoning, road = {"clearing_zone": False, "plan_clearing_m": 50}, [[[150, 0], [250, 0]]]
    found = result(
        strip(-300, 300), site={"private_roads": road}, zoning=zoning, defendability=status("urban")
    )
    assert found.total_m2 == about(AROUND)


@pytest.mark.parametrize(("slept_in", "exempt"), [(False, True), (True, False), (None, False)])
def test_a_small_shed_is_exempt_only_if_nobody_sleeps_in_it(slept_in, exempt):
    found = result(
        strip(-300, 300),
        site={"outbuildings": [box(200, 0, 204, 4)]},
        defendability={"clearing": {"small_building_slept_in": slept_in}},
        rules=[pack(parameters=setting(clearing_exempt_below_m2=20))],
    )
    shed_m2 = 0 if exempt else 16 * 50 + math.pi * 50**2
    assert found.total_m2 == pytest.approx(AROUND + shed_m2, abs=1)
    assert ("moins de 20 m²" in said(found)) == (slept_in is not True)


def test_a_neighbours_exempt_shed_takes_nothing_off_the_owners_share():
    east = parcel("east", strip(30, 300), box(40, 0, 44, 4))
    order = pack(parameters=setting(clearing_exempt_below_m2=20))
    assert result(strip(-300, 30), east).total_m2 < AROUND - 1000
    assert result(strip(-300, 30), east, rules=[order]).total_m2 == about(AROUND)


def test_each_unknown_is_stated_with_what_it_would_cost():
    found = result(box(-100, -100, 100, 100), {"id": "east", "parcel": strip(100, 300)})
    assert found.due is None
    for words in ("distance au bois", "30 046 m² de plus", "23 m² par mètre", "Un garage"):
        assert words in said(found)
    undrawn = result(strip(-300, 300), defendability={"clearing": {"private_road": True}})
    assert "total est incomplet" in said(undrawn)


def test_an_enclave_and_a_sliver_go_to_the_smaller_parcel():
    found = result(
        box(-20, -20, 30, 30),
        parcel("all around", box(-300, -300, 300, 300)),
        parcel("sliver", box(29.5, 0, 39.5, 10)),
    )
    assert found.own_land_m2 == about(2500 - 100 - 5)
    assert shares(found) == {"sliver": about(100), "all around": about(AROUND - 2400 - 95)}


@pytest.mark.parametrize(
    ("arguments", "keys", "message"),
    [
        ([None], {}, "site.parcel : le contour"),
        ([strip(-20, 30)], {"building": {}}, "building.footprint : l'emprise"),
        ([strip(100, 200)], {}, "building.footprint : le bâtiment est à 90"),
        ([strip(-20, 30), parcel("b", strip(-20, 30))], {}, "b.parcel : .* celle du projet"),
        ([strip(-20, 30), parcel("b", strip(15, 90))], {}, "b.parcel : .* se recouvrent"),
        ([strip(-20, 30), parcel("b", strip(30, 40), FAR_HOUSE)], {}, "b.buildings : .* à 20"),
        ([ROUND, parcel("b", strip(40, 90), FAR_HOUSE)], {}, "site.parcel : plus de 500 sommets"),
        ([strip(-99, 99), parcel("b", box(-9, -9, 19, 19))], {}, "le bâtiment est à 9"),
    ],
)
def test_an_impossible_layout_is_refused(arguments, keys, message):
    with pytest.raises(InputError, match=message):
        result(*arguments, **keys)


def test_the_penalties_are_those_of_the_code():
    texts = {p.article: p.text.replace("\u00a0", " ") for p in result(strip(-20, 30)).penalties}
    assert "5e classe, punie d'une amende de 1 500 €" in texts["R163-3 ; Code pénal, 131-13"]
    assert "franchise de 5 000 €" in texts["Code des assurances, L122-8"]
    assert "100 € au plus par jour de retard, sans dépasser 5 000 €" in texts["L134-9"]
    assert "50 € au plus par mètre carré" in texts["L135-2"]
    assert "50 € par mètre carré" in texts["L163-5"]
    assert "50 € à 100 € par jour et par hectare" in texts["L163-5"]
