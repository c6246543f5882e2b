"""Where each key of a project lies in a workbook: a row of one sheet, or a sheet of its own."""

import re
from functools import cache

from checker.french import fold, sentence
from checker.model.project import Project
from checker.reading.columns import Column, columns_of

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
