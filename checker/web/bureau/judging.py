"""The jobs that assess: an edit's findings, two variants side by side, a remedy."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from checker.assessment.findings import load_text
from checker.assessment.headlines import beside_verdict, opinion_title
from checker.assessment.method import assess_with_grounds
from checker.errors import InputError
from checker.french import quantity, sentence, spaced
from checker.inputs import parse_project
from checker.model.naming import Names
from checker.model.result import SETTLED, WORST_FIRST, Assessment, Finding
from checker.rulebook import Pack, Rulebook, rulebook_for, rulebook_of
from checker.web.bureau.calls import NAME, Call, reply
from checker.web.bureau.forms import describe_forms, forms_fingerprint
from checker.web.bureau.heat import heat_context
from checker.web.bureau.opening import REACH
from checker.web.owner import sketch
from checker.web.owner.work import Case
from checker.web.pages import page
from checker.web.server.folders import plain_path
from checker.web.server.replies import Reply, faults_of

Grounds = Mapping[tuple[str, str], list[str]]
Entry = tuple[Finding, dict[str, str]]  # with its links: a label for each path
_MOST_SOURCES_LINKED = 3
_MOST_UNFOLDED = 3


def assessed(call: Call, packs: Sequence[Pack], rank: int = 0) -> tuple[Case, Assessment, Grounds]:
    case, origin = Case(call.project(rank), (), {}, packs), call.variants[rank].origin
    reach_m = case.rulebook.figures[REACH]
    if origin and origin.reach_m and reach_m > origin.reach_m:
        raise InputError(
            f"les règles cherchent maintenant les foyers jusqu'à {quantity(reach_m, 'm')} : dans "
            "« Fichiers », relisez les couches, qui ont été lues moins loin"
        )
    return case, *assess_with_grounds(case.project, packs)


def _label(path: str, rulebook: Rulebook) -> str | None:
    asked = rulebook.field_at(path) or rulebook.kind_at(path)
    return asked.label if asked else None


def _strongest_sources(finding: Finding, assessment: Assessment) -> list[str]:
    exposures = (e for e in assessment.exposures if e.target in finding.targets)
    parts = [part for exposure in exposures for part in exposure.contributions]
    parts.sort(key=lambda part: (not part.immersion, -(part.flux_kw_m2 or 0), part.distance_m))
    return list(dict.fromkeys(part.source for part in parts))[:_MOST_SOURCES_LINKED]


def _links(
    finding: Finding, case: Case, assessment: Assessment, grounds: Grounds, names: Names
) -> Iterator[tuple[str, str]]:
    """The fields that decide a finding, or that would."""
    project = case.project
    for path in finding.missing or grounds.get((finding.rule, finding.subject), []):
        if label := _label(path, case.rulebook):
            yield path, label
    if any(assumption.path in finding.missing for assumption in project.to_confirm):
        yield "to_confirm", "hypothèse à confirmer"
    if finding.status in ("fail", "study"):
        for source in [*finding.burning_buildings, *_strongest_sources(finding, assessment)]:
            if source in names.sources:
                yield f"sources.{source}", names.sources[source].marked


def _grouped_by_rule(entries: list[Entry]) -> list[list[Entry]]:
    """The findings of a rule that has many are folded together; each other one stands alone."""
    by_rule: dict[str, list[Entry]] = {}
    for entry in entries:
        by_rule.setdefault(entry[0].rule, []).append(entry)
    return [
        some
        for same in by_rule.values()
        for some in ([same] if len(same) > _MOST_UNFOLDED else [[entry] for entry in same])
    ]


def _names_by_list(names: Names) -> dict[str, dict[str, dict[str, str]]]:
    """By the key of each list, then by id."""
    lists = {
        "elements": names.elements,
        "sources": names.sources,
        "screens": names.screens,
        "stored_fuels": names.fuels,
        "water": names.water,
    }
    return {
        key: {t.id: {"name": t.name, "mark": t.mark, "place": t.place} for t in things.values()}
        for key, things in lists.items()
    }


def _results(
    case: Case, assessment: Assessment, grounds: Grounds, unfolded: list[str]
) -> dict[str, Any]:
    """Most findings are settled, and are written out only for someone who is reading them."""
    findings = sorted(assessment.findings, key=lambda finding: WORST_FIRST.index(finding.status))
    names = Names(
        case.project, {key: kind.label for key, kind in case.rulebook.layers.kinds.items()}
    )
    groups: dict[str, list[Entry]] = {finding.status: [] for finding in findings}
    # The worst status of each subject, and the worst open one that each field has a part in.
    subjects: dict[str, str] = {}
    statuses: dict[str, str] = {}
    for finding in findings:
        subjects.setdefault(finding.subject, finding.status)
        is_open = finding.status not in SETTLED
        if is_open or finding.status in unfolded:
            links = dict(_links(finding, case, assessment, grounds, names))
            groups[finding.status].append((finding, links))
            for path in links if is_open else ():
                statuses.setdefault(path, finding.status)
    counts = Counter(finding.status for finding in findings)
    loads = [(names.target(e.target), load_text(e)) for e in assessment.exposures]
    view = sketch.view(case)
    return {
        "html": page(
            "bureau/findings.html",
            assessment=assessment,
            beside=beside_verdict(case.project, assessment),
            groups={status: _grouped_by_rule(entries) for status, entries in groups.items()},
            counts=counts,
            loads=loads,
            names=names,
            opinion_title=opinion_title,
            **heat_context(case.project, assessment),
        ),
        "view": {key: view[key] for key in ("facades", "looks")},
        "statuses": statuses,
        "gaps": [missing.path for missing in assessment.missing],
        "subjects": subjects,
        "names": _names_by_list(names),
        "notes": {
            a.note: spaced(names.in_text(a.note, marks=True)) for a in case.project.to_confirm
        },
    }


def _rulebook(call: Call, packs: Sequence[Pack]) -> Rulebook:
    """The forms must keep a pack's questions while the rest of the project is at fault."""
    try:
        heading = parse_project({"rules": call.variants[0].project.get("rules", [])}, NAME)
        files = {name: call.files[plain_path(name)] for name in heading.rules}
        return rulebook_of(heading.with_files(files), packs)
    except (InputError, KeyError):
        return rulebook_for(packs)


