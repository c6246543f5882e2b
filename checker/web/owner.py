"""The jobs behind the owner's path. Each takes a request's body and the server's packs."""

import base64
import copy
from collections.abc import Sequence
from datetime import date

from pydantic import Base64Bytes, BaseModel, ValidationError

from checker.errors import InputError
from checker.inputs import parse_project
from checker.model.project import Project
from checker.rulebook import Pack
from checker.web import quotas, sketch
from checker.web.paths import put
from checker.web.replies import PDF, YAML, Reply, as_json
from checker.web.screens import Showing
from checker.web.steps import Action, move
from checker.web.work import FILE_NAME, Case, Work, blank_work, unknown_in

_OPENED = "fichier ouvert"


class Call(BaseModel):
    work: Work
    files: dict[str, Base64Bytes] = {}
    held: list[str] = []
    step: str = ""
    action: Action | None = None
    drawing: sketch.Drawing | None = None


def _read(body: bytes, packs: Sequence[Pack]) -> tuple[Call, Case]:
    try:
        call = Call.model_validate_json(body)
    except ValidationError as error:
        raise InputError("le travail envoyé par le navigateur est illisible") from error
    return call, Case.of(call.work, call.files, packs)


def start(body: bytes, packs: Sequence[Pack]) -> Reply:
    return as_json(work=Case.of(blank_work(date.today()), {}, packs).work.model_dump(), files={})


def _from_dossier(content: bytes) -> Project:
    """The packs that it was made with become the project's own, so that none is dropped."""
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


def reopen(body: bytes, packs: Sequence[Pack]) -> Reply:
    is_dossier = b"%PDF-" in body[:1024]
    project = _from_dossier(body) if is_dossier else parse_project(body, _OPENED)
    quotas.check_project(project)
    carried = project.named_files if is_dossier else []
    work = Work(project=project.to_document(), asked=unknown_in(body))
    if len(work.model_dump_json()) > quotas.MAX_BODY_BYTES / 3:  # a redraw sends it twice
        raise InputError("ce projet est trop détaillé pour cette page")
    files = {name: base64.b64encode(project.file(name)).decode() for name in carried}
    return as_json(work=work.model_dump(), files=files)


def step(body: bytes, packs: Sequence[Pack]) -> Reply:
    call, case = _read(body, packs)
    showing = Showing(call.step, call.held)
    case, html = move(case, call.action, showing)
    return as_json(work=case.work.model_dump(), html=html, step=showing.step)


def plan(body: bytes, packs: Sequence[Pack]) -> Reply:
    call, case = _read(body, packs)
    case = sketch.redraw(case, call.drawing) if call.drawing else case
    return as_json(work=case.work.model_dump(), view=sketch.owners_view(case))


def project_file(body: bytes, packs: Sequence[Pack]) -> Reply:
    _, case = _read(body, packs)
    return Reply(case.saved().encode(), YAML, file_name=FILE_NAME)


def remedy(body: bytes, packs: Sequence[Pack]) -> Reply:
    from checker.web.actions import plan_of_action

    return as_json(html=plan_of_action(_read(body, packs)[1]))


def printed_remedy(body: bytes, packs: Sequence[Pack]) -> Reply:
    from checker.web.actions import printed

    return Reply(printed(_read(body, packs)[1]), PDF, file_name="plan-d-action.pdf")


def pdf(body: bytes, packs: Sequence[Pack]) -> Reply:
    """Marked as a self-assessment whoever wrote the project, since anyone may have changed it."""
    from checker.dossier import render_pdf
    from checker.remedy import find_remedy

    _, case = _read(body, packs)
    document = copy.deepcopy(case.document)
    put(document, "assessment.self_assessment", True)
    case = case.amended(document, case.asked)
    failing = case.assessment.verdict == "non_compliant"
    found = find_remedy(case.project, packs) if failing else None
    content = render_pdf(case.project, case.assessment, packs, remedy=found)
    return Reply(content, PDF, file_name="auto-evaluation.pdf")
