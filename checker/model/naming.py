"""What a reader calls each thing of a project, and the short mark that it bears on a plan.

names = Names(project)
names.sources["haie-2"].name     # Haie de cyprès (à 12 m vers le sud)
names.sources["haie-2"].marked   # V3 Haie de cyprès (à 12 m vers le sud)
"""

import math
import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby

import shapely
from shapely.geometry.base import BaseGeometry

from checker.french import NBSP, clip, compass_point, counted, listing, quantity, sentence
from checker.model import vocabulary
from checker.model.elements import Element
from checker.model.exposure import REFUGE_PREFIX, ROOF, target_title
from checker.model.geometry import XY
from checker.model.kinds import kind_named
from checker.model.project import Project, Structure
from checker.model.result import Finding
from checker.model.source_types import traits_of
from checker.model.surroundings import Screen, Source, StoredFuel, WaterPoint, shape_of

# What the letter of a mark stands for
MARK_LETTERS = {
    "B": "bâtiment voisin",
    "V": "végétation",
    "A": "autre foyer",
    "E": "écran",
    "P": "élément ponctuel",
    "C": "combustible d'usage",
    "H": "point d'eau",
}
_LONGEST_LABEL = 80
_MOST_SIDES = 3
_MOST_NAMED = 3
_QUOTED = re.compile(r"«\s([^«»]+)\s»")
_QUOTED_LIST = re.compile(r"«\s[^«»]+\s»(?:(?:, | et )«\s[^«»]+\s»)*(?: et (\d+) autres?\b)?")
_BARE_MAP_ID = re.compile(r"(?<!«\s)\b[a-z]+-\d{4,}(?:-\d+)?\b")
_PLACED_TWICE = re.compile(r"\(à [^()]*?(vers [^()]*)\) \((?=à |au contact)")
_WORDS = re.compile(r"[^\W\d_]{2,}(?:[-_ '][^\W\d_]+)*")


@dataclass(frozen=True)
class Thing:
    id: str
    title: str  # its label, or else what it is; others may share it
    place: str = ""  # `à 12 m vers le sud`, `façade sud`; empty if unknown
    detail: str = ""  # what its name adds to its title
    mark: str = ""  # `B1`; empty for what no plan shows
    distance_m: float | None = None  # from the building
    brief_place: str = ""  # `12 m sud`, for a source or a screen

    @property
    def name(self) -> str:
        """Its title and detail, which no other thing of its list shares."""
        return f"{self.title} ({self.detail})" if self.detail else self.title

    @property
    def quoted(self) -> str:
        """Inside a sentence."""
        return f"« {self.title} »" + (f" ({self.detail})" if self.detail else "")

    @property
    def marked(self) -> str:
        return f"{self.mark}{NBSP}{self.name}" if self.mark else self.name

    @property
    def rank(self) -> tuple[str, int]:
        """To sort by mark."""
        return self.mark[:1], int(self.mark[1:] or 0)

    @property
    def short(self) -> str:
        """In a document that has the plan."""
        return self.mark or self.name


def _and_others(names: list[str], others: int) -> str:
    return listing([*names, counted(others, "autre")] if others else names)


def several(things: Iterable[Thing], others: int = 0) -> str:
    """The nearest few by name, and how many more there are."""
    ranked = sorted(things, key=_nearness)
    shown = ranked if len(ranked) + others <= _MOST_NAMED + 1 else ranked[:_MOST_NAMED]
    return _and_others([thing.quoted for thing in shown], len(ranked) - len(shown) + others)


def ranges(numbers: Iterable[int], prefix: str = "") -> list[str]:
    """`1, 2, 3, 7` as `1 à 3` and `7`."""
    parts = []
    for _, run in groupby(enumerate(sorted(set(numbers))), lambda pair: pair[1] - pair[0]):
        names = [f"{prefix}{number}" for _, number in run]
        parts += [f"{names[0]} à {names[-1]}"] if names[2:] else names
    return parts


def marks_of(things: Sequence[Thing], others: int = 0) -> str:
    """All of them, in short: `B1 à B4, V2 et « Fenêtre »`."""
    parts = [
        part
        for letter in MARK_LETTERS
        for part in ranges((int(t.mark[1:]) for t in things if t.mark[:1] == letter), letter)
    ]
    return _and_others([*parts, *(thing.quoted for thing in things if not thing.mark)], others)


def parcel_name(parcel_id: str) -> str:
    """A full cadastral id, `83063000AB0012`, reads `AB 12`. Any other id stays as it is."""
    if len(parcel_id) == 14 and parcel_id[2:8].isdecimal() and parcel_id[10:].isdecimal():
        return f"{parcel_id[8:10].lstrip('0')} {int(parcel_id[10:])}"
    return parcel_id


def _nearness(thing: Thing) -> float:
    return math.inf if thing.distance_m is None else thing.distance_m


def heading(offset: XY) -> str:
    """The compass point of an offset to the east and the north."""
    return compass_point(math.degrees(math.atan2(*offset)))


