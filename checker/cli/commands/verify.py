"""`lisiere verify`: recompute a dossier from its PDF."""

from pathlib import Path
from typing import Annotated

import typer

from checker.cli.common import (
    Format,
    FormatOption,
    TrustOption,
    option,
    read_authorities,
    say,
    say_json,
    warn,
)

_HELP = """Refaire l'évaluation d'un dossier PDF, puis contrôler ses pages et ses signatures.

Code de sortie : 0 si les pages sont celles que Lisière tire du projet joint, quel que soit le
résultat ; 1 si le dossier se contredit, ou si vos règles aggravent un constat ; 2 si le fichier
n'est pas un dossier Lisière ; 3 si les pages ne peuvent pas être prouvées (autre édition de
Lisière, fichier réenregistré), si elles portent des ajouts qui ne recouvrent rien (tampon, autres
pièces), ou si aucune signature ne remonte à l'autorité de --trust."""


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
    report: Annotated[
        Path | None, option("--report", "Écrire en PDF le rapport d'une page.")
    ] = None,
    trust: TrustOption = None,
    output_format: FormatOption = Format.text,
) -> None:
    from checker import audit
    from checker.audit.container import MAX_PDF_BYTES
    from checker.audit.wording import verification_lines
    from checker.dossier.pdf import load_weasyprint
    from checker.inputs.files import read_bytes
    from checker.output import refuse_clash, write_atomically
    from checker.rulebook import load_pack

    inputs = [dossier, *(rules or ()), *(trust or ()), *(templates.rglob("*") if templates else ())]
    outputs = [path for path in (rebuild, report) if path]
    for path in outputs:
        refuse_clash(path, outputs, inputs)
        load_weasyprint()
    packs = [load_pack(path) for path in rules or ()]
    content = read_bytes(dossier, MAX_PDF_BYTES)
    result = audit.verify(content, str(dossier), packs, templates, read_authorities(trust))
    for path in outputs:
        write_atomically(path, result.rebuilt if path == rebuild else audit.render_report(result))
    if output_format is Format.json:
        say_json(result.model_dump(mode="json"))
    else:
        say("\n".join(verification_lines(result, offer_rebuilding=not rebuild)))
    for path in outputs:
        warn(f"Fichier écrit : {path}")
    worsened = result.reassessment is not None and result.reassessment.worsens
    if result.outcome == "contradicted" or worsened:
        raise typer.Exit(1)
    raise typer.Exit(0 if result.consistent and result.trusted is not False else 3)
