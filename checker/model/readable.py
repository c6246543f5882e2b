"""A result with names or marks where its sentences quote ids."""

from checker.french import sentence
from checker.model.fields import field_at
from checker.model.naming import Names
from checker.model.project import Project
from checker.model.records import Assumption
from checker.model.result import Assessment, Finding


def names_of(project: Project, assessment: Assessment) -> Names:
    """Needs no pack: the findings already bear the names of the kinds that packs add."""
    labels = {finding.subject: finding.subject_label for finding in assessment.findings}
    local = (e for e in project.all_elements if e.kind.startswith("local_") and not e.label)
    kinds = {e.kind: labels[e.id].partition(" (")[0] for e in local if e.id in labels}
    return Names(project, {kind: name.removesuffix(" du refuge") for kind, name in kinds.items()})


def readable(assessment: Assessment, names: Names, marks: bool) -> Assessment:
    """`marks` suits a document that has the plan."""

    def finding(one: Finding) -> Finding:
        texts = {"found": one.found, "message": one.message, "remedy": one.remedy}
        changes = {key: names.in_text(text, marks) for key, text in texts.items() if text}
        return one.model_copy(update=changes)

    notices = [
        notice.model_copy(update={"text": names.in_text(notice.text, marks)})
        for notice in assessment.notices
    ]
    return assessment.model_copy(
        update={"findings": list(map(finding, assessment.findings)), "notices": notices}
    )


def to_confirm(project: Project, names: Names, marks: bool) -> list[tuple[str, Assumption]]:
    """Each assumption, after the name of what it is about."""
    listed = []
    paths = [item.path for item in project.to_confirm]
    ranks = {path: rank for rank, path in enumerate(dict.fromkeys(paths))}
    for item in sorted(project.to_confirm, key=lambda item: ranks[item.path]):
        spec, thing = field_at(Project, item.path), names.at(item.path)
        parts = [
            (thing.marked if marks else thing.name) if thing else "",
            spec.label if spec else "",
        ]
        note = names.in_text(item.note, marks)
        name = " : ".join(filter(None, parts)) or "autre hypothèse"
        listed.append((sentence(name), item.model_copy(update={"note": note})))
    return listed
