"""Finding a typed address among those of a file.

An address is exact only if its number, its suffix and its street are those typed, and no other
street could be meant. Anything less is a candidate, for the user to choose from.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Self

from rapidfuzz import fuzz, process

from checker.french import clip, fold
from checker.inputs.gis.frame import LocalFrame
from checker.public_data.atlas import interface
from checker.public_data.atlas.address_files import Entry, Street
from checker.public_data.atlas.interface import Address

Words = tuple[str, ...]

_FILLERS = {"de", "du", "des", "d", "la", "le", "les", "l"}
_ABBREVIATIONS = {
    **{"all": "allee", "av": "avenue", "ave": "avenue", "bd": "boulevard", "bld": "boulevard"},
    **{"ch": "chemin", "che": "chemin", "chem": "chemin", "imp": "impasse", "lot": "lotissement"},
    **{"pl": "place", "r": "rue", "res": "residence", "rte": "route", "trav": "traverse"},
    **{"st": "saint", "ste": "sainte"},
}
_NUMBER_MARKS = {"n", "no", "num", "numero"}
_NOTHING_MORE = ((), ("france",))
_LONGEST_NUMBER = 4  # digits: a postcode has five
_LONGEST_SUFFIX = 3  # words
_LEAST_LIKENESS = 60  # out of 100
_WIDEST_GAP = 20  # to the likeliest street
_STREETS_RANKED = 200
_BEST_GUESS = 0.9  # the score of a candidate stays clear of an exact address's
_SAME_HOUSE_M = 100  # a base may give one number several points: its gate, its door, its parcel


@lru_cache(maxsize=4096)
def _words(text: str) -> Words:
    """`12bis r. Haute` gives `12`, `bis`, `rue` and `haute`."""
    return tuple(_ABBREVIATIONS.get(word, word) for word in re.findall(r"\d+|[^\d_]+", fold(text)))


@dataclass(frozen=True)
class TypedAddress:
    number: int | None
    rest: Words  # the suffix, the street, the postcode and the commune
    in_order: bool  # whether the number comes first

    @classmethod
    def of(cls, text: str) -> Self:
        words = _words(text)
        for rank, word in enumerate(words):
            if word.isdecimal() and len(word) <= _LONGEST_NUMBER:
                if _NUMBER_MARKS.issuperset(words[:rank]):
                    return cls(int(word), words[rank + 1 :], True)
                return cls(int(word), words, False)
        return cls(None, words, False)


def _after(typed: Words, name: Words) -> Words | None:
    """What follows a name at the start of typed words, which may leave out its articles."""
    rank = 0
    for word in name:
        if typed[rank : rank + 1] == (word,):
            rank += 1
        elif word not in _FILLERS:
            return None
    return typed[rank:] if rank else None


def _is_place(typed: Words, street: Street) -> bool:
    """Whether the words are nothing but the street's postcode and commune, if they are any."""
    named = tuple(
        word
        for word in typed
        if not (word.isdecimal() and len(word) == 5 and street.postcode in (word, ""))
    )
    return named in _NOTHING_MORE or _after(named, _words(street.commune)) in _NOTHING_MORE


def _streets_named(typed: Words, names: dict[Street, Words]) -> list[Street]:
    """Those that are written in full come before those whose articles were left out."""
    found = [
        street
        for street, name in names.items()
        if (place := _after(typed, name)) is not None and _is_place(place, street)
    ]
    in_full = [one for one in found if typed[: len(names[one])] == names[one]]
    return in_full or found


def _candidate(entry: Entry, numbered: bool, exact: bool, score: float) -> Iterator[Address]:
    """Nothing for a row with no position. Unless it is `numbered`, it stands for its street."""
    if position := entry.position():
        house = (str(entry.number), entry.suffix) if numbered else ()
        label = clip(" ".join((*house, *entry.street[:3])), interface.ADDRESS_LENGTH)
        yield Address(label, *position, exact, score, entry.street.insee)


def _exact(typed: TypedAddress, streets: dict[Street, list[Entry]]) -> list[Address]:
    """Several if streets share the name: one that lacks the number may still be the one meant."""
    names = {street: _words(street.name) for street in streets}
    for length in range(_LONGEST_SUFFIX + 1 if typed.in_order else 0):
        suffix, rest = typed.rest[:length], typed.rest[length:]
        houses, others = list[Address](), list[Address]()
        named = _streets_named(rest, names)
        for entries in map(streets.__getitem__, named):
            own = [e for e in entries if (e.number, _words(e.suffix)) == (typed.number, suffix)]
            found = [address for entry in own for address in _candidate(entry, True, True, 1)]
            houses += found
            others += [] if found else _candidate(entries[0], False, False, 1)
        if named:
            return houses and houses + others
    return []


def _likeness(typed: str, street: Street) -> float:
    """Out of 100. The commune and its postcode may have been left out."""
    name, postcode, commune = street[:3]
    labels = (name, f"{name} {commune}", f"{name} {postcode}", f"{name} {postcode} {commune}")
    return max(fuzz.ratio(typed, _plain(_words(label))) for label in labels)


def _plain(words: Words) -> str:
    return " ".join(word for word in words if word not in _FILLERS)


def _similar(typed: TypedAddress, streets: dict[Street, list[Entry]]) -> Iterator[Address]:
    text, listed = _plain(typed.rest), list(streets)
    labels = [_plain(_words(s.name) + _words(s.postcode) + _words(s.commune)) for s in listed]
    close = process.extract(text, labels, scorer=fuzz.token_set_ratio, limit=_STREETS_RANKED)
    likenesses = {listed[i]: (shared + _likeness(text, listed[i])) / 2 for _, shared, i in close}
    least = max(_LEAST_LIKENESS, max(likenesses.values(), default=0) - _WIDEST_GAP)
    for street, likeness in likenesses.items():
        if likeness >= least:
            entries = streets[street]
            numbered = typed.number is not None and entries[0].number == typed.number
            for entry in entries if numbered else entries[:1]:
                yield from _candidate(entry, numbered, False, _BEST_GUESS * likeness / 100)


def _is_repeat(address: Address, earlier: Sequence[Address]) -> bool:
    frame = LocalFrame(address.lon, address.lat)
    same = (one for one in earlier if one.label == address.label)
    return any(abs(complex(*frame.to_metres((x.lon, x.lat))[0])) < _SAME_HOUSE_M for x in same)


def matching_addresses(typed: TypedAddress, entries: Iterable[Entry]) -> list[Address]:
    """The likeliest first. `entries` are those that the files hold for `typed.number`."""
    streets: dict[Street, list[Entry]] = defaultdict(list)
    for entry in sorted(entries, key=lambda entry: entry.number != typed.number):
        if entry.number == typed.number or entry.street not in streets:
            streets[entry.street].append(entry)
    found: list[Address] = []
    for address in sorted(
        _exact(typed, streets) or _similar(typed, streets), key=lambda address: -address.score
    ):
        if len(found) < interface.MOST_ADDRESSES and not _is_repeat(address, found):
            found.append(address)
    return found
