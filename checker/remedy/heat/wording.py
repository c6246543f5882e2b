"""The treatments and fittings that a search chose, as actions that an owner can carry out."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

from checker.assessment.facts.site import drawn_woods_m
from checker.french import named, quantity
from checker.model.elements import Element, Shutter
from checker.model.naming import Names, Thing, several, towards
from checker.model.project import Project, Structure
from checker.model.result import Assessment
from checker.model.surroundings import Source
from checker.remedy import shapes
from checker.remedy.advice import priority, task
from checker.remedy.edits import edits_under
from checker.remedy.heat.fittings import Fitting
from checker.remedy.heat.places import MAX_MOVE_M
from checker.remedy.heat.shares import parts_of
from checker.remedy.heat.treatments import Plan, Treatment, Treatments
from checker.remedy.land import TALLEST_TRANSPLANT_M, sort_of
from checker.remedy.result import Action, Edit, Shape
from checker.remedy.sentences import lowered, metres, sides
from checker.remedy.shelter import least_exposed_side
from checker.rulebook import Rulebook

ROOM = Edit(path="building.sheltered_room", value=True)
_MODELS = {"front": "d'un seul tenant", "discs": "tronçon par tronçon"}


def action_for(name: str, path: str, subject: str, words: Mapping[str, str], **keys: Any) -> Action:
    """The action of a task. `words` fill its sentence, and `keys` are the action's own."""
    entry = task(name)
    common = {"id": f"{name}:{subject}", "task": name, "kind": entry.kind, "path": path}
    common |= {"subject": subject, "text": entry.do.format_map(words)}
    in_garden = path.startswith("sources.") and name not in ("remodel", "fell_belt")
    common["goal"] = "garden" if in_garden else "shelter"
    defaults: dict[str, Any] = {"before": [], "after": [], "urgency": priority(name)[1]}
    return Action(subjects=[subject], **common | defaults | entry.action_keys() | keys)


def source_shapes(sources: Sequence[Source]) -> list[Shape]:
    return [
        Shape(kind="polygon", points=source.polygon, holes=source.holes)
        if source.polygon
        else Shape(kind="line", points=source.line)
        if source.line
        else Shape(kind="point", points=[source.point] if source.point else [])
        for source in sources
    ]


def _element_shapes(element: Element, structure: Structure) -> list[Shape]:
    if element.position:
        return [Shape(kind="point", points=[element.position])]
    facades = structure.facades
    names = element.named_facades or list(facades)
    return [Shape(kind="line", points=list(facades[name])) for name in names if name in facades]


def _as_written(value: Any) -> Any:
    if isinstance(value, Source | Shutter):
        return value.model_dump(mode="json", exclude_defaults=True)
    return value


def _source_edits(source: Source, parts: list[Source]) -> list[Edit]:
    """The first part keeps the source's id; the others are new sources."""
    if not parts:
        return [Edit(path=f"sources.{source.id}")]
    old, new = _as_written(source), _as_written(parts[0])
    changed = {key: new.get(key) for key in {**old, **new} if old.get(key) != new.get(key)}
    others = {part.id: _as_written(part) for part in parts[1:]}
    return edits_under(f"sources.{source.id}", changed) + edits_under("sources", others)


def _extent(source: Source, left: list[Source]) -> str:
    """How much a clearing takes away."""
    before, after = shapes.outline(source), [shapes.outline(part) for part in left]
    if source.polygon:
        return quantity(before.area - sum(part.area for part in after), "m²", 0)
    if shapes.is_woods(source):
        return "tout ce qui pousse jusque-là"
    return metres(before.length - sum(part.length for part in after))


