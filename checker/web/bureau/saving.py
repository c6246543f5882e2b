"""The project with its files, still pointing at its layers and tables wherever that stays true."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from itertools import count
from pathlib import PurePosixPath
from typing import Any

from checker.errors import InputError
from checker.french import named
from checker.inputs import dump_project
from checker.inputs.canonical import canonical
from checker.inputs.files import is_workbook
from checker.inputs.projects import read_document
from checker.inputs.yaml.dumping import dump_document
from checker.model.fields import fields_of
from checker.model.project import Project
from checker.rulebook import Pack, packs_of
from checker.web.bureau.calls import Call, reply
from checker.web.bureau.opening import Reading, read
from checker.web.server import quotas
from checker.web.server.folders import Files, plain_path, zipped
from checker.web.server.replies import Reply

_NEW_FILE = "projet.yaml"
_SERVER_PACKS = "regles-du-serveur"


def _plain(written: Any) -> Any:
    """The reader keeps coordinates as text, which would be written back in quotes."""
    if isinstance(written, Mapping):
        return {key: _plain(value) for key, value in written.items()}
    if isinstance(written, list | tuple):
        with suppress(TypeError, ValueError):
            x, y = map(float, written)
            return [x, y]
        return list(map(_plain, written))
    return written if isinstance(written, str | int | float | None) else str(written)


def _by_id(items: Any) -> dict[str, Any] | None:
    if isinstance(items, list) and all(isinstance(i, Mapping) and "id" in i for i in items):
        return {str(item["id"]): item for item in items}
    return None


def relinked(written: Any, before: Any, after: Any) -> Any:
    """`after`, but as it was `written` wherever it has not changed since it was read as `before`.

    So a reference stays a reference, and what the readers derived is left for them to derive.
    """
    if all(isinstance(part, Mapping) for part in (written, before, after)):
        merged = {k: _plain(v) for k, v in written.items() if k not in before and k not in after}
        for key, value in after.items():
            if key in written:
                merged[key] = relinked(written[key], before.get(key), value)
            elif value != before.get(key):
                merged[key] = value
        return merged
    if (old := _by_id(before)) and (new := _by_id(after)) and (typed := _by_id(written)):
        return [relinked(typed.get(name), old.get(name), item) for name, item in new.items()]
    if before == after and written is not None:
        same_kind = isinstance(written, list | Mapping) or isinstance(after, list | Mapping)
        return _plain(written) if same_kind or after is None else after
    if isinstance(before, list) and isinstance(after, list) and after[: len(before)] == before:
        entries = written if isinstance(written, list) else [written]
        return [*_plain(entries), *after[len(before) :]] if before and written else after
    return after


def _unused_name(name: str, files: Files) -> str:
    path = PurePosixPath(name)
    names = (name if n == 1 else f"{path.stem}-{n}{path.suffix}" for n in count(1))
    return next(name for name in names if name.lower() not in map(str.lower, files))


def _replacing(file: str, text: str, files: Files, keep: bool) -> tuple[str, Files]:
    """The folder in which `text` takes the place of the project that was opened."""
    others = {name: content for name, content in files.items() if name != file}
    if keep:
        others[_unused_name(f"{file}.orig", others)] = files[file]
    path = PurePosixPath(file)
    name = file if path.suffix in (".yaml", ".yml") else _unused_name(f"{path.stem}.yaml", others)
    return name, others | {name: text.encode()}


def _linked_text(file: str, files: Files, before: Project, after: Project) -> str:
    written = canonical(read_document(files[file], file), Project)
    return dump_document(relinked(written, before.to_document(), after.to_document()))


def _as_opened(
    project: Project, file: str, files: Files, packs: Sequence[Pack], scratch: str
) -> Reading:
    """The original, read as far as the packs that the project now names want it."""
    with suppress(InputError):  # one of them is not attached
        packs = packs_of(project, packs)
    return read(file, files, packs, scratch)


def _files_to_save(
    project: Project, file: str, files: Files, packs: Sequence[Pack], scratch: str
) -> tuple[Files, list[str]]:
    """The files to save and notes for the user. Links to layers and tables are kept only if
    reading them back gives the project on the screen."""
    try:
        opened = _as_opened(project, file, files, packs, scratch)
    except InputError:  # one of its files has been removed or replaced since
        opened = Reading(Project(), frozenset(["ses fichiers liés"]))
    if opened.project.to_document() == project.to_document():
        return files, []
    text, detached = dump_project(project), opened.linked
    with suppress(InputError):
        linked = _linked_text(file, files, opened.project, project)
        again = read(*_replacing(file, linked, files, keep=False), packs, scratch)
        if again.linked and again.project.to_document() == project.to_document():
            text, detached = linked, opened.linked - again.linked
    keep = bool(detached) or is_workbook(files[file]) or b"#" in files[file]
    name, saved = _replacing(file, text, files, keep)
    notes = [f"Le projet modifié est {name} ; l'original est joint, en .orig."] if keep else []
    if detached:
        notes.append(
            f"Il ne renvoie plus à {named(sorted(detached))} : il en contient les données."
        )
    return saved, notes


def save(body: bytes, packs: Sequence[Pack], scratch: str) -> Reply:
    call = Call.read(body)
    project, origin = call.project(), call.variants[0].origin
    if origin and origin.file in call.files:
        files, notes = _files_to_save(project, origin.file, call.files, packs, scratch)
    else:
        files = call.files | {_unused_name(_NEW_FILE, call.files): dump_project(project).encode()}
        notes = []
    if lacking := [name for name in project.named_files if plain_path(name) not in files]:
        notes.append(f"Fichiers cités mais non joints : {named(lacking)}.")
    for pack in packs:
        files = files | {(path := f"{_SERVER_PACKS}/{pack.file}"): pack.content}
        notes.append(f"Pour retrouver ce résultat hors de ce serveur, ajoutez --rules {path}.")
    return reply({"projet.zip": zipped(files)}, notes=notes)


def reread(body: bytes, packs: Sequence[Pack], scratch: str) -> Reply:
    """Reads the layers and tables again, under the present rules, and keeps the edits."""
    call = Call.read(body, variants=2)
    before, after, origin = call.project(0), call.project(1), call.variants[0].origin
    if not origin or origin.file not in call.files:
        raise InputError("le fichier d'origine du projet n'est plus là ; rouvrez-le")
    file, files = origin.file, call.files
    opened = _as_opened(after, file, files, packs, scratch)
    text = _linked_text(file, files, before, after)
    again = read(*_replacing(file, text, files, keep=False), packs, scratch)
    old, new, edited, merged = (
        project.to_document() for project in (before, opened.project, after, again.project)
    )
    for key, spec in fields_of(Project).items():
        changed_in_both = old.get(key) not in (new.get(key), edited.get(key))
        files_change_lost = merged.get(key) == edited.get(key) != new.get(key)
        if changed_in_both and files_change_lost:
            raise InputError(
                f"« {spec.label} » a changé à la fois ici et dans les fichiers liés ; annulez vos "
                "modifications de cette rubrique, ou rouvrez le projet"
            )
    quotas.check_project(again.project)
    return reply(project=merged, opened=new, reading=opened.summary)
