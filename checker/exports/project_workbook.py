"""Writing the workbook that holds a whole project. Its rows and columns come from the model."""

import io
import math
import re
from collections.abc import Iterable, Iterator, Mapping
from datetime import date
from functools import partial
from typing import Any

import yaml
from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet
from pydantic import BaseModel

from checker.errors import InputError
from checker.french import number, sentence, yes_no
from checker.inputs.canonical import holds_texts
from checker.inputs.limits import MAX_ROWS
from checker.inputs.references import SiteReferences
from checker.inputs.sheets.columns import Column, columns_of, heading
from checker.inputs.sheets.grid import column_letters, shown_number
from checker.inputs.sheets.project import (
    GUIDE_SHEET,
    LISTS_SHEET,
    MAIN_HEADINGS,
    MAIN_SHEET,
    record_sheets,
)
from checker.inputs.written_shapes import OUTLINE, OUTLINES, POINT, shape_text
from checker.model import vocabulary
from checker.model.elements import Layer
from checker.model.fields import FieldSpec, fields_of
from checker.model.project import FORMAT, Project
from checker.model.scalars import as_text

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
        return ["toutes", "F1", "F2", "F3", "F4", "toit"], False
    return _USUAL_ANSWERS.get(spec.type, []), spec.type == "boolean"


class DropDowns:
    """The lists lie in a hidden sheet, since an inline list is short and cannot hold a comma."""

    def __init__(self, workbook: Workbook) -> None:
        if LISTS_SHEET not in workbook:
            workbook.create_sheet(LISTS_SHEET).sheet_state = "hidden"
        self.sheet = workbook[LISTS_SHEET]
        self._taken = self.sheet.max_column if self.sheet["A1"].value is not None else 0
        self._ranges: dict[tuple[str, ...], str] = {}

    def _range(self, answers: tuple[str, ...]) -> str:
        if answers not in self._ranges:
            column = self._taken + len(self._ranges) + 1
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


_MAIN_WIDTHS = (20, 38, 36, 8, 62, 36)
_VALUE_COLUMN = 3
_LINE_HEIGHT = 14
_SPARE_ROWS = 2
_USUAL_LAYERS = 5
_USUAL_OF_A_LAYER = ("material", "thickness_mm", "reaction")
_SHAPE_HELP = {
    POINT: "En mètres, « x ; y » : 6,5 ; -10",
    OUTLINE: "En mètres, « x y ; x y ; … » : 0 0 ; 14 0 ; 14 9,5",
    OUTLINES: "Chacun s'écrit « x y ; x y ; … », et « | » sépare deux contours.",
}
_GUIDE = (
    "Remplissez les cases jaunes de la feuille « Projet », puis une ligne par objet dans les "
    "feuilles suivantes. Un clic dans une case montre sa liste de choix ou son aide.",
    "Une case vide veut dire « je ne sais pas », jamais zéro ni non : Lisière vous dira si elle "
    "lui manque. Beaucoup de colonnes ne concernent que certaines sortes d'éléments.",
    "Une feuille sans ligne ne déclare rien. S'il n'y a aucun foyer, aucun point d'eau ou aucun "
    "combustible, écrivez « aucun » dans la première case de sa feuille.",
    "Chaque sorte d'élément figure soit dans la feuille « Éléments », soit dans une ligne "
    "« éléments absents » de la feuille « Projet ».",
    "Un mur ou un toit à plusieurs couches (bardage, doublage) se décrit dans les colonnes "
    "« couche 1 », « couche 2 »…, de l'extérieur vers l'intérieur.",
    "Les nombres sont dans l'unité indiquée. Une autre unité est convertie si vous l'écrivez "
    "(20 cm).",
    "Les positions sont en mètres, x vers l'est et y vers le nord. Un point s'écrit « 6,5 ; -10 », "
    "un tracé « 0 0 ; 14 0 ; 14 9 ; 0 9 ».",
    "Pour vos propres notes, ajoutez une colonne ou une feuille dont le nom commence par #.",
    "Enregistrez en .xlsx ou en .ods, puis lancez : lisiere check mon-projet.xlsx",
)


