"""The elements as subjects, the kinds that are not listed, and the heat that each element gets."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from checker.assessment.facts.build_up import build_up
from checker.assessment.facts.claims import credible, tested_elements
from checker.assessment.facts.drawn import corner_facts, inside_corners
from checker.assessment.facts.sides import Sides, behind_neighbours, sides_of
from checker.assessment.facts.site import calculation_blocker
from checker.assessment.facts.subject import Facts, Subject, local_answers
from checker.exposure.targets import top_of
from checker.french import fold, sentence, titled
from checker.model.elements import Element, Measured
from checker.model.exposure import ROOF, Exposure, Load
from checker.model.kinds import kind_named
from checker.model.project import Project
from checker.rulebook import Rulebook
from checker.rulebook.engine.judge import judge_for
from checker.rulebook.subjects import ELEMENT, PARTITION

_LOAD_FIELDS = ("flux_kw_m2", "duration_min", "thermal_dose")
# Weak points are those of Table 9-9, whichever approach the project follows.
_WEAK_POINTS = Facts({"weak_points_only": True, "assessment.approach": "simplified"})


@dataclass(frozen=True)
class Case:
    """One building's fire, as elements are judged against it."""

    source: str
    fluxes_kw_m2: dict[str, float]  # by target, those that are not negligible
    duration_min: float
    weak_points_only: bool


@dataclass(frozen=True)
class Placement:
    """An element at one target."""

    target: str | None
    facts: Facts
    unscreened: Facts | None = None
    with_woods: Facts | None = None  # had those of low risk been kept
    fire: Case | None = None  # set where the load is that of a building burning alone


def envelope_subjects(project: Project, rulebook: Rulebook, with_refuge: bool) -> Iterator[Subject]:
    tested = tested_elements(project)
    for sides in sides_of(project, with_refuge):
        corners = inside_corners(sides.structure)
        for element in sides.elements:
            if element.kind in rulebook.layers.kinds:
                subject = _element(element, sides, element.id in tested, rulebook)
                yield replace(subject, facts=subject.facts | corner_facts(element, sides, corners))
        yield from _unlisted(sides, project.zoning.zone, rulebook)


def _element(declared: Element, sides: Sides, tested: bool, rulebook: Rulebook) -> Subject:
    owner, judge = sides.owner, judge_for(rulebook)
    kind, path = rulebook.layers.kinds[declared.kind], f"{owner}elements.{declared.id}"
    element, facts = credible(declared, f"{path}.", tested, judge)
    values = local_answers(element.local, rulebook, "element", path) | {
        "part": kind.part,
        "in_refuge": bool(owner),
        "declared_glazed": element.glazed,
        "layer_count": len(element.layers or ()),
        "on_roof": kind.on_roof or (element.facades and element.on_roof),
        "top_m": top_of(sides.structure, rulebook.figures),
    }
    paths = {
        "declared_glazed": [f"{path}.glazed"],
        "layer_count": [f"{path}.layers"],
        "on_roof": [f"{path}.facades"],
        "top_m": [f"{owner or 'building.'}upper_floors"],
    }
    facts |= Facts(values, paths) | sides.facts(element) | build_up(element, f"{path}.", judge)
    if element.kind == "wall" and judge.holds("holds_fuel", facts.values, ELEMENT):
        facts |= Facts({"combustible_layer": True})  # which is what a pack's rules may ask
    place = " du refuge" if owner else ""
    label = titled(kind.label + place, element.label or element.id)
    judged_as = PARTITION if element.interior else element.kind
    return Subject(judged_as, element.id, label, facts, f"{path}.")


def _unlisted(sides: Sides, zone: str | None, rulebook: Rulebook) -> Iterator[Subject]:
    owner, listed = sides.owner, {element.kind for element in sides.outside}
    zones = {fold(zone), rulebook.layers.zone_classes().get(fold(zone))} if zone else set()
    for name, kind in rulebook.layers.kinds.items():
        if name in listed or (kind.zones and zones and zones.isdisjoint(kind.zones)):
            continue
        values = {
            "kind": name,
            "part": kind.part,
            "in_every_house": kind.in_every_house,
            "declared_absent": name in sides.absent or None,
            "in_refuge": bool(owner),
            "under_slab": sides.under_slab,
        }
        facts = Facts(values, {"declared_absent": [f"{owner}elements.{name}"]})
        label = sentence(kind.label) + (" du refuge" if owner else "")
        yield Subject("inventory", owner + name, label, facts)


