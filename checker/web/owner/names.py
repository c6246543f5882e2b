"""What things are called in front of an owner: never by an id."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterable

import shapely
from shapely.geometry.base import BaseGeometry

from checker.french import compass_point, listing, quantity, sentence, spaced
from checker.model import naming
from checker.model.elements import Element
from checker.model.kinds import kind_named
from checker.model.naming import facade_sides
from checker.model.project import Project, Structure
from checker.model.surroundings import Source, shape_of
from checker.web import words

_RANK = re.compile(r"(.+?)[-_ ]\(?(\d{1,3})\)?")
_FACADES = re.compile(r"(?:(?:les?|la) )?(?:[Ff]açades? )?\bF\d+\b(?:(?:, | et )F\d+\b)*")
_QUOTED = re.compile(r"«\s([^«»]+)\s»")


def bearing_deg(start: BaseGeometry, end: BaseGeometry) -> float:
    one, other = start.centroid, end.centroid
    return math.degrees(math.atan2(other.x - one.x, other.y - one.y))


def on_sides(structure: Structure, targets: Iterable[str]) -> str:
    """`côtés sud et est`; empty if none is a façade."""
    wanted = set(targets)
    sides = list(dict.fromkeys(s for name, s in facade_sides(structure).items() if name in wanted))
    return f"côté{'s' * (len(sides) > 1)} {listing(sides)}" if sides else ""


def _readable(identifier: str) -> str:
    ranked = _RANK.fullmatch(identifier)
    name = sentence(re.sub(r"[-_]", " ", ranked[1] if ranked else identifier))
    return f"{name} n° {ranked[2]}" if ranked else name


def _element_name(element: Element, usual: str) -> str:
    """The ids that the page makes are words, and keep their plural."""
    kind, ranked = kind_named(element.kind), _RANK.fullmatch(element.id)
    if ranked and ranked[1] == kind.web.get("id"):
        return f"{sentence(kind.label)} n° {ranked[2]}"
    return _readable(element.id) if element.id == kind.web.get("id") else usual


def is_mapped(source: Source) -> bool:
    """Its id holds a map's own number."""
    return bool(re.search(r"\d{4}", source.id))


def _source_name(source: Source) -> str:
    if source.label:
        return source.label
    if source.type and is_mapped(source):
        return words.source_choices().get(source.type, "Végétation")
    return _readable(source.id)


def _source_names(project: Project) -> dict[str, str]:
    """Two of a name are told apart by their side, then by their distance."""
    names = {source.id: _source_name(source) for source in project.sources or ()}
    if project.building.footprint is None:
        return names
    house, places = shapely.Polygon(project.building.footprint), defaultdict(list)
    for source in project.sources or ():
        if shape := shape_of(source):
            nearest = shapely.Point(shapely.shortest_line(house.centroid, shape).coords[1])
            side = compass_point(bearing_deg(house, nearest))
            metres = round(house.distance(shape))
            away = f"à {quantity(metres, 'm')}" if metres else "contre la maison"
            places[source.id] = [f" côté {side}", f", {away}"]
    for detail in range(2):
        counts = Counter(names.values())
        for key, place in places.items():
            names[key] += place[detail] if counts[names[key]] > 1 else ""
    return names


class Names:
    def __init__(self, project: Project) -> None:
        self._project = project
        self.sources = _source_names(project)
        usual = naming.Names(project)
        self._lists = {
            "sources": self.sources,
            "elements": {
                e.id: e.label or _element_name(e, usual.elements[e.id].name)
                for e in project.all_elements
            },
            "stored_fuels": {key: thing.name for key, thing in usual.fuels.items()},
            "defendability.water": {key: thing.name for key, thing in usual.water.items()},
        }

    def of(self, identifier: str, where: str | None = None) -> str | None:
        lists = [self._lists[where]] if where else self._lists.values()
        return next((names[identifier] for names in lists if identifier in names), None)

    def plain(self, text: str) -> str:
        """A sentence written for an assessor, without its ids, façade numbers and units of heat."""
        building = self._project.building
        for pattern, plain in words.results("jargon").items():
            text = re.sub(pattern.replace(" ", r"\s"), plain, text)
        text = _QUOTED.sub(lambda quoted: f"« {self.of(quoted[1]) or quoted[1]} »", text)

        def facade(match: re.Match[str]) -> str:
            sides = on_sides(building, re.findall(r"F\d+", match[0]))
            return f"la façade {sides}" if sides else match[0]

        return spaced(sentence(_FACADES.sub(facade, text)))

    def labelled(self) -> Project:
        """The same project, in which whatever may be spoken of bears its name."""
        project, changes = self._project, {}
        for where in ("sources", "elements", "stored_fuels"):
            if items := getattr(project, where):
                names = self._lists[where]
                changes[where] = [
                    item.model_copy(update={"label": names[item.id]}) for item in items
                ]
        return project.model_copy(update=changes)
