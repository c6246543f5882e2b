"""`lisiere remedy`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from checker.cli.common import Format, FormatOption, RulesOption, option, warn
from checker.errors import naming

_EXIT_STATUS = {"not_needed": 0, "found": 0, "impossible": 1, "not_found": 1, "undecided": 3}


def remedy(
    path: Annotated[Path, typer.Argument(metavar="PROJET", help="Fichier YAML ou classeur.")],
    output: Annotated[Path | None, option("--output -o", "Écrire le projet amendé.")] = None,
    output_format: FormatOption = Format.text,
    rules: RulesOption = None,
    pdf: Annotated[Path | None, option("--pdf", "Écrire le dossier avec le plan, en PDF.")] = None,
    html: Annotated[Path | None, option("--html", "Écrire le même dossier en HTML.")] = None,
    plan: Annotated[
        Path | None, option("--plan", "Écrire le plan d'action sur une page (.pdf ou .html).")
    ] = None,
) -> None:
    from checker.cli.outputs import RemedyOutputs
    from checker.cli.terminal.remedy import show
    from checker.remedy import find_remedy
    from checker.rulebook import load_pack, read_project

    packs = [load_pack(pack) for pack in rules or ()]
    project, inputs = read_project(path, packs)
    outputs = RemedyOutputs(output, pdf, html, plan, [*inputs, *(rules or ())])
    outputs.check(project)
    with naming(path):
        found = find_remedy(project, packs)
        written = outputs.write(project, packs, found)
    if output_format is Format.json:
        sys.stdout.write(found.to_json())
    else:
        show(project, found)
    for file in written:
        warn(f"Fichier écrit : {file}")
    if output and output not in written:
        warn(f"Sans plan, {output} n'a pas été écrit.")
    elif output and found.amended and found.amended.to_confirm != project.to_confirm:
        warn(
            "Le projet amendé reste incomplet : une fois chaque action faite, retirez-la de "
            "to_confirm et de review.assumed_works."
        )
    if output in written and packs:
        warn("Le projet amendé ne cite pas les packs de --rules : redonnez-les pour le vérifier.")
    raise typer.Exit(_EXIT_STATUS[found.outcome])


def register(app: typer.Typer) -> None:
    app.command(
        short_help="Dresser le plan d'action qui mène à la conformité.",
        help="Dresser un plan d'action pour tous les défauts, du plus dangereux au moins "
        "pressé, en marquant ce que la loi exige.\n\n"
        "Code de sortie : 0 plan trouvé ou inutile, 1 aucun plan contre la chaleur, 2 données "
        "inutilisables, 3 exposition impossible à juger.",
    )(remedy)
