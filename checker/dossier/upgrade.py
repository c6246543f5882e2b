"""Rewrites a project file in the current format, changing nothing but what that takes.

The file itself is edited, not written again from the project, so its comments, its notes and its
references to other files stay. The result is read back and compared before it is returned.
"""

import io
import re
import warnings
import zipfile
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import yaml

from checker.errors import InputError
from checker.inputs.canonical import canonical
from checker.inputs.decoding import decode
from checker.inputs.files import is_workbook
from checker.inputs.yaml.loading import load_yaml
from checker.model.base import spell_key
from checker.model.project import FORMAT, Project
from checker.model.scalars import Unreadable, as_text

if TYPE_CHECKING:
    from openpyxl import Workbook


def upgraded(content: bytes, name: str) -> bytes:
    """UTF-8 YAML for a text file; XLSX for a workbook, with each formula's value in its place."""
    result = _workbook(content, name) if is_workbook(content) else _text(content, name)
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
    from checker.inputs.sheets.project import workbook_document

    read = workbook_document if is_workbook(content) else load_yaml
    document = read(content, name)
    return dict(canonical(document, Project)) if isinstance(document, Mapping) else {}


def _text(content: bytes, name: str) -> bytes:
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
            return f"{text[:start]}{' ' * (start == end)}{FORMAT}{text[end:]}"
    first = root.value[0][0].start_mark
    entry = (
        f'"format": {FORMAT}, ' if root.flow_style else f"format: {FORMAT}\n{' ' * first.column}"
    )
    return text[: first.index] + entry + text[first.index :]


def _opened(content: bytes, name: str) -> "Workbook":
    """An XLSX file keeps its look; of an ODS file, only the cells can be carried over."""
    from openpyxl import Workbook, load_workbook

    from checker.dossier.project_workbook import put
    from checker.inputs.sheets.opening import read_workbook
    from checker.inputs.sheets.xlsx import WORKBOOK_PART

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


def _workbook(content: bytes, name: str) -> bytes:
    from checker.dossier import project_workbook as writer
    from checker.inputs.sheets.opening import read_workbook
    from checker.inputs.sheets.project import format_cells

    workbook, sheets = _opened(content, name), read_workbook(content, name)
    lists = writer.DropDowns(workbook)
    for sheet in sheets:
        if sheet.name in workbook:
            written = workbook[sheet.name]
            if cells := format_cells(sheet, FORMAT):
                for (row, column), value in cells.items():
                    writer.put(written, row, column, value, {})
                writer.add_new_rows(written, sheet, lists)
            writer.add_new_columns(written, sheet, lists)
    writer.add_new_sheets(workbook, lists)
    stream = io.BytesIO()
    workbook.save(stream)
    return stream.getvalue()