def _dose(flux_kw_m2: float, duration_min: float) -> float:
    return flux_kw_m2 ** (4 / 3) * duration_min * 60 if flux_kw_m2 < math.inf else math.inf


def _load(load: Load, measured: Measured) -> dict[str, Any]:
    """The calculated load, or a measured one where that is worse."""
    calculated = math.inf if load.immersion or load.flux_kw_m2 is None else load.flux_kw_m2
    flux = max(calculated, measured.flux_kw_m2 or 0)
    duration = max(load.duration_min, measured.duration_min or 0)
    dose = _dose(flux, duration)
    if measured.thermal_dose is not None:
        dose = max(_dose(calculated, load.duration_min), measured.thermal_dose)
    return {"flux_kw_m2": flux, "duration_min": duration, "thermal_dose": dose}


class Placer:
    """Puts each element at its targets."""

    def __init__(
        self,
        project: Project,
        exposures: list[Exposure],
        flux_measured: bool,
        fires: Sequence[Case] = (),
    ) -> None:
        self._project = project
        self._fires = fires
        self._exposures: Mapping[str, Exposure] = {
            e.target: e for e in behind_neighbours(project, exposures)
        }
        self._flux_measured = flux_measured
        self._elements = {e.id: (e, sides) for sides in sides_of(project) for e in sides.elements}

    def placements(self, subject: Subject) -> list[Placement]:
        element, sides = self._elements[subject.name]
        measured = element.measured or Measured()
        if element.interior:
            return [Placement(None, Facts({}))]
        if sides.is_shielded(element) and not measured.flux_kw_m2:
            return [Placement(None, Facts(dict.fromkeys(_LOAD_FIELDS, 0) | {"on_target": True}))]
        if self._flux_measured:
            values = {name: getattr(measured, name) for name in _LOAD_FIELDS}
            paths = {name: [f"{subject.prefix}measured.{name}"] for name in _LOAD_FIELDS}
            return [Placement(None, Facts(values | {"on_target": True}, paths))]
        owner = sides.owner
        targets, certain = self._targets(element, sides)
        where = Facts({"on_target": certain or None}, {"on_target": [f"{subject.prefix}facades"]})
        if not targets or any(target not in self._exposures for target in targets):
            blocker = (
                f"{owner}footprint"
                if self._exposures and owner
                else calculation_blocker(self._project)
            )
            return [Placement(None, where | Facts({}, {name: [blocker] for name in _LOAD_FIELDS}))]

        def under(load: Load | None) -> Facts | None:
            return where | Facts(_load(load, measured)) if load else None

        placed = [
            Placement(
                exposure.target,
                where | Facts(_load(exposure, measured)),
                under(exposure.unscreened),
                under(exposure.with_woods),
            )
            for exposure in map(self._exposures.__getitem__, targets)
        ]
        free = [target for target in targets if target.removeprefix(owner) not in sides.party]
        return [*placed, *self._under_fires(free, where)]

    def _under_fires(self, targets: list[str], where: Facts) -> Iterator[Placement]:
        """Each building's fire, at the target that it heats most."""
        for fire in self._fires:
            fluxes = {name: flux for name, flux in fire.fluxes_kw_m2.items() if name in targets}
            if fluxes:
                target = max(fluxes, key=fluxes.__getitem__)
                load = Load(
                    flux_kw_m2=fluxes[target], immersion=False, duration_min=fire.duration_min
                )
                facts = where | Facts(_load(load, Measured()))
                yield Placement(
                    target, facts | _WEAK_POINTS if fire.weak_points_only else facts, fire=fire
                )

    def _targets(self, element: Element, sides: Sides) -> tuple[list[str], bool]:
        """Its targets, and whether it is known to be at each of them."""
        owner, structure, kind = sides.owner, sides.structure, kind_named(element.kind)
        names = element.named_facades or list(structure.facades)
        if element.position and not kind.extended:
            # One position does not stand for the openings that it declares on other façades.
            declared = names if element.facades and structure.footprint else ()
            others = [owner + name for name in declared if not structure.carries(element, [name])]
            return [element.id, *others], True
        if element.on_roof:
            return [owner + ROOF], True
        if kind.opening and names and element.facades is None and self._project.format > 1:
            names = [*names, ROOF]  # which the first format could not name
        return [owner + name for name in names], element.facades is not None
