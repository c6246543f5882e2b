"""What a plan says besides its actions: the plants to lose first, and what it leaves open."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import shapely

from checker.assessment.findings import describe_path
from checker.exposure.catalogue import Figures
from checker.exposure.species import is_named, never_low
from checker.french import listing
from checker.model.project import Project
from checker.model.result import Assessment, Finding, Status
from checker.model.surroundings import Source
from checker.remedy import shapes
from checker.remedy.compliance import about, family_of, is_law
from checker.remedy.diagnosis import parts_of
from checker.remedy.ground import Ground
from checker.remedy.names import Names, lowered, several
from checker.remedy.result import Action, FirstToGo, Unsettled
from checker.rulebook import Rulebook
from checker.rulebook.compiled import Rule

_TO_CONFIRM = "Faire confirmer ce résultat par un bureau d'études en sécurité incendie."
_MOST_INPUTS_NAMED = 6
_CERTIFIED = (".reaction", ".resistance", ".external_fire")


def _is_very_flammable(source: Source) -> bool:
    if shapes.category(source) not in ("forest", "ornamental") or shapes.is_stand(source):
        return False
    like_cypress = source.type == "cypress_hedge" and not is_named(source)
    unless_cleared = like_cypress and source.plant_risk != "low"
    return bool(never_low(source)) or unless_cleared or source.plant_risk == "high"


def first_to_go(
    project: Project, figures: Figures, names: Names, actions: Sequence[Action]
) -> list[FirstToGo]:
    """Within the depth of the legal clearing, the nearest first, but for those that go anyway."""
    plants = [s for s in project.sources or () if _is_very_flammable(s)]
    if not (plants and project.building.footprint):
        return []
    ground, found = Ground(project, figures), []
    gone = {action.subject for action in actions if action.kind == "remove"}
    for plant in plants:
        distance = float(shapely.distance(shapes.outline(plant), ground.buildings))
        if distance <= ground.legal_depth_m:
            advice = "à enlever en premier"
            if plant.id in gone:
                advice = "à enlever, comme le plan le prévoit"
            elif plant.fixed or not ground.owns(plant):
                advice = "mais hors de votre portée ; parlez-en à son propriétaire"
            text = f"{names.sources[plant.id]} : très inflammable, {advice}."
            found.append(FirstToGo(subject=plant.id, distance_m=round(distance, 2), text=text))
    return sorted(found, key=lambda plant: plant.distance_m)


def _lacking(findings: list[Finding], rulebook: Rulebook) -> str:
    paths = (path for finding in findings for path in finding.missing)
    labels = list(dict.fromkeys(describe_path(path, rulebook)[0] for path in paths))
    shown = labels[:_MOST_INPUTS_NAMED]
    return listing(shown) if shown == labels else f"{', '.join(shown)}, etc"


@dataclass(frozen=True)
class OpenPoints:
    """What `assessment`, that of the amended `project`, still holds."""

    project: Project
    assessment: Assessment
    rulebook: Rulebook
    names: Names
    out_of_reach: bool  # no plan makes the heat bearable

    def _culprits(self, finding: Finding) -> str:
        """What heats each target most, and what makes its fire last, which lowers its limit."""
        calculation = self.assessment.calculation
        minutes = {s.source: s.duration_min for s in calculation.sources} if calculation else {}
        worst = []
        for exposure in self.assessment.exposures:
            if exposure.target in finding.targets:
                ranked = list(parts_of(exposure))
                lasting = [name for name in ranked if minutes.get(name) == exposure.duration_min]
                worst += ranked[:1] + lasting[:1]
        return several(self.names.sources.get(name, "l'incendie de la maison") for name in worst)

    def _advice(self, finding: Finding, rule: Rule) -> str | None:
        """None for a plain gap, which its inputs describe best."""
        if finding.status == "missing" and not rule.contradiction:
            if is_law(rule, self.project, self.rulebook) and finding.step == "defendability":
                return f"Dites si c'est fait, car la loi l'exige. {rule.to_do}"
            uncertified = all(path.endswith(_CERTIFIED) for path in finding.missing)
            if uncertified and rule.entry.advice.who:
                return f"Retrouver son certificat de tenue au feu. À défaut : {lowered(rule.to_do)}"
            return rule.ask or None
        stuck = self.out_of_reach and (finding.step, finding.status) == ("exposure", "fail")
        if stuck and (culprits := self._culprits(finding)):
            return (
                f"La chaleur reste trop forte, surtout à cause de {culprits}. Voyez avec un bureau "
                "d'études en sécurité incendie comment renforcer la maison."
            )
        why = rule.contradiction or rule.why
        return f"{why} {rule.to_do}".strip() if finding.remedy else _TO_CONFIRM

    def listed(self, actions: Sequence[Action]) -> Iterator[Unsettled]:
        """Every open finding is under one of these, or under an action that is not proved."""
        rules = {rule.id: rule for rule in self.rulebook.rules}
        planned = {(action.rule, subject) for action in actions for subject in action.subjects}
        advised: dict[tuple[Status, str], tuple[Rule, list[str]]] = {}
        gaps: dict[str, list[Finding]] = {}
        for finding in self.assessment.priorities:
            rule = rules[finding.rule]
            if (finding.rule, finding.subject) in planned:
                continue
            if family_of(rule) == "assumption":
                advised[finding.status, finding.subject_label] = rule, []
            elif text := self._advice(finding, rule):
                advised.setdefault((finding.status, text), (rule, []))[1].append(finding.subject)
            else:
                gaps.setdefault(self.names.of(finding.subject, family_of(rule)), []).append(finding)
        for (status, text), (rule, subjects) in advised.items():
            yield Unsettled(status=status, text=about(rule, subjects, self.names, text))
        for name, findings in gaps.items():
            lead = f"{name}, à renseigner" if name else "À renseigner"
            yield Unsettled(status="missing", text=f"{lead} : {_lacking(findings, self.rulebook)}.")
