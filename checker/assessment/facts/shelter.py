"""Where people shelter inside the building: its confinement room, or a room away from the heat."""

from collections.abc import Iterable, Iterator, Mapping

import shapely

from checker.assessment.facts.subject import Facts
from checker.model.elements import Element
from checker.model.exposure import Exposure
from checker.model.project import Project


def _is_own_slab(element: Element) -> bool:
    """Whether it is a concrete roof over the confinement room, which then needs no ceiling: there
    is no loft for the fire to come through."""
    materials = [element.material, *(layer.material for layer in element.layers or ())]
    return element.kind == "roof" and bool(element.confinement_room) and "concrete" in materials


def room_facts(project: Project) -> Facts:
    inner = {e.kind for e in project.elements if e.interior and e.confinement_room is not False}
    room = inner | {e.kind for e in project.elements if e.confinement_room}
    attachments = (e for e in project.elements if e.kind == "attachment")
    annexes = [e for e in attachments if not e.glazed and e.material != "glass"]
    unsaid = [f"elements.{annex.id}.separated" for annex in annexes if annex.separated is None]
    values = {
        "confinement_room_described": bool(room),
        "room_wall": "wall" in room,
        "room_door": "door" in room,
        "inner_wall": "wall" in inner,
        "inner_door": "door" in inner,
        "room_ceiling": "roof" in inner or any(map(_is_own_slab, project.elements)),
        "separated_annex": any(annex.separated for annex in annexes) or (None if unsaid else False),
    }
    paths = {
        "confinement_room_described": ["elements"],
        "room_wall": ["elements.inner_wall"],
        "room_door": ["elements.inner_door"],
        "inner_wall": ["elements.inner_wall"],
        "inner_door": ["elements.inner_door"],
        "room_ceiling": ["elements.inner_roof"],
        "separated_annex": unsaid,
    }
    return Facts(values, paths)


def calculated_fluxes(exposures: Iterable[Exposure]) -> Iterator[tuple[str, float | None]]:
    """Each target's flux, counting low-risk woods too: a sheltered room must not depend on their
    being left out."""
    return ((e.target, (e.with_woods or e).flux_kw_m2) for e in exposures)


def measured_fluxes(project: Project) -> Iterator[tuple[str, float | None]]:
    for element in project.elements:
        if element.facades and element.measured and element.measured.flux_kw_m2:
            names = element.named_facades or project.building.facades
            yield from ((name, element.measured.flux_kw_m2) for name in names)


def sheltered_area(
    project: Project, fluxes: Iterable[tuple[str, float | None]], figures: Mapping[str, float]
) -> Facts:
    """The floor that lies far enough from every hot façade. A flux of None is immersion."""
    building, limit = project.building, figures["shelter_flux_limit_kw_m2"]
    hot = {target for target, flux in fluxes if flux is None or flux >= limit}
    edges = [edge for name, edge in building.facades.items() if name in hot]
    if not edges:
        return Facts({})
    near = shapely.MultiLineString(edges).buffer(figures["sheltered_depth_m"])
    area = shapely.Polygon(building.footprint, building.courtyards).difference(near).area
    paths = {"sheltered_area_m2": ["building.sheltered_room"]}
    return Facts({"sheltered_area_m2": round(area, 2)}, paths)
