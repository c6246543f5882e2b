"""Writes a finding from a rule's outcome, names what it lacks, and sets evidence beside it."""

import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from checker.assessment.facts.envelope import Case
from checker.assessment.facts.subject import Facts, Subject
from checker.french import listing, named, quantity, sentence
from checker.model import vocabulary
from checker.model.exposure import Load, target_name
from checker.model.naming import Names
from checker.model.project import Project
from checker.model.records import Evidence, Opinion
from checker.model.result import Finding, MissingInput, Notice, RecordedOpinion, Status
from checker.rulebook import Rulebook
from checker.rulebook.conditions import Derived, Test
from checker.rulebook.engine.judge import Outcome
from checker.rulebook.phrasing import value_text, worked_limits

# Fields that a finding does not list: its load or its subject's name already says them.
_IMPLIED = {
    "flux_kw_m2",
    "duration_min",
    "on_target",
    "in_refuge",
    "judged_by_flux",
    "exposure_failed",
    "has_reference_height",
    "computed",
    "part",
    "in_every_house",
    "under_slab",
    "weak_points_only",
    "nature",
    "may_have_undergrowth",
    "ignored",
    "plan_depth_ruled",
}
# A computed field that reads better as the input that it comes from.
_SHOWN_AS = {"evidence_age_years": "evidence_date", "steepness_deg": "slope_deg"}


@dataclass(frozen=True)
class Judgement:
    """An outcome, with what the method's own logic may make of it."""

    outcome: Outcome
    subject: Subject
    facts: Facts
    status: Status
    targets: tuple[str, ...] = ()
    fires: tuple[Case, ...] = ()  # the building whose fire gave the load, if one did
    also_under: tuple[Case, ...] = ()  # the other buildings that give the same status
    caveat: str | None = None  # why the status is not the rule's own
    lacking: tuple[str, ...] = ()  # replaces the paths that the outcome names
    remark: str = ""  # found, beyond the rule's fields
    shutters_open: Status | None = None
    unexamined: tuple[str, ...] = ()  # paths that only a later format asks for
    assumed: tuple[str, ...] = ()  # fields given a value in their stead

    @property
    def examined(self) -> bool:
        return not (self.unexamined and self.status == "not_applicable" and not self.caveat)

    def overruled(self, status: Status, caveat: str, lacking: tuple[str, ...] = ()) -> "Judgement":
        return replace(self, status=status, caveat=caveat, lacking=lacking, shutters_open=None)

    def _is_subject_field(self, field: str) -> bool:
        return field.partition(".")[0] in self.subject.facts.values

    @property
    def contradicted(self) -> bool:
        rule = self.outcome.rule
        refuted = self.outcome.truths.of(rule.require) is False
        return bool(rule.contradiction) and self.status == "missing" and refuted

    def paths_of(self, field: str) -> list[str]:
        """The inputs that a field comes from."""
        own = self.subject.prefix + field if self._is_subject_field(field) else field
        return self.facts.paths.get(field, [own])

    def missing_paths(self) -> list[str]:
        if self.status != "missing":
            return []
        if self.lacking:
            return list(self.lacking)
        paths = (path for field in self.outcome.missing_fields() for path in self.paths_of(field))
        return [path for path in dict.fromkeys(paths) if path not in self.unexamined]

    def decisions(self) -> list[str]:
        rule = self.outcome.rule
        grounds = [*self.outcome.grounds(rule.when), *self.outcome.grounds(rule.require)]
        derived = (ground for ground in grounds if isinstance(ground, Derived))
        return [*rule.entry.decisions, *(name for fact in derived for name in fact.decisions)]

    def _shown_grounds(self) -> list[Test | Derived]:
        outcome = self.outcome
        scope = [
            ground for ground in outcome.grounds(outcome.rule.when) if isinstance(ground, Test)
        ]
        if outcome.status == "not_applicable":
            return [*scope]
        return [
            *(t for t in scope if self._is_subject_field(t.field)),
            *outcome.grounds(outcome.rule.require),
        ]

    def deciding_paths(self) -> list[str]:
        tests = (ground for ground in self._shown_grounds() if isinstance(ground, Test))
        fields = (_SHOWN_AS.get(field, field) for test in tests for field in test.fields)
        return list(dict.fromkeys(path for field in fields for path in self.paths_of(field)))

    def found(self) -> str:
        specs, values, grounds = self.outcome.rule.fields, self.facts.values, self._shown_grounds()
        tested = (f for ground in grounds if isinstance(ground, Test) for f in ground.fields)
        fields = [
            f for f in dict.fromkeys(_SHOWN_AS.get(f, f) for f in tested) if f not in _IMPLIED
        ]
        known = [
            field for field in fields if values.get(field) is not None and field not in self.assumed
        ]
        blocks = {field.rpartition(".")[0] for field in known}  # "volet : oui" then goes unsaid
        parts = [
            f"{specs[field].label} : {value_text(specs[field], values[field])}"
            for field in known
            if field not in blocks and (field != "kind" or self.subject.kind == "water_point")
        ]
        parts += [
            ground.label for ground in grounds if isinstance(ground, Derived) and ground.shown
        ]
        parts += worked_limits((g for g in grounds if isinstance(g, Test)), values)
        if self.status in ("fail", "study") and self.targets[1:]:
            parts.append(f"même constat sur {listing(map(target_name, self.targets[1:]))}")
        if self.status in ("fail", "study") and self.also_under:
            names = named([fire.source for fire in self.also_under])
            parts.append(f"même constat sous l'incendie de {names}")
        return " ; ".join(filter(None, [self.remark, self._load(), *parts]))

    def _load(self) -> str:
        flux, duration = (self.facts.values.get(name) for name in ("flux_kw_m2", "duration_min"))
        if flux is None:
            return ""
        if not flux and not duration:
            return "aucun foyer en vue"
        decimals = 2 if round(flux, 2) % 1 else 4  # 7.996 must not read as the limit of 8
        heat = (
            "immersion dans les flammes" if math.isinf(flux) else quantity(flux, "kW/m²", decimals)
        )
        elsewhere = self.targets and self.targets[0] != self.subject.name
        where = f" sur {target_name(self.targets[0])}" if elsewhere else ""
        cause = "".join(f", sous l'incendie de « {fire.source} »" for fire in self.fires)
        return heat + (f" pendant {quantity(duration, 'min')}" if duration else "") + where + cause


