"""Kleene's three-valued logic on conditions as written, sharing no code with the engine."""

import operator

SIGNS = {
    "at_most": operator.le,
    "at_least": operator.ge,
    "below": operator.lt,
    "above": operator.gt,
}


def both(answers):
    answers = list(answers)
    return False if False in answers else None if None in answers else True


def negated(answer):
    return None if answer is None else not answer


def either(answers):
    return negated(both(map(negated, answers)))


def evaluate(condition, values, facts):
    if "if" in condition:
        test, then, otherwise = (
            evaluate(condition[k], values, facts) for k in ("if", "then", "else")
        )
        if test is None:
            return then if then == otherwise else None
        return then if test else otherwise
    return both(_entry(key, operand, values, facts) for key, operand in condition.items())


def _entry(key, operand, values, facts):
    if key in ("all", "any"):
        return (both if key == "all" else either)(evaluate(part, values, facts) for part in operand)
    if key == "not":
        return negated(evaluate(operand, values, facts))
    if key in facts:
        answer = evaluate(facts[key], values, facts)
        return answer if operand else negated(answer)
    tests = operand if isinstance(operand, dict) else {"is": operand}
    return both(_test(values.get(key), name, limit, values) for name, limit in tests.items())


def _test(value, name, limit, values):
    if name == "given":
        return (value is not None) == limit
    if isinstance(limit, dict):
        limit = values.get(limit["of"])
    if value is None or limit is None:
        return None
    if name in SIGNS:
        return SIGNS[name](value, limit)
    return value in limit if name == "in" else value == limit
