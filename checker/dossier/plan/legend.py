"""The north arrow, the scale bar and the key under a plan."""

import math
import textwrap

from checker.dossier.plan.canvas import INK, Canvas, circle, rectangle
from checker.dossier.plan.frame import WIDTH_MM, Frame
from checker.dossier.plan.styles import Style
from checker.french import number, quantity, spaced

NORTH_BOX = (WIDTH_MM - 12, 0, WIDTH_MM, 17)
_COLUMNS = 3
_ROW_MM = 4.6
_LONGEST_BAR_MM = 52
_NOTE_CHARACTERS = 138
_NOTE_LINE_MM = 3.3


def draw_north(canvas: Canvas) -> None:
    x = WIDTH_MM - 6.5
    canvas.shape([[(x, 6.5), (x + 2.2, 15), (x, 13)]], INK, INK)
    canvas.shape([[(x, 6.5), (x - 2.2, 15), (x, 13)]], "#fff", INK)
    canvas.text((x, 5.3), "N", 3.2, "middle", bold=True)


def draw_scale(canvas: Canvas, frame: Frame, top: float) -> float:
    """Draw the bar under `top`, and return where it ends."""
    longest = _LONGEST_BAR_MM / frame.mm_per_m
    power = 10 ** math.floor(math.log10(longest))
    metres = max(step * power for step in (1, 2, 5) if step * power <= longest)
    part = metres * frame.mm_per_m / 5
    for index in range(5):
        left = 1 + index * part
        canvas.shape(
            [rectangle(left, top + 5.4, left + part, top + 6.6)], "#fff" if index % 2 else INK, INK
        )
    canvas.text((1, top + 4.4), "0", 2.5, "middle")
    canvas.text((1 + 5 * part, top + 4.4), quantity(metres, "m"), 2.5, "middle")
    canvas.text((WIDTH_MM - 0.5, top + 4.4), f"Échelle 1/{number(frame.scale)} sur A4", 2.5, "end")
    return top + 9


def draw_key(canvas: Canvas, styles: list[Style], top: float) -> float:
    """Draw the key under `top`, and return where it ends."""
    rows = math.ceil(len(styles) / _COLUMNS)
    for index, style in enumerate(styles):
        x, y = 0.5 + index // rows * WIDTH_MM / _COLUMNS, top + (index % rows + 0.5) * _ROW_MM
        outline = {
            "area": rectangle(x, y - 1.4, x + 7, y + 1.4),
            "strip": rectangle(x, y - 0.7, x + 7, y + 0.7),
            "disc": circle((x + 3.5, y), 0.9),
            "dot": circle((x + 3.5, y), 0.3),
            "line": [(x, y), (x + 3.5, y), (x + 7, y)],
        }[style.symbol]
        if style.thickness:
            outline = rectangle(x, y - style.thickness / 2, x + 7, y + style.thickness / 2)
        closed = style.symbol != "line"
        canvas.shape([outline], style.fill, style.stroke, style.width, style.dashes, closed)
        canvas.text((x + 9, y + 0.9), style.legend, 2.6)
    return top + rows * _ROW_MM


def draw_note(canvas: Canvas, note: str, top: float) -> float:
    lines = textwrap.wrap(spaced(note), _NOTE_CHARACTERS)
    for rank, line in enumerate(lines, 1):
        canvas.text((0.5, top + 0.6 + rank * _NOTE_LINE_MM), line, 2.5)
    return top + 1.6 + len(lines) * _NOTE_LINE_MM
