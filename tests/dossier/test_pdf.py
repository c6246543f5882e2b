"""The PDF as a file: navigation, attachments, and the PDF/A-3 rules that can be read off it."""

import hashlib
import json
import os
import re
import shutil
import subprocess
import sys
from io import BytesIO
from xml.etree import ElementTree

import pytest
from fontTools.ttLib import TTFont
from pypdf import PdfReader
from pypdf.generic import IndirectObject, StreamObject

from checker import load_project
from checker.assessment import assess
from checker.dossier import bundle, fonts
from checker.dossier.fonts import within_font
from checker.dossier.pdf import to_pdf
from checker.errors import InputError
from checker.resources import REPORTS, RULES
from tests.dossiers import STRICTER, documented_dossier, documented_house, dossier_of, page_texts
from tests.houses import EXAMPLES

_NO_FONTS = """<fontconfig><match target="font">
<edit name="embolden"><bool>true</bool></edit><edit name="fontfeatures"><string>smcp</string></edit>
</match></fontconfig>"""
_ELSEWHERE_AND_LATER = """
import datetime, hashlib, time
class Later(datetime.datetime):
    @classmethod
    def now(cls, tz=None):
        return cls(2040, 2, 3, tzinfo=tz)
datetime.datetime, time.time = Later, lambda: 2.2e9
from tests.dossiers import documented_dossier
print(hashlib.sha256(documented_dossier()).hexdigest())
"""


@pytest.fixture(scope="module")
def reader():
    return PdfReader(BytesIO(documented_dossier()), strict=True)


@pytest.fixture(scope="module")
def dictionaries(reader):
    objects = (IndirectObject(n, 0, reader).get_object() for n in range(1, reader.trailer["/Size"]))
    return [thing for thing in objects if isinstance(thing, dict)]


def test_the_same_input_gives_the_same_bytes_on_another_day_without_the_machines_fonts(tmp_path):
    (tmp_path / "fonts.conf").write_text(_NO_FONTS)
    environment = os.environ | {"PYTHONHASHSEED": "7", "TZ": "Pacific/Noumea", "LC_ALL": "C"}
    environment["FONTCONFIG_FILE"] = str(tmp_path / "fonts.conf")
    command = [sys.executable, "-c", _ELSEWHERE_AND_LATER]
    printed = subprocess.check_output(command, cwd=EXAMPLES.parent, env=environment, text=True)
    assert printed.strip() == hashlib.sha256(documented_dossier()).hexdigest()


def test_contents_bookmarks_and_headings_agree_on_the_pages(reader):
    texts = page_texts(documented_dossier())
    chapters = [item for item in reader.outline if not isinstance(item, list)]
    assert len(chapters) >= 9
    for chapter in chapters:
        page = reader.get_destination_page_number(chapter) + 1
        assert chapter.title in texts[page - 1]
        assert re.search(rf"{re.escape(chapter.title)} ?{page}\b", texts[0])
    for number, text in enumerate(texts[1:], 2):
        assert f"Page {number} / {len(texts)}" in text
        assert "Réf. CM-2026-041" in text


def test_annex_b_takes_fourteen_pages_at_most():
    assert len(PdfReader(BytesIO(dossier_of(load_project(EXAMPLES / "annexe-b.yaml")))).pages) <= 14


def test_any_character_is_set_in_the_packaged_font():
    page = """<p style="font-family: serif">Œuf fftfi ≤ ≥ m² ° × → Δθ Ж e\u0301 ‑ ✕ ＋ 森
    &#x68ee;</p>
    <svg width="90" height="30"><text y="20" font-family="monospace">α ا</text></svg>"""
    (printed,) = PdfReader(BytesIO(to_pdf(page))).pages
    fonts = [font.get_object() for font in printed["/Resources"]["/Font"].values()]
    assert [(font["/BaseFont"][8:], font["/Encoding"]) for font in fonts] == [
        ("Source-Sans-Pro", "/Identity-H")  # a missing glyph would call for another encoding
    ]
    assert "".join(printed.extract_text().split()) == "Œuffftfi≤≥m²°×→ΔθЖé-×+☐☐α☐"


def test_the_font_has_every_character_of_the_rules_and_the_templates():
    files = [*RULES.rglob("*.yaml"), *REPORTS.rglob("*.*")]
    used = "".join({letter for file in files for letter in file.read_text("utf-8")} - {"&"})
    assert within_font(" ".join(used)) == " ".join(used)


