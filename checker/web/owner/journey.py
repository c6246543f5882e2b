"""The screens of the owner's path, and their order (`wording/journey.yaml`).

A few questions come first, one to a screen. The others are grouped on a fixed list of screens,
so that those left can be counted. Those for the town hall are never put.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from functools import cached_property

from checker.web import words
from checker.web.owner.interview import Group, Interview
from checker.web.owner.questions import NO, YES, Question

PLAN, RESULT, LETTER, TOWN_HALL, REVIEW = "plan", "resultat", "lettre", "mairie", "reponses"
PLAN_SEEN = "building.footprint"  # what the work remembers once the owner has left the plan
_FIRST = "essentiel"

Asked = tuple[Group, Question]


@dataclass
class Screen:
    id: str
    chapter: str
    title: str
    layout: str | None = None
    asked: list[Asked] = field(default_factory=list)

    @property
    def is_first(self) -> bool:
        return self.chapter == _FIRST

    @property
    def waiting(self) -> list[Question]:
        """What public data gave is good enough for the first actions, and is confirmed later."""
        states = ("open",) if self.is_first else ("open", "assumed")
        return [q for group, q in self.asked if q.state in states and not group.minor]

    @property
    def parts(self) -> list[tuple[Group, list[Question]]]:
        groups = {id(group): group for group, _ in self.asked}.values()
        return [(group, [q for g, q in self.asked if g is group]) for group in groups]


def _matches(key: str, patterns: list[str]) -> bool:
    return any(fnmatchcase(key, pattern) for pattern in patterns)


def _layout_for(group: Group, question: Question) -> str | None:
    """For a question whose place depends on what it is like, not on its key."""
    key = group.key_of(question)
    if group.source:
        return "buildings" if group.is_building else "plants"
    to_confirm = question.control == "confirm" and question.state == "open" and key != "sources"
    if to_confirm or question.state == "assumed":
        return "guesses"
    is_there_any = question.topic and question.topic.kind and not question.topic.interior
    if is_there_any and list(question.phrasing.options or (YES, NO)) == [YES, NO]:
        return "checklist"
    return None


class Journey:
    def __init__(self, interview: Interview) -> None:
        self.interview, self.case = interview, interview.case
        self.first = list(self._first_screens())
        self.screens = self._later_screens()

    def _first_screens(self) -> Iterator[Screen]:
        for name, key in words.journey("first").items():
            matching = ((g, q) for g, q in self.interview.questions() if g.key_of(q) == key)
            if asked := next(matching, None):
                yield Screen(name, _FIRST, asked[0].title, asked=[asked])

    def _later_screens(self) -> list[Screen]:
        planned = words.screens()
        screens = {name: Screen(name, t.step, t.title, t.layout) for name, t in planned.items()}
        by_layout = {str(text.layout): name for name, text in planned.items() if text.layout}
        for group, question in self.interview.questions():
            key = group.key_of(question)
            takers = (name for name in (TOWN_HALL, *planned) if _matches(key, planned[name].takes))
            name = by_layout.get(_layout_for(group, question) or "") or next(takers)
            screens[name].asked.append((group, question))
        return [screen for screen in screens.values() if screen.asked]

    def find(self, name: str) -> Screen | None:
        return next((screen for screen in self.first + self.screens if screen.id == name), None)

    def screen_of(self, path: str) -> Screen | None:
        return next((s for s in self.screens if any(q.path == path for _, q in s.asked)), None)

    @property
    def is_drawn(self) -> bool:
        project = self.case.project
        return project.building.footprint is not None and project.sources is not None

    @property
    def plan_waits(self) -> bool:
        """Whether the owner has yet to see the plan. A mapped one lacks her garden's hedges."""
        mapped = any(entry.path == "sources" for entry in self.case.project.to_confirm)
        needs_sources = self.case.project.assessment.approach != "descriptive"
        return needs_sources and PLAN_SEEN not in self.case.asked and (mapped or not self.is_drawn)

    @cached_property
    def waiting(self) -> list[str]:
        """The screens that have a question to put."""
        return [screen.id for screen in self.screens if screen.waiting and screen.id != TOWN_HALL]

    @cached_property
    def countdown(self) -> list[str]:
        """The screens that wait, and those to which their answers may bring a question.

        A screen that has left this list is remembered as closed and never comes back, so its
        length never rises. A question that comes up there later is offered by its goal.
        """
        counted = [PLAN] if self.plan_waits else []
        for name, text in words.screens().items():
            expected = name in self.waiting or not set(text.follows).isdisjoint(counted)
            if expected and name not in self.case.progress.closed:
                counted.append(name)
        return [name for name in counted if name != PLAN]

    def closed_at(self, step: str) -> list[str]:
        """The screens that are out of the countdown once `step` is shown."""
        if step == PLAN or any(screen.id == step for screen in self.first):
            return self.case.progress.closed  # the countdown has not begun
        return [name for name in words.screens() if name not in self.countdown]

    def start(self) -> str:
        return PLAN if self.plan_waits else self.after(PLAN)

    def after(self, name: str) -> str:
        """The next screen that has a question to put, or else the result."""
        current = self.find(name)
        if name == PLAN or (current and current.is_first):
            return next((screen.id for screen in self.first if screen.waiting), RESULT)
        if name == TOWN_HALL:
            return RESULT
        return next((screen for screen in self.countdown if screen in self.waiting), RESULT)

    def before(self, name: str) -> str | None:
        """Where to go back to, for a page that was not reached from another."""
        opening = [PLAN, *(screen.id for screen in self.first), RESULT]
        if name not in opening:
            return RESULT
        return opening[opening.index(name) - 1] if name != PLAN else None

    def for_the_town_hall(self) -> list[str]:
        """The requests of the letter: what the verdict needs and the owner has not said."""
        requests: dict[str, str] = words.journey("letter")
        unknown = {
            group.key_of(question)
            for group, question in self.interview.questions()
            if question.state != "answered"
        }
        return list(dict.fromkeys(text for key, text in requests.items() if key in unknown))
