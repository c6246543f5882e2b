"""The jobs behind the owner's path. Each takes a request's body and the server's packs."""

import base64
import copy
from collections.abc import Sequence
from datetime import date
from typing import Literal

from pydantic import Base64Bytes, BaseModel, ValidationError

from checker.errors import InputError
from checker.french import sentence
from checker.inputs import parse_project
from checker.model.project import Project
from checker.rulebook import Pack
from checker.web import answers, quotas, sketch, words
from checker.web.interview import Interview
from checker.web.pages import page
from checker.web.paths import put
from checker.web.questions import field_question
from checker.web.replies import PDF, YAML, Reply, as_json, faults_of
from checker.web.screens import Mistake, screen
from checker.web.work import FILE_NAME, Case, Work, blank_work, unknown_in

_OPENED = "fichier ouvert"
_APPROACH = "assessment.approach"


class Action(BaseModel):
    do: Literal["answer", "edit", "add", "remove"]
    path: str
    value: str | list[str] | None = None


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
        raise InputError("ce projet est trop détaillé : vérifiez-le avec « lisiere check »")
    files = {name: base64.b64encode(project.file(name)).decode() for name in carried}
    return as_json(work=work.model_dump(), files=files)


def _act(case: Case, action: Action) -> Case:
    if action.do in ("add", "remove"):
        for group in Interview(case).groups:
            if action.do == "add" and group.extends and group.extends.path == action.path:
                return answers.add_item(case, group.extends)
            if action.do == "remove" and group.topic and group.removable == action.path:
                return answers.remove_item(case, group.topic, action.path)
    elif action.do == "answer":
        if found := Interview(case).find(action.path):
            return answers.answer(case, found[1], action.value)
        if action.path == _APPROACH and (question := field_question(case, _APPROACH, None)):
            return answers.answer(case, question, action.value)
    return case  # a stale page: show the present state


def step(body: bytes, packs: Sequence[Pack]) -> Reply:
    call, case = _read(body, packs)
    name = call.step if call.step in words.steps() else next(iter(words.steps()))
    action, edited, mistake = call.action, None, None
    if action and action.do == "edit":
        edited = action.path
    elif action:
        try:
            case = _act(case, action)
        except InputError as error:
            typed = action.value if isinstance(action.value, str) else ""
            edited, mistake = action.path, Mistake(sentence(faults_of(error)[0].message), typed)
    return as_json(work=case.work.model_dump(), html=screen(case, name, call.held, edited, mistake))


def plan(body: bytes, packs: Sequence[Pack]) -> Reply:
    call, case = _read(body, packs)
    case = sketch.redraw(case, call.drawing) if call.drawing else case
    return as_json(work=case.work.model_dump(), view=sketch.view(case))


def project_file(body: bytes, packs: Sequence[Pack]) -> Reply:
    _, case = _read(body, packs)
    return Reply(case.saved().encode(), YAML, file_name=FILE_NAME)


def remedy(body: bytes, packs: Sequence[Pack]) -> Reply:
    from checker.remedy import find_remedy

    _, case = _read(body, packs)
    found = find_remedy(case.project, packs)
    view = None
    if found.amended:
        after = Case(found.amended, case.asked, case.files, packs)
        changes = [
            action.model_dump(include={"subject", "before", "after"}) for action in found.actions
        ]
        view = sketch.view(after) | {"changes": changes}
    return as_json(html=page("remedy.html", remedy=found, view=view, heat=words.results("heat")))


def pdf(body: bytes, packs: Sequence[Pack]) -> Reply:
    """Marked as a self-assessment whoever wrote the project, since anyone may have changed it."""
    from checker.dossier import render_pdf
    from checker.remedy import find_remedy

    _, case = _read(body, packs)
    document = copy.deepcopy(case.document)
    put(document, "assessment.self_assessment", True)
    case = case.amended(document, case.asked)
    found = find_remedy(case.project, packs) if case.too_exposed else None
    content = render_pdf(case.project, case.assessment, packs, remedy=found)
    return Reply(content, PDF, file_name="auto-evaluation.pdf")
