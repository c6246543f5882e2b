"""A table's rows as records: elements, sources, water points and the like."""

import re
from collections.abc import Collection, Iterable
from dataclasses import replace
from datetime import date
from itertools import islice
from typing import Any

from pydantic import BaseModel

from checker.errors import InputError
from checker.french import closest, fold, listing
from checker.inputs.canonical import too_many_items
from checker.inputs.document import Block, Items, Spot
from checker.inputs.limits import MAX_PROBLEMS_SHOWN
from checker.inputs.sheets.columns import (
    GEOMETRY,
    Column,
    X,
    Y,
    column_named,
    columns_of,
    heading,
    heading_spellings,
    point_key,
)
from checker.inputs.sheets.grid import Cell, Row, Sheet, column_letters
from checker.inputs.validation import InvalidDocument, Problem
from checker.inputs.written_shapes import shape_depths, wkt_parts
from checker.inputs.yaml.loading import load_yaml
from checker.model import scalars, vocabulary
from checker.model.base import says_none
from checker.model.fields import fields_of
from checker.model.scalars import Unreadable, as_text, is_blank, parse_number, says_unknown
from checker.model.units import is_unit

_PLAINLY_DECIMAL = re.compile(r"[+-]?(?:(?:0|\d{4,})([.,])\d+|\d+([.,])(?:\d\d?|\d{4,}))(?![\d.,])")


def decimal_mark(cells: Iterable[Cell], delimiter: str = "") -> str | None:
    """The mark that a table's other numbers show to be its decimal one, if they agree."""
    matches = (_PLAINLY_DECIMAL.match(cell) for cell in cells if isinstance(cell, str))
    marks = {match[1] or match[2] for match in matches if match}
    marks = marks or ({"."} if delimiter == "," else marks)
    return marks.pop() if len(marks) == 1 else None


def _number(column: Column, cell: Cell, mark: str | None) -> object:
    if isinstance(cell, date):
        return Unreadable(
            f"le tableur a pris ce nombre pour une date ({cell:%d/%m/%Y}) ; "
            "mettez la cellule au format Nombre et ressaisissez-le"
        )
    if isinstance(cell, str) and (doubtful := scalars.thousands_mark(cell)):
        if doubtful != mark and (mark or scalars.reaches_thousands(column.spec.key)):
            return scalars.ambiguity(cell)
        cell = scalars.with_fourth_decimal(cell)
    if column.unit and re.fullmatch(r"[^\d]?[\d\s.,'’]+([eE][+-]?\d+)?", scalars.as_text(cell)):
        return f"{scalars.as_text(cell)} {column.unit}"
    return cell


def _without_line_numbers(node: object) -> object:
    """A copy without line numbers, so that an error names the cell and not a line in it."""
    if isinstance(node, dict):
        return {key: _without_line_numbers(value) for key, value in node.items()}
    return [_without_line_numbers(item) for item in node] if isinstance(node, list) else node


def _nested(text: str) -> object:
    try:
        return _without_line_numbers(load_yaml(text.encode(), ""))
    except InputError as error:
        return Unreadable(error.cause)


def cell_value(column: Column, cell: Cell, mark: str | None) -> object:
    """What the key would hold in a YAML file, or an `Unreadable` that validation will report."""
    spec = column.spec
    if isinstance(cell, Unreadable):
        return cell
    if column.is_numeric:
        return _number(column, cell, mark)
    if spec.type in ("boolean", "date"):
        return cell
    text = scalars.as_text(cell)
    if spec.type == "block" and vocabulary.recognise("presence", text[:20]) == "present":
        return Block()
    may_nest = spec.type in ("block", "records", "other") and not column.depth
    if may_nest and (spec.key == "local" or text.startswith(("{", "["))):
        return _nested(text)
    return text


