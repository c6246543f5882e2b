"""Users' files, on the disk or inside archives, laid out under plain names in a scratch folder.

GDAL reads `!`, `?` or `/vsi` in a path as instructions, and opens whatever lies beside a file. So
it is only ever given a scratch name, beside the parts that were put there for it.
"""

import gzip
import shutil
import stat
import tempfile
import zipfile
import zlib
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from itertools import count
from pathlib import Path, PurePosixPath

from checker.errors import InputError
from checker.french import MEGABYTE
from checker.inputs.containers import is_clutter, sidecar_suffixes
from checker.inputs.decoding import read_text
from checker.inputs.gis import sizes
from checker.inputs.unpacking import Budget, OverBudget, spend_shared
from checker.output import system_cause

Admit = Callable[[Path], Path]
ZIP_SUFFIXES = (".zip", ".kmz")
_BROKEN_ARCHIVE = (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, EOFError, RuntimeError)
_UNPACKED = "contenu décompressé"
_UTF8_FLAG = 0x800


@contextmanager
def file_errors(file: object) -> Iterator[None]:
    try:
        yield
    except (*_BROKEN_ARCHIVE, UnicodeError) as error:
        raise InputError("archive endommagée ou protégée par un mot de passe", file) from error
    except OSError as error:
        raise InputError(system_cause(error), file) from error


def checked_size(path: Path) -> int:
    with file_errors(path):
        status = path.stat()
    if not stat.S_ISREG(status.st_mode):
        raise InputError("ce n'est pas un fichier ordinaire", path)
    if not status.st_size:
        raise InputError("fichier vide", path)
    return status.st_size


class Scratch(ExitStack):
    """A folder, and the archives opened for it, until the `with` block ends."""

    def __init__(self) -> None:
        super().__init__()
        self._folder = Path(self.enter_context(tempfile.TemporaryDirectory(prefix="lisiere-")))
        self._numbers = count()

    def new_path(self, suffix: str) -> Path:
        return self._folder / f"{next(self._numbers)}{suffix}"


@dataclass
class Origin:
    """The file that the user named, and the totals of all that lies inside it."""

    file: str
    unpacked: Budget
    entries: int = 0

    def spend(self, size: int) -> None:
        self.unpacked.spend(size, self.file)
        spend_shared(size, self.file)


class Entry(ABC):
    """A file that can be laid out in the scratch folder."""

    def __init__(self, name: PurePosixPath, origin: Origin, depth: int) -> None:
        self.name = name  # from the named file down, through every archive
        self.origin = origin
        self.depth = depth  # archives around it

    @property
    def suffix(self) -> str:
        return self.name.suffix.lower()

    def beside(self, suffix: str) -> "Entry | None":
        """The file of the same stem with that suffix."""
        return self.sibling(self.name.stem, suffix)

    @abstractmethod
    def sibling(self, stem: str, suffix: str) -> "Entry | None":
        """A file of the same folder, whose suffix may be in capitals."""

    @abstractmethod
    def stage(self, target: Path, limit: int, writable: bool = False) -> Path:
        """Put its content at `target`, or refuse it if it is over `limit` bytes."""


class DiskFile(Entry):
    def __init__(
        self, path: Path, admit: Admit = lambda path: path, origin: Origin | None = None
    ) -> None:
        """`admit` sees each companion file (`.dbf`, `.prj`...) before it is read."""
        origin = origin or Origin(str(path), Budget(sizes.UNZIPPED_BYTES))
        super().__init__(PurePosixPath(path.name), origin, 0)
        self._path, self._admit = path, admit

    def sibling(self, stem: str, suffix: str) -> Entry | None:
        # SQLite adds `-wal` to the name as it is written.
        own = self._path.suffix
        kept = own + suffix[len(own) :] if suffix.startswith(own.lower()) else suffix
        for ending in (suffix, suffix.upper(), kept):
            if (path := self._path.with_name(stem + ending)).is_file():
                return DiskFile(self._admit(path), self._admit, self.origin)
        return None

    def stage(self, target: Path, limit: int, writable: bool = False) -> Path:
        with self._path.open("rb") as stream:
            size = stream.seek(0, 2)
        sizes.check_size(size, limit, self.origin.file)
        if not writable:
            try:
                target.symlink_to(self._path.resolve())
                return target
            except OSError:  # Windows forbids it to most users
                pass
        spend_shared(size, self.origin.file)
        return Path(shutil.copyfile(self._path, target))


