"""The screens of the owner's path, and their order (`wording/journey.yaml`).

A few questions come first, one to a screen. The others are grouped, and their chapters are
ordered by how much of the verdict they could settle. Those for the town hall are never put.
"""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from functools import cached_property

from checker.french import fold
from checker.web import words
from checker.web.interview import Group, Interview
from checker.web.questions import Question

PLAN, RESULT, LETTER, TOWN_HALL, REVIEW = "plan", "resultat", "lettre", "mairie", "reponses"
PLAN_SEEN = "building.footprint"  # what the work remembers once the owner has left the plan
_FIRST = "essentiel"
_ITEMS_ON_A_SCREEN = 4

Asked = tuple[Group, Question]


@dataclass
class Screen:
    id: str
    chapter: str
    title: str
    asked: list[Asked] = field(default_factory=list)

    @property
    def is_first(self) -> bool:
        return self.chapter == _FIRST

    @property
    def waiting(self) -> list[Question]:
        """What public data gave is good enough for the first actions, and is confirmed later."""
        states = ("open",) if self.is_first else ("open", "assumed")
        return [question for _, question in self.asked if question.state in states]

    @property
    def parts(self) -> list[tuple[Group, list[Question]]]:
        groups = {id(group): group for group, _ in self.asked}.values()
        return [(group, [q for g, q in self.asked if g is group]) for group in groups]


@dataclass(frozen=True)
class Chapter:
    title: str
    intro: str
    screens: list[Screen]  # those that still wait
    at_stake: int  # the findings that they could settle
    binding: int  # those of them that a regulation imposes


def _matches(key: str, patterns: list[str]) -> bool:
    return any(fnmatchcase(key, pattern) for pattern in patterns)


class Journey:
    def __init__(self, interview: Interview) -> None:
        self.interview, self.case = interview, interview.case
        self.first = list(self._first_screens())
        self.screens = self._later_screens()

    def _first_screens(self) -> Iterator[Screen]:
        for name, key in words.journey("first").items():
            matching = ((g, q) for g, q in self.interview.questions() if g.key_of(q) == key)
            if asked := next(matching, None):
                yield Screen(name, _FIRST, asked[0].title, [asked])

    def _later_screens(self) -> list[Screen]:
        planned: dict[str, words.ScreenText] = words.screens()
        screens = {name: Screen(name, text.step, text.title) for name, text in planned.items()}
        for group, question in self.interview.questions():
            key = group.key_of(question)
            takers = (name for name, text in planned.items() if _matches(key, text.takes))
            title = group.topic.title if group.topic else group.title
            name = next(takers, None) or f"{group.step}-{fold(title).replace('_', '-')}"
            screens.setdefault(name, Screen(name, group.step, title)).asked.append(
                (group, question)
            )
        return [page for screen in screens.values() for page in _pages(screen, self.case.asked)]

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
        """No map shows a garden's hedges."""
        mapped = any(entry.path == "sources" for entry in self.case.project.to_confirm)
        by_the_garden = self.case.project.assessment.approach != "descriptive"
        return by_the_garden and PLAN_SEEN not in self.case.asked and (mapped or not self.is_drawn)

    @cached_property
    def chapters(self) -> list[Chapter]:
        """Those that still wait, the one that could settle most first."""
        findings = () if self.case.problem else self.case.assessment.findings
        chapters = []
        for name, text in words.steps().items():
            screens = [s for s in self.screens if s.chapter == name and s.waiting]
            waiting = (q.members or [q.path] for screen in screens for q in screen.waiting)
            paths = {path.removeprefix("to_confirm.") for some in waiting for path in some}
            settled = [f for f in findings if f.status == "missing" and paths & set(f.missing)]
            binding = sum(finding.authority == "regulation" for finding in settled)
            if screens:
                chapters.append(Chapter(text.title, text.intro, screens, len(settled), binding))
        return sorted(chapters, key=lambda chapter: (-chapter.at_stake, -chapter.binding))

    def start(self) -> str:
        return PLAN if self.plan_waits else self.after(PLAN)

    def after(self, name: str) -> str:
        """Never a screen that has nothing left to ask."""
        current = self.find(name)
        if name == PLAN or (current and current.is_first):
            return next((screen.id for screen in self.first if screen.waiting), RESULT)
        if current is None or current.chapter == TOWN_HALL:
            return RESULT
        waiting = [screen for chapter in self.chapters for screen in chapter.screens]
        same = [screen for screen in waiting if screen.chapter == current.chapter]
        return next((screen.id for screen in same + waiting), RESULT)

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


def _pages(screen: Screen, answered: Collection[str]) -> list[Screen]:
    """A long list, such as the mapped woods, goes over several screens. Items about which nothing
    was ever asked come last, so that they add none to the path."""
    asking = (g.item for g, q in screen.asked if q.state != "answered" or q.path in answered)
    items = list(dict.fromkeys(filter(None, [*asking, *(group.item for group, _ in screen.asked)])))
    pages: dict[int, Screen] = {}
    for group, question in screen.asked:
        listed = group.item and screen.chapter != TOWN_HALL
        rank = items.index(group.item or "") // _ITEMS_ON_A_SCREEN if listed else 0
        name = f"{screen.id}-{rank + 1}" if rank else screen.id
        title = f"{screen.title} ({rank + 1})" if rank else screen.title
        pages.setdefault(rank, Screen(name, screen.chapter, title)).asked.append((group, question))
    return [pages[rank] for rank in sorted(pages)]