def assign(record: Block, path: tuple[str, ...], value: Any, spot: Spot) -> None:
    """Set a nested key, making the blocks around it."""
    key, *rest = path
    if not rest:
        if key in record:
            value = Unreadable("cette donnée est renseignée deux fois")
        record.put(key, value, spot)
        return
    inner = record.get(key)
    if inner is None or scalars.says_unknown(inner) or type(inner) is dict:
        inner = Block(inner if isinstance(inner, dict) else ())
        record.put(key, inner, spot)
    if isinstance(inner, Block):
        assign(inner, tuple(rest), value, spot)
    elif not isinstance(inner, Unreadable) and not scalars.says_unknown(value):
        cause = f"« {inner} » contredit les colonnes qui le décrivent ; videz l'un ou les autres"
        record[key] = Unreadable(cause)


Model = type[BaseModel]

_TITLE_ROWS = 30
_COMMENTS = ("commentaire", "remarque", "observation", "note", "photo", "comment", "remark")
_TOTALS = ("total", "totaux", "somme")


def is_comment(title: str) -> bool:
    """Whether a column or a sheet is the user's own, and holds no project data."""
    return title.startswith("#") or fold(title[:200]).removesuffix("s") in _COMMENTS


def holds_figures(sheet: Sheet) -> bool:
    """Whether a sheet has the look of a table, whatever its headings; a page of notes has not."""
    rows = [row.values() for _, row in sorted(sheet.rows.items()) if len(row) > 1]
    numbered = (any(re.match(r"[+-]?\d", as_text(cell)) for cell in row) for row in rows[1:])
    return not is_comment(sheet.name) and any(numbered)


def holds_records(sheet: Sheet, model: Model) -> bool:
    """Whether rows lie under headings of this model. A sheet named as notes needs several."""
    header = header_row(sheet, model)
    if header is None or header == max(sheet.rows) or sheet.name.startswith("#"):
        return False
    paths = {column.dotted for column in _recognised(sheet.rows[header], model).values()}
    return len(paths) > 2 or not is_comment(sheet.name)


def _recognised(row: Row, model: Model) -> dict[int, Column]:
    named = ((rank, column_named(model, c)) for rank, c in row.items() if isinstance(c, str))
    return {rank: column for rank, column in named if column}


def header_row(sheet: Sheet, model: Model) -> int | None:
    """The first of the top rows that names the most columns; those above it are titles."""
    first_key = next(iter(fields_of(model)))
    best, most = None, 0
    for number, row in islice(sorted(sheet.rows.items()), _TITLE_ROWS):
        paths = {column.dotted for column in _recognised(row, model).values()}
        if first_key in paths and len(paths) > 1:
            return number
        if len(paths) > most:
            best, most = number, len(paths)
    return best


def _columns(sheet: Sheet, header: int, model: Model, ignore: Collection[str]) -> dict[int, Column]:
    titles = {rank: as_text(cell) for rank, cell in sheet.rows[header].items()}
    ignored = {fold(title) for title in ignore}
    skipped = {rank for rank, title in titles.items() if fold(title[:200]) in ignored}
    columns = {r: c for r, c in _recognised(sheet.rows[header], model).items() if r not in skipped}
    skipped |= {rank for rank, title in titles.items() if rank not in columns and is_comment(title)}
    first_use: dict[int, int] = {}
    for number, row in sheet.rows.items():
        if number > header:
            first_use = dict.fromkeys(row, number) | first_use
    problems = []
    for rank in sorted(first_use.keys() - columns.keys() - skipped)[:MAX_PROBLEMS_SHOWN]:
        if rank in titles:
            path = closest(titles[rank], heading_spellings(model))
            hint = (
                f"vouliez-vous dire « {heading(columns_of(model)[path], model)} » ? "
                if path
                else ""
            )
            cause = (
                f"colonne « {titles[rank]} » inconnue ; {hint}"
                f"{'P' if hint else 'p'}our qu'elle soit ignorée, commencez son titre par #"
            )
        else:
            cause = f"la colonne {column_letters(rank)} est remplie, mais n'a pas de titre"
        row_at_fault = header if rank in titles else first_use[rank]
        problems.append(Problem("", cause, sheet.spot(row_at_fault, rank)))
    if problems:
        raise InvalidDocument(problems)
    # A block's own column first, so that "aucun" meets the columns that contradict it.
    return dict(sorted(columns.items(), key=lambda entry: len(entry[1].path)))


