"""What a plan calls things: by their label, or by what and where they are, never by an id."""

import math
from collections import Counter
from collections.abc import Iterable

import shapely

from checker.french import clip, compass_point, listing, quantity, sentence
from checker.model import vocabulary
from checker.model.elements import Element
from checker.model.geometry import XY
from checker.model.project import Project, Structure
from checker.model.surroundings import Source, StoredFuel
from checker.remedy import shapes

_LONGEST_LABEL = 80
_JUST_OUTSIDE_M = 0.01
_MOST_NAMED = 4


def heading(offset: XY) -> str:
    return compass_point(math.degrees(math.atan2(*offset)))


def towards(offset: XY) -> str:
    point = heading(offset)
    return f"vers l'{point}" if point in ("est", "ouest") else f"vers le {point}"


def side(structure: Structure, facade: str) -> str:
    """The way that a façade looks."""
    (x1, y1), (x2, y2) = structure.facades[facade]
    scale = _JUST_OUTSIDE_M / math.hypot(x2 - x1, y2 - y1)
    east, north = (y2 - y1) * scale, (x1 - x2) * scale
    beside = shapely.Point((x1 + x2) / 2 + east, (y1 + y2) / 2 + north)
    inside = shapely.Polygon(structure.footprint, structure.courtyards).contains(beside)
    return heading((-east, -north) if inside else (east, north))


def sides(structure: Structure, facades: Iterable[str]) -> str:
    """`la façade sud`, `les façades sud et est`; nothing if none of these is a façade."""
    known = structure.facades
    ways = list(dict.fromkeys(side(structure, name) for name in facades if name in known))
    return f"{'les façades' if ways[1:] else 'la façade'} {listing(ways)}" if ways else ""


def lowered(text: str) -> str:
    """For after a colon; a name such as `E30` keeps its capital."""
    return text[:1].lower() + text[1:] if text[1:2].islower() or text[1:2] == "'" else text


def several(names: Iterable[str]) -> str:
    distinct = list(dict.fromkeys(names))
    others = len(distinct) - _MOST_NAMED
    return listing([*distinct[:_MOST_NAMED], f"{others} autres"] if others > 1 else distinct)


def _told_apart(described: dict[str, tuple[str, str, bool]]) -> dict[str, str]:
    """Each comes with its name, its place, and whether that name is the owner's own."""
    namesakes = Counter(name for name, _, _ in described.values())
    placed = {
        key: (name, place if namesakes[name] > 1 or not own else "")
        for key, (name, place, own) in described.items()
    }
    twins, seen, names = Counter(placed.values()), Counter[tuple[str, str]](), {}
    for key, pair in placed.items():
        seen[pair] += 1
        name, place = pair
        details = ", ".join(filter(None, [place, f"n° {seen[pair]}" * (twins[pair] > 1)]))
        names[key] = f"« {sentence(clip(name, _LONGEST_LABEL))} »" + f" ({details})" * bool(details)
    return names


def _source(source: Source, house: shapes.Geometry) -> tuple[str, str, bool]:
    kind = vocabulary.label("source_type", source.type) if source.type else "ce qui peut brûler"
    if source.point and shapes.is_tree(source):
        kind = "arbre"
    shape, place = shapes.outline(source), ""
    if not (house.is_empty or shape.is_empty):
        place = f"à {quantity(shape.distance(house), 'm', 0)} {towards(shapes.away(house, shape))}"
    return source.label or source.species or kind, place, bool(source.label)


def _element(element: Element, structure: Structure, in_refuge: bool) -> tuple[str, str, bool]:
    local = element.kind.startswith("local_")  # a pack's kind, which the vocabulary lacks
    kind = "élément" if local else vocabulary.label("kind", element.kind)
    where = "sur le toit" * (element.facades == ["roof"]) or sides(structure, element.named_facades)
    place = ", ".join(filter(None, ["refuge" * in_refuge, where.removeprefix("la ")]))
    return element.label or kind, place.replace("les façades", "façades"), bool(element.label)


def _fuel(fuel: StoredFuel) -> tuple[str, str, bool]:
    known = fuel.kind not in (None, "other")
    kind = vocabulary.label("fuel_kind", fuel.kind) if known else "ce qui est stocké"
    place = "" if fuel.distance_m is None else f"à {quantity(fuel.distance_m, 'm', 0)}"
    return fuel.label or kind, place, bool(fuel.label)


class Names:
    """Each mapping goes from an id to a name in guillemets."""

    def __init__(self, project: Project) -> None:
        house = shapely.Polygon(project.building.footprint)
        self.sources = _told_apart({s.id: _source(s, house) for s in project.sources or ()})
        elements = {e.id: _element(e, project.building, False) for e in project.elements}
        if refuge := project.refuge:
            elements |= {e.id: _element(e, refuge, True) for e in refuge.elements}
        self.elements = _told_apart(elements)
        self.fuels = _told_apart({fuel.id: _fuel(fuel) for fuel in project.stored_fuels or ()})

    def of(self, subject: str, family: str) -> str:
        """Nothing for what a project has only one of, such as its access."""
        if family in ("source", "low_risk_plant", "burning_building"):
            return self.sources.get(subject, "")
        return {"element": self.elements, "stored_fuel": self.fuels}.get(family, {}).get(
            subject, ""
        )