def towards(offset: XY) -> str:
    point = heading(offset)
    return f"vers l'{point}" if point in ("est", "ouest") else f"vers le {point}"


def facade_sides(structure: Structure) -> dict[str, str]:
    """Where each façade looks: `F1` is `sud`, and `cour` in a courtyard."""
    if structure.footprint is None:
        return {}
    turn = 1 if shapely.LinearRing(structure.footprint).is_ccw else -1
    outer = len(structure.footprint)
    return {
        name: heading((turn * (y2 - y1), turn * (x1 - x2))) if rank < outer else "cour"
        for rank, (name, ((x1, y1), (x2, y2))) in enumerate(structure.facades.items())
    }


def on_facades(structure: Structure, facades: Iterable[str]) -> str:
    """`façade sud`, `façades sud et est`; empty if none of these is a façade."""
    known = facade_sides(structure)
    sides = list(dict.fromkeys(known[name] for name in facades if name in known))
    if len(sides) > _MOST_SIDES:
        return "plusieurs façades"
    return f"{'façades' if sides[1:] else 'façade'} {listing(sides)}" if sides else ""


def _title(label: str | None, otherwise: str) -> str:
    return sentence(clip(label or "", _LONGEST_LABEL) or clip(otherwise, _LONGEST_LABEL))


def _with_unique_names(things: Sequence[Thing]) -> dict[str, Thing]:
    """The things by id. Those that share a title get their place as a detail; if that is not
    enough, the words of their id, or else a rank."""
    titles = Counter(thing.title for thing in things)
    things = [replace(t, detail=t.place) if titles[t.title] > 1 else t for t in things]
    twins, seen, named = Counter(thing.name for thing in things), Counter[str](), {}
    words = {t.id: re.sub("[-_]", " ", t.id) for t in things if _WORDS.fullmatch(t.id)}
    spellings = Counter(words.values())
    unworded = {t.name for t in things if spellings[words.get(t.id, "")] != 1}
    for thing in things:
        seen[thing.name] += 1
        extra = f"n° {seen[thing.name]}" if thing.name in unworded else words[thing.id]
        detail = ", ".join(filter(None, [thing.detail, clip(extra, _LONGEST_LABEL)]))
        named[thing.id] = replace(thing, detail=detail) if twins[thing.name] > 1 else thing
    return named


def _marked(things: Sequence[Thing], letters: Sequence[str]) -> list[Thing]:
    """Each letter counts from the nearest. A thing with no letter gets no mark."""
    counts, marked = Counter[str](), list(things)
    for index in sorted(range(len(things)), key=lambda index: _nearness(things[index])):
        if letter := letters[index]:
            counts[letter] += 1
            marked[index] = replace(things[index], mark=f"{letter}{counts[letter]}")
    return marked


def _source_title(source: Source) -> str:
    traits = traits_of(source.type)
    if traits.nature == "building":
        return MARK_LETTERS["B"]
    if source.point and traits.tree_from_m is not None:
        is_tree = not traits.tree_from_m or (source.height_m or 0) > traits.tree_from_m
        return source.species or ("arbre" if is_tree else traits.label)
    if source.type in (None, "other"):
        return source.species or "foyer"
    return source.species or vocabulary.label("source_type", source.type)


def _kind(group: str, kind: str | None, otherwise: str) -> str:
    return otherwise if kind in (None, "other") else vocabulary.label(group, kind)


