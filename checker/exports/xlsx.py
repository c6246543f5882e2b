"""Tables as an XLSX file in which text is never a formula and no clock leaves a trace."""

import datetime
import re
import zipfile
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from io import BytesIO
from typing import Any

from checker.french import printable, yes_no

Row = Sequence[str | float | bool | datetime.date | None]

_LONGEST_TEXT = 32_767
EPOCH = datetime.datetime(1980, 1, 1)
_NOT_XML = re.compile("[\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Sheet:
    title: str
    widths: Mapping[str, int]  # by column heading
    rows: list[Row]


def to_xlsx(sheets: list[Sheet]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.writer.excel import ExcelWriter

    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.creator = "Lisière"
    book.properties.created = book.properties.modified = EPOCH
    for sheet in sheets:
        _fill(book.create_sheet(sheet.title), sheet)
    dated = BytesIO()
    ExcelWriter(book, zipfile.ZipFile(dated, "w")).save()  # Workbook.save would stamp the time
    return undated(dated)


def undated(dated: BytesIO) -> bytes:
    """The same zip archive, without the time at which each member was written."""
    copy = BytesIO()
    with zipfile.ZipFile(dated) as source, zipfile.ZipFile(copy, "w") as archive:
        for name in source.namelist():
            archive.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return copy.getvalue()


def _fill(worksheet: Any, sheet: Sheet) -> None:
    from openpyxl.styles import Alignment, Font, PatternFill

    for column, (heading, width) in enumerate(sheet.widths.items(), 1):
        cell = worksheet.cell(1, column, heading)
        cell.font = Font(bold=True, color="FFFFFF")
        cell.fill = PatternFill("solid", fgColor="1F4A45")
        worksheet.column_dimensions[cell.column_letter].width = width
    wrapped = Alignment(wrap_text=True, vertical="top")
    for line, row in enumerate(sheet.rows, 2):
        for column, value in enumerate(row, 1):
            cell = worksheet.cell(line, column)
            cell.alignment = wrapped
            _write(cell, value)
    worksheet.freeze_panes = "A2"
    worksheet.auto_filter.ref = worksheet.dimensions
    worksheet.print_title_rows = "1:1"
    worksheet.page_setup.orientation = "landscape"


def _write(cell: Any, value: object) -> None:
    if isinstance(value, bool):
        cell.value = yes_no(value)
    elif isinstance(value, str):
        cell.value = _NOT_XML.sub("\ufffd", printable(value))[:_LONGEST_TEXT] or None
        if value:
            cell.data_type = "s"
        if value.startswith(("=", "+", "-", "@")):
            cell.quotePrefix = True  # so that it stays text when someone edits the cell
    else:
        cell.value = value
        if isinstance(value, datetime.date):
            cell.number_format = "DD/MM/YYYY"
