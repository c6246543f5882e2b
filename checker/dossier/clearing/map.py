"""The map of who clears what: a self-contained SVG to scale, with north, a scale bar and a key."""

import math
from collections.abc import Collection
from dataclasses import replace
from itertools import product

import shapely
from shapely.geometry.base import BaseGeometry

from checker.clearing import Duty
from checker.clearing.overlay import areas, minus, union
from checker.clearing.plots import OWNER
from checker.dossier.plan import legend, styles
from checker.dossier.plan.canvas import INK, Canvas, Labels, rectangle
from checker.dossier.plan.frame import WIDTH_MM, Frame, frame_around
from checker.dossier.plan.styles import Style
from checker.french import clip, counted, quantity
from checker.model.geometry import XY
from checker.model.naming import parcel_name

# From darkest to lightest, so that they stay apart on a black and white print.
_OWN_LAND = Style("À votre charge, sur votre terrain", "#74ab7c")
_AT_NEIGHBOURS = Style("À votre charge, chez un voisin", "#f3b65f")
_UNLISTED = Style("À votre charge, hors parcelles décrites", "#fbe3b4")
_OTHERS = Style("À la charge des voisins", "#e3eaf4")
_PERIMETER = Style("Votre périmètre", stroke="#8c1712", width=0.3, dashes="1.6 1", symbol="line")
_BOUNDARY = Style("Limite de parcelle", stroke="#50585c", width=0.15, symbol="line")
_PROPERTY = Style("Limite de votre terrain", stroke=INK, width=0.55, symbol="line")
_OWN_BUILDING = Style("Vos constructions", "#39444a", INK, 0.2)
_BUILDING = Style("Autres constructions", "#fff", INK, 0.2)
_ROAD = replace(styles.WALK, legend="Voie privée")
# An extract is read by the neighbour, to whom `vous` would mean himself.
_FOR_A_NEIGHBOUR = {
    _AT_NEIGHBOURS: "Surface à débroussailler chez vous",
    _PERIMETER: "Périmètre de l'obligation",
    _PROPERTY: "Terrain du demandeur",
    _OWN_BUILDING: "Constructions du demandeur",
}
_HEIGHTS_MM = (90, 170)
_ID_LENGTH = 20
_ROOM_FOR_A_NAME_MM = 3
_HALF_LINE_MM = 1.5
_LEADERS_MM = (4, 9, 15, 22)
_TURNS_DEG = (0, 35, -35, 70, -70, 110, -110)


def clearing_map(
    duty: Duty,
    heights_mm: tuple[float, float] = _HEIGHTS_MM,
    parcels: Collection[str] | None = None,
) -> str:
    """174 mm wide, and about 25 mm taller than its frame. It names no owner.

    With `parcels`, it is the extract for their owner, and shows the share on those alone.
    """
    ground = duty.ground
    own = [plot for plot in ground.plots if plot.owner == OWNER]
    buildings = [building for plot in own for building in plot.buildings]
    if parcels is None:
        shown = [ground.perimeter, ground.own_land] if ground.perimeter else [own[0].land]
    else:
        shown = [*(ground.at_neighbours[name] for name in parcels), *buildings]
    return _Map(duty, frame_around(shown, heights_mm), parcels).svg()


