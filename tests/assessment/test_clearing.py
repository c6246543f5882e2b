"""The whole of article L134-6, and a prefect's order, in an assessment."""

import pytest

from checker import assess, load_pack
from tests.houses import EXAMPLES, house

KEY = "defendability.clearing."
SILENT = {f"{KEY}private_road": None, f"{KEY}land_status": None}


def findings(*changes, rules=()):
    found = assess(house(*changes), rules).findings
    return {f.rule.partition(".clearing-")[2]: f for f in found if f.subject == "clearing"}


def test_silence_on_the_road_and_the_plot_is_a_gap_from_format_2():
    assert assess(house(SILENT, {"format": 1})).verdict == "compliant"
    found = findings(SILENT)
    assert f"{KEY}private_road" in found["road"].missing
    assert f"{KEY}land_status" in found["whole-plot"].missing


@pytest.mark.parametrize("format_number", [1, 2])
def test_what_is_declared_uncleared_fails_in_every_format(format_number):
    answers = {"private_road": True, "road_depth_m": 4, "land_status": "urban"}
    changes = {KEY + key: value for key, value in answers.items()}
    found = findings(changes, {f"{KEY}whole_plot_cleared": False, "format": format_number})
    assert (found["road"].status, found["whole-plot"].status) == ("fail", "fail")


def test_a_road_that_is_drawn_counts_although_denied():
    found = findings({"site.private_roads": [[[7, 0], [7, -90]]], f"{KEY}private_road": False})
    assert found["road"].missing == [f"{KEY}road_depth_m"]


@pytest.mark.parametrize(
    ("rule", "least_m"),
    [("crown-spacing", 3), ("building-gap", 3), ("pruning-height", 2.5), ("road-gauge", 4)],
)
def test_a_packs_figure_switches_its_rule_on(rule, least_m):
    order = [load_pack(EXAMPLES / "packs" / "pprif-fictif.yaml")]
    key, road = f"{KEY}{rule.replace('-', '_')}_m", {f"{KEY}private_road": True}
    assert rule not in findings(road, {key: 0})
    statuses = [
        findings(road, {key: value}, rules=order)[rule].status
        for value in (least_m, least_m - 0.1, None)
    ]
    assert statuses == ["pass", "fail", "missing"]
