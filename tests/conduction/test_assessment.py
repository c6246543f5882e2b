"""Calculated temperatures in the optimal approach, and the simplified approach's warning."""

import subprocess
import sys

import pytest

from checker import assess
from checker.dossier.heat import heat_section
from checker.web.bureau.heat import heat_context
from tests.assessment.results import assessed, findings, lacking, notices, source, status
from tests.houses import EXAMPLES, SIMPLIFIED, house

EXAMPLE = "isolation-exterieure.yaml"
SIGMA = 5.670374419e-8
NO_SHELTER = {"building.sheltered_room": False}
WOOD = {"material": "wood", "thickness_mm": 27, "gap_area_mm2": 0, "flush": True}


def studied(*changes):
    return assessed(*changes, example=EXAMPLE)


def under(flux, minutes, element="murs", **measured):
    """The body's own fluxes: this on one element, and nothing on the others."""
    none = {"flux_kw_m2": 0, "duration_min": 0}
    changes = {f"elements.{name}.measured": none for name in ("murs", "fenetres", "entree", "toit")}
    changes[f"elements.{element}.measured"] = measured | {
        "flux_kw_m2": flux,
        "duration_min": minutes,
    }
    changes[f"elements.{element}.measured"]["thermal_dose"] = flux ** (4 / 3) * 120
    return changes | {"assessment.study.flux_from": "measured"}


def layers(*pairs, element="murs"):
    written = [
        {"material": m, "thickness_mm": t, **(more[0] if more else {})} for m, t, *more in pairs
    ]
    return {f"elements.{element}.layers": written}


def by_rule(result, subject):
    return {f.rule.removeprefix("exposure."): f for f in findings(result, f"exposure/{subject}")}


def statuses(result, subject):
    return {rule: finding.status for rule, finding in by_rule(result, subject).items()}


def transfers(result, subject):
    return [transfer for transfer in result.heat_transfers if transfer.subject == subject]


def test_external_stone_wool_goes_from_a_study_to_compliant_with_no_temperature_typed_in():
    assert "measured" not in (EXAMPLES / EXAMPLE).read_text("utf-8")
    assert studied({"assessment.approach": "simplified"}).verdict == "study_required"
    result = studied()
    assert result.verdict == "compliant"
    assert [t.subject for t in result.heat_transfers] == ["murs", "fenetres", "entree", "toit"]
    assert "laine de verre" in notices(result)


def test_glass_wool_does_not_borrow_the_properties_of_stone_wool():
    result = studied(layers(("render", 15), ("laine de verre", 100), ("concrete", 200)))
    assert "elements.murs.layers.2.density_kg_m3" in lacking(result)


@pytest.mark.parametrize(
    ("change", "asked"),
    [
        ({"assessment.study.temperatures_from": None}, "elements.murs.measured.back_face_max_c"),
        ({"assessment.study.body": None}, "assessment.study.body"),
    ],
)
def test_nothing_is_calculated_without_a_request_and_a_named_body(change, asked):
    result = studied(change)
    assert (result.heat_transfers, status(result, "exposure/murs")) == ([], "missing")
    assert asked in lacking(result)


def test_a_rise_is_increased_by_a_fifth_before_it_is_compared():
    # A thin sheet settles where 0.9 q = 0.9 σ (T⁴ − T₀⁴) + 19 (T − T₀); here, at 145 °C.
    flux = (SIGMA * (418.15**4 - 293.15**4) + 19 * 125 / 0.9) / 1000
    result = studied(under(flux, 30), layers(("steel", 1)))
    [value] = transfers(result, "murs")[0].values
    assert (value.calculated_c, value.retained_c) == pytest.approx((145, 170), abs=0.3)
    assert statuses(result, "murs")["calculated-back-face"] == "fail"


@pytest.mark.parametrize(
    ("measured", "expected"),
    [
        ({"back_face_max_c": 90, "back_face_mean_c": 80}, "pass"),
        ({"back_face_max_c": 90}, "pass"),
        ({"back_face_mean_c": 80}, "fail"),  # the maximum is still the calculation's
    ],
)
def test_a_measured_value_governs_a_hotter_calculation(measured, expected):
    result = studied(under(7, 30, **measured), layers(("steel", 1)))
    assert status(result, "exposure/murs") == expected


