"""A dossier's project as files that `check` reads again, written inside one folder only."""

import os
import re
import unicodedata
from pathlib import Path, PurePosixPath

from checker.audit.opening import Dossier
from checker.dossier.bundle import attachment_name
from checker.errors import InputError
from checker.inputs import dump_project
from checker.output import system_cause, write_atomically

PROJECT_FILE = "projet.yaml"
# No hidden or parent folder, no drive, and no name that Windows reserves.
_SAFE_PART = re.compile(
    r"(?!(?i:con|prn|aux|nul|com\d|lpt\d)(\.|$))\w[\w .,'’()+&°-]{0,80}(?<![. ])"
)
# Anything else could be run or obeyed by a program that looks into the folder.
_INERT_SUFFIXES = {
    *(".yaml", ".yml", ".json", ".txt", ".csv", ".pdf", ".png", ".jpg", ".jpeg", ".webp", ".heic"),
    *(".gif", ".tif", ".tiff", ".docx", ".xlsx", ".odt", ".ods", ".dxf", ".zip"),
}
_DEEPEST = 6


def unpack(dossier: Dossier, project_file: str = PROJECT_FILE) -> dict[str, bytes]:
    """Relative paths and contents, the project first. Packs given on the command line join
    those that the project names, and a file whose name is unsafe or taken gets another."""
    project = dossier.project
    files: dict[str, bytes] = {project_file: b""}

    def keep(name: str, content: bytes) -> str:
        path, number = name, len(files)
        while not _is_safe(path) or _clashes(path, files):
            path, number = attachment_name(number, name), number + 1
            if PurePosixPath(path).suffix not in _INERT_SUFFIXES:
                path += ".txt"
        files[path] = content
        return path

    paths = {name: keep(name, project.file(name)) for name in project.named_files}
    named = [project.file(name) for name in project.rules]
    extra = [
        keep(pack.file, pack.content) for pack in dossier.rules if [pack.content] != named[-1:]
    ]
    logo = project.assessor.logo
    renamed = project.model_copy(
        update={
            "rules": [paths[name] for name in project.rules if name] + extra,
            "assessor": project.assessor.model_copy(update={"logo": logo and paths[logo]}),
            "evidence": [e.model_copy(update={"file": paths[e.file]}) for e in project.evidence],
        }
    )
    return files | {project_file: dump_project(renamed).encode()}


def _is_safe(path: str) -> bool:
    parts = path.split("/")
    return (
        len(parts) <= _DEEPEST
        and all(map(_SAFE_PART.fullmatch, parts))
        and PurePosixPath(path).suffix.lower() in _INERT_SUFFIXES
    )


def _clashes(path: str, files: dict[str, bytes]) -> bool:
    """Some file systems ignore case, and a file cannot also be a folder."""
    new, *taken = (unicodedata.normalize("NFC", name).casefold() + "/" for name in (path, *files))
    return any(new.startswith(other) or other.startswith(new) for other in taken)


def write_files(files: dict[str, bytes], folder: Path) -> None:
    """Nothing is written if a file would leave the folder or replace a different one."""
    try:
        root = Path(os.path.realpath(folder))
        for name, content in files.items():
            path = folder / name
            if not Path(os.path.realpath(path)).is_relative_to(root):
                raise InputError("ce chemin mène hors du dossier choisi", path)
            if path.exists() and not (path.is_file() and path.read_bytes() == content):
                raise InputError("ce fichier existe déjà ; choisissez un autre dossier", path)
        for name, content in files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            write_atomically(folder / name, content)
    except OSError as error:
        raise InputError(f"écriture impossible : {system_cause(error)}", folder) from error
