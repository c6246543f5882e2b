"""One move along the owner's path: apply what was done on a screen, and choose the next."""

from dataclasses import replace
from typing import Literal

from pydantic import BaseModel

from checker.errors import InputError
from checker.french import sentence
from checker.model.project import FORMAT
from checker.web import words
from checker.web.owner import answers, screens, sketch, ticks
from checker.web.owner.interview import Interview
from checker.web.owner.journey import PLAN, PLAN_SEEN, TOWN_HALL, Journey
from checker.web.owner.on_map import USUAL, usual_buildings
from checker.web.owner.questions import NO, YES, field_question
from checker.web.owner.screens import Mistake, Showing
from checker.web.owner.work import Case
from checker.web.server.replies import faults_of

_CHECKLIST = "equipements"
_APPROACH = "assessment.approach"  # never missing, so never asked; a button of the result sets it


class Action(BaseModel):
    do: Literal[
        "answer",
        "confirm",
        "edit",
        "add",
        "remove",
        "next",
        "upgrade",
        "checklist",
        "confirm_all",
        "alike",
        "annex",
        "tick",
        "untick",
    ]
    path: str = ""
    value: str | list[str] | None = None
    tick: ticks.Tick | None = None
    # The screen's other fields: what they hold, or None for those left blank.
    fields: dict[str, str | list[str] | None] = {}


def _answered(case: Case, path: str, reply: answers.Reply) -> Case:
    if found := Interview(case).find(path):
        return answers.answer(case, found[1], reply)
    if path == _APPROACH and (question := field_question(case, path, None)):
        return answers.answer(case, question, reply)
    return case  # a stale page, or an answer that another has made moot


def _answered_at_once(case: Case, action: Action, step: str) -> Case:
    screen = Journey(Interview(case)).find(step)
    if screen is None:
        return case
    if action.do == "confirm_all":
        return answers.confirm(case, screen.waiting)
    if action.do == "checklist":  # `value` holds the boxes that are ticked
        ticked = action.value or ()
        replies = [(one, YES if one.path in ticked else NO) for one in screen.waiting]
        return answers.answer_all(case, replies)
    return answers.answer_all(case, [(one, USUAL) for one in usual_buildings(case, screen)])


def _passed_over(case: Case, action: Action, step: str) -> Case:
    """A question that was shown and left stays unknown, and is not put again."""
    passed = [PLAN_SEEN] if step == PLAN else []
    if screen := Journey(Interview(case)).find(step):
        # A list, or a map, shows many questions without a field for each.
        for question in (q for q in screen.waiting if screen.layout or q.path in action.fields):
            passed += [question.path, *(p for one in question.presets.values() for p in one.also)]
    return case.amended(case.document, [*case.asked, *passed]) if passed else case


def _acted(case: Case, action: Action, step: str) -> Case:
    if action.do == "answer":
        return _answered(case, action.path, action.value)
    if action.do == "upgrade":
        afresh = replace(case, progress=case.progress.model_copy(update={"closed": []}))
        return afresh.amended(case.document | {"format": FORMAT}, case.asked)
    if action.do in ("checklist", "confirm_all", "alike"):
        return _answered_at_once(case, action, step)
    if action.do == "annex":
        return answers.checked(case, sketch.annex(case, action.path))
    if action.do == "next" and step != TOWN_HALL:
        return _passed_over(case, action, step)
    if action.do == "confirm" and (found := Interview(case).find(action.path)):
        return answers.confirm(case, [found[1]])
    if action.do in ("add", "remove"):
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
        at_once = action.do in ("checklist", "confirm_all") and step not in journey.waiting
        unseen = current and current.chapter != TOWN_HALL and current.waiting
        if (on_first or at_once or action.do == "next") and not unseen:
            return journey.after(step)
    if screens.exists(journey, step):
        return step
    # An answer may have taken away the last question of its screen, and the screen with it.
    return journey.after(step) if action and step in words.screens() else journey.start()


def move(case: Case, action: Action | None, showing: Showing) -> tuple[Case, str]:
    """The amended case and its screen, whose name is left in `showing.step`."""
    if action and action.do == "tick" and action.tick:
        case, action = ticks.tick(case, action.tick), None
    elif action and action.do == "untick" and action.path.isdecimal():
        case, action = ticks.untick(case, int(action.path)), None
    elif action and action.do == "next" and (boxes := action.fields.get(_CHECKLIST)):
        action = Action(do="checklist", value=boxes)  # ticked, then left by the wrong button
    try:
        if action:
            before, case = case, _applied(case, action, showing)
            showing.can_undo = answers.loses_answers(before.document, case.document)
            showing.touched = action.path
            if action.do == "edit" and not showing.mistake:
                showing.edited = action.path
        journey = Journey(Interview(case))
    except InputError:  # without its packs, not even the questions are known
        return case, screens.without_packs(case, showing)
    showing.step = _destination(journey, action, showing)
    closed = journey.closed_at(showing.step)
    progress = case.progress.model_copy(update={"closed": closed})
    return replace(case, progress=progress), screens.screen(journey, showing)
