"""Writes a chart as SVG, PDF or PNG. The PNG is a picture of the PDF.

WeasyPrint could make the PDF from the SVG, but it needs Pango, and a calculation does not.
"""

import io
import unicodedata
from collections.abc import Callable
from html import escape
from pathlib import Path

from checker.charts.drawing import WIDTH, Chart, Drawing, lay_out
from checker.errors import InputError
from checker.output import write_atomically

_PNG_SCALE = 2
_HELVETICA_MEAN_WIDTH = 0.52  # of the font size; enough to centre a label
_SHARE_BEFORE_ANCHOR = {"start": 0, "middle": 0.5, "end": 1}


def _svg(drawing: Drawing) -> bytes:
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{drawing.height}" '
        f'viewBox="0 0 {WIDTH} {drawing.height}" '
        'font-family="Helvetica, Arial, sans-serif" role="img">',
        f"<title>{escape(drawing.title)}</title>",
        f'<rect width="{WIDTH}" height="{drawing.height}" fill="white"/>',
    ]
    for patch in drawing.patches:
        (x, y), (width, height) = patch.corner, patch.size
        box = f'x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}"'
        parts.append(f'<rect {box} fill="{patch.colour}"/>')
    for stroke in drawing.strokes:
        points = " ".join(f"{x:.1f},{y:.1f}" for x, y in stroke.points)
        style = f'fill="none" stroke="{stroke.colour}" stroke-width="{stroke.width}"'
        parts.append(f'<polyline points="{points}" {style}/>')
    for text in drawing.texts:
        x, y = text.at
        style = f'text-anchor="{text.anchor}" font-size="{text.size}" fill="{text.colour}"'
        parts.append(f'<text x="{x:.1f}" y="{y:.1f}" {style}>{escape(text.text)}</text>')
    return "\n".join([*parts, "</svg>\n"]).encode()


def _pdf(drawing: Drawing) -> bytes:
    import pydyf

    def rgb(colour: str) -> list[float]:
        return [channel / 255 for channel in bytes.fromhex(colour[1:])]

    page = pydyf.Stream()
    for patch in drawing.patches:
        (x, y), size = patch.corner, patch.size
        page.set_color_rgb(*rgb(patch.colour))
        page.rectangle(x, drawing.height - y - size[1], *size)
        page.fill()
    for stroke in drawing.strokes:
        page.set_color_rgb(*rgb(stroke.colour), stroke=True)
        page.set_line_width(stroke.width)
        for index, (x, y) in enumerate(stroke.points):
            (page.line_to if index else page.move_to)(x, drawing.height - y)
        page.stroke()
    for text in drawing.texts:
        letters = unicodedata.normalize("NFC", text.text).encode("cp1252", "replace")
        width = len(letters) * text.size * _HELVETICA_MEAN_WIDTH
        x, y = text.at[0] - width * _SHARE_BEFORE_ANCHOR[text.anchor], drawing.height - text.at[1]
        page.set_color_rgb(*rgb(text.colour))
        page.begin_text()
        page.set_font_size("F", text.size)
        page.set_text_matrix(1, 0, 0, 1, x, y)
        page.show_text(f"<{letters.hex()}>")
        page.end_text()
    document, entry = pydyf.PDF(), pydyf.Dictionary
    document.add_object(page)
    font = entry(
        {"Type": "/Font", "Subtype": "/Type1", "BaseFont": "/Helvetica"}
        | {"Encoding": "/WinAnsiEncoding"}
    )
    document.add_page(
        entry(
            {
                "Type": "/Page",
                "Parent": document.pages.reference,
                "MediaBox": pydyf.Array([0, 0, WIDTH, drawing.height]),
                "Contents": page.reference,
                "Resources": entry({"Font": entry({"F": font})}),
            }
        )
    )
    content = io.BytesIO()
    document.write(content)
    return content.getvalue()


def _png(drawing: Drawing) -> bytes:
    import pypdfium2

    content = io.BytesIO()
    with pypdfium2.PdfDocument(_pdf(drawing)) as document:
        document[0].render(scale=_PNG_SCALE).to_pil().save(content, "PNG", compress_level=3)
    return content.getvalue()


_WRITERS: dict[str, Callable[[Drawing], bytes]] = {".svg": _svg, ".png": _png, ".pdf": _pdf}


def write_drawing(drawing: Drawing, path: Path) -> None:
    writer = _WRITERS.get(path.suffix.lower())
    if writer is None:
        raise InputError("le nom du graphique doit finir par .svg, .png ou .pdf", path)
    write_atomically(path, writer(drawing))


def write_plot(chart: Chart, path: Path) -> None:
    write_drawing(lay_out(chart), path)
