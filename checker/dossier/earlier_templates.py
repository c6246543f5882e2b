"""What only the templates of earlier releases read. Firms were told to copy those templates, so
their copies must keep working."""

from collections.abc import Mapping
from types import SimpleNamespace
from typing import Any

from checker.model.exposure import target_title
from checker.model.open_points import Alike
from checker.model.result import Finding


def earlier_names(context: Mapping[str, Any]) -> dict[str, Any]:
    """`context` is that of today's templates."""
    assessment, names = context["assessment"], context["naming"]

    def row(finding: Finding) -> SimpleNamespace:
        group = Alike([finding], [names.subject(finding)])
        return SimpleNamespace(
            number=finding.number or "–",
            last=None,
            finding=finding,
            lacking=context["lacking"](group),
            pieces=context["pieces_of"](group),
            explanation=group.explanation,
        )

    rows = list(map(row, assessment.findings))
    steps = []
    for summary in context["step_summaries"]:
        by_subject: dict[str, list[SimpleNamespace]] = {}
        for one in rows:
            if one.finding.step == summary.step:
                by_subject.setdefault(one.finding.subject_label, []).append(one)
        subjects = [
            SimpleNamespace(label=label, rows=own, pieces=own[0].pieces)
            for label, own in by_subject.items()
        ]
        steps.append(SimpleNamespace(**vars(summary), subjects=subjects, shown=subjects, pieces=[]))
    report = assessment.calculation
    sources = report.sources if report else []
    return {
        "steps": steps,
        "folded": {s.step: {"subjects": s.subjects, "given": [], "table": None} for s in steps},
        "with_opinions": [one for one in rows if one.finding.opinions],
        "on_shutters": [one for one in rows if one.finding.shutters_open],
        "other_sources": [source for source in sources if source.outcome != "computed"],
        "workings": [source for source in sources if source.working],
        "target_label": target_title,
        "names": SimpleNamespace(
            source=lambda key: names.source(key).marked,
            target=lambda exposure: names.target(exposure.target),
        ),
    }
