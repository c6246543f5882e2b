"""The owner's four goals: what each has done, and what it has left (`wording/goals.yaml`)."""

from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from typing import Any

from checker.french import counted, listing
from checker.model.result import SETTLED, Finding
from checker.remedy import GOAL_TITLES, Action, Remedy, goal_of
from checker.web import words
from checker.web.owner import advice
from checker.web.owner.advice import Advice, Gap
from checker.web.owner.journey import TOWN_HALL, Journey
from checker.web.owner.work import Case, Done, is_mapped

SHELTER, GARDEN = "shelter", "garden"
_TITLES = {str(name): title for name, title in GOAL_TITLES.items()}


@dataclass(frozen=True)
class Step:
    """An action of the plan, as the owner's page and her document show it."""

    rank: int | None  # None for another way to the same end
    action: Action
    drawing: str

    @property
    def tick(self) -> dict[str, Any]:
        """What the browser sends back once it is done."""
        edits = [edit.model_dump(mode="json") for edit in self.action.edits]
        return {"text": self.action.text, "goal": self.action.goal, "edits": edits}


@dataclass
class Goal:
    id: str
    title: str
    aim: str
    has_plan: bool  # False while the plan is still being sought
    reached: bool = False
    conclusion: str = ""  # said once it is reached
    steps: list[Step] = field(default_factory=list)
    questions: dict[str, str] = field(default_factory=dict)  # path, and the screen that puts it
    gaps: list[Gap] = field(default_factory=list)
    needs_town_hall: bool = False
    beyond_the_plan: list[Advice] = field(default_factory=list)
    passed: list[str] = field(default_factory=list)
    done: list[tuple[int, Done]] = field(default_factory=list)  # with its rank among all the ticks

    @property
    def left(self) -> str:
        """In a few words. It counts things, and is no score."""
        counts = {
            ("action", "actions"): len(self.steps),
            ("point à régler", "points à régler"): len(self.beyond_the_plan),
            ("inconnue", "inconnues"): len(self.gaps),
        }
        parts = [counted(count, *nouns) for nouns, count in counts.items() if count]
        # Questions are not counted here: only the countdown is sure never to rise.
        parts += ["des questions"] if self.questions else []
        parts += ["la réponse de la mairie"] if self.needs_town_hall else []
        return listing(parts) or (
            "les trois autres objectifs" if self.id == SHELTER else "à vérifier"
        )


def _first_match(name: str, patterns: dict[str, list[str]]) -> str | None:
    matching = (key for key, some in patterns.items() if any(fnmatchcase(name, p) for p in some))
    return next(matching, None)


def step_of(case: Case, action: Action, rank: int | None = None) -> Step:
    fuels = {fuel.id: fuel.kind for fuel in case.project.stored_fuels or ()}
    fuel = fuels.get(action.subject) if action.task.startswith("operation.") else None
    name = action.task if fuel in (None, "firewood", "other") else fuel
    return Step(rank, action, _first_match(name or "", words.goals("drawings")) or "")


def steps_of(case: Case, remedy: Remedy) -> list[Step]:
    """The plan in its own order and numbers, after the plants to remove first."""
    first = [step_of(case, plant.action) for plant in remedy.first_to_go if plant.action]
    return first + [step_of(case, action, rank) for rank, action in enumerate(remedy.actions, 1)]


def _sorted_findings(journey: Journey) -> dict[str, list[Finding]]:
    # What a map gave is not her garden: its height is needed for the shelter alone.
    mapped = {source.id for source in journey.case.project.sources or () if is_mapped(source)}
    needs = {name: text["needs"] for name, text in words.goals("goals").items()}
    by_goal: dict[str, list[Finding]] = {name: [] for name in words.goals("goals")}
    for finding in journey.case.assessment.findings:
        goal: str = goal_of(finding)
        if goal == SHELTER and finding.subject not in mapped:
            name = finding.subject if finding.rule == "approach.assumption" else finding.rule
            goal = _first_match(name, needs) or SHELTER
        by_goal[goal].append(finding)
    return by_goal


def _add_unknowns(goal: Goal, journey: Journey, unsettled: list[Finding], gaps: list[Gap]) -> None:
    missing = {path for finding in unsettled for path in finding.missing}
    missing |= {journey.interview.asked_by.get(path, path) for path in missing}
    goal.gaps = [gap for gap in gaps if gap.about in missing]
    for screen in journey.screens:
        if screen.id == TOWN_HALL:
            unanswered = {q.path for _, q in screen.asked if q.state != "answered"}
            goal.needs_town_hall = not missing.isdisjoint(unanswered)
            continue
        for question in screen.waiting:
            if question.path.removeprefix("to_confirm.") in missing:
                goal.questions[question.path] = screen.id


def goals_of(journey: Journey, remedy: Remedy | None) -> list[Goal]:
    """A goal is reached when none of its findings is open and the plan asks nothing more for it.
    The shelter is reached only with the verdict. Without the plan, the garden is never reached."""
    case, gaps = journey.case, advice.gaps(journey)
    steps = steps_of(case, remedy) if remedy else []
    remaining = remedy.remaining if remedy else case.assessment.priorities
    unplanned = {(one.rule, one.subject) for one in remaining if one.status != "missing"}
    planned = {(step.action.rule or "", name) for step in steps for name in step.action.subjects}
    unplanned -= planned
    goals = []
    for name, findings in _sorted_findings(journey).items():
        text = words.goals("goals")[name]
        goal = Goal(name, _TITLES[name], text["aim"], remedy is not None)
        unsettled = [finding for finding in findings if finding.status not in SETTLED]
        held = (f for f in findings if f.status == "pass" and f.step != "approach")
        passed = [finding.title for finding in held if not finding.declares_absence]
        doubted = {finding.title for finding in unsettled}
        goal.passed = [title for title in dict.fromkeys(passed) if title not in doubted]
        goal.steps = [step for step in steps if step.action.goal == name]
        goal.done = [(n, one) for n, one in enumerate(case.progress.done) if one.goal == name]
        stuck = [f for f in unsettled if f.status != "missing" and (f.rule, f.subject) in unplanned]
        goal.beyond_the_plan = advice.things_to_do(case, stuck)
        undecided = [f for f in unsettled if (f.rule, f.subject) not in planned]
        _add_unknowns(goal, journey, undecided, gaps)
        if name == SHELTER:
            goal.reached = case.assessment.verdict == "compliant"
        else:
            goal.reached = not (unsettled or goal.steps or (name == GARDEN and remedy is None))
        goal.conclusion = text["reached"] if passed else text.get("needless", text["reached"])
        goals.append(goal)
    return goals
