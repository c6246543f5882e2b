"""`lisiere check`."""

import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from checker.cli.common import (
    EXIT_STATUS,
    INTERNAL_ERROR,
    UNUSABLE_INPUT,
    Format,
    FormatOption,
    JobsOption,
    RulesOption,
    SchedulerOption,
    option,
    warn,
)
from checker.errors import InputError, naming

if TYPE_CHECKING:
    from checker.batch.projects.run import Pile
    from checker.batch.workers import Computers
    from checker.cli.outputs import Outputs
    from checker.model.project import Project

_PILE_STATUS = EXIT_STATUS | {"unusable": UNUSABLE_INPUT, "internal_error": INTERNAL_ERROR}


def check(
    paths: Annotated[
        list[Path],
        typer.Argument(metavar="PROJET...", help="Fichiers YAML, classeurs ou dossiers."),
    ],
    output_format: FormatOption = Format.text,
    rules: RulesOption = None,
    pdf: Annotated[Path | None, option("--pdf", "Écrire le dossier en PDF.")] = None,
    html: Annotated[Path | None, option("--html", "Écrire le dossier en une page HTML.")] = None,
    request: Annotated[
        Path | None, option("--request", "Écrire la demande de compléments (.pdf ou .txt).")
    ] = None,
    xlsx: Annotated[Path | None, option("--xlsx", "Écrire les constats dans un classeur.")] = None,
    gis: Annotated[Path | None, option("--gis", "Écrire les flux pour QGIS (.gpkg).")] = None,
    templates: Annotated[
        Path | None,
        typer.Option(metavar="DOSSIER", help="Modèles qui remplacent ceux du dossier."),
    ] = None,
    summary: Annotated[
        Path | None, option("--summary", "Écrire une ligne par projet (.xlsx ou .csv).")
    ] = None,
    previous: Annotated[
        Path | None, option("--previous", "Dossier PDF précédent, dont les réserves sont suivies.")
    ] = None,
    whole: Annotated[
        bool, typer.Option("--all", help="Afficher tous les constats, satisfaits compris.")
    ] = False,
    jobs: JobsOption = None,
    scheduler: SchedulerOption = None,
) -> None:
    from checker.cli.outputs import Outputs

    folder = os.path.isdir(paths[0])  # noqa: PTH112 (`Path.is_dir` can raise)
    alone = not (paths[1:] or folder or summary or scheduler is not None)
    outputs = Outputs(pdf, html, request, xlsx, gis, templates)
    if alone:
        raise typer.Exit(_check_one(paths[0], rules or [], outputs, output_format, previous, whole))
    if previous:
        raise InputError("un dossier précédent ne vaut que pour un seul projet", previous)
    from checker.batch.projects.run import Pile
    from checker.batch.workers import Computers

    outputs.check_as_folders()
    pile = Pile(paths, rules or [], outputs, summary)
    raise typer.Exit(_check_pile(pile, Computers(jobs, scheduler), output_format))


def _as_revision_of(project: "Project", previous: Path) -> "Project":
    from checker.audit import open_dossier
    from checker.audit.container import MAX_PDF_BYTES
    from checker.dossier import bundle, revision
    from checker.inputs.files import read_bytes

    content = read_bytes(previous, MAX_PDF_BYTES)
    earlier = open_dossier(content, str(previous))
    return revision.following(project, earlier.project, earlier.document(bundle.RESULT), content)


def _check_one(
    path: Path,
    rules: list[Path],
    outputs: "Outputs",
    output_format: Format,
    previous: Path | None,
    whole: bool,
) -> int:
    from checker.assessment import assess
    from checker.cli.terminal.assessment import show
    from checker.rulebook import load_pack, read_project

    packs = [load_pack(pack) for pack in rules]
    project, inputs = read_project(path, packs)
    with naming(path):
        if previous:
            project, inputs = _as_revision_of(project, previous), [*inputs, previous]
        assessment = assess(project, packs)
        outputs.write(project, assessment, packs, [*inputs, *rules])
    if output_format is Format.json:
        sys.stdout.write(assessment.to_json())
    else:
        show(project, assessment, whole)
    for written in outputs.paths:
        warn(f"Fichier écrit : {written}")
    return EXIT_STATUS[assessment.verdict]


def _check_pile(pile: "Pile", computers: "Computers", output_format: Format) -> int:
    from checker.batch.projects.run import check_pile
    from checker.cli.terminal.pile import show_summary
    from checker.cli.terminal.progress import Progress

    with Progress() as progress:
        summary = check_pile(pile, computers, progress)
    if output_format is Format.json:
        sys.stdout.write(summary.to_json())
    else:
        show_summary(summary)
    if any(row.outputs for row in summary.projects):
        for folder in dict.fromkeys(pile.outputs.paths):
            warn(f"Fichiers écrits dans : {folder}")
    if pile.summary:
        warn(f"Fichier écrit : {pile.summary}")
    return _PILE_STATUS[summary.verdict]


def register(app: typer.Typer) -> None:
    app.command(
        short_help="Vérifier un ou plusieurs projets et écrire leur dossier.",
        help="Vérifier un projet et écrire son dossier.\n\n"
        "Avec plusieurs projets, un dossier ou --summary, le résultat est un récapitulatif, et "
        "--pdf, --html, --request, --xlsx et --gis désignent des dossiers. Un calcul interrompu "
        "reprend si l'on relance la même commande.\n\n"
        "Code de sortie : 0 conforme, 1 non conforme, 2 données inutilisables, "
        "3 incomplet ou étude requise ; pour plusieurs projets, le plus grave.",
    )(check)
