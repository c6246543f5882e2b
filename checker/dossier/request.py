"""A letter that asks for whatever the assessment lacks."""

from checker.dossier.content import heading_context
from checker.dossier.evidence import logo_of
from checker.dossier.pdf import to_pdf
from checker.dossier.templates import Templates
from checker.errors import InputError
from checker.french import listing
from checker.model.project import Project
from checker.model.result import Assessment

SUFFIXES = (".pdf", ".html", ".txt", ".md")
_ASSESSORS_OWN = ("assessment.date", "assessment.approach", "assessment.strategy")


def render_request(project: Project, assessment: Assessment, suffix: str) -> bytes:
    """`suffix` is that of the file to write; with none, the letter is plain text."""
    suffix = suffix.lower() or ".txt"
    if suffix not in SUFFIXES:
        raise InputError(
            f"la demande de compléments s'écrit en {listing(SUFFIXES, 'ou')}, pas en {suffix}"
        )
    context = heading_context(project, assessment)
    theirs = [entry for entry in context["missing"] if entry.path not in _ASSESSORS_OWN]
    assumed = [pair for pair in context["to_confirm"] if pair[1].path not in _ASSESSORS_OWN]
    if theirs:  # else the letter would say that nothing is lacking
        context |= {"missing": theirs, "to_confirm": assumed}
    if suffix in (".txt", ".md"):
        return Templates().render("request.txt", context).encode()
    html = Templates().render("request.html", context | {"logo": logo_of(project)})
    return html.encode() if suffix == ".html" else to_pdf(html, date=project.assessment.date)
