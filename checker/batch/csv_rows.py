"""Rows as a CSV file that French Excel opens with a double click."""

import csv
import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from checker.errors import InputError
from checker.french import listing, printable, yes_no
from checker.output import refuse_overwriting

Cell = str | float | bool | None

_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]")


def _text(cell: Cell) -> str:
    if cell is None:
        return ""
    if isinstance(cell, bool):
        return yes_no(cell)
    if isinstance(cell, str):
        text = printable(" ".join(re.split(r"[\r\n\t]+", cell)))
        return f"'{text}" if _FORMULA.match(text) else text
    return f"{cell:.12g}".replace(".", ",")


def write_csv(path: Path, headings: Iterable[str], rows: Iterable[Sequence[Cell]]) -> None:
    with path.open("w", encoding="utf-8-sig", errors="replace", newline="") as stream:
        writer = csv.writer(stream, delimiter=";")
        writer.writerow(headings)
        writer.writerows([_text(cell) for cell in row] for row in rows)


def check_destination(path: Path, suffixes: Sequence[str], inputs: Iterable[Path] = ()) -> None:
    """Refuse before the work, rather than after it."""
    if path.suffix.lower() not in suffixes:
        raise InputError(f"ce nom doit se terminer par {listing(suffixes, 'ou')}", path)
    if path.is_dir():
        raise InputError("écriture impossible : c'est un dossier", path)
    if not path.parent.is_dir():
        raise InputError("écriture impossible : son dossier n'existe pas", path)
    refuse_overwriting(path, inputs)
