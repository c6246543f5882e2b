"""Writes an owner's answer into the project, leaving every other key as it was."""

import copy
from collections.abc import Iterable
from itertools import count
from typing import Any

from checker.errors import InputError
from checker.french import quantity
from checker.model.base import convert
from checker.model.exposure import ROOF
from checker.model.kinds import kind_named
from checker.model.scalars import parse_number, refuse_ambiguous
from checker.web.owner import layers
from checker.web.owner.questions import ALL, NO, YES, Question, in_doubt, items_of
from checker.web.owner.work import Case
from checker.web.paths import Document, is_under, put, value_at
from checker.web.words import Topic

Reply = str | list[str] | None  # None is "Je ne sais pas"

_OPENING = "zoning.performance_approach_allowed"
_WHOLE_HOUSE = 3


def answer(case: Case, question: Question, reply: Reply) -> Case:
    return checked(case, _answered(case, question, reply))


def answer_all(case: Case, replies: Iterable[tuple[Question, Reply]]) -> Case:
    """Writes all the replies, then assesses the project once."""
    amended = case
    for question, reply in replies:
        amended = _answered(amended, question, reply)
    return checked(case, amended)


def checked(before: Case, after: Case) -> Case:
    """Refuses a change that leaves the project with no result."""
    if after.problem and str(after.problem) != str(before.problem):
        raise after.problem
    return after


def _answered(case: Case, question: Question, reply: Reply) -> Case:
    document, path = copy.deepcopy(case.document), question.path
    if reply == [] or (isinstance(reply, str) and not reply.strip()):
        if not question.phrasing.optional:
            raise InputError("donnez une réponse, ou choisissez « Je ne sais pas »")
        reply = None
    asked = list(case.asked)
    preset = question.presets.get(reply) if isinstance(reply, str) else None
    if preset:
        reply = preset.answer
        previous = question.presets.get(question.shown_as or "")
        for former in previous.also if previous else ():
            put(document, former, None)
    if reply is None and _has_value_to_keep(case, question):
        _doubt(document, path, f"Réponse incertaine : {question.phrasing.ask}")
    elif layers.is_material(path) and not isinstance(reply, list):
        stale = layers.set_material(document, path, reply)
        asked = [one for one in asked if not any(is_under(one, old) for old in stale)]
        for settled in (path, *stale):
            _settle(document, settled)
        return _amended(case, document, [*asked, path] if reply is None else asked)
    elif question.control == "confirm":
        if reply == YES:
            _settle(document, path.removeprefix("to_confirm."))
            return _amended(case, document, [one for one in asked if one != path])
    else:
        covered = _write(case, document, question, reply)
        asked += [covered] if covered else []
        if reply is not None:
            _settle(document, path)
    for other, value in preset.also.items() if preset else ():
        put(document, other, value)
        _settle(document, other)
    return _amended(case, document, [*asked, path])


def confirm(case: Case, questions: list[Question]) -> Case:
    """Accepts the present value of each question, and takes it off `to_confirm`."""
    document, asked = copy.deepcopy(case.document), list(case.asked)
    for question in questions:
        if question.answer or question.control == "confirm":
            _settle(document, question.path.removeprefix("to_confirm."))
        asked += [question.path] if question.control != "confirm" else []
    return _amended(case, document, asked)


def _has_value_to_keep(case: Case, question: Question) -> bool:
    """Whether "Je ne sais pas" would erase an item, a part of one, or what a map gave."""
    if question.topic:
        return question.topic.on_roof or bool(items_of(case, question.topic))
    value = value_at(case.document, question.path)
    return isinstance(value, dict) or (value is not None and in_doubt(case, question.path))


def _doubt(document: Document, path: str, note: str) -> None:
    """Lists `path` under `to_confirm`, so that no pass rests on its value."""
    entries = document.setdefault("to_confirm", [])
    if all(entry["path"] != path for entry in entries):
        entries.append({"path": path, "note": note})


def _settle(document: Document, path: str) -> None:
    document["to_confirm"] = [e for e in document.get("to_confirm", ()) if e["path"] != path]


def _write(case: Case, document: Document, question: Question, reply: Reply) -> str | None:
    """Returns the path of a second question that the reply answers too."""
    path, key = question.path, question.phrasing.covers
    detail = reply if key and reply not in (None, YES, NO) else None
    reply = YES if detail else reply
    if topic := question.topic:
        before = {item["id"] for item in value_at(document, topic.list or "") or ()}
        _set_items(case, document, topic, reply)
        added = (i for i in value_at(document, topic.list or "") or () if i["id"] not in before)
        if item := next(added, None) or next(iter(items_of(case, topic)), None):
            path = f"{topic.list}.{item['id']}"
    else:
        value = None if reply is None else _value(question, reply)
        if value == {} and isinstance(kept := value_at(document, path), dict):
            value = kept
        put(document, path, value)
        _choose_method(document, path, value)
    if detail:
        put(document, f"{path}.{key}", detail)
    return f"{path}.{key}" if detail else None


def _value(question: Question, reply: str | list[str]) -> Any:
    if question.control == "several":
        return reply if isinstance(reply, str) else ",".join(reply).split(",")
    if question.control == "spot":
        return str(reply).split(";")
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
    others = [item for item in items if item not in own]
    if topic.kind and not (topic.on_roof and reply == NO):
        absent = [kind for kind in case.project.absent if kind != topic.kind]
        none_left = reply == NO and all(item["kind"] != topic.kind for item in others)
        document["absent"] = [*absent, topic.kind] if none_left else absent
    if reply in (None, NO):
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
    kind |= {"facades": [ROOF]} if topic.on_roof else {}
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
    return case.amended(document, forget_removed(case, document, asked))


def forget_removed(case: Case, document: Document, asked: list[str]) -> list[str]:
    """Drops the doubts about removed items, and returns `asked` without them: a new item of the
    same name would inherit them."""
    gone = [
        path
        for where in ("elements", "sources", "stored_fuels", "defendability.water")
        for item in value_at(case.document, where) or ()
        if value_at(document, path := f"{where}.{item['id']}") is None
    ]

    def remains(path: str) -> bool:
        return not any(is_under(path, item) for item in gone)

    document["to_confirm"] = [e for e in document.get("to_confirm", ()) if remains(e["path"])]
    return list(filter(remains, asked))


def loses_answers(before: Any, after: Any) -> bool:
    """Whether an item or a part of one is gone, which is worth offering to take back."""
    if isinstance(before, dict):
        return not isinstance(after, dict) or any(
            key not in after or loses_answers(value, after[key])
            for key, value in before.items()
            if key not in ("to_confirm", "absent") and value != []
        )
    if isinstance(before, list) and before and isinstance(before[0], dict):
        return len(after) < len(before) or any(map(loses_answers, before, after))
    return False
