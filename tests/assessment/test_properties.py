import copy

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pydantic import ValidationError

from checker import Project, assess
from tests.assessment.results import source
from tests.houses import SIMPLIFIED, house_document

# Without one of these a material's own class applies, which may rightly pass.
DEEMED = {"reaction", "resistance", "external_fire"}
FLAWS = [
    {"project.stage": "new", "zoning.zone": "red"},
    {"defendability.access.turning_area": False},
    {"defendability.water.poteau-17.flow_m3h": 30},
    {"defendability.clearing.depth_m": 20},
    {"defendability.clearing.evidence_date": "2027-01-01"},
    {"elements.murs.combustible_layer": True, "elements.murs.screen": "none"},
    {"elements.murs.facades": ["F1"]},
    {"elements.entree.resistance": "E15"},
    {"elements.toit.material": "thatch"},
    {"elements.genoise.masonry_filled": False},
    {"elements.fenetres.shutter.flush": False},
    {"elements.plage": {"kind": "deck", "pool": True, "mineral_strip_m": 2}},
    {"building.n50": 4},
    {"building.use": "erp", "building.n50_limit": 1},
    {"stored_fuels.buches.distance_m": 9},
    SIMPLIFIED | {"site.ridge_or_valley": True},
    SIMPLIFIED | source("plastic_shed", point=[7, -9]),
    SIMPLIFIED | source("meule", point=[7, -50]),
    SIMPLIFIED | source("cypress_hedge", line=[[0, -40], [14, -40]], height_m=9, plant_risk="high"),
    SIMPLIFIED | source("wood_shed", point=[7, -10]) | {"building.sheltered_room": False},
    SIMPLIFIED | source("wood_shed", point=[7, -10]) | {"elements.murs.external_insulation": True},
    SIMPLIFIED
    | source("maquis", line=[[0, -8], [14, -8]], height_m=2)
    | {"elements.fenetres.shutter": "none"},
]


def places(node, path=()):
    """Every key, at any depth. Deleting a whole list item would say something else, not less."""
    children = (
        node.items()
        if isinstance(node, dict)
        else enumerate(node)
        if isinstance(node, list)
        else ()
    )
    for key, child in children:
        if isinstance(key, str) and key not in DEEMED:
            yield (*path, key)
        yield from places(child, (*path, key))


def without(document, paths):
    copied = copy.deepcopy(document)
    for path in sorted(paths, key=len, reverse=True):
        node = copied
        for key in path[:-1]:
            node = node[key]
        del node[path[-1]]
    return copied


def verdict(document):
    try:
        return assess(Project.model_validate(document)).verdict
    except ValidationError:
        return "refused"


@pytest.mark.parametrize("flaw", FLAWS, ids=lambda flaw: list(flaw)[-1])
def test_deleting_any_one_value_never_makes_a_project_compliant(flaw):
    document = house_document(flaw)
    assert verdict(document) not in ("compliant", "refused")
    assert [p for p in places(document) if verdict(without(document, [p])) == "compliant"] == []


@settings(max_examples=150)
@given(st.sampled_from(FLAWS), st.data())
def test_deleting_several_never_does_either(flaw, data):
    document = house_document(flaw)
    paths = data.draw(st.sets(st.sampled_from(list(places(document))), min_size=2, max_size=6))
    assert verdict(without(document, paths)) != "compliant"


@given(st.sampled_from(FLAWS), st.data())
def test_findings_are_unique_and_an_undecided_one_names_what_it_lacks(flaw, data):
    document = house_document(flaw)
    deletable = [path for path in places(document) if path[-1] not in ("id", "kind")]
    paths = data.draw(st.sets(st.sampled_from(deletable), max_size=12))
    findings = assess(Project.model_validate(without(document, paths))).findings
    assert len({(f.rule, f.subject) for f in findings}) == len(findings)
    assert all(bool(f.missing) == (f.status == "missing") for f in findings)
