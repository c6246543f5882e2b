"""Stamps, signatures and other pieces added to a dossier."""

import shutil
import subprocess
from io import BytesIO

import pypdfium2
import pytest
from pypdf import PdfReader, PdfWriter, Transformation
from pypdf.annotations import FreeText

from checker.audit import verify
from checker.audit.pages.frame import signature_box
from checker.audit.wording import outcome_text
from checker.dossier.pdf import to_pdf
from tests.audit.test_signatures import signed, signed_elsewhere
from tests.certificates import authority
from tests.command import lisiere
from tests.dossiers import documented_dossier
from tests.forgeries import CORNER, edited, painted_over, place_of, stamped, with_content

OPAQUE = b"1 g 0 0 9 9 re f 0 0 1 rg 4 4 1 1 re f"
OUTLINE = b"0 0 1 RG .1 w .1 .1 8.8 8.8 re S"


@pytest.fixture(scope="module")
def box():
    return signature_box(PdfReader(BytesIO(documented_dossier())))


def cell(box, rank, under_heading=False):
    width = (box.right - box.left) / 3
    left = box.left + rank * width
    return left + 3, box.bottom + 3, left + width - 3, box.top - (25 if under_heading else 3)


def texts(result):
    return " ".join(difference.text for difference in result.differences)


def flattened(pdf, numbers, x, y, size="60pt 16pt"):
    """As a program that draws its stamp into the page does."""
    page = f"<style>@page {{ size: {size}; margin: 0 }} body {{ margin: 0; font: 8pt "
    stamp = PdfReader(BytesIO(to_pdf(page + "'Source Sans Pro' }</style>Reçu en mairie"))).pages[0]

    def edit(writer):
        for number in numbers:
            writer.pages[number].merge_transformed_page(stamp, Transformation().translate(x, y))

    return edited(pdf, edit)


@pytest.mark.parametrize(
    "add",
    [
        lambda pdf: stamped(pdf, 1, CORNER, OPAQUE),
        lambda pdf: signed_elsewhere(pdf, place=(1, CORNER)),
        lambda pdf: edited(pdf, lambda w: w.add_annotation(1, FreeText(text="Vu", rect=CORNER))),
        lambda pdf: flattened(pdf, [1], *CORNER[:2]),
        lambda pdf: with_content(
            flattened(pdf, [1], *CORNER[:2]), 2, lambda content: content.replace(b"\n", b" ")
        ),
    ],
    ids=["stamp", "signature", "note", "flattened", "flattened and rewritten"],
)
def test_an_addition_in_a_blank_corner_is_listed_and_accuses_nobody(add, tmp_path):
    (path := tmp_path / "d.pdf").write_bytes(add(documented_dossier()))
    run = lisiere("verify", path)
    assert (run.status, "INCOHÉRENT" in run.out) == (3, False)
    assert "COMPLÉTÉ PAR DES AJOUTS" in run.out
    assert "Page 2 : un" in run.out and "partie blanche" in run.out


def test_a_stamp_on_every_page_is_listed_for_each():
    pages = range(len(PdfReader(BytesIO(documented_dossier())).pages))
    result = verify(flattened(documented_dossier(), pages, *CORNER[:2]), "d.pdf")
    assert (result.only_additions, len(result.differences)) == (True, len(pages))


def test_a_town_halls_stamp_after_the_signature_accuses_nobody_even_if_it_breaks_it():
    pdf = stamped(signed(), 0, CORNER, OPAQUE, incremental=True)
    result = verify(pdf, "d.pdf", trust=[authority().pem])
    assert (result.outcome, result.only_additions, result.trusted) == ("unproved", True, True)
    result = verify(stamped(signed(), 0, CORNER, OPAQUE), "d.pdf", trust=[authority().pem])
    assert (result.outcome, result.only_additions, result.trusted) == ("unproved", False, False)


@pytest.mark.parametrize("words", ["Non conforme", "Non", "o"])
def test_an_addition_over_print_is_a_contradiction_however_it_is_made(words):
    pdf = documented_dossier()
    left, bottom, right, top = place = place_of(pdf, 0, words)
    patch = b"1 g %f %f %f %f re f" % (left, bottom, right - left, top - bottom)
    for forged in (
        stamped(pdf, 0, place, OPAQUE),
        stamped(pdf, 0, place, OPAQUE, flags=4 | 32),  # on paper only
        edited(pdf, lambda w: w.add_annotation(0, FreeText(text="Oui", rect=place))),
        painted_over(pdf, 1, patch),
    ):
        result = verify(forged, "d.pdf")
        assert (result.outcome, "recouvre" in texts(result)) == ("contradicted", True)


