"""Whether a plant may be left out of the inventory for its low risk."""

from functools import cache, lru_cache
from itertools import pairwise
from typing import Any

from checker.french import closest, fold
from checker.model.surroundings import Source
from checker.resources import RULES, shipped_yaml

_SHORTEST_MISSPELT = 5  # letters; one slip turns a shorter name into another word
_LIKENESS = 0.83
_MOST_WORDS_MISSPELT = 30


def _words(text: str) -> list[str]:
    """The folded words of a text, without a final s or x, so that plurals match singulars."""
    return [word.rstrip("sx") or word for word in fold(text).split("_") if word]


@cache
def _table() -> Any:
    return shipped_yaml(RULES / "tables" / "species.yaml")


@cache
def _never_low() -> dict[str, str]:
    """Each spelling, folded, with the plant's French name."""
    plants = _table()["never_low"].items()
    return {"_".join(_words(spelling)): name for name, known in plants for spelling in known}


@lru_cache(maxsize=1024)
def _named_in(text: str) -> str | None:
    words, known = _words(text), _never_low()
    phrases = [*words, *map("_".join, pairwise(words))]
    if exact := next((phrase for phrase in phrases if phrase in known), None):
        return known[exact]
    return next(filter(None, map(_misspelt, words[:_MOST_WORDS_MISSPELT])), None)


def _misspelt(word: str) -> str | None:
    alike = {
        f"{key}s": name  # its last letter back on, or `cipre` would be too short to tell
        for key, name in _never_low().items()
        if key[0] == word[0] and len(key) >= _SHORTEST_MISSPELT and abs(len(key) - len(word)) <= 1
    }
    return closest(f"{word}s", alike, _LIKENESS)


@cache
def _vague() -> set[str]:
    return {word for text in _table()["vague"] for word in _words(text)}


def is_named(source: Source) -> bool:
    """Whether `species` names a plant, rather than being empty or vague."""
    return any(word.isalpha() and word not in _vague() for word in _words(source.species or ""))


def implied_by_type(source: Source) -> str | None:
    """The plant, never of low risk, that the source's type names."""
    implied: str | None = _table()["implied"].get(source.type)
    return implied


def never_low(source: Source) -> str | None:
    """The French name of the plant that keeps this source from being of low risk, if any. It is
    read in the species or, with none named, in the type, the label and the id."""
    if source.species and is_named(source):
        return _named_in(source.species)
    return implied_by_type(source) or _named_in(source.label or "") or _named_in(source.id)
