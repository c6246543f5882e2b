"""Ticking an action changes the project as the action does, and can be taken back."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date, timedelta
from typing import Annotated

from pydantic import BaseModel, Field, ValidationError

from checker.errors import InputError
from checker.french import clip, long_date
from checker.model.base import LONGEST_TEXT
from checker.remedy import Edit, apply_edits
from checker.web.owner.answers import checked, forget_removed
from checker.web.owner.work import Case, Done
from checker.web.paths import Document, is_under, value_at

DONE_ON = "Fait le"


class Tick(BaseModel):
    text: Annotated[str, Field(max_length=LONGEST_TEXT)] = ""
    goal: Annotated[str, Field(max_length=50)] = ""
    edits: Annotated[list[Edit], Field(max_length=5000)]
    on: date | None = None  # None for a mere declaration, which is no work and is not recorded
    photo: Annotated[str, Field(pattern=r"^[\w-]{1,60}\.jpg$")] | None = None


def _remark(done: Done) -> str:
    text = f"{DONE_ON} {long_date(done.on)}, d'après le propriétaire. {done.text}"
    return clip(text, LONGEST_TEXT)


def _reversed(document: Document, edit: Edit) -> Edit:
    """Where the edit creates a block or an item, the whole of it is put back."""
    path = edit.path
    while (parent := path.rpartition(".")[0]) and value_at(document, parent) in (None, "none"):
        path = parent
    return Edit(path=path, value=value_at(document, path))


def _applied(case: Case, edits: Sequence[Edit | Document]) -> Document:
    try:
        return apply_edits(case.project, map(Edit.model_validate, edits)).to_document()
    except ValidationError as error:
        cause = "le projet a trop changé depuis cette action : corrigez plutôt vos réponses"
        raise InputError(cause) from error


def _edited(case: Case, edits: list[Edit]) -> Document:
    document = _applied(case, edits)
    doubts = document.get("to_confirm", ())
    document["to_confirm"] = [
        doubt for doubt in doubts if not any(is_under(doubt["path"], e.path) for e in edits)
    ]
    return document


def tick(case: Case, ticked: Tick) -> Case:
    document, done = _edited(case, ticked.edits), list(case.progress.done)
    if ticked.on:
        if ticked.on > date.today() + timedelta(days=1):  # her day may have begun before ours
            raise InputError(
                "cette date est à venir : cochez une action une fois qu'elle est faite"
            )
        undo = [_reversed(case.document, edit).model_dump() for edit in reversed(ticked.edits)]
        lost = [e for e in case.document.get("to_confirm", ()) if e not in document["to_confirm"]]
        entry = Done(**ticked.model_dump(exclude={"edits"}), undo=undo, doubts=lost)
        done.append(entry)
        document["remarks"] = [*document.get("remarks", ()), _remark(entry)]
        if entry.photo:
            photo = {"file": entry.photo, "kind": "photo", "caption": _remark(entry)}
            document["evidence"] = [*document.get("evidence", ()), photo]
        method = case.project.assessment
        if method.self_assessment and method.date and method.date < entry.on:
            document["assessment"]["date"] = entry.on.isoformat()
    return _with_ticks(case, document, done)


def untick(case: Case, rank: int) -> Case:
    done = list(case.progress.done)
    if not 0 <= rank < len(done):
        return case  # a stale page
    entry = done.pop(rank)
    document = _applied(case, entry.undo)
    document["to_confirm"] = [*document.get("to_confirm", ()), *entry.doubts]
    document["remarks"] = [text for text in document.get("remarks", ()) if text != _remark(entry)]
    document["evidence"] = [e for e in document.get("evidence", ()) if e["file"] != entry.photo]
    return _with_ticks(case, document, done)


def _with_ticks(case: Case, document: Document, done: list[Done]) -> Case:
    amended = case.amended(document, forget_removed(case, document, list(case.asked)))
    return checked(case, replace(amended, progress=case.progress.model_copy(update={"done": done})))
