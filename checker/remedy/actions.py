"""The treatments and fittings that a search chose, as actions that an owner can carry out."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from checker.assessment.facts.site import drawn_woods_m
from checker.exposure.catalogue import Figures
from checker.french import quantity, sentence
from checker.model.elements import Element
from checker.model.project import Project, Structure
from checker.model.result import Assessment
from checker.model.source_types import traits_of
from checker.model.surroundings import Source
from checker.remedy import shapes
from checker.remedy.catalogue import Catalogue, Plan, Treatment
from checker.remedy.diagnosis import parts_of
from checker.remedy.fittings import Fitting, with_fittings
from checker.remedy.labour import advice_on, labour
from checker.remedy.names import Names, lowered, several, sides, towards
from checker.remedy.result import Action, Kind, Shape
from checker.remedy.sentences import metres
from checker.rulebook import Rulebook

_WITHIN_A_LADDER_M = 3
_MODELS = {"front": "d'un seul tenant", "discs": "tronçon par tronçon"}
_NOT_CLEARING = (
    "C'est un abattage, que la loi n'impose pas : demandez à la mairie s'il faut une autorisation."
)
_ASK_FIRST = "Demandez à la mairie si l'abattage doit être déclaré."


def _shapes(sources: Sequence[Source]) -> list[Shape]:
    return [
        Shape(kind="polygon", points=source.polygon, holes=source.holes)
        if source.polygon
        else Shape(kind="line", points=source.line)
        if source.line
        else Shape(kind="point", points=[source.point] if source.point else [])
        for source in sources
    ]


def _places(element: Element, structure: Structure) -> list[Shape]:
    if element.position:
        return [Shape(kind="point", points=[element.position])]
    facades = structure.facades
    names = element.named_facades or list(facades)
    return [Shape(kind="line", points=list(facades[name])) for name in names if name in facades]


def _removal(source: Source, what: str, drawn: bool) -> tuple[str, str]:
    """The task, and the sentence."""
    if traits_of(source.type).nature == "vehicle":
        return "park", f"Ne plus garer de véhicule à l'emplacement {what}."
    if shapes.category(source) not in ("forest", "ornamental"):
        shed = traits_of(source.type).nature == "shed"
        return ("dismantle", f"Démonter {what}.") if shed else ("move_stock", f"Évacuer {what}.")
    if shapes.is_tree(source):
        return "fell", f"Abattre {what}."
    if drawn:
        return "redraw", f"Renoncer à planter {what}."
    return "uproot" if source.point or shapes.is_grass(source) else "uproot_hedge", (
        f"Arracher {what}."
    )


def _moving_task(source: Source, drawn: bool) -> str:
    if traits_of(source.type).nature == "vehicle":
        return "park"
    tasks = {"ornamental": "transplant", "artificial": "move_shed"}
    return "redraw" if drawn else tasks.get(shapes.category(source) or "", "move_stock")


def _clearing_text(source: Source, what: str, left: list[Source], depth: str, partly: bool) -> str:
    if shapes.is_stand(source) and not source.polygon:
        return f"Abattre la lisière de {what} jusqu'à {depth}."
    before, after = shapes.outline(source), [shapes.outline(part) for part in left]
    if source.polygon:
        extent = quantity(before.area - sum(part.area for part in after), "m²", 0)
    else:
        extent = metres(before.length - sum(part.length for part in after))
    verb = "Abattre" if shapes.is_stand(source) else "Arracher"
    where = f"à moins de {depth}" + ", sur votre terrain" * partly
    return f"{verb} la partie de {what} située {where}, soit {extent}."


def _too_hot(assessment: Assessment) -> dict[str, list[str]]:
    """The elements that the heat fails or puts in doubt, each with its targets."""
    targets: dict[str, list[str]] = {}
    for finding in assessment.priorities:
        if finding.step == "exposure" and finding.status != "missing":
            targets.setdefault(finding.subject, []).extend(finding.targets)
    return targets


@dataclass(frozen=True)
class Narrator:
    """Reasons are read from the assessment before the plan, and gains from the one after."""

    project: Project
    catalogue: Catalogue
    rulebook: Rulebook
    names: Names
    before: Assessment
    after: Assessment

    def actions(self, plan: Plan, fitted: Mapping[str, Fitting]) -> Iterator[tuple[str, Action]]:
        """Each with the path of what it changes."""
        for name in filter(plan.__contains__, self.catalogue.sources):
            yield from ((f"sources.{name}", action) for action in self._on_source(plan[name]))
        owners: list[tuple[str, Structure, list[Element]]] = [
            ("", self.project.building, self.project.elements)
        ]
        if refuge := self.project.refuge:
            owners.append(("refuge.", refuge, refuge.elements))
        for prefix, structure, elements in owners:
            for element in (element for element in elements if element.id in fitted):
                action = self._on_element(element, structure, fitted[element.id])
                yield f"{prefix}elements.{element.id}", action

    def _own_rule_why(self, subject: str, step: str) -> str:
        ids = {f.rule for f in self.before.priorities if (f.subject, f.step) == (subject, step)}
        return next((rule.why for rule in self.rulebook.rules if rule.id in ids and rule.why), "")

    def _relief(self, elements: Sequence[str]) -> str:
        still = {f.subject for f in self.after.priorities if f.step == "exposure"}
        if cured := [self.names.elements[name] for name in elements if name not in still]:
            return f"Avec ce plan, la chaleur devient supportable pour {several(cured)}."
        return "Le danger baisse, sans que cela suffise pour conclure."

    @cached_property
    def _reached(self) -> dict[str, dict[str, bool]]:
        """Each source's targets, and whether it puts them in the flames."""
        reached: dict[str, dict[str, bool]] = {}
        for exposure in self.before.exposures:
            for source, part in parts_of(exposure).items():
                reached.setdefault(source, {})[exposure.target] = part.immersing_discs > 0
        return reached

    def _reasons(self, source: str) -> dict[str, str]:
        building = self.project.building
        reached = self._reached.get(source, {})
        heated = [
            name
            for name, targets in _too_hot(self.before).items()
            if name in self.names.elements and reached.keys() & targets
        ]
        burnt = [target for target, immersed in reached.items() if immersed]
        burning = {exposure.target for exposure in self.after.exposures if exposure.immersion}
        why = gain = ""
        if in_flames := sides(building, burnt):
            why = f"Son feu mettrait {in_flames} dans les flammes."
        elif heated:
            why = f"Son feu chaufferait trop {several(self.names.elements[n] for n in heated)}."
        if freed := sides(building, (target for target in burnt if target not in burning)):
            gain = f"Les flammes n'atteignent plus {freed}."
        elif heated:
            gain = self._relief(heated)
        too_tall = self._own_rule_why(source, "approach") if self.catalogue.forced(source) else ""
        return {
            "why": f"{why} {too_tall}".strip() or "Son feu s'ajoute à celui de ce qui l'entoure.",
            "gain": gain or "La maison reçoit moins de chaleur.",
        }

    def _on_source(self, treatment: Treatment) -> Iterator[Action]:
        catalogue, name = self.catalogue, treatment.source
        source, left = catalogue.sources[name], catalogue.result(treatment) or []
        what, ground = self.names.sources[name], catalogue.ground
        drawn = self.project.project.stage == "new"
        gaps = [round(shapes.outline(s).distance(ground.protected), 2) for s in (source, *left)]
        after_m = min(gaps[1:], default=None)
        common = self._reasons(name) | {
            "before": _shapes([source]),
            "after": _shapes(left),
            "distance_before_m": gaps[0],
            "distance_after_m": after_m,
        }

        def action(kind: Kind, task: str, text: str, **fields: Any) -> Action:
            fields = common | labour(advice_on(task)) | fields
            return Action(kind=kind, subject=name, subjects=[name], text=text, **fields)

        if treatment.model:
            text = f"Sans travaux : dans le dossier, compter {what} {_MODELS[treatment.model]}."
            why = "La méthode laisse le choix entre deux calculs, et celui-ci est moins sévère ici."
            caution = "Le projet amendé le fait. Sur le terrain, le danger reste le même."
            yield action("remodel", "remodel", text, why=why, caution=caution, before=[], after=[])
        if treatment.removed:
            task, text = _removal(source, what, drawn)
            yield action("remove", task, text, caution=_ASK_FIRST * (task == "fell"))
        if offset := treatment.offset:
            way = f"de {metres(math.hypot(*offset))} {towards(offset)}"
            text = f"Déplacer {what} {way}, à {metres(after_m or 0)} {ground.protected_name}."
            yield action("move", _moving_task(source, drawn), text)
        if depth := treatment.depth_m:
            partly = after_m is not None and after_m < depth - 0.1
            reach = f"{metres(depth)} {ground.protected_name}"
            text = _clearing_text(source, what, left, reach, partly)
            if not shapes.is_stand(source):
                yield action("clear", "uproot_hedge", text)
            elif ground.parcel:
                yield action("clear", "fell_stand", text, caution=_NOT_CLEARING)
            else:
                text = f"Seulement si ce terrain est à vous : {lowered(text)}"
                yield action("clear", "fell_stand", text, caution=_NOT_CLEARING)
        if height := treatment.height_m:
            now = source.height_m or 0
            verb, task = "Tailler", "trim" if now <= _WITHIN_A_LADDER_M else "trim_tall"
            if shapes.is_grass(source):
                verb, task = "Faucher", "mow"
            text = f"{verb} {what} à {metres(height)} de haut, au lieu de {quantity(now, 'm')}."
            heights = {"height_before_m": source.height_m, "height_after_m": height}
            yield action(
                "trim", task, text, caution="À refaire chaque année avant l'été.", **heights
            )

    def _on_element(self, element: Element, structure: Structure, fitting: Fitting) -> Action:
        name, advice = element.id, advice_on(fitting.task)
        why = (
            advice.why
            or self._own_rule_why(name, "exposure")
            or "La chaleur reçue peut l'enflammer."
        )
        return Action(
            kind=fitting.kind,
            subject=name,
            subjects=[name],
            text=sentence(f"{fitting.verb} {self.names.elements[name]} {fitting.complement}."),
            before=_places(element, structure),
            after=_places(element.model_copy(update=fitting.changes), structure),
            why=why,
            gain=self._relief([name]),
            caution="Ils ne protègent que fermés." * (fitting.kind == "fit_shutters"),
            **labour(advice),
        )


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
    project: Project, catalogue: Catalogue, plan: Plan, fitted: Mapping[str, Fitting]
) -> Project:
    changes = {"sources": catalogue.sources_under(plan)}
    draft = with_fittings(project, fitted).model_copy(update=changes)
    draft = _with_receded_woods(project, draft, catalogue.figures)
    # Read back as its file would be, so that the proof is about what gets written.
    checked = Project.model_validate(draft.to_document())
    return project.model_copy(update=dict(checked))
