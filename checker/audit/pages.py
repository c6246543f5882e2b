"""Compares a dossier's pages with those rebuilt from its project."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any, Literal

from pypdf import PdfReader

from checker.audit import artwork, page_text, structure
from checker.audit.marks import Page, overlap
from checker.audit.painter import Overloaded, Painter

# identical: the same drawing instructions, fonts and images. equivalent: the same text, plan and
# pictures, set with other fonts or saved by other software.
Agreement = Literal["identical", "equivalent", "different"]

_MOST_OF_A_KIND = 25
_SPARE_BYTES = 1_000_000


@dataclass(frozen=True)
class PageCheck:
    agreement: Agreement
    differences: list[str]
    signed: bool = False


def compare_pages(found: PdfReader, expected: PdfReader) -> PageCheck:
    differences = list(islice(structure.additions(found, expected), _MOST_OF_A_KIND))
    signatures = structure.signatures(found)
    shown, meant = (structure.Digester().pages(reader) for reader in (found, expected))
    identical = shown == meant
    if signatures or not identical:
        genuine = Painter(expected)
        untouched = [
            page for page, a, b in zip(genuine.pages, shown, meant, strict=False) if a == b
        ]
        try:
            painted = Painter(found, 3 * genuine.bytes_read + _SPARE_BYTES, untouched)
        except Overloaded:
            return PageCheck(
                "different", ["Les pages contiennent bien plus que le dossier refait."]
            )
        same_engine = _producer(found) == _producer(expected)
        for kind in _comparisons(painted, genuine, _titles(expected.outline), same_engine):
            differences += islice(kind, _MOST_OF_A_KIND)
        differences += [
            f"Page {number} : une signature électronique recouvre une partie du dossier."
            for number, box in signatures
            if any(overlap(box, mark) for mark in _boxes(painted.pages[number - 1]))
        ]
    if differences:
        return PageCheck("different", list(dict.fromkeys(differences)), bool(signatures))
    return PageCheck("identical" if identical else "equivalent", [], bool(signatures))


def _boxes(page: Page) -> list[tuple[float, float, float, float]]:
    return [mark.box for marks in (page.runs, page.drawings, page.pictures) for mark in marks]


def _comparisons(
    painted: Painter, genuine: Painter, titles: set[str], same_engine: bool
) -> Iterator[Iterator[str]]:
    found, expected = painted.pages, genuine.pages
    shown, meant = page_text.Body(found), page_text.Body(expected)
    alike = artwork.laid_out_alike(found, expected)
    yield page_text.text_differences(shown, meant)
    yield page_text.margin_differences(found, expected, titles)
    if len(shown.page_references) != len(meant.page_references) or (
        alike and shown.page_references != meant.page_references
    ):
        yield iter(["Les numéros de page du sommaire ont été modifiés."])
    yield artwork.drawing_differences(found, expected)
    yield artwork.picture_differences(found, expected)
    yield artwork.patch_differences(found, expected, exact=alike and same_engine)
    yield _font_differences(painted, genuine)


def _font_differences(painted: Painter, genuine: Painter) -> Iterator[str]:
    """A font can draw one character and declare another; that shows if we have the same font."""
    editions = {font.edition: font for font in genuine.fonts.values()}
    kinds = {font.kind for font in genuine.fonts.values()}
    for font in painted.fonts.values():
        if font.kind not in kinds:
            yield f"La police {font.name.lstrip('/')} n'a pas été incorporée par Lisière."
        elif font.edition in editions and (wrong := font.misdrawn(editions[font.edition])):
            yield f"La police {font.name} a été modifiée : « {wrong[0]} » s'y dessine autrement."


def _producer(reader: PdfReader) -> str | None:
    return reader.metadata.producer if reader.metadata else None


def _titles(outline: list[Any]) -> set[str]:
    return {page_text.squeezed(item.title) for item in outline if not isinstance(item, list)}
