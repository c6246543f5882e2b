"""`lisiere verify`: recompute a dossier from its PDF."""

from pathlib import Path
from typing import Annotated

import typer

from checker.cli.common import Format, FormatOption, say, say_json

_HELP = """Vérifier qu'un dossier PDF est cohérent avec le projet qu'il contient.

Code de sortie : 0 si le résultat et les pages concordent ; 1 sinon, ou si vos règles aggravent
un constat ; 2 si le fichier n'est pas un dossier Lisière. La vérification ne prouve ni qui a
écrit le dossier, ni que ses déclarations sont vraies."""


def register(app: typer.Typer) -> None:
    app.command("verify", help=_HELP, short_help="Vérifier un dossier PDF.")(verify)


def verify(
    dossier: Annotated[Path, typer.Argument(metavar="DOSSIER", help="Le dossier PDF.")],
    rules: Annotated[
        list[Path] | None,
        typer.Option(
            "--rules",
            metavar="PACK",
            help="Réévaluer avec vos règles, à la place des packs du dossier ; option répétable.",
        ),
    ] = None,
    templates: Annotated[
        Path | None,
        typer.Option(metavar="RÉPERTOIRE", help="Les modèles de mise en page de l'auteur."),
    ] = None,
    rebuild: Annotated[
        Path | None,
        typer.Option(metavar="FICHIER", help="Écrire le dossier refait d'après le projet joint."),
    ] = None,
    output_format: FormatOption = Format.text,
) -> None:
    from checker import audit
    from checker.audit.container import MAX_PDF_BYTES
    from checker.audit.report import verification_lines
    from checker.inputs.files import read_bytes
    from checker.output import write_atomically
    from checker.rulebook import load_pack

    packs = [load_pack(path) for path in rules or ()]
    result = audit.verify(read_bytes(dossier, MAX_PDF_BYTES), str(dossier), packs, templates)
    if rebuild:
        write_atomically(rebuild, result.rebuilt, [dossier, *(rules or ())])
    if output_format is Format.json:
        say_json(result.model_dump(mode="json"))
    else:
        say("\n".join(verification_lines(result)))
    worsened = result.reassessment is not None and result.reassessment.worsens
    raise typer.Exit(0 if result.consistent and not worsened else 1)
