"""What each screen of the owner's path shows."""

from dataclasses import dataclass
from datetime import date
from typing import Any

from checker.french import long_date
from checker.model.project import FORMAT
from checker.rulebook.phrasing import with_article
from checker.web import words
from checker.web.owner import advice, goals, on_map, sketch
from checker.web.owner.fire_day import fire_day
from checker.web.owner.journey import LETTER, PLAN, RESULT, REVIEW, TOWN_HALL, Journey, Screen
from checker.web.owner.ticks import DONE_ON
from checker.web.owner.work import Case
from checker.web.pages import page

_CAVEATS = ("warning", "assumption", "advisory")
_BEYOND_FUELS_M = 5
_ABOUT_THE_PLAN = (".facades", ".position", "to_confirm.building.footprint", "to_confirm.sources")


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
    touched: str = ""  # the question that was last acted on
    mistake: Mistake | None = None
    typed: dict[str, str] | None = None  # in the other fields, and not yet taken
    can_undo: bool = False


def _questions(journey: Journey, screen: Screen, showing: Showing) -> dict[str, Any]:
    waiting = screen.waiting
    asked = [
        one for one in journey.first if one.waiting or one.asked[0][1].path in journey.case.asked
    ]
    expanded = [question.path for question in waiting] + [showing.edited or ""]
    with_plan = [path for path in expanded if path.endswith(_ABOUT_THE_PLAN)]
    fuels = journey.case.project.stored_fuels or ()
    mapped = screen.layout in ("plants", "buildings")
    return {
        "screen": screen,
        "rank": asked.index(screen) + 1 if screen in asked else 0,
        "count": len(asked),
        "left": len(journey.countdown),
        "reach_m": max((fuel.distance_m or 0 for fuel in fuels), default=0) + _BEYOND_FUELS_M,
        "with_plan": with_plan,
        "view": sketch.owners_view(journey.case) if with_plan or mapped else None,
        "map": on_map.shown(journey.case, screen, showing.touched) if mapped else None,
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
    headlines = [case.plain(with_article(one)) for one in result.notices if one.headline]

    def notices(*kinds: str) -> list[str]:
        return [case.plain(with_article(one)) for one in result.notices if one.kind in kinds]

    return {
        "assessment": result,
        "verdict": words.results("verdicts")[result.verdict],
        "approach": words.results("approaches").get(result.approach),
        "chosen_approach": case.project.assessment.approach,
        "threats": advice.threats(case),
        "unknown_heat": advice.unknown_heat(case),
        "goals": goals.goals_of(journey, None),
        "waiting": journey.waiting,
        "countdown": journey.countdown,
        "requests": journey.for_the_town_hall(),
        "day": fire_day(case, ""),
        # They qualify a pass. Above a failure they would only push the actions down.
        "headlines": [] if result.verdict == "non_compliant" else headlines,
        "caveats": [text for text in notices(*_CAVEATS) if not text.startswith(DONE_ON)],
        "older": case.project.format < FORMAT,
        "not_examined": dict.fromkeys(case.plain(one.label).lower() for one in result.not_examined),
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
        "lacks_a_map": case.lacks_a_map,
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
        return page("questions.html", **context, **_questions(journey, found, showing))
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
