"""Proves that drawing instructions paint only on the blank parts of the signature box.

The parser is our own because it must refuse whatever two viewers could read differently, where
a library makes the best of it.
"""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from checker.audit.pages.covering import BlankRoom
from checker.audit.pages.objects import entry, items, stream_data
from checker.model.geometry import XY

Matrix = tuple[float, ...]
_IDENTITY: Matrix = (1, 0, 0, 1, 0, 0)

_TOKEN = re.compile(
    rb"""[ \t\r\n]+ | %[^\r\n]*
    | (?P<open>\[|<<) | (?P<close>\]|>>)
    | (?P<string>\((?:[^()\\]|\\.|\((?:[^()\\]|\\.)*+\))*+\) | <[0-9A-Fa-f \r\n]*>)
    | (?: (?P<number>[+-]?(?:\d{1,9}(?:\.\d*)?|\.\d+)) | (?P<name>/[\w.+,*-]*)
        | (?P<word>[A-Za-z*'"]+) ) (?=[ \t\r\n/\[\]()<>%]|\Z)""",
    re.X | re.S,
)
_SEGMENTS = {"m": 2, "l": 2, "c": 6, "v": 4, "y": 4, "re": 4}
_FILLS = {"f", "F", "f*"}
_STROKES = {"S", "s", "B", "B*", "b", "b*"}
_UNBOUNDED = {"Tj", "TJ", "'", '"', "sh"}
_OTHERS = (
    "q Q cm w M gs W W* n Do h J j d ri i CS cs SC SCN sc scn G g RG rg K k "
    "BT ET Tc Tw Tz TL Tf Tr Ts Td TD Tm T* MP DP BMC BDC EMC"
)
_OPERATORS = {*_SEGMENTS, *_FILLS, *_STROKES, *_UNBOUNDED, *_OTHERS.split()}
_MITRE_REACH = 5  # in line widths, under the default limit
_MOST_BYTES = 2_000_000
_MOST_FORMS = 50
_MOST_SAVED_STATES = 20


class _NotProved(Exception):
    pass


def _instructions(content: bytes) -> Iterator[tuple[str, list[Any]]]:
    if len(content) > _MOST_BYTES:
        raise _NotProved
    position = depth = 0
    operands: list[Any] = []
    while position < len(content):
        token = _TOKEN.match(content, position)
        if not token:
            raise _NotProved
        position, kind, text = token.end(), token.lastgroup, token[0].decode("latin-1")
        depth += (kind == "open") - (kind == "close")
        if depth < 0 or (kind == "word" and (depth or text not in _OPERATORS)):
            raise _NotProved
        if kind == "word":
            yield text, operands
            operands = []
        elif kind:
            operands.append(float(text) if kind == "number" else text)


def _numbers(operands: Sequence[Any], count: int) -> list[float]:
    if len(operands) != count or not all(isinstance(n, int | float) for n in operands):
        raise _NotProved
    return [float(number) for number in operands]


def _corners(left: float, bottom: float, right: float, top: float) -> list[XY]:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def _moved(points: Sequence[XY], matrix: Matrix) -> list[XY]:
    a, b, c, d, e, f = matrix
    return [(a * x + c * y + e, b * x + d * y + f) for x, y in points]


def _product(inner: Sequence[float], outer: Matrix) -> Matrix:
    (a, b), (c, d) = _moved([(inner[0], inner[1]), (inner[2], inner[3])], (*outer[:4], 0, 0))
    return (a, b, c, d, *_moved([(inner[4], inner[5])], outer)[0])


def _xobject(resources: Any, operands: list[Any]) -> Any:
    drawn = entry(resources, "/XObject", operands[0]) if len(operands) == 1 else None
    if entry(drawn, "/Subtype") not in ("/Image", "/Form"):
        raise _NotProved
    return drawn


def _check_form(form: Any) -> None:
    """A form is clipped to its frame, unless it restores a state that it did not save."""
    waiting = [form]
    for _ in range(_MOST_FORMS):
        form, depth = waiting.pop(), 0
        _numbers(items(entry(form, "/BBox")), 4)
        for operator, operands in _instructions(stream_data(form)):
            depth += (operator == "q") - (operator == "Q")
            if depth < 0:
                raise _NotProved
            if operator == "Do":
                inner = _xobject(entry(form, "/Resources"), operands)
                if inner["/Subtype"] == "/Form":
                    waiting.append(inner)
        if depth:
            raise _NotProved
        if not waiting:
            return
    raise _NotProved


