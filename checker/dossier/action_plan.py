"""The plan of action on its own, with the owner's clearing map."""

from collections.abc import Sequence
from dataclasses import dataclass
from io import BytesIO

from markupsafe import Markup

from checker.assessment.clearing import clearing_duty
from checker.clearing import Duty
from checker.dossier.clearing.map import clearing_map
from checker.dossier.pdf import to_pdf
from checker.dossier.templates import Templates
from checker.errors import InputError
from checker.model.project import Project
from checker.remedy import Remedy
from checker.rulebook import Pack, rulebook_of
from checker.version import __version__


@dataclass(frozen=True)
class _Layout:
    map_mm: float
    tight: bool = True
    reasons: bool = True


_ROOMY, _TIGHT, _TERSE = _Layout(90, tight=False), _Layout(60), _Layout(45, reasons=False)


class _Page:
    def __init__(self, project: Project, remedy: Remedy, rules: Sequence[Pack]) -> None:
        self._project, self._remedy = project, remedy
        self._packs = rulebook_of(project, rules).applied_packs
        self._duty: Duty | None = None
        self._no_map = "il faut pour la dresser les limites de votre terrain"
        if project.site.parcel:
            try:
                self._duty = clearing_duty(project, rules)
            except InputError as error:
                self._no_map = error.cause
        if self._duty and self._duty.result.due is False:
            self._duty, self._no_map = None, "il n'est pas dû, d'après ce qui est déclaré"

    def html(self, layout: _Layout) -> str:
        duty = self._duty
        context = {
            "remedy": self._remedy,
            "layout": layout,
            "duty": duty and duty.result,
            "map": duty and Markup(clearing_map(duty, (layout.map_mm, layout.map_mm))),
            "no_map": self._no_map,
            "version": __version__,
            "title": self._project.project.name or "Projet sans nom",
            "fictitious": any(pack.fictitious and pack.in_force for pack in self._packs),
        }
        return Templates().render("action_plan/page.html", context)


def render_html(project: Project, remedy: Remedy, rules: Sequence[Pack] = ()) -> str:
    """The whole plan, however long. `rules` are those that were given to `find_remedy`."""
    return _Page(project, remedy, rules).html(_ROOMY)


def render_pdf(project: Project, remedy: Remedy, rules: Sequence[Pack] = ()) -> bytes:
    """The roomiest layout that holds on one page; failing that, the whole plan on several."""
    from pypdf import PdfReader

    page, pdfs = _Page(project, remedy, rules), {}
    for layout in (_ROOMY, _TIGHT, _TERSE):
        pdfs[layout] = to_pdf(page.html(layout), date=project.assessment.date)
        if len(PdfReader(BytesIO(pdfs[layout])).pages) == 1:
            return pdfs[layout]
    return pdfs[_ROOMY]
