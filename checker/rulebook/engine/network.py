"""Tells whether conditions are true, false or unknown, given the values of their fields.

With durable-rules, each condition becomes two engine rules, "known true" and "known false"; when
neither fires it is unknown. Comparisons are matched first, and what they establish is asserted for
the conditions built on them, layer by layer. Without it, the conditions are evaluated directly.
"""

import math
import os
from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from importlib import import_module
from typing import TYPE_CHECKING, Any

from checker.model import fire_classes
from checker.rulebook.conditions import Condition, Derived, Group, Limit, Not, Test, walk
from checker.rulebook.engine.patterns import (
    COMPARISONS,
    LARGEST_INTEGER,
    MAX_BRANCHES,
    Pattern,
    branches,
)

if TYPE_CHECKING:
    from checker.rulebook.engine.durable_adapter import DurableMatcher

Values = Mapping[str, Any]
Node = Test | Group

_SCALE = 10**6
_OPPOSITES = {
    "at_most": ("$lte", "$gt"),
    "at_least": ("$gte", "$lt"),
    "below": ("$lt", "$gte"),
    "above": ("$gt", "$lte"),
}
_REMEMBERED_FACTS = 64


@cache
def _uses_durable_rules() -> bool:
    """Wherever it loads, unless `LISIERE_ENGINE=python`."""
    if os.environ.get("LISIERE_ENGINE") == "python":
        return False
    try:
        import_module("checker.rulebook.engine.durable_adapter")
    except ImportError:
        return False
    return True


def engine_name() -> str:
    return "durable-rules" if _uses_durable_rules() else "Python"


@lru_cache(maxsize=1024)
def _matcher(patterns: tuple[Pattern, ...]) -> "DurableMatcher":
    from checker.rulebook.engine.durable_adapter import DurableMatcher

    return DurableMatcher(patterns)


@lru_cache(maxsize=8192)
def _literal(condition: Condition) -> tuple[Node, bool]:
    """The node under any names and negations, and whether the condition agrees with it."""
    agrees = True
    while isinstance(condition, Not | Derived):
        agrees ^= isinstance(condition, Not)
        condition = condition.inner
    return condition, agrees


class Truths(dict[Node, bool]):
    def of(self, condition: Condition) -> bool | None:
        node, agrees = _literal(condition)
        truth = self.get(node)
        return None if truth is None else truth == agrees


def _scaled(value: float) -> int:
    if math.isnan(value):
        raise ValueError("not a number")
    return round(max(-LARGEST_INTEGER, min(LARGEST_INTEGER, value * _SCALE)))


def _reading(test: Test, values: Values) -> int | None:
    """What the engine is told for one test: a typed integer, or nothing if unknown."""
    value, operand = values.get(test.field), test.operand
    if test.operator == "given":
        return int(value is not None)
    undecided = 0 if test.operator == "proves" else None
    if value is None:
        return undecided
    if isinstance(operand, tuple):
        return operand.index(value) if value in operand else len(operand)
    if isinstance(operand, Limit):
        if not isinstance(operand.base, str):
            return _scaled(value)
        base = values.get(operand.base)
        if base is None or (math.isinf(base) and math.isinf(value)):
            return None
        return _scaled(value - operand.over(base))
    if isinstance(operand, str):
        parse = fire_classes.PARSERS[test.spec.type]
        met = parse(value).meets(parse(operand))
        return undecided if met is None else int(met)
    return int(value)


@lru_cache(maxsize=8192)
def _comparison(test: Test) -> tuple[str, str, int]:
    """The signs under which its reading makes a test true, then false, and the constant."""
    operand = test.operand
    if isinstance(operand, Limit):
        constant = 0 if isinstance(operand.base, str) else _scaled(operand.over(operand.base))
        return *_OPPOSITES[test.operator], constant
    if isinstance(operand, tuple):
        return "$lt", "$gte", len(operand)
    return "$eq", "$neq", int(operand is not False)


