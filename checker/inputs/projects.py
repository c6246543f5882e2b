"""The steps from a project file's bytes to a `Project`."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from checker.errors import InputError
from checker.exposure.catalogue import Figures
from checker.french import megabytes
from checker.inputs.canonical import canonical
from checker.inputs.files import Folder, is_workbook, read_bytes
from checker.inputs.limits import MAX_NAMED_FILES_BYTES
from checker.inputs.resolving import resolve
from checker.inputs.validation import validate
from checker.inputs.warehouse import is_warehouse
from checker.inputs.yaml.loading import check_extent, load_yaml
from checker.model.base import spell_key
from checker.model.project import Project


def read_document(content: bytes | Mapping[str, Any], name: str) -> Mapping[str, Any]:
    if isinstance(content, Mapping):
        document: object = dict(content)
        check_extent(document, name)
    elif is_workbook(content):
        from checker.inputs.sheets.project import workbook_document

        document = workbook_document(content, name)
    else:
        document = load_yaml(content, name)
    if not document:
        raise InputError(
            "le fichier est vide ; la commande « lisiere init » écrit un projet à remplir", name
        )
    if is_warehouse(document):
        raise InputError("c'est un entrepôt, pas un projet ; voir « lisiere calc warehouse »", name)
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


def _with_named_files(project: Project, folder: Folder, name: str) -> Project:
    try:
        paths = {file: folder.path(file) for file in project.named_files}
    except InputError as error:
        raise InputError(error.cause, name) from error
    if sum(path.stat().st_size for path in paths.values()) > MAX_NAMED_FILES_BYTES:
        limit = megabytes(MAX_NAMED_FILES_BYTES)
        raise InputError(f"les fichiers cités par le projet dépassent {limit} en tout", name)
    return project.with_files({file: read_bytes(path) for file, path in paths.items()})


def _rule_selection(document: Mapping[str, Any], name: str) -> Project:
    """A project with only what selects its rules: its packs, its date and its zoning."""
    method = document.get("assessment")
    date = method.get("date") if isinstance(method, Mapping) else None
    kept = {key: document.get(key) for key in ("rules", "zoning")}
    return validate(Project, kept | {"assessment": {"date": date}}, name)


def parse_project(
    content: bytes | Mapping[str, Any], name: str, files: Mapping[str, bytes] | None = None
) -> Project:
    """A self-contained project, without touching the disk. `files` holds its named files."""
    document = canonical(read_document(content, name), Project)
    project = validate(Project, resolve(document, None, name, figures=dict), name)
    return project.with_files(files) if files else project


def read_project_file(
    path: Path, figures_of: Callable[[Project], Figures]
) -> tuple[Project, list[Path]]:
    """A project with the content of its named files, and every file that was read for it.

    How far its layers and terrain are read depends on its rules: `checker.rulebook.read_project`
    is this function with the rulebook behind `figures_of`.
    """
    name, folder = str(path), Folder(path.parent)
    document = canonical(read_document(read_bytes(path), name), Project)

    served: dict[str, float] = {}

    def figures() -> Figures:
        from checker.inputs.gis.resolving import largest_served

        in_force = figures_of(_with_named_files(_rule_selection(document, name), folder, name))
        served.update(largest_served(document, in_force))
        return in_force

    project = validate(Project, resolve(document, folder, name, figures), name).read_for(served)
    return _with_named_files(project, folder, name), [path, *folder.inputs]
