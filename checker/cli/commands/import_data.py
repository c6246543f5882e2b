"""`lisiere import`: start a project from downloaded public data."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from checker.cli.common import DataOption, OfflineOption, RulesOption, ServiceOption, say, warn
from checker.errors import InputError

if TYPE_CHECKING:
    from checker.public_data.atlas import Atlas

_HEADING = """\
# Projet commencé par « lisiere import ». Coordonnées en mètres : x vers l'est, y vers le nord.
# Vérifiez chaque hypothèse de to_confirm (« à confirmer »), corrigez le projet, puis supprimez-la.
# « lisiere check » dit ce qu'il reste à renseigner.
"""


def register(app: typer.Typer) -> None:
    app.command("import", help="Commencer un projet à partir de données publiques.")(import_data)


def _tips(document: dict[str, Any], by_address: bool, has_packs: bool) -> list[str]:
    """The options and keys that complete a project. Only the terminal names them, since the
    project's own notes are printed in the dossier and in letters."""
    tips = []
    if by_address:
        tips.append("Si ce n'est pas le bon bâtiment, recommencez avec --id, ou avec sa position.")
    if has_packs and "rules" not in document:
        tips.append(
            "Redonnez les packs à --rules, ou copiez-les près du projet et citez-les dans rules."
        )
    if "neighbours" in document["site"]:
        tips.append(
            "Dans site.neighbours, owner nomme le propriétaire, same_owner marque vos parcelles et "
            "whole_plot celles de la zone urbaine."
        )
    if "water" in document.get("defendability", {}):
        tips.append(
            "La distance d'un point d'eau par la route s'écrit distance_m. Une colonne non "
            "reconnue se désigne ainsi : --columns disponible=COLONNE."
        )
    return tips


def _name_packs(document: dict[str, Any], packs: list[Path], folder: Path) -> None:
    """So that `check` applies them too. A project can name only the files of its own folder."""
    folder, paths = folder.resolve(), [pack.resolve() for pack in packs]
    if not all(path.is_relative_to(folder) for path in paths):
        document.setdefault("remarks", []).append(
            f"Données importées sous les règles de {', '.join(path.name for path in paths)} : "
            "l'évaluation doit appliquer les mêmes."
        )
    elif paths:
        document["rules"] = [path.relative_to(folder).as_posix() for path in paths]


def _atlas(data: Path | None, service: str | None, offline: bool) -> "Atlas":
    from checker.public_data.atlas import choose_atlas

    atlas = choose_atlas(data, service, offline)
    if atlas is None:
        raise InputError("avec --offline, une adresse se cherche dans un dossier : ajoutez --data")
    if atlas.recipient:
        warn(f"Cette adresse et sa position sont envoyées à {atlas.recipient}.")
    return atlas


def import_data(
    files: Annotated[
        list[Path] | None,
        typer.Argument(
            metavar="FICHIER",
            help="BD TOPO, BD Forêt, OpenStreetMap, cadastre, zonage d'un PPRIF, points d'eau, "
            "modèle de terrain : chaque fichier est reconnu à son contenu.",
        ),
    ] = None,
    address: Annotated[
        str | None,
        typer.Option(
            "--address",
            metavar="ADRESSE",
            help="Adresse ou position de la maison. Sans --data, elle est envoyée à l'IGN.",
        ),
    ] = None,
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
    columns: Annotated[
        list[str] | None,
        typer.Option(
            "--columns",
            metavar="CLÉ=COLONNE,…",
            help="Colonnes d'un tableau de points d'eau qui ne sont pas reconnues. Clés : numero, "
            "type, source, debit, volume, disponible, x, y, position.",
        ),
    ] = None,
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="PROJET", help="Fichier de projet à créer.")
    ] = Path("projet.yaml"),
    rules: RulesOption = None,
    data: DataOption = None,
    service: ServiceOption = None,
    offline: OfflineOption = False,
) -> None:
    from checker.inputs import dump_project, parse_project
    from checker.model.naming import Names
    from checker.output import write_atomically
    from checker.public_data.start import import_project
    from checker.rulebook import load_pack, rulebook_for
    from checker.rulebook.projects import with_deepest_clearing

    if output.exists():
        raise InputError("ce fichier existe déjà ; choisissez un autre nom avec --output", output)
    if output.suffix.lower() not in (".yaml", ".yml"):
        raise InputError("le nom du projet doit se terminer par .yaml", output)
    figures = with_deepest_clearing(rulebook_for([load_pack(path) for path in rules or ()]).figures)
    files = files or []
    if address is not None:
        from checker.public_data.atlas.drafting import import_address

        if position is not None:
            raise InputError("désignez le bâtiment soit par --address, soit par --at")
        atlas = _atlas(data, service, offline)
        document = import_address(
            atlas, address, figures, files, public_id=public_id, crs=crs, columns=columns or ()
        )
    elif data or service is not None or not files:
        raise InputError("donnez une adresse avec --address, ou des fichiers avec --id ou --at")
    else:
        document = import_project(
            files, figures, public_id=public_id, position=position, crs=crs, columns=columns or ()
        )
    _name_packs(document, rules or [], output.parent)
    project = parse_project(document, "données importées")
    write_atomically(output, (_HEADING + dump_project(project)).encode(), files)
    say(f"Projet écrit dans {output}.")
    say(
        f"Façades : {len(project.building.facades)} ; foyers : {len(project.sources or ())} ; "
        f"points d'eau : {len(project.defendability.water or ())}."
    )
    names = Names(project)
    for title, lines in (
        ("À confirmer", [names.in_text(assumption.note) for assumption in project.to_confirm]),
        ("Remarques", project.remarks),
        ("Pour la suite", _tips(document, bool(address and not public_id), bool(rules))),
    ):
        if lines:
            say(f"\n{title} :")
            for line in lines:
                say(f"  - {line}")
    say(f"\nComplétez le projet, puis lancez : lisiere check {output}")
