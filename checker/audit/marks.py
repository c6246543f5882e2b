"""What a page puts on paper, in points from its lower left corner."""

from dataclasses import dataclass, field
from typing import Any

Box = tuple[float, float, float, float]
Matrix = tuple[float, float, float, float, float, float]
Colour = tuple[int, ...]

_FAINTEST_CONTRAST = 60  # of 255, in the channel that differs most
_SLACK = 1.5


@dataclass
class Run:
    """Text shown in one go: a line, or its part in one colour and size."""

    text: str
    box: Box  # the height of the small letters only, so that neighbours never overlap
    size: float
    colour: Colour
    order: int
    hidden: bool

    def goes_on_with(self, other: "Run") -> bool:
        return (
            (self.colour, self.hidden, self.order + 1) == (other.colour, other.hidden, other.order)
            and abs(self.size - other.size) + abs(self.box[1] - other.box[1]) < 0.05
            and -0.3 < (other.box[0] - self.box[2]) / (self.size or 1) < 0.5
        )


@dataclass(frozen=True)
class Patch:
    """Rectangles or a straight rule: backgrounds and borders, which follow the layout."""

    boxes: tuple[Box, ...]
    colour: Colour
    order: int

    def covers(self, x: float, y: float) -> bool:
        return sum(b[0] <= x <= b[2] and b[1] <= y <= b[3] for b in self.boxes) % 2 == 1


@dataclass(frozen=True)
class Drawing:
    """Any other path. Its own coordinates do not depend on fonts or page breaks."""

    style: tuple[object, ...]
    coordinates: tuple[float, ...]
    matrix: Matrix
    box: Box
    filled: bool
    order: int


@dataclass(frozen=True)
class Picture:
    stream: Any
    box: Box
    order: int


@dataclass
class Page:
    number: int
    runs: list[Run] = field(default_factory=list)
    patches: list[Patch] = field(default_factory=list)
    drawings: list[Drawing] = field(default_factory=list)
    pictures: list[Picture] = field(default_factory=list)
    effects: set[str] = field(default_factory=set)  # operators and settings that are not followed

    def write(self, run: Run) -> None:
        """A line comes in parts where the font changes, and letter by letter on a plan."""
        last = self.runs[-1] if self.runs else None
        if last is None or not last.goes_on_with(run):
            self.runs.append(run)
            return
        last.text += " " * (run.box[0] - last.box[2] > run.size / 6) + run.text
        last.box, last.order = (*last.box[:2], *run.box[2:]), run.order

    def mark_hidden_text(self) -> None:
        """Text that something later covers, or that is the colour of what lies under it."""
        covers = [(box, patch.order) for patch in self.patches for box in patch.boxes]
        covers += [(picture.box, picture.order) for picture in self.pictures]
        covers += [(drawing.box, drawing.order) for drawing in self.drawings if drawing.filled]
        for run in self.runs:
            covered = any(order > run.order and overlap(box, run.box) for box, order in covers)
            run.hidden = run.hidden or covered or not self._stands_out(run)

    def _stands_out(self, run: Run) -> bool:
        left, bottom, right, top = run.box
        x, y = (left + right) / 2, (bottom + top) / 2
        under = (p for p in reversed(self.patches) if p.order < run.order and p.covers(x, y))
        ground = next((patch.colour for patch in under), (255, 255, 255))
        return max(abs(a - b) for a, b in zip(ground, run.colour, strict=True)) > _FAINTEST_CONTRAST


def overlap(one: Box, other: Box) -> bool:
    left, bottom, right, top = intersection(one, other)
    return right - left > 0.7 and top - bottom > 0.2


def intersection(one: Box, other: Box) -> Box:
    return (
        max(one[0], other[0]),
        max(one[1], other[1]),
        min(one[2], other[2]),
        min(one[3], other[3]),
    )


def within(inner: Box, outer: Box) -> bool:
    kept = intersection(inner, outer)
    return all(abs(a - b) <= _SLACK for a, b in zip(kept, inner, strict=True))


def multiply(first: Matrix, then: Matrix) -> Matrix:
    a, b, c, d, e, f = first
    g, h, i, j, k, m = then
    return (
        a * g + b * i,
        a * h + b * j,
        c * g + d * i,
        c * h + d * j,
        e * g + f * i + k,
        e * h + f * j + m,
    )


def bounds(points: list[tuple[float, float]], matrix: Matrix) -> Box:
    a, b, c, d, e, f = matrix
    xs, ys = [a * x + c * y + e for x, y in points], [b * x + d * y + f for x, y in points]
    return min(xs), min(ys), max(xs), max(ys)


def corners(x: float, y: float, width: float, height: float) -> list[tuple[float, float]]:
    return [(x, y), (x + width, y), (x + width, y + height), (x, y + height)]