def _evaluate_directly(nodes: Iterable[Node], values: Values) -> Truths:
    """The truth of each node, without durable-rules. A group comes after its parts."""
    truths = Truths()
    for node in nodes:
        if isinstance(node, Group):
            found = set(map(truths.of, node.parts))
            decisive = node.mode == "any"  # one true part decides `any`, one false part `all`
            if decisive in found:
                truths[node] = decisive
            elif None not in found:
                truths[node] = not decisive
        elif (reading := _reading(node, values)) is not None:
            sign, _, constant = _comparison(node)
            truths[node] = COMPARISONS[sign](reading, constant)
    return truths


class _Ruleset:
    """As many nodes of one layer as the engine can take at once."""

    def __init__(self) -> None:
        self.nodes: list[Node] = []
        self.inputs: dict[Node, str] = {}
        self._patterns: list[Pattern] = []
        self._branches = 0
        self.conclude = lru_cache(_REMEMBERED_FACTS)(self._conclude)

    def has_room_for(self, node: Node) -> bool:
        needed = 2 if isinstance(node, Test) else len(node.parts) + 1
        return self._branches + needed <= MAX_BRANCHES

    def add(self, node: Node) -> None:
        self.nodes.append(node)
        patterns = self._patterns_of(node)
        self._patterns += patterns
        self._branches += sum(map(branches, patterns))

    def _patterns_of(self, node: Node) -> tuple[Pattern, Pattern]:
        if isinstance(node, Test):
            (holds, fails, constant), name = _comparison(node), self._name(node)
            return ("$and", ((holds, name, constant),)), ("$and", ((fails, name, constant),))
        literals = [(self._name(inner), agrees) for inner, agrees in map(_literal, node.parts)]
        true = tuple(dict.fromkeys(("$eq", name, int(agrees)) for name, agrees in literals))
        false = tuple((sign, name, 1 - constant) for sign, name, constant in true)
        joints = ("$and", "$or") if node.mode == "all" else ("$or", "$and")
        return (joints[0], true), (joints[1], false)

    def _name(self, node: Node) -> str:
        return self.inputs.setdefault(node, f"p{len(self.inputs)}")

    def _conclude(self, readings: tuple[int | None, ...]) -> dict[Node, bool]:
        named = zip(self.inputs.values(), readings, strict=True)
        fact = {name: int(reading) for name, reading in named if reading is not None}
        fired = _matcher(tuple(self._patterns)).match(fact)
        return {self.nodes[index // 2]: index % 2 == 0 for index in fired}


class Network:
    def __init__(self, conditions: Iterable[Condition | None]) -> None:
        self._nodes = [node for node in walk(*conditions) if isinstance(node, Test | Group)]
        depths: dict[Node, int] = {}
        layers: dict[int, list[_Ruleset]] = defaultdict(lambda: [_Ruleset()])
        for node in self._nodes if _uses_durable_rules() else ():
            parts = node.parts if isinstance(node, Group) else ()
            depths[node] = max((depths[_literal(part)[0]] + 1 for part in parts), default=0)
            rulesets = layers[depths[node]]
            if not rulesets[-1].has_room_for(node):
                rulesets.append(_Ruleset())
            rulesets[-1].add(node)
        self._comparisons = [
            (ruleset, [node for node in ruleset.inputs if isinstance(node, Test)])
            for ruleset in layers.pop(0, [])
        ]
        self._chained = [ruleset for depth in sorted(layers) for ruleset in layers[depth]]

    def evaluate(self, values: Values) -> Truths:
        if not _uses_durable_rules():
            return _evaluate_directly(self._nodes, values)
        truths = Truths()
        for ruleset, tests in self._comparisons:
            truths.update(ruleset.conclude(tuple([_reading(test, values) for test in tests])))
        for ruleset in self._chained:
            truths.update(ruleset.conclude(tuple(map(truths.get, ruleset.inputs))))
        return truths
