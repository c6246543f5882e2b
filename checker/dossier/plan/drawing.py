"""One plan of the site, layer by layer."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import shapely
from shapely.geometry.base import BaseGeometry

from checker.dossier.plan import legend, styles
from checker.dossier.plan.canvas import INK, Box, Canvas, Labels, circle, rectangle
from checker.dossier.plan.frame import WIDTH_MM, Frame, built_shape, nearest_point, outline, span
from checker.dossier.plan.heat import HeatMap, facade_style, facade_styles
from checker.dossier.plan.styles import Style
from checker.dossier.typography import load_text
from checker.exposure.catalogue import Figures
from checker.french import clip, counted, quantity
from checker.model.exposure import REFUGE_PREFIX, Load
from checker.model.geometry import XY
from checker.model.naming import Names, Thing, marks_of
from checker.model.project import Project, Structure
from checker.model.result import Assessment
from checker.model.source_types import traits_of
from checker.model.surroundings import Source, shape_of

_SOURCE_RADIUS_M = 1.5
_SHORT_MM = 2  # a shorter façade is named only if there is room right beside it
_LONG_MM = 20  # among many façades, only a longer one bears its flux
_FEW_FACADES = 6
_MOST_LABELS = 40
_MOST_TITLES = 16
_LONGEST_TITLE = 40
_MOST_DISCS = 400
_MARK_SIZE = 2.4
_SMALL_MARK_SIZE = 1.9


@dataclass(frozen=True)
class _Label:
    at: XY
    text: str
    towards: XY
    gap: float
    thing: Thing
    room_mm: float = 0  # of the shape under it
    optional: bool = False  # for what the calculation leaves out


class Drawing:
    """With `inset`, a location map: it shows that frame, and nothing of the façades."""

    def __init__(
        self,
        project: Project,
        assessment: Assessment | None,
        frame: Frame,
        figures: Figures,
        inset: Frame | None = None,
    ) -> None:
        self._figures, self._inset, self._names = figures, inset, Names(project)
        report = assessment.calculation if assessment else None
        self._project, self._frame = project, frame
        self._exposures = {e.target: e for e in assessment.exposures} if assessment else {}
        self._fires = assessment.building_fires if assessment else []
        self._summaries = {summary.source: summary for summary in report.sources} if report else {}
        self._canvas = Canvas()
        self._labels = Labels(self._canvas, WIDTH_MM, frame.height_mm)
        self._kept_clear: list[Box] = []  # small things, which a label would hide
        self._key: dict[Style, None] = {}
        self._pending_labels: list[_Label] = []
        self._built = built_shape(project)

    def svg(
        self, heat: HeatMap | None = None, former_outlines: Sequence[tuple[str, BaseGeometry]] = ()
    ) -> str:
        """The plan as SVG. `former_outlines` are named shapes that a remedy removes or changes."""
        canvas, height = self._canvas, self._frame.height_mm
        for style, zone in heat.zones if heat else ():
            self._draw(zone, style)
        self._sources()
        sources, self._pending_labels = self._pending_labels, []
        for name, shape in former_outlines:
            self._draw(shape if shape.area else shape.buffer(_SOURCE_RADIUS_M), styles.ALTERED)
            self._queue_label(shape, Thing("", name), _SOURCE_RADIUS_M)
        self._ground()
        self._screens()
        self._labels.reserve(legend.NORTH_BOX)
        # First, or the labels of façades would hide a neighbour that touches them.
        over = [label for label in sources[:_MOST_LABELS] if self._write_over(label)]
        self._structures()
        self._pending_labels += [label for label in sources if label not in over]
        marked = [label.thing for label in over] + self._write_labels()
        canvas.shape([rectangle(0.2, 0.2, WIDTH_MM - 0.2, height)], stroke=INK)
        legend.draw_north(canvas)
        bottom = legend.draw_scale(canvas, self._frame, height)
        bottom = legend.draw_key(canvas, list(self._key), bottom)
        for note in filter(None, [_meaning_of_marks(marked), heat.note if heat else ""]):
            bottom = legend.draw_note(canvas, note, bottom)
        if self._labels.left_out:
            omitted = counted(self._labels.left_out, "étiquette omise", "étiquettes omises")
            canvas.text((WIDTH_MM - 0.5, height + 7.8), f"{omitted} faute de place", 2.3, "end")
        return canvas.svg(WIDTH_MM, math.ceil(bottom), "Plan du site, nord en haut")

    def _draw(self, geometry: BaseGeometry, style: Style) -> None:
        self._paint(self._frame.paths(geometry), style)

    def _paint(self, paths: Sequence[Sequence[XY]], style: Style) -> None:
        if any(paths):
            closed = style.symbol != "line"
            self._canvas.shape(paths, style.fill, style.stroke, style.width, style.dashes, closed)
            self._key[style] = None

    def _is_left_out(self, source: Source) -> bool:
        return source.id in self._summaries and self._summaries[source.id].outcome != "computed"

    def _style(self, source: Source) -> Style:
        nature = traits_of(source.type).nature
        if self._is_left_out(source):
            return styles.NEIGHBOUR_ASIDE if nature == "building" else styles.SET_ASIDE
        known = {"plant": styles.VEGETATION, "building": styles.NEIGHBOUR}
        return known.get(nature, styles.ARTIFICIAL)

    def _sources(self) -> None:
        radius = max(_SOURCE_RADIUS_M, 0.6 / self._frame.mm_per_m)
        window = shapely.box(*self._frame.bounds).buffer(radius)
        every = ((source, shape_of(source)) for source in self._project.sources or ())
        shapes = [(source, shape) for source, shape in every if shape and window.intersects(shape)]
        for source, shape in sorted(shapes, key=lambda pair: -pair[1].area):
            drawn = shape if source.polygon else shape.buffer(radius, quad_segs=6)
            self._draw(drawn, self._style(source))
            if source.point:
                self._keep_clear(
                    self._frame.on_paper(source.point), 0.6 * radius * self._frame.mm_per_m
                )
        things = self._names.sources
        shapes.sort(
            key=lambda pair: (self._is_left_out(pair[0]), things[pair[0].id].distance_m or 0)
        )
        for source, shape in shapes:
            dropped = self._is_left_out(source) and self._summaries[source.id].outcome == "dropped"
            self._queue_label(shape, things[source.id], 0 if source.polygon else radius, dropped)
        discs = [d for s in self._summaries.values() for d in s.discs if self._frame.shows(d)]
        if len(discs) <= _MOST_DISCS and not self._inset:
            self._paint(
                [circle(self._frame.on_paper(d), 0.3, 6) for d in dict.fromkeys(discs)], styles.DISC
            )

    def _keep_clear(self, at: XY, half: float) -> None:
        self._kept_clear.append((at[0] - half, at[1] - half, at[0] + half, at[1] + half))

    def _ground(self) -> None:
        project, site = self._project, self._project.site
        for road in site.private_roads or ():
            self._draw(shapely.LineString(road), styles.ROAD)
        for ring in site.outbuildings or ():
            self._draw(shapely.Polygon(ring), styles.OUTBUILDING)
        if site.parcel:
            self._draw(shapely.LinearRing(site.parcel), styles.PARCEL)
        if project.refuge and project.refuge.path:
            self._draw(shapely.LineString(project.refuge.path), styles.WALK)
        if self._inset:
            self._draw(shapely.box(*self._inset.bounds).exterior, styles.INSET)
        for point in project.defendability.water or ():
            self._point(point.position, self._names.water[point.id], styles.WATER)
        for fuel in () if self._inset else project.stored_fuels or ():
            self._point(fuel.position, self._names.fuels[fuel.id], styles.FUEL)

    def _point(self, position: XY | None, thing: Thing, style: Style, caption: str = "") -> None:
        if position and self._frame.shows(position):
            at = self._frame.on_paper(position)
            x, y = self._frame.on_paper((self._built.centroid.x, self._built.centroid.y))
            inwards = 1 if style is styles.POINT else -1  # façades have their labels outside
            towards = (inwards * (x - at[0]), inwards * (y - at[1]))
            self._paint([circle(at, 0.9)], style)
            self._keep_clear(at, 1)
            self._pending_labels.append(_Label(at, caption or thing.mark, towards, 1.2, thing))

    def _screens(self) -> None:
        for screen in self._project.screens:
            if shape := shape_of(screen):
                wall = shape.buffer(
                    0.5 / self._frame.mm_per_m, cap_style="flat", join_style="mitre"
                )
                self._draw(shape if screen.polygon else wall, styles.SCREEN)
                self._queue_label(shape, self._names.screens[screen.id], 0)

    def _queue_label(
        self,
        shape: BaseGeometry,
        thing: Thing,
        radius_m: float,
        optional: bool = False,
    ) -> None:
        shown = self._frame.visible(shape)
        if shown.is_empty:
            return
        if isinstance(shown, shapely.LineString):
            anchor = shown.interpolate(0.5, normalized=True)
        else:
            anchor = shown.representative_point()
        x, y = nearest_point(self._built, anchor)
        gap = radius_m * self._frame.mm_per_m + 0.4
        if shown.area:
            width_mm = span(shown) * self._frame.mm_per_m
            gap = -2 if width_mm > 20 else width_mm / 2 + 0.4
        room = math.sqrt(shown.area) * self._frame.mm_per_m if thing.mark else 0
        at, towards = self._frame.on_paper((anchor.x, anchor.y)), (anchor.x - x, y - anchor.y)
        self._pending_labels.append(_Label(at, thing.short, towards, gap, thing, room, optional))

    def _structures(self) -> None:
        project = self._project
        parts = (
            (project.building, "", styles.LOCATED if self._inset else styles.ASSESSED),
            (project.refuge, REFUGE_PREFIX, styles.REFUGE),
        )
        for structure, _, style in parts:
            if shape := outline(structure):
                self._draw(shape, style)
                if self._inset:
                    centre = self._frame.on_paper((shape.centroid.x, shape.centroid.y))
                    self._keep_clear(centre, span(shape) * self._frame.mm_per_m / 3)
        if self._inset:
            return
        if self._exposures:
            self._key |= dict.fromkeys(facade_styles(self._figures))
        for structure, prefix, _ in parts:
            if structure and (shape := outline(structure)):
                self._facades(structure, shape, prefix)
        for element in (element for element in project.all_elements if element.position):
            thing = self._names.elements[element.id]
            self._point(
                element.position, thing, styles.POINT, self._caption(element.id, thing.mark)
            )

    def _facades(self, structure: Structure, shape: shapely.Polygon, prefix: str) -> None:
        frame, labels = self._frame, []
        for name, (start, end) in structure.facades.items():
            middle = ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2)
            if not frame.shows(middle):
                continue
            length = math.dist(start, end)
            east, north = (end[1] - start[1]) / length, (start[0] - end[0]) / length
            if shapely.contains_xy(shape, middle[0] + east / 1000, middle[1] + north / 1000):
                east, north = -east, -north
            thickness = 0.0
            if exposure := self._hottest(prefix + name):
                style = facade_style(exposure, self._figures)
                thickness = style.thickness
                dx, dy = east * thickness / frame.mm_per_m, north * thickness / frame.mm_per_m
                strip = [start, end, (end[0] + dx, end[1] + dy), (start[0] + dx, start[1] + dy)]
                self._draw(shapely.Polygon(strip), style)
            roomy = len(structure.facades) <= _FEW_FACADES or length * frame.mm_per_m > _LONG_MM
            caption = self._caption(prefix + name, name) if roomy else name
            label = (frame.on_paper(middle), caption, (east, -north), thickness + 0.8)
            labels.append((round(length, 1), exposure.flux_kw_m2 or 0 if exposure else 0, label))
        labels.sort(key=lambda entry: entry[:2], reverse=True)
        for length, _, label in labels:
            self._labels.place(*label, bold=True, may_stray=length * frame.mm_per_m > _SHORT_MM)

    def _building_fire(self, target: str) -> tuple[float, str] | None:
        """The flux and the mark of a burning building that outdoes all the other sources."""
        fluxes = [(fire.fluxes_kw_m2.get(target, 0), fire.source) for fire in self._fires]
        flux, source = max(fluxes, default=(0, ""))
        exposure = self._exposures.get(target)
        if exposure and exposure.flux_kw_m2 is not None and flux > max(exposure.flux_kw_m2, 1):
            return flux, self._names.source(source).mark or "bâtiment"
        return None

    def _hottest(self, target: str) -> Load | None:
        if fire := self._building_fire(target):
            return Load(flux_kw_m2=fire[0], immersion=False, duration_min=0)
        return self._exposures.get(target)

    def _caption(self, target: str, name: str) -> str:
        if fire := self._building_fire(target):
            return f"{name}\n{quantity(fire[0], 'kW/m²', 1)} ({fire[1]})"
        exposure = self._exposures.get(target)
        return f"{name}\n{load_text(exposure)}" if exposure else name

    def _write_over(self, label: _Label) -> bool:
        size = _SMALL_MARK_SIZE if label.optional and self._inset else _MARK_SIZE
        return label.room_mm > 1.5 * size and self._labels.write_over(label.at, label.text, size)

    def _write_labels(self) -> list[Thing]:
        """The things whose mark found a place beside them."""
        for spot in self._kept_clear:
            self._labels.reserve(spot)
        wanted = [
            one
            for one in self._pending_labels
            if not (one.optional and (self._inset or one.room_mm))
        ]
        self._labels.left_out += sum(not label.optional for label in wanted[_MOST_LABELS:])
        return [
            label.thing
            for label in wanted[:_MOST_LABELS]
            if self._labels.place(label.at, label.text, label.towards, label.gap)
            and label.thing.mark
        ]


def _meaning_of_marks(things: list[Thing]) -> str:
    """`B1 à B4 : Bâtiment voisin. V1 : Haie.`"""
    by_title: dict[str, list[Thing]] = {}
    for thing in sorted(things, key=lambda thing: thing.rank):
        by_title.setdefault(thing.title, []).append(thing)
    return " ".join(
        f"{marks_of(alike)} : {clip(title, _LONGEST_TITLE)}."
        for title, alike in list(by_title.items())[:_MOST_TITLES]
    )