class Writer:
    """Writes what to do. `Reasons` adds why, once the plan is proved."""

    def __init__(self, project: Project, treatments: Treatments, names: Names) -> None:
        self._project, self._treatments, self._names = project, treatments, names

    def actions(self, plan: Plan, fitted: Mapping[str, Fitting], room: bool) -> list[Action]:
        project, actions = self._project, []
        if room:
            actions.append(action_for("room", ROOM.path, "building", {"place": ""}, edits=[ROOM]))
        for name in filter(plan.__contains__, self._treatments.sources):
            actions += self._on_source(plan[name])
        owners: list[tuple[str, Structure, list[Element]]] = [
            ("elements", project.building, project.elements)
        ]
        if refuge := project.refuge:
            owners.append(("refuge.elements", refuge, refuge.elements))
        for path, structure, elements in owners:
            for element in (element for element in elements if element.id in fitted):
                actions.append(self._on_element(path, element, structure, fitted[element.id]))
        return actions

    def _on_source(self, treatment: Treatment) -> Iterator[Action]:
        """A move and a trim are two actions, which can be done in either order."""
        if treatment.offset and treatment.height_m:
            yield from self._on_source(replace(treatment, height_m=None))
            treatment = replace(treatment, offset=None)
        treatments, name = self._treatments, treatment.source
        source, left, land = treatments.sources[name], treatments.result(treatment), treatments.land
        left = left or []
        gaps = [round(shapes.outline(s).distance(land.shelter), 2) for s in (source, *left)]
        words = {"what": self._names.sources[name].quoted}
        keys: dict[str, Any] = {"edits": _source_edits(source, left)}
        keys |= {"distance_before_m": gaps[0], "distance_after_m": min(gaps[1:], default=None)}
        if treatment.model:
            words["model"] = _MODELS[treatment.model]
            yield action_for("remodel", f"sources.{name}", name, words, **keys)
            return
        kind = "undergrowth" if treatment.undergrowth_cleared else "remove"
        if height := treatment.height_m:
            kind = "trim"
            words |= {"height": metres(height), "height_now": quantity(source.height_m or 0, "m")}
            keys |= {"height_before_m": source.height_m, "height_after_m": height}
        if offset := treatment.offset:
            kind = "move"
            words |= {"length": metres(math.hypot(*offset)), "direction": towards(offset)}
            words["distance"] = f"{metres(gaps[1])} {land.of_shelter}"
        if depth := treatment.depth_m:
            kind = "clear"
            words |= {
                "depth": f"{metres(depth)} {land.of_shelter}",
                "extent": _extent(source, left),
            }
            if not land.owns(source) and sort_of(source) != "belt":
                words["extent"] += ", de votre côté seulement"
            if height:
                words["extent"] += f", et tailler le reste à {metres(height)} de haut"
            keys["edits"] += self._receded_woods(treatment)
        keys |= {"before": source_shapes([source]), "after": source_shapes(left)}
        yield action_for(treatments.tasks(name)[kind], f"sources.{name}", name, words, **keys)

    def _receded_woods(self, treatment: Treatment) -> list[Edit]:
        """The declared distance to woods follows the cleared edge, within the inventory's reach."""
        project, figures = self._project, self._treatments.figures
        sources = self._treatments.sources_under({treatment.source: treatment})
        cleared = project.model_copy(update={"sources": sources})
        was, now = (drawn_woods_m(variant, figures) or 0 for variant in (project, cleared))
        declared, reach_m = project.zoning.distance_to_forest_m, figures["source_reach_m"]
        if declared is None and now > reach_m:  # it was told by woods that are gone
            declared = was
        if declared is None or declared >= reach_m or now <= was:
            return []
        distance = round(min(declared + now - was, reach_m), 3)
        return [Edit(path="zoning.distance_to_forest_m", value=distance)]

    def _on_element(
        self, list_path: str, element: Element, structure: Structure, fitting: Fitting
    ) -> Action:
        path, what = f"{list_path}.{element.id}", self._names.elements[element.id].quoted
        return action_for(
            fitting.task,
            path,
            element.id,
            {"what": what, **fitting.words},
            before=_element_shapes(element, structure),
            after=_element_shapes(element.model_copy(update=fitting.changes), structure),
            edits=edits_under(path, {k: _as_written(v) for k, v in fitting.changes.items()}),
        )


