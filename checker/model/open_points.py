"""The findings as a reader gets them: like ones together, and what is open apart."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from checker.french import counted, listing, number
from checker.model.exposure import Exposure
from checker.model.naming import Names, Thing, marks_of, ranges
from checker.model.project import Project
from checker.model.result import WORST_FIRST, Assessment, Finding, MissingInput, Status
from checker.model.review import is_reserved, stance_of

_PRIORITIES_SHOWN = 5
_INPUTS_NAMED = 5
_MOST_SETTLED_LINES = 4
_MOST_AT_FAULT = 4
_OWNER = re.compile(r" \(«\s[^«»]*\s»\)$")
_OBVIOUS = ("site", "building", "access", "clearing")
_TALLY: dict[Status, tuple[str, str]] = {
    "fail": ("non conforme", "non conformes"),
    "study": ("à étudier", "à étudier"),
    "missing": ("à compléter", "à compléter"),
    "pass": ("conforme", "conformes"),
    "not_applicable": ("sans objet", "sans objet"),
}


def short_names(things: Sequence[Thing]) -> str:
    """One or two by name; more by their marks, where they have one."""
    if not things[2:]:
        return listing(thing.marked for thing in things)
    marked = [thing for thing in things if thing.mark]
    unmarked = [thing.name for thing in things if not thing.mark]
    return ", ".join(filter(None, [marks_of(marked), *unmarked]))


@dataclass(frozen=True)
class Alike:
    """Findings of one rule that have the same status, requirement and remedy."""

    findings: list[Finding]
    things: list[Thing]  # what each is about

    @property
    def first(self) -> Finding:
        return self.findings[0]

    @property
    def numbers(self) -> str:
        return ", ".join(ranges(finding.number for finding in self.findings if finding.number))

    @property
    def subjects(self) -> str:
        return short_names(self.things)

    @property
    def brief_subjects(self) -> str:
        """Namesakes go by their mark alone."""
        if all(thing.mark and thing.detail for thing in self.things):
            return marks_of(self.things)
        return self.subjects

    @property
    def is_obvious(self) -> bool:
        """The rule's title says what it is about."""
        return all(finding.subject in _OBVIOUS for finding in self.findings)

    @property
    def stance(self) -> str | None:
        return stance_of(self.first)

    @property
    def explanation(self) -> str:
        """What the message says beyond the values, the requirement and the remedy."""
        first = self.first
        rest = first.message.removeprefix(first.found).lstrip(". ")
        if rest.startswith(("Exigé :", "À fournir :", "Exigence satisfaite.")):
            return ""
        return rest.removesuffix(first.remedy or "").strip()

    @property
    def evidence(self) -> list[str]:
        return list(dict.fromkeys(file for finding in self.findings for file in finding.evidence))

    @property
    def lines(self) -> list["Alike"]:
        """The same findings, one line for those of which exactly the same is said."""
        lines: dict[object, Alike] = {}
        for f, thing in sorted(zip(self.findings, self.things, strict=True), key=_by_number):
            key = f.found, f.message, f.shutters_open, tuple(f.opinions), tuple(f.evidence)
            line = lines.setdefault(key, Alike([], []))
            line.findings.append(f)
            line.things.append(thing)
        return list(lines.values())

    @property
    def is_routine(self) -> bool:
        """A check on so many sources that their values are left to the annex."""
        plain = not any(f.evidence or f.shutters_open for f in self.findings)
        on_sources = all(thing.mark[:1] in ("B", "V", "A") for thing in self.things)
        return plain and on_sources and len(self.lines) > _MOST_SETTLED_LINES

    @property
    def only_lacks_an_input(self) -> bool:
        """It has nothing to show but what to supply."""
        return self.first.status == "missing" and not any(
            line.explanation or line.first.opinions or line.evidence for line in self.lines
        )


def _by_number(pair: tuple[Finding, Thing]) -> int:
    return pair[0].number or 0


def alike(findings: Iterable[Finding], names: Names) -> list[Alike]:
    groups: dict[object, Alike] = {}
    for f in findings:
        group = groups.setdefault((f.rule, f.status, f.required, f.remedy, f.pack), Alike([], []))
        group.findings.append(f)
        group.things.append(names.subject(f))
    return list(groups.values())


def is_point(finding: Finding) -> bool:
    return is_reserved(finding) or bool(finding.opinions)


def points(assessment: Assessment, names: Names) -> list[Alike]:
    """What is open or commented on, the gravest first."""
    groups = alike(filter(is_point, assessment.findings), names)
    return sorted(groups, key=lambda g: (WORST_FIRST.index(g.first.status), g.first.number or 0))


def tally(findings: Iterable[Finding]) -> str:
    counts = Counter(finding.status for finding in findings)
    return ", ".join(counted(counts[s], *_TALLY[s]) for s in WORST_FIRST if counts[s])


@dataclass(frozen=True)
class StepSummary:
    step: str
    status: Status
    tally: str
    settled: list[Alike]


