"""The jobs behind the owner's path. Each takes a request's body and the server's packs."""

import base64
from collections.abc import Sequence
from datetime import date

from pydantic import Base64Bytes, BaseModel, ValidationError

from checker.errors import InputError
from checker.inputs import parse_project
from checker.model.project import Project
from checker.rulebook import Pack
from checker.web.owner import reminder, sketch
from checker.web.owner.screens import Showing
from checker.web.owner.steps import Action, move
from checker.web.owner.work import FILE_NAME, Case, Work, blank_work, work_of
from checker.web.paths import put
from checker.web.server import quotas
from checker.web.server.folders import uploaded_folder, zipped
from checker.web.server.replies import PDF, YAML, Reply, as_json

_OPENED = "fichier ouvert"


class Call(BaseModel):
    work: Work
    files: dict[str, Base64Bytes] = {}
    held: list[str] = []
    step: str = ""
    action: Action | None = None
    drawing: sketch.Drawing | None = None


def read_call(body: bytes, packs: Sequence[Pack]) -> tuple[Call, Case]:
    try:
        call = Call.model_validate_json(body)
    except ValidationError as error:
        raise InputError("le travail envoyé par le navigateur est illisible") from error
    return call, Case.of(call.work, call.files, packs)


def start(body: bytes, packs: Sequence[Pack]) -> Reply:
    return as_json(
        work=Case.of(blank_work(date.today()), {}, packs).work.model_dump(mode="json"), files={}
    )


def _from_dossier(content: bytes) -> Project:
    """A dossier's project. The packs that it was made with become its own, so none is lost."""
    from checker.audit import open_dossier

    dossier = open_dossier(content, _OPENED)
    project = dossier.project
    for pack in dossier.rules:
        name = pack.file
        while name in project.named_files:
            name = f"autre-{name}"
        project = project.model_copy(update={"rules": [*project.rules, name]})
        project = project.with_files({name: pack.content})
    return project


def _from_archive(content: bytes) -> tuple[bytes, dict[str, bytes]]:
    """The saved project and its files. Anything else, such as a workbook, is the project itself."""
    if not (content.startswith(b"PK") and FILE_NAME.encode() in content):
        return content, {}
    files = uploaded_folder({"maison.zip": content})
    saved = next((name for name in files if name.rpartition("/")[2] == FILE_NAME), None)
    if saved is None:
        return content, {}
    folder = saved.removesuffix(FILE_NAME)  # where it was unzipped, then zipped again
    return files[saved], {name.removeprefix(folder): file for name, file in files.items()}


def reopen(body: bytes, packs: Sequence[Pack]) -> Reply:
    body, beside = _from_archive(body)
    is_dossier = b"%PDF-" in body[:1024]
    project = _from_dossier(body) if is_dossier else parse_project(body, _OPENED, beside)
    quotas.check_project(project)
    carried = [name for name in project.named_files if is_dossier or name in beside]
    work = work_of(project, body)
    if len(work.model_dump_json()) > quotas.MAX_BODY_BYTES / 3:  # a redraw sends it twice
        raise InputError("ce projet est trop détaillé pour cette page")
    files = {name: base64.b64encode(project.file(name)).decode() for name in carried}
    return as_json(work=work.model_dump(mode="json"), files=files)


def step(body: bytes, packs: Sequence[Pack]) -> Reply:
    call, case = read_call(body, packs)
    showing = Showing(call.step, call.held)
    case, html = move(case, call.action, showing)
    return as_json(work=case.work.model_dump(mode="json"), html=html, step=showing.step)


def plan(body: bytes, packs: Sequence[Pack]) -> Reply:
    call, case = read_call(body, packs)
    case = sketch.redraw(case, call.drawing) if call.drawing else case
    return as_json(work=case.work.model_dump(mode="json"), view=sketch.owners_view(case))


def project_file(body: bytes, packs: Sequence[Pack]) -> Reply:
    _, case = read_call(body, packs)
    return Reply(case.saved().encode(), YAML, file_name=FILE_NAME)


def archive(body: bytes, packs: Sequence[Pack]) -> Reply:
    """The project file with its photographs, which it only names."""
    _, case = read_call(body, packs)
    files = {name: case.files[name] for name in case.project.named_files if name in case.files}
    content = zipped(files | {FILE_NAME: case.saved().encode()})
    return Reply(content, "application/zip", file_name="maison.zip")


def remedy(body: bytes, packs: Sequence[Pack]) -> Reply:
    from checker.web.owner.actions import plan_of_action

    return as_json(html=plan_of_action(read_call(body, packs)[1]))


def booklet(body: bytes, packs: Sequence[Pack]) -> Reply:
    from checker.web.owner.booklet import render_pdf

    return Reply(render_pdf(read_call(body, packs)[1]), PDF, file_name="mon-plan.pdf")


def calendar(body: bytes, packs: Sequence[Pack]) -> Reply:
    from checker.web.owner.actions import remedy_of

    _, case = read_call(body, packs)
    content = reminder.calendar(case.project, remedy_of(case).upkeep, date.today())
    return Reply(content, "text/calendar; charset=utf-8", file_name="rappel-de-printemps.ics")


def pdf(body: bytes, packs: Sequence[Pack]) -> Reply:
    """Marked as a self-assessment whoever wrote the project, since anyone may have changed it."""
    from checker.dossier import render_pdf
    from checker.remedy import find_remedy

    _, case = read_call(body, packs)
    document = case.project.to_document()
    put(document, "assessment.self_assessment", True)
    put(document, "project.name", case.title)
    case = case.amended(document, case.asked)
    found = find_remedy(case.project, packs)
    wanted = found.actions or found.first_to_go or case.assessment.verdict == "non_compliant"
    content = render_pdf(case.project, case.assessment, packs, remedy=found if wanted else None)
    return Reply(content, PDF, file_name="auto-evaluation.pdf")


QUICK = {"start": start, "step": step, "plan": plan, "project": project_file}
SLOW = {
    "open": reopen,
    "archive": archive,
    "remedy": remedy,
    "actions": booklet,
    "calendar": calendar,
    "pdf": pdf,
}
