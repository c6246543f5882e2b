"""Replacing each table that a project names by its rows."""

from collections.abc import Mapping
from functools import partial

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
from checker.inputs.sheets.records import header_row, is_comment, read_records
from checker.inputs.validation import validate
from checker.model.fields import FieldSpec


def _is_heading(model: type[BaseModel], text: str) -> bool:
    return column_named(model, text) is not None


def _chosen(sheets: list[Sheet], wanted: str | None, spec: FieldSpec, file: str) -> Sheet:
    """Never one sheet among several that could hold the list: its other rows would be lost."""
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


def table_rows(written: object, spec: FieldSpec, most: int, folder: Folder) -> Items | None:
    """The records of the table that `written` names, or None if it has only a header."""
    assert spec.model
    document = written if isinstance(written, Mapping) else {"file": written}
    reference = validate(TableReference, document, "")
    file = str(folder.path(reference.file))
    sheets = read_sheets(folder.read(reference.file), file, partial(_is_heading, spec.model))
    sheet = _chosen(sheets, reference.sheet, spec, file)
    records = read_records(sheet, spec.model, most, reference.ignore)
    if records:
        records[:] = [canonical(record, spec.model) for record in records]
    return records
