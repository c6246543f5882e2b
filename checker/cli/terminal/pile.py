"""The summary of several projects as French text for the terminal."""

from collections import Counter
from collections.abc import Iterator
from pathlib import PurePath

import typer

from checker.batch.projects.run import OTHER_FORMAT
from checker.batch.projects.summary import Row, Summary, outcome_label
from checker.french import listing, number, printable

_MARKS = {
    "compliant": ("✓", "green"),
    "non_compliant": ("✗", "red"),
    "incomplete": ("?", "yellow"),
    "study_required": ("!", "magenta"),
    "unusable": ("∅", "red"),
    "internal_error": ("∅", "red"),
}
_LABEL_WIDTH = 14
_MARGIN = " " * (_LABEL_WIDTH + 4)
_ERROR_LINES = 3
_NAMES_SHOWN = 5


def _line(text: str, length: int = 400) -> str:
    """A line break in a stranger's text could pass for another project's row."""
    line = printable(text.replace("\n", " ").replace("\t", " "))
    return line if len(line) <= length else line[: length - 1] + "…"


def _row(row: Row) -> Iterator[str]:
    mark, colour = _MARKS[row.verdict]
    label = typer.style(f"{mark} {outcome_label(row.verdict):{_LABEL_WIDTH}}", fg=colour, bold=True)
    name = f" — {_line(row.name, 60)}" if row.name else ""
    caveats = f" ({', '.join(row.caveats)})" if row.caveats else ""
    yield f"{label}  {_line(row.file)}{name}{caveats}"
    if row.priority:
        others = (row.fail or 0) + (row.study or 0) + (row.missing or 0) - 1
        more = f" (et {number(others)} autre{'s' * (others > 1)})" if others else ""
        yield f"{_MARGIN}{_line(row.priority, 160)}{more}"
    causes = row.error.split("\n") if row.error else []
    yield from (_MARGIN + _line(cause) for cause in causes[:_ERROR_LINES])
    if causes[_ERROR_LINES:]:
        yield f"{_MARGIN}… vérifiez ce fichier seul pour lire toutes ses erreurs"


def _ignored(summary: Summary) -> Iterator[str]:
    for reason in dict.fromkeys(one.reason for one in summary.ignored):
        files = [one.file for one in summary.ignored if one.reason == reason]
        if reason == OTHER_FORMAT:
            kinds = Counter(PurePath(file).suffix.lower() or "sans extension" for file in files)
            files = [f"{number(count)} {kind}" for kind, count in kinds.most_common()]
        more = [f"{number(len(files) - _NAMES_SHOWN)} de plus"] if files[_NAMES_SHOWN:] else []
        yield f"Ignoré ({reason}) : {listing([*map(_line, files[:_NAMES_SHOWN]), *more])}."


def show_summary(summary: Summary) -> None:
    total = len(summary.projects)
    counts = (f"{outcome_label(kind)} : {number(n)}" for kind, n in summary.counts.items() if n)
    lines = [
        *(line for row in summary.projects for line in _row(row)),
        "",
        *_ignored(summary),
        typer.style(f"{number(total)} projet{'s' * (total > 1)} — {', '.join(counts)}.", bold=True),
    ]
    typer.echo("\n".join(lines))
