"""The files in data/ are one sheet as LibreOffice saves it in each format."""

from datetime import date
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.errors import InputError
from checker.inputs import limits
from checker.inputs.sheets.opening import read_workbook
from checker.model.scalars import Unreadable
from tests.inputs.samples import refusal, rezipped, xlsx

DATA = Path(__file__).parent / "data"
SAVED = {suffix: (DATA / f"libreoffice.{suffix}").read_bytes() for suffix in ("xlsx", "ods")}


def replaced(content, old, new):
    return rezipped(content, lambda name, xml: xml.replace(old, new, 1))


@pytest.mark.parametrize("suffix", SAVED)
def test_cells_mean_what_the_spreadsheet_shows(suffix):
    [sheet] = read_workbook(SAVED[suffix], "t")
    assert "#DIV/0!" in str(sheet.rows[2].pop(4))
    assert sheet.rows[2] == {
        1: "deux  espaces\net un saut",
        2: 0.3,
        5: "8.5 %",
        6: "20 cm",
        7: date(2026, 3, 2),
        8: True,
        9: "mur",
    }
    assert (sheet.name, sheet.rows[3]) == ("Cellules", {1: "seconde", 9: "mur"})


def test_the_zero_that_a_script_stores_for_a_formula_is_not_believed():
    content = rezipped(
        xlsx(A=[["=2+3"]]),
        lambda _, xml: xml.replace(b"<v />", b"<v>0</v>").replace(b"<v/>", b"<v>0</v>"),
    )
    assert isinstance(read_workbook(content, "t")[0].rows[1][1], Unreadable)


def test_an_uncalculated_open_document_formula_is_not_blank():
    row = b'<table:table-row><table:table-cell table:formula="of:=1+1"/></table:table-row>'
    content = replaced(SAVED["ods"], b"<table:table-row", row + b"<table:table-row")
    assert isinstance(read_workbook(content, "t")[0].rows[1][1], Unreadable)


@pytest.mark.parametrize(
    ("suffix", "old", "new", "expected"),
    [
        ("xlsx", b"<sheetData>", b"<sheetData>" + b" " * limits.MAX_UNZIPPED_BYTES, "décompressé"),
        ("xlsx", b"<sheetData>", b"<sheetData>" + b"<row/>" * limits.MAX_MARKS, "trop chargé"),
        ("xlsx", b"<worksheet", b'<!DOCTYPE a [<!ENTITY b "c">]><worksheet', "abîmé"),
        ("xlsx", b"<sheetData>", b"<sheetData>" + b"<a>" * 50 + b"</a>" * 50, "abîmé"),
        ("xlsx", b'r="A1"', b'r="XFD1"', "colonnes"),
        ("xlsx", b'"I2:I3"', b'"I2:I1048576"', "fusionnées"),
        (
            "ods",
            b"<table:table-row",
            b'<table:table-row table:number-rows-repeated="999999"',
            "plus de",
        ),
    ],
    ids=range(7),
)
def test_limits(suffix, old, new, expected):
    assert expected in refusal(read_workbook, replaced(SAVED[suffix], old, new), "t")


def test_old_and_truncated_workbooks():
    assert ".xls" in refusal(read_workbook, b"\xd0\xcf\x11\xe0", "t")
    assert "abîmé" in refusal(read_workbook, SAVED["xlsx"][:2000], "t")


def read_or_refused(content):
    try:
        return all(sheet.file == "t" for sheet in read_workbook(content, "t"))
    except InputError as error:
        return error.file == "t"


@settings(max_examples=300)
@given(st.sampled_from(sorted(SAVED)), st.integers(4, 20_000), st.binary(min_size=1, max_size=3))
def test_damaged_bytes_never_crash(suffix, position, noise):
    content = SAVED[suffix]
    position = len(content) - position % (len(content) - 4) - 1
    assert read_or_refused(content[:position] + noise + content[position + len(noise) :])


@settings(max_examples=150)
@given(
    st.sampled_from(sorted(SAVED)),
    st.integers(0, 200),
    st.sampled_from([b"", b"-1", b"0", b"x", b"1e999", b"nan", b"99999999999999999999", b"A0"]),
)
def test_damaged_attributes_never_crash(suffix, rank, value):
    def damage(name, xml):
        pieces = xml.split(b'"')
        if name.endswith(("sheet1.xml", "content.xml")):
            pieces[-2 - 2 * (rank % (len(pieces) // 2))] = value
        return b'"'.join(pieces)

    assert read_or_refused(rezipped(SAVED[suffix], damage))
