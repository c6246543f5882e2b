"""Text made ready for the printed page."""

import re
from functools import cache
from itertools import accumulate

from checker.french import NBSP, clip, printable, quantity, sentence, spaced
from checker.model.exposure import Load
from checker.model.vocabulary import label
from checker.resources import RULES, shipped_yaml

# Emoji and private characters are in no text font, and PDF/A forbids a missing glyph.
_NOT_IN_FONTS = re.compile("[\ud800-\uf8ff\ufffe\uffff\U00010000-\U0010ffff]")
_INVISIBLE = re.compile("[\r\u00ad\u200b-\u200f\u2060\ufe0e\ufe0f\ufeff]")


def typeset(text: str) -> str:
    visible = _NOT_IN_FONTS.sub("\ufffd", printable(_INVISIBLE.sub("", text)))
    return spaced(visible)


def fit(text: str, room: int) -> str:
    """Clip to the width of `room` ordinary letters, where a capital takes more than its share."""
    line = clip(text, room)
    widths = accumulate(
        1.9 if c in "MWmw@%…—" or c > "\u2e7f" else 1.5 if c.isupper() else 1 for c in line
    )
    return clip(line, sum(width <= 1.15 * room for width in widths))


def short_fingerprint(digest: str) -> str:
    """The first 96 bits, in groups that can be read aloud."""
    return NBSP.join(digest[start : start + 4] for start in range(0, min(len(digest), 24), 4))


def load_text(load: Load) -> str:
    return "immersion" if load.flux_kw_m2 is None else quantity(load.flux_kw_m2, "kW/m²")


@cache
def _guide_title() -> str:
    return str(shipped_yaml(RULES / "documents.yaml")["documents"]["efectis"])


def cited(reference: str) -> str:
    """The guide's full title stands on the cover; nearly every finding would repeat it."""
    return reference.replace(_guide_title(), sentence(label("authority", "guide")))
