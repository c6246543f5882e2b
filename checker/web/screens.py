"""What each screen of the owner's path shows."""

from dataclasses import dataclass
from datetime import date
from typing import Any

from checker.french import long_date
from checker.model.project import FORMAT
from checker.web import advice, sketch, words
from checker.web.journey import LETTER, PLAN, RESULT, REVIEW, TOWN_HALL, Journey, Screen
from checker.web.pages import page
from checker.web.work import Case

_CAVEATS = ("warning", "assumption", "advisory")
_ABOUT_THE_PLAN = (
    ".facades",
    "sources.store",
    "to_confirm.building.footprint",
    "to_confirm.sources",
)


@dataclass(frozen=True)
class Mistake:
    message: str
    typed: str


@dataclass
class Showing:
    """What a screen shows besides the work."""

    step: str
    held: list[str]  # the project's files that the browser has
    edited: str | None = None
    mistake: Mistake | None = None
    typed: dict[str, str] | None = None  # in the other fields, and not yet taken
    can_undo: bool = False


def _questions(journey: Journey, screen: Screen, edited: str | None) -> dict[str, Any]:
    waiting = screen.waiting
    asked = [
        one for one in journey.first if one.waiting or one.asked[0][1].path in journey.case.asked
    ]
    expanded = [question.path for question in waiting] + [edited or ""]
    with_plan = [path for path in expanded if path.endswith(_ABOUT_THE_PLAN)]
    return {
        "screen": screen,
        "rank": asked.index(screen) + 1 if screen in asked else 0,
        "count": len(asked),
        "left": sum(len(one.screens) for one in journey.chapters),
        "yes_or_no": [q.path for q in waiting if q.control == "presence" and len(q.options) == 2],
        "with_plan": with_plan,
        "view": sketch.owners_view(journey.case) if with_plan else None,
    }


def _plan(case: Case) -> dict[str, Any]:
    return {
        "view": sketch.owners_view(case),
        "informative": case.project.assessment.approach == "descriptive",
        "palette": words.results("palette"),
        "source_choices": words.source_choices(),
    }


def _result(journey: Journey) -> dict[str, Any]:
    case = journey.case
    result = case.assessment

    passed = [f for f in result.findings if f.status == "pass" and not f.declares_absence]
    headlines = [case.names.plain(one.text) for one in result.notices if one.headline]

    def notices(*kinds: str) -> list[str]:
        return [case.names.plain(one.text) for one in result.notices if one.kind in kinds]

    return {
        "assessment": result,
        "verdict": words.results("verdicts")[result.verdict],
        "approach": words.results("approaches").get(result.approach),
        "chosen_approach": case.project.assessment.approach,
        "threats": advice.threats(case),
        "woods": sketch.forgotten_woods(case),
        "to_fix": advice.things_to_do(case, "fail"),
        "to_study": advice.things_to_do(case, "study"),
        "gaps": advice.gaps(journey),
        "chapters": journey.chapters,
        "requests": journey.for_the_town_hall(),
        "passed": list(dict.fromkeys(f.title for f in passed if f.step != "approach")),
        "on_alert": notices("constraint"),
        # They qualify a pass. Above a failure they would only push the actions down.
        "headlines": [] if result.verdict == "non_compliant" else headlines,
        "caveats": notices(*_CAVEATS),
        "older": case.project.format < FORMAT,
        "not_examined": dict.fromkeys(
            case.names.plain(one.label).lower() for one in result.not_examined
        ),
        "view": sketch.owners_view(case) if journey.is_drawn else None,
    }


def _letter(journey: Journey) -> dict[str, Any]:
    project = journey.case.project
    return {
        "requests": journey.for_the_town_hall(),
        "about": project.project,
        "parcel": project.site.parcel_id,
        "today": long_date(date.today()),
        "can_answer": journey.find(TOWN_HALL) is not None,
    }


def _frame(case: Case, showing: Showing) -> dict[str, Any]:
    return {
        "showing": showing,
        "previous": None,
        "lacking": [name for name in case.project.named_files if name not in showing.held],
        "problem": case.problem,
        "heat": words.results("heat"),
    }


def without_packs(case: Case, showing: Showing) -> str:
    lacking = [name for name in case.project.rules if name not in case.files]
    return page(
        "blocked.html", **_frame(case, showing) | {"lacking": lacking or case.project.rules}
    )


def screen(journey: Journey, showing: Showing) -> str:
    case, step = journey.case, showing.step
    context = _frame(case, showing) | {"previous": journey.before(step)}
    if found := journey.find(step):
        return page("questions.html", **context, **_questions(journey, found, showing.edited))
    if step == PLAN:
        return page("plan.html", **context, **_plan(case))
    if step == REVIEW:
        return page("review.html", **context, screens=journey.screens)
    if step == LETTER:
        return page("letter.html", **context, **_letter(journey))
    if case.problem:
        return page("blocked.html", **context)
    return page("result.html", **context, **_result(journey))


def exists(journey: Journey, step: str) -> bool:
    return step in (PLAN, RESULT, LETTER, REVIEW) or journey.find(step) is not None
