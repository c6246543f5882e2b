import pytest

from checker.errors import InputError
from checker.exposure import expose
from checker.resources import RULES, shipped_yaml
from tests.exposure.sites import ANALYTIC, FIGURES, OPTIMAL, at, box, report, site, summary

MEASURED = {"measured": {"flame_length_m": 2, "emissive_power_kw_m2": 90, "duration_min": 12}}
LINE = {"line": [[0, -40], [9, -40]]}


@pytest.mark.parametrize(
    ("source", "outcome", "missing"),
    [
        (at("shrub_clump", 7, -4, plant_risk="low"), "dropped", []),
        (at("car", 7, -4, plant_risk="low"), "computed", []),
        (at("tall_grass", 7, -4, height_m=0.29), "dropped", []),
        (at("tall_grass", 7, -4, height_m=0.3), "computed", []),
        (at("car", 7, -100.01), "dropped", []),
        (at("yourte", 7, -120), "dropped", []),
        (at("yourte", 7, -20), "not_computed", []),
        (at("yourte", 7, -20) | MEASURED, "not_computed", []),
        (at("pool_fire", 7, -20), "not_computed", []),
        (at(None, 7, -20), "not_computed", ["sources.s.type"]),
        ({"type": "car"}, "not_computed", ["sources.s.point"]),
    ],
)
def test_what_becomes_of_a_source(source, outcome, missing):
    found = report(s=source)
    assert (found.sources[0].outcome, found.sources[0].missing) == (outcome, missing)
    assert bool(found.sources[0].reason) == (outcome != "computed")
    assert bool(found.exposures[0].contributions) == (outcome == "computed")


@pytest.mark.parametrize("unknown", ["sources", "building.footprint"])
def test_an_unknown_site_has_no_exposure_rather_than_a_zero_one(unknown):
    assert report({unknown: None}, s=at("car", 7, -9)).exposures == []


@pytest.mark.parametrize(
    ("source", "flame"),
    [
        (at("cypress_hedge", 7, -40, height_m=5.5), 13),
        (at("cypress_hedge", 7, -40, height_m=4.5), 13),
        (at("cypress_hedge", 7, -40, height_m=4), 12),
        (at("holm_oak", 7, -40, height_m=9), 0.4),
        (at("wood_shed", 7, -40, height_m=4), 5.1),
        ({"type": "cypress_hedge", "height_m": 4} | LINE, 14.4),
        ({"type": "cypress_hedge", "line": [[0, -40], [3, -40]]}, 13),
        ({"type": "pine_oak", "height_m": 15} | LINE, 30),
        ({"type": "maquis", "polygon": box(0, -50, 10, -40)}, 8.28),
        ({"type": "car", "polygon": box(0, -42, 4, -40)}, 4.9),
        ({"type": "car", "polygon": box(0, -42.5, 5, -40)}, 4.9),  # one parking space
        ({"type": "car", "polygon": box(0, -41, 6.1, -40)}, 7.35),
        ({"type": "wood_shed", "polygon": box(0, -44.1, 4.1, -40)}, 5.1),
        ({"type": "shrub_clump", "polygon": box(0, -41, 5, -40)}, 7.5),
    ],
)
def test_flame_length(source, flame):
    assert summary(s=source).flame_length_m == pytest.approx(flame)


@pytest.mark.parametrize(
    ("other", "flame"),
    [
        (at("wood_shed", 12.9, -20), 5.88),
        (at("wood_shed", 13, -20), 4.9),
        (at("shrub_clump", 9, -20, plant_risk="low"), 4.9),
        ({"type": "garrigue", "line": [[5.5, -25.9], [11.5, -25.9]]}, 5.88),
        ({"type": "garrigue", "line": [[4, -25.9], [10, -25.9]]}, 4.9),  # its discs are 6.09 m off
        ({"type": "garrigue", "polygon": box(-20, -40, 30, -10)}, 5.88),
    ],
)
def test_a_single_disc_burns_longer_beside_another_source(other, flame):
    assert summary(s=at("car", 7, -20), other=other).flame_length_m == pytest.approx(flame)


def test_measured_values_count_only_in_the_optimal_approach():
    source = at("car", 7, -6) | MEASURED
    south = report(OPTIMAL, s=source).exposures[0]
    assert (south.flux_kw_m2, south.duration_min) == (pytest.approx(0.05 * 90), 12)
    simplified = report(s=source)
    assert simplified.exposures[0].flux_kw_m2 == pytest.approx(0.22 * 43)
    assert "ignorées" in simplified.warnings[0]


def test_a_flame_longer_than_the_tables_needs_the_analytic_method():
    source = at("other", 7, -60) | {"measured": MEASURED["measured"] | {"flame_length_m": 45}}
    assert summary(OPTIMAL, s=source).outcome == "not_computed"
    south = report(OPTIMAL, ANALYTIC, s=source).exposures[0]
    assert south.flux_kw_m2 > 0
    assert list(south.other_methods) == ["analytic"]


def test_assumptions_and_warnings_name_their_sources():
    found = report(chenes=at("holm_oak", 7, -9), haie={"type": "cypress_hedge"} | LINE)
    assert [("« chenes »" in text, "« haie »" in text) for text in found.assumptions] == [
        (True, True),
        (False, True),
    ]
    assert "litière" in found.warnings[0]


def test_the_decisions_listed_are_those_that_bore_on_the_result():
    assert report(s=at("shrub_clump", 7, -9)).decisions == []
    area = {"type": "maquis", "height_m": 1, "polygon": box(14, 0, 40, 30)}
    listed = set(report(s=area).decisions)
    assert {"area-edge", "contact", "flame-from-height", "worst-wind"} <= listed
    assert listed <= set(shipped_yaml(RULES / "decisions" / "exposure.yaml"))


def test_a_parameter_changes_the_calculation():
    project = site(s=at("car", 7, -120))
    south = expose(project, FIGURES | {"source_reach_m": 150}).exposures[0]
    assert south.flux_kw_m2 == pytest.approx(0.001 * 43)


def test_too_many_discs_are_refused():
    zigzag = [[(-1) ** i * 60, -20 - i / 100] for i in range(600)]
    with pytest.raises(InputError, match=r"plus de 20.000 disques"):
        report(s={"type": "garrigue", "line": zigzag})
