"""The shutters that a plan may prescribe, read from what the rules in force ask of one."""

import math
from collections.abc import Iterator
from itertools import islice, product
from typing import Any

from checker.french import listing, quantity
from checker.model import vocabulary
from checker.model.elements import Element, Shutter
from checker.model.project import Project
from checker.rulebook import Rulebook
from checker.rulebook.conditions import Limit, Test, walk

_MOST_CANDIDATES = 200
_STEPS = {"thickness_mm": 1, "gap_area_mm2": -0.1}  # towards the stricter side


def _values_named(test: Test, key: str) -> list[Any]:
    operand = test.operand
    if isinstance(operand, Limit):
        if isinstance(operand.base, str) or key not in _STEPS:
            return []
        limit = operand.over(operand.base)
        return [limit, max(round(limit + _STEPS[key], 4), 0)]
    if test.operator == "given":
        return []
    return list(operand) if isinstance(operand, tuple) else [operand]


def candidates(rulebook: Rulebook) -> Iterator[Shutter]:
    """The least shutter that counts as thick wood, then its variations on the values that local
    rules name, those that change least first."""
    least: dict[str, Any] = dict.fromkeys(Shutter.model_fields) | {
        "material": "wood",
        "thickness_mm": math.floor(rulebook.figures["timber_thickness_mm"]) + 1,
        "gap_area_mm2": rulebook.figures["gap_area_max_mm2"],
        "flush": True,
    }
    choices = {key: [value] for key, value in least.items()}
    local = [rule for rule in rulebook.rules if rule.pack]
    for part in walk(*(condition for rule in local for condition in (rule.when, rule.require))):
        if isinstance(part, Test) and part.field.startswith("shutter."):
            key = part.field.removeprefix("shutter.")
            if key in choices:
                choices[key] += [v for v in _values_named(part, key) if v not in choices[key]]
    for key, step in _STEPS.items():
        stricter = (value for value in choices[key] if (value - least[key]) * step >= 0)
        choices[key] = sorted(stricter, reverse=step < 0)
    combinations = islice(product(*choices.values()), 50 * _MOST_CANDIDATES)
    variants = [dict(zip(choices, values, strict=True)) for values in combinations]
    variants.sort(key=lambda variant: sum(variant[key] != least[key] for key in least))
    return (Shutter.model_validate(variant) for variant in variants[:_MOST_CANDIDATES])


def with_shutters(project: Project, names: frozenset[str], shutter: Shutter) -> Project:
    def fitted(elements: list[Element]) -> list[Element]:
        return [e.model_copy(update={"shutter": shutter}) if e.id in names else e for e in elements]

    refuge = project.refuge and project.refuge.model_copy(
        update={"elements": fitted(project.refuge.elements)}
    )
    return project.model_copy(update={"elements": fitted(project.elements), "refuge": refuge})


def specification(shutter: Shutter) -> str:
    classes = [str(rating) for rating in (shutter.resistance, shutter.reaction) if rating]
    return (
        f"volets pleins en {vocabulary.label('material', str(shutter.material))} d'au moins "
        f"{quantity(shutter.thickness_mm or 0, 'mm')}, "
        + (f"classés {listing(classes)}, " if classes else "")
        + ("posés au nu extérieur, " if shutter.flush else "")
        + "dont les fentes et les jours totalisent "
        f"{quantity(shutter.gap_area_mm2 or 0, 'mm²')} au plus"
    )
