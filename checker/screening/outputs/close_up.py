"""The map of one sector: its buildings with their letters, the vegetation and the parcels."""

import math
from functools import cached_property

import numpy as np
import shapely
from markupsafe import Markup

from checker.dossier.plan import legend
from checker.dossier.plan.canvas import INK, Canvas, circle, rectangle
from checker.dossier.plan.frame import WIDTH_MM, Frame, frame_around
from checker.dossier.plan.styles import Style
from checker.inputs.gis.frame import LocalFrame, box_of
from checker.model.geometry import XY
from checker.screening.outputs.map import (
    COLOURS,
    OTHER_VEGETATION,
    SECTOR,
    WOODS,
    sector_outlines,
)
from checker.screening.results import BANDS, Row, Screening, Sector
from checker.screening.territory import Shapes

LETTERS = "ABCDEFGHJKLM"  # of the first buildings, on the map and in the list under it
_HEIGHTS_MM = (100, 110)
_LEAST_RADIUS_M = 50
_FINEST_MM = 0.2
_TAG_MM = 1.25
_SHIFTS_MM = [(0.0, 0.0), *(shift for far in (3, 6) for shift in circle((0, 0), far, 8))]
_ELSEWHERE = Style("Autre secteur", "#e4e6e6", "#8d9598", 0.12)
_PARCEL = Style("Limite de parcelle", stroke="#8d9598", width=0.1, symbol="line")


class _Sheet:
    def __init__(self, sector: Sector, outline: shapely.Polygon) -> None:
        self.local, self.canvas = LocalFrame(*sector.centre), Canvas()
        least = shapely.Point(0, 0).buffer(_LEAST_RADIUS_M)
        self.frame: Frame = frame_around([self.local.localise(outline), least], _HEIGHTS_MM)
        corners = shapely.get_coordinates(shapely.box(*self.frame.bounds))
        self.window = box_of(self.local.to_lon_lat(corners))

    def near(self, tree: shapely.STRtree) -> list[int]:
        return sorted(tree.query(shapely.box(*self.window)).tolist())

    def draw(self, shapes: Shapes, style: Style, apart: bool = False) -> None:
        """Shapes that may overlap are drawn `apart`, or they would cancel each other out."""
        local = shapely.transform(shapely.clip_by_rect(shapes, *self.window), self.local.to_metres)
        shown = shapely.clip_by_rect(local, *self.frame.bounds)
        parts = shapely.get_parts(shapely.simplify(shown, _FINEST_MM / self.frame.mm_per_m))
        areas = parts[shapely.get_dimensions(parts) == 2]
        for group in areas[:, None] if apart else [areas]:
            self.canvas.shape(
                self._paths(shapely.get_rings(group)), style.fill, style.stroke, style.width
            )
        lines = self._paths(parts[shapely.get_dimensions(parts) == 1])
        self.canvas.shape(lines, stroke=style.fill, width=1, closed=False)

    def _paths(self, lines: Shapes) -> list[list[XY]]:
        return [
            list(map(self.frame.on_paper, shapely.get_coordinates(one).tolist())) for one in lines
        ]


class CloseUps:
    def __init__(self, screening: Screening) -> None:
        self._screening, self._buildings = screening, screening.territory.buildings
        self._built = shapely.STRtree(self._buildings.shapes)
        self._vegetation = shapely.STRtree(
            [stand.shape for stand in screening.territory.woods.stands]
        )

    @cached_property
    def _parcels(self) -> shapely.STRtree | None:
        cadastre = self._screening.extras.cadastre
        return shapely.STRtree(cadastre.shapes) if cadastre else None

    def key(self, sector: Sector) -> list[tuple[str, str]]:
        """Each fill of its map, and what it stands for."""
        bands, labels = {row.band for row in sector.rows}, self._screening.labels
        fills = [(COLOURS[band], labels[band]) for band in BANDS if band in bands]
        return fills + [(s.fill, s.legend) for s in (_ELSEWHERE, WOODS, OTHER_VEGETATION)]

    def draw(self, sector: Sector) -> Markup:
        [outline] = outlines = sector_outlines(self._screening, [sector])
        sheet, stands = _Sheet(sector, outline), self._screening.territory.woods.stands
        canvas, height, nearby = sheet.canvas, sheet.frame.height_mm, sheet.near(self._vegetation)
        for style, woods in ((WOODS, True), (OTHER_VEGETATION, False)):
            kind = [index for index in nearby if stands[index].cover.woods == woods]
            sheet.draw(self._vegetation.geometries[kind], style, apart=True)
        if self._parcels is not None:
            sheet.draw(self._parcels.geometries[sheet.near(self._parcels)], _PARCEL)
        shapes, own = self._buildings.shapes, {row.place for row in sector.rows}
        sheet.draw(
            _mended(shapes[[i for i in sheet.near(self._built) if i not in own]]), _ELSEWHERE
        )
        sheet.draw(outlines, SECTOR)
        for band in BANDS:
            chosen = [row.place for row in sector.rows if row.band == band]
            sheet.draw(_mended(shapes[chosen]), Style("", COLOURS[band], INK, 0.15))
        self._draw_letters(sheet, sector.rows[: len(LETTERS)])
        canvas.shape([rectangle(0.1, 0.1, WIDTH_MM - 0.15, height)], stroke=INK)
        legend.draw_north(canvas)
        end = legend.draw_scale(canvas, sheet.frame, height)
        return Markup(canvas.svg(WIDTH_MM, end - 1, f"Carte du secteur {sector.rank}"))

    def _draw_letters(self, sheet: _Sheet, rows: list[Row]) -> None:
        """A letter fits on a roof, where a rank of four figures would not."""
        inside = shapely.point_on_surface(self._buildings.shapes[[row.place for row in rows]])
        metres = sheet.local.to_metres(shapely.get_coordinates(inside))
        points = list(map(sheet.frame.on_paper, metres.tolist()))
        spots: list[XY] = []
        for x, y in points:
            tried = ((x + dx, y + dy) for dx, dy in _SHIFTS_MM)
            free = (a for a in tried if all(math.dist(a, b) > 2 * _TAG_MM for b in spots))
            spots.append(next(free, (x, y)))
        leaders = [pair for pair in zip(points, spots, strict=True) if pair[0] != pair[1]]
        sheet.canvas.shape(leaders, stroke=INK, width=0.2, closed=False)
        sheet.canvas.shape([circle(spot, _TAG_MM, 10) for spot in spots], "#fff", INK, 0.12)
        for letter, (x, y) in zip(LETTERS, spots, strict=False):
            sheet.canvas.text((x, y + 0.75), letter, 2.1, "middle", bold=True)


def _mended(shapes: Shapes) -> Shapes:
    return np.asarray(shapely.make_valid(shapes, method="structure"))
