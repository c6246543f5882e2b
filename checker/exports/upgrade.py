"""Rewrites a project file in the current format, changing as little as possible.

The file itself is edited, not written again from the project, so its comments, its notes and its
references to other files stay. The result is read back and compared before it is returned.
"""

import io
import re
import warnings
import zipfile
from collections.abc import Mapping
from typing import Any

import yaml
from openpyxl import Workbook, load_workbook
from openpyxl.worksheet.worksheet import Worksheet

from checker.errors import InputError
from checker.exports.project_workbook import (
    HEADING,
    DropDowns,
    column_help,
    main_rows,
    number_format,
    put,
    record_columns,
    write_records,
    write_rows,
)
from checker.inputs.canonical import canonical
from checker.inputs.decoding import decode
from checker.inputs.files import is_workbook
from checker.inputs.limits import MAX_ROWS
from checker.inputs.sheets.columns import column_named, heading
from checker.inputs.sheets.grid import Sheet, column_letters
from checker.inputs.sheets.opening import read_workbook
from checker.inputs.sheets.project import (
    MAIN_HEADINGS,
    format_cells,
    record_sheets,
    records_in,
    workbook_document,
)
from checker.inputs.sheets.records import header_row
from checker.inputs.sheets.xlsx import WORKBOOK_PART
from checker.inputs.yaml.loading import load_yaml
from checker.model.base import spell_key
from checker.model.project import FORMAT, Project
from checker.model.scalars import Unreadable, as_text


def upgraded(content: bytes, name: str) -> bytes:
    """UTF-8 YAML for a text file; XLSX for a workbook, with each formula's value in its place."""
    result = (
        _upgraded_workbook(content, name) if is_workbook(content) else _upgraded_text(content, name)
    )
    before, after = _document(content, name), _document(result, name)
    before.pop("format", None)
    if as_text(after.pop("format", "")) != str(FORMAT) or before != after:
        raise InputError(
            "ce fichier ne peut pas être réécrit sans risque ; donnez vous-même "
            f"la valeur {FORMAT} à sa clé « format », c'est tout ce qui change",
            name,
        )
    return result


def _document(content: bytes, name: str) -> dict[str, Any]:

    read = workbook_document if is_workbook(content) else load_yaml
    document = read(content, name)
    return dict(canonical(document, Project)) if isinstance(document, Mapping) else {}


def _upgraded_text(content: bytes, name: str) -> bytes:
    text = decode(content, name)
    try:
        root = yaml.compose(text, yaml.SafeLoader)
    except yaml.YAMLError:  # the reader forgives more than the parser, such as a tabulation
        root = None
    if isinstance(root, yaml.MappingNode) and root.value:
        text = _with_format(text, root)
    else:
        text, done = re.subn(r"(?mi)^(format\s*:[ \t]*)\d*", rf"\g<1>{FORMAT}", text, count=1)
        text = text if done else f"format: {FORMAT}\n{text}"
    return (text.replace("\n", "\r\n") if b"\r" in content else text).encode()


def _with_format(text: str, root: yaml.MappingNode) -> str:
    for key, value in root.value:
        if spell_key(Project, key.value) == "format":
            start, end = value.start_mark.index, value.end_mark.index
            space = " " if start == end else ""  # `format:` had no value
            return f"{text[:start]}{space}{FORMAT}{text[end:]}"
    first = root.value[0][0].start_mark
    entry = (
        f'"format": {FORMAT}, ' if root.flow_style else f"format: {FORMAT}\n{' ' * first.column}"
    )
    return text[: first.index] + entry + text[first.index :]


def _editable_workbook(content: bytes, name: str) -> Workbook:
    """An XLSX file keeps its look; of an ODS file, only the cells can be carried over."""

    if WORKBOOK_PART in zipfile.ZipFile(io.BytesIO(content)).namelist():
        with warnings.catch_warnings(action="ignore"):  # of extensions that it does not keep
            return load_workbook(io.BytesIO(content), data_only=True)
    workbook = Workbook()
    workbook.remove(workbook.worksheets[0])
    for sheet in read_workbook(content, name):
        copy = workbook.create_sheet(re.sub(r"[\[\]:*?/\\]", " ", sheet.name))
        for row, cells in sheet.rows.items():
            for column, cell in cells.items():
                put(copy, row, column, str(cell) if isinstance(cell, Unreadable) else cell, {})
    return workbook


def _upgraded_workbook(content: bytes, name: str) -> bytes:

    workbook, sheets = _editable_workbook(content, name), read_workbook(content, name)
    lists = DropDowns(workbook)
    for sheet in sheets:
        if sheet.name in workbook:
            written = workbook[sheet.name]
            if cells := format_cells(sheet, FORMAT):
                for (row, column), value in cells.items():
                    put(written, row, column, value, {})
                _add_new_rows(written, sheet, lists)
            _add_new_columns(written, sheet, lists)
    _add_new_sheets(workbook, lists)
    stream = io.BytesIO()
    workbook.save(stream)
    return stream.getvalue()


def _add_new_rows(sheet: Worksheet, read: Sheet, lists: DropDowns) -> None:
    """Give an older workbook's main sheet the keys that it lacks, if it has the usual layout."""
    if tuple(read.rows.get(1, {}).values()) != MAIN_HEADINGS:
        return
    present = {cells.get(len(MAIN_HEADINGS)) for cells in read.rows.values()} | {"format"}
    lacking = [entry for entry in main_rows({}) if entry[0].dotted not in present]
    write_rows(sheet, lacking, sheet.max_row + 1, lists)


def _add_new_sheets(workbook: Workbook, lists: DropDowns) -> None:
    present = {column.dotted for name in workbook.sheetnames if (column := records_in(name))}
    for name, column in record_sheets().items():
        if column.dotted not in present:
            write_records(workbook.create_sheet(name), column, None, lists)


def _add_new_columns(sheet: Worksheet, read: Sheet, lists: DropDowns) -> None:
    """Give an older workbook's sheet of records the usual columns that it lacks."""
    owner = records_in(read.name)
    model = owner.spec.model if owner else None
    if model is None or (header := header_row(read, model)) is None:
        return
    named = (column_named(model, as_text(title)) for title in read.rows[header].values())
    present = {column.dotted for column in named if column}
    lacking = [column for column in record_columns(model, []) if column.dotted not in present]
    for rank, column in enumerate(lacking, max(map(max, read.rows.values())) + 1):
        letters = column_letters(rank)
        put(sheet, header, rank, heading(column, model), HEADING)
        sheet.column_dimensions[letters].width = 18
        sheet.column_dimensions[letters].number_format = number_format(column)
        lists.add(
            sheet, f"{letters}{header + 1}:{letters}{MAX_ROWS}", column.spec, column_help(column)
        )
