"""French numbers, dates, lists, spacing and loose spelling."""

import datetime
import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from difflib import get_close_matches
from functools import lru_cache

NBSP = "\u00a0"
MEGABYTE = 1_000_000
_COMPASS = ("nord", "nord-est", "est", "sud-est", "sud", "sud-ouest", "ouest", "nord-ouest")
_MONTHS = (
    *("janvier", "février", "mars", "avril", "mai", "juin"),
    *("juillet", "août", "septembre", "octobre", "novembre", "décembre"),
)
_UNBREAKABLE_SPACE = re.compile(
    r"(?<=[«≤≥§]) | (?=[:;!?»%])|(?<= [<>]) (?=\d)|"
    r"(?<=\d) (?=(?:kW/m²|km/h|m³/h|vol/h|°C|min|mm²?|kN|m[²³]?|h)\b)"
)
_CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


def number(value: float, decimals: int = 2) -> str:
    """`1234.50` as `1 234,5`: at most `decimals` decimals, without trailing zeros."""
    text = f"{round(value, decimals) + 0.0:,.{decimals}f}"
    if "." in text:
        text = text.rstrip("0").rstrip(".")
    return text.replace(",", NBSP).replace(".", ",")


def quantity(value: float, unit: str, decimals: int = 2) -> str:
    space = NBSP if unit not in ("", "°") else ""
    return f"{number(value, decimals)}{space}{unit}"


def measure(value: float, unit: str) -> str:
    """Two decimals, and more only where rounding would give a round figure: `186,33 kN`, but
    `3,499 m`, which must not read as a limit of 3,5 m."""
    misleading = round(value, 2) == round(value, 1) or abs(value) < 1
    return quantity(value, unit, 4 if misleading else 2)


def megabytes(size: int) -> str:
    return f"{number(size / MEGABYTE)} Mo"


def yes_no(answer: bool) -> str:
    return "oui" if answer else "non"


def compass_point(bearing_deg: float) -> str:
    return _COMPASS[round(bearing_deg / 45) % 8]


def listing(items: Iterable[str], conjunction: str = "et") -> str:
    *others, last = list(items) or [""]
    return f"{', '.join(others)} {conjunction} {last}" if others else last


def named(names: Sequence[str], most: int = 12) -> str:
    """`« a », « b » et 3 autres`."""
    shown = [f"« {name} »" for name in names[:most]]
    others = len(names) - len(shown)
    return listing([*shown, f"{others} {'autres' if others > 1 else 'autre'}"] if others else shown)


def spaced(text: str) -> str:
    """Keep punctuation from wrapping away from its word, and a unit from its number."""
    return _UNBREAKABLE_SPACE.sub(NBSP, text)


def clip(text: str, length: int) -> str:
    line = " ".join(part for part in re.split(r"[ \t\r\n]+", text) if part)
    return line if len(line) <= length else line[: length - 1].rstrip(" ,;:.") + "…"


def long_date(day: datetime.date) -> str:
    return f"{'1er' if day.day == 1 else day.day}{NBSP}{_MONTHS[day.month - 1]} {day.year}"


def counted(count: int, singular: str, plural: str | None = None) -> str:
    return f"{number(count)}{NBSP}{singular if count < 2 else plural or singular + 's'}"


def sentence(text: str) -> str:
    """Capitalise the first letter only, so that `E30` stays `E30`."""
    return text[:1].upper() + text[1:]


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """A key for loose matching: `Haie de  Cyprès` and `haie_de_cypres` fold alike."""
    plain = unicodedata.normalize("NFKD", text.casefold().replace("œ", "oe"))
    letters = "".join(char for char in plain if not unicodedata.combining(char))
    return "_".join(re.findall(r"[^\W_]+", letters))


def titled(kind: str, name: str) -> str:
    """`Aération « vmc »`, without saying the kind twice: `Porte d'entrée`, `Mur` for `murs`."""
    kind_words, words = ([w.removesuffix("s") for w in fold(t).split("_")] for t in (kind, name))
    if words == kind_words:
        return sentence(kind)
    if " " in name and words[: len(kind_words)] == kind_words:
        return sentence(name)
    return f"{sentence(kind)} « {name} »"


def closest(written: str, spellings: Mapping[str, str], likeness: float = 0.7) -> str | None:
    """What a misspelt name most likely stands for. The keys of `spellings` are folded."""
    close = get_close_matches(fold(written[:100]), spellings, n=1, cutoff=likeness)
    return spellings[close[0]] if close else None


def did_you_mean(meant: str | None) -> str:
    return f" ; vouliez-vous dire « {meant} » ?" if meant else ""


def printable(text: str) -> str:
    """Replace the control characters with which a stranger's text could drive a terminal."""
    return _CONTROLS.sub("\ufffd", text)
