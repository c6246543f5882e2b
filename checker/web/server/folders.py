"""Uploaded files as a project's folder: unzipped within limits, laid out in a scratch folder."""

import io
import re
import tempfile
import unicodedata
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from checker.errors import InputError
from checker.french import clip, megabytes, number
from checker.inputs.unpacking import shared_budget, spend_shared
from checker.output import system_cause
from checker.web.server import quotas

Files = dict[str, bytes]

# A parent folder, a drive, or what Windows takes for a device.
_UNSAFE_PART = re.compile(
    r"[. ]*|.*[:\x00-\x1f].*|(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.I | re.S
)
_CLUTTER = re.compile(r"(^|/)(__MACOSX/|\.[^./]|~\$|Thumbs\.db$|desktop\.ini$)")
_BROKEN = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError)
_DIRECTORY_ENTRY = b"PK\x01\x02"
_MOST_ENTRIES = 10_000
_UTF8_FLAG = 0x800


def plain_path(name: str) -> str:
    """One spelling for each file, which cannot lead out of the folder."""
    text = unicodedata.normalize("NFC", name.strip().replace("\\", "/"))
    parts = [part for part in text.split("/") if part != "."]
    if not parts or any(map(_UNSAFE_PART.fullmatch, parts)):
        raise InputError(f"« {clip(name, 200)} » n'est pas un chemin dans le dossier du projet")
    return "/".join(parts)


def _name_of(member: zipfile.ZipInfo) -> str:
    """macOS writes UTF-8 without saying so; a French Windows writes code page 850."""
    if member.flag_bits & _UTF8_FLAG:
        return member.filename
    written = member.filename.encode("cp437", "replace")
    with suppress(UnicodeError):
        return written.decode()
    return written.decode("cp850")


def _members(archive: zipfile.ZipFile, name: str) -> dict[str, zipfile.ZipInfo]:
    named = [(_name_of(m).replace("\\", "/"), m) for m in archive.infolist()]
    kept = [(n, m) for n, m in named if not n.endswith("/") and not _CLUTTER.search(n)]
    if len(kept) > quotas.MAX_UPLOADED_FILES:
        raise InputError(f"archive de plus de {number(quotas.MAX_UPLOADED_FILES)} fichiers", name)
    if sum(member.file_size for _, member in kept) > quotas.MAX_FOLDER_BYTES:
        limit = megabytes(quotas.MAX_FOLDER_BYTES)
        raise InputError(f"une fois décompressée, l'archive dépasse {limit}", name)
    if any(m.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for _, m in kept):
        raise InputError("mode de compression non pris en charge ; refaites un zip ordinaire", name)
    members = {plain_path(path): member for path, member in kept}
    if len(members) < len(kept):
        raise InputError("l'archive contient deux fichiers du même nom", name)
    return members


def _open_zip(content: bytes, name: str) -> zipfile.ZipFile:
    if content.count(_DIRECTORY_ENTRY) > _MOST_ENTRIES:
        raise InputError("cette archive contient trop de fichiers", name)
    return zipfile.ZipFile(io.BytesIO(content))


def uploaded_folder(uploads: Files) -> Files:
    """A zip on its own is the folder; among other files, it is one of the project's layers."""
    name = next(iter(uploads), "")
    if len(uploads) != 1 or not name.lower().endswith(".zip"):
        return {name: content for name, content in uploads.items() if not _CLUTTER.search(name)}
    try:
        with _open_zip(uploads[name], name) as archive:
            members = _members(archive, name).items()
            return {path: archive.open(m).read(m.file_size + 1) for path, m in members}
    except _BROKEN as error:
        raise InputError("archive endommagée ou protégée par un mot de passe", name) from error


def zipped(files: Mapping[str, bytes]) -> bytes:
    """The same files give the same bytes."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in sorted(files.items()):
            member = zipfile.ZipInfo(name)
            member.external_attr = 0o644 << 16
            archive.writestr(member, content, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def _write(files: Mapping[str, bytes], folder: Path) -> None:
    for name, content in files.items():
        spend_shared(len(content), name)
        path = folder / plain_path(name)
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open("xb") as stream:
                stream.write(content)
        except OSError as error:
            raise InputError(f"nom de fichier refusé : {system_cause(error)}", name) from error


@contextmanager
def laid_out(files: Mapping[str, bytes], scratch: str) -> Iterator[Path]:
    """A folder of ordinary files. The readers' own copies go under `scratch` too, which the server
    removes even if it has to kill this process."""
    usual, tempfile.tempdir = tempfile.tempdir, scratch
    try:
        with tempfile.TemporaryDirectory() as name, shared_budget(quotas.MAX_LAYER_BYTES):
            folder = Path(name)
            try:
                _write(files, folder)
                yield folder
            except InputError as error:
                message = re.sub(re.escape(name) + r"[/\\]?", "", str(error))
                raise InputError(message) from error
    finally:
        tempfile.tempdir = usual
