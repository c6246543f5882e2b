"""An owner's duty to clear as French text for the terminal."""

from collections.abc import Iterator

import typer

from checker.clearing import ClearingResult
from checker.cli.terminal.lines import bullet, heading, wrapped
from checker.french import quantity
from checker.model.project import Project


def _area(area_m2: float) -> str:
    return quantity(area_m2, "m²", 1)


def _lines(project: Project, result: ClearingResult) -> Iterator[str]:
    yield typer.style(wrapped(project.project.name or "Projet sans nom"), bold=True)
    if any(pack.fictitious and pack.in_force for pack in result.packs):
        yield wrapped("Règles fictives : ce calcul ne correspond à aucun texte en vigueur.")
    if result.due is False:
        yield heading("Aucun débroussaillement n'est dû, d'après ce qui est déclaré")
        yield from map(bullet, result.assumptions)
        yield "\n" + wrapped(result.reservation)
        return
    yield heading(f"À débroussailler : {_area(result.total_m2)}, bâtiments exclus")
    yield from (bullet(f"{name} : {_area(area_m2)}") for name, area_m2 in result.own_rows)
    if result.others_rows:
        yield heading("À la charge des voisins")
        yield from (bullet(f"{name} : {_area(area_m2)}") for name, area_m2 in result.others_rows)
    if result.parcels:
        yield heading("À qui écrire")
        yield wrapped(
            "Au propriétaire de chaque parcelle voisine ci-dessus, et à son occupant, avant d'y "
            "entrer. « --letters DOSSIER » prépare ces courriers.",
            "  ",
            "  ",
        )
    yield heading("Hypothèses")
    yield from map(bullet, result.assumptions)
    yield heading("Valeurs retenues")
    yield from (bullet(f"{f.label} : {f.value} ({f.reference})") for f in result.figures)
    for title, provisions in (
        ("Ce que dit la loi (Code forestier, sauf mention)", result.provisions),
        ("Sanctions", result.penalties),
    ):
        yield heading(title)
        yield from (bullet(f"{provision.text} ({provision.article})") for provision in provisions)
    yield heading("Comment Lisière lit le code")
    yield from (bullet(f"{decision.title}.") for decision in result.decisions)
    yield "\n" + wrapped(result.reservation)


def show(project: Project, result: ClearingResult) -> None:
    typer.echo("\n".join(_lines(project, result)))
