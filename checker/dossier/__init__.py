"""The documents made from an assessment: dossier, request for information and workbook."""

from checker.dossier.render import render_html, render_pdf
from checker.dossier.request import render_request
from checker.dossier.workbook import render_workbook

__all__ = ["render_html", "render_pdf", "render_request", "render_workbook"]
