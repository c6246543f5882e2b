"""What each step of the owner's path shows."""

from dataclasses import dataclass
from typing import Any

from checker.errors import InputError
from checker.web import advice, sketch, words
from checker.web.interview import Interview
from checker.web.pages import page
from checker.web.work import Case

PLAN, RESULT = "plan", "resultat"
_CAVEATS = ("warning", "assumption", "advisory")


@dataclass(frozen=True)
class Mistake:
    message: str
    typed: str


def _is_drawn(case: Case) -> bool:
    return case.project.building.footprint is not None and case.project.sources is not None


def _progress(interview: Interview) -> dict[str, bool]:
    """Whether each step has nothing left to ask."""
    done = {name: not interview.open(name) for name in words.steps()}
    return done | {PLAN: _is_drawn(interview.case), RESULT: False}


def _questions(interview: Interview, step: str, edited: str | None) -> dict[str, Any]:
    waiting = interview.open(step)
    groups = [group for group in interview.groups if group.step == step]
    current = interview.find(edited) or next(iter(waiting), None)
    return {
        "current": current,
        "editing": bool(edited and interview.find(edited)),
        "groups": [group for group in groups if group.settled or group.removable],
        "optional": [pair for pair in interview.questions(step) if pair[1].state == "optional"],
        "view": sketch.view(interview.case)
        if current and current[1].path.endswith(".facades")
        else None,
    }


def _plan(case: Case) -> dict[str, Any]:
    return {
        "view": sketch.view(case),
        "informative": case.project.assessment.approach == "descriptive",
        "palette": words.results("palette"),
        "source_choices": words.source_choices(),
    }


def _result(interview: Interview) -> dict[str, Any]:
    case = interview.case
    result, waiting = case.assessment, interview.open()
    return {
        "assessment": result,
        "verdict": words.results("verdicts")[result.verdict],
        "approach": words.results("approaches").get(result.approach),
        "chosen_approach": case.project.assessment.approach,
        "to_fix": advice.things_to_do(case, "fail"),
        "to_study": advice.things_to_do(case, "study"),
        "gaps": list(advice.gaps(interview)),
        "waiting": len(waiting),
        "resume_at": waiting[0][0].step if waiting else None,
        "passed": [f for f in result.findings if f.status == "pass" and not f.declares_absence],
        "on_alert": [notice.text for notice in result.notices if notice.kind == "constraint"],
        "caveats": [notice.text for notice in result.notices if notice.kind in _CAVEATS],
        "needs_remedy": case.too_exposed,
        "view": sketch.view(case) if _is_drawn(case) else None,
    }


def screen(
    case: Case, step: str, held: list[str], edited: str | None, mistake: Mistake | None
) -> str:
    """`held` names the project's files that the browser has."""
    names = list(words.steps())
    context: dict[str, Any] = {
        "step": step,
        "previous": names[names.index(step) - 1] if step != names[0] else None,
        "next": names[names.index(step) + 1] if step != names[-1] else None,
        "lacking": [name for name in case.project.named_files if name not in held],
        "server_packs": case.packs,
        "problem": case.problem,
        "mistake": mistake,
        "heat": words.results("heat"),
    }
    try:
        interview = Interview(case)
    except InputError:  # without its packs, not even the questions are known
        lacking = [name for name in case.project.rules if name not in case.files]
        return page(
            "blocked.html", **context | {"done": {}, "lacking": lacking or case.project.rules}
        )
    context["done"] = _progress(interview)
    if step == PLAN:
        return page("plan.html", **context, **_plan(case))
    if step == RESULT and case.problem:
        return page("blocked.html", **context)
    if step == RESULT:
        return page("result.html", **context, **_result(interview))
    return page("questions.html", **context, **_questions(interview, step, edited))
