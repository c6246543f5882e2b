"""The plan of action, as the owner's page shows it."""

import base64
from typing import Any

from checker.assessment.clearing import clearing_duty
from checker.dossier import action_plan
from checker.dossier.clearing import clearing_map
from checker.errors import InputError
from checker.french import quantity
from checker.remedy import Remedy, find_remedy
from checker.web import advice, sketch, words
from checker.web.pages import page
from checker.web.work import Case


def _after(case: Case, found: Remedy) -> dict[str, Any] | None:
    """The plan once the actions are done, with a pin for each that has a place."""
    if not (found.amended and any(action.before for action in found.actions)):
        return None
    changes = [one.model_dump(include={"subject", "before", "after"}) for one in found.actions]
    after = Case(found.amended, case.asked, case.files, case.packs)
    return sketch.owners_view(after) | {"changes": changes}


def _clearing(case: Case) -> dict[str, str] | None:
    try:
        duty = clearing_duty(case.project, case.packs)
    except InputError:  # no parcel is known
        return None
    if not duty.result.total_m2:
        return None
    picture = base64.b64encode(clearing_map(duty).encode()).decode()
    return {
        "map": f"data:image/svg+xml;base64,{picture}",
        "area": quantity(round(duty.result.total_m2, -1), "m²", 0),
    }


def plan_of_action(case: Case) -> str:
    found = find_remedy(case.names.labelled(), case.packs)
    return page(
        "remedy.html",
        remedy=found,
        plain=case.names.plain,
        to_fix=[] if found.actions else advice.things_to_do(case, "fail"),
        models={
            source.id: source.model for source in (found.amended or case.project).sources or ()
        },
        view=_after(case, found),
        clearing=_clearing(case),
        heat=words.results("heat"),
    )


def printed(case: Case) -> bytes:
    project = case.names.labelled()
    return action_plan.render_pdf(project, find_remedy(project, case.packs), case.packs)