def load_text(load: Load) -> str:
    if not (load.duration_min or load.flux_kw_m2 or load.immersion):
        return "aucun foyer en vue"
    heat = "immersion" if load.flux_kw_m2 is None else quantity(load.flux_kw_m2, "kW/m²")
    return f"{heat} pendant {quantity(load.duration_min, 'min')}"


def write_finding(judgement: Judgement, labels: dict[str, str], names: Names) -> Finding:
    """`labels` gives the French name of each of the judgement's missing paths."""
    rule, status = judgement.outcome.rule, judgement.status
    found = sentence(judgement.found())
    sentences = [f"{found}." if found else "", judgement.caveat or ""]
    if status == "not_applicable" and not judgement.caveat:
        sentences.append(rule.not_applicable or "")
    elif status in ("fail", "study") and not judgement.caveat:
        sentences += [f"Exigé : {rule.requirement}.", rule.remedy]
    elif judgement.contradicted:
        sentences += [rule.contradiction, rule.remedy]
    elif status == "missing":
        sentences.append(f"À fournir : {listing(dict.fromkeys(labels.values()))}.")
    calls_for_remedy = status in ("fail", "study", "missing") and not judgement.caveat
    thing = names.at(judgement.subject.prefix)
    return Finding(
        rule=rule.id,
        step=rule.step,
        subject=judgement.subject.name,
        status=status,
        message=" ".join(filter(None, sentences)) or "Exigence satisfaite.",
        reference=rule.reference,
        missing=list(labels),
        title=rule.title,
        subject_label=thing.name if thing else judgement.subject.label,
        found=" ".join([f"{found}.", judgement.caveat]).lstrip(". ") if judgement.caveat else found,
        required=sentence(rule.requirement),
        remedy=rule.remedy if calls_for_remedy else None,
        authority=rule.authority,
        directive=rule.directive,
        pack=rule.pack,
        targets=list(judgement.targets),
        burning_buildings=[fire.source for fire in (*judgement.fires, *judgement.also_under)],
        shutters_open=judgement.shutters_open,
    )