class Names:
    """Each list maps an id to its `Thing`. `kinds` labels the kinds of element that packs add."""

    def __init__(self, project: Project, kinds: Mapping[str, str] | None = None) -> None:
        self._project, self._kinds = project, kinds or {}
        self._house = shapely.Polygon(project.building.footprint)

    def _located(
        self, items: Sequence[Source | Screen], titles: Iterable[str], letters: Sequence[str]
    ) -> dict[str, Thing]:
        things = []
        for item, title in zip(items, titles, strict=True):
            distance, place, brief = self._place(shape_of(item))
            detail = "" if item.label else place
            title = _title(item.label, title)
            things.append(Thing(item.id, title, place, detail, "", distance, brief))
        return _with_unique_names(_marked(things, letters))

    @cached_property
    def _centre(self) -> shapely.Point:
        return self._house.centroid

    def _place(self, shape: BaseGeometry | None) -> tuple[float | None, str, str]:
        """Its distance, then its place in full and in brief."""
        if shape is None or self._house.is_empty:
            return None, "", ""
        start, end = shapely.get_coordinates(shapely.shortest_line(self._centre, shape))
        distance = round(self._house.distance(shape), 3)
        away = quantity(distance, "m", 0) if round(distance) else f"moins de 1{NBSP}m"
        east, north = (end - start).tolist()
        if not (east or north):
            return distance, "tout autour", "tout autour"
        return distance, f"à {away} {towards((east, north))}", f"{away} {heading((east, north))}"

    @cached_property
    def sources(self) -> dict[str, Thing]:
        sources = self._project.sources or []
        letters = [
            {"building": "B", "plant": "V"}.get(traits_of(s.type).nature, "A") for s in sources
        ]
        return self._located(sources, map(_source_title, sources), letters)

    @cached_property
    def screens(self) -> dict[str, Thing]:
        screens = self._project.screens
        titles = (_kind("screen_kind", screen.kind, "écran") for screen in screens)
        return self._located(screens, titles, "E" * len(screens))

    def _element(self, element: Element, structure: Structure) -> Thing:
        kind = self._kinds.get(element.kind) or kind_named(element.kind).label
        kind += "" if structure is self._project.building else " du refuge"
        on_roof = element.facades == [ROOF]
        place = "sur le toit" if on_roof else on_facades(structure, element.named_facades)
        place = "à l'intérieur" if element.interior else place
        return Thing(element.id, _title(element.label, kind), place)

    @cached_property
    def elements(self) -> dict[str, Thing]:
        project = self._project
        things = [self._element(element, project.building) for element in project.elements]
        if refuge := project.refuge:
            things += [self._element(element, refuge) for element in refuge.elements]
        letters = ["P" if element.position else "" for element in project.all_elements]
        return _with_unique_names(_marked(things, letters))

    def _at_a_distance(
        self, items: Sequence[StoredFuel | WaterPoint], titles: Iterable[str], letter: str
    ) -> dict[str, Thing]:
        things = []
        for item, title in zip(items, titles, strict=True):
            place = "" if item.distance_m is None else f"à {quantity(item.distance_m, 'm', 0)}"
            things.append(Thing(item.id, title, place, distance_m=item.distance_m))
        letters = [letter if item.position else "" for item in items]
        return _with_unique_names(_marked(things, letters))

    @cached_property
    def fuels(self) -> dict[str, Thing]:
        fuels = self._project.stored_fuels or []
        titles = (_title(f.label, _kind("fuel_kind", f.kind, "combustible")) for f in fuels)
        return self._at_a_distance(fuels, titles, "C")

    @cached_property
    def water(self) -> dict[str, Thing]:
        points = self._project.defendability.water or []
        titles = (sentence(_kind("water_kind", point.kind, "point d'eau")) for point in points)
        return self._at_a_distance(points, titles, "H")

    def _lists(self) -> list[dict[str, Thing]]:
        return [self.sources, self.elements, self.fuels, self.water, self.screens]

    def find(self, identifier: str) -> Thing | None:
        """For an id whose list is unknown. A source comes first."""
        return next((things[identifier] for things in self._lists() if identifier in things), None)

    def at(self, path: str) -> Thing | None:
        """The thing that a project path goes through, such as `elements.vmc.mesh_mm`."""
        lists = {
            "sources.": "sources",
            "elements.": "elements",
            "refuge.elements.": "elements",
            "stored_fuels.": "fuels",
            "defendability.water.": "water",
            "screens.": "screens",
        }
        prefix = next((prefix for prefix in lists if path.startswith(prefix)), None)
        things: dict[str, Thing] = getattr(self, lists[prefix]) if prefix else {}
        rest = path.removeprefix(prefix or "")
        while rest and rest not in things:  # an id may itself hold dots
            rest = rest.rpartition(".")[0]
        return things.get(rest)

    def subject(self, finding: Finding) -> Thing:
        """What a finding is about. The site, its access and the like have only a title."""
        for things in self._lists():
            if (thing := things.get(finding.subject)) and thing.name == finding.subject_label:
                return thing
        return Thing(finding.subject, finding.subject_label)

    def source(self, identifier: str) -> Thing:
        """The building itself is a source for its refuge, without being listed."""
        return self.sources.get(identifier) or Thing(identifier, "Bâtiment évalué")

    def target(self, target: str) -> str:
        """`Façade F1`, `Toiture du refuge`, or a point element with its mark."""
        thing = self.elements.get(target)
        if thing and thing.mark:
            return thing.marked
        return target_title(
            target, "roof" if target.removeprefix(REFUGE_PREFIX) == ROOF else "facade"
        )

    def in_text(self, text: str, marks: bool = False) -> str:
        """The text with names, or marks, in place of the ids that it has in guillemets."""

        def named(found: re.Match[str]) -> str:
            quoted, others = _QUOTED.findall(found[0]), int(found[1] or 0)
            if not any(map(self.find, quoted)):
                return found[0]
            things = [self.find(name) or Thing(name, name) for name in quoted]
            if not marks:
                return several(things, others)
            if others or things[2:]:
                return marks_of(things, others)
            return listing(f"{t.mark}{NBSP}{t.title}" if t.mark else t.quoted for t in things)

        def quoted(found: re.Match[str]) -> str:
            return f"« {found[0]} »" if found[0] in self.sources else found[0]

        return _PLACED_TWICE.sub(r"(\1, ", _QUOTED_LIST.sub(named, _BARE_MAP_ID.sub(quoted, text)))
