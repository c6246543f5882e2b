"""A pack written for release 0.1.0 opens whole and means what it meant."""

import pytest

from checker import assess
from checker.rulebook import laxities, rulebook_for
from checker.rulebook.old_formats import names_known_in
from checker.rulebook.subjects import field_names
from tests.assessment.results import keys_of, notices, source, status
from tests.assessment.test_real_buildings import BLOCKS, FLAMES, GARAGE, added, wall
from tests.houses import house
from tests.packs import ARTICLE, pack, rule, setting

COARSE = {"mesh_mm": {"above": 2}}  # true of the example house's vent


def fact(name):
    return {"id": name, "label": "maille large", "holds": COARSE}


@pytest.mark.parametrize("name", ["party", "layers", "store", "declared_glazed", "burns"])
def test_its_fact_may_have_a_name_that_lisiere_took_later(name):
    old = pack(facts=[fact(name)], rules=[rule(require={name: False})])
    result = assess(house(FLAMES, wall("wood 20", BLOCKS)), [old])
    assert status(result, "embers/vmc") == status(result, "exposure/murs") == "fail"
    assert laxities(old) == []
    assert f"définit {name}." in notices(result)


def test_another_pack_may_use_that_fact():
    packs = [
        pack(facts=[fact("burns")]),
        pack({"id": "suite"}, rules=[rule(require={"burns": False})]),
    ]
    assert status(assess(house(), packs), "embers/vmc") == "fail"


def test_its_parameter_does_not_replace_a_later_one():
    own = {"value": 3, "unit": "mm", "label": "Maille", "reference": ARTICLE}
    require, remedy = (
        {"mesh_mm": {"at_most": "$negligible_flux_kw_m2"}},
        "{negligible_flux_kw_m2} mm.",
    )
    old = pack(
        parameters={"negligible_flux_kw_m2": own}, rules=[rule(require=require, remedy=remedy)]
    )
    result = assess(house(FLAMES, source("car", "auto", point=[24, 4])), [old])  # 2.15 kW/m²
    assert status(result, "exposure/murs") == "fail"
    assert [f.remedy for f in result.findings if f.rule == "embers.fine-mesh"] == ["3 mm."]


def test_a_later_parameter_can_still_be_set():
    figures = rulebook_for([pack(parameters=setting(negligible_flux_kw_m2=0.5))]).figures
    assert figures["negligible_flux_kw_m2"] == 0.5


@pytest.mark.parametrize(("number", "expected"), [(1, "study"), (2, "not_applicable")])
def test_its_rule_replaces_a_later_one_only_in_format_2(number, expected):
    local = pack(format=number, rules=[rule(id="embers.combustible-roof")])
    result = assess(house(FLAMES, keys_of("toit", material="thatch")), [local])
    assert (status(result, "embers/toit"), status(result, "embers/vmc")) == (expected, "fail")


def test_its_documents_and_decisions_stay_its_own():
    old = pack(
        documents={"br187": "Bulletin régional 187"},
        decisions={"extension": {"title": "Extension du plan", "text": "Il vaut pour le hameau."}},
        rules=[rule(reference={"document": "br187"}, decisions=["extension"])],
    )
    result = assess(house(), [old])
    assert [f.reference for f in result.findings if f.pack] == ["Bulletin régional 187"]
    assert "Extension du plan" in [decision.title for decision in result.decisions]


def test_it_may_disable_what_has_been_retired():
    assert assess(house(), [pack(disable=["embers.no-wall-base"])]).verdict == "compliant"


def test_no_other_name_that_it_could_use_is_gone():
    layers = rulebook_for().layers
    parts = {part: {*getattr(layers, part)} for part, _ in names_known_in(2)}
    parts["rules"] |= {*layers.notices, "embers.no-wall-base"}
    parts["facts"] |= field_names()
    assert [name for part, name in names_known_in(2) if name not in parts[part]] == []


@pytest.mark.parametrize("stage", ["new", {"is": "new"}, {"in": ["new"]}])
def test_what_it_asks_of_new_buildings_binds_an_extension(stage):
    extension, for_new = house({"project.stage": "extension"}), rule(when={"project.stage": stage})
    assert status(assess(extension, [pack(rules=[for_new])]), "embers/vmc") == "fail"
    assert status(assess(house(), [pack(rules=[for_new])]), "embers/vmc") == "pass"
    apart = rule(id="embers.other", when={"project.stage": "extension"}, require=COARSE)
    assert status(assess(extension, [pack(rules=[for_new, apart])]), "embers/vmc") == "pass"


def test_a_rule_that_it_replaces_leaves_nothing_unjudged():
    screen = rule(
        id="envelope.wall-screen",
        for_each="wall",
        when={"combustible_layer": True},
        require={"non_combustible_screen": True},
    )
    framed = house(keys_of("murs", material="timber_frame", screen="none"))
    assert status(assess(framed, [pack(rules=[screen])]), "envelope/murs") == "fail"
    light = rule(id="exposure.light-construction", for_each="solar_panel")
    garage = house(FLAMES, added("attachment", material="steel", **GARAGE))
    assert status(assess(garage, [pack(rules=[light])]), "exposure/x") == "fail"
