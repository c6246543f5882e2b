"""Sources that are not what they are said to be, the woods, and strategy 1."""

import pytest

from checker import assess
from checker.dossier import render_html
from checker.remedy import find_remedy
from tests.exposure.sites import OPTIMAL, at, box, site
from tests.houses import house
from tests.packs import pack, rule

BARE = {"elements.fenetres.shutter": "none"}
LOW = {"plant_risk": "low", "species": "olivier"}
HEDGE = {"type": "cypress_hedge", "height_m": 3, "line": [[0, -4], [12, -4]]}


def status(result, rule_id, subject=None):
    found = [f for f in result.findings if f.rule == rule_id and subject in (None, f.subject)]
    return found[0].status if found else None


def headlines(result):
    return " ".join(notice.text for notice in result.notices if notice.headline)


def woods_at(distance_m):
    return {"zoning.distance_to_forest_m": distance_m}


@pytest.mark.parametrize(
    "said",
    [
        *("Pins d'Alep", "PINUS PINEA", "stone pine", "cypres de provence", "Ciprès", "Leylandii"),
        *("× Cupressocyparis", "thuyas", "Thuja plicata", "bambous", "Phyllostachys aurea"),
        *("lauriers-tins", "laurier thym", "Viburnum tinus", "olivier, pin et chêne", "résineux"),
        *("genévrier", "Juniperus", "cèdre", "if", "eucalyptus", "mimosas", "cotoneaster"),
        *("Photinia Red Robin", "arbousier", "bruyère arborescente", "ciste", "épicéa"),
    ],
)
def test_some_species_are_never_of_low_risk(said):
    result = assess(site(BARE, haie=HEDGE | LOW | {"species": said}))
    assert result.verdict == "non_compliant"
    assert any("Risque faible non retenu" in notice.text for notice in result.notices)


@pytest.mark.parametrize(
    "said",
    [
        "aubépine",
        "laurier-rose",
        "Prunus laurocerasus",
        "Carpinus",
        "Cotinus",
        "épine noire",
        "tilleul",
        "olivier",
        "figuier",
        "mûrier platane",
        "cerisier",
        "marronnier",
        "pommier",
        "citronnier",
    ],
)
def test_others_are_dropped_and_named(said):
    result = assess(site(BARE, haie=HEDGE | LOW | {"species": said}))
    assert result.verdict == "compliant"
    assert "« haie »" in headlines(result)


@pytest.mark.parametrize("said", [None, "?", "divers", "haie mixte", "je ne sais pas"])
def test_format_2_asks_for_the_species_of_a_dropped_plant(said):
    source = HEDGE | LOW | {"species": said}
    asked = assess(site({"format": 2}, haie=source))
    assert "sources.haie.species" in [missing.path for missing in asked.missing]
    assert assess(site({"format": 1}, haie=source)).verdict == "compliant"


@pytest.mark.parametrize(
    "source",
    [
        HEDGE | {"label": "Haie de thuyas"},
        at("pine_plantation", 7, -5, height_m=10),
        at("wood_shed", 7, -4),
        at("other", 7, -4),
        at("tas de pneus", 7, -4),
        {"type": "building", "height_m": 6, "polygon": box(0, -12, 10, -4)},
        {"type": "maquis"},
    ],
)
def test_low_risk_does_not_drop(source):
    result = assess(site(BARE, x=source | {"plant_risk": "low"}))
    assert result.calculation.sources[0].outcome != "dropped"
    assert result.verdict != "compliant"


def stand(**shape):
    return {"type": "pine_oak", "height_m": 10, **shape}


WOODS = {
    "an area": [stand(polygon=box(-5, -45, 20, -25))],
    "a line": [stand(line=[[-8, -25], [22, -25]])],
    "short lines": [stand(line=[[x, -25], [x + 10, -25]]) for x in (-12, 0, 12)],
    "small plots": [stand(polygon=box(x, -35, x + 10, -25)) for x in range(-20, 30, 10)],
    "points": [stand(point=[x, -25]) for x in range(-8, 22, 3)],
}
NOT_WOODS = {
    "a tree": [stand(point=[7, -25])],
    "one tree ten times": [stand(point=[7, -25])] * 10,
    "a short line twice": [stand(line=[[0, -25], [29, -25]])] * 2,
    "a copse": [stand(polygon=box(-5, -44.9, 20, -25))],
    "copses apart": [stand(polygon=box(x, -45, x + 15, -25)) for x in (-11, 7)],
    "a hedge": [HEDGE | {"line": [[-20, -25], [30, -25]]}],
    "a barn": [{"type": "building", "height_m": 5, "polygon": box(-10, -55, 20, -25)}],
    "a tree before far woods": [stand(point=[7, -25]), stand(line=[[-50, -80], [50, -80]])],
    "dropped woods": [WOODS["an area"][0] | LOW],
}


def among(pieces, *changes):
    return assess(site(*changes, **{f"s{rank}": piece for rank, piece in enumerate(pieces)}))


@pytest.mark.parametrize("name", WOODS | NOT_WOODS)
def test_declared_woods_must_be_among_the_sources(name):
    result = among((WOODS | NOT_WOODS)[name], woods_at(25))
    assert status(result, "approach.forest") == ("pass" if name in WOODS else "missing")


@pytest.mark.parametrize(("pieces", "expected"), [([], "missing"), (WOODS["a line"], "pass")])
def test_with_no_distance_the_woods_must_be_drawn(pieces, expected):
    assert status(among(pieces, woods_at(None)), "approach.woods-known") == expected


@pytest.mark.parametrize("name", WOODS)
def test_a_pass_that_depends_on_dropping_woods_needs_a_study(name):
    pieces = [piece | LOW for piece in WOODS[name]]
    assert status(among(pieces, BARE), "exposure.glazing") == "study"
    assert among(pieces).verdict == "compliant"  # wood shutters stand the flames


