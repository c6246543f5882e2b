"""The one typeface of every PDF. It comes from a package: no page depends on the machine."""

import locale
import os
import re
import unicodedata
from functools import cache
from typing import Any

from font_source_sans_pro import font_files_ttf

FAMILY = "Source Sans Pro"
REGULAR_FILE: str = font_files_ttf["SourceSansPro"]
_FILES = [font_files_ttf[f"SourceSansPro{face}"] for face in ("", "Bold", "It", "BoldIt")]
# A word set with a ligature could not be searched for.
_NO_LIGATURES = b"""<fontconfig><match target="font">
<edit name="fontfeatures" mode="append"><string>liga 0</string></edit>
</match></fontconfig>"""
_UNKNOWN = "☐"
_LOOK_ALIKES = dict(zip("‐‑⁻∅✕✗✘✔", "--¯Ø×××✓", strict=True))
_BEYOND_ASCII = re.compile(r"[^\x00-\x7f]")


@cache
def _characters() -> frozenset[str]:
    from fontTools.ttLib import TTFont

    with TTFont(REGULAR_FILE, lazy=True) as font:
        # Real glyph names would have to be parsed, and only the characters matter.
        font.setGlyphOrder([str(glyph) for glyph in range(font["maxp"].numGlyphs)])
        return frozenset(map(chr, font.getBestCmap()))


def _drawable(found: re.Match[str]) -> str:
    known, character = _characters(), found[0]
    if character in known:
        return character
    plain = _LOOK_ALIKES.get(character) or unicodedata.normalize("NFKC", character)
    return "".join(c if c in known else _UNKNOWN for c in plain)


def within_font(text: str) -> str:
    """Plain text, never markup, with each character that the font lacks replaced for PDF/A."""
    if text.isascii():
        return text
    return _BEYOND_ASCII.sub(_drawable, unicodedata.normalize("NFC", text))


def _path_encodings(path: str) -> list[bytes]:
    """The encodings of `path` to try. Fontconfig hands a path to the C library as it is, and
    Windows reads it in its legacy code page or in UTF-8, depending on the build."""
    legacy = path.encode(locale.getencoding(), "replace")
    return list(dict.fromkeys([os.fsencode(path), legacy]))


@cache
def _bindings() -> Any:
    from weasyprint.text import ffi as bindings

    bindings.ffi.cdef(
        "FcConfig * FcConfigCreate (void); FcBool FcConfigBuildFonts (FcConfig *config);",
        override=True,
    )
    return bindings


def font_configuration() -> Any:
    """A font configuration that holds our files alone. WeasyPrint offers no way to leave out the
    machine's fonts and settings, so its Fontconfig configuration is swapped for an empty one.

    That attribute is private, which is why WeasyPrint's version is pinned. Without it, a page
    would depend on the machine, and `verify` could not rebuild it on another.
    """
    from weasyprint.text.fonts import FontConfiguration

    bindings, configuration = _bindings(), FontConfiguration()
    fontconfig = bindings.fontconfig
    own = configuration._config = fontconfig.FcConfigCreate()
    fontconfig.FcConfigParseAndLoadFromMemory(own, _NO_LIGATURES, True)
    fontconfig.FcConfigBuildFonts(own)
    for path in _FILES:
        if not any(fontconfig.FcConfigAppFontAddFile(own, name) for name in _path_encodings(path)):
            raise RuntimeError(f"Fontconfig cannot load {path}")
    font_map = bindings.ffi.cast("PangoFcFontMap *", configuration.font_map)
    bindings.pangoft2.pango_fc_font_map_set_config(font_map, own)
    fontconfig.FcConfigDestroy(own)  # the font map keeps its reference
    return configuration
