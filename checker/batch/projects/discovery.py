"""The files of a pile: which are projects, what would be assessed, and their outputs' names.

It comes before any assessment, so that no output replaces a file that some project names, and so
that a resumed run compares what the project holds now, layers and tables included.
"""

import json
import os
import re
import zipfile
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from checker.batch.journal import digest
from checker.batch.tasks import Failure
from checker.errors import InputError
from checker.french import fold, number
from checker.inputs.files import read_bytes
from checker.inputs.warehouse import is_warehouse
from checker.inputs.yaml.loading import load_yaml
from checker.model.project import Project
from checker.rulebook import Pack, parse_pack, read_project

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


PACK = "pack de règles"
WAREHOUSE = "entrepôt, pour « lisiere calc warehouse »"
COMPANIONS = (PACK, WAREHOUSE)
_NOT_A_PROJECT = "n'est pas un projet Lisière"
_GEOJSON = re.compile(rb'"type"\s*:\s*"Feature(Collection)?"')
_HEAD_BYTES = 4_096


@dataclass(frozen=True)
class Readable:
    digest: str
    inputs: list[Path]


@dataclass(frozen=True)
class SetAside:
    reason: str


def project_digest(project: Project) -> str:
    document = json.dumps(project.to_document())
    return digest([document, *map(project.file, project.named_files)])


def refusal(candidate: Candidate, error: InputError) -> Failure:
    """Without the project's own name, which its row already gives."""
    own, folder = re.escape(str(candidate.path)), re.escape(str(candidate.path.parent))
    text = re.sub(rf"(?m)^{own}(, | : )|^{folder}[/\\]", "", str(error))
    return Failure("input", text.encode(errors="replace").decode())


def triage(
    packs: Sequence[tuple[bytes, str]], candidates: Sequence[Candidate]
) -> list[Readable | SetAside | Failure]:
    rules = [parse_pack(*pack) for pack in packs]
    return [_triage(candidate, rules) for candidate in candidates]


def _triage(candidate: Candidate, rules: Sequence[Pack]) -> Readable | SetAside | Failure:
    try:
        project, inputs = read_project(candidate.path, rules)
    except InputError as error:
        nature = _nature(candidate.path, error)
        # `*.yaml` names these too; any other file that the user names was meant as a project.
        if nature in COMPANIONS or (nature and not candidate.named):
            return SetAside(nature)
        return refusal(candidate, error)
    return Readable(project_digest(project), inputs)


def _nature(path: Path, error: InputError) -> str | None:
    """None for what may be a faulty project, which must not drop out of the summary."""
    if path.suffix.lower() in (".xlsx", ".ods") and not zipfile.is_zipfile(path):
        return None
    with suppress(InputError, OSError):
        if path.suffix.lower() == ".json" and path.is_file():
            with path.open("rb") as stream:
                head = stream.read(_HEAD_BYTES)
            if not head:  # as the shell leaves the file to which this very run is redirected
                return "fichier JSON vide"
            if _GEOJSON.search(head):
                return "couche géographique"
        document = load_yaml(read_bytes(path), path.name)
        keys = set(map(fold, document)) if isinstance(document, dict) else set()
        if "pack" in keys and keys.isdisjoint(("building", "batiment", "elements")):
            return PACK
        if is_warehouse(document):
            return WAREHOUSE
        if {"verdict", "findings"} <= keys or {"counts", "projects"} <= keys:
            return "résultat de Lisière"
    return "aucune rubrique d'un projet" if _NOT_A_PROJECT in error.cause else None
