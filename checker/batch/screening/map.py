"""The map of a screening: vegetation as a picture, buildings as marks over it.

Both are bounded by the size of the paper, so a département draws as quickly as a village.
"""

import base64
import io
import math
from dataclasses import dataclass

import numpy as np
import shapely
from markupsafe import Markup
from PIL import Image, ImageDraw

from checker.batch.screening.results import BANDS, Band, Row, Screening
from checker.dossier.plan import legend
from checker.dossier.plan.canvas import INK, Canvas, Labels, circle, rectangle
from checker.dossier.plan.frame import WIDTH_MM, Frame
from checker.dossier.plan.styles import FACADE_BANDS, Style
from checker.french import sentence
from checker.inputs.gis.frame import LocalFrame
from checker.radiation.arrays import Floats

NUMBERED = 20
_HEIGHTS_MM = (110, 200)
_MARGINS_MM = 12
_PIXELS_PER_MM = 10
_CONTEXT_M = 100
_MOST_MARKS = 12_000
_GROUND, _WOODS, _OTHER = "#ffffff", "#cfe0c3", "#a9c79a"
COLOURS: dict[Band, str] = dict(
    zip(BANDS, [*(fill for fill, _ in FACADE_BANDS[::-1]), "#aab2b5", "#ffffff"], strict=True)
)
# Size tells the bands apart too, for black and white prints.
_DOTS_MM = dict(zip(BANDS, (1.1, 1.0, 0.9, 0.75, 0.6, 0.8), strict=True))


@dataclass(frozen=True)
class Map:
    ground: str  # a data: address
    height_mm: float
    drawing: Markup


def _framing(west: float, south: float, east: float, north: float) -> Frame:
    """At the largest scale, to two figures, that shows it all."""
    lowest, highest = _HEIGHTS_MM
    width, height = east - west, north - south
    needed = 1000 * max(width / (WIDTH_MM - _MARGINS_MM), height / (highest - _MARGINS_MM))
    step = 10 ** (math.floor(math.log10(needed)) - 1)
    scale = math.ceil(needed / step) * step
    centre = (west + east) / 2, (south + north) / 2
    return Frame(centre, scale, max(lowest, round(1000 * height / scale + _MARGINS_MM)))


class _Paper:
    def __init__(self, centres: Floats) -> None:
        self._local = LocalFrame(*np.median(centres, axis=0))
        metres = self._local.to_metres(centres)
        corners = *(metres.min(axis=0) - _CONTEXT_M), *(metres.max(axis=0) + _CONTEXT_M)
        self.frame = _framing(*corners)

    def place(self, lon_lat: Floats) -> Floats:
        offsets = (self._local.to_metres(lon_lat) - self.frame.centre) * self.frame.mm_per_m
        return offsets * (1, -1) + (WIDTH_MM / 2, self.frame.height_mm / 2)


def draw_map(screening: Screening) -> Map:
    bounds = shapely.bounds(screening.territory.buildings.shapes)
    centres = (bounds[:, :2] + bounds[:, 2:]) / 2
    paper = _Paper(centres[[row.place for row in screening.rows if row.measure]])
    height, canvas = paper.frame.height_mm, Canvas()
    spots = paper.place(np.nan_to_num(centres))
    shown = np.all((spots > 0) & (spots < (WIDTH_MM, height)), axis=1)
    rows = [row for row in screening.rows if shown[row.place]]
    merged = _draw_marks(canvas, rows, spots)
    _draw_ranks(canvas, [row for row in rows[:NUMBERED] if row.rank], spots, height)
    canvas.shape([rectangle(0.1, 0.1, WIDTH_MM - 0.15, height)], stroke=INK)
    legend.draw_north(canvas)
    key = [
        Style(sentence(screening.labels[band]), COLOURS[band], INK, 0.1, symbol="disc")
        for band in BANDS
        if screening.counts[band]
    ]
    key += [Style("Bois, lande, maquis", _WOODS), Style("Haie, verger, vigne", _OTHER)]
    end = legend.draw_key(canvas, key, legend.draw_scale(canvas, paper.frame, height))
    if merged:
        note = "Là où plusieurs bâtiments se confondent à cette échelle, le plus exposé est figuré."
        end = legend.draw_note(canvas, note, end)
    drawing = Markup(canvas.svg(WIDTH_MM, end + 1, "Carte de l'exposition des bâtiments"))
    return Map(_ground(screening, paper), height, drawing)


def _draw_marks(canvas: Canvas, rows: list[Row], spots: Floats) -> bool:
    """Whether some buildings had to share a mark."""
    places, cell_mm = spots[[row.place for row in rows]], 0.4
    while True:
        cells = (places // cell_mm) @ (1, 10_000)
        kept = np.unique(cells, return_index=True)[1].tolist()  # the first, so the worst
        if len(kept) <= _MOST_MARKS:
            break
        cell_mm *= 1.25
    for band in ("unknown", *BANDS[-2::-1]):
        points = places[[index for index in kept if rows[index].band == band]].tolist()
        # A speck under a wide round stroke is a dot, for a fraction of the cost of a circle.
        dots = [circle((x, y), 0.02, 3) for x, y in points]
        if band == "unknown":
            canvas.shape(dots, stroke=INK, width=_DOTS_MM[band] + 0.3)
        canvas.shape(dots, stroke=COLOURS[band], width=_DOTS_MM[band])
    return len(kept) < len(rows)


def _draw_ranks(canvas: Canvas, rows: list[Row], spots: Floats, height: float) -> None:
    labels = Labels(canvas, WIDTH_MM, height)
    labels.reserve(legend.NORTH_BOX)
    points = [(x, y) for x, y in spots[[row.place for row in rows]].tolist()]
    for x, y in points:
        canvas.shape([circle((x, y), 1.1, 12)], stroke=INK, width=0.25)
        labels.reserve((x - 0.8, y - 0.8, x + 0.8, y + 0.8))
    for row, point in zip(rows, points, strict=True):
        labels.place(point, str(row.rank), (1, -1), 1.2, True)


def _ground(screening: Screening, paper: _Paper) -> str:
    size = round(WIDTH_MM * _PIXELS_PER_MM), round(paper.frame.height_mm * _PIXELS_PER_MM)
    picture, stands = Image.new("RGB", size, _GROUND), screening.territory.woods.stands
    shapes = np.array([stand.shape for stand in stands], dtype=object)
    shapes = shapely.transform(shapes, lambda lon_lat: paper.place(lon_lat) * _PIXELS_PER_MM)
    parts, owners = shapely.get_parts(
        shapely.simplify(shapes, 0.5, preserve_topology=False), return_index=True
    )
    pen = ImageDraw.Draw(picture)
    # The widest first, so that a hole never wipes out the copse that stands in it.
    for index in np.argsort(-shapely.area(shapely.envelope(parts)), kind="stable").tolist():
        part, colour = parts[index], _WOODS if stands[owners[index]].cover.woods else _OTHER
        if isinstance(part, shapely.Polygon) and not part.is_empty:
            for rank, ring in enumerate(shapely.get_rings(part)):
                outline = shapely.get_coordinates(ring).ravel().tolist()
                pen.polygon(outline, _GROUND if rank else colour)
        elif isinstance(part, shapely.LineString) and not part.is_empty:
            pen.line(shapely.get_coordinates(part).ravel().tolist(), colour, 3)
    content = io.BytesIO()
    # WeasyPrint embeds a JPEG as it is, and would compress a PNG over again.
    picture.save(content, "JPEG", quality=85)
    return "data:image/jpeg;base64," + base64.b64encode(content.getvalue()).decode()
