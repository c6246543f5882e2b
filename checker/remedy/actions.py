"""A plan as actions that an owner can carry out, and as an amended project."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from checker.assessment.facts.site import drawn_woods_m
from checker.exposure.catalogue import Figures
from checker.french import number, quantity
from checker.model.base import LONGEST_TEXT
from checker.model.elements import Element, Shutter
from checker.model.project import Project, Structure
from checker.model.surroundings import Source
from checker.remedy.catalogue import Catalogue, Plan, Treatment
from checker.remedy.result import Action, Kind, Shape
from checker.remedy.sentences import element_label, heading, metres
from checker.remedy.shapes import category, outline
from checker.remedy.shutters import specification, with_shutters

_PENDING = "Ce résultat suppose réalisé l'aménagement suivant, à constater sur place."


def _shapes(sources: Sequence[Source]) -> list[Shape]:
    return [
        Shape(kind="polygon", points=source.polygon, holes=source.holes)
        if source.polygon
        else Shape(kind="line", points=source.line)
        if source.line
        else Shape(kind="point", points=[source.point] if source.point else [])
        for source in sources
    ]


def _clearing_text(source: Source, what: str, left: list[Source], depth: str, partly: bool) -> str:
    where = f"à moins de {depth}" + ", sur le terrain où le propriétaire peut agir" * partly
    if category(source) == "forest" and not source.polygon:
        return f"Reculer la lisière de {what} à {depth}."
    before, after = outline(source), [outline(part) for part in left]
    if source.polygon:
        extent = quantity(before.area - sum(part.area for part in after), "m²", 0)
    else:
        extent = metres(before.length - sum(part.length for part in after))
    verb = "Dégager" if category(source) == "forest" else "Arracher"
    return f"{verb} la partie de {what} située {where}, soit {extent}."


def _source_actions(catalogue: Catalogue, treatment: Treatment) -> Iterator[Action]:
    source, left = catalogue.sources[treatment.source], catalogue.result(treatment) or []
    what, building = catalogue.label(source), catalogue.ground.protected
    whence = catalogue.ground.protected_name
    before_m = round(outline(source).distance(building), 2)
    after_m = min((round(outline(part).distance(building), 2) for part in left), default=None)

    def action(kind: Kind, text: str, **figures: Any) -> Action:
        figures = {"distance_before_m": before_m, "distance_after_m": after_m} | figures
        shapes = {"before": _shapes([source]), "after": _shapes(left)}
        return Action(kind=kind, subject=source.id, text=text, **shapes, **figures)

    if treatment.removed:
        yield action("remove", f"Supprimer {what}.")
    if offset := treatment.offset:
        way = f"de {metres(math.hypot(*offset))} vers {heading(offset)}"
        place = " en ({} ; {}),".format(*map(number, point)) if (point := left[0].point) else ""
        text = f"Déplacer {what} {way},{place} à {metres(after_m or 0)} {whence}."
        yield action("move", text)
    if depth := treatment.depth_m:
        partly = after_m is not None and after_m < depth - 0.1
        yield action(
            "clear", _clearing_text(source, what, left, f"{metres(depth)} {whence}", partly)
        )
    if height := treatment.height_m:
        now = quantity(source.height_m or 0, "m")
        text = f"Tailler {what} à {metres(height)} de haut, au lieu de {now}."
        yield action("trim", text, height_before_m=source.height_m, height_after_m=height)


def _shutter_action(element: Element, structure: Structure, shutter: Shutter) -> Action:
    facades = structure.facades
    names = element.facades if isinstance(element.facades, list) else list(facades)
    places = [Shape(kind="line", points=list(facades[name])) for name in names]
    if element.position:
        places = [Shape(kind="point", points=[element.position])]
    verb = "Remplacer les volets de" if isinstance(element.shutter, Shutter) else "Équiper"
    joint = "par des" if isinstance(element.shutter, Shutter) else "de"
    text = f"{verb} {element_label(element)} {joint} {specification(shutter)}."
    return Action(kind="fit_shutters", subject=element.id, text=text, before=places, after=places)


def _with_receded_woods(before: Project, after: Project, figures: Figures) -> Project:
    """The declared distance follows the cleared edge, as far as the plan can vouch for it."""
    was, now = (drawn_woods_m(project, figures) or 0 for project in (before, after))
    declared, reach_m = before.zoning.distance_to_forest_m, figures["source_reach_m"]
    if declared is None and now > reach_m:  # it was told by woods that no longer count
        declared = was
    if declared is None or declared >= reach_m or now <= was:
        return after
    receded = {"distance_to_forest_m": round(min(declared + now - was, reach_m), 3)}
    return after.model_copy(update={"zoning": after.zoning.model_copy(update=receded)})


def carried_out(
    project: Project, catalogue: Catalogue, plan: Plan, fitted: frozenset[str], shutter: Shutter
) -> tuple[list[Action], Project]:
    """The amended project says what it supposes, so that its verdict is not taken for today's."""
    treated = (plan[name] for name in catalogue.sources if name in plan)
    actions = [action for treatment in treated for action in _source_actions(catalogue, treatment)]
    owners: list[tuple[Structure, list[Element]]] = [(project.building, project.elements)]
    owners += [(project.refuge, project.refuge.elements)] if project.refuge else []
    actions += [
        _shutter_action(element, structure, shutter)
        for structure, elements in owners
        for element in elements
        if element.id in fitted
    ]
    remarks = [f"{_PENDING} {action.text}"[:LONGEST_TEXT] for action in actions]
    changes = {"sources": catalogue.sources_under(plan), "remarks": project.remarks + remarks}
    draft = with_shutters(project, fitted, shutter).model_copy(update=changes)
    draft = _with_receded_woods(project, draft, catalogue.figures)
    # Read back as its file would be, so that the proof is about what gets written.
    checked = Project.model_validate(draft.to_document())
    return actions, project.model_copy(update=dict(checked))
