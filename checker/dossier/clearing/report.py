"""The map, the table of areas and the law, as a document of their own or a dossier's chapter."""

from collections.abc import Sequence
from typing import Any

from markupsafe import Markup

from checker.assessment.clearing import clearing_duty
from checker.clearing import Duty
from checker.dossier.clearing.map import clearing_map
from checker.dossier.pdf import to_pdf
from checker.dossier.templates import Templates
from checker.errors import InputError
from checker.model.project import Project
from checker.rulebook import Pack
from checker.version import __version__

_REPORT_HEIGHTS_MM = (100, 150)
_DOSSIER_HEIGHTS_MM = (80, 112)


def heading_context(project: Project, duty: Duty) -> dict[str, Any]:
    return {
        "project": project,
        "result": duty.result,
        "version": __version__,
        "title": project.project.name or "Projet sans nom",
        "fictitious": any(pack.fictitious and pack.in_force for pack in duty.result.packs),
    }


def render_html(project: Project, duty: Duty) -> str:
    drawn = Markup(clearing_map(duty, _REPORT_HEIGHTS_MM))
    context = heading_context(project, duty) | {"map": drawn}
    return Templates().render("clearing/report.html", context)


def render_pdf(project: Project, duty: Duty) -> bytes:
    return to_pdf(render_html(project, duty), date=project.assessment.date)


def section(project: Project, rules: Sequence[Pack] = ()) -> dict[str, Any]:
    """For `sections/clearing.html`. An impossible parcel costs the dossier its map, no more."""
    try:
        duty = clearing_duty(project, rules)
    except InputError as error:
        return {"refusal": f"{error.cause} ({error.place})"}
    drawn = Markup(clearing_map(duty, _DOSSIER_HEIGHTS_MM))
    return {"refusal": None, "result": duty.result, "map": drawn}
