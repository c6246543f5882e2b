import re
from io import BytesIO

import pytest
from fontTools.ttLib import TTFont
from pypdf import PdfReader
from pypdf.annotations import FreeText, Link
from pypdf.generic import DictionaryObject, NameObject, RectangleObject

from checker.audit import verify
from checker.dossier.pdf import to_pdf
from tests.dossiers import STRICTER, documented_dossier, documented_house, page_texts, picture
from tests.forgeries import edited, painted_over, retypeset, stream, with_content

SUMMARY = 3
OTHER_FONT = ('font: 9.5pt/1.42 "Liberation Sans"', 'font: 9.5pt/1.6 "DejaVu Serif"')
FAIL_INK = rb"0\.631\d* 0\.113\d* 0\.086\d* rg"


def complaints(pdf):
    result = verify(pdf, "dossier.pdf")
    assert {difference.part for difference in result.differences} <= {"pages"}
    assert (result.pages == "different") == bool(result.differences)
    return " ".join(difference.text for difference in result.differences)


def page_with(words):
    texts = page_texts(documented_dossier())
    return next(number for number, text in enumerate(texts, 1) if words in text)


def test_a_dossier_saved_again_by_other_software_keeps_identical_pages():
    result = verify(edited(documented_dossier(), lambda writer: None), "dossier.pdf")
    assert (result.consistent, result.pages, result.same_bytes) == (True, "identical", False)


def test_other_fonts_and_page_breaks_are_tolerated_and_reported():
    pdf = retypeset(documented_house(), [STRICTER], OTHER_FONT)
    assert len(page_texts(pdf)) > len(page_texts(documented_dossier()))
    result = verify(pdf, "dossier.pdf")
    assert (result.differences, result.pages) == ([], "equivalent")
    assert any("autres polices" in warning for warning in result.warnings)


def test_other_fonts_hide_no_changed_word_value_drawing_or_footer():
    found = complaints(
        retypeset(
            documented_house(),
            [STRICTER],
            OTHER_FONT,
            ("✕ Non conforme</p>", "✓ Conforme</p>"),
            ("8\u00a0mm</td>", "3\u00a0mm</td>"),
            ('fill="#e4e6e6"', 'fill="#5fa58b"'),
            ('data-issuer="Règles fictives · ', 'data-issuer="'),
        )
    )
    assert "Page 1 : on lit « ✓ Conforme » au lieu de « ✕ Non conforme »" in found
    assert re.search(r"on lit « [^»]*3\smm » au lieu de « [^»]*8\smm »", found)
    assert "le plan a été modifié" in found
    assert "pied de page" in found


@pytest.mark.parametrize(
    ("instructions", "complaint"),
    [
        (b"1 1 1 rg 60 680 300 50 re f", "Non conforme » est masqué"),
        (b"0 0 0 rg 100 70 4 4 re f", "un aplat"),
        (b"1 1 1 rg 100 70 4 4 re f", "un aplat"),
        (b"100 70 m 110 80 l 120 70 l S", "un tracé a été ajouté"),
        (b"q 9 0 0 9 99 70 cm BI /W 1 /H 1 /BPC 8 /CS /G ID \x00 EI Q", "un effet graphique"),
        (b"0 0 1 1 re f\n" * 20_000, "bien plus que le dossier"),
    ],
    ids=["white patch", "black dot", "white dot", "stroke", "inline image", "flood"],
)
def test_ink_added_to_a_page_is_noticed(instructions, complaint):
    assert complaint in complaints(painted_over(documented_dossier(), SUMMARY, instructions))


@pytest.mark.parametrize(
    ("change", "complaint"),
    [
        (lambda content: re.sub(FAIL_INK, b"0.945 0.957 0.953 rg", content), "masqué"),
        (lambda content: re.sub(FAIL_INK, b"0.11 0.4 0.27 rg", content), "la couleur"),
        (lambda content: b"3 Tr\n" + content, "un effet graphique"),
        (lambda content: b"0 0 595 400 re W n\n" + content, "masqué"),
        (lambda content: b"1 0 0 1 0 900 cm\n" + content, "masqué"),
    ],
    ids=["ground colour", "green", "invisible mode", "clipped", "off the page"],
)
def test_text_that_is_still_in_the_file_but_no_longer_reads_alike_is_noticed(change, complaint):
    assert complaint in complaints(with_content(documented_dossier(), SUMMARY, change))


