"""What a matcher is given, and the plain-Python one that serves where durable-rules is absent."""

import operator
from collections.abc import Mapping
from typing import Protocol

Clause = tuple[str, str, int]  # comparison, property, constant
Pattern = tuple[str, tuple[Clause, ...]]  # "$and" or "$or", over clauses

COMPARISONS = {
    "$lt": operator.lt,
    "$lte": operator.le,
    "$gt": operator.gt,
    "$gte": operator.ge,
    "$eq": operator.eq,
    "$neq": operator.ne,
}
# The stack of durable-rules holds 64 matching siblings. Staying under it also keeps a ruleset far
# from its other limits, 512 keyed conditions and 252 properties.
MAX_BRANCHES = 60
LARGEST_INTEGER = 2**62


def branches(pattern: Pattern) -> int:
    return len(pattern[1]) if pattern[0] == "$or" else 1


class Matcher(Protocol):
    def __init__(self, patterns: tuple[Pattern, ...]) -> None: ...

    def match(self, fact: Mapping[str, int]) -> frozenset[int]:
        """The ranks of the patterns that hold. A clause on a missing property never does."""


class PlainMatcher:
    def __init__(self, patterns: tuple[Pattern, ...]) -> None:
        self._patterns = patterns

    def match(self, fact: Mapping[str, int]) -> frozenset[int]:
        fired = set()
        for rank, (joint, clauses) in enumerate(self._patterns):
            truths = (
                name in fact and COMPARISONS[comparison](fact[name], constant)
                for comparison, name, constant in clauses
            )
            if all(truths) if joint == "$and" else any(truths):
                fired.add(rank)
        return frozenset(fired)
