"""Everything that the dossier's templates show, ready to print."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup

from checker.dossier import declared, evidence, exposures, findings
from checker.dossier.bundle import project_fingerprint
from checker.dossier.folding import folded
from checker.dossier.grid import Grid, grid
from checker.dossier.names import Names
from checker.dossier.plan import remedy_plans, site_plans
from checker.exposure.catalogue import people_thresholds
from checker.model.exposure import SourceSummary, target_title
from checker.model.project import Project
from checker.model.result import Assessment
from checker.remedy.result import Remedy
from checker.rulebook import Pack, rulebook_of

_NOTICE_KINDS = ("constraint", "warning", "assumption", "advisory")


@dataclass(frozen=True)
class Chapter:
    mark: str
    title: str


def heading_context(project: Project, assessment: Assessment) -> dict[str, Any]:
    """What the dossier and the request for information share."""
    return {
        "project": project,
        "assessment": assessment,
        "title": project.project.name or "Projet sans nom",
        "fictitious_packs": [pack for pack in assessment.packs if pack.fictitious],
        "missing": findings.lacking_inputs(project, assessment),
        "to_confirm": [(declared.path_label(item.path), item) for item in project.to_confirm],
    }


def dossier_context(
    project: Project, assessment: Assessment, rules: Sequence[Pack], remedy: Remedy | None
) -> dict[str, Any]:
    pieces = evidence.pieces_of(project)
    heading = heading_context(project, assessment)
    steps = findings.by_step(assessment, pieces, heading["missing"])
    rows = [row for step in steps for subject in step.subjects for row in subject.rows]
    priorities, other_open = findings.priorities(assessment, rows)
    before_and_after = remedy_plans(project, assessment, remedy, rules) if remedy else []
    rulebook, names = rulebook_of(project, rules), Names(project)
    in_force = {rule.id: rule for rule in rulebook.rules}
    kinds = {name: kind.label for name, kind in rulebook.layers.kinds.items()}
    stated = declared.declared(project, kinds)
    context = heading | {
        "project_fingerprint": project_fingerprint(project.to_document()),
        "logo": evidence.logo_of(project),
        "pieces": pieces,
        "steps": steps,
        "folded": {step.step: folded(step, in_force, names) for step in steps},
        "tally": findings.tally(assessment.findings),
        "priorities": priorities,
        "other_open": other_open,
        "documented": sum(bool(row.pieces) for row in rows),
        "with_opinions": [row for row in rows if row.finding.opinions],
        "on_shutters": [row for row in rows if row.finding.shutters_open],
        "plans": [(view, Markup(svg)) for view, svg in site_plans(project, assessment, rules)],
        "clearing": _clearing(project, rules),
        "remedy": remedy,
        "remedy_plans": [Markup(svg) for svg in before_and_after],
        "notices": {k: [n for n in assessment.notices if n.kind == k] for k in _NOTICE_KINDS},
        "stand_ins": [figure for figure in assessment.figures if figure.authority == "reference"],
        "declared": stated,
        "declared_grids": declared.grids(stated),
        **_calculation(project, assessment, names),
    }
    return context | {"chapters": _chapters(context)}


def _clearing(project: Project, rules: Sequence[Pack]) -> dict[str, Any] | None:
    if not (project.site.parcel and project.building.footprint):
        return None
    from checker.dossier.clearing.report import section

    return section(project, rules)


def _calculation(project: Project, assessment: Assessment, names: Names) -> dict[str, Any]:
    report, targets = assessment.calculation, assessment.exposures
    sources = report.sources if report else []
    workings = [source for source in sources if source.working]
    sums, sums_left_out = exposures.sums(targets, names)
    others = (method for exposure in targets for method in exposure.other_methods)
    return {
        "calculation": report,
        "other_methods": [m for m in dict.fromkeys(others) if not report or m != report.method],
        "screened": any(exposure.unscreened for exposure in targets),
        "computed_sources": [source for source in sources if source.outcome == "computed"],
        "other_sources": [source for source in sources if source.outcome != "computed"],
        "workings": workings,
        "working_grids": _working_grids(workings, names),
        "source_types": exposures.source_types(project),
        "sums": sums,
        "sums_left_out": sums_left_out,
        "walk": exposures.walk_rows(report.walk) if report else [],
        "people_thresholds": people_thresholds(),
        "names": names,
        "target_label": target_title,  # for firms' templates of the first release
        "wind_text": exposures.wind_text,
    }


def _working_grids(sources: list[SourceSummary], names: Names) -> list[Grid]:
    """Sources that are modelled in the same steps share a table."""
    alike: dict[tuple[str, ...], list[SourceSummary]] = {}
    for source in sources:
        alike.setdefault(tuple(name for name, _ in source.working), []).append(source)
    return [grid([(names.source(s.source), s.working) for s in group]) for group in alike.values()]


def _chapters(context: dict[str, Any]) -> dict[str, Chapter]:
    """The chapters that this dossier has, by the name of their template."""
    assessment = context["assessment"]
    body = [
        ("summary", "Synthèse", True),
        ("approach", "Objet et démarche", True),
        ("plan", "Plan du site", context["plans"]),
        ("clearing", "Carte du débroussaillement", context["clearing"]),
        ("exposure", "Exposition au rayonnement", context["calculation"] or assessment.exposures),
        ("findings", "Constats", True),
        ("remedy", "Plan de correction", context["remedy"]),
        ("missing", "Informations à fournir", assessment.missing or context["to_confirm"]),
        ("constraints", "Consignes et mises en garde", True),
        ("basis", "Hypothèses, décisions et valeurs retenues", True),
        ("signature", "Conclusion et signature", True),
    ]
    annexes = [
        ("calculation", "Détail des calculs", context["sums"] or context["workings"]),
        ("declared", "Données déclarées", True),
        ("evidence", "Pièces justificatives", context["pieces"]),
    ]
    chapters: dict[str, Chapter] = {}
    for entries, marks in ((body, map(str, range(1, len(body) + 1))), (annexes, iter("ABC"))):
        chapters |= {name: Chapter(next(marks), title) for name, title, shown in entries if shown}
    return chapters
