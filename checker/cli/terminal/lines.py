"""Wrapped, marked and safe lines for the terminal."""

import re
import shutil
import textwrap

import typer

from checker.french import printable

_MARKS = {
    "pass": ("✓", "green"),
    "fail": ("✗", "red"),
    "missing": ("?", "yellow"),
    "study": ("!", "magenta"),
    "not_applicable": ("–", "bright_black"),
}
_UNBREAKABLE = re.compile(r" (?=[:;?!»])|(?<=«) ")


def wrapped(text: str, first: str = "", rest: str = "") -> str:
    width = max(60, min(110, shutil.get_terminal_size().columns))
    glued = _UNBREAKABLE.sub("\0", printable(text))
    wrapper = textwrap.TextWrapper(
        width, first, rest, break_long_words=False, break_on_hyphens=False
    )
    return wrapper.fill(glued).replace("\0", " ")


def heading(text: str) -> str:
    return "\n" + typer.style(printable(text), bold=True)


def marked(status: str, text: str) -> str:
    mark, colour = _MARKS[status]
    styled = typer.style(mark, fg=colour, bold=True)
    return wrapped(text, f"  {mark} ", "    ").replace(mark, styled, 1)


def bullet(text: str) -> str:
    return wrapped(text, "  • ", "    ")