def keeps_to_its_frame(form: Any) -> bool:
    try:
        _check_form(form)
    except _NotProved:
        return False
    return True


@dataclass(frozen=True)
class _State:
    matrix: Matrix = _IDENTITY
    clipped: bool = False  # to a part of the box
    line_width: float = 1
    default_joins: bool = True


class _Pen:
    def __init__(self, box: BlankRoom, resources: Any, saved: int) -> None:
        self._box, self._resources = box, resources
        self._saved = [_State()] * saved
        self._state: _State | None = None  # as the page's own drawing left it
        self._path: list[XY] = []
        self._clips = False

    def follow(self, operator: str, operands: list[Any]) -> None:
        building = operator in (*_SEGMENTS, *_FILLS, *_STROKES, "h", "W", "W*", "n")
        if (self._path or self._clips) and not building:
            raise _NotProved
        if operator == "Q" and self._saved:
            self._state = self._saved.pop()
        elif self._state is None or operator == "Q" or len(self._saved) > _MOST_SAVED_STATES:
            raise _NotProved
        else:
            self._state = self._after(self._state, operator, operands)

    def _after(self, state: _State, operator: str, operands: list[Any]) -> _State:
        if operator == "q":
            self._saved.append(state)
        elif operator == "cm":
            return replace(state, matrix=_product(_numbers(operands, 6), state.matrix))
        elif operator == "w":
            return replace(state, line_width=abs(_numbers(operands, 1)[0]))
        elif operator in ("M", "gs"):
            return replace(state, default_joins=False)
        elif operator in _SEGMENTS:
            self._extend(state, operator, _numbers(operands, _SEGMENTS[operator]))
        elif operator in ("W", "W*"):
            self._clips = True
        elif operator in (*_FILLS, *_STROKES, "n"):
            return self._paint(state, operator)
        elif operator == "Do":
            self._require(state, self._extent(state, _xobject(self._resources, operands)))
        elif operator in _UNBOUNDED and not state.clipped:
            raise _NotProved
        return state

    def _extend(self, state: _State, operator: str, numbers: list[float]) -> None:
        points = list(zip(numbers[::2], numbers[1::2], strict=True))
        if operator == "re":
            x, y, width, height = numbers
            points = _corners(x, y, x + width, y + height)
        elif operator != "m" and not self._path:
            raise _NotProved
        self._path += _moved(points, state.matrix)

    def _paint(self, state: _State, operator: str) -> _State:
        path, clips = self._path, self._clips
        self._path, self._clips = [], False
        if operator in _FILLS:
            self._require(state, path)
        elif operator in _STROKES:
            reach = _MITRE_REACH * state.line_width * math.hypot(*state.matrix[:4])
            self._require(state, path, reach if state.default_joins else math.inf)
        # Some viewers ignore a clipping path that encloses nothing.
        encloses = all(len(set(axis)) > 1 for axis in zip(*path, strict=True)) and len(path) > 2
        return (
            replace(state, clipped=True) if clips and encloses and self._box.holds(path) else state
        )

    def _extent(self, state: _State, drawn: Any) -> list[XY]:
        if drawn["/Subtype"] == "/Image":
            return _moved(_corners(0, 0, 1, 1), state.matrix)
        _check_form(drawn)
        own = _numbers(items(entry(drawn, "/Matrix")) or _IDENTITY, 6)
        return _moved(_corners(*_numbers(items(drawn["/BBox"]), 4)), _product(own, state.matrix))

    def _require(self, state: _State, points: list[XY], margin: float = 0) -> None:
        if not (state.clipped or self._box.holds(points, margin)):
            raise _NotProved


def paints_within(box: BlankRoom | None, before: bytes, after: bytes, resources: Any) -> bool:
    """Whether the instructions added `before` and `after` a page's own paint only in `box`. With no
    box, they may only save and restore the state."""
    try:
        opening, closing = list(_instructions(before)), list(_instructions(after))
        if before[-1:].strip() or after[:1].strip() or b"%" in before:  # they would join the page's
            return False
        if any(instruction != ("q", []) for instruction in opening):
            return False
        if box is None:
            return closing == [("Q", [])] * len(opening)
        pen = _Pen(box, resources, len(opening))
        for operator, operands in closing:
            pen.follow(operator, operands)
    except _NotProved:
        return False
    return True
