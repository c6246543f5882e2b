"""`lisiere extract`: get the project file back from a dossier."""

from pathlib import Path
from typing import Annotated

import typer

from checker.cli.common import say, warn

_HELP = """Retrouver le fichier de projet d'un dossier PDF.

Sans --output, le projet est affiché. Avec --output, il est écrit avec ses packs de règles et ses
pièces ; aucun fichier existant n'est remplacé."""


def register(app: typer.Typer) -> None:
    app.command("extract", help=_HELP, short_help="Retrouver le projet d'un dossier PDF.")(extract)


def extract(
    dossier: Annotated[Path, typer.Argument(metavar="DOSSIER", help="Le dossier PDF.")],
    output: Annotated[
        Path | None,
        typer.Option(
            "--output", "-o", metavar="CHEMIN", help="Un répertoire, ou un nom de fichier .yaml."
        ),
    ] = None,
) -> None:
    from checker.audit import open_dossier
    from checker.audit.container import MAX_PDF_BYTES
    from checker.audit.extraction import PROJECT_FILE, unpack, write_files
    from checker.inputs.files import read_bytes

    opened = open_dossier(read_bytes(dossier, MAX_PDF_BYTES), str(dossier))
    if output is None:
        files = unpack(opened)
        say(files[PROJECT_FILE].decode().rstrip("\n"))
        if len(files) > 1:
            warn("Ce projet cite d'autres fichiers : --output RÉPERTOIRE les écrit avec lui.")
        return
    is_file = output.suffix.lower() in (".yaml", ".yml") and not output.is_dir()
    folder, name = (output.parent, output.name) if is_file else (output, PROJECT_FILE)
    files = unpack(opened, name)
    write_files(files, folder)
    for written in files:
        say(f"Écrit : {folder / written}")