def _at(document: Any, path: tuple[str, ...]) -> Any:
    for key in path:
        if isinstance(document, list):
            document = {str(rank): item for rank, item in enumerate(document, 1)}
        document = document.get(key) if isinstance(document, Mapping) else None
    return document


def _cell(column: Column, value: Any) -> object:
    spec = column.spec
    if value is None:
        return None
    if column.depth:
        return shape_text(value, column.depth)
    if spec.type == "block":
        needed = spec.may_be_none or not value
        return (
            vocabulary.label("presence", "none" if value == "none" else "present") * needed or None
        )
    if isinstance(value, bool):
        return yes_no(value)
    if isinstance(value, int | float):
        # As text when it has more digits than a spreadsheet's numbers keep.
        return value if shown_number(value) == value else as_text(value)
    if spec.type == "date":
        return date.fromisoformat(value)
    if spec.key == "facades":
        return "toutes" if value == "all" else ", ".join(value)
    if isinstance(value, list | dict):
        return yaml.safe_dump(
            value, default_flow_style=True, allow_unicode=True, width=10**9
        ).strip()
    group = "kind" if spec.key == "absent" else spec.group
    return choice_label(group, value) if group else value


def column_help(column: Column) -> str:
    how = _SHAPE_HELP.get(column.depth, "")
    if column.spec.key == "local":
        how = "Une ligne « question: réponse » par question."
    elif column.spec.type == "records" and column.spec.model:
        how = f"S'écrit [{{{', '.join(f'{key}: …' for key in fields_of(column.spec.model))}}}, …]"
    return " ".join(filter(None, [column.spec.help, how]))


def main_rows(document: Mapping[str, Any]) -> Iterator[tuple[Column, Any]]:
    """A list of words takes one row for each, and some to spare."""
    for column in columns_of(Project).values():
        spec, value = column.spec, _at(document, column.path)
        if holds_texts(column.owner, spec.key):
            items = value or []
            rows = (
                len(vocabulary.values("kind")) if spec.key == "absent" else len(items) + _SPARE_ROWS
            )
            yield from ((column, item) for item in items + [None] * (rows - len(items)))
        elif spec.type not in ("block", "records") or (spec.type == "block" and value == {}):
            yield column, value
        if column.dotted == "site.parcel":
            for key, reference in fields_of(SiteReferences).items():
                yield Column(("site", key), reference, SiteReferences, column.parents), None


def _headings(sheet: Worksheet, titles: list[str], widths: list[int]) -> None:
    for rank, (title, width) in enumerate(zip(titles, widths, strict=True), 1):
        put(sheet, 1, rank, title, HEADING)
        sheet.column_dimensions[column_letters(rank)].width = width
    sheet.page_setup.orientation = "landscape"
    sheet.print_title_rows = "1:1"


def _write_main(sheet: Worksheet, document: Mapping[str, Any], lists: DropDowns) -> None:
    _headings(sheet, list(MAIN_HEADINGS), list(_MAIN_WIDTHS))
    sheet.freeze_panes = "A2"
    sheet.sheet_view.showGridLines = False
    _fit_to_page_width(sheet)
    write_rows(sheet, main_rows(document), 2, lists)


def write_rows(
    sheet: Worksheet, entries: Iterable[tuple[Column, Any]], first_row: int, lists: DropDowns
) -> None:
    previous = None
    for row, (column, value) in enumerate(entries, first_row):
        section = sentence(column.parents[-1] if column.parents else column.spec.label)
        repeated = previous is not None and previous[1] == column
        texts = [
            ("" if previous and previous[0] == section else section, STRONG),
            (sentence(column.spec.label), PLAIN),
            (_cell(column, value), ENTRY | {"number_format": number_format(column)}),
            (column.spec.unit, PLAIN),
            ("" if repeated else column_help(column), FAINT),
            (column.dotted, FAINT),
        ]
        lines = 1
        for rank, (text, look) in enumerate(texts, 1):
            put(sheet, row, rank, None if text == "" else text, look)
            lines = max(lines, math.ceil(len(str(text)) / _MAIN_WIDTHS[rank - 1]))
        sheet.row_dimensions[row].height = 4 + _LINE_HEIGHT * min(lines, 6)
        lists.add(sheet, f"{column_letters(_VALUE_COLUMN)}{row}", column.spec)
        previous = section, column


