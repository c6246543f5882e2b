"""`lisiere screen`: the exposure of every building of a layer."""

from itertools import zip_longest
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from checker.cli.common import JobsOption, RulesOption, SchedulerOption, option, say, warn
from checker.errors import InputError
from checker.french import counted, number, sentence

if TYPE_CHECKING:
    from checker.screening.results import Screening

_FAILURES_SHOWN = 10
_SECTORS_SHOWN = 3


def screen(
    buildings: Annotated[
        Path, option("--buildings", "Emprises des bâtiments : BD TOPO, cadastre…")
    ],
    vegetation: Annotated[
        list[Path],
        option("--vegetation", "BD TOPO ou BD Forêt. Donnez les deux : la BD Forêt l'emporte."),
    ],
    output: Annotated[Path, option("--output -o", "Une ligne par bâtiment (.gpkg ou .csv).")],
    buildings_layer: Annotated[
        str | None, option("--buildings-layer", "Couche des bâtiments dans le fichier.", "COUCHE")
    ] = None,
    vegetation_layer: Annotated[
        list[str] | None,
        option("--vegetation-layer", "Couche de chaque --vegetation, dans l'ordre.", "COUCHE"),
    ] = None,
    terrain: Annotated[
        list[Path] | None, option("--terrain", "Modèle de terrain, pour les pentes réelles.")
    ] = None,
    water: Annotated[
        list[Path] | None, option("--water", "Points d'eau incendie, pour leur distance.")
    ] = None,
    columns: Annotated[
        list[str] | None,
        option("--columns", "Colonnes de --water, comme pour import.", "CLÉ=COLONNE,…"),
    ] = None,
    zoning: Annotated[
        list[Path] | None, option("--zoning", "Zonage réglementaire d'un PPRIF.")
    ] = None,
    parcels: Annotated[
        list[Path] | None, option("--parcels", "Cadastre, pour les surfaces à débroussailler.")
    ] = None,
    neighbours: Annotated[
        bool,
        typer.Option("--neighbours", help="Calculer aussi l'incendie de chaque bâtiment voisin."),
    ] = False,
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
    if vegetation_layer and len(vegetation_layer) != len(vegetation):
        raise InputError("donnez un --vegetation-layer pour chaque --vegetation, ou aucun")
    from checker.batch.workers import Computers
    from checker.cli.terminal.progress import Progress
    from checker.screening import run
    from checker.screening.territory import LayerChoice

    pdf = None if no_pdf else pdf or output.parent / f"{output.stem}.pdf"
    request = run.Request(
        LayerChoice(buildings, buildings_layer),
        [LayerChoice(*pair) for pair in zip_longest(vegetation, vegetation_layer or ())],
        output,
        pdf,
        rules or (),
        crs,
        terrain=terrain or (),
        water=water or (),
        water_columns=columns or (),
        zoning=zoning or (),
        parcels=parcels or (),
        neighbours=neighbours,
    )
    with Progress() as progress:
        screening = run.screen(request, Computers(jobs, scheduler), progress)
    _show(screening)
    for written in filter(None, (output, pdf)):
        warn(f"Fichier écrit : {written}")


def _show(screening: "Screening") -> None:
    from checker.cli.terminal.lines import bullet, heading, wrapped
    from checker.screening.assumptions import SCOPE, assumptions, cautions, mapping

    say(f"Bâtiments : {number(len(screening.rows))} ({screening.territory.buildings.origin})")
    say(f"Végétation : {screening.territory.woods.origin}")
    typer.echo(heading("Exposition de la pire façade"))
    for band, label in screening.labels.items():
        if screening.counts[band] or band != "unknown":
            say(f"  {sentence(label):26}{number(screening.counts[band]):>9}")
    say(f"{'Débroussaillement dû':28}{number(screening.clearing_due):>9}")
    typer.echo(heading(f"Premiers secteurs à visiter, sur {number(len(screening.sectors))}"))
    for sector in screening.sectors[:_SECTORS_SHOWN]:
        content = counted(len(sector.rows), "bâtiment", "bâtiments")
        if sector.dwellings:
            content += f", dont {counted(sector.dwellings, 'habitation', 'habitations')}"
        say(f"  {sector.rank}. {content} (GPS : {sector.centre[1]:.5f}, {sector.centre[0]:.5f})")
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
        "qui classe les secteurs à visiter. Aucune conformité n'est jugée. --vegetation, "
        "--terrain, --water, --zoning et --parcels se répètent, une fois par fichier.\n\n"
        "Un calcul interrompu reprend si l'on relance la même commande.",
    )(screen)
