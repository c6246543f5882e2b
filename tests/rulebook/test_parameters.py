"""A pack can set every parameter, with dated values and a link to the text."""

from datetime import date
from functools import cache

import pytest

from checker import InputError, assess
from checker.assessment.facts.shelter import sheltered_area
from checker.assessment.heat.temperatures import with_margin
from checker.clearing import law
from checker.exposure import expose
from checker.exposure.inventory import kept_woods
from checker.rulebook import laxities, rulebook_for
from checker.rulebook.conditions import Test, walk
from checker.rulebook.projects import with_deepest_clearing
from tests.exposure.sites import ANALYTIC, OPTIMAL, at, box, site
from tests.houses import house
from tests.packs import ARTICLE, pack, rule, setting

SHIPPED = rulebook_for()
OTHER_CLASSES = {"E30": "EI60", "EI30": "EI60"}


def another(value):
    if isinstance(value, list):
        return value[1:]
    return OTHER_CLASSES[value] if isinstance(value, str) else value * 1.5 + 0.25


@cache
def changed_throughout():
    values = {name: another(p.value) for name, p in SHIPPED.layers.parameters.items()}
    return rulebook_for([pack(parameters=setting(**values))])


def operands(rulebook, name):
    conditions = [c for rule in rulebook.rules for c in (rule.when, rule.require)]
    conditions.append(rulebook.compiler.parser(["wall"]).derived("insulant"))  # of each layer
    parts = walk(*conditions, *(notice.when for notice in rulebook.notices))
    return [part.operand for part in parts if isinstance(part, Test) and name in part.parameters]


@cache
def garden():
    """Something for each figure of the exposure to act on."""
    wall = {"id": "mur", "kind": "wall", "line": [[-30, -2], [30, -2]], "height_m": 4}
    return site(
        ANALYTIC | {"screens": [wall], "building.height_m": None},
        tall=at("shrub_clump", 7, -25, height_m=3.05),
        twin=at("shrub_clump", 11, -25),
        third=at("shrub_clump", 9, -28),
        tuft={"type": "shrub_clump", "polygon": box(-30, -20, -28, -18)},
        swing={"type": "other", "negligible": "léger", "polygon": box(30, -22, 32, -20)},
        byre={"type": "building", "polygon": box(30, 20, 39, 26)},
        lawn=at("tall_grass", 40, 4, height_m=0.4),
        hut={"type": "wood_shed", "polygon": box(-40, 0, -38, 2)},
        barn={"type": "building", "store": True, "upper_floors": 0, "polygon": box(0, 20, 9, 26)},
        cottage={"type": "building", "height_m": 5, "polygon": box(-30, 20, -20, 26)},
        heath={"type": "maquis", "polygon": box(60, 0, 70, 10)},
        edge={"type": "pine_oak", "model": "front", "line": [[-30, 90], [0, 90.5], [30, 90]]},
    )


def garden_report(figures):
    try:
        return expose(garden(), figures)
    except InputError as error:
        return error.cause


def room_away_from_the_heat(figures):
    return sheltered_area(house(), [("F1", None)], figures)


def woods_counted(figures):
    edge = {"type": "maquis", "line": [[0, -40], [40, -40]]}
    return kept_woods(
        site(edge=edge, plot={"type": "maquis", "polygon": box(0, 30, 30, 60)}), figures
    )


def doubts_on_a_measured_source(figures):
    fire = {"flame_length_m": 4, "emissive_power_kw_m2": 10, "duration_min": 30}
    return expose(site(OPTIMAL, car=at("car", 7, -20, measured=fire)), figures).warnings


def depth_to_clear(figures):
    return with_deepest_clearing(figures)["clearing_depth_min_m"]


def calculated_temperature(figures):
    return with_margin(100, figures)


# What no rule reads must change one of these. A new calculation adds its own.
CALCULATIONS = [
    law.provisions,
    law.penalties,
    depth_to_clear,
    room_away_from_the_heat,
    woods_counted,
    doubts_on_a_measured_source,
    garden_report,
    calculated_temperature,
]


@cache
def as_shipped(calculation):
    return calculation(SHIPPED.figures)


@pytest.mark.parametrize("name", SHIPPED.layers.parameters)
def test_every_parameter_that_a_pack_sets_changes_a_rule_or_a_calculation(name):
    changed = changed_throughout()
    assert changed.figure(name).pack == "local"
    if before := operands(SHIPPED, name):
        assert not set(before) & set(operands(changed, name))
        return
    if quoting := [n.text for n in changed.notices if f"{{{name}}}" in n.entry.text]:
        assert changed.compiler.fill(f"{{{name}}}") in quoting[0]
        return
    assert changed.figures[name] == another(SHIPPED.figures[name])
    variants = [SHIPPED.figures | {name: SHIPPED.figures[name] * k or 99} for k in (0.1, 9)]
    assert any(
        calculation(figures) != as_shipped(calculation)
        for calculation in CALCULATIONS
        for figures in variants
    ), "nothing reads this parameter: add the calculation that does to CALCULATIONS"


AMENDED = {
    "reference": ARTICLE | {"url": "https://example.org/arrete"},
    "values": [
        {"value": 100, "effective_from": "2025-07-01", "effective_until": "2029-12-31"},
        {"value": 40, "effective_from": "2020-01-01", "reference": {"document": "plan"}},
    ],
}


@pytest.mark.parametrize(
    ("day", "depth_m"),
    [
        (date(2019, 12, 31), 50),
        (date(2020, 1, 1), 40),
        (date(2025, 6, 30), 40),
        (date(2025, 7, 1), 100),
        (date(2030, 1, 1), 50),
        (None, 100),
    ],
)
def test_a_dated_value_holds_from_its_day_until_the_next(day, depth_m):
    local = pack(parameters={"clearing_depth_min_m": AMENDED})
    assert rulebook_for([local], day).figures["clearing_depth_min_m"] == depth_m


def test_a_finding_links_to_the_text_and_an_undated_project_is_asked_its_date():
    local = pack(parameters={"clearing_depth_min_m": AMENDED})
    result = assess(house({"assessment.date": None}), [local])
    [depth] = (f for f in result.findings if f.rule.endswith("clearing-depth"))
    assert depth.reference.endswith("Règlement local, article 1 (https://example.org/arrete)")
    assert "assessment.date" in [missing.path for missing in result.missing]


def test_a_lax_value_is_reported_whenever_it_applies():
    [laxity] = laxities(pack(parameters={"clearing_depth_min_m": AMENDED}))
    assert "assoupli à partir du 01/01/2020" in laxity


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ({"value": 60}, "soit une valeur"),
        ({"values": []}, "soit une valeur"),
        ({"values": [{"value": 60}, {"value": 70}]}, "le même jour"),
        ({"values": [{"value": "loin", "effective_from": "2090-01-01"}]}, "loin"),
        ({"reference": ARTICLE | {"url": "javascript:alert(1)"}}, "https://"),
    ],
)
def test_a_faulty_history_is_refused_whatever_the_day(entry, cause):
    with pytest.raises(InputError, match=cause):
        rulebook_for([pack(parameters={"clearing_depth_min_m": AMENDED | entry})], date(2026, 1, 1))


def test_a_rule_cannot_use_a_packs_own_parameter_before_it_has_a_value():
    local = pack(
        parameters={"fine_mm": AMENDED | {"label": "Maille"}},
        rules=[rule(require={"mesh_mm": {"at_most": "$fine_mm"}})],
    )
    with pytest.raises(InputError, match="pas de valeur au 01/06/2019"):
        rulebook_for([local], date(2019, 6, 1))
