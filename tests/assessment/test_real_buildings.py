"""The readings of docs/method.md, "Real buildings". Limits are those of the guide's Table 9-9."""

import pytest
from pydantic import ValidationError

from tests.assessment.results import assessed, findings, keys_of, lacking, notices, source, status
from tests.houses import SIMPLIFIED, house

DESCRIPTIVE = {}
# F2 and the roof are immersed for 2 min; F4 sees nothing.
FLAMES = (
    SIMPLIFIED
    | {"zoning.distance_to_forest_m": 16}
    | source("pine_oak", height_m=15, line=[[30, -30], [30, 30]])
)
SHED = SIMPLIFIED | source("wood_shed", point=[7, -10])  # 2.7 kW/m² for 30 min on F1
CLUMP = SIMPLIFIED | source("shrub_clump", point=[7, -6.5], height_m=2)  # 10.8 for 2 min on F1
NO_PYROLYSIS = {"assessment.strategy": 4}
BLOCKS = "concrete 200"


def layers(*written):
    """`wood 20` is 20 mm of wood; a mapping is a layer as it stands."""
    split = (layer.split() if isinstance(layer, str) else layer for layer in written)
    keys = ("material", "thickness_mm")
    return [dict(zip(keys, s, strict=False)) if isinstance(s, list) else s for s in split]


def wall(*written, **keys):
    return {"elements.murs": {"kind": "wall", "facades": "all", "layers": layers(*written)} | keys}


def roof(*written, **keys):
    return {"elements.toit": {"kind": "roof", "layers": layers(*written)} | keys}


def added(kind, **keys):
    return {"elements.x": {"kind": kind} | keys}


@pytest.mark.parametrize("cladding", ["wood", "pvc", "composite", "plastic", "wood_panel"])
def test_combustible_cladding_has_a_light_walls_limits(cladding):
    clad = wall(f"{cladding} 20", BLOCKS)
    assert status(assessed(FLAMES, clad), "exposure/murs") == "fail"
    assert status(assessed(SHED, clad), "exposure/murs") == "pass"
    assert status(assessed(clad), "envelope/murs") == "fail"


@pytest.mark.parametrize("covering", ["bitumen", "membrane", "pvc"])
def test_a_membrane_has_a_light_roofs_limits_and_needs_its_class(covering):
    flat = roof(f"{covering} 4", f"{covering} 4", BLOCKS)
    classed = keys_of("toit", external_fire="Broof(t3)")
    assert status(assessed(FLAMES, flat, classed), "exposure/toit") == "fail"
    assert status(assessed(SHED, flat), "embers/toit") == "study"
    assert lacking(assessed(flat)) == {"elements.toit.layers.1.external_fire"}
    assert assessed(SHED, flat, classed).verdict == assessed(flat, classed).verdict == "compliant"


SCREEN = {"material": "fibre_cement", "resistance": "EI30", "reaction": "A2-s1,d0"}
FRAME = {"material": "timber_frame", "pyrolysis_temperature_c": 250}
FOAM = {"material": "polystyrene", "pyrolysis_temperature_c": 205}
BRICK_SCREEN = {"material": "brick", "thickness_mm": 150}


