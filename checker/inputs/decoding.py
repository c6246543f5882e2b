"""Text as editors, spreadsheets and GIS programs save it: any usual encoding, any line ends.

A file that a person wrote is refused when it mixes two encodings. A published GIS file often does
mix them, in columns that nobody needs, so it is read as far as its bytes allow.
"""

import codecs
import re
from pathlib import Path
from typing import TextIO

from checker.errors import InputError
from checker.model.scalars import composed

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Excel's three French "CSV" formats: Windows, MS-DOS and Macintosh. The first wins a tie.
_CODE_PAGES = ("cp1252", "cp850", "mac_roman")
_FRENCH_LETTERS = "éèêàâçîïôûùëœ°²³’«»"
_BINARY = re.compile("[\x00-\x08\x0e-\x1f]")
_UTF8_LETTER = re.compile(rb"\xc3[\x80-\xbf]")
_HEAD_BYTES = 400
_WINDOWS_FALLBACK = "lisiere-windows-1252"


def _as_windows(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeDecodeError):
        raise error
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(_WINDOWS_FALLBACK, _as_windows)


def _wide_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    head = content[:_HEAD_BYTES]
    for start, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if head[start::2].count(0) > len(head) / 4:
            return encoding
    return None


def _narrow(content: bytes) -> str:
    try:
        return content.decode("utf-8")
    except UnicodeDecodeError:
        if _UTF8_LETTER.search(content):
            raise
    readings = (content.decode(page, "replace") for page in _CODE_PAGES)
    return max(readings, key=lambda text: sum(map(text.count, _FRENCH_LETTERS)))


def decode(content: bytes, name: str) -> str:
    """The text, with composed accents and `\\n` line ends."""
    not_text = InputError("ce fichier n'est pas du texte, ou il est abîmé", name)
    encoding = _wide_encoding(content)
    try:
        text = content.decode(encoding) if encoding else _narrow(content)
    except UnicodeDecodeError as error:
        if encoding or b"\0" in content:
            raise not_text from error
        line = content.count(b"\n", 0, error.start) + 1
        cause = "le fichier mêle deux encodages ; enregistrez-le en UTF-8"
        raise InputError(cause, name, f"ligne {line}") from error
    text = text.lstrip("\ufeff").rstrip("\x1a")
    if _BINARY.search(text):
        raise not_text
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if text.lstrip().startswith("```"):  # pasted from a message, with its Markdown fence
        text = re.sub(r"(?m)^```\w*$", "", text)
    return composed(text)


def decode_mixed(content: bytes) -> str:
    """UTF-8 where the bytes allow it, and Windows-1252 elsewhere."""
    return content.decode("utf-8", _WINDOWS_FALLBACK)


def open_text(path: Path) -> TextIO:
    """A file too large to hold in memory, read like `decode_mixed` unless it is UTF-16 or 32."""
    with path.open("rb") as stream:
        encoding = _wide_encoding(stream.read(_HEAD_BYTES))
    if encoding:
        return path.open(encoding=encoding, errors="replace")
    return path.open(encoding="utf-8-sig", errors=_WINDOWS_FALLBACK)


def read_text(path: Path) -> str:
    with open_text(path) as stream:
        return stream.read()