def _coordinates(x: object, y: object) -> object:
    try:
        unknown = [is_blank(value) or says_unknown(value) for value in (x, y)]
        if all(unknown):
            return None
        if any(unknown):
            raise ValueError("donnez x et y ensemble")
        faults = [value for value in (x, y) if isinstance(value, Unreadable)]
        return faults[0] if faults else [parse_number(x, "m"), parse_number(y, "m")]
    except ValueError as error:
        return Unreadable(str(error))


def _gather_shape(record: Block, model: Model) -> None:
    """Turn the x and y columns, or a WKT column, into the model's own keys."""
    point = point_key(model) or "point"
    if X in record or Y in record:
        spot = record.spots.get(X) or record.spots[Y]
        assign(record, (point,), _coordinates(record.pop(X, None), record.pop(Y, None)), spot)
    if GEOMETRY in record:
        try:
            parts = wkt_parts(str(record.pop(GEOMETRY)))
        except Unreadable as fault:
            parts = {next(iter(shape_depths(model))): fault}
        for key, shape in parts.items():
            assign(record, (point if key == "point" else key,), shape, record.spots[GEOMETRY])


def _is_total(row: Row, columns: dict[int, Column]) -> bool:
    words = [cell for rank, cell in row.items() if not columns[rank].is_numeric]
    return len(words) == 1 and fold(as_text(words[0])[:20]) in _TOTALS


def _units(row: Row, columns: dict[int, Column]) -> dict[int, str]:
    """The units of a row that holds nothing else, as some tables have under their header."""
    cells = {
        rank: as_text(cell).strip("()[]") for rank, cell in row.items() if not says_unknown(cell)
    }
    only_units = all(
        columns[rank].is_numeric and is_unit(cell[:40]) for rank, cell in cells.items()
    )
    return cells if only_units else {}


def _looks_like_a_record(row: Row, columns: dict[int, Column]) -> bool:
    """Whether a row holds data. Sorting a sheet can leave such rows above the header."""
    cells = [(columns[rank].spec.group, as_text(row[rank])) for rank in columns if rank in row]
    named = any(group and vocabulary.recognise(group, text) for group, text in cells)
    numeric = any(re.fullmatch(r"-?[0-9]+([.,][0-9]+)?", text) for _, text in cells)
    return (named and len(cells) > 1) or (numeric and len(cells) > 2)


def read_records(
    sheet: Sheet, model: Model, most: int, ignore: Collection[str] = ()
) -> Items | None:
    """A sheet's records. None (unknown) if it has no rows; an empty list for a lone `aucun`."""
    header = header_row(sheet, model)
    if header is None:
        examples = [f"« {heading(c, model)} »" for c in islice(columns_of(model).values(), 2)]
        raise sheet.refusal(f"en-tête introuvable ; une ligne doit porter {listing(examples)}")
    columns = _columns(sheet, header, model, ignore)
    for number, row in sheet.rows.items():
        if number < header and _looks_like_a_record(row, columns):
            raise sheet.refusal("cette ligne de données est au-dessus de l'en-tête", number)
    rows = {
        number: cells
        for number, row in sorted(sheet.rows.items())
        if number > header and row != sheet.rows[header]
        if (cells := {rank: row[rank] for rank in columns if rank in row})
    }
    if rows and _is_total(rows[max(rows)], columns):
        del rows[max(rows)]
    if rows and (units := _units(rows[min(rows)], columns)):
        del rows[min(rows)]
        columns |= {rank: replace(columns[rank], unit=unit) for rank, unit in units.items()}
    if len(rows) > most:
        raise sheet.refusal(too_many_items(most))
    for number, cells in rows.items():
        if len(cells) == 1 and says_none(*cells.values()):
            if len(rows) == 1:
                return Items()
            raise sheet.refusal("« aucun » contredit les autres lignes du tableau", number)
    numbers = (cell for row in rows.values() for r, cell in row.items() if columns[r].is_numeric)
    mark = decimal_mark(numbers, sheet.delimiter)
    records = Items()
    for number, cells in rows.items():
        record = Block()
        for rank, cell in cells.items():
            column = columns[rank]
            assign(record, column.path, cell_value(column, cell, mark), sheet.spot(number, rank))
        _gather_shape(record, model)
        records.put(record, sheet.spot(number))
    return records or None
