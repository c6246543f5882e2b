"""`lisiere clearing`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from checker.cli.common import Format, FormatOption, RulesOption, option, warn
from checker.errors import naming


def clearing(
    path: Annotated[Path, typer.Argument(metavar="PROJET", help="Fichier YAML ou classeur.")],
    output_format: FormatOption = Format.text,
    rules: RulesOption = None,
    pdf: Annotated[Path | None, option("--pdf", "Écrire la carte et les surfaces en PDF.")] = None,
    html: Annotated[Path | None, option("--html", "Écrire la même chose en HTML.")] = None,
    gis: Annotated[Path | None, option("--gis", "Écrire la carte pour QGIS (.gpkg).")] = None,
    letters: Annotated[
        Path | None, option("--letters", "Écrire les courriers, en PDF et en .docx.", "DOSSIER")
    ] = None,
) -> None:
    from checker.assessment.clearing import clearing_duty
    from checker.cli.clearing_outputs import ClearingOutputs
    from checker.cli.terminal.clearing import show
    from checker.rulebook import load_pack, read_project

    packs = [load_pack(pack) for pack in rules or ()]
    project, inputs = read_project(path, packs)
    outputs = ClearingOutputs(pdf, html, gis, letters, [*inputs, *(rules or ())])
    with naming(path):
        duty = clearing_duty(project, packs)
        notes = outputs.write(project, duty)
    if output_format is Format.json:
        sys.stdout.write(duty.result.to_json())
    else:
        show(project, duty.result)
    for note in notes:
        warn(note)


def register(app: typer.Typer) -> None:
    app.command(
        short_help="Dire qui doit débroussailler quoi, et écrire les courriers.",
        help="Calculer l'obligation légale de débroussaillement : sur votre terrain et chez chaque "
        "voisin, d'après site.parcel et site.neighbours.\n\n"
        "Code de sortie : 0 surfaces calculées, 2 données inutilisables.",
    )(clearing)