@pytest.mark.parametrize("subtype", ["Stamp", "Widget"])
def test_in_the_signature_box_only_what_covers_nothing_is_proved(box, subtype):
    def judged(place, look):
        return verify(stamped(documented_dossier(), box.page, place, look, subtype), "d.pdf")

    beneath_the_name = (*cell(box, 0)[:3], box.bottom + 15)
    across_a_rule = (*cell(box, 1)[:2], *cell(box, 2, under_heading=True)[2:])
    for place in (cell(box, 2, under_heading=True), beneath_the_name, across_a_rule):
        result = judged(place, OPAQUE)
        assert (result.consistent, len(result.stamps)) == (True, 1)
    assert judged(cell(box, 2), OUTLINE).consistent
    assert judged(cell(box, 0), OUTLINE).outcome == "unproved"
    assert [judged(cell(box, n), OPAQUE).outcome for n in (0, 2)] == ["contradicted"] * 2


def test_ink_over_the_assessors_name_is_a_contradiction(box):
    left, bottom, right, top = cell(box, 0)
    patch = b"1 g %f %f %f %f re f" % (left, bottom, right - left, top - bottom)
    result = verify(painted_over(documented_dossier(), box.page + 1, patch), "d.pdf")
    assert (result.outcome, result.stamps) == ("contradicted", [])


def test_a_stamp_drawn_into_the_box_is_proved(box):
    result = verify(flattened(documented_dossier(), [box.page], *cell(box, 2)[:2]), "d.pdf")
    assert (result.differences, len(result.stamps)) == ([], 1)


@pytest.mark.parametrize(
    "escape",
    [{"look": b"Q Q 0 0 900 900 re f q q"}, {"look": b"[q] Q 0 0 900 900 re f"}, {"flags": 8}],
    ids=["unbalanced", "hidden in an array", "no zoom"],
)
def test_a_stamp_that_could_leave_its_rectangle_is_never_proved(box, escape):
    pdf = stamped(documented_dossier(), box.page, cell(box, 2, under_heading=True), **escape)
    result = verify(pdf, "d.pdf")
    assert (result.outcome, result.only_additions) == ("unproved", False)
    assert "pourrait déborder" in texts(result)


def other_piece():
    return to_pdf("<p>Plan de masse<p style='break-before: page'>Notice")


def merged(pdf):
    """Two pages of another piece before the dossier, two after, and its attachment."""
    writer = PdfWriter(BytesIO(pdf))
    writer.merge(0, BytesIO(other_piece()))
    writer.append(BytesIO(other_piece()))
    writer.add_attachment("cerfa.xml", b"<cerfa/>")
    writer.add_annotation(0, FreeText(text="Vu", rect=(0, 0, 595, 842)))
    writer.write(saved := BytesIO())
    return saved.getvalue()


@pytest.mark.parametrize("dossier", [documented_dossier, signed])
def test_a_dossier_among_other_pieces_is_found_and_nobody_is_accused(dossier):
    last = len(pypdfium2.PdfDocument(dossier())) + 4
    result = verify(merged(dossier()), "d.pdf")
    assert (result.outcome, result.verdict) == ("unproved", "non_compliant")
    assert f"pages 1 à 2 et {last - 1} à {last}" in texts(result)
    assert "incohérent" not in outcome_text(result)[0]


def test_merging_does_not_excuse_a_forged_page():
    hidden = painted_over(documented_dossier(), 1, b"1 g 0 0 595 842 re f")
    cut = with_content(documented_dossier(), 1, lambda content: content.replace(b"TJ", b"n", 3))
    for forged in (hidden, cut):
        result = verify(merged(forged), "d.pdf")
        assert (result.outcome, "Page 3 :" in texts(result)) == ("contradicted", True)


@pytest.mark.skipif(not shutil.which("pdfunite"), reason="needs Poppler's pdfunite")
def test_a_dossier_that_poppler_merged_is_found(tmp_path):
    (tmp_path / "a.pdf").write_bytes(documented_dossier())
    (tmp_path / "b.pdf").write_bytes(other_piece())
    subprocess.run(["pdfunite", "a.pdf", "b.pdf", "c.pdf"], cwd=tmp_path, check=True)
    result = verify((tmp_path / "c.pdf").read_bytes(), "c.pdf")
    assert (result.outcome, "fusionné" in texts(result)) == ("unproved", True)
