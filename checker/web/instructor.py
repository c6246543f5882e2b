"""The instructor's page: a dossier's verification, findings and plan."""

import base64
from collections import Counter
from collections.abc import Sequence

from checker.model.result import WORST_FIRST
from checker.rulebook import Pack
from checker.web.pages import page
from checker.web.replies import Reply, as_json

_NAME = "dossier déposé"


def _picture(svg: str) -> str:
    """Shown as an image, a stranger's plan can run no script."""
    return "data:image/svg+xml;base64," + base64.b64encode(svg.encode()).decode()


def verification(body: bytes, packs: Sequence[Pack]) -> Reply:
    from checker.audit import open_dossier, verify
    from checker.audit.report import comparison_lines
    from checker.dossier.plan import site_plans

    result = verify(body, _NAME, packs)
    assessment = result.reassessed or result.assessment
    project, rules = result.project.model_copy(update={"rules": []}), packs
    if not packs:
        rules = open_dossier(body, _NAME).packs
    counts = Counter(finding.status for finding in assessment.findings)
    html = page(
        "verification.html",
        verification=result,
        assessment=assessment,
        findings=sorted(assessment.findings, key=lambda finding: WORST_FIRST.index(finding.status)),
        counts={status: counts[status] for status in WORST_FIRST if counts[status]},
        comparison=list(filter(None, comparison_lines(result.reassessment)))
        if result.reassessment
        else [],
        plans=[(title, _picture(svg)) for title, svg in site_plans(project, assessment, rules)],
    )
    return as_json(html=html)
