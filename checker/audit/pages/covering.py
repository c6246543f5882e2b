"""Tells an addition that covers print from one on blank paper, by drawing the page twice.

A drawing shows what one viewer does, so it can prove that print is covered, never that it is not.
Only `BlankRoom` and the parser of `ink.py` can prove an addition harmless.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray
from pypdf import PdfReader

from checker.audit.pages.frame import CELLS, HEADING_MM, POINTS_PER_MM, SignatureBox
from checker.dossier.pdf_pictures import draw_page
from checker.model.geometry import XY

Mask = NDArray[np.bool_]
Window = tuple[slice, slice]

#: Pages of a PDF whose additions are drawn; those of further pages stay in doubt
MAX_DRAWN_PAGES = 100
_PIXELS_PER_POINT = 2
_MOST_PIXELS = 4_200_000  # an A3 sheet
_VISIBLE = 12  # the least difference that shows, out of 255
_HALO_PIXELS = 2  # ink this close to print can turn a 3 into an 8
_LEAST_PIXELS = 3
_RULE_SHARE = 0.8  # of the box's width or height
_HEADING_SHARE = 0.3  # a pen may cross the heading of an empty cell; a patch may not hide it


def _differs(one: NDArray[np.uint8], other: Any) -> Mask:
    gap = np.maximum(one, other) - np.minimum(one, other)
    mask: Mask = np.maximum(np.maximum(gap[..., 0], gap[..., 1]), gap[..., 2]) > _VISIBLE
    return mask


def _widened(mask: Mask) -> Mask:
    wide = mask.copy()
    for _ in range(_HALO_PIXELS):
        for view in (wide, wide.T):
            view[1:] |= view[:-1].copy()
            view[:-1] |= view[1:].copy()
    return wide


class Sheet:
    """A page as it was printed, and as it shows with its additions."""

    def __init__(
        self,
        printed: NDArray[np.uint8],
        shown: NDArray[np.uint8],
        frame: tuple[float, ...],
        box: SignatureBox | None,
    ) -> None:
        self._left, self._top = frame[0], frame[3]
        self._scale = printed.shape[1] / (frame[2] - frame[0])
        self._ink = _differs(printed, np.uint8(255))
        self._changed = _differs(printed, shown)
        self._box = box

    def _window(self, points: Iterable[XY], margin: float = 0) -> Window:
        xs, ys = zip(*points, strict=True)
        spans = (
            (self._top - max(ys) - margin, self._top - min(ys) + margin),
            (min(xs) - self._left - margin, max(xs) - self._left + margin),
        )
        rows, columns = (
            slice(max(0, math.floor(start * self._scale)), max(0, math.ceil(end * self._scale)))
            for start, end in spans
        )
        return rows, columns

    @cached_property
    def _text(self) -> Mask:
        """The print, without the rules of the signature box: a stamp may straddle them."""
        ink, box = self._ink.copy(), self._box
        if box:
            inside = ink[self._window([(box.left, box.bottom), (box.right, box.top)], 1)]
            if inside.size:
                rows, columns = (inside.mean(axis) > _RULE_SHARE for axis in (1, 0))
                inside[rows], inside[:, columns] = False, False
        return ink

    @cached_property
    def _headings(self) -> list[Window]:
        if not (box := self._box):
            return []
        width, bottom = (box.right - box.left) / CELLS, box.top - HEADING_MM * POINTS_PER_MM
        edges = (box.left + rank * width for rank in range(1, CELLS))
        return [self._window([(left, bottom), (left + width, box.top)]) for left in edges]

    @cached_property
    def _protected(self) -> Mask:
        text = self._text.copy()
        for heading in self._headings:
            text[heading] = False
        return text

    @cached_property
    def _covered(self) -> Mask:
        covered = _widened(self._protected) & self._changed
        for heading in self._headings:
            hidden = self._text[heading] & self._changed[heading]
            if hidden.sum() > _HEADING_SHARE * self._text[heading].sum():
                covered[heading] |= hidden
        return covered

    def has_print(self, points: Iterable[XY], margin: float = 0) -> bool:
        """Whether anything is printed in the rectangle around `points`."""
        return bool(self._protected[self._window(points, margin)].any())

    def is_covered(self, points: Iterable[XY] | None = None) -> bool:
        """Whether print is hidden or drawn over, in the rectangle around `points` or anywhere."""
        covered = self._covered if points is None else self._covered[self._window(points)]
        return bool(covered.sum() >= _LEAST_PIXELS)

    @property
    def is_changed(self) -> bool:
        return bool(self._changed.any())


@dataclass(frozen=True)
class BlankRoom:
    """The parts of the signature box where nothing is printed."""

    box: SignatureBox
    sheet: Sheet

    def holds(self, points: Iterable[XY], margin: float = 0) -> bool:
        listed = list(points)
        inside = self.box.holds(listed, margin)
        return inside and not (listed and self.sheet.has_print(listed, margin))


class Sheets:
    """Draws the pages of `found`, up to a limit. A page that cannot be drawn gives None."""

    def __init__(self, found: PdfReader) -> None:
        self._found = found
        self._drawn: set[int] = set()

    def with_annotations(self, number: int, box: SignatureBox | None) -> Sheet | None:
        """Page `number`, drawn without its annotations and then with them."""
        return self._sheet(number, (self._found, number), box, annotations=True)

    def against(
        self, number: int, genuine: PdfReader, rank: int, box: SignatureBox | None
    ) -> Sheet | None:
        """Page `rank` of `genuine` as the print, and page `number` as what now shows."""
        return self._sheet(number, (genuine, rank), box, annotations=False)

    def _sheet(
        self,
        number: int,
        printed: tuple[PdfReader, int],
        box: SignatureBox | None,
        annotations: bool,
    ) -> Sheet | None:
        if number not in self._drawn and len(self._drawn) >= MAX_DRAWN_PAGES:
            return None
        self._drawn.add(number)
        page = self._found.pages[number]
        frame = tuple(map(float, page.cropbox))
        area = (frame[2] - frame[0]) * (frame[3] - frame[1]) * _PIXELS_PER_POINT**2
        if page.rotation % 360 or page.cropbox != page.mediabox or not 0 < area <= _MOST_PIXELS:
            return None
        before = _pixels(*printed, annotations=False)
        after = _pixels(self._found, number, annotations)
        if before is None or after is None or before.shape != after.shape:
            return None
        return Sheet(before, after, frame, box if box and box.page == number else None)


def _pixels(reader: PdfReader, number: int, annotations: bool) -> NDArray[np.uint8] | None:
    stream: Any = reader.stream
    picture = draw_page(stream.getvalue(), number, _PIXELS_PER_POINT, _MOST_PIXELS, annotations)
    return None if picture is None else np.asarray(picture)