class _Member(Entry):
    def __init__(self, archive: "Archive", info: zipfile.ZipInfo) -> None:
        outer = archive.entry
        super().__init__(outer.name / _name_of(info), outer.origin, outer.depth + 1)
        self._archive, self._info = archive, info

    def sibling(self, stem: str, suffix: str) -> Entry | None:
        return self._archive.by_name.get(_lower(self.name.with_name(stem + suffix)))

    def stage(self, target: Path, limit: int, writable: bool = False) -> Path:
        # zipfile yields no more than the size that a member declares.
        sizes.check_size(self._info.file_size, limit, self.origin.file, _UNPACKED)
        self.origin.spend(self._info.file_size)
        with self._archive.zip.open(self._info) as packed, target.open("wb") as plain:
            shutil.copyfileobj(packed, plain)
        return target


class Gunzipped(Entry):
    """The content of `name.gz`, as a file `name` in its place."""

    def __init__(self, packed: Entry) -> None:
        super().__init__(packed.name.with_suffix(""), packed.origin, packed.depth + 1)
        self._packed = packed

    def sibling(self, stem: str, suffix: str) -> Entry | None:
        packed = self._packed.sibling(stem, f"{suffix}.gz")
        return Gunzipped(packed) if packed else self._packed.sibling(stem, suffix)

    def stage(self, target: Path, limit: int, writable: bool = False) -> Path:
        packed = self._packed.stage(target.with_name(f"{target.name}.gz"), sizes.UNZIPPED_BYTES)
        # Only unpacking tells the size, so it is done once with nothing written.
        size = 0
        with gzip.open(packed) as stream:
            while block := stream.read(MEGABYTE):
                size += len(block)
                sizes.check_size(size, limit, self.origin.file, _UNPACKED)
                self.origin.spend(len(block))
            stream.rewind()
            with target.open("wb") as plain:
                shutil.copyfileobj(stream, plain)
        packed.unlink()
        return target


def _name_of(info: zipfile.ZipInfo) -> PurePosixPath:
    """macOS writes UTF-8 without saying so; a French Windows writes code page 850."""
    name = info.filename
    if not info.flag_bits & _UTF8_FLAG:
        written = name.encode("cp437", "replace")
        try:
            name = written.decode()
        except UnicodeError:
            name = written.decode("cp850")
    return PurePosixPath(name.replace("\\", "/").lstrip("/"))


def _lower(name: PurePosixPath) -> PurePosixPath:
    return PurePosixPath(str(name).lower())


class Archive:
    """The members of a zip. `twins` are those whose name, case aside, an earlier one has."""

    def __init__(self, entry: Entry, scratch: Scratch) -> None:
        origin = entry.origin
        staged = entry.stage(scratch.new_path(".zip"), sizes.INDEXED_FILE_BYTES)
        self.entry, self.zip = entry, scratch.enter_context(zipfile.ZipFile(staged))
        infos = self.zip.infolist()
        origin.entries += len(infos)
        if origin.entries > sizes.ZIP_ENTRIES:
            raise OverBudget(f"archive de plus de {sizes.ZIP_ENTRIES} fichiers", origin.file)
        declared = sum(info.file_size for info in infos)
        sizes.check_size(declared, sizes.UNZIPPED_BYTES, origin.file, _UNPACKED)
        if any(i.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for i in infos):
            cause = "mode de compression non pris en charge ; refaites un zip ordinaire"
            raise InputError(cause, origin.file)
        self.by_name: dict[PurePosixPath, Entry] = {}
        self.twins: list[Entry] = []
        for info in infos:
            member = _Member(self, info)
            if info.filename.endswith(("/", "\\")) or is_clutter(member.name):
                continue
            if self.by_name.setdefault(_lower(member.name), member) is not member:
                self.twins.append(member)


def unwrapped(entry: Entry) -> Entry:
    """The file inside a `.gz`, or the entry itself."""
    return Gunzipped(entry) if entry.suffix == ".gz" else entry


def is_archive(entry: Entry) -> bool:
    """Whether it is a zip that lies no deeper than archives are followed."""
    return entry.suffix in ZIP_SUFFIXES and entry.depth < sizes.ARCHIVE_NESTING


def stage_with_sidecars(entry: Entry, target: Path, limit: int) -> None:
    entry.stage(target, limit)
    for suffix in sidecar_suffixes(entry.suffix):
        if part := entry.beside(suffix):
            part.stage(target.with_suffix(suffix), limit)


def text_beside(entry: Entry, suffix: str, near: Path) -> str | None:
    """The short text of a `.prj`, a `.cpg` or a world file, if there is one.

    It is staged next to `near` for the time of its reading, under a name that GDAL ignores.
    """
    with file_errors(entry.origin.file):
        if not (part := entry.beside(suffix)):
            return None
        staged = part.stage(near.with_name(f"text-{near.stem}"), MEGABYTE)
        text = read_text(staged)
        staged.unlink()
    return text.strip("\ufeff\0 \r\n\t") or None
