"""Writes an owner's answer into the project, leaving every other key as it was."""

import copy
from itertools import count
from typing import Any

from checker.errors import InputError
from checker.french import quantity
from checker.model.base import convert
from checker.model.kinds import kind_named
from checker.model.scalars import parse_number, refuse_ambiguous
from checker.web import layers
from checker.web.paths import Document, is_under, put, value_at
from checker.web.questions import ALL, NO, YES, Question, items_of
from checker.web.words import Topic
from checker.web.work import Case

Reply = str | list[str] | None  # None is "Je ne sais pas"

_OPENING = "zoning.performance_approach_allowed"
_WHOLE_HOUSE = 3


def answer(case: Case, question: Question, reply: Reply) -> Case:
    document = copy.deepcopy(case.document)
    if reply == [] or (isinstance(reply, str) and not reply.strip()):
        if not question.phrasing.optional:
            raise InputError("donnez une réponse, ou choisissez « Je ne sais pas »")
        reply = None
    asked = list(case.asked)
    if layers.is_material(question.path) and not isinstance(reply, list):
        stale = layers.set_material(document, question.path, reply)
        asked = [path for path in asked if not any(is_under(path, old) for old in stale)]
        return _amended(case, document, [*asked, *[question.path] * (reply is None)])
    if question.topic:
        _set_items(case, document, question.topic, reply)
    elif question.control == "confirm":
        if reply == YES:
            assumed = question.path.removeprefix("to_confirm.")
            document["to_confirm"] = [e for e in document["to_confirm"] if e["path"] != assumed]
    else:
        value = None if reply is None else _value(question, reply)
        if value == {} and isinstance(kept := value_at(document, question.path), dict):
            value = kept
        put(document, question.path, value)
        _choose_method(document, question.path, value)
    return _amended(case, document, [*asked, question.path])


def _value(question: Question, reply: str | list[str]) -> Any:
    if question.control == "several":
        return reply
    if question.control == "number" and isinstance(reply, str):
        return _amount(question, reply)
    try:
        value = convert(question.spec, reply) if question.spec else reply
    except ValueError as error:
        raise InputError(str(error)) from error
    if ".local." in question.path:
        return reply
    return value.isoformat() if hasattr(value, "isoformat") else value


def _amount(question: Question, text: str) -> float:
    phrasing = question.phrasing
    try:
        refuse_ambiguous(question.path, text)
        amount = parse_number(text, question.unit)
    except ValueError as error:
        raise InputError(str(error)) from error
    if phrasing.largest and amount > phrasing.largest:
        largest = quantity(phrasing.largest, question.unit)
        raise InputError(f"plus de {largest}, c'est beaucoup : vérifiez l'unité")
    return round(amount * phrasing.scale, 6)


def _choose_method(document: Document, path: str, value: object) -> None:
    """The owner is not asked for an approach: it follows from what the commune admits."""
    method = document.setdefault("assessment", {})
    if path == _OPENING and method.get("self_assessment") and method.get("approach") != "optimal":
        method["approach"] = "descriptive" if value is False else "simplified"
    if path in (_OPENING, "assessment.approach") and method.get("approach") == "simplified":
        method.setdefault("strategy", _WHOLE_HOUSE)


def _set_items(case: Case, document: Document, topic: Topic, reply: Reply) -> None:
    where = topic.list or ""
    own, items = items_of(case, topic), value_at(document, where) or []
    if topic.kind:
        absent = [kind for kind in case.project.absent if kind != topic.kind]
        document["absent"] = [*absent, topic.kind] if reply == NO else absent
    if reply in (None, NO):
        others = [item for item in items if item not in own]
        put(document, where, others if topic.kind or reply == NO else None)
    elif isinstance(reply, list) and topic.presence:
        known = topic.presence.options
        kinds = {item["id"]: item["kind"] if item.get("kind") in known else "other" for item in own}
        put(document, where, [item for item in items if kinds.get(item["id"]) in reply])
        for kind in reply:
            if kind in known and kind not in kinds.values():
                _append(document, topic, known[kind].lower().replace(" ", "-"), {"kind": kind})
    elif not own:
        all_round = topic.kind and kind_named(topic.kind).on_every_facade and not topic.interior
        _append(document, topic, topic.id, {"facades": ALL} if all_round else {})


def _append(document: Document, topic: Topic, stem: str, content: Document) -> None:
    items = value_at(document, topic.list or "") or []
    taken = {item["id"] for item in [*items, *(value_at(document, "refuge.elements") or [])]}
    names = (stem if rank == 1 else f"{stem}-{rank}" for rank in count(1))
    item = {"id": next(name for name in names if name not in taken)}
    kind: Document = {"kind": topic.kind} if topic.kind else {}
    kind |= {"interior": True} if topic.interior else {}
    put(document, topic.list or "", [*items, item | kind | content])


def add_item(case: Case, topic: Topic) -> Case:
    document = copy.deepcopy(case.document)
    _append(document, topic, topic.id, {})
    return _amended(case, document, list(case.asked))


def remove_item(case: Case, topic: Topic, path: str) -> Case:
    """Removing the last one makes the list unknown again, not empty."""
    document, where = copy.deepcopy(case.document), topic.list or ""
    kept = [item for item in value_at(document, where) or [] if f"{where}.{item['id']}" != path]
    put(document, where, kept or None)
    return _amended(case, document, [asked for asked in case.asked if asked != topic.path])


def _amended(case: Case, document: Document, asked: list[str]) -> Case:
    amended = case.amended(document, still_relevant(case, document, asked))
    if amended.problem and str(amended.problem) != str(case.problem):
        raise amended.problem
    return amended


def still_relevant(case: Case, document: Document, asked: list[str]) -> list[str]:
    """Forget the answers about removed items, or a new one of the same name would inherit them."""
    gone = [
        path
        for where in ("elements", "sources", "stored_fuels", "defendability.water")
        for item in value_at(case.document, where) or ()
        if value_at(document, path := f"{where}.{item['id']}") is None
    ]
    return [path for path in asked if not any(is_under(path, item) for item in gone)]
