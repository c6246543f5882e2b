"""The rows of a CSV file, whatever its separator."""

import csv
import re
from collections.abc import Callable, Iterator
from itertools import islice, pairwise

from checker.errors import InputError
from checker.french import number
from checker.inputs.decoding import decode
from checker.inputs.files import check_size
from checker.inputs.limits import MAX_MARKS, MAX_TEXT_BYTES
from checker.inputs.sheets.grid import Book, in_error

_DELIMITERS = ";\t,|"
_HEADER_LINES = 50
_HEADER_CHARACTERS = 50_000
_ERRORS = ("#N/A", "#REF!", "#DIV/0!", "#VALEUR!", "#VALUE!", "#NOM?", "#NAME?")


def _is_word(cell: str) -> bool:
    return cell[:1].isalpha()


def find_delimiter(text: str, is_heading: Callable[[str], bool] = _is_word) -> str:
    """The separator under which some early line shows the most headings."""
    lines = list(islice(filter(str.strip, text[:_HEADER_CHARACTERS].split("\n")), _HEADER_LINES))

    def headings(delimiter: str) -> int:
        rows = (line.split(delimiter) for line in lines if delimiter in line)
        return max(
            (sum(is_heading(cell.strip(' "')) for cell in set(row)) for row in rows), default=0
        )

    return max(_DELIMITERS, key=headings)


def csv_rows(text: str, delimiter: str, name: str) -> Iterator[tuple[int, list[str]]]:
    """Each row, with the number of the line where it starts."""
    text = re.sub(rf'(?<!")" +(?={re.escape(delimiter)}|\n|\Z)', '"', text)
    lines = (match[0] for match in re.finditer(r".*\n|.+", text))
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
    line = 1
    try:
        for row in reader:
            yield line, row
            line = reader.line_num + 1
    except csv.Error as error:
        too_long = "field limit" in str(error)
        cause = "cellule trop longue" if too_long else "un guillemet n'est pas refermé"
        raise InputError(cause, name, f"ligne {line}") from error


def _is_cut_at_a_comma(row: list[str]) -> bool:
    return any(re.search(r"\d,[dD]?\d", f"{a[-1:]},{b[:2]}") for a, b in pairwise(row))


def _holds_a_row(cell: str, delimiter: str, width: int) -> bool:
    return any(line.count(delimiter) == width - 1 for line in cell.split("\n")[1:])


def read_csv(content: bytes, name: str, is_heading: Callable[[str], bool] = _is_word) -> Book:
    check_size(len(content), MAX_TEXT_BYTES, name)
    text = decode(content, name)
    declared = re.match(r'"?sep=(.)"?(?=\n)', text, re.IGNORECASE)
    text = text[declared.end() :] if declared else text
    delimiter = declared[1] if declared and declared[1] in _DELIMITERS else ""
    book = Book(name)
    sheet = book.add_sheet()
    sheet.delimiter = delimiter or find_delimiter(text, is_heading)
    if text.count(sheet.delimiter) + text.count("\n") > MAX_MARKS:
        raise InputError(f"plus de {number(MAX_MARKS)} cellules, même vides", name)
    width = 0
    for line, row in csv_rows(text, sheet.delimiter, name):
        if not width and len(row) > 1 and sum(map(is_heading, filter(None, row[:100]))) > 1:
            width = len(row)
        if sheet.delimiter == "," and 0 < width < len(row) and _is_cut_at_a_comma(row):
            raise sheet.refusal(
                "cette ligne a plus de cellules que l'en-tête ; mettez entre guillemets les "
                'valeurs qui contiennent une virgule ("2,5", "A2-s1,d0")',
                line,
            )
        if width > 2 and any(_holds_a_row(cell, sheet.delimiter, width) for cell in row):
            raise sheet.refusal(
                "un guillemet isolé enferme la ligne suivante dans une cellule", line
            )
        for column, cell in enumerate(row, 1):
            if cell in _ERRORS:
                book.put(line, column, in_error(cell))
            elif cell:
                # ="06004" is how exports keep a spreadsheet from taking text for a number.
                book.put(line, column, cell[2:-1] if re.fullmatch(r'="[^"]*"', cell) else cell)
    return book
