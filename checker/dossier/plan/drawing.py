"""One plan of the site, layer by layer."""

import math
from collections.abc import Sequence

import shapely
from shapely.geometry.base import BaseGeometry

from checker.dossier.names import labels_by_id
from checker.dossier.plan import legend, styles
from checker.dossier.plan.canvas import INK, Box, Canvas, Labels, circle, rectangle
from checker.dossier.plan.frame import WIDTH_MM, Frame, nearest_point, outline, span
from checker.dossier.plan.heat import HeatMap, facade_style, facade_styles, is_vegetation
from checker.dossier.plan.styles import Style
from checker.dossier.typography import load_text
from checker.exposure.catalogue import BUILDING, Figures
from checker.french import counted
from checker.model.exposure import REFUGE_PREFIX
from checker.model.geometry import XY
from checker.model.project import Project, Structure
from checker.model.result import Assessment
from checker.model.surroundings import shape_of

_SOURCE_RADIUS_M = 1.5
_SHORT_MM = 2  # a shorter façade is named only if there is room right beside it
_MOST_LABELS = 40
_LONGEST_LABEL = 28
_MOST_DISCS = 400


class Drawing:
    def __init__(
        self,
        project: Project,
        assessment: Assessment | None,
        frame: Frame,
        figures: Figures,
        labelled: bool = True,
    ) -> None:
        self._figures, self._labelled = figures, labelled
        report = assessment.calculation if assessment else None
        self._project, self._frame = project, frame
        self._exposures = {e.target: e for e in assessment.exposures} if assessment else {}
        self._summaries = {summary.source: summary for summary in report.sources} if report else {}
        self._canvas = Canvas()
        self._labels = Labels(self._canvas, WIDTH_MM, frame.height_mm)
        self._spots: list[Box] = []  # small sources, which a name would hide
        self._key: dict[Style, None] = {}
        self._names: list[tuple[XY, str, XY, float]] = []
        self._built = shapely.GeometryCollection(
            [shape for part in (project.building, project.refuge) if (shape := outline(part))]
        )

    def svg(
        self, heat: HeatMap | None = None, ghosts: Sequence[tuple[str, BaseGeometry]] = ()
    ) -> str:
        """`ghosts` are named outlines of what is no longer there."""
        project, canvas, height = self._project, self._canvas, self._frame.height_mm
        for style, zone in heat.zones if heat else ():
            self._draw(zone, style)
        self._sources()
        sources, self._names = self._names, []
        for name, shape in ghosts:
            self._draw(shape if shape.area else shape.buffer(_SOURCE_RADIUS_M), styles.ALTERED)
            self._name(shape, name, _SOURCE_RADIUS_M)
        if project.site.parcel:
            self._draw(shapely.LinearRing(project.site.parcel), styles.PARCEL)
        self._screens()
        if project.refuge and project.refuge.path:
            self._draw(shapely.LineString(project.refuge.path), styles.WALK)
        self._structures()
        self._names += sources  # last, as there may be too many to name them all
        if self._labelled:
            self._name_everything()
        canvas.shape([rectangle(0.2, 0.2, WIDTH_MM - 0.2, height)], stroke=INK)
        legend.draw_north(canvas)
        bottom = legend.draw_scale(canvas, self._frame, height)
        bottom = legend.draw_key(canvas, list(self._key), bottom)
        if heat:
            bottom = legend.draw_note(canvas, heat.note, bottom)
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

    def _sources(self) -> None:
        shapes = [(s, shape) for s in self._project.sources or () if (shape := shape_of(s))]
        radius = max(_SOURCE_RADIUS_M, 0.6 / self._frame.mm_per_m)
        for source, shape in sorted(shapes, key=lambda pair: -pair[1].area):
            summary = self._summaries.get(source.id)
            style = styles.VEGETATION if is_vegetation(source) else styles.ARTIFICIAL
            if source.type == BUILDING:
                style = styles.NEIGHBOUR
            if summary and summary.outcome != "computed":
                style = styles.SET_ASIDE
            self._draw(shape if source.polygon else shape.buffer(radius, quad_segs=6), style)
            if source.point:
                (x, y), half = (
                    self._frame.on_paper(source.point),
                    0.6 * radius * self._frame.mm_per_m,
                )
                self._spots.append((x - half, y - half, x + half, y + half))
        shapes.sort(key=lambda pair: (bool(pair[0].point), pair[1].distance(self._built)))
        labels = labels_by_id(self._project.sources, _LONGEST_LABEL)
        for source, shape in shapes:
            self._name(shape, labels[source.id], 0 if source.polygon else radius)
        discs = [d for s in self._summaries.values() for d in s.discs if self._frame.shows(d)]
        if len(discs) <= _MOST_DISCS:
            self._paint(
                [circle(self._frame.on_paper(d), 0.3, 6) for d in dict.fromkeys(discs)], styles.DISC
            )

    def _screens(self) -> None:
        labels = labels_by_id(self._project.screens, _LONGEST_LABEL)
        for screen in self._project.screens:
            if shape := shape_of(screen):
                wall = shape.buffer(
                    0.5 / self._frame.mm_per_m, cap_style="flat", join_style="mitre"
                )
                self._draw(shape if screen.polygon else wall, styles.SCREEN)
                self._name(shape, labels[screen.id], 0)

    def _name(self, shape: BaseGeometry, name: str, radius_m: float) -> None:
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
        at = self._frame.on_paper((anchor.x, anchor.y))
        self._names.append((at, name, (anchor.x - x, y - anchor.y), gap))

    def _structures(self) -> None:
        project = self._project
        parts = (
            (project.building, "", styles.BUILDING),
            (project.refuge, REFUGE_PREFIX, styles.REFUGE),
        )
        self._labels.reserve(legend.NORTH_BOX)
        for structure, _, style in parts:
            if shape := outline(structure):
                self._draw(shape, style)
        if self._exposures:
            self._key |= dict.fromkeys(facade_styles(self._figures))
        points = [(e.id, e.position) for e in project.all_elements if e.position]
        markers = [(name, self._frame.on_paper(p)) for name, p in points if self._frame.shows(p)]
        for _, (x, y) in markers[:_MOST_LABELS]:
            self._labels.reserve((x - 1, y - 1, x + 1, y + 1))
        for structure, prefix, _ in parts:
            if self._labelled and structure and (shape := outline(structure)):
                self._facades(structure, shape, prefix)
        for _, at in markers:
            self._paint([circle(at, 0.9)], styles.POINT)
        x, y = self._frame.on_paper((self._built.centroid.x, self._built.centroid.y))
        labels = labels_by_id(project.all_elements, _LONGEST_LABEL)
        self._names[:0] = [
            (at, self._caption(name, labels[name]), (x - at[0], y - at[1]), 1.2)
            for name, at in markers
        ]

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
            if exposure := self._exposures.get(prefix + name):
                style = facade_style(exposure, self._figures)
                thickness = style.thickness
                dx, dy = east * thickness / frame.mm_per_m, north * thickness / frame.mm_per_m
                strip = [start, end, (end[0] + dx, end[1] + dy), (start[0] + dx, start[1] + dy)]
                self._draw(shapely.Polygon(strip), style)
            caption = self._caption(prefix + name, name)
            label = (frame.on_paper(middle), caption, (east, -north), thickness + 0.8)
            labels.append((round(length, 1), exposure.flux_kw_m2 or 0 if exposure else 0, label))
        labels.sort(key=lambda entry: entry[:2], reverse=True)
        for length, _, label in labels:
            self._labels.place(*label, bold=True, may_stray=length * frame.mm_per_m > _SHORT_MM)

    def _caption(self, target: str, name: str) -> str:
        exposure = self._exposures.get(target)
        return f"{name}\n{load_text(exposure)}" if exposure else name

    def _name_everything(self) -> None:
        for spot in self._spots:
            self._labels.reserve(spot)
        for name in self._names[:_MOST_LABELS]:
            self._labels.place(*name)
        self._labels.left_out += len(self._names[_MOST_LABELS:])
