"""Follows a page's content stream, as far as is needed to say what it shows."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from pypdf import PdfReader
from pypdf.generic import ContentStream

from checker.audit.fonts import Font
from checker.audit.marks import (
    Box,
    Colour,
    Drawing,
    Matrix,
    Page,
    Patch,
    Picture,
    Run,
    bounds,
    corners,
    intersection,
    multiply,
    within,
)

_IDENTITY: Matrix = (1, 0, 0, 1, 0, 0)
_FILLS = {"f", "F", "f*", "B", "B*", "b", "b*"}
_STROKES = {"S", "s", "B", "B*", "b", "b*"}
_HARMLESS = {"ET", "h", "j", "J", "M", "i", "ri", "EMC", "BMC"}
_DEEPEST_FORM = 8
_MOST_MARKS = 12_000  # on one page; finding hidden text compares each with each line
_WIDEST_GAP = 3_000  # inside a line, in thousandths of the font size


class Overloaded(Exception):
    """The pages hold far more than the dossier that they claim to be."""


@dataclass
class _State:
    clip: Box
    matrix: Matrix = _IDENTITY
    fill: Colour = (0, 0, 0)
    stroke: Colour = (0, 0, 0)
    width: float = 1
    dashes: tuple[float, ...] = ()
    font: Font | None = None
    size: float = 0


class Painter:
    def __init__(
        self, reader: PdfReader, budget: float = math.inf, known: Sequence[Page] = ()
    ) -> None:
        """`budget` bounds the bytes of content that are read. `known` pages are not read again."""
        read = {page.number: page for page in known}
        self._reader, self._budget = reader, budget
        self.bytes_read = 0
        self.fonts: dict[int, Font] = {}
        self.pages = [read.get(n) or self._read(n, page) for n, page in enumerate(reader.pages, 1)]

    def _read(self, number: int, page: Any) -> Page:
        left, bottom, right, top = map(float, page.mediabox)
        self._page, self._order = Page(number), 0
        self._state = _State((left, bottom, right, top))
        self._line = self._text = _IDENTITY
        self._points: list[tuple[float, float]] = []
        self._rectangles: list[Box] = []
        if "/Contents" in page:
            self._run(page["/Contents"], page.get("/Resources", {}), 0)
        self._page.mark_hidden_text()
        return self._page

    def _run(self, stream: Any, resources: Any, depth: int) -> None:
        content = ContentStream(stream, self._reader, "bytes")
        self.bytes_read += len(content.get_data()) + 100
        if self.bytes_read > self._budget or depth > _DEEPEST_FORM:
            raise Overloaded
        resources = resources.get_object() if resources else {}
        saved = []
        for operands, name in content.operations:
            operator = name.decode("latin-1")
            if operator == "q":
                saved.append(replace(self._state))
            elif operator == "Q":
                self._state = saved.pop() if saved else self._state
            elif operator == "Do":
                self._place(resources["/XObject"][operands[0]], resources, depth)
            elif not (
                self._path(operator, operands)
                or self._write(operator, operands, resources)
                or self._set(operator, operands, resources)
            ):
                self._page.effects.add(f"{operator} {operands}"[:80])

    def _next(self) -> int:
        self._order += 1
        if self._order > _MOST_MARKS and self._budget < math.inf:
            raise Overloaded
        return self._order

    def _set(self, operator: str, operands: list[Any], resources: Any) -> bool:
        state = self._state
        match operator:
            case "cm":
                state.matrix = multiply(_matrix(operands), state.matrix)
            case "rg" | "g":
                state.fill = _colour(operands)
            case "RG" | "G":
                state.stroke = _colour(operands)
            case "w":
                state.width = float(operands[0])
            case "d":
                state.dashes = tuple(round(float(length), 2) for length in operands[0])
            case "gs":
                settings = resources["/ExtGState"][operands[0]]
                self._page.effects |= {f"{k} {v}" for k, v in settings.items() if v != 1}
            case "Ts":  # a font may raise an accent a little
                return abs(float(operands[0])) <= state.size
            case "BDC":
                return bool(operands[0] != "/OC")
            case _:
                return operator in _HARMLESS
        return True

    def _path(self, operator: str, operands: list[Any]) -> bool:
        if operator in ("m", "l", "c", "v", "y"):
            numbers = [float(operand) for operand in operands]
            self._points += zip(numbers[::2], numbers[1::2], strict=True)
        elif operator == "re":
            self._rectangles.append(bounds(corners(*map(float, operands)), self._state.matrix))
        elif operator in ("W", "W*"):
            self._state.clip = intersection(self._state.clip, self._extent())
        elif operator in _FILLS or operator in _STROKES or operator == "n":
            if operator != "n" and (self._points or self._rectangles):
                self._paint(operator)
            self._points, self._rectangles = [], []
        else:
            return False
        return True

    def _extent(self) -> Box:
        boxes = self._rectangles + (
            [bounds(self._points, self._state.matrix)] if self._points else []
        )
        return bounds([p for b in boxes for p in (b[:2], b[2:])] or [(0, 0)], _IDENTITY)

    def _paint(self, operator: str) -> None:
        state, box, filled = self._state, self._extent(), operator in _FILLS
        if not self._points and operator not in _STROKES:
            boxes = tuple(intersection(rectangle, state.clip) for rectangle in self._rectangles)
            self._page.patches.append(Patch(boxes, state.fill, self._next()))
            return
        style = (
            filled and state.fill,
            operator in _STROKES and (state.stroke, round(state.width, 2), state.dashes),
            len(self._rectangles),
            within(box, state.clip),
        )
        coordinates = tuple(number for point in self._points for number in point)
        drawing = Drawing(style, coordinates, state.matrix, box, filled, self._next())
        self._page.drawings.append(drawing)

    def _write(self, operator: str, operands: list[Any], resources: Any) -> bool:
        match operator:
            case "BT":
                self._line = self._text = _IDENTITY
            case "Tm":
                self._line = self._text = _matrix(operands)
            case "Td":
                self._line = self._text = multiply(_matrix([1, 0, 0, 1, *operands]), self._line)
            case "Tf":
                dictionary = resources["/Font"][operands[0]]
                if id(dictionary) not in self.fonts:
                    self.fonts[id(dictionary)] = Font(dictionary)
                self._state.font, self._state.size = self.fonts[id(dictionary)], float(operands[1])
            case "TJ":
                self._show(operands[0])
            case "Tj":
                self._show(operands)
            case _:
                return False
        return True

    def _show(self, items: list[Any]) -> None:
        state, text, advance, scattered = self._state, "", 0.0, False
        for item in items:
            if isinstance(item, int | float):
                advance -= item
                scattered = scattered or abs(item) > _WIDEST_GAP
            elif state.font:
                part, width = state.font.read(getattr(item, "original_bytes", item))
                text, advance = text + part, advance + width
        width, matrix = advance * state.size / 1000, multiply(self._text, state.matrix)
        self._text = multiply((1, 0, 0, 1, width, 0), self._text)
        if text.strip():
            box = bounds(corners(0, 0.1 * state.size, width, 0.4 * state.size), matrix)
            distorted = abs(matrix[0] - matrix[3]) + abs(matrix[1]) + abs(matrix[2]) > 0.01
            hidden = scattered or distorted or not within(box, state.clip)
            size = state.size * matrix[3]
            self._page.write(Run(text, box, size, state.fill, self._next(), hidden))

    def _place(self, thing: Any, resources: Any, depth: int) -> None:
        if "/OC" in thing:
            self._page.effects.add("/OC")
        if thing.get("/Subtype") == "/Image":
            box = intersection(bounds(corners(0, 0, 1, 1), self._state.matrix), self._state.clip)
            self._page.pictures.append(Picture(thing, box, self._next()))
            return
        outer = self._state
        matrix = multiply(_matrix(thing.get("/Matrix", _IDENTITY)), outer.matrix)
        left, bottom, right, top = map(float, thing["/BBox"])
        frame = bounds(corners(left, bottom, right - left, top - bottom), matrix)
        self._state = replace(outer, matrix=matrix, clip=intersection(outer.clip, frame))
        self._run(thing, thing.get("/Resources", resources), depth + 1)
        self._state = outer


def _matrix(operands: Any) -> Matrix:
    a, b, c, d, e, f = map(float, operands)
    return a, b, c, d, e, f


def _colour(operands: list[Any]) -> Colour:
    levels = tuple(round(255 * float(level)) for level in operands)
    return (levels * 3)[:3]
