"""A letter's HTML as a Word document, so that both forms come from one template.

It knows the few tags that the letters use: headings, paragraphs, `b`, `br`, lists, tables and a
map, whose plain paths it paints as a picture.
"""

import io
import re
from collections.abc import Iterator
from typing import Any

import docx
import numpy as np
import shapely
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor
from lxml import html
from PIL import Image, ImageChops, ImageDraw, ImageFont

from checker.dossier import fonts
from checker.dossier.plan.canvas import INK
from checker.dossier.plan.frame import WIDTH_MM
from checker.exports.xlsx import EPOCH, undated

_PAGE_MM = (210, 297)
_RECIPIENT_INDENT_MM = 95
_PIXELS_PER_MM = 8
_OVERSAMPLING = 2
_ANCHORS = {"start": "ls", "middle": "ms", "end": "rs"}


def to_docx(page: str) -> bytes:
    root = html.document_fromstring(page)
    document = _blank(root.findtext("head/title") or "")
    for node in root.body.iter("h1", "h3", "p", "li", "table", "figure"):
        if node.tag == "table":
            _table(document, node)
        elif node.tag == "figure":
            document.add_picture(_painted(node.find("svg")), width=Mm(WIDTH_MM))
        else:
            _paragraph(document, node)
    stream = io.BytesIO()
    document.save(stream)
    return undated(stream)


def _blank(title: str) -> Any:
    document: Any = docx.Document()
    about = document.core_properties
    about.author, about.title, about.comments, about.language = "Lisière", title[:255], "", "fr-FR"
    about.created = about.modified = EPOCH
    [sheet] = document.sections
    sheet.page_width, sheet.page_height = map(Mm, _PAGE_MM)
    sheet.left_margin = sheet.right_margin = Mm((_PAGE_MM[0] - WIDTH_MM) / 2)
    sheet.top_margin = sheet.bottom_margin = Mm(18)
    normal = document.styles["Normal"]
    normal.font.name, normal.font.size = "Calibri", Pt(10.5)
    normal.paragraph_format.space_after, normal.paragraph_format.line_spacing = Pt(6), 1
    for language in document.styles.element.iter(qn("w:lang")):
        language.set(qn("w:val"), "fr-FR")
    for name in ("Heading 1", "Heading 2"):
        document.styles[name].font.color.rgb = RGBColor.from_string(INK[1:])
        document.styles[name].paragraph_format.space_before = Pt(10)
    return document


def _write(paragraph: Any, node: Any, bold: bool = False) -> None:
    def add(text: str | None) -> None:
        spaced = re.sub(r"[ \t\n]+", " ", text or "")
        starts_line = not paragraph.text.rpartition("\n")[2]
        if spaced := spaced.lstrip(" ") if starts_line else spaced:
            paragraph.add_run(spaced).bold = bold or None

    add(node.text)
    for child in node:
        if child.tag == "br":
            paragraph.add_run().add_break()
        _write(paragraph, child, bold or child.tag == "b")
        add(child.tail)


def _paragraph(document: Any, node: Any) -> None:
    style = {"h1": "Heading 1", "h3": "Heading 2", "li": "List Bullet"}.get(node.tag)
    paragraph = document.add_paragraph(style=style)
    _write(paragraph, node)
    if "recipient" in node.classes:
        paragraph.paragraph_format.left_indent = Mm(_RECIPIENT_INDENT_MM)
    if "signed" in node.classes:
        paragraph.paragraph_format.space_after = Mm(20)
    if "new-page" in node.classes:
        paragraph.paragraph_format.page_break_before = True


def _table(document: Any, node: Any) -> None:
    rows = list(node.iter("tr"))
    table = document.add_table(len(rows), len(rows[0]), "Table Grid")
    for row, written in zip(table.rows, rows, strict=True):
        for cell, source in zip(row.cells, written, strict=True):
            _write(cell.paragraphs[0], source, bold=source.tag == "th")
            if "figure" in source.classes:
                cell.paragraphs[0].alignment = WD_ALIGN_PARAGRAPH.RIGHT
    document.add_paragraph().paragraph_format.space_after = Pt(0)


def _painted(svg: Any) -> io.BytesIO:
    scale = _PIXELS_PER_MM * _OVERSAMPLING
    width, height = (round(float(side) * scale) for side in svg.get("viewbox").split()[2:])
    image = Image.new("RGB", (width, height), "white")
    for node in svg.iter("path", "text"):
        (_paint_path if node.tag == "path" else _paint_text)(image, node, scale)
    stream = io.BytesIO()
    image.reduce(_OVERSAMPLING).save(stream, "PNG")
    return stream


def _paint_text(image: Image.Image, node: Any, scale: int) -> None:
    font = ImageFont.truetype(fonts.REGULAR_FILE, float(node.get("font-size")) * scale)
    at = float(node.get("x")) * scale, float(node.get("y")) * scale
    ImageDraw.Draw(image).text(at, node.text or "", INK, font, _ANCHORS[node.get("text-anchor")])


Pixels = list[tuple[float, float]]


def _paint_path(image: Image.Image, node: Any, scale: int) -> None:
    lines: list[Pixels] = []
    for part in node.get("d").split("M")[1:]:
        pairs = (pair.split() for pair in part.rstrip("Z").split("L"))
        points = [(float(x) * scale, float(y) * scale) for x, y in pairs]
        lines.append([*points, points[0]] if part.endswith("Z") else points)
    if node.get("fill") != "none":
        _fill(image, lines, node.get("fill"))
    if node.get("stroke") != "none":
        width = max(1, round(float(node.get("stroke-width")) * scale))
        dashes = [float(length) * scale for length in node.get("stroke-dasharray", "").split()]
        for line in lines:
            for stroke in _dashed(line, *dashes[:2]) if dashes else [line]:
                ImageDraw.Draw(image).line(stroke, node.get("stroke"), width, "curve")


def _fill(image: Image.Image, rings: list[Pixels], colour: str) -> None:
    if len(rings) == 1:
        ImageDraw.Draw(image).polygon(rings[0], colour)
        return
    inside = Image.new("1", image.size)
    for ring in rings:  # a ring within another is a hole
        layer = Image.new("1", image.size)
        ImageDraw.Draw(layer).polygon(ring, 1)
        inside = ImageChops.logical_xor(inside, layer)
    image.paste(colour, mask=inside)


def _dashed(points: Pixels, dash: float, gap: float) -> Iterator[Pixels]:
    line = shapely.LineString(points)
    for start in np.arange(0, line.length, dash + gap):
        ends = shapely.line_interpolate_point(line, [start, start + dash / 2, start + dash])
        yield [(x, y) for x, y in shapely.get_coordinates(ends).tolist()]
