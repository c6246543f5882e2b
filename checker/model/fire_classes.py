"""Fire classes as people write them, and whether one meets another.

`meets` answers None when the declared class neither proves nor disproves the required one.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import Protocol, Self

from checker.french import number

_EUROCLASSES = ("A1", "A2", "B", "C", "D", "E", "F")
_EUROCLASS = r"(?P<main>A1|A2|[B-F])(?:S(?P<smoke>[123]))?(?:D(?P<droplets>[012]))?"
_REACTION = re.compile(rf"(?:{_EUROCLASS})?(?:(?:OU|/)?M(?P<m>[0-4]))?")
_EUROPEAN_RESISTANCE = re.compile(r"(REI|REW|RE|EI|EW|E|R)M?(?:[12](?=\d{2,3}))??(\d{2,3})(?:MIN)?")
_FRENCH_RESISTANCE = re.compile(r"(SF|PF|CF)(?:(\d+)MIN|(\d)?(?:([13])/([24]))?H(\d\d|1/2)?)")
_STANDARD_MINUTES = (10, 15, 20, 30, 45, 60, 90, 120, 180, 240, 360)
_CRITERIA = {"SF": "R", "PF": "E", "CF": "EIW"}
_UNRATED = ("NC", "NONCLASSE", "NONCLASSÉ", "AUCUN", "AUCUNE", "NONE")
UNRATED = "non classé"


class FireClass(Protocol):
    def meets(self, required: Self) -> bool | None: ...


def _compact(text: str) -> str:
    fractions = text.upper().replace("½", "1/2").replace("¼", "1/4").replace("¾", "3/4")
    return re.sub(r"[\s,;()_\-‐‑–—]", "", fractions.replace("HEURES", "H").replace("HEURE", "H"))


@dataclass(frozen=True)
class Reaction:
    """A Euroclass, an M class, or both. Each rank is 0 for the best."""

    main: int | None = None
    smoke: int | None = None
    droplets: int | None = None
    m: int | None = None

    def __str__(self) -> str:
        m_class = "" if self.m is None else f"M{self.m}"
        if self.main is None:
            return m_class
        parts = [
            f"{letter}{rank}"
            for letter, rank in (("s", self.smoke), ("d", self.droplets))
            if rank is not None
        ]
        text = "-".join(filter(None, [_EUROCLASSES[self.main], ",".join(parts)]))
        return f"{text} ({m_class})" if m_class else text

    def meets(self, required: Self) -> bool | None:
        answers = []
        if self.main is not None and required.main is not None:
            answers.append(self._meets_euroclass(required))
        if self.m is not None and required.m is not None:
            answers.append(self.m <= required.m)
        return True if True in answers else False if False in answers else None

    def _meets_euroclass(self, required: Self) -> bool | None:
        if self.main == 0:
            return True
        parts = [
            (self.main, required.main, None),
            (self.smoke, required.smoke, 3),
            (self.droplets, required.droplets, 2),
        ]
        answers = [
            None if mine is None else mine <= limit
            for mine, limit, worst in parts
            if limit is not None and limit != worst
        ]
        return False if False in answers else None if None in answers else True


@dataclass(frozen=True)
class Resistance:
    text: str
    criteria: frozenset[str]
    minutes: int

    def __str__(self) -> str:
        return self.text

    def meets(self, required: Self) -> bool:
        return self.criteria >= required.criteria and self.minutes >= required.minutes


@dataclass(frozen=True)
class ExternalFire:
    """A roof's class; `rank` (0 for the best) compares only within one test."""

    text: str
    test: int | None
    rank: int

    def __str__(self) -> str:
        return self.text

    def meets(self, required: Self) -> bool | None:
        if self.text == UNRATED:
            return False
        return self.rank <= required.rank if self.test == required.test else None


@lru_cache(maxsize=512)
def reaction(text: str) -> Reaction:
    if _compact(text) in _UNRATED:
        return Reaction(main=_EUROCLASSES.index("F"))
    match = _REACTION.fullmatch(_compact(text))
    if not match or not (match["main"] or match["m"]):
        raise ValueError(f"classe de réaction au feu « {text} » inconnue (ex. : A2-s1,d0 ou M1)")
    main = _EUROCLASSES.index(match["main"]) if match["main"] else None
    ranks = (match[part] for part in ("smoke", "droplets", "m"))
    return Reaction(main, *(None if rank is None else int(rank) for rank in ranks))


@lru_cache(maxsize=512)
def resistance(text: str) -> Resistance:
    compact = _compact(text)
    if compact in _UNRATED:
        return Resistance(UNRATED, frozenset(), 0)
    european = re.fullmatch(r"(EI)[12](\d{2,3})", compact)
    if not european or int(european[2]) not in _STANDARD_MINUTES or compact == "EI120":
        european = _EUROPEAN_RESISTANCE.fullmatch(compact)
    if european and int(european[2]) in _STANDARD_MINUTES:
        letters, minutes = european[1], int(european[2])
        implied = "W" if "I" in letters else ""
        return Resistance(f"{letters}{minutes}", frozenset(letters + implied), minutes)
    if french := _FRENCH_RESISTANCE.fullmatch(compact):
        letters, in_minutes, hours, numerator, denominator, rest = french.groups()
        minutes = int(in_minutes or 0) + 60 * int(hours or 0)
        minutes += 60 * int(numerator or 0) // int(denominator or 1)
        minutes += 30 if rest == "1/2" else int(rest or 0)
        if minutes in _STANDARD_MINUTES and not re.search(r"\d[,.]\d", text):
            return Resistance(
                f"{letters} {number(minutes)} min", frozenset(_CRITERIA[letters]), minutes
            )
    raise ValueError(f"classe de résistance au feu « {text} » inconnue (ex. : EI 30 ou CF 1/2 h)")


@lru_cache(maxsize=512)
def external_fire(text: str) -> ExternalFire:
    compact = _compact(text)
    if compact in _UNRATED:
        return ExternalFire(UNRATED, None, 4)
    if match := re.fullmatch(r"([B-F])ROOF(?:T([1-4]))?", compact):
        test = int(match[2]) if match[2] else None
        name = f"{match[1]}roof" + (f"(t{test})" if test else "")
        return ExternalFire(name, test, "BCDEF".index(match[1]))
    if match := re.fullmatch(r"T(30|15|5)(?:/|INDICE)([123])", compact):
        # Only T30/1 has a stated equivalent; every other French class ranks below all of them.
        return ExternalFire(f"T{match[1]}/{match[2]}", 3, 0 if match.groups() == ("30", "1") else 4)
    raise ValueError(f"classe de toiture « {text} » inconnue (ex. : Broof(t3) ou T30/1)")


PARSERS: dict[str, Callable[[str], FireClass]] = {
    "reaction": reaction,
    "resistance": resistance,
    "external_fire": external_fire,
}
