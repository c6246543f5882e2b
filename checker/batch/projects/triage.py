"""A first reading of each file: is it a project, and what exactly would be assessed?

It comes before any assessment, so that no output replaces a file that some project names, and so
that a resumed run compares what the project holds now, layers and tables included.
"""

import json
import re
import zipfile
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from checker.batch.journal import digest
from checker.batch.projects.finding import Candidate
from checker.batch.tasks import Failure
from checker.errors import InputError
from checker.french import fold
from checker.model.project import Project
from checker.reading import read_project
from checker.reading.files import read_bytes
from checker.reading.yaml_text import load_yaml

PACK = "pack de règles"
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


def triage(candidates: Sequence[Candidate]) -> list[Readable | SetAside | Failure]:
    return [_triage(candidate) for candidate in candidates]


def _triage(candidate: Candidate) -> Readable | SetAside | Failure:
    try:
        project, inputs = read_project(candidate.path)
    except InputError as error:
        nature = _nature(candidate.path, error)
        # `*.yaml` names the packs too; any other file that the user names was meant as a project.
        if nature == PACK or (nature and not candidate.named):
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
        if {"verdict", "findings"} <= keys or {"counts", "projects"} <= keys:
            return "résultat de Lisière"
    return "aucune rubrique d'un projet" if _NOT_A_PROJECT in error.cause else None
