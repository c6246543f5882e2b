"""The only module that imports durable-rules, and the guards against its faults (2.0.28).

- The engine is driven directly: a `Host` would leave two timer threads running, and its actions
  would swallow exceptions. No code of ours runs inside it; we read which rules fired.
- Only integers go in. The engine cannot parse `1e-05` or `inf`, and compares text with numbers.
- A missing property matches nothing, which is how unknown is represented. `$nex`, which can
  hang, is never emitted.
- The engine fails past 64 matching siblings or 252 properties, so conditions are split into small
  rulesets. It tells properties apart by a 32-bit hash, so a collision is refused.
- A session keeps its memory, so it is deleted after each fact, under one lock for the process.
- Deleting a session in which no action ran frees an uninitialised pointer and crashes the
  process, so every ruleset has a witness rule that every fact matches.
- On Python 3.13 it imports only if built with `CPPFLAGS=-DPyEval_CallObject=PyObject_CallObject`.
"""

import json
import threading
import weakref
from collections.abc import Mapping
from functools import cache
from typing import Any

import durable_rules_engine as engine

from checker.rulebook.engine.patterns import (
    COMPARISONS,
    LARGEST_INTEGER,
    MAX_BRANCHES,
    Pattern,
    branches,
)

MAX_PROPERTIES = 250
_SESSION = "1"
_WITNESS: Pattern = ("$and", (("$eq", "witness", 1),))
_lock = threading.RLock()


@cache
def property_hash(name: str) -> int:
    """FNV-1a on 32 bits, by which alone the engine tells properties apart."""
    digest = 0x811C9DC5
    for byte in name.encode("ascii"):
        digest = (digest ^ byte) * 16777619 % 2**32
    return digest


def _check_limits(patterns: tuple[Pattern, ...]) -> None:
    clauses = [clause for _, group in patterns for clause in group]
    names = {name for _, name, _ in clauses} | {"id", "sid", "witness"}
    if sum(map(branches, patterns)) > MAX_BRANCHES or len(names) > MAX_PROPERTIES:
        raise ValueError("too many conditions for one ruleset")
    if len({property_hash(name) for name in names}) < len(names):
        raise ValueError("two property names have the same hash")
    for comparison, _, constant in clauses:
        if comparison not in COMPARISONS:
            raise ValueError(f"unsafe comparison {comparison}")
        _check_integer(constant)


def _check_integer(value: object) -> None:
    if type(value) is not int or abs(value) > LARGEST_INTEGER:
        raise ValueError(f"the engine takes bounded integers only, not {value!r}")


def _expression(pattern: Pattern) -> dict[str, Any]:
    joint, clauses = pattern
    parts = [
        {name: constant} if comparison == "$eq" else {comparison: {name: constant}}
        for comparison, name, constant in clauses
    ]
    return {joint: parts} if len(parts) > 1 else dict(parts[0])


def _release(handle: int) -> None:
    with _lock:
        engine.delete_ruleset(handle)


class DurableMatcher:
    """One ruleset: tells which of its patterns a fact matches."""

    def __init__(self, patterns: tuple[Pattern, ...]) -> None:
        _check_limits(patterns)
        definition = {
            str(index): {"all": [{"m": _expression(pattern)}]}
            for index, pattern in enumerate([_WITNESS, *patterns], -1)
        }
        with _lock:
            self._handle = engine.create_ruleset("lisiere", json.dumps(definition))
        weakref.finalize(self, _release, self._handle).atexit = False

    def match(self, fact: Mapping[str, int]) -> frozenset[int]:
        for value in fact.values():
            _check_integer(value)
        message = json.dumps({"sid": _SESSION, "id": 1, "witness": 1, **fact})
        with _lock:
            refusal, session = engine.assert_fact(self._handle, message)
            first = None if refusal else engine.start_action_for_state(self._handle, session)
            if first is None:
                raise RuntimeError(f"durable-rules did not fire the witness rule ({refusal})")
            firing, fired = first[1], set()
            while firing:
                fired.add(int(firing.split('"', 2)[1]))  # {"RULE": the fact that it matched}
                firing = engine.complete_and_start_action(self._handle, session)
            engine.delete_state(self._handle, _SESSION)
        return frozenset(fired - {-1})
