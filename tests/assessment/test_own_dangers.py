"""Dangers that lie in the project itself, and harmless things that must not fail it."""

import pytest

from checker import assess
from tests.assessment.results import keys_of, lacking, status
from tests.assessment.test_real_buildings import FLAMES
from tests.exposure.sites import L_SHAPE, OPTIMAL, at, box, site, summary
from tests.houses import house

LATEST = {"format": 3}
DESCRIPTIVE = {"assessment.approach": "descriptive"}


def rule_status(result, rule):
    return next((finding.status for finding in result.findings if finding.rule == rule), None)


def line(kind, y, **keys):
    return {"type": kind, "line": [[0, y], [14, y]], **keys}


@pytest.mark.parametrize(
    ("source", "flame_m", "power"),
    [
        (at("maquis", 7, -60, height_m=4), 12, 76),
        (at("maquis", 7, -60, height_m=8), 24, 120),
        (at("holm_oak", 7, -60, height_m=3, undergrowth=False), 0.4, 76),
        (at("holm_oak", 7, -60, height_m=3, undergrowth=True), 9, 76),
        (at("holm_oak", 7, -60, height_m=10, undergrowth=True), 30, 120),
        (line("fence", -60, height_m=2, plant_risk="low", species="osier"), 3 * 2 * 1.2, 49),
    ],
)
def test_a_source_takes_the_flame_that_fits_it(source, flame_m, power):
    found = summary(s=source)
    assert (found.flame_length_m, found.emissive_power_kw_m2) == (pytest.approx(flame_m), power)


@pytest.mark.parametrize(
    ("places", "flame_m"),
    [
        ([(0, 0), (3, 0), (6, 0), (9, 0)], 1.92),
        ([(0, 0), (3, 1.9), (6, 0)], 1.92),
        ([(0, 0), (3, 2), (6, 0)], 2.4),
        ([(0, 0), (3, 3), (6, 6)], 1.92),
        ([(0, 0), (3, 0), (0, 3), (3, 3)], 2.4),
    ],
)
def test_joined_patches_are_an_area_from_2_m_across(places, flame_m):
    patches = {f"p{n}": at("tall_grass", x, y - 30) for n, (x, y) in enumerate(places)}
    assert summary(**patches).flame_length_m == pytest.approx(flame_m)


def test_undergrowth_is_asked_from_format_3():
    oaks = at("holm_oak", 7, -30)
    assert "sources.s.undergrowth" in lacking(assess(site(LATEST, s=oaks)))
    before = assess(site({"format": 2}, s=oaks))
    assert before.verdict == "compliant"
    assert "sources.s.undergrowth" in [missing.path for missing in before.not_examined]


@pytest.mark.parametrize(
    ("sources", "verdict"),
    [
        ([at("cypress_hedge", 7, -40, height_m=12)], "compliant"),
        ([at("cypress_hedge", x, -40, height_m=12) for x in (3, 7, 11)], "study_required"),
        ([line("cypress_hedge", -40, height_m=12)], "study_required"),
        ([line("tall_grass", -90, height_m=1.5) | {"line": [[0, -90], [4, -90]]}], "compliant"),
    ],
)
def test_only_a_tall_hedge_or_bed_that_heats_needs_a_study(sources, verdict):
    assert assess(site(**{f"s{n}": s for n, s in enumerate(sources)})).verdict == verdict


@pytest.mark.parametrize(
    ("source", "verdict"),
    [
        (at("other", 7, -10.1), "compliant"),
        (at("other", 7, -10), "study_required"),
        ({"type": "other", "polygon": box(0, -24, 5, -20)}, "compliant"),
        ({"type": "other", "polygon": box(0, -24, 5.1, -20)}, "study_required"),
        (line("other", -20), "study_required"),
        (at("wood_shed", 7, -5), "non_compliant"),
    ],
)
def test_only_a_small_distant_object_is_negligible(source, verdict):
    result = assess(site(s=source | {"negligible": "portique en métal"}))
    assert result.verdict == verdict
    beside = [notice.text for notice in result.notices if notice.headline]
    assert any("portique en métal" in text for text in beside) == (verdict == "compliant")


@pytest.mark.parametrize("approach", [{}, DESCRIPTIVE])
@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (line("cypress_hedge", -0.9, height_m=2), "missing"),
        (line("cypress_hedge", -1, height_m=2), None),
        (line("fence", -0.2, height_m=2), "missing"),
        (at("pine_oak", 7, 4, height_m=10), "missing"),
        ({"type": "wood_shed", "polygon": box(0, -2, 3, 0)}, "missing"),
        (line("tall_grass", -0.5, height_m=0.1), None),
        (at("car", 7, -0.5), None),
    ],
)
def test_nothing_that_burns_stands_on_the_mineral_strip(source, approach, expected):
    assert rule_status(assess(site(approach, s=source)), "approach.mineral-strip") == expected