def test_so_does_a_large_area_of_shrubs_but_not_one_tree():
    shrubs = {"type": "shrub_clump", "polygon": box(-30, -40, 40, -3)} | LOW
    assert among([shrubs], BARE).verdict == "study_required"
    assert among([stand(point=[7, -5]) | LOW], BARE).verdict == "compliant"


def shed(**keys):
    return {"type": "steel_shed", **keys}


@pytest.mark.parametrize(
    ("pieces", "verdict"),
    [
        ([shed(polygon=box(0, -64, 5, -60), height_m=3.5)], "compliant"),
        ([shed(polygon=box(0, -64, 5.1, -60))], "study_required"),
        ([shed(point=[0, -60], height_m=3.6)], "study_required"),
        ([shed(line=[[0, -60], [20, -60]])], "study_required"),
        ([shed(polygon=box(x, -64, x + 4, -60)) for x in (0, 4)], "study_required"),
        ([shed(polygon=box(x, -64, x + 4, -60)) for x in (0, 6)], "compliant"),
        ([shed(polygon=box(0, -20, 14, -2))], "non_compliant"),
        ([at("car", 0, -60, height_m=3)], "study_required"),
    ],
)
def test_a_source_larger_than_its_type(pieces, verdict):
    assert among(pieces).verdict == verdict


def neighbour(distance, **keys):
    outline = box(2, -distance - 8, 12, -distance)
    return {"type": "building", "height_m": 6, "store": False, "polygon": outline} | keys


@pytest.mark.parametrize(("minutes", "expected"), [(30, "pass"), (31, "study")])
def test_a_fire_of_over_30_minutes_needs_a_study(minutes, expected):
    fire = {"flame_length_m": 2, "emissive_power_kw_m2": 40, "duration_min": minutes}
    result = among([at("other", 7, -30, measured=fire)], OPTIMAL)
    assert status(result, "approach.long-fire") == expected
    measured = {"elements.murs.measured.duration_min": minutes}
    result = assess(house(measured, example="optimale.yaml"))
    assert status(result, "approach.long-exposure", "murs") == expected


def test_measured_fluxes_govern_and_the_summary_shows_the_calculated_ones():
    edge = {"id": "bois", "slope_deg": 0} | stand(line=[[-30, -10], [30, -10]])
    project = house({"sources": [edge]}, example="optimale.yaml")
    result = assess(project)
    assert result.verdict == "compliant"
    assert "contre une immersion" in headlines(result)
    assert (
        "contre une immersion" in render_html(project, result).partition("Objet et démarche</h")[0]
    )
    assert not headlines(assess(house({"sources": []}, example="optimale.yaml")))


def refuge(gap_m, *changes):
    west = 14 + gap_m
    place = {"refuge.footprint": box(west, 2, west + 4, 7), "refuge.path": [[14, 4], [west, 4]]}
    return house(place, *changes, example="strategie-1.yaml")


TIMBER = {"refuge.elements.murs-refuge.material": "wood"}


def test_the_house_is_a_source_for_its_refuge():
    verdicts = [assess(p).verdict for p in (refuge(36), refuge(33), refuge(10.5, TIMBER))]
    assert verdicts == ["compliant", "study_required", "non_compliant"]  # 1 kW/m² at 34.4 m
    assert assess(refuge(36, {"building.use": "farm"})).verdict == "study_required"
    unknown = assess(refuge(36, {"building.upper_floors": None}))
    assert "building.upper_floors" in [missing.path for missing in unknown.missing]


def test_a_house_too_low_for_its_floors_does_not_clear_its_refuge():
    result = assess(refuge(20, {"building.height_m": 0.6, "building.upper_floors": 1}))
    assert result.verdict == "incomplete"
    assert [m.path for m in result.missing] == ["building.height_m", "building.upper_floors"]


def test_no_plan_pulls_down_a_building():
    for project in (refuge(10.5, TIMBER), site(n=neighbour(4, construction="combustible"))):
        assert find_remedy(project, budget=40).outcome in ("impossible", "not_found")


def test_the_house_s_particular_elements_are_advice_but_not_the_refuge_s():
    coarse = {"elements.vmc.mesh_mm": 20, "elements.gouttieres": None}
    result = assess(refuge(36, coarse))
    assert result.verdict == "compliant"
    assert any(n.kind == "advisory" and "Aération" in n.text for n in result.notices)
    assert assess(refuge(36, coarse), [pack(rules=[rule()])]).verdict == "non_compliant"
    narrow = {"refuge.elements.seuil-refuge.mineral_strip_m": 0.2}
    assert assess(refuge(36, narrow)).verdict == "non_compliant"


def test_a_hot_walk_is_in_the_summary():
    assert "trajet" not in headlines(assess(refuge(36, {"sources": []})))
    shrub = {"id": "b", "slope_deg": 0, "height_m": 2} | at("shrub_clump", 30, -4)
    assert "trajet vers le refuge" in headlines(assess(refuge(36, {"sources": [shrub]})))


def test_dropping_woods_does_not_make_room_in_a_hut():
    ring = stand(line=[[-10, -10], [14, -10], [14, 14], [-10, 14], [-10, -9]]) | LOW
    assert among([ring], {"building.footprint": box(0, 0, 4, 4)}).verdict != "compliant"


def test_a_low_risk_front_is_woods_however_short_its_line():
    front = {"type": "maquis", "model": "front", "height_m": 2, "line": [[0, -8], [14, -8]]}
    front |= {"plant_risk": "low", "species": "olivier"}
    assert assess(site({"elements.fenetres.shutter": "none"}, x=front)).verdict == "study_required"
