"""The instructor's page: a dossier's verification, findings and plan."""

import base64
from collections import Counter
from collections.abc import Sequence

from checker.model.result import WORST_FIRST
from checker.rulebook import Pack
from checker.web.pages import page
from checker.web.replies import PDF, Reply, as_json

_NAME = "dossier déposé"


def _data_url(media_type: str, content: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"


def verification(body: bytes, packs: Sequence[Pack], trust: Sequence[bytes] = ()) -> Reply:
    from checker.audit import open_dossier, render_report, verify, wording
    from checker.dossier.plan import site_plans

    result = verify(body, _NAME, packs, trust=trust)
    assessment = result.reassessed or result.assessment
    project, rules = result.project.model_copy(update={"rules": []}), packs
    if not packs:
        rules = open_dossier(body, _NAME).packs
    plans = site_plans(project, assessment, rules)
    counts = Counter(finding.status for finding in assessment.findings)
    html = page(
        "verification.html",
        verification=result,
        wording=wording,
        assessment=assessment,
        findings=sorted(assessment.findings, key=lambda finding: WORST_FIRST.index(finding.status)),
        counts={status: counts[status] for status in WORST_FIRST if counts[status]},
        comparison=list(filter(None, wording.comparison_lines(result.reassessment)))
        if result.reassessment
        else [],
        # Shown as an image, a stranger's plan can run no script.
        plans=[(title, _data_url("image/svg+xml", svg.encode())) for title, svg in plans],
        report=_data_url(PDF, render_report(result)) if result.rebuilt else None,
        rebuilt=_data_url(PDF, result.rebuilt) if not result.consistent else None,
    )
    return as_json(html=html)
