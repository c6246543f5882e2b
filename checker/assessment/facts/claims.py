"""Fire classes that a material cannot have. They earn nothing until a test report is attached."""

from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel

from checker.assessment.facts.subject import Facts, flatten
from checker.french import listing
from checker.model import vocabulary
from checker.model.elements import Element
from checker.model.project import Project
from checker.rulebook.engine.judge import Judge
from checker.rulebook.subjects import ELEMENT

_FACTS = {"reaction": "impossible_reaction", "external_fire": "impossible_external_fire"}


def _parts(element: Element) -> Iterator[tuple[str, BaseModel, str | None]]:
    """Each thing that may bear a class, with its path and the material that the class is of."""
    if element.layers:
        yield "", element, element.layers[0].material
    elif not (element.material == "timber_frame" and isinstance(element.screen, BaseModel)):
        yield "", element, element.material  # a screened frame's class is that of its facing
    for key in ("shutter", "screen", "seal"):
        if (part := getattr(element, key)) not in (None, "none"):
            yield f"{key}.", part, part.material
    for rank, layer in enumerate(element.layers or (), 1):
        yield f"layers.{rank}.", layer, layer.material


def _impossible(element: Element, judge: Judge) -> Iterator[tuple[str, str]]:
    for prefix, part, material in _parts(element):
        for key, fact in _FACTS.items():
            declared = getattr(part, key, None)
            if declared and judge.holds(fact, {"material": material, key: declared}, ELEMENT):
                yield prefix + key, f"{vocabulary.label('material', material)} déclaré {declared}"


def _without(node: Any, path: str) -> Any:
    key, _, rest = path.partition(".")
    if isinstance(node, list):
        return [_without(item, rest) if str(n) == key else item for n, item in enumerate(node, 1)]
    return node.model_copy(update={key: _without(getattr(node, key), rest) if rest else None})


def tested_elements(project: Project) -> set[str | None]:
    return {piece.subject for piece in project.evidence if piece.kind == "test_report"}


def credible(element: Element, prefix: str, tested: bool, judge: Judge) -> tuple[Element, Facts]:
    """The element without the classes that it has not earned, and what the rules read of them."""
    claims = dict(_impossible(element, judge))
    if not claims:
        return element, Facts(flatten(element))
    if not tested:
        for path in claims:
            element = _without(element, path)
    found = {"impossible_class": listing(claims.values()), "test_report": tested}
    return element, Facts(flatten(element) | found, {"test_report": [prefix + p for p in claims]})