class Reasons:
    """Reads an action's reason in the assessment before the plan, and its gain in the one after."""

    def __init__(
        self,
        project: Project,
        rulebook: Rulebook,
        names: Names,
        before: Assessment,
        after: Assessment,
    ) -> None:
        self._project, self._rulebook, self._names = project, rulebook, names
        self._before, self._after = before, after
        self._too_hot: dict[str, list[str]] = {}  # the elements at fault, each with its targets
        for finding in before.priorities:
            if finding.step == "exposure" and finding.status != "missing":
                self._too_hot.setdefault(finding.subject, []).extend(finding.targets)

    def explained(self, action: Action) -> Action:
        if action.task == "room":
            keys = self._on_room()
        elif action.path.startswith("sources."):
            keys = self._on_source(action)
        else:
            keys = self._on_element(action)
        return action.model_copy(update=keys)

    def _on_room(self) -> dict[str, str]:
        """Names the room's side. If only the plan makes that side bearable, the action says to
        wait until the rest is done."""
        today, afterwards = (
            least_exposed_side(self._project, assessment, self._rulebook.figures)
            for assessment in (self._before, self._after)
        )
        text = task("room").do.format(place=today or afterwards or "sans mur extérieur")
        keys = {"text": text, "gain": "Vous n'êtes plus derrière une paroi trop chaude."}
        if afterwards and not today:
            text = f"Une fois le reste du plan fait, et pas avant : {lowered(text)}"
            keys |= {"text": text, "urgency": "later"}
        return keys

    def _rule_why(self, subject: str, step: str) -> str:
        found = (f for f in self._before.priorities if (f.subject, f.step) == (subject, step))
        ids = {finding.rule for finding in found if finding.status != "missing"}
        return next((rule.why for rule in self._rulebook.rules if rule.id in ids and rule.why), "")

    def _things(self, elements: Iterable[str]) -> list[Thing]:
        return [self._names.elements[name] for name in elements if name in self._names.elements]

    def _relief(self, elements: Sequence[str]) -> str:
        still = {f.subject for f in self._after.priorities if f.step == "exposure"}
        if cured := self._things(name for name in elements if name not in still):
            return f"Avec ce plan, la chaleur devient supportable pour {several(cured)}."
        return "Le danger baisse, sans que cela suffise pour conclure."

    def _on_element(self, action: Action) -> dict[str, str]:
        name, building = action.subject, self._project.building
        why = action.why or self._rule_why(name, "exposure") or "La chaleur peut l'enflammer."
        element = next(element for element in self._project.all_elements if element.id == name)
        sentences = [action.text]
        if action.task == "shutters":
            if isinstance(element.shutter, Shutter):
                sentences.append("Ils remplacent les volets actuels.")
            hot = sides(building, self._too_hot.get(name, ()))
            if hot and hot != sides(building, element.named_facades or building.facades):
                sentences.append(f"Commencer par {hot}.")
        return {"text": " ".join(sentences), "why": why, "gain": self._relief([name])}

    @cached_property
    def _reached(self) -> dict[str, dict[str, bool]]:
        """Each source's targets, and whether it puts them in the flames."""
        reached: dict[str, dict[str, bool]] = {}
        for exposure in self._before.exposures:
            for source, part in parts_of(exposure).items():
                reached.setdefault(source, {})[exposure.target] = part.immersing_discs > 0
        return reached

    def _on_source(self, action: Action) -> dict[str, str]:
        building, reached = self._project.building, self._reached.get(action.subject, {})
        heated = [name for name, targets in self._too_hot.items() if reached.keys() & targets]
        burnt = [target for target, immersed in reached.items() if immersed]
        burning = {exposure.target for exposure in self._after.exposures if exposure.immersion}
        why, gain = "", self._relief(heated) if heated else "La maison reçoit moins de chaleur."
        if in_flames := sides(building, burnt):
            why = f"Son feu mettrait {in_flames} dans les flammes."
        elif things := self._things(heated):
            why = f"Son feu chaufferait trop {several(things)}."
        if freed := sides(building, (target for target in burnt if target not in burning)):
            gain = f"Les flammes n'atteignent plus {freed}."
        why = f"{why} {self._rule_why(action.subject, 'approach')}".strip()
        keys = {"why": action.why or why or "Son feu s'ajoute à celui de ce qui l'entoure."}
        urgent = burnt and action.task not in ("remodel", "fell_belt")
        return keys | {"gain": gain} | ({"urgency": "first"} if urgent else {})


def assumptions(project: Project, actions: Sequence[Action], eased: bool) -> list[str]:
    """What bounded the search, and what its actions take for granted."""
    sources, kinds = project.sources or [], {action.kind for action in actions}
    fixed = [s.id for s in sources if s.fixed and sort_of(s) != "building"]
    applies_by_text = {
        "Rien n'est taillé, déplacé, arraché ni abattu hors de la parcelle.": project.site.parcel,
        "Aucune parcelle n'est donnée (site.parcel) : le plan ne touche ni aux bois ni à la "
        f"végétation cartographiée, et déplace un foyer de {metres(MAX_MOVE_M)} au plus.": (
            not project.site.parcel
        ),
        "Un front ne recule que d'un bloc, sur toute sa longueur.": (
            project.site.parcel and any(source.model == "front" for source in sources)
        ),
        f"Seul un arbuste isolé de {metres(TALLEST_TRANSPLANT_M)} au plus se transplante. Une "
        "haie garde au moins la moitié de sa hauteur ; un arbre est abattu ou laissé.": any(
            sort_of(source) in ("shrub", "hedge", "tree") for source in sources
        ),
        f"Les foyers déclarés fixes restent tels quels : {named(fixed)}.": fixed,
        "Les reculs sont déclarés irréalisables (assessment.setbacks_feasible) : aucun foyer "
        "n'est déplacé et aucune lisière n'est reculée.": (
            project.assessment.setbacks_feasible is False
        ),
        "La bande abattue ne compte plus comme un foyer : rien ne doit y repousser qui puisse "
        "porter le feu.": any(action.task == "fell_belt" for action in actions),
        "La pente vers un foyer déplacé n'est pas connue : le calcul prend la plus défavorable "
        "du site. La relever peut alléger le résultat.": "move" in kinds,
        "Les abaques majorent le flux des foyers lointains : le calcul exact "
        "(assessment.view_factor: analytic) demande souvent moins.": (
            project.assessment.view_factor == "tables" and (not actions or "clear" in kinds)
        ),
        "Un végétal taillé doit être maintenu à la hauteur indiquée.": any(
            action.height_after_m for action in actions
        ),
        "Volets, portes et appareils sont des prescriptions, à vérifier une fois posés.": (
            kinds & {"fit_shutters", "replace"}
        ),
        "Les résultats de l'organisme sont repris tels quels : il doit confirmer qu'ils valent "
        "pour le site aménagé.": actions and any(e.measured for e in project.all_elements),
        "La recherche s'est arrêtée avant d'avoir ajusté chaque action : le plan peut "
        "demander nettement plus que le nécessaire.": not eased,
    }
    return [text for text, applies in applies_by_text.items() if applies]
