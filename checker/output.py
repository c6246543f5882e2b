"""Writing files atomically, never over an input, and keeping a copy of a signed PDF."""

import errno
import logging
import mmap
import os
import re
import secrets
import shutil
import stat
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from checker.errors import InputError

_LOG = logging.getLogger(__name__)
# A signature covers ranges of the file's own bytes, so this key is never in a compressed stream.
_SIGNATURE_MARK = b"/ByteRange"
_DISK_FULL = {
    errno.ENOSPC: "le disque est plein",
    errno.EDQUOT: "le quota du disque est atteint",
    errno.EFBIG: "le fichier dépasse la taille que le système permet",
}
# lxml, SQLite, GDAL and tempfile tell of it in errors of their own, by their text alone.
_DISK_FULL_TEXT = re.compile(
    "IO_(ENOSPC|EFBIG|WRITE)|disk is full|disk I/O error|No space left|No usable temporary"
)


def refuse_overwriting(path: Path, inputs: Iterable[Path]) -> None:
    if path.exists() and any(source.exists() and path.samefile(source) for source in inputs):
        raise InputError("ce fichier est une donnée d'entrée ; choisissez un autre nom", path)


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """Report a failure of the system, in making or writing `path`, as an InputError."""
    try:
        yield
    except InputError:
        raise
    except Exception as error:
        cause = system_cause(error) if isinstance(error, OSError) else disk_full_cause(error)
        if cause is None:
            raise
        raise InputError(f"écriture impossible : {cause}", path) from error


@contextmanager
def replacing(path: Path, inputs: Iterable[Path] = ()) -> Iterator[Path]:
    """Yield a scratch path of the same name, which becomes `path` if the block succeeds.

    A file that is replaced passes on its mode. A signed PDF is kept beside the new one, and a
    warning of this module's logger says under which name.
    """
    refuse_overwriting(path, inputs)
    if path.exists() and not path.is_file():
        raise InputError("écriture impossible : ce n'est pas un fichier ordinaire", path)
    # Not `mkdtemp`: on Windows, a file keeps the owner-only rights of the folder it was made in.
    folder = path.parent / f".lisiere-{secrets.token_hex(6)}"
    with writing(path):
        folder.mkdir(0o777 if os.name == "nt" else 0o700)
        try:
            scratch = folder / path.name
            yield scratch
            with scratch.open("rb+") as written:
                os.fsync(written.fileno())
            if path.exists():
                _copy_rights(path, scratch)
                _keep_if_signed(path, scratch)
            scratch.replace(path)
        finally:
            shutil.rmtree(folder, ignore_errors=True)


def _copy_rights(old: Path, new: Path) -> None:
    """Give `new` the group and mode of `old`, where the system allows it."""
    status = old.stat()
    if hasattr(os, "chown"):
        with suppress(OSError):
            os.chown(new, -1, status.st_gid)
    with suppress(OSError):
        new.chmod(stat.S_IMODE(status.st_mode))


def _loses_signature(old: Path, new: Path) -> bool:
    """Whether `old` is a signed PDF that `new` does not extend, as a second signature would."""
    with old.open("rb") as stream:
        if b"%PDF-" not in stream.read(1024):
            return False
        with mmap.mmap(stream.fileno(), 0, access=mmap.ACCESS_READ) as content:
            if content.find(_SIGNATURE_MARK, 0) < 0:
                return False
            with new.open("rb") as successor:
                return successor.read(len(content)) != content[:]


def _keep_if_signed(old: Path, new: Path) -> None:
    if not _loses_signature(old, new):
        return
    endings = ("-signe" if rank == 1 else f"-signe-{rank}" for rank in count(1))
    names = (old.with_stem(old.stem + ending) for ending in endings)
    kept = next(name for name in names if not os.path.lexists(name))
    # A copy, so that the old file is still in place if the new one cannot take its name.
    copy = Path(shutil.copy2(old, new.with_name(kept.name)))
    with suppress(PermissionError), copy.open("rb+") as written:
        os.fsync(written.fileno())
    copy.rename(kept)
    _LOG.warning("%s était signé : il est conservé sous le nom %s.", old, kept.name)


def write_atomically(path: Path, content: bytes, inputs: Iterable[Path] = ()) -> None:
    with replacing(path, inputs) as scratch:
        scratch.write_bytes(content)


def disk_full_cause(error: Exception) -> str | None:
    """In French, if the error is that of a disk with no room left."""
    if isinstance(error, OSError) and error.errno in _DISK_FULL:
        return _DISK_FULL[error.errno]
    if _DISK_FULL_TEXT.search(str(error)):
        return "le disque est plein, ou celui des fichiers temporaires"
    return None


def system_cause(error: OSError) -> str:
    causes: dict[type[OSError], str] = {
        FileNotFoundError: "fichier ou dossier introuvable",
        NotADirectoryError: "fichier ou dossier introuvable",
        PermissionError: "accès refusé",
        IsADirectoryError: "c'est un dossier",
    }
    usual = disk_full_cause(error) or causes.get(type(error))
    return usual or f"erreur du système ({error.strerror})"


def refuse_clash(path: Path, outputs: Iterable[Path], inputs: Iterable[Path]) -> None:
    """Raise InputError if `path` is an input, or appears twice among a command's `outputs`."""
    refuse_overwriting(path, inputs)
    if [output.resolve() for output in outputs].count(path.resolve()) > 1:
        raise InputError("ce nom est donné à deux fichiers de sortie", path)
