"""Replacing each table that a project names by its rows."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from pydantic import BaseModel

from checker.errors import InputError
from checker.french import fold, listing
from checker.inputs.canonical import canonical
from checker.inputs.document import Items
from checker.inputs.files import Folder
from checker.inputs.references import TableReference
from checker.inputs.sheets.columns import column_named
from checker.inputs.sheets.grid import Sheet
from checker.inputs.sheets.opening import read_sheets
from checker.inputs.sheets.records import (
    header_row,
    holds_figures,
    holds_records,
    is_comment,
    read_records,
)
from checker.inputs.validation import validate
from checker.model.fields import FieldSpec


def _is_heading(model: type[BaseModel], text: str) -> bool:
    return column_named(model, text) is not None


def _chosen(sheets: list[Sheet], wanted: str | None, spec: FieldSpec, file: str) -> Sheet:
    """The sheet that is asked for, else the one named after the list, else the only fit one."""
    filled = [sheet for sheet in sheets if sheet.rows and not is_comment(sheet.name)]
    if not filled:
        raise InputError("le tableau est vide", file)
    if wanted and sheets[0].name:
        found = [sheet for sheet in sheets if fold(sheet.name) == fold(wanted)]
    else:
        stems = tuple(fold(name).removesuffix("s") for name in (spec.key, spec.label))
        found = [sheet for sheet in filled if fold(sheet.name).startswith(stems)]
        found = found or [s for s in filled if spec.model and header_row(s, spec.model)] or filled
    if len(found) != 1:
        names = listing((f"« {sheet.name} »" for sheet in found or filled), "ou")
        unknown = f"la feuille « {wanted} » n'existe pas ; " if wanted and not found else ""
        raise InputError(f"{unknown}indiquez par la clé sheet la feuille à lire : {names}", file)
    return found[0]


@dataclass
class _Workbook:
    """`lists` maps each sheet that may hold records to the project list it could belong to."""

    lists: dict[str, str] = field(default_factory=dict)
    read: set[str] = field(default_factory=set)
    sheets_are_named: bool = True  # by every reference to it


class NamedTables:
    """Reads the tables that one project names, and reports the sheets left unread."""

    def __init__(self, folder: Folder) -> None:
        self._folder = folder
        self._workbooks: dict[Path, _Workbook] = defaultdict(_Workbook)

    def rows(self, written: object, spec: FieldSpec, path: str, most: int) -> Items | None:
        """The records of the table that `written` names, or None if it has only a header.

        `path` is the place of the list in the project, and `most` its greatest length.
        """
        assert spec.model
        document = written if isinstance(written, Mapping) else {"file": written}
        reference = validate(TableReference, document, "")
        file = self._folder.path(reference.file)
        content = self._folder.read(reference.file)
        sheets = read_sheets(content, str(file), partial(_is_heading, spec.model))
        sheet = _chosen(sheets, reference.sheet, spec, str(file))
        workbook = self._workbooks[file]
        workbook.read.add(sheet.name)
        workbook.sheets_are_named &= bool(reference.sheet)
        for other in sheets:
            if holds_records(other, spec.model):
                workbook.lists[other.name] = path
            elif holds_figures(other):
                workbook.lists.setdefault(other.name, path)
        records = read_records(sheet, spec.model, most, reference.ignore)
        if records:
            records[:] = [canonical(record, spec.model) for record in records]
        return records

    def _unread(self, named: bool) -> Iterator[tuple[str, str]]:
        for file, workbook in self._workbooks.items():
            for sheet, path in workbook.lists.items():
                if sheet not in workbook.read and workbook.sheets_are_named == named:
                    yield path, f"{file.name} : la feuille « {sheet} » n'a pas été lue."

    def doubts(self) -> list[dict[str, str]]:
        """For `to_confirm`: the unread sheets of workbooks cited without a `sheet` key."""
        advice = "Citez-la avec la clé sheet, ou commencez son nom par # pour qu'elle soit ignorée."
        return [{"path": path, "note": f"{note} {advice}"} for path, note in self._unread(False)]

    def remarks(self) -> list[str]:
        """The sheets left out of a workbook whose sheets the project names one by one."""
        return [note for _, note in self._unread(True)]
