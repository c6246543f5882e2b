"""Fire classes as people write them, and whether one meets another.

`meets` answers None when the declared class neither proves nor disproves the required one.
"""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import Protocol, Self

UNRATED = "non classé"

# The patterns keep the spaces between digits: dropping them would turn EI1 20 into EI 120.
_EUROCLASSES = ("A1", "A2", "B", "C", "D", "E", "F")
_EUROCLASS = re.compile(r"(A ?[12]|[B-F])(?:[ ,;./-]*S ?([123]))?(?:[ ,;./-]*D([012]))?")
_M_CLASS = re.compile(r"(?:^|(?: OU |[ /,;-])+)M ?([0-4])$|^M ?([0-4])(?: OU |[ /,;-])+")
_EUROPEAN_RESISTANCE = re.compile(
    r"(?P<letters>R?E ?[IW]?|R)(?:[ -]?M)?(?:(?<=I) ?[12][ -]+|(?<=I)[12]??|[ -]*)"
    r"(?P<minutes>10|15|20|30|45|60|90|120|180|240|360)(?: ?(?:MIN|MINUTES|MN|'))?"
    r"(?:[ -]*(?:M|C[0-5]?|SA|SM|S200|S))*"
    r"(?: (?:O ?(?:->|→) ?I|[IO] ?(?:<->|↔) ?[IO]))?"
)
_FRENCH_RESISTANCE = re.compile(r"(SF|PF|CF)[ -]*(?:DE )?(?:DEGRE )?(.+)")
_FRENCH_NAMES = {r"COUPE[ -]FEU": "CF", r"PARE[ -]FLAMMES?": "PF", r"STABLE AU FEU": "SF"}
_HOUR = r" ?(?:H|HEURES?)"
_STANDARD_MINUTES = (10, 15, 20, 30, 45, 60, 90, 120, 180, 240, 360)
_CRITERIA = {"SF": "R", "PF": "E", "CF": "EIW"}
_UNRATED = ("NC", "NPD", "NON CLASSE", "NON CLASSEE", "AUCUN", "AUCUNE", "NONE")
_NO_ROOF_PERFORMANCE = 4
_LONGEST_CLASS = 60
_TYPOGRAPHY = str.maketrans(
    {"½": " 1/2", "¼": " 1/4", "¾": " 3/4", "₁": "1 ", "₂": "2 ", "¹": "1 ", "²": "2 ", "’": "'"}
    | dict.fromkeys("‐‑–—−_", "-")
    | dict.fromkeys("()", " ")
)


class FireClass(Protocol):
    def meets(self, required: Self) -> bool | None: ...


def _plain(text: str) -> str:
    """Capitals without accents or brackets, single spaces, and no leading word such as `classe`."""
    if len(text) > _LONGEST_CLASS:
        return ""
    letters = unicodedata.normalize("NFD", text.translate(_TYPOGRAPHY).upper())
    words = " ".join(re.sub("[\u0300-\u0302]", "", letters).split())
    return re.sub(r"^(EUROCLASSE?|CLASSEMENT|CLASSE) ", "", words)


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
        decided = set(answers) - {None}
        return decided.pop() if len(decided) == 1 else None  # two classes at odds prove nothing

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
    """A roof's class. `rank` (0 for the best) compares only within one test."""

    text: str
    tests: frozenset[int]
    rank: int | None
    french: tuple[int, int] | None = None  # minutes before the fire passes, and spread index

    def __str__(self) -> str:
        return self.text

    def meets(self, required: Self) -> bool | None:
        if self.french and required.french:
            return self.french[0] >= required.french[0] and self.french[1] <= required.french[1]
        if self.rank == _NO_ROOF_PERFORMANCE:
            return required.rank == _NO_ROOF_PERFORMANCE
        if not self.tests or not self.tests >= required.tests:
            return None
        if self.rank is None or required.rank is None:
            # Only T30/1 has a stated equivalent, Broof(t3); the lesser French classes have none.
            return True if self.rank == 0 else False if required.rank == 0 else None
        return self.rank <= required.rank


