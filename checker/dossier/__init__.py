"""The documents made from an assessment: dossier, request for information and workbook.

They load on first use, so that a process that only lays out a page starts quickly.
"""

from typing import TYPE_CHECKING

from checker.lazy import on_first_use

if TYPE_CHECKING:
    from checker.dossier.render import render_html, render_pdf
    from checker.dossier.request import render_request
    from checker.exports.findings_workbook import render_workbook

__all__ = ["render_html", "render_pdf", "render_request", "render_workbook"]

_HOMES = {
    "render_html": "checker.dossier.render",
    "render_pdf": "checker.dossier.render",
    "render_request": "checker.dossier.request",
    "render_workbook": "checker.exports.findings_workbook",
}
__getattr__ = on_first_use(__name__, _HOMES)
