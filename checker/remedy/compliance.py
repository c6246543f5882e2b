"""The actions that no search is needed for: each failing rule says what settles it."""

import copy
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import shapely
from pydantic import ValidationError

from checker.assessment import assess
from checker.assessment.facts.site import project_facts
from checker.errors import InputError
from checker.model.project import Project
from checker.model.result import Assessment
from checker.remedy.labour import labour
from checker.remedy.names import Names, lowered, several
from checker.remedy.proof import newly_open
from checker.remedy.result import Action
from checker.rulebook import Pack, Rulebook
from checker.rulebook.compiled import Rule
from checker.rulebook.conditions import Condition, Derived, Group, Limit, Test
from checker.rulebook.engine.judge import judge_for
from checker.rulebook.subjects import family

Document = dict[str, Any]
Keys = dict[str, Any]  # by dotted path within a subject

_PAST_A_STRICT_LIMIT = {"at_least": 0, "at_most": 0, "above": 0.1, "below": -0.1}
# Of the project as a whole, what work can change. Its zone, use or stage are what they are.
_WORKABLE = ("site.local.", "building.n50", "refuge.n50")
_UNPROVED = "Lisière ne peut pas en vérifier l'effet d'avance : refaites l'évaluation ensuite."
_STAND_IN = "Chiffre indicatif : la mairie vous dira celui qui s'applique chez vous."
_NO_ROOM = "Votre terrain ne va pas aussi loin : stockez-le ailleurs, ou séparez-vous-en."


def family_of(rule: Rule) -> str:
    return family(rule.kinds[0])


def _has_stand_in(rule: Rule, rulebook: Rulebook) -> bool:
    parameters = rulebook.layers.parameters
    return any(parameters[name].authority == "reference" for name in rule.parameters)


def _binds(rule: Rule, project: Project, rulebook: Rulebook) -> bool:
    if rule.authority != "regulation" or not isinstance(rule.law_if, Derived):
        return rule.authority == "regulation"
    return bool(judge_for(rulebook).holds(rule.law_if.id, project_facts(project, rulebook).values))


def is_law(rule: Rule, project: Project, rulebook: Rulebook) -> bool:
    """Of this very building, figure included. In doubt, it is not."""
    return not _has_stand_in(rule, rulebook) and _binds(rule, project, rulebook)


def _value(test: Test, subject: Document) -> Any:
    operand = test.operand
    if isinstance(operand, Limit):
        base: Any = operand.base
        if isinstance(base, str):
            node, key = _place(subject, base)
            base = node.get(key)
        margin = _PAST_A_STRICT_LIMIT[test.operator]
        return None if base is None else round(operand.over(base) + margin, 4)
    if test.operator == "given":
        return None
    return operand[0] if isinstance(operand, tuple) else operand


def _meeting(condition: Condition, subject: Document) -> Keys | None:
    """The least values that a plain requirement names; of alternatives, the first."""
    if isinstance(condition, Test):
        value = _value(condition, subject)
        return None if value is None else {condition.field: value}
    if not isinstance(condition, Group):
        return None
    parts = [_meeting(part, subject) for part in condition.parts]
    if condition.mode == "any":
        return next(filter(None, parts), None)
    return {key: part[key] for part in parts if part for key in part} if all(parts) else None


def _place(node: Document, path: str) -> tuple[Document, str]:
    *parents, key = path.split(".")
    for parent in parents:
        if not isinstance(node.get(parent), dict):
            node[parent] = {}
        node = node[parent]
    return node, key


def _subject(document: Document, rule: Rule, name: str) -> tuple[str, Document]:
    """Its path and its keys. A water point that is called for is added."""
    about = family_of(rule)
    if about in ("access", "clearing"):
        node, key = _place(document, f"defendability.{about}")
        return f"defendability.{about}", node.setdefault(key, {})
    if rule.entry.for_any:
        points = document.setdefault("defendability", {}).setdefault("water", [])
        points.append({"id": f"à créer ({rule.id})"})
        return "defendability.water", points[-1]
    lists = {
        "element": ["elements", "refuge.elements"],
        "stored_fuel": ["stored_fuels"],
        "water_point": ["defendability.water"],
    }
    for path in lists.get(about, ()):
        parent, _, key = path.rpartition(".")
        for item in (document.get(parent, {}) if parent else document).get(key) or ():
            if item["id"] == name:
                return f"{path}.{name}", item
    return name, document


