"""Decoding the text of GIS files, which seldom say how they were encoded."""

import codecs
from pathlib import Path
from typing import TextIO

_WINDOWS_FALLBACK = "lisiere-windows-1252"


def _as_windows(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeDecodeError):
        raise error
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(_WINDOWS_FALLBACK, _as_windows)


def decode(content: bytes) -> str:
    """UTF-8 where the bytes allow it, and Windows-1252 elsewhere."""
    return content.decode("utf-8", _WINDOWS_FALLBACK)


def open_text(path: Path) -> TextIO:
    with path.open("rb") as stream:
        head = stream.read(2)
    if head in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE):
        return path.open(encoding="utf-16", errors="replace")
    if b"\0" in head:
        return path.open(encoding="utf-16-le" if head[0] else "utf-16-be", errors="replace")
    return path.open(encoding="utf-8-sig", errors=_WINDOWS_FALLBACK)


def read_text(path: Path) -> str:
    with open_text(path) as stream:
        return stream.read()