@pytest.mark.parametrize(
    ("site", "changes", "expected"),
    [
        (DESCRIPTIVE, wall("render 15", BLOCKS, "polystyrene 100", "plaster 13"), "pass"),
        (FLAMES | NO_PYROLYSIS, wall("render 15", BLOCKS, "polystyrene 100"), "pass"),
        (DESCRIPTIVE, wall("concrete 199", "polystyrene 100"), "missing"),
        (DESCRIPTIVE, wall("wood 20", BLOCKS, "polystyrene 100"), "fail"),
        (FLAMES, wall("render 8", "polystyrene 120", BLOCKS), "study"),
        (FLAMES, wall("render 8", "plastic 120", BLOCKS), "study"),
        (SHED, wall("steel 1", "mineral_wool 120", BLOCKS), "study"),
        (SHED, wall("render 8", "wood_fibre 60", "timber_frame"), "study"),
        (FLAMES, wall("steel 1", BLOCKS), "pass"),
        (FLAMES, wall("steel 1", "wood 20", BLOCKS), "fail"),
        (SHED | NO_PYROLYSIS, wall("steel 1", "wood 20", BLOCKS), "study"),
        (SHED | NO_PYROLYSIS, wall("plaster 20", "mineral_wool 100", "steel 1", "wood 9"), "study"),
        (SHED | NO_PYROLYSIS, wall("wood 12", "timber_frame", "wood_fibre 100"), "pass"),
        (SHED | NO_PYROLYSIS, wall("wood 11", "timber_frame", "wood_fibre 100"), "study"),
        (FLAMES, wall("other 20", BLOCKS), "missing"),
        (FLAMES, wall({"material": "other", "reaction": "B-s1,d0"}, BLOCKS), "fail"),
        (FLAMES, wall({"material": "other", "reaction": "A1"}, BLOCKS), "pass"),
        (FLAMES, wall("render", "concrete"), "missing"),
        (CLUMP, wall("glass 24"), "fail"),
        (CLUMP, wall("glass 24", "timber_frame"), "fail"),
        (CLUMP, wall("glass 8", BLOCKS), "pass"),
        (DESCRIPTIVE, keys_of("murs", screen={"material": "wood", "resistance": "E15"}), "fail"),
        (CLUMP, wall("polycarbonate 16"), "fail"),
        (DESCRIPTIVE, wall(SCREEN, FRAME), "pass"),
        (DESCRIPTIVE, wall(SCREEN, FRAME, FOAM), "fail"),  # 205 < (20 + 180) × 1.05
        (DESCRIPTIVE, wall(SCREEN, FRAME, "straw"), "missing"),
        (DESCRIPTIVE, wall("timber_frame", resistance="REI60", reaction="B-s1,d0"), "fail"),
        (FLAMES, keys_of("murs", combustible_layer=True, screen="none"), "fail"),
        (FLAMES, keys_of("murs", combustible_layer=True, screen={"material": "wood"}), "fail"),
        (FLAMES, keys_of("murs", combustible_layer=True), "missing"),
        (DESCRIPTIVE, keys_of("murs", combustible_layer=True, screen=BRICK_SCREEN), "pass"),
        (DESCRIPTIVE, keys_of("murs", material="timber_frame", screen="none"), "fail"),
        (CLUMP | NO_PYROLYSIS, keys_of("murs", material="timber_frame", screen="none"), "study"),
    ],
)
def test_a_wall(site, changes, expected):
    step = "exposure" if site else "envelope"
    assert status(assessed(site, changes), f"{step}/murs") == expected


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        (roof("clay_tile", "wood 18", "wood_fibre 200", "plaster 13"), "pass"),
        (roof("clay_tile", "mineral_wool 200", BLOCKS), "pass"),
        (roof(BLOCKS, "polystyrene 100"), "pass"),
        (roof("concrete 50", "polystyrene 100"), "study"),
        (roof("gravel 50", "bitumen 8", BLOCKS), "fail"),
        (roof("wood 20", "stone 200"), "fail"),
        (keys_of("toit", combustible_layer=True, screen="none"), "pass"),
        (keys_of("toit", material="concrete", thickness_mm=200), "pass"),
        (
            keys_of("toit", material="concrete", thickness_mm=200)
            | keys_of("toit", combustible_layer=True, screen="none"),
            "fail",
        ),
    ],
)
def test_a_roof_in_the_flames(changes, expected):
    assert status(assessed(FLAMES, changes), "exposure/toit") == expected


@pytest.mark.parametrize("number", [1, 2])
@pytest.mark.parametrize(
    "keys",
    [
        {"material": "wood", "combustible_layer": True, "screen": BRICK_SCREEN},
        {"reaction": "E", "combustible_layer": True, "screen": BRICK_SCREEN},
        {"external_insulation": True, "reaction": "A1", "screen": BRICK_SCREEN},
    ],
)
def test_shorthand_that_leaves_the_order_in_doubt_asks_for_layers(keys, number):
    for site in (DESCRIPTIVE, SHED):
        result = assessed(site, {"format": number}, keys_of("murs", **keys))
        assert "elements.murs.layers" in lacking(result)


@pytest.mark.parametrize(
    "keys",
    [
        {"material": "brick"},
        {"thickness_mm": 500},
        {"combustible_layer": False},
        {"external_insulation": True},
        {"screen": "none"},
        {"screen": BRICK_SCREEN},
    ],
)
def test_shorthand_that_the_layers_belie_is_a_contradiction(keys):
    lined = (BLOCKS, "polystyrene 100")
    assert lacking(assessed(wall(*lined, **keys))) == {f"elements.murs.{key}" for key in keys}
    assert assessed(wall(*lined, material="concrete", thickness_mm=300)).verdict == "compliant"


BARE = {"shutter": "none"}
SHUTTER = {"material": "wood", "thickness_mm": 27, "gap_area_mm2": 0, "flush": True}
EAST = {"facades": ["F2"]}
STEEL_DOOR = EAST | BARE | {"material": "steel", "gap_area_mm2": 0, "glazed": False}
GARAGE = EAST | {"glazed": False, "separated": False}


