"""The documents made from an assessment: dossier, request for information and workbook.

They load on first use, so that a process that only lays out a page starts quickly.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from checker.dossier.render import render_html, render_pdf
    from checker.dossier.request import render_request
    from checker.dossier.workbook import render_workbook

__all__ = ["render_html", "render_pdf", "render_request", "render_workbook"]

_HOMES = {
    "render_html": "render",
    "render_pdf": "render",
    "render_request": "request",
    "render_workbook": "workbook",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
