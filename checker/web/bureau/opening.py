"""From an upload to a project whose data are all inline, with the files that it came from."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import PurePosixPath

from checker.errors import InputError
from checker.french import counted
from checker.inputs import parse_project
from checker.inputs.projects import read_document
from checker.inputs.references import is_layer
from checker.model.project import FORMAT, Project
from checker.rulebook import Pack, read_project, rulebook_of
from checker.web.bureau.calls import Call, reply
from checker.web.server import quotas
from checker.web.server.folders import Files, laid_out, uploaded_folder
from checker.web.server.replies import Reply

_PROJECT_SUFFIXES = (".yaml", ".yml", ".json", ".xlsx", ".xlsm", ".ods")
REACH = "source_reach_m"


@dataclass(frozen=True)
class Reading:
    project: Project
    linked: frozenset[str] = frozenset()  # the layers and tables that were read for it
    reach_m: float | None = None

    @property
    def summary(self) -> dict[str, object]:
        return {"linked": sorted(self.linked), "reach_m": self.reach_m}


def read(file: str, files: Files, packs: Sequence[Pack], scratch: str) -> Reading:
    """A self-contained project opens even without its packs and evidence, to be attached later."""
    try:
        return Reading(parse_project(files[file], file))
    except InputError:
        if len(files) == 1:
            raise
    with laid_out(files, scratch) as folder:
        project, inputs = read_project(folder / file, packs)
        names = {path.relative_to(folder).as_posix() for path in inputs[1:]}
    linked = frozenset(names - set(project.named_files))
    has_layers = any(map(is_layer, linked))
    reach_m = rulebook_of(project, packs).figures[REACH] if has_layers else None
    return Reading(project, linked, reach_m)


def _is_dossier(content: bytes) -> bool:
    return b"%PDF-" in content[:1024]


def _projects_among(files: Files) -> list[str]:
    found, refusals = [], []
    for name, content in files.items():
        if name.lower().endswith(_PROJECT_SUFFIXES):
            try:
                read_document(content, name)
                found.append(name)
            except InputError as error:
                refusals.append(str(error))
    if not found:
        causes = "".join(f"\n{refusal}" for refusal in refusals[:3])
        raise InputError(f"aucun de ces fichiers n'est un projet Lisière{causes}")
    return sorted(found)


def open_upload(body: bytes, packs: Sequence[Pack], scratch: str) -> Reply:
    call = Call.read(body, variants=0)
    files = uploaded_folder(call.files)
    if len(files) == 1 and _is_dossier(content := next(iter(files.values()))):
        from checker.audit import open_dossier
        from checker.audit.extraction import unpack

        files = unpack(open_dossier(content, next(iter(files))))
        projects = list(files)[:1]
    else:
        projects = list(files) if len(files) == 1 else _projects_among(files)
    if projects[1:] and call.choice not in projects:
        return reply(choices=projects)
    path = PurePosixPath(call.choice if call.choice and projects[1:] else projects[0])
    beside = {
        PurePosixPath(name).relative_to(path.parent).as_posix(): content
        for name, content in files.items()
        if PurePosixPath(name).is_relative_to(path.parent)
    }
    notes = []
    if outside := len(files) - len(beside):
        left = counted(outside, "fichier laissé", "fichiers laissés")
        notes.append(f"{left} de côté, hors du dossier « {path.parent} » du projet.")
    reading = read(path.name, beside, packs, scratch)
    quotas.check_project(reading.project)
    # A comparison sends two of it.
    if len(reading.project.model_dump_json(exclude_defaults=True)) > quotas.MAX_BODY_BYTES / 3:
        raise InputError("ce projet est trop détaillé pour ce serveur ; simplifiez ses tracés")
    origin = {"file": path.name, "files": list(beside)} | reading.summary
    return reply(beside, project=reading.project.to_document(), origin=origin, notes=notes)


def blank(body: bytes, packs: Sequence[Pack]) -> Reply:
    return reply(project={"format": FORMAT, "assessment": {"date": date.today().isoformat()}})
