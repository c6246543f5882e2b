"""A spreadsheet's filled cells, whatever its file format."""

from dataclasses import dataclass, field
from datetime import date

from checker.errors import InputError
from checker.french import number
from checker.inputs.document import Spot
from checker.inputs.limits import (
    MAX_CELLS,
    MAX_COLUMNS,
    MAX_ROWS,
    MAX_SHEETS,
    MAX_TEXT_BYTES,
    MAX_VALUES,
)
from checker.model.scalars import Unreadable, as_text

Cell = str | float | bool | date | Unreadable
Row = dict[int, Cell]

NOT_CALCULATED = (
    "la formule de cette cellule n'a pas été calculée ; ouvrez le classeur dans un tableur, "
    "recalculez-le et enregistrez-le"
)
_SHORT_TEXT = 20
_INVISIBLE = "\u200b\u200c\u200d\u2060\ufeff"


def column_letters(column: int) -> str:
    rest, letter = divmod(column - 1, 26)
    return (column_letters(rest) if rest else "") + chr(ord("A") + letter)


def trimmed(text: str) -> str:
    return text.strip().strip(_INVISIBLE).strip()


def in_error(shown: str) -> Unreadable:
    return Unreadable(f"cette cellule affiche l'erreur {shown}")


def shown_number(value: float, unit: str = "") -> Cell:
    """A number to the 15 digits that spreadsheets keep, with the unit that its format shows."""
    rounded = float(f"{value * (100 if unit == '%' else 1):.15g}")
    return f"{as_text(rounded)} {unit}" if unit else rounded


@dataclass
class Sheet:
    """Rows and columns count from 1. A CSV file is one sheet without a name."""

    file: str
    name: str = ""
    rows: dict[int, Row] = field(default_factory=dict)
    delimiter: str = ""

    def spot(self, row: int | None = None, column: int | None = None) -> Spot:
        parts = [f"feuille « {self.name} »"] if self.name else []
        if row and column and self.name:
            parts.append(f"cellule {column_letters(column)}{row}")
        elif row:
            parts.append(f"ligne {row}")
        return Spot(self.file, ", ".join(parts) or None)

    def refusal(self, cause: str, row: int | None = None, column: int | None = None) -> InputError:
        return InputError(cause, self.file, self.spot(row, column).place)


class Book:
    """Collects the sheets of one file, and stops at the first limit passed."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.sheets: list[Sheet] = []
        self._cells = 0
        self._characters = 0
        self._values = 0

    def add_sheet(self, name: str = "") -> Sheet:
        if len(self.sheets) >= MAX_SHEETS:
            raise InputError(f"le classeur a plus de {MAX_SHEETS} feuilles", self.file)
        self.sheets.append(Sheet(self.file, name))
        return self.sheets[-1]

    def put(self, row: int, column: int, cell: Cell | None) -> None:
        sheet = self.sheets[-1]
        if isinstance(cell, str):
            self._characters += len(cell)
            if self._characters > MAX_TEXT_BYTES:
                raise sheet.refusal(f"plus de {number(MAX_TEXT_BYTES)} caractères")
            if len(cell) > _SHORT_TEXT:  # it may hold a whole outline or list
                self._values += sum(map(cell.count, ",;|\n"))
                if self._values > MAX_VALUES:
                    raise sheet.refusal(f"plus de {number(MAX_VALUES)} valeurs ou sommets")
            cell = trimmed(cell) or None
        if cell is None:
            return
        self._cells += 1
        sheet.rows.setdefault(row, {})[column] = cell
        if self._cells > MAX_CELLS:
            raise sheet.refusal(f"plus de {number(MAX_CELLS)} cellules remplies")
        if len(sheet.rows) > MAX_ROWS:
            raise sheet.refusal(f"plus de {number(MAX_ROWS)} lignes")
        if column > MAX_COLUMNS:
            raise sheet.refusal(f"plus de {MAX_COLUMNS} colonnes", row)

    def merge_down(self, row: int, column: int, last_row: int) -> None:
        """A cell merged over several filled rows holds for each of them."""
        rows = self.sheets[-1].rows
        self._cells += max(0, min(last_row - row, MAX_CELLS + 1))
        if self._cells > MAX_CELLS:
            raise self.sheets[-1].refusal(f"plus de {number(MAX_CELLS)} cellules fusionnées")
        if column in rows.get(row, {}):
            for below in range(row + 1, last_row + 1):
                if below in rows:
                    rows[below][column] = rows[row][column]
