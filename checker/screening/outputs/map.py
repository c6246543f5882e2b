"""The map of a screening: vegetation and buildings as a picture, sectors drawn over it.

Both are bounded by the size of the paper, so a département draws as quickly as a village.
"""

import base64
import io
import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from markupsafe import Markup
from PIL import Image, ImageDraw

from checker.dossier.plan import legend
from checker.dossier.plan.canvas import INK, Canvas, Labels, rectangle
from checker.dossier.plan.frame import WIDTH_MM, Frame
from checker.dossier.plan.styles import FACADE_BANDS, Style
from checker.french import sentence
from checker.inputs.gis.frame import LocalFrame
from checker.radiation.arrays import Floats
from checker.screening.results import BANDS, Band, Row, Screening, Sector
from checker.screening.territory import Shapes, widened

CLOSE_UPS = 10
_HEIGHTS_MM = (110, 200)
_MARGINS_MM = 12
_PIXELS_PER_MM = 10
_CONTEXT_M = 100
_SAME_SPOT_MM = 0.4
_SECTOR_MARGIN_M = 4
_GROUND = "#ffffff"
WOODS = Style("Bois, lande, maquis", "#cfe0c3")
OTHER_VEGETATION = Style("Haie, verger, vigne", "#a9c79a")
SECTOR = Style("Limite de secteur", stroke="#1d4f7a", width=0.4, symbol="line")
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


def sector_outlines(screening: Screening, sectors: Sequence[Sector]) -> Shapes:
    """The convex outline of each sector's buildings, in degrees."""
    shapes = screening.territory.buildings.shapes[[r.place for one in sectors for r in one.rows]]
    corners = widened(shapely.bounds(shapes), _SECTOR_MARGIN_M)[:, (0, 1, 2, 1, 2, 3, 0, 3)]
    owners = np.arange(len(sectors)).repeat([4 * len(sector.rows) for sector in sectors])
    return np.asarray(
        shapely.convex_hull(shapely.linestrings(corners.reshape(-1, 2), indices=owners))
    )


def draw_map(screening: Screening) -> Map:
    centres = screening.territory.buildings.centres
    paper = _Paper(centres[[row.place for row in screening.ranked]])
    height, canvas = paper.frame.height_mm, Canvas()
    spots = paper.place(np.nan_to_num(centres))
    shown = np.all((spots > 0) & (spots < (WIDTH_MM, height)), axis=1)
    rows = [row for row in screening.rows if shown[row.place]]
    picture = _ground(screening, paper)
    merged = _draw_marks(picture, sorted(rows, key=lambda row: BANDS.index(row.band)), spots)
    _draw_sectors(canvas, screening, paper)
    canvas.shape([rectangle(0.1, 0.1, WIDTH_MM - 0.15, height)], stroke=INK)
    legend.draw_north(canvas)
    key = [
        Style(sentence(screening.labels[band]), COLOURS[band], INK, 0.1, symbol="disc")
        for band in BANDS
        if screening.counts[band]
    ]
    key += [WOODS, OTHER_VEGETATION, SECTOR]
    end = legend.draw_key(canvas, key, legend.draw_scale(canvas, paper.frame, height))
    if merged:
        note = "Là où plusieurs bâtiments se confondent à cette échelle, le plus exposé est figuré."
        end = legend.draw_note(canvas, note, end)
    drawing = Markup(canvas.svg(WIDTH_MM, end + 1, "Carte de l'exposition des bâtiments"))
    return Map(_data_url(picture), height, drawing)


def _draw_marks(picture: Image.Image, rows: list[Row], spots: Floats) -> bool:
    """Draw a dot per building of `rows`, given worst first. Returns whether some share a dot."""
    places, pen = spots[[row.place for row in rows]], ImageDraw.Draw(picture)
    kept = np.unique((places // _SAME_SPOT_MM) @ (1, 10_000), return_index=True)[1]
    for index in np.sort(kept)[::-1].tolist():
        band, (x, y) = rows[index].band, (places[index] * _PIXELS_PER_MM).tolist()
        radius, rim = _DOTS_MM[band] * _PIXELS_PER_MM / 2, INK if band == "unknown" else None
        pen.ellipse((x - radius, y - radius, x + radius, y + radius), COLOURS[band], rim, 2)
    return len(kept) < len(rows)


def _draw_sectors(canvas: Canvas, screening: Screening, paper: _Paper) -> None:
    labels, sectors = Labels(canvas, WIDTH_MM, paper.frame.height_mm), screening.sectors[:CLOSE_UPS]
    labels.reserve(legend.NORTH_BOX)
    outlines = shapely.buffer(
        shapely.transform(sector_outlines(screening, sectors), paper.place), 0.5, quad_segs=2
    )
    for outline in outlines:
        canvas.shape([list(outline.exterior.coords)], stroke=SECTOR.stroke, width=SECTOR.width)
        labels.reserve(outline.centroid.buffer(0.8).bounds)
    for sector, outline in zip(sectors, outlines, strict=True):
        corner = max(outline.exterior.coords, key=lambda point: point[0] - point[1])
        labels.place(corner, str(sector.rank), (1, -1), -0.6, True)


def _ground(screening: Screening, paper: _Paper) -> Image.Image:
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
        part = parts[index]
        colour = (WOODS if stands[owners[index]].cover.woods else OTHER_VEGETATION).fill
        if isinstance(part, shapely.Polygon) and not part.is_empty:
            for rank, ring in enumerate(shapely.get_rings(part)):
                outline = shapely.get_coordinates(ring).ravel().tolist()
                pen.polygon(outline, _GROUND if rank else colour)
        elif isinstance(part, shapely.LineString) and not part.is_empty:
            pen.line(shapely.get_coordinates(part).ravel().tolist(), colour, 3)
    return picture


def _data_url(picture: Image.Image) -> str:
    content = io.BytesIO()
    # WeasyPrint embeds a JPEG as it is, and would compress a PNG over again.
    picture.save(content, "JPEG", quality=88, subsampling=0)
    return "data:image/jpeg;base64," + base64.b64encode(content.getvalue()).decode()
