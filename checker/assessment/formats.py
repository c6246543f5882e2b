"""Questions that a project's format could not answer: not examined, and never a gap."""

from dataclasses import replace

from checker.assessment.facts.subject import Facts
from checker.assessment.findings import Judgement
from checker.rulebook.engine.judge import Judge


def excused(judge: Judge, judgement: Judgement) -> Judgement:
    """The judgement without the gaps that only a later format asks to fill."""
    if judgement.status != "missing":
        return judgement
    rule, values = judgement.outcome.rule, judgement.facts.values
    if rule.entry.since_format > values["format"]:
        return replace(
            judgement, status="not_applicable", unexamined=tuple(judgement.missing_paths())
        )
    later = {
        field: paths
        for field in judgement.outcome.missing_fields()
        if values.get(field) is None
        and (paths := judgement.paths_of(field))
        and min(map(judge.rulebook.since_format, paths)) > values["format"]
    }
    if not later:
        return judgement
    unexamined = [path for paths in later.values() for path in paths]
    assumed = {f: rule.fields[f].assumed for f in later if rule.fields[f].assumed is not None}
    if assumed:
        facts = judgement.facts | Facts(assumed)
        [outcome] = judge.outcomes([rule], facts.values)
        again = Judgement(outcome, judgement.subject, facts, outcome.status, assumed=(*assumed,))
        judgement = excused(judge, again)
    judgement = replace(judgement, unexamined=(*unexamined, *judgement.unexamined))
    if judgement.status == "missing" and not judgement.missing_paths():
        return replace(judgement, status="not_applicable")
    return judgement
