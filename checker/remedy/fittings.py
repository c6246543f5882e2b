"""What a plan may do to an element: shutters as the rules in force ask, a door, another place."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import islice, product
from typing import Any

from checker.french import listing, quantity
from checker.model import vocabulary
from checker.model.elements import Element, Shutter
from checker.model.kinds import kind_named
from checker.model.project import Project, Structure
from checker.remedy import weights
from checker.remedy.labour import advice_on
from checker.remedy.names import sides
from checker.remedy.result import Kind
from checker.rulebook import Rulebook
from checker.rulebook.conditions import Limit, Test, walk

_MOST_FACADES_TRIED = 8
_SHORTEST_FACADE_M = 2
_MOST_CANDIDATES = 200
_STEPS = {"thickness_mm": 1, "gap_area_mm2": -0.1}  # towards the stricter side


@dataclass(frozen=True, eq=False)
class Fitting:
    kind: Kind
    task: str  # in the table of actions
    weight: int
    changes: Mapping[str, Any]  # to the element
    verb: str  # French: the element's name goes between the two
    complement: str


def _values_named(test: Test, key: str) -> list[Any]:
    operand = test.operand
    if isinstance(operand, Limit):
        if isinstance(operand.base, str) or key not in _STEPS:
            return []
        limit = operand.over(operand.base)
        return [limit, max(round(limit + _STEPS[key], 4), 0)]
    if test.operator == "given":
        return []
    return list(operand) if isinstance(operand, tuple) else [operand]


def shutter_candidates(rulebook: Rulebook) -> Iterator[Shutter]:
    """The least shutter that counts as thick wood, then its variations on the values that local
    rules name, those that change least first."""
    least: dict[str, Any] = dict.fromkeys(Shutter.model_fields) | {
        "material": "wood",
        "thickness_mm": math.floor(rulebook.figures["timber_thickness_mm"]) + 1,
        "gap_area_mm2": rulebook.figures["gap_area_max_mm2"],
        "flush": True,
    }
    choices = {key: [value] for key, value in least.items()}
    local = [rule for rule in rulebook.rules if rule.pack]
    for part in walk(*(condition for rule in local for condition in (rule.when, rule.require))):
        if isinstance(part, Test) and part.field.startswith("shutter."):
            key = part.field.removeprefix("shutter.")
            if key in choices:
                choices[key] += [v for v in _values_named(part, key) if v not in choices[key]]
    for key, step in _STEPS.items():
        stricter = (value for value in choices[key] if (value - least[key]) * step >= 0)
        choices[key] = sorted(stricter, reverse=step < 0)
    combinations = islice(product(*choices.values()), 50 * _MOST_CANDIDATES)
    variants = [dict(zip(choices, values, strict=True)) for values in combinations]
    variants.sort(key=lambda variant: sum(variant[key] != least[key] for key in least))
    return (Shutter.model_validate(variant) for variant in variants[:_MOST_CANDIDATES])


def with_fittings(project: Project, fitted: Mapping[str, Fitting]) -> Project:
    def changed(elements: list[Element]) -> list[Element]:
        return [
            e.model_copy(update=fitted[e.id].changes) if e.id in fitted else e for e in elements
        ]

    refuge = project.refuge and project.refuge.model_copy(
        update={"elements": changed(project.refuge.elements)}
    )
    return project.model_copy(update={"elements": changed(project.elements), "refuge": refuge})


def _rated(shutter: Shutter) -> str:
    classes = [str(rating) for rating in (shutter.resistance, shutter.reaction) if rating]
    return f", classés {listing(classes)}" if classes else ""


def _shutters(element: Element, shutter: Shutter) -> Fitting:
    task, material = "shutters", vocabulary.label("material", str(shutter.material))
    wanted = f"volets pleins en {material} d'au moins {quantity(shutter.thickness_mm or 0, 'mm')}"
    if element.on_roof:
        task, wanted = "roof_shutter", "volets coupe-feu"
        shutter = Shutter.model_validate(shutter.model_dump() | (advice_on(task).done or {}))
    wanted += _rated(shutter) + ", sans fente ni jour" + ", au ras du mur" * (not element.on_roof)
    verb, joint = "Équiper", "de"
    if isinstance(element.shutter, Shutter):
        verb, joint = "Remplacer les volets de", "par des"
    changes = {"shutter": shutter}
    return Fitting("fit_shutters", task, weights.JOINERY, changes, verb, f"{joint} {wanted}")


def _doors(element: Element, shutter: Shutter) -> Iterator[Fitting]:
    """An opaque door takes no shutters: it is sealed, or changed for one of its own sort."""
    tight = {"gap_area_mm2": shutter.gap_area_mm2}
    if (element.gap_area_mm2 or 0) > (shutter.gap_area_mm2 or 0):
        how = "par des joints qui ne brûlent pas"
        yield Fitting("replace", "seal_door", weights.SEAL, tight, "Boucher les jours de", how)
    task = "fire_door" if element.material in ("steel", "aluminium") else "wood_door"
    changes = tight | {"glazed": False} | (advice_on(task).done or {})
    wanted = f"une porte coupe-feu classée {changes['resistance']}"
    if task == "wood_door":
        changes["thickness_mm"] = shutter.thickness_mm
        thickness = quantity(shutter.thickness_mm or 0, "mm")
        wanted = f"une porte en bois massif, partout épaisse de {thickness} au moins"
    yield Fitting(
        "replace", task, weights.JOINERY, changes, "Remplacer", f"par {wanted}, sans jour"
    )


def _equipment(element: Element, structure: Structure, walls: list[Element]) -> Iterator[Fitting]:
    """It is then judged anywhere along its new façade, so that the installer may choose."""
    party = {name for wall in walls if wall.party for name in wall.named_facades}
    lengths = {name: math.dist(*ends) for name, ends in structure.facades.items()}
    here = {sides(structure, [name]) for name in element.named_facades}
    for name in sorted(lengths, key=lambda name: -lengths[name])[:_MOST_FACADES_TRIED]:
        there = sides(structure, [name])
        namesakes = sum(sides(structure, [other]) == there for other in lengths)
        there += f" longue de {quantity(lengths[name], 'm', 0)}" * (namesakes > 1)
        free = name not in party and lengths[name] >= _SHORTEST_FACADE_M and there not in here
        if free and not element.on_roof:
            place = {"facades": [name], "position": None}
            yield Fitting(
                "relocate", "relocate", weights.RELOCATE, place, "Déplacer", f"contre {there}"
            )
    changes, wanted = advice_on("metal_casing").done or {}, "par un modèle à carrosserie métallique"
    yield Fitting("replace", "metal_casing", weights.REPLACE, changes, "Remplacer", wanted)


def fittings_of(project: Project, shutter: Shutter) -> dict[str, list[Fitting]]:
    """For each element that has any, the lightest first."""
    owners: list[tuple[Structure, list[Element]]] = [(project.building, project.elements)]
    owners += [(project.refuge, project.refuge.elements)] if project.refuge else []
    found = {}
    for structure, elements in owners:
        # A measured element was tested as it stands: any change would void its results.
        for element in (e for e in elements if not (e.measured or e.interior)):
            glazed = element.glazed or element.material in ("glass", "polycarbonate")
            if element.kind == "equipment":
                found[element.id] = list(_equipment(element, structure, elements))
            elif element.kind == "door" and not (glazed or isinstance(element.shutter, Shutter)):
                found[element.id] = list(_doors(element, shutter))
            elif kind_named(element.kind).opening:
                found[element.id] = [_shutters(element, shutter)]
    return found
