"""The only module that imports durable-rules, and the guards against its faults (2.0.28).

- The engine is driven directly: a `Host` would leave two timer threads running, and its actions
  would swallow exceptions. No code of ours runs inside it; we read which rules fired.
- Only integers go in. The engine cannot parse `1e-05` or `inf`, and compares text with numbers.
- A missing property matches nothing, which is how unknown is represented. `$nex`, which can
  hang, is never emitted.
- A session is deleted after each fact, under one lock for the process.
- Deleting a session in which no action ran frees an uninitialised pointer and crashes the
  process, so every ruleset has a witness rule that every fact matches.
"""

import json
import threading
import weakref
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Any

from checker.errors import InputError

try:
    import durable_rules_engine as engine
except ImportError as error:
    raise InputError(
        "le moteur durable-rules ne se charge pas. À partir de Python 3.13, réinstallez-le "
        "ainsi : CPPFLAGS=-DPyEval_CallObject=PyObject_CallObject pip install "
        "--force-reinstall --no-cache-dir --no-binary durable-rules durable-rules"
    ) from error

# The engine's stack holds 64 matching siblings. Staying under it also keeps a ruleset far from
# its other limits, 512 keyed conditions and 252 properties.
MAX_BRANCHES = 60
MAX_PROPERTIES = 250
LARGEST_INTEGER = 2**62
_COMPARISONS = ("$lt", "$lte", "$gt", "$gte", "$neq", "$eq")
_SESSION = "1"

Clause = tuple[str, str, int]  # comparison, property, constant
Pattern = tuple[str, tuple[Clause, ...]]  # "$and" or "$or", over clauses

_WITNESS: Pattern = ("$and", (("$eq", "witness", 1),))
_lock = threading.RLock()


def branches(pattern: Pattern) -> int:
    return len(pattern[1]) if pattern[0] == "$or" else 1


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
        if comparison not in _COMPARISONS:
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


class Matcher:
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


@lru_cache(maxsize=1024)
def matcher(patterns: tuple[Pattern, ...]) -> Matcher:
    return Matcher(patterns)
