"""The dossier, as one HTML file or as a PDF that carries what it was made from."""

from collections.abc import Sequence
from pathlib import Path

from checker.dossier import bundle, evidence
from checker.dossier.content import dossier_context
from checker.dossier.earlier_templates import earlier_names
from checker.dossier.pdf import to_pdf
from checker.dossier.templates import Templates
from checker.model.project import Project
from checker.model.result import Assessment
from checker.remedy.result import Remedy
from checker.rulebook import Pack


def render_html(
    project: Project,
    assessment: Assessment,
    rules: Sequence[Pack] = (),
    templates: Path | None = None,
    remedy: Remedy | None = None,
) -> str:
    """Takes the arguments of `render_pdf`, but embeds no file."""
    context = dossier_context(project, assessment, rules, remedy)
    if templates:
        context |= earlier_names(context)
    return Templates(templates).render("dossier.html", context)


def render_pdf(
    project: Project,
    assessment: Assessment,
    rules: Sequence[Pack] = (),
    templates: Path | None = None,
    remedy: Remedy | None = None,
) -> bytes:
    """`rules` are the packs that were given to `assess`, beyond those that the project names."""
    return _pdf_and_html(project, assessment, rules, templates, remedy)[0]


def render_files(
    pdf: Path | None,
    html: Path | None,
    project: Project,
    assessment: Assessment,
    rules: Sequence[Pack] = (),
    templates: Path | None = None,
    remedy: Remedy | None = None,
) -> dict[Path, bytes]:
    """The content of each file that is asked for."""
    arguments = project, assessment, rules, templates, remedy
    if pdf is None:
        return {html: render_html(*arguments).encode()} if html else {}
    content, page = _pdf_and_html(*arguments)
    return {pdf: content} | ({html: page.encode()} if html else {})


def _pdf_and_html(
    project: Project,
    assessment: Assessment,
    rules: Sequence[Pack],
    templates: Path | None,
    remedy: Remedy | None,
) -> tuple[bytes, str]:
    evidence.check_count(project)
    files = bundle.attachments(project, assessment, rules, remedy, Templates(templates).fingerprint)
    html = render_html(project, assessment, rules, templates, remedy)
    return to_pdf(html, files, project.assessment.date), html
