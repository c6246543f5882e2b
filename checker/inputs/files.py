"""Reading users' files from the disk: ordinary files only, of bounded size, inside one folder."""

import os
import re
import stat
import unicodedata
from pathlib import Path

from checker.errors import InputError
from checker.french import megabytes
from checker.inputs.limits import MAX_FILE_BYTES, MAX_REFERENCED_FILES
from checker.output import system_cause

_NOT_RELATIVE = re.compile(r"/|~/|[A-Za-z][A-Za-z0-9+.-]*:")


def check_size(size: int, limit: int, name: object) -> None:
    if size > limit:
        raise InputError(f"fichier trop gros : la limite est de {megabytes(limit)}", name)


def is_workbook(content: bytes) -> bool:
    """A zip archive, or the container of an .xls or encrypted workbook."""
    return content.startswith((b"PK\x03\x04", b"PK\x05\x06", b"\xd0\xcf\x11\xe0"))


def read_bytes(path: Path, limit: int = MAX_FILE_BYTES) -> bytes:
    try:
        status = path.stat()
        if stat.S_ISDIR(status.st_mode):
            raise InputError("c'est un dossier, et un fichier est attendu", path)
        if not stat.S_ISREG(status.st_mode):
            raise InputError("ce n'est pas un fichier ordinaire", path)
        check_size(status.st_size, limit, path)
        with path.open("rb") as stream:
            content = stream.read(limit + 1)
    except OSError as error:
        raise InputError(f"lecture impossible : {system_cause(error)}", path) from error
    except ValueError as error:
        raise InputError("nom de fichier incorrect", path) from error
    check_size(len(content), limit, path)
    return content


def resolve_inside(folder: Path, name: str) -> Path:
    """The ordinary file that a project names, which must lie in the project's folder."""
    relative = name.strip().replace("\\", "/")
    outside = InputError(
        f"« {name} » n'est pas dans le dossier du projet ; copiez-y le fichier et "
        "donnez son chemin relatif"
    )
    if _NOT_RELATIVE.match(relative) or ".." in relative.split("/"):
        raise outside
    try:
        # macOS writes accented file names decomposed.
        spellings = [folder / relative, folder / unicodedata.normalize("NFD", relative)]
        path = next((path for path in spellings if path.exists()), spellings[0])
        if not Path(os.path.realpath(path)).is_relative_to(folder.resolve()):
            raise outside
        ordinary = stat.S_ISREG(path.stat().st_mode)
    except OSError as error:
        raise InputError(f"« {name} » : {system_cause(error)}") from error
    except ValueError as error:
        raise InputError(f"« {name} » n'est pas un nom de fichier") from error
    if not ordinary:
        raise InputError(f"« {name} » n'est pas un fichier ordinaire")
    return path


class Folder:
    """A project's folder, which remembers every file taken from it."""

    def __init__(self, root: Path) -> None:
        self.root = root
        self.inputs: list[Path] = []

    def path(self, name: str) -> Path:
        path = resolve_inside(self.root, name)
        if path not in self.inputs:
            if len(self.inputs) >= MAX_REFERENCED_FILES:
                raise InputError(f"le projet cite plus de {MAX_REFERENCED_FILES} fichiers")
            self.inputs.append(path)
        return path

    def read(self, name: str, limit: int = MAX_FILE_BYTES) -> bytes:
        return read_bytes(self.path(name), limit)
