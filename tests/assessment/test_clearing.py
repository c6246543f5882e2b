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


def told(*changes):
    notices = assess(house(*changes)).notices
    return {(n.reference or "", n.headline): n.text.replace("\u00a0", " ") for n in notices}


def cites(notices, article):
    return any(article in reference for reference, _ in notices)


@pytest.mark.parametrize("article", ["131-13", "L122-8", "L134-16", "R125-23", "R421-23-2"])
def test_what_goes_with_the_duty_is_told_only_to_those_who_bear_it(article):
    assert cites(told(), article)
    assert not cites(told({"zoning.clearing_zone": False}), article)
    assert cites(told({"zoning.clearing_zone": False, "zoning.plan_clearing_m": 30}), article)


def test_someone_far_from_woods_is_told_that_heath_counts():
    assert cites(told({"zoning.distance_to_forest_m": 300}), "L111-2")


def test_an_existing_house_is_told_that_its_plan_may_impose_works():
    assert cites(told(), "L562-1")
    assert not cites(told({"project.stage": "new"}), "L562-1")
    assert not cites(told({"zoning.zone": "white"}), "L562-1")


@pytest.mark.parametrize(("zone", "headline"), [("red", True), (None, True), ("blue", False)])
def test_new_work_on_a_hazard_map_is_told_that_the_permit_can_be_refused(zone, headline):
    zoning = {"zoning.document": "hazard_map", "zoning.zone": zone}
    article = "Code de l'urbanisme, article R111-2"
    assert (article, headline) in told(zoning, {"project.stage": "new"})
    assert not cites(told(zoning), article)


def test_a_plans_depth_is_asked_from_format_3_and_the_larger_depth_is_kept_clear():
    unsaid = {"zoning.plan_clearing_m": None}
    assert "plan" not in findings(unsaid, {"format": 2})
    assert findings(unsaid, {"format": 3})["plan"].missing == ["zoning.plan_clearing_m"]
    kept = [
        text for text in told({"zoning.plan_clearing_m": 80}).values() if "Maintenir le t" in text
    ]
    assert len(kept) == 1
    assert "80 m" in kept[0]


def test_a_bend_is_told_the_width_that_it_needs():
    access = {"inner_radius_m": 11, "bend_width_m": 4.36}  # 3 + 15 / 11 = 4.364
    result = assess(house({f"defendability.access.{key}": value for key, value in access.items()}))
    [bend] = (f for f in result.findings if f.rule == "defendability.access-bend")
    assert (bend.status, "4,37" in bend.message) == ("fail", True)
