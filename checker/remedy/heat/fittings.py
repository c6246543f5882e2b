"""What a plan may do to an element: shutters as the rules in force ask, a door, another place."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import shapely

from checker.exposure.catalogue import Figures
from checker.french import listing, quantity
from checker.model import vocabulary
from checker.model.elements import Element, Shutter
from checker.model.kinds import kind_named
from checker.model.project import Project, Structure
from checker.remedy.advice import task
from checker.remedy.land import sort_of
from checker.remedy.requirements import least_value
from checker.remedy.sentences import sides
from checker.remedy.shapes import outline
from checker.rulebook.conditions import Test

_MOST_FACADES_TRIED = 8
_SHORTEST_FACADE_M = 2
_MACHINE_DEPTH_M = 0.9


@dataclass(frozen=True, eq=False)
class Fitting:
    task: str  # in the table of actions
    changes: Mapping[str, Any]  # to the element
    words: Mapping[str, str]  # French, for the task's sentence

    @property
    def weight(self) -> int:
        return task(self.task).weight


def least_shutter(figures: Figures, unmet: Iterable[Test] = ()) -> Shutter:
    """The thinnest shutter that counts as thick wood, changed to meet the `unmet` tests."""
    keys: dict[str, Any] = {
        "material": "wood",
        "thickness_mm": math.floor(figures["timber_thickness_mm"]) + 1,
        "gap_area_mm2": figures["gap_area_max_mm2"],
        "flush": True,
    }
    for test in unmet:
        block, _, key = test.field.partition(".")
        if block == "shutter" and key in Shutter.model_fields and least_value(test) is not None:
            keys[key] = least_value(test)
    keys["thickness_mm"] = math.ceil(keys["thickness_mm"])
    keys["gap_area_mm2"] = max(keys["gap_area_mm2"], 0)
    return Shutter.model_validate(keys)


def with_fittings(project: Project, fitted: Mapping[str, Fitting]) -> Project:
    def changed(elements: list[Element]) -> list[Element]:
        return [
            e.model_copy(update=fitted[e.id].changes) if e.id in fitted else e for e in elements
        ]

    refuge = project.refuge and project.refuge.model_copy(
        update={"elements": changed(project.refuge.elements)}
    )
    return project.model_copy(update={"elements": changed(project.elements), "refuge": refuge})


def _words(shutter: Shutter) -> dict[str, str]:
    classes = [str(rating) for rating in (shutter.resistance, shutter.reaction) if rating]
    return {
        "material": vocabulary.label("material", str(shutter.material)),
        "thickness": quantity(shutter.thickness_mm or 0, "mm"),
        "classes": f" (classement {listing(classes)})" if classes else "",
    }


def _shutters(element: Element, shutter: Shutter) -> Fitting:
    name = "roof_shutter" if element.on_roof else "shutters"
    shutter = Shutter.model_validate(shutter.model_dump() | task(name).done)
    return Fitting(name, {"shutter": shutter}, _words(shutter))


def _doors(element: Element, shutter: Shutter) -> Iterator[Fitting]:
    """An opaque door takes no shutters: it is sealed, or changed for one of its own sort."""
    tight = {"gap_area_mm2": shutter.gap_area_mm2}
    if (element.gap_area_mm2 or 0) > (shutter.gap_area_mm2 or 0):
        yield Fitting("seal_door", tight, {})
    if element.material in ("steel", "aluminium"):
        changes = tight | {"glazed": False} | task("fire_door").done
        yield Fitting("fire_door", changes, {"classes": f" (classement {changes['resistance']})"})
    else:
        changes = tight | {"glazed": False, "thickness_mm": shutter.thickness_mm}
        yield Fitting("wood_door", changes | task("wood_door").done, _words(shutter))


def _free_facades(project: Project, structure: Structure, elements: list[Element]) -> list[str]:
    """The façades with room for a machine, on the owner's land and clear of any building. The
    longest comes first."""
    party = {name for wall in elements if wall.party for name in wall.named_facades}
    buildings = [outline(s) for s in project.sources or () if sort_of(s) == "building"]
    buildings += map(shapely.Polygon, project.site.outbuildings or ())
    parcel = shapely.Polygon(project.site.parcel) if project.site.parcel else None
    edges = {name: shapely.LineString(ends) for name, ends in structure.facades.items()}

    def is_free(name: str) -> bool:
        middle = edges[name].centroid
        if name in party or edges[name].length < _SHORTEST_FACADE_M:
            return False
        if parcel and not parcel.covers(middle.buffer(_MACHINE_DEPTH_M)):
            return False
        return not any(middle.dwithin(building, 2 * _MACHINE_DEPTH_M) for building in buildings)

    return sorted(filter(is_free, edges), key=lambda name: -edges[name].length)


def _equipment(element: Element, structure: Structure, facades: list[str]) -> Iterator[Fitting]:
    """A move to each other façade, then a metal casing. A moved machine is judged all along its new
    façade, so that the installer may choose its place."""
    places = {name: sides(structure, [name]) for name in structure.facades}
    here, namesakes = {places.get(name) for name in element.named_facades}, Counter(places.values())
    for name in [] if element.on_roof else facades[:_MOST_FACADES_TRIED]:
        place = places[name]
        if namesakes[place] > 1:
            place += f" longue de {quantity(math.dist(*structure.facades[name]), 'm', 0)}"
        if place not in here and [name] != element.named_facades:
            yield Fitting("relocate", {"facades": [name], "position": None}, {"place": place})
    yield Fitting("metal_casing", task("metal_casing").done, {})


def fittings_of(project: Project, shutter: Shutter) -> dict[str, list[Fitting]]:
    """The fittings on offer by element id, the lightest first."""
    owners: list[tuple[Structure, list[Element]]] = [(project.building, project.elements)]
    owners += [(project.refuge, project.refuge.elements)] if project.refuge else []
    found = {}
    for structure, elements in owners:
        facades = _free_facades(project, structure, elements)
        # A measured element was tested as it stands: any change would void its results.
        for element in (e for e in elements if not (e.measured or e.interior)):
            glazed = element.glazed or element.material in ("glass", "polycarbonate")
            if element.kind == "equipment":
                found[element.id] = list(_equipment(element, structure, facades))
            elif element.kind == "door" and not (glazed or isinstance(element.shutter, Shutter)):
                found[element.id] = list(_doors(element, shutter))
            elif kind_named(element.kind).opening:
                found[element.id] = [_shutters(element, shutter)]
    return found
