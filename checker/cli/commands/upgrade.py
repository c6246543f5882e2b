"""`lisiere upgrade`."""

from pathlib import Path
from typing import Annotated

import typer

from checker.cli.common import RulesOption, option, say
from checker.errors import InputError


def upgrade(
    path: Annotated[Path, typer.Argument(metavar="PROJET", help="Fichier YAML ou classeur.")],
    output: Annotated[
        Path | None, option("--output -o", "Par défaut, PROJET-format-N, dans le même dossier.")
    ] = None,
    rules: RulesOption = None,
) -> None:
    from checker import assess
    from checker.exports.upgrade import upgraded
    from checker.inputs.files import is_workbook, read_bytes
    from checker.model.project import FORMAT
    from checker.model.vocabulary import label
    from checker.output import refuse_overwriting, write_atomically
    from checker.rulebook import load_pack, read_project

    packs = [load_pack(pack) for pack in rules or ()]
    project, inputs = read_project(path, packs)
    if project.format == FORMAT:
        say(f"{path} est déjà au format {FORMAT} : rien n'est écrit.")
        return
    content = read_bytes(path)
    suffix = ".xlsx" if is_workbook(content) else path.suffix
    output = output or path.with_name(f"{path.stem}-format-{FORMAT}{suffix}")
    refuse_overwriting(output, inputs)
    if output.exists():
        raise InputError("ce fichier existe déjà ; choisissez un autre nom", output)
    if is_workbook(content) != (output.suffix.lower() == ".xlsx"):
        raise InputError(f"donnez-lui un nom qui se termine par {suffix or '.yaml'}", output)
    if (inputs[1:] or project.named_files) and output.parent.resolve() != path.parent.resolve():
        cause = "ce projet cite d'autres fichiers ; écrivez sa copie dans le même dossier que lui"
        raise InputError(cause, output)
    before = assess(project, packs)
    write_atomically(output, upgraded(content, str(path)), inputs)

    say(f"{output} est au format {FORMAT} ; {path} n'a pas changé.")
    if is_workbook(content):
        say("Les formules y sont remplacées par leur valeur, et les images n'y sont pas reprises.")
    try:
        after = assess(read_project(output, packs)[0], packs)
    except InputError as error:  # the new format may need more of a file that the project names
        say(f"À compléter avant de le vérifier : {error}")
        return
    was, now = (label("verdict", result.verdict) for result in (before, after))
    say(f"Résultat : {now} (avant : {was}).")
    known = {missing.path for missing in before.missing}
    for missing in after.missing:
        if missing.path not in known:
            say(f"À compléter : {missing.label} [{missing.path}]")
    say("Décrivez aussi, s'il y en a, les bardages, les fenêtres de toit et les vérandas.")


def register(app: typer.Typer) -> None:
    app.command(help="Réécrire un projet au format actuel, dans un nouveau fichier.")(upgrade)
