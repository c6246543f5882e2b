"""The actions that no search is needed for: each failing rule says what settles it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import shapely
from pydantic import ValidationError

from checker.assessment import assess
from checker.errors import InputError
from checker.french import fold
from checker.model.naming import Names, Thing, several
from checker.model.project import Project
from checker.model.result import Assessment, Finding
from checker.remedy.advice import Advice, RuleAdvice, goal_of, priority, table
from checker.remedy.edits import apply_edits, edits_under, newly_open
from checker.remedy.law import legal_standing
from checker.remedy.requirements import least_values
from checker.remedy.result import Action, Edit
from checker.remedy.sentences import lowered
from checker.rulebook import Pack, Rulebook
from checker.rulebook.compiled import Rule
from checker.rulebook.subjects import family

# The only project-wide keys that works can change; no action changes a zone, a use or a stage.
_CHANGEABLE_PATHS = ("site.local.", "building.n50", "refuge.n50")
_UNPROVED = "Lisière ne peut pas en vérifier l'effet d'avance : refaites l'évaluation ensuite."
_NO_ROOM = "Votre terrain ne va pas aussi loin : il faudra une autre place, ou y renoncer."
_UNLESS_RATED = "Inutile si un certificat prouve sa tenue au feu."


def family_of(rule: Rule) -> str:
    return family(rule.kinds[0])


def subject_of(rule: Rule, name: str, names: Names) -> Thing | None:
    """The thing that a finding names. None for what a project has only one of, such as its
    access."""
    if family_of(rule) in ("source", "low_risk_plant", "burning_building"):
        return names.sources.get(name)
    return {"element": names.elements, "stored_fuel": names.fuels}.get(family_of(rule), {}).get(
        name
    )


def about(things: Iterable[Thing | None], text: str) -> str:
    """`« Gouttière » : remplacer…`"""
    named = several(filter(None, dict.fromkeys(things)))
    return f"{named} : {lowered(text)}" if named else text


def _locate(project: Project, rule: Rule, name: str) -> tuple[str, Any]:
    """A subject's path in the project file and its model; the project itself has an empty path."""
    group, around = family_of(rule), project.defendability
    if group in ("access", "clearing"):
        return f"defendability.{group}", getattr(around, group)
    if rule.entry.for_any:
        return f"defendability.water.à créer ({fold(rule.id)})", None
    lists: dict[str, dict[str, Any]] = {
        "element": {
            "elements": project.elements,
            "refuge.elements": project.refuge.elements if project.refuge else None,
        },
        "stored_fuel": {"stored_fuels": project.stored_fuels},
        "water_point": {"defendability.water": around.water},
    }
    for path, items in lists.get(group, {}).items():
        if item := next((item for item in items or () if item.id == name), None):
            return f"{path}.{name}", item
    return "", project


@dataclass(frozen=True, eq=False)
class _Fault:
    """A finding that the plan acts on."""

    rule: Rule
    finding: Finding
    path: str
    kind: str | None  # of its subject
    edits: list[Edit]  # none where nothing says what the subject becomes


def _table_entry(rule: Rule, rulebook: Rulebook) -> RuleAdvice:
    """What the table of actions says of a rule. For a pack's rule, only the caution is kept."""
    entries = table().rules
    entry = entries.get(rule.id) or entries.get(family_of(rule)) or RuleAdvice()
    is_local = rulebook.layers.origins["rules", rule.id].pack
    return RuleAdvice(caution=entry.caution) if is_local else entry


def _fault(project: Project, rule: Rule, finding: Finding, rulebook: Rulebook) -> _Fault:
    path, subject = _locate(project, rule, finding.subject)
    keys = (
        _table_entry(rule, rulebook).done or rule.done or least_values(rule.require, subject) or {}
    )
    if subject is project and not all(key.startswith(_CHANGEABLE_PATHS) for key in keys):
        keys = {}
    if "distance_m" in keys and getattr(subject, "position", None):
        keys = keys | {"position": None}  # it is no longer there
    edits = [Edit(path=path, value=keys)] if subject is None and keys else edits_under(path, keys)
    return _Fault(rule, finding, path or finding.subject, getattr(subject, "kind", None), edits)


def _edited(project: Project, faults: Sequence[_Fault]) -> Project | None:
    try:
        return apply_edits(project, (edit for fault in faults for edit in fault.edits))
    except ValidationError:  # such as a requirement on a computed field
        return None


