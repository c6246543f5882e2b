"""A curve, laid out as lines, patches and text that any format can draw."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from checker.french import number

XY = tuple[float, float]
WIDTH, HEIGHT = 720, 460
_LEFT, _RIGHT, _TOP, _BOTTOM = 60, 690, 75, 395
INK, _GRID, _CURVE, _LIMIT = "#222222", "#e2e2e2", "#b3400c", "#2b5d8a"
_FAINT = "#808080"


@dataclass(frozen=True)
class Mark:
    """A horizontal limit, and where the curve falls under it for good."""

    level: float
    label: str
    at: float | None = None


@dataclass(frozen=True)
class Chart:
    title: str
    x_label: str
    y_label: str
    points: Sequence[XY]
    marks: Sequence[Mark]
    footnote: str = ""
    beside: Sequence[XY] = ()  # a second, fainter curve


@dataclass(frozen=True)
class Stroke:
    points: Sequence[XY]
    colour: str
    width: float = 1


@dataclass(frozen=True)
class Patch:
    corner: XY
    size: XY
    colour: str


@dataclass(frozen=True)
class Text:
    at: XY
    text: str
    anchor: Literal["start", "middle", "end"] = "start"
    size: float = 12
    colour: str = INK


@dataclass
class Drawing:
    """In points from the top left corner. Patches lie under strokes, and strokes under texts."""

    title: str
    height: int = HEIGHT
    patches: list[Patch] = field(default_factory=list)
    strokes: list[Stroke] = field(default_factory=list)
    texts: list[Text] = field(default_factory=list)


def ticks(most: float) -> list[float]:
    """Round values from 0 to `most` or just beyond."""
    decade = 10.0 ** math.floor(math.log10(most / 8))
    step = next(decade * m for m in (1, 2, 5, 10) if most / (decade * m) <= 8)
    return [step * i for i in range(math.ceil(most / step - 1e-9) + 1)]


def lay_out(chart: Chart) -> Drawing:
    widest = max(x for x, _ in chart.points)
    xs = [x for x in ticks(widest) if x <= widest * (1 + 1e-9)]
    ys = ticks(max(*(y for _, y in chart.points), *(mark.level for mark in chart.marks)))

    def place(x: float, y: float) -> XY:
        return _LEFT + x / widest * (_RIGHT - _LEFT), _BOTTOM - y / ys[-1] * (_BOTTOM - _TOP)

    drawing = Drawing(chart.title)
    strokes, texts = drawing.strokes, drawing.texts
    for x in xs:
        strokes.append(Stroke([place(x, 0), place(x, ys[-1])], _GRID))
        texts.append(Text((place(x, 0)[0], _BOTTOM + 17), number(x), "middle"))
    for y in ys:
        strokes.append(Stroke([place(0, y), place(widest, y)], _GRID))
        texts.append(Text((_LEFT - 8, place(0, y)[1] + 4), number(y), "end"))
    strokes.append(Stroke([place(0, ys[-1]), place(0, 0), place(widest, 0)], INK))
    free_y = float(_BOTTOM)
    for mark in sorted(chart.marks, key=lambda mark: mark.level):
        strokes.append(Stroke([place(0, mark.level), place(widest, mark.level)], _LIMIT, 0.7))
        if mark.at is not None:
            strokes.append(Stroke([place(mark.at, mark.level), place(mark.at, 0)], _LIMIT, 0.7))
        free_y = min(free_y - 13, place(0, mark.level)[1] - 4)
        texts.append(Text((_RIGHT - 4, free_y), mark.label, "end", 11, _LIMIT))
    if chart.beside:
        strokes.append(Stroke([place(x, y) for x, y in chart.beside], _FAINT, 1.6))
    strokes.append(Stroke([place(x, y) for x, y in chart.points], _CURVE, 2.2))
    texts += [
        Text((20, 30), chart.title, size=15),
        Text((20, _TOP - 15), chart.y_label),
        Text(((_LEFT + _RIGHT) / 2, _BOTTOM + 37), chart.x_label, "middle"),
        Text((20, HEIGHT - 8), chart.footnote, size=10),
    ]
    return drawing
