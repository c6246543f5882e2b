"""The screens on which neighbours and plants are asked about one at a time, by tapping a map."""

from dataclasses import dataclass
from typing import Any

import shapely

from checker.model.surroundings import shape_of
from checker.web.owner import presets, sketch
from checker.web.owner.interview import Group
from checker.web.owner.journey import Screen
from checker.web.owner.questions import Question
from checker.web.owner.work import Case
from checker.web.paths import is_under

USUAL = "masonry"  # the option of `sources.store` that most neighbours get
_INSIDE_M = 3  # how far within a wood its number stands


@dataclass(frozen=True)
class Place:
    group: Group
    questions: list[Question]
    number: int | None  # None for what does not matter enough to be asked about

    @property
    def waiting(self) -> list[Question]:
        return [question for question in self.questions if question.state in ("open", "assumed")]

    @property
    def first(self) -> Question:
        """The question that a tap opens."""
        return (self.waiting or self.questions)[0]


def usual_buildings(case: Case, screen: Screen) -> list[Question]:
    """The questions of the neighbours of which no map says that they are barns or of wood."""
    waiting = (question for question in screen.waiting if USUAL in question.presets)
    return [one for one in waiting if presets.agrees(case, one, one.presets[USUAL])]


def _places(case: Case, screen: Screen) -> list[Place]:
    """Numbered in the project's order, so that an answer renumbers as little as it can."""
    places, count = [], 0
    for group, questions in screen.parts:
        if group.source:
            put = any(q.state != "answered" or q.path in case.asked for q in questions)
            numbered = put and not group.minor
            count += numbered
            places.append(Place(group, questions, count if numbered else None))
    return places


def _pin(case: Case, place: Place) -> dict[str, Any] | None:
    """It stands on the side of the shape that faces the house, however far the shape runs."""
    source, footprint = place.group.source, case.project.building.footprint
    shape = shape_of(source) if source else None
    if source is None or shape is None or footprint is None:
        return None
    inner = shape.buffer(-_INSIDE_M)
    target = shape if inner.is_empty else inner
    nearest = shapely.shortest_line(shapely.Polygon(footprint), target).coords[1]
    return {
        "source": source.id,
        "path": place.first.path,
        "at": shape.representative_point().coords[0] if place.group.is_building else nearest,
        "number": place.number,
        "name": place.group.title,
        "waits": bool(place.waiting),
    }


def _can_be_annexed(case: Case, place: Place) -> bool:
    return bool(place.group.source and sketch.annexed_outline(case, place.group.source))


def shown(case: Case, screen: Screen, touched: str) -> dict[str, Any]:
    """The place that was last touched stays open while it has a question; then the next does."""
    places = _places(case, screen)
    last = (place for place in places if is_under(touched, place.group.item or ""))
    pending = (place for place in places if place.number and place.waiting)
    usual = usual_buildings(case, screen)
    return {
        "places": places,
        "annexes": [p.group.item for p in places if p.number and _can_be_annexed(case, p)],
        "touched": next(last, None),
        "next": next(pending, None),
        "pins": [pin for place in places if (pin := _pin(case, place))],
        "usual": [place.number for place in places if any(q in usual for q in place.questions)],
    }
