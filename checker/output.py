"""Writing files whole or not at all, and never over an input."""

import os
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from checker.errors import InputError


def refuse_overwriting(path: Path, inputs: Iterable[Path]) -> None:
    if path.exists() and any(source.exists() and path.samefile(source) for source in inputs):
        raise InputError("ce fichier est une donnée d'entrée ; choisissez un autre nom", path)


@contextmanager
def replacing(path: Path, inputs: Iterable[Path] = ()) -> Iterator[Path]:
    """Yield a scratch path of the same name, which becomes `path` if the block succeeds."""
    refuse_overwriting(path, inputs)
    if path.exists() and not path.is_file():
        raise InputError("écriture impossible : ce n'est pas un fichier ordinaire", path)
    folder = None
    try:
        folder = Path(tempfile.mkdtemp(prefix=".lisiere-", dir=path.parent))
        scratch = folder / path.name
        yield scratch
        with scratch.open("rb+") as written:
            os.fsync(written.fileno())
        scratch.replace(path)
    except OSError as error:
        raise InputError(f"écriture impossible : {system_cause(error)}", path) from error
    finally:
        if folder is not None:
            shutil.rmtree(folder, ignore_errors=True)


def write_atomically(path: Path, content: bytes, inputs: Iterable[Path] = ()) -> None:
    with replacing(path, inputs) as scratch:
        scratch.write_bytes(content)


def system_cause(error: OSError) -> str:
    causes: dict[type[OSError], str] = {
        FileNotFoundError: "fichier ou dossier introuvable",
        NotADirectoryError: "fichier ou dossier introuvable",
        PermissionError: "accès refusé",
        IsADirectoryError: "c'est un dossier",
    }
    return causes.get(type(error), f"erreur du système ({error.strerror})")


def refuse_clash(path: Path, outputs: Iterable[Path], inputs: Iterable[Path]) -> None:
    """`outputs` are all the files that a command writes, `path` among them."""
    refuse_overwriting(path, inputs)
    if [output.resolve() for output in outputs].count(path.resolve()) > 1:
        raise InputError("ce nom est donné à deux fichiers de sortie", path)
