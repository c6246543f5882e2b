"""Things that have named values, as one table."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

_MOST_COLUMNS = 5
_LONGEST_IN_A_COLUMN = 45

Pair = tuple[str, str]


@dataclass(frozen=True)
class GridRow:
    name: str
    cells: list[str]
    others: list[Pair]


@dataclass(frozen=True)
class Grid:
    columns: list[str]
    rows: list[GridRow]

    @property
    def has_others(self) -> bool:
        return any(row.others for row in self.rows)


def grid(things: Sequence[tuple[str, Sequence[Pair]]]) -> Grid:
    """Each thing is a name and its values. A short value that at least half of them have gets a
    column; the others stay with their row, so that nothing is left out."""
    uses = Counter(name for _, values in things for name in dict(values))
    long = {name for _, values in things for name, text in values if text[_LONGEST_IN_A_COLUMN:]}
    shared = [name for name, count in uses.most_common() if 2 * count >= len(things)]
    chosen = [name for name in shared if name not in long][:_MOST_COLUMNS]
    columns = [name for name in uses if name in chosen]
    rows = []
    for name, values in things:
        cells: dict[str, str] = {}
        others = []
        for key, text in values:
            if key in columns and key not in cells:
                cells[key] = text
            else:
                others.append((key, text))
        rows.append(GridRow(name, [cells.get(key, "–") for key in columns], others))
    return Grid(columns, rows)