def test_a_measured_value_governs_a_cooler_calculation():
    result = studied({"elements.murs.measured": {"back_face_mean_c": 170}})
    assert statuses(result, "murs")["optimal-back-face"] == "fail"
    assert transfers(result, "murs")[0].values[0].measured_c == 170


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ([layers(("render", 15), ("polystyrene", 120), ("concrete", 200))], "polystyrène"),
        ([under(20, 2), layers(("pvc", 2), ("brick", 200))], "80 °C"),
        ([under(24, 2), layers(("plaster", 13), ("brick", 200))], "300 °C"),
        ([under(10, 30), layers(("wood", 60))], "enflamme"),
        ([under(5, 2), layers(("aluminium", 40, {"solid": False}))], "section creuse"),
        ([under(5, 2), layers(("wood", 40, {"solid": False}))], "section creuse"),
        ([{"elements.murs.density_kg_m3": 900}], "par couche"),
        ([under(7, 2), layers(("glass", 4), ("polystyrene", 30))], "polystyrène"),
        ([under(1e5, 30)], "ne converge pas"),
        ([under(5, 1e6)], "plus longtemps"),
    ],
)
def test_outside_its_data_the_calculation_gives_a_study_and_says_why(changes, reason):
    found = by_rule(studied(*changes), "murs")
    assert found["calculation"].status == "study"
    assert reason in " ".join(found["calculation"].message.split())
    assert not [rule for rule in found if rule.startswith("calculated-")]


def test_own_properties_do_not_lift_the_limit_of_polystyrene():
    own = {"conductivity_w_mk": 0.03, "density_kg_m3": 20, "heat_capacity_j_kgk": 1400}
    wall = layers(("render", 15), ("polystyrene", 120, own), ("concrete", 200))
    assert status(studied(under(20, 2), wall), "exposure/murs") == "study"
    assert status(studied(under(5, 2), wall), "exposure/murs") == "pass"


SHORTHAND = {"kind": "wall", "facades": "all", "material": "brick", "thickness_mm": 200}
PLAIN = {"combustible_layer": False, "external_insulation": False}


@pytest.mark.parametrize(
    ("change", "asked"),
    [
        (layers(("render", None), ("brick", 200)), "murs.layers.1.thickness_mm"),
        (layers(("brick", 200), ("cork", 40)), "murs.layers.2.density_kg_m3"),
        (layers(("brick", 200), ("steel", 40)), "murs.layers.2.solid"),
        ({"elements.murs": SHORTHAND | PLAIN | {"external_insulation": True}}, "murs.layers"),
        ({"elements.murs": SHORTHAND | {"combustible_layer": False}}, "murs.external_insulation"),
        ({"elements.entree.gap_area_mm2": None}, "entree.gap_area_mm2"),
        ({"elements.fenetres.shutter.thickness_mm": None}, "fenetres.shutter.thickness_mm"),
        ({"elements.fenetres.shutter": None}, "fenetres.shutter"),
    ],
)
def test_what_the_calculation_lacks_is_asked_by_name(change, asked):
    result = studied(change)
    assert by_rule(result, asked.partition(".")[0])["calculation"].status == "missing"
    assert f"elements.{asked}" in lacking(result)


def test_only_the_envelope_is_calculated():
    cabinet = {"kind": "equipment", "facades": ["F2"], "material": "steel", "thickness_mm": 1}
    assert transfers(studied({"elements.coffret": cabinet | PLAIN}), "coffret") == []


def test_masonry_is_hollow_unless_declared_solid():
    for solid, density in ((None, 950), (True, 1850)):
        result = studied({"elements.murs": SHORTHAND | PLAIN | {"solid": solid}})
        assert transfers(result, "murs")[0].layers[0].density_kg_m3 == density


def test_a_door_with_gaps_is_not_calculated():
    assert (
        statuses(studied({"elements.entree.gap_area_mm2": 500}), "entree")["calculation"] == "study"
    )


BARE = {"elements.fenetres.shutter": "none"}


@pytest.mark.parametrize(("flux", "expected"), [(2, "pass"), (5, "study"), (12, "fail")])
def test_a_bare_pane_passes_then_needs_its_gradient_then_fails(flux, expected):
    # With no loss, 4 mm of glass gains 14.4 K for each kW/m² in 2 min.
    found = statuses(studied(BARE, under(flux, 2, "fenetres")), "fenetres")
    assert found["calculated-glazing-gradient"] == ("pass" if flux == 2 else "study")
    assert found["calculated-glazing-temperature"] == ("fail" if expected == "fail" else "pass")


def test_an_unknown_pane_is_asked_for_only_where_the_thinnest_would_not_hold():
    unknown = BARE | {"elements.fenetres.pane_mm": None, "elements.fenetres.thickness_mm": 24}
    assert studied(unknown, under(1, 2, "fenetres")).verdict == "compliant"
    assert lacking(studied(unknown, under(2.5, 2, "fenetres"))) == {"elements.fenetres.pane_mm"}


