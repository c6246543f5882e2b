"""One test for each known fault of durable-rules 2.0.28."""

import gc
import os
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

engine = pytest.importorskip("durable_rules_engine", exc_type=ImportError)

from checker.rulebook.engine.durable_adapter import DurableMatcher, property_hash  # noqa: E402


def single(comparison, name, constant):
    return "$and", ((comparison, name, constant),)


def test_the_condition_that_hangs_is_never_emitted():
    with pytest.raises(ValueError, match="unsafe"):
        DurableMatcher((single("$nex", "a", 1),))


def test_a_missing_property_matches_neither_way():
    matcher = DurableMatcher((single("$eq", "a", 1), single("$neq", "a", 1)))
    assert [matcher.match(fact) for fact in ({"a": 1}, {"a": 2}, {"b": 1}, {})] == [
        {0},
        {1},
        set(),
        set(),
    ]


def test_every_matching_rule_fires_up_to_the_limit_and_more_are_refused():
    patterns = tuple(single("$lt", "a", limit) for limit in range(1, 66))
    assert DurableMatcher(patterns[:60]).match({"a": 0}) == set(range(60))
    with pytest.raises(ValueError, match="too many"):
        DurableMatcher(patterns)


def test_too_many_properties_are_refused():
    with pytest.raises(ValueError, match="too many"):
        DurableMatcher((("$and", tuple(("$eq", f"p{n}", 1) for n in range(253))),))


@pytest.mark.parametrize("value", [1e-05, 1e16, float("inf"), "10", None, True, 2**63])
def test_only_bounded_integers_enter(value):
    with pytest.raises(ValueError, match="integers only"):
        DurableMatcher((single("$lt", "a", 3),)).match({"a": value})


def test_large_and_negative_integers_compare_exactly():
    matcher = DurableMatcher((single("$lt", "a", 10**15), single("$gt", "a", -(10**15))))
    answers = [matcher.match({"a": a}) for a in (10**15, 10**15 - 1, -(10**15), 2**62)]
    assert answers == [{1}, {0, 1}, {0}, {1}]


def test_the_same_fact_can_be_matched_again_and_leaves_no_session():
    matcher = DurableMatcher((single("$eq", "a", 1),))
    assert matcher.match({"a": 1}) == matcher.match({"a": 1}) == {0}
    with pytest.raises(Exception, match=r"(?i)state"):
        engine.get_state(matcher._handle, "1")


def test_a_first_fact_that_matches_nothing_does_not_crash_the_process():
    script = "from checker.rulebook.engine.durable_adapter import DurableMatcher\n"
    script += "print(len(DurableMatcher((('$and', (('$eq', 'a', 1),)),)).match({})))"
    dirty_heap = os.environ | {"MALLOC_PERTURB_": "165"}
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, env=dirty_heap)
    assert (run.returncode, run.stdout.strip()) == (0, b"0")


def test_rulesets_leave_no_thread():
    before = threading.active_count()
    for limit in range(20):
        assert DurableMatcher((single("$lte", "a", limit),)).match({"a": 0}) == {0}
    gc.collect()
    assert threading.active_count() <= before


def test_threads_do_not_cross_results():
    matcher = DurableMatcher(tuple(single("$eq", "a", n) for n in range(20)))
    with ThreadPoolExecutor(8) as pool:
        results = list(pool.map(lambda n: matcher.match({"a": n % 20}), range(1000)))
    assert results == [{n % 20} for n in range(1000)]


def test_property_names_with_the_same_hash_are_refused():
    # A well-known FNV-1a collision; 0xE40C292C is the published test vector for "a".
    assert property_hash("a") == 0xE40C292C
    with pytest.raises(ValueError, match="same hash"):
        DurableMatcher((single("$eq", "costarring", 1), single("$eq", "liquid", 1)))
