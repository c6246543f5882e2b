"""`lisiere screen`: the exposure of every building of a layer."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from checker.cli.common import JobsOption, RulesOption, SchedulerOption, option, say, warn
from checker.errors import InputError
from checker.french import number, sentence

if TYPE_CHECKING:
    from checker.batch.screening.results import Screening

_FAILURES_SHOWN = 10


def screen(
    buildings: Annotated[
        Path, option("--buildings", "Emprises des bâtiments : BD TOPO, cadastre…")
    ],
    vegetation: Annotated[Path, option("--vegetation", "Végétation : BD TOPO ou BD Forêt.")],
    output: Annotated[Path, option("--output -o", "Une ligne par bâtiment (.gpkg ou .csv).")],
    buildings_layer: Annotated[
        str | None, option("--buildings-layer", "Couche des bâtiments dans le fichier.", "COUCHE")
    ] = None,
    vegetation_layer: Annotated[
        str | None, option("--vegetation-layer", "Couche de végétation dans le fichier.", "COUCHE")
    ] = None,
    pdf: Annotated[
        Path | None,
        option("--pdf", "Nom de la synthèse ; par défaut, celui de --output."),
    ] = None,
    no_pdf: Annotated[bool, typer.Option("--no-pdf", help="Ne pas écrire la synthèse.")] = False,
    crs: Annotated[
        str | None, option("--crs", "Système des fichiers qui n'en déclarent pas.", "EPSG")
    ] = None,
    rules: RulesOption = None,
    jobs: JobsOption = None,
    scheduler: SchedulerOption = None,
) -> None:
    if pdf and no_pdf:
        raise InputError("choisissez entre --pdf et --no-pdf")
    from checker.batch.screening import run
    from checker.batch.screening.territory import LayerChoice
    from checker.batch.workers import Computers
    from checker.cli.terminal.progress import Progress

    pdf = None if no_pdf else pdf or output.parent / f"{output.stem}.pdf"
    layers = LayerChoice(buildings, buildings_layer), LayerChoice(vegetation, vegetation_layer)
    with Progress() as progress:
        request = run.Request(*layers, output, pdf, rules or (), crs)
        screening = run.screen(request, Computers(jobs, scheduler), progress)
    _show(screening)
    for written in filter(None, (output, pdf)):
        warn(f"Fichier écrit : {written}")


def _show(screening: "Screening") -> None:
    from checker.batch.screening.assumptions import SCOPE, assumptions, cautions, mapping
    from checker.cli.terminal.lines import bullet, heading, wrapped

    say(f"Bâtiments : {number(len(screening.rows))} ({screening.territory.buildings.origin})")
    say(f"Végétation : {screening.territory.woods.origin}")
    typer.echo(heading("Exposition de la pire façade"))
    for band, label in screening.labels.items():
        if screening.counts[band] or band != "unknown":
            say(f"  {sentence(label):26}{number(screening.counts[band]):>9}")
    say(f"{'Débroussaillement dû':28}{number(screening.clearing_due):>9}")
    failed = [f"{row.name} : {row.remark}." for row in screening.failed]
    if others := len(failed[_FAILURES_SHOWN:]):
        failed[_FAILURES_SHOWN:] = [f"Et {number(others)} de plus, à la fin du fichier."]
    stated = [f"{topic}. {text}" for topic, text in assumptions(screening).items()]
    for title, lines in (
        ("Bâtiments sans résultat", failed),
        ("Avertissements", cautions(screening)),
        ("Hypothèses", stated + mapping(screening)),
    ):
        if lines:
            typer.echo(heading(title))
            for line in lines:
                say(bullet(line))
    say("\n" + wrapped(SCOPE))


def register(app: typer.Typer) -> None:
    app.command(
        short_help="Classer les bâtiments d'une commune par exposition.",
        help="Calculer l'exposition de chaque bâtiment d'une couche, et écrire une synthèse en PDF "
        "avec une carte et un classement. Aucune conformité n'est jugée.\n\n"
        "Un calcul interrompu reprend si l'on relance la même commande.",
    )(screen)
