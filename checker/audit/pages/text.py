"""The words of a page. They can show a contradiction, but never prove anything: a font may draw
one letter and declare another."""

import re
import unicodedata
from collections.abc import Iterator

from pypdf import PageObject, PdfReader

from checker.audit.pages.objects import page_content
from checker.french import clip

_MOST_CONTENT_BYTES = 600_000
_PAGES_OF_A_CHAPTER = 3
_FINGERPRINT = re.compile(r"Empreinteduprojet([0-9a-f]{24})")


def _is_readable(page: PageObject) -> bool:
    return len(page_content(page)) <= _MOST_CONTENT_BYTES


def readable_pages(reader: PdfReader, chapter: str) -> Iterator[tuple[int, PageObject]]:
    """The first pages of a chapter, numbered from 0."""
    start = reader.named_destinations.get(chapter)
    first = reader.get_destination_page_number(start) if start else None
    if first is not None:
        pages = enumerate(reader.pages[first : first + _PAGES_OF_A_CHAPTER], first)
        yield from ((number, page) for number, page in pages if _is_readable(page))


def _squeezed(text: str) -> str:
    return "".join(unicodedata.normalize("NFKC", text).split())


def printed_fingerprint(reader: PdfReader) -> str | None:
    """That of the project from which the pages say that they were made."""
    for _, page in readable_pages(reader, "signature"):
        if found := _FINGERPRINT.search(_squeezed(page.extract_text())):
            return found[1]
    return None


def rewording(found: PageObject, genuine: PageObject) -> str | None:
    """The first line that differs, unless the pages hold the same letters."""
    if not (_is_readable(found) and _is_readable(genuine)):
        return None
    shown, meant = found.extract_text(), genuine.extract_text()
    if not shown.strip() or sorted(_squeezed(shown)) == sorted(_squeezed(meant)):
        return None
    added, lost = _first_line_not_in(shown, meant), _first_line_not_in(meant, shown)
    if added and lost:
        return f"on lit {added} au lieu de {lost}"
    if added or lost:
        return f"texte ajouté, {added}" if added else f"il manque {lost}"
    return "son texte a été modifié"


def _first_line_not_in(text: str, other: str) -> str | None:
    known = set(map(_squeezed, ["", *other.splitlines()]))
    lines = (line for line in text.splitlines() if _squeezed(line) not in known)
    return next((f"« {clip(line, 110)} »" for line in lines), None)
