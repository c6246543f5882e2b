"""Projects and dossiers that the tests of the dossier and of its audit share."""

import re
from functools import cache
from html import unescape
from io import BytesIO

from PIL import Image, ImageDraw
from pypdf import PdfReader

from checker.assessment import assess
from checker.dossier import render_html, render_pdf
from tests.houses import house
from tests.packs import pack, setting

HOSTILE = "<script>alert(1)</script> {{ 7*7 }}"
FIRM = {
    "assessor": {
        "firm": "Contrôle des Maures",
        "name": "Service incendie",
        "reference": "CM-2026-041",
        "logo": "logo.png",
    },
    "evidence": [
        {"file": "photos/vmc.jpg", "kind": "photo", "caption": "Sortie de VMC", "subject": "vmc"},
        {"file": "facture.pdf", "kind": "invoice", "subject": "clearing"},
    ],
    "opinions": [
        {"rule": "embers.vent-mesh", "kind": "derogation", "reason": "Grillage commandé."}
    ],
    "to_confirm": [{"path": "zoning.zone", "note": "Zone lue sur une carte ancienne."}],
    "elements.vmc.mesh_mm": 8,
    "building.n50": None,
}
STRICTER = pack({"fictitious": True}, parameters=setting(vent_mesh_max_mm=3))


def picture(kind="JPEG", size=(320, 240), colour="darkgreen"):
    image = Image.new("RGB", size, "beige")
    ImageDraw.Draw(image).ellipse((20, 20, size[0] // 2, size[1] - 20), colour)
    saved = BytesIO()
    image.save(saved, kind)
    return saved.getvalue()


def documented_house(*changes):
    """Fails on its vent, lacks its airtightness, and has a logo, evidence and a derogation."""
    files = {
        "logo.png": picture("PNG", (300, 100)),
        "photos/vmc.jpg": picture(),
        "facture.pdf": b"%PDF-1.4 facture",
    }
    return house(FIRM, *changes).with_files(files)


def dossier_of(project, rules=(), **options):
    return render_pdf(project, assess(project, rules), rules, **options)


@cache
def documented_dossier():
    return dossier_of(documented_house(), [STRICTER])


def page_texts(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(BytesIO(pdf)).pages]


def html_of(project, rules=()):
    return render_html(project, assess(project, rules), rules)


def _section(html, name):
    start = '<section class="cover"' if name == "cover" else f'<section id="{name}"'
    return re.search(f"{start}.*?</section>", html, re.S)[0]


def text_of(html, section=None):
    part = _section(html, section) if section else html
    return " ".join(unescape(re.sub(r"<style.*?</style>|<[^>]+>", " ", part, flags=re.S)).split())


def rows_of(html, section="findings"):
    return [text_of(row) for row in re.findall(r"<tr.*?</tr>", _section(html, section), re.S)]
