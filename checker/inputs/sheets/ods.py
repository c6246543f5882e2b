"""The cells of an OpenDocument workbook."""

import re
from datetime import date
from xml.etree.ElementTree import Element

from checker.inputs.sheets.archive import Archive, local_name
from checker.inputs.sheets.grid import NOT_CALCULATED, Book, Cell, in_error, shown_number, trimmed
from checker.model.scalars import Unreadable
from checker.model.units import is_unit

CONTENT_PART = "content.xml"
_MANIFEST_PART = "META-INF/manifest.xml"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_WHITE_SPACE = {"s": " ", "tab": "\t", "line-break": "\n"}
_LONGEST_RUN_OF_SPACES = 20


def is_encrypted(archive: Archive) -> bool:
    """LibreOffice encrypts the parts of an ordinary zip, and says so in its manifest."""
    if _MANIFEST_PART not in archive.parts:
        return False
    return next(archive.elements(_MANIFEST_PART, "encryption-data"), None) is not None


def _paragraph(element: Element) -> str:
    repeats = min(int(element.get(f"{_TEXT}c", 1)), _LONGEST_RUN_OF_SPACES)
    own = _WHITE_SPACE.get(local_name(element.tag), "") * repeats + (element.text or "")
    return own + "".join(_paragraph(child) + (child.tail or "") for child in element)


def _value(cell: Element) -> Cell | None:
    kind = cell.get(f"{_OFFICE}value-type")
    paragraphs = cell.findall(f"{_TEXT}p")
    shown = "\n".join(map(_paragraph, paragraphs))
    if cell.get(_CALC_TYPE) == "error":
        return in_error(shown)
    stored = cell.get(f"{_OFFICE}value")
    if kind in ("float", "currency", "percentage") and stored:
        unit = "".join(re.split(r"[\s\d]+(?=\D)", shown[:40], maxsplit=1)[1:])
        unit = re.sub(r"^[\d\s.,]+", "", unit).replace("%", "pct")
        unit = unit if is_unit(unit) else ""
        return shown_number(float(stored), "%" if kind == "percentage" else unit)
    if kind == "boolean":
        return cell.get(f"{_OFFICE}boolean-value") == "true"
    if kind == "date":
        return date.fromisoformat(cell.attrib[f"{_OFFICE}date-value"][:10])
    if cell.get(f"{_TABLE}formula") and kind != "string" and not paragraphs:
        return Unreadable(NOT_CALCULATED)
    return shown or cell.get(f"{_OFFICE}string-value")


def _repeats(element: Element, what: str) -> int:
    return max(1, int(element.get(f"{_TABLE}number-{what}", 1)))


def read_ods(archive: Archive) -> Book:
    book = Book(archive.name)
    # A table's name is known only at its end, so a sheet is always open and the last is dropped.
    sheet, row = book.add_sheet(), 1
    merges: list[tuple[int, int, int]] = []
    for name, element in archive.elements(CONTENT_PART, "table", "table-row"):
        if name == "table":
            sheet.name = element.get(f"{_TABLE}name", "")
            while merges:
                book.merge_down(*merges.pop())
            sheet, row = book.add_sheet(), 1
            continue
        height, column = _repeats(element, "rows-repeated"), 1
        for cell in element:
            width = _repeats(cell, "columns-repeated")
            value = _value(cell) if cell.tag == f"{_TABLE}table-cell" else None
            if value is not None and trimmed(str(value)):
                for offset in range(width * height):
                    book.put(row + offset // width, column + offset % width, value)
                if (span := _repeats(cell, "rows-spanned")) > 1:
                    merges.append((row, column, row + span - 1))
            column += width
        row += height
    book.sheets.pop()
    return book
