"""The cells of an Excel workbook.

Read here rather than by a library, to stay within the limits and to tell an empty cell from a
formula that was never calculated.
"""

import posixpath
import re
from datetime import date, timedelta
from functools import lru_cache
from xml.etree.ElementTree import Element

from checker.inputs.sheets.archive import Archive, attributes, local_name
from checker.inputs.sheets.grid import NOT_CALCULATED, Book, Cell, in_error, shown_number
from checker.model.scalars import Unreadable
from checker.model.units import is_unit

WORKBOOK_PART = "xl/workbook.xml"
_DATE, _TIME = "date", "time"
_BUILT_IN_FORMATS = {"9": "%", "10": "%"}
_BUILT_IN_FORMATS |= dict.fromkeys(("14", "15", "16", "17", "22"), _DATE)
_BUILT_IN_FORMATS |= dict.fromkeys(("18", "19", "20", "21", "45", "46", "47"), _TIME)
_LITERAL = re.compile(r'"([^"]*)"|\\(.)')
_ADDRESS = re.compile(r"([A-Z]{1,3})([0-9]{1,7})")
_MINUTES_A_DAY = 1440


def _meaning(code: str) -> str:
    """What a number format makes of a number: a date, a time, a unit, or nothing."""
    code = code[:255].partition(";")[0]
    literal = "".join("".join(parts) for parts in _LITERAL.findall(code)).strip()
    signs = re.sub(r"\[(?!h)[^\]]*\]|general|[_*].", "", _LITERAL.sub("", code).lower())
    if re.search("[dy]", signs):
        return _DATE
    if re.search("[hs]", signs):
        return _TIME
    if "%" in signs:
        return "%"
    # A percent sign in quotes is shown without multiplying by 100.
    return literal.replace("%", "pct") if is_unit(literal) else ""


def _text(element: Element) -> str:
    runs = [child for child in element if local_name(child.tag) == "r"]
    pieces = (t for parent in (element, *runs) for t in parent if local_name(t.tag) == "t")
    return _unescaped("".join(piece.text or "" for piece in pieces))


def _unescaped(text: str) -> str:
    if "_x" not in text:
        return text
    units = re.sub(r"_x([0-9A-Fa-f]{4})_", lambda code: chr(int(code[1], 16)), text)
    return units.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


@lru_cache(maxsize=1024)
def _column(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**rank for rank, letter in enumerate(reversed(letters)))


def _address(reference: str) -> tuple[int, int]:
    match = _ADDRESS.fullmatch(reference)
    if not match:
        raise ValueError(reference)
    return int(match[2]), _column(match[1])


class _Reader:
    def __init__(self, archive: Archive) -> None:
        self.archive = archive
        self.book = Book(archive.name)
        self.epoch = date(1899, 12, 30)
        self.stale_formulas = False
        self.strings: list[str] = []
        self.formats: dict[str, str] = {}

    def read(self) -> Book:
        parts = {}
        for _, element in self.archive.elements("xl/_rels/workbook.xml.rels", "Relationship"):
            part = posixpath.normpath(posixpath.join("/xl", element.attrib["Target"])).lstrip("/")
            parts[element.attrib["Id"]] = element.attrib["Type"].rpartition("/")[2], part
        for kind, part in parts.values():
            if kind == "sharedStrings" and part in self.archive.parts:
                self.strings = [_text(item) for _, item in self.archive.elements(part, "si")]
            elif kind == "styles":
                self.read_formats(part)
        for sheet in self.read_settings():
            kind, part = parts[sheet["id"]]
            if kind == "worksheet":
                self.book.add_sheet(sheet["name"])
                self.read_cells(part)
        return self.book

    def read_settings(self) -> list[dict[str, str]]:
        sheets = []
        for name, element in self.archive.elements(WORKBOOK_PART, "sheet", "workbookPr", "calcPr"):
            if name == "sheet":
                sheets.append(attributes(element))
            elif element.get("date1904") in ("1", "true"):
                self.epoch = date(1904, 1, 1)
            elif element.get("fullCalcOnLoad") in ("1", "true"):
                self.stale_formulas = True  # a script wrote it, with 0 as each formula's result
        return sheets

    def read_formats(self, part: str) -> None:
        meanings = dict(_BUILT_IN_FORMATS)
        for name, element in self.archive.elements(part, "numFmts", "cellXfs"):
            for rank, entry in enumerate(element):
                if name == "numFmts":
                    meanings[entry.attrib["numFmtId"]] = _meaning(entry.get("formatCode", ""))
                else:
                    self.formats[str(rank)] = meanings.get(entry.get("numFmtId", ""), "")

    def read_cells(self, part: str) -> None:
        row = 0
        for name, element in self.archive.elements(part, "row", "mergeCell"):
            if name == "mergeCell":
                corners = [_address(corner) for corner in element.attrib["ref"].split(":")]
                self.book.merge_down(*corners[0], corners[-1][0])
                continue
            row, column = int(element.get("r", row + 1)), 0
            for cell in element:
                reference = cell.get("r")
                column = _column(reference.rstrip("0123456789")[:4]) if reference else column + 1
                if len(cell):
                    self.book.put(row, column, self.value(cell))

    def value(self, cell: Element) -> Cell | None:
        children = {local_name(child.tag): child for child in cell}
        kind, stored = cell.get("t", "n"), children["v"].text if "v" in children else None
        if "is" in children:
            return _text(children["is"])
        if "f" in children:
            empty_text = kind == "str" and "v" in children
            if (not stored and not empty_text) or (self.stale_formulas and stored == "0"):
                return Unreadable(NOT_CALCULATED)
        if not stored:
            return None
        if kind == "s":
            return self.strings[int(stored)]
        if kind == "b":
            return stored in ("1", "true")
        if kind == "e":
            return in_error(stored)
        if kind != "n":
            return _unescaped(stored)
        return self.number(float(stored), self.formats.get(cell.get("s", "0"), ""))

    def number(self, value: float, meaning: str) -> Cell:
        if meaning == _TIME:
            return shown_number(value * _MINUTES_A_DAY, "min")
        if meaning != _DATE:
            return shown_number(value, meaning)
        try:
            return self.epoch + timedelta(days=value)
        except (OverflowError, ValueError):
            return in_error("####")


def read_xlsx(archive: Archive) -> Book:
    return _Reader(archive).read()
