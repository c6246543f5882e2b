import pytest

from checker import Project, assess
from tests.assessment.results import assessed, findings, lacking, notices, status

WATER = "defendability.water"
CLEARING = "defendability.clearing"
COMPOSITE = {"elements.murs.combustible_layer": True}
EI30_SCREEN = {"elements.murs.screen": {"resistance": "EI 30", "reaction": "a2 s1 d0"}}
VERDICTS = {
    "pass": "compliant",
    "fail": "non_compliant",
    "missing": "incomplete",
    "study": "study_required",
}


def test_the_example_house_complies_and_lists_its_passes():
    assessment = assessed()
    assert assessment.verdict == "compliant"
    assert {f.status for f in assessment.findings} == {"pass", "not_applicable"}
    assert all(f.found and f.required and f.reference for f in assessment.findings)
    assert not findings(assessment, "exposure")
    assert "fermer toutes les fenêtres" in notices(assessment)
    assert "E30 arrête les flammes, pas la chaleur" in notices(assessment)


@pytest.mark.parametrize(
    ("changes", "place", "expected"),
    [
        ({"project.stage": "new", "zoning.zone": "rouge"}, "zoning", "fail"),
        ({"zoning.zone": "red"}, "zoning", "pass"),
        ({"project.stage": "new", "zoning.zone": "B0", "building.use": "erp"}, "zoning", "fail"),
        ({"zoning.document": None}, "zoning", "missing"),
        ({"defendability.access.width_m": 2.9}, "defendability/access", "fail"),
        ({"defendability.access.turning_area": None}, "defendability/access", "missing"),
        ({f"{WATER}.poteau-17.distance_m": 201}, "defendability/water", "fail"),
        ({WATER: []}, "defendability/water", "fail"),
        ({WATER: None}, "defendability/water", "missing"),
        ({f"{WATER}.loin": {"kind": "reserve", "distance_m": 900}}, "defendability/water", "pass"),
        ({f"{CLEARING}.evidence_date": "2025-05-13"}, "defendability/clearing", "pass"),
        ({f"{CLEARING}.evidence_date": "2025-05-12"}, "defendability/clearing", "missing"),
        ({f"{CLEARING}.evidence_date": "2026-05-13"}, "defendability/clearing", "missing"),
        ({"assessment.date": None}, "defendability/clearing", "missing"),
        ({"assessment.approach": None}, "approach", "missing"),
        ({"elements.murs.facades": ["F1", "F2", "F3"]}, "approach/building", "missing"),
        ({"elements.fenetres.shutter.resistance": None}, "envelope/fenetres", "missing"),
        ({"elements.entree.resistance": "E15"}, "envelope/entree", "fail"),
        (
            COMPOSITE | EI30_SCREEN | {"elements.murs.pyrolysis_temperature_c": 205},
            "envelope/murs",
            "fail",
        ),
        (
            COMPOSITE | EI30_SCREEN | {"elements.murs.pyrolysis_temperature_c": 210},
            "envelope/murs",
            "pass",
        ),
        ({"elements.toit.material": "bitume"}, "envelope/toit", "missing"),
        (
            {"elements.pv": {"kind": "solar_panel", "external_fire": "Froof(t3)"}},
            "envelope/pv",
            "fail",
        ),
        ({"elements.gouttieres.reaction": "M2"}, "particular/gouttieres", "fail"),
        ({"elements.gouttieres": None}, "particular/gutter", "missing"),
        ({"elements.vmc": None}, "embers/vent", "missing"),
        ({"elements.entree": None}, "envelope/door", "missing"),
        ({"elements.fenetres.shutter.flush": False}, "embers/fenetres", "fail"),
        (
            {"elements.plage": {"kind": "deck", "pool": True, "mineral_strip_m": 2}},
            "embers/plage",
            "fail",
        ),
        ({"building.n50": 2.3}, "toxicity", "fail"),
        ({"building.n50": 2.3, "building.n50_limit": 9}, "toxicity", "fail"),
        ({"building.use": "erp"}, "toxicity", "study"),
        ({"building.use": "erp", "building.n50_limit": 1.6}, "toxicity", "study"),
        ({"stored_fuels.buches.distance_m": 10}, "operation/buches", "fail"),
        ({"stored_fuels": None}, "operation", "missing"),
        (
            {"to_confirm": [{"path": "zoning.zone", "note": "Zone lue sur un plan."}]},
            "approach",
            "missing",
        ),
    ],
)
def test_one_change_decides_its_step_and_the_verdict(changes, place, expected):
    assessment = assessed(changes)
    assert (status(assessment, place), assessment.verdict) == (expected, VERDICTS[expected])


