import math

from hypothesis import given, settings
from hypothesis import strategies as st

from checker.rulebook.engine.network import Network
from checker.rulebook.parser import Parser
from checker.rulebook.subjects import fields_for
from checker.rulebook.syntax import DerivedFact
from tests.rulebook.engine import plain_logic

NUMBERS = st.sampled_from([0, 1e-5, -3, 0.4, 5, 5.001, 19.6, 1e9])
MATERIALS = st.sampled_from(["brick", "wood", "pvc", "zinc"])
NUMERIC = st.sampled_from(["mesh_mm", "thickness_mm", "flux_kw_m2"])
BOOLEAN = st.sampled_from(["damper", "pool", "genoise"])
SIGNS = st.sampled_from(sorted(plain_logic.SIGNS))


def one(keys, operands):
    return st.builds(lambda key, operand: {key: operand}, keys, operands)


LEAVES = st.one_of(
    one(NUMERIC, one(SIGNS, NUMBERS | st.just({"of": "gap_area_mm2"}))),
    one(BOOLEAN, st.booleans()),
    one(NUMERIC | BOOLEAN, one(st.just("given"), st.booleans())),
    one(st.just("material"), MATERIALS | one(st.just("in"), st.lists(MATERIALS, min_size=1))),
)


def conditions(leaves):
    return st.recursive(
        leaves,
        lambda parts: st.one_of(
            one(st.sampled_from(["all", "any"]), st.lists(parts, min_size=1, max_size=5)),
            one(st.just("not"), parts),
            st.fixed_dictionaries({"if": parts, "then": parts, "else": parts}),
        ),
        max_leaves=12,
    )


VALUES = st.fixed_dictionaries(
    {},
    optional={
        "mesh_mm": NUMBERS,
        "thickness_mm": NUMBERS,
        "gap_area_mm2": NUMBERS,
        "flux_kw_m2": NUMBERS | st.just(math.inf),
        "material": MATERIALS,
        **dict.fromkeys(["damper", "pool", "genoise"], st.booleans()),
    },
)


def parser(facts=None):
    entries = {n: DerivedFact(id=n, label=n, holds=holds) for n, holds in (facts or {}).items()}
    return Parser(fields_for("element", {}, {}), entries, {}, {}, {})


@settings(max_examples=250)
@given(
    conditions(LEAVES),
    conditions(LEAVES | one(st.just("first"), st.booleans())),
    conditions(LEAVES | one(st.sampled_from(["first", "second"]), st.booleans())),
    st.lists(VALUES, min_size=1, max_size=4),
)
def test_the_engine_agrees_with_a_plain_evaluator(first, second, written, cases):
    facts = {"first": first, "second": second}
    condition = parser(facts).parse(written)
    network = Network([condition])
    for values in cases:
        assert network.evaluate(values).of(condition) == plain_logic.evaluate(
            written, values, facts
        )


def test_hundreds_of_conditions_on_one_field_are_split_within_the_engines_limits():
    reader = parser()
    limits = [reader.parse({"mesh_mm": {"at_most": limit}}) for limit in range(700)]
    truths = Network(limits).evaluate({"mesh_mm": 100})
    assert [truths.of(limit) for limit in limits] == [False] * 100 + [True] * 600


def test_a_class_that_proves_nothing_is_unknown():
    condition = parser().parse({"reaction": {"meets": "C-s3,d0"}})
    answers = [
        Network([condition]).evaluate({"reaction": c}).of(condition) for c in ("A1", "M1", "E")
    ]
    assert answers == [True, None, False]
