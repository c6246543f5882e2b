"""The plan of action on one page, with the owner's clearing map."""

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
    most_actions: int | None = None  # in each group
    most: int | None = None  # in each other list


# The roomiest first. The page counts whatever it leaves to the dossier.
_LAYOUTS = (
    _Layout(90, tight=False),
    _Layout(70, tight=False),
    _Layout(70),
    _Layout(50, most=3),
    _Layout(70, reasons=False),
    _Layout(45, reasons=False, most=2),
    _Layout(45, reasons=False, most_actions=8, most=1),
    _Layout(45, reasons=False, most_actions=4, most=1),
    _Layout(45, reasons=False, most_actions=1, most=1),
)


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
            self._duty, self._no_map = None, "aucun bois déclaré n'est assez proche pour l'imposer"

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
    return _Page(project, remedy, rules).html(_LAYOUTS[0])


def render_pdf(project: Project, remedy: Remedy, rules: Sequence[Pack] = ()) -> bytes:
    """The roomiest layout that holds on one page."""
    from pypdf import PdfReader

    page = _Page(project, remedy, rules)
    for layout in _LAYOUTS:
        pdf = to_pdf(page.html(layout), date=project.assessment.date)
        if len(PdfReader(BytesIO(pdf)).pages) == 1:
            break
    return pdf
