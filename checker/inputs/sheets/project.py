"""Where each key of a project lies in a workbook, and the project that a workbook holds."""

import re
from dataclasses import replace
from functools import cache

from checker.errors import InputError
from checker.french import fold, listing, sentence
from checker.inputs.canonical import holds_texts, most_items
from checker.inputs.document import Block, Items, add_entries
from checker.inputs.limits import MAX_DEPTH
from checker.inputs.sheets.columns import Column, column_named, columns_of
from checker.inputs.sheets.grid import Cell, Sheet
from checker.inputs.sheets.opening import read_workbook
from checker.inputs.sheets.records import (
    assign,
    cell_value,
    decimal_mark,
    header_row,
    holds_figures,
    holds_records,
    is_comment,
    read_records,
)
from checker.model.fields import FieldSpec
from checker.model.project import Project
from checker.model.scalars import Unreadable, as_text

MAIN_SHEET = "Projet"
GUIDE_SHEET = "Mode d'emploi"
LISTS_SHEET = "Listes"
MAIN_HEADINGS = ("Rubrique", "Donnée", "Valeur", "Unité", "Aide", "Clé")
_LONGEST_SHEET_NAME = 31


@cache
def record_sheets() -> dict[str, Column]:
    """Each list of records, by the name of its sheet."""
    sheets: dict[str, Column] = {}
    for column in columns_of(Project).values():
        if column.spec.type == "records":
            name = re.sub(r"[\[\]:*?/\\]", " ", sentence(column.spec.label))[:_LONGEST_SHEET_NAME]
            sheets[column.dotted[:_LONGEST_SHEET_NAME] if name in sheets else name] = column
    return sheets


def records_in(sheet_name: str) -> Column | None:
    for name, column in record_sheets().items():
        if fold(sheet_name) in (fold(name), fold(column.dotted)):
            return column
    return None


_ROLES = {"cle": "key", "key": "key", "donnee": "label", "rubrique": "section"}
_ROLES |= {"valeur": "value", "value": "value", "unite": "unit", "unit": "unit"}
_MAIN_NAMES = (fold(MAIN_SHEET), "project")
_WITHOUT_DATA = (fold(GUIDE_SHEET), fold(LISTS_SHEET))


def _roles(sheet: Sheet) -> tuple[int, dict[int, str]]:
    for number, row in sorted(sheet.rows.items()):
        titles = {rank: fold(as_text(cell)[:20]) for rank, cell in row.items()}
        roles = {rank: _ROLES[title] for rank, title in titles.items() if title in _ROLES}
        if "value" in roles.values() and {"key", "label"} & set(roles.values()):
            return number, roles
    raise sheet.refusal("en-tête introuvable ; une ligne doit porter « Clé » et « Valeur »")


def _column(row: dict[str, Cell]) -> Column | None:
    key, label, section = (as_text(row.get(role, "")) for role in ("key", "label", "section"))
    names = [key] if key else [label, f"{section} {label}"]
    column = next(filter(None, (column_named(Project, name) for name in names)), None)
    if column is None and "." in key:  # resolved later, like site.crs, or refused by its name
        return Column(tuple(key.split(".", MAX_DEPTH)), FieldSpec(key, "other", key), Project)
    if column and column.is_numeric and "unit" in row:
        return replace(column, unit=as_text(row["unit"]))
    return column


def _read_main(sheet: Sheet, document: Block) -> None:
    header, roles = _roles(sheet)
    value_rank = next(rank for rank, role in roles.items() if role == "value")
    entries = []
    for number, cells in sorted(sheet.rows.items()):
        if number > header and value_rank in cells:
            row = {role: cells[rank] for rank, role in roles.items() if rank in cells}
            column = _column(row)
            if column is None:
                cause = "cette valeur ne correspond à aucune donnée connue ; vérifiez sa clé"
                raise sheet.refusal(cause, number, value_rank)
            entries.append((column, cells[value_rank], sheet.spot(number, value_rank)))
    mark = decimal_mark(cell for column, cell, _ in entries if column.is_numeric)
    lists: dict[str, Items] = {}
    for column, cell, spot in sorted(entries, key=lambda entry: len(entry[0].path)):
        if not holds_texts(column.owner, column.spec.key) or isinstance(cell, Unreadable):
            assign(document, column.path, cell_value(column, cell, mark), spot)
            continue
        if column.dotted not in lists:
            assign(document, column.path, lists.setdefault(column.dotted, Items()), spot)
        text = as_text(cell)
        for item in text.replace(";", ",").split(",") if column.spec.key == "absent" else [text]:
            lists[column.dotted].put(item, spot)


def format_cells(sheet: Sheet, number: int) -> dict[tuple[int, int], Cell]:
    """What to write, by row and column, for the main sheet to state this format."""
    if not sheet.rows or fold(sheet.name) not in _MAIN_NAMES:
        return {}
    header, roles = _roles(sheet)
    ranks = {role: rank for rank, role in roles.items()}
    for row, cells in sorted(sheet.rows.items()):
        named = {role: cells[rank] for rank, role in roles.items() if rank in cells}
        if row > header and (column := _column(named)) and column.dotted == "format":
            return {(row, ranks["value"]): number}
    row = max(sheet.rows) + 1
    return {(row, ranks.get("key") or ranks["label"]): "format", (row, ranks["value"]): number}


def _may_hold_data(sheet: Sheet) -> bool:
    """Whether an unknown sheet looks like a renamed or copied project sheet, not like notes."""
    if is_comment(sheet.name):
        return False
    names = tuple(fold(name).removesuffix("s") for name in (MAIN_SHEET, *record_sheets()))
    models = (column.spec.model for column in record_sheets().values())
    return fold(sheet.name).startswith(names) or any(m and header_row(sheet, m) for m in models)


def _holds_a_table(sheet: Sheet) -> bool:
    models = (column.spec.model for column in record_sheets().values())
    return holds_figures(sheet) or any(model and holds_records(sheet, model) for model in models)


def workbook_document(content: bytes, name: str) -> Block:
    sheets = [sheet for sheet in read_workbook(content, name) if sheet.rows]
    if not any(fold(sheet.name) in _MAIN_NAMES for sheet in sheets):
        raise InputError(
            f"ce classeur n'est pas un projet Lisière : il n'a pas de feuille « {MAIN_SHEET} » ; "
            "la commande « lisiere init --xlsx » en écrit un à remplir",
            name,
        )
    document, doubts = Block(), []
    for sheet in sheets:
        column = records_in(sheet.name)
        if fold(sheet.name) in _MAIN_NAMES:
            _read_main(sheet, document)
        elif column and column.spec.model:
            most = most_items(column.owner, column.spec.key)
            if (records := read_records(sheet, column.spec.model, most)) is not None:
                assign(document, column.path, records, sheet.spot())
        elif fold(sheet.name) not in _WITHOUT_DATA and _may_hold_data(sheet):
            known = listing((f"« {title} »" for title in (MAIN_SHEET, *record_sheets())), "ou")
            raise sheet.refusal(
                f"feuille inconnue ; nommez-la {known}, ou commencez son nom par # pour "
                "qu'elle soit ignorée"
            )
        elif fold(sheet.name) not in _WITHOUT_DATA and _holds_a_table(sheet):
            note = (
                f"La feuille « {sheet.name} » n'a pas été lue. Reportez ses données dans une "
                "feuille du projet, ou commencez son nom par # pour qu'elle soit ignorée."
            )
            doubts.append({"path": "project", "note": note})
    add_entries(document, "to_confirm", doubts)
    return document
