"""Rewords the engine's sentences for an owner. The names of things come from `model.naming`."""

import re
from collections.abc import Iterable

from checker.french import listing, sentence, spaced
from checker.model.naming import facade_sides
from checker.model.project import Structure
from checker.web import words

_FACADES = re.compile(r"(?:(?:les?|la) )?(?:[Ff]açades? )?\bF\d+\b(?:(?:, | et )F\d+\b)*")


def on_sides(structure: Structure, targets: Iterable[str]) -> str:
    """`côtés sud et est`; empty if none is a façade."""
    wanted = set(targets)
    sides = list(dict.fromkeys(s for name, s in facade_sides(structure).items() if name in wanted))
    return f"{'côtés' if len(sides) > 1 else 'côté'} {listing(sides)}" if sides else ""


def without_jargon(text: str, building: Structure) -> str:
    """The sentence with sides for façade numbers, and everyday words for technical ones."""
    for pattern, plain in words.results("jargon").items():
        text = re.sub(pattern.replace(" ", r"\s"), plain, text)

    def facade(match: re.Match[str]) -> str:
        sides = on_sides(building, re.findall(r"F\d+", match[0]))
        return f"la façade {sides}" if sides else match[0]

    return spaced(sentence(_FACADES.sub(facade, text)))