def _fit_to_page_width(sheet: Worksheet) -> None:
    assert sheet.sheet_properties.pageSetUpPr
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    sheet.page_setup.fitToHeight = 0


def record_columns(model: type[BaseModel], records: list[Any]) -> list[Column]:
    """The usual columns, and the rarer ones that these records fill."""

    def is_wanted(column: Column) -> bool:
        values = [_at(record, column.path) for record in records]
        if column.owner is Layer:
            usual = int(column.path[-2]) <= _USUAL_LAYERS and column.spec.key in _USUAL_OF_A_LAYER
            return (
                usual
                or any(value is not None for value in values)
                or any(
                    _at(record, column.path[:-1]) == {} and column.spec.key == "material"
                    for record in records
                )
            )
        if column.spec.model is Layer:
            return False
        return column.spec.type != "block" or column.spec.may_be_none or {} in values

    return list(filter(is_wanted, columns_of(model).values()))


def write_records(sheet: Worksheet, owner: Column, records: Any, lists: DropDowns) -> None:
    model = owner.spec.model
    assert model
    columns = record_columns(model, records or [])
    widths = [
        32 if c.depth > POINT or c.spec.group or c.spec.type == "text" else 18 for c in columns
    ]
    _headings(sheet, [heading(column, model) for column in columns], [20, *widths[1:]])
    sheet.row_dimensions[1].height = 4 + 3 * _LINE_HEIGHT
    sheet.freeze_panes = "B2"
    for rank, column in enumerate(columns, 1):
        letters = column_letters(rank)
        look = {"number_format": number_format(column)}
        sheet.column_dimensions[letters].number_format = look["number_format"]
        prompt = (
            owner.spec.help.partition(" Une liste vide")[0] if rank == 1 else column_help(column)
        )
        lists.add(sheet, f"{letters}2:{letters}{MAX_ROWS}", column.spec, prompt)
        for row, record in enumerate(records or (), 2):
            if (value := _cell(column, _at(record, column.path))) is not None:
                put(sheet, row, rank, value, look)
            elif column.owner is Layer and _at(record, column.path[:-1]) == {}:
                put(sheet, row, rank, "?", look)  # a layer of which nothing is known is still there
    if records == []:
        put(sheet, 2, 1, "aucun", {})


def _write_guide(sheet: Worksheet) -> None:
    sheet.column_dimensions["A"].width = 100
    sheet.page_setup.orientation = "landscape"
    sheet.sheet_view.showGridLines = False
    _fit_to_page_width(sheet)
    put(sheet, 1, 1, "Projet Lisière", TITLE)
    for row, paragraph in enumerate(_GUIDE, 3):
        put(sheet, row, 1, paragraph, PLAIN)
        sheet.row_dimensions[row].height = 3 * _LINE_HEIGHT


def write_workbook(project: Project | None = None) -> bytes:
    """An XLSX file that reads back as the same project; without one, a workbook to fill in."""
    document = (project or Project(format=FORMAT)).to_document()
    workbook = Workbook()
    workbook.properties.creator = "Lisière"
    guide = workbook.worksheets[0]
    guide.title = GUIDE_SHEET
    _write_guide(guide)
    lists = DropDowns(workbook)
    _write_main(workbook.create_sheet(MAIN_SHEET, -1), document, lists)
    # The elements come first, and the refuge's, which few projects have, last.
    ordered = sorted(
        record_sheets().items(),
        key=lambda entry: (entry[1].path[0] == "refuge", entry[1].path[0] != "elements"),
    )
    for name, column in ordered:
        write_records(workbook.create_sheet(name, -1), column, _at(document, column.path), lists)
    stream = io.BytesIO()
    workbook.save(stream)
    return stream.getvalue()
