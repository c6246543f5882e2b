"""`lisiere init`."""

from pathlib import Path
from typing import Annotated

import typer

from checker.cli.common import say
from checker.errors import InputError


def init(
    path: Annotated[
        Path | None,
        typer.Argument(metavar="[FICHIER]", help="Par défaut, projet.yaml ou projet.xlsx."),
    ] = None,
    xlsx: Annotated[
        bool, typer.Option("--xlsx", help="Écrire un classeur à listes déroulantes.")
    ] = False,
) -> None:
    from checker.output import write_atomically

    path = path or Path("projet.xlsx" if xlsx else "projet.yaml")
    as_workbook = path.suffix.lower() == ".xlsx"
    if xlsx and not as_workbook:
        raise InputError("le nom d'un classeur se termine par .xlsx", path)
    if path.exists():
        raise InputError("ce fichier existe déjà ; choisissez un autre nom", path)
    if as_workbook:
        from checker.exports.project_workbook import write_workbook

        content = write_workbook(None)
    else:
        from checker.inputs.yaml.starter import starter_file

        content = starter_file().encode()
    write_atomically(path, content)
    say(f"{path} est prêt à remplir. Ensuite : lisiere check {path}")


def register(app: typer.Typer) -> None:
    app.command(help="Écrire un projet à remplir.")(init)
