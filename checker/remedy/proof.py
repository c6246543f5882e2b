"""Whether the full assessment of an amended project bears a plan out."""

from collections.abc import Mapping

from checker.model.result import Assessment, Status, Step


def status_of(assessment: Assessment, step: Step) -> Status:
    return next(result.status for result in assessment.steps if result.step == step)


def proves(before: Assessment, after: Assessment, origins: Mapping[str, str]) -> bool:
    """No exposure fails, by the same approach, and nothing is open that was not open before.

    `origins` names the source that each part of a split one comes from.
    """
    if after.approach != before.approach or status_of(after, "exposure") == "fail":
        return False
    earlier = {(finding.rule, finding.subject): finding.status for finding in before.priorities}
    for finding in after.priorities:
        subject = finding.subject
        was = earlier.get((finding.rule, subject)) or earlier.get(
            (finding.rule, origins.get(subject, subject))
        )
        # A failure on one target hides a gap on another, which then shows.
        if was != finding.status and not (was and finding.step == "exposure"):
            return False
    return True
