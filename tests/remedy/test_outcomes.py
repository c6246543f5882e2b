"""What is said when there is no plan, and the ways in which a plan must not pass."""

import pytest

from checker.errors import InputError
from checker.remedy import MAX_BUDGET, Remedy, find_remedy
from tests.houses import house
from tests.remedy.sites import (
    BARE_WINDOWS,
    HEAT_PUMP,
    PLASTIC_PIPE,
    TIMBER_WALLS,
    done,
    forest,
    shed,
    shrub,
    site,
    step_status,
)

FIXED_SHRUB = shrub("a", -5, 4, fixed=True)
UNRATED_SHUTTERS = {"elements.fenetres.shutter.resistance": None}
NO_SETBACKS = {"assessment.setbacks_feasible": False}
THIN_CONCRETE = {"elements.murs.material": "concrete", "elements.murs.thickness_mm": 100}
THICKET = [shrub(f"a{n}", -5 - 3 * (n % 3), 4 * (n // 3)) for n in range(6)]


@pytest.mark.parametrize("budget", [1, None])
def test_a_site_that_passes_needs_nothing(budget):
    remedy = find_remedy(site([shrub("a", -20, 4)], PLASTIC_PIPE), budget=budget)
    assert (remedy.outcome, remedy.actions, remedy.amended) == ("not_needed", [], None)


def test_without_a_plan_the_descriptive_needs_are_shown():
    remedy = find_remedy(site([FIXED_SHRUB], PLASTIC_PIPE, BARE_WINDOWS))
    assert (remedy.outcome, remedy.verdict_after) == ("impossible", "non_compliant")
    assert "« Canalisation apparente »" in remedy.summary
    assert done(remedy) == [("fit_shutters", "fenetres")]  # what can be cured still is
    [point] = remedy.unsettled
    assert "à cause de « Bosquet arbustif »" in point.text
    assert [(f.step, f.subject) for f in remedy.descriptive] == [
        ("envelope", "fenetres"),
        ("particular", "tuyau"),
    ]


def test_running_out_of_budget_is_not_called_impossible():
    wood = forest("pine_oak", polygon=[[-12, -60], [-12, 60], [-150, 60], [-150, -60]])
    project = site(
        [wood], TIMBER_WALLS, {"site.parcel": [[-40, -70], [24, -70], [24, 70], [-40, 70]]}
    )
    assert find_remedy(project).outcome == "impossible"
    short = find_remedy(project, budget=5)
    assert short.outcome == "not_found"
    assert "ne prouve pas" in short.summary


@pytest.mark.parametrize("budget", [1, 3, 10, 40])
def test_any_budget_gives_a_plan_that_passes_and_owns_up_to_its_weight(budget):
    remedy = find_remedy(site(THICKET, PLASTIC_PIPE), budget=budget)
    assert remedy.evaluations <= budget
    assert step_status(remedy.amended) == "pass"
    assert not remedy.lightest
    assert any("s'est arrêtée" in text for text in remedy.assumptions)


@pytest.mark.parametrize("budget", [0, -1, MAX_BUDGET + 1])
def test_a_budget_out_of_range_is_refused(budget):
    with pytest.raises(InputError, match="budget"):
        find_remedy(site([]), budget=budget)


def test_the_result_is_reproducible_from_its_stated_budget_and_reads_back():
    project = site([shed("abri", -5, 4), shrub("a", -7, 11, height=3)], PLASTIC_PIPE)
    remedy = find_remedy(project)
    assert find_remedy(project, budget=remedy.budget).to_json() == remedy.to_json()
    assert Remedy.model_validate_json(remedy.to_json()).to_json() == remedy.to_json()


@pytest.mark.parametrize(
    "changes",
    [
        {"sources": None},
        {"building.footprint": None},
        {"assessment.approach": None},
        {"assessment.strategy": None},
        {"sources.a.type": None},
        {"sources.a.type": "other"},
        {"elements.pac.material": None},
    ],
    ids=str,
)
def test_unknown_input_is_never_planned_away(changes):
    remedy = find_remedy(site([shrub("a", -5, 4)], HEAT_PUMP, changes))
    assert (remedy.outcome, remedy.actions) == ("undecided", [])
    assert remedy.remaining


def test_established_failures_are_planned_for_while_a_gap_leaves_the_outcome_open():
    project = site([shrub("a", -5, 4)], PLASTIC_PIPE, {"elements.entree": None})
    remedy = find_remedy(project)
    assert (remedy.outcome, done(remedy)) == ("undecided", [("move", "a")])
    assert {(f.subject, f.status) for f in remedy.remaining} == {("door", "missing")}


def test_a_pass_that_would_rest_on_a_screen_is_no_plan():
    wall = {"id": "mur", "kind": "wall", "line": [[-8, -9], [-8, 18]], "height_m": 20}
    changes = {"screens": [wall], "assessment.view_factor": "analytic"}
    project = site([shed("abri", -4, 4)], PLASTIC_PIPE, changes)
    bare = find_remedy(project).amended.model_copy(update={"screens": []})
    assert step_status(bare) == "pass"


def test_a_study_that_no_plan_lifts_stays_open_without_blocking_the_rest():
    sources = [shrub("a", -5, 4), shrub("loin", 40, 4, fixed=True)]
    remedy = find_remedy(site(sources, PLASTIC_PIPE, {"elements.murs.external_insulation": True}))
    assert (remedy.outcome, remedy.verdict_after) == ("undecided", "study_required")
    assert [action.subject for action in remedy.actions] == ["a"]


def test_a_study_that_a_plan_can_lift_is_lifted():
    remedy = find_remedy(site([shrub("a", -3, 4)], THIN_CONCRETE))
    assert (remedy.verdict_before, remedy.verdict_after) == ("study_required", "compliant")


def test_the_fall_back_is_not_taken_for_a_plan():
    remedy = find_remedy(site([FIXED_SHRUB], PLASTIC_PIPE, NO_SETBACKS, BARE_WINDOWS))
    assert remedy.outcome == "impossible"


def test_where_setbacks_are_declared_unfeasible_nothing_is_moved():
    remedy = find_remedy(site([shed("abri", -5, 4)], NO_SETBACKS, UNRATED_SHUTTERS))
    assert (remedy.outcome, done(remedy)) == ("found", [("remove", "abri")])
    assert step_status(remedy.amended) == "pass"


def test_a_project_that_passes_by_its_own_fall_back_is_told_so():
    remedy = find_remedy(site([FIXED_SHRUB], HEAT_PUMP, NO_SETBACKS))
    assert (remedy.outcome, remedy.verdict_before) == ("not_needed", "compliant")
    assert "descriptive" in remedy.summary


@pytest.mark.parametrize(
    ("changes", "outcome", "subjects"),
    [
        ({}, "not_needed", []),
        ({"elements.fenetres.shutter": "none", "elements.fenetres.resistance": "E15"},
         "found", ["fenetres"]),
        (UNRATED_SHUTTERS, "undecided", ["fenetres"]),
    ],
)  # fmt: skip
def test_a_descriptive_project_is_told_what_its_envelope_needs(changes, outcome, subjects):
    remedy = find_remedy(house(changes))
    assert remedy.outcome == outcome
    assert [finding.subject for finding in remedy.descriptive or ()] == subjects


def test_measured_fluxes_are_not_recalculated():
    changes = {"elements.baies.measured.thermal_dose": 2000, "sources": [shrub("a", -5, 4)]}
    remedy = find_remedy(house(changes, example="optimale.yaml"))
    assert (remedy.outcome, remedy.actions) == ("undecided", [])
