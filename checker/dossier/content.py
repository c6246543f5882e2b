"""Everything that the dossier's templates show, ready to print."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup

from checker.assessment import headlines
from checker.dossier import attestation, declared, evidence, exposures
from checker.dossier.bundle import project_fingerprint
from checker.dossier.heat import heat_section
from checker.dossier.plan import remedy_plans, site_plans
from checker.french import counted, fold, listing
from checker.model import open_points
from checker.model.naming import Names
from checker.model.open_points import Alike
from checker.model.project import Project
from checker.model.readable import names_of, readable, to_confirm
from checker.model.result import Assessment, Finding, MissingInput
from checker.model.review import Reservation, reservations, stance_of
from checker.model.vocabulary import label
from checker.remedy.result import Remedy
from checker.rulebook import Pack, Rulebook, rulebook_of
from checker.rulebook.book import rulebook_for

_NOTICE_KINDS = ("constraint", "warning", "assumption", "advisory")


@dataclass(frozen=True)
class Chapter:
    mark: str
    title: str


def heading_context(project: Project, assessment: Assessment) -> dict[str, Any]:
    """What the dossier and the request for information share. The request has no plan, so its
    questions name each thing in full."""
    names = names_of(project, assessment)
    asked = open_points.questions(open_points.lacking_inputs(project, assessment), names)
    return {
        "project": project,
        "assessment": assessment,
        "title": project.project.name or "Projet sans nom",
        "fictitious_packs": [pack for pack in assessment.packs if pack.fictitious],
        "questions": asked,
        "missing": list(map(_in_full, asked)),
        "to_confirm": to_confirm(project, names, marks=False),
    }


def _in_full(question: open_points.Question) -> MissingInput:
    about = listing(thing.quoted for thing in question.things)
    text = f"{question.label} : {about}" if about else question.label
    return MissingInput(path=question.paths[0], label=text, help=question.help, rules=[])


def dossier_context(
    project: Project, assessment: Assessment, rules: Sequence[Pack], remedy: Remedy | None
) -> dict[str, Any]:
    rulebook, names = rulebook_of(project, rules), names_of(project, assessment)
    before_and_after = remedy_plans(project, assessment, remedy, rules) if remedy else []
    assessment = readable(assessment, names, marks=True)
    apart = exposures.set_aside(project, assessment, names)
    crowds = {thing.id for group in apart if group.is_crowd for thing in group.things}
    stated = declared.declared(project, rulebook, names, crowds)
    context: dict[str, Any] = heading_context(project, assessment) | {
        "naming": names,
        "project_fingerprint": project_fingerprint(project.to_document()),
        "logo": evidence.logo_of(project),
        "zone": _zone(project, rulebook),
        "to_confirm": to_confirm(project, names, marks=True),
        "plans": [(view, Markup(svg)) for view, svg in site_plans(project, assessment, rules)],
        "clearing": _clearing(project, rules),
        "heat": heat_section(project, assessment),
        "remedy": remedy,
        "remedy_plans": [Markup(svg) for svg in before_and_after],
        "notices": {k: [n for n in assessment.notices if n.kind == k] for k in _NOTICE_KINDS},
        "stand_ins": [figure for figure in assessment.figures if figure.authority == "reference"],
        "pack_names": _pack_names(assessment),
        "rule_titles": _rule_titles(assessment, rulebook.packs),
        "set_aside": apart,
        "declared": stated,
        "declared_grids": declared.grids(stated),
        **_review(project, assessment, rulebook),
        **exposures.context(project, assessment, names),
    }
    context |= _findings(project, assessment, names, context["questions"])
    return context | {"chapters": _chapters(context)}


def _findings(
    project: Project, assessment: Assessment, names: Names, asked: list[open_points.Question]
) -> dict[str, Any]:
    pieces = evidence.pieces_of(project, names)
    points = open_points.points(assessment, names)
    priorities, other_open = open_points.priorities(points, asked)
    labels = {path: question.label for question in asked for path in question.paths}
    labels |= {item.path: "une confirmation sur place" for item in project.to_confirm}
    assumed = {item.path for item in project.to_confirm}
    brief = [group for group in points if group.only_lacks_an_input]

    def is_assumption(finding: Finding) -> bool:
        return finding.subject in assumed and finding.missing == [finding.subject]

    def lacking(group: Alike) -> list[str]:
        paths = (path for finding in group.findings for path in finding.missing)
        return list(dict.fromkeys(labels[path] for path in paths if path in labels))

    first_cited: dict[int, Finding] = {}  # a photograph is shown beside one point only
    for finding in (f for group in points for f in group.findings if f.evidence):
        for piece in evidence.cited(pieces, [finding]):
            first_cited.setdefault(piece.number, finding)
    return {
        "first_cited": first_cited,
        "pieces": pieces,
        "tally": open_points.tally(assessment.findings),
        "step_summaries": open_points.step_summaries(assessment, names),
        "points": [group for group in points if not group.only_lacks_an_input],
        "brief_points": [g for g in brief if not all(map(is_assumption, g.findings))],
        "assumption_numbers": {
            f.subject: f.number for f in filter(is_assumption, assessment.findings)
        },
        "priorities": priorities,
        "other_open": other_open,
        "documented": sum(bool(finding.evidence) for finding in assessment.findings),
        "shuttered": open_points.alike((f for f in assessment.findings if f.shutters_open), names),
        "lacking": lacking,
        "short_names": open_points.short_names,
        "at_fault": lambda group: open_points.at_fault(group, assessment, names),
        "pieces_of": lambda group: evidence.cited(pieces, group.findings),
    }


def _review(project: Project, assessment: Assessment, rulebook: Rulebook) -> dict[str, Any]:
    stated, previous = project.review, project.review.previous
    changes = reservations(assessment.findings, previous) if previous else []
    concerned = attestation.concerns(project)
    obstacles = attestation.obstacles(project, assessment) if concerned else []
    return {
        "review": list(headlines.review(project, assessment)),
        "cover_caveats": list(_cover_caveats(project, assessment, rulebook)),
        "held_open": stated.stance not in (None, "favourable")
        or any(opinion.stance != "favourable" for opinion in project.opinions)
        or stated.conditions
        or stated.assumed_works,
        "has_stances": project.review.stance or any(o.stance for o in project.opinions),
        "opinion_title": headlines.opinion_title,
        "reservations": _by_title(changes),
        "fates": Counter(change.fate for change in changes),
        "attested": concerned and not obstacles,
        "attestation_obstacles": obstacles,
    }


def _by_title(changes: Sequence[Reservation]) -> list[list[Reservation]]:
    groups: dict[tuple[str, str], list[Reservation]] = {}
    for change in changes:
        groups.setdefault((change.fate, change.title), []).append(change)
    return list(groups.values())


def _cover_caveats(project: Project, assessment: Assessment, rulebook: Rulebook) -> Iterator[str]:
    """What qualifies the verdict on the cover, in few words since the cover cannot grow."""
    stances = Counter(map(stance_of, assessment.findings))
    derogations = sum(opinion.kind == "derogation" for opinion in project.opinions)
    counts = (
        (stances["unfavourable"], "point en avis défavorable", "points en avis défavorable"),
        (stances["suspended"], "point en avis suspendu", "points en avis suspendu"),
        (sum(not o.stance and o.kind == "opinion" for o in project.opinions), "avis", "avis"),
        (derogations, "dérogation", None),
        (len(project.review.conditions), "condition", None),
    )
    yield from (counted(*count) for count in counts if count[0])
    if project.review.assumed_works:
        yield "des travaux supposés faits"
    if zone := rulebook.layers.zones.get(fold(project.zoning.zone or "")):
        yield f"une zone qu'un pack local traite en zone {label('zone', zone.like)}"


def _zone(project: Project, rulebook: Rulebook) -> str:
    zoning = project.zoning
    local = rulebook.layers.zones.get(fold(zoning.zone or ""))
    zone = local.label if local else zoning.zone and label("zone", zoning.zone)
    document = zoning.document and label("zoning_document", zoning.document)
    return f"{zone} ({document})" if zone and document else zone or document or ""


def _pack_names(assessment: Assessment) -> dict[str, str]:
    several = len(assessment.packs) > 1
    return {
        pack.id: f"pack local n° {rank}" if several else "pack local"
        for rank, pack in enumerate(assessment.packs, 1)
    }


def _rule_titles(assessment: Assessment, rules: Sequence[Pack]) -> dict[str, str]:
    """The title of each rule by its id, to name those that packs disable."""
    if not any(pack.disabled for pack in assessment.packs):
        return {}
    local = {rule.id: rule.title for pack in rules for rule in pack.definition.rules}
    return {rule.id: rule.title for rule in rulebook_for().rules} | local


def _clearing(project: Project, rules: Sequence[Pack]) -> dict[str, Any] | None:
    if not (project.site.parcel and project.building.footprint):
        return None
    from checker.dossier.clearing.report import section

    return section(project, rules)


def _chapters(context: dict[str, Any]) -> dict[str, Chapter]:
    """The chapters that this dossier has, by the name of their template."""
    assessment, project = context["assessment"], context["project"]
    body = [
        ("summary", "Synthèse", True),
        ("points", "Points ouverts et avis", context["points"] or context["brief_points"]),
        ("revision", "Suivi des réserves", project.review.previous),
        ("missing", "Informations à fournir", assessment.missing or context["to_confirm"]),
        ("remedy", "Plan de correction", context["remedy"]),
        ("constraints", "Consignes et mises en garde", True),
        ("plan", "Plan du site", context["plans"]),
        ("clearing", "Carte du débroussaillement", context["clearing"]),
        ("exposure", "Exposition au rayonnement", context["calculation"] or assessment.exposures),
        ("heat", "Températures calculées", context["heat"]),
        ("findings", "Exigences satisfaites ou sans objet", True),
        ("approach", "Objet et démarche", True),
        ("signature", "Conclusion et signature", True),
    ]
    annexes = [
        ("basis", "Hypothèses, décisions et valeurs retenues", True),
        ("calculation", "Détail des calculs", context["sums"] or context["working_grids"]),
        ("set_aside", "Foyers écartés", context["set_aside"]),
        ("declared", "Données déclarées", True),
        ("evidence", "Pièces justificatives", context["pieces"]),
        ("attestation", "Attestation", context["attested"]),
    ]
    chapters: dict[str, Chapter] = {}
    for entries, marks in ((body, map(str, range(1, len(body) + 1))), (annexes, iter("ABCDEF"))):
        chapters |= {name: Chapter(next(marks), title) for name, title, shown in entries if shown}
    return chapters