@dataclass(frozen=True)
class _Failure:
    rule: Rule
    subject: str

    def settle(self, document: Document) -> bool:
        """False where nothing says what the subject becomes."""
        _, subject = _subject(document, self.rule, self.subject)
        keys = self.rule.done or _meeting(self.rule.require, copy.deepcopy(subject))
        if not keys or (subject is document and not all(k.startswith(_WORKABLE) for k in keys)):
            return False
        for path, value in keys.items():
            node, key = _place(subject, path)
            node[key] = value
        return True


def _settled(project: Project, failures: list[_Failure]) -> Project | None:
    document = project.to_document()
    if not all(failure.settle(document) for failure in failures):
        return None
    try:
        return project.model_copy(update=dict(Project.model_validate(document)))
    except ValidationError:  # such as a requirement on a computed field
        return None


class Compliance:
    """`project` and `assessment` end as those of the project with the proved actions done."""

    def __init__(
        self, project: Project, assessment: Assessment, packs: Sequence[Pack], rulebook: Rulebook
    ) -> None:
        self.project, self.assessment = project, assessment
        self._packs, self._rulebook = packs, rulebook
        rules = {rule.id: rule for rule in rulebook.rules}
        self._failures = [
            _Failure(rules[finding.rule], finding.subject)
            for finding in assessment.findings
            if finding.status == "fail"
            and (finding.step != "exposure" or rules[finding.rule].entry.advice.who)
        ]
        self._proved = self._prove()

    def _prove(self) -> set[_Failure]:
        """All at once; then without those that do not pass, or that break something else."""
        given = self.project
        bare = given.model_copy(update={"sources": None, "screens": []})  # quicker to copy
        by_rule = {failure.rule: failure for failure in self._failures}
        readable = {rule for rule, sample in by_rule.items() if _settled(bare, [sample])}
        tried = [failure for failure in self._failures if failure.rule in readable]
        while tried and (amended := _settled(given, tried)):
            try:
                after = assess(amended, self._packs)
            except InputError:
                break
            still = {(finding.rule, finding.subject) for finding in after.priorities}
            broken = [f for f in newly_open(self.assessment, after) if f.status != "missing"]
            kept = [
                failure
                for failure in tried
                if (failure.rule.id, failure.subject) not in still
                and failure.subject not in {finding.subject for finding in broken}
            ]
            if kept == tried and not broken:
                self.project, self.assessment = amended, after
                return set(kept)
            tried = kept if kept != tried else tried[:-1]
        return set()

    def _caution(self, rule: Rule, proved: bool) -> str:
        if not proved:
            return _UNPROVED
        parcel, footprint = self.project.site.parcel, self.project.building.footprint
        if family_of(rule) == "stored_fuel" and parcel and footprint:
            needed = (_meeting(rule.require, {}) or {}).get("distance_m", 0)
            if shapely.Polygon(footprint).buffer(needed).covers(shapely.Polygon(parcel)):
                return _NO_ROOM
        if not _has_stand_in(rule, self._rulebook):
            return ""
        binds = _binds(rule, self.project, self._rulebook)
        return "L'obligation existe, mais son étendue varie. " * binds + _STAND_IN

    def actions(self, given: Project, names: Names) -> Iterator[tuple[str, Action]]:
        """One for all the subjects of a rule, with the path of the first."""
        subjects: dict[tuple[Rule, bool], list[str]] = {}
        for failure in self._failures:
            subjects.setdefault((failure.rule, failure in self._proved), []).append(failure.subject)
        document = given.to_document() if subjects else {}
        for (rule, proved), ids in subjects.items():
            by_law = is_law(rule, given, self._rulebook)
            yield (
                _subject(document, rule, ids[0])[0],
                Action(
                    kind="comply",
                    subject=ids[0],
                    subjects=ids,
                    rule=rule.id,
                    text=about(rule, ids, names, rule.to_do),
                    before=[],
                    after=[],
                    why=rule.why or f"Règle à respecter : {lowered(rule.title)}.",
                    gain=rule.gain or "Cette règle est alors respectée.",
                    caution=self._caution(rule, proved),
                    reference=rule.reference,
                    proved=proved,
                    **labour(rule.entry.advice, by_law),
                ),
            )


def about(rule: Rule, subjects: list[str], names: Names, text: str) -> str:
    """`« Gouttière » : remplacer…`"""
    named = several(filter(None, (names.of(name, family_of(rule)) for name in subjects)))
    return f"{named} : {lowered(text)}" if named else text