@pytest.mark.parametrize(
    ("element", "expected"),
    [
        (added("window", facades=["roof"], **BARE), "fail"),
        (added("window", facades=["F4", "toit"], **BARE), "fail"),
        (added("window", facades=["F4", "roof"], position=[0, 4], **BARE), "fail"),
        (added("window", facades=["roof"], position=[13, 4], **BARE), "fail"),
        (added("window", facades=["F4"], **BARE), "pass"),
        (added("window", facades=["roof"], shutter=SHUTTER), "pass"),
        (added("door", **STEEL_DOOR, resistance="EI30"), "pass"),
        (added("door", **STEEL_DOOR, resistance="E60"), "fail"),
        (added("door", **STEEL_DOOR | {"gap_area_mm2": 20}, resistance="EI30"), "fail"),
        (added("door", **STEEL_DOOR | {"glazed": True}, resistance="EI30"), "fail"),
        (added("door", **STEEL_DOOR | {"glazed": True, "shutter": SHUTTER}), "pass"),
        (added("window", shutter=SHUTTER | {"material": "pvc", "resistance": "CF 1 h"}), "pass"),
        (added("attachment", material="glass", **EAST), "missing"),
        (added("attachment", material="aluminium", **EAST), "missing"),
        (added("attachment", material="aluminium", glazed=True, separated=False, **EAST), "fail"),
        (added("attachment", material="polycarbonate", separated=False, **EAST), "fail"),
        (added("attachment", material="glass", facades=["F4"]), "pass"),
        (added("attachment", material="glass", separated=True, **EAST), "not_applicable"),
        (added("attachment", material="steel", **GARAGE), "fail"),
        (added("attachment", material="brick", thickness_mm=200, **GARAGE), "pass"),
    ],
)
def test_an_opening_or_an_attached_room_in_the_flames(element, expected):
    assert status(assessed(FLAMES, element), "exposure/x") == expected


@pytest.mark.parametrize(
    ("changes", "decision"),
    [
        (wall("wood 20", BLOCKS), "outer-face"),
        (wall(BLOCKS), "layers"),
        (added("door", **STEEL_DOOR, resistance="EI30"), "fire-rated-closure"),
        (added("attachment", material="glass", separated=True), "attached-room"),
        (keys_of("murs", material="timber_frame") | NO_PYROLYSIS, "timber-frame"),
        (keys_of("toit", material="thatch"), "combustible-roof"),
    ],
)
def test_the_result_names_the_decision_that_it_rests_on(changes, decision):
    assert decision in {named.id for named in assessed(FLAMES, changes).decisions}
    assert decision not in {named.id for named in assessed().decisions}


def test_a_veranda_in_the_descriptive_approach():
    def verdict(**keys):
        return assessed(added("attachment", material="glass", **keys)).verdict

    assert verdict() == verdict(separated=False) == "incomplete"
    assert verdict(separated=False, resistance="E15") == "non_compliant"
    assert verdict(separated=False, resistance="E30") == verdict(separated=True) == "compliant"


def test_a_separated_veranda_needs_an_opening_behind_it():
    veranda = added("attachment", material="glass", separated=True, **EAST)
    assert assessed(veranda, keys_of("fenetres", facades=["F1"])).verdict == "incomplete"


def party(*facades):
    others = [name for name in ("F1", "F2", "F3", "F4") if name not in facades]
    light = {"material": "steel", "external_insulation": False, "party": True}
    return added("wall", facades=list(facades), **light) | keys_of("murs", facades=others or "all")


def test_a_party_wall_receives_nothing():
    result = assessed(FLAMES, party("F2"), keys_of("seuils", facades=["F1", "F3", "F4"]))
    assert result.verdict == "compliant"
    assert [e.flux_kw_m2 for e in result.exposures if e.target == "F2"] == [0]
    assert "bâtiment mitoyen n'a pas été évaluée" in notices(result)


def test_a_party_wall_shields_no_opening_and_no_other_wall_of_its_facade():
    window = {"elements.y": {"kind": "window"} | EAST | BARE}
    assert status(assessed(FLAMES, party("F2"), window), "exposure/y") == "fail"
    assert status(assessed(FLAMES, party("F2"), wall("wood 70")), "exposure/murs") == "fail"


