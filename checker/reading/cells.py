"""From a cell to the value of a key."""

import re
from collections.abc import Iterable
from datetime import date
from typing import Any

from checker.errors import InputError
from checker.model import scalars, vocabulary
from checker.model.scalars import Unreadable
from checker.reading.columns import Column
from checker.reading.document import Block, Spot
from checker.reading.grid import Cell
from checker.reading.yaml_text import load_yaml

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


def _without_lines(node: object) -> object:
    """Lines within a cell mean nothing to its author, who is told the cell."""
    if isinstance(node, dict):
        return {key: _without_lines(value) for key, value in node.items()}
    return [_without_lines(item) for item in node] if isinstance(node, list) else node


def _nested(text: str) -> object:
    try:
        return _without_lines(load_yaml(text.encode(), ""))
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
