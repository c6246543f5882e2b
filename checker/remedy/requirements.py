"""The least values that meet a rule's requirement."""

import math
from typing import Any

from checker.rulebook.conditions import Condition, Group, Limit, Test

_PAST_A_STRICT_LIMIT = {"at_least": 0, "at_most": 0, "above": 0.1, "below": -0.1}


def least_value(test: Test, subject: Any = None) -> Any:
    """The value that just meets a test; None if it names none. A limit may read `subject`."""
    operand = test.operand
    if isinstance(operand, Limit):
        base: Any = operand.base
        if isinstance(base, str):
            keys, base = base.split("."), subject
            for key in keys:
                base = base.get(key) if isinstance(base, dict) else getattr(base, key, None)
        if base is None or not math.isfinite(limit := operand.over(base)):
            return None
        outwards = math.ceil if test.operator in ("at_least", "above") else math.floor
        return outwards(round((limit + _PAST_A_STRICT_LIMIT[test.operator]) * 100, 6)) / 100
    if test.operator == "given":
        return None
    return operand[0] if isinstance(operand, tuple) else operand


def least_values(condition: Condition, subject: Any) -> dict[str, Any] | None:
    """The least values that a plain requirement names; of alternatives, the first."""
    if isinstance(condition, Test):
        value = least_value(condition, subject)
        return None if value is None else {condition.field: value}
    if not isinstance(condition, Group):
        return None
    parts = [least_values(part, subject) for part in condition.parts]
    if condition.mode == "any":
        return next(filter(None, parts), None)
    return {key: part[key] for part in parts if part for key in part} if all(parts) else None
