"""What a plan leaves open, in an owner's words."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from checker.assessment.findings import describe_path
from checker.french import listing
from checker.model.naming import Names, Thing, several
from checker.model.project import Project
from checker.model.result import Assessment, Finding, Status
from checker.remedy.advice import goal_of
from checker.remedy.heat.shares import parts_of
from checker.remedy.law import legal_standing
from checker.remedy.result import Action, Goal, Unsettled
from checker.remedy.rule_actions import about, family_of, subject_of
from checker.remedy.sentences import lowered
from checker.rulebook import Rulebook
from checker.rulebook.compiled import Rule

_TO_CONFIRM = "Faire confirmer ce résultat par un bureau d'études en sécurité incendie."
_GUESSES = "Vérifier sur place ce que le projet marque « à confirmer »."
_MOST_GUESSES_NAMED = 3
_MOST_INPUTS_NAMED = 6
_CERTIFIED = (".reaction", ".resistance", ".external_fire")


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
        worst = list(finding.burning_buildings)
        for exposure in self.assessment.exposures:
            if exposure.target in finding.targets and not finding.burning_buildings:
                ranked = list(parts_of(exposure))
                lasting = [name for name in ranked if minutes.get(name) == exposure.duration_min]
                worst += ranked[:1] + lasting[:1]
        return several(map(self.names.source, dict.fromkeys(worst)))

    def _advice(self, finding: Finding, rule: Rule) -> str | None:
        """What to do about an open finding, in French. None where listing its missing inputs says
        it best."""
        if family_of(rule) == "assumption":
            return (
                _GUESSES if self.project.to_confirm[_MOST_GUESSES_NAMED:] else finding.subject_label
            )
        if finding.status == "missing" and not rule.contradiction:
            if (
                finding.step == "defendability"
                and legal_standing(rule, self.project, self.rulebook)[0]
            ):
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
        """The open findings that none of `actions` covers, grouped by what to do about them."""
        rules = {rule.id: rule for rule in self.rulebook.rules}
        planned = {(action.rule, subject) for action in actions for subject in action.subjects}
        advised: dict[tuple[Status, Goal, str], list[Thing | None]] = {}
        gaps: dict[tuple[Goal, Thing | None], list[Finding]] = {}
        for finding in self.assessment.priorities:
            rule, status, goal = rules[finding.rule], finding.status, goal_of(finding)
            if (finding.rule, finding.subject) in planned:
                continue
            thing = subject_of(rule, finding.subject, self.names)
            if text := self._advice(finding, rule):
                advised.setdefault((status, goal, text), []).append(thing)
            else:
                gaps.setdefault((goal, thing), []).append(finding)
        for (status, goal, text), things in advised.items():
            yield Unsettled(status=status, goal=goal, text=about(things, text))
        alike: dict[tuple[Goal, str], list[Thing | None]] = {}
        for (goal, thing), findings in gaps.items():
            alike.setdefault((goal, _lacking(findings, self.rulebook)), []).append(thing)
        for (goal, inputs), things in alike.items():
            named = several(filter(None, things))
            lead = f"{named}, à renseigner" if named else "À renseigner"
            yield Unsettled(status="missing", goal=goal, text=f"{lead} : {inputs}.")