def _faults(error: InputError) -> list[dict[str, str | None]]:
    if error.file not in (None, NAME):  # in a pack, whose places are not the project's
        return [{"message": spaced(str(error))}]
    return [{"path": f.path, "message": spaced(sentence(f.message))} for f in faults_of(error)]


def edit(body: bytes, packs: Sequence[Pack]) -> Reply:
    """A project at fault gets its faults and no verdict."""
    call = Call.read(body)
    try:
        case, assessment, grounds = assessed(call, packs)
        content = _results(case, assessment, grounds, call.unfolded) | {"project": case.document}
        rulebook = case.rulebook
    except InputError as error:
        rulebook, content = _rulebook(call, packs), {"faults": _faults(error)}
    if call.forms != forms_fingerprint(rulebook):
        content["forms"] = describe_forms(rulebook)
    return reply(**content)


def comparison(body: bytes, packs: Sequence[Pack]) -> Reply:
    from checker.audit.changes import compare

    call, sides = Call.read(body, variants=2), []
    for rank, variant in enumerate(call.variants):
        try:
            case, assessment, _ = assessed(call, packs, rank)
        except InputError as error:
            raise InputError(str(error), f"variante « {variant.name} »") from error
        sides.append((variant.name, case, assessment))
    (_, one, before), (_, other, after) = sides
    changes = compare(before, after, (one.project, other.project))
    html = page(
        "bureau/comparison.html",
        sides=[(name, assessment, sketch.view(case)) for name, case, assessment in sides],
        changes=changes,
        labels={change.name: _label(change.name, other.rulebook) for change in changes.inputs},
        same_rules=before.rules_fingerprint == after.rules_fingerprint,
    )
    return reply(html=html)


def remedy(body: bytes, packs: Sequence[Pack]) -> Reply:
    from checker.remedy import find_remedy

    case, *_ = assessed(Call.read(body), packs)
    found = find_remedy(case.project, packs)
    amended = found.amended.to_document() if found.amended else None
    return reply(html=page("bureau/remedy.html", remedy=found), project=amended)
