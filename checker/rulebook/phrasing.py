"""Conditions and values in French."""

import math
from datetime import date

from checker.french import listing, quantity, yes_no
from checker.model import vocabulary
from checker.model.fields import FieldSpec
from checker.rulebook.conditions import Condition, Derived, Group, Limit, Not, Test
from checker.rulebook.subjects import Fields
from checker.rulebook.syntax import Parameter

_SIGNS = {"at_most": "≤", "at_least": "≥", "below": "<", "above": ">"}
_NEGATED_SIGNS = {"at_most": ">", "at_least": "<", "below": "≥", "above": "≤"}


def value_text(spec: FieldSpec, value: object) -> str:
    if value is None:
        return "non renseigné"
    if isinstance(value, bool):
        return yes_no(value)
    if isinstance(value, int | float):
        # Four decimals, so that a value just past its limit is not shown equal to it.
        return "hors de portée" if math.isinf(value) else quantity(value, spec.unit, 4)
    if isinstance(value, date):
        return f"{value:%d/%m/%Y}"
    if isinstance(value, str):
        return spec.choices.get(value, value)
    return str(len(value)) if spec.type == "records" and isinstance(value, list) else "oui"


def parameter_text(parameter: Parameter, with_unit: bool = True) -> str:
    if isinstance(parameter.value, list):
        return listing(vocabulary.label("material", item) for item in parameter.value)
    if isinstance(parameter.value, str):
        return parameter.value
    return quantity(parameter.value, (parameter.unit or "") if with_unit else "", 4)


def describe(condition: Condition, fields: Fields, holds: bool = True, nested: bool = False) -> str:
    """The condition, or its negation, as a requirement."""
    if isinstance(condition, Not):
        return describe(condition.inner, fields, not holds, nested)
    if isinstance(condition, Derived):
        return condition.label if holds else f"hors le cas « {condition.label} »"
    if isinstance(condition, Group):
        joint = " et " if (condition.mode == "all") == holds else " ou "
        text = joint.join(describe(part, fields, holds, True) for part in condition.parts)
        return f"({text})" if nested else text
    return _describe_test(condition, fields, holds)


def _describe_test(test: Test, fields: Fields, holds: bool) -> str:
    label, operand = test.spec.label, test.operand
    if isinstance(operand, Limit):
        sign = (_SIGNS if holds else _NEGATED_SIGNS)[test.operator]
        return f"{label} {sign} {_limit_text(operand, test.spec, fields)}"
    if isinstance(operand, tuple):
        values = listing((value_text(test.spec, value) for value in operand), "ou")
        return f"{label} : {values}" if holds else f"{label} autre que {values}"
    if test.operator in ("meets", "proves"):
        return f"{label} {operand} ou mieux" if holds else f"{label} en deçà de {operand}"
    if test.operator == "given":
        return f"{'indiquer' if operand == holds else 'sans indication de'} « {label} »"
    return f"{label} : {value_text(test.spec, operand == holds)}"


def _limit_text(limit: Limit, spec: FieldSpec, fields: Fields) -> str:
    if not isinstance(limit.base, str):
        return value_text(spec, limit.over(limit.base))
    margins = ((limit.plus, spec.unit), (limit.plus_pct, "%"))
    return " + ".join([fields[limit.base].label, *(quantity(m, unit) for m, unit in margins if m)])
