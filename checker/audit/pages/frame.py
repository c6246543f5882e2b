"""Where the signature box is."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from pypdf import PdfReader

from checker.audit.pages.text import readable_pages
from checker.dossier.pdf import SIGNATURE_BOX
from checker.model.geometry import XY

POINTS_PER_MM = 72 / 25.4
CELLS = 3  # the assessor's name, then two that are empty under a heading
HEADING_MM = 7
_SLACK = 0.5
# The first release, and templates copied from it, do not mark the box: its middle heading
# gives it away. Its sides lie this far from that heading, in millimetres.
_HEADING = "Lieu et date"
_AROUND_HEADING_MM = (-61, -28.7, 113, 5.3)


@dataclass(frozen=True)
class SignatureBox:
    page: int  # from 0
    left: float
    bottom: float
    right: float
    top: float

    def holds(self, points: Iterable[XY], margin: float = 0) -> bool:
        room = _SLACK - margin
        return all(
            self.left - room <= x <= self.right + room
            and self.bottom - room <= y <= self.top + room
            for x, y in points
        )


def signature_box(reader: PdfReader) -> SignatureBox | None:
    marked: Any = reader.named_destinations.get(SIGNATURE_BOX)
    page = reader.get_destination_page_number(marked) if marked else None
    if marked and page is not None and marked.typ == "/FitR":
        sides = (float(marked[side]) for side in ("/Left", "/Bottom", "/Right", "/Top"))
        return SignatureBox(page, *sides)
    return _box_by_heading(reader)


def _box_by_heading(reader: PdfReader) -> SignatureBox | None:
    origins: list[XY] = []

    def note(text: str, page: list[float], line: list[float], *_: Any) -> None:
        if text.strip().startswith(_HEADING):
            origins.append((line[4] * page[0] + page[4], line[5] * page[3] + page[5]))

    for number, page in readable_pages(reader, "signature"):
        page.extract_text(visitor_text=note)
        if origins:
            sides = zip(origins[0] * 2, _AROUND_HEADING_MM, strict=True)
            return SignatureBox(number, *(at + mm * POINTS_PER_MM for at, mm in sides))
    return None