def test_the_project_the_result_the_packs_and_the_evidence_are_embedded(reader):
    files = {file.name: file.content for file in reader.attachment_list}
    assessment = assess(documented_house(), [STRICTER])
    assert files["resultat.json"].decode() == assessment.to_json()
    assert json.loads(files["projet.json"]) == documented_house().to_document()
    assert files["004-local.yaml"] == STRICTER.content
    assert files["002-vmc.jpg"] == documented_house().file("photos/vmc.jpg")
    manifest = json.loads(files["lisiere.json"])
    assert (manifest["format"], manifest["rules_fingerprint"]) == (1, assessment.rules_fingerprint)


def test_files_too_heavy_for_verify_are_refused_when_writing(monkeypatch):
    monkeypatch.setattr(bundle, "MAX_EMBEDDED_BYTES", 1000)
    with pytest.raises(InputError, match="ne tiennent pas dans un dossier"):
        dossier_of(documented_house())


def test_pdfa_identification_and_colour(reader):
    assert re.match(rb"%PDF-1\.[0-7]\n%[\x80-\xff]{4}", documented_dossier())
    assert len(reader.trailer["/ID"]) == 2
    assert "/Encrypt" not in reader.trailer
    xmp = reader.root_object["/Metadata"].get_data().decode()
    ElementTree.fromstring(xmp)
    assert re.search(r'pdfaid:part="3"', xmp)
    assert re.search(r'pdfaid:conformance="B"', xmp)
    assert reader.metadata.author in xmp
    (intent,) = reader.root_object["/OutputIntents"]
    profile = intent["/DestOutputProfile"].get_data()
    assert (intent["/S"], profile[12:20], profile[36:40]) == ("/GTS_PDFA1", b"mntrRGB ", b"acsp")


def test_pdfa_associated_files(reader):
    files = [reference.get_object() for reference in reader.root_object["/AF"]]
    names = [file.name for file in reader.attachment_list]
    assert [file["/UF"] for file in files] == names == sorted(names)
    for file in files:
        assert file["/AFRelationship"] in ("/Source", "/Data", "/Supplement")
        assert "/F" in file
        assert re.fullmatch(r"/[\w.+-]+/[\w.+-]+", file["/EF"]["/F"]["/Subtype"])
        assert "/ModDate" in file["/EF"]["/F"]["/Params"]


def test_pdfa_fonts_images_and_annotations(dictionaries):
    def having(key, value):
        found = [thing for thing in dictionaries if thing.get(key) == value]
        assert found
        return found

    assert all({"/FontFile2", "/FontFile3"} & set(d) for d in having("/Type", "/FontDescriptor"))
    for font in having("/Subtype", "/Type0"):  # a missing glyph would call for another encoding
        assert ("/ToUnicode" in font, font["/Encoding"]) == (True, "/Identity-H")
    assert all(font["/CIDToGIDMap"] == "/Identity" for font in having("/Subtype", "/CIDFontType2"))
    for image in having("/Subtype", "/Image"):
        assert (image["/Interpolate"].value, image["/ColorSpace"]) == (False, "/DeviceRGB")
    assert all(a["/F"] == 4 and "/A" not in a for a in having("/Type", "/Annot"))
    streams = [thing for thing in dictionaries if isinstance(thing, StreamObject)]
    assert {stream.get("/Filter") for stream in streams} <= {None, "/FlateDecode", "/DCTDecode"}
    assert not any({"/JS", "/AA", "/OpenAction"} & set(thing) for thing in dictionaries)


def test_pdfa_glyphs_exist_and_have_the_widths_that_the_file_declares(dictionaries):
    fonts = [thing for thing in dictionaries if thing.get("/Subtype") == "/CIDFontType2"]
    assert fonts
    for font in fonts:
        program = TTFont(BytesIO(font["/FontDescriptor"]["/FontFile2"].get_data()))
        names, em = program.getGlyphOrder(), program["head"].unitsPerEm
        for first, widths in zip(font["/W"][::2], font["/W"][1::2], strict=True):
            advances = [program["hmtx"][name][0] for name in names[first : first + len(widths)]]
            assert widths == pytest.approx([1000 * advance / em for advance in advances], abs=1)


def test_the_plan_is_drawn_in_the_pdf(reader):
    assert any("Échelle 1/" in page.extract_text() for page in reader.pages)


@pytest.mark.skipif(sys.platform != "linux", reason="needs a file name that is not UTF-8")
def test_the_fonts_load_from_a_path_in_a_legacy_code_page(tmp_path, monkeypatch):
    folder = tmp_path / os.fsdecode("Jérôme".encode("latin-1"))
    folder.mkdir()
    monkeypatch.setattr(fonts, "_FILES", [shutil.copy(path, folder) for path in fonts._FILES])
    assert page_texts(to_pdf("<p>Été</p>")) == ["Été"]
