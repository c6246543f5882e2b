"""What an amended project must show, and what it must own up to."""

from collections.abc import Mapping, Sequence

from checker.model.base import LONGEST_TEXT
from checker.model.project import Project
from checker.model.records import Assumption
from checker.model.result import Assessment, Finding, Status, Step
from checker.remedy.result import Action

_PENDING = "Ce résultat suppose réalisé l'aménagement suivant, à constater sur place."


def status_of(assessment: Assessment, step: Step) -> Status:
    return next(result.status for result in assessment.steps if result.step == step)


def newly_open(
    before: Assessment, after: Assessment, origins: Mapping[str, str] | None = None
) -> list[Finding]:
    """`origins` names the source that each part of a split one comes from."""
    earlier = {(finding.rule, finding.subject): finding.status for finding in before.priorities}
    too_hot = {f.subject for f in before.findings if f.step == "exposure" and f.status == "fail"}

    def is_new(finding: Finding) -> bool:
        origin = (origins or {}).get(finding.subject, finding.subject)
        was = earlier.get((finding.rule, finding.subject)) or earlier.get((finding.rule, origin))
        if finding.step != "exposure":
            return was != finding.status
        if finding.status == "fail":
            return finding.subject not in too_hot
        # A failure hides a gap on another target, or the doubt that a source left out casts.
        return was is None and not (finding.subject in too_hot and finding.remedy is None)

    return list(filter(is_new, after.priorities))


def awaiting(project: Project, actions: Sequence[tuple[str, Action]]) -> Project:
    """Each action comes with a path. Only a building that is still a drawing changes on paper."""
    works = [(path, action.text) for path, action in actions if action.kind != "remodel"]
    remarks = [f"{_PENDING} {text}"[:LONGEST_TEXT] for _, text in works]
    pending = [
        Assumption(path=path, note=f"Action à faire, puis à constater. {text}"[:LONGEST_TEXT])
        for path, text in works
        if project.project.stage != "new"
    ]
    changes = {"remarks": project.remarks + remarks, "to_confirm": project.to_confirm + pending}
    return project.model_copy(update=changes)