def step_summaries(assessment: Assessment, names: Names) -> list[StepSummary]:
    """The steps that have a finding."""
    steps = []
    for result in assessment.steps:
        if own := [finding for finding in assessment.findings if finding.step == result.step]:
            same = sum(finding.status == result.status for finding in own)
            applicable = sum(finding.status != "not_applicable" for finding in own) or len(own)
            summary = f"{counted(same, *_TALLY[result.status])} sur {number(applicable)}"
            settled = alike((finding for finding in own if not is_point(finding)), names)
            steps.append(StepSummary(result.step, result.status, summary, settled))
    return steps


@dataclass(frozen=True)
class Question:
    """One input, asked of several things at once."""

    label: str
    help: str
    paths: list[str]
    things: list[Thing]


def plain_label(entry: MissingInput) -> str:
    """Without the id of the thing that it is asked about."""
    return _OWNER.sub("", entry.label)


def lacking_inputs(project: Project, assessment: Assessment) -> list[MissingInput]:
    """What is missing, less what is given but has to be confirmed, which is listed apart."""
    assumed = {item.path for item in project.to_confirm}
    return [entry for entry in assessment.missing if entry.path not in assumed]


def questions(inputs: Iterable[MissingInput], names: Names) -> list[Question]:
    asked: dict[object, Question] = {}
    for entry in inputs:
        label = plain_label(entry)
        thing = names.at(entry.path) if label != entry.label else None
        key = label, entry.help, entry.path.partition(".")[0] if thing else entry.path
        question = asked.setdefault(key, Question(label, entry.help, [], []))
        question.paths.append(entry.path)
        question.things.extend(filter(None, [thing]))
    return list(asked.values())


def at_fault(group: Alike, assessment: Assessment, names: Names) -> str:
    """The sources that heat most the targets on which these findings fail, and the one that makes
    the fire last. Where a burning building does worse, the finding names it already."""
    if group.first.status not in ("fail", "study"):
        return ""
    targets = set()
    for finding in group.findings:
        if not finding.burning_buildings:
            targets.update(finding.targets)
        elif "incendie" not in finding.found.partition(" ; ")[0]:
            targets.update(finding.targets[:1])
    shares: dict[str, float] = {}
    exposures = [exposure for exposure in assessment.exposures if exposure.target in targets]
    for exposure in exposures:
        for disc in exposure.contributions:
            if disc.immersion or (disc.upwind and disc.flux_kw_m2):
                share = math.inf if disc.immersion else disc.flux_kw_m2 or 0
                shares[disc.source] = shares.get(disc.source, 0) + share
    hottest = sorted(shares, key=shares.__getitem__, reverse=True)
    shown = {source: names.source(source).marked for source in hottest[:_MOST_AT_FAULT]}
    lasting = _longest_burning(exposures, assessment)
    if lasting and shown.keys().isdisjoint(lasting):
        shown[lasting[0]] = f"{names.source(lasting[0]).marked}, pour la durée de son feu"
    others = len(set(hottest) - shown.keys())
    return listing([*shown.values(), counted(others, "autre")] if others else [*shown.values()])


def _longest_burning(exposures: list[Exposure], assessment: Assessment) -> list[str]:
    """The sources that set the longest of these exposures, even from downwind, nearest first."""
    sources = assessment.calculation.sources if assessment.calculation else []
    minutes = {source.source: source.duration_min for source in sources}
    longest = max((exposure.duration_min for exposure in exposures), default=0)
    discs = [d for e in exposures if e.duration_min == longest for d in e.contributions]
    discs.sort(key=lambda disc: disc.distance_m)
    return [disc.source for disc in discs if minutes.get(disc.source) == longest]


@dataclass(frozen=True)
class Priority:
    """Open findings that call for the same action."""

    status: Status
    action: str
    subjects: list[str]
    first: Finding
    numbers: str


def _about(same: Alike, is_general: bool) -> list[str]:
    if is_general:
        return []
    return [same.first.title if same.is_obvious else same.subjects]


def _to_supply(asked: Sequence[Question]) -> str:
    """One sentence: the first inputs by name, each with what it is asked of, and a count."""
    shown = [
        f"{question.label} ({short_names(question.things)})" if question.things else question.label
        for question in asked[:_INPUTS_NAMED]
    ]
    if others := len(asked) - len(shown):
        shown.append(f"et {counted(others, 'autre information', 'autres informations')}")
    return f"Renseigner : {' ; '.join(shown)}."


def priorities(groups: Sequence[Alike], asked: Sequence[Question]) -> tuple[list[Priority], int]:
    """The first few actions, and the number of open findings that they leave out."""
    supply = _to_supply(asked)
    actions: dict[tuple[Status, str], Alike] = {}
    for group in groups:
        first = group.first
        if first.status in ("fail", "study", "missing"):
            action = first.remedy or first.message
            if group.only_lacks_an_input:
                action = supply if asked else "Confirmer les hypothèses sur place."
            merged = actions.setdefault((first.status, action), Alike([], []))
            merged.findings.extend(group.findings)
            merged.things[:] = dict.fromkeys([*merged.things, *group.things])
    ranked = [
        Priority(status, action, _about(same, action == supply), same.first, same.numbers)
        for (status, action), same in actions.items()
    ]
    left_out = sum(len(same.findings) for same in list(actions.values())[_PRIORITIES_SHOWN:])
    return ranked[:_PRIORITIES_SHOWN], left_out