def test_a_stamp_merged_onto_a_page_is_read():
    stamp = PdfReader(BytesIO(to_pdf("<p>Avis favorable</p>"))).pages[0]
    forged = edited(documented_dossier(), lambda writer: writer.pages[0].merge_page(stamp))
    assert "texte ajouté, « Avis favorable »" in complaints(forged)


def test_a_page_removed_or_added_is_noticed():
    failing = page_with("Grillage commandé")
    removed = complaints(edited(documented_dossier(), lambda w: w.remove_page(failing - 1)))
    assert f"Page {failing} :" in removed
    assert "numérotation" in removed
    assert "numérotation" in complaints(edited(documented_dossier(), lambda w: w.add_blank_page()))


def _script(writer):
    action = DictionaryObject({NameObject("/S"): NameObject("/JavaScript")})
    writer.root_object[NameObject("/OpenAction")] = action


def _crop(writer):
    writer.pages[SUMMARY - 1].cropbox = RectangleObject((0, 0, 595, 500))


@pytest.mark.parametrize(
    ("edit", "complaint"),
    [
        (lambda w: w.add_annotation(0, FreeText(text="Conforme", rect=(0, 0, 9, 9))), "Conforme"),
        (lambda w: w.add_annotation(0, Link(rect=(0, 0, 9, 9), url="about:blank")), "annotation"),
        (_script, "script"),
        (_crop, "rognée"),
    ],
    ids=["note", "link", "script", "crop"],
)
def test_what_lies_outside_the_content_of_pages_is_noticed(edit, complaint):
    assert complaint in complaints(edited(documented_dossier(), edit))


def _signed(rectangle):
    names = {"/Type": "/Annot", "/Subtype": "/Widget", "/FT": "/Sig"}
    field = DictionaryObject({NameObject(key): NameObject(name) for key, name in names.items()})
    field[NameObject("/Rect")] = RectangleObject(rectangle)
    return edited(documented_dossier(), lambda writer: writer.add_annotation(SUMMARY - 1, field))


def test_a_signature_field_is_accepted_unless_it_covers_something():
    beside = verify(_signed((400, 5, 500, 25)), "dossier.pdf")
    assert beside.consistent
    assert any("signature électronique" in warning for warning in beside.warnings)
    assert "recouvre" in complaints(_signed((60, 680, 400, 740)))


def test_a_swapped_photograph_is_noticed():
    def edit(writer):
        for image in writer.pages[0]["/Resources"]["/XObject"].values():
            image = image.get_object()
            if image["/Subtype"] == "/Image":
                image._data = picture(size=(image["/Width"], image["/Height"]), colour="red")

    assert "une image" in complaints(edited(documented_dossier(), edit))


def test_a_font_that_draws_a_three_for_an_eight_is_noticed():
    def edit(writer):
        fonts = (font.get_object() for font in writer.pages[0]["/Resources"]["/Font"].values())
        font = next(font for font in fonts if font["/BaseFont"].endswith("Liberation-Sans"))
        cmap = font["/ToUnicode"].get_data()
        descriptor = font["/DescendantFonts"][0].get_object()["/FontDescriptor"]
        program = TTFont(BytesIO(descriptor["/FontFile2"].get_data()))
        three, eight = (
            program.getGlyphName(int(re.search(rb"<(\w+)> <%s>" % code, cmap)[1], 16))
            for code in (b"0033", b"0038")
        )
        program["glyf"][eight] = program["glyf"][three]
        saved = BytesIO()
        program.save(saved)
        descriptor[NameObject("/FontFile2")] = writer._add_object(stream(saved.getvalue()))

    assert "« 8 » s'y dessine autrement" in complaints(edited(documented_dossier(), edit))