_LISTS = ("refuge.elements.", "elements.", "sources.", "stored_fuels.", "defendability.water.")


def describe_path(path: str, rulebook: Rulebook) -> tuple[str, str]:
    """A path's label and help."""
    if spec := rulebook.field_at(path):
        layer = re.search(r"\.layers\.(\d+)\.\w+$", path)
        return spec.label + (f" {layer[1]}" if layer else ""), spec.help
    if term := vocabulary.keys("room_parts").get(path):
        return term.label, term.help
    if kind := rulebook.kind_at(path):
        place = "" if path.startswith("elements.") else " du refuge"
        how = "à décrire" if kind.always_present else "à décrire, ou absence à déclarer"
        return f"{kind.label}{place} ({how})", kind.help
    return path, ""


def _owner(path: str, rulebook: Rulebook) -> str | None:
    """The id of the list item that a path goes through."""
    for prefix in _LISTS:
        if path.startswith(prefix):
            parts = path.removeprefix(prefix).split(".")
            for length in range(1, len(parts)):
                if rulebook.field_at(f"{prefix}item.{'.'.join(parts[length:])}") is not None:
                    return ".".join(parts[:length])
    return None


def name_inputs(asked: Iterable[tuple[str, str]], rulebook: Rulebook) -> list[MissingInput]:
    """One labelled input for each path. `asked` pairs a path with a rule that asks for it."""
    rules: dict[str, dict[str, None]] = {}
    for path, rule in asked:
        rules.setdefault(path, {})[rule] = None
    inputs = []
    for path, ids in rules.items():
        label, help_text = describe_path(path, rulebook)
        owner = _owner(path, rulebook)
        label += f" (« {owner} »)" if owner else ""
        inputs.append(MissingInput(path=path, label=label, help=help_text, rules=list(ids)))
    return inputs


def _is_evidence_for(piece: Evidence, finding: Finding) -> bool:
    attached = bool(piece.subject or piece.step)
    return (
        attached and piece.subject in (None, finding.subject) and piece.step in (None, finding.step)
    )


def _concerns(opinion: Opinion, finding: Finding) -> bool:
    return opinion.rule == finding.rule and opinion.subject in (None, finding.subject)


def annotated(finding: Finding, project: Project) -> Finding:
    files = [piece.file for piece in project.evidence if _is_evidence_for(piece, finding)]
    opinions = [
        RecordedOpinion(**opinion.model_dump(exclude={"rule", "subject"}))
        for opinion in project.opinions
        if _concerns(opinion, finding)
    ]
    if not (files or opinions):
        return finding
    return finding.model_copy(update={"evidence": list(dict.fromkeys(files)), "opinions": opinions})


def _orphan(what: str) -> Notice:
    return Notice(
        kind="warning", text=f"{what} ne correspond à aucun constat ; vérifiez son objet."
    )


def unattached(project: Project, findings: list[Finding]) -> Iterator[Notice]:
    """A warning for each piece of evidence or opinion that matches no finding, so that a misspelt
    rule or subject does not make it vanish."""
    for piece in project.evidence:
        if (piece.subject or piece.step) and not any(_is_evidence_for(piece, f) for f in findings):
            yield _orphan(f"La pièce « {piece.file} »")
    for opinion in project.opinions:
        if not any(_concerns(opinion, finding) for finding in findings):
            yield _orphan(f"L'avis sur la règle {opinion.rule} (« {opinion.reason} »)")
