"""The goals and the plan of action, as the owner's page shows them."""

import base64
from typing import Any

from checker.assessment.clearing import clearing_duty
from checker.clearing import Duty
from checker.dossier.clearing import clearing_map
from checker.errors import InputError
from checker.french import quantity
from checker.remedy import GOAL_TITLES, Remedy, find_remedy
from checker.web import words
from checker.web.owner import goals, sketch
from checker.web.owner.interview import Interview
from checker.web.owner.journey import Journey
from checker.web.owner.work import Case
from checker.web.pages import page


def remedy_of(case: Case) -> Remedy:
    """The one plan that the page, her document and her dossier all show."""
    return find_remedy(case.project, case.packs, shares=False)


def plan_context(case: Case) -> dict[str, Any]:
    """What the page and her document have in common."""
    journey, remedy = Journey(Interview(case)), remedy_of(case)
    return {
        "remedy": remedy,
        "goals": goals.goals_of(journey, remedy),
        "goal_titles": GOAL_TITLES,
        "plan": goals.steps_of(case, remedy),
        "assessment": case.assessment,
        "plain": case.plain,
    }


def duty_of(case: Case) -> Duty | None:
    """None where no parcel is known, or nothing is to be cleared."""
    try:
        duty = clearing_duty(case.project, case.packs)
    except InputError:
        return None
    return duty if duty.result.total_m2 else None


def area_of(duty: Duty) -> str:
    return quantity(round(duty.result.total_m2, -1), "m²", 0)


def _after(case: Case, found: Remedy) -> dict[str, Any] | None:
    """The plan once the actions are done, with a pin for each that has a place."""
    if not (found.amended and any(action.before for action in found.actions)):
        return None
    changes = [one.model_dump(include={"subject", "before", "after"}) for one in found.actions]
    after = Case(found.amended, case.asked, case.files, case.packs)
    return sketch.owners_view(after) | {"changes": changes}


def _clearing(case: Case) -> dict[str, str] | None:
    if not (duty := duty_of(case)):
        return None
    picture = base64.b64encode(clearing_map(duty).encode()).decode()
    return {"map": f"data:image/svg+xml;base64,{picture}", "area": area_of(duty)}


def plan_of_action(case: Case) -> str:
    context = plan_context(case)
    remedy: Remedy = context["remedy"]
    instead = remedy.next_best.actions if remedy.next_best else []
    return page(
        "remedy.html",
        **context,
        instead=[goals.step_of(case, action) for action in instead],
        view=_after(case, remedy),
        clearing=_clearing(case),
        heat=words.results("heat"),
    )
