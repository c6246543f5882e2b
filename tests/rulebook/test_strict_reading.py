"""A pack asks all that it says, or is refused. A lenient mutant got each of these wrong."""

import math
from datetime import date

import pytest

from checker.errors import InputError
from checker.rulebook import laxities, rulebook_for
from checker.rulebook.engine.judge import judge_for
from checker.rulebook.engine.network import Network
from tests.packs import ARTICLE, pack, rule, setting

BOOK = rulebook_for()
FENCE = {"local_fence": {"label": "clôture", "judged_as": "attachment"}}


def truth(condition, book=BOOK, **values):
    parsed = book.compiler.parser(["wall"]).parse(condition)
    return Network([parsed]).evaluate(values).of(parsed)


def test_all_needs_every_part():
    both = {"all": [{"mesh_mm": {"at_most": 5}}, {"damper": True}]}
    assert truth(both, mesh_mm=4, damper=False) is False


@pytest.mark.parametrize(
    ("height", "top", "expected"),
    [(9, 9, False), (math.inf, 9, False), (9, math.inf, True), (math.inf, math.inf, None)],
)
def test_a_limit_set_by_another_field_is_exact(height, top, expected):
    assert truth({"height_m": {"below": {"of": "top_m"}}}, height_m=height, top_m=top) is expected


def test_what_is_not_a_number_meets_no_limit():
    with pytest.raises(ValueError, match="not a number"):
        truth({"height_m": {"at_least": 1}}, height_m=math.nan)


@pytest.mark.parametrize(
    ("condition", "cause"),
    [
        ({"not": {}}, "n'est pas une condition"),
        ({"all": []}, "attend une liste"),
        ({"material": {"in": []}}, "une liste compte"),
        ({"kind": "local_fence"}, "n'existe pas"),
        ({"zoning.zone": "b9"}, "n'existe pas"),
        ({"material": {"at_most": "wood"}}, "ne s'applique pas"),
        ({"mesh_mm": {"is": 5}}, "ne s'applique pas"),
        ({"mesh_mm": {"at_most": {"of": 5, "minus": 1}}}, "limite calculée"),
        ({"mesh_mm": {"at_most": 1e300}}, "démesurée"),
        ({key: {"damper": True} for key in ("if", "then", "else", "not")}, "de rien d'autre"),
    ],
)
def test_a_condition_that_would_ask_less_than_it_seems_to_is_refused(condition, cause):
    with pytest.raises(ValueError, match=cause):
        truth(condition)


@pytest.mark.parametrize(
    ("name", "parameter"),
    [
        ("clearing_depth_min_m", {"value": 0.1, "unit": "km"}),
        ("clearing_depth_min_m", {"value": -50}),
        ("combustible_materials", {"value": "wood"}),
        ("local_gap_m", {"value": "large", "unit": "m", "label": "écart"}),
    ],
)
def test_a_figure_that_would_be_misread_is_refused(name, parameter):
    with pytest.raises(InputError, match=name):
        rulebook_for([pack(parameters={name: parameter | {"reference": ARTICLE}})])


def test_a_local_kind_is_judged_as_its_model_in_every_format():
    book = rulebook_for([pack(kinds=FENCE)])
    assert truth({"kind": "attachment"}, book, kind="local_fence") is True
    assert book.since_format("elements.local_fence") == 1


def test_a_local_kind_that_no_rule_judges_is_refused():
    with pytest.raises(InputError, match="aucune règle ne juge"):
        rulebook_for([pack(kinds={"local_fence": {"label": "clôture"}})])


def test_a_laxer_pack_or_rule_waits_for_its_date():
    later, today = {"effective_from": date(2030, 1, 1)}, date(2026, 5, 12)
    shallow = pack(later, parameters=setting(clearing_depth_min_m=20))
    assert (
        rulebook_for([shallow, pack({"id": "undated"})], today).figures["clearing_depth_min_m"]
        == 50
    )
    coarse = pack(rules=[rule(id="embers.vent-mesh", **later)])
    assert rulebook_for([coarse], today).layers.origins["rules", "embers.vent-mesh"].pack is None


@pytest.mark.parametrize(
    ("name", "values", "field"),
    [
        ("approach.element-height", {"kind": "wall", "height_m": 3}, "top_m"),
        ("particular.gutter-canopy", {"reaction": "B", "judged_by_flux": True}, "reaction"),
    ],
)
def test_a_gap_names_the_field_that_leaves_it_open(name, values, field):
    """Format 1 is excused for the fields named, so none may be left out."""
    [found] = (r for r in BOOK.rules if r.id == name)
    outcome = judge_for(BOOK).outcomes([found], values)[0]
    assert field in outcome.missing_fields()


def test_a_constraint_is_listed_unless_it_is_known_not_to_apply():
    listed = {notice.entry.id for notice in judge_for(BOOK).notices("site", {})}
    assert {"operation.close-everything", "operation.keep-clear"} <= listed
    assert not {"operation.go-to-room", "zoning.informative"} & listed


def test_a_shorter_list_of_combustibles_and_a_replaced_notice_are_called_lax():
    fewer = pack(parameters=setting(combustible_materials=["wood"]))
    assert "combustible_materials" in " ".join(laxities(fewer))
    notice = {"id": "operation.close-everything", "kind": "advisory", "text": "Fermer."}
    assert "operation.close-everything" in " ".join(laxities(pack(notices=[notice])))
