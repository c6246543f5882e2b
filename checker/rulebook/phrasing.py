"""Conditions and values in French."""

import math
from collections.abc import Iterable, Mapping
from datetime import date
from typing import Any

from checker.french import listing, measure, number, quantity, yes_no
from checker.model import vocabulary
from checker.model.fields import FieldSpec
from checker.model.result import Notice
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
        return "hors de portée" if math.isinf(value) else measure(value, spec.unit)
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


def with_article(notice: Notice) -> str:
    """A notice's text, with its reference if that is an article of a legal text."""
    cites_law = notice.reference and "article" in notice.reference
    return f"{notice.text} ({notice.reference})" if cites_law else notice.text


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
    share = fields[limit.base].label
    if limit.inverse:
        share = f"{number(limit.divisor, 4)} / {share}"
    elif limit.divisor != 1:
        share += f" / {number(limit.divisor, 4)}"
    if limit.times != 1:
        share += f" × {number(limit.times, 4)}"
    return " + ".join([share, *(quantity(m, unit) for m, unit in margins if m)])


def worked_limits(tests: Iterable[Test], values: Mapping[str, Any]) -> list[str]:
    """Each limit that divides or multiplies another field, as the figure that it comes to."""
    texts = []
    for test in tests:
        limit = test.operand
        if not (isinstance(limit, Limit) and isinstance(limit.base, str)):
            continue
        base = values.get(limit.base)
        if base is not None and (limit.inverse or (limit.times, limit.divisor) != (1, 1)):
            # To the hundredth, on the side that meets the limit.
            rounded = math.ceil if test.operator in ("at_least", "above") else math.floor
            if math.isfinite(figure := round(min(limit.over(base), limit.cap) * 100, 4)):
                texts.append(f"limite calculée : {value_text(test.spec, rounded(figure) / 100)}")
    return list(dict.fromkeys(texts))
