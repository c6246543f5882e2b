"""The look of the project workbook, its drop-down lists, and text that stays text."""

import re
from datetime import date
from functools import partial
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from checker.errors import InputError
from checker.french import number
from checker.model import vocabulary
from checker.model.fields import FieldSpec
from checker.reading.columns import Column
from checker.reading.grid import column_letters
from checker.reading.workbook_layout import LISTS_SHEET

Look = dict[str, Any]

_font = partial(Font, name="Calibri", size=11)
_RULE = Side("thin", color="D9D2B8")
TITLE: Look = {"font": _font(bold=True, size=14, color="2F4F3A")}
HEADING: Look = {
    "font": _font(bold=True, color="FFFFFF"),
    "fill": PatternFill("solid", fgColor="2F4F3A"),
    "alignment": Alignment(wrap_text=True, vertical="center"),
}
PLAIN: Look = {"alignment": Alignment(wrap_text=True, vertical="center")}
STRONG: Look = PLAIN | {"font": _font(bold=True, color="2F4F3A")}
FAINT: Look = PLAIN | {"font": _font(size=9, color="666666")}
ENTRY: Look = {
    "alignment": Alignment(wrap_text=True, vertical="center", horizontal="left"),
    "fill": PatternFill("solid", fgColor="FFF9E5"),
    "border": Border(left=_RULE, right=_RULE, top=_RULE, bottom=_RULE),
}

_LONGEST_CELL = 32_767
_LONGEST_PROMPT = 255
_NOT_XML = re.compile("[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_USUAL_ANSWERS = {
    "boolean": ["oui", "non"],
    "reaction": [
        *("A1", "A2-s1,d0", "B-s1,d0", "B-s2,d0", "B-s3,d0", "C-s3,d0", "D-s2,d0", "E"),
        *("M0", "M1", "M2", "M3", "M4", "non classé"),
    ],
    "resistance": ["E15", "E30", "E60", "EI30", "EI60", "REI30", "REI60", "non classé"],
    "external_fire": ["Broof(t3)", "Broof(t1)", "T30/1", "non classé"],
}


def put(sheet: Worksheet, row: int, column: int, value: Any, style: Look) -> None:
    cell = sheet.cell(row, column)
    if isinstance(value, str):
        text = _NOT_XML.sub(lambda sign: f"_x{ord(sign[0]):04X}_", value)
        if len(text) > _LONGEST_CELL:
            raise InputError(
                f"un tracé dépasse les {number(_LONGEST_CELL)} caractères d'une cellule ; "
                "gardez ce projet au format YAML",
                place=f"feuille « {sheet.title} », ligne {row}",
            )
        cell.value = text
        cell.data_type = "s"  # never a formula nor an error, whatever it starts with
        if text.startswith(("=", "+", "-", "@")):
            cell.quotePrefix = True
    else:
        cell.value = value
    for name, setting in style.items():
        setattr(cell, name, setting)
    if isinstance(value, date):
        cell.number_format = "dd/mm/yyyy"


def number_format(column: Column) -> str:
    """Text cells keep a spreadsheet from making a number of 06004, or a date of 1/2."""
    if column.spec.type == "date":
        return "dd/mm/yyyy"
    return "General" if column.is_numeric else "@"


def choice_label(group: str, name: str) -> str:
    label = vocabulary.label(group, name)
    return label if vocabulary.recognise(group, label) == name else name


def _answers(spec: FieldSpec) -> tuple[list[str], bool]:
    """What the drop-down list offers, and whether nothing else is valid."""
    if spec.group:
        return [choice_label(spec.group, name) for name in spec.choices], not spec.open
    if spec.may_be_none:
        return [term.label for term in vocabulary.values("presence").values()], True
    if spec.key == "absent":
        return [choice_label("kind", name) for name in vocabulary.values("kind")], True
    if spec.key == "strategy":
        return list(vocabulary.values("strategy")), False
    if spec.key == "facades":
        return ["toutes", "F1", "F2", "F3", "F4"], False
    return _USUAL_ANSWERS.get(spec.type, []), spec.type == "boolean"


class DropDowns:
    """The lists lie in a hidden sheet, since an inline list is short and cannot hold a comma."""

    def __init__(self, workbook: Workbook) -> None:
        self.sheet = workbook.create_sheet(LISTS_SHEET)
        self.sheet.sheet_state = "hidden"
        self._ranges: dict[tuple[str, ...], str] = {}

    def _range(self, answers: tuple[str, ...]) -> str:
        if answers not in self._ranges:
            column = len(self._ranges) + 1
            for row, answer in enumerate(answers, 1):
                put(self.sheet, row, column, answer, {})
            letters = column_letters(column)
            self._ranges[answers] = f"{LISTS_SHEET}!${letters}$1:${letters}${len(answers)}"
        return self._ranges[answers]

    def add(self, sheet: Worksheet, cells: str, spec: FieldSpec, prompt: str = "") -> None:
        answers, closed = _answers(spec)
        if not (answers or prompt):
            return
        rule = DataValidation(
            type="list" if answers else None,
            formula1=self._range(tuple(answers)) if answers else None,
            allow_blank=True,
            showErrorMessage=closed,
            errorStyle="warning",
            errorTitle="Valeur hors liste",
            error="Choisissez dans la liste, ou laissez vide si vous ne savez pas.",
            showInputMessage=bool(prompt),
            prompt=prompt[:_LONGEST_PROMPT] or None,
        )
        rule.add(cells)
        sheet.add_data_validation(rule)
