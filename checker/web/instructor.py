"""The instructor's page: a dossier's verification, findings and plan."""

import base64
from collections import Counter
from collections.abc import Sequence
from pathlib import PurePosixPath

from checker.assessment.headlines import opinion_title
from checker.errors import InputError
from checker.french import megabytes
from checker.model.result import WORST_FIRST
from checker.rulebook import Pack, parse_pack
from checker.web.pages import page
from checker.web.server import multipart, quotas
from checker.web.server.replies import PDF, Reply, as_json

_NAME = "dossier déposé"


def _data_url(media_type: str, content: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"


def _dossier_and_packs(body: bytes, packs: Sequence[Pack]) -> tuple[bytes, Sequence[Pack]]:
    """A bare PDF, or a form that holds it first and then packs. These come on top of the
    server's, and replace one of the same id."""
    if not multipart.has_files(body):
        return body, packs
    dossier, *files = multipart.unpack(body)[1].items() or [("", b"")]
    if sum(len(content) for _, content in files) > quotas.MAX_BODY_BYTES:
        raise InputError(f"les packs de règles dépassent {megabytes(quotas.MAX_BODY_BYTES)}")
    sent = [parse_pack(content, PurePosixPath(name).name) for name, content in files]
    ids = {pack.id for pack in sent}
    return dossier[1], [*(pack for pack in packs if pack.id not in ids), *sent]


def verification(body: bytes, packs: Sequence[Pack], trust: Sequence[bytes] = ()) -> Reply:
    from checker.audit import open_dossier, render_report, verify, wording
    from checker.dossier.plan import site_plans
    from checker.model.open_points import alike
    from checker.model.readable import names_of, readable

    body, packs = _dossier_and_packs(body, packs)
    result = verify(body, _NAME, packs, trust=trust)
    assessment = result.reassessed or result.assessment
    project, rules = result.project.model_copy(update={"rules": []}), packs
    if not packs:
        rules = open_dossier(body, _NAME).packs
    plans = site_plans(project, assessment, rules)
    names = names_of(project, assessment)
    assessment = readable(assessment, names, marks=bool(plans))
    ordered = sorted(assessment.findings, key=lambda finding: WORST_FIRST.index(finding.status))
    counts = Counter(finding.status for finding in assessment.findings)
    html = page(
        "verification.html",
        verification=result,
        wording=wording,
        opinion_title=opinion_title,
        assessment=assessment,
        groups=alike(ordered, names),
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
