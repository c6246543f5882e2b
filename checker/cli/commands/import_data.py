"""`lisiere import`: start a project from downloaded public data."""

from pathlib import Path
from typing import Annotated

import typer

from checker.cli.common import say
from checker.errors import InputError

_HEADING = """\
# Projet commencé par « lisiere import ». Coordonnées en mètres : x vers l'est, y vers le nord.
# Vérifiez chaque hypothèse de to_confirm (« à confirmer »), corrigez le projet, puis supprimez-la.
# « lisiere check » dit ce qu'il reste à renseigner.
"""


def register(app: typer.Typer) -> None:
    app.command("import", help="Commencer un projet à partir de données publiques.")(import_data)


def import_data(
    files: Annotated[
        list[Path],
        typer.Argument(
            metavar="FICHIER",
            help="BD TOPO, BD Forêt, cadastre, zonage d'un PPRIF, points d'eau, modèle de "
            "terrain : chaque fichier est reconnu à son contenu.",
        ),
    ],
    public_id: Annotated[
        str | None,
        typer.Option("--id", metavar="ID", help="Identifiant du bâtiment ou de sa parcelle."),
    ] = None,
    position: Annotated[
        str | None,
        typer.Option("--at", metavar="X,Y", help="Position, en degrés ou en Lambert-93."),
    ] = None,
    crs: Annotated[
        str | None,
        typer.Option(
            "--crs",
            metavar="EPSG",
            help="Système de la position et des fichiers qui n'en déclarent pas.",
        ),
    ] = None,
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="PROJET", help="Fichier de projet à créer.")
    ] = Path("projet.yaml"),
) -> None:
    from checker.inputs import dump_project, parse_project
    from checker.inputs.public.start import import_project
    from checker.output import write_atomically

    if output.exists():
        raise InputError("ce fichier existe déjà ; choisissez un autre nom avec --output", output)
    if output.suffix.lower() not in (".yaml", ".yml"):
        raise InputError("le nom du projet doit se terminer par .yaml", output)
    document = import_project(files, public_id=public_id, position=position, crs=crs)
    project = parse_project(document, "données importées")
    write_atomically(output, (_HEADING + dump_project(project)).encode(), files)
    say(f"Projet écrit dans {output}.")
    say(
        f"Façades : {len(project.building.facades)} ; foyers : {len(project.sources or ())} ; "
        f"points d'eau : {len(project.defendability.water or ())}."
    )
    for title, lines in (
        ("À confirmer", [assumption.note for assumption in project.to_confirm]),
        ("Remarques", project.remarks),
    ):
        if lines:
            say(f"\n{title} :")
            for line in lines:
                say(f"  - {line}")
    say(f"\nComplétez le projet, puis lancez : lisiere check {output}")
