"""The elements as subjects, the kinds that are not listed, and the heat that each element gets."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from checker.assessment.facts.site import calculation_blocker
from checker.assessment.facts.subject import Facts, Subject, flatten, local_answers
from checker.french import fold, sentence
from checker.model.elements import Element, Measured
from checker.model.exposure import REFUGE_PREFIX, ROOF, Exposure, Load
from checker.model.kinds import kind_named
from checker.model.project import Project, Refuge
from checker.rulebook import Rulebook

_LOAD_FIELDS = ("flux_kw_m2", "duration_min", "thermal_dose")


@dataclass(frozen=True)
class Placement:
    """An element at one target."""

    target: str | None
    facts: Facts
    unscreened: Facts | None = None


def envelope_subjects(project: Project, rulebook: Rulebook, with_refuge: bool) -> Iterator[Subject]:
    owners: dict[str, Project | Refuge] = {"": project}
    if with_refuge and project.refuge:
        owners[REFUGE_PREFIX] = project.refuge
    for owner, inventory in owners.items():
        for element in inventory.elements:
            if element.kind in rulebook.layers.kinds:
                yield _element(element, owner, rulebook)
        yield from _unlisted(inventory, owner, project.zoning.zone, rulebook)


def _element(element: Element, owner: str, rulebook: Rulebook) -> Subject:
    kind, path = rulebook.layers.kinds[element.kind], f"{owner}elements.{element.id}"
    values = flatten(element) | local_answers(element.local, rulebook, "element", path)
    values |= {"part": kind.part, "in_refuge": bool(owner)}
    label = (
        f"{sentence(kind.label)}{' du refuge' if owner else ''} « {element.label or element.id} »"
    )
    return Subject(element.kind, element.id, label, Facts(values), f"{path}.")


def _unlisted(
    inventory: Project | Refuge, owner: str, zone: str | None, rulebook: Rulebook
) -> Iterator[Subject]:
    listed = {element.kind for element in inventory.elements}
    zones = {fold(zone), rulebook.layers.zone_classes().get(fold(zone))} if zone else set()
    for name, kind in rulebook.layers.kinds.items():
        if name in listed or (kind.zones and zones and zones.isdisjoint(kind.zones)):
            continue
        values = {
            "kind": name,
            "part": kind.part,
            "declared_absent": name in inventory.absent or None,
            "in_refuge": bool(owner),
        }
        facts = Facts(values, {"declared_absent": [f"{owner}elements.{name}"]})
        label = sentence(kind.label) + (" du refuge" if owner else "")
        yield Subject("inventory", owner + name, label, facts)


def _load(load: Load, measured: Measured) -> dict[str, Any]:
    """The calculated load, or a measured one where that is worse."""
    calculated = math.inf if load.immersion or load.flux_kw_m2 is None else load.flux_kw_m2
    dose = calculated ** (4 / 3) * load.duration_min * 60 if calculated < math.inf else math.inf
    return {
        "flux_kw_m2": max(calculated, measured.flux_kw_m2 or 0),
        "duration_min": max(load.duration_min, measured.duration_min or 0),
        "thermal_dose": max(dose, measured.thermal_dose or 0),
    }


class Placer:
    """Puts each element at its targets."""

    def __init__(self, project: Project, exposures: list[Exposure], flux_measured: bool) -> None:
        self._project = project
        self._exposures: Mapping[str, Exposure] = {e.target: e for e in exposures}
        self._flux_measured = flux_measured
        self._elements = {element.id: element for element in project.all_elements}

    def placements(self, subject: Subject) -> list[Placement]:
        element = self._elements[subject.name]
        measured = element.measured or Measured()
        if self._flux_measured:
            values = {name: getattr(measured, name) for name in _LOAD_FIELDS}
            paths = {name: [f"{subject.prefix}measured.{name}"] for name in _LOAD_FIELDS}
            return [Placement(None, Facts(values | {"on_target": True}, paths))]
        owner = REFUGE_PREFIX if subject.facts.values["in_refuge"] else ""
        targets, certain = self._targets(element, owner)
        where = Facts({"on_target": certain or None}, {"on_target": [f"{subject.prefix}facades"]})
        if not targets or any(target not in self._exposures for target in targets):
            blocker = (
                f"{owner}footprint"
                if self._exposures and owner
                else calculation_blocker(self._project)
            )
            return [Placement(None, where | Facts({}, {name: [blocker] for name in _LOAD_FIELDS}))]
        return [
            Placement(
                exposure.target,
                where | Facts(_load(exposure, measured)),
                where | Facts(_load(exposure.unscreened, measured))
                if exposure.unscreened
                else None,
            )
            for exposure in map(self._exposures.__getitem__, targets)
        ]

    def _targets(self, element: Element, owner: str) -> tuple[list[str], bool]:
        """Its targets, and whether it is known to be at each of them."""
        structure = (owner and self._project.refuge) or self._project.building
        names = element.facades if isinstance(element.facades, list) else structure.facades
        if element.position and not kind_named(element.kind).extended:
            # One position does not stand for the openings that it declares on other façades.
            declared = names if element.facades and structure.footprint else ()
            others = [owner + name for name in declared if not structure.carries(element, [name])]
            return [element.id, *others], True
        if element.on_roof:
            return [owner + ROOF], True
        return [owner + name for name in names], element.facades is not None