class RuleActions:
    """`project` and `assessment` end as those of the project with the proved actions done."""

    def __init__(
        self, project: Project, assessment: Assessment, packs: Sequence[Pack], rulebook: Rulebook
    ) -> None:
        self.project, self.assessment = project, assessment
        self._packs, self._rulebook = packs, rulebook
        rules = {rule.id: rule for rule in rulebook.rules}
        self._faults = [
            _fault(project, rules[finding.rule], finding, rulebook)
            for finding in assessment.findings
            if self._calls_for_action(rules[finding.rule], finding)
        ]
        self._proved = self._prove()

    def _calls_for_action(self, rule: Rule, finding: Finding) -> bool:
        """True for a failure, for a combustible material that only lacks a rating, and for a study
        that the table of actions knows how to avoid."""
        if finding.step == "exposure" and not rule.entry.advice.who:
            return False
        if finding.status == "missing" and rule.done and not rule.contradiction:
            path, subject = _locate(self.project, rule, finding.subject)
            burning = self._rulebook.layers.parameters["combustible_materials"].value
            unrated = set(finding.missing) <= {f"{path}.reaction", f"{path}.external_fire"}
            return unrated and getattr(subject, "material", None) in burning
        if finding.status == "study":
            return bool(_table_entry(rule, self._rulebook).done)
        return finding.status == "fail"

    def _prove(self) -> set[_Fault]:
        """The faults that their edits are shown to cure. Applies all the edits, drops those that do
        not pass or that break something else, and assesses again until the rest holds."""
        given, tried = self.project, [fault for fault in self._faults if fault.edits]
        while tried:
            if (amended := _edited(given, tried)) is None:
                readable = [fault for fault in tried if _edited(given, [fault])]
                tried = readable if readable != tried else tried[:-1]
                continue
            try:
                after = assess(amended, self._packs)
            except InputError:
                break
            still = {(finding.rule, finding.subject) for finding in after.priorities}
            opened = newly_open(self.assessment, after)
            broken = {finding.subject for finding in opened if finding.status != "missing"}
            kept = [
                fault
                for fault in tried
                if (fault.rule.id, fault.finding.subject) not in still
                and fault.finding.subject not in broken
            ]
            if kept == tried and not broken:
                self.project, self.assessment = amended, after
                return set(kept)
            tried = kept if kept != tried else tried[:-1]
        return set()

    def _advice(self, fault: _Fault) -> Advice:
        """The rule's own advice, overridden by the table of actions for that rule and kind."""
        rule, own = fault.rule, fault.rule.entry.advice
        keys = {"do": rule.to_do, "why": rule.why, "who": own.who, "effort": own.effort}
        entry = _table_entry(rule, self._rulebook)
        for layer in filter(None, [entry, entry.kinds.get(fault.kind or "")]):
            written = layer.model_dump(exclude_unset=True, exclude={"kinds", "done"})
            keys |= {key: self._rulebook.compiler.fill(text) for key, text in written.items()}
        keys["why"] = keys["why"] or f"Règle à respecter : {lowered(rule.title)}."
        return Advice(**keys)

    def _lacks_room(self, fault: _Fault) -> bool:
        parcel, footprint = self.project.site.parcel, self.project.building.footprint
        if family_of(fault.rule) != "stored_fuel" or not (parcel and footprint):
            return False
        distances = [edit.value for edit in fault.edits if edit.path.endswith(".distance_m")]
        near = shapely.Polygon(footprint).buffer(max(distances, default=0))
        return near.covers(shapely.Polygon(parcel))

    def actions(self, given: Project, names: Names) -> Iterator[Action]:
        """One action for all the subjects of a rule that get the same advice."""
        alike: dict[tuple[Rule, Advice, bool, str], list[_Fault]] = {}
        for fault in self._faults:
            key = fault.rule, self._advice(fault), fault in self._proved, fault.finding.status
            alike.setdefault(key, []).append(fault)
        for (rule, advice, proved, status), faults in alike.items():
            subjects = [fault.finding.subject for fault in faults]
            is_law, legal_caution = legal_standing(rule, given, self._rulebook)
            is_law &= status == "fail"
            cautions = [
                _UNLESS_RATED if status == "missing" else legal_caution,
                advice.caution,
                _NO_ROOM if self._lacks_room(faults[0]) else "",
                "" if proved else _UNPROVED,
            ]
            keys = advice.action_keys() | {"caution": " ".join(filter(None, cautions))}
            if is_law:
                is_new = given.project.stage in ("new", "extension")
                keys |= {"group": "law", "deadline": None if is_new else rule.deadline}
            yield Action(
                id=f"{rule.id}:{subjects[0]}",
                kind="comply",
                task=rule.id,
                rule=rule.id,
                path=faults[0].path,
                subject=subjects[0],
                subjects=subjects,
                text=about((subject_of(rule, name, names) for name in subjects), advice.do),
                gain=rule.gain or "Cette règle est alors respectée.",
                reference=rule.reference,
                urgency=priority(rule.id)[1],
                goal=goal_of(faults[0].finding),
                proved=proved,
                edits=[edit for fault in faults for edit in fault.edits] if proved else [],
                before=[],
                after=[],
                **keys,
            )
