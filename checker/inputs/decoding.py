"""Text as editors and spreadsheets save it: any usual encoding, any line ends."""

import codecs
import re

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


def _wide_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    head = content[:400]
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
