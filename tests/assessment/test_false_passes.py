"""Dangers that one way of describing a project must not hide."""

import pytest

from checker import assess
from tests.assessment.results import assessed, keys_of, lacking, notices, source, status
from tests.exposure.sites import OPTIMAL, at, site, summary
from tests.houses import SIMPLIFIED, house
from tests.packs import ARTICLE, pack, rule

TANK = {"kind": "gas_tank", "buried": False, "distance_m": 11}
WOODS = source("pine_oak", height_m=12, line=[[26, -30], [26, 30]])
NEIGHBOUR = {"type": "building", "store": False, "height_m": 6}
FOUR_METRES_SOUTH = [[0, -4], [14, -4], [14, -12], [0, -12]]
ZONES = {"b1": {"label": "B1", "like": "blue"}, "b2": {"label": "B2", "like": "blue"}}


def of_rule(result, name):
    return next((finding for finding in result.findings if finding.rule == name), None)


def layered(kind, *layers, **keys):
    plies = [{"material": material, "thickness_mm": mm} for material, mm in layers]
    return {"kind": kind, "layers": plies, **keys}


def width_in_b1(metres):
    values = [{"value": metres, "zones": "b1"}]
    return pack(
        zones=ZONES, parameters={"access_width_min_m": {"reference": ARTICLE, "values": values}}
    )


@pytest.mark.parametrize("local", [width_in_b1(9), pack(zones=ZONES, rules=[rule(zones=["b1"])])])
def test_a_zone_that_the_pack_divides_is_asked_for(local):
    coarse = {"elements.grille": {"kind": "vent", "mesh_material": "metal", "mesh_mm": 4}}

    def result(changes):
        return assess(house(coarse, {"zoning.zone": "blue"}, changes), [local])

    vague = result({})
    assert (vague.verdict, lacking(vague)) == ("incomplete", {"zoning.zone"})
    message = of_rule(vague, "zoning.finer-zone").message
    assert "B1" in message
    assert "B2" not in message
    assert result({"zoning.zone": "b1"}).verdict == "non_compliant"
    assert result({"zoning.zone": "b2"}).verdict == "compliant"
    assert result({"zoning.plain_zone": True}).verdict == "compliant"


def test_a_finer_zone_that_changes_nothing_is_not_asked_for():
    assert assess(house({"zoning.zone": "blue"}), [width_in_b1(3.1)]).verdict == "compliant"


def test_a_fuel_is_kept_away_from_the_refuge_too():
    project = house(example="strategie-1.yaml")
    x, y = max(project.refuge.footprint)
    wood = {"kind": "firewood", "distance_m": 25, "position": [x + 1, y], "dedicated_room": False}
    result = assessed({"stored_fuels.tas": wood}, example="strategie-1.yaml")
    assert status(result, "operation/tas") == "fail"


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"sources": []} | WOODS, "study"),
        ({"sources": []} | WOODS | {"stored_fuels.cuve.buried": True}, "pass"),
        ({"sources": []} | source("shrub_clump", height_m=2, point=[7, -40]), "pass"),
    ],
)
def test_drawn_woods_threaten_a_gas_tank_in_the_descriptive_approach(changes, expected):
    result = assessed({"stored_fuels.cuve": TANK}, changes)
    assert (status(result, "operation/cuve"), result.exposures) == (expected, [])


@pytest.mark.parametrize(("flux", "expected"), [(50, "pass"), (51, "study")])
def test_measured_flames_threaten_a_gas_tank(flux, expected):
    measured = {"elements.murs.measured": {"flux_kw_m2": flux, "duration_min": 2}}
    tank = {"stored_fuels.cuve": TANK | {"position": [7, -11]}}
    assert status(assess(site(OPTIMAL, measured, tank)), "operation/cuve") == expected