def test_a_strip_that_is_not_declared_contradicts_nothing():
    result = assess(site(keys_of("seuils", mineral_strip_m=0), s=at("shrub_clump", 7, -0.5)))
    assert rule_status(result, "approach.mineral-strip") is None


def test_a_combustible_wall_with_an_inside_corner_has_a_recess():
    clad = keys_of("murs", combustible_layer=True, screen="none")
    recess = {"elements.angle": {"kind": "recess", "slope_deg": 30}}
    backwards = {"building.footprint": L_SHAPE["building.footprint"][::-1]}
    nearly_straight = {"building.footprint": [[0, 0], [7, 0.5], [14, 0], [14, 9], [0, 9]]}
    cases = [[clad, L_SHAPE], [clad, backwards], [clad, L_SHAPE, recess], [L_SHAPE], [clad]]
    found = [assess(site(*case)) for case in (*cases, [clad, nearly_straight])]
    statuses = [rule_status(result, "approach.inside-corner") for result in found]
    assert statuses == ["missing", "missing", "pass", None, None, None]


def parcels(*buildings, **site_keys):
    next_door = {"id": "AB 13", "parcel": box(-30, -99, 40, -2), "buildings": list(buildings)}
    return {"site.parcel": box(-30, -2, 40, 40), "site.neighbours": [next_door]} | {
        f"site.{key}": value for key, value in site_keys.items()
    }


def test_a_near_building_on_the_parcels_is_among_the_sources():
    near, far, garage = box(0, -12, 12, -4), box(0, -80, 12, -72), box(14, 0, 18, 6)
    listed = {"type": "building", "polygon": near}
    projects = [
        site(parcels(near)),
        site(parcels(outbuildings=[box(20, 0, 26, 6)])),
        site(parcels(near), n=listed),
        site(parcels(far, outbuildings=[garage])),
        site(parcels(near), DESCRIPTIVE),
    ]
    statuses = [rule_status(assess(project), "approach.drawn-buildings") for project in projects]
    assert statuses == ["missing", "missing", None, None, None]


def tank(**keys):
    return {"stored_fuels.citerne": {"kind": "gas_tank", "dedicated_room": False, **keys}}


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ([tank(distance_m=5, buried=True), FLAMES], "pass"),
        ([tank(distance_m=9, buried=False, dedicated_room=True)], "fail"),
        ([tank(distance_m=5), LATEST], "fail"),
        ([tank(distance_m=15, buried=False, position=[7, -4])], "fail"),
        ([tank(distance_m=11, buried=False)], "pass"),
        ([tank(distance_m=11, buried=False), FLAMES], "study"),
        ([tank(buried=False, position=[-11, 4]), FLAMES], "study"),
        ([tank(buried=False, position=[-200, 4]), FLAMES], "pass"),
    ],
)
def test_a_gas_tank(changes, expected):
    assert status(assess(house(*changes)), "operation/citerne") == expected


def test_nobody_is_told_to_put_gas_away():
    result = assess(house(tank(distance_m=5)))
    [finding] = [finding for finding in result.findings if finding.status == "fail"]
    assert "fournisseur" in finding.remedy
    assert "local" not in finding.remedy
    assert "gaz" in next(n.text for n in result.notices if "local dédié" in n.text)


def test_an_element_judged_by_flux_is_judged_at_its_outer_edge():
    """A 5 m flame of 49 kW/m² immerses what is 4 m from it, and not the façade at 7 m."""
    pergola = {"kind": "canopy", "facades": ["F1"], "material": "wood", "judged_by_flux": True}
    clump = at("shrub_clump", 7, -7, height_m=2)
    edges = [{}, {"position": [7, -3]}, {"position": [7, -0.5]}]
    found = [assess(site({"elements.x": pergola | edge}, s=clump)) for edge in edges]
    assert [status(result, "exposure/x") for result in found] == ["missing", "fail", "pass"]


def test_radiation_alone_does_not_clear_a_ridge_in_the_optimal_approach():
    ridge = {"site.ridge_or_valley": True}
    assert rule_status(assess(site(OPTIMAL, ridge)), "approach.hot-gases") == "study"
    assert assess(house(ridge, example="optimale.yaml")).verdict == "compliant"  # measured fluxes


def test_format_3_asks_for_a_rooms_ceiling_and_for_what_carries_the_tiles():
    ceiling = {"kind": "roof", "interior": True, "resistance": "EI30"}
    rooms = [{"elements.plafond": None}, {"elements.plafond": ceiling}]
    rooms += [{"elements.plafond": ceiling | {"resistance": "E30"}}]
    found = [assess(house(LATEST, room, example="strategie-2.yaml")) for room in rooms]
    assert [status(result, "exposure") for result in found] == ["missing", "pass", "fail"]
    tiles = assess(house(LATEST, FLAMES, {"assessment.strategy": 4}))
    assert "elements.toit.layers" in lacking(tiles)