def test_a_steel_shutter_shields_the_glass_and_a_leaky_one_does_not():
    steel = {"elements.fenetres.shutter": WOOD | {"material": "steel", "thickness_mm": 1.5}}
    assert studied(steel, under(12, 2, "fenetres")).verdict == "compliant"
    leaky = studied(steel, under(12, 2, "fenetres"), {"elements.fenetres.shutter.gap_area_mm2": 20})
    assert statuses(leaky, "fenetres")["optimal-glazing-load"] == "fail"
    assert len(transfers(leaky, "fenetres")[0].layers) == 1


def test_a_glazed_door_is_judged_on_its_pane_as_well_as_its_leaf():
    result = studied(
        {"elements.entree.glazed": True, "elements.entree.pane_mm": 4}, under(5, 2, "entree")
    )
    assert [t.part for t in transfers(result, "entree")] == ["partie pleine", "partie vitrée"]
    assert status(result, "exposure/entree") == "study"


@pytest.mark.parametrize(("flux", "expected"), [(24, "pass"), (25, "fail")])
def test_thick_wood_keeps_its_waiver_as_far_as_table_9_9_gives_it(flux, expected):
    assert status(studied(under(flux, 30, "entree")), "exposure/entree") == expected


def test_the_room_holds_behind_cool_opaque_faces_and_is_otherwise_asked_for():
    assert statuses(studied(NO_SHELTER), "murs")["calculated-room"] == "pass"
    for element, change in (
        ("entree", under(20, 30, "entree")),
        ("fenetres", BARE | under(1, 2, "fenetres")),
    ):
        result = studied(NO_SHELTER, change)
        assert lacking(result) == {f"elements.{element}.measured.room_temperature_c"}
        assert studied(change).verdict == "compliant"


@pytest.mark.parametrize(
    ("pyrolysis", "expected"), [(400, "pass"), (150, "fail"), (None, "missing")]
)
def test_the_peak_behind_a_screen_is_set_against_the_pyrolysis_temperature(pyrolysis, expected):
    wall = layers(
        ("render", 20, {"resistance": "EI30", "reaction": "A1"}),
        ("wood", 40, {"pyrolysis_temperature_c": pyrolysis}),
    )
    result = studied({"assessment.strategy": 4}, wall, under(7, 30))
    assert statuses(result, "murs")["calculated-pyrolysis"] == expected


def test_immersion_is_a_gas_at_the_black_body_temperature_of_its_source():
    [wall] = transfers(studied(), "murs")
    assert wall.flames_c == pytest.approx((120e3 / SIGMA) ** 0.25 - 273.15, abs=0.1)


def test_an_element_is_calculated_under_its_strongest_and_its_longest_fire():
    far = {"sources.pinede.line": [[84, -25], [84, 35]], "zoning.distance_to_forest_m": 70}
    result = studied(far, source("car", point=[-6, 4.5]))
    assert {t.target: t.duration_min for t in transfers(result, "murs")} == {"F2": 2, "F4": 30}


def test_the_dossier_and_the_workspace_show_what_was_calculated():
    twin = {"kind": "door", "facades": ["F1"], "glazed": False, "shutter": "none"} | WOOD
    del twin["flush"]
    project = house({"elements.entree": twin, "elements.cellier": twin}, example=EXAMPLE)
    result = assess(project)
    section = heat_section(project, result)
    assert len(section["sheets"]) == len(result.heat_transfers) - 1 == 4
    assert "limite de 160" in section["sheets"][0].chart
    assert not heat_context(project, result)["offers_heat"]
    unasked = house({"assessment.study.temperatures_from": None}, example=EXAMPLE)
    assert heat_context(unasked, assess(unasked))["offers_heat"]


def beside_a_shed(distance_m, shutter):
    shed = source("wood_shed", point=[7, -distance_m])
    return assessed(SIMPLIFIED, shed, {"elements.fenetres.shutter": shutter})


@pytest.mark.parametrize(
    ("distance_m", "shutter", "warned"),
    [
        (9, "none", "dans une vitre de 4"),
        (20, "none", None),
        (6, WOOD | {"thickness_mm": 13}, "derrière 13"),
        (6, WOOD, None),
    ],
)
def test_the_simplified_approach_warns_of_a_hot_pass_and_keeps_its_verdict(
    distance_m, shutter, warned
):
    result = beside_a_shed(distance_m, shutter)
    assert status(result, "exposure/fenetres") == "pass"
    doubts = [n.text for n in result.notices if "transfert thermique" in n.text]
    assert [warned in text for text in doubts] == [True] * bool(warned)


def test_an_assessment_that_does_not_use_the_kernel_does_not_load_it():
    code = (
        "import sys, checker; checker.assess(checker.load_project(sys.argv[1]));"
        "sys.exit('checker.conduction' in sys.modules)"
    )
    command = [sys.executable, "-c", code, EXAMPLES / "optimale.yaml"]
    assert subprocess.run(command, check=False).returncode == 0