@pytest.mark.parametrize(
    ("changes", "paths"),
    [
        ({"elements.vmc.mesh_mm": None}, {"elements.vmc.mesh_mm"}),
        ({"elements.vmc.mesh_mm": None, "elements.vmc.mesh_material": "plastic"}, set()),
        (
            {"elements.murs.thickness_mm": None},
            {"elements.murs.thickness_mm", "elements.murs.resistance"},
        ),
        ({"elements.murs.reaction": "M1"}, {"elements.murs.reaction"}),
        ({"elements.genoise.genoise": None}, set()),
        ({"zoning.distance_to_forest_m": None, "site": None}, set()),
        ({f"{CLEARING}.evidence_date": None}, {f"{CLEARING}.evidence_date"}),
        ({f"{WATER}.poteau-17.flow_m3h": None}, {f"{WATER}.poteau-17.flow_m3h"}),
        ({"elements.poele": None}, {"elements.chimney"}),
    ],
)
def test_only_what_could_decide_a_rule_is_asked_for(changes, paths):
    assert lacking(assessed(changes)) == paths


def test_a_forest_on_the_plan_makes_clearing_due_whatever_is_declared():
    far = {"zoning.distance_to_forest_m": 500, CLEARING: None}
    forest = {"sources": [{"id": "bois", "type": "maquis", "line": [[0, 150], [40, 150]]}]}
    assert assessed(far).verdict == "compliant"
    assert status(assessed(far, forest), "defendability/clearing") == "missing"


def test_a_failure_outranks_a_study_which_outranks_a_gap_and_later_steps_still_run():
    gap, study = {"elements.vmc": None}, {"building.use": "farm"}
    assert assessed(gap, study).verdict == "study_required"
    assessment = assessed(gap, study, {"defendability.access.load_kn": 50})
    assert assessment.verdict == "non_compliant"
    assert [f.status for f in assessment.priorities] == ["fail", "study", "missing"]


def test_a_failure_says_what_was_found_what_is_required_and_what_to_do():
    [finding] = findings(assessed({"elements.vmc.mesh_mm": 6.5}), "embers/vmc")
    assert finding.found == "Maille du grillage : 6,5\u00a0mm"
    assert "≤ 5\u00a0mm" in finding.required
    assert finding.remedy == "Poser un grillage métallique à mailles de 5 mm au plus."
    assert all(part in finding.message for part in ("6,5", "≤ 5", "Poser"))


def test_an_empty_project_is_incomplete_and_nothing_in_it_passes_on_a_value():
    assessment = assess(Project())
    assert assessment.verdict == "incomplete"
    assert {f.rule for f in assessment.findings if f.status == "pass"} == set()
    assert all(f.missing for f in assessment.findings if f.status == "missing")


def test_stand_in_figures_and_decisions_are_named():
    assessment = assessed()
    stand_ins = {figure.name for figure in assessment.figures if figure.authority == "reference"}
    assert {"access_width_min_m", "water_distance_max_m"} <= stand_ins
    decisions = {decision.id for decision in assessment.decisions}
    assert {"stand-in-defendability", "heavy-masonry-e30"} <= decisions
    assert "pyrolysis-comparison" not in decisions


def test_a_derogation_and_evidence_are_shown_and_change_nothing():
    opinions = [
        {
            "rule": "embers.vent-mesh",
            "subject": "vmc",
            "kind": "dérogation",
            "reason": "Grille double.",
        },
        {"rule": "embers.vent-mech", "reason": "Mal orthographiée."},
    ]
    evidence = [{"file": "vmc.jpg", "subject": "vmc"}, {"file": "n50.pdf", "step": "toxicity"}]
    assessment = assessed({"elements.vmc.mesh_mm": 8, "opinions": opinions, "evidence": evidence})
    [vent] = findings(assessment, "embers/vmc")
    assert (assessment.verdict, vent.status) == ("non_compliant", "fail")
    assert [(o.kind, o.reason) for o in vent.opinions] == [("derogation", "Grille double.")]
    documented = {f.rule: f.evidence for f in assessment.findings if f.evidence}
    assert documented == {"embers.vent-mesh": ["vmc.jpg"], "toxicity.house": ["n50.pdf"]}
    assert "embers.vent-mech" in notices(assessment)
