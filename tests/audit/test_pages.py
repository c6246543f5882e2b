import re
from io import BytesIO

import pytest
from pypdf import PdfReader
from pypdf.annotations import FreeText, Link
from pypdf.generic import (
    ArrayObject,
    DictionaryObject,
    NameObject,
    NumberObject,
    RectangleObject,
)

from checker.audit import verify
from checker.audit.pages.frame import POINTS_PER_MM, signature_box
from tests.dossiers import STRICTER, documented_dossier, documented_house, page_texts, picture
from tests.forgeries import (
    edited,
    names,
    painted_over,
    retypeset,
    stream,
    with_content,
    with_glyphs,
    with_unseen_negation,
)

COVER = 1
FAIL_INK = rb"0\.631\d* 0\.113\d* 0\.086\d* rg"


def complaints(pdf, outcome="contradicted"):
    result = verify(pdf, "dossier.pdf")
    assert (result.outcome, result.pages, result.consistent) == (outcome, "different", False)
    assert {difference.part for difference in result.differences} == {"pages"}
    return " ".join(difference.text for difference in result.differences)


@pytest.fixture(scope="module")
def box():
    return signature_box(PdfReader(BytesIO(documented_dossier())))


def test_a_dossier_saved_again_without_a_change_keeps_identical_pages():
    result = verify(edited(documented_dossier(), lambda writer: None), "dossier.pdf")
    assert (result.consistent, result.pages, result.same_bytes) == (True, "identical", False)


def test_pages_rewritten_by_other_software_are_doubted_and_nobody_is_accused():
    def rewrite(writer):
        for page in writer.pages:
            content = page["/Contents"].get_data().replace(b"\n", b" ")
            page[NameObject("/Contents")] = writer._add_object(stream(content))

    assert "un autre logiciel" in complaints(edited(documented_dossier(), rewrite), "unproved")


def test_a_negation_drawn_as_an_empty_glyph_is_never_proved():
    forged = with_unseen_negation(documented_dossier())
    assert "Non conforme" in page_texts(forged)[0]
    before, after = (
        PdfReader(BytesIO(pdf)).pages[0]["/Contents"].get_data()
        for pdf in (documented_dossier(), forged)
    )
    assert len(after) < len(before)
    assert not verify(forged, "dossier.pdf").consistent


def test_a_font_that_draws_a_three_for_an_eight_is_never_proved():
    def swap(outlines, name_of):
        outlines[name_of["8"]] = outlines[name_of["3"]]

    complaints(with_glyphs(documented_dossier(), swap), "unproved")


def test_a_swapped_photograph_is_never_proved():
    def edit(writer):
        for image in writer.pages[0]["/Resources"]["/XObject"].values():
            image = image.get_object()
            if image["/Subtype"] == "/Image":
                image._data = picture(size=(image["/Width"], image["/Height"]), colour="red")

    complaints(edited(documented_dossier(), edit), "unproved")


def test_a_changed_word_or_drawing_is_quoted_with_its_page():
    changes = ("Non conforme</p>", "Conforme</p>"), ('fill="#cfd8dc"', 'fill="#5fa58b"')
    found = complaints(retypeset(documented_house(), [STRICTER], *changes))
    assert re.search(r"Page 1 : on lit « Conforme[^»]*» au lieu de « Non conforme", found)
    assert "son dessin a été modifié" in found


@pytest.mark.parametrize(
    "change",
    [
        lambda content: b"q\n" + content + b"\nQ 1 1 1 rg 60 60 480 720 re f",
        lambda content: re.sub(FAIL_INK, b"0.11 0.4 0.27 rg", content),
        lambda content: b"3 Tr\n" + content,
        lambda content: b"0 0 595 400 re W n\n" + content,
        lambda content: b"q 1 0 0 1 0 900 cm\n" + content + b"\nQ",
    ],
    ids=["white patch", "green", "invisible", "clipped", "off the page"],
)
def test_one_page_drawn_otherwise_is_a_contradiction(change):
    assert "Page 1 :" in complaints(with_content(documented_dossier(), COVER, change))


@pytest.mark.parametrize(
    "added",
    [b"\nBI /W 1 /H 1 /BPC 8 /CS /G ID \x00 EI", b"\n0 0 1 1 re f" * 90_000],
    ids=["inline image", "flood"],
)
def test_an_addition_that_covers_nothing_is_never_proved(added):
    pdf = with_content(documented_dossier(), COVER, lambda content: content + added)
    assert "Page 1 :" in complaints(pdf, "unproved")


def test_a_page_removed_or_added_is_noticed():
    pdf = documented_dossier()
    assert "pages au lieu de" in complaints(edited(pdf, lambda writer: writer.remove_page(3)))
    inserted = edited(pdf, lambda writer: writer.insert_blank_page(index=1))
    assert "contrôlées : page 2." in complaints(inserted, "unproved")


