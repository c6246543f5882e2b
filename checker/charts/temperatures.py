"""Temperatures over time as a drawing, for the dossier and for `lisiere calc heat-transfer`."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from checker.charts.drawing import INK, WIDTH, XY, Drawing, Patch, Stroke, Text, ticks
from checker.french import number, quantity

_COLOURS = ("#b3400c", "#2b5d8a", "#1c6544", "#5b3a86", "#7d5300", "#566064")
_GRID, _FIRE = "#e2e2e2", "#fbe9dc"
_LEFT, _RIGHT, _LINE = 46, WIDTH - 24, 15
_SIZE, _DASH = 11, 12
_ROUND_MINUTES = (0, 1, 2, 5, 10, 20, 30, 60, 120, 240, 480, 720, 1080, 1440)
_LEAST_TICK_GAP = 40


@dataclass(frozen=True)
class Trace:
    label: str
    temperatures_c: Sequence[float]
    limit_c: float | None = None


def duration_text(minutes: float) -> str:
    if minutes < 120:
        return quantity(minutes, "min", 1 if minutes >= 1 else 2)
    return quantity(minutes / 60, "h", 1)


def _temperature_ticks(traces: Sequence[Trace], height: float) -> list[float]:
    values = [v for trace in traces for v in (*trace.temperatures_c, trace.limit_c or 0)]
    low, high = min(0, *values), max(10, *values)
    step = ticks(high - low)[1] * (2 if height < 150 else 1)
    return [step * n for n in range(math.floor(low / step), math.ceil(high * 1.04 / step) + 1)]


def _time_ticks(last: float, x_of: Callable[[float], float], root: bool) -> list[tuple[float, str]]:
    if not root:
        return [(time, number(time)) for time in ticks(last) if time <= last * (1 + 1e-9)]
    kept = [0.0]
    for time in _ROUND_MINUTES:
        if time <= last and x_of(time) - x_of(kept[-1]) >= _LEAST_TICK_GAP:
            kept.append(time)
    return [(time, duration_text(time) if time else "0") for time in kept]


def _free_place(peak: XY, taken: Sequence[XY]) -> XY:
    """Just above a curve's peak, beside the numbers that are there already."""
    x, y = min(peak[0], _RIGHT - _LINE), peak[1] - 4
    while any(abs(x - other[0]) < _LINE and abs(y - other[1]) < _SIZE for other in taken):
        x += _LINE if peak[0] < WIDTH / 2 else -_LINE
    return x, y


def temperature_drawing(
    title: str,
    time_min: Sequence[float],
    traces: Sequence[Trace],
    fire_min: float,
    *,
    compact: bool = False,
) -> Drawing:
    """One numbered curve for each trace. `compact` drops the title and stretches early times."""
    top, bottom = (18, 138) if compact else (65, 385)
    last, levels = time_min[-1], _temperature_ticks(traces, bottom - top)

    def x_of(time: float) -> float:
        return _LEFT + math.pow(time / last, 0.5 if compact else 1) * (_RIGHT - _LEFT)

    def place(time: float, temperature: float) -> XY:
        share = (temperature - levels[0]) / (levels[-1] - levels[0])
        return x_of(time), bottom - share * (bottom - top)

    key_top, columns = bottom + (32 if compact else 56), 1 if compact else 2
    key_height = _LINE * math.ceil(len(traces) / columns) - (8 if compact else 0)
    drawing = Drawing(title, key_top + key_height)
    strokes, texts = drawing.strokes, drawing.texts
    drawing.patches.append(
        Patch((_LEFT, top), (x_of(min(fire_min, last)) - _LEFT, bottom - top), _FIRE)
    )
    texts += [Text((_LEFT + 2, top - 6), "Feu", size=_SIZE), Text((8, top - 9), "°C", size=_SIZE)]
    if not compact:
        texts.append(Text((20, 30), title, size=15))
        texts.append(Text(((_LEFT + _RIGHT) / 2, bottom + 34), "Temps (min)", "middle"))
    for time, label in _time_ticks(last, x_of, compact):
        strokes.append(Stroke([(x_of(time), top), (x_of(time), bottom)], _GRID))
        texts.append(Text((x_of(time), bottom + 14), label, "middle", _SIZE))
    for level in levels:
        strokes.append(Stroke([place(0, level), place(last, level)], _GRID))
        texts.append(Text((_LEFT - 6, place(0, level)[1] + 4), number(level), "end", _SIZE))
    strokes.append(Stroke([(_LEFT, top), (_LEFT, bottom), (_RIGHT, bottom)], INK))
    marks: list[XY] = []
    for rank, trace in enumerate(traces):
        colour, key = _COLOURS[rank % len(_COLOURS)], f"{rank + 1}. {trace.label}"
        points = list(map(place, time_min, trace.temperatures_c))
        strokes.append(Stroke(points, colour, 2))
        marks.append(_free_place(min(points, key=lambda point: point[1]), marks))
        texts.append(Text(marks[-1], str(rank + 1), size=_SIZE, colour=colour))
        if trace.limit_c is not None:
            y = place(0, trace.limit_c)[1]
            dashes = ([(x, y), (x + _DASH, y)] for x in range(_LEFT, _RIGHT - _DASH, 2 * _DASH))
            strokes += [Stroke(dash, colour, 1.2) for dash in dashes]
            key += f" (tirets : limite de {quantity(trace.limit_c, '°C')})"
        x, y = _LEFT + rank % columns * 335, key_top + rank // columns * _LINE
        strokes.append(Stroke([(x, y - 4), (x + 16, y - 4)], colour, 2))
        texts.append(Text((x + 21, y), key, size=_SIZE))
    return drawing
