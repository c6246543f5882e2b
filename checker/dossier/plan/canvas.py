"""An SVG sheet in millimetres. Shapes are plain paths, which `verify` can compare exactly."""

import math
from collections.abc import Iterable, Sequence
from html import escape
from itertools import product

from checker.dossier.fonts import FAMILY
from checker.dossier.typography import typeset
from checker.model.geometry import XY

INK = "#1c2326"
FONTS = f"{FAMILY}, Arial, Helvetica, sans-serif"
Box = tuple[float, float, float, float]

_LABEL_SIZE = 2.5
_STRAYS_MM = (0, 4, 8)
_TURNS_DEG = (0, 45, -45, 90, -90, 135, -135, 180)
_LEADING = 1.1
_CHARACTER_WIDTH = 0.5  # roomy enough for the font that a browser may substitute


def circle(centre: XY, radius: float, sides: int = 20) -> list[XY]:
    angles = (2 * math.pi * side / sides for side in range(sides))
    return [(centre[0] + radius * math.cos(a), centre[1] + radius * math.sin(a)) for a in angles]


def rectangle(left: float, top: float, right: float, bottom: float) -> list[XY]:
    return [(left, top), (right, top), (right, bottom), (left, bottom)]


def text_width(text: str, size: float) -> float:
    return len(text) * size * _CHARACTER_WIDTH


class Canvas:
    def __init__(self) -> None:
        self._shapes: list[str] = []
        self._texts: list[str] = []  # drawn last, so that nothing covers them

    def shape(
        self,
        rings: Iterable[Sequence[XY]],
        fill: str = "none",
        stroke: str = "none",
        width: float = 0.2,
        dashes: str | None = None,
        closed: bool = True,
    ) -> None:
        end = "Z" if closed else ""
        path = "".join(
            "M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in ring) + end for ring in rings if ring
        )
        if path:
            dashed = f' stroke-dasharray="{dashes}"' if dashes else ""
            self._shapes.append(
                f'<path d="{path}" fill="{fill}" stroke="{stroke}" stroke-width="{width}"{dashed}/>'
            )

    def text(
        self, at: XY, text: str, size: float, anchor: str = "start", bold: bool = False
    ) -> None:
        weight = ' font-weight="bold"' if bold else ""
        self._texts.append(
            f'<text x="{at[0]:.2f}" y="{at[1]:.2f}" font-size="{size}" text-anchor="{anchor}"'
            f"{weight}>{escape(typeset(text))}</text>"
        )

    def svg(self, width: float, height: float, description: str) -> str:
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" role="img" '
            f'aria-label="{escape(description)}" '
            f'width="{width:g}mm" height="{height:g}mm" viewBox="0 0 {width:g} {height:g}" '
            f'font-family="{FONTS}" fill="{INK}" fill-rule="evenodd" stroke-linejoin="round">'
            f"{''.join(self._shapes)}{''.join(self._texts)}</svg>"
        )


class Labels:
    """Puts each label at the first free place near its point, or leaves it out."""

    def __init__(self, canvas: Canvas, width: float, height: float) -> None:
        self._canvas, self._width, self._height = canvas, width, height
        self._taken: list[Box] = []
        self.left_out = 0

    def reserve(self, box: Box) -> None:
        self._taken.append(box)

    def place(
        self, at: XY, text: str, towards: XY, gap: float, bold: bool = False, may_stray: bool = True
    ) -> bool:
        lines, size = text.split("\n"), _LABEL_SIZE
        half_width = max(text_width(line, size) for line in lines) / 2 + 0.9
        half_height = size * (0.1 + _LEADING * len(lines) / 2)
        heading = math.atan2(towards[1], towards[0])
        places = product(_STRAYS_MM, _TURNS_DEG[: 3 if bold else None]) if may_stray else [(0, 0)]
        for stray, turn in places:
            dx, dy = (f(heading + math.radians(turn)) for f in (math.cos, math.sin))
            reach = gap + stray + abs(dx) * half_width + abs(dy) * half_height
            x, y = at[0] + dx * reach, at[1] + dy * reach
            box = (x - half_width, y - half_height, x + half_width, y + half_height)
            if self._is_free(box):
                if stray or not may_stray:
                    self._canvas.shape([[at, (x, y)]], stroke=INK, width=0.1, closed=False)
                self._write(lines, box, bold)
                return True
        self.left_out += 1
        return False

    def write_over(self, at: XY, text: str, size: float) -> bool:
        """A bare mark on its shape; False if the place is taken."""
        half_width, half_height = text_width(text, size) / 2 + 0.3, size * 0.55
        box = (at[0] - half_width, at[1] - half_height, at[0] + half_width, at[1] + half_height)
        if free := self._is_free(box):
            self._canvas.text((at[0], at[1] + size * 0.35), text, size, "middle", bold=True)
            self.reserve(box)
        return free

    def _write(self, lines: list[str], box: Box, bold: bool) -> None:
        self._canvas.shape([rectangle(*box)], "#fff", INK if bold else "none", 0.12)
        for rank, line in enumerate(lines):
            at = ((box[0] + box[2]) / 2, box[1] + _LABEL_SIZE * (1 + _LEADING * rank))
            self._canvas.text(at, line, _LABEL_SIZE, "middle", bold and not rank)
        self.reserve(box)

    def _is_free(self, box: Box) -> bool:
        left, top, right, bottom = box
        if left < 1 or top < 1 or right > self._width - 1 or bottom > self._height - 1:
            return False
        return not any(
            left < other[2] and other[0] < right and top < other[3] and other[1] < bottom
            for other in self._taken
        )
