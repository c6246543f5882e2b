"""One move along the owner's path: apply what was done on a screen, and choose the next."""

import copy
import re
from typing import Literal

from pydantic import BaseModel

from checker.errors import InputError
from checker.french import sentence
from checker.model.project import FORMAT
from checker.web import answers, screens
from checker.web.interview import Interview
from checker.web.journey import PLAN, PLAN_SEEN, TOWN_HALL, Journey
from checker.web.questions import NO, field_question
from checker.web.replies import faults_of
from checker.web.screens import Mistake, Showing
from checker.web.work import Case

# Never missing, so never asked; a button of the result sets them.
_SETTINGS = re.compile(r"assessment\.approach|sources\..+\.model")


class Action(BaseModel):
    do: Literal["answer", "confirm", "edit", "add", "remove", "none", "next", "upgrade"]
    path: str = ""
    value: str | list[str] | None = None
    # The screen's other fields: what they hold, or None for those left blank.
    fields: dict[str, str | list[str] | None] = {}


def _answered(case: Case, path: str, reply: answers.Reply) -> Case:
    if found := Interview(case).find(path):
        return answers.answer(case, found[1], reply)
    if _SETTINGS.fullmatch(path) and (question := field_question(case, path, None)):
        return answers.answer(case, question, reply)
    return case  # a stale page, or an answer that another has made moot


def _acted(case: Case, action: Action, step: str) -> Case:
    if action.do == "answer":
        return _answered(case, action.path, action.value)
    if action.do == "upgrade":
        return case.amended(copy.deepcopy(case.document) | {"format": FORMAT}, case.asked)
    if action.do == "none":
        for path in action.value or ():
            case = _answered(case, path, NO)
    elif action.do == "next" and step != TOWN_HALL:
        # Passed over, a question stays unknown and is not put again.
        passed = [PLAN_SEEN] if step == PLAN else []
        for _, question in Interview(case).open():
            if question.path in action.fields:
                passed += question.members or [question.path]
        return case.amended(case.document, [*case.asked, *passed]) if passed else case
    elif action.do == "confirm" and (found := Interview(case).find(action.path)):
        return answers.confirm(case, found[1])
    elif action.do in ("add", "remove"):
        for group in Interview(case).groups:
            if action.do == "add" and group.extends and group.extends.path == action.path:
                return answers.add_item(case, group.extends)
            if action.do == "remove" and group.topic and group.item == action.path:
                return answers.remove_item(case, group.topic, action.path)
    return case


def _applied(case: Case, action: Action, showing: Showing) -> Case:
    """Stops at the first answer that is refused, which stays in its field."""
    filled = {path: reply for path, reply in action.fields.items() if reply and path != action.path}
    path, reply = action.path, action.value
    try:
        for path, reply in filled.items():
            case = _answered(case, path, reply)
        path, reply = action.path, action.value
        return _acted(case, action, showing.step)
    except InputError as error:
        typed = reply if isinstance(reply, str) else ""
        showing.edited = path
        showing.mistake = Mistake(sentence(faults_of(error)[0].message), typed)
        showing.typed = {path: text for path, text in filled.items() if isinstance(text, str)}
        return case


def _destination(journey: Journey, action: Action | None, showing: Showing) -> str:
    step, current = showing.step, journey.find(showing.step)
    if action and not showing.mistake:
        on_first = current and current.is_first and action.do in ("answer", "confirm")
        # An answer that was typed may have brought up a question that she has not seen.
        unseen = current and current.chapter != TOWN_HALL and current.waiting
        if (on_first or action.do == "next") and not unseen:
            return journey.after(step)
    return step if screens.exists(journey, step) else journey.start()


def move(case: Case, action: Action | None, showing: Showing) -> tuple[Case, str]:
    """The amended case and its screen, whose name is left in `showing.step`."""
    try:
        if action:
            before, case = case, _applied(case, action, showing)
            showing.can_undo = answers.loses_answers(before.document, case.document)
            if action.do == "edit" and not showing.mistake:
                showing.edited = action.path
        journey = Journey(Interview(case))
    except InputError:  # without its packs, not even the questions are known
        return case, screens.without_packs(case, showing)
    showing.step = _destination(journey, action, showing)
    return case, screens.screen(journey, showing)