@pytest.mark.parametrize("facades", ["all", None, ["F1", "F2", "F3", "F4"]])
def test_a_house_is_not_attached_on_every_side(facades):
    result = assessed(FLAMES, keys_of("murs", party=True, material="wood", facades=facades))
    assert status(result, "approach/murs") == "missing"
    assert status(result, "exposure/murs") != "pass"


@pytest.mark.parametrize(
    ("kind", "name"), [("door", "entree"), ("eaves", "genoise"), ("wall_base", "seuils")]
)
@pytest.mark.parametrize("site", [DESCRIPTIVE, SHED])
def test_every_house_has(kind, name, site):
    result = assessed(site, {f"elements.{name}": None, "absent": [*house().absent, kind]})
    [finding] = result.priorities
    assert (finding.subject, finding.missing) == (kind, [f"elements.{kind}"])
    assert "déclarés absents, alors que toute maison en a" in finding.message


def test_junctions_go_all_round():
    south = keys_of("genoise", facades=["F1"])
    assert lacking(assessed(south)) == {"elements.genoise.facades"}
    rest = added("eaves", facades=["F2", "F3", "F4"], material="zinc", genoise=False)
    assert assessed(south, rest).verdict == "compliant"


def refuge(*changes):
    return assessed(*changes, example="strategie-1.yaml")


def test_a_refuge_is_read_like_the_house():
    assert status(refuge(), "particular/refuge.eaves") == "pass"
    tiled = refuge({"refuge.elements.dalle-refuge.material": "clay_tile"})
    assert status(tiled, "particular/refuge.eaves") == "missing"
    thatched = refuge({"refuge.elements.dalle-refuge.material": "thatch"})
    assert status(thatched, "embers/dalle-refuge") == "study"
    sill = {"kind": "wall_base", "material": "wood", "reaction": "A1", "mineral_strip_m": 2}
    doubted = refuge({"refuge.elements.seuil-refuge": sill})
    assert "refuge.elements.seuil-refuge.reaction" in lacking(doubted)


FLAT = {"slope_deg": 0, "screen": "none"}


@pytest.mark.parametrize(
    ("element", "expected"),
    [
        (added("recess", material="stone", combustible_layer=False, **FLAT), "pass"),
        (added("recess", material="stone", combustible_layer=True, **FLAT), "fail"),
        (added("deck", material="stone", pool=True, mineral_strip_m=0), "pass"),
        (added("deck", material="composite", pool=False, mineral_strip_m=0), "fail"),
    ],
)
def test_embers_need_something_to_light(element, expected):
    assert status(assessed(element), "embers/x") == expected


def test_an_extension_is_new_work_that_a_red_zone_may_admit():
    extension = {"project.stage": "extension", "defendability.clearing.evidence": "commitment"}
    assert assessed(extension).verdict == "compliant"
    assert assessed(extension, {"zoning.zone": "red"}).verdict == "study_required"


def test_a_car_in_the_houses_own_garage():
    car = {"stored_fuels.auto": {"kind": "vehicle", "distance_m": 0, "dedicated_room": True}}
    assert assessed(car).verdict == "compliant"
    lean_to = added("attachment", material="steel", separated=True)
    assert status(assessed(car, lean_to), "operation/auto") == "fail"
    assert lacking(assessed(car, added("attachment", material="steel", glazed=False))) == {
        "elements.x.separated"
    }


WOOD_A2 = {"material": "wood", "reaction": "A2-s1,d0"}
CLAIMS = {
    "gouttieres.reaction": keys_of("gouttieres", material="pvc", reaction="A1"),
    "genoise.reaction": keys_of("genoise", material="wood", reaction="M0"),
    "toit.external_fire": keys_of("toit", material="thatch", external_fire="T30/1"),
    "x.seal.reaction": added("pipe", material="copper", seal={"material": "pvc", "reaction": "M0"}),
    "x.screen.reaction": added("recess", slope_deg=0, screen=WOOD_A2),
    "fenetres.shutter.reaction": {"elements.fenetres.shutter.reaction": "A1"},
    "murs.layers.1.reaction": wall(WOOD_A2, BLOCKS),
}


@pytest.mark.parametrize("path", CLAIMS)
def test_a_class_that_the_material_cannot_have_needs_a_test_report(path):
    name = path.partition(".")[0]
    for number in (1, 2):
        result = assessed(CLAIMS[path], {"format": number})
        [finding] = findings(result, f"approach/{name}")[:1]
        assert finding.missing == [f"elements.{path}"]
        assert " déclaré " in finding.message
    for kind, settles in (("test_report", True), ("photo", False)):
        evidence = {"evidence": [{"file": "pv.pdf", "kind": kind, "subject": name}]}
        assert (assessed(CLAIMS[path], evidence).verdict == "compliant") == settles


