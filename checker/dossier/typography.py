"""French spacing, dates and plurals."""

import datetime
import re

from checker.french import NBSP, number, printable, quantity
from checker.model.exposure import Load

_MONTHS = (
    *("janvier", "février", "mars", "avril", "mai", "juin"),
    *("juillet", "août", "septembre", "octobre", "novembre", "décembre"),
)
_UNBREAKABLE_SPACE = re.compile(
    r"(?<=[«≤≥§]) | (?=[:;!?»%])|(?<=\d) (?=(?:kW/m²|km/h|m³/h|vol/h|°C|min|mm²?|kN|m[²³]?|h)\b)"
)
# Emoji and private characters are in no text font, and PDF/A forbids a missing glyph.
_NOT_IN_FONTS = re.compile("[\ud800-\uf8ff\ufffe\uffff\U00010000-\U0010ffff]")
_INVISIBLE = re.compile("[\r\u00ad\u200b-\u200f\u2060\ufe0e\ufe0f\ufeff]")


def typeset(text: str) -> str:
    visible = _NOT_IN_FONTS.sub("\ufffd", printable(_INVISIBLE.sub("", text)))
    return _UNBREAKABLE_SPACE.sub(NBSP, visible)


def clip(text: str, length: int) -> str:
    line = " ".join(part for part in re.split(r"[ \t\r\n]+", text) if part)
    return line if len(line) <= length else line[: length - 1].rstrip(" ,;:.") + "…"


def long_date(day: datetime.date) -> str:
    return f"{'1er' if day.day == 1 else day.day}{NBSP}{_MONTHS[day.month - 1]} {day.year}"


def counted(count: int, singular: str, plural: str | None = None) -> str:
    return f"{number(count)}{NBSP}{singular if count < 2 else plural or singular + 's'}"


def short_fingerprint(digest: str) -> str:
    """The first 96 bits, in groups that can be read aloud."""
    return NBSP.join(digest[start : start + 4] for start in range(0, min(len(digest), 24), 4))


def load_text(load: Load) -> str:
    return "immersion" if load.flux_kw_m2 is None else quantity(load.flux_kw_m2, "kW/m²")
