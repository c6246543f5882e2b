"""The steps from a project file's bytes to a `Project`."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from checker.errors import InputError
from checker.french import megabytes
from checker.inputs.canonical import canonical
from checker.inputs.files import Folder, is_workbook, read_bytes
from checker.inputs.limits import MAX_NAMED_FILES_BYTES
from checker.inputs.resolving import resolve
from checker.inputs.validation import validate
from checker.inputs.yaml.loading import check_extent, load_yaml
from checker.model.base import spell_key
from checker.model.project import Project


def _document(content: bytes | Mapping[str, Any], name: str) -> Mapping[str, Any]:
    if isinstance(content, Mapping):
        document: object = dict(content)
        check_extent(document, name)
    elif is_workbook(content):
        from checker.inputs.sheets.project import workbook_document

        document = workbook_document(content, name)
    else:
        document = load_yaml(content, name)
    if not document:
        raise InputError("le fichier est vide ; « lisiere init » écrit un projet à remplir", name)
    keys = {spell_key(Project, key) for key in document} if isinstance(document, dict) else set()
    if not isinstance(document, dict) or not keys - {None}:
        raise InputError(
            "ce fichier n'est pas un projet Lisière : il n'a aucune de ses rubriques "
            "(project, building, elements…)",
            name,
        )
    if "pack" in document:
        raise InputError("c'est un pack de règles, pas un projet ; donnez-le à --rules", name)
    return document


def _project(content: bytes | Mapping[str, Any], name: str, folder: Folder | None) -> Project:
    document = canonical(_document(content, name), Project)
    return validate(Project, resolve(document, folder, name), name)


def _with_named_files(project: Project, folder: Folder, name: str) -> Project:
    try:
        paths = {file: folder.path(file) for file in project.named_files}
    except InputError as error:
        raise InputError(error.cause, name) from error
    if sum(path.stat().st_size for path in paths.values()) > MAX_NAMED_FILES_BYTES:
        limit = megabytes(MAX_NAMED_FILES_BYTES)
        raise InputError(f"les fichiers cités par le projet dépassent {limit} en tout", name)
    return project.with_files({file: read_bytes(path) for file, path in paths.items()})


def parse_project(
    content: bytes | Mapping[str, Any], name: str, files: Mapping[str, bytes] | None = None
) -> Project:
    """A self-contained project, without touching the disk. `files` holds its named files."""
    project = _project(content, name, None)
    return project.with_files(files) if files else project


def read_project(path: Path | str) -> tuple[Project, list[Path]]:
    """A project with the content of its named files, and every file that was read for it."""
    path = Path(path)
    name, folder = str(path), Folder(path.parent)
    project = _project(read_bytes(path), name, folder)
    return _with_named_files(project, folder, name), [path, *folder.inputs]


def load_project(path: Path | str) -> Project:
    return read_project(path)[0]