def test_a_doubtful_class_earns_nothing():
    assert status(assessed(FLAMES, wall(WOOD_A2, BLOCKS)), "exposure/murs") == "fail"
    assert status(assessed(FLAMES, wall("wood", BLOCKS, reaction="A1")), "exposure/murs") == "fail"
    pump = added("equipment", material="plastic", reaction="A1", **EAST)
    assert status(assessed(FLAMES, pump), "exposure/x") != "pass"


def test_an_element_is_no_higher_than_the_building():
    def verdict(placed_m, **building):
        stated = {f"building.{key}": value for key, value in building.items()}
        return assessed(keys_of("entree", height_m=placed_m), stated).verdict

    assert verdict(9) == verdict(12, height_m=12) == "compliant"  # two storeys and a roof, of 3 m
    assert verdict(9.1) == verdict(7, height_m=6) == "incomplete"


@pytest.mark.parametrize(("depth_m", "expected"), [(2.4, "missing"), (2.5, "pass")])
def test_a_sheltered_room_needs_four_square_metres_two_metres_in(depth_m, expected):
    # Only F1 is hot: 8 m × 0.5 m lie behind it.
    hut = {"building.footprint": [[3, 0], [11, 0], [11, depth_m], [3, depth_m]]}
    assert status(assessed(CLUMP, hut), "approach/building") == expected


def room(*changes):
    return assessed(*changes, example="strategie-2.yaml")


NO_PARTITIONS = {"elements.refend": None, "elements.porte-cellier": None}


def test_the_rooms_inner_side_is_fire_rated_where_fire_can_enter_the_house():
    assert lacking(room(NO_PARTITIONS)) == {"elements.inner_wall", "elements.inner_door"}
    weak = keys_of("porte-cellier", resistance="E30")
    assert status(room(weak), "exposure/porte-cellier") == "fail"
    assert room(weak, {"sources": []}).verdict == "compliant"
    assert lacking(room(keys_of("refend", material="plaster"))) == {"elements.refend.resistance"}


def test_a_room_has_a_wall_and_a_door_even_where_fire_cannot_enter():
    assert lacking(room(NO_PARTITIONS, {"sources": []})) == {"elements.inner_door"}
    no_wall = keys_of("mur-cellier", confinement_room=False) | {"format": 1}
    assert room(NO_PARTITIONS, no_wall).verdict == "incomplete"


def test_an_interior_element_does_not_stand_for_an_outer_one():
    inside = keys_of("entree", interior=True)
    assert lacking(assessed(inside)) == {"elements.entree.facades", "elements.door"}
    assert "elements.wall" in lacking(assessed(keys_of("murs", interior=True, facades=None)))


@pytest.mark.parametrize(
    ("element", "cause"),
    [
        (added("door", layers=layers("wood")), "par couches"),
        (added("window", interior=True), "interior"),
        (added("roof", party=True), "party"),
        (added("wall", layers=[]), "at least 1"),
        (added("window", facades=["roof"], position=[40, 4]), "pas sur le toit"),
    ],
)
def test_a_key_that_would_be_ignored_is_refused(element, cause):
    with pytest.raises(ValidationError, match=cause):
        house(element)


def test_a_lax_airtightness_limit_needs_a_named_body():
    lax = {"building.use": "erp", "building.n50_limit": 2.3}
    assert status(assessed(lax), "toxicity") == "study"
    assert status(assessed(lax, {"assessment.study.body": "un laboratoire"}), "toxicity") == "pass"


CALCULATED = {
    "assessment.approach": "optimal",
    "assessment.study": {"body": "un laboratoire", "report": "R-1", "flux_from": "calculated"},
}


def test_a_longer_measured_duration_prevails():
    def wall_status(duration_min):
        measured = keys_of("murs", material="steel", measured={"duration_min": duration_min})
        return status(assessed(CLUMP, measured), "exposure/murs")

    assert (wall_status(1), wall_status(30)) == ("pass", "fail")


@pytest.mark.parametrize(("flux", "expected"), [(7.7, "pass"), (7.8, "fail")])
def test_a_higher_measured_flux_raises_the_dose(flux, expected):
    # 7.75^(4/3) × 120 s is the limit of 1840.
    document = keys_of("fenetres", shutter="none", measured={"flux_kw_m2": flux, "duration_min": 2})
    result = assessed(SIMPLIFIED, CALCULATED, document)
    [load] = [f for f in result.findings if f.rule == "exposure.optimal-glazing-load"]
    assert load.status == expected
