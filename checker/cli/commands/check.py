"""`lisiere check`."""

import sys
from pathlib import Path
from typing import Annotated, Any

import typer

from checker.cli.common import EXIT_STATUS, Format, FormatOption, RulesOption, warn
from checker.errors import naming


def _output(flag: str, help_text: str) -> Any:
    return typer.Option(flag, metavar="FICHIER", help=help_text)


def check(
    path: Annotated[Path, typer.Argument(metavar="PROJET", help="Fichier YAML ou classeur.")],
    output_format: FormatOption = Format.text,
    rules: RulesOption = None,
    pdf: Annotated[Path | None, _output("--pdf", "Écrire le dossier en PDF.")] = None,
    html: Annotated[Path | None, _output("--html", "Écrire le dossier en une page HTML.")] = None,
    request: Annotated[
        Path | None, _output("--request", "Écrire la demande de compléments (.pdf ou .txt).")
    ] = None,
    xlsx: Annotated[Path | None, _output("--xlsx", "Écrire les constats dans un classeur.")] = None,
    gis: Annotated[Path | None, _output("--gis", "Écrire les flux pour QGIS (.gpkg).")] = None,
    templates: Annotated[
        Path | None,
        typer.Option(metavar="DOSSIER", help="Modèles qui remplacent ceux du dossier."),
    ] = None,
) -> None:
    from checker.assessment import assess
    from checker.cli.outputs import Outputs
    from checker.cli.terminal import show
    from checker.reading import read_project
    from checker.rulebook import load_pack

    project, inputs = read_project(path)
    packs = [load_pack(pack) for pack in rules or ()]
    outputs = Outputs(pdf, html, request, xlsx, gis, templates)
    with naming(path):
        assessment = assess(project, packs)
        outputs.write(project, assessment, packs, [*inputs, *(rules or ())])
    if output_format is Format.json:
        sys.stdout.write(assessment.to_json())
    else:
        show(project, assessment)
    for written in outputs.paths:
        warn(f"Fichier écrit : {written}")
    raise typer.Exit(EXIT_STATUS[assessment.verdict])


def register(app: typer.Typer) -> None:
    app.command(
        short_help="Vérifier un projet et écrire son dossier.",
        help="Vérifier un projet et écrire son dossier.\n\n"
        "Code de sortie : 0 conforme, 1 non conforme, 2 données inutilisables, "
        "3 incomplet ou étude requise.",
    )(check)