class _Map:
    def __init__(self, duty: Duty, frame: Frame, parcels: Collection[str] | None) -> None:
        self._ground, self._frame, self._is_extract = duty.ground, frame, parcels is not None
        self._shares = {
            parcel.id: parcel.area_m2
            for parcel in duty.result.parcels
            if parcels is None or parcel.id in parcels
        }
        self._canvas = Canvas()
        self._labels = Labels(self._canvas, WIDTH_MM, frame.height_mm)
        self._key: list[Style] = []

    def svg(self) -> str:
        canvas, height = self._canvas, self._frame.height_mm
        self._layers()
        unnamed = self._label_parcels()
        canvas.shape([rectangle(0.2, 0.2, WIDTH_MM - 0.2, height)], stroke=INK)
        legend.draw_north(canvas)
        bottom = legend.draw_key(canvas, self._key, legend.draw_scale(canvas, self._frame, height))
        if unnamed:
            omitted = counted(unnamed, "étiquette omise", "étiquettes omises")
            canvas.text((WIDTH_MM - 0.5, height + 7.8), f"{omitted} faute de place", 2.3, "end")
        return canvas.svg(WIDTH_MM, math.ceil(bottom), "Carte du débroussaillement, nord en haut")

    def _draw(self, shapes: Collection[BaseGeometry], style: Style) -> None:
        closed = style.symbol != "line"
        drawn = [paths for shape in shapes if shape and any(paths := self._frame.paths(shape))]
        for paths in drawn:
            self._canvas.shape(paths, style.fill, style.stroke, style.width, style.dashes, closed)
        if drawn:
            renamed = self._is_extract and _FOR_A_NEIGHBOUR.get(style)
            self._key.append(replace(style, legend=renamed or style.legend))

    def _layers(self) -> None:
        ground = self._ground
        own = [plot for plot in ground.plots if plot.owner == OWNER]
        others = [plot for plot in ground.plots if plot.owner != OWNER]
        if not self._is_extract:
            self._draw([ground.own_land], _OWN_LAND)
        self._draw([ground.at_neighbours[name] for name in self._shares], _AT_NEIGHBOURS)
        if not self._is_extract:
            self._draw([ground.unlisted], _UNLISTED)
            self._draw([ground.others], _OTHERS)
        self._draw([plot.land.boundary for plot in others], _BOUNDARY)
        self._draw([plot.land.boundary for plot in own], _PROPERTY)
        rings = shapely.get_rings(shapely.get_parts(ground.perimeter))
        built = shapely.union_all([b for plot in ground.plots for b in plot.buildings])
        self._draw([shapely.union_all(rings) - built.buffer(0.01)], _PERIMETER)
        self._draw([road for plot in ground.plots for road in plot.roads], _ROAD)
        self._draw([building for plot in others for building in plot.buildings], _BUILDING)
        self._draw([building for plot in own for building in plot.buildings], _OWN_BUILDING)

    def _deepest_point(self, shape: BaseGeometry) -> tuple[XY, float]:
        """The point of a shape that is farthest from its edges, and how far, on paper."""
        radius = shapely.maximum_inscribed_circle(areas(shape), 0.5 / self._frame.mm_per_m)
        x, y = radius.coords[0]
        return self._frame.on_paper((x, y)), radius.length * self._frame.mm_per_m

    def _label(self, at: XY, text: str, towards: XY, gap_mm: float, bold: bool) -> bool:
        return self._labels.place(at, text, towards, gap_mm, bold, may_stray=False)

    def _label_centred(self, at: XY, text: str, bold: bool = False) -> bool:
        return self._label(at, text, (0, 1), -_HALF_LINE_MM * len(text.splitlines()), bold)

    def _label_with_leader(self, at: XY, text: str) -> bool:
        """Put a label at the end of a line that points outwards; False if there is no room."""
        outwards = math.atan2(at[1] - self._frame.height_mm / 2, at[0] - WIDTH_MM / 2)
        for gap_mm, turn_deg in product(_LEADERS_MM, _TURNS_DEG):
            heading = outwards + math.radians(turn_deg)
            if self._label(at, text, (math.cos(heading), math.sin(heading)), gap_mm, bold=True):
                return True
        return False

    def _label_parcels(self) -> int:
        """Label the parcels where the owner has a share, then the others if there is room.

        Returns how many shares go unnamed.
        """
        frame, ground, unnamed = self._frame, self._ground, 0
        self._labels.reserve(legend.NORTH_BOX)
        for building in ground.plots[0].buildings:
            west, south, east, north = building.bounds
            self._labels.reserve((*frame.on_paper((west, north)), *frame.on_paper((east, south))))
        for name, area_m2 in self._shares.items():
            at, room_mm = self._deepest_point(ground.at_neighbours[name])
            text = f"{clip(parcel_name(name), _ID_LENGTH)}\n{quantity(area_m2, 'm²', 1)}"
            inside = room_mm >= 2 * _ROOM_FOR_A_NAME_MM and self._label_centred(at, text, bold=True)
            unnamed += not (inside or self._label_with_leader(at, text))
        for plot in ground.plots:
            if plot.id and plot.id not in self._shares:
                bare = areas(frame.visible(minus(plot.land, union(plot.buildings))))
                if bare and (spot := self._deepest_point(bare))[1] >= _ROOM_FOR_A_NAME_MM:
                    self._label_centred(spot[0], clip(parcel_name(plot.id), _ID_LENGTH))
        return unnamed
