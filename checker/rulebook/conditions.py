"""Compiled conditions. Equal ones are the same object, so they are matched once."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from checker.model.fields import FieldSpec

Comparison = Literal["at_most", "at_least", "below", "above"]
COMPARISONS: tuple[Comparison, ...] = ("at_most", "at_least", "below", "above")


@dataclass(frozen=True)
class Limit:
    """`(base × times / divisor + plus) × (1 + plus_pct / 100)`.

    The base is a number or another field. With `inverse`, it and the divisor change places.
    """

    base: float | str
    plus: float = 0
    plus_pct: float = 0
    times: float = 1
    divisor: float = 1
    inverse: bool = False
    cap: float = math.inf  # only to be shown: a test of its own applies it

    def over(self, base: float) -> float:
        above, below = (self.divisor, base) if self.inverse else (base, self.divisor)
        share = above * self.times / below if below else math.inf
        return (share + self.plus) * (1 + self.plus_pct / 100)


@dataclass(frozen=True, eq=False)
class Test:
    field: str
    spec: FieldSpec
    operator: Comparison | Literal["is", "in", "given", "meets", "proves"]
    operand: Limit | bool | str | tuple[str | float, ...]
    parameters: tuple[str, ...] = ()

    __test__ = False  # pytest would collect a class of this name

    @property
    def fields(self) -> tuple[str, ...]:
        other = self.operand.base if isinstance(self.operand, Limit) else None
        return (self.field, other) if isinstance(other, str) else (self.field,)


@dataclass(frozen=True, eq=False)
class Group:
    mode: Literal["all", "any"]
    parts: tuple["Condition", ...]


@dataclass(frozen=True, eq=False)
class Not:
    inner: "Condition"


@dataclass(frozen=True, eq=False)
class Derived:
    """A named fact, on which later conditions chain."""

    id: str
    label: str
    shown: bool
    decisions: tuple[str, ...]
    inner: "Condition"


Condition = Test | Group | Not | Derived


def children(condition: Condition) -> tuple[Condition, ...]:
    if isinstance(condition, Test):
        return ()
    return condition.parts if isinstance(condition, Group) else (condition.inner,)


def walk(*conditions: Condition | None) -> list[Condition]:
    """Each distinct condition once, parts before the whole."""
    seen: dict[Condition, None] = {}

    def visit(condition: Condition) -> None:
        for child in children(condition):
            if child not in seen:
                visit(child)
        seen[condition] = None

    for condition in filter(None, conditions):
        visit(condition)
    return list(seen)


def own_tests(condition: Condition | None) -> Iterator[Test]:
    """The tests that a condition writes out, and not those of the facts that it names."""
    if isinstance(condition, Test):
        yield condition
    elif condition and not isinstance(condition, Derived):
        for child in children(condition):
            yield from own_tests(child)
