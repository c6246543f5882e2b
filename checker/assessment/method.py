"""The method from end to end: exposures, facts, rules, then the assessment."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from checker.assessment import headlines, heat, neighbours
from checker.assessment.facts.envelope import Placer, envelope_subjects
from checker.assessment.facts.shelter import calculated_fluxes, measured_fluxes, sheltered_area
from checker.assessment.facts.sides import behind_neighbours
from checker.assessment.facts.site import (
    project_facts,
    site_subjects,
    source_subjects,
    wall_coverage,
)
from checker.assessment.facts.sources import particular_sources
from checker.assessment.facts.subject import Facts, Subject
from checker.assessment.findings import (
    Judgement,
    annotated,
    describe_path,
    name_inputs,
    unattached,
    write_finding,
)
from checker.assessment.flowchart import path_taken
from checker.assessment.notices import not_examined, other_notices
from checker.assessment.steps import WOODS_CAVEAT, ExposureStep, judge_each, judge_water
from checker.assessment.zones import in_finer_zones
from checker.exposure import expose
from checker.french import listing
from checker.model.exposure import ExposureReport
from checker.model.naming import Names
from checker.model.project import Project
from checker.model.result import (
    SETTLED,
    Assessment,
    Decision,
    Figure,
    Finding,
    Notice,
    Step,
    StepResult,
    verdict_of,
    worst,
)
from checker.model.review import numbered
from checker.rulebook import Pack, Rulebook, rulebook_of
from checker.rulebook.book import STEPS
from checker.rulebook.compiled import NoticeRule
from checker.rulebook.engine.judge import judge_for
from checker.rulebook.subjects import ELEMENT, family
from checker.version import __version__

_FALL_BACK = "Les reculs n'étant pas réalisables, c'est l'approche descriptive qui décide."
_ADVICE = "En stratégie 1, seul le refuge doit y satisfaire : pour le bâtiment, c'est un conseil."
_SHOWN_APART: dict[str, list[object]] = {"exposures": [], "building_fires": []}
_DETAIL_STEPS: tuple[Step, ...] = ("particular", "embers")


def assess(project: Project, rules: Sequence[Pack] = ()) -> Assessment:
    """Assess a project under the built-in rules, the packs that it names, then `rules`."""
    return _assessed(project, rules)[1]


def assess_with_grounds(
    project: Project, rules: Sequence[Pack] = ()
) -> tuple[Assessment, dict[tuple[str, str], list[str]]]:
    """The assessment, and the paths of the inputs that decided each finding, by rule and
    subject."""
    run, assessment = _assessed(project, rules)
    grounds = {(j.outcome.rule.id, j.subject.name): j.deciding_paths() for j in run.judgements}
    return assessment, grounds


def _open_points(assessment: Assessment) -> set[tuple[str, str, str, str]]:
    findings = (finding for finding in assessment.findings if finding.status not in SETTLED)
    return {(f.rule, f.subject, f.status, f.required) for f in findings}


def _assessed(project: Project, rules: Sequence[Pack]) -> tuple["_Run", Assessment]:
    """The run and its assessment. If a pack's finer zone would leave other points open, the
    assessment asks for the exact zone."""
    rulebook = rulebook_of(project, rules)
    run = _Run(project, rulebook)
    assessment = run.assessment()
    differing = [
        label
        for label, moved, its_rules in in_finer_zones(project, rulebook, rules)
        if _open_points(_Run(moved, its_rules).assessment()) != _open_points(assessment)
    ]
    if not differing:
        return run, assessment
    run = _Run(project, rulebook)
    run.shared |= Facts({"finer_zones": listing(differing)}, {"finer_zones": ["zoning.zone"]})
    return run, run.assessment()


def _notice(rule: NoticeRule) -> Notice:
    kind, headline = rule.entry.kind, rule.entry.headline
    return Notice(kind=kind, text=rule.text, reference=rule.reference, headline=headline)


class _Run:
    def __init__(self, project: Project, rulebook: Rulebook) -> None:
        self.project = project
        self.rulebook = rulebook
        self.names = Names(project, {name: k.label for name, k in rulebook.layers.kinds.items()})
        self.judgements: list[Judgement] = []
        self.judge = judge_for(rulebook)
        self.shared = project_facts(project, rulebook)
        if self._holds("performance"):
            project.check_read_far_enough("source_reach_m", rulebook.figures)
        self.report = self._report()
        exposures = self.report.exposures if self.report else []
        measured = self._holds("flux_measured")
        self.sources = [
            *source_subjects(project, self.report, rulebook.figures),
            *particular_sources(project, self.report, rulebook.figures),
        ]
        burning = project, self.report, self.sources, self.judge
        self.placer = Placer(project, exposures, measured, list(neighbours.cases(*burning)))
        self.shared |= neighbours.to_study(*burning)
        fluxes = measured_fluxes(project) if measured else calculated_fluxes(exposures)
        self.shared |= sheltered_area(project, fluxes, rulebook.figures)
        self.calculator = heat.calculator_for(self.judge, self.shared, exposures)

    def _holds(self, fact: str) -> bool:
        return bool(self.judge.holds(fact, self.shared.values))

    def _report(self) -> ExposureReport | None:
        project = self.project
        if (
            self._holds("performance")
            and project.sources is not None
            and project.building.footprint
        ):
            report = expose(project, self.rulebook.figures)
            exposures = behind_neighbours(project, report.exposures)
            return report.model_copy(update={"exposures": exposures})
        return None

    @cached_property
    def _heat_on_fuels(self) -> ExposureReport | None:
        """The descriptive approach shows no exposure, but a gas tank still depends on them."""
        project = self.project
        tanks = (f for f in project.stored_fuels or () if f.kind == "gas_tank" and not f.buried)
        if self.report or not (any(tanks) and project.sources and project.building.footprint):
            return self.report
        # A front may be refused for its shape, which must not stop a descriptive assessment.
        discs = [source.model_copy(update={"model": "discs"}) for source in project.sources]
        return expose(project.model_copy(update={"sources": discs}), self.rulebook.figures)

    def _subjects(self) -> list[Subject]:
        with_refuge = self._holds("uses_refuge")
        self.shared |= wall_coverage(self.project, with_refuge)
        return [
            *site_subjects(self.project, self.rulebook, self._heat_on_fuels),
            *self.sources,
            *envelope_subjects(self.project, self.rulebook, with_refuge),
        ]

    def _step(self, step: Step, subjects: list[Subject]) -> Iterator[Judgement]:
        for subject in subjects:
            yield from judge_each(self.judge, step, subject, self.shared)
        yield from judge_water(self.judge, step, self.project, subjects, self.shared)

    def _exposure_step(self, subjects: list[Subject]) -> Iterator[Judgement]:
        summaries = self.report.sources if self.report and not self._holds("flux_measured") else []
        exposure = ExposureStep(
            self.judge,
            self.shared,
            credits_screens=self.project.assessment.approach == "optimal",
            uncomputed=[summary for summary in summaries if summary.outcome == "not_computed"],
            calculator=self.calculator,
        )
        if self._holds("uses_room"):
            self.shared |= exposure.fire_entry(subjects, self.placer)
            exposure = replace(exposure, shared=self.shared)
        for subject in subjects:
            if family(subject.kind) == ELEMENT:
                yield from exposure.judgements(subject, self.placer.placements(subject))
            else:
                yield from judge_each(self.judge, "exposure", subject, self.shared)
        yield from judge_water(self.judge, "exposure", self.project, subjects, self.shared)

    def _source_needs_study(self, exposure: list[Judgement]) -> bool:
        if any(judgement.caveat == WOODS_CAVEAT for judgement in exposure):
            return True
        of_sources = (judge_each(self.judge, "approach", s, self.shared) for s in self.sources)
        studied = any(j.status == "study" for found in of_sources for j in found)
        return studied or self.shared.values["buildings_to_study"] is not None

    def assessment(self) -> Assessment:
        # Exposure goes first, since its failure can send the other steps the descriptive way.
        subjects = self._subjects()
        # With no approach chosen, that gap is reported once rather than under every criterion.
        chosen = self.project.assessment.approach is not None
        exposure = list(self._exposure_step(subjects)) if chosen else []
        self.shared |= Facts({"exposure_failed": any(j.status == "fail" for j in exposure)})
        if self.project.assessment.setbacks_feasible is False:
            self.shared |= Facts({"source_needs_study": self._source_needs_study(exposure)})
        if fell_back := self._holds("falls_back"):
            exposure = [j.overruled("not_applicable", _FALL_BACK) for j in exposure if j.examined]
            subjects = self._subjects()
        by_step = {s: exposure if s == "exposure" else list(self._step(s, subjects)) for s in STEPS}
        advice = self._leave_house_as_advice(by_step) if self._holds("house_may_burn") else []
        statuses = {step: worst(j.status for j in found) for step, found in by_step.items()}
        judgements = [judgement for found in by_step.values() for judgement in found]
        asked = {path for j in judgements for path in j.missing_paths()}
        excused = ((path, j.outcome.rule.id) for j in judgements for path in j.unexamined)
        unexamined = name_inputs((pair for pair in excused if pair[0] not in asked), self.rulebook)
        self.judgements = judgements = [j for j in judgements if j.examined]
        findings = numbered([self._finding(j) for j in judgements], self.project.review.previous)
        notices = list(dict.fromkeys(self._notice_rules(subjects)))
        doubts = self._doubtful_measures(subjects)
        decisions = self._decisions(judgements, notices, ["measured-governs"] if doubts else [])
        return Assessment(
            verdict=verdict_of(statuses.values()),
            version=__version__,
            rules_fingerprint=self.rulebook.fingerprint,
            packs=self.rulebook.applied_packs,
            approach="descriptive" if fell_back else self.project.assessment.approach,
            steps=[StepResult(step=step, status=status) for step, status in statuses.items()],
            path=list(path_taken(self.project, statuses, fell_back)),
            findings=findings,
            exposures=self.report.exposures if self.report else [],
            building_fires=self.report.building_fires if self.report else [],
            heat_transfers=self.calculator.records if self.calculator else [],
            calculation=self.report and self.report.model_copy(update=_SHOWN_APART),
            missing=name_inputs(((p, f.rule) for f in findings for p in f.missing), self.rulebook),
            not_examined=unexamined,
            notices=[
                *dict.fromkeys(map(_notice, notices)),
                *doubts,
                *neighbours.warning(self.project, self.report, self.judge),
                *heat.hot_passes(exposure, self.placer, self.judge),
                *(self.calculator.notices() if self.calculator else ()),
                *advice,
                *not_examined(self.project, unexamined),
                *other_notices(self.project, self.rulebook, self.report),
                *unattached(self.project, findings),
            ],
            decisions=decisions,
            figures=self._figures(judgements, decisions),
        )

    def _leave_house_as_advice(self, by_step: dict[Step, list[Judgement]]) -> list[Notice]:
        """In strategy 1, turns the house's open details into advice: overrules them in `by_step`
        and returns the notices. What a local pack asks of the house still binds it."""
        advice = []
        for judgements in (by_step[step] for step in _DETAIL_STEPS):
            for index, judgement in enumerate(judgements):
                subject, rule = judgement.subject, judgement.outcome.rule
                of_house = subject.facts.values.get("in_refuge") is False
                if of_house and not rule.pack and judgement.status not in SETTLED:
                    judgements[index] = judgement.overruled("not_applicable", _ADVICE)
                    if judgement.status != "missing":
                        thing = self.names.at(subject.prefix)
                        text = f"{thing.name if thing else subject.label} (conseil). {rule.remedy}"
                        advice.append(Notice(kind="advisory", text=text, reference=rule.reference))
        return advice

    def _doubtful_measures(self, subjects: list[Subject]) -> list[Notice]:
        if not (self.report and self._holds("flux_measured")):
            return []
        elements = [subject for subject in subjects if family(subject.kind) == ELEMENT]
        return headlines.doubtful_measures(
            self.project, self.report, elements, self.rulebook.figures
        )

    def _finding(self, judgement: Judgement) -> Finding:
        labels = {path: describe_path(path, self.rulebook)[0] for path in judgement.missing_paths()}
        return annotated(write_finding(judgement, labels, self.names), self.project)

    def _notice_rules(self, subjects: Iterable[Subject]) -> Iterator[NoticeRule]:
        for subject in filter(lambda subject: self.judge.has_notices(subject.kind), subjects):
            facts = self.shared | subject.facts
            placed = self.placer.placements(subject) if family(subject.kind) == ELEMENT else []
            whole = (p for p in placed if not (p.fire and p.fire.weak_points_only))
            for variant in [facts | placement.facts for placement in whole] or [facts]:
                yield from self.judge.notices(subject.kind, variant.values)

    def _decisions(
        self, judgements: list[Judgement], notices: list[NoticeRule], others: list[str]
    ) -> list[Decision]:
        names = [name for judgement in judgements for name in judgement.decisions()]
        names += [name for notice in notices for name in notice.entry.decisions]
        names += self.report.decisions if self.report else []
        names += others
        known, text_of = self.rulebook.layers.decisions, self.rulebook.compiler.decision_text
        return [Decision(id=n, title=known[n].title, text=text_of(n)) for n in dict.fromkeys(names)]

    def _figures(self, judgements: list[Judgement], decisions: list[Decision]) -> list[Figure]:
        used = {name for judgement in judgements for name in judgement.outcome.rule.parameters}
        layers = self.rulebook.layers
        texts = " ".join(layers.decisions[decision.id].text for decision in decisions)
        return [
            self.rulebook.figure(name)
            for name in layers.parameters
            if name in used or f"{{{name}}}" in texts or layers.origins["parameters", name].pack
        ]