@lru_cache(maxsize=512)
def reaction(text: str) -> Reaction:
    plain = _plain(text)
    if plain in _UNRATED:
        return Reaction(main=_EUROCLASSES.index("F"))
    m_class = _M_CLASS.search(plain)
    m = int(m_class[1] or m_class[2]) if m_class else None
    rest = _M_CLASS.sub("", plain, count=1)
    if m is not None and not rest:
        return Reaction(m=m)
    if match := _EUROCLASS.fullmatch(rest):
        main = _EUROCLASSES.index(match[1].replace(" ", ""))
        smoke, droplets = (None if rank is None else int(rank) for rank in match.groups()[1:])
        if main > 0:
            return Reaction(main, smoke, droplets, m)
        if smoke in (None, 1) and not droplets:
            return Reaction(main, m=m)
    if re.match(r"(A[12]|[B-F])[ -]?(FL|L|CA)\b", plain):
        raise ValueError(
            f"« {text} » est une classe de sol, de calorifuge ou de câble, sans équivalent ici ; "
            "donnez la classe du produit en paroi (ex. : B-s1,d0), ou laissez vide"
        )
    raise ValueError(f"classe de réaction au feu « {text} » inconnue (ex. : A2-s1,d0 ou M1)")


def _french_minutes(degree: str) -> Fraction | None:
    """`1/2 H`, `1 H 30`, `1 1/2 H`, `1,5 H` or `30 MIN`."""
    if match := re.fullmatch(r"([0-9]{2,3})(?: ?(?:MIN|MINUTES|MN|'))?", degree):
        return Fraction(match[1])
    if match := re.fullmatch(rf"([0-9]){_HOUR} ?([0-5][0-9])(?: ?MIN)?", degree):
        return Fraction(60 * int(match[1]) + int(match[2]))
    if match := re.fullmatch(rf"([0-9](?:[.,][0-9]{{1,2}})?){_HOUR}", degree):
        return 60 * Fraction(match[1].replace(",", "."))
    if match := re.fullmatch(rf"(?:([0-9]) )?(1/2|1/4|3/4){_HOUR}", degree):
        return 60 * (int(match[1] or 0) + Fraction(match[2]))
    if match := re.fullmatch(rf"([0-9]){_HOUR} ?1/2", degree):
        return Fraction(60 * int(match[1]) + 30)
    return None


@lru_cache(maxsize=512)
def resistance(text: str) -> Resistance:
    plain = _plain(text)
    if plain in _UNRATED:
        return Resistance(UNRATED, frozenset(), 0)
    if match := _EUROPEAN_RESISTANCE.fullmatch(plain):
        letters, minutes = match["letters"].replace(" ", ""), int(match["minutes"])
        implied = "W" if "I" in letters else ""
        return Resistance(f"{letters}{minutes}", frozenset(letters + implied), minutes)
    for name, letters in _FRENCH_NAMES.items():
        plain = re.sub(f"^{name}", letters, plain)
    if match := _FRENCH_RESISTANCE.fullmatch(plain):
        degree = _french_minutes(match[2])
        if degree in _STANDARD_MINUTES:
            return Resistance(
                f"{match[1]} {degree} min", frozenset(_CRITERIA[match[1]]), int(degree)
            )
    if re.search(r"I ?(->|→) ?O$", plain):
        raise ValueError(
            f"« {text} » ne vaut que pour un feu intérieur ; donnez la classe pour un feu "
            "extérieur (o→i ou i↔o), ou laissez vide"
        )
    raise ValueError(f"classe de résistance au feu « {text} » inconnue (ex. : EI 30 ou CF 1/2 h)")


@lru_cache(maxsize=512)
def external_fire(text: str) -> ExternalFire:
    plain = _plain(text)
    if plain in _UNRATED:
        return ExternalFire(UNRATED, frozenset(), _NO_ROOF_PERFORMANCE)
    if match := re.fullmatch(r"([B-F])[ -]?ROOF((?:[ ,-]*(?:ET )?T ?[1-4])*)", plain):
        tests = sorted({int(digit) for digit in re.findall("[1-4]", match[2])})
        named = f"({','.join(f't{test}' for test in tests)})" if tests else ""
        return ExternalFire(f"{match[1]}roof{named}", frozenset(tests), "BCDEF".index(match[1]))
    if match := re.fullmatch(r"T ?(30|15|5) ?(?:/|-|,? ?INDICE) ?([123])", plain):
        french = int(match[1]), int(match[2])
        rank = 0 if french == (30, 1) else None
        return ExternalFire(f"T{match[1]}/{match[2]}", frozenset([3]), rank, french)
    raise ValueError(f"classe de toiture « {text} » inconnue (ex. : Broof(t3) ou T30/1)")


PARSERS: dict[str, Callable[[str], FireClass]] = {
    "reaction": reaction,
    "resistance": resistance,
    "external_fire": external_fire,
}