def test_a_tree_over_the_roof_belies_a_strip_named_side_by_side():
    [base] = [element.id for element in house().elements if element.kind == "wall_base"]
    named = keys_of(base, facades=["F1", "F2", "F3", "F4"])
    result = assessed(named, {"sources": []}, source("pine_oak", point=[7, 4]))
    assert of_rule(result, "approach.mineral-strip").status == "missing"


@pytest.mark.parametrize(("side_m", "asked"), [(4, False), (10, True)])
def test_a_point_stands_for_a_shed_but_not_for_a_barn(side_m, asked):
    barn = [[0, -9], [side_m, -9], [side_m, -9 - side_m], [0, -9 - side_m]]
    result = assess(site({"site.outbuildings": [barn]}, s=at("wood_shed", 2, -11)))
    assert bool(of_rule(result, "approach.drawn-buildings")) is asked


@pytest.mark.parametrize(
    ("cover", "mm", "simplified", "descriptive"),
    [
        ("gravel", 49, "study", "missing"),
        ("gravel", 50, "not_applicable", "pass"),
        ("stone", 39, "study", "missing"),
        ("stone", 40, "not_applicable", "pass"),
    ],
)
def test_a_membrane_needs_its_whole_cover(cover, mm, simplified, descriptive):
    roof = layered("roof", (cover, mm), ("bitumen", 5), ("concrete", 200))
    changes = {"elements.terrasse": roof}
    assert status(assessed(SIMPLIFIED, changes), "embers/terrasse") == simplified
    assert status(assessed(changes), "envelope/terrasse") == descriptive


def test_a_neighbour_of_unknown_construction_needs_a_study_in_the_optimal_approach():
    neighbour = NEIGHBOUR | {"polygon": FOUR_METRES_SOUTH}
    unknown = assess(site(OPTIMAL, {"format": 2}, v=neighbour))
    assert of_rule(unknown, "approach.building-source").status == "study"
    known = assess(site(OPTIMAL, {"format": 2}, v=neighbour | {"construction": "combustible"}))
    assert of_rule(known, "approach.building-source") is None


@pytest.mark.parametrize(("gap_m", "expected"), [(4, "study"), (9, "pass")])
def test_external_insulation_is_a_weak_point_beside_a_masonry_house(gap_m, expected):
    wall = layered("wall", ("render", 8), ("polystyrene", 120), ("brick", 200), facades=["F1"])
    outline = [[x, y + 4 - gap_m] for x, y in FOUR_METRES_SOUTH]
    neighbour = NEIGHBOUR | {"construction": "masonry", "polygon": outline}
    assert status(assess(site({"elements.ite": wall}, v=neighbour)), "exposure/ite") == expected


def test_woods_of_low_risk_that_need_a_study_fall_back():
    woods = source("pine_oak", line=[[21, -30], [21, 30]], plant_risk="low", species="frêne")
    bare = {"elements.baie": {"kind": "window", "facades": ["F2"], "shutter": "none"}}
    assert status(assessed(SIMPLIFIED, woods, bare), "exposure/baie") == "study"
    stuck = {"assessment.setbacks_feasible": False}
    assert assessed(SIMPLIFIED, woods, bare, stuck).approach == "descriptive"


def test_a_tall_garrigue_is_a_wooded_maquis():
    assert summary(s=at("garrigue", 7, -60, height_m=8)).emissive_power_kw_m2 == 120


@pytest.mark.parametrize(("kind", "expected"), [("maquis", "study"), ("shrub_clump", "pass")])
def test_a_patch_of_maquis_is_not_cleared_by_naming_a_species(kind, expected):
    patch = source(kind, height_m=2, line=[[0, -2], [12, -2]], plant_risk="low", species="olivier")
    bare = {"elements.baie": {"kind": "window", "facades": ["F1"], "shutter": "none"}}
    assert status(assessed(SIMPLIFIED, patch, bare), "exposure/baie") == expected


def test_a_pass_at_the_codes_depth_says_that_the_mayor_may_ask_for_more():
    assert "Le maire peut porter" in notices(assessed())
    assert "Le maire peut porter" not in notices(assessed({"zoning.clearing_zone": False}))
