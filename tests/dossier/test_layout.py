"""Where WeasyPrint puts things, on a dossier with long texts and many page breaks."""

import pytest

from checker.assessment import assess
from checker.dossier import render_html
from checker.dossier.fonts import font_configuration
from checker.dossier.pdf import load_weasyprint
from tests.dossiers import STRICTER, documented_house

PROSE = ("Un texte bien trop long pour sa case. " * 110)[:4000]
WORD = "M" * 190


@pytest.fixture(scope="module")
def pages():
    elements = {
        f"elements.{WORD if n % 15 == 0 else 'e'}{n}": {
            "kind": ("vent", "window", "gutter", "deck")[n % 4],
            "label": PROSE if n == 7 else None,
            "mesh_mm": n + 1,
        }
        for n in range(36)
    }
    names = ("project.name", "project.owner", "assessor.firm", "assessor.reference")
    texts = dict.fromkeys(names, WORD) | {"project.address": PROSE, "assessor.address": WORD}
    project = documented_house(elements, texts, {"assessment.self_assessment": True})
    html = render_html(project, assess(project, [STRICTER]), [STRICTER])
    return load_weasyprint().HTML(string=html).render(font_configuration()).pages


def _boxes(page, tag):
    return [box for box in page._page_box.descendants() if box.element_tag == tag]


def _texts(box):
    return [child for child in box.descendants() if getattr(child, "text", "").strip()]


def test_the_cover_holds_the_contents_and_the_summary_takes_one_page(pages):
    assert "contents" in pages[0].anchors
    assert next(iter(pages[1].anchors)) == "summary"
    assert not any(box.element.get("id") == "summary" for box in _boxes(pages[2], "section"))


def test_no_page_is_left_half_empty(pages):
    for page in pages[1:-1]:
        sheet = page._page_box
        bottom = max(text.position_y for text in _texts(sheet.children[0]))
        assert bottom > sheet.content_box_y() + sheet.height / 2


def test_no_text_leaves_its_cell_or_the_page(pages):
    for page in pages:
        sheet = page._page_box
        cells = [box for box in sheet.descendants() if box.element_tag in ("td", "th")]
        for frame in (sheet, *(cell for cell in cells if hasattr(cell, "colspan"))):
            right = frame.border_box_x() + frame.border_width()
            assert all(text.position_x + text.width <= right + 1 for text in _texts(frame))
        bottom = sheet.content_box_y() + sheet.height
        assert all(
            text.position_y + text.height <= bottom + 1 for text in _texts(sheet.children[0])
        )


def test_the_footers_two_parts_do_not_overlap(pages):
    margins = {box.at_keyword: _texts(box) for box in pages[1]._page_box.children[1:]}
    (left,), right = margins["@bottom-left"], margins["@bottom-right"][0]
    assert left.position_x + left.width < right.position_x


def test_no_page_ends_with_a_heading(pages):
    assert len(pages) > 10
    for page in pages:
        body = page._page_box.children[0]
        last = _texts(body)[-1]
        holders = [
            box
            for box in body.descendants()
            if box.element_tag in ("h2", "h3", "h4", "tr", "thead") and last in _texts(box)
        ]
        assert all(
            box.element_tag == "tr" and box.element.get("class") not in ("subject", "step")
            for box in holders
        )
