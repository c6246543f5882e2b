"""The files to look at, and the name that each project's outputs take."""

import os
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from checker.errors import InputError
from checker.french import fold, number

PROJECT_SUFFIXES = (".yaml", ".yml", ".json", ".xlsx", ".xlsm", ".xls", ".ods")
MAX_FILES = 200_000
_HIDDEN = (".", "~$", "__MACOSX")  # `~$` is Excel's lock on an open workbook
_LONGEST_STEM_BYTES = 200


@dataclass(frozen=True)
class Candidate:
    name: str  # as the user would type it
    path: Path  # absolute, for a worker that stands elsewhere
    named: bool  # on the command line, rather than found in a folder

    @property
    def may_be_project(self) -> bool:
        return self.named or self.path.suffix.lower() in PROJECT_SUFFIXES


def _is_folder(path: Path) -> bool:
    return os.path.isdir(path)  # noqa: PTH112 (`Path.is_dir` can raise)


def _walk(folder: Path) -> Iterator[Path]:
    pending, seen = [folder], set[str]()
    while pending:
        current = pending.pop()
        if (real := os.path.realpath(current)) in seen:
            continue
        seen.add(real)
        try:
            entries = sorted(p for p in current.iterdir() if not p.name.startswith(_HIDDEN))
        except OSError:
            yield current  # reported as unreadable: it may hold projects
            continue
        folders = [entry for entry in entries if _is_folder(entry)]
        yield from sorted(set(entries) - set(folders))
        pending += reversed(folders)


def find_candidates(paths: Sequence[Path]) -> list[Candidate]:
    """Folders are searched in depth. A file reached twice is listed once."""
    found: dict[tuple[str, str], Candidate] = {}
    for given in paths:
        in_folder = _is_folder(given)
        for path in _walk(given) if in_folder else [given]:
            # A link keeps its own folder, where the files that it names are looked for.
            key = os.path.realpath(path.parent), path.name
            named = not in_folder or _is_folder(path)
            if named or key not in found:
                name = str(path).encode(errors="replace").decode()
                found[key] = Candidate(name, path.absolute(), named)
            if len(found) > MAX_FILES:
                raise InputError(f"plus de {number(MAX_FILES)} fichiers ; procédez par lots", given)
    return list(found.values())


def output_stems(paths: Sequence[Path]) -> list[str]:
    """Each file's own name, with as much of its folders or its suffix as tells it from others."""
    stems = [path.stem for path in paths]
    groups: dict[str, list[int]] = {}
    for index, stem in enumerate(stems):
        groups.setdefault(fold(stem), []).append(index)  # Windows and macOS ignore case
    for indices in (group for group in groups.values() if len(group) > 1):
        alike = [Path(os.path.normpath(paths[index])) for index in indices]
        shared = len(Path(os.path.commonpath([path.parent for path in alike])).parts)
        places = Counter(path.parent for path in alike)
        for index, path in zip(indices, alike, strict=True):
            suffix = [path.suffix[1:]] if places[path.parent] > 1 else []
            stems[index] = "-".join([*path.parent.parts[shared:], path.stem, *suffix])
    return list(_distinct(stems))


def _distinct(stems: Sequence[str]) -> Iterator[str]:
    taken: set[str] = set()
    for stem in stems:
        plain = re.sub(r'[\x00-\x1f\\/:*?"<>|]', "_", stem).encode(errors="replace")
        name = base = plain[-_LONGEST_STEM_BYTES:].decode(errors="ignore")
        rank = 1
        while fold(name) in taken:
            rank += 1
            name = f"{base}-{rank}"
        taken.add(fold(name))
        yield name
