"""What a plan says besides its proved actions: plants to lose, free checks, shelter and upkeep."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.assessment.facts.site import project_facts
from checker.exposure.catalogue import type_of
from checker.exposure.species import is_named, never_low
from checker.model.naming import Names, several
from checker.model.project import Project
from checker.model.result import Assessment, Finding
from checker.model.surroundings import Source
from checker.remedy import shapes
from checker.remedy.advice import table
from checker.remedy.heat.shares import parts_of
from checker.remedy.heat.wording import ROOM, action_for, source_shapes
from checker.remedy.land import Land, is_mapped, sort_of
from checker.remedy.result import Action, Edit, FirstToGo, FreeCheck
from checker.remedy.sentences import lowered
from checker.remedy.shelter import least_exposed_side
from checker.rulebook import Rulebook
from checker.rulebook.engine.judge import judge_for

_MAIN_SOURCES = 2  # of each target


def _is_very_flammable(source: Source) -> bool:
    if not shapes.is_plant(source) or sort_of(source) == "belt":
        return False
    like_cypress = source.type == "cypress_hedge" and not is_named(source)
    like_cypress &= source.plant_risk != "low"
    return bool(never_low(source)) or like_cypress or source.plant_risk == "high"


class Suggestions:
    """Advice drawn from the project and its assessment as they stand, before any action."""

    def __init__(
        self, project: Project, assessment: Assessment, rulebook: Rulebook, names: Names
    ) -> None:
        self._project, self._assessment, self._names = project, assessment, names
        self._rulebook, self._figures = rulebook, rulebook.figures

    def _flame_m(self, plant: Source) -> float:
        """The calculation's flame or, where there is none, that of the plant's type."""
        calculation = self._assessment.calculation
        summaries = (
            s for s in (calculation.sources if calculation else ()) if s.source == plant.id
        )
        standard = type_of(plant)
        calculated = next((summary.flame_length_m for summary in summaries), None)
        return calculated or (standard.flame_length_m if standard else 0)

    def first_to_go(self, actions: Sequence[Action]) -> list[FirstToGo]:
        """The very flammable plants whose flames reach the building and that the plan leaves."""
        treated = {
            action.subject for action in actions if action.kind in ("remove", "move", "clear")
        }
        plants = [s for s in self._project.sources or () if _is_very_flammable(s)]
        if not (plants and self._project.building.footprint):
            return []
        land, found = Land(self._project, self._figures), []
        for plant in (plant for plant in plants if plant.id not in treated):
            distance = round(shapes.outline(plant).distance(land.buildings), 2)
            if distance < self._flame_m(plant):
                found.append(self._to_go(plant, distance, land))
        return sorted(found, key=lambda plant: plant.distance_m)

    def _to_go(self, plant: Source, distance_m: float, land: Land) -> FirstToGo:
        what, path = self._names.sources[plant.id].quoted, f"sources.{plant.id}"
        why = "Cela brûle très fort, et les flammes atteindraient la maison."
        if (removal := land.tasks(plant).get("remove")) is None:
            text = f"{what} : {lowered(why)} Si c'est chez un voisin, parlez-en à son propriétaire."
            return FirstToGo(subject=plant.id, distance_m=distance_m, text=text)
        action = action_for(
            removal,
            path,
            plant.id,
            {"what": what},
            why=why,
            gain="Le plan ne l'exige pas, mais la maison y gagne, surtout volets ouverts.",
            urgency="first",
            before=source_shapes([plant]),
            distance_before_m=distance_m,
            edits=[Edit(path=path)],
        )
        text = f"Conseillé : {lowered(action.text)} {why} {action.caution}".strip()
        return FirstToGo(subject=plant.id, distance_m=distance_m, text=text, action=action)

    def _side(self) -> str:
        if self._project.assessment.strategy not in (3, 4):
            return ""  # the project has its own refuge or room
        return least_exposed_side(self._project, self._assessment, self._figures)

    def shelter(self) -> str:
        side = self._side()
        return f"Aujourd'hui, la pièce la moins exposée est une pièce {side}." if side else ""

    def free_checks(self, descriptive_needs: list[Finding] | None) -> list[FreeCheck]:
        """`descriptive_needs` is None where the plan passes without costly works."""
        checks = [*self._room(), *self._plant_types()]
        if descriptive_needs is not None and self._assessment.approach != "descriptive":
            checks += self._descriptive(descriptive_needs)
        return checks

    def _room(self) -> Iterator[FreeCheck]:
        asked = any(missing.path == ROOM.path for missing in self._assessment.missing)
        if asked and self._project.building.sheltered_room is None and (side := self._side()):
            text = f"Regardez si vous pouvez vous abriter dans une pièce {side}."
            yield FreeCheck(kind="room", text=text, subjects=["building"], edits=[ROOM])

    def _plant_types(self) -> Iterator[FreeCheck]:
        """Mapped plants of no known species, among the main sources of a failing target."""
        open_findings = (f for f in self._assessment.priorities if f.status != "missing")
        failing = {target for finding in open_findings for target in finding.targets}
        main = {
            name
            for exposure in self._assessment.exposures
            if exposure.target in failing
            for name in list(parts_of(exposure))[:_MAIN_SOURCES]
        }
        unconfirmed = {assumption.path for assumption in self._project.to_confirm}
        guessed = [
            source.id
            for source in self._project.sources or ()
            if source.id in main and is_mapped(source) and not is_named(source)
            if source.type in table().worst_case_types or f"sources.{source.id}.type" in unconfirmed
        ]
        if guessed:
            placed = (
                replace(t, detail=t.detail or t.place) for t in map(self._names.source, guessed)
            )
            text = (
                f"Allez voir {several(placed)}. La carte ne dit pas ce "
                "qui y pousse : le calcul suppose le pire, des cyprès ou des pins. Indiquez "
                "l'essence et la hauteur, ce qui peut éviter des travaux."
            )
            yield FreeCheck(kind="plant_type", text=text, subjects=guessed)

    def _descriptive(self, needs: list[Finding]) -> Iterator[FreeCheck]:
        """Suggests the descriptive approach, if it would ask for nothing more than certificates."""
        if any(finding.status != "missing" for finding in needs):
            return
        subjects = list(dict.fromkeys(finding.subject for finding in needs))
        things = [
            self._names.subject(finding) for finding in {f.subject: f for f in needs}.values()
        ]
        asks = "ne demanderait rien de plus"
        if things:
            asks = f"demanderait un certificat de tenue au feu pour {several(things)}"
        text = (
            f"Faire juger la maison sur des règles fixes (approche descriptive) {asks}. Cela peut "
            "changer le verdict, pas la chaleur reçue."
        )
        edits = [Edit(path="assessment.approach", value="descriptive")]
        yield FreeCheck(kind="descriptive", text=text, subjects=subjects, edits=edits)

    def upkeep(self) -> list[str]:
        """The upkeep advice, less that on kinds declared absent and on a clearing that is not
        due."""
        facts = project_facts(self._project, self._rulebook).values
        excluded = set(self._project.absent)
        if judge_for(self._rulebook).holds("any_clearing_due", facts) is False:
            excluded.add("clearing")
        return [entry.text for entry in table().upkeep if entry.needs not in excluded]
