"""The plain matcher stands in for durable-rules, with the same results."""

import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.rulebook.engine.patterns import COMPARISONS, PlainMatcher
from tests.houses import EXAMPLES

NAMES = st.sampled_from("abc")
VALUES = st.integers(-2, 2) | st.sampled_from([-(2**62), 2**62])
CLAUSES = st.tuples(st.sampled_from(list(COMPARISONS)), NAMES, st.integers(-2, 2))
PATTERNS = st.tuples(
    st.sampled_from(["$and", "$or"]),
    st.lists(CLAUSES, min_size=1, max_size=3, unique_by=lambda clause: clause[1]).map(tuple),
)
EVERY_EXAMPLE = """
import sys
if sys.argv[1] == "absent":
    sys.modules["durable_rules_engine"] = None
from checker.cli import main
main(["--version"])
for project in sys.argv[2:]:
    print(main(["check", project, "--format", "json"]))
"""


def test_a_missing_property_matches_no_clause():
    differs, equals = ("$neq", "a", 1), ("$eq", "b", 2)
    matcher = PlainMatcher((("$and", (differs, equals)), ("$or", (differs, equals))))
    facts = [{}, {"b": 2}, {"a": 1, "b": 3}, {"a": 0, "b": 2}]
    assert [matcher.match(fact) for fact in facts] == [set(), {1}, set(), {0, 1}]


@given(st.lists(PATTERNS, min_size=1, max_size=12).map(tuple), st.dictionaries(NAMES, VALUES))
def test_both_matchers_fire_the_same_patterns(patterns, fact):
    adapter = pytest.importorskip("checker.rulebook.engine.durable_adapter", exc_type=ImportError)
    assert PlainMatcher(patterns).match(fact) == adapter.DurableMatcher(patterns).match(fact)


def test_the_examples_give_the_same_bytes_without_durable_rules(monkeypatch):
    pytest.importorskip("durable_rules_engine", exc_type=ImportError)
    monkeypatch.delenv("LISIERE_ENGINE", raising=False)
    projects = sorted(EXAMPLES.glob("*.yaml"))
    outputs = {}
    for state in ("present", "absent"):
        command = [sys.executable, "-c", EVERY_EXAMPLE, state, *projects]
        printed = subprocess.run(command, capture_output=True, check=True, encoding="utf-8").stdout
        _, engine, results = printed.split("\n", 2)
        outputs[engine.removeprefix("moteur de règles : ")] = results
    assert outputs["Python"].count('"verdict"') == len(projects)
    assert outputs["Python"] == outputs["durable-rules"]
