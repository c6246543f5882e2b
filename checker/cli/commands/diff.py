"""`lisiere diff`: compare two projects or dossiers."""

from pathlib import Path
from typing import Annotated

import typer

from checker.cli.common import Format, FormatOption, RulesOption, say, say_json

_HELP = """Comparer deux projets ou deux dossiers PDF, constat par constat.

Chacun est évalué à nouveau, avec ses propres packs de règles. Code de sortie : 0 si les constats
et les expositions sont les mêmes, 1 sinon, 2 si un fichier est inutilisable."""


def register(app: typer.Typer) -> None:
    app.command("diff", help=_HELP, short_help="Comparer deux projets ou dossiers.")(diff)


def diff(
    before: Annotated[Path, typer.Argument(metavar="AVANT", help="Projet ou dossier PDF.")],
    after: Annotated[Path, typer.Argument(metavar="APRÈS", help="Projet ou dossier PDF.")],
    rules: RulesOption = None,
    output_format: FormatOption = Format.text,
) -> None:
    from checker.audit.comparing import compare_files
    from checker.audit.wording import comparison_lines
    from checker.rulebook import load_pack

    comparison = compare_files(before, after, [load_pack(path) for path in rules or ()])
    if output_format is Format.json:
        say_json(comparison.model_dump(mode="json"))
    else:
        say("\n".join(comparison_lines(comparison)))
    raise typer.Exit(1 if comparison.findings or comparison.exposures else 0)
