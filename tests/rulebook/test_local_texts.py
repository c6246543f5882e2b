"""What real plans and orders ask: values by zone, works with a deadline, shares and sizes."""

from datetime import date

import pytest

from checker import InputError, assess, load_pack
from checker.remedy import find_remedy
from checker.rulebook import laxities, rulebook_for
from tests.houses import EXAMPLES, house
from tests.packs import ARTICLE, pack, rule, setting

FICTITIOUS = [load_pack(EXAMPLES / "packs" / "pprif-fictif.yaml")]
ZONES = {"b1": {"label": "B1", "like": "blue"}, "b2": {"label": "B2", "like": "blue"}}
CLEARING = "defendability.clearing."


def widths(*values):
    return pack(
        zones=ZONES,
        parameters={"access_width_min_m": {"reference": ARTICLE, "values": list(values)}},
    )


def found(name, *changes, rules=FICTITIOUS):
    findings = assess(house(*changes), rules).findings
    return next((finding for finding in findings if finding.rule == name), None)


@pytest.mark.parametrize(
    ("zone", "year", "expected_m"),
    [
        ("B1", 2026, 6),
        ("b1", 2020, 5),
        ("b2", 2026, 5),
        ("Bleue", 2026, 5),
        ("red", 2026, 4),
        (None, 2026, 4),
    ],
)
def test_a_zones_own_value_comes_before_that_of_the_zone_it_follows(zone, year, expected_m):
    local = widths(
        {"value": 6, "zones": "B1", "effective_from": "2025-01-01"},
        {"value": 5, "zones": "bleue"},
        {"value": 4},
    )
    assert rulebook_for([local], date(year, 6, 1), zone).figures["access_width_min_m"] == expected_m


def test_a_project_that_gives_no_zone_cannot_pass_under_values_by_zone():
    local = [widths({"value": 9, "zones": "b1"})]
    assert assess(house({"zoning.zone": "b2"}), local).verdict == "compliant"
    assert assess(house({"zoning.zone": "b1"}), local).verdict == "non_compliant"
    result = assess(house({"zoning.zone": None}), local)
    assert (result.verdict, [gap.path for gap in result.missing]) == ("incomplete", ["zoning.zone"])


def test_a_value_that_is_lax_in_one_zone_is_reported_with_it():
    [laxity] = laxities(widths({"value": 4}, {"value": 2, "zones": "b2"}))
    assert "assoupli en zone B2" in laxity


@pytest.mark.parametrize(
    ("parts", "cause"),
    [
        (
            {
                "parameters": {
                    "access_width_min_m": {
                        "reference": ARTICLE,
                        "values": [{"value": 4, "zones": "b9"}],
                    }
                }
            },
            "la zone « b9 »",
        ),
        (
            {
                "parameters": {
                    "access_width_min_m": {
                        "reference": ARTICLE,
                        "values": [{"value": 4, "zones": "red"}] * 2,
                    }
                }
            },
            "même jour en zone red",
        ),
        (
            {
                "parameters": {
                    "own_m": {
                        "label": "À lui",
                        "reference": ARTICLE,
                        "values": [{"value": 4, "zones": "red"}],
                    }
                }
            },
            "sans « zones »",
        ),
        ({"rules": [rule(zones=["b9"])]}, "la zone « b9 »"),
        ({"rules": [rule(stages=["ruine"])]}, "ruine"),
        (
            {
                "rules": [
                    rule(require={"mesh_mm": {"at_most": {"of": "thickness_mm", "divided_by": 0}}})
                ]
            },
            "supérieur à zéro",
        ),
        ({"directives": ["code_forestier"]}, "le document"),
    ],
)
def test_what_cannot_be_meant_is_refused(parts, cause):
    with pytest.raises(InputError, match=cause):
        rulebook_for([pack(**parts)])


def test_a_rule_for_a_built_in_zone_covers_those_that_follow_it():
    local = [pack(zones=ZONES, rules=[rule(zones=["blue"])])]
    assert found("embers.fine-mesh", {"zoning.zone": "b2"}, rules=local).status == "fail"
    assert found("embers.fine-mesh", {"zoning.zone": "violet"}, rules=local) is None
    assert found("embers.fine-mesh", {"zoning.zone": None}, rules=local).missing == ["zoning.zone"]


ROOF_WINDOW = {
    "zoning.zone": "b2",
    "elements.velux": {"kind": "window", "facades": ["roof"], "laminated": False},
}


def test_works_on_an_existing_house_are_law_with_their_date():
    name = "particular.existing-roof-window"
    finding = found(name, ROOF_WINDOW)
    assert (finding.subject, finding.status) == ("velux", "fail")
    assert found(name, ROOF_WINDOW, {"project.stage": "new"}) is None
    [action] = (a for a in find_remedy(house(ROOF_WINDOW), FICTITIOUS).actions if a.rule == name)
    assert action.group == "law"
    for text in (finding.message, action.text):
        assert "31 décembre 2029, dans la limite de 10 %" in text.replace("\u00a0", " ")


@pytest.mark.parametrize(
    ("tree_m", "pruned_m", "expected"),
    [
        (6, 2, "pass"),
        (6, 1.99, "fail"),
        (30, 4, "pass"),
        (30, 3.99, "fail"),
        (None, 4, "pass"),
        (None, 3, "missing"),
    ],
)
def test_pruning_goes_to_a_third_of_the_tree_and_no_higher_than_the_cap(tree_m, pruned_m, expected):
    heights = {f"{CLEARING}tree_height_m": tree_m, f"{CLEARING}pruning_height_m": pruned_m}
    assert found("defendability.pruning-third", {"zoning.zone": "b2"}, heights).status == expected


WOODS = [
    {"id": "bois", "type": "pine_oak", "polygon": [[-150, 60], [150, 60], [150, 260], [-150, 260]]}
]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"zoning.woods_area_ha": 3.9}, "not_applicable"),
        ({"zoning.woods_area_ha": 4}, "fail"),
        ({}, "fail"),
        ({"zoning.woods_area_ha": 1, "zoning.clearing_zone": True}, "fail"),
        ({"zoning.woods_area_ha": 1, "sources": WOODS}, "fail"),  # 6 ha are drawn
    ],
)
def test_woods_under_the_orders_area_make_no_duty(changes, expected):
    order = [pack(parameters=setting(clearing_woods_min_ha=4))]
    uncleared = {f"{CLEARING}depth_m": 0}
    assert found("defendability.clearing-depth", uncleared, changes, rules=order).status == expected


def test_the_nt2015_is_a_directive_until_a_plan_sets_its_figure():
    mesh = found("embers.vent-mesh", rules=[])
    assert (mesh.authority, mesh.directive) == ("regulation", True)
    assert "directive" in mesh.reference
    assert not found("defendability.clearing-depth", rules=[]).directive
    local = [pack(parameters=setting(vent_mesh_max_mm=3))]
    assert not found("embers.vent-mesh", rules=local).directive


def test_an_order_that_only_narrows_the_duty_makes_no_law_of_the_guides_advice():
    order = [pack(parameters=setting(clearing_woods_min_ha=4))]
    proof = found("defendability.clearing-proof", rules=order)
    assert (proof.authority, "Règlement local" in proof.reference) == ("guide", False)


def test_a_finding_shows_a_share_once_it_is_capped():
    heights = {f"{CLEARING}tree_height_m": 30, f"{CLEARING}pruning_height_m": 2}
    finding = found("defendability.pruning-third", {"zoning.zone": "b2"}, heights)
    assert finding.found.endswith("limite calculée : 4\u00a0m")