def _script(writer):
    writer.root_object[NameObject("/OpenAction")] = names(S="JavaScript")


def _crop(writer):
    writer.pages[0].cropbox = RectangleObject((0, 0, 595, 500))


def _field_on_no_page(writer):
    field = names(FT="Tx", Subtype="Widget")
    field[NameObject("/Rect")] = RectangleObject((60, 300, 400, 400))
    fields = ArrayObject([writer._add_object(field)])
    writer.root_object[NameObject("/AcroForm")] = DictionaryObject({NameObject("/Fields"): fields})


@pytest.mark.parametrize(
    ("edit", "complaint"),
    [
        (lambda w: w.add_annotation(0, FreeText(text="Oui", rect=(0, 0, 595, 842))), "Oui"),
        (lambda w: w.add_annotation(0, Link(rect=(0, 0, 9, 9), url="about:blank")), "annotation"),
        (_script, "script"),
        (_crop, "rognée"),
        (_field_on_no_page, "formulaire"),
    ],
    ids=["note", "link", "script", "crop", "field"],
)
def test_what_lies_outside_the_content_of_pages_is_noticed(edit, complaint):
    assert complaint in complaints(edited(documented_dossier(), edit))


def _default_colours(writer):
    writer.pages[0]["/Resources"]["/ColorSpace"].update(names(DefaultRGB="DeviceGray"))


def _retitle_in_xmp(writer):
    metadata = writer.root_object["/Metadata"]
    metadata.set_data(metadata.get_data().replace(b"Dossier d'", b"Conforme : "))


def _clip_to_the_art_box(writer):
    writer.pages[0].artbox.bottom = 520  # above the verdict
    writer.root_object.update({NameObject("/ViewerPreferences"): names(ViewClip="ArtBox")})


def _miscount(writer):
    writer.root_object["/Pages"][NameObject("/Count")] = NumberObject(1)


@pytest.mark.parametrize(
    "edit",
    [
        _default_colours,
        _miscount,
        lambda writer: writer.add_outline_item(title="Conforme", page_number=0),
        lambda writer: writer.add_metadata({"/Title": "Dossier conforme"}),
        _retitle_in_xmp,
        lambda writer: writer.set_page_label(0, 0, prefix="Conforme"),
        _clip_to_the_art_box,
        lambda writer: setattr(
            writer.create_viewer_preferences(),
            "print_pagerange",
            ArrayObject([NumberObject(3)] * 2),
        ),
    ],
    ids=["colours", "page count", "bookmark", "title", "xmp", "label", "clip", "print range"],
)
def test_what_a_viewer_could_show_otherwise_is_never_proved(edit):
    complaints(edited(documented_dossier(), edit), "unproved")


def test_an_update_that_frees_a_pages_content_is_never_proved():
    pdf = edited(documented_dossier(), lambda writer: None)
    reader = PdfReader(BytesIO(pdf))
    update = b"xref\n%d 1\n0000000000 00001 f \ntrailer\n<</Size %d /Root %d 0 R /Prev %s>>\n" % (
        reader.pages[0].raw_get("/Contents").idnum,
        reader.trailer["/Size"],
        reader.trailer.raw_get("/Root").idnum,
        re.findall(rb"startxref\s+(\d+)", pdf)[-1],
    )
    assert not verify(pdf + update + b"startxref\n%d\n%%%%EOF\n" % len(pdf), "d.pdf").consistent


def test_the_signature_box_spans_the_page_that_names_it(box):
    assert "Signature et cachet" in page_texts(documented_dossier())[box.page]
    assert (box.left, box.right) == pytest.approx((18 * POINTS_PER_MM, 192 * POINTS_PER_MM), abs=1)


@pytest.mark.parametrize(
    ("drawing", "confined"),
    [
        ("0 0 40 20 re f", True),
        ("10 10 m 40 20 l S", True),
        ("0 0 40 20 re W n -900 -900 2000 2000 re f", True),
        ("0 0 40 400 re f", False),
        ("90 w 10 10 m 40 20 l S", False),
        ("q 0 0 40 20 re W n Q 0 0 40 400 re f", False),
        ("0 0 40 20 re n 0 0 40 400 re f", False),
        ("1 0 0 30 0 0 cm 0 0 40 20 re f", False),
        ("BT (Conforme) Tj ET", False),
        ("Q Q 0 0 40 20 re f", False),
    ],
)
def test_ink_added_to_the_signature_page_must_be_confined(box, drawing, confined):
    instructions = f"q 1 0 0 1 {box.right - 100} {box.bottom + 5} cm {drawing} Q".encode()
    result = verify(painted_over(documented_dossier(), box.page + 1, instructions), "d.pdf")
    assert (result.consistent, bool(result.stamps)) == (confined, confined)
